"""Isolators and soil springs in the code checks."""

import math

import pytest
from helpers import Judge, checked, example, find, with_keys
from shaken_bridges import LEAD_RUBBER, PENDULUMS, SLIDING, bridge

G, WEIGHT = 9.80665, 170e3 * 20
SOIL = {"shear_wave_velocity": "250 m/s", "unit_weight": "19 kN/m^3", "poisson": 0.35}
SPRINGS = ("longitudinal", "transverse", "vertical", "rocking_longitudinal", "rocking_transverse")


def without_history(data):
    return with_keys(data, {"history": None})


@pytest.mark.parametrize(
    ("line", "strength", "after"), [(PENDULUMS, 0.07 * WEIGHT, WEIGHT / 2.2), (LEAD_RUBBER, 1040e3, 9.6e6)]
)
def test_a_span_on_isolators_has_the_period_of_their_secant_at_its_own_displacement(line, strength, after):
    """On the branch Sa = 0.5 g / T."""
    site = {"sdc12": {"peak_rock_acceleration": "0.5 g", "spectrum": {"pga": "0.4 g", "sds": "1 g", "sd1": "0.5 g"}}}
    judge, moved = Judge(without_history(bridge(line, {}, ["20 m"])) | {"codes": ["sdc12"], "site": site}), 0.1
    for _ in range(100):
        period = 2 * math.pi * math.sqrt(WEIGHT / G / (after + strength / moved))
        moved = 0.5 * G * period / (2 * math.pi) ** 2
    assert judge.fact("direction.T", "bridge", "longitudinal") == pytest.approx(period, rel=0.005)
    assert judge.fact("seat.D_iso_transverse", "A1") == pytest.approx(moved, rel=0.01)


@pytest.mark.parametrize(("code", "rule"), [("bhrc170", "bhrc170/1-2-1.isolators"), ("sdc12", "sdc12/1.1.bearings")])
def test_an_isolated_bridge_is_outside_the_scope_whatever_the_file_says_of_it(code, rule):
    data = with_keys(example("isolated"), {"codes": [code], "deck.isolated": False})
    data["site"]["bhrc170"] = {"zone": 1, "ground": "II", "importance": "high", "method": "modal"}
    result = checked(data)
    assert find(result, rule)[0].status == "fail"
    assert [note.kind for note in result.notes if "outside the scope" in note.text.en] == ["scope"]


@pytest.mark.parametrize(("code", "rule"), [("bhrc170", "bhrc170/1-2-1.travel"), ("sdc12", "sdc12/1.1.travel")])
@pytest.mark.parametrize(("travel", "status"), [("20 mm", "fail"), ("2 m", "pass"), (None, "undetermined")])
def test_isolators_are_held_against_their_travel(code, rule, travel, status):
    line = PENDULUMS | {"isolators": PENDULUMS["isolators"] | ({"travel": travel} if travel else {})}
    data = without_history(bridge(line, {}, ["20 m"])) | {"codes": [code]}
    data["site"]["sdc12"] = example("isolated")["site"]["sdc12"]
    assert find(checked(data), rule, "A1")[0].status == status


def test_like_simple_spans_on_isolators_settle_although_their_modes_are_close():
    line = {"count": 5, "strength": "30 kN", "stiffness": "0.6 MN/m"}
    keys = {"longitudinal": "lead_rubber", "transverse": "lead_rubber", "pads": None, "isolators": line}
    judge = Judge(with_keys(example("drawn-girder"), {f"typical.bearings.{key}": own for key, own in keys.items()}))
    moved = judge.fact("seat.D_iso_longitudinal", "A1")
    assert judge.fact("seat.K_iso_longitudinal", "A1") == pytest.approx(3e6 + 150e3 / moved)


def on_footing(**footing):
    return without_history(bridge(SLIDING, {"foundation": {"depth": "1.5 m", "soil": SOIL} | footing}))


@pytest.mark.crosscheck
@pytest.mark.parametrize(("length", "width"), [(4, 4), (3, 5.5), (12, 5)])
def test_footing_springs_agree_with_geofound(length, width):
    geofound = pytest.importorskip("geofound")
    soil, footing = (
        geofound.create_soil(unit_dry_weight=19e3),
        geofound.create_foundation(length=length, width=width, depth=0),
    )
    soil.g_mod, soil.poissons_ratio, gazetas = 19e3 / G * 250**2, 0.35, geofound.stiffness
    sliding, rocking = (
        [calculate(soil, footing, ip_axis=axis) for axis in ("length", "width")]
        for calculate in (gazetas.calc_horz_via_gazetas_1991, gazetas.calc_rot_via_gazetas_1991)
    )
    judge = Judge(on_footing(length=f"{length} m", width=f"{width} m"))
    found = [judge.fact(f"bent.foundation.springs.{name}", "B2") for name in SPRINGS]
    assert found == pytest.approx([*sliding, gazetas.calc_vert_via_gazetas_1991(soil, footing), *rocking], rel=1e-6)


def test_a_combined_footing_slides_and_rocks_as_one_under_its_columns():
    """Its flexibilities add to the frame's. The springs act 10.5 m under the deck's centroid."""
    sprung = Judge(on_footing(length="4 m", width="10 m", combined=True))
    rigid = Judge(without_history(bridge(SLIDING, {}))).fact("sway.stiffness", "B2", "transverse")
    sliding, rocking = (sprung.fact(f"bent.K_soil_{name}", "B2") for name in ("transverse", "rocking_transverse"))
    assert 1 / sprung.fact("sway.stiffness", "B2", "transverse") == pytest.approx(
        1 / rigid + 1 / sliding + 10.5**2 / rocking, rel=1e-6
    )


def test_soil_with_a_velocity_and_no_weight_leaves_the_checks_open():
    data = with_keys(on_footing(length="4 m", width="4 m"), {"bents.0.foundation.soil.unit_weight": None})
    outcome = Judge(data).check("bhrc170/2-7.interaction", "B2", "transverse")
    assert (outcome.status, outcome.needs) == ("undetermined", ("bents[0].foundation.soil.unit_weight",))


def test_bearings_that_stand_over_the_columns_contradict_no_cap():
    assert not [note for note in checked(example("isolated")).notes if note.contradiction]
