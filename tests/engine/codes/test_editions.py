"""An edition is a folder of rule files over a built-in code."""

import io
import re
import shutil
import zipfile

import pytest
import yaml
from helpers import EXAMPLES, by_key, checked, example, find, statuses, value, with_keys

import pierwise
from pierwise.reports.terminal.results import summary

pytestmark = pytest.mark.usefixtures("briefly")

EDITION = str(EXAMPLES / "edition")
HEAD = {"edition": {"extends": "sdc12", "short": "Own 1", "title": "Our own edition"}}
HINGE = {
    "id": "sdc12/7.6.2",
    "clause": "7.6.2",
    "title": "Hinge length",
    "for_each": "sway",
    "let": {"L": "sway.L", "fye": "bridge.fye", "d_bl": "section.bars.size", "share": 0.05, "Lp": "share * L"},
    "defines": ["Lp"],
    "examples": [{"given": {"L": "10 m"}, "expect": {"Lp": "0.5 m"}}],
}
LIMIT = {"id": "sdc12/2.2.4", "reason": "r", "let": {"limit": 3}}
WORKED = {"examples": [{"given": {"mu_D": 3.1, "mu_local": 1}, "status": "fail"}]}
GONE = {"id": "sdc12/2.2.4", "reason": "r"}


@pytest.fixture(scope="module")
def atlantis():
    return checked(example("overcrossing") | {"criteria": EDITION})


@pytest.fixture
def under(tmp_path):
    """The overcrossing under an edition, and then under a project's criteria."""

    def check(body, project=None, **keys):
        (tmp_path / "own").mkdir(exist_ok=True)
        (tmp_path / "own/rules.yaml").write_text(yaml.safe_dump({"format": 1} | HEAD | body))
        (tmp_path / "project.yaml").write_text(yaml.safe_dump({"format": 1} | (project or {})))
        return checked(
            example("overcrossing") | {"criteria": [str(tmp_path / n) for n in ("project.yaml", "own")]} | keys
        )

    return check


def test_it_amends_replaces_withdraws_renumbers_and_adds(atlantis):
    own = by_key(atlantis)
    assert own["sdc12/2.2.4", "B2", "transverse"].capacity == 3.5
    # 3 % of a column of 6 ft.
    assert own["sdc12/3.7.1", "B2", None].capacity == pytest.approx(0.03 * 3.14159265 * 0.9144**2)
    assert not any(check.rule == "sdc12/7.6.1" for check in atlantis.checks)
    assert own["sdc12/4.2", "B2", "transverse"].clause == "4.5"
    drift = own["atlantis/9.1", "B2", "transverse"]
    assert (drift.code, drift.capacity) == ("sdc12", pytest.approx(0.04 * 44 * 0.3048))


def test_all_other_checks_stay_as_they_were(atlantis):
    before, after = by_key(checked(example("overcrossing"))), by_key(atlantis)
    differing = {key[0] for key in before | after if before.get(key) != after.get(key)}
    assert differing == {name for name, rule in atlantis.rules.items() if rule.change}


def test_every_report_names_it_lists_its_changes_and_does_not_vouch(atlantis):
    page = pierwise.html_report(atlantis)
    cover = page[page.index('class="cover"') : page.index('id="s1"')]
    assert "Atlantis Harbour Authority" in cover and "does not vouch" in cover and "edition/service.yaml" in cover
    changes = page[page.index('id="changes"') :].partition("</table>")[0]
    assert sorted(re.findall(r"(\w+) by the edition", changes)) == [
        "added",
        "amended",
        "renumbered",
        "replaced",
        "withdrawn",
    ]
    assert "Atlantis 2 § 4.5" in page and "Atlantis 2 § 9.1" in page and "SDC 1.2 §" not in page
    assert "by the project" not in page
    assert "does not vouch" in "".join(map(str, summary(atlantis, "en", "si")))
    assert b"does not vouch" in zipfile.ZipFile(io.BytesIO(pierwise.xlsx_report(atlantis))).read("xl/sharedStrings.xml")
    assert "تضمین نمی‌کند" in pierwise.html_report(atlantis, "fa")
    assert pierwise.Result.model_validate_json(atlantis.to_json()) == atlantis


def test_a_replaced_formula_reaches_the_analysis(under):
    # B2 is pinned at its base, so L is its height.
    assert value(under({"replace": [HINGE]}), "sdc12.B2.transverse.Lp") == pytest.approx(0.05 * 44 * 0.3048)


