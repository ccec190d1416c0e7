"""Inputs that cannot be true: the file opens, and what rests on them stays open. Rule examples try each limit."""

import pytest
from helpers import EXAMPLES, by_key, checked, checked_example, example, find, statuses, value, with_keys

import pierwise

pytestmark = pytest.mark.usefixtures("briefly")

# The rule that finds it: an example that passes, the slip, a check that it opens, and the other key that is named.
SLIPS = {
    "seats-on-cap": ("complete", {"bents.0.cap.width": "1.8 m"}, ("bhrc170/2-8-5", "B2 back"), "seat"),
    "effective-depth": ("complete", {"bents.0.cap.effective_depth": "1.5 m"}, ("bhrc170/A2-4-1", "B2"), "cap.depth"),
    "deck-weight": ("complete", {"deck.weight": "15 kN/m"}, ("bhrc170/2-7.interaction",), "deck.area"),
    "typed": (
        "complete",
        {"bents.0.cap.dead_shear": "130 kN"},
        ("bhrc170/A2-3.beam", "B2"),
        "dead_shear_drawn",
    ),
    "cap-weight": ("complete", {"bents.0.cap.weight": "70 kN"}, ("bhrc170/2-7.interaction", "B2"), "cap.width"),
    "tall-pads": ("complete", {"abutments.0.pads.thickness": "600 mm"}, ("bhrc170/2-7.shear",), "pads.length"),
    "concrete": ("complete", {"materials.concrete.strength": "300 MPa"}, ("bhrc170/2-7.shear",), ""),
    "cap-dead-moment": ("two-frames", {"bents.0.cap.dead_moment": "300 kip*ft"}, ("sdc12/4.3.2.2", "B2"), "spacing"),
    "cap-top-steel": ("two-frames", {"bents.0.cap.top_steel": "90 in^2"}, ("sdc12/4.3.2.2", "B2"), "Cap.top_steel"),
    "deck-depth": ("two-frames", {"sections.Box.depth": "7 ft"}, ("sdc12/4.3.2.sagging", "B2 back"), "deck.depth"),
    "rock-low": ("two-frames", {"site.sdc12.peak_rock_acceleration": "0.06 g"}, ("sdc12/7.2.2",), "spectrum"),
    "anchorage": ("two-frames", {"bents.0.anchorage": "8 ft"}, ("sdc12/8.2.1", "B2"), "deck.depth"),
    "grade-expected": (
        "two-frames",
        {"materials.rebar.expected_yield": "60 ksi"},
        ("sdc12/4.3.3", "B2 column 1"),
        "grade",
    ),
    "footing-weight": (
        "two-frames",
        {"bents.0.foundation.weight": "4000 kip"},
        ("sdc12/7.7.1.1.tension", "B2 column 1"),
        "foundation.depth",
    ),
    "shaft-size": ("curved", {"sections.Shaft.diameter": "1.9 m"}, ("sdc12/7.7.3.2", "B3 column 1"), "Oblong.width"),
}


def contradictions(result):
    return {note.contradiction.partition("contradiction.")[2] for note in result.notes if note.contradiction}


@pytest.mark.parametrize("name", SLIPS)
def test_a_slip_leaves_its_checks_open_and_names_both_keys(name):
    start, slip, where, other = SLIPS[name]
    result = checked(with_keys(example(start), slip))
    assert (result.exit_status, name in contradictions(result)) == (3, True)
    for check in (check for check in find(result, *where) if check.status != "not_applicable"):
        reasons = " ".join(check.reasons)
        assert (check.status, next(iter(slip)).rpartition(".")[2] in reasons, other in reasons) == (
            "undetermined",
            True,
            True,
        )


def test_a_contradiction_opens_nothing_that_does_not_rest_on_it():
    found = by_key(checked(with_keys(example("complete"), {"bents.0.cap.dead_shear": "130 kN"})))
    assert [key for key in found if found[key].status == "undetermined"] == [("bhrc170/A2-3.beam", "B2", None)]


def test_no_signature_closes_a_contradiction():
    signed = {"rule": "bhrc170/2-8-5", "element": "B2 back", "reason": "Seen", "approver": "The checker"}
    data = with_keys(example("complete"), {"bents.0.cap.width": "1.8 m", "exceptions": [signed | {"ratio": 9}]})
    data["answers"].append(signed | {"complies": True})
    assert statuses(checked(data), "bhrc170/2-8-5", "B2 back") == {"undetermined"}


@pytest.mark.parametrize("path", [*sorted(EXAMPLES.glob("*.yaml"))], ids=lambda path: path.stem)
def test_the_examples_can_be_built(path, monkeypatch):
    # Other tests share the result, and need it whole.
    monkeypatch.undo()
    assert contradictions(checked_example(path.stem)) == set()


def test_the_least_forces_in_a_hammerhead():
    """Of five bearings over 8.8 m, two lie outside each face of a column 1.2 m wide: by 1.6 m and by 3.8 m."""
    result = checked(with_keys(example("complete"), {"bents.0.columns": 1, "bents.0.spacing": None}))
    bearing = (150e3 * 20 + 700e3) / 5
    assert value(result, "B2.V_cap_least") == pytest.approx(2 * bearing, rel=0.001)
    assert value(result, "B2.M_cap_least") == pytest.approx((1.6 + 3.8) * bearing, rel=0.001)


@pytest.mark.parametrize(
    ("heading", "misnamed"),
    [
        ("Naghan Iran, 4/6/1977", False),
        ("Origin Time : 1356/01/17", False),
        ("Station 3, from the archive", False),
        ("Tabas Iran, 9/16/1978, Tabas, T", True),
        ("BORREGO MOUNTAIN 04/09/68 0230, EL CENTRO", True),
    ],
)
def test_a_record_whose_heading_is_that_of_another_earthquake(tmp_path, heading, misnamed):
    (tmp_path / "r.txt").write_text(f"{heading}\ndt = 0.02 in g\n0\n0.5\n-0.3\n0\n")
    site = {"site.bhrc170.method": "time_history", "site.bhrc170.records.naghan": str(tmp_path / "r.txt")}
    assert ("record-misnamed" in contradictions(checked(with_keys(example("river"), site)))) == misnamed


def test_a_contradiction_that_no_check_rests_on_still_keeps_the_bridge_open():
    slab = {"top_steel": "10 cm^2", "continuous_top_steel": "20 cm^2"}
    result = checked(with_keys(example("complete"), {"deck.flat_slab": slab}))
    (check,) = (check for check in result.checks if check.status == "undetermined")
    assert (check.rule, check.element) == ("models/contradiction.slab-steel", "bridge")
    assert "deck.flat_slab.continuous_top_steel" in check.reasons[0]
    for lang in ("en", "fa"):
        assert "deck.flat_slab.continuous_top_steel</code> = " in pierwise.html_report(result, lang)
