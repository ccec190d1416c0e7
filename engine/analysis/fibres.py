"""A cross-section as strips and bars, and the plane strain states that balance an axial load."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import Array

Law = Callable[[Array], Array]

_SCAN = np.linspace(0, 1, 9)[:, None]


@dataclass(frozen=True, eq=False)
class Fibres:
    """Areas of one material, at distances `y` from the centroid toward the compressed face."""

    law: Law
    y: Array
    area: Array


@dataclass(frozen=True, eq=False)
class FibreSection:
    """A state of strain is (strain at the centroid, curvature); arrays of them have that pair as first axis."""

    groups: tuple[Fibres, ...]

    def axial(self, state: Array) -> Array:
        strain, curvature = state[..., None]
        return np.asarray(sum(g.law(strain + curvature * g.y) @ g.area for g in self.groups))

    def moment(self, state: Array) -> Array:
        strain, curvature = state[..., None]
        return np.asarray(sum(g.law(strain + curvature * g.y) @ (g.area * g.y) for g in self.groups))

    def balance(self, load: float, low: Array, high: Array) -> Array:
        """For each pair of states, the first on the way from `low` to `high` whose axial force rises to `load`."""
        way = high - low
        excess = self.axial(low[:, None] + _SCAN * way[:, None]) - load
        after = np.argmax(excess >= 0, axis=0)
        if not (after > 0).all():
            raise AnalysisError("the section loses equilibrium under its axial load")
        columns = np.arange(len(after))
        a, b, fa, fb = _SCAN[after - 1, 0], _SCAN[after, 0], excess[after - 1, columns], excess[after, columns]
        tolerance = 1e-9 * np.abs(excess).max()
        # The Illinois form of false position, for all the states at once.
        for _ in range(100):
            if np.abs(fb).max() <= tolerance:
                return np.asarray(low + b * way)
            c = (a * fb - b * fa) / np.where(fb == fa, 1, fb - fa)
            c = np.where(np.abs(fb) <= tolerance, b, c)
            fc = self.axial(low + c * way) - load
            crossed = fc * fb < 0
            a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa / 2)
            b, fb = c, fc
        raise AnalysisError("the section analysis did not converge")


def through(y: float, strain: float | Array, curvature: float | Array) -> Array:
    """The states with this strain at `y` and this curvature."""
    return np.array(np.broadcast_arrays(np.atleast_1d(strain - curvature * y), curvature), dtype=float)
