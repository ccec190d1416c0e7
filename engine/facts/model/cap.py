"""A cap as it is drawn: its weight, its steel, and its forces under dead load."""

import math

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.analysis.frames.cross_beams import MOMENT, SHEAR, cap_statics, past_faces
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.details import Cap
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.deck import deck_shape, is_drawn
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.gravity import dead_in_beams
from pierwise.engine.facts.model.modelling import pier_of, seats_on
from pierwise.engine.facts.model.pier_model import GROSS, columns_of, integral_depth, unit_weight
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided, gather

BARS = ("bent.cap.top_bars", "bent.cap.bottom_bars")
DEAD_LOAD = tr("Statics of the cap under its bearings, its columns and its own weight")


@FACTS.stands_in(
    "bent", tr("The width of the deck's soffit, along the bent"), ("deck.section",), {"cap.length": "default"}
)
def _integral_length(at: Scope) -> Found:
    if not (at.get("bent.monolithic") and at.optional("bent.cap.width")):
        return {}
    soffit = at.optional("deck.section.soffit_width", deck_shape(at).body)
    return {"cap.length": soffit / math.cos(at.number("bent.skew"))}


@FACTS.stands_in("bent", tr("As deep as the deck that it is built into"), BARS, {"cap.depth": "default"})
def _integral_depth(at: Scope) -> Found:
    return {"cap.depth": at.number("deck.depth")} if at.get("bent.monolithic") else {}


@FACTS.stands_in(
    "bent",
    tr("Its concrete; of an integral cap, what fills the deck's voids and what hangs below it"),
    ("bent.cap.length", "deck.section", *BARS),
    {"cap.weight": "demand"},
)
def _weight(at: Scope) -> Found:
    if not at.get("bent.monolithic"):
        if at.optional("bent.cap") is None or not at.get("bent.concrete"):
            return {}
        return {
            "cap.weight": math.prod(at.need("bent.cap.length", "bent.cap.width", "bent.cap.depth")) * unit_weight(at)
        }
    if not (is_drawn(at) and (width := at.optional("bent.cap.width"))):
        return {}
    within = deck_shape(at).between / math.cos(at.number("bent.skew"))
    below = (integral_depth(at) - at.number("deck.depth")) * at.number("bent.cap.length")
    return {"cap.weight": (within + below) * width * unit_weight(at)}


def concrete_of(at: Scope) -> str:
    """The fact that is the strength of a cap's concrete, where it has none of its own."""
    return "deck.section.strength" if at.get("bent.monolithic") and is_drawn(at) else "concrete.strength"


@FACTS.stands_in(
    "bent",
    tr("That of the deck that it is built into, or else of the piers"),
    BARS,
    {"cap.concrete_strength": "default"},
)
def _concrete(at: Scope) -> Found:
    return {"cap.concrete_strength": at.number(concrete_of(at))}


_STEEL = ("cap.top_steel", "cap.bottom_steel", "cap.least_top_steel", "cap.least_bottom_steel", "cap.bar_size")


@FACTS.stands_in("bent", tr("From its bars, which run from end to end"), BARS, dict.fromkeys(_STEEL, "size"))
def _steel(at: Scope) -> Found:
    top, bottom = at.need(*BARS)
    at.need(*(f"{group}.{key}" for group in BARS for key in ("count", "size")))
    return dict(zip(_STEEL, (top.area, bottom.area, top.area, bottom.area, min(top.size, bottom.size)), strict=True))


@FACTS.stands_in(
    "bent",
    tr("One spacing of the ties holds from end to end"),
    BARS,
    {"cap.tie_spacing_middle": "default", "cap.end_length": "default"},
)
def _uniform_ties(at: Scope) -> Found:
    cap: Cap = at.get("bent.cap")
    if cap.tie_spacing_middle or cap.end_length:
        return {}
    spacing, length = at.need("bent.cap.tie_spacing", "bent.cap.length")
    return {"cap.tie_spacing_middle": spacing, "cap.end_length": length / 2}


@FACTS.stands_in("bent", GEOMETRY, BARS, {"cap.effective_depth": "size"})
def _effective_depth(at: Scope) -> Found:
    depth, *_ = at.need("bent.cap.depth", "bent.cap.width", "bent.cap.cover", "bent.cap.tie_size", *BARS)
    cap: Cap = at.get("bent.cap")
    return {"cap.effective_depth": depth - min(cap.inset(bars) for bars in at.need(*BARS))}


def _require_bearings(seat: Scope) -> None:
    seat.need("seat.spread", *["seat.count"] * (seat.optional("seat.pads.count") is None))


def require_seating(at: Scope) -> None:
    """Raises Undecided unless it is known where the deck bears on the cap."""
    if at.get("bent.monolithic"):
        at.need("bent.cap.width", "bent.cap.length", "deck.depth")
    at.need("bent.columns", *["bent.cap.depth"] * (not at.get("bent.monolithic")))
    if not pier_of(at, GROSS).cap.seated:
        gather(_require_bearings, seats_on(at))
        raise Undecided(needs=["where the deck bears on the cap"])


def outside_columns(at: Scope) -> NDArray[np.bool_]:
    """Which of the cap's stations are not over a column. There it is checked, as is customary."""
    require_seating(at)
    return past_faces(columns_of(at, GROSS), cap_statics(pier_of(at, GROSS), True).stations) >= 0


def _dead(at: Scope) -> Array:
    require_seating(at)
    return dead_in_beams(at, ("beam", at.element.whole.name))


@FACTS.provides("bent", DEAD_LOAD, "cap_dead_sagging", "cap_dead_hogging", "cap_dead_shear")
def _at_centrelines(at: Scope) -> Found:
    forces = _dead(at)
    return {
        "cap_dead_sagging": max(forces[:, MOMENT].max(), 0.0),
        "cap_dead_hogging": max(-forces[:, MOMENT].min(), 0.0),
        "cap_dead_shear": np.abs(forces[:, SHEAR]).max(),
    }


@FACTS.stands_in("bent", DEAD_LOAD, ("bent.cap",), {"cap.dead_moment": "demand", "cap.dead_shear": "demand"})
def _at_faces(at: Scope) -> Found:
    try:
        outside = outside_columns(at)
    except Undecided:
        return {}
    forces = np.abs(_dead(at)[outside])
    return {"cap.dead_moment": forces[:, MOMENT].max(initial=0.0), "cap.dead_shear": forces[:, SHEAR].max(initial=0.0)}
