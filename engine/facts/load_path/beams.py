"""Caps and tie beams: the worst section of each, and what its bars and ties resist."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import TYPE_CHECKING, Literal, NamedTuple

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.frames.cross_beams import (
    MOMENT,
    MOMENT_IN_PLAN,
    SHEAR,
    TORSION,
    cap_statics,
    past_faces,
    tie_statics,
)
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.bars import bar_area
from pierwise.engine.facts.load_path.cap_statics import require_seating
from pierwise.engine.facts.load_path.dead_load import dead_in_beams
from pierwise.engine.facts.load_path.loading import loading
from pierwise.engine.facts.load_path.resistances import Legs, Rectangle, in_bending, in_shear, per_length
from pierwise.engine.facts.model.cap import BARS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import pier_of, seats_on
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.names import beam, bent, bridge, concrete, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, draws, provides, stands_in
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.trace import Cited, Derived
from pierwise.engine.result.figures import Figure, Series
from pierwise.rules.evaluator import gather

if TYPE_CHECKING:
    from pierwise.engine.facts.names import CapKeys, CrossBeamKeys

WORST = tr("The worst section between the faces of the columns, or on an overhang")
SECTION = tr("From its bars and ties")
Sense = Literal["sagging", "hogging"]
_SENSES: tuple[Sense, Sense] = ("sagging", "hogging")


def tie_index(at: Scope) -> int:
    """As the analysis counts them, from the ground up."""
    return len(at[bent.tie_beams]) - at.element.index


def along_beam(at: Scope, effect: Callable[[Effect], Array]) -> Array:
    """By [station, 6]: this beam's part of the effects that `effect` looks up."""
    name = at.element.whole.name
    return effect(Effect("beam", name)) if at[beam.is_cap] else effect(Effect("ties", name))[tie_index(at)]


def dead_in_beam(at: Scope) -> Array:
    return along_beam(at, lambda effect: dead_in_beams(at, effect))


def _keys(at: Scope) -> "CapKeys | CrossBeamKeys":
    """A cap's keys may be worked out from the deck."""
    return bent.cap if at[beam.is_cap] else beam


@provides(GEOMETRY, beam.is_cap, beam.twists)
def _kind(at: Scope) -> Values:
    is_cap, monolithic = at.element.index == 0, at[bent.monolithic]
    return {beam.is_cap: is_cap, beam.twists: not (is_cap and monolithic)}


class _Forces(NamedTuple):
    """At the stations where it is checked. `clear` is how far each is from a column's face."""

    # By [case, station, 6].
    design: Array
    clear: Array
    stations: Array
    dead_moments: Array
    dead_factors: list[float]


@stage("beam")
def _forces(at: Scope) -> _Forces:
    body = columns_of(at, GROSS)
    if at[beam.is_cap]:
        require_seating(at.up("bent"))
    statics = cap_statics(pier_of(at, GROSS), True) if at[beam.is_cap] else tie_statics(body, tie_index(at))
    clear = past_faces(body, statics.stations)
    everywhere, factors = loading(at).in_beam(at)
    forces, dead = everywhere[:, clear >= 0], dead_in_beam(at)[clear >= 0, MOMENT]
    # A deck that is built with its cap takes these for it.
    forces[..., [TORSION, MOMENT_IN_PLAN]] *= at[beam.twists]
    return _Forces(forces, clear[clear >= 0], statics.stations[clear >= 0], dead, factors)


def _section(at: Scope, sense: Sense) -> Rectangle:
    keys = _keys(at)
    face = keys.bottom_bars if sense == "sagging" else keys.top_bars
    at.require(keys.width, keys.depth, keys.cover, keys.tie_size, face.count, face.size)
    drawn = at[beam]
    bars = drawn.bottom_bars if sense == "sagging" else drawn.top_bars
    assert bars
    depth = at.cited(keys.depth)
    has_own_concrete = at[beam.is_cap] or bool(at.optional(beam.concrete_strength))
    strength = at.cited(keys.concrete_strength if has_own_concrete else concrete.strength)
    return Rectangle(at.cited(beam.width), depth, depth.value - drawn.inset(bars), bars.area, strength)


