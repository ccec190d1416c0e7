"""Sections and pushovers in OpenSeesPy, with material laws and geometry written here from the papers and the code."""

import itertools
import math

import numpy as np
from failed_runs import RunFailed
from opensees_bridge import STIFF, G, ops

KSI, INCH = 6.894757e6, 0.0254
FYE, FUE, ES = 68 * KSI, 95 * KSI, 29000 * KSI
# By bar number: area in square inches, and the strains of hardening, of the peak, and of rupture.
BARS = {4: (0.2,), 5: (0.31,), 6: (0.44,), 7: (0.6,), 8: (0.79, 0.015, 0.12, 0.09), 10: (1.27, 0.0115, 0.12, 0.09)}
BARS |= {11: (1.56, 0.0115, 0.09, 0.06), 14: (2.25, 0.0075, 0.09, 0.06)}
NUMBERS = {0.5: 4, 0.625: 5, 0.75: 6, 0.875: 7, 1.0: 8, 1.27: 10, 1.41: 11, 1.693: 14}


def bar(diameter):
    area, *strains = BARS[NUMBERS[round(diameter / INCH, 3)]]
    return area * INCH**2, *strains


def mander(strain, strength, peak, modulus):
    r, x = modulus / (modulus - strength / peak), strain / peak
    return strength * x * r / (r - 1 + x**r)


