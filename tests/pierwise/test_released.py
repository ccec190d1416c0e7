"""What a released version accepted or wrote still works.

tests/released holds, for each version: a saved result, and each rule's symbols and examples. From 0.2 it also holds
the example files, and the names of their values. tests/support/release.py writes them.
"""

import gzip
import json

import pytest
import yaml
from helpers import ROOT, checked, example

import pierwise
from pierwise.engine.codes.built_in import rulebook
from pierwise.engine.studies.design.suggestions import Suggestions

RELEASED = ROOT / "tests/released"
VERSIONS = ("0.1", "0.2", "0.3")
WITH_EXAMPLES = VERSIONS[1:]


def released(name):
    return json.loads(gzip.decompress((RELEASED / f"{name}.json.gz").read_bytes()))


@pytest.mark.parametrize("version", VERSIONS)
def test_a_saved_result_opens_whole(version):
    saved = released(f"{version}-result")
    result = pierwise.Result.model_validate(saved)
    assert json.loads(result.model_dump_json(exclude_unset=True)) == saved
    assert saved["name"] in pierwise.html_report(result)


def test_values_keep_their_names_and_sizes():
    now = checked(example("overcrossing")).values
    for name, old in released("0.1-result")["values"].items():
        assert now[name].value == pytest.approx(old["value"], rel=0.005), name


NAMES = {f"{own}/{file}": names for own in WITH_EXAMPLES for file, names in released(f"{own}-names").items()}


@pytest.mark.parametrize("file", NAMES)
def test_a_released_example_opens_and_its_values_keep_their_names(file):
    result = pierwise.check(RELEASED / file)
    assert set(NAMES[file]) - {*result.values, *result.facts} == set()


@pytest.mark.parametrize("version", VERSIONS)
def test_calc_takes_the_same_names_and_gives_the_same_verdicts(version):
    for name, old in released(f"{version}-rules").items():
        compiled = rulebook().rules[name]
        assert set(old["symbols"]) <= {*compiled.kinds, *compiled.rule.formerly}, name
        for given, alternative, status in old["calls"]:
            assert pierwise.calc(name, given, alternative).status == status, (name, given)


@pytest.mark.parametrize("version", VERSIONS)
def test_a_file_that_answers_any_released_rule_still_opens(version):
    answer = {"complies": True, "reason": "r", "approver": "a"}
    answers = [answer | {"rule": name} for name in released(f"{version}-rules")]
    assert checked(example("viaduct") | {"answers": answers}).verdict == "fail"


@pytest.mark.parametrize("version", WITH_EXAMPLES)
def test_a_rule_file_that_amends_any_released_step_still_opens(version, tmp_path):
    rules = released(f"{version}-rules").items()
    amend = [{"id": name, "reason": "As released", "let": old["steps"]} for name, old in rules if old["steps"]]
    (tmp_path / "all.yaml").write_text(yaml.safe_dump({"format": 1, "amend": amend}))
    result = checked(example("viaduct") | {"criteria": str(tmp_path / "all.yaml")})
    assert sum(rule.change is not None for rule in result.rules.values()) == len(amend)


@pytest.mark.parametrize("version", WITH_EXAMPLES)
def test_the_released_rule_file_still_opens(version):
    result = checked(example("overcrossing") | {"criteria": str(RELEASED / version / "criteria/project.yaml")})
    assert {name for name, rule in result.rules.items() if rule.change} == {"sdc12/2.2.4", "project/drift"}


def test_the_released_edition_still_opens():
    result = checked(example("overcrossing") | {"criteria": str(RELEASED / "0.3/edition")})
    assert any(rule.change for rule in result.rules.values())


def test_saved_suggestions_open_whole():
    saved = released("0.3-suggestions")
    assert Suggestions.model_validate(saved).model_dump(mode="json", exclude_unset=True) == saved
