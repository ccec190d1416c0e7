"""Pushover from event to event, with hinges whose strength and rotation capacity follow their axial load.

The frame is linear and each hinge's limits are piecewise linear in axial load, so every step is exact.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ALONG, Axis
from pierwise.engine.analysis.frames.solver import Frame, Joint, State
from pierwise.engine.analysis.matrices import Array

_TIE = 1e-9


@dataclass(frozen=True)
class Hinge:
    """`limits` gives the plastic moment and rotation capacity; it is sampled at `origin` plus whole `step`s."""

    joint: Joint
    bent: str
    column: int
    end: str
    # From the hinge to the point of contraflexure.
    length: float
    # Under dead load: the compression, and the moment and shear in the plane of the push, as they cross the joint.
    dead_load: float
    dead_moment: float
    dead_shear: float
    origin: float
    step: float
    limits: Callable[[float], tuple[float, float]]

    def line(self, axial: float, rate: float) -> tuple[Array, Array, float]:
        """The limits at `axial`, their slopes, and the axial load at which the slopes next change."""
        if abs(rate) == 0:
            rate = axial - self.origin
            if abs(rate) < _TIE * self.step:
                return np.array(self.limits(self.origin)), np.zeros(2), math.inf
        knot = math.floor((axial - self.origin) / self.step + math.copysign(1e-7, rate))
        low, high = (self.origin + n * self.step for n in (knot, knot + 1))
        start = np.array(self.limits(low))
        slope = (np.array(self.limits(high)) - start) / self.step
        return start + slope * (axial - low), slope, high if rate > 0 else low


@dataclass(frozen=True)
class Pushover:
    """The state after each event. Arrays are by [event] or [event, hinge]."""

    hinges: tuple[Hinge, ...]
    displacement: Array
    force: Array
    moment: Array
    shear: Array
    axial: Array
    rotation: Array
    # How far each hinge has itself moved in the direction of the push.
    slide: Array
    # Of the whole frame, with an event for each load case. It leaves the dead load out.
    states: State
    # The event at which each hinge formed, and at which it used up its rotation; by hinge, in order of events.
    formed: dict[int, int]
    exhausted: dict[int, int]

    @property
    def first_yield(self) -> int:
        return min(self.formed.values())

    @property
    def ultimate(self) -> int:
        return min(self.exhausted.values())

    def at(self, displacement: float, history: Array) -> Array:
        """The magnitudes of `history` at a displacement. Past the last event, the last step's trend runs on."""
        n = min(max(int(np.searchsorted(self.displacement, displacement)), 1), len(self.displacement) - 1)
        while n > 1 and self.displacement[n] <= self.displacement[n - 1]:
            n -= 1
        share = (displacement - self.displacement[n - 1]) / (self.displacement[n] - self.displacement[n - 1])
        found: Array = np.abs(history[n - 1] + share * (history[n] - history[n - 1]))
        return found


def _influence(frame: Frame, loads: Array, hinges: Sequence[Hinge], axis: Axis) -> tuple[State, list[Array]]:
    """Per unit of load and of each rotation: the frame; moment, shear, compression and slide at the hinges; and the
    displacement."""
    turn = 4 if axis == ALONG else 3
    cases = frame.loads(len(hinges) + 1)
    imposed = np.zeros_like(cases)
    cases[:, :1] = loads
    imposed[[hinge.joint.dofs[turn] for hinge in hinges], range(1, len(hinges) + 1)] = 1
    state = frame.solve(cases, imposed)
    forces = np.array([state.crossing[hinge.joint.dofs] for hinge in hinges])
    sign = np.array([[1 if hinge.end == "top" else -1] for hinge in hinges])
    slide = np.array([state.motion(hinge.joint.point)[axis] for hinge in hinges])
    return state, [forces[:, turn], forces[:, axis], sign * forces[:, 2], slide, loads[:, 0] @ state.u]


