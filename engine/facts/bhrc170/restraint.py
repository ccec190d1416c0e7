"""What restrainers, stoppers, hold-downs and seats answer for under BHRC 170: weights of deck, and heights."""

import math
from collections.abc import Iterator
from itertools import accumulate, pairwise
from statistics import fmean

import numpy as np

from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.bhrc170.declared import FACTS
from pierwise.engine.facts.bhrc170.demands import seismic_weights
from pierwise.engine.facts.model.geometry import GEOMETRY, clear_heights, frames_at
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS, gravity
from pierwise.engine.language import tr
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


def _dead_weights(at: Scope) -> tuple[float, ...]:
    return each(at.get("deck.weight"), len(at.get("deck.spans")))


@FACTS.provides("seat", GRAVITY_ANALYSIS, "R_DS", "W_along")
def _weights(at: Scope) -> Found:
    station, frames = at.element.station, [frame.element for frame in frames_at(at)]
    reaches, seismic = list(pairwise([0.0, *accumulate(at.get("deck.spans"))])), seismic_weights(at)
    # Each of two lines carries one span, even where a link slab joins them.
    side = at.element.index if at.element.members and len(at.members()[0].get("bent.bearings")) == 2 else None
    simple = sum(
        weight * (end - start) / 2
        for weight, (start, end) in zip(_dead_weights(at), reaches, strict=True)
        if start - 1e-6 <= station <= end + 1e-6
        and (side is None or math.isclose((end, start)[side], station))
        and any(f.reach[0] < end - 1e-6 and start + 1e-6 < f.reach[1] for f in frames)
    )
    held = (float(np.diff(np.clip(reaches, *frame.reach))[:, 0] @ seismic) for frame in frames)
    return {"R_DS": simple, "W_along": max(held)}


def _holds_across(at: Scope) -> bool:
    """Whether a line keeps the deck from sliding off sideways with no help from friction (2-8-2).

    A deck end counts, as 2-8-3 makes it do so. A stiffness does not: it may stand for pads that are not anchored.
    """
    kind = at.get("seat.transverse.kind")
    if kind in ("fixed", *ISOLATORS) or at.get("seat.deck_end") or at.optional("seat.stopper_strength"):
        return True
    on_pads = kind == "elastomeric" or (kind == "spring" and at.optional("seat.pads") is not None)
    return on_pads and at.get("seat.pads.surface") == "anchored"


def _leaning(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Each line that leans on this one, and the share of its load that does, by the lever rule between holds."""
    here = at.element.station
    for frame in frames_at(at):
        lines = [s for s in at.each("seat") if s.element is not at.element and frame.element in _frames(s)]
        holding = gather(_holds_across, lines)
        holds = [line.element.station for line, held in zip(lines, holding, strict=True) if held]
        holds += [bent.element.station for bent in frame.members() if bent.get("bent.monolithic")]
        for line in (line for line, held in zip(lines, holding, strict=True) if not held):
            there = line.element.station
            nearest = min((hold for hold in holds if (hold - here) * (there - here) > 0), key=lambda s: abs(s - here))
            if (share := (nearest - there) / (nearest - here)) > 0:
                yield line, share


def _frames(at: Scope) -> list[Element]:
    return [frame.element for frame in frames_at(at)]


@FACTS.provides(
    "seat",
    tr("The deck that rests on this line, and its share of that on lines which only friction would hold"),
    "W_across",
)
def _held_across(at: Scope) -> Found:
    def resting(line: Scope) -> float:
        return max(-float(gravity(at)["force", line.element.name][2]), 0.0)

    own, leaning = max(at.number("seat.R_DS"), resting(at)), sum(share * resting(line) for line, share in _leaning(at))
    with_live_load = np.max(np.divide(seismic_weights(at), _dead_weights(at)))
    return {"W_across": with_live_load * (own + leaning)}


@FACTS.provides("seat", GEOMETRY, "backs_friction")
def _backs_friction(at: Scope) -> Found:
    kinds = (line.get("seat.transverse.kind") for line, _ in _leaning(at))
    return {"backs_friction": _holds_across(at) and any(kind != "free" for kind in kinds)}


@FACTS.provides(
    "seat",
    tr("Mean height of the columns up to the next joint (abutment), of the pier itself, or of the two beside a hinge"),
    "pier_height",
)
def _pier_height(at: Scope) -> Found:
    place, station = at.get("seat.place"), at.element.station
    if place == "hinge":
        before = [bent for bent in at.each("bent") if bent.element.station < station]
        bents = [*before[-1:], *at.each("bent")[len(before) :][:1]]
    else:
        bents = at.members() if place == "bent" else frames_at(at)[0].members()
    return {"pier_height": fmean(fmean(clear_heights(bent)) for bent in bents) if bents else 0.0}
