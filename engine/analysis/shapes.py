"""The geometry of a column: its outline, and for a circle its core and how well the hoops confine it."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.frame import Array


def area_below(radius: float, y: Array) -> Array:
    """The area of a circle between its centre line and the level `y`, with the sign of `y`."""
    ratio = np.clip(y / radius, -1, 1)
    area: Array = radius**2 * (np.arcsin(ratio) + ratio * np.sqrt(1 - ratio**2))
    return area


@dataclass(frozen=True)
class Outline:
    """A circle or a rectangle. `size` is along and across the bridge."""

    size: tuple[float, float]
    circle: bool

    @property
    def area(self) -> float:
        return math.prod(self.size) * (math.pi / 4 if self.circle else 1)

    def inertia(self, axis: int) -> float:
        """Second moment of area for sway along `axis`."""
        return self.area * self.size[axis] ** 2 / (16 if self.circle else 12)

    @property
    def torsion_constant(self) -> float:
        short, long = sorted(self.size)
        if self.circle:
            return 2 * self.inertia(0)
        return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))

    def strips(self, axis: int, count: int) -> tuple[Array, Array]:
        """The level and the area of each strip."""
        edges = np.linspace(-0.5, 0.5, count + 1) * self.size[axis]
        below = area_below(self.size[0] / 2, edges) if self.circle else edges * self.size[1 - axis]
        return (edges[1:] + edges[:-1]) / 2, np.diff(below)

    def bar_levels(self, axis: int, inset: float, counts: tuple[int, int]) -> Array:
        """`counts` are the bars on a face along and across the bridge; of a circle, all of them, twice."""
        reach = self.size[axis] / 2 - inset
        if self.circle:
            return -reach * np.cos(np.linspace(0, 2 * math.pi, counts[0], endpoint=False))
        faces = np.repeat((-reach, reach), counts[1 - axis] - 2)
        return np.concatenate((faces, np.repeat(np.linspace(-reach, reach, counts[axis]), 2)))


@dataclass(frozen=True)
class Cage:
    diameter: float
    cover: float
    bar_count: int
    bar_diameter: float
    bar_area: float
    hoop_diameter: float
    hoop_area: float
    spacing: float
    spiral: bool

    @property
    def core_diameter(self) -> float:
        """To the centreline of the hoops."""
        return self.diameter - 2 * self.cover - self.hoop_diameter

    def bar_levels(self) -> Array:
        """Distances from the bending axis, with one bar on the extreme tension side."""
        inset = self.cover + self.hoop_diameter + self.bar_diameter / 2
        return Outline((self.diameter,) * 2, circle=True).bar_levels(0, inset, (self.bar_count,) * 2)

    def confinement(self) -> tuple[float, float]:
        """The volumetric ratio of hoop steel, and the effective lateral pressure per unit of hoop stress."""
        core = self.core_diameter
        ratio = 4 * self.hoop_area / (core * self.spacing)
        arching = max(1 - (self.spacing - self.hoop_diameter) / (2 * core), 0) ** (1 if self.spiral else 2)
        return ratio, ratio / 2 * arching / (1 - self.bar_count * self.bar_area / (math.pi * core**2 / 4))
