"""Project criteria, differences between revisions, and suggested fixes."""

import gzip
import json
import shutil

import pytest
import yaml
from helpers import EXAMPLES, ROOT, bridge_of, example, find, text_of

import pierwise
from pierwise.engine.readers.bridges.files import altered


def with_criteria(folder, criteria, name="overcrossing"):
    (folder / "project.yaml").write_text(criteria if isinstance(criteria, str) else yaml.safe_dump(criteria), "utf-8")
    (folder / "bridge.yaml").write_text(text_of(name) + "criteria: project.yaml\n", "utf-8")
    return folder / "bridge.yaml"


def test_a_project_amends_a_limit_and_adds_a_rule(tmp_path):
    result = pierwise.check(with_criteria(tmp_path, text_of("criteria/project")))
    assert find(result, "sdc12/2.2.4", "B2", "transverse")[0].capacity == 3
    height = result.inputs["bents[0].height"].value
    assert [check.capacity for check in find(result, "project/drift", "B2")] == pytest.approx([0.025 * height] * 2)
    assert list(result.files) == ["bridge.yaml", "project.yaml"]
    page = pierwise.html_report(result)
    assert all(text in page for text in ("amended by the project", "added by the project", "lifeline route"))
    assert 3 not in {check.capacity for check in find(pierwise.check(EXAMPLES / "overcrossing.yaml"), "sdc12/2.2.4")}


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("id: sdc12/2.2.4", "id: sdc12/2.2.44", "project.yaml:4.*there is no rule"),
        ("{limit: 3}", "{limits: 3}", "has no step 'limits'"),
        ("{limit: 3}", "{limit: 3 m}", "project.yaml"),
        ("0.025 * H", "0.03 * H", "this example does not hold"),
        ("0.025 * H", "__import__('os')", "project.yaml"),
        ("id: project/drift", "id: sdc12/2.2.4", "project.yaml"),
    ],
)
def test_faulty_criteria_are_refused(tmp_path, old, new, message):
    with pytest.raises(pierwise.InputError, match=message):
        pierwise.check(with_criteria(tmp_path, text_of("criteria/project").replace(old, new)))


def test_diff_names_the_inputs_and_what_they_did(run, tmp_path):
    data = example("river")
    data["abutments"][0]["seat"] = "5.4 m"
    data["materials"]["concrete"]["strength"] = "19 MPa"
    (tmp_path / "new.yaml").write_text(yaml.safe_dump(data), "utf-8")
    run("check", EXAMPLES / "river.yaml", "--json", tmp_path / "old.json")
    status, out, _ = run("diff", tmp_path / "old.json", tmp_path / "new.yaml", "--json", "-")
    found = json.loads(out)
    assert {change["key"] for change in found["inputs"]} == {"abutments[0].seat", "materials.concrete.strength"}
    kinds = {(change["rule"], change["element"]): change["kind"] for change in found["checks"]}
    assert kinds["bhrc170/2-8-5", "A1"] == "fixed"
    assert kinds["bhrc170/A2-2.concrete", data["bents"][0]["name"]] == "broke"
    assert "moved" in kinds.values()
    assert status == 1
    assert "abutments[0].seat: 1.2 m → 5.4 m" in run("diff", EXAMPLES / "river.yaml", tmp_path / "new.yaml")[1]
    assert run("diff", tmp_path / "old.json", EXAMPLES / "river.yaml")[:2] == (
        0,
        "Nothing changed.\nThe bridge does not comply\n",
    )


def test_a_failure_that_loses_its_data_is_not_fixed():
    data = example("river")
    del data["abutments"][0]["seat"]
    changes = pierwise.diff(EXAMPLES / "river.yaml", bridge_of(data)).checks
    assert [change.kind for change in changes if change.rule == "bhrc170/2-8-5"] == ["opened"]


def test_diff_reads_a_result_of_the_first_release(tmp_path):
    (tmp_path / "old.json").write_bytes(gzip.decompress((ROOT / "tests/released/0.1-result.json.gz").read_bytes()))
    found = pierwise.diff(tmp_path / "old.json", tmp_path / "old.json")
    assert (found.inputs, found.checks) == ((), ())


def test_a_seat_is_lengthened_to_the_next_50_mm_and_the_file_is_left_alone(run, tmp_path):
    path = shutil.copy(EXAMPLES / "river.yaml", tmp_path)
    status, out, _ = run("suggest", path)
    # 0.6 + 0.05 × 78 + 0.1 × 8.2 = 5.32 m
    assert (status, "abutments[0].seat: 1.2 m → 5350 mm" in out) == (0, True)
    assert (tmp_path / "river.yaml").read_text("utf-8") == text_of("river")


def test_each_fix_passes_one_step_less_does_not_and_what_breaks_is_named():
    data = example("overcrossing")
    [section] = data["sections"].values()
    section["hoops"]["spacing"] = "14 in"
    bridge = bridge_of(data)
    before, failures = pierwise.check(bridge), pierwise.suggest(bridge).failures
    assert len(failures) == before.counts["fail"] > 1
    for failure in failures:
        fix, where = failure.fixes[0], (failure.rule, failure.element, failure.direction)
        after = pierwise.check(altered(bridge, {fix.path: fix.new}))
        assert find(after, *where)[0].status == "pass"
        assert [c for c in pierwise.diff(before, after).checks if c.kind in ("broke", "opened")] == list(fix.breaks)
        if fix.path[-1] == "spacing":
            wider = f"{float(fix.new.split()[0]) + 0.5} in"
            assert find(pierwise.check(altered(bridge, {fix.path: wider})), *where)[0].status == "fail"
