"""Straight, square bridges whose bents are frames, in OpenSeesPy. They share only the parsed file with the product."""

import itertools
import math
from typing import NamedTuple

import numpy as np
from opensees_bridge import STIFF, G, Model, Z, ops
from opensees_sections import ES, FYE, Fibred, Plane, load_then_push, step

X, Y = np.eye(3)[:2]
AXES, DENSITY = np.array([X, Y]), 2400
# A spring far softer than any cap, in N/m.
SOFT = 1e6


def concrete_modulus(strength):
    return 0.043e6 * DENSITY**1.5 * (strength / 1e6) ** 0.5


def rectangle(width, depth):
    """The area, the torsion constant by Saint-Venant's series, and the inertias for bending in depth and in width."""
    short, long = sorted((width, depth))
    series = sum(math.tanh(n * math.pi * long / (2 * short)) / n**5 for n in range(1, 20, 2))
    torsion = long * short**3 / 3 * (1 - 192 / math.pi**5 * short / long * series)
    return width * depth, torsion, width * depth**3 / 12, depth * width**3 / 12


def circle(diameter):
    inertia = math.pi * diameter**4 / 64
    return math.pi * diameter**2 / 4, 2 * inertia, inertia, inertia


def column_places(bent):
    bays = np.broadcast_to(bent.spacing or 0.0, bent.columns - 1)
    return np.round(np.cumsum([0, *bays]) - bays.sum() / 2, 6)


def bearing_places(line):
    return np.round(np.linspace(-line.spread / 2, line.spread / 2, line.count), 6)


def cap_places(bent, loaded):
    """Where a cap has nodes: at its ends, its columns and the places that are loaded."""
    return np.unique(np.round([-bent.cap.length / 2, *column_places(bent), *loaded, bent.cap.length / 2], 6))


def solve():
    ops.constraints("Plain"), ops.numberer("RCM"), ops.system("BandGeneral"), ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0), ops.analysis("Static")
    assert ops.analyze(1) == 0


