"""A suite of records run through a stepper, a stretch of time at once, so that memory stays level."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.energy import Energy
from pierwise.engine.analysis.nonlinear.stepping import Stepper

Ending = Literal["unseated", "collapsed", "not_converged"]

# Numbers in the states of one stretch; and samples of a record that are kept for drawing.
_STRETCH, _MOST_SAMPLES = 150_000, 1500


class Measured(NamedTuple):
    element: str
    direction: str | None
    quantity: str

    @property
    def name(self) -> str:
        return ".".join(filter(None, self))


class EndsAt(NamedTuple):
    limit: float
    ending: Ending


@dataclass(frozen=True, eq=False)
class Gauge:
    """`rows` is by [place, component, part of the state]. It reads the greatest resultant at any of its places, or
    if `signed`, the greatest value. A record ends once it reads more than `ends_at`."""

    measured: Measured
    unit: str
    rows: Array
    signed: bool = False
    capacity: float | None = None
    ends_at: EndsAt | None = None
    # What is left of it after the shaking is kept too.
    residual: bool = False


@dataclass(frozen=True, eq=False)
class Motion:
    """Along x, y and z: the time step and the accelerations, or None."""

    components: tuple[tuple[float, Array] | None, ...]

    @property
    def duration(self) -> float:
        return max(step * len(values) for step, values in filter(None, self.components))

    def at(self, times: Array) -> Array:
        accelerations = np.zeros((len(times), 3))
        for axis, component in enumerate(self.components):
            if component:
                step, values = component
                first = min(int(times[0] / step), len(values))
                near = np.append(values[first : int(times[-1] / step) + 2], 0.0)
                accelerations[:, axis] = np.interp(times / step - first, np.arange(len(near)), near)
        return accelerations


class Stopped(NamedTuple):
    ending: Ending
    time: float
    place: str


@dataclass
class Response:
    """Of one record, as far as it ran. `samples` is by [time, what was asked for].

    `step_change` is how much a peak displacement changed when the step was last halved, if it was.
    """

    step: float
    peaks: dict[Measured, float] = field(default_factory=dict)
    stopped: Stopped | None = None
    energy_error: float = 0.0
    step_change: float | None = None
    times: Array = field(default_factory=lambda: np.empty(0))
    samples: Array = field(default_factory=lambda: np.empty((0, 0)))


class _Event(NamedTuple):
    """What ends a record, at a step of one stretch."""

    step: int
    record: int
    ending: Ending
    place: str


class _Readings:
    """The gauges of several records."""

    def __init__(self, gauges: Sequence[Gauge], records: int) -> None:
        self.gauges = gauges
        self.peaks = np.full((len(gauges), records), -math.inf)
        self._rows = np.vstack([gauge.rows.reshape(-1, gauge.rows.shape[-1]) for gauge in gauges])
        self._ends = np.cumsum([math.prod(gauge.rows.shape[:2]) for gauge in gauges])[:-1]
        self._left = {n: np.zeros((len(gauge.rows), records)) for n, gauge in enumerate(gauges) if gauge.residual}

    def read(self, history: Array, weights: Array) -> Array:
        """By [gauge, step, record]. `weights` average what is left at the end."""
        values = self._rows @ history.reshape(-1, history.shape[2]).T
        readings = []
        for n, (gauge, flat) in enumerate(zip(self.gauges, np.split(values, self._ends), strict=True)):
            # By [place, component, step, record].
            sizes = flat.reshape(*gauge.rows.shape[:2], *weights.shape)
            if gauge.residual:
                self._left[n] += (sizes[:, 0] * weights).sum(axis=1)
            if gauge.signed:
                readings.append(sizes.max(axis=(0, 1)))
            else:
                readings.append(np.sqrt((sizes * sizes).sum(axis=1).max(axis=0)))
        return np.array(readings)

    def endings(self, readings: Array) -> list[_Event]:
        """The first step at which each gauge ends each record."""
        events = []
        for gauge, reading in zip(self.gauges, readings, strict=True):
            if gauge.ends_at is None:
                continue
            past = reading > gauge.ends_at.limit
            if not past.any():
                continue
            for record in np.flatnonzero(past.any(axis=0)).tolist():
                first = int(past[:, record].argmax())
                events.append(_Event(first, record, gauge.ends_at.ending, gauge.measured.element))
        return events

    def of_record(self, record: int, finished: bool) -> dict[Measured, float]:
        peaks = {gauge.measured: float(peak) for gauge, peak in zip(self.gauges, self.peaks[:, record], strict=True)}
        if finished:
            for n, left in self._left.items():
                peaks[self.gauges[n].measured._replace(quantity="residual")] = float(np.abs(left[:, record]).max())
        return peaks


def respond(
    stepper: Stepper,
    gauges: Sequence[Gauge],
    sampled: Array,
    motions: Sequence[Motion],
    tail: float,
    progress: Callable[[float], object],
) -> list[Response]:
    """Each record is followed by `tail` seconds of stillness, over which what is left of a movement is averaged.

    `sampled` are the rows to keep for drawing. `progress` is told each further share of the work that is done.
    """
    step = stepper.step
    count = len(motions)
    state, last = stepper.at_rest(count)
    responses = [Response(step) for _ in motions]
    # By record: its last step, and the steps from one kept sample to the next.
    ends = np.array([math.ceil((motion.duration + tail) / step) for motion in motions])
    strides = -(-ends // _MOST_SAMPLES)
    total = int(ends.max())
    still = math.ceil(tail / step)
    energy = Energy(stepper, state)
    readings = _Readings(gauges, count)
    samples: list[list[Array]] = [[] for _ in motions]
    length = max(_STRETCH // state.size, 20)
    for start in range(0, total, length):
        steps = np.arange(start + 1, min(start + length, total) + 1)
        progress(len(steps) / total)
        if start >= ends.max():
            continue
        running = steps[:, None] <= ends
        ground = np.stack([motion.at(steps.astype(float) * step) for motion in motions], axis=1) * running[..., None]
        with np.errstate(over="ignore", invalid="ignore"):
            history, failed = stepper.advance(state, last, ground)
        window = 2 / still * np.sin(math.pi * np.clip((ends - steps[:, None]) / still, 0, 1)) ** 2
        read = readings.read(history, window)
        unsettled = [_Event(at, record, "not_converged", place) for record, (at, place) in failed.items()]
        for at, record, ending, place in sorted([*readings.endings(read), *unsettled]):
            if steps[at] <= ends[record] and responses[record].stopped is None:
                responses[record].stopped = Stopped(ending, float(steps[at] * step), place)
                ends[record] = steps[at] - 1 if ending == "not_converged" else steps[at]
                state[record], last[record] = stepper.at_rest(1)
        counted = steps[:, None] <= ends
        readings.peaks = np.maximum(readings.peaks, np.where(counted, read, -math.inf).max(axis=1))
        energy.add(history, counted)
        for record in range(count):
            samples[record].append(history[counted[:, record] & (steps % strides[record] == 0), record] @ sampled.T)
    readings.peaks[np.isinf(readings.peaks)] = 0
    for record, response in enumerate(responses):
        response.peaks = readings.of_record(record, finished=response.stopped is None)
        response.energy_error = float(energy.error[record])
        response.samples = np.vstack(samples[record])
        response.times = step * strides[record] * np.arange(1, len(response.samples) + 1)
    return responses
