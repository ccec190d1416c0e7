"""Pushover from event to event, with hinges whose strength and rotation capacity follow their axial load.

The frame is linear and each hinge's limits are piecewise linear in axial load, so every step is exact.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.influence import LOAD_FACTOR, Influence, influence_of
from pierwise.engine.analysis.frames.layout import Axis
from pierwise.engine.analysis.frames.solver import Frame, Joint, State
from pierwise.engine.analysis.matrices import Array

_TIE = 1e-9
# The two limits of a hinge: its plastic moment, and its rotation capacity.
_MOMENT, _ROTATION = range(2)
# A hinge can yield in either sense.
_SENSES = np.array([[1.0], [-1.0]])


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
        after = int(np.searchsorted(self.displacement, displacement))
        n = min(max(after, 1), len(self.displacement) - 1)
        while n > 1 and self.displacement[n] <= self.displacement[n - 1]:
            n -= 1
        share = (displacement - self.displacement[n - 1]) / (self.displacement[n] - self.displacement[n - 1])
        magnitudes: Array = np.abs(history[n - 1] + share * (history[n] - history[n - 1]))
        return magnitudes


class _Run:
    """`unknowns` are those of its influence. `sense` is that in which each hinge is turning, or 0 if it is not."""

    def __init__(self, hinges: Sequence[Hinge], influence: Influence, strength: float) -> None:
        self.hinges, self.influence, self.strength = hinges, influence, strength
        self.axial = influence.axial
        by_hinge = np.array([(hinge.dead_load, hinge.origin, hinge.step) for hinge in hinges])
        self.dead, self.origins, self.steps = by_hinge.T
        # The two samples that each hinge lies between, and its limits there.
        self.knots = np.full((len(hinges), 2), np.nan)
        self.at_knots = np.zeros((len(hinges), 2, 2))
        self.unknowns = np.zeros(len(influence.control))
        self.rotations = slice(1, len(hinges) + 1)
        self.sense = np.zeros(len(hinges))
        self.axial_rate = np.zeros(len(hinges))
        self.noise = 1e-7 / abs(influence.control @ influence.elastic)

    def lines(self) -> tuple[Array, Array, Array]:
        """Of each hinge: its limits now, their slopes, and the change of axial load at which the slopes next change."""
        above = self.dead + self.axial @ self.unknowns - self.origins
        sense = np.where(self.axial_rate == 0, above, self.axial_rate)
        at_rest = (self.axial_rate == 0) & (np.abs(above) < _TIE * self.steps)
        lower = np.where(at_rest, 0, np.floor(above / self.steps + np.copysign(1e-7, sense)))
        # A hinge at rest on a sample has that one as both.
        knots = np.column_stack((lower, lower + ~at_rest))
        for n in np.flatnonzero((knots != self.knots).any(axis=1)).tolist():
            hinge = self.hinges[n]
            self.at_knots[n] = [hinge.limits(hinge.origin + knot * hinge.step) for knot in knots[n].tolist()]
        self.knots = knots
        low, high = self.at_knots.transpose(1, 0, 2) * (self.strength, 1)
        slopes = (high - low) / self.steps[:, None]
        next_knot = lower + (sense > 0)
        to_knot = np.where(at_rest, math.inf, next_knot * self.steps - above)
        return low + slopes * (above - lower * self.steps)[:, None], slopes, to_knot

    def rates(self) -> tuple[Array, Array, Array, Array]:
        """The change in the unknowns per unit of displacement, with the hinges' limits on that path."""
        for _ in range(4 * len(self.hinges) + 4):
            limits, slopes, to_knot = self.lines()
            active = np.flatnonzero(self.sense)
            rate = self.influence.rates(active, (self.sense * slopes[:, _MOMENT])[active])
            axial_rate = self.axial @ rate
            axial_rate[np.abs(axial_rate) < self.noise] = 0
            turned = (axial_rate != 0) & (np.sign(axial_rate) != np.sign(self.axial_rate))
            self.axial_rate = axial_rate
            if turned.any():
                continue
            unloading = self.sense * rate[self.rotations]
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
    influence = influence_of(frame, loads, [(hinge.joint, hinge.end) for hinge in hinges], axis)
    moment, control = influence.moment, influence.control
    dead_moment, dead_shear = np.array([(hinge.dead_moment, hinge.dead_shear) for hinge in hinges]).T
    run = _Run(hinges, influence, strength)
    noise = run.noise * np.abs(moment @ influence.elastic).max()
    states = [run.unknowns]
    formed: dict[int, int] = {}
    exhausted: dict[int, int] = {}
    for event in range(1, 100 * len(hinges) + 200):
        rate, limits, slopes, to_knot = run.rates()
        moments = dead_moment + moment @ run.unknowns
        moment_rates = moment @ rate
        limit_rates = slopes * run.axial_rate[:, None]
        spare_moment = limits[:, _MOMENT] - _SENSES * moments
        to_yield = _distance(spare_moment, _SENSES * moment_rates - limit_rates[:, _MOMENT], noise)
        to_yield[:, run.sense != 0] = math.inf
        spare_rotation = limits[:, _ROTATION] - np.abs(run.unknowns[run.rotations])
        to_limit = _distance(spare_rotation, run.sense * rate[run.rotations] - limit_rates[:, _ROTATION], 1e-9)
        to_limit[[n for n in range(len(hinges)) if n in exhausted or n not in formed]] = math.inf
        if exhausted and math.isinf(to_yield.min()):
            break
        to_turn = _distance(np.abs(to_knot), np.abs(run.axial_rate), 0)
        step = min(to_yield.min(), to_limit.min(), to_turn.min())
        if math.isinf(step):
            break
        run.unknowns = run.unknowns + step * rate
        states.append(run.unknowns)
        reach = step + _TIE * abs(control @ run.unknowns)
        for side, n in zip(*np.nonzero(to_yield <= reach), strict=True):
            run.sense[n] = _SENSES[side, 0]
            formed.setdefault(int(n), event)
        exhausted.update({int(n): event for n in np.flatnonzero(to_limit <= reach)})
    else:
        raise AnalysisError("the pushover did not reach a mechanism")
    if not exhausted:
        raise AnalysisError("the pushover forms no plastic hinge")
    by_event = np.array(states)
    whole = influence.states(by_event)
    return Pushover(
        hinges=tuple(hinges),
        displacement=by_event @ control,
        force=by_event[:, LOAD_FACTOR],
        moment=dead_moment + by_event @ moment.T,
        shear=dead_shear + by_event @ influence.shear.T,
        axial=run.dead + by_event @ influence.axial.T,
        rotation=by_event[:, run.rotations],
        slide=influence.slides(whole),
        states=whole,
        formed=formed,
        exhausted=exhausted,
    )
