"""Bents as frames, against OpenSeesPy. No result of the product enters its models."""

import numpy as np
import pytest
import yaml
from helpers import bridge_of, checked, example, value, with_keys
from opensees_bents import Elastic, FibreBent, X, Z, rectangle

pytestmark = [pytest.mark.crosscheck, pytest.mark.usefixtures("briefly")]

HELD = {"longitudinal": "fixed", "transverse": "fixed", "seat": "0.8 m", "count": 5, "spread": "9.6 m"}
SLIDING = HELD | {"longitudinal": "free"}
PADS = {"count": 5, "length": "300 mm", "width": "400 mm", "thickness": "55 mm", "shear_modulus": "1 MPa"}
ON_PADS = HELD | {"longitudinal": "elastomeric", "transverse": "elastomeric", "pads": PADS}


def round_column(diameter, bars):
    return {
        "shape": "circle",
        "diameter": diameter,
        "cover": "50 mm",
        "bars": {"count": bars, "size": "#11"},
        "hoops": {"kind": "hoop", "size": "#7", "spacing": "125 mm"},
    }


# Two spans, continuous over the bearings of a three-column bent with a drop cap.
BRIDGE = {
    "format": 1,
    "name": "Two spans",
    "codes": ["bhrc170"],
    "site": example("viaduct")["site"],
    "materials": {"concrete": {"strength": "28 MPa", "density": "2400 kg/m^3"}, "rebar": {"grade": "A706"}},
    "deck": {
        "spans": ["28 m", "28 m"],
        "width": "12 m",
        "depth": "1.6 m",
        "centroid_height": "1.1 m",
        "weight": "165 kN/m",
        "modulus": "27 GPa",
        "area": "5.6 m^2",
        "inertia_vertical": "1.5 m^4",
        "inertia_lateral": "66 m^4",
        "torsion_constant": "0.25 m^4",
    },
    "abutments": [ON_PADS | {"name": "A1"}, ON_PADS | {"name": "A3"}],
    "bents": [
        {"name": "B2", "height": "7 m", "columns": 3, "spacing": "4.2 m", "section": "C120"}
        | {"base": "fixed", "top": "fixed", "bearings": [HELD]}
        | {"cap": {"depth": "1.2 m", "width": "1.6 m", "length": "11.5 m", "weight": "520 kN"}}
    ],
    "sections": {
        "C100": round_column("1 m", 14),
        "C120": round_column("1.2 m", 18),
        "C150": round_column("1.5 m", 24),
        "C200": round_column("2 m", 40),
        "Rectangle": {"shape": "rectangle", "width": "2.4 m", "depth": "1.4 m", "cover": "50 mm"}
        | {"bars": {"per_width": 13, "per_depth": 7, "size": "#11"}}
        | {"hoops": {"kind": "tie", "size": "#5", "spacing": "100 mm", "legs_longitudinal": 7, "legs_transverse": 4}},
    },
}


def bridge_with(bent, others=None):
    """The bridge with these keys of its bent changed, and any other keys."""
    return with_keys(BRIDGE, {f"bents.0.{key}": new for key, new in bent.items()} | (others or {}))


WIDE_DECK = {"deck.width": "22 m", "deck.weight": "300 kN/m", "deck.inertia_lateral": "400 m^4"}
WIDE_BOX = {
    "deck.spans": ["40 m", "40 m"],
    "deck.width": "29 m",
    "deck.depth": "1.75 m",
    "deck.centroid_height": "1 m",
    "deck.weight": "415 kN/m",
    "deck.area": "14.6 m^2",
    "deck.inertia_vertical": "7 m^4",
    "deck.inertia_lateral": "940 m^4",
    "deck.torsion_constant": "22 m^4",
}
INTEGRAL = {"columns": 6, "spacing": "4.9 m", "section": "C150", "bearings": None}
INTEGRAL |= {"cap": {"width": "2.1 m", "length": "29 m"}}
PUSHED = {
    "three columns": bridge_with({}),
    "four columns": bridge_with({"columns": 4, "spacing": "3.2 m", "section": "C100", "height": "6 m"}),
    "four pinned columns": bridge_with({"columns": 4, "spacing": "3.2 m", "base": "pinned"}),
    "six columns": bridge_with(
        {"columns": 6, "spacing": "3.8 m", "bearings": [HELD | {"count": 9, "spread": "20 m"}]}
        | {"cap": {"depth": "1.3 m", "width": "1.6 m", "length": "22 m", "weight": "1080 kN"}},
        WIDE_DECK,
    ),
    "six columns, integral cap": bridge_with(INTEGRAL, WIDE_BOX),
    "three columns, integral cap": bridge_with(
        INTEGRAL | {"columns": 3, "spacing": "4.2 m", "cap": {"width": "2.1 m", "length": "12 m"}}
    ),
}
OUTER = [0, -1]


@pytest.fixture
def no_overstrength(tmp_path):
    """A criteria file under which the overstrength forces are those at the plastic moment."""
    amendment = {"id": "sdc12/4.3.1", "reason": "To compare forces at Mp", "let": {"overstrength": 1}}
    (path := tmp_path / "criteria.yaml").write_text(yaml.safe_dump({"format": 1, "amend": [amendment]}))
    return str(path)


@pytest.mark.parametrize("name", PUSHED)
def test_strength_and_capacity_under_a_flexible_cap(name):
    data = PUSHED[name] | {"codes": ["sdc12"]}
    want, result = FibreBent(bridge_of(data)).to_failure(), checked(data)
    shear, capacity = (value(result, f"sdc12.B2.transverse.{key}") for key in ("plastic_shear", "delta_C"))
    assert shear == pytest.approx(want.plastic_shear, rel=0.05)
    assert capacity == pytest.approx(want.capacity, rel=0.10)
    assert shear < want.last_shear and capacity < want.last_displacement