@pytest.mark.parametrize(
    "steps", [{"L": "0.5 * sway.L", "share": 0.1}, {"Lp": "0.05 * sway.L"}], ids=["in a step", "by the fact's name"]
)
def test_a_change_reaches_the_analysis_however_it_is_written(under, steps):
    same = HINGE | {"let": HINGE["let"] | steps, "examples": [{"given": {"sway.L": "10 m"}, "expect": {"Lp": "0.5 m"}}]}
    names = [f"sdc12.B2.{way}.delta_C" for way in ("longitudinal", "transverse")]
    plain, other, built_in = under({"replace": [HINGE]}), under({"replace": [same]}), under({})
    assert [value(other, name) for name in names] == pytest.approx([value(plain, name) for name in names])
    assert all(value(other, name) < 0.8 * value(built_in, name) for name in names)


def river_with(tmp_path, method, **amendment):
    (tmp_path / "project.yaml").write_text(yaml.safe_dump({"format": 1, "amend": [{"reason": "r", **amendment}]}))
    data = with_keys(example("river"), {"site.bhrc170.method": method})
    return checked(data), checked(data | {"criteria": str(tmp_path / "project.yaml")})


@pytest.mark.parametrize(("method", "rule"), [("static", "bhrc170/2-4-2"), ("modal", "bhrc170/2-5-1")])
def test_a_limit_on_r_raises_the_forces_of_each_member(tmp_path, method, rule):
    before, after = river_with(tmp_path, method, id=rule, let={"R": "min(direction.least_R, 2)"})
    # R is 6 across the bridge.
    assert value(after, "bhrc170.B2.transverse.column_shear") == pytest.approx(
        3 * value(before, "bhrc170.B2.transverse.column_shear")
    )
    assert not any("no check of this bridge rests" in note.text.en for note in after.notes)


def test_a_changed_formula_that_no_check_rests_on_is_warned_of(tmp_path):
    _, after = river_with(tmp_path, "modal", id="bhrc170/2-4-2", let={"R": 1})
    assert any(note.text.en.endswith("rests on them: bhrc170/2-4-2.") for note in after.notes)


def test_junit_diff_and_the_terminal_name_what_was_withdrawn(atlantis):
    for text in (pierwise.junit_report(atlantis), "".join(map(str, summary(atlantis, "en", "si")))):
        assert "does not vouch" in text and "sdc12/7.6.1: withdrawn by the edition" in text
    found = pierwise.diff(checked(example("overcrossing")), atlantis)
    assert set(found.rules) == {"sdc12/2.2.4", "sdc12/3.7.1", "sdc12/4.2", "sdc12/7.6.1", "atlantis/9.1"}


@pytest.mark.parametrize(
    ("name", "named", "cause"),
    [("columns.yaml.txt", "", "does not end in .yaml"), ("columns.yaml", "/edition.yaml", "name the edition's folder")],
)
def test_no_file_of_an_edition_is_passed_over(tmp_path, name, named, cause):
    shutil.copytree(EDITION, tmp_path / "own")
    (tmp_path / "own/columns.yaml").rename(tmp_path / "own" / name)
    with pytest.raises(pierwise.InputError, match=cause):
        checked(example("overcrossing") | {"criteria": f"{tmp_path}/own{named}"})


def test_a_project_goes_on_top_of_the_edition_and_both_are_shown(under):
    result = under({"amend": [LIMIT | WORKED]}, {"amend": [LIMIT | {"let": {"limit": 2}}]})
    assert find(result, "sdc12/2.2.4")[0].capacity == 2
    history = result.rules["sdc12/2.2.4"].change.history
    assert [(change.edition, change.parts["limit"][1]) for change in history] == [("Own 1", "3"), (None, "2")]


def test_two_clauses_can_swap_numbers_and_a_clause_takes_all_its_rules(under):
    result = under({"renumber": {"sdc12/3.7.1": "3.7.2", "sdc12/3.7.2": "3.7.1"}})
    numbers = {name: result.rules[f"sdc12/{name}"].clause for name in ("3.7.1", "3.7.1.shaft", "3.7.2")}
    assert numbers == {"3.7.1": "3.7.2", "3.7.1.shaft": "3.7.2", "3.7.2": "3.7.1"}


