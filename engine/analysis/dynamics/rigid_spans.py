"""A jointed deck as rigid lengths on springs: a model small enough for its modes to be checked by hand."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, Axis, Layout
from pierwise.engine.analysis.frames.solver import FREE, HELD
from pierwise.engine.analysis.matrices import Array
from pierwise.rules.units import GRAVITY

# What is held gets a spring this many times the stiffest.
_RIGID = 1e4


@dataclass(frozen=True)
class Shape:
    """A mode, with 1 as its greatest movement. The sums are Σ W v, Σ W v² and Σ k Δ²."""

    # By length of deck: of its two ends. By pier: of its top, and of the deck on each side of it.
    ends: Array
    tops: Array
    decks: Array
    shaken: float
    weight: float
    stiffness: float

    @property
    def period(self) -> float:
        return 2 * math.pi * math.sqrt(self.weight / (GRAVITY * self.stiffness))

    @property
    def drift(self) -> float:
        """Under a seismic coefficient of 1, where the shape is 1."""
        return self.shaken / self.stiffness


class _Model:
    """The freedoms are one for each pier, and then one or, across the bridge, two for each length of deck."""

    def __init__(self, layout: Layout, axis: Axis) -> None:
        self.layout, self.axis = layout, axis
        self.edges = [0.0, *layout.joints, layout.stations[-1]]
        self.per_length = 2 if axis == ACROSS else 1
        self.freedoms = np.eye(len(layout.piers) + self.per_length * (len(self.edges) - 1))

    def deck(self, unit: int, station: float) -> Array:
        """How a point of a length of deck moves with each freedom."""
        first = len(self.layout.piers) + self.per_length * unit
        last = first + self.per_length - 1
        start, end = self.edges[unit : unit + 2]
        along = (station - start) / (end - start)
        return np.asarray((1 - along) * self.freedoms[first] + along * self.freedoms[last])

    def sides(self, station: float) -> tuple[Array, Array]:
        """The deck just before a station, and just after it."""
        before, after = bisect_left(self.layout.joints, station), bisect_right(self.layout.joints, station)
        return self.deck(before, station), self.deck(after, station)

    def springs(self, piers: Sequence[float]) -> Iterator[tuple[float, Array]]:
        """Each stiffness, and how it stretches."""
        layout, axis = self.layout, self.axis
        for line, station in zip(layout.abutments, (0.0, layout.stations[-1]), strict=True):
            end_of_deck, _ = self.sides(station)
            yield line.stiffness[axis], end_of_deck
        for hinge in layout.hinges:
            yield hinge.line.stiffness[axis], np.subtract(*self.sides(hinge.station))
        for pier, stiffness, top, station in zip(layout.piers, piers, self.freedoms, layout.stations[1:], strict=False):
            yield stiffness or HELD, top
            bearings = [line.stiffness[axis] for line in pier.lines] or [HELD]
            for bearing, side in zip(bearings, self.sides(station), strict=False):
                yield bearing if stiffness else FREE, side - top

    def weights(self) -> Iterator[tuple[float, Array]]:
        """Each weight, and how it moves. Two Gauss points stand for a straight length exactly."""
        layout = self.layout
        yield from zip((pier.swaying_weight for pier in layout.piers), self.freedoms, strict=False)
        for start, end in pairwise(sorted({*layout.stations, *layout.joints})):
            span = layout.spans[bisect_right(layout.stations, start) - 1]
            for point in (0.5 - 0.5 / 3**0.5, 0.5 + 0.5 / 3**0.5):
                moves, _ = self.sides(start + point * (end - start))
                yield (span.weight + span.added_weight) * (end - start) / 2, moves


def rigid_span_modes(layout: Layout, axis: Axis, piers: Sequence[float]) -> list[Shape]:
    """`piers` are their stiffnesses without their bearings. None, if a length of deck is left loose."""
    model = _Model(layout, axis)
    springs, stretches = map(np.array, zip(*model.springs(piers), strict=True))
    weights, moves = map(np.array, zip(*model.weights(), strict=True))
    springs = np.minimum(springs, _RIGID * springs[springs < HELD].max(initial=1.0))
    root = np.linalg.inv(np.linalg.cholesky(moves.T * weights @ moves + 1e-3 * model.freedoms))
    values, vectors = np.linalg.eigh(root @ (stretches.T * springs @ stretches) @ root.T)
    if values[0] < 1e-12 * values[-1]:
        return []
    lengths = enumerate(pairwise(model.edges))
    ends = np.array([(model.deck(unit, start), model.deck(unit, end)) for unit, (start, end) in lengths])
    over_piers = np.array([model.sides(station) for station in layout.stations[1:-1]])

    def shape(vector: Array) -> Shape:
        vector = vector / vector[np.abs(vector).argmax()]
        vector = vector if weights @ moves @ vector >= 0 else -vector
        moved = moves @ vector
        return Shape(
            ends=ends @ vector,
            tops=vector[: len(piers)],
            decks=over_piers.reshape(-1, 2, len(vector)) @ vector,
            shaken=float(weights @ moved),
            weight=float(weights @ moved**2),
            stiffness=float(springs @ (stretches @ vector) ** 2),
        )

    return [shape(vector) for vector in vectors.T @ root]
