"""The outlines of cross-sections."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array


def area_below(radius: float, y: Array | float) -> Array:
    """The area of a circle between its centre line and the level `y`, with the sign of `y`."""
    ratio = np.clip(y / radius, -1, 1)
    area: Array = radius**2 * (np.arcsin(ratio) + ratio * np.sqrt(1 - ratio**2))
    return area


@dataclass(frozen=True)
class Outline:
    """A rectangle; or, if `rounded`, a circle or an oblong. `size` is along and across the bridge."""

    size: tuple[float, float]
    rounded: bool

    @property
    def circle(self) -> bool:
        return self.rounded and self.size[0] == self.size[1]

    @property
    def area(self) -> float:
        return math.prod(self.size) - (self.size[0] ** 2 * (1 - math.pi / 4) if self.rounded else 0)

    def inertia(self, axis: int) -> float:
        """Second moment of area for sway along `axis`."""
        if not self.rounded:
            return self.area * self.size[axis] ** 2 / 12
        d, flat = self.size[0], self.size[1] - self.size[0]
        apart = d * flat**3 / 12 + math.pi * (d * flat) ** 2 / 16 + flat * d**3 / 6 if axis else flat * d**3 / 12
        return math.pi * d**4 / 64 + apart

    @property
    def torsion_constant(self) -> float:
        if self.rounded:
            # Saint-Venant's form for compact sections; exact for a circle.
            return self.area**4 / (4 * math.pi**2 * (self.inertia(0) + self.inertia(1)))
        short, long = sorted(self.size)
        return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))

    def below(self, axis: int, y: Array) -> Array:
        """The area between the centre line and the level `y` along `axis`, with the sign of `y`."""
        if not self.rounded:
            return np.clip(y, -self.size[axis] / 2, self.size[axis] / 2) * self.size[1 - axis]
        radius, flat = self.size[0] / 2, self.size[1] - self.size[0]
        if axis == 0:
            return area_below(radius, y) + flat * np.clip(y, -radius, radius)
        middle = np.clip(y, -flat / 2, flat / 2)
        return 2 * radius * middle + area_below(radius, y - middle)

    def strips(self, axis: int, count: int) -> tuple[Array, Array]:
        """The level and the area of each strip."""
        edges = np.linspace(-0.5, 0.5, count + 1) * self.size[axis]
        return (edges[1:] + edges[:-1]) / 2, np.diff(self.below(axis, edges))


@dataclass(frozen=True)
class Flanged:
    """A box, tee or solid beam. `slabs` are the thicknesses at the top and the bottom."""

    width: float
    depth: float
    web: float
    slabs: tuple[float, float]

    def above(self, depth: Array) -> Array:
        """The area between the top and `depth`."""
        in_slabs = np.minimum(depth, self.slabs[0]) + np.maximum(depth - self.depth + self.slabs[1], 0)
        area: Array = self.web * depth + (self.width - self.web) * in_slabs
        return area
