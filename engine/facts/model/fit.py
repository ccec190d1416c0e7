"""How the parts of a bridge fit together: the sizes that the rules of consistency compare."""

import math

from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import seats_on
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided


def _widest(at: Scope, spans: slice) -> float:
    return max(span.number("span.width") for span in at.each("span")[spans])


@FACTS.provides("bent", GEOMETRY, "seats")
def _seats(at: Scope) -> Found:
    seats = [seat.optional("seat.length") for seat in seats_on(at)]
    if len(seats) < 2 or not any(seats):
        raise Undecided(needs=["the seats of a deck joint"])
    return {"seats": sum(filter(None, seats))}


@FACTS.provides("bent", GEOMETRY, "deck_breadth")
def _over_bent(at: Scope) -> Found:
    index = at.element.index
    return {"deck_breadth": _widest(at, slice(index, index + 2)) / math.cos(at.number("bent.skew"))}


@FACTS.provides("bent", GEOMETRY, "deck_area")
def _area(at: Scope) -> Found:
    index = at.element.index
    return {"deck_area": max(span.number("span.area") for span in at.each("span")[index : index + 2])}


@FACTS.provides("seat", GEOMETRY, "deck_breadth")
def _over_seat(at: Scope) -> Found:
    seat, key = at.element, at.element.keys["seat"]
    if seat.members:
        return {"deck_breadth": at.on(seat.members[0]).number("bent.deck_breadth")}
    span = int(at.key((*key, "span"))) - 1 if key[0] == "hinges" else seat.index * (len(at.each("span")) - 1)
    return {"deck_breadth": _widest(at, slice(span, span + 1)) / math.cos(at.key((*key, "skew")))}


@FACTS.provides(
    "bridge", tr("A spring works in both senses, so those of both abutments resist together"), "soil_springs"
)
def _springs(at: Scope) -> Found:
    sprung = [end for end in at.each("abutment") if end.optional("seat.longitudinal.stiffness")]
    typed = sum(end.number("seat.longitudinal.stiffness") for end in sprung)
    return {"soil_springs": typed - sum(end.optional("seat.pad_stiffness", 0.0) for end in sprung)}


@FACTS.provides("bridge", tr("From the bridge file"), "own_hoop_steel")
def _hoop_steel(at: Scope) -> Found:
    at.get("deck.spans")
    return {"own_hoop_steel": at.ledger.unread(("materials", "hoop_steel")) is not None}


@FACTS.provides("seat", tr("From the bridge file"), "keyed")
def _keyed(at: Scope) -> Found:
    """True, or else missing."""
    ends = (end for end in at.up("bridge").each("abutment") if end.element.name == at.element.name)
    if any(
        end.optional("abutment.shear_key") or end.optional("abutment.keys") or end.optional("abutment.backfill.height")
        for end in ends
    ):
        return {"keyed": True}
    raise Undecided(needs=["shear keys or backfill"])
