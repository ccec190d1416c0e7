"""A check that takes over the work of the last gives what a fresh one gives, and does only what the edit reaches."""

import math
import random
import re
import shutil

import pytest
import yaml
from helpers import EXAMPLES, bridge_of, changed, example, text_of, with_keys

import pierwise
from pierwise import InputError
from pierwise.engine.checking import checker as checking
from pierwise.engine.checking.checker import Checker, check_bridge
from pierwise.engine.codes.built_in import new_ledger
from pierwise.engine.codes.criteria import criteria_of
from pierwise.engine.facts.model import gravity
from pierwise.engine.ledger.work import Work
from pierwise.engine.ledger.worksheet import Worksheet

SWAPS = {"fixed": "pinned", "free": "fixed", "spiral": "hoop", "static": "modal", "modal": "static", "II": "III"}


def leaves(data, path=()):
    for key, item in data.items() if isinstance(data, dict) else enumerate(data):
        yield from leaves(item, (*path, key)) if isinstance(item, dict | list) else [((*path, key), item)]


def edited(data, dice):
    """One value is changed, or one key or group is left out."""
    path, item = dice.choice(list(leaves(data)))
    if number := re.fullmatch(r"([\d.]+)( \S+)", str(item)):
        new = f"{float(number[1]) * dice.choice([0.7, 0.9, 1.1, 1.4]):.4g}{number[2]}"
    else:
        new = item + 1 if type(item) is int else SWAPS.get(item)
    return changed(data, path[: dice.choice([None, -1])], None) if dice.random() < 0.15 else changed(data, path, new)


def answer(check, bridge):
    try:
        return check(bridge).to_json()
    except InputError as error:
        return str(error)


def agrees_over_edits(name, seed, count):
    data, dice, checker = example(name), random.Random(seed), Checker()
    checker.check(bridge_of(data))
    while count:
        try:
            bridge = bridge_of(new := edited(data, dice))
        except (InputError, IndexError):
            continue
        assert answer(checker.check, bridge) == answer(check_bridge, bridge), (name, seed, count)
        data, count = new, count - 1


@pytest.mark.parametrize(
    ("name", "count"), [("river", 10), ("overcrossing", 5), ("drawn-girder", 4), ("drawn-box", 2), ("abutments", 2)]
)
def test_after_any_edits_the_result_is_that_of_a_fresh_check_byte_for_byte(name, count):
    agrees_over_edits(name, 1, count)


@pytest.mark.parametrize("name", ["overcrossing", "complete"])
def test_another_reading_that_shares_the_work_finds_what_a_whole_check_under_it_does(name, monkeypatch):
    def afresh(shared, rules, work):
        book = criteria_of(shared.file).book
        for rule in rules:
            other = new_ledger(shared.file, book, shared.branch.alternatives ^ {rule})
            yield rule, list(checking.judged_checks(other))

    shared = pierwise.check(EXAMPLES / f"{name}.yaml")
    monkeypatch.setattr(Work, "under_other_readings", afresh)
    assert any(check.other_reading for check in shared.checks)
    assert pierwise.check(EXAMPLES / f"{name}.yaml").checks == shared.checks


def test_a_seat_is_rechecked_with_no_analysis_and_a_height_with_one(monkeypatch):
    data, checker, built = example("overcrossing"), Checker(), []
    checker.check(bridge_of(data))
    spine = gravity.Spine
    monkeypatch.setattr(gravity, "Spine", lambda layout: built.append(layout) or spine(layout))
    result = checker.check(bridge_of(with_keys(data, {"abutments.0.seat": "20 in"})))
    assert (built, result.verdict) == ([], "fail")
    checker.check(bridge_of(with_keys(data, {"bents.0.height": "40 ft"})))
    assert built


