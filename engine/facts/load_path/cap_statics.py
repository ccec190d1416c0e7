"""The least dead-load forces that statics allows in a cap, for typed ones to be held against."""

from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.geometry import column_offsets
from pierwise.engine.facts.model.gravity import gravity
from pierwise.engine.facts.model.modelling import seats_on
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope

_STRIPS = 200


def _evenly(length: float) -> Array:
    return length * ((np.arange(_STRIPS) + 0.5) / _STRIPS - 0.5)


def _load_points(at: Scope, deck_share: float) -> Array:
    """Where equal shares of the deck's weight bear, from the cap's middle. Without bearings to place, they lie over
    `deck_share` of the deck's breadth."""
    lines = [
        (seat.optional("seat.spread"), seat.optional("seat.count") or seat.optional("seat.pads.count"))
        for seat in seats_on(at)
    ]
    spread, count = next((line for line in lines if line[0]), (None, None))
    if spread is None:
        return _evenly(deck_share * at.number("bent.deck_breadth"))
    return np.linspace(-spread / 2, spread / 2, int(count)) if count and count > 1 else _evenly(spread)


def _on_overhang(points: Array, face: float) -> tuple[float, float]:
    """Shear and moment at the face of an outer column, under a load of 1."""
    arms = points[points > face] - face
    return len(arms) / len(points), float(arms.sum()) / len(points)


def _between(points: Array, start: float, end: float) -> tuple[float, float]:
    """Whatever the fixity, one end takes half the load, and some section takes half the free moment."""
    inside = points[(points > start) & (points < end)]
    free_moment = np.minimum(inside - start, end - inside).sum() / 2
    return len(inside) / 2 / len(points), float(free_moment) / 2 / len(points)


@FACTS.provides(
    "bent",
    tr("By statics at the column faces, with the deck's weight placed where it does least"),
    "V_cap_least",
    "M_cap_least",
    "P_top",
)
def _least_forces(at: Scope) -> Found:
    count, half = int(at.number("bent.columns")), at.number("bent.column_width") / 2
    centres = column_offsets(at)
    # The soffit of a box can be as narrow as half its deck.
    cases = [_on_overhang(_load_points(at, 0.5), centres[-1] + half)]
    points = _load_points(at, 1.0)
    cases += [_between(points, a + half, b - half) for a, b in pairwise(centres)]
    load = float(np.abs(gravity(at)["top", at.element.whole.name][:, 2].sum()))
    shear, moment = load * np.max(cases, axis=0)
    return {"V_cap_least": shear, "M_cap_least": moment, "P_top": load / count}
