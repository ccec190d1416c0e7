"""What acts on an abutment: the deck, the earth behind it, and its own weight and inertia."""

from collections.abc import Iterator
from itertools import product

import numpy as np

from pierwise.engine.analysis.footings import Loads
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.common.geometry import GEOMETRY
from pierwise.engine.facts.common.gravity import gravity
from pierwise.engine.facts.common.modelling import has_backfill, is_built_in, slides_along_deck
from pierwise.engine.facts.common.pier_model import unit_weight
from pierwise.engine.facts.drawn.declared import FACTS
from pierwise.engine.facts.drawn.loading import Factors, loading
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope


def _share_on_wall(at: Scope) -> float:
    """Of the force along the bridge. Backfill that the deck pushes on directly does not load the wall."""
    if is_built_in(at):
        return 1.0
    if has_backfill(at):
        return 0.0
    if at.get("seat.longitudinal.kind") == "spring" and at.optional("abutment.backfill.height"):
        return min(float(at.optional("seat.pad_stiffness", 0.0)) / at.number("seat.longitudinal.stiffness"), 1.0)
    return 1.0


@FACTS.provides("abutment", GEOMETRY, "holds_deck")
def _holds_deck(at: Scope) -> Found:
    along = at.get("seat.longitudinal.kind") != "free" and _share_on_wall(at) > 0
    on_a_skew = slides_along_deck(at) and at.get("seat.transverse.kind") != "free"
    return {"holds_deck": along or on_a_skew or is_built_in(at)}


def _turned(at: Scope) -> Array:
    """From the axes of the bearings to those of the wall."""
    found = np.eye(6)
    found[:3, :3] = plan_axes(slides_along_deck(at) * at.number("abutment.skew"))
    found[:, ALONG] *= _share_on_wall(at)
    # Bearings let the deck turn.
    found[4] *= is_built_in(at)
    return found


def _key(at: Scope) -> tuple[str, str]:
    return "stem" if is_built_in(at) else "force", at.element.owners["abutment"].name


def dead_from_deck(at: Scope) -> Array:
    """At the top of the stem, with x toward the span."""
    found: Array = _turned(at) @ gravity(at)[_key(at)]
    return found * (-1, 1, 1, 1, -1, -1) if at.element.owners["abutment"].index else found


def shaken_by_deck(at: Scope, axis: Axis, foundation: bool) -> Array:
    """The sizes of the same under the earthquake along an axis, before their load factor."""
    forces = loading(at).shaken(at, _key(at), axis, foundation).copy()
    if axis == ACROSS and not is_built_in(at):
        forces[ACROSS] = loading(at).through_keys(at, forces[ACROSS])
    found: Array = np.abs(_turned(at)) @ forces
    return found


@FACTS.provides(
    "abutment",
    tr("The worse earthquake, square to the wall, with the dead load; the bearings' offset counts in the moment"),
    "V_deck",
    "M_deck",
)
def _on_the_stem(at: Scope) -> Found:
    factor, quake, height, width = at.need(
        "bridge.gamma_D", "bridge.gamma_E", "abutment.seat_height", "abutment.stem_width"
    )
    dead, offset = dead_from_deck(at), at.optional("seat.offset", 0.0)
    # Built in, the wall bends both ways, and the deck's moment at its top works against that of its shear.
    lever, found = height / 2 if is_built_in(at) else height, []
    for axis in (ALONG, ACROSS):
        shear, _, load, _, moment, _ = factor * np.abs(dead) + quake * shaken_by_deck(at, axis, False)
        at_foot = max(moment, shear * height - moment, shear * lever) if is_built_in(at) else shear * lever
        found.append((shear / width, (at_foot + abs(offset) * load) / width))
    return dict(zip(("V_deck", "M_deck"), np.max(found, axis=0), strict=True))


def _earth(at: Scope, kind: str, height: float) -> tuple[float, float]:
    """The static or added thrust on a back of this height, for each unit of width, and its height above the foot."""
    thrust, moment = (at.formula(f"abutment.{kind}_{part}", H=height) for part in ("thrust", "moment"))
    return thrust, moment / thrust


def footing_cases(at: Scope, footing: Scope, factors: Factors) -> Iterator[tuple[Loads, Loads]]:
    """For each combination: the stem as it stands on the footing, and all else that loads that.

    The earth pushes on the plane through the back of the heel, and the fill on the heel moves with the wall.
    """
    length, depth, toe, fill = at.need(*(f"abutment.foundation.{key}" for key in ("length", "depth", "toe", "fill")))
    height, thickness, soil = at.need(*(f"abutment.wall.{key}" for key in ("height", "thickness", "soil_weight")))
    seat, width = at.need("abutment.seat_height", "abutment.stem_width")
    k_h = at.number("bridge.k_h")
    axis, breadth, heel = footing.element.axis, footing.optional("footing.width", width), length - toe - thickness
    stem = Loads.one((length / 2 - toe - thickness / 2, 0, depth), (thickness, width), ())
    # Each weight: where it is, its size in plan, and its seismic coefficient.
    weights = [
        ((0, 0, depth / 2), (length, breadth), unit_weight(at) * length * breadth * depth, k_h),
        ((*stem.centres[0, :2], depth + seat / 2), (thickness, width), unit_weight(at) * thickness * width * seat, k_h),
        (
            (heel / 2 - length / 2, 0, depth + height / 2),
            (heel, width),
            soil * heel * width * height,
            at.number("bridge.k_fill"),
        ),
        (
            (length / 2 - toe / 2, 0, depth),
            (toe, breadth),
            footing.number("footing.fill_weight") * toe * breadth * fill,
            0.0,
        ),
    ]
    bearings = stem.centres[0] + (at.optional("seat.offset", 0.0), 0, seat)
    dead, shaken = dead_from_deck(at), factors.quake * shaken_by_deck(at, axis, True)
    for factor, along, across in product(factors.dead, (1, -1), (1, -1)):
        # Built in, the moment at the top of the wall works against that of its shear.
        deck = factor * dead + shaken * (along, across, across, -across, -along, 0)
        loads = Loads.one(bearings, (thickness, width), deck)
        sideways = factors.quake * (along, across)[axis] * np.eye(3)[axis]
        for centre, size, weight, coefficient in weights:
            loads += Loads.one(centre, size, weight * (coefficient * sideways - (0, 0, factor)))
        # As the wall moves toward the fill, the static pressure helps it, and there is no more than that.
        pressures = {"static": factors.earth if along > 0 else min(factors.dead)}
        pressures |= {"added": factors.earth} if along > 0 and axis == ALONG else {}
        for kind, on_earth in pressures.items():
            thrust, level = _earth(at, kind, height + depth)
            loads += Loads.one((stem.centres[0, 0], 0, level), (thickness, width), (on_earth * thrust * width, 0, 0))
        yield stem, loads
