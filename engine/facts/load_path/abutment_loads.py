"""What acts on an abutment: the deck, the earth behind it, and its own weight and inertia."""

import math
from collections.abc import Iterator
from itertools import product

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.footings import Loads
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.codes.analysis import Factors
from pierwise.engine.facts.load_path.dead_load import gravity
from pierwise.engine.facts.load_path.integral_abutments import EARTH, Pressure, from_the_deck, toward_span
from pierwise.engine.facts.load_path.loading import loading
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import has_backfill, is_built_in, slides_along_deck
from pierwise.engine.facts.model.pier_model import unit_weight
from pierwise.engine.facts.names import abutment, bridge, footing, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope


def _bears_on_soil(at: Scope) -> bool:
    """Whether what holds the deck along the bridge is backfill that it pushes on directly, and not the wall."""
    as_a_spring = at[seat.longitudinal.kind] == "spring" and bool(at.optional(abutment.backfill.height))
    return not is_built_in(at) and (has_backfill(at) or as_a_spring)


def _unmodelled_pads(at: Scope) -> float:
    """The stiffness of pads that the deck shears, though the model's force along the bridge is not theirs."""
    dragged = at[seat.longitudinal.kind] == "free" and at.optional(seat.pads.surface) == "anchored"
    # An end diaphragm rides on its pads, and no wall stands under them.
    sheared = (dragged or _bears_on_soil(at)) and not at[seat.integral]
    return at[seat.pad_stiffness] if at.optional(seat.pads) and sheared else 0.0


@provides(GEOMETRY, abutment.holds_deck)
def _holds_deck(at: Scope) -> Values:
    along = at[seat.longitudinal.kind] != "free" and not _bears_on_soil(at)
    on_a_skew = slides_along_deck(at) and at[seat.transverse.kind] != "free"
    return {abutment.holds_deck: along or on_a_skew or is_built_in(at) or _unmodelled_pads(at) > 0}


def _turned(at: Scope) -> Array:
    """From the axes of the bearings to those of the wall."""
    to_wall = np.eye(6)
    to_wall[:3, :3] = plan_axes(slides_along_deck(at) * at[abutment.skew])
    # Bearings let the deck turn.
    to_wall[4] *= is_built_in(at)
    return to_wall


def _deck_effect(at: Scope) -> Effect:
    return Effect("stem" if is_built_in(at) else "force", at.element.owners["abutment"].name)


def dead_from_deck(at: Scope) -> Array:
    """At the top of the stem, with x toward the span."""
    to_wall = _turned(at)
    dead = gravity(at).components(_deck_effect(at))
    return toward_span(at, to_wall @ (dead * (not _bears_on_soil(at), 1, 1, 1, 1, 1)))


def shaken_by_deck(at: Scope, axis: Axis, for_foundation: bool) -> Array:
    """The sizes of the same under the earthquake along an axis, before their load factor."""
    effect = _deck_effect(at)
    forces = loading(at).shaken(at, effect, axis, for_foundation).copy()
    if (pads := _unmodelled_pads(at)) or _bears_on_soil(at):
        forces[ALONG] = pads * loading(at).shaken(at, Effect("slip", effect.place), axis, for_foundation)[ALONG]
    if axis == ACROSS and not is_built_in(at):
        forces[ACROSS] = loading(at).through_keys(at, forces[ACROSS])
    on_wall: Array = np.abs(_turned(at)) @ forces
    return on_wall


def heel_of(at: Scope) -> float:
    length, toe, thickness = at.need(abutment.foundation.length, abutment.foundation.toe, abutment.wall.thickness)
    return float(length - toe - thickness)


def _bearing_offset(at: Scope) -> float:
    """From the stem's axis toward the span. The seat runs back from the front face."""
    if (given := at.optional(seat.offset)) is not None:
        return float(given)
    thickness, seat_length = at.optional(abutment.wall.thickness), at.optional(seat.length)
    if is_built_in(at) or not (thickness and seat_length and at.optional(abutment.wall.bars)):
        return 0.0
    at.note("assumption", tr("An abutment's bearings stand in the middle of its seat, unless their offset is given."))
    return float(max(thickness - seat_length, 0.0) / 2)


def _wings(at: Scope) -> tuple[float, float]:
    """The weight of both wings, and how far it lies behind the stem's axis."""
    if at.optional(abutment.wings) is None:
        return 0.0, 0.0
    length, height, thickness = at.need(abutment.wings.length, abutment.wings.height, abutment.wings.thickness)
    return 2 * length * height * thickness * unit_weight(at), (length + at[abutment.wall.thickness]) / 2


def hung_wings(at: Scope) -> float:
    """The moment of wings that hang from the stem. It pulls on the front face."""
    return math.prod(_wings(at)) if at.optional(abutment.wings.support) == "stem" else 0.0


