"""The outlines of cross-sections."""

import math
from dataclasses import dataclass, replace

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.matrices import Array


def area_below(radius: float, y: Array | float) -> Array:
    """The area of a circle between its centre line and the level `y`, with the sign of `y`."""
    ratio = np.clip(y / radius, -1, 1)
    area: Array = radius**2 * (np.arcsin(ratio) + ratio * np.sqrt(1 - ratio**2))
    return area


def rectangle_torsion(a: float, b: float) -> float:
    short, long = sorted((a, b))
    return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))


# Half the side of a regular octagon, over its size across the flats.
_HALF_SIDE = (math.sqrt(2) - 1) / 2


@dataclass(frozen=True)
class Outline:
    """A rectangle; or, if `rounded`, a circle, an oblong or an `octagon`. `size` is along and across the bridge.

    With a `wall` it is hollow. The void of a rounded one is a circle.
    """

    size: tuple[float, float]
    rounded: bool
    octagon: bool = False
    wall: float = 0.0

    @property
    def circle(self) -> bool:
        """Whether it is alike in every direction. An octagon counts."""
        return self.rounded and self.size[ALONG] == self.size[ACROSS]

    @property
    def void(self) -> "Outline | None":
        if not self.wall:
            return None
        along, across = self.size
        return Outline((along - 2 * self.wall, across - 2 * self.wall), self.rounded)

    @property
    def area(self) -> float:
        return 2 * float(self.below(ALONG, np.array(self.size[ALONG])))

    def _solid_inertia(self, axis: int) -> float:
        if not self.rounded:
            return math.prod(self.size) * self.size[axis] ** 2 / 12
        d, flat = self.size[ALONG], self.size[ACROSS] - self.size[ALONG]
        if self.octagon:
            return (4 * math.sqrt(2) - 5) / 12 * d**4
        if axis == ALONG:
            apart = flat * d**3 / 12
        else:
            apart = d * flat**3 / 12 + math.pi * (d * flat) ** 2 / 16 + flat * d**3 / 6
        return math.pi * d**4 / 64 + apart

    def inertia(self, axis: int) -> float:
        """Second moment of area for sway along `axis`."""
        return self._solid_inertia(axis) - (self.void.inertia(axis) if self.void else 0.0)

    @property
    def torsion_constant(self) -> float:
        if self.void and self.rounded:
            return replace(self, wall=0.0).torsion_constant - self.void.torsion_constant
        if self.rounded:
            # Saint-Venant's form for compact sections; exact for a circle.
            return self.area**4 / (4 * math.pi**2 * (self.inertia(ALONG) + self.inertia(ACROSS)))
        if not self.wall:
            return rectangle_torsion(*self.size)
        a, b = (side - self.wall for side in self.size)
        return 2 * self.wall * (a * b) ** 2 / (a + b)

    def _solid_below(self, axis: int, y: Array) -> Array:
        within = np.clip(y, -self.size[axis] / 2, self.size[axis] / 2)
        if self.octagon:
            corners = np.maximum(np.abs(within) - _HALF_SIDE * self.size[ALONG], 0) ** 2
            return np.asarray(self.size[ALONG] * within - np.sign(y) * corners)
        if not self.rounded:
            breadth = self.size[ACROSS if axis == ALONG else ALONG]
            return within * breadth
        radius, flat = self.size[ALONG] / 2, self.size[ACROSS] - self.size[ALONG]
        if axis == ALONG:
            return area_below(radius, y) + flat * within
        middle = np.clip(y, -flat / 2, flat / 2)
        return 2 * radius * middle + area_below(radius, y - middle)

    def void_below(self, axis: int, y: Array) -> Array:
        return self.void.below(axis, y) if self.void else np.zeros_like(y)

    def below(self, axis: int, y: Array) -> Array:
        """The area between the centre line and the level `y` along `axis`, with the sign of `y`."""
        return self._solid_below(axis, y) - self.void_below(axis, y)

    def strips(self, axis: int, count: int) -> tuple[Array, Array]:
        """The level and the area of each strip."""
        edges = np.linspace(-0.5, 0.5, count + 1) * self.size[axis]
        return (edges[1:] + edges[:-1]) / 2, np.diff(self.below(axis, edges))


@dataclass(frozen=True)
class Flanged:
    """A box, tee or solid beam. `widths` and `slabs` are the sizes of its flanges, at the top and the bottom."""

    widths: tuple[float, float]
    depth: float
    web: float
    slabs: tuple[float, float]

    def above(self, depth: Array) -> Array:
        """The area between the top and `depth`."""
        top_width, bottom_width = self.widths
        top_slab, bottom_slab = self.slabs
        in_top = np.minimum(depth, top_slab)
        in_bottom = np.maximum(depth - self.depth + bottom_slab, 0)
        area: Array = self.web * depth + (top_width - self.web) * in_top + (bottom_width - self.web) * in_bottom
        return area

    def turned_over(self) -> "Flanged":
        return Flanged(self.widths[::-1], self.depth, self.web, self.slabs[::-1])

    @property
    def inertia(self) -> float:
        edges = np.linspace(0, self.depth, 401)
        depths, areas = (edges[1:] + edges[:-1]) / 2, np.diff(self.above(edges))
        return float(areas @ depths**2 - (areas @ depths) ** 2 / areas.sum())
