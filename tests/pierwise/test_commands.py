import json
import re

import pytest
from helpers import EXAMPLES, find

import pierwise

RIVER = EXAMPLES / "river.yaml"


def test_check_puts_failures_first(run):
    status, out, _ = run("check", RIVER)
    assert status == 1
    assert out.splitlines()[2].startswith("FAIL  bhrc170/2-8-5")
    assert "5.32 m" in out
    assert "1.072 m" in out
    assert out.index("FAIL") < out.index("materials: rebar.deformed") < out.index("PASS")


def test_json_is_alone_on_standard_output_and_repeatable(run):
    status, out, _ = run("check", EXAMPLES / "overcrossing.yaml", "--json", "-")
    assert (status, json.loads(out)["format"], json.loads(out)["verdict"]) == (3, 1, "open")
    assert (
        pierwise.Result.model_validate_json(out).to_json()
        == out
        == pierwise.check(EXAMPLES / "overcrossing.yaml").to_json()
    )


def test_an_output_never_overwrites_the_input(run, tmp_path):
    (copy := tmp_path / "river.yaml").write_bytes(RIVER.read_bytes())
    assert run("check", copy, "--html", copy)[0] == 2
    assert copy.read_bytes() == RIVER.read_bytes()


def test_rules_and_explain(run):
    listed = {rule["id"]: rule for rule in json.loads(run("rules", "--json", "-")[1])}
    assert [listed["sdc12/8.2.5"][key] for key in ("code", "clause", "basis")] == ["sdc12", "8.2.5", "unconfirmed"]
    assert "S = 0.6 m + 0.05 × L + 0.1 × H" in run("explain", "bhrc170/2-8-5")[1]
    assert all(run("explain", name)[1].startswith(name) for name in listed)
    assert run("explain", "bhrc170/9-9")[0] == 2


@pytest.mark.parametrize(("more", "status"), [(["seat.length=3 m"], 0), (["seat.length=2m"], 1), ([], 3)])
def test_calc(run, more, status):
    found, out, _ = run("calc", "bhrc170/2-8-5", "L=30 m", "H=8 m", *more)
    assert found == status
    assert "0.6 m + 0.05 × 30 m + 0.1 × 8 m = 2.9 m" in out


@pytest.mark.parametrize("pair", ["L=30", "Q=1 m", "L"])
def test_calc_refuses_bad_values(run, pair):
    status, _, err = run("calc", "bhrc170/2-8-5", pair)
    assert (status, "Remedy" in err) == (2, True)


def test_section(run):
    arguments = ("section", EXAMPLES / "overcrossing.yaml", "C6", "--axial")
    values = json.loads(run(*arguments, "7794.9 kN", "--json", "-")[1])["values"]
    for name, expected in {"Mp": 18077e3, "phi_Y": 0.0029524, "phi_u": 0.039459, "I_eff": 0.20226}.items():
        assert values[name]["value"] == pytest.approx(expected, rel=0.01)
    status, out, _ = run(*arguments, "112 MN")
    assert (status, "crushes before it yields" in out) == (1, True)
    status, _, err = run("section", RIVER, "C120", "--axial", "1 MN")
    assert (status, "materials.rebar.expected_yield" in err) == (2, True)


def test_a_bridge_altered_in_python_is_validated_again():
    bridge = pierwise.load(EXAMPLES / "viaduct.yaml")
    assert pierwise.check(bridge) == pierwise.check(EXAMPLES / "viaduct.yaml")
    longer = tuple(end.model_copy(update={"seat": 9.0}) for end in bridge.abutments)
    result = pierwise.check(bridge.model_copy(update={"abutments": longer}))
    assert {check.status for check in find(result, "bhrc170/2-8-5")} == {"pass"}
    assert result.files == {}
    with pytest.raises(pierwise.InputError, match="4 spans need 3 bents"):
        pierwise.check(bridge.model_copy(update={"bents": ()}))


def test_explain_gives_a_facts_symbol_unit_and_label(run):
    assert run("explain", "bent.dead_load")[1].split()[:5] == ["bent.dead_load", "P_dl", "N", "Mean", "dead"]
    listed = run("explain", "sway.")[1]
    assert all(name in listed for name in ("sway.delta_D (sdc12)", "sway.Lp (sdc12)", "sway.R (bhrc170)"))


def test_the_answer_fits_a_screen_and_verbose_has_the_rest(run):
    _, out, _ = run("check", EXAMPLES / "overcrossing.yaml")
    assert sum(max(-(-len(line) // 100), 1) for line in out.splitlines()) <= 40
    wanted = (
        "T = 1.457 s",
        "ΔD = ",
        "What governs",
        "B2 38",
        "(B2), bents[1] (B3): top_joint.stirrups",
        "checks are open",
    )
    assert [text for text in wanted if text not in out] == []
    _, out, _ = run("check", EXAMPLES / "overcrossing.yaml", "--verbose")
    assert "bents[1].cap.width  Width, along the bridge" in out and out.count("fingerprint: ") == 13


def test_a_clause_is_explained_without_its_code_and_wholly_in_persian(run):
    assert run("explain", "2-8-5")[1] == run("explain", "bhrc170/2-8-5")[1]
    assert run("explain", "4.2")[1].startswith("sdc12/4.2")
    for clause in ("۲-۸-۵", "a2-3", "7.8.3", "1-5-1"):
        status, out, _ = run("explain", clause, "--lang", "fa")
        prose = re.sub(r"pierwise calc .*→|\S*[._/]\S*", "", out)
        english = "Clause|Example|Basis|when|shall|if|else|and|or|not|given|pass|fail|the|of|true|false"
        assert (status, re.findall(rf"\b({english})\b", prose)) == (0, [])


def test_suggest_diff_and_batch_give_titles_and_suggest_names_the_other_reading_first(run, tmp_path):
    title = "Seat length at a free deck end"
    out = run("suggest", RIVER)[1]
    assert out.index(title) < out.index("under the other reading the design passes") < out.index("abutments[0].seat")
    (longer := tmp_path / "b.yaml").write_text(RIVER.read_text("utf-8").replace("seat: 1.2 m", "seat: 6 m"), "utf-8")
    assert title in run("diff", RIVER, longer)[1]
    assert re.search(rf"FAIL .*river.yaml +4.44 .*{title}", run("batch", RIVER, "--out", tmp_path, "--jobs", 1)[1])


def test_an_error_is_told_in_the_language_that_was_asked_for(run, tmp_path):
    status, _, error = run("check", tmp_path / "none.yaml", "--lang", "fa")
    assert status == 2 and "Remedy" not in error and re.search("[\u0600-\u06ff]", error)
