"""The stem and the wings of an abutment, as strips 1 m wide."""

from pierwise.engine.facts.common.geometry import GEOMETRY
from pierwise.engine.facts.common.modelling import is_built_in
from pierwise.engine.facts.drawn.declared import FACTS
from pierwise.engine.facts.drawn.resistances import Rectangle, in_bending, in_shear
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Cited, Scope

LOADS = tr("Static and added earth pressure, its own inertia and the deck's force, all together")
SECTION = tr("From its bars, with no help from its axial load")
_STRIP = 1.0


@FACTS.provides("wall", GEOMETRY, "is_stem")
def _is_stem(at: Scope) -> Found:
    at.get("deck.spans")
    if at.element.index == 0 and at.optional("abutment.wings") is None:
        at.note("assumption", tr("{name} has no wing walls.", name=at.element.owners["abutment"].name))
    return {"is_stem": at.element.index == 0}


def _on_stem(at: Scope) -> dict[str, float | Cited]:
    earth = {"P_s": "static_thrust", "M_s": "static_moment", "P_a": "added_thrust", "M_a": "added_moment"}
    facts = earth | {"V_d": "V_deck", "M_d": "M_deck", "L": "seat_height"}
    names = {symbol: f"abutment.{name}" for symbol, name in facts.items()} | {"t": "abutment.wall.thickness"}
    at.need(*names.values())
    return {symbol: at.cited(name) for symbol, name in names.items()}


def _on_wings(at: Scope) -> dict[str, float | Cited]:
    length, height = at.need("abutment.wings.length", "abutment.wings.height")
    # A wing is free at its top, whatever holds the stem.
    free = {"H": height, "r": 0.0, "propped": False}
    static, added = (at.formula(f"abutment.{kind}_thrust", **free) for kind in ("static", "added"))
    if at.get("abutment.wings.support") == "footing":
        moments = [at.formula(f"abutment.{kind}_moment", **free) for kind in ("static", "added")]
        thrusts, span = [static, added], height
    else:
        # A level strip takes the mean added pressure, and the static one at the depth of its resultant.
        thrusts, span = [4 / 3 * static / height * length, added / height * length], length
        moments = [thrust * length / 2 for thrust in thrusts]
    earth = dict(zip(("P_s", "P_a", "M_s", "M_a"), (*thrusts, *moments), strict=True))
    return {**earth, "V_d": 0.0, "M_d": 0.0, "t": at.cited("abutment.wings.thickness"), "L": span}


@FACTS.provides("wall", LOADS, "Mu", "Vu", "Mu_front")
def _forces(at: Scope) -> Found:
    is_stem = at.get("wall.is_stem")
    loads = _on_stem(at) if is_stem else _on_wings(at)
    factors = {name: at.cited(f"bridge.{name}") for name in ("gamma_H", "gamma_E", "gamma_D_least", "k_h")}
    held = is_stem and (is_built_in(at) or at.optional("abutment.wall.top", "free") != "free")
    names = {"Mu": "bridge.Mu_wall", "Vu": "bridge.Vu_wall", "Mu_front": "bridge.Mu_wall_front"}
    return {fact: at.derived(name, **loads, **factors, held=held) for fact, name in names.items()}


def strip(at: Scope, part: str, bars: str = "bars") -> Rectangle:
    """Of the `wall` or the `wings`."""
    keys = ("thickness", f"{bars}.size", f"{bars}.spacing")
    cover, thickness, size, _ = at.need("abutment.wall.cover", *(f"abutment.{part}.{key}" for key in keys))
    steel = at.get(f"abutment.{part}.{bars}").area_per_width * _STRIP
    return Rectangle(_STRIP, thickness, thickness - cover - size / 2, steel, at.cited("concrete.strength"))


def _own_strip(at: Scope) -> Rectangle:
    return strip(at, "wall" if at.get("wall.is_stem") else "wings")


@FACTS.provides("wall", SECTION, "Mr")
def _in_bending(at: Scope) -> Found:
    return {"Mr": in_bending(at, _own_strip(at))}


@FACTS.provides("wall", SECTION, "Mr_front")
def _in_front(at: Scope) -> Found:
    return {"Mr_front": in_bending(at, strip(at, "wall", "front_bars"))}


@FACTS.provides("wall", SECTION, "Vr")
def _in_shear(at: Scope) -> Found:
    return {"Vr": in_shear(at, _own_strip(at), 0.0, *at.need("wall.Vu", "wall.Mu"))}
