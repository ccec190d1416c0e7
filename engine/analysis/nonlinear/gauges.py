"""What is read from a bridge as it shakes."""

from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.forces import ABOUT_ACROSS, ABOUT_ALONG, ABOUT_UP, UP_Z
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, BASE, Columns, Pier
from pierwise.engine.analysis.frames.solver import ALONG_XYZ, IN_PLAN
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.assembly import Assembly
from pierwise.engine.analysis.nonlinear.links import Slider, Stop
from pierwise.engine.analysis.nonlinear.parts import Hinging, LineParts
from pierwise.engine.analysis.nonlinear.response import EndsAt, Gauge, Measured
from pierwise.engine.analysis.nonlinear.stepping import Stepper

WAYS = ((ALONG, "longitudinal"), (ACROSS, "transverse"))
# A column that leans by this share of its height is falling, and small displacements no longer describe it.
COLLAPSE_DRIFT = 0.15
# The two moments that bend a column.
_BENDING = slice(ABOUT_ALONG, ABOUT_ACROSS + 1)


def _weights_in_hinge_used(along: Hinging, across: Hinging) -> tuple[float, float]:
    """A wall that hinges about its weak axis turns a little about the other. There its ductility alone judges it."""
    if along.is_ductile == across.is_ductile:
        return 1.0, 1.0
    return (1.0, 0.0) if along.is_ductile else (0.0, 1.0)


