"""Caps, connections, slender piers and wind against hand calculations."""

import math

import pytest
from determinate import (
    ACROSS,
    ALONG,
    CAP,
    COLUMN,
    CONCRETE,
    DEAD,
    DECK,
    KN,
    MOMENT,
    SHEAR,
    SIDE,
    bar,
    bending_resistance,
    bridge,
)
from helpers import Judge, example, with_keys

STEEL = {"cover": "50 mm", "top_bars": "20Φ28", "bottom_bars": "10Φ25", "tie_size": "Φ14", "tie_legs": 6}
STEEL |= {"tie_spacing": "100 mm"}
DRAWN = {f"bents.0.cap.{key}": item for key, item in STEEL.items()}
DRAWN |= {f"bents.0.bearings.{n}.offset": "0.5 m" for n in (0, 1)}
KIP, FT, IN = 4448.222, 0.3048, 0.0254


def near(*values):
    return pytest.approx(values, rel=0.01)


def test_a_hammerhead_under_dead_load():
    """Each side carries bearings of 750 kN at 1.2 m and 3.6 m, and half the cap."""
    judge, face = Judge(bridge()), SIDE / 2
    assert judge.fact("bent.cap_dead_hogging", "B2") == pytest.approx(750 * KN * 4.8 + CAP / 2 * 2, rel=1e-3)
    assert judge.fact("bent.cap_dead_shear", "B2") == pytest.approx(1500 * KN + CAP / 2, rel=1e-3)
    at_face = 750 * KN * (4.8 - 2 * face) + CAP / 8 * (4 - face) ** 2 / 2
    assert judge.fact("bent.cap.dead_moment", "B2") == pytest.approx(at_face, rel=1e-3)


def test_a_cap_resists_by_its_bars_and_ties():
    judge, depth = Judge(bridge(DRAWN)), 1 - 0.05 - 0.014 - 0.014
    assert judge.fact("beam.Mr_hogging", "B2 cap") == pytest.approx(bending_resistance(20 * bar(28), 2, depth))
    assert judge.fact("beam.Vr", "B2 cap") == pytest.approx(0.75 * (0.17 * 5e6 * 2 + 6 * bar(14) / 0.1 * 400e6) * depth)
    lrfd = Judge(bridge(DRAWN | {"modelling.resistances": "aashto_lrfd"}))
    by_concrete = 0.0316 * 2 * math.sqrt(25e6 * 6.894757e6) * 2
    assert lrfd.fact("beam.Vr", "B2 cap") == pytest.approx(
        0.9 * (by_concrete + 6 * bar(14) / 0.1 * 400e6) * 0.9 * depth
    )


def test_bars_that_need_a_second_layer_lose_depth():
    """28 bars of 28 mm fit across 1872 mm at 68 mm. Of 42, a third lie one layer in."""
    depth = 1 - 0.05 - 0.014 - 0.014 - 0.068 / 3
    found = Judge(bridge(DRAWN | {"bents.0.cap.top_bars": "42Φ28"})).fact("beam.Mr_hogging", "B2 cap")
    assert found == pytest.approx(bending_resistance(42 * bar(28), 2, depth))


def test_unequal_spans_twist_the_cap_and_the_earthquake_adds_to_it():
    """The longer span is fixed. Its force acts 0.5 m above the cap's axis, and lifts its end by 1 / 29.5 of itself."""
    keys = {
        "deck.spans": ["10 m", "30 m"],
        "bents.0.bearings.0.longitudinal": "free",
        "abutments.0.longitudinal": "fixed",
    }
    short, long = (150 * KN * span**2 / 2 / (span - 0.5) for span in (10, 30))
    force = 0.5 / 4 * 4500 * KN
    whole = 1.25 * (0.5 * (long - short) + force * (0.5 - 0.5 / 29.5))
    assert Judge(bridge(DRAWN | keys)).fact("beam.Tu", "B2 cap") == pytest.approx(whole / 2, rel=0.01)


