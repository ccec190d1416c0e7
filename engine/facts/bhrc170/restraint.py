"""What restrainers, stoppers, hold-downs and seats answer for under BHRC 170: weights of deck, and heights."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
from statistics import fmean

import numpy as np

from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.bhrc170.demands import seismic_weights
from pierwise.engine.facts.bhrc170.names import bent, deck, seat
from pierwise.engine.facts.load_path.dead_load import gravity
from pierwise.engine.facts.model.geometry import GEOMETRY, clear_heights, frames_at
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS
from pierwise.engine.language import tr
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


def _dead_weights(at: Scope) -> tuple[float, ...]:
    return each(at[deck.weight], len(at[deck.spans]))


@provides(GRAVITY_ANALYSIS, seat.R_DS, seat.W_along)
def _weights(at: Scope) -> Values:
    station, frames = at.element.station, [at_frame.element for at_frame in frames_at(at)]
    reaches, seismic = list(pairwise([0.0, *accumulate(at[deck.spans])])), seismic_weights(at)
    # Each of two lines carries one span, even where a link slab joins them.
    side = at.element.index if at.element.members and len(at.members()[0][bent.bearings]) == 2 else None
    simple = sum(
        weight * (end - start) / 2
        for weight, (start, end) in zip(_dead_weights(at), reaches, strict=True)
        if start - 1e-6 <= station <= end + 1e-6
        and (side is None or math.isclose((end, start)[side], station))
        and any(f.reach[0] < end - 1e-6 and start + 1e-6 < f.reach[1] for f in frames)
    )
    held = (float(np.diff(np.clip(reaches, *at_frame.reach))[:, 0] @ seismic) for at_frame in frames)
    return {seat.R_DS: simple, seat.W_along: max(held)}


def _holds_across(at: Scope) -> bool:
    """Whether a line keeps the deck from sliding off sideways with no help from friction (2-8-2).

    A deck end counts, as 2-8-3 makes it do so. A stiffness does not: it may stand for pads that are not anchored.
    """
    kind = at[seat.transverse.kind]
    if kind in ("fixed", *ISOLATORS) or at[seat.deck_end] or at.optional(seat.stopper_strength):
        return True
    on_pads = kind == "elastomeric" or (kind == "spring" and at.optional(seat.pads) is not None)
    return on_pads and at[seat.pads.surface] == "anchored"


def _leaning(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Each line that leans on this one, and the share of its load that does, by the lever rule between holds."""
    here = at.element.station
    for at_frame in frames_at(at):
        lines = [s for s in at.each("seat") if s.element is not at.element and at_frame.element in _frames(s)]
        holding = gather(_holds_across, lines)
        holds = [line.element.station for line, held in zip(lines, holding, strict=True) if held]
        holds += [at_bent.element.station for at_bent in at_frame.members() if at_bent[bent.monolithic]]
        for line in (line for line, held in zip(lines, holding, strict=True) if not held):
            there = line.element.station
            nearest = min((hold for hold in holds if (hold - here) * (there - here) > 0), key=lambda s: abs(s - here))
            if (share := (nearest - there) / (nearest - here)) > 0:
                yield line, share


def _frames(at: Scope) -> list[Element]:
    return [at_frame.element for at_frame in frames_at(at)]


@provides(
    tr("The deck that rests on this line, and its share of that on lines which only friction would hold"), seat.W_across
)
def _held_across(at: Scope) -> Values:
    def resting(line: Scope) -> float:
        return max(-float(gravity(at)["force", line.element.name][2]), 0.0)

    own, leaning = max(at[seat.R_DS], resting(at)), sum(share * resting(line) for line, share in _leaning(at))
    with_live_load = np.max(np.divide(seismic_weights(at), _dead_weights(at)))
    return {seat.W_across: with_live_load * (own + leaning)}


@provides(GEOMETRY, seat.backs_friction)
def _backs_friction(at: Scope) -> Values:
    kinds = (line[seat.transverse.kind] for line, _ in _leaning(at))
    return {seat.backs_friction: _holds_across(at) and any(kind != "free" for kind in kinds)}


@provides(
    tr("Mean height of the columns up to the next joint (abutment), of the pier itself, or of the two beside a hinge"),
    seat.pier_height,
)
def _pier_height(at: Scope) -> Values:
    place, station = at[seat.place], at.element.station
    if place == "hinge":
        before = [at_bent for at_bent in at.each("bent") if at_bent.element.station < station]
        bents = [*before[-1:], *at.each("bent")[len(before) :][:1]]
    else:
        bents = at.members() if place == "bent" else frames_at(at)[0].members()
    return {seat.pier_height: fmean(fmean(clear_heights(at_bent)) for at_bent in bents) if bents else 0.0}
