"""The balance of energy. Each link's share is worked from its own law, so a step too long to follow it shows."""

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.basis import OF_GROUND
from pierwise.engine.analysis.nonlinear.stepping import Stepper


def _means(values: Array) -> Array:
    return (values[1:] + values[:-1]) / 2


class Energy:
    """Of several records."""

    def __init__(self, stepper: Stepper, at_rest: Array) -> None:
        self._stepper = stepper
        self._last = at_rest[None].copy()
        basis = stepper.basis
        ground = basis.driven[:, OF_GROUND].T @ stepper.modal + stepper.residual[OF_GROUND] @ stepper.loads
        rows = [stepper.speeds, basis.frequencies[:, None] * stepper.modal, ground, stepper.loads]
        rows += [stepper.moved, stepper.forces, stepper.slips, stepper.overrun]
        self._rows = np.vstack(rows).T.copy()
        self._ends = np.cumsum([len(quantity) for quantity in rows])[:-1]
        self._supplied, self._lost, self._most_supplied, self._most_apart = np.zeros((4, len(at_rest)))

    def add(self, history: Array, counted: NDArray[np.bool_]) -> None:
        """`counted` is by [step, record]: whether that record is still running."""
        stepper = self._stepper
        states = np.concatenate((self._last, history))
        values = (states.reshape(-1, stepper.size) @ self._rows).reshape(*states.shape[:2], -1)
        speeds, strains, ground, loads, moved, forces, slips, overrun = np.split(values, self._ends, axis=2)
        dashpots = slice(stepper.sliding.start)
        supplied = (_means(loads[..., OF_GROUND]) * np.diff(ground, axis=0)).sum(axis=2)
        lost = _means(speeds) ** 2 @ (2 * stepper.damping * stepper.basis.frequencies * stepper.step)
        lost += (forces[1:, :, dashpots] * np.diff(moved[..., dashpots], axis=0)).sum(axis=2)
        lost += (forces[1:, :, stepper.sliding] * np.diff(slips[..., stepper.sliding], axis=0)).sum(axis=2)
        pressing = forces[..., stepper.stopping]
        is_viscous = stepper.viscous > 0
        squeezed = np.maximum(moved[..., stepper.stopping] - stepper.first_gaps, 0)
        sprung = np.where(is_viscous, (1 - stepper.viscous) * stepper.stiffness[stepper.stopping] * squeezed, pressing)
        given_way = _means(pressing) * np.maximum(overrun[1:], 0)
        lost += np.where(is_viscous, _means(pressing - sprung) * np.diff(squeezed, axis=0), given_way).sum(axis=2)
        in_modes = np.einsum("trm,trm->tr", speeds, speeds) + np.einsum("trm,trm->tr", strains, strains)
        in_links = (forces**2 / stepper.stiffness - stepper.in_frame * moved**2)[..., stepper.sliding].sum(axis=2)
        in_links += (sprung**2 / ((1 - stepper.viscous) * stepper.stiffness[stepper.stopping])).sum(axis=2)
        stored = (in_modes + in_links + (loads @ stepper.residual * loads).sum(axis=2))[1:] / 2
        supplied, lost = self._supplied + supplied.cumsum(axis=0), self._lost + lost.cumsum(axis=0)
        self._most_supplied = np.maximum(self._most_supplied, np.where(counted, supplied, 0).max(axis=0))
        apart = np.where(counted, np.abs(supplied - lost - stored), 0)
        self._most_apart = np.maximum(self._most_apart, apart.max(axis=0))
        self._last = history[-1:]
        self._supplied, self._lost = supplied[-1], lost[-1]

    @property
    def error(self) -> Array:
        """The greatest imbalance, over the greatest energy that the ground had supplied."""
        return np.asarray(self._most_apart / np.maximum(self._most_supplied, 1e-300))
