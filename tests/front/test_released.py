"""What a released version accepted or wrote still works."""

import gzip
import json

import pytest
from helpers import ROOT, checked, example

import pierwise
from pierwise.engine.codes import rulebook


def released(name):
    return json.loads(gzip.decompress((ROOT / "tests/released" / f"{name}.json.gz").read_bytes()))


RULES = released("0.1-rules")


def test_a_saved_result_opens_whole_and_its_values_keep_their_names():
    saved = released("0.1-result")
    assert json.loads(pierwise.Result.model_validate(saved).model_dump_json(exclude_unset=True)) == saved
    now = checked(example("overcrossing")).values
    for name, old in saved["values"].items():
        assert now[name].value == pytest.approx(old["value"], rel=0.005), name


def test_calc_takes_the_same_names_and_gives_the_same_verdicts():
    for name, old in RULES.items():
        compiled = rulebook().rules[name]
        assert set(old["symbols"]) <= {*compiled.kinds, *compiled.rule.formerly}, name
        for given, alternative, status in old["calls"]:
            assert pierwise.calc(name, given, alternative).status == status, name


def test_a_file_that_answers_any_released_rule_still_opens():
    answers = [{"rule": name, "complies": True, "reason": "r", "approver": "a"} for name in RULES]
    assert checked(example("viaduct") | {"answers": answers}).verdict == "fail"
