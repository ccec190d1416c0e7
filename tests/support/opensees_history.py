"""A straight, continuous bridge under a record, in OpenSeesPy. It shares only the parsed file with the product.

Its bents have round columns and rigid caps. Its links are OpenSees's own materials, sized here from the clauses.
"""

import itertools
import math
import tempfile
from pathlib import Path

import numpy as np
from failed_runs import RunFailed, finite
from opensees_bridge import G, carry_dead_load, ops
from opensees_sections import Fibred

STIFF, X, Y, Z = 1e13, *np.eye(3)


def accelerations(path):
    """Of a PEER file, with its time step."""
    lines = Path(path).read_text().splitlines()
    return float(lines[3].split("DT=")[1].split()[0]), G * np.array(" ".join(lines[4:]).split(), float)


def _step_in_parts(step):
    """Newton's method can cycle where a stiff hinge unloads. The rest of that step is taken in ever smaller parts."""
    end = ops.getTime() + step
    for parts, algorithm in itertools.product((10, 100, 1000), ("NewtonLineSearch", "KrylovNewton")):
        ops.algorithm(algorithm)
        if ops.analyze(round((end - ops.getTime()) / step * parts), step / parts) == 0:
            return
    time = ops.getTime()
    # The recorders write to a folder that is about to go.
    ops.remove("recorders")
    raise RunFailed(f"OpenSeesPy did not converge at {time:.2f} s of a record")


