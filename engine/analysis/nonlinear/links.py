"""The nonlinear parts of a frame. All else in it stays elastic."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.frames.solver import ALONG_XYZ, Point
from pierwise.engine.analysis.matrices import Array, Indices


@dataclass(frozen=True, eq=False)
class Way:
    """A movement that a link resists: `weights @ u[dofs]`. A link `in_a_joint` adds to the force that crosses it."""

    dofs: Indices
    weights: Array
    in_a_joint: bool

    @classmethod
    def of_joint(cls, dof: int, sense: float = 1.0) -> "Way":
        return cls(np.array([dof]), np.array([sense]), True)

    @classmethod
    def closing(cls, behind: Point, ahead: Point, direction: Array) -> "Way":
        """How far one point gains on another."""
        weights = np.concatenate((direction @ behind.map[ALONG_XYZ], -direction @ ahead.map[ALONG_XYZ]))
        return cls(np.concatenate((behind.dofs, ahead.dofs)), weights, False)


@dataclass(frozen=True, eq=False)
class Slider:
    """A spring in one or two ways that slips once its force, with its `preload`, reaches the ellipse of its strengths.

    If it is `in_frame`, the frame has its stiffness already.
    """

    place: str
    ways: tuple[Way, ...]
    stiffness: tuple[float, ...]
    strength: tuple[float, ...]
    in_frame: bool
    preload: tuple[float, ...] = (0.0, 0.0)


@dataclass(frozen=True)
class Contact:
    """No force until the gap has closed, by y more; then stiffness × y / (1 + softening × y), up to the strength.

    It unloads at its first stiffness, and what it has given way adds to its gap. One that never gives way may have
    `damping`, a force for each unit of the speed at which it is squeezed. It never pulls.
    """

    stiffness: float
    gap: float
    strength: float = math.inf
    softening: float = 0.0
    damping: float = 0.0


@dataclass(frozen=True, eq=False)
class Stop:
    place: str
    way: Way
    law: Contact


@dataclass(frozen=True, eq=False)
class Dashpot:
    way: Way
    coefficient: float


@dataclass(frozen=True, eq=False)
class Links:
    dashpots: list[Dashpot]
    sliders: list[Slider]
    stops: list[Stop]

    @property
    def ways(self) -> list[Way | None]:
        """One for each dashpot, two for each slider, and one for each stop."""
        paired = (way for slider in self.sliders for way in (*slider.ways, None)[:2])
        return [*(dashpot.way for dashpot in self.dashpots), *paired, *(stop.way for stop in self.stops)]

    def place_of(self, link: Slider | Stop) -> int:
        """Of its first way."""
        if isinstance(link, Slider):
            return len(self.dashpots) + 2 * self.sliders.index(link)
        return len(self.dashpots) + 2 * len(self.sliders) + self.stops.index(link)
