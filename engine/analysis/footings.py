"""A rigid footing on soil or on piles. Places are from the middle of its underside, with z up."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.forces import ABOUT_ACROSS, ABOUT_ALONG, ABOUT_UP, UP_Z, Force
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.frames.solver import ABOUT_XYZ, ALONG_XYZ, IN_PLAN
from pierwise.engine.analysis.matrices import Array

_CELLS = 40
# A resultant further than this share of a side from the middle leaves too few cells in contact.
_FURTHEST = 0.46


@dataclass(frozen=True, eq=False)
class Loads:
    """Forces and moments by [load, 6], each spread over a rectangle in plan."""

    centres: Array
    sizes: Array
    forces: Array

    @classmethod
    def one(cls, centre: ArrayLike, size: ArrayLike, force: ArrayLike) -> "Loads":
        """`force` may leave out its moments."""
        six = np.append(force, np.zeros(6))[:6]
        return cls(np.array([centre], float), np.array([size], float), six[None])

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(
            np.vstack((self.centres, other.centres)),
            np.vstack((self.sizes, other.sizes)),
            np.vstack((self.forces, other.forces)),
        )

    def resultant(self, level: float = 0.0) -> Array:
        """About the point at this level under, or over, the middle."""
        total: Array = self.forces.sum(axis=0)
        total[ABOUT_XYZ] += np.cross(self.centres - (0, 0, level), self.forces[:, ALONG_XYZ]).sum(axis=0)
        return total

    def on_base(self) -> Force[float]:
        return Force(self.resultant(), "middle of the base", "support")

    def on_top(self, depth: float) -> Force[float]:
        return Force(self.resultant(depth), "middle of the top", "support")

    def _before(self, axis: int, stations: Array) -> Array:
        """By [station, load]: the share of each load that lies before the station."""
        size = np.maximum(self.sizes[:, axis], 1e-9)
        shares: Array = np.clip((stations[:, None] - self.centres[:, axis]) / size + 0.5, 0, 1)
        return shares

    def at_sections(self, axis: int, stations: Array, level: float) -> tuple[Array, Array]:
        """The shear and the sagging moment on whole sections square to `axis`, for loads that are in balance."""
        share = self._before(axis, stations)
        size = self.sizes[:, axis]
        arms = stations[:, None] - (self.centres[:, axis] - size / 2 + share * size / 2)
        moments = self.forces[:, ABOUT_ACROSS] if axis == ALONG else -self.forces[:, ABOUT_ALONG]
        couples = self.forces[:, axis] * (self.centres[:, UP_Z] - level) + moments
        upward = self.forces[:, UP_Z]
        return share @ upward, (share * arms) @ upward + share @ couples

    def _between(self, axis: int, middle: float, size: float) -> Array:
        """The share of each load that lies within a band square to `axis`."""
        before_start, before_end = self._before(axis, middle + size * np.array([-0.5, 0.5]))
        return np.asarray(before_end - before_start)

    def upward_within(self, centre: Array, size: Array) -> float:
        """The upward force inside a rectangle."""
        along, across = (self._between(axis, centre[axis], size[axis]) for axis in (ALONG, ACROSS))
        return float((along * across) @ self.forces[:, UP_Z])


def _to_balance(resultant: Array) -> Array:
    """What upward reactions must add up to: their sum, and their first moments in x and in y."""
    return np.array([-resultant[UP_Z], resultant[ABOUT_ACROSS], -resultant[ABOUT_ALONG]])


def on_soil(loads: Loads, size: tuple[float, float]) -> tuple[Loads, float]:
    """The reactions of soil that takes no tension, and its greatest pressure."""
    resultant = loads.resultant()
    plan = np.array(size)
    wanted = _to_balance(resultant)
    compression, first_moments = wanted[0], wanted[1:]
    if compression <= 0 or (np.abs(first_moments) > _FURTHEST * plan * compression).any():
        raise AnalysisError("the footing overturns, so no pressure of the soil balances it")
    steps = (np.arange(_CELLS) + 0.5) / _CELLS - 0.5
    x, y = steps.repeat(_CELLS) * size[ALONG], np.tile(steps, _CELLS) * size[ACROSS]
    cells = np.column_stack((np.ones(_CELLS**2), x, y))
    touching = np.ones(len(cells), bool)
    for _ in range(100):
        plane = np.linalg.solve(cells[touching].T @ cells[touching], wanted)
        pressed = cells @ plane > 0
        if (pressed == touching).all():
            break
        touching = pressed
    else:
        raise AnalysisError("no pressure of the soil balances the footing")
    forces = np.zeros((len(cells), 6))
    forces[:, UP_Z] = np.maximum(cells @ plane, 0)
    forces[:, IN_PLAN] = -np.outer(forces[:, UP_Z] / compression, resultant[IN_PLAN])
    centres = np.column_stack((x, y, np.zeros(len(cells))))
    at_middle, slopes = plane[0], plane[1:]
    peak = (at_middle + np.abs(slopes) @ plan / 2) * len(cells) / plan.prod()
    return Loads(centres, np.tile(plan / _CELLS, (len(cells), 1)), forces), float(peak)


def on_piles(loads: Loads, places: Array, diameter: float, depth: float) -> Loads:
    """The reactions of like piles, at a `depth` under the footing where a group's piles have no moment.

    What their axial forces cannot balance, as in a single row, they take in bending.
    """
    middle = np.append(places.mean(axis=0), -depth)
    resultant = Loads(loads.centres - middle, loads.sizes, loads.forces).resultant()
    arms = places - middle[IN_PLAN]
    count = len(places)
    plane = np.column_stack((np.ones(count), arms))
    wanted = _to_balance(resultant)
    forces = np.zeros((count, 6))
    forces[:, UP_Z], *_ = np.linalg.lstsq(plane.T, wanted, rcond=1e-6)
    _, unbalanced_in_x, unbalanced_in_y = wanted - plane.T @ forces[:, UP_Z]
    twist = resultant[ABOUT_UP] / (arms**2).sum() if count > 1 else 0.0
    forces[:, IN_PLAN] = -resultant[IN_PLAN] / count + twist * np.column_stack((arms[:, ACROSS], -arms[:, ALONG]))
    forces[:, ABOUT_ALONG] = unbalanced_in_y / count
    forces[:, ABOUT_ACROSS] = -unbalanced_in_x / count
    return Loads(np.column_stack((places, np.full(count, -depth))), np.full((count, 2), diameter), forces)
