"""Small bridges for the response history, each with a few kinds of nonlinear part."""

from helpers import SHARED

RECORDS = SHARED / "data/records"
PAIRS = {
    "Tabas": ("RSN143_TABAS_TAB-L1.AT2", "RSN143_TABAS_TAB-T1.AT2"),
    "Manjil": ("RSN1633_MANJIL_ABBAR--L.AT2", "RSN1633_MANJIL_ABBAR--T.AT2"),
}
PADS = {
    "count": 5,
    "length": "400 mm",
    "width": "500 mm",
    "thickness": "70 mm",
    "shear_modulus": "1 MPa",
    "surface": "concrete",
}
ON_PADS = {"longitudinal": "elastomeric", "transverse": "elastomeric", "pads": PADS}
PENDULUMS = {
    "longitudinal": "friction_pendulum",
    "transverse": "friction_pendulum",
    "isolators": {"radius": "2.2 m", "friction": 0.07},
}
LEAD_RUBBER = {
    "longitudinal": "lead_rubber",
    "transverse": "lead_rubber",
    "isolators": {"count": 2, "strength": "260 kN", "stiffness": "2.4 MN/m"},
}
FILL = {"width": "12 m", "height": "2.2 m", "gap": "40 mm", "soil": "dense_sand"}
SLIDING = {"longitudinal": "free", "transverse": "60 MN/m"}


def bridge(end, bent, spans=("26 m", "32 m"), **study):
    deck = {
        "spans": list(spans),
        "width": "12 m",
        "centroid_height": "1 m",
        "weight": "170 kN/m",
        "modulus": "28000 MPa",
    }
    deck |= {"area": "6 m^2", "inertia_vertical": "2.4 m^4", "inertia_lateral": "62 m^4", "torsion_constant": "5 m^4"}
    pier = {"columns": 2, "spacing": "6 m", "section": "C", "base": "fixed", "top": "fixed"}
    section = {"shape": "circle", "diameter": "4 ft", "cover": "2 in", "bars": {"count": 24, "size": "#11"}}
    return {
        "format": 1,
        "name": "Shaken",
        "codes": ["bhrc170"],
        "site": {"bhrc170": {"zone": 1, "ground": "II", "importance": "high", "method": "modal"}},
        "materials": {"concrete": {"strength": "4 ksi", "density": "2400 kg/m^3"}, "rebar": {"grade": "A706"}},
        "deck": deck,
        "abutments": [end | {"name": name} for name in ("A1", "A9")],
        "bents": [pier | {"name": f"B{n + 2}", "height": f"{8 + n} m"} | bent for n in range(len(spans) - 1)],
        "sections": {"C": section | {"hoops": {"kind": "hoop", "size": "#6", "spacing": "4 in"}}},
        "history": {"columns": "elastic", "records": []} | study,
    }


BRIDGES = {
    "backfill and gaps": bridge(SLIDING | {"longitudinal": "shamsabadi", "backfill": FILL}, {"height": "10 m"}),
    "sliding pads and pounding": bridge(ON_PADS | {"gap": "70 mm"}, {"bearings": ON_PADS}),
    "isolated": bridge(PENDULUMS, {"bearings": LEAD_RUBBER}),
    "yielding columns": bridge(SLIDING, {}, ("26 m", "32 m", "26 m"), columns="yielding"),
}


def under(data, *records):
    """Each record is the files of its two components."""
    named = [dict(zip(("longitudinal", "transverse"), map(str, files), strict=False)) for files in records]
    return data | {"history": data["history"] | {"records": named}}


def written(path, step, accelerations):
    path.write_text("\n".join([f"Acceleration in m/s2, dt = {step} s", *map(str, accelerations), ""]))
    return str(path)
