"""Keys, bolts, pins and link slabs, from their bars and sizes."""

import math
from typing import TYPE_CHECKING

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.forces import Force
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.bridge.reinforcement import BarGroup
from pierwise.engine.facts.load_path.loading import factors_of, loading
from pierwise.engine.facts.load_path.resistances import in_friction
from pierwise.engine.facts.load_path.walls import strip
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.modelling import is_built_in
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.names import abutment, bent, bridge, seat, section, sway
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.trace import Cited, Derived

if TYPE_CHECKING:
    from pierwise.engine.facts.names import BarGroupKeys, BoltsKeys

BOLTS = tr("From the number, size and grade of its bolts")
FRICTION = tr("Shear friction of the bars that cross the joint")


def bars_at(at: Scope, bars: "BarGroupKeys") -> BarGroup:
    at.require(bars.count, bars.size)
    return at[bars]


def _bolts(at: Scope, bolts: "BoltsKeys", resistance: Name[float]) -> Derived:
    given = {"n": at.cited(bolts.count), "d": at.cited(bolts.size), "h_ef": at.cited(bolts.embedment)}
    strength = at.formula(seat.fu_bolt, grade=at[bolts.grade])
    return at.derived(resistance, **given, fu=strength, phi=at.cited(bridge.phi_v))


@stands_in(BOLTS, {seat.restrainer_strength: "resistance"}, drawn_by=[seat.restrainers])
def _restrainers(at: Scope) -> Values:
    return {seat.restrainer_strength: _bolts(at, seat.restrainers, bridge.Tr_bolts)}


@stands_in(BOLTS, {seat.hold_down_strength: "resistance"}, drawn_by=[seat.hold_downs])
def _hold_downs(at: Scope) -> Values:
    return {seat.hold_down_strength: _bolts(at, seat.hold_downs, bridge.Tr_bolts)}


def _keys(at: Scope) -> Derived:
    steel, area = bars_at(at, seat.keys.bars).area, math.prod(at.need(seat.keys.length, seat.keys.width))
    sliding = in_friction(at, area, steel, 0.0, at[seat.keys.surface])
    return at.derived(seat.Vr_keys, V_sliding=sliding.value, As=steel, phi=at.cited(bridge.phi_v))


@stands_in(FRICTION, {seat.stopper_strength: "resistance"}, drawn_by=[seat.keys])
def _stoppers(at: Scope) -> Values:
    return {seat.stopper_strength: _keys(at)}


def _built_in(at: Scope) -> Derived:
    """The bars of an integral abutment's wall run on into the deck."""
    at_abutment = at.each("abutment")[at.element.index]
    wall = strip(at_abutment, abutment.wall.thickness, abutment.wall.bars)
    width = at_abutment[abutment.stem_width]
    return in_friction(at, wall.d * width, wall.As * width, 0.0, "smooth")


@stands_in(
    tr("By its anchor bolts; across a fixed line, by its keys if they are stronger"),
    {seat.strength_longitudinal: "rating", seat.strength_transverse: "rating"},
)
def _bearings(at: Scope) -> Values:
    if is_built_in(at):
        return dict.fromkeys((seat.strength_longitudinal, seat.strength_transverse), _built_in(at))
    anchors = [_bolts(at, seat.anchors, bridge.Vr_bolts)] if at.optional(seat.anchors) else []
    keys = [_keys(at)] if at[seat.transverse.kind] == "fixed" and at.optional(seat.keys) is not None else []
    ways = {seat.strength_longitudinal: anchors, seat.strength_transverse: anchors + keys}
    return {name: max(strengths, key=lambda strength: strength.value) for name, strengths in ways.items() if strengths}


@provides(tr("Over the combinations for its foundation"), sway.P_ends_least, sway.P_ends_most)
def _axial_range(at: Scope) -> Values:
    body, columns = columns_of(at, GROSS), list(at.element.owners["bent"].columns)
    cases = loading(at).on_foundation(at, factors_of(at))
    at_base = np.array([-case.forces[columns, 2] for case in cases])
    weights = np.outer([case.dead_factor for case in cases], np.multiply(body.weights, body.heights)[columns])
    return {sway.P_ends_least: (at_base - weights).min(), sway.P_ends_most: at_base.max()}


def _pin_areas(at: Scope) -> tuple[float, float]:
    """Of its concrete and its steel."""
    return math.pi * at[bent.pin.diameter] ** 2 / 4, bars_at(at, bent.pin.bars).area


def pin_in_shear(at: Scope, compression: Cited) -> Derived:
    return in_friction(at, *_pin_areas(at), compression, at[bent.pin.surface])


@provides(FRICTION, sway.Vr_pin, sway.Pr_pin)
def _pin(at: Scope) -> Values:
    area, steel = _pin_areas(at)
    if at.optional(section.wall_thickness):
        at.note("assumption", tr("A hollow column is solid at its pinned end."))
    return {
        sway.Vr_pin: pin_in_shear(at, at.cited(sway.P_ends_least)),
        sway.Pr_pin: at.derived(
            bridge.Pr_key, Ac=area, As=steel, Ag=at.cited(section.gross_area), phi=at.cited(bridge.phi_v)
        ),
    }


@provides(FRICTION, sway.Vr_interface)
def _interface(at: Scope) -> Values:
    area, steel = at.need(section.gross_area, section.steel_area)
    return {sway.Vr_interface: in_friction(at, area, steel, at.cited(sway.P_ends_least), "smooth")}


@provides(tr("The worse earthquake, as for a connection, with the dead load"), bent.T_link, bent.Tr_link)
def _link(at: Scope) -> Values:
    name = at.element.whole.name
    on_dead, on_quake = at.need(bridge.gamma_D, bridge.gamma_E)
    at.require(bent.link_slab.bars.size, bent.link_slab.bars.spacing)
    width = at[bent.deck_breadth] * math.cos(at[bent.skew])
    tensions = []
    for axis in (ALONG, ACROSS):
        dead = own_gravity(at).in_link_slab(name)
        shaken = loading(at).shaken(at, Effect("link", name), axis, True)
        force: Force[float] = Force(on_dead * np.abs(dead.components) + on_quake * shaken, dead.point, dead.axes)
        tensions.append(at.derived(bridge.Tu_link, P=force.along, V=force.across, M=force.about_up, B=width))
    steel = 2 * width * at[bent.link_slab.bars].area_per_width
    return {
        bent.T_link: max(tensions, key=lambda tension: tension.value),
        bent.Tr_link: at.derived(bridge.Tr_bars, As=steel, phi=at.cited(bridge.phi_v)),
    }
