"""Whole bridges under BHRC 170, against hand calculations."""

import math

import numpy as np
import pytest
from helpers import EXAMPLES, checked, example, find, statuses, value

import pierwise
from pierwise.engine.analysis.sections.interaction import Reinforced, StressBlock, at_allowable, at_ultimate
from pierwise.engine.analysis.sections.shapes import Outline

G = 9.80665
FIXED = {"longitudinal": "fixed", "transverse": "fixed", "spread": "8 m"}


def test_the_complete_example_passes_everything():
    result = pierwise.check(EXAMPLES / "complete.yaml")
    assert (result.exit_status, set(result.counts)) == (0, {"pass", "not_applicable"})


def test_each_planted_fault_is_caught_under_its_clause():
    result = pierwise.check(EXAMPLES / "faults.yaml")
    marked = {
        line.rpartition("  # ")[2]
        for line in (EXAMPLES / "faults.yaml").read_text("utf-8").splitlines()
        if "  # " in line
    }
    assert set(result.counts) == {"fail", "pass", "not_applicable"}
    assert {check.clause for check in result.checks if check.status == "fail"} == marked


def on_one_pier(material="steel", **site):
    """Two spans of 200 kN/m that only a pier of 50 MN/m holds along the bridge."""
    data = example("river")
    data["deck"] |= {"spans": ["25 m", "25 m"], "weight": "200 kN/m", "modulus": "3000 GPa", "material": "steel"}
    pier = {"material": material, "system": "single", "weight": "300 kN", "strength_longitudinal": "1500 kN"}
    pier |= {"stiffness_longitudinal": "50 MN/m", "stiffness_transverse": "80 MN/m"}
    data["bents"] = [{"name": "P", "height": "8 m", "pier": pier, "bearings": FIXED}]
    data["site"]["bhrc170"] |= {"method": "pendulum"} | site
    return data


def test_inverted_pendulum_and_half_r_for_its_bearings():
    result = checked(on_one_pier())
    period = 2 * math.pi * math.sqrt(10e6 / (50e6 * G))
    c = 0.35 * 2 * (0.4 / period) ** (2 / 3) * 1.2 / 4
    assert value(result, "bhrc170.longitudinal.T") == pytest.approx(period, rel=0.005)
    (shear,) = find(result, "bhrc170/2-7.shear", "P", "longitudinal")
    assert (shear.status, shear.demand) == ("fail", pytest.approx(1.25 * c * 10.3e6, rel=0.005))
    (bearings,) = find(result, "bhrc170/2-4-8.bearings-longitudinal", "P bearings")
    assert bearings.demand == pytest.approx(1.25 * 2 * c * 10e6, rel=0.005)
    assert statuses(result, "bhrc170/A2-5-2") == {"not_applicable"}


@pytest.mark.parametrize("method", ["pendulum", "modal"])
def test_masonry_takes_a_fixed_coefficient_and_its_other_reading_is_reported(method):
    data = on_one_pier("masonry", method=method)
    data["bents"][0]["pier"]["strength_longitudinal"] = "4000 kN"
    result = checked(data)
    (shear,) = find(result, "bhrc170/2-7.shear", "P", "longitudinal")
    assert (shear.status, shear.demand) == ("pass", pytest.approx(1.25 * 0.28 * 10.3e6, rel=0.005))
    assert shear.other_reading.status == "fail"
    assert "would change these verdicts" in pierwise.html_report(result)


def test_a_city_bridge_needs_its_live_load_and_counts_half():
    data = on_one_pier(urban=True)
    assert find(checked(data), "bhrc170/2-7.shear")[0].needs[0] == "deck.live_load"
    data["deck"]["live_load"] = {"uniform": "60 kN/m"}
    result = checked(data)
    assert value(result, "bhrc170.frame 1.longitudinal.W") == pytest.approx(230e3 * 50)
    assert value(result, "P.dead_load") == pytest.approx(1.25 * 200e3 * 25 + 300e3)


def single_span():
    data = example("river") | {"bents": []}
    data["deck"]["spans"] = ["14 m"]
    data["abutments"] = [end | FIXED | {"longitudinal": "10 MN/m"} for end in data["abutments"]]
    return data


def test_a_single_span():
    result = checked(single_span())
    period = 2 * math.pi * math.sqrt(210e3 * 14 / (20e6 * G))
    assert value(result, "bhrc170.longitudinal.C") == pytest.approx(0.84 * (0.4 / period) ** (2 / 3) / 3, rel=0.001)
    assert find(result, "bhrc170/2-8-5")[0].demand == pytest.approx(0.6 + 0.05 * 14)
    assert value(result, "bhrc170.A1.R_D") == pytest.approx(210e3 * 7)


