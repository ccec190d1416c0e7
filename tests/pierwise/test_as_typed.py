"""Bridge files as engineers type and save them."""

import json

import jsonschema
import pytest
import yaml
from helpers import EXAMPLES, bridge_of, by_key, checked, example, text_of

import pierwise
from pierwise.reports.book.phrases import warning
from pierwise.rules.quantities import read_quantity
from pierwise.rules.units import unit

KIP, G = 4448.2216152605, 9.80665


@pytest.mark.parametrize(
    ("typed", "value", "si"),
    [
        ("2 kip", 2 * KIP, "N"), ("4 ksi", 4 * KIP / 0.0254**2, "Pa"), ("1000 psf", KIP / 0.3048**2, "Pa"),
        ("10 kip-ft", 3.048 * KIP, "N*m"), ("12'-6\"", 3.81, "m"), ("5 kN.m", 5e3, "N*m"), ("30 N/mm2", 30e6, "Pa"),
        ("3 m^4", 3, "m^4"), ("3 m4", 3, "m^4"), ("3 m⁴", 3, "m^4"), ("2 ton", 2000 * G, "N"), ("2 t", 2000 * G, "N"),
        ("250 kg/cm2", 250e4 * G, "Pa"), ("18 ton/m", 18e3 * G, "N/m"), ("0.4 g", 0.4 * G, "m/s^2"),
        ("۲٫۵ m", 2.5, "m"), ("٢٫٥ متر", 2.5, "m"), ("۵۰ میلی‌متر", 0.05, "m"), ("۱۸ تن بر متر", 18e3 * G, "N/m"),
        ("۲۵۰ کیلوگرم بر سانتی‌متر مربع", 250e4 * G, "Pa"), ("30 MPA", 30e6, "Pa"), ("2,5 m", 2.5, "m"),
    ],
)  # fmt: skip
def test_units(typed, value, si):
    assert read_quantity(typed, unit(si)[1]) == pytest.approx(value)


@pytest.mark.parametrize(
    ("name", "weight", "cause"),
    [
        ("overcrossing", "9.5 ton/ft", "ambiguous in a file in US units"),
        ("river", "1,200 kN/m", "group thousands"),
        ("river", "21/5 ton/m", "a fraction"),
    ],
)
def test_ambiguous_values_name_their_cause(name, weight, cause):
    data = example(name)
    data["deck"]["weight"] = weight
    with pytest.raises(pierwise.InputError, match=f"deck.weight: .*{cause}"):
        checked(data)


def test_a_ton_is_metric_in_a_metric_file_and_refused_beside_a_us_one(run):
    data = example("river")
    data["deck"]["weight"] = "20 ton/m"
    assert bridge_of(data).deck.weight == pytest.approx(20e3 * G)
    assert run("section", EXAMPLES / "overcrossing.yaml", "C6", "--axial", "800 ton")[0] == 2


def shouted(data):
    if isinstance(data, dict):
        return {key.upper(): item if key in ("name", "spectrum") else shouted(item) for key, item in data.items()}
    return (
        [shouted(item) for item in data] if isinstance(data, list) else data.upper() if isinstance(data, str) else data
    )


def test_json_and_capitals_give_the_same_checks(tmp_path):
    (tmp_path / "b.json").write_text(json.dumps(shouted(example("viaduct")), indent="\t"), encoding="utf-16")
    assert by_key(pierwise.check(tmp_path / "b.json")) == by_key(checked(example("viaduct")))


@pytest.mark.parametrize(
    ("good", "slip", "shown"),
    [
        ("strength: 4 ksi", "strength: 250 MPa", "materials.concrete.strength = 250 MPa (b.yaml:"),
        ("weight: 19 kip/ft", "weight: 19 kN/m", "deck.weight = 19 kN/m"),
        ("weight: 19 kip/ft", "weight: [19 kip/ft, 19 kip/in, 19 kip/ft]", "deck.weight[1] = 3327 kN/m"),
        ("27000 ft^4", "27000 m^4", "deck.inertia_lateral = 27000"),
        ("height: 44 ft", "height: 44 in", "bents[0].height = 1.118 m"),
        (text_of("overcrossing").partition("    diameter: ")[2], "6 in", "sections.C6.diameter = 152.4 mm"),
    ],
)
def test_slips_of_unit_are_warned_of(tmp_path, good, slip, shown):
    (tmp_path / "b.yaml").write_text(text_of("overcrossing").replace(good, slip))
    result = pierwise.check(tmp_path / "b.yaml")
    assert any(shown in warning(result, note, "en", "si") for note in result.notes if note.kind == "warning")


def test_the_schema_admits_the_examples():
    schema = pierwise.schema()
    kind = jsonschema.validators.validator_for(schema)
    kind.check_schema(schema)
    for path in EXAMPLES.glob("*.yaml"):
        if "deck" in (data := yaml.safe_load(path.read_text(encoding="utf-8"))):
            kind(schema).validate(data)
            assert not kind(schema).is_valid(data | {"dekc": {}})


def test_the_schema_describes_every_key(run):
    schema = json.loads(run("schema")[1])
    groups = [schema, *schema["$defs"].values()]
    assert all("description" in key for group in groups for key in group.get("properties", {}).values())


@pytest.mark.parametrize("code", ["bhrc170", "sdc12"])
def test_a_starter_checks_and_replaces_nothing(run, tmp_path, code):
    assert run("init", tmp_path / "b.yaml", "--code", code)[0] == 0
    result = pierwise.check(tmp_path / "b.yaml")
    assert (list(result.codes), result.verdict != "pass", result.open_by_input()) == ([code], True, {})
    assert not any(note.kind == "warning" for note in result.notes)
    assert run("init", tmp_path / "b.yaml")[0] == 2


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}x]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("#" * 3 * 2**20, "over the limit of 2 MB"),
        ("a: " + "[" * 100_000, "nesting"),
        (BOMB, "counting what its aliases repeat"),
        (text_of("river").replace("[24 m, 30 m, 24 m]", str(["24 m"] * 101)), "limit of 100"),
        ("format: !!python/object/apply:os.system [echo]", "is not allowed"),
    ],
    ids=["size", "nesting", "aliases", "spans", "code"],
)
def test_past_a_limit_comes_a_refusal(tmp_path, text, cause):
    (tmp_path / "b.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(pierwise.InputError, match=cause):
        pierwise.load(tmp_path / "b.yaml")
