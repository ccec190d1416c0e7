"""From the bridge file to the nonlinear parts of its model."""

import math
from dataclasses import replace
from typing import Any

from pierwise.engine.analysis.frames.deck_joints import each_line
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout, Line
from pierwise.engine.analysis.frames.solver import FREE, HELD
from pierwise.engine.analysis.nonlinear.links import Contact
from pierwise.engine.analysis.nonlinear.parts import LineParts, Sliding
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.facts.model.backfill import abutment_model, model_of
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.isolators import isolated_axes
from pierwise.engine.facts.model.modelling import has_backfill, is_built_in
from pierwise.engine.facts.names import abutment, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

# A deck that only backfill holds needs some spring to have modes at all: this share of the backfill's.
_NEXT_TO_NONE = 1e-5
# In metres: far inside the first branch of any backfill, and far past its limit.
_SLIGHT, _FAR = 1e-9, 100.0


def backfill_law(at: Scope) -> Contact:
    """Every model is a line or a hyperbola up to a limit, so a few points of its own clause give it whole."""
    (code, name), gap = model_of(at), at[abutment.backfill.gap]
    if code != SHARED:
        # A code's own model gives the secant to its limit, whose flexibility grows by gap / limit.
        stiffness, behind_a_gap = (at.under(code).formula(abutment_model(code).at_limit, gap=own) for own in (0.0, 1.0))
        return Contact(stiffness, gap, 1 / (1 / behind_a_gap - 1 / stiffness))

    def secant(moved: float) -> float:
        return at.under(code).formula(name, delta=moved, gap=0.0)

    stiffness, strength = secant(_SLIGHT), secant(_FAR) * _FAR
    midway = strength / stiffness / 2
    bending = stiffness / secant(midway) - 1
    return Contact(stiffness, gap, strength, bending / midway if bending > 1e-6 else 0.0)


def _if_known(at: Scope, name: str) -> Any:
    """A capacity that cannot be had only leaves its peak without one."""
    try:
        return at[name]
    except Undecided:
        return None


class _OfLine:
    def __init__(self, at: Scope, line: Line) -> None:
        ends = (end for end in at.each("abutment") if end.element.name == line.name)
        self.at, self.line, self.abutment = at, line, next(ends, None)
        self.kinds = [at[f"seat.{way}.kind"] for way in DIRECTIONS]
        self.dead_load = -float(own_gravity(at)["force", line.name][2])

    def left_out(self, text: Text) -> None:
        self.at.note("warning", tr("{name}: {text}", name=self.line.name, text=text))

    def _isolators(self) -> tuple[Sliding, float]:
        """And their stiffness once they have yielded."""
        at, axes = self.at, isolated_axes(self.at)
        strength, after, yielding = at.need(seat.Q_isolators, seat.K_yielded, seat.D_yield)
        return Sliding(
            True, axes, (strength / yielding,) * len(axes), strength, at.optional(seat.isolators.travel)
        ), after

    def _pads(self) -> Sliding | None:
        """They shear beside backfill too. A typed stiffness at an abutment may stand for soil, and stays linear."""
        at, stiffness = self.at, dict[Axis, float]()
        are_given = at.optional(seat.pads) is not None
        for axis in (ALONG, ACROSS):
            if self.kinds[axis] == "elastomeric" or (self.kinds[axis] == "spring" and are_given and not self.abutment):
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
        typed = self.abutment and self.abutment.optional(abutment.shear_key)
        if self.line.stiffness[ACROSS] == HELD:
            return None
        if (gap := at.optional(seat.key_gap)) is None:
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
        own: float | None = _if_known(self.at, f"seat.strength_{DIRECTIONS[axis]}")
        if own is not None or self.line.stiffness[axis] != HELD:
            return own
        typed = self.abutment.optional(abutment.shear_key) if self.abutment and axis == ACROSS else None
        return typed or _if_known(self.at, (seat.restrainer_strength, seat.stopper_strength)[axis]) or None

    def _gap(self) -> float | None:
        at = self.at
        if not at[seat.deck_end] or has_backfill(at):
            return None
        gap: float | None = at.optional(seat.gap)
        beside = [
            at_seat
            for at_seat in at.each("seat")
            if at.element.members and at_seat.element.members == at.element.members
        ]
        if at[seat.movable] and all(at_seat.optional(seat.gap) is None for at_seat in (at, *beside)):
            self.left_out(tr("no gap is given, so the deck never strikes anything there."))
        if self.abutment and gap is not None:
            self.left_out(tr("with no model of the backfill, the deck strikes a backwall that never gives way."))
        return gap

    def _seat(self) -> tuple[float | None, float]:
        at = self.at
        if not at[seat.deck_end] or at[seat.integral]:
            return None, 0.0
        if (length := at.optional(seat.length)) is None:
            self.left_out(tr("no seat is given, so it is not known whether the deck stays on it."))
        return length, sum(
            at.optional(f"seat.movement.{cause}", 0.0) for cause in ("prestress", "creep", "temperature")
        )

    def built(self) -> tuple[Line, LineParts]:
        """The line with only its linear springs, and the rest."""
        at, springs = self.at, list(self.line.stiffness)
        backfill = backfill_law(self.abutment) if self.abutment and has_backfill(at) else None
        if backfill:
            springs[ALONG] = FREE if is_built_in(at) else _NEXT_TO_NONE * backfill.stiffness
        if isolated_axes(at):
            sliding, yielded = self._isolators()
            springs = [yielded if axis in sliding.axes else own for axis, own in enumerate(springs)]
        elif pads := self._pads():
            springs = [
                dict(zip(pads.axes, pads.stiffness, strict=True)).get(axis, springs[axis]) for axis in (ALONG, ACROSS)
            ]
        the_seat, opened = self._seat()
        parts = LineParts(
            breadth=at[seat.deck_breadth],
            dead_load=self.dead_load,
            is_deck_end=at[seat.deck_end] and not at[seat.integral],
            sliding=sliding if isolated_axes(at) else pads,
            backfill=backfill,
            keys=self._keys(),
            restrainers=self._restrainers(),
            gap=self._gap(),
            seat=the_seat,
            opened=opened,
            strengths=(self._strength(ALONG), self._strength(ACROSS)),
            hold_down=None if at[seat.integral] else _if_known(at, seat.hold_down_strength) or 0.0,
        )
        return replace(self.line, stiffness=(springs[0], springs[1]), at_centroid=False), parts


def with_nonlinear_lines(at: Scope, layout: Layout) -> tuple[Layout, dict[str, LineParts]]:
    """The layout with only the linear springs of its lines of bearings, and the rest of each."""
    lines: dict[str, Line] = {}
    each_line(layout, lambda line: lines.setdefault(line.name, line))
    seats = at.each("seat")
    found = gather(lambda at_seat: _OfLine(at_seat, lines[at_seat.element.name]).built(), seats)
    linear = {line.name: line for line, _ in found}
    return each_line(layout, lambda line: linear[line.name]), {line.name: parts for line, parts in found}
