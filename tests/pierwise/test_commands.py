import json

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
    assert out.index("FAIL") < out.index("Give materials.rebar.deformed") < out.index("PASS")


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