def outer_compressions(data, criteria):
    """The product's, at the tops of the first and the last column."""
    result, last = checked(data | {"criteria": criteria}), data["bents"][0]["columns"]
    return np.array([value(result, f"sdc12.B2 column {n}.transverse.Pc") for n in (1, last)])


@pytest.mark.parametrize("name", PUSHED)
def test_overturning_at_the_mechanism(name, no_overstrength):
    """Fibre hinges also lengthen, which relieves the outer columns. The product's do not, which is safer."""
    data = PUSHED[name] | {"codes": ["sdc12"]}
    bent = FibreBent(bridge_of(data))
    fibres, mechanism = bent.to_failure(), bent.at_mechanism()
    found = outer_compressions(data, no_overstrength) - fibres.dead[OUTER]
    assert found == pytest.approx((mechanism - fibres.dead)[OUTER], rel=0.10)
    assert (found / fibres.overturning[OUTER]).min() > 0.9


SQUAT = {"columns": 1, "spacing": None, "height": "3.5 m", "bearings": None, "cap": None}
IN_SHEAR = {"modelling.shear_deformation": True, "deck.torsion_constant": "8 m^4"}
TIE_BEAMS = [{"level": level, "depth": "1 m", "width": "0.8 m"} for level in ("5 m", "10.5 m")]
OFFSET = {"bearings": [SLIDING | {"offset": "0.5 m"}, HELD | {"offset": "0.7 m"}]}
OFFSET |= {"cap.width": "2.2 m", "cap.weight": "715 kN"}
LINK_SLAB = {"length": "2 m", "thickness": "0.2 m", "bars": "16 mm @ 150 mm"}
UNEQUAL_SPANS = {"deck.spans": ["18 m", "34 m"]}
FRAMES = {
    "uneven columns": bridge_with(
        {"columns": 4, "spacing": ["2.4 m", "4.6 m", "3 m"], "section": ["C100", "C150", "C120", "Rectangle"]}
        | {"cap.length": "12.5 m", "cap.weight": "565 kN"}
    ),
    "one tie beam": bridge_with({"height": "11 m", "tie_beams": TIE_BEAMS[:1]}),
    "two tie beams": bridge_with({"height": "16 m", "columns": 2, "spacing": "6.5 m", "tie_beams": TIE_BEAMS}),
    "squat round column": bridge_with(SQUAT | {"section": "C200"}, IN_SHEAR),
    "squat rectangular column": bridge_with(SQUAT | {"section": "Rectangle"}, IN_SHEAR),
    "offset bearings": bridge_with(OFFSET, UNEQUAL_SPANS),
    "link slab": bridge_with({"bearings": [ON_PADS, HELD], "link_slab": LINK_SLAB}, UNEQUAL_SPANS),
}


def from_opensees(data):
    """By the names of the product's values."""
    bridge = bridge_of(data)
    bent, model = bridge.bents[0], Elastic(bridge).whole()
    want = dict(zip(("bhrc170.longitudinal.T", "bhrc170.transverse.T"), model.periods(), strict=True))
    want["B2.dead_load"] = model.dead_loads()["B2"]
    if isinstance(bent.section, tuple):
        # Each section has its own dead load, and the first keeps the name of the bent.
        names = ["B2", *(f"B2 {section}" for section in bent.section[1:])]
        want |= {f"{name}.dead_load": force for name, force in zip(names, model.base_forces(bent), strict=True)}
    if bent.cap:
        want |= {f"B2.cap_dead_{key}": force for key, force in model.cap_forces(bent).items()}
    return want | {"bhrc170.B2.transverse.stiffness": Elastic(bridge).stiffness_across(bent)}


@pytest.mark.parametrize("name", FRAMES)
def test_periods_stiffness_and_dead_load(name):
    want, result = from_opensees(FRAMES[name]), checked(FRAMES[name])
    assert {key: value(result, key) for key in want} == pytest.approx(want, rel=0.02)


def test_offset_bearings_bend_the_columns_under_dead_load():
    """The bent leans toward the heavier reaction, and the pads of the far abutment hold it back."""
    bridge = bridge_of(data := FRAMES["offset bearings"])
    model = Elastic(bridge).whole()
    model.dead_loads()
    assert value(checked(data), "B2.dead_shear") == pytest.approx(model.base_shear(bridge.bents[0]), rel=0.02)


class Integral(Elastic):
    def abutment(self, end, station):
        """A stem from a fixed footing up to the soffit, with shear deformation on 5/6 of its area."""
        soffit, height = station * X - self.rise * Z, end.wall.height - self.bridge.deck.depth
        shape = rectangle(self.bridge.deck.width, end.wall.thickness)
        nodes = self.upright(soffit - height * Z, np.linspace(0, height, 5), shape, shear_share=5 / 6)
        return self.arm(nodes[height], self.rise * Z)


def test_integral_abutments():
    end = {"type": "diaphragm", "longitudinal": "fixed", "transverse": "fixed"}
    end |= {"wall": {"height": "6.6 m", "thickness": "0.9 m", "bars": "25 mm @ 150 mm"}}
    data = bridge_with({}, {"abutments": [end | {"name": "A1"}, end | {"name": "A3"}]})
    model = Integral(bridge_of(data)).whole()
    want = dict(zip(("bhrc170.longitudinal.T", "bhrc170.transverse.T"), model.periods(), strict=True))
    want["B2.dead_load"] = model.dead_loads()["B2"]
    result = checked(data)
    assert {key: value(result, key) for key in want} == pytest.approx(want, rel=0.02)