def test_a_named_file_is_read_again_and_so_are_the_criteria(tmp_path):
    shutil.copytree(EXAMPLES / "criteria", tmp_path / "criteria")
    text = re.sub(r"spectrum:.*?\n(?=\S|    \w)", "spectrum: s.txt\n", text_of("overcrossing"), count=1, flags=re.S)
    (path := tmp_path / "b.yaml").write_text(text, "utf-8")
    checker, demands = Checker(), []
    for level in (0.3, 0.6):
        (tmp_path / "s.txt").write_text(f"0 {level}\n9 {level}\n")
        demands.append(checker.check(pierwise.load(path)).values["sdc12.B2.transverse.delta_D"].value)
    assert demands[1] == pytest.approx(2 * demands[0])
    rules = next((tmp_path / "criteria").glob("*.yaml")).relative_to(tmp_path).as_posix()
    path.write_text(f"{text}criteria: [{rules}]\n", "utf-8")
    assert answer(checker.check, pierwise.load(path)) == answer(check_bridge, pierwise.load(path))


def with_spectrum(name):
    return with_keys(example("overcrossing"), {"site.sdc12.spectrum": name})


def with_record(name):
    site = {"site.bhrc170.method": "time_history", "site.bhrc170.records": {"others": {"file": name, "unit": "g"}}}
    return with_keys(example("river"), site)


def spectrum_text(level):
    return f"0 {level}\n9 {level}\n"


def record_text(level):
    return "".join(f"{n / 50:.2f} {level * math.sin(n / 4):.4f}\n" for n in range(100))


@pytest.mark.parametrize(("naming", "text"), [(with_spectrum, spectrum_text), (with_record, record_text)])
def test_a_recheck_names_the_file_that_it_used(naming, text, tmp_path):
    checker = Checker()
    for name, level in (("first.txt", 0.2), ("second.txt", 0.4), ("second.txt", 0.4), ("third.txt", 0.4)):
        (tmp_path / name).write_text(text(level))
        (path := tmp_path / "b.yaml").write_text(yaml.safe_dump(naming(name)))
        rechecked = checker.check(pierwise.load(path)).to_json()
        assert set(re.findall(r"\w+\.txt", rechecked)) == {name}
        assert rechecked == pierwise.check(path).to_json()


def test_work_is_taken_over_only_for_the_same_function_and_arguments():
    def naming(name):
        return lambda: name

    sheet = Worksheet()
    assert (sheet.once(naming("old")), sheet.once(str.upper, "old")) == ("old", "OLD")
    sheet = Worksheet(sheet.done)
    assert (sheet.once(naming("new")), sheet.once(str.upper, "new")) == ("new", "NEW")


def test_a_second_code_works_the_drawn_members_under_its_own_loads():
    """The SDC holds a cap against the columns' overstrength, and BHRC 170 against forces reduced by R."""
    sdc = {"site.sdc12": example("drawn-box")["site"]["sdc12"], "materials.rebar": {"grade": "A706"}, "answers": []}
    data = with_keys(example("drawn-girder"), sdc)

    def of_sdc(*codes):
        checks = checking.fresh_statuses(bridge_of(data | {"codes": list(codes)}))
        return {
            (own.rule, own.element, own.direction): (own.status, own.ratio) for own in checks if own.code == "sdc12"
        }

    alone = of_sdc("sdc12")
    assert alone["sdc12/4.3.2.2.beam-hogging", "B2 cap", None][0] == "fail"
    assert of_sdc("bhrc170", "sdc12") == alone


def test_work_that_is_done_again_midway_records_each_value_once_and_in_order():
    sheet, outside = Worksheet(), 1

    def read():
        sheet.never_take_over()
        return outside

    def work():
        return [sheet.record("x", "before"), sheet.record("x", sheet.once(read))]

    sheet.once(work)
    sheet, outside = Worksheet(sheet.done), 2
    assert sheet.once(work) == ["x", "x'"]
    assert list(sheet.values.items()) == [("x", "before"), ("x'", 2)]
