"""One step of time, for several records at once.

The modes follow the trapezoidal rule. Given the slips of the sliders and the forces of the stops, all else in a step is
linear. So a record's state is one row of numbers, and every quantity is a fixed row of weights on it. Only the slips
and those forces are iterated, each against its own law, until none changes.
"""

from collections.abc import Sequence
from itertools import accumulate, pairwise

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.basis import OF_GROUND, OF_LINKS, Basis
from pierwise.engine.analysis.nonlinear.links import Links

# As a share of a link's strength.
_TOLERANCE = 1e-4
_MOST_ITERATIONS = 400
# For that tolerance, a stop is no stronger than the force that squeezes it by this many metres.
_FAR_SQUEEZE = 0.01
_RELAXATIONS = (1.0, 1.3, 1.7, 2.5, 4.0, 8.0)


def _paired(values: Sequence[tuple[float, ...]]) -> Array:
    """A slider in one way has a second that never moves."""
    return np.array([(by_way[0], by_way[-1]) for by_way in values]).ravel()


class Stepper:
    """Each of these is by [quantity, part of the state]: `modal` and `speeds` of the modes; `loads` of the basis;
    `moved`, `forces` and `slips` along the ways of the links; and `cases`, the factors on the basis's `state`."""

    def __init__(self, basis: Basis, damping: Array, links: Links, step: float) -> None:
        self.basis, self.damping, self.links, self.step = basis, damping, links, step
        dashpots, paired, stops = len(links.dashpots), 2 * len(links.sliders), len(links.stops)
        sizes = (2 * len(basis.frequencies), 3, 1, dashpots, paired, stops, stops)
        parts = [slice(*ends) for ends in pairwise(accumulate(sizes, initial=0))]
        # What the modes carry into the step; the ground; a 1; where each dashpot stood; the slips; the stops' forces;
        # and their gaps.
        self._carried, self.ground, constant, self._stood, self._slips, self._pressed, self._gaps = parts
        self._unknown = slice(self._slips.start, self._pressed.stop)
        self.size = sum(sizes)
        self.sliding = slice(dashpots, dashpots + paired)
        self.stopping = slice(dashpots + paired, None)
        self._parts = np.eye(self.size)
        self.one = self._parts[constant.start]
        self._relate()
        self._prepare_iteration()

    def _relate(self) -> None:
        basis, links, h, parts = self.basis, self.links, self.step, self._parts
        # With y' = pole y + load, a mode moves by Im y / Im pole.
        pole = basis.frequencies * (-self.damping + 1j * np.sqrt(1 - self.damping**2))
        self._decay = (2 + pole * h) / (2 - pole * h)
        gain = h / (2 - pole * h)
        carried = parts[self._carried][::2] + 1j * parts[self._carried][1::2]
        statically = basis.driven / basis.frequencies[:, None] ** 2
        self.residual = basis.flexibility - basis.driven.T @ statically
        compliance = self.residual + basis.driven.T @ (basis.driven * (gain.imag / pole.imag)[:, None])
        unforced = basis.driven[:, OF_LINKS].T @ (carried.imag / pole.imag[:, None])
        unforced += compliance[OF_LINKS, OF_GROUND] @ parts[self.ground]

        of_dashpots = [dashpot.coefficient / h for dashpot in links.dashpots]
        of_sliders = _paired([slider.stiffness for slider in links.sliders])
        of_stops = [stop.law.stiffness + stop.law.damping / h for stop in links.stops]
        springs = np.concatenate((of_dashpots, of_sliders))
        self.stiffness = np.concatenate((springs, of_stops))
        is_in_frame = np.repeat([slider.in_frame for slider in links.sliders], 2)
        self.in_frame = np.zeros(len(self.stiffness))
        self.in_frame[self.sliding] = np.where(is_in_frame, of_sliders, 0.0)
        added = np.concatenate((springs, np.zeros(len(links.stops)))) - self.in_frame
        self.slips = parts[self._stood.start : self._slips.stop]
        pushed = np.vstack((springs[:, None] * self.slips, -parts[self._pressed]))
        among = compliance[OF_LINKS, OF_LINKS]
        self.moved = np.linalg.solve(np.eye(len(added)) + among * added, unforced + among @ pushed)
        self.loads = np.vstack((parts[self.ground], pushed - added[:, None] * self.moved))
        self.forces = np.vstack((springs[:, None] * (self.moved[: len(springs)] - self.slips), parts[self._pressed]))
        # How far each stop is pushed past its gap and its own squeeze.
        self.overrun = (
            self.moved[self.stopping] - parts[self._gaps] - parts[self._pressed] / self.stiffness[self.stopping, None]
        )

        y = carried + gain[:, None] * (basis.driven @ self.loads)
        self.modal = y.imag / pole.imag[:, None]
        self.speeds = (pole[:, None] * y).imag / pole.imag[:, None]
        self.cases = np.vstack((self.modal - statically @ self.loads, self.loads))
        self._into_modes = np.ascontiguousarray(basis.driven.T * (gain * (1 + self._decay))).view(float)
        # A dashpot in a stop acts as a stiffer spring, from part of the way to where the stop was last squeezed.
        laws = [stop.law for stop in links.stops]
        self.viscous = np.array([law.damping / h for law in laws]) / self.stiffness[self.stopping]
        self.first_gaps = np.array([law.gap for law in laws])
        squeezed = self.moved[self.stopping] - np.outer(self.first_gaps, self.one)
        widened = np.where(self.viscous[:, None] > 0, self.viscous[:, None] * squeezed, self.overrun)
        self._after = np.vstack((self.loads, self.moved[: len(links.dashpots)], widened)).T.copy()

    def _prepare_iteration(self) -> None:
        """The unknowns are scaled to shares of each link's strength, and the answers so that their own terms cancel."""
        sliders = self.links.sliders
        laws = [stop.law for stop in self.links.stops]
        paired = 2 * len(sliders)
        strength = _paired([slider.strength for slider in sliders])
        preload = np.array([slider.preload for slider in sliders]).ravel()
        reach = np.array([min(law.strength, law.stiffness * _FAR_SQUEEZE) for law in laws])
        sizes = np.concatenate((1 / strength, reach))
        answers = sizes[:, None] * np.vstack((self.forces[self.sliding] + np.outer(preload, self.one), self.overrun))
        coupling = -answers[:, self._unknown] * sizes
        diagonal = coupling.diagonal().copy()
        diagonal[:paired] = diagonal[:paired].reshape(-1, 2).max(axis=1).repeat(2)
        if len(diagonal):
            balanced = coupling / np.sqrt(np.outer(diagonal, diagonal))
            unit = np.eye(len(diagonal))
            diagonal *= min(_RELAXATIONS, key=lambda relaxation: np.linalg.norm(unit - balanced / relaxation, 2))
        is_slip = np.arange(len(diagonal)) < paired
        per_answer, per_unknown = np.where(is_slip, 1, 1 / diagonal), np.where(is_slip, 1 / diagonal, 1)
        self._iterate = (np.eye(len(diagonal)) - per_answer[:, None] * coupling * per_unknown).T.copy()
        self._to_state = sizes * per_unknown
        trial = per_answer[:, None] * answers
        # The state still holds the stops' last forces. They foretell how far each soft one is pushed, and no more.
        trial[:, self._pressed] = 0
        self._soft = np.flatnonzero([law.softening for law in laws])
        pushed = self.moved[self.stopping][self._soft] - np.outer([laws[n].gap for n in self._soft], self.one)
        self._trial = np.vstack((trial, pushed)).T.copy()
        self._limits = np.array([law.strength for law in laws]) / reach
        self._soft_stiffness = np.array([laws[n].stiffness / reach[n] for n in self._soft])
        self._softening = np.array([laws[n].softening for n in self._soft])
        self._places = [slider.place for slider in sliders for _ in range(2)]
        self._places += [stop.place for stop in self.links.stops]

    def at_rest(self, records: int) -> tuple[Array, Array]:
        """The states, and the scaled unknowns of the last step."""
        state = np.tile(self.one, (records, 1))
        state[:, self._gaps] = self.first_gaps
        return state, np.zeros((records, len(self._to_state)))

    def advance(self, state: Array, last: Array, ground: Array) -> tuple[Array, dict[int, tuple[int, str]]]:
        """Steps `state` and `last` in place through `ground`, which is by [step, record, direction].

        Gives the state after each step; and for each record that found no answer, the step and the worst place.
        """
        history = np.empty((len(ground), *state.shape))
        failed: dict[int, tuple[int, str]] = {}
        # These are views, so what is written to them changes `state`.
        carried, shaken, stood = state[:, self._carried], state[:, self.ground], state[:, self._stood]
        unknown, pressed, gaps = state[:, self._unknown], state[:, self._pressed], state[:, self._gaps]
        modes = carried.view(complex)
        limits = np.tile(self._limits, (len(state), 1))
        paired = 2 * len(self.links.sliders)
        count = last.shape[1]
        loads = len(self.loads)
        dashpots = len(self.links.dashpots)
        is_elastic = self.viscous == 0
        for n, acceleration in enumerate(ground):
            shaken[:] = acceleration
            if count:
                trial = state @ self._trial
                if self._soft.size:
                    pushed = np.maximum(trial[:, count:], 0)
                    curve = self._soft_stiffness * pushed / (1 + self._softening * pushed)
                    limits[:, self._soft] = np.minimum(curve, self._limits[self._soft])
                unsettled = self._settle(trial[:, :count], last, limits, paired)
                if unsettled is not None:
                    for record in np.flatnonzero(~(unsettled.max(axis=1) <= _TOLERANCE)).tolist():
                        failed.setdefault(record, (n, self._places[int(unsettled[record].argmax())]))
                        state[record], last[record] = self.at_rest(1)
                        ground[n:, record] = 0
                pressed.fill(0)
                unknown += last * self._to_state
            history[n] = state
            after = state @ self._after
            modes *= self._decay
            carried += after[:, :loads] @ self._into_modes
            if stood.size:
                stood[:] = after[:, loads : loads + dashpots]
            if gaps.size:
                widened = np.maximum(after[:, loads + dashpots :], 0)
                gives_way = last[:, paired:] >= limits
                yielded = gaps + widened * gives_way
                gaps[:] = np.where(is_elastic, yielded, self.first_gaps + widened)
        return history, failed

    def _settle(self, trial: Array, unknown: Array, limits: Array, paired: int) -> Array | None:
        """Iterates `unknown` in place. If that does not settle, gives its last change."""
        for _ in range(_MOST_ITERATIONS):
            improved = unknown @ self._iterate
            improved += trial
            if paired:
                # A slip is what its force would exceed the unit circle by.
                slips = improved[:, :paired].view(complex)
                slips -= slips / np.maximum(np.abs(slips), 1)
            if limits.size:
                forces = improved[:, paired:]
                np.minimum(np.maximum(forces, 0, out=forces), limits, out=forces)
            change: Array = np.abs(improved - unknown)
            unknown[:] = improved
            if change.max() <= _TOLERANCE:
                return None
        return change
