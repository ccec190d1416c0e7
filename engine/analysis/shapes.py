"""The geometry of a circular column: its core, its bars, and how well the hoops confine it."""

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
        radius = (self.core_diameter - self.hoop_diameter - self.bar_diameter) / 2
        return -radius * np.cos(np.linspace(0, 2 * math.pi, self.bar_count, endpoint=False))

    def confinement(self) -> tuple[float, float]:
        """The volumetric ratio of hoop steel, and the effective lateral pressure per unit of hoop stress."""
        core = self.core_diameter
        ratio = 4 * self.hoop_area / (core * self.spacing)
        arching = max(1 - (self.spacing - self.hoop_diameter) / (2 * core), 0) ** (1 if self.spiral else 2)
        return ratio, ratio / 2 * arching / (1 - self.bar_count * self.bar_area / (math.pi * core**2 / 4))
