"""Backfill and isolators as a code's earthquake leaves them: each at the stiffness that its own displacement gives."""

from collections.abc import Callable

import numpy as np

from pierwise.engine.analysis.effects import Effects
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.deck_joints import with_lines
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.supports import SOIL_KINDS
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.model.backfill import least_held, model_of, secant, toward_each_end
from pierwise.engine.facts.model.isolators import isolated_axes
from pierwise.engine.facts.names import abutment, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.trace import Derived
from pierwise.rules.evaluator import Undecided

_BACKFILL = tr("The analysis is repeated until the backfill's stiffness and its displacement agree")
_SETTLED = tr("The analysis is repeated until the isolators' stiffness and their displacement agree")
_FIRST_TRY = 0.1
_TOLERANCE = 1e-3
_MOST_ROUNDS = 100
_ISOLATOR_DISPLACEMENT = {ALONG: seat.D_iso_longitudinal, ACROSS: seat.D_iso_transverse}
_ISOLATOR_STIFFNESS = {ALONG: seat.K_iso_longitudinal, ACROSS: seat.K_iso_transverse}


@provides(_BACKFILL, abutment.pushed, abutment.K_secant, abutment.F_backfill)
def _backfill(at: Scope) -> Values:
    if at[seat.longitudinal.kind] not in SOIL_KINDS["longitudinal"]:
        raise Undecided(f"{at.element.name} has no model of its backfill")
    models = analysis_of(at.code).model.backfill(at)
    moved = next(pushed.displacement for pushed in models if pushed.abutment == at.element.name)
    owner, name = model_of(at)
    if owner == at.code:
        stiffness = secant(at, moved)
    else:
        symbol = str(name.subpath[-1])
        stiffness = at.worked(name, owner, delta=moved)[symbol].value
    return {abutment.pushed: moved, abutment.K_secant: stiffness, abutment.F_backfill: stiffness * moved}


def _settled(answer_to: Callable[[Array], Array], count: int) -> Array:
    """The displacements that are their own answer.

    Like spans have close modes, whose SRSS jumps with the least change, so an answer may swing for ever. Each swing
    halves the stride, and the greater side of the last one is kept.
    """
    moved = np.full(count, _FIRST_TRY)
    last_change = np.zeros(count)
    stride = 1.0
    for _ in range(_MOST_ROUNDS):
        change = answer_to(moved) - moved
        if stride * np.abs(change).max() <= _TOLERANCE * moved.max():
            return np.asarray(moved + (change if stride == 1 else np.maximum(change, 0)))
        if change @ last_change < 0:
            stride /= 2
        moved = moved + stride * change
        last_change = change
    raise AnalysisError("the effective stiffness of the isolators does not settle")


def _slips(at: Scope, layout: Layout) -> list[Effects]:
    """Under the elastic spectrum along each axis. No credit is taken for the damping of the isolators."""
    spectrum = analysis_of(at.code).model.under_spectrum
    pushed = least_held(toward_each_end(at, layout, lambda model: spectrum(at, model, ALONG)))
    return [spectrum(at, pushed.layout, axis) for axis in (ALONG, ACROSS)]


@stage("bridge", _SETTLED)
def _isolators(at: Scope) -> dict[tuple[str, Axis], float]:
    layout = analysis_of(at.code).model.bare_layout(at)
    seats = {at_seat.element.name: at_seat for at_seat in at.each("seat")}
    lines = [(name, axis) for name, at_seat in seats.items() for axis in isolated_axes(at_seat)]

    def under_the_spectrum(moved: Array) -> Array:
        tried = zip(lines, moved.tolist(), strict=True)
        stiffness = {(name, axis): seats[name].formula(seat.K_effective, D=slip) for (name, axis), slip in tried}
        by_axis = _slips(at, with_lines(layout, stiffness))
        return np.array([by_axis[axis].slip(name).toward(axis) for name, axis in lines])

    return dict(zip(lines, _settled(under_the_spectrum, len(lines)).tolist(), strict=True))


@provides(_SETTLED, seat.D_iso_longitudinal, seat.D_iso_transverse, seat.K_iso_longitudinal, seat.K_iso_transverse)
def _effective(at: Scope) -> Values:
    effective: dict[Name[float], float | Derived] = {}
    for axis in isolated_axes(at):
        moved = _isolators(at)[at.element.name, axis]
        effective[_ISOLATOR_DISPLACEMENT[axis]] = moved
        effective[_ISOLATOR_STIFFNESS[axis]] = at.derived(seat.K_effective, D=moved)
    return effective
