"""The energy method and the single-mode method on the paper's five bridges, and the report's independent check."""

import math

import numpy as np
import pytest
from helpers import bridge_of, checked, example, with_keys
from hypothesis import given
from hypothesis import strategies as st

import pierwise

TONF = 9806.65
AASHTO = (36.805, 36.728, 41.072)
# Spans and column height; then V0 (mm), T (s), Ve0 (mm) and two shears (tonf): as printed, recomputed, and exact.
PAPER = [
    (
        AASHTO,
        7.62,
        (1.07, 0.318, 32.03, 174, 185),
        (1.072, 0.3182, 32.04, 173.8, 185.4),
        (1.066, 0.3180, 32.17, 173.8, 186.0),
    ),
    (
        AASHTO,
        6.5,
        (0.864, 0.284, 25.56, 219, 239),
        (0.848, 0.2830, 25.35, 221.5, 236.3),
        (0.843, 0.2828, 25.50, 221.4, 237.4),
    ),
    (
        AASHTO,
        9,
        (1.317, 0.351, 38.95, 125.8, 134.2),
        (1.291, 0.3493, 38.61, 127.1, 135.6),
        (1.285, 0.3490, 38.71, 127.2, 135.9),
    ),
    (
        (30, 54.605, 30),
        7.62,
        (1.255, 0.3427, 37.12, 171.1, 171.1),
        (1.231, 0.3410, 36.79, 172.8, 172.8),
        (1.232, 0.3410, 37.12, 172.2, 172.2),
    ),
    (
        (20, 74.605, 20),
        7.62,
        (1.515, 0.3766, 44.83, 146.9, 146.9),
        (1.486, 0.3748, 44.44, 148.5, 148.5),
        (1.489, 0.3749, 44.80, 146.9, 146.9),
    ),
]


def beam_on_springs(spans, stiffnesses, inertia=566):
    """The paper's assumptions: weightless bents that act as springs at the deck's centroid."""
    data, held = example("river"), {"longitudinal": "fixed", "transverse": "fixed"}
    data["site"]["aashto"] = {"acceleration": "0.4 g", "soil_factor": 1.2}
    data["deck"] |= {"spans": [f"{span} m" for span in spans], "weight": "29.9 tonf/m", "centroid_height": "0 m"}
    data["deck"] |= {"modulus": "211000 kgf/cm^2", "inertia_lateral": f"{inertia} m^4"}
    data["abutments"] = [end | {"transverse": "fixed"} for end in data["abutments"]]
    pier = {"material": "steel", "system": "frame", "weight": "0 kN", "stiffness_longitudinal": "100 MN/m"}
    data["bents"] = [
        {"name": f"B{n}", "height": "7 m", "bearings": held, "pier": pier | {"stiffness_transverse": f"{k} tonf/m"}}
        for n, k in enumerate(stiffnesses)
    ]
    return data


def as_in_the_table(sway):
    return [sway.V0 * 1000, sway.T, sway.Ve0 * 1000, *(shear / 3 / TONF for shear in sway.column_shears.values())]


@pytest.mark.parametrize(("spans", "height", "printed", "recomputed", "exact"), PAPER)
def test_the_five_bridges_of_the_paper(spans, height, printed, recomputed, exact):
    bridge = bridge_of(beam_on_springs(spans, [3 * 12 * 2.11e6 * 0.112 / height**3] * 2))
    energy = as_in_the_table(pierwise.energy_method(bridge))
    assert energy == pytest.approx(recomputed, rel=0.005)
    assert energy == pytest.approx(printed, rel=0.025)
    assert as_in_the_table(pierwise.single_mode_method(bridge)) == pytest.approx(exact, rel=0.01)


@given(st.lists(st.tuples(st.integers(15, 60), st.integers(1000, 20000)), min_size=2, max_size=4))
def test_the_energy_method_never_does_more_work_than_the_exact_beam(parts):
    spans, springs = [span for span, _ in parts], np.array([k for _, k in parts[1:]])
    length, x, rigidity = sum(spans), np.cumsum(spans)[:-1], 2.11e6 * 5000
    near, far = np.minimum.outer(x, x), length - np.maximum.outer(x, x)
    flexibility = near * far * (length**2 - near**2 - far**2) / (6 * rigidity * length)
    sag = x * (length**3 - 2 * length * x**2 + x**3) / (24 * rigidity)
    exact = length**5 / (120 * rigidity) - sag @ np.linalg.solve(flexibility + np.diag(1 / springs), sag)
    found = pierwise.energy_method(bridge_of(beam_on_springs(spans, springs, inertia=5000)))
    assert 0.9 * exact < 2 * length * found.V0 / math.pi <= exact


