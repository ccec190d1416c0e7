"""Properties of a whole check."""

import copy
import re

import pytest
from helpers import NAMES, Judge, by_key, checked, example
from hypothesis import given, settings
from hypothesis import strategies as st

from pierwise import InputError
from pierwise.rules.chain import default_backend

pytestmark = pytest.mark.usefixtures("briefly")

INCH, KIP = 0.0254, 4448.2216152605
# For each unit of the viaduct's file: other units, and how many of them it makes.
OTHER_UNITS = {
    "m": {"ft": 1 / 0.3048, "cm": 100},
    "mm": {"in": 0.001 / INCH, "m": 0.001},
    "MPa": {"ksi": 1e6 * INCH**2 / KIP, "kgf/cm2": 100 / 9.80665},
    "kN/m": {"kip/ft": 304.8 / KIP, "tonf/m": 1 / 9.80665},
    "m^4": {"in^4": INCH**-4, "cm4": 1e8},
    "m^2": {"ft^2": 0.3048**-2, "mm2": 1e6},
}


@st.composite
def bridges(draw):
    data = example("viaduct")
    count = draw(st.integers(2, 5))
    data["deck"]["spans"] = [f"{draw(st.integers(20, 45))} m" for _ in range(count)]
    common = data["bents"][0] | {"columns": draw(st.integers(1, 3)), "spacing": "4.5 m"}
    data["bents"] = [
        common
        | {
            "name": f"P{n}",
            "height": f"{draw(st.integers(6, 15))} m",
            "base": draw(st.sampled_from(["fixed", "pinned"])),
        }
        for n in range(count - 1)
    ]
    data["site"]["bhrc170"]["method"] = draw(st.sampled_from(["static", "modal"]))
    # Exactly on the limit of sdc12/3.8.3, which no conversion may move.
    data["sections"]["C180"]["hoops"]["spacing_outside_hinge"] = "220 mm"
    return data


def file_values(data, path=()):
    for key, item in data.items() if isinstance(data, dict) else enumerate(data):
        yield (*path, key), item
        if isinstance(item, dict | list) and key != "spectrum":
            yield from file_values(item, (*path, key))


def holder(data, path):
    for key in path[:-1]:
        data = data[key]
    return data


def assert_same(first, second):
    assert first.keys() == second.keys()
    for key, check in first.items():
        assert check.status == second[key].status, key
        assert (check.ratio or 0) == pytest.approx(second[key].ratio or 0, rel=1e-5), key


@settings(max_examples=6)
@given(bridges(), st.randoms(use_true_random=False))
def test_verdicts_are_the_same_in_any_units(data, random):
    other = copy.deepcopy(data)
    for path, item in file_values(data):
        if (match := re.fullmatch(r"([\d.]+) (\S+)", str(item))) and match[2] in OTHER_UNITS:
            name, factor = random.choice(list(OTHER_UNITS[match[2]].items()))
            holder(other, path)[path[-1]] = f"{float(match[1]) * factor!r} {name}"
    assert_same(by_key(checked(data)), by_key(checked(other)))


@settings(max_examples=6)
@given(bridges())
def test_mirroring_the_bridge_mirrors_the_result(data):
    mirror = copy.deepcopy(data)
    for items in (mirror["deck"]["spans"], mirror["bents"], mirror["abutments"]):
        items.reverse()
    results = checked(data), checked(mirror)
    assert_same(*({(r, *sorted(e.split(" and ")), d): c for (r, e, d), c in by_key(x).items()} for x in results))


def failing_viaduct():
    data = example("viaduct")
    data["site"]["bhrc170"]["method"] = "static"
    data["site"]["sdc12"]["spectrum"] = [[t, 3 * a] for t, a in data["site"]["sdc12"]["spectrum"]]
    data["materials"]["concrete"]["strength"] = "18 MPa"
    data["sections"]["C180"] |= {
        "bars": {"count": 24, "size": "#11"},
        "hoops": {"kind": "hoop", "size": "#4", "spacing": "320 mm"},
    }
    return data


FAILING = failing_viaduct()
REMOVABLE = [path for path, _ in file_values(FAILING) if isinstance(path[-1], str)]