class Fibred:
    """A section on a fine grid. `y` runs toward the compressed face."""

    def __init__(self, section, strength, axis=0, density=2400):
        self.section, self.fce = section, max(1.3 * strength, 5 * KSI)
        self.modulus = 0.043e6 * density**1.5 * (self.fce / 1e6) ** 0.5
        self.ab, self.hardening, self.peak, self.rupture = bar(section.bars.size)
        sizes = np.array(section.size)
        u, v = np.meshgrid(*((np.arange(600) - 299.5) / 600 * size for size in sizes), indexing="ij")
        gross, core, bars = (self.beam if section.shape == "beam" else self.column)(u, v)
        if section.shape == "beam":
            self.centre, turn, axis = u[gross].mean(), (1, -1)[axis], 0
        else:
            self.centre, turn, axis = 0, 1, axis * (section.shape != "circle")
        self.y = turn * ((u, v)[axis].mean(axis=1 - axis).reshape(-1, 3).mean(axis=1) - self.centre)
        self.cover, self.core = (
            part.sum(axis=1 - axis).reshape(-1, 3).sum(axis=1) * sizes.prod() / 600**2 for part in (gross & ~core, core)
        )
        self.bars = [(turn * (place[axis] - self.centre), area) for *place, area in bars]
        self.face, self.area, self.turn = sizes[axis] / 2 - turn * self.centre, (self.cover + self.core).sum(), turn
        self.edge = self.face - (section.cover + section.hoops.size / 2 if section.hoops else 0)

    def beam(self, u, v):
        s, self.fcc, self.crushing = self.section, self.fce, 0.003
        gross = (abs(v) < s.web / 2) | (u > s.depth / 2 - s.top_slab) | (u < s.bottom_slab - s.depth / 2)
        reach = s.depth / 2 - s.cover - s.bars.size / 2
        return gross, gross & False, [(reach, 0, s.top_steel), (-reach, 0, s.bottom_steel)]

    def column(self, u, v):
        s, hoops, bundle = self.section, self.section.hoops, self.section.bars.bundle
        along, across = (size - 2 * s.cover - hoops.size for size in s.size)
        inset, ah, clear = hoops.size + s.bars.size * bundle**0.5, bar(hoops.size)[0], hoops.spacing - hoops.size
        if hoops.kind == "tie":
            gross, core = u == u, (abs(u) < along / 2) & (abs(v) < across / 2)
            xs, ys = (
                np.linspace(-0.5, 0.5, n // bundle) * (c - inset)
                for n, c in ((s.bars.per_depth, along), (s.bars.per_width, across))
            )
            places = [(x, y) for x in xs for y in ys if x in (xs[0], xs[-1]) or y in (ys[0], ys[-1])]
            ratio = 2 * ah / hoops.spacing * min(hoops.legs_longitudinal / across, hoops.legs_transverse / along)
            bays = ((hoops.legs_transverse - 1, along), (hoops.legs_longitudinal - 1, across))
            lost = sum(n * ((c - inset) / n - s.bars.size) ** 2 / 3 for n, c in bays) / (along * across)
            ke = (1 - lost) * (1 - clear / 2 / along) * (1 - clear / 2 / across)
        else:
            half, radius, n = (across - along) / 2, (along - inset) / 2, s.bars.count // bundle
            gross, core = (
                np.hypot(u, np.maximum(abs(v) - half, 0)) < s.size[0] / 2,
                np.hypot(u, abs(v) - half) < along / 2,
            )
            if half:
                arc = math.pi - math.acos(half / radius)
                angles = np.linspace(-arc, arc, n + 1)[1::2]
                places = [(radius * math.sin(a), k * (half + radius * math.cos(a))) for a in angles for k in (1, -1)]
            else:
                places = [(-radius * math.cos(2 * math.pi * k / n), 0) for k in range(n)]
            ratio, ke = 4 * ah / (along * hoops.spacing), (1 - clear / 2 / along) ** (1 + (hoops.kind == "hoop"))
        ke /= 1 - len(places) * bundle * self.ab / (core.mean() * math.prod(s.size))
        pressure = ke * ratio * FYE / 2 / self.fce
        self.fcc = self.fce * (2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254)
        self.crushing = 0.004 + 1.4 * ratio * FYE * 0.09 / self.fcc
        return gross, core, [(*place, bundle * self.ab) for place in places]

    def define(self, tag):
        """In OpenSees compression is negative, and a positive curvature compresses positive y."""

        def law(n, strains, stresses):
            ops.uniaxialMaterial("ElasticMultiLinear", 10 * tag + n, 0.0, "-strain", *strains, "-stress", *stresses)

        # A trace of tension gives the solver a tangent to start from.
        e = np.linspace(0.004, 0, 41)
        law(1, [-1, -0.005, *-e, 1e-8, 1], [0, 0, *-mander(e, self.fce, 0.002, self.modulus), 300, 300])
        e = np.linspace(0.3, 0, 151) ** 2
        law(2, [*-e, 1e-8, 1], [*-mander(e, self.fcc, 0.002 * (5 * self.fcc / self.fce - 4), self.modulus), 300, 300])
        e = np.linspace(self.hardening, self.peak, 40)
        f = np.array([FYE, *FUE - (FUE - FYE) * ((self.peak - e) / (self.peak - self.hardening)) ** 2, FUE])
        e = np.array([FYE / ES, *e, 1])
        ops.uniaxialMaterial("MultiLinear", 10 * tag + 3, *np.column_stack((e, f + 1e6 * e)).ravel())
        ops.section("Fiber", tag, "-noCentroid")
        for n, areas in ((1, self.cover), (2, self.core)):
            for y, area in zip(self.y[areas > 0], areas[areas > 0], strict=True):
                ops.fiber(y, 0.0, area, 10 * tag + n)
        for y, area in self.bars:
            ops.fiber(y, 0.0, area, 10 * tag + 3), ops.fiber(y, 0.0, -area, 10 * tag + 2)
        self.strand_limit = None
        if strands := self.section.strands:
            e = np.linspace(0.0086, 0.2, 400)
            start = strands.stress / (28500 * KSI) + strands.stress * strands.area / (self.modulus * self.area)
            law(4, [-1 - start, *e - start], [-28500 * KSI, *(270 - 0.04 / (e - 0.007)) * KSI])
            levels = strands.position * np.cos(np.arange(12) * math.pi / 6)
            if self.section.shape == "beam":
                levels = [self.turn * (self.section.depth / 2 - strands.position - self.centre)]
            for y in levels:
                ops.fiber(y, 0.0, strands.area / len(levels), 10 * tag + 4)
            self.strand_limit = min(levels), 0.03 - start

    def used(self, strain, curvature):
        """The greatest share of a limiting strain, in a symmetric section or one that bends the positive way."""
        limits = [(-self.edge, -self.crushing), (-min(self.bars)[0], self.rupture)]
        limits += [(-self.strand_limit[0], self.strand_limit[1])] if self.strand_limit else []
        return max((strain + abs(curvature) * y) / limit for y, limit in limits)

    def curve(self, axial, steps=400):
        """Mp, the rigidity at first yield, the ultimate curvature, and the moment at a face strain of 0.003."""
        ops.wipe(), ops.model("basic", "-ndm", 2, "-ndf", 3)
        self.define(1)
        ops.node(1, 0.0, 0.0), ops.node(2, 0.0, 0.0), ops.fix(1, 1, 1, 1), ops.fix(2, 0, 1, 0)
        ops.element("zeroLengthSection", 1, 1, 2, 1)
        load_then_push(lambda: ops.load(2, -axial, 0.0, 0.0), lambda: ops.load(2, 0.0, 0.0, 1.0))
        ops.integrator("DisplacementControl", 2, 3, 0.04 / self.face / steps * (0.2 if self.crushing < 0.004 else 1))
        rows = [(ops.nodeDisp(2, 3), 0, ops.nodeDisp(2, 1), 0)]
        while rows[-1][3] < 1:
            step()
            strain, curvature = ops.nodeDisp(2, 1), ops.nodeDisp(2, 3)
            rows.append((curvature, ops.getLoadFactor(2), strain, self.used(strain, curvature)))
        phi, moment, strain, used = np.array(rows).T
        first, last = np.interp(FYE / ES, strain - phi * min(self.bars)[0], phi), np.interp(1, used, phi)
        grid = np.linspace(first, last, 2000)
        actual = np.interp(grid, phi, moment)
        rigidity, trials = actual[0] / first, np.linspace(0.5, 1.1, 3000) * actual.max()
        areas = np.minimum(rigidity * grid, trials[:, None]).mean(axis=1)
        nominal = np.interp(0.003, phi * self.face - strain, moment)
        return {"Mp": np.interp(actual.mean(), areas, trials), "EI": rigidity, "phi_u": last, "Mne": nominal}


def step():
    for algorithm in ("Newton", "KrylovNewton", "NewtonLineSearch"):
        ops.algorithm(algorithm)
        if ops.analyze(1) == 0:
            return
    raise RunFailed("OpenSeesPy did not converge")


def load_then_push(gravity, push):
    ops.timeSeries("Linear", 1), ops.pattern("Plain", 1, 1), gravity()
    ops.system("BandGeneral"), ops.numberer("RCM"), ops.constraints("Plain"), ops.test("NormDispIncr", 1e-9, 200)
    ops.algorithm("Newton"), ops.integrator("LoadControl", 0.2), ops.analysis("Static")
    for _ in range(5):
        step()
    ops.loadConst("-time", 0.0), ops.pattern("Plain", 2, 1), push()


class Plane:
    """A plane frame whose columns have fibre hinges, and are elastic between them."""

    def __init__(self, fibred, rigidity, bar_size=None):
        ops.wipe(), ops.model("basic", "-ndm", 2, "-ndf", 3), ops.geomTransf("Linear", 1)
        self.fibred, self.tags, self.hinges, self.weights = fibred, itertools.count(100), [], []
        self.bar_size = bar_size or fibred.section.bars.size
        fibred.define(1)
        ops.section("Elastic", 2, fibred.modulus, fibred.area, rigidity / fibred.modulus)

    def node(self, x, y, *fixed):
        ops.node(tag := next(self.tags), float(x), float(y))
        if fixed:
            ops.fix(tag, *fixed)
        return tag

    def beam(self, a, b, axial=STIFF, bending=STIFF):
        ops.element("elasticBeamColumn", tag := next(self.tags), a, b, 1.0, axial, bending / axial, 1)
        return tag

    def column(self, x, height, pinned=False, springs=None):
        """Its top is at the level zero."""
        top, base, tag = self.node(x, 0), self.node(x, -height, 1, 1, int(not pinned)), next(self.tags)
        if springs:
            held, base = base, self.node(x, -height)
            materials = [next(self.tags) for _ in springs]
            for material, stiffness in zip(materials, springs, strict=True):
                ops.uniaxialMaterial("Elastic", material, stiffness)
            ops.element("zeroLength", next(self.tags), held, base, "-mat", *materials, "-dir", 1, 2, 3)
        yield_penetration = 0.15 * 68 * self.bar_size
        length = max(0.08 * height / (1 if pinned else 2) + yield_penetration, 2 * yield_penetration)
        ops.beamIntegration("HingeRadau", tag, 2 if pinned else 1, length, 1, length, 2)
        ops.element("forceBeamColumn", tag, base, top, 1, tag, "-iter", 100, 1e-10)
        self.hinges += [(tag, 6)] + ([] if pinned else [(tag, 1)])
        self.weights += [(node, 2400 * G * self.fibred.area * height / 2) for node in (top, base)]
        return top

    def push(self, gravity, forces, control, sense, increment=0.002):
        """The force and the displacement when the first hinge reaches a limiting strain."""

        def weigh():
            for node, weight in self.weights:
                ops.load(node, 0.0, -weight, 0.0)
            gravity()

        load_then_push(weigh, lambda: [ops.load(node, force, 0.0, 0.0) for node, force in forces.items()])
        ops.integrator("DisplacementControl", control, 1, sense * increment)
        start, rows = ops.nodeDisp(control, 1), [(0, 0, 0)]
        while rows[-1][0] < 1:
            step()
            used = max(self.fibred.used(*ops.eleResponse(tag, "section", n, "deformation")) for tag, n in self.hinges)
            rows.append((used, abs(ops.getLoadFactor(2)), abs(ops.nodeDisp(control, 1) - start)))
        used, force, moved = np.array(rows).T
        return np.interp(1, used, force) * sum(forces.values()), np.interp(1, used, moved)