def _shallower(at: Scope) -> Rectangle:
    """With the lesser depth, and the lesser steel, of its two faces."""
    bottom, top = gather(lambda sense: _section(at, sense), _SENSES)
    return Rectangle(bottom.b, bottom.h, min(bottom.d, top.d), min(bottom.As, top.As), bottom.fc)


def _sizes(at: Scope) -> dict[str, Cited]:
    return {"b": at.cited(beam.width), "h": at.cited(_keys(at).depth)}


def _design_moments(at: Scope, sign: int) -> Array:
    """By [case, station]: sagging for a `sign` of 1, and hogging for -1."""
    forces = _forces(at).design
    per_plan, per_torsion = (at.formula(name, **_sizes(at)) for name in (bridge.k_plan, bridge.k_torsion))
    added = per_plan * np.abs(forces[..., MOMENT_IN_PLAN]) + per_torsion * np.abs(forces[..., TORSION])
    return np.asarray(sign * forces[..., MOMENT] + added)


@provides(WORST, beam.Mu_sagging, beam.Mu_hogging)
def _moments(at: Scope) -> Values:
    def worst(sign: int) -> Derived:
        forces = _forces(at)
        case, station = divmod(int(_design_moments(at, sign).argmax()), len(forces.stations))
        design = forces.design[case, station]
        factor, dead = forces.dead_factors[case], sign * forces.dead_moments[station]
        parts = {"gamma": factor, "M_D": dead, "M_E": sign * design[MOMENT] - factor * dead}
        parts |= {"M_plan": abs(design[MOMENT_IN_PLAN]), "T": abs(design[TORSION])}
        return at.derived(bridge.Mu_beam, **_sizes(at), **parts)

    return {beam.Mu_sagging: worst(1), beam.Mu_hogging: worst(-1)}


@provides(SECTION, beam.Mr_sagging)
def _sagging(at: Scope) -> Values:
    return {beam.Mr_sagging: in_bending(at, _section(at, "sagging"))}


@provides(SECTION, beam.Mr_hogging)
def _hogging(at: Scope) -> Values:
    return {beam.Mr_hogging: in_bending(at, _section(at, "hogging"))}


def _spacings(at: Scope, clear: Array) -> Array:
    """Of the ties at each station. With no other given, one spacing runs all through."""
    close = at[beam.tie_spacing]
    changes = at.optional(beam.end_length) or at.optional(beam.tie_spacing_middle)
    if not changes or (wide := at[beam.tie_spacing_middle]) == close:
        return np.full(len(clear), close)
    # The stations are some way apart, so the one just before the change stands for the length after it.
    return np.where(clear < at[beam.end_length] * 0.999, close, wide)


def _legs(at: Scope, spacing: float) -> Legs:
    count, size = at.need(beam.tie_legs, beam.tie_size)
    return Legs(count * bar_area(size), spacing)


def _by_spacing(at: Scope) -> list[tuple[float, Array]]:
    """Each spacing of the ties, and the magnitudes of the forces where it holds, by [case and station, 6]."""
    forces, clear, *_ = _forces(at)
    spacings = _spacings(at, clear)
    sizes = np.abs(forces)
    return [(spacing, sizes[:, spacings == spacing].reshape(-1, 6)) for spacing in np.unique(spacings).tolist()]


@stage("beam")
def _in_shear(at: Scope) -> dict[float, tuple[float, Derived]]:
    """For each spacing of the ties: the greatest shear where it holds, and the resistance there."""
    at.require(beam.tie_legs, beam.tie_spacing)
    section, by_spacing = _shallower(at), {}
    for spacing, forces in _by_spacing(at):
        shear, moment = forces[:, SHEAR].max(), forces[:, MOMENT].max()
        by_spacing[spacing] = shear, in_shear(at, section, _legs(at, spacing), shear, moment)
    return by_spacing