@pytest.fixture(scope="module")
def failures():
    found = {key for key, check in by_key(checked(FAILING)).items() if check.status in ("fail", "advisory")}
    assert len({rule for rule, *_ in found}) > 12
    return found


@settings(max_examples=100)
@given(st.sets(st.sampled_from(REMOVABLE), min_size=1, max_size=2))
def test_removing_inputs_never_turns_a_failure_into_a_pass(failures, paths):
    data = copy.deepcopy(FAILING)
    for path in sorted(paths, key=len, reverse=True):
        del holder(data, path)[path[-1]]
    try:
        after = by_key(checked(data))
    except InputError as error:
        assert all(problem.remedy for problem in error.problems)
    else:
        assert {after[key].status for key in failures} <= {"fail", "advisory", "undetermined"}


@pytest.mark.skipif(default_backend() != "durable-rules", reason="durable-rules is not installed here")
@settings(max_examples=4)
@given(bridges())
def test_both_back_ends_give_one_result(data):
    theirs, ours = checked(data), checked(data, "built-in")
    assert (theirs.chaining, ours.chaining) == ("durable-rules", "built-in")
    assert theirs.model_dump(exclude={"chaining"}) == ours.model_dump(exclude={"chaining"})


@pytest.mark.parametrize("name", NAMES)
def test_every_number_leads_back_to_a_line_or_a_stated_default(name):
    result = checked(example(name))
    for check in result.checks:
        assert all(step.formula or result.lookup(step.source) for step in check.steps if step.value is not None)
    for key, record in (result.values | result.facts).items():
        origin = record.origin
        assert all(result.lookup(source) for source in (*origin.inputs, *(s.source for s in origin.steps if s.source)))
        assert origin.line or origin.kind == "default" or origin.steps or origin.inputs or key.endswith(".along"), key
        assert origin.kind != "input" or (origin.file, origin.line > 0) == ("bridge.yaml", True)


def test_a_long_frame_is_pushed_alike_by_sparse_and_by_dense_matrices(monkeypatch):
    def pushed():
        judge = Judge(example("two-frames"))
        names = ("delta_Y", "delta_C", "plastic_shear")
        return [judge.fact(f"frame.{name}", f"frame {n}", "longitudinal") for name in names for n in (1, 2)]

    dense = pushed()
    monkeypatch.setattr("pierwise.engine.analysis.frames.influence._MOST_DENSE_HINGES", 0)
    assert dense != pushed() == pytest.approx(dense, rel=1e-7)


def test_ritz_vectors_give_the_response_of_all_the_modes_of_a_long_bridge(monkeypatch):
    data = example("overcrossing") | {"codes": ["sdc12", "bhrc170"]}
    data["site"]["bhrc170"] = {"zone": 1, "ground": "II", "importance": "high", "method": "modal"}
    data["deck"] |= {"spans": [f"{126 + 7 * (n * 5 % 7)} ft" for n in range(14)], "radius": "900 m"}
    uneven = ({"name": f"P{n}", "height": f"{20 + n * 17 % 45} ft", "skew": "25 deg"} for n in range(13))
    data["bents"] = [data["bents"][0] | own for own in uneven]
    data["abutments"][0] |= {"longitudinal": "fixed", "transverse": "fixed"}
    reduced = checked(data)
    monkeypatch.setattr("pierwise.engine.analysis.dynamics.modal._LEAST_VECTORS", 10**6)
    whole = checked(data)
    assert reduced.values != whole.values
    assert reduced.values["sdc12.transverse.mass_share"].value > 0.99
    for name, found in whole.values.items():
        if name.endswith((".T", ".delta_D", ".V_elastic", ".column_moment", ".V_base")):
            assert reduced.values[name].value == pytest.approx(found.value, rel=0.002), name


def test_mass_held_by_the_supports_does_not_count_against_ritz_vectors():
    data = example("overcrossing")
    data["deck"] |= {"spans": ["40 m", "40 m"], "width": "180 ft", "weight": "80 kip/ft"}
    data["bents"] = [data["bents"][0] | {"columns": 20, "spacing": "8 ft"}]
    data["abutments"] = [end | {"transverse": "fixed"} for end in data["abutments"]]
    assert checked(data).values["sdc12.transverse.mass_share"].value > 0.99
