"""A bridge under a suite of records, at a time step that is fine enough."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.assembly import Assembly
from pierwise.engine.analysis.nonlinear.basis import basis_of
from pierwise.engine.analysis.nonlinear.gauges import Gauges
from pierwise.engine.analysis.nonlinear.parts import BridgeParts
from pierwise.engine.analysis.nonlinear.response import Measured, Motion, Response, Stopped, respond
from pierwise.engine.analysis.nonlinear.stepping import Stepper

MOST_ENERGY_ERROR = 0.01
_LONGEST_STEP, _SHORTEST_STEP, _MOST_HALVINGS = 0.005, 0.005 / 8, 3
# In a period of a mode that moves this share of the mass; and in one of a span's rebound.
_STEPS_A_PERIOD, _TELLING_MASS, _STEPS_A_REBOUND = 40, 0.05, 24
# The stillness after a record: so many of the longest period, within these seconds.
_TAIL_PERIODS, _TAIL = 4, (3.0, 15.0)


@dataclass(frozen=True)
class Shaken:
    """A response for each record. `gauges` gives the unit and the capacity of each peak, and `drawn` the columns of
    the samples."""

    responses: list[Response]
    gauges: dict[Measured, tuple[str, float | None]]
    drawn: dict[Measured, list[int]]


class Model:
    """Raises Mechanism if the bridge cannot stand, and AnalysisError if it is too large."""

    def __init__(self, parts: BridgeParts) -> None:
        self.assembly = Assembly(parts)
        self.basis = basis_of(self.assembly.spine, self.assembly.links)
        shares = self.basis.mass_shares()
        self.periods: Array = self.basis.periods[shares >= min(_TELLING_MASS, shares.max())]
        self.tail = float(np.clip(_TAIL_PERIODS * self.periods.max(), *_TAIL))

    def first_step(self, motions: Sequence[Motion]) -> float:
        """A halving of the longest, so that it divides the usual steps of records."""
        sampled = min(step for motion in motions for step, _ in filter(None, motion.components))
        wanted = min(sampled, self.periods.min() / _STEPS_A_PERIOD, self.assembly.contact_period / _STEPS_A_REBOUND)
        return max(_LONGEST_STEP / 2 ** max(math.ceil(math.log2(_LONGEST_STEP / wanted) - 1e-9), 0), _SHORTEST_STEP)

    def _stepper(self, step: float) -> Stepper:
        """Isolators damp by their own loops, so each mode has the bridge's damping on its other strain energy alone."""
        basis, spine, parts = self.basis.down_to(step), self.assembly.spine, self.assembly.parts
        isolated = [
            spine.lines[name].dofs[axis]
            for name, line in parts.lines.items()
            if line.sliding and line.sliding.are_isolators
            for axis in line.sliding.axes
        ]
        shapes = basis.state.u[isolated, : len(basis.frequencies)]
        in_isolators = np.array(spine.frame.springs)[isolated] @ shapes**2 / basis.frequencies**2
        return Stepper(basis, parts.damping * np.maximum(1 - in_isolators, 0), self.assembly.links, step)

    def shake_once(self, motions: Sequence[Motion], step: float, progress: Callable[[float], object]) -> Shaken:
        stepper = self._stepper(step)
        gauges, rows = Gauges(self.assembly, stepper), list[Array]()
        drawn = {}
        for measured, own in gauges.drawn.items():
            drawn[measured] = list(range(len(rows), len(rows) + len(own)))
            rows += own
        responses = respond(stepper, gauges.all, np.array(rows), motions, self.tail, progress)
        return Shaken(responses, {gauge.measured: (gauge.unit, gauge.capacity) for gauge in gauges.all}, drawn)

    def shake(self, motions: Sequence[Motion], step: float, progress: Callable[[float], object]) -> Shaken:
        """A record that finds no answer, or whose energy does not balance, is run again at half the step."""
        shaken = self.shake_once(motions, step, progress)
        for _ in range(_MOST_HALVINGS):
            if again := [n for n, response in enumerate(shaken.responses) if _is_in_doubt(response)]:
                step /= 2
                finer = self.shake_once([motions[n] for n in again], step, lambda _: None)
                for n, response in zip(again, finer.responses, strict=True):
                    shaken.responses[n] = response
        for response, motion in zip(shaken.responses, motions, strict=True):
            if response.stopped is None and _is_in_doubt(response):
                response.stopped = Stopped("not_converged", motion.duration, "bridge")
        return shaken


def _is_in_doubt(response: Response) -> bool:
    unsettled = response.stopped is not None and response.stopped.ending == "not_converged"
    return unsettled or not response.energy_error <= MOST_ENERGY_ERROR
