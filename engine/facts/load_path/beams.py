"""Caps and tie beams: the worst section of each, and what its bars and ties resist."""

from collections.abc import Callable, Iterator
from functools import cache
from typing import NamedTuple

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
from pierwise.engine.bridge.details import CrossBeam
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

WORST = tr("The worst section between the faces of the columns, or on an overhang")
SECTION = tr("From its bars and ties")
_FACES = {"sagging": "bottom_bars", "hogging": "top_bars"}


def tie_index(at: Scope) -> int:
    """As the analysis counts them, from the ground up."""
    return len(at[bent.tie_beams]) - at.element.index


def along_beam(at: Scope, effect: Callable[[Effect], Array]) -> Array:
    """By [station, 6]: this beam's part of the effects that `effect` looks up."""
    name = at.element.whole.name
    return effect(Effect("beam", name)) if at[beam.is_cap] else effect(Effect("ties", name))[tie_index(at)]


def dead_in_beam(at: Scope) -> Array:
    return along_beam(at, lambda key: dead_in_beams(at, key))


def _key(at: Scope, name: str) -> str:
    """A cap's keys may be worked out from the deck."""
    return f"bent.cap.{name}" if at[beam.is_cap] else f"beam.{name}"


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


def _section(at: Scope, sense: str) -> Rectangle:
    face = _FACES[sense]
    at.require(*(_key(at, key) for key in ("width", "depth", "cover", "tie_size", f"{face}.count", f"{face}.size")))
    the_beam: CrossBeam = at.key(at.element.keys["beam"])
    bars, depth = getattr(the_beam, face), at.cited(_key(at, "depth"))
    own = at[beam.is_cap] or at.optional(beam.concrete_strength)
    strength = at.cited(_key(at, "concrete_strength") if own else concrete.strength)
    return Rectangle(at.cited(beam.width), depth, depth.value - the_beam.inset(bars), bars.area, strength)


def _shallower(at: Scope) -> Rectangle:
    """With the lesser depth, and the lesser steel, of its two faces."""
    top, bottom = gather(lambda sense: _section(at, sense), _FACES)
    return Rectangle(top.b, top.h, min(top.d, bottom.d), min(top.As, bottom.As), top.fc)


def _sizes(at: Scope) -> dict[str, Cited]:
    return {"b": at.cited(beam.width), "h": at.cited(_key(at, "depth"))}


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
        own, factor, dead = forces.design[case, station], forces.dead_factors[case], sign * forces.dead_moments[station]
        parts = {"gamma": factor, "M_D": dead, "M_E": sign * own[MOMENT] - factor * dead}
        return at.derived(bridge.Mu_beam, **_sizes(at), **parts, M_plan=abs(own[MOMENT_IN_PLAN]), T=abs(own[TORSION]))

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
    return [(own, np.abs(forces[:, spacings == own]).reshape(-1, 6)) for own in np.unique(spacings).tolist()]


@stage("beam")
def _in_shear(at: Scope) -> dict[float, tuple[float, Derived]]:
    """For each spacing of the ties: the greatest shear where it holds, and the resistance there."""
    at.require(beam.tie_legs, beam.tie_spacing)
    section, found = _shallower(at), {}
    for spacing, forces in _by_spacing(at):
        shear, moment = forces[:, SHEAR].max(), forces[:, MOMENT].max()
        found[spacing] = shear, in_shear(at, section, _legs(at, spacing), shear, moment)
    return found


@provides(WORST, beam.Vu, beam.Vr)
def _shear(at: Scope) -> Values:
    shear, resistance = max(_in_shear(at).values(), key=lambda pair: pair[0] / pair[1].value)
    return {beam.Vu: shear, beam.Vr: resistance}


@provides(WORST, beam.Tu, beam.Tr)
def _torsion(at: Scope) -> Values:
    """Two lines of bearings twist a cap by their distance from its axis, so that must be given."""
    if at[beam.is_cap] and len(seats := seats_on(at)) == 2:
        gather(lambda at_seat: at_seat[seat.offset], seats)
    section, found = _shallower(at), []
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
        found += [(own[TORSION], resistance(spacing, own[SHEAR])) for own in by_torsion[rising]]
    torsion, resisted = max(found, key=lambda pair: pair[0] / max(pair[1].value, 1e-6))
    return {beam.Tu: torsion, beam.Tr: resisted}


@draws("beam")
def _diagrams(at: Scope) -> Iterator[Figure]:
    """As the bent's own drawing is seen. The lines break over each column, where the beam is not checked."""
    forces, clear, stations, *_ = _forces(at)
    bays = np.searchsorted(columns_of(at, GROSS).offsets, stations)

    def diagram(kind: str, unit: str, demands: list[Array], resistances: list[Array]) -> Figure:
        lines = [*(("envelope", own) for own in demands), *(("resistance", own) for own in resistances)]
        series = (Series.of(name, -stations[bays == n], own[bays == n]) for name, own in lines for n in np.unique(bays))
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
    if (cap := _cap(at)) is None:
        return {}
    senses = ("hogging",) if at[bent.columns] == 1 else _FACES
    return {bent.cap.moment_strength: min(cap[f"beam.Mr_{sense}"] for sense in senses)}


@stands_in(SECTION, {bent.cap.shear_strength: "resistance"}, drawn_by=BARS)
def _shear_strength(at: Scope) -> Values:
    if (cap := _cap(at)) is None:
        return {}
    return {bent.cap.shear_strength: in_shear(cap, _shallower(cap), _legs(cap, cap[beam.tie_spacing]))}
