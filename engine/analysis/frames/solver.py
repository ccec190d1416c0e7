"""A linear 3D frame of beams, rigid links and joints.

Every point moves as a linear map of the unknowns, and every unknown belongs to a joint: a relative movement
that is free, sprung or held. So rigid links, pins and skewed supports are exact, with no penalty stiffness.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.analysis.matrices import Array, Indices, Singular, Solver, assembled, solver

HELD = math.inf
FREE = 0.0
GLOBAL = np.eye(3)
_SAME = np.eye(6)
MOTIONS = (
    "longitudinal movement", "transverse movement", "vertical movement",
    "rotation about the bridge's axis", "rotation about the transverse axis", "rotation in plan",
)  # fmt: skip

# Of the six components of a movement or a force: the three along the axes, the three about them, and x and y alone.
ALONG_XYZ, ABOUT_XYZ, IN_PLAN = slice(0, 3), slice(3, 6), slice(0, 2)
_X, _Y, _Z, _ABOUT_X, _ABOUT_Y, _ABOUT_Z = range(6)
# The twelve components of a beam are a set of six at each end.
AT_START, AT_END = slice(0, 6), slice(6, 12)


class Restraints(NamedTuple):
    """The six stiffnesses of a joint, each from FREE to HELD. One that is not named is held."""

    along: float = HELD
    across: float = HELD
    up: float = HELD
    about_along: float = HELD
    about_across: float = HELD
    about_up: float = HELD


ALL_HELD = Restraints()
ALL_FREE = Restraints(FREE, FREE, FREE, FREE, FREE, FREE)


def plan_axes(angle: float) -> Array:
    """Rows are the x, y and z axes turned by `angle` in plan."""
    cos, sin = math.cos(angle), math.sin(angle)
    return np.array([[cos, sin, 0.0], [-sin, cos, 0.0], [0.0, 0.0, 1.0]])


def _twice(axes: Array, turning: Array | None = None) -> Array:
    """Turns all six components into `axes`; or the last three into `turning`, if that is given."""
    both = np.zeros((6, 6))
    both[ALONG_XYZ, ALONG_XYZ] = axes
    both[ABOUT_XYZ, ABOUT_XYZ] = axes if turning is None else turning
    return both


@dataclass(frozen=True, eq=False)
class Point:
    """A place whose three translations and three rotations, in global axes, are `map @ u[dofs]`."""

    xyz: Array
    dofs: Indices
    map: Array

    def offset(self, by: Array | Sequence[float]) -> "Point":
        """A point joined rigidly to this one."""
        x, y, z = by
        link = _SAME.copy()
        link[ALONG_XYZ, ABOUT_XYZ] = ((0, z, -y), (-z, 0, x), (y, -x, 0))
        return Point(self.xyz + np.asarray(by), self.dofs, link @ self.map)

    def at(self, xyz: Array) -> "Point":
        return self.offset(xyz - self.xyz)


def ground(xyz: Array) -> Point:
    return Point(xyz, np.empty(0, np.intp), np.empty((6, 0)))


def _summed(xyz: Array, parts: Sequence[tuple[Indices, Array]]) -> Point:
    dofs, places = np.unique(np.concatenate([part_dofs for part_dofs, _ in parts]), return_inverse=True)
    return Point(xyz, dofs, np.hstack([block for _, block in parts]) @ np.eye(len(dofs))[places])


def mean_of(points: Sequence[Point], axes: Array) -> Point:
    """The middle of points in a row along the y of `axes`. It stiffens nothing: they take equal shares of a force on
    it, and a moment about x as couples, in proportion to their distance."""
    middle = np.mean([point.xyz for point in points], axis=0)
    arms = np.array([(point.xyz - middle) @ axes[_Y] for point in points])
    parts = []
    for point, arm in zip(points, arms, strict=True):
        share = _SAME / len(points)
        if arms.any():
            share[_ABOUT_X, _ABOUT_X] = 0
            share[_ABOUT_X, _Z] = arm / (arms @ arms)
        parts.append((point.dofs, _twice(axes.T) @ share @ _twice(axes) @ point.map))
    return _summed(middle, parts)


@dataclass(frozen=True, eq=False)
class Joint:
    """`point` is its far side; `dofs` are the movements of that side relative to the near one, in the joint's axes."""

    point: Point
    dofs: Indices

    @property
    def relative_map(self) -> Array:
        """`relative_map @ u[dofs]` is the movement of its far side relative to the near one, in global axes."""
        return self.point.map[:, -6:]

    def carrying(self, near: Point) -> Point:
        """Another point of the near side, as it moves on the far side."""
        return _summed(near.xyz, [(near.dofs, near.map), (self.dofs, self.relative_map)])


@dataclass(frozen=True)
class Rigidity:
    """EA, GJ, EI about the beam's own y and z axes, and GA for shear along y and along z."""

    axial: float
    torsion: float
    about_y: float
    about_z: float
    shear: float = HELD
    shear_z: float = HELD


@dataclass(frozen=True, eq=False)
class Beam:
    start: Point
    end: Point
    length: float
    axes: Array
    # The twelve forces on its ends, in its own axes, are `forces @ u[dofs]`.
    dofs: Indices
    forces: Array


@dataclass(frozen=True, eq=False)
class State:
    """Displacements, and the force that crosses each joint from its far side. The last axis is the load case."""

    u: Array
    crossing: Array

    def motion(self, point: Point, axes: Array = GLOBAL) -> Array:
        moved: Array = axes @ point.map[ALONG_XYZ] @ self.u[point.dofs]
        return moved


