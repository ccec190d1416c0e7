"""How the parts of a bridge fit together: the sizes that the rules of consistency compare."""

import math

from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import seats_on
from pierwise.engine.facts.names import abutment, bent, bridge, deck, seat, span
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided


def _widest(at: Scope, spans: slice) -> float:
    return max(at_span[span.width] for at_span in at.each("span")[spans])


@provides(GEOMETRY, bent.seats)
def _seats(at: Scope) -> Values:
    seats = [at_seat.optional(seat.length) for at_seat in seats_on(at)]
    if len(seats) < 2 or not any(seats):
        raise Undecided(needs=["the seats of a deck joint"])
    return {bent.seats: sum(filter(None, seats))}


@provides(GEOMETRY, bent.deck_breadth)
def _over_bent(at: Scope) -> Values:
    index = at.element.index
    return {bent.deck_breadth: _widest(at, slice(index, index + 2)) / math.cos(at[bent.skew])}


@provides(GEOMETRY, bent.deck_area)
def _area(at: Scope) -> Values:
    index = at.element.index
    return {bent.deck_area: max(at_span[span.area] for at_span in at.each("span")[index : index + 2])}


@provides(GEOMETRY, seat.deck_breadth)
def _over_seat(at: Scope) -> Values:
    the_seat, key = at.element, at.element.keys["seat"]
    if the_seat.members:
        return {seat.deck_breadth: at.on(the_seat.members[0])[bent.deck_breadth]}
    the_span = int(at.key((*key, "span"))) - 1 if key[0] == "hinges" else the_seat.index * (len(at.each("span")) - 1)
    return {seat.deck_breadth: _widest(at, slice(the_span, the_span + 1)) / math.cos(at.key((*key, "skew")))}


@provides(tr("A spring works in both senses, so those of both abutments resist together"), bridge.soil_springs)
def _springs(at: Scope) -> Values:
    sprung = [end for end in at.each("abutment") if end.optional(seat.longitudinal.stiffness)]
    typed = sum(end[seat.longitudinal.stiffness] for end in sprung)
    return {bridge.soil_springs: typed - sum(end.optional(seat.pad_stiffness, 0.0) for end in sprung)}


@provides(tr("From the bridge file"), bridge.own_hoop_steel)
def _hoop_steel(at: Scope) -> Values:
    at.require(deck.spans)
    return {bridge.own_hoop_steel: at.ledger.inputs.given(("materials", "hoop_steel")) is not None}


@provides(tr("From the bridge file"), seat.keyed)
def _keyed(at: Scope) -> Values:
    """True, or else missing."""
    ends = (end for end in at.up("bridge").each("abutment") if end.element.name == at.element.name)
    if any(
        end.optional(abutment.shear_key) or end.optional(abutment.keys) or end.optional(abutment.backfill.height)
        for end in ends
    ):
        return {seat.keyed: True}
    raise Undecided(needs=["shear keys or backfill"])