@provides(
    tr("The worse earthquake, square to the wall, with the dead load; the bearings' offset counts in the moment"),
    abutment.V_deck,
    abutment.M_deck,
    abutment.M_deck_front,
)
def _on_the_stem(at: Scope) -> Values:
    factor, quake, height, width = at.need(bridge.gamma_D, bridge.gamma_E, abutment.seat_height, abutment.stem_width)
    dead = factor * dead_from_deck(at)
    # Positive moments pull on the soil face.
    eccentric = -dead[2] * _bearing_offset(at)
    shear = abs(dead[ALONG]) + quake * max(shaken_by_deck(at, axis, False)[ALONG] for axis in (ALONG, ACROSS))
    return {
        abutment.V_deck: shear / width,
        abutment.M_deck: (shear * height + max(eccentric, 0)) / width,
        abutment.M_deck_front: (shear * height + max(-eccentric, 0) + factor * hung_wings(at)) / width,
    }


def _earth(at: Scope, kind: Pressure, height: float) -> tuple[float, float]:
    """The static or added thrust on a back of this height, for each unit of width, and its height above the foot."""
    thrust, moment = (at.formula(name, H=height) for name in (EARTH[kind].thrust, EARTH[kind].moment))
    return thrust, moment / thrust


def _propping(at: Scope, factors: Factors, along: int, axis: Axis) -> Array:
    """What the deck adds on a wall that is built into it, as the frame carries the earth and the walls' inertia."""
    static = (factors.earth if along > 0 else min(factors.dead)) * sum(from_the_deck(at, "static"))
    if axis == ACROSS:
        return np.asarray(static)
    by_this_wall, by_far_wall = from_the_deck(at, "inertia")
    added = from_the_deck(at, "added")[0 if along > 0 else 1]
    return np.asarray(static + factors.earth * added + factors.quake * along * (by_this_wall - by_far_wall))


def footing_cases(at: Scope, at_footing: Scope, factors: Factors) -> Iterator[tuple[Loads, Loads, Loads]]:
    """For each combination: the stem as it stands on the footing; what loads it, with its own weight; and all loads.

    The earth pushes on the plane through the back of the heel, and the fill on the heel moves with the wall.
    """
    foundation, wall = abutment.foundation, abutment.wall
    length, depth, toe, fill = at.need(foundation.length, foundation.depth, foundation.toe, foundation.fill)
    height, thickness, soil = at.need(wall.height, wall.thickness, wall.soil_weight)
    seat_height, width = at.need(abutment.seat_height, abutment.stem_width)
    k_h = at[bridge.k_h]
    axis, breadth, heel = at_footing.element.axis, at_footing.optional(footing.width, width), heel_of(at)
    stem = Loads.one((length / 2 - toe - thickness / 2, 0, depth), (thickness, width), ())
    # Each weight: where it is, its size in plan, and its seismic coefficient.
    weights = [
        (
            (*stem.centres[0, :2], depth + seat_height / 2),
            (thickness, width),
            unit_weight(at) * thickness * width * seat_height,
            k_h,
        ),
        ((0, 0, depth / 2), (length, breadth), unit_weight(at) * length * breadth * depth, k_h),
        (
            (heel / 2 - length / 2, 0, depth + height / 2),
            (heel, width),
            soil * heel * width * height,
            at[bridge.k_fill],
        ),
        (
            (length / 2 - toe / 2, 0, depth),
            (toe, breadth),
            at_footing[footing.fill_weight] * toe * breadth * fill,
            0.0,
        ),
    ]
    bearings = stem.centres[0] + (_bearing_offset(at), 0, seat_height)
    wings, behind = _wings(at)
    dead, shaken = dead_from_deck(at), factors.quake * shaken_by_deck(at, axis, True)
    for factor, along, across in product(factors.dead, (1, -1), (1, -1)):
        # Built in, the moment at the top of the wall works against that of its shear.
        deck = factor * dead + shaken * (along, across, across, -across, -along, 0)
        # Camber, creep and cold can take the dead load's shear out of bearings, so it gives no help.
        deck[ALONG] -= 0.0 if is_built_in(at) or along * dead[ALONG] > 0 else factor * dead[ALONG]
        if is_built_in(at):
            deck += _propping(at, factors, along, axis)
        loads = Loads.one(bearings, (thickness, width), deck)
        sideways = factors.quake * (along, across)[axis] * np.eye(3)[axis]
        of_stem, *of_footing = (
            Loads.one(centre, size, weight * (coefficient * sideways - (0, 0, factor)))
            for centre, size, weight, coefficient in weights
        )
        loads += of_stem
        # A wing may taper, so only half its weight counts where it holds the wall back.
        on_wings = wings * (k_h * sideways - (0, 0, factor / 2 if along > 0 else factor))
        loads += Loads.one(
            stem.centres[0] + (0, 0, height / 2), (thickness, width), (*on_wings, 0, behind * on_wings[2])
        )
        # As the wall moves toward the fill, the static pressure helps it, and there is no more than that.
        pressures: dict[Pressure, float] = {"static": factors.earth if along > 0 else min(factors.dead)}
        if along > 0 and axis == ALONG:
            pressures["added"] = factors.earth
        for kind, on_earth in pressures.items():
            thrust, level = _earth(at, kind, height + depth)
            loads += Loads.one((stem.centres[0, 0], 0, level), (thickness, width), (on_earth * thrust * width, 0, 0))
        yield stem, loads, sum(of_footing, loads)
