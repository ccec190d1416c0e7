"""Other bridges, against OpenSeesPy. The model here shares only the parsed file and I_eff with the product."""

import itertools
import math

import numpy as np
import pytest
from helpers import bridge_of, checked, example, value

try:
    import openseespy.opensees as ops
except (ImportError, RuntimeError):
    pytest.skip("OpenSeesPy is not installed: see docs/development.md", allow_module_level=True)

G, STIFF, Z = 9.80665, 1e14, np.array([0.0, 0, 1])


class Model:
    def __init__(self, bridge, modulus, inertia, torsion_share):
        ops.wipe()
        ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tags, self.masses, self.deck_beams = itertools.count(1), {}, []
        self.bridge, self.bases, self.over, self.column_nodes = bridge, {}, {}, []
        self.stations = np.cumsum([0, *bridge.deck.spans])
        stops = []
        for end, station in zip(bridge.abutments, self.stations[[0, -1]], strict=True):
            node = self.bearing(self.fixed(self.at(station)), end, self.axes(station, end.skew))
            stops.append((station, node, node))
        for bent, station in zip(bridge.bents, self.stations[1:], strict=False):
            stops.append((station, *self.bent(bent, station, modulus, inertia(bent), torsion_share)))
        for hinge in bridge.hinges:
            station = self.stations[hinge.span - 1] + hinge.distance
            left = self.node(self.at(station))
            stops.append((station, left, self.bearing(left, hinge, self.axes(station, hinge.skew))))
        for start, end in itertools.pairwise(sorted(stops)):
            self.deck(start, end)
        for node, mass in self.masses.items():
            ops.mass(node, *mass)
        ops.constraints("Plain"), ops.numberer("RCM"), ops.system("BandGeneral")

    def heading(self, station):
        return (station - self.stations[-1] / 2) / (self.bridge.deck.radius or math.inf)

    def at(self, station):
        radius, angle = self.bridge.deck.radius, self.heading(station)
        return np.array([radius * math.sin(angle), -radius * math.cos(angle), 0] if radius else [station, 0, 0.0])

    def axes(self, station, skew=0.0):
        angle = self.heading(station) + skew
        return np.array([[math.cos(angle), math.sin(angle), 0], [-math.sin(angle), math.cos(angle), 0]])

    def node(self, xyz):
        ops.node(tag := next(self.tags), *map(float, xyz))
        return tag

    def fixed(self, xyz):
        ops.fix(tag := self.node(xyz), *[1] * 6)
        return tag

    def springs(self, near, stiffness, axes):
        far, used = self.node(ops.nodeCoord(near)), {n + 1: next(self.tags) for n, k in enumerate(stiffness) if k}
        for direction, tag in used.items():
            ops.uniaxialMaterial("Elastic", tag, float(stiffness[direction - 1]))
        ops.element(
            "zeroLength", next(self.tags), near, far, "-mat", *used.values(), "-dir", *used, "-orient", *axes.ravel()
        )
        return far

    def bearing(self, near, line, axes):
        pads = (
            line.pads
            and line.pads.count * line.pads.shear_modulus * line.pads.length * line.pads.width / line.pads.thickness
        )
        k = [
            r.stiffness or {"free": 0, "fixed": STIFF, "elastomeric": pads}[r.kind]
            for r in (line.longitudinal, line.transverse)
        ]
        return self.springs(near, [*k, STIFF, STIFF, 0, 0], axes)

    def beam(self, a, b, area, modulus, torsion, iy, iz):
        upright = abs(ops.nodeCoord(a, 3) - ops.nodeCoord(b, 3)) > 1e-9
        ops.geomTransf("Linear", tag := next(self.tags), *((1.0, 0.0, 0.0) if upright else Z))
        ops.element("elasticBeamColumn", tag, a, b, area, modulus, modulus / 2.4, torsion, iy, iz, tag)
        return tag

    def arm(self, start, by):
        if not np.any(by):
            return start
        end = self.node(np.array(ops.nodeCoord(start)) + by)
        self.beam(start, end, 1.0, STIFF * 10, 1.0, 1.0, 1.0)
        return end

    def lump(self, node, mass, roll=0.0):
        self.masses[node] = self.masses.get(node, 0) + np.array([mass, mass, mass, roll, 0, 0])

    def bent(self, bent, station, modulus, inertia, torsion_share):
        axes, rise = self.axes(station, bent.skew), self.bridge.deck.centroid_height * Z
        cap, d = self.node(self.at(station) - rise), self.bridge.sections[bent.section].diameter
        under, area = self.arm(cap, -(bent.cap.depth if bent.cap else 0) * Z), math.pi * d**2 / 4
        for n in range(bent.columns):
            top = self.arm(under, (n - (bent.columns - 1) / 2) * (bent.spacing or 0) * axes[1])
            foot = np.array(ops.nodeCoord(top)) - bent.height * Z
            held, k = self.fixed(foot), [STIFF] * 6
            if springs := bent.foundation and bent.foundation.springs:
                k[:5] = (
                    springs.longitudinal,
                    springs.transverse,
                    springs.vertical,
                    springs.rocking_transverse,
                    springs.rocking_longitudinal,
                )
            k[3:5] = k[3:5] if bent.base == "fixed" else (0, 0)
            top = top if bent.top == "fixed" else self.springs(top, [STIFF] * 3 + [0, 0, STIFF], axes)
            nodes = [
                self.springs(held, k, axes),
                *(self.node(foot + bent.height * i / 5 * Z) for i in range(1, 5)),
                top,
            ]
            for a, b in itertools.pairwise(nodes):
                self.beam(a, b, area, modulus, torsion_share * math.pi * d**4 / 32, inertia, inertia)
                for node in (a, b):
                    self.lump(node, 2400 * area * bent.height / 10)
                    self.column_nodes.append((node, 2400 * G * area * bent.height / 10))
            self.bases.setdefault(bent.name, []).append(held)
        sides = [self.arm(self.bearing(cap, line, axes), rise) for line in bent.bearings] or [self.arm(cap, rise)]
        self.over[bent.name] = sides[0], axes
        return sides[0], sides[-1]

    def deck(self, start, end):
        deck, stations = self.bridge.deck, np.linspace(start[0], end[0], 11)
        nodes = [start[2], *(self.node(self.at(s)) for s in stations[1:-1]), end[1]]
        for a, b in itertools.pairwise(nodes):
            properties = deck.area, deck.modulus, deck.torsion_constant, deck.inertia_vertical, deck.inertia_lateral
            self.deck_beams.append(self.beam(a, b, *properties))
            mass = deck.weight * (stations[1] - stations[0]) / 2 / G
            for node in (a, b):
                self.lump(node, mass, mass * deck.width**2 / 12)

    def dead_loads(self):
        ops.timeSeries("Constant", 1), ops.pattern("Plain", 1, 1)
        ops.eleLoad("-ele", *self.deck_beams, "-type", "-beamUniform", 0.0, -self.bridge.deck.weight)
        for node, weight in self.column_nodes:
            ops.load(node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0)
        (
            ops.integrator("LoadControl", 1.0),
            ops.algorithm("Linear"),
            ops.analysis("Static"),
            ops.analyze(1),
            ops.reactions(),
        )
        return {name: np.mean([ops.nodeReaction(n, 3) for n in nodes]) for name, nodes in self.bases.items()}

    def spectrum_response(self, count=30):
        """The dominant period in each direction, and each bent's displacements by CQC and 100/30."""
        omega = np.sqrt(ops.eigen(count))
        mass = np.array(list(self.masses.values()))
        shapes = np.array([[ops.nodeEigenvector(node, m + 1) for node in self.masses] for m in range(count)])
        drive, norm = (shapes * mass).sum(axis=1)[:, :2], (shapes**2 * mass).sum(axis=(1, 2))[:, None]
        spectral = np.interp(2 * np.pi / omega, *np.array(self.bridge.site.sdc12.spectrum).T) / omega**2
        r = omega[:, None] / omega
        rho = 0.02 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 0.01 * r * (1 + r) ** 2)
        moved = {}
        for name, (node, axes) in self.over.items():
            local = np.array([ops.nodeEigenvector(node, m + 1)[:3] for m in range(count)]) @ axes.T
            modal = local[:, :, None] * (drive / norm * spectral[:, None])[:, None, :]
            x, y = np.sqrt(np.einsum("mij,mn,nij->ji", modal, rho, modal))
            moved[name] = np.maximum(x + 0.3 * y, y + 0.3 * x)
        return 2 * np.pi / omega[(drive**2 / norm).argmax(axis=0)], moved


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
    for bent, expected in moved.items() if value(result, "frame_count") == 1 else ():
        assert [value(result, f"sdc12.{bent}.{d}.delta_D") for d in directions] == pytest.approx(expected, rel=0.01)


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
