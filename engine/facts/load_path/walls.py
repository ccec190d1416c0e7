"""The stem and the wings of an abutment, as strips 1 m wide."""

from itertools import product
from typing import TYPE_CHECKING, get_args

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.load_path.abutment_loads import dead_from_deck, heel_of, hung_wings, shaken_by_deck
from pierwise.engine.facts.load_path.integral_abutments import Push, from_the_deck, strips
from pierwise.engine.facts.load_path.loading import factors_of
from pierwise.engine.facts.load_path.resistances import NO_LEGS, Rectangle, in_bending, in_shear
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import is_built_in
from pierwise.engine.facts.names import abutment, bridge, concrete, deck, wall
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.trace import Cited

if TYPE_CHECKING:
    from pierwise.engine.facts.names import BarMatKeys

LOADS = tr("Static and added earth pressure, its own inertia and the deck's force, all together")
SECTION = tr("From its bars, with no help from its axial load")
_STRIP = 1.0
_LEVELS = 11


@provides(GEOMETRY, wall.is_stem)
def _is_stem(at: Scope) -> Values:
    at.require(deck.spans)
    if at.element.index == 0 and at.optional(abutment.wings) is None:
        at.note("assumption", tr("{name} has no wing walls.", name=at.element.owners["abutment"].name))
    return {wall.is_stem: at.element.index == 0}


def _on_stem(at: Scope) -> dict[str, float | Cited]:
    names = {
        "P_s": abutment.static_thrust,
        "M_s": abutment.static_moment,
        "P_a": abutment.added_thrust,
        "M_a": abutment.added_moment,
        "V_d": abutment.V_deck,
        "M_d": abutment.M_deck,
        "M_f": abutment.M_deck_front,
        "L": abutment.seat_height,
        "t": abutment.wall.thickness,
    }
    at.require(*names.values())
    return {symbol: at.cited(name) for symbol, name in names.items()}


def _on_wings(at: Scope) -> dict[str, float | Cited]:
    length, height = at.need(abutment.wings.length, abutment.wings.height)
    # A wing is free at its top, whatever holds the stem.
    free = {"H": height, "r": 0.0}
    static, added = (at.formula(name, **free) for name in (abutment.static_thrust, abutment.added_thrust))
    if at[abutment.wings.support] == "footing":
        # What reaches past the heel leans on the part that stands on it.
        leaning = max(length / max(heel_of(at), _STRIP), 1.0)
        moments = [leaning * at.formula(name, **free) for name in (abutment.static_moment, abutment.added_moment)]
        thrusts, span = [leaning * static, leaning * added], height
    else:
        # A level strip takes the mean added pressure, and the static one at the depth of its resultant.
        thrusts, span = [4 / 3 * static / height * length, added / height * length], length
        moments = [thrust * length / 2 for thrust in thrusts]
    earth = dict(zip(("P_s", "P_a", "M_s", "M_a"), (*thrusts, *moments), strict=True))
    return {**earth, "V_d": 0.0, "M_d": 0.0, "M_f": 0.0, "t": at.cited(abutment.wings.thickness), "L": span}


def _along_the_wall(at: Scope, on_top: Array, push: Push | None = None) -> Array:
    """By [shear or moment, level], in a strip. A positive moment pulls on the soil face."""
    height, width = at.need(abutment.seat_height, abutment.stem_width)
    levels = np.linspace(0, height, _LEVELS)
    by_level: Array = np.array([np.full(_LEVELS, on_top[ALONG]), on_top[4] + on_top[ALONG] * (height - levels)]) / width
    if push:
        heights, forces = strips(at, push)
        above = heights - levels[:, None]
        by_level += (above > 0) @ forces, np.maximum(above, 0) @ forces
    return by_level * _STRIP


def _in_the_frame(at: Scope) -> Values:
    """Of a wall that is built into the deck: the envelope over its height."""
    factors, effects = factors_of(at), {}
    for push in get_args(Push):
        by_this_wall, by_far_wall = from_the_deck(at, push)
        effects[push] = _along_the_wall(at, by_this_wall, push), _along_the_wall(at, by_far_wall)
    dead, static = _along_the_wall(at, dead_from_deck(at)), sum(effects["static"])
    shaken = []
    for axis in (ALONG, ACROSS):
        # The deck's moment at the top of the wall works against that of its shear.
        shaken.append(np.abs(_along_the_wall(at, shaken_by_deck(at, axis, False) * (1, 0, 0, 0, -1, 0))))
    quake = factors.quake * (np.max(shaken, axis=0) + np.abs(np.subtract(*effects["inertia"])))
    cases = np.array(
        [
            on_dead * dead + on_static * static + factors.earth * added + sense * quake
            for on_dead, on_static, added, sense in product(
                factors.dead, (factors.earth, min(factors.dead)), effects["added"], (1, -1)
            )
        ]
    )
    in_front = -cases[:, 1].min() + max(factors.dead) * hung_wings(at) * _STRIP / at[abutment.stem_width]
    return {wall.Vu: np.abs(cases[:, 0]).max(), wall.Mu: cases[:, 1].max(), wall.Mu_front: in_front}


@provides(LOADS, wall.Mu, wall.Vu, wall.Mu_front)
def _forces(at: Scope) -> Values:
    is_stem = at[wall.is_stem]
    if is_stem and is_built_in(at):
        return _in_the_frame(at)
    loads = _on_stem(at) if is_stem else _on_wings(at)
    factors = {
        "gamma_H": at.cited(bridge.gamma_H),
        "gamma_E": at.cited(bridge.gamma_E),
        "gamma_D_least": at.cited(bridge.gamma_D_least),
        "k_h": at.cited(bridge.k_h),
    }
    held = is_stem and at.optional(abutment.wall.top, "free") != "free"
    names = {wall.Mu: bridge.Mu_wall, wall.Vu: bridge.Vu_wall, wall.Mu_front: bridge.Mu_wall_front}
    return {fact: at.derived(name, **loads, **factors, held=held) for fact, name in names.items()}


def strip(at: Scope, thickness_key: Name[float], bars: "BarMatKeys") -> Rectangle:
    """Of the stem or the wings, with the bars at one face."""
    cover, thickness, size, _ = at.need(abutment.wall.cover, thickness_key, bars.size, bars.spacing)
    steel = at[bars].area_per_width * _STRIP
    return Rectangle(_STRIP, thickness, thickness - cover - size / 2, steel, at.cited(concrete.strength))


def _own_strip(at: Scope) -> Rectangle:
    keys = abutment.wall if at[wall.is_stem] else abutment.wings
    return strip(at, keys.thickness, keys.bars)


@provides(SECTION, wall.Mr)
def _in_bending(at: Scope) -> Values:
    return {wall.Mr: in_bending(at, _own_strip(at))}


@provides(SECTION, wall.Mr_front)
def _in_front(at: Scope) -> Values:
    return {wall.Mr_front: in_bending(at, strip(at, abutment.wall.thickness, abutment.wall.front_bars))}


@provides(SECTION, wall.Vr)
def _in_shear(at: Scope) -> Values:
    return {wall.Vr: in_shear(at, _own_strip(at), NO_LEGS, *at.need(wall.Vu, wall.Mu))}