@pytest.mark.parametrize("deck", [{"form": "arch"}, {"form": "culvert", "fill": "0.6 m", "weight": "300 kN/m"}])
def test_exempt_bridges(deck):
    data = single_span()
    data["deck"] |= deck
    data["abutments"] = [{key: end[key] for key in end if key != "seat"} for end in data["abutments"]]
    assert checked(data).counts.keys() == {"pass", "not_applicable"}


def test_a_short_end_span_needs_hold_downs():
    data = example("river")
    data["deck"]["spans"] = ["6 m", "45 m", "24 m"]
    data["abutments"][0] |= {"spread": "10 m", "hold_down_strength": "1 kN"}
    result = checked(data)
    assert value(result, "bhrc170.A1.R_D") < 0
    assert value(result, "bhrc170.A1.R_DS") == pytest.approx(210e3 * 3)
    assert statuses(result, "bhrc170/2-8-4", "A1") == {"fail"}


def test_rectangles_walls_and_pads_in_the_pier_stiffness():
    result = pierwise.check(EXAMPLES / "complete.yaml")
    modulus, pads = 0.043e6 * 2400**1.5 * 30**0.5, 2 * 5 * 1e6 * 0.3 * 0.4 / 0.06
    wall = 3 * modulus * 9 * 1.1**3 / 12 / (3.5**3 - 0.8**3)
    columns = 2 * 3 * modulus * 1.2 * 1.7**3 / 12 / (6.9**3 - 1.4**3)
    for name, pier in (("B3", wall), ("B2", columns)):
        assert value(result, f"bhrc170.{name}.longitudinal.stiffness") == pytest.approx(1 / (1 / pier + 1 / pads))
    assert [value(result, f"bhrc170.{b}.{d}.R") for b in ("B2", "B3") for d in ("longitudinal", "transverse")] == [
        4,
        6,
        3,
        3,
    ]


def two_faces():
    """500 × 600 mm, with 2000 mm² of steel 60 mm inside each face."""
    shape = Outline((0.6, 0.5), rounded=False)
    return Reinforced(0.6, shape.strips(0, 400), np.repeat([-0.24, 0.24], 4), 500e-6, 200e9)


def test_interaction_at_the_balanced_point_and_the_ends():
    curve = at_ultimate(two_faces(), StressBlock(21.25e6, 0.85, 0.003, 0.8), 400e6)
    block = 0.85 * 0.54 * 0.003 / 0.005
    concrete, top, bottom = 21.25e6 * 0.5 * block, 2e-3 * (400e6 - 21.25e6), 2e-3 * 400e6
    moment = concrete * (0.3 - block / 2) + (top + bottom) * 0.24
    assert curve.moment_at(concrete + top - bottom) == pytest.approx(moment, rel=0.005)
    assert curve.axial[[0, -1]] == pytest.approx([-1.6e6, 0.8 * (21.25e6 * 0.296 + 1.6e6)], rel=0.01)
    assert curve.moment_at(7e6) == curve.moment_at(-1.7e6) == 0


def test_allowable_moment_of_a_cracked_section():
    # With n = 8: 0.25 c² + 7 × 0.002 (c − 0.06) = 8 × 0.002 (0.54 − c), and the bars govern.
    c = max(np.roots([0.25, 0.030, -0.00948]))
    inertia = 0.5 * c**3 / 3 + 0.014 * (c - 0.06) ** 2 + 0.016 * (0.54 - c) ** 2
    curve = at_allowable(two_faces(), 25e9, 13e6, 200e6)
    assert curve.moment_at(0) == pytest.approx(200e6 / 8 * inertia / (0.54 - c), rel=0.005)


@pytest.mark.parametrize("method", ["strength", "allowable_stress"])
def test_a_weak_or_crushed_column_fails_the_interaction(method):
    data = example("river")
    data["site"]["bhrc170"] |= {"design": {"method": method}, "zone": 3, "importance": "low"}
    assert statuses(checked(data), "bhrc170/2-7.interaction") == {"pass"}
    data["deck"]["weight"] = "2100 kN/m"
    assert statuses(checked(data), "bhrc170/2-7.interaction") == {"fail"}