class Elastic(Model):
    """Gross sections in 3D, with the level zero at the deck's centroid. Columns are fixed at both ends."""

    def __init__(self, bridge):
        ops.wipe(), ops.model("basic", "-ndm", 3, "-ndf", 6)
        self.bridge, self.tags, self.masses = bridge, itertools.count(1), {}
        self.modulus, self.rise = concrete_modulus(bridge.materials.concrete.strength), bridge.deck.centroid_height
        self.deck_beams, self.column_nodes, self.bases, self.cap_beams = [], [], {}, {}
        self.stations = np.cumsum([0, *bridge.deck.spans])

    def upright(self, foot, levels, shape, rigid=(), shear_share=None):
        """A column fixed at `foot`, and rigid in some ranges of height. Gives its node at each of the levels."""
        (area, torsion, along, across), nodes = shape, {0: self.fixed(foot)}
        for low, high in itertools.pairwise(np.unique(np.round([0, *levels], 6))):
            ends = nodes[low], nodes.setdefault(high, self.node(foot + high * Z))
            if any(start < (low + high) / 2 < end for start, end in rigid):
                self.beam(*ends, 1.0, STIFF, 1.0, 1.0, 1.0)
            elif shear_share:
                ops.geomTransf("Linear", tag := next(self.tags), *X)
                sizes = area, torsion, along, across, shear_share * area, shear_share * area
                ops.element("ElasticTimoshenkoBeam", tag, *ends, self.modulus, self.modulus / 2.4, *sizes, tag)
            else:
                self.beam(*ends, area, self.modulus, torsion, along, across)
            for node in ends:
                self.lump(node, DENSITY * area * (high - low) / 2)
                self.column_nodes.append((node, DENSITY * G * area * (high - low) / 2))
        return nodes

    def cross_beam(self, nodes, size, weight):
        """A cap or tie beam through these nodes, with a weight per length. Gives its elements and their lengths."""
        (area, *rest), elements = rectangle(size.width, size.depth), []
        for a, b in itertools.pairwise(nodes):
            tag, length = self.beam(a, b, area, self.modulus, *rest), math.dist(ops.nodeCoord(a), ops.nodeCoord(b))
            self.deck_beams.append((tag, weight)), elements.append((tag, length))
            self.lump(a, weight * length / 2 / G), self.lump(b, weight * length / 2 / G)
        return elements

    def columns(self, bent, top):
        """The columns and tie beams under the point `top`. Gives the node at the top of each column."""
        height, columns = bent.height, []
        rigid = [(height - tie.level - tie.depth / 2, height - tie.level + tie.depth / 2) for tie in bent.tie_beams]
        levels = [*np.linspace(0, height, 7), *np.ravel(rigid), *(height - tie.level for tie in bent.tie_beams)]
        for y, name in zip(column_places(bent), np.broadcast_to(bent.section, bent.columns), strict=True):
            section = self.bridge.sections[name]
            shape = circle(section.diameter) if section.diameter else rectangle(section.width, section.depth)
            share = (0.9 if section.diameter else 5 / 6) if self.bridge.modelling.shear_deformation else None
            columns.append(self.upright(top + y * Y - height * Z, levels, shape, rigid, share))
        for tie, bay in itertools.product(bent.tie_beams, itertools.pairwise(columns)):
            a, b = (column[round(height - tie.level, 6)] for column in bay)
            between = [self.node(xyz) for xyz in np.linspace(ops.nodeCoord(a), ops.nodeCoord(b), 5)[1:-1]]
            self.cross_beam([a, *between, b], tie, DENSITY * G * tie.width * tie.depth)
        self.bases[bent.name] = [column[0] for column in columns]
        return [column[height] for column in columns]

    def shared_among(self, seats, offsets):
        """A node that gives each seat an equal share of its forces, and of its couple in proportion to the offset.

        A rigid bar on equal, very soft springs shares load in that way, and does not stiffen the cap.
        A negative spring in series then takes their flexibility away again.
        """
        middle = self.node(np.mean([ops.nodeCoord(seat) for seat in seats], axis=0))
        for seat, y in zip(seats, offsets, strict=True):
            on_bar = self.arm(middle, y * Y)
            ops.uniaxialMaterial("Elastic", tag := next(self.tags), SOFT)
            ops.element("zeroLength", tag, seat, on_bar, "-mat", *[tag] * 4, "-dir", 1, 2, 3, 5)
        return self.springs(middle, [*[-SOFT * len(seats)] * 3, -SOFT * sum(offsets**2), STIFF, STIFF], AXES)

    def pier(self, bent, station):
        """Gives the deck's node over each line of bearings, or over a single monolithic column."""
        if not bent.bearings:
            (top,) = self.columns(bent, station * X - self.rise * Z)
            return [self.arm(top, self.rise * Z)]
        cap, half = bent.cap, bent.cap.depth / 2 * Z
        axis = station * X - self.rise * Z - half
        tops = self.columns(bent, axis - half)
        joints = {y: self.arm(top, half) for y, top in zip(column_places(bent), tops, strict=True)}
        places = cap_places(bent, np.concatenate([bearing_places(line) for line in bent.bearings]))
        nodes = {y: joints.get(y) or self.node(axis + y * Y) for y in places}
        self.cap_beams[bent.name] = self.cross_beam(nodes.values(), cap, cap.weight / cap.length)
        over = []
        for line, side in zip(bent.bearings, (-X, X), strict=False):
            offsets = bearing_places(line)
            seats = [self.arm(nodes[y], half + (line.offset or 0) * side) for y in offsets]
            over.append(self.arm(self.bearing(self.shared_among(seats, offsets), line, AXES), self.rise * Z))
        return over

    def abutment(self, end, station):
        """Gives the deck's node over it."""
        soffit = station * X - self.rise * Z
        return self.arm(self.bearing(self.fixed(soffit), end, AXES), self.rise * Z)

    def span(self, nodes):
        """The deck through these nodes, in elements of at most 3 m."""
        deck = self.bridge.deck
        shape = deck.area, deck.modulus, deck.torsion_constant, deck.inertia_vertical, deck.inertia_lateral
        for first, last in itertools.pairwise(dict.fromkeys(nodes)):
            start, end = ops.nodeCoord(first, 1), ops.nodeCoord(last, 1)
            count = math.ceil((end - start) / 3)
            between = [self.node(x * X) for x in np.linspace(start, end, count + 1)[1:-1]]
            mass = deck.weight * (end - start) / count / 2 / G
            for a, b in itertools.pairwise([first, *between, last]):
                self.deck_beams.append((self.beam(a, b, *shape), deck.weight))
                self.lump(a, mass, mass * deck.width**2 / 12), self.lump(b, mass, mass * deck.width**2 / 12)

    def link(self, slab, back, ahead):
        """A beam across the joint, with no stiffness in torsion or in vertical bending."""
        deck, half = self.bridge.deck, slab.length / 2 * X
        area, *_, in_plan = rectangle(deck.width, slab.thickness)
        self.beam(self.arm(back, -half), self.arm(ahead, half), area, deck.modulus, 1e-9, 1e-9, in_plan)

    def whole(self):
        """Builds the bridge. Each span runs on past offset bearings to the centreline of its bent."""
        first, last = self.bridge.abutments
        start = [self.abutment(first, 0.0)]
        for bent, station in zip(self.bridge.bents, self.stations[1:], strict=False):
            over = self.pier(bent, station)
            tips = [node if ops.nodeCoord(node, 1) == station else self.node(station * X) for node in over]
            self.span([*start, over[0], tips[0]])
            if bent.link_slab:
                self.link(bent.link_slab, *tips)
            start = [tips[-1], over[-1]]
        self.span([*start, self.abutment(last, self.stations[-1])])
        for node, mass in self.masses.items():
            ops.mass(node, *mass)
        ops.constraints("Plain"), ops.numberer("RCM"), ops.system("BandGeneral")
        return self

    def periods(self, count=12):
        """Of the modes with most mass along the bridge and across it."""
        omega, mass = np.sqrt(ops.eigen(count)), np.array(list(self.masses.values()))
        shapes = np.array([[ops.nodeEigenvector(node, m + 1) for node in self.masses] for m in range(count)])
        drive, norm = (shapes * mass).sum(axis=1)[:, :2], (shapes**2 * mass).sum(axis=(1, 2))[:, None]
        moving = drive**2 / norm
        assert all(moving.max(axis=0) > mass[:, :2].sum(axis=0) - moving.sum(axis=0)), "too few modes to tell"
        return 2 * np.pi / omega[moving.argmax(axis=0)]

    def base_forces(self, bent):
        """The compression under each column, once `dead_loads` has run."""
        return [ops.nodeReaction(node, 3) for node in self.bases[bent.name]]

    def base_shear(self, bent):
        """The greatest under any column, once `dead_loads` has run."""
        return max(math.hypot(*ops.nodeReaction(node)[:2]) for node in self.bases[bent.name])

    def cap_forces(self, bent):
        """The greatest sagging, hogging and shear in a cap, once `dead_loads` has run."""
        weight, moments, shears = bent.cap.weight / bent.cap.length, [], []
        for tag, length in self.cap_beams[bent.name]:
            _, _, shear, _, moment, *_ = ops.eleResponse(tag, "localForce")
            along = np.linspace(0, length, 21)
            moments += list(moment + shear * along - weight * along**2 / 2)
            shears += [shear, shear - weight * length]
        return {"sagging": max(moments), "hogging": -min(moments), "shear": max(np.abs(shears))}

    def stiffness_across(self, bent):
        """Builds one bent alone, and pushes it at the deck's centroid. Two lines of bearings move together."""
        deck, *others = self.pier(bent, 0.0)
        for other in others:
            self.beam(self.arm(deck, Z), self.arm(other, 2 * Z), 1.0, STIFF, 1.0, 1.0, 1.0)
        if bent.bearings:
            # Without its spans, the deck would be free to slide along the bridge, to pitch, and to turn in plan.
            ops.fix(deck, 1, 0, 0, 0, 1, 1)
        ops.timeSeries("Constant", 1), ops.pattern("Plain", 1, 1), ops.load(deck, 0.0, 1e6, 0.0, 0.0, 0.0, 0.0)
        solve()
        return 1e6 / ops.nodeDisp(deck, 2)


