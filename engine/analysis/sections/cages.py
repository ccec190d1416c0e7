"""The reinforcement of a column: where its bars lie, its core, and how well the hoops confine that."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.shapes import Outline, area_below


@dataclass(frozen=True)
class Cage(ABC):
    """The core runs to the centreline of the hoops. A bundle stands as one bar of the same area."""

    outline: Outline
    cover: float
    bar_diameter: float
    bar_area: float
    hoop_diameter: float
    spacing: float

    def core_size(self, axis: int) -> float:
        return self.outline.size[axis] - 2 * self.cover - self.hoop_diameter

    def bar_reach(self, axis: int) -> float:
        """From the centre to the outermost bars."""
        return (self.core_size(axis) - self.hoop_diameter - self.bar_diameter) / 2

    def bar_levels(self, axis: int) -> Array:
        # A circular cage may stand at any turn, so it has one bar on the extreme tension side in both directions.
        return self.bar_positions()[:, ALONG if self.outline.circle else axis]

    def _between_hoops(self, axis: int) -> float:
        return max(1 - (self.spacing - self.hoop_diameter) / (2 * self.core_size(axis)), 0)

    @abstractmethod
    def bar_positions(self) -> Array:
        """Of each bar, along and across the bridge."""

    @abstractmethod
    def core_below(self, axis: int, y: Array) -> Array:
        """The area of the core between the centre line and the level `y`, with the sign of `y`."""

    @abstractmethod
    def effectiveness(self) -> float:
        """Mander's ke: the share of the core's concrete that is confined."""


@dataclass(frozen=True)
class RoundCage(Cage):
    """One circular core, or two that interlock across the bridge. `count` bars lie around the outside."""

    count: int
    spiral: bool

    def __post_init__(self) -> None:
        if self.offset >= self.bar_reach(ALONG):
            raise AnalysisError("the two cores are too far apart to interlock")

    @property
    def offset(self) -> float:
        """From the centre of the section to that of a core."""
        return (self.outline.size[ACROSS] - self.outline.size[ALONG]) / 2

    def bar_positions(self) -> Array:
        radius = self.bar_reach(ALONG)
        if self.outline.circle:
            angles = np.linspace(0, 2 * math.pi, self.count, endpoint=False)
            return np.column_stack((-radius * np.cos(angles), -radius * np.sin(angles)))
        per_core = self.count // 2
        arc = math.pi - math.acos(self.offset / radius)
        angles = arc * ((2 * np.arange(per_core) + 1) / per_core - 1)
        half = np.column_stack((radius * np.sin(angles), self.offset + radius * np.cos(angles)))
        return np.vstack((half, -half))

    def core_below(self, axis: int, y: Array) -> Array:
        radius = self.core_size(ALONG) / 2
        size = np.abs(y)
        if axis == ACROSS:
            return np.copysign(area_below(radius, size - self.offset) + area_below(radius, self.offset), y)
        overlap = np.minimum(size, math.sqrt(radius**2 - self.offset**2))
        both: Array = 2 * area_below(radius, size) - area_below(radius, overlap) + 2 * self.offset * overlap
        return np.copysign(both, y)

    def effectiveness(self) -> float:
        core = 2 * float(self.core_below(ALONG, np.array(self.core_size(ALONG))))
        return self._between_hoops(ALONG) ** (1 if self.spiral else 2) / (1 - self.count * self.bar_area / core)


@dataclass(frozen=True)
class TiedCage(Cage):
    """A rectangular core. `faces` are the bars on a face, and `legs` the tie legs, that run along and across."""

    faces: tuple[int, int]
    legs: tuple[int, int]

    def bar_positions(self) -> Array:
        along, across = (np.linspace(-1, 1, self.faces[axis]) * self.bar_reach(axis) for axis in (ALONG, ACROSS))
        front_and_back = [(x, y) for x in along[[0, -1]] for y in across]
        sides = [(x, y) for x in along[1:-1] for y in across[[0, -1]]]
        return np.array(front_and_back + sides)

    def core_below(self, axis: int, y: Array) -> Array:
        return Outline((self.core_size(ALONG), self.core_size(ACROSS)), rounded=False).below(axis, y)

    def _arches(self, axis: int, legs: int) -> float:
        """The area left unconfined at the two faces along `axis`: concrete arches between the bars that `legs` hold."""
        bays = max(min(legs, self.faces[axis]) - 1, 1)
        return 2 * bays * (2 * self.bar_reach(axis) / bays - self.bar_diameter) ** 2 / 6

    def effectiveness(self) -> float:
        core = self.core_size(ALONG) * self.core_size(ACROSS)
        arches = self._arches(ALONG, self.legs[ACROSS]) + self._arches(ACROSS, self.legs[ALONG])
        in_plan = max(1 - arches / core, 0) / (1 - (2 * sum(self.faces) - 4) * self.bar_area / core)
        return in_plan * self._between_hoops(ALONG) * self._between_hoops(ACROSS)
