"""A bridge whose forces follow by statics alone, for hand calculations of its members.

Two simple spans of 20 m and 150 kN/m are fixed to one stiff column, and slide on their abutments. The period along
the bridge is about 0.2 s, so B = 2, and with A = 0.25 and I = 1 the seismic coefficient is 0.5 / R.
"""

import math

from helpers import with_keys

KN = 1e3
CONCRETE = 2400 * 9.80665
ALONG, ACROSS = "longitudinal", "transverse"

_LINE = {"longitudinal": "fixed", "transverse": "fixed", "seat": "0.9 m", "count": 4, "spread": "7.2 m"}
BRIDGE = {
    "format": 1,
    "name": "Determinate",
    "codes": ["bhrc170"],
    "site": {"bhrc170": {"zone": 2, "ground": "II", "importance": "medium", "method": "pendulum"}},
    "materials": {"concrete": {"strength": "25 MPa"}, "rebar": {"yield_strength": "400 MPa", "deformed": True}},
    "deck": {
        "spans": ["20 m", "20 m"],
        "width": "10 m",
        "depth": "1.5 m",
        "centroid_height": "1 m",
        "weight": "150 kN/m",
        "modulus": "27 GPa",
        "area": "5 m^2",
        "inertia_vertical": "1.2 m^4",
        "inertia_lateral": "42 m^4",
        "torsion_constant": "0.3 m^4",
    },
    "abutments": [_LINE | {"name": name, "longitudinal": "free"} for name in ("A1", "A3")],
    "bents": [
        {"name": "B2", "height": "4 m", "columns": 1, "section": "C", "base": "fixed", "top": "fixed"}
        | {"bearings": [_LINE, _LINE], "cap": {"depth": "1 m", "width": "2 m", "length": "8 m"}}
    ],
    "sections": {
        "C": {"shape": "circle", "diameter": "2 m", "cover": "50 mm", "bars": {"count": 48, "size": "32 mm"}}
        | {"hoops": {"kind": "spiral", "size": "16 mm", "spacing": "100 mm"}},
        "Pile": {"shape": "circle", "diameter": "0.8 m", "cover": "75 mm", "bars": {"count": 16, "size": "25 mm"}}
        | {"hoops": {"kind": "spiral", "size": "12 mm", "spacing": "150 mm"}},
    },
}

DECK, CAP, COLUMN = 6000 * KN, 8 * 2 * 1 * CONCRETE, math.pi * 4 * CONCRETE
# At the column's base: the dead load; and the shear and moment along the bridge for a coefficient of 1.
DEAD = DECK / 2 + CAP + COLUMN
SHEAR = DECK + CAP + COLUMN
MOMENT = DECK * 5 + CAP * 4.5 + COLUMN * 2
# The side of the square that stands for the column.
SIDE = math.sqrt(math.pi)


def bridge(keys=None):
    return with_keys(BRIDGE, keys or {})


def bar(millimetres):
    return math.pi * millimetres**2 / 4e6


def bending_resistance(steel, width, depth, strength=25e6):
    """Of a section whose steel yields, at 400 MPa and with a factor of 0.9."""
    tension = steel * 400e6
    return 0.9 * tension * (depth - tension / (2 * 0.85 * strength * width))