class _Run:
    """The unknowns are the load factor, then the plastic rotation of each hinge."""

    def __init__(self, hinges: Sequence[Hinge], moment: Array, axial: Array, control: Array, strength: float) -> None:
        self.hinges, self.moment, self.axial, self.control, self.strength = hinges, moment, axial, control, strength
        self.dead = np.array([hinge.dead_load for hinge in hinges])
        self.x = np.zeros(len(hinges) + 1)
        self.sense = np.zeros(len(hinges))
        self.axial_rate = np.zeros(len(hinges))
        self.noise = 1e-7 * abs(1 / control[0])

    def lines(self) -> tuple[Array, Array, Array]:
        loads = self.dead + self.axial @ self.x
        found = [hinge.line(p, rate) for hinge, p, rate in zip(self.hinges, loads, self.axial_rate, strict=True)]
        scale = (self.strength, 1)
        return (
            np.array([f[0] for f in found]) * scale,
            np.array([f[1] for f in found]) * scale,
            np.array([f[2] for f in found]) - loads,
        )

    def rates(self) -> tuple[Array, Array, Array, Array]:
        """The change in the unknowns per unit of displacement, with the hinges' limits on that path."""
        for _ in range(4 * len(self.hinges) + 4):
            limits, slopes, to_knot = self.lines()
            active = np.flatnonzero(self.sense)
            unknowns = [0, *(active + 1)]
            stay = self.moment[active] - (self.sense * slopes[:, 0])[active, None] * self.axial[active]
            matrix = np.vstack((self.control, stay))[:, unknowns]
            # Scaled to be dimensionless, so that least squares can share a mechanism out evenly.
            columns = np.array([1 / self.control[0], *np.ones(len(active))])
            rows = 1 / np.abs(matrix * columns).max(axis=1)
            rate = np.zeros_like(self.x)
            solution = np.linalg.lstsq(matrix * columns * rows[:, None], np.eye(len(unknowns))[0] * rows, rcond=1e-11)
            rate[unknowns] = columns * solution[0]
            axial_rate = self.axial @ rate
            axial_rate[np.abs(axial_rate) < self.noise] = 0
            turned = (axial_rate != 0) & (np.sign(axial_rate) != np.sign(self.axial_rate))
            self.axial_rate = axial_rate
            if turned.any():
                continue
            unloading = self.sense * rate[1:]
            if unloading.min() >= -1e-9:
                return rate, limits, slopes, to_knot
            self.sense[np.argmin(unloading)] = 0
        raise AnalysisError("the pushover found no consistent set of hinges")


def _distance(gap: Array, closing: Array, noise: float) -> Array:
    return np.where(closing > noise, np.maximum(gap, 0) / np.maximum(closing, 1e-300), math.inf)


def push_over(frame: Frame, loads: Array, hinges: Sequence[Hinge], axis: Axis, strength: float = 1.0) -> Pushover:
    """Raise `loads` until a hinge is at its rotation capacity and no further hinge can form.

    They add up to 1, and the displacement is that of their resultant. `strength` scales every plastic moment.
    """
    unit, (moment, shear, axial, slide, moved) = _influence(frame, loads, hinges, axis)
    dead_moment, dead_shear = np.array([(hinge.dead_moment, hinge.dead_shear) for hinge in hinges]).T
    run = _Run(hinges, moment, axial, moved, strength)
    states, formed, exhausted = [run.x], dict[int, int](), dict[int, int]()
    for event in range(1, 100 * len(hinges) + 200):
        rate, limits, slopes, to_knot = run.rates()
        now, change, drift = dead_moment + moment @ run.x, moment @ rate, slopes * run.axial_rate[:, None]
        noise = 1e-7 * np.abs(moment[:, 0]).max() / abs(run.control[0])
        senses = np.array([[1.0], [-1.0]])
        to_yield = _distance(limits[:, 0] - senses * now, senses * change - drift[:, 0], noise)
        to_yield[:, run.sense != 0] = math.inf
        to_limit = _distance(limits[:, 1] - np.abs(run.x[1:]), run.sense * rate[1:] - drift[:, 1], 1e-9)
        to_limit[[n for n in range(len(hinges)) if n in exhausted or n not in formed]] = math.inf
        if exhausted and math.isinf(to_yield.min()):
            break
        to_turn = _distance(np.abs(to_knot), np.abs(run.axial_rate), 0)
        step = min(to_yield.min(), to_limit.min(), to_turn.min())
        if math.isinf(step):
            break
        run.x = run.x + step * rate
        states.append(run.x)
        reach = step + _TIE * abs(run.control @ run.x)
        for side, n in zip(*np.nonzero(to_yield <= reach), strict=True):
            run.sense[n] = senses[side, 0]
            formed.setdefault(int(n), event)
        exhausted.update({int(n): event for n in np.flatnonzero(to_limit <= reach)})
    else:
        raise AnalysisError("the pushover did not reach a mechanism")
    if not exhausted:
        raise AnalysisError("the pushover forms no plastic hinge")
    x = np.array(states)
    return Pushover(
        hinges=tuple(hinges),
        displacement=x @ run.control,
        force=x[:, 0],
        moment=dead_moment + x @ moment.T,
        shear=dead_shear + x @ shear.T,
        axial=run.dead + x @ axial.T,
        rotation=x[:, 1:],
        slide=x @ slide.T,
        states=State(unit.u @ x.T, unit.crossing @ x.T),
        formed=formed,
        exhausted=exhausted,
    )