def test_two_lines_on_a_drawn_cap_must_say_where_they_stand():
    outcome = Judge(with_keys(bridge(DRAWN), {"bents.0.bearings.1.offset": None})).check(
        "bhrc170/2-7.beam-torsion", "B2 cap"
    )
    assert (outcome.status, outcome.needs) == ("undetermined", ("bents[0].bearings[1].offset",))


PERFECT_PINS = {"typical.bent.pin": None, "typical.bent.foundation": None}


def test_an_integral_cap_takes_the_columns_overstrength_on_top_of_its_dead_load():
    """A cap on two perfect pins is determinate. The deck bears on it through six webs, 9 ft apart."""
    judge = Judge(with_keys(example("drawn-box"), PERFECT_PINS))
    shears, loads = ([judge.fact(f"column.{name}", f"B2 column {n}", ACROSS) for n in (1, 2)] for name in ("Vo", "Pc"))
    arm, face = 22 * FT + judge.fact("deck.centroid_height"), 5.5 * FT * math.sqrt(math.pi) / 4
    web = sum(loads) / 6
    # Just inside the leeward column. The two outer webs lie 0.5 ft and 9.5 ft past its centre.
    hogging = shears[1] * arm + web * (10 * FT + 2 * face) - loads[1] * face
    assert judge.fact("beam.Mu_hogging", "B2 cap") == pytest.approx(hogging, rel=0.01)
    assert judge.fact("beam.Vu", "B2 cap") == pytest.approx(loads[1] - 2 * web, rel=0.01)


def test_keys_and_bolts_resist_by_their_steel():
    keys = {"count": 2, "length": "0.8 m", "width": "0.6 m", "height": "0.15 m", "bars": "8Φ20"}
    bolts = {"count": 8, "size": "24 mm", "grade": 8.8, "embedment": "400 mm"}
    line = {"keys": keys, "anchors": bolts, "restrainers": bolts, "hold_downs": bolts | {"embedment": "150 mm"}}
    judge = Judge(bridge({f"abutments.0.{name}": item for name, item in line.items()}))
    by_keys = 2 * 0.75 * 8 * bar(20) * 400e6
    assert judge.sides("bhrc170/2-8-3.stopper", "A1") == near(1.25 * 0.25 * 1500 * KN, by_keys)
    assert judge.sides("bhrc170/2-4-8.bearings-transverse", "A1")[1] == pytest.approx(by_keys)
    assert judge.sides("bhrc170/2-8-3.restrainer", "A1") == near(
        1.25 * 0.25 * 3000 * KN, 0.75 * 8 * 0.75 * bar(24) * 800e6
    )
    assert judge.fact("seat.strength_longitudinal", "A1") == pytest.approx(0.75 * 8 * 0.4 * bar(24) * 800e6)
    assert judge.fact("seat.hold_down_strength", "A1") == pytest.approx(0.75 * 8 * 10 * 5 * 150**1.5)


def test_a_pin_holds_by_friction_under_its_least_load():
    pin = {"diameter": "1.2 m", "bars": "12Φ25"}
    judge = Judge(bridge({"bents.0.top": "pinned", "bents.0.pin": pin, "abutments.0.longitudinal": "fixed"}))
    least = judge.fact("sway.P_ends_least", "B2", ACROSS)
    assert least == pytest.approx(0.9 * (DEAD - COLUMN), rel=0.05)
    assert judge.fact("sway.Vr_pin", "B2", ACROSS) == pytest.approx(0.75 * 0.6 * (12 * bar(25) * 400e6 + least))


def test_a_fixed_column_end_is_developed_and_does_not_slide():
    judge = Judge(bridge({"bents.0.anchorage": "0.9 m"}))
    assert judge.sides("bhrc170/2-4-8.top-anchorage", "B2") == near(0.6 * 400 / 5 * 0.032, 0.9)
    friction = 0.75 * 0.6 * (48 * bar(32) * 400e6 + 0.9 * (DEAD - COLUMN))
    assert judge.sides("bhrc170/2-4-8.end-sliding", "B2", ALONG) == near(1.25 * 0.25 * SHEAR, friction)


