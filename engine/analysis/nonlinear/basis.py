"""A frame reduced to its modes. Those that a time step cannot follow answer their loads statically."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.dynamics.modal import mass_factor
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.solver import IN_PLAN, State
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.analysis.matrices import Array, dense, symmetric
from pierwise.engine.analysis.nonlinear.links import Links

MOST_MASSES, MOST_WAYS = 3000, 600
# Among the loads of a basis.
OF_GROUND, OF_LINKS = slice(0, 3), slice(3, None)


@dataclass(frozen=True, eq=False)
class Basis:
    """Its loads are the ground's acceleration along x, y and z, and then a force along each way of the links.

    `state` has a case for each mode, longest first, and then for each load applied statically.
    """

    frequencies: Array
    # By [mode, load]: the work of the load on the mode, which has a modal mass of 1.
    driven: Array
    # By [load, load]: the static flexibility.
    flexibility: Array
    state: State

    @property
    def periods(self) -> Array:
        return 2 * math.pi / self.frequencies

    def mass_shares(self) -> Array:
        """Of each mode: the greater of its shares along x and along y."""
        masses = self.driven[:, IN_PLAN] ** 2
        return np.asarray((masses / masses.sum(axis=0)).max(axis=1))

    def down_to(self, period: float) -> "Basis":
        count = max(int((self.periods >= period).sum()), 1)
        cases = np.r_[:count, len(self.frequencies) : self.state.u.shape[1]]
        state = State(self.state.u[:, cases], self.state.crossing[:, cases])
        return Basis(self.frequencies[:count], self.driven[:count], self.flexibility, state)


def basis_of(spine: Spine, links: Links) -> Basis:
    factor, translation = mass_factor(spine)
    ways = links.ways
    frame = spine.frame
    if len(translation) > MOST_MASSES or len(ways) > MOST_WAYS:
        raise AnalysisError(
            f"the model has {len(translation)} movements with mass and {len(ways)} nonlinear ones, "
            f"and the limits are {MOST_MASSES} and {MOST_WAYS}"
        )
    along_ways = frame.loads(len(ways))
    for n, way in enumerate(ways):
        if way:
            np.add.at(along_ways[:, n], way.dofs, way.weights)
    at_masses, at_ways = slice(len(translation)), slice(len(translation), None)
    unit_loads = np.hstack((dense(factor), along_ways))
    flexibility = symmetric(unit_loads.T @ frame.solve(unit_loads).u)
    values, shapes = np.linalg.eigh(flexibility[at_masses, at_masses])
    kept = np.flatnonzero(values > 1e-13 * values[-1])[::-1]
    values, shapes = values[kept], shapes[:, kept]
    # What the modes leave of each static movement is a small difference, so both come from that one matrix.
    driven = np.hstack((-shapes.T @ translation, (shapes / values).T @ flexibility[at_masses, at_ways]))
    loads = np.zeros((len(flexibility), 3 + len(ways)))
    loads[at_masses, OF_GROUND] = -translation
    loads[at_ways, OF_LINKS] = np.eye(len(ways))
    state = frame.solve(np.hstack((factor @ shapes / values, -(factor @ translation), along_ways)))
    # A link in a joint pushes on both its sides, so its load is part of what crosses, and no load on the far side.
    in_a_joint = [1.0 if way and way.in_a_joint else 0.0 for way in ways]
    state.crossing[:, len(kept) + OF_LINKS.start :] -= along_ways * in_a_joint
    return Basis(values**-0.5, driven, loads.T @ flexibility @ loads, state)
