"""mypy holds each name that Python reads against names.pyi: see slips.py. These tests hold what it cannot see."""

import ast
import re
from functools import cache
from importlib import import_module

import pytest
from helpers import ROOT, Judge, example, source_files
from typed_names import stubs

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.codes.built_in import VOCABULARY, code_file, declared_by, rulebook, sources_of_code
from pierwise.engine.facts.names import bent, bridge
from pierwise.engine.ledger.elements import SUBJECTS
from pierwise.engine.ledger.names import Name, named
from pierwise.engine.ledger.providers import providers_in
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.rulebook import SHARED

# These take a fact's name, and then values for the symbols of its rule.
FORMULAS = ("formula", "worked", "derived", "explained", "convention")
STUBS = cache(stubs)


def test_the_types_of_the_names_are_current():
    assert [path for path, text in STUBS().items() if path.read_text("utf-8") != text] == [], "run `make names`"


def test_no_key_or_fact_is_hidden_by_an_attribute_of_its_name():
    members = {member for text in STUBS().values() for member in re.findall(r"(?m)^    (\w+): ", text)}
    assert "dead_load" in members
    assert members & vars(Name("bent")).keys() == set()


def test_python_spells_a_name_as_a_rule_does():
    assert bent.cap.depth is named("bent.cap.depth")
    assert bent.cap.depth.dotted == "bent.cap.depth"
    assert bridge.hinges[1].skew.subpath == ("hinges", 1, "skew")


@cache
def known_to(code):
    book = rulebook()
    defined = {name for owner, name in (*book.formulas, *book.conclusions) if owner in (code, SHARED)}
    return {*defined, *VOCABULARY.facts(code)}


def spelt(node):
    """The name that an expression spells, if it is one."""
    text = ast.unparse(node) if isinstance(node, ast.Attribute) else ""
    return text if re.fullmatch(r"[\w.]+", text) and text.partition(".")[0] in SUBJECTS else None


def returned_unlisted(tree):
    """The names that a function under `provides` returns, but is not marked for."""
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        marks = [mark for mark in function.decorator_list if ast.unparse(mark).startswith("provides(")]
        listed = [spelt(name) for mark in marks for name in mark.args[1:]]
        if listed and all(listed):
            returned = (node.value for node in ast.walk(function) if isinstance(node, ast.Return))
            names = {spelt(key) for values in returned for key in getattr(values, "keys", ())}
            yield from names - {*listed, None}


def unknown_symbols(tree, codes):
    """Those handed to a formula that its rule does not have; and a name that is no formula, handed over as one."""
    for call in ast.walk(tree):
        if isinstance(call, ast.Call) and getattr(call.func, "attr", None) in FORMULAS:
            position = 1 if call.func.attr == "explained" else 0
            if name := spelt(call.args[position]):
                formulas = [rulebook().formulas.get((code, name)) for code in (*codes, SHARED)]
                symbols = {symbol for rule, _ in filter(None, formulas) for symbol in rule.kinds}
                if not symbols:
                    yield name
                yield from (f"{name}({key.arg})" for key in call.keywords if key.arg and key.arg not in symbols)


def faults_in(source, codes):
    tree = ast.parse(source)
    yield from returned_unlisted(tree)
    yield from unknown_symbols(tree, codes)


READING = [path for path in source_files() if ".names import" in path.read_text("utf-8") and path.name != "names.py"]


@pytest.mark.parametrize("path", READING, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_each_name_that_python_reads_is_a_fact(path):
    codes = [code for code in CODES if code in path.parts[-2:]] or CODES
    assert list(faults_in(path.read_text("utf-8"), codes)) == [], "`pierwise explain bent.` lists a subject's facts"


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ("@provides(HOW, bent.mass)\ndef f(at): return {bent.P_top: 1}", "bent.P_top"),
        ("at.formula(direction.B, period=1)", "direction.B(period)"),
        ("at.formula(bent.dead_load)", "bent.dead_load"),
    ],
)
def test_a_slip_or_another_codes_fact_is_found(source, fault):
    assert list(faults_in(source, ["bhrc170"])) == [fault]


@pytest.mark.parametrize("code", CODES)
def test_each_name_in_a_codes_tables_is_a_fact(code):
    named = {name for table in code_file(code).tables for name in (*table.facts, table.where) if name}
    assert named - known_to(code) == set()


@pytest.mark.parametrize("code", [SHARED, *CODES])
def test_each_declared_fact_has_a_function(code):
    sources = sources_of_code(code)
    assert set(declared_by(code)) == {name for name, source in sources.items() if not source.stand_in}


def test_each_function_is_listed_by_a_code_or_as_shared():
    paths = (path.relative_to(ROOT).with_suffix("") for path in source_files() if "facts" in path.parts[-3:])
    modules = [import_module(".".join(["pierwise", *path.parts])) for path in paths if path.name != "__init__"]
    listed = {source.compute for code in (SHARED, *CODES) for source in sources_of_code(code).values()}
    assert [provider.names for provider in providers_in(*modules) if provider.compute not in listed] == [], (
        "list its module in engine/facts/shared.py, or in the code's code.py"
    )


def test_a_misspelt_key_is_a_fault_of_the_program_and_not_a_key_that_was_left_out():
    at = Scope.of(Judge(example("river")).ledger, "bhrc170")
    with pytest.raises(AttributeError, match=r"deck\.spanz is no key"):
        at.optional(named("deck.spanz"), 0.0)