def test_a_link_slab_drags_its_sliding_span_along():
    slab = {"length": "2 m", "thickness": "200 mm", "bars": "Φ16@200 mm"}
    judge = Judge(bridge({"bents.0.link_slab": slab, "bents.0.bearings.1.longitudinal": "free"}))
    demand, resistance = judge.sides("bhrc170/2-8-1.link-slab", "B2")
    assert demand >= 0.999 * 1.25 * 0.25 * DECK / 2
    assert resistance == pytest.approx(0.75 * 100 * bar(16) * 400e6)
    assert judge.check("bhrc170/2-8-5", "B2 ahead").status == "not_applicable"
    assert judge.fact("seat.distance_to_next_joint", "A1") == 40
    assert judge.fact("seat.R_DS", "B2 ahead") == pytest.approx(1500 * KN)


def test_the_moments_of_a_slender_pier_are_magnified():
    """A column of 14 m under a rigid metre of cap."""
    judge = Judge(bridge({"bents.0.height": "14 m"}))
    stiffness = 3 * 0.043 * 2400**1.5 * 5e6 * math.pi / 4 / (15**3 - 1)
    load = 1.25 * (DECK / 2 + CAP + math.pi * 14 * CONCRETE)
    magnifier = 1 / (1 - load / (0.75 * 0.4 * math.pi**2 / 12 * stiffness * 15))
    first_order = 1.25 * judge.fact("sway.column_moment", "B2", ALONG)
    assert judge.fact("sway.Mu", "B2", ALONG) == pytest.approx(magnifier * first_order)
    assert judge.check("bhrc170/2-7.second-order", "B2", ALONG).status == "not_applicable"
    assert Judge(bridge()).fact("sway.Mu", "B2", ALONG) == pytest.approx(1.25 * 0.125 * MOMENT, rel=0.001)
    assert Judge(bridge({"bents.0.height": "26 m"})).check("bhrc170/2-7.second-order", "B2", ALONG).status == "manual"


def test_wind_comes_from_a_pressure():
    keys = {"site.bhrc170.wind_pressure": "2 kPa", "deck.barriers": {"weight": "0 kN/m", "height": "1 m"}}
    judge = Judge(bridge(keys))
    assert judge.fact("bent.wind.longitudinal", "B2") == pytest.approx(2e3 * (2.5 * 40 / 2 + 2 * 4 + 8 * 1))
    # The deck's torsion passes a little of it to the abutments.
    assert judge.fact("bent.wind.transverse", "B2") == pytest.approx(2e3 * (2.5 * 20 + 2 * 4 + 2 * 1), rel=0.02)


def test_a_box_has_its_own_strength_on_each_side_of_a_bent():
    """With no strands, its bars at fye give a little less than moment-curvature does, as they harden."""
    keys = {"deck.material": "reinforced_concrete", "typical.bent.superstructure": {"ahead": {"bottom_bars": "40 #9"}}}
    judge, counted = Judge(with_keys(example("drawn-box"), keys)), 2 * (5.5 + 12) / 54
    for side, steel in (("back", 46 * 12 / 9 * 0.6), ("ahead", 46 * 12 / 9 * 0.6 + 40)):
        at_yield = counted * steel * 68 * KIP * 68 * IN
        assert at_yield < judge.fact("side.Mne_sagging", f"B2 {side}") < 95 / 68 * 1.05 * at_yield