def estimate(result, basis, direction):
    return next(e for e in result.estimates if (e.basis, e.direction) == (basis, direction))


def test_the_report_sets_the_hand_estimate_beside_the_model():
    result = checked(beam_on_springs(AASHTO, [19229] * 2))
    for basis in ("AASHTO", "BHRC 170"):
        found = estimate(result, basis, "transverse")
        assert (found.method, len(found.rows)) == ("half_sine", 5)
        assert max(abs(row.difference) for row in found.rows) < 0.01
    assert "half-sine energy method" in pierwise.html_report(result)


def test_a_rigid_deck_stands_in_and_a_large_difference_is_flagged():
    across, along = (
        estimate(checked(example("overcrossing")), "SDC 1.2", way) for way in ("transverse", "longitudinal")
    )
    assert (across.method, along.method, along.limits) == ("rigid_deck", "rigid_deck", ())
    assert "pinned" in across.limits[0].en
    assert not any(row.flagged for row in along.rows if row.quantity == "period")
    data = example("overcrossing")
    data["deck"]["inertia_vertical"] = "60 ft^4"
    rows = estimate(checked(data), "SDC 1.2", "longitudinal").rows
    assert [row.flagged for row in rows] == [abs(row.hand / row.model - 1) > 0.1 for row in rows]
    assert any(row.flagged for row in rows)


@pytest.mark.parametrize(
    ("data", "limit"),
    [
        (example("curved"), "curved"),
        (beam_on_springs(AASHTO, [19229] * 2, 50), "too flexible"),
    ],
)
def test_where_no_method_holds_it_says_why(data, limit):
    found = next(e for e in checked(data).estimates if e.direction == "transverse")
    assert (found.method, found.rows) == (None, ())
    assert limit in found.limits[0].en
    data["site"]["aashto"] = {"acceleration": "0.4 g", "soil_factor": 1}
    with pytest.raises(pierwise.InputError, match=limit):
        pierwise.energy_method(bridge_of(data))


def test_a_rigid_span_on_pads_and_two_like_piers_has_the_period_of_springs_in_series():
    """Only the middle span rides on pads of 10 MN/m; the others are fixed to their abutments, and free on the piers."""
    free, pads = ({"longitudinal": kind, "transverse": "fixed", "seat": "0.85 m"} for kind in ("free", "elastomeric"))
    keys = {"bents.0.bearings": [free, pads], "bents.1.bearings": [pads, free], "bents.1.height": "6.5 m"}
    keys |= {"typical.abutment.longitudinal": "fixed", "deck.weight": "200 kN/m", "typical.bent.cap.weight": "500 kN"}
    found = estimate(checked(with_keys(example("drawn-girder"), keys)), "BHRC 170", "longitudinal")
    # Three cantilevers of 6.5 m under a rigid cap of 0.95 m, and half their weight with the cap's.
    rigidity = 0.043 * 2400**1.5 * 30**0.5 * 1e6 * math.pi * 1.2**4 / 64
    pier, top = 9 * rigidity / (7.45**3 - 0.95**3), 500e3 + 1.5 * 6.5 * math.pi * 0.36 * 23536
    share = 10e6 / (10e6 + pier)
    period = 2 * math.pi * math.sqrt((200e3 * 22 + 2 * top * share**2) / (9.80665 * 2 * pier * share))
    assert (found.method, found.rows[0].hand) == ("rigid_spans", pytest.approx(period, rel=0.005))
    assert not any(row.flagged for row in found.rows)


@pytest.mark.parametrize("name", ["drawn-girder", "complete"])
def test_simple_spans_agree_with_the_model_both_ways(name):
    estimates = checked(example(name)).estimates
    assert [(own.method, len(own.rows)) for own in estimates] == [("rigid_spans", 5)] * 2
    assert not any(row.flagged for own in estimates for row in own.rows)


def test_frames_with_a_hinge_get_an_estimate_though_the_energy_method_does_not_hold():
    data = example("two-frames")
    along = estimate(checked(data), "SDC 1.2", "longitudinal")
    assert along.method == "rigid_spans" and not any(row.flagged for row in along.rows)
    data["site"]["aashto"] = {"acceleration": "0.4 g", "soil_factor": 1}
    with pytest.raises(pierwise.InputError, match="not continuous"):
        pierwise.energy_method(bridge_of(data))