def test_a_signature_does_not_carry_over_to_a_replaced_question(under):
    (asked,) = find(checked(example("overcrossing")), "sdc12/7.6.1")
    answer = {"rule": asked.rule, "fingerprint": asked.fingerprint, "complies": True, "reason": "r", "approver": "a"}
    rests_on = list(next(rule.rests_on for rule in pierwise.list_rules() if rule.id == asked.rule))
    other = {"id": asked.rule, "clause": "7.6.1", "title": "Another question", "manual": True, "rests_on": rests_on}
    assert statuses(under({}, answers=[answer]), asked.rule) == {"pass"}
    assert statuses(under({"replace": [other]}, answers=[answer]), asked.rule) == {"manual"}


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"amend": [LIMIT]}, "needs an example"),
        ({"amend": [LIMIT | WORKED | {"let": {"limit": 4}}]}, "this example does not hold: it gives pass"),
        ({"amend": [LIMIT | WORKED], "withdraw": [GONE]}, "is already amended"),
        ({"withdraw": [GONE | {"id": "sdc12/7.6.2"}]}, "need what sdc12/7.6.2 gives"),
        ({"withdraw": [GONE | {"id": "bhrc170/2-8-5"}]}, "there is no rule bhrc170/2-8-5"),
        ({"renumber": {"sdc12/44": "1"}}, "there is no rule or clause sdc12/44"),
        ({"rules": [HINGE]}, "there is already a rule sdc12/7.6.2"),
        ({"replace": [HINGE | {"defines": ["share"]}]}, "need Lp of sdc12/7.6.2"),
        ({"replace": [HINGE | {"id": "sdc12/2.1.1", "for_each": "bridge"}]}, "keep it under 'let'"),
        ({"amend": [LIMIT | {"examples": [{"given": {"limit": 3}, "expect": {"limit": 3}}]}]}, "needs an example"),
        ({"replace": [HINGE | {"for_each": "bent"}]}, "gives facts of each sway"),
        (
            {"amend": [GONE | {"id": "sdc12/3.2.5", "let": {"eps_cu": "m"}, "examples": [{"status": "pass"}]}]},
            "must be",
        ),
        ({"edition": HEAD["edition"] | {"extends": "bhrc170"}}, "the bridge is checked against sdc12"),
    ],
    ids=lambda part: part if isinstance(part, str) else "",
)
def test_a_faulty_edition_is_refused_with_its_file_and_line(under, body, cause):
    with pytest.raises(pierwise.InputError) as refused:
        under(body)
    (problem,) = (problem for problem in refused.value.problems if cause in str(problem))
    assert problem.file.endswith("rules.yaml") and problem.line


def test_a_project_cannot_amend_what_the_edition_withdrew(under):
    with pytest.raises(pierwise.InputError, match="has been withdrawn"):
        under({"withdraw": [GONE]}, {"amend": [LIMIT]})


def test_a_code_takes_one_edition(tmp_path):
    shutil.copytree(EDITION, tmp_path / "second")
    with pytest.raises(pierwise.InputError, match="already has an edition of sdc12"):
        checked(example("overcrossing") | {"criteria": [EDITION, str(tmp_path / "second")]})


def test_a_batch_passes_over_its_files_and_checks_again_when_one_is_added(tmp_path):
    shutil.copytree(EDITION, tmp_path / "in/edition")
    (tmp_path / "in/bridge.yaml").write_text(yaml.safe_dump(example("overcrossing") | {"criteria": "edition"}))
    (before,) = pierwise.batch(tmp_path / "in", tmp_path / "out", jobs=1)
    question = {"id": "atlantis/9.2", "clause": "9.2", "title": "A question", "manual": True}
    (tmp_path / "in/edition/more.yaml").write_text(yaml.safe_dump({"format": 1, "rules": [question]}))
    (after,) = pierwise.batch(tmp_path / "in", tmp_path / "out", jobs=1)
    assert after.open == before.open + 1
    assert "(Atlantis 2)" in (tmp_path / "out/summary.csv").read_text("utf-8")


def test_a_convention_that_criteria_amend_acts_and_is_listed(tmp_path):
    """With bundles counted as one bar, the development length in the cap falls by the root of two."""
    amend = {"id": "models/convention.bundle", "reason": "A trial", "let": {"d_of_bundle": "d_b"}}
    (tmp_path / "c.yaml").write_text(yaml.safe_dump({"format": 1, "amend": [amend]}))
    bundled = with_keys(example("drawn-girder"), {"sections.C120.bars.bundle": 2, "sections.C120.bars.count": 28})
    usual, amended = checked(bundled), checked(bundled | {"criteria": str(tmp_path / "c.yaml")})
    assert "models/convention.bundle" not in usual.rules
    assert amended.rules["models/convention.bundle"].change
    assert value(usual, "bhrc170.B2.l_d_top") == pytest.approx(2**0.5 * value(amended, "bhrc170.B2.l_d_top"))
    assert not any("no check of this bridge rests on them" in note.text.en for note in amended.notes)
