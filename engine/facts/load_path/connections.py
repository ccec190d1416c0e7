"""Keys, bolts, pins and link slabs, from their bars and sizes."""

import math

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.bridge.reinforcement import BarGroup
from pierwise.engine.facts.load_path.declared import FACTS
from pierwise.engine.facts.load_path.loading import factors_of, loading
from pierwise.engine.facts.load_path.resistances import in_friction
from pierwise.engine.facts.load_path.walls import strip
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.modelling import is_built_in
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Derived, Found
from pierwise.engine.ledger.scope import Cited, Scope

BOLTS = tr("From the number, size and grade of its bolts")
FRICTION = tr("Shear friction of the bars that cross the joint")


def bars_at(at: Scope, key: str) -> BarGroup:
    at.need(f"{key}.count", f"{key}.size")
    found: BarGroup = at.get(key)
    return found


def _bolts(at: Scope, key: str, name: str) -> Derived:
    given = {
        symbol: at.cited(f"seat.{key}.{part}")
        for symbol, part in (("n", "count"), ("d", "size"), ("h_ef", "embedment"))
    }
    strength = at.formula("seat.fu_bolt", grade=at.get(f"seat.{key}.grade"))
    return at.derived(name, **given, fu=strength, phi=at.cited("bridge.phi_v"))


@FACTS.stands_in("seat", BOLTS, ("seat.restrainers",), {"restrainer_strength": "resistance"})
def _restrainers(at: Scope) -> Found:
    return {"restrainer_strength": _bolts(at, "restrainers", "bridge.Tr_bolts")}


@FACTS.stands_in("seat", BOLTS, ("seat.hold_downs",), {"hold_down_strength": "resistance"})
def _hold_downs(at: Scope) -> Found:
    return {"hold_down_strength": _bolts(at, "hold_downs", "bridge.Tr_bolts")}


def _keys(at: Scope) -> Derived:
    steel, area = bars_at(at, "seat.keys.bars").area, math.prod(at.need("seat.keys.length", "seat.keys.width"))
    sliding = in_friction(at, area, steel, 0.0, at.get("seat.keys.surface"))
    return at.derived("seat.Vr_keys", V_sliding=sliding.value, As=steel, phi=at.cited("bridge.phi_v"))


@FACTS.stands_in("seat", FRICTION, ("seat.keys",), {"stopper_strength": "resistance"})
def _stoppers(at: Scope) -> Found:
    return {"stopper_strength": _keys(at)}


def _built_in(at: Scope) -> Derived:
    """The bars of an integral abutment's wall run on into the deck."""
    abutment = at.each("abutment")[at.element.index]
    wall, width = strip(abutment, "wall"), abutment.number("abutment.stem_width")
    return in_friction(at, wall.d * width, wall.As * width, 0.0, "smooth")


@FACTS.stands_in(
    "seat",
    tr("By its anchor bolts; across a fixed line, by its keys if they are stronger"),
    (),
    {"strength_longitudinal": "rating", "strength_transverse": "rating"},
)
def _bearings(at: Scope) -> Found:
    if is_built_in(at):
        return dict.fromkeys(("strength_longitudinal", "strength_transverse"), _built_in(at))
    anchors = [_bolts(at, "anchors", "bridge.Vr_bolts")] if at.optional("seat.anchors") else []
    keys = [_keys(at)] if at.get("seat.transverse.kind") == "fixed" and at.optional("seat.keys") else []
    ways = {"strength_longitudinal": anchors, "strength_transverse": anchors + keys}
    return {name: max(found, key=lambda own: own.value) for name, found in ways.items() if found}


@FACTS.provides("sway", tr("Over the combinations for its foundation"), "P_ends_least", "P_ends_most")
def _axial_range(at: Scope) -> Found:
    body, own = columns_of(at, GROSS), list(at.element.owners["bent"].columns)
    cases = loading(at).on_foundation(at, factors_of(at))
    at_base = np.array([-case.forces[own, 2] for case in cases])
    weights = np.outer([case.dead_factor for case in cases], np.multiply(body.weights, body.heights)[own])
    return {"P_ends_least": (at_base - weights).min(), "P_ends_most": at_base.max()}


def _pin_areas(at: Scope) -> tuple[float, float]:
    """Of its concrete and its steel."""
    return math.pi * at.number("bent.pin.diameter") ** 2 / 4, bars_at(at, "bent.pin.bars").area


def pin_in_shear(at: Scope, compression: Cited) -> Derived:
    return in_friction(at, *_pin_areas(at), compression, at.get("bent.pin.surface"))


@FACTS.provides("sway", FRICTION, "Vr_pin", "Pr_pin")
def _pin(at: Scope) -> Found:
    area, steel = _pin_areas(at)
    if at.optional("section.wall_thickness"):
        at.note("assumption", tr("A hollow column is solid at its pinned end."))
    return {
        "Vr_pin": pin_in_shear(at, at.cited("sway.P_ends_least")),
        "Pr_pin": at.derived(
            "bridge.Pr_key", Ac=area, As=steel, Ag=at.cited("section.gross_area"), phi=at.cited("bridge.phi_v")
        ),
    }


@FACTS.provides("sway", FRICTION, "Vr_interface")
def _interface(at: Scope) -> Found:
    area, steel = at.need("section.gross_area", "section.steel_area")
    return {"Vr_interface": in_friction(at, area, steel, at.cited("sway.P_ends_least"), "smooth")}


@FACTS.provides("bent", tr("The worse earthquake, as for a connection, with the dead load"), "T_link", "Tr_link")
def _link(at: Scope) -> Found:
    key, (dead, quake) = ("link", at.element.whole.name), at.need("bridge.gamma_D", "bridge.gamma_E")
    at.need("bent.link_slab.bars.size", "bent.link_slab.bars.spacing")
    width = at.number("bent.deck_breadth") * math.cos(at.number("bent.skew"))
    found = []
    for axis in (ALONG, ACROSS):
        forces = dead * np.abs(own_gravity(at)[key]) + quake * loading(at).shaken(at, key, axis, True)
        found.append(at.derived("bridge.Tu_link", P=forces[0], V=forces[1], M=forces[5], B=width))
    steel = 2 * width * at.get("bent.link_slab.bars").area_per_width
    return {
        "T_link": max(found, key=lambda own: own.value),
        "Tr_link": at.derived("bridge.Tr_bars", As=steel, phi=at.cited("bridge.phi_v")),
    }
