"""The example bridges, against reference values from OpenSees and strip integration, and verdicts worked by hand."""

import json

import pytest
from helpers import NAMES, ROOT, checked, example, find, statuses, value

import pierwise


@pytest.mark.parametrize("name", NAMES)
def test_reference_values(name):
    result = checked(example(name))
    for key, want in json.loads((ROOT / "tests/reference" / f"{name}.expected.json").read_text()).items():
        assert result.values[key].value == pytest.approx(want["value"], rel=want["tolerance"]), key
        assert result.values[key].unit == want["unit"]


@pytest.mark.parametrize("file", sorted((ROOT / "tests/reference/frames").glob("*.yaml")), ids=lambda file: file.stem)
def test_reference_values_of_bents_with_caps_and_bearings(file):
    """`above` is a wider tolerance on the safe side."""
    values = pierwise.check(file).values
    for key, want in json.loads(file.with_suffix(".expected.json").read_text()).items():
        assert -want["tolerance"] <= values[key].value / want["value"] - 1 <= want.get("above", want["tolerance"]), key


def test_river_is_regular_and_its_seats_are_short():
    result = checked(example("river"))
    assert value(result, "bhrc170.regular") is True
    for seat in find(result, "bhrc170/2-8-5"):
        assert (seat.status, seat.demand) == ("fail", pytest.approx(5.32))
        assert (seat.other_reading.status, seat.other_reading.demand) == ("pass", pytest.approx(1.072))
    assert statuses(result, "bhrc170/A2-5-3") == statuses(result, "bhrc170/2-3-2") == {"pass"}


def test_the_file_chooses_the_other_reading():
    seat = find(checked(example("river") | {"readings": {"bhrc170/2-8-5": "alternative"}}), "bhrc170/2-8-5")[0]
    assert (seat.status, seat.other_reading.status, seat.demand) == ("pass", "fail", pytest.approx(1.072))


def test_river_ties_at_210_mm_fail():
    data = example("river")
    data["sections"]["C120"]["hoops"]["spacing"] = "210 mm"
    check = find(checked(data), "bhrc170/A2-5-3.end-spacing")[0]
    assert (check.status, check.capacity) == ("fail", pytest.approx(8 * 0.0254))


def test_viaduct_is_irregular():
    data = example("viaduct")
    result = checked(data)
    assert value(result, "bhrc170.regular") is False
    assert statuses(result, "bhrc170/2-3-3") == {"pass"}
    assert statuses(result, "sdc12/7.1.1.frame") == statuses(result, "sdc12/7.1.1.adjacent") == {"advisory"}
    data["site"]["bhrc170"]["method"] = "static"
    assert statuses(checked(data), "bhrc170/2-3-3") == {"fail"}


@pytest.mark.parametrize(("height", "regular"), [("8.61 m", True), ("8.62 m", False)])
def test_regularity_turns_at_the_cube_root_of_1_25(height, regular):
    data = example("river")
    data["bents"][1]["height"] = height
    assert value(checked(data), "bhrc170.regular") is regular


def test_overcrossing_p_delta():
    data = example("overcrossing")
    (check,) = find(checked(data), "sdc12/4.2", "B2", "transverse")
    assert (check.status, check.ratio) == ("pass", pytest.approx(0.78, abs=0.01))
    site = data["site"]["sdc12"]
    site["spectrum"] = [[period, 1.5 * ordinate] for period, ordinate in site["spectrum"]]
    assert statuses(checked(data), "sdc12/4.2", "B2", "transverse") == {"fail"}


def test_ground_in_doubt_takes_the_worse():
    data = example("river")
    data["site"]["bhrc170"]["ground"] = ["IV", "II"]
    assert value(checked(data), "bhrc170.T0") == 0.7


def test_seats_at_joints_have_their_own_length_and_height():
    data = example("viaduct") | {"codes": ["bhrc170"]}
    line = {"longitudinal": "free", "transverse": "fixed", "seat": "1 m"}
    data["bents"][0]["bearings"] = [line | {"longitudinal": "fixed"}, line]
    data["hinges"] = [line | {"name": "H", "span": 3, "distance": "34 m"}]
    seats = {check.element: check.demand for check in find(checked(data), "bhrc170/2-8-5")}
    lengths_and_heights = {"A1": (32, 8), "B2 ahead": (76, 8), "H": (76, 12), "A5": (38, 10)}
    expected = {name: pytest.approx(0.6 + 0.05 * x + 0.1 * h) for name, (x, h) in lengths_and_heights.items()}
    assert seats == expected | {"B2 back": None}


def test_spans_that_sway_apart_each_take_their_own_inertia():
    data = example("river")
    data["deck"]["spans"] = ["24 m"] * 3
    fixed, free = ({"longitudinal": kind, "transverse": "fixed"} for kind in ("fixed", "free"))
    data["abutments"][1]["longitudinal"] = "fixed"
    for bent, height in zip(data["bents"], ("3 m", "12 m"), strict=True):
        bent |= {"height": height, "bearings": [fixed, free]}
    # The short pier is on the plateau: C = 0.35 × 2 × 1.2 / 4, on a third of a span and on its own weight.
    expected = 0.21 * (210e3 * 24 / 3 + 1.131 * 3 * 2400 * 9.80665)
    assert value(checked(data), "bhrc170.B2.longitudinal.column_shear") == pytest.approx(expected, rel=0.01)
