"""How a pushed frame answers its load and the rotations of its hinges.

The unknowns are the load factor, then the plastic rotation of each hinge. A small frame is solved for each of them in
advance. A large one keeps its own movements as further unknowns, so that all its matrices stay sparse.
"""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.forces import UP_Z, moment_index
from pierwise.engine.analysis.frames.layout import ALONG, Axis
from pierwise.engine.analysis.frames.solver import HELD, Frame, Joint, State
from pierwise.engine.analysis.matrices import Array, Indices

# Its place among the unknowns.
LOAD_FACTOR = 0
_MOST_DENSE_HINGES = 150
# In a scaled system, an answer this large to an arbitrary load means that the matrix is all but singular.
_SINGULAR = 1e8


class Influence:
    """Per unit of each unknown: the `moment`, `shear` and `axial` compression of each hinge, and `control`, the
    displacement of the load. `elastic` is the unknowns under a load factor of 1."""

    def __init__(self, frame: Frame, loads: Array, hinges: Sequence[tuple[Joint, str]], axis: Axis) -> None:
        dofs = np.array([joint.dofs for joint, _ in hinges])
        turning = dofs[:, moment_index(axis)]
        self._unit, self.elastic = self._unit_states(frame, loads, turning)
        crossing, moved = self._unit.crossing, self._unit.u
        self.moment: Any = crossing[turning]
        self.shear: Any = crossing[dofs[:, axis]]
        axial = crossing[dofs[:, UP_Z]] * np.array([[1.0 if end == "top" else -1.0] for _, end in hinges])
        self.axial: Any = axial if isinstance(axial, np.ndarray) else axial.tocsr()
        self.control: Array = loads[:, 0] @ moved
        self._points = [joint.point for joint, _ in hinges]
        self._axis = axis

    def _unit_states(self, frame: Frame, loads: Array, turning: Indices) -> tuple[State, Array]:
        cases = frame.loads(len(turning) + 1)
        imposed = np.zeros_like(cases)
        cases[:, :1] = loads
        imposed[turning, range(1, len(turning) + 1)] = 1
        return frame.solve(cases, imposed), np.eye(len(turning) + 1)[LOAD_FACTOR]

    def states(self, unknowns: Array) -> State:
        """Of the whole frame, with a load case for each row of `unknowns`."""
        return State(self._unit.u @ unknowns.T, self._unit.crossing @ unknowns.T)

    def slides(self, states: State) -> Array:
        return np.array([states.motion(point)[self._axis] for point in self._points]).T

    def rates(self, active: Indices, gain: Array) -> Array:
        """The unknowns per unit of displacement, while each active hinge's moment changes by `gain` times its load."""
        unknowns = np.concatenate(([LOAD_FACTOR], active + 1))
        matrix = np.vstack((self.control, self.moment[active] - gain[:, None] * self.axial[active]))[:, unknowns]
        # Scaled to be dimensionless, so that least squares can share a mechanism out evenly.
        columns = np.concatenate(([1 / self.control[LOAD_FACTOR]], np.ones(len(active))))
        rows = 1 / np.abs(matrix * columns).max(axis=1)
        rate = np.zeros(len(self.control))
        rate[unknowns] = columns * rows[0] * _first_of_inverse(matrix * columns * rows[:, None])
        return rate


def _first_of_inverse(matrix: Array) -> Array:
    """Its first column. Where there is no inverse, as in a joint with every member hinged, that of least squares."""
    # The first column of the identity, and an arbitrary load.
    loads = np.zeros((len(matrix), 2))
    loads[0, 0] = 1
    loads[:, 1] = np.sin(np.arange(1, len(matrix) + 1) ** 2)
    with suppress(np.linalg.LinAlgError):
        answers = np.linalg.solve(matrix, loads)
        if np.abs(answers).max() < _SINGULAR:
            return np.asarray(answers[:, 0], float)
    least_squares, *_ = np.linalg.lstsq(matrix, loads[:, 0], rcond=1e-11)
    return np.asarray(least_squares, float)


class _SparseInfluence(Influence):
    def _unit_states(self, frame: Frame, loads: Array, turning: Indices) -> tuple[State, Array]:
        from scipy import sparse

        springs = np.array(frame.springs)
        free = np.flatnonzero(springs < HELD)
        dofs = np.concatenate((turning, free))
        shape = (len(springs), len(dofs) + 1)
        moved = sparse.csr_array((np.ones(len(dofs)), (dofs, np.arange(1, len(dofs) + 1))), shape=shape)
        loaded = sparse.hstack((sparse.csr_array(loads), sparse.csr_array((len(springs), len(dofs)))))
        crossing = sparse.csr_array(loaded - sparse.csr_array(frame.members) @ moved)
        crossing.eliminate_zeros()
        self._balance = crossing[free] - moved[free] * springs[free, None]
        self._hinges = len(turning)
        return State(moved, crossing), np.concatenate(([1], np.zeros(len(turning)), frame.solve(loads).u[free, 0]))

    def rates(self, active: Indices, gain: Array) -> Array:
        """The load and the displacement touch every node. So the rest is solved under each, and they are found last."""
        from scipy import sparse
        from scipy.sparse.linalg import splu

        stay = self.moment[active] - self.axial[active] * gain[:, None]
        unknowns = np.concatenate((active + 1, np.arange(self._hinges + 1, len(self.control))))
        whole = sparse.vstack((stay, self._balance), format="csc")
        matrix = -whole[:, unknowns]
        load = whole[:, [LOAD_FACTOR]].toarray()[:, 0]
        scale = np.abs(matrix.diagonal()) ** -0.5
        # A spring at the node that the load moves most keeps the mechanism from being singular. Its force is undone.
        anchor = int(np.abs(self.control[unknowns]).argmax())
        springs = np.zeros(len(unknowns))
        springs[anchor] = 1
        scaled = sparse.csc_array(matrix * scale * scale[:, None] + sparse.diags_array(springs))
        try:
            solver = splu(scaled, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.01, options={"SymmetricMode": True})
        except RuntimeError:
            raise AnalysisError("the pushover found no consistent set of hinges") from None
        by_load, by_spring = solver.solve(np.column_stack((scale * load, springs))).T
        control = self.control[unknowns] * scale
        conditions = ((control @ by_load, control @ by_spring), (by_load[anchor], by_spring[anchor] - 1))
        factor, undone = np.linalg.solve(conditions, (1, 0))
        rate = np.zeros(len(self.control))
        rate[LOAD_FACTOR] = factor
        rate[unknowns] = scale * (factor * by_load + undone * by_spring)
        return rate


def influence_of(frame: Frame, loads: Array, hinges: Sequence[tuple[Joint, str]], axis: Axis) -> Influence:
    """`hinges` are joints, each at the base or the top of its column. Across the bridge a joint can turn freely once
    all its members have hinged, which needs the dense solution; a bent has few hinges."""
    is_large = axis == ALONG and len(hinges) > _MOST_DENSE_HINGES
    if is_large:
        return _SparseInfluence(frame, loads, hinges, axis)
    return Influence(frame, loads, hinges, axis)