def test_unequal_columns_take_the_shortest_for_shear_and_the_tallest_for_slenderness():
    data = example("complete")
    data["site"]["bhrc170"] |= {"method": "modal", "design": {"shear_option": "a"}}
    count, name = data["bents"][0]["columns"], data["bents"][0]["name"]
    data["bents"][0]["height"] = ["6 m", *["9 m"] * (count - 1)]
    result = checked(data)
    assert "undetermined" not in result.counts
    steps = {s.symbol: s.value for check in find(result, "bhrc170/A2-3.column", name) for s in check.steps}
    assert steps["H"] == 6
    assert {s.symbol: s.value for s in find(result, "bhrc170/A2-5-1.slenderness", name)[0].steps}["H"] == 9


def test_skew_turns_shear_onto_the_weak_axis():
    data = on_one_pier()
    data["bents"][0]["pier"] |= {"strength_longitudinal": "100 kN", "strength_transverse": "90 MN"}
    assert statuses(checked(data), "bhrc170/2-7.shear", "P", "transverse") == {"pass"}
    data["bents"][0]["skew"] = "40 deg"
    data["abutments"] = [end | {"longitudinal": "fixed", "transverse": "1 MN/m"} for end in data["abutments"]]
    assert statuses(checked(data), "bhrc170/2-7.shear", "P", "transverse") == {"fail"}


def test_a_stopper_also_holds_what_slides_at_other_supports():
    data = on_one_pier()
    data["bents"][0]["bearings"] = FIXED | {"transverse": "free"}
    data["abutments"][0] |= {"stopper_strength": "1 MN"}
    # Half a simple span, and half the 5/4 w L of the middle support: the other abutment holds the rest.
    assert find(checked(data), "bhrc170/2-8-3.stopper", "A1")[0].demand == pytest.approx(0.35 * 5e6 * (0.5 + 1.25 / 2))


def test_a_reading_is_chosen_by_its_clause():
    result = checked(on_one_pier("masonry") | {"readings": {"bhrc170/2-4-2": "alternative"}})
    assert value(result, "bhrc170.longitudinal.C") == 0.8


def test_plastic_hinge_forces_and_shear_option_a():
    """The section of two_faces, loaded past its balanced point, so that its greatest nominal moment counts."""
    data = example("river")
    data["deck"]["weight"] = "500 kN/m"
    data["site"]["bhrc170"]["design"] = {"plastic_hinge_forces": True, "shear_option": "a"}
    bars = {"per_width": 4, "per_depth": 2, "size": "25.23 mm"}
    ties = {"kind": "tie", "size": "10 mm", "spacing": "100 mm", "legs_longitudinal": 2, "legs_transverse": 2}
    shape = {"shape": "rectangle", "width": "0.5 m", "depth": "0.6 m", "cover": "37.4 mm"}
    data["sections"]["C120"] = shape | {"bars": bars, "hoops": ties}
    result = checked(data)
    block = 0.85 * 0.54 * 0.003 / 0.005
    moment = 21.25e6 * 0.5 * block * (0.3 - block / 2) + 2e-3 * (800e6 - 21.25e6) * 0.24
    (joint,) = find(result, "bhrc170/2-4-8.top-moment", "B2", "longitudinal")
    (shear,) = find(result, "bhrc170/A2-3.column", "B2", "longitudinal")
    assert joint.demand == pytest.approx(moment, rel=0.005)
    assert shear.demand == pytest.approx(2 * moment / 8 + 1.25 * value(result, "B2.dead_shear"), rel=0.005)


def test_a_railway_slab_bridge_with_restrainers():
    data = example("river")
    data["site"]["bhrc170"]["road"] = "main_railway"
    data["deck"] |= {"depth": "0.6 m", "centroid_height": "0.3 m"}
    data["deck"] |= {"form": "slab", "flat_slab": {"top_steel": "100 cm^2", "continuous_top_steel": "24 cm^2"}}
    data["abutments"][0] |= {"restrainer_strength": "6 MN", "stopper_strength": "2 MN"}
    assert "deck.live_load" in checked(data).open_by_input()
    data["deck"]["live_load"] = {"uniform": "150 kN/m"}
    result = checked(data)
    (restrainer,) = find(result, "bhrc170/2-8-3.restrainer", "A1")
    assert (restrainer.status, restrainer.demand) == ("fail", pytest.approx(0.35 * 2 / 3 * 360e3 * 78))
    assert value(result, "bhrc170.A1.W_across") == pytest.approx(2 / 3 * 360e3 * 12)
    assert statuses(result, "bhrc170/A2-6-3") == {"fail"}
    assert statuses(result, "bhrc170/A2-6-4") == {"undetermined"}
    assert statuses(result, "bhrc170/A2-4-3") == {"not_applicable"}
