"""A cross-section as strips and bars, and the plane strain states that balance an axial load."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.matrices import Array, Indices

# The first axis of an array of states.
STRAIN, CURVATURE = range(2)
_SCAN = np.linspace(0, 1, 13)[:, None]
# The tables of the laws stand side by side, this far apart in strain, so that one interpolation serves every fibre.
_APART = 16.0
_ENDS = np.array([-0.49, 0.49]) * _APART
_TOLERANCE = 1e-9


class Law(Protocol):
    def table(self) -> tuple[Array, Array]:
        """Rising strains, and their stresses. Beyond its ends the stress stays as it is."""


@dataclass(frozen=True, eq=False)
class Fibres:
    """Areas of one material, at distances `y` from the centroid toward the compressed face."""

    law: Law
    y: Array
    area: Array


class _Packed(NamedTuple):
    """All the fibres in one row, and the tables of all their laws in another."""

    # By [part of a state, fibre]: the strain for each unit of it.
    levels: Array
    area: Array
    first_moment: Array
    # To the table of each fibre's law.
    shifts: Array
    strains: Array
    stresses: Array


@dataclass(frozen=True, eq=False)
class FibreSection:
    """A state of strain is (strain at the centroid, curvature); arrays of them have that pair as first axis."""

    groups: tuple[Fibres, ...]

    @cached_property
    def _packed(self) -> _Packed:
        strains, stresses, shifts = [], [], []
        for n, group in enumerate(self.groups):
            strain, stress = group.law.table()
            strains += [_ENDS[:1] + n * _APART, strain + n * _APART, _ENDS[1:] + n * _APART]
            stresses += [stress[:1], stress, stress[-1:]]
            shifts.append(np.full(len(group.y), n * _APART))
        y = np.concatenate([group.y for group in self.groups])
        area = np.concatenate([group.area for group in self.groups])
        return _Packed(
            levels=np.array([np.ones(len(y)), y]),
            area=area,
            first_moment=area * y,
            shifts=np.concatenate(shifts),
            strains=np.concatenate(strains),
            stresses=np.concatenate(stresses),
        )

    def forces(self, state: Array) -> Array:
        """In each fibre, along the last axis."""
        return self._stresses(state) * self._packed.area

    def _stresses(self, state: Array) -> Array:
        packed = self._packed
        return np.interp(state.T @ packed.levels + packed.shifts, packed.strains, packed.stresses)

    def axial(self, state: Array) -> Array:
        return (self._stresses(state) @ self._packed.area).T

    def moment(self, state: Array) -> Array:
        return np.asarray(self._stresses(state) @ self._packed.first_moment).T

    def balance(self, load: float | Array, low: Array, high: Array, pairs: Indices | None = None) -> Array:
        """For each pair of states, the first on the way from `low` to `high` whose axial force rises to its `load`.

        Where many loads share a few pairs, `pairs` gives the one of each load.
        """
        way = high - low
        scanned = self.axial(low[:, None] + _SCAN * way[:, None])
        if pairs is not None:
            scanned, low, way = scanned[:, pairs], low[:, pairs], way[:, pairs]
        excess = scanned - load
        after = np.argmax(excess >= 0, axis=0)
        if not after.all():
            raise AnalysisError("the section loses equilibrium under its axial load")
        columns = np.arange(len(after))
        # The shares of the way that bracket each root, and the excess of force at them.
        a, b = _SCAN[after - 1, 0], _SCAN[after, 0]
        fa, fb = excess[after - 1, columns], excess[after, columns]
        tolerance = _TOLERANCE * np.abs(excess).max(axis=0)
        # The Pegasus form of false position, for all the states at once.
        for _ in range(100):
            moving = np.abs(fb) > tolerance
            if not moving.any():
                return np.asarray(low + b * way)
            c = b - moving * fb * (b - a) / np.where(moving, fb - fa, 1)
            fc = self.axial(low + c * way) - load
            crossed = fc * fb < 0
            a = np.where(crossed, b, a)
            fa = np.where(crossed, fb, fa * fb / np.where(moving & ~crossed, fb + fc, 1))
            b, fb = c, fc
        raise AnalysisError("the section analysis did not converge")

    def settle(self, loads: Array, guess: Array, nudge: Array, tolerance: float) -> tuple[Array, Array]:
        """Balanced states with the curvatures of `guess`, by secant steps, and their moments.

        A moment is NaN where the force does not rise to its load.
        """
        weights = np.array([self._packed.area, self._packed.first_moment]).T
        state = guess.copy()
        moments = np.full(len(loads), np.nan)
        moving = np.arange(len(loads))
        step = nudge
        excess = self.axial(guess) - loads
        for _ in range(12):
            state[STRAIN, moving] += step
            force, moment = (self._stresses(state[:, moving]) @ weights).T
            new_excess = force - loads[moving]
            slope = (new_excess - excess) / step
            is_balanced = np.abs(new_excess) <= tolerance
            moments[moving[is_balanced]] = moment[is_balanced]
            going = ~is_balanced & (slope > 0)
            if not going.any():
                break
            moving, excess = moving[going], new_excess[going]
            step = -excess / slope[going]
        return state, moments


def through(y: float, strain: float | Array, curvature: float | Array) -> Array:
    """The states with this strain at `y` and this curvature."""
    centre = np.atleast_1d(strain - curvature * y)
    return np.array([centre, curvature + np.zeros(len(centre))])
