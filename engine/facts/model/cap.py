"""A cap as it is drawn: its sizes, its weight and its steel."""

import math

from pierwise.engine.facts.model.deck import deck_shape, is_drawn
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.pier_model import integral_depth, unit_weight
from pierwise.engine.facts.names import bent, concrete, deck
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, stands_in
from pierwise.engine.ledger.scope import Scope

BARS = (bent.cap.top_bars, bent.cap.bottom_bars)


@stands_in(tr("The width of the deck's soffit, along the bent"), {bent.cap.length: "default"}, drawn_by=[deck.section])
def _integral_length(at: Scope) -> Values:
    if not at[bent.monolithic] or not at.optional(bent.cap.width):
        return {}
    soffit = at.optional(deck.section.soffit_width, deck_shape(at).body)
    return {bent.cap.length: soffit / math.cos(at[bent.skew])}


@stands_in(tr("As deep as the deck that it is built into"), {bent.cap.depth: "default"}, drawn_by=BARS)
def _integral_depth(at: Scope) -> Values:
    return {bent.cap.depth: at[deck.depth]} if at[bent.monolithic] else {}


@stands_in(
    tr("Its concrete; of an integral cap, what fills the deck's voids and what hangs below it"),
    {bent.cap.weight: "demand"},
    drawn_by=[bent.cap.length, deck.section, *BARS],
)
def _weight(at: Scope) -> Values:
    if not at[bent.monolithic]:
        if at.optional(bent.cap) is None or not at[bent.concrete]:
            return {}
        return {bent.cap.weight: math.prod(at.need(bent.cap.length, bent.cap.width, bent.cap.depth)) * unit_weight(at)}
    width = at.optional(bent.cap.width) if is_drawn(at) else None
    if not width:
        return {}
    within = deck_shape(at).between / math.cos(at[bent.skew])
    below = (integral_depth(at) - at[deck.depth]) * at[bent.cap.length]
    return {bent.cap.weight: (within + below) * width * unit_weight(at)}


def concrete_of(at: Scope) -> Name[float]:
    """The fact that is the strength of a cap's concrete, where it has none of its own."""
    return deck.section.strength if at[bent.monolithic] and is_drawn(at) else concrete.strength


@stands_in(
    tr("That of the deck that it is built into, or else of the piers"),
    {bent.cap.concrete_strength: "default"},
    drawn_by=BARS,
)
def _concrete(at: Scope) -> Values:
    return {bent.cap.concrete_strength: at[concrete_of(at)]}


_STEEL = (
    bent.cap.top_steel,
    bent.cap.bottom_steel,
    bent.cap.least_top_steel,
    bent.cap.least_bottom_steel,
    bent.cap.bar_size,
)


@stands_in(tr("From its bars, which run from end to end"), dict.fromkeys(_STEEL, "size"), drawn_by=BARS)
def _steel(at: Scope) -> Values:
    top, bottom = at.need(*BARS)
    for bars in BARS:
        at.require(bars.count, bars.size)
    return {
        bent.cap.top_steel: top.area,
        bent.cap.bottom_steel: bottom.area,
        bent.cap.least_top_steel: top.area,
        bent.cap.least_bottom_steel: bottom.area,
        bent.cap.bar_size: min(top.size, bottom.size),
    }


@stands_in(
    tr("One spacing of the ties holds from end to end"),
    {bent.cap.tie_spacing_middle: "default", bent.cap.end_length: "default"},
    drawn_by=BARS,
)
def _uniform_ties(at: Scope) -> Values:
    cap = at[bent.cap]
    if cap.tie_spacing_middle or cap.end_length:
        return {}
    spacing, length = at.need(bent.cap.tie_spacing, bent.cap.length)
    return {bent.cap.tie_spacing_middle: spacing, bent.cap.end_length: length / 2}


@stands_in(GEOMETRY, {bent.cap.effective_depth: "size"}, drawn_by=BARS)
def _effective_depth(at: Scope) -> Values:
    at.require(bent.cap.depth, bent.cap.width, bent.cap.cover, bent.cap.tie_size, *BARS)
    inset = min(at[bent.cap].inset(at[bars]) for bars in BARS)
    return {bent.cap.effective_depth: at[bent.cap.depth] - inset}