class Shaken:
    """`mesh` is the elements in a span and in a column. `watched` gives those whose forces add up to each peak."""

    def __init__(self, bridge, mesh=(8, 4), modes=24):
        self.bridge, self.mesh, self.modes, self.study = bridge, mesh, modes, bridge.history
        # The dead load sizes the hinges and the friction, so the bridge is weighed first.
        self.sections, self.resting = {}, {}
        self.build()
        self.weigh()
        resting = {name: abs(ops.basicForce(tag)[0]) for name, tag in self.carrying.items()}
        loads = {name: -ops.eleResponse(tags[0], "localForce")[6] for name, tags in self.feet.items()}
        for bent in bridge.bents if self.study.columns == "yielding" else ():
            column = Fibred(bridge.sections[bent.section], bridge.materials.concrete.strength)
            self.sections[bent.name] = column.curve(loads[bent.name], 100) | {"E": column.modulus}
        self.resting = resting

    def node(self, xyz, fixed=False):
        ops.node(tag := next(self.tags), *map(float, xyz))
        if fixed:
            ops.fix(tag, *[1] * 6)
        return tag

    def material(self, *definition):
        ops.uniaxialMaterial(definition[0], tag := next(self.tags), *definition[1:])
        return tag

    def link(self, near, far, materials, along=X):
        """`materials` are by direction, from 1."""
        orient = ["-orient", *along, *np.cross(Z, along)]
        ops.element(
            "zeroLength", tag := next(self.tags), near, far, "-mat", *materials.values(), "-dir", *materials, *orient
        )
        return tag

    def springs(self, near, far, stiffness):
        return self.link(near, far, {n: self.material("Elastic", float(k)) for n, k in stiffness.items() if k})

    def circle(self, near, far, stiffness, strength, turning=False):
        """Elastic and then plastic, alike in every horizontal direction."""
        tag = next(self.tags)
        if turning:
            ops.section(
                "Elliptical",
                tag,
                stiffness,
                stiffness,
                strength,
                strength,
                0.0,
                1e-7 * stiffness,
                1e-7 * stiffness,
                "My",
                "Mz",
            )
            ops.element("zeroLengthSection", tag, near, far, tag, "-orient", *Z, *X, "-doRayleigh", 0)
        else:
            ops.section("Bidirectional", tag, stiffness, strength, 0.0, 0.0)
            ops.element("zeroLengthSection", tag, near, far, tag, "-doRayleigh", 0)
        return tag

    def beam(self, a, b, area, modulus, torsion, iy, iz, leaning=False):
        upright = abs(ops.nodeCoord(a, 3) - ops.nodeCoord(b, 3)) > 1e-9
        kind = "PDelta" if leaning and self.study.p_delta else "Linear"
        ops.geomTransf(kind, tag := next(self.tags), *(X if upright else Z))
        ops.element("elasticBeamColumn", tag, a, b, area, modulus, modulus / 2.4, torsion, iy, iz, tag)
        return tag

    def arm(self, start, by, leaning=False):
        if not np.any(by):
            return start
        end = self.node(np.array(ops.nodeCoord(start)) + by)
        self.beam(start, end, 1.0, 10 * STIFF, 1.0, 1.0, 1.0, leaning)
        return end

    def lump(self, node, weight, roll=0.0):
        self.masses[node] = self.masses.get(node, 0) + np.array([1, 1, 1, roll, 0, 0]) * weight / G

    def watch(self, name, tag):
        self.watched.setdefault(name, []).append(tag)

    def gap(self, name, *link):
        """A gap is as wide as the file says once the dead load is on."""
        self.later.append(lambda: self.watch(name, self.link(*link)))

    def bearings(self, name, line, under):
        over, kinds = self.node(ops.nodeCoord(under)), (line.longitudinal.kind, line.transverse.kind)
        self.carrying[name] = self.springs(under, over, {3: STIFF, 4: 100 * STIFF})
        linear = {
            n: STIFF if own.kind == "fixed" else own.stiffness
            for n, own in enumerate((line.longitudinal, line.transverse), 1)
        }
        weight, own = self.resting.get(name, 1e9), line.isolators
        if kinds[0] == "elastomeric":
            pads = line.pads.count * line.pads.shear_modulus * line.pads.length * line.pads.width / line.pads.thickness
            self.watch(f"{name}.longitudinal.bearing_force", self.circle(under, over, pads, 0.4 * weight))
        elif own:
            strength, after = (
                (own.friction * weight, weight / own.radius)
                if own.radius
                else (own.count * own.strength, own.count * own.stiffness)
            )
            self.isolating.append((under, over, after))
            first = strength / 0.0005 if own.radius else 9 * after
            self.later.append(
                lambda: self.watch(f"{name}.longitudinal.bearing_force", self.circle(under, over, first, strength))
            )
            self.watch(f"{name}.longitudinal.bearing_force", self.springs(under, over, {1: after, 2: after}))
        if any(linear.values()):
            self.springs(under, over, linear)
        return over

    def pounding(self, name, left, right, gap, span):
        deck = self.bridge.deck
        stiffness, mass = deck.modulus * deck.area / span, deck.weight / G * sum(deck.spans)
        for edge in (-deck.width / 2, deck.width / 2):
            at = np.array(ops.nodeCoord(left or right)) + edge * Y
            sides = [self.arm(end, edge * Y) if end else self.node(at, True) for end in (left, right)]
            # A spring and a dashpot side by side, behind a far stiffer gap that cannot pull.
            middle = self.node(at)
            self.springs(sides[0], middle, dict.fromkeys((2, 3, 4, 5, 6), 1.0))
            self.link(
                sides[0], middle, {1: self.material("Elastic", stiffness / 2, 0.136 * math.sqrt(stiffness * mass))}
            )
            self.gap(
                f"{name}.pounding", middle, sides[1], {1: self.material("ElasticPPGap", 25 * stiffness, -1e20, -gap)}
            )

    def abutment(self, end, station, side):
        wall = self.node(station * X, True)
        deck = self.bearings(end.name, end, wall)
        if end.longitudinal.kind == "shamsabadi":
            fill = end.backfill
            initial, ultimate = (
                410.6e5 * fill.height**0.56 * fill.width,
                410.6e3 / 1.867 * fill.height**1.56 * fill.width,
            )
            soil = self.material("HyperbolicGapMaterial", initial, initial, 1.0, -ultimate, -fill.gap)
            self.gap(f"{end.name}.backfill", wall, deck, {1: soil}, side * X)
        elif end.gap is not None:
            self.pounding(end.name, *(None, deck)[::side], end.gap, self.bridge.deck.spans[-(side < 0)])
        return deck

    def column(self, bent, top):
        d, foot = self.bridge.sections[bent.section].diameter, np.array(ops.nodeCoord(top)) - bent.height * Z
        area, polar, cracked = math.pi * d**2 / 4, math.pi * d**4 / 32, self.sections.get(bent.name)
        modulus = (
            cracked["E"] if cracked else 0.043e6 * 2400**1.5 * (self.bridge.materials.concrete.strength / 1e6) ** 0.5
        )
        inertia, ends = cracked["EI"] / modulus if cracked else polar / 2, [self.node(foot, True), top]
        for n in (0, 1) if cracked else ():
            outer, ends[n] = ends[n], self.node(ops.nodeCoord(ends[n]))
            self.springs(outer, ends[n], dict.fromkeys((1, 2, 3, 6), STIFF))
            self.circle(outer, ends[n], 2000 * cracked["EI"] / bent.height, cracked["Mp"], turning=True)
        nodes = [
            ends[0],
            *(self.node(foot + bent.height * n / self.mesh[1] * Z) for n in range(1, self.mesh[1])),
            ends[1],
        ]
        for n, (a, b) in enumerate(itertools.pairwise(nodes)):
            tag = self.beam(a, b, area, modulus, (0.2 if cracked else 1) * polar, inertia, inertia, leaning=True)
            for node in (a, b):
                self.lump(node, weight := 2400 * G * area * bent.height / self.mesh[1] / 2)
                self.hung.append((node, weight))
            if n == 0:
                self.feet.setdefault(bent.name, []).append(tag)
                self.watch(f"{bent.name}.longitudinal.base_shear", tag)

    def bent(self, bent, station):
        rise = self.bridge.deck.centroid_height * Z
        cap = self.node(station * X - rise)
        for n in range(bent.columns):
            self.column(bent, self.arm(cap, (n - (bent.columns - 1) / 2) * (bent.spacing or 0) * Y))
        seat = self.bearings(f"{bent.name} bearings", bent.bearings[0], cap) if bent.bearings else cap
        return self.arm(seat, rise, leaning=not bent.bearings)

    def build(self):
        ops.wipe(), ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.tags, self.masses, self.watched, self.carrying, self.feet = itertools.count(1), {}, {}, {}, {}
        self.hung, self.girders, self.isolating, self.later = [], [], [], []
        bridge, deck = self.bridge, self.bridge.deck
        stations, (first, last) = np.cumsum([0, *deck.spans]), bridge.abutments
        stops = [self.abutment(first, 0.0, 1)]
        stops += [self.bent(bent, stations[n + 1]) for n, bent in enumerate(bridge.bents)]
        stops += [self.abutment(last, stations[-1], -1)]
        self.over = {part.name: node for part, node in zip((first, *bridge.bents, last), stops, strict=True)}
        properties = deck.area, deck.modulus, deck.torsion_constant, deck.inertia_vertical, deck.inertia_lateral
        for (start, end), station, span in zip(itertools.pairwise(stops), stations, deck.spans, strict=False):
            inner = (self.node((station + span * n / self.mesh[0]) * X) for n in range(1, self.mesh[0]))
            for a, b in itertools.pairwise([start, *inner, end]):
                self.girders.append(self.beam(a, b, *properties))
                for node in (a, b):
                    self.lump(node, deck.weight * span / self.mesh[0] / 2, deck.width**2 / 12)
        for node, mass in self.masses.items():
            ops.mass(node, *mass)
        ops.constraints("Plain"), ops.numberer("RCM"), ops.system("ProfileSPD")

    def weigh(self):
        ops.timeSeries("Constant", 1), ops.pattern("Plain", 1, 1)
        ops.eleLoad("-ele", *self.girders, "-type", "-beamUniform", 0.0, -self.bridge.deck.weight)
        for node, weight in self.hung:
            ops.load(node, 0.0, 0.0, -weight, 0.0, 0.0, 0.0)
        (
            ops.test("NormDispIncr", 1e-8, 20),
            ops.integrator("LoadControl", 1.0),
            ops.algorithm("Newton"),
            ops.analysis("Static"),
        )
        carry_dead_load()
        ops.loadConst("-time", 0.0)

    def damp(self):
        """Each mode has the damping on its strain energy outside the isolators, taken at their second slope."""
        ratios = []
        for mode, square in enumerate(ops.eigen(self.modes), 1):
            shape = {node: np.array(ops.nodeEigenvector(node, mode)) for node in ops.getNodeTags()}
            inertia = sum(mass @ shape[node] ** 2 for node, mass in self.masses.items())
            isolated = sum(k * ((shape[b] - shape[a])[:2] ** 2).sum() for a, b, k in self.isolating)
            ratios.append(self.study.damping * max(1 - isolated / (square * inertia), 0))
        ops.modalDampingQ(*ratios)
        for add in self.later:
            add()

    def peaks(self, components, step, tail=3.0, algorithm=("Newton",), tolerance=1e-6):
        """`components` are a time step and accelerations along x, and then along y."""
        self.build(), self.weigh()
        dead = {node: ops.nodeDisp(node) for node in self.over.values()}
        ops.wipeAnalysis(), ops.constraints("Plain"), ops.numberer("RCM"), ops.system("ProfileSPD")
        # The trapezoidal rule would leave the speeds of the massless contacts ringing.
        pounds = any(line.gap is not None for line in self.bridge.abutments)
        integrator = ("TRBDF2",) if pounds else ("Newmark", 0.5, 0.25)
        ops.test("NormDispIncr", tolerance, 50), ops.algorithm(*algorithm), ops.integrator(*integrator)
        ops.analysis("Transient"), self.damp()
        for axis, (dt, values) in enumerate(components, 1):
            ops.timeSeries("Path", 1 + axis, "-dt", dt, "-values", *values)
            ops.pattern("UniformExcitation", 1 + axis, axis, "-accel", 1 + axis)
        with tempfile.TemporaryDirectory() as folder:
            ops.recorder("EnvelopeNode", "-file", f"{folder}/moved", "-node", *dead, "-dof", 1, 2, "disp")
            tags = [tag for own in self.watched.values() for tag in own]
            ops.recorder("Element", "-file", f"{folder}/forces", "-ele", *tags, "-dof", 1, "force")
            end = max(dt * len(values) for dt, values in components) + tail
            while (left := round((end - ops.getTime()) / step)) > 0 and ops.analyze(left, step) != 0:
                _step_in_parts(step)
                ops.algorithm(*algorithm)
            ops.remove("recorders")
            moved, forces = np.loadtxt(f"{folder}/moved"), np.loadtxt(f"{folder}/forces", ndmin=2)
        moved = np.abs(moved[:2].reshape(2, -1, 2) - np.array(list(dead.values()))[:, :2]).max(axis=0)
        by_node, by_tag = dict(zip(dead, moved, strict=True)), dict(zip(tags, forces.T, strict=True))
        found = {name: np.abs(sum(by_tag[tag] for tag in own)).max() for name, own in self.watched.items()}
        for (name, node), (axis, way) in itertools.product(
            self.over.items(), enumerate(("longitudinal", "transverse"))
        ):
            found[f"{name}.{way}.displacement"] = by_node[node][axis]
        finite(list(found.values()))
        return found
