"""A bridge under a suite of records, at a time step that is fine enough."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.assembly import Assembly
from pierwise.engine.analysis.nonlinear.basis import basis_of
from pierwise.engine.analysis.nonlinear.gauges import Gauges
from pierwise.engine.analysis.nonlinear.parts import BridgeParts
from pierwise.engine.analysis.nonlinear.response import Measured, Motion, Response, Stopped, respond
from pierwise.engine.analysis.nonlinear.stepping import Stepper

MOST_ENERGY_ERROR, MOST_STEP_CHANGE = 0.01, 0.02
_LONGEST_STEP, _SHORTEST_STEP, _HALVINGS_TO_AGREE = 0.01, 0.01 / 16, 2
# A displacement is held to its own size, or to this share of the greatest if that is more.
_TELLING_DISPLACEMENT = 0.1
# In a period of a mode that moves this share of the mass; and in one of a span's rebound.
_STEPS_A_PERIOD, _TELLING_MASS, _STEPS_A_REBOUND = 40, 0.05, 24
# The stillness after a record: so many of the longest period, within these seconds.
_TAIL_PERIODS, _TAIL = 4, (3.0, 15.0)
# The stops from which a deck rebounds.
_STRUCK = ("pounding", "keys", "restrainers")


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

    def first_step(self, motions: Sequence[Motion], asked: float | None = None) -> float:
        """Unless one is `asked` for, a halving of the longest, so that it divides the usual steps of records."""
        sampled = min(step for motion in motions for step, _ in filter(None, motion.components))
        if asked:
            return min(asked, sampled)
        wanted = min(sampled, self.periods.min() / _STEPS_A_PERIOD, self.assembly.contact_period / _STEPS_A_REBOUND)
        halvings = max(math.ceil(math.log2(_LONGEST_STEP / wanted) - 1e-9), 0)
        return max(_LONGEST_STEP / 2.0**halvings, _SHORTEST_STEP)

    def _stepper(self, step: float) -> Stepper:
        """Isolators damp by their own loops, so each mode has the bridge's damping on its other strain energy alone."""
        basis = self.basis.down_to(step)
        spine, parts = self.assembly.spine, self.assembly.parts
        isolated = []
        for name, line in parts.lines.items():
            if line.sliding and line.sliding.are_isolators:
                isolated += [spine.lines[name].dofs[axis] for axis in line.sliding.axes]
        shapes = basis.state.u[isolated, : len(basis.frequencies)]
        in_isolators = np.array(spine.frame.springs)[isolated] @ shapes**2 / basis.frequencies**2
        return Stepper(basis, parts.damping * np.maximum(1 - in_isolators, 0), self.assembly.links, step)

    def shake_once(self, motions: Sequence[Motion], step: float, progress: Callable[[float], object]) -> Shaken:
        stepper = self._stepper(step)
        gauges = Gauges(self.assembly, stepper)
        rows: list[Array] = []
        drawn = {}
        for measured, its_rows in gauges.drawn.items():
            drawn[measured] = list(range(len(rows), len(rows) + len(its_rows)))
            rows += its_rows
        responses = respond(stepper, gauges.all, np.array(rows), motions, self.tail, progress)
        return Shaken(responses, {gauge.measured: (gauge.unit, gauge.capacity) for gauge in gauges.all}, drawn)

    def shake(self, motions: Sequence[Motion], step: float, progress: Callable[[float], object]) -> Shaken:
        """A record is run again at half the step while it is in doubt. `progress` is told each further share."""
        may_pound = any(kind in _STRUCK for _, kind in self.assembly.stops)
        # The shares of the work: of the first run, and of each halving.
        first, *later = (0.3, 0.5, 0.1, 0.1) if may_pound else (1.0, 0.0, 0.0, 0.0)
        shaken = self.shake_once(motions, step, partial(_scaled, progress, first))
        for halvings, weight in enumerate(later, 1):
            again = [n for n, response in enumerate(shaken.responses) if _is_in_doubt(response, halvings)]
            if not again:
                progress(weight)
                continue
            finer = self.shake_once([motions[n] for n in again], step / 2**halvings, partial(_scaled, progress, weight))
            for n, response in zip(again, finer.responses, strict=True):
                shaken.responses[n] = _in_place_of(shaken.responses[n], response)
        for response, motion in zip(shaken.responses, motions, strict=True):
            if response.stopped is None and _is_unsound(response):
                response.stopped = Stopped("not_converged", motion.duration, "bridge")
        return shaken


def _scaled(progress: Callable[[float], object], weight: float, share: float) -> None:
    progress(weight * share)


def _is_unsound(response: Response) -> bool:
    unsettled = response.stopped is not None and response.stopped.ending == "not_converged"
    return unsettled or not response.energy_error <= MOST_ENERGY_ERROR


def _may_be_chaotic(response: Response, halvings: int) -> bool:
    """Each impact magnifies the errors before it. So a record with one stands only once half its step agrees."""
    pounds = any(peak > 0 for measured, peak in response.peaks.items() if measured.quantity in _STRUCK)
    agrees = response.step_change is not None and response.step_change <= MOST_STEP_CHANGE
    return pounds and not agrees and response.stopped is None and halvings <= _HALVINGS_TO_AGREE


def _is_in_doubt(response: Response, halvings: int) -> bool:
    return _is_unsound(response) or _may_be_chaotic(response, halvings)


def _in_place_of(coarse: Response, fine: Response) -> Response:
    """Where two sound runs disagree, either could happen, and the greater of each peak stands."""
    if coarse.stopped or fine.stopped or _is_unsound(coarse):
        return fine
    moved = {measured: peak for measured, peak in fine.peaks.items() if measured.quantity == "displacement"}
    least = _TELLING_DISPLACEMENT * max(moved.values())
    fine.step_change = max(abs(coarse.peaks[measured] - peak) / max(peak, least) for measured, peak in moved.items())
    if fine.step_change > MOST_STEP_CHANGE:
        fine.peaks = {measured: max(peak, coarse.peaks[measured]) for measured, peak in fine.peaks.items()}
    return fine