def test_a_drawn_box_is_as_strong_as_the_same_section_typed():
    """A `beam` section is held against OpenSees elsewhere. This box has no overhang, so one can describe it."""
    keys = {"deck.section.overhang": "0 ft", "deck.width": "46 ft", "typical.bent.superstructure.bottom_bars": None}
    drawn = with_keys(example("drawn-box"), keys | {"typical.abutment.foundation": None})
    beam = {
        "shape": "beam",
        "width": "46 ft",
        "depth": "6 ft",
        "web": "6 ft",
        "top_slab": "8.5 in",
        "bottom_slab": "7 in",
    }
    beam |= {"strength": "4 ksi", "cover": "2.375 in", "bars": {"size": "#7"}, "top_steel": "36.8 in^2"}
    beam |= {"bottom_steel": "36.8 in^2", "strands": drawn["typical"]["bent"]["superstructure"]["strands"]}
    judge = Judge(with_keys(drawn, {"sections.Box": beam, "typical.bent.superstructure.section": "Box"}))
    for sense in ("sagging", "hogging"):
        whole = judge.fact(f"bent.Mne_{sense}", "B2")
        assert judge.fact(f"side.Mne_{sense}", "B2 back") == pytest.approx(35 / 46 * whole, rel=1e-3)


def test_a_drawn_key_adds_its_moment_to_the_columns_shear_and_resists_under_that_columns_load():
    drawn, perfect = Judge(example("drawn-box")), Judge(with_keys(example("drawn-box"), PERFECT_PINS))
    where, area, steel = ("B2 column 1", ACROSS), math.pi * 18**2, 12 * 1.27
    crushing = 1.7 * 4 * area
    block = perfect.fact("column.P_base", *where) / KIP + steel * 68
    moment = 0.85 * block * 18 * (1 - block / crushing) * KIP * IN
    assert drawn.fact("column.Mo_base", *where) == pytest.approx(moment, rel=1e-4)
    assert drawn.fact("column.Vo", *where) == pytest.approx(
        perfect.fact("column.Vo", *where) + moment / (22 * FT), rel=1e-4
    )
    assert drawn.fact("column.Vr_pin", "B2 column 2", ACROSS) == pytest.approx(0.85 * 5.5e6 * area * IN**2)


def test_stirrups_that_a_crack_can_pass_between_carry_nothing():
    found = Judge(bridge(DRAWN | {"bents.0.cap.tie_spacing": "550 mm"})).fact("beam.Vr", "B2 cap")
    assert found == pytest.approx(0.75 * 0.17 * 5e6 * 2 * 0.922)


UNEQUAL = {"deck.spans": ["12 m", "34 m"], "bents.0.bearings.0.offset": "0.5 m", "bents.0.bearings.1.offset": "0.5 m"}


def test_the_shear_of_sagging_spans_does_not_cancel_the_moment_of_their_offsets():
    """On springs, the long span's end turns and pushes the pier back. The moment of the reactions must stand."""
    sprung = {
        f"{line}.longitudinal": "8 MN/m"
        for line in ("bents.0.bearings.0", "bents.0.bearings.1", "abutments.0", "abutments.1")
    }
    judge = Judge(bridge(UNEQUAL | sprung))
    short, long = (150 * KN * span**2 / 2 / (span - 0.5) for span in (12, 34))
    dead = judge.fact("sway.Mu", "B2", ALONG) / 1.25 - judge.fact("sway.column_moment", "B2", ALONG)
    assert dead == pytest.approx(0.5 * (long - short), rel=0.02)


def test_under_the_sdc_offset_bearings_are_pushed_both_ways():
    """The dead moment takes from the hinge in one sense, and adds to the shear in the other."""
    site = {"site": example("drawn-box")["site"], "codes": ["sdc12"], "materials.rebar": {"grade": "A706"}}
    judge = Judge(bridge(UNEQUAL | site))
    short, long = (150 * KN * span**2 / 2 / (span - 0.5) for span in (12, 34))
    hinge, dead = 1.2 * judge.fact("sway.Mp", "B2", ALONG), 0.5 * (long - short)
    shears = [judge.fact("column.Vo", name, ALONG) for name in ("B2", "B2 reversed")]
    assert shears == pytest.approx([(hinge - dead) / 5, (hinge + dead) / 5], rel=0.002)
