"""What is read from a bridge as it shakes."""

from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Columns, Pier
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.nonlinear.assembly import Assembly
from pierwise.engine.analysis.nonlinear.links import Slider, Stop
from pierwise.engine.analysis.nonlinear.parts import LineParts
from pierwise.engine.analysis.nonlinear.response import Gauge, Measured
from pierwise.engine.analysis.nonlinear.stepping import Stepper

WAYS = ((ALONG, "longitudinal"), (ACROSS, "transverse"))
# A column that leans by this share of its height is falling, and small displacements no longer describe it.
COLLAPSE_DRIFT = 0.15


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
        for name in sorted(self._spine.deck_at, key=lambda name: self._spine.deck_at[name][1][0].xyz[0]):
            for axis, way in WAYS:
                rows, measured = self._rows(self._effects["deck", name][:, axis]), Measured(name, way, "displacement")
                self.drawn[measured] = [rows[0]]
                yield Gauge(measured, "m", rows[:, None], residual=True)

    def _stops(self) -> Iterator[Gauge]:
        for (name, kind), stops in self._bridge.stops.items():
            forces = np.array([self._of_link(self._stepper.forces, stop) for stop in stops])
            measured, strength = Measured(name, None, kind), stops[0].law.strength
            if kind == "backfill":
                self.drawn[measured] = [self._of_link(self._stepper.moved, stops[0])[0], forces[0, 0]]
            # Soil that gives way is doing its work. A key or a restrainer that does has been lost.
            capacity = strength if kind in ("keys", "restrainers") else None
            yield Gauge(measured, "N", forces.sum(axis=0, keepdims=True), capacity=capacity)

    def _bearings(self, name: str, line: LineParts) -> Iterator[Gauge]:
        moved, crossing = (self._rows(self._effects[kind, name]) for kind in ("slip", "force"))
        for axis, way in WAYS:
            stops = self._bridge.stops.get((name, ("restrainers", "keys")[axis]), [])
            force = crossing[axis] - sum(s.way.weights @ self._of_link(self._stepper.forces, s) for s in stops)
            yield Gauge(Measured(name, way, "slip"), "m", moved[axis][None, None])
            yield Gauge(Measured(name, way, "bearing_force"), "N", force[None, None], capacity=line.strengths[axis])
            if line.sliding and axis in line.sliding.axes:
                kind = "isolators" if line.sliding.are_isolators else "pads"
                self.drawn[Measured(name, way, kind)] = [moved[axis], force]
        if own := line.sliding:
            strained = moved[list(own.axes)]
            for slider in () if own.are_isolators else self._bridge.sliders.get((name, "bearings"), ()):
                strained = strained - self._of_link(self._stepper.slips, slider)
            measured = Measured(name, None, "isolator_travel" if own.are_isolators else "pad_shear")
            yield Gauge(measured, "m", strained[None], capacity=own.reach)
        lifted = crossing[2] - line.dead_load * self._stepper.one
        yield Gauge(Measured(name, None, "uplift"), "N", np.array([[lifted], [0 * lifted]]), True, line.hold_down)

    def _seat(self, name: str, line: LineParts) -> Iterator[Gauge]:
        """At each edge of the deck, square to its support."""
        if (side := self._bridge.sides.get(name)) is None:
            return
        joint, state = self._spine.lines[name], self._stepper.basis.state
        relative = joint.point.map[:, -6:] @ state.u[joint.dofs]
        normal = self._spine.support_axes[name][0]
        edges = [side * (normal @ relative[:3] + half * line.breadth * relative[5]) for half in (-0.5, 0.5)]
        rows = self._rows(np.array(edges)[:, None], line.opened)
        yield Gauge(
            Measured(name, None, "seat"),
            "m",
            rows,
            True,
            line.seat,
            None if line.seat is None else (line.seat, "unseated"),
        )

    def _columns(self, pier: Pier) -> Iterator[Gauge]:
        model, state, name = self._spine.piers[pier.name], self._stepper.basis.state, pier.name
        parts = self._bridge.parts.piers[name]
        ends = self._rows(model.end_forces(state), parts.dead)
        for axis, way in WAYS:
            shear = ends[0, 0, :, axis].sum(axis=0)[None, None]
            yield Gauge(Measured(name, way, "base_shear"), "N", shear, capacity=parts.strengths[axis])
        if not isinstance(pier.body, Columns):
            return
        every = ends.reshape(-1, *ends.shape[3:])
        yield Gauge(Measured(name, None, "column_shear"), "N", every[:, :2])
        yield Gauge(Measured(name, None, "column_moment"), "N*m", every[:, 3:5])
        yield Gauge(Measured(name, None, "column_axial"), "N", -ends[0, 0, :, 2:3], signed=True)
        drifts = [
            (state.motion(storey.top.point) - state.motion(storey.base.point))[:2] / height
            for n, column in enumerate(model.columns)
            for storey, height in zip(column, pier.body.storeys(n), strict=True)
        ]
        yield Gauge(
            Measured(name, None, "drift"), "", self._rows(np.array(drifts)), ends_at=(COLLAPSE_DRIFT, "collapsed")
        )

    def _hinges(self, name: str) -> Iterator[Gauge]:
        if not (sliders := self._bridge.sliders.get((name, "hinges"))):
            return
        laws = self._bridge.parts.piers[name].hinges.values()
        limits = np.array([[(own.moment, own.yield_rotation, own.plastic_rotation) for own in both] for both in laws])
        strength, at_yield, plastic = limits.transpose(2, 0, 1)[..., None]
        turned, moments = (
            np.array([self._of_link(rows, slider) for slider in sliders])
            for rows in (self._stepper.slips, self._stepper.forces)
        )
        moments += np.multiply.outer([slider.preload for slider in sliders], self._stepper.one)
        ductility, capacity = moments / strength + turned / at_yield, 1 + plastic / at_yield
        for axis, way in WAYS:
            yield Gauge(
                Measured(name, way, "ductility"), "", ductility[:, axis, None], capacity=float(capacity[:, axis].min())
            )
            self.drawn[Measured(name, way, "hinge")] = [
                row for pair in zip(turned[:, axis], moments[:, axis], strict=True) for row in pair
            ]
        # A wall that hinges about its weak axis turns a little about the other. There its ductility alone judges it.
        counted = np.array(
            [[own.is_ductile or not any(way.is_ductile for way in both) for own in both] for both in laws]
        )
        yield Gauge(Measured(name, None, "hinge_used"), "", counted[..., None] * turned / plastic, capacity=1.0)
