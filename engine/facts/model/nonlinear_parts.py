"""From the bridge file to the nonlinear parts of its model."""

import math
from dataclasses import replace

from pierwise.engine.analysis.frames.deck_joints import each_line
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout, Line
from pierwise.engine.analysis.frames.solver import FREE, HELD
from pierwise.engine.analysis.nonlinear.links import Contact
from pierwise.engine.analysis.nonlinear.parts import LineParts, Sliding
from pierwise.engine.facts.model.backfill import abutment_model, model_of
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.isolators import isolated_axes
from pierwise.engine.facts.model.modelling import RESTRAINTS, has_backfill, is_built_in
from pierwise.engine.facts.names import abutment, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

# A deck that only backfill holds needs some spring to have modes at all: this share of the backfill's.
_NEXT_TO_NONE = 1e-5
# In metres: far inside the first branch of any backfill, and far past its limit.
_SLIGHT = 1e-9
_FAR = 100.0


def backfill_law(at: Scope) -> Contact:
    """Every model is a line or a hyperbola up to a limit, so a few points of its own clause give it whole."""
    code, name = model_of(at)
    gap = at[abutment.backfill.gap]
    if code != SHARED:
        # A code's own model gives the secant to its limit, whose flexibility grows by gap / limit.
        to_limit = abutment_model(code).at_limit
        stiffness = at.under(code).formula(to_limit, gap=0.0)
        behind_a_gap = at.under(code).formula(to_limit, gap=1.0)
        return Contact(stiffness, gap, 1 / (1 / behind_a_gap - 1 / stiffness))

    def secant(moved: float) -> float:
        return at.under(code).formula(name, delta=moved, gap=0.0)

    stiffness = secant(_SLIGHT)
    strength = secant(_FAR) * _FAR
    midway = strength / stiffness / 2
    bending = stiffness / secant(midway) - 1
    return Contact(stiffness, gap, strength, bending / midway if bending > 1e-6 else 0.0)


def _if_known(at: Scope, name: Name[float]) -> float | None:
    """A capacity that cannot be had only leaves its peak without one."""
    try:
        return at[name]
    except Undecided:
        return None


