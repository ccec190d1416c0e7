"""Writes what this version accepts and prints into tests/released. Run it once, at a release."""

import gzip
import json
import shutil

from helpers import EXAMPLES, ROOT

import pierwise
from pierwise.engine.checking.checker import VERSION
from pierwise.engine.codes.built_in import rulebook

RELEASED = ROOT / "tests/released"
SAVED = "drawn-girder.yaml"


def write(name, content):
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    (RELEASED / f"{name}.json.gz").write_bytes(gzip.compress(text.encode(), mtime=0))


def as_called(compiled):
    rule, calls = compiled.rule, []
    for example in rule.worked_examples():
        is_alternative = example.reading == "alternative"
        calls.append([example.given, is_alternative, pierwise.calc(rule.id, example.given, is_alternative).status])
    return {"symbols": sorted(compiled.kinds), "steps": rule.model_dump(mode="json")["let"], "calls": calls}


def main():
    version = VERSION.rpartition(".")[0]
    folder = shutil.copytree(EXAMPLES, RELEASED / version, ignore=shutil.ignore_patterns("__*"))
    results = {path.name: pierwise.check(path) for path in sorted(folder.glob("*.yaml"))}
    write(f"{version}-names", {name: sorted({*result.values, *result.facts}) for name, result in results.items()})
    write(f"{version}-rules", {name: as_called(compiled) for name, compiled in rulebook().rules.items()})
    write(f"{version}-result", json.loads(results[SAVED].to_json()))
    write(f"{version}-suggestions", pierwise.suggest(folder / "river.yaml").model_dump(mode="json"))


if __name__ == "__main__":
    main()