@provides(WORST, beam.Vu, beam.Vr)
def _shear(at: Scope) -> Values:
    shear, resistance = max(_in_shear(at).values(), key=lambda pair: pair[0] / pair[1].value)
    return {beam.Vu: shear, beam.Vr: resistance}


@provides(WORST, beam.Tu, beam.Tr)
def _torsion(at: Scope) -> Values:
    """Two lines of bearings twist a cap by their distance from its axis, so that must be given."""
    if at[beam.is_cap] and len(seats := seats_on(at)) == 2:
        gather(lambda at_seat: at_seat[seat.offset], seats)
    section, candidates = _shallower(at), []
    sizes = {"b": section.b, "h": section.h, "d": section.d, "fc": section.fc, "phi": at.cited(bridge.phi_v)}
    ties = {"cover": at.cited(beam.cover), "d_t": at.cited(beam.tie_size), "legs": at.cited(beam.tie_legs)}

    @cache
    def resistance(spacing: float, shear: float) -> Derived:
        return at.derived(
            bridge.Tr_section, **sizes, **ties, Av_s=per_length(at, section, _legs(at, spacing)), Vu=shear
        )

    for spacing, forces in _by_spacing(at):
        # Only a section that no other exceeds in both torsion and shear can govern.
        by_torsion = forces[np.argsort(-forces[:, TORSION])]
        rising = np.unique(np.maximum.accumulate(by_torsion[:, SHEAR]).round(), return_index=True)[1]
        candidates += [(force[TORSION], resistance(spacing, force[SHEAR])) for force in by_torsion[rising]]
    torsion, resisted = max(candidates, key=lambda pair: pair[0] / max(pair[1].value, 1e-6))
    return {beam.Tu: torsion, beam.Tr: resisted}


@draws("beam")
def _diagrams(at: Scope) -> Iterator[Figure]:
    """As the bent's own drawing is seen. The lines break over each column, where the beam is not checked."""
    forces, clear, stations, *_ = _forces(at)
    bays = np.searchsorted(columns_of(at, GROSS).offsets, stations)

    def diagram(kind: str, unit: str, demands: list[Array], resistances: list[Array]) -> Figure:
        lines = [*(("envelope", line) for line in demands), *(("resistance", line) for line in resistances)]
        series = (
            Series.of(name, -stations[bays == n], line[bays == n]) for name, line in lines for n in np.unique(bays)
        )
        return Figure(kind=kind, code=at.code, element=at.element.name, units=("m", unit), series=tuple(series))

    senses = {1: beam.Mr_sagging, -1: beam.Mr_hogging}
    moments = [sign * _design_moments(at, sign).max(axis=0) for sign in senses]
    yield diagram("moment", "N*m", moments, [np.full(len(bays), sign * at[name]) for sign, name in senses.items()])
    resisted = np.array([_in_shear(at)[spacing][1].value for spacing in _spacings(at, clear).tolist()])
    yield diagram("shear", "N", [np.abs(forces[..., SHEAR]).max(axis=0)], [resisted])


def _cap(at: Scope) -> Scope | None:
    return next((at_beam for at_beam in at.each("beam") if at_beam.element.index == 0), None)


@stands_in(SECTION, {bent.cap.moment_strength: "resistance"}, drawn_by=BARS)
def _moment_strength(at: Scope) -> Values:
    if (at_cap := _cap(at)) is None:
        return {}
    resistances = (beam.Mr_hogging,) if at[bent.columns] == 1 else (beam.Mr_sagging, beam.Mr_hogging)
    return {bent.cap.moment_strength: min(at_cap[resistance] for resistance in resistances)}


@stands_in(SECTION, {bent.cap.shear_strength: "resistance"}, drawn_by=BARS)
def _shear_strength(at: Scope) -> Values:
    if (at_cap := _cap(at)) is None:
        return {}
    return {bent.cap.shear_strength: in_shear(at_cap, _shallower(at_cap), _legs(at_cap, at_cap[beam.tie_spacing]))}