class _OfLine:
    def __init__(self, at: Scope, line: Line) -> None:
        self.at = at
        self.line = line
        self.at_abutment = next((at_end for at_end in at.each("abutment") if at_end.element.name == line.name), None)
        self.kinds = {axis: at[restraint.kind] for axis, restraint in RESTRAINTS.items()}
        self.dead_load = float(own_gravity(at).through_bearings(line.name).compression)

    def left_out(self, text: Text) -> None:
        self.at.note("warning", tr("{name}: {text}", name=self.line.name, text=text))

    def _isolators(self) -> tuple[Sliding, float]:
        """And their stiffness once they have yielded."""
        at = self.at
        axes = isolated_axes(at)
        strength, yielded_stiffness, yield_displacement = at.need(seat.Q_isolators, seat.K_yielded, seat.D_yield)
        stiffness = (strength / yield_displacement,) * len(axes)
        return Sliding(True, axes, stiffness, strength, at.optional(seat.isolators.travel)), yielded_stiffness

    def _pads(self) -> Sliding | None:
        """They shear beside backfill too. A typed stiffness at an abutment may stand for soil, and stays linear."""
        at = self.at
        stiffness: dict[Axis, float] = {}
        are_given = at.optional(seat.pads) is not None
        for axis, kind in self.kinds.items():
            if kind == "elastomeric" or (kind == "spring" and are_given and not self.at_abutment):
                stiffness[axis] = self.line.stiffness[axis]
        if are_given and has_backfill(at) and not at[seat.integral]:
            stiffness = {ALONG: at[seat.pad_stiffness]} | stiffness
        if not stiffness:
            return None
        is_anchored = at[seat.pads.surface] == "anchored"
        strength = math.inf if is_anchored else at[seat.mu_pads] * max(self.dead_load, 1.0)
        return Sliding(False, tuple(stiffness), tuple(stiffness.values()), strength, at[seat.pad_reach])

    def _keys(self) -> Contact | None:
        at = self.at
        has_keys = at.optional(seat.keys) or at.optional(seat.stopper_strength)
        typed = self.at_abutment.optional(abutment.shear_key) if self.at_abutment else None
        if self.line.stiffness[ACROSS] == HELD:
            return None
        gap = at.optional(seat.key_gap)
        if gap is None:
            if has_keys or typed:
                self.left_out(tr("its shear keys are left out, as no key_gap is given."))
            return None
        strength = typed or at[seat.stopper_strength]
        return Contact(at.formula(seat.K_keys, F=strength), gap, strength) if strength else None

    def _restrainers(self) -> Contact | None:
        at = self.at
        if self.line.stiffness[ALONG] == HELD:
            return None
        if at.optional(seat.restrainer_slack) is None and at.optional(seat.restrainer_stiffness) is None:
            if at.optional(seat.restrainers) or at.optional(seat.restrainer_strength):
                self.left_out(tr("its restrainers are left out, as no restrainer_slack is given."))
            return None
        stiffness, slack, strength = at.need(seat.restrainer_stiffness, seat.restrainer_slack, seat.restrainer_strength)
        return Contact(stiffness, slack, strength) if strength else None

    def _strength(self, axis: Axis) -> float | None:
        """Of its bearings. A fixed line that gives none is held by its restrainers or its keys."""
        if self.kinds[axis] == "free":
            return None
        of_bearings = _if_known(self.at, seat.strength_longitudinal if axis == ALONG else seat.strength_transverse)
        if of_bearings is not None or self.line.stiffness[axis] != HELD:
            return of_bearings
        if axis == ALONG:
            return _if_known(self.at, seat.restrainer_strength) or None
        typed = self.at_abutment.optional(abutment.shear_key) if self.at_abutment else None
        return typed or _if_known(self.at, seat.stopper_strength) or None

    def _gap(self) -> float | None:
        at = self.at
        if not at[seat.deck_end] or has_backfill(at):
            return None
        gap = at.optional(seat.gap)
        pier = at.element.members
        beside = [at_seat for at_seat in at.each("seat") if pier and at_seat.element.members == pier]
        if at[seat.movable] and all(at_seat.optional(seat.gap) is None for at_seat in (at, *beside)):
            self.left_out(tr("no gap is given, so the deck never strikes anything there."))
        if self.at_abutment and gap is not None:
            self.left_out(tr("with no model of the backfill, the deck strikes a backwall that never gives way."))
        return gap

    def _seat(self) -> tuple[float | None, float]:
        """Its length, and how far the joint has opened before the earthquake."""
        at = self.at
        if not at[seat.deck_end] or at[seat.integral]:
            return None, 0.0
        length = at.optional(seat.length)
        if length is None:
            self.left_out(tr("no seat is given, so it is not known whether the deck stays on it."))
        movements = (seat.movement.prestress, seat.movement.creep, seat.movement.temperature)
        return length, sum(at.optional(movement, 0.0) for movement in movements)

    def built(self) -> tuple[Line, LineParts]:
        """The line with only its linear springs, and the rest."""
        at = self.at
        springs = list(self.line.stiffness)
        backfill = backfill_law(self.at_abutment) if self.at_abutment and has_backfill(at) else None
        if backfill:
            springs[ALONG] = FREE if is_built_in(at) else _NEXT_TO_NONE * backfill.stiffness
        sliding: Sliding | None
        if isolated_axes(at):
            sliding, yielded_stiffness = self._isolators()
            for axis in sliding.axes:
                springs[axis] = yielded_stiffness
        elif sliding := self._pads():
            for axis, stiffness in zip(sliding.axes, sliding.stiffness, strict=True):
                springs[axis] = stiffness
        seat_length, opened = self._seat()
        parts = LineParts(
            breadth=at[seat.deck_breadth],
            dead_load=self.dead_load,
            is_deck_end=at[seat.deck_end] and not at[seat.integral],
            sliding=sliding,
            backfill=backfill,
            keys=self._keys(),
            restrainers=self._restrainers(),
            gap=self._gap(),
            seat=seat_length,
            opened=opened,
            strengths=(self._strength(ALONG), self._strength(ACROSS)),
            hold_down=None if at[seat.integral] else _if_known(at, seat.hold_down_strength) or 0.0,
        )
        return replace(self.line, stiffness=(springs[ALONG], springs[ACROSS]), at_centroid=False), parts


def with_nonlinear_lines(at: Scope, layout: Layout) -> tuple[Layout, dict[str, LineParts]]:
    """The layout with only the linear springs of its lines of bearings, and the rest of each."""
    lines: dict[str, Line] = {}
    each_line(layout, lambda line: lines.setdefault(line.name, line))
    seats = at.each("seat")
    built = gather(lambda at_seat: _OfLine(at_seat, lines[at_seat.element.name]).built(), seats)
    linear = {line.name: line for line, _ in built}
    return each_line(layout, lambda line: linear[line.name]), {line.name: parts for line, parts in built}
