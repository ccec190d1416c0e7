"""The geometry of a column's cross-section: outline, confined core, bars, and how well the hoops confine."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.frame import Array
from pierwise.engine.analysis.layout import ALONG, Axis


@dataclass(frozen=True)
class Outline:
    """A rectangle, or with `rounded` a circle or an oblong. `size` is along and across the bridge."""

    size: tuple[float, float]
    rounded: bool

    @property
    def area(self) -> float:
        along, across = self.size
        return along * across - (along**2 * (1 - math.pi / 4) if self.rounded else 0)

    def inertia(self, axis: Axis) -> float:
        """Second moment of area for sway along `axis`."""
        if not self.rounded:
            return self.size[1 - axis] * self.size[axis] ** 3 / 12
        d, flat = self.size[0], self.size[1] - self.size[0]
        if axis == ALONG:
            return math.pi * d**4 / 64 + flat * d**3 / 12
        return math.pi * d**4 / 64 + d * flat**3 / 12 + math.pi * (d * flat) ** 2 / 16 + flat * d**3 / 6

    @property
    def torsion_constant(self) -> float:
        if self.rounded:
            # Saint-Venant's form for an ellipse; exact for a circle.
            return self.area**4 / (4 * math.pi**2 * (self.inertia(0) + self.inertia(1)))
        short, long = sorted(self.size)
        return long * short**3 * (1 / 3 - 0.21 * short / long * (1 - (short / long) ** 4 / 12))

    def width(self, y: Array, axis: Axis) -> Array:
        """The width at a distance `y` from the centre, measured along `axis`."""
        if not self.rounded:
            return np.where(np.abs(y) < self.size[axis] / 2, self.size[1 - axis], 0.0)
        radius, flat = self.size[0] / 2, self.size[1] - self.size[0]
        if axis == ALONG:
            return np.where(np.abs(y) < radius, _chord(radius, y) + flat, 0.0)
        return _chord(radius, np.maximum(np.abs(y) - flat / 2, 0))


def _chord(radius: float, y: Array) -> Array:
    return 2 * np.sqrt(np.maximum(radius**2 - y**2, 0))


@dataclass(frozen=True)
class Cage(ABC):
    """Reinforcement inside an outline. The core runs to the centreline of the hoops."""

    outline: Outline
    cover: float
    bar_diameter: float
    bar_area: float
    bundle: int
    hoop_diameter: float
    hoop_area: float
    spacing: float

    def core_size(self, axis: Axis) -> float:
        return self.outline.size[axis] - 2 * self.cover - self.hoop_diameter

    def bar_circle(self, axis: Axis) -> float:
        """The distance between the outermost bars. A bundle stands as one bar of the same area."""
        return self.core_size(axis) - self.hoop_diameter - self.bar_diameter * math.sqrt(self.bundle)

    @property
    def steel_area(self) -> float:
        return len(self.bar_positions()) * self.bundle * self.bar_area

    @abstractmethod
    def bar_positions(self) -> Array:
        """Of each bar or bundle, along and across the bridge."""

    @abstractmethod
    def core_width(self, y: Array, axis: Axis) -> Array: ...

    @abstractmethod
    def confinement(self) -> tuple[float, float]:
        """The volumetric ratio of hoop steel, and the effective lateral pressure per unit of hoop stress."""

    def bar_levels(self, axis: Axis) -> Array:
        return self.bar_positions()[:, axis]


@dataclass(frozen=True)
class RoundCage(Cage):
    """One circular core, or two that interlock across the bridge. `count` is the bars around each."""

    count: int
    spiral: bool

    @property
    def centres(self) -> tuple[float, ...]:
        half = (self.outline.size[1] - self.outline.size[0]) / 2
        return (-half, half) if half else (0.0,)

    def bar_positions(self) -> Array:
        angles = np.linspace(0, 2 * math.pi, self.count // self.bundle, endpoint=False)
        along, across = self.bar_circle(ALONG) / 2 * np.array([np.sin(angles), np.cos(angles)])
        return np.vstack([np.column_stack((along, c + (across if c > 0 else -across))) for c in self.centres])

    def bar_levels(self, axis: Axis) -> Array:
        # A circular cage may stand at any turn, so one bar is put on the extreme tension side in both directions.
        return self.bar_positions()[:, 1 if len(self.centres) == 1 else axis]

    def core_width(self, y: Array, axis: Axis) -> Array:
        radius, half = self.core_size(ALONG) / 2, self.centres[-1]
        if axis == ALONG:
            chord = _chord(radius, y)
            return chord + np.minimum(chord, 2 * half)
        return _chord(radius, np.abs(y) - half)

    def confinement(self) -> tuple[float, float]:
        core = self.core_size(ALONG)
        ratio = 4 * self.hoop_area / (core * self.spacing)
        arching = max(1 - (self.spacing - self.hoop_diameter) / (2 * core), 0) ** (1 if self.spiral else 2)
        return ratio, ratio / 2 * arching / (1 - self.count * self.bar_area / (math.pi * core**2 / 4))


@dataclass(frozen=True)
class TiedCage(Cage):
    """A rectangular core. `faces` are the bars on a face, and `legs` the tie legs, that run along and across."""

    faces: tuple[int, int]
    legs: tuple[int, int]

    def bar_positions(self) -> Array:
        x, y = (np.linspace(-0.5, 0.5, self.faces[n] // self.bundle) * self.bar_circle(n) for n in (0, 1))
        return np.array([(a, b) for a in x for b in y if a in (x[0], x[-1]) or b in (y[0], y[-1])])

    def core_width(self, y: Array, axis: Axis) -> Array:
        return Outline((self.core_size(0), self.core_size(1)), rounded=False).width(y, axis)

    def confinement(self) -> tuple[float, float]:
        sizes = self.core_size(0), self.core_size(1)
        area, clear = sizes[0] * sizes[1], self.spacing - self.hoop_diameter
        ratios = [self.legs[n] * self.hoop_area / (self.spacing * sizes[1 - n]) for n in (0, 1)]
        # Concrete arches between the bars that a leg holds.
        bays = [(self.legs[1 - n] - 1, self.bar_circle(n)) for n in (0, 1)]
        arches = sum(2 * count * (length / count - self.bar_diameter) ** 2 for count, length in bays)
        arching = max(1 - arches / (6 * area), 0) * math.prod(max(1 - clear / (2 * size), 0) for size in sizes)
        # The lesser of the two pressures stands for both, which understates the confined strength.
        return sum(ratios), min(ratios) * arching / (1 - self.steel_area / area)