class Gauges:
    """`all` are read at every step. `drawn` has, for each history, its row; and for each kind of loop, the movement
    and the force of each link."""

    def __init__(self, assembly: Assembly, stepper: Stepper) -> None:
        self._bridge, self._stepper, self._spine = assembly, stepper, assembly.spine
        self._effects = assembly.spine.effects(stepper.basis.state)
        self.drawn: dict[Measured, list[Array]] = {}
        self.all = [*self._deck(), *self._stops()]
        for name, line in assembly.parts.lines.items():
            self.all += [*self._bearings(name, line), *self._seat(name, line)]
        for pier in assembly.parts.layout.piers:
            self.all += [*self._columns(pier), *self._hinges(pier.name)]

    def _rows(self, effect: Array, dead: Array | float = 0.0) -> Array:
        return np.asarray(effect @ self._stepper.cases + np.multiply.outer(dead, self._stepper.one))

    def _of_link(self, rows: Array, link: Slider | Stop) -> Array:
        first = self._bridge.links.place_of(link)
        return rows[first : first + (len(link.ways) if isinstance(link, Slider) else 1)]

    def _deck(self) -> Iterator[Gauge]:
        deck_at = self._spine.deck_at
        for name in sorted(deck_at, key=lambda name: deck_at[name].points[0].xyz[ALONG]):
            moved = self._effects.arrays[Effect("deck", name)]
            for axis, way in WAYS:
                rows = self._rows(moved[:, axis])
                measured = Measured(name, way, "displacement")
                self.drawn[measured] = [rows[0]]
                yield Gauge(measured, "m", rows[:, None], residual=True)

    def _stops(self) -> Iterator[Gauge]:
        for (name, kind), stops in self._bridge.stops.items():
            forces = np.array([self._of_link(self._stepper.forces, stop) for stop in stops])
            measured = Measured(name, None, kind)
            if kind == "backfill":
                self.drawn[measured] = [self._of_link(self._stepper.moved, stops[0])[0], forces[0, 0]]
            # Soil that gives way is doing its work. A key or a restrainer that does has been lost.
            capacity = stops[0].law.strength if kind in ("keys", "restrainers") else None
            yield Gauge(measured, "N", forces.sum(axis=0, keepdims=True), capacity=capacity)

    def _bearings(self, name: str, line: LineParts) -> Iterator[Gauge]:
        moved = self._rows(self._effects.arrays[Effect("slip", name)])
        crossing = self._rows(self._effects.arrays[Effect("force", name)])
        for axis, way in WAYS:
            stops = self._bridge.stops.get((name, "restrainers" if axis == ALONG else "keys"), [])
            in_stops = sum(stop.way.weights @ self._of_link(self._stepper.forces, stop) for stop in stops)
            force = crossing[axis] - in_stops
            yield Gauge(Measured(name, way, "slip"), "m", moved[axis][None, None])
            yield Gauge(Measured(name, way, "bearing_force"), "N", force[None, None], capacity=line.strengths[axis])
            if line.sliding and axis in line.sliding.axes:
                kind = "isolators" if line.sliding.are_isolators else "pads"
                self.drawn[Measured(name, way, kind)] = [moved[axis], force]
        if sliding := line.sliding:
            strained = moved[list(sliding.axes)]
            if not sliding.are_isolators:
                for slider in self._bridge.sliders.get((name, "bearings"), ()):
                    strained = strained - self._of_link(self._stepper.slips, slider)
            measured = Measured(name, None, "isolator_travel" if sliding.are_isolators else "pad_shear")
            yield Gauge(measured, "m", strained[None], capacity=sliding.reach)
        lifted = crossing[UP_Z] - line.dead_load * self._stepper.one
        uplift_or_none = np.array([[lifted], [0 * lifted]])
        yield Gauge(Measured(name, None, "uplift"), "N", uplift_or_none, signed=True, capacity=line.hold_down)

    def _seat(self, name: str, line: LineParts) -> Iterator[Gauge]:
        """At each edge of the deck, square to its support."""
        if (side := self._bridge.sides.get(name)) is None:
            return
        joint = self._spine.lines[name]
        relative = joint.relative_map @ self._stepper.basis.state.u[joint.dofs]
        at_middle = self._spine.support_axes[name][ALONG] @ relative[ALONG_XYZ]
        edges = [side * (at_middle + half * line.breadth * relative[ABOUT_UP]) for half in (-0.5, 0.5)]
        rows = self._rows(np.array(edges)[:, None], line.opened)
        ends_at = None if line.seat is None else EndsAt(line.seat, "unseated")
        yield Gauge(Measured(name, None, "seat"), "m", rows, signed=True, capacity=line.seat, ends_at=ends_at)

    def _columns(self, pier: Pier) -> Iterator[Gauge]:
        name = pier.name
        model = self._spine.piers[name]
        state = self._stepper.basis.state
        parts = self._bridge.parts.piers[name]
        ends = self._rows(model.end_forces(state), parts.dead)
        # By [column, 6, part of the state].
        bases = ends[0, BASE]
        for axis, way in WAYS:
            shear = bases[:, axis].sum(axis=0)[None, None]
            yield Gauge(Measured(name, way, "base_shear"), "N", shear, capacity=parts.strengths[axis])
        if not isinstance(pier.body, Columns):
            return
        every_end = ends.reshape(-1, *ends.shape[3:])
        yield Gauge(Measured(name, None, "column_shear"), "N", every_end[:, IN_PLAN])
        yield Gauge(Measured(name, None, "column_moment"), "N*m", every_end[:, _BENDING])
        yield Gauge(Measured(name, None, "column_axial"), "N", -bases[:, UP_Z, None], signed=True)
        drifts = []
        for n, column in enumerate(model.columns):
            for storey, height in zip(column, pier.body.storeys(n), strict=True):
                sway = state.motion(storey.top.point) - state.motion(storey.base.point)
                drifts.append(sway[IN_PLAN] / height)
        ends_at = EndsAt(COLLAPSE_DRIFT, "collapsed")
        yield Gauge(Measured(name, None, "drift"), "", self._rows(np.array(drifts)), ends_at=ends_at)

    def _hinges(self, name: str) -> Iterator[Gauge]:
        if not (sliders := self._bridge.sliders.get((name, "hinges"))):
            return
        laws = self._bridge.parts.piers[name].hinges.values()
        limits = np.array([[(law.moment, law.yield_rotation, law.plastic_rotation) for law in both] for both in laws])
        strength, at_yield, plastic = limits.transpose(2, 0, 1)[..., None]
        turned = np.array([self._of_link(self._stepper.slips, slider) for slider in sliders])
        moments = np.array([self._of_link(self._stepper.forces, slider) for slider in sliders])
        moments += np.multiply.outer([slider.preload for slider in sliders], self._stepper.one)
        ductility = moments / strength + turned / at_yield
        capacity = 1 + plastic / at_yield
        for axis, way in WAYS:
            least = float(capacity[:, axis].min())
            yield Gauge(Measured(name, way, "ductility"), "", ductility[:, axis, None], capacity=least)
            loops = zip(turned[:, axis], moments[:, axis], strict=True)
            self.drawn[Measured(name, way, "hinge")] = [row for loop in loops for row in loop]
        weights = np.array([_weights_in_hinge_used(*both) for both in laws])
        yield Gauge(Measured(name, None, "hinge_used"), "", weights[..., None] * turned / plastic, capacity=1.0)