def _bending(length: float, sign: float, shear_ratio: float = 0.0) -> Array:
    """The stiffness for an EI of 1, by the deflection and the rotation of the start, and then those of the end."""
    sway = sign * 6 * length
    near, far = (4 + shear_ratio) * length**2, (2 - shear_ratio) * length**2
    k = np.array([[12, sway, -12, sway], [sway, near, -sway, far], [-12, -sway, 12, -sway], [sway, far, -sway, near]])
    return np.asarray(k / (length**3 * (1 + shear_ratio)))


def _at_both_ends(*components: int) -> tuple[Indices, ...]:
    """The block of a beam's stiffness that relates these components."""
    rows = [end.start + component for end in (AT_START, AT_END) for component in components]
    return np.ix_(rows, rows)


_PAIR = np.array([[1.0, -1.0], [-1.0, 1.0]])
_AXIAL, _TWIST = _at_both_ends(_X), _at_both_ends(_ABOUT_X)
_IN_XY, _IN_XZ = _at_both_ends(_Y, _ABOUT_Z), _at_both_ends(_Z, _ABOUT_Y)


@lru_cache(maxsize=64)
def _local_stiffness(length: float, rigidity: Rigidity) -> Array:
    k = np.zeros((12, 12))
    k[_AXIAL] = rigidity.axial / length * _PAIR
    k[_TWIST] = rigidity.torsion / length * _PAIR
    k[_IN_XY] = rigidity.about_z * _bending(length, 1, 12 * rigidity.about_z / (rigidity.shear * length**2))
    k[_IN_XZ] = rigidity.about_y * _bending(length, -1, 12 * rigidity.about_y / (rigidity.shear_z * length**2))
    return k


class Frame:
    """Build it with `joint`, `node` and `beam`; then `solve`. It is factorised once, on first use."""

    def __init__(self) -> None:
        self.springs: list[float] = []
        self.parts: list[str] = []
        self._blocks: list[tuple[Indices, Array]] = []

    def joint(
        self, near: Point, stiffness: Sequence[float], axes: Array, part: str, turning: Array | None = None
    ) -> Joint:
        """A joint with six stiffnesses in `axes`, each from FREE to HELD. `part` names it in a mechanism.

        With `turning`, its three rotations are about those axes instead.
        """
        dofs = np.arange(len(self.springs), len(self.springs) + 6)
        self.springs += stiffness
        self.parts.append(part)
        moving = np.concatenate((near.map, _twice(axes, turning).T), axis=1)
        return Joint(Point(near.xyz, np.concatenate((near.dofs, dofs)), moving), dofs)

    def node(self, xyz: Array, part: str) -> Point:
        self.springs += ALL_FREE
        self.parts.append(part)
        return Point(xyz, np.arange(len(self.springs) - 6, len(self.springs)), _SAME)

    def beam(self, start: Point, end: Point, rigidity: Rigidity, y_axis: Array) -> Beam:
        chord = end.xyz - start.xyz
        length = math.sqrt(chord @ chord)
        x_axis = x1, x2, x3 = (chord / length).tolist()
        y1, y2, y3 = y_axis.tolist()
        # Their cross product, written out because np.cross is slow for one pair.
        z_axis = (x2 * y3 - x3 * y2, x3 * y1 - x1 * y3, x1 * y2 - x2 * y1)
        axes = np.array([x_axis, (y1, y2, y3), z_axis])
        turn = _twice(axes)
        split = len(start.dofs)
        to_local = np.zeros((12, split + len(end.dofs)))
        to_local[AT_START, :split] = turn @ start.map
        to_local[AT_END, split:] = turn @ end.map
        dofs = np.concatenate((start.dofs, end.dofs))
        forces = _local_stiffness(round(length, 12), rigidity) @ to_local
        self._blocks.append((dofs, to_local.T @ forces))
        return Beam(start, end, length, axes, dofs, forces)

    def spring(self, dofs: Indices, weights: Array, stiffness: float) -> None:
        """Against the movement `weights @ u[dofs]`. It is negative where a weight leans on that movement."""
        self._blocks.append((dofs, stiffness * np.outer(weights, weights)))

    def loads(self, cases: int = 1) -> Array:
        return np.zeros((len(self.springs), cases))

    @cached_property
    def members(self) -> Any:
        """The stiffness of all but the joints' springs."""
        size = len(self.springs)
        blocks = self._blocks or [(np.zeros(1, np.intp), np.zeros((1, 1)))]
        rows = np.concatenate([dofs.repeat(len(dofs)) for dofs, _ in blocks])
        columns = np.concatenate([dofs[None].repeat(len(dofs), axis=0).ravel() for dofs, _ in blocks])
        return assembled(rows, columns, np.concatenate([block.ravel() for _, block in blocks]), (size, size))

    @cached_property
    def _solver(self) -> tuple[Indices, Solver]:
        springs = np.array(self.springs)
        free = np.flatnonzero(springs < HELD)
        try:
            return free, solver(self.members[free][:, free], springs[free])
        except Singular as singular:
            joint, component = divmod(int(free[singular.unknown]), 6)
            raise Mechanism(self.parts[joint], MOTIONS[component]) from None

    def solve(self, loads: Array, imposed: Array | None = None) -> State:
        """The response to `loads`, and to movements `imposed` on held unknowns."""
        u = np.zeros_like(loads) if imposed is None else imposed.copy()
        if min(self.springs) < HELD:
            free, solve = self._solver
            unbalanced = loads if imposed is None else loads - self.members @ imposed
            u[free] = solve(unbalanced[free])
        return State(u, loads - self.members @ u)


def push(loads: Array, point: Point, force: Array, case: int = 0) -> None:
    """Add a force, or a force and a moment, in global axes."""
    loads[point.dofs, case] += force @ point.map[: len(force)]
