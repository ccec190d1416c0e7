"""Isolators in a linear model: each line at its effective stiffness, under the displacement that this gives it."""

from collections.abc import Callable

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.deck_joints import with_lines
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout
from pierwise.engine.analysis.frames.spine import Effects
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.backfill import least_held, toward_each_end
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS, own_gravity
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Derived, Found
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.scope import Scope, stage

_SETTLED = tr("The analysis is repeated until the isolators' stiffness and their displacement agree")
_FIRST_TRY, _TOLERANCE, _MOST_ROUNDS = 0.1, 1e-3, 100


def isolated_axes(at: Scope) -> tuple[Axis, ...]:
    return tuple(axis for axis in (ALONG, ACROSS) if at.get(f"seat.{DIRECTIONS[axis]}.kind") in ISOLATORS)


@FACTS.provides("seat", GEOMETRY, "on_isolators")
def _of_line(at: Scope) -> Found:
    return {"on_isolators": bool(isolated_axes(at))}


@FACTS.stands_in("deck", tr("A line of bearings has isolators"), (), {"isolated": "size"})
def _of_deck(at: Scope) -> Found:
    return {"isolated": True} if any(map(isolated_axes, at.each("seat"))) else {}


@FACTS.provides("seat", GRAVITY_ANALYSIS, "W_isolated")
def _weight(at: Scope) -> Found:
    if (weight := -own_gravity(at)["force", at.element.name][2]) <= 0:
        raise AnalysisError(f"the deck lifts off the isolators of {at.element.name} under its own weight")
    return {"W_isolated": weight}


def _settled(answer_to: Callable[[Array], Array], count: int) -> Array:
    """The displacements that are their own answer.

    Like spans have close modes, whose SRSS jumps with the least change, so an answer may swing for ever. Each swing
    halves the stride, and the greater side of the last one is kept.
    """
    moved, last, stride = np.full(count, _FIRST_TRY), np.zeros(count), 1.0
    for _ in range(_MOST_ROUNDS):
        change = answer_to(moved) - moved
        if stride * np.abs(change).max() <= _TOLERANCE * moved.max():
            return np.asarray(moved + (change if stride == 1 else np.maximum(change, 0)))
        stride /= 2 if change @ last < 0 else 1
        moved, last = moved + stride * change, change
    raise AnalysisError("the effective stiffness of the isolators does not settle")


def provide_isolators(facts: Facts, spectrum: Callable[[Scope, Layout, Axis], Effects]) -> None:
    """Enter, for a code, the isolators as its elastic spectrum leaves them. No credit is taken for their damping."""

    def slips(at: Scope, layout: Layout) -> list[Effects]:
        pushed = least_held(toward_each_end(at, layout, lambda model: spectrum(at, model, ALONG)))
        return [spectrum(at, pushed.layout, axis) for axis in (ALONG, ACROSS)]

    @stage("bridge", _SETTLED)
    def _isolators(at: Scope) -> dict[tuple[str, Axis], float]:
        layout, seats = facts.bare_layout(at), {seat.element.name: seat for seat in at.each("seat")}
        lines = [(name, axis) for name, seat in seats.items() for axis in isolated_axes(seat)]

        def under_the_spectrum(moved: Array) -> Array:
            tried = zip(lines, moved.tolist(), strict=True)
            stiffness = {line: seats[line[0]].formula("seat.K_effective", D=own) for line, own in tried}
            found = slips(at, with_lines(layout, stiffness))
            return np.array([found[axis]["slip", name][axis] for name, axis in lines])

        return dict(zip(lines, _settled(under_the_spectrum, len(lines)).tolist(), strict=True))

    @facts.provides("seat", _SETTLED, *(f"{kind}_iso_{way}" for kind in "DK" for way in DIRECTIONS))
    def _effective(at: Scope) -> Found:
        found: dict[str, float | Derived] = {}
        for axis in isolated_axes(at):
            moved = found[f"D_iso_{DIRECTIONS[axis]}"] = _isolators(at)[at.element.name, axis]
            found[f"K_iso_{DIRECTIONS[axis]}"] = at.derived("seat.K_effective", D=moved)
        return found
