"""OpenSeesPy scripts for overcrossing.yaml, written to be quick. They share no analysis code with the product."""

import itertools
import math

import numpy as np
from failed_runs import RunFailed, finite
from opensees_bridge import G, Model, ops
from opensees_sections import ES, FUE, FYE, INCH, KSI, Plane, bar, load_then_push, mander, step


class Column:
    """The 6 ft column. `mesh` is a count of strips, or of (rings, sectors) for the usual circular patches."""

    def __init__(self, mesh, scale=1.0):
        self.mesh, self.scale, self.fce, self.face = mesh, scale, 5.2 * KSI, 36 * INCH
        self.modulus, self.area = 0.043e6 * 2400**1.5 * (self.fce / 1e6) ** 0.5, math.pi * self.face**2
        self.ab, self.hardening, self.peak, self.rupture = bar(1.693 * INCH)
        self.edge, self.reach = 33.5 * INCH, (33 - 1.693 / 2) * INCH
        ratio = 2 * 0.79 * INCH**2 / (self.edge * 5 * INCH)
        pressure = (1 - 4 / 134) ** 2 / (1 - 26 * self.ab / (math.pi * self.edge**2)) * ratio * FYE / 2 / self.fce
        self.fcc = self.fce * (2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254)
        self.crushing = 0.004 + 1.4 * ratio * FYE * 0.09 / self.fcc
        self.core_peak = 0.002 * (5 * self.fcc / self.fce - 4)

    def cover_law(self):
        """Strains and stresses, with compression negative."""
        e = np.linspace(0.004, 0, 17)
        return np.array([-1, -0.005, *-e, 1]), np.array([0, 0, *-mander(e, self.fce, 0.002, self.modulus), 0])

    def bar_law(self):
        e = np.linspace(self.hardening, self.peak, 14)
        f = FUE + 1 - (FUE - FYE) * ((self.peak - e) / (self.peak - self.hardening)) ** 2
        return np.array([FYE / ES, *e]), np.array([FYE, *f])

    def define(self, tag):
        k, cover, core, steel = self.scale, *range(10 * tag + 1, 10 * tag + 4)
        e, f = self.cover_law()
        ops.uniaxialMaterial("ElasticMultiLinear", cover, 0.0, "-strain", *e, "-stress", *k * f)
        ops.uniaxialMaterial("Concrete04", core, -k * self.fcc, -self.core_peak, -1.0, k * self.modulus)
        e, f = self.bar_law()
        ops.uniaxialMaterial("MultiLinear", steel, *np.column_stack((e, k * f)).ravel())
        ops.section("Fiber", tag, "-noCentroid")
        if isinstance(self.mesh, tuple):
            rings, sectors = self.mesh
            ops.patch("circ", core, sectors, rings, 0.0, 0.0, 0.0, self.edge, 0.0, 360.0)
            ops.patch("circ", cover, sectors, 1 + rings // 12, 0.0, 0.0, self.edge, self.face, 0.0, 360.0)
        else:
            cuts = self.face * np.sin(np.linspace(-np.pi / 2, np.pi / 2, self.mesh + 1))
            (gross, first), (inside, second) = (_strips(radius, cuts) for radius in (self.face, self.edge))
            for material, areas, moments in ((cover, gross - inside, first - second), (core, inside, second)):
                for area, moment in zip(areas[areas > 0], moments[areas > 0], strict=True):
                    ops.fiber(moment / area, 0.0, area, material)
        for n in range(14):
            y, area = self.reach * math.cos(n * math.pi / 13), self.ab * (2 if n % 13 else 1)
            ops.fiber(y, 0.0, area, steel), ops.fiber(y, 0.0, -area, core)

    def used(self, strain, curvature):
        return max(
            (abs(curvature) * self.edge - strain) / self.crushing, (strain + abs(curvature) * self.reach) / self.rupture
        )

    def curve(self, axial, steps):
        """Mp, and the rigidity at first yield. A quarter of the steps lead up to yield."""
        ops.wipe(), ops.model("basic", "-ndm", 2, "-ndf", 3)
        self.define(1)
        ops.node(1, 0.0, 0.0), ops.node(2, 0.0, 0.0), ops.fix(1, 1, 1, 1), ops.fix(2, 0, 1, 0)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        load_then_push(lambda: ops.load(2, -axial, 0.0, 0.0), lambda: ops.load(2, 0.0, 0.0, 1.0))
        ops.test("NormDispIncr", 1e-7, 50)
        rows = [(0, 0, 0, 0)]
        for n in itertools.count():
            if n in (0, steps // 4, steps // 2):
                ops.integrator(
                    "DisplacementControl", 2, 3, (0.01 if n == 0 else 0.025 if n < steps // 2 else 0.07) / steps
                )
            if ops.analyze(1):
                step()
            strain, _, curvature = ops.nodeDisp(2)
            rows.append((curvature, ops.getLoadFactor(2), strain, self.used(strain, curvature)))
            if rows[-1][3] >= 1:
                break
        return self.idealised(*np.array(rows).T[:3])

    def idealised(self, phi, moment, strain):
        used = [self.used(*state) for state in zip(strain, phi, strict=True)]
        # A polygon's corner lies outside the circle, and so reaches the limit about 1 % sooner.
        if not max(used) > 0.98:
            raise RunFailed("the curve ends short of the limiting strain")
        first, last = np.interp(FYE / ES, strain + phi * self.reach, phi), np.interp(1, used, phi)
        points = np.array([first, *phi[(first < phi) & (phi < last)], last])
        actual = np.interp(points, phi, moment)
        area, rigidity = np.diff(points) @ (actual[1:] + actual[:-1]) / 2, actual[0] / first
        return finite((rigidity * (last - np.sqrt(last**2 - first**2 - 2 * area / rigidity)), rigidity))


def _strips(radius, cuts):
    y = np.clip(cuts, -radius, radius)
    half = np.sqrt(radius**2 - y**2)
    return np.diff(y * half + radius**2 * np.arcsin(y / radius)), np.diff(-2 / 3 * half**3)


def _bent(bridge, bent, column, rigidity, load, across, increment):
    plane = Plane(column, rigidity, 1.693 * INCH)
    tops = [plane.column(n * bent.spacing, bent.height, pinned=True) for n in range(2 if across else 1)]
    deck = plane.node(bent.spacing / 2, bridge.deck.centroid_height) if across else tops[0]
    for top in tops if across else ():
        plane.beam(top, deck)
    if not across:
        ops.fix(deck, 0, 0, 1)
    weight = load - 2400 * G * column.area * bent.height
    return plane.push(lambda: [ops.load(top, 0.0, -weight, 0.0) for top in tops], {deck: 1.0}, deck, 1, increment)


def _frame(bridge, column, rigidity, sense, increment):
    deck, plane, stations = bridge.deck, Plane(column, rigidity, 1.693 * INCH), np.cumsum([0, *bridge.deck.spans])
    nodes = [plane.node(x, deck.centroid_height, *((0, 1, 0) if x in stations[[0, -1]] else ())) for x in stations]
    for bent, x, node in zip(bridge.bents, stations[1:], nodes[1:], strict=False):
        plane.beam(plane.column(x, bent.height, pinned=True), node)
    # Half of the bridge: one column of each bent.
    rigidities = deck.modulus * deck.area / 2, deck.modulus * deck.inertia_vertical / 2
    spans = [plane.beam(a, b, *rigidities) for a, b in itertools.pairwise(nodes)]
    forces = dict(zip(nodes, np.convolve(deck.spans, [0.5, 0.5]), strict=True))
    return plane.push(
        lambda: ops.eleLoad("-ele", *spans, "-type", "-beamUniform", -deck.weight / 2),
        forces,
        nodes[1],
        sense,
        increment,
    )


def whole_bridge(bridge, mesh, steps, increment=0.04):
    """Gravity, curves, 12 modes with CQC, and pushovers: each bent each way at Mp and at overstrength; the frame."""
    column, strong, found = Column(mesh), Column(mesh, 1.2), {}
    loads = Model(bridge, 0.043e6 * 2400**1.5 * 27.58**0.5, lambda _: math.pi * column.face**4 / 4, 1).dead_loads()
    curves = {name: column.curve(load, steps) for name, load in loads.items()}
    cracked = Model(bridge, column.modulus, lambda bent: curves[bent.name][1] / column.modulus, 0.2)
    _, moved = cracked.spectrum_response(12)
    for bent, (n, way) in itertools.product(bridge.bents, enumerate(("longitudinal", "transverse"))):
        (moment, rigidity), name = curves[bent.name], f"sdc12.{bent.name}"
        _, capacity = _bent(bridge, bent, column, rigidity, loads[bent.name], n, increment)
        _bent(bridge, bent, strong, rigidity, loads[bent.name], n, increment)
        found |= {f"{name}.Mp": moment, f"{name}.{way}.delta_D": moved[bent.name][n], f"{name}.{way}.delta_C": capacity}
    found["sdc12.frame 1.longitudinal.delta_C"] = min(
        _frame(bridge, column, rigidity, sense, increment)[1] for sense in (1, -1)
    )
    finite(list(found.values()))
    return found
