"""Elastic analysis against OpenSeesPy, which takes only I_eff from the product."""

import math

import numpy as np
import pytest
from helpers import bridge_of, checked, example, value
from opensees_bridge import G, Model, ops

pytestmark = [pytest.mark.crosscheck, pytest.mark.usefixtures("briefly")]

PADS = {"count": 6, "length": "500 mm", "width": "500 mm", "thickness": "60 mm", "shear_modulus": "1 MPa"}
ON_PADS = {"longitudinal": "elastomeric", "transverse": "elastomeric", "pads": PADS}
SOIL = {"longitudinal": "300 MN/m", "transverse": "400 MN/m", "vertical": "3000 MN/m"}
SOIL |= {"rocking_longitudinal": "4000 MN*m/rad", "rocking_transverse": "8000 MN*m/rad"}
TWO = {"columns": 2, "spacing": "6 m"}
HINGE = {"name": "H", "span": 3, "distance": "34 m", "longitudinal": "5 MN/m", "transverse": "fixed"}
VARIANTS = {
    "two spans, three columns": ([35, 28], {"columns": 3, "spacing": "4 m"}, {}, {}),
    "five spans, one column": ([25, 40, 45, 38, 30], {}, {}, {}),
    "five spans, two pinned columns": ([25, 40, 45, 38, 30], TWO | {"base": "pinned"}, {}, {}),
    "one pinned column": ([30, 40, 30], {"base": "pinned"}, {}, {}),
    "pinned tops": ([30, 40, 30], TWO | {"top": "pinned"}, {}, {}),
    "skewed": ([30, 40, 30], TWO | {"skew": "30 deg"}, {}, {}),
    "curved": ([30, 40, 30], {}, {"radius": "250 m"}, {}),
    "foundation springs": ([30, 40, 30], TWO | {"foundation": {"springs": SOIL}}, {}, {}),
    "continuous on pads": ([30, 40, 30], TWO | {"bearings": ON_PADS, "cap": {"depth": "1.5 m"}}, {}, {}),
    "simple spans on pads": ([30, 40, 30], TWO | {"bearings": [ON_PADS, ON_PADS]}, {}, {}),
    "in-span hinge": ([32, 42, 42, 30], TWO, {}, {"hinges": [HINGE]}),
}


@pytest.mark.parametrize("name", VARIANTS)
def test_dead_loads_periods_and_displacements(name):
    spans, each_bent, deck, more = VARIANTS[name]
    data = example("viaduct") | more
    data["deck"] |= {"spans": [f"{span} m" for span in spans]} | deck
    heights = (9, 13, 11, 8)[: len(spans) - 1]
    data["bents"] = [
        data["bents"][0] | {"name": f"P{n}", "height": f"{h} m"} | each_bent for n, h in enumerate(heights)
    ]
    data["abutments"] = [end | {"skew": each_bent.get("skew", "0 deg")} for end in data["abutments"]]
    result, bridge = checked(data), bridge_of(data)
    directions = ("longitudinal", "transverse")

    gross = Model(bridge, 0.043e6 * 2400**1.5 * 30**0.5, lambda _: math.pi * 1.8**4 / 64, 1)
    assert [value(result, f"bhrc170.{d}.T") for d in directions] == pytest.approx(
        gross.spectrum_response()[0], rel=0.01
    )
    for bent, load in gross.dead_loads().items():
        assert value(result, f"{bent}.dead_load") == pytest.approx(load, rel=0.005)

    cracked = Model(bridge, 0.043e6 * 2400**1.5 * 39**0.5, lambda bent: value(result, f"sdc12.{bent.name}.I_eff"), 0.2)
    periods, moved = cracked.spectrum_response()
    assert [value(result, f"sdc12.{d}.T") for d in directions] == pytest.approx(periods, rel=0.01)
    model = "delta_D" if value(result, "frame_count") == 1 else "delta_tension"
    for bent, expected in list(moved.items())[2:]:
        assert [value(result, f"sdc12.{bent}.{d}.{model}") for d in directions] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize(("axis", "direction"), [(1, "longitudinal"), (2, "transverse")])
def test_time_history_peaks(tmp_path, axis, direction):
    ground = np.random.default_rng(7).normal(0, 0.2, 150) * np.hanning(150)
    (tmp_path / "r.txt").write_text("Acceleration in g, dt = 0.02\n" + "\n".join(map(str, ground)))
    data = example("viaduct") | {"codes": ["bhrc170"]}
    data["deck"]["spans"], data["bents"] = ["35 m", "28 m"], [data["bents"][2]]
    data["site"]["bhrc170"] |= {"method": "time_history", "records": {"others": str(tmp_path / "r.txt")}}
    result = checked(data)

    model = Model(bridge_of(data), 0.043e6 * 2400**1.5 * 30**0.5, lambda _: math.pi * 1.8**4 / 64, 1)
    ops.eigen(30), ops.modalDamping(0.05)
    ops.timeSeries("Path", 1, "-dt", 0.02, "-values", *ground, "-factor", G)
    ops.pattern("UniformExcitation", 1, axis, "-accel", 1)
    ops.wipeAnalysis(), ops.constraints("Plain"), ops.numberer("RCM"), ops.system("FullGeneral")
    ops.integrator("Newmark", 0.5, 0.25), ops.algorithm("Linear", "-factorOnce"), ops.analysis("Transient")
    peaks = np.zeros(6)
    for _ in range(1800):
        ops.analyze(1, 0.002), ops.reactions()
        peaks = np.maximum(peaks, np.abs(ops.nodeReaction(model.bases["B4"][0])))
    assert value(result, f"bhrc170.B4.{direction}.column_shear") == pytest.approx(peaks[axis - 1], rel=0.02)
    assert value(result, f"bhrc170.B4.{direction}.column_moment") == pytest.approx(peaks[5 - axis], rel=0.02)
