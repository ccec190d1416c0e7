PYTHON ?= python3
BIN := .venv/bin
SOURCES := rules engine clauses reports

.PHONY: demo test quick format catalogue names docs lint types mutate bench

.venv/installed: pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --editable ".[dev]"
	touch $@

demo: .venv/installed
	$(BIN)/pierwise check examples/drawn-girder.yaml --html out/drawn-girder.html
	@echo "The report is out/drawn-girder.html"

# MARKED=shared runs the tests with that mark.
test: .venv/installed
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -n 2 --dist worksteal $(if $(MARKED),-m "$(MARKED)")

# The rule language, every rule's examples, the layout, the catalogue, and the reference bridges.
quick: .venv/installed
	OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q -n 2 tests/rules tests/clauses tests/test_layout.py tests/engine/ledger \
		tests/engine/test_cases.py tests/pierwise/test_catalogue.py

format: .venv/installed
	$(BIN)/ruff check --fix-only .
	$(BIN)/ruff format .

catalogue: .venv/installed
	$(BIN)/python tests/support/catalogue.py
	$(BIN)/python tests/support/error_catalogue.py

# The types of the facts and keys that Python reads, for editors and mypy.
names: .venv/installed
	$(BIN)/python tests/support/typed_names.py

docs: .venv/installed
	$(BIN)/python tests/support/key_reference.py
	$(BIN)/python tests/support/pictures.py

mutate: .venv/installed
	$(BIN)/python tests/clauses/mutate.py

# It prints the tables of docs/performance.md, and keeps them in out/bench.md. PARTS=curve runs one part.
bench: .venv/installed
	@$(BIN)/python -m pip install --quiet --editable ".[crosscheck,bench]" >&2
	@OPENBLAS_NUM_THREADS=1 PYTHONPATH=tests/support $(BIN)/python tests/bench/run.py $(PARTS)

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy does not follow setuptools' package-dir, so it reads a tree of links laid out as installed.
# slips.py shows that it finds a misspelt fact.
types: .venv/installed
	rm -rf out/types && mkdir -p out/types/pierwise
	ln -s $(addprefix ../../../,$(SOURCES) pierwise/page pierwise/batches $(wildcard pierwise/*.py)) out/types/pierwise/
	ln -s ../../tests/engine/ledger/slips.py out/types/
	cd out/types && ../../$(BIN)/mypy --strict --config-file ../../pyproject.toml --cache-dir ../../.mypy_cache -p pierwise -m slips
