"""A rigid footing on soil or on piles. Places are from the middle of its underside, with z up."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from pierwise.engine.analysis.errors import AnalysisError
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
        parts = zip(vars(self).values(), vars(other).values(), strict=True)
        return Loads(*(np.vstack(pair) for pair in parts))

    def resultant(self, level: float = 0.0) -> Array:
        """About the point at this level under, or over, the middle."""
        total: Array = self.forces.sum(axis=0)
        total[3:] += np.cross(self.centres - (0, 0, level), self.forces[:, :3]).sum(axis=0)
        return total

    def _before(self, axis: int, stations: Array) -> Array:
        """By [station, load]: the share of each load that lies before the station."""
        size = np.maximum(self.sizes[:, axis], 1e-9)
        found: Array = np.clip((stations[:, None] - self.centres[:, axis]) / size + 0.5, 0, 1)
        return found

    def at_sections(self, axis: int, stations: Array, level: float) -> tuple[Array, Array]:
        """The shear and the sagging moment on whole sections square to `axis`, for loads that are in balance."""
        share, size = self._before(axis, stations), self.sizes[:, axis]
        arms = stations[:, None] - (self.centres[:, axis] - size / 2 + share * size / 2)
        couples = self.forces[:, axis] * (self.centres[:, 2] - level) + (self.forces[:, 4], -self.forces[:, 3])[axis]
        return share @ self.forces[:, 2], (share * arms) @ self.forces[:, 2] + share @ couples

    def upward_within(self, centre: Array, size: Array) -> float:
        """The upward force inside a rectangle."""
        along, across = (
            np.diff(self._before(n, centre[n] + size[n] * np.array([-0.5, 0.5])), axis=0)[0] for n in (0, 1)
        )
        return float((along * across) @ self.forces[:, 2])


def _to_balance(resultant: Array) -> Array:
    """What upward reactions must add up to: their sum, and their first moments in x and in y."""
    return np.array([-resultant[2], resultant[4], -resultant[3]])


def on_soil(loads: Loads, size: tuple[float, float]) -> tuple[Loads, float]:
    """The reactions of soil that takes no tension, and its greatest pressure."""
    resultant, plan = loads.resultant(), np.array(size)
    wanted = _to_balance(resultant)
    if wanted[0] <= 0 or (np.abs(wanted[1:]) > _FURTHEST * plan * wanted[0]).any():
        raise AnalysisError("the footing overturns, so no pressure of the soil balances it")
    steps = (np.arange(_CELLS) + 0.5) / _CELLS - 0.5
    cells = np.column_stack((np.ones(_CELLS**2), steps.repeat(_CELLS) * size[0], np.tile(steps, _CELLS) * size[1]))
    touching = np.ones(len(cells), bool)
    for _ in range(100):
        plane = np.linalg.solve(cells[touching].T @ cells[touching], wanted)
        if ((now := cells @ plane > 0) == touching).all():
            break
        touching = now
    else:
        raise AnalysisError("no pressure of the soil balances the footing")
    forces = np.zeros((len(cells), 6))
    forces[:, 2] = np.maximum(cells @ plane, 0)
    forces[:, :2] = -np.outer(forces[:, 2] / wanted[0], resultant[:2])
    centres = np.column_stack((cells[:, 1:], np.zeros(len(cells))))
    peak = (plane[0] + np.abs(plane[1:]) @ plan / 2) * len(cells) / plan.prod()
    return Loads(centres, np.tile(plan / _CELLS, (len(cells), 1)), forces), float(peak)


def on_piles(loads: Loads, places: Array, diameter: float, depth: float) -> Loads:
    """The reactions of like piles, at a `depth` under the footing where a group's piles have no moment.

    What their axial forces cannot balance, as in a single row, they take in bending.
    """
    middle = np.append(places.mean(axis=0), -depth)
    resultant = Loads(loads.centres - middle, loads.sizes, loads.forces).resultant()
    arms, count = places - middle[:2], len(places)
    plane = np.column_stack((np.ones(count), arms))
    forces = np.zeros((count, 6))
    forces[:, 2] = np.linalg.lstsq(plane.T, _to_balance(resultant), rcond=1e-6)[0]
    left = _to_balance(resultant) - plane.T @ forces[:, 2]
    twist = resultant[5] / (arms**2).sum() if count > 1 else 0.0
    forces[:, :2] = -resultant[:2] / count + twist * np.column_stack((arms[:, 1], -arms[:, 0]))
    forces[:, 3:5] = left[2] / count, -left[1] / count
    return Loads(np.column_stack((places, np.full(count, -depth))), np.full((count, 2), diameter), forces)