def deck_reaction(bridge):
    """What the deck puts on the first bent, whose columns are round and alike."""
    bent = bridge.bents[0]
    area, _, inertia, _ = circle(bridge.sections[bent.section].diameter)
    gross = Model(bridge, concrete_modulus(bridge.materials.concrete.strength), lambda _: inertia, 1)
    return bent.columns * (gross.dead_loads()[bent.name] - DENSITY * G * area * bent.height)


class Failure(NamedTuple):
    """A pushover, to the first limiting strain."""

    # As the fibres give them, with the steel hardened past Mp.
    last_shear: float
    last_displacement: float
    # The same as the SDC defines them: elastic-perfectly plastic, and turning about the middle of each hinge.
    plastic_shear: float
    capacity: float
    # Compression at the top of each column, and what the push adds to it, scaled from the last shear to the plastic.
    dead: np.ndarray
    overturning: np.ndarray


class FibreBent(Plane):
    """The first bent of a bridge, alone, with fibre hinges and a cap of half its gross EI.

    The deck has no elements, so it cannot stiffen the cap: its weight and its push are forces on the cap.
    """

    def __init__(self, bridge):
        bent = bridge.bents[0]
        self.bent, self.deck, self.reaction = bent, bridge.deck, deck_reaction(bridge)
        fibred = Fibred(bridge.sections[bent.section], bridge.materials.concrete.strength)
        mean_load = (self.reaction + bent.cap.weight) / bent.columns + DENSITY * G * fibred.area * bent.height
        self.fibred, self.rigidity = fibred, fibred.curve(mean_load)["EI"]

    def build(self, column):
        """Starts a model, whose columns come from `column(place, height, pinned)`. Gives their tops."""
        bent, deck, fibred = self.bent, self.deck, self.fibred
        super().__init__(fibred, self.rigidity)
        depth, level = (bent.cap.depth, bent.cap.depth / 2) if bent.bearings else (deck.depth, deck.centroid_height)
        bearings = bearing_places(bent.bearings[0]) if bent.bearings else ()
        nodes = {y: self.node(y, level) for y in cap_places(bent, bearings)}
        area, _, inertia, _ = rectangle(bent.cap.width, depth)
        rigidities = fibred.modulus * area, fibred.modulus * inertia / 2
        self.cap_beams = [self.beam(a, b, *rigidities) for a, b in itertools.pairwise(nodes.values())]
        tops = [column(y, bent.height, bent.base == "pinned") for y in column_places(bent)]
        for y, top in zip(column_places(bent), tops, strict=True):
            self.beam(top, nodes[y])

        # By node: the forces across and up that a unit push at the deck's centroid gives.
        self.seats, self.shares = [self.node(y, depth) for y in bearings], {}
        for y, seat in zip(bearings, self.seats, strict=True):
            self.beam(nodes[y], seat)
            self.shares[seat] = 1 / len(bearings), -deck.centroid_height * y / sum(bearings**2)
        if not bent.bearings:
            tributary = np.convolve(np.diff(list(nodes)), [0.5, 0.5]) / bent.cap.length
            self.shares = {node: (share, 0.0) for node, share in zip(nodes.values(), tributary, strict=True)}
        return tops

    def weigh(self):
        for node, weight in [*self.weights, *((seat, self.reaction / len(self.seats)) for seat in self.seats)]:
            ops.load(node, 0.0, -weight, 0.0)
        spread = self.bent.cap.weight + (0 if self.seats else self.reaction)
        ops.eleLoad("-ele", *self.cap_beams, "-type", "-beamUniform", -spread / self.bent.cap.length)

    def deck_displacement(self):
        """The displacement on which the unit push does work."""
        return sum(np.dot(share, ops.nodeDisp(node)[:2]) for node, share in self.shares.items())

    def compressions(self):
        """At the top of each column."""
        return np.array([-ops.basicForce(tag)[0] - self.weights[0][1] for tag, end in self.hinges if end == 6])

    def strains(self, hinge):
        """The strain at the axis of a hinge, and its curvature."""
        tag, end = hinge
        return ops.eleResponse(tag, "section", end, "deformation")

    def share_of_yield(self, hinge):
        strain, curvature = self.strains(hinge)
        return (strain - abs(curvature) * min(self.fibred.bars)[0]) / (FYE / ES)

    def share_of_limit(self, hinge):
        return self.fibred.used(*self.strains(hinge))

    def sway_from_hinging_at_the_face(self, hinge):
        """The element turns about the column's very end, and the SDC's Eq. 3.3 about a point Lp/2 from it."""
        tag, end = hinge
        length = ops.eleResponse(tag, "integrationWeights")[end - 1]
        elastic = abs(ops.eleResponse(tag, "section", end, "force")[1]) / self.rigidity
        return max(abs(self.strains(hinge)[1]) - elastic, 0) * length * length / 2

    def to_failure(self, increment=0.002):
        """Pushes until a hinge reaches a limiting strain."""
        self.build(self.column)
        load_then_push(self.weigh, lambda: [ops.load(node, *share, 0.0) for node, share in self.shares.items()])
        ops.integrator("DisplacementControl", next(iter(self.shares)), 1, increment)
        start, dead = self.deck_displacement(), self.compressions()
        rows = [(0, 0, 0, 0, *dead)]
        while rows[-1][0] < 1:
            step()
            used, yielded = (max(map(share, self.hinges)) for share in (self.share_of_limit, self.share_of_yield))
            rows.append((used, yielded, ops.getLoadFactor(2), self.deck_displacement() - start, *self.compressions()))
        used, yielded, shear, moved, *compressions = np.array(rows).T
        first_yield, failure = np.interp(1, yielded, moved), np.interp(1, used, moved)
        failed = max(self.hinges, key=self.share_of_limit)[0]
        surplus = sum(self.sway_from_hinging_at_the_face(hinge) for hinge in self.hinges if hinge[0] == failed)
        plastic_shear = idealised(moved, shear, first_yield, failure)
        last_shear = np.interp(failure, moved, shear)
        last_compressions = np.array([np.interp(failure, moved, history) for history in compressions])
        return Failure(
            last_shear=last_shear,
            last_displacement=failure,
            plastic_shear=plastic_shear,
            capacity=failure - surplus,
            dead=dead,
            overturning=(last_compressions - dead) * plastic_shear / last_shear,
        )

    def strut(self, y, height, _pinned):
        """A column that has hinged: only its axial stiffness is left."""
        top, tag = self.node(y, 0), next(self.tags)
        ops.uniaxialMaterial("Elastic", tag, self.fibred.modulus)
        ops.element("Truss", tag, self.node(y, -height, 1, 1, 1), top, self.fibred.area, tag)
        self.weights.append((top, DENSITY * G * self.fibred.area * height / 2))
        self.struts.append(tag)
        return top

    def under_moments(self, at_tops, at_bases):
        """The compression at the top of each column, when its hinges carry these moments."""
        self.struts, shears = [], (at_tops + at_bases) / self.bent.height
        tops = self.build(self.strut)
        # The loads balance, so this support takes nothing.
        ops.fix(tops[0], 1, 0, 0)
        ops.timeSeries("Constant", 1), ops.pattern("Plain", 1, 1), self.weigh()
        for top, shear, moment in zip(tops, shears, at_tops, strict=True):
            ops.load(top, -shear, 0.0, -moment)
        for node, share in self.shares.items():
            ops.load(node, *np.multiply(share, shears.sum()), 0.0)
        solve()
        return np.array([-ops.basicForce(tag)[0] - self.weights[0][1] for tag in self.struts])

    def at_mechanism(self):
        """The compression at the top of each column, with every hinge at the Mp of its own axial force.

        These hinges turn without lengthening, as in a frame program. Fibre hinges lengthen, the more so the less they
        carry, which bends the cap and moves load between the columns.
        """
        loads = np.linspace(-0.08, 0.24, 9) * self.fibred.fce * self.fibred.area
        moments = [self.fibred.curve(load, steps=200)["Mp"] for load in loads]
        weight, forces = DENSITY * G * self.fibred.area * self.bent.height, np.zeros(self.bent.columns)
        for _ in range(10):
            at_bases = np.interp(forces + weight, loads, moments) * (self.bent.base == "fixed")
            forces = self.under_moments(np.interp(forces, loads, moments), at_bases)
        assert loads[0] < forces.min() and forces.max() + weight < loads[-1]
        return forces


def idealised(moved, shear, first_yield, failure):
    """The plateau of a line through first yield that leaves equal areas beyond it, as the SDC's 3.3.1 finds Mp."""
    grid = np.linspace(first_yield, failure, 500)
    actual = np.interp(grid, moved, shear)
    trials = np.linspace(0.5, 1.1, 600) * actual.max()
    areas = np.minimum(actual[0] / first_yield * grid, trials[:, None]).mean(axis=1)
    return np.interp(actual.mean(), areas, trials)
