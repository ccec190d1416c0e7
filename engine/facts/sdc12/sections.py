"""Moment-curvature under Caltrans SDC 1.2, with expected materials."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.frames.solver import Rigidity
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.concrete import ConcreteSection, beam_section, confined_section
from pierwise.engine.analysis.sections.curvature import Curve, moment_curvature, moment_curvatures, nominal_moment
from pierwise.engine.analysis.sections.materials import Mander, Rebar, Strand
from pierwise.engine.facts.model.pier_model import Stiffen, gross_rigidity, shaft_of
from pierwise.engine.facts.model.sections import cage, flanged, outline
from pierwise.engine.facts.sdc12.declared import SECTION_FACTS
from pierwise.engine.facts.sdc12.names import bent, bridge, section, sway
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import names_in, values_in
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage

AT_DEAD_LOAD = tr("Moment-curvature at dead load, idealised by equal areas beyond first yield")
_BARS = (bridge.Es, bridge.fye, bridge.fue, section.eps_sh, section.eps_su)
_STRAND = (section.Eps, section.fpu, section.k_ps, section.eps_0, section.eps_EE)
_HOOPS = (section.rho_s, bridge.fyhe)
MATERIALS = (bridge.fce, bridge.Ec, *_BARS, *_HOOPS, section.cover)
_STRANDS_IN_A_CIRCLE = 12


class SectionModel(NamedTuple):
    strips: ConcreteSection
    # By axial load.
    curve: Callable[[float], Curve]


def _strength_and_modulus(at: Scope) -> tuple[float, float]:
    if at[section.shape] != "beam":
        return at.need(bridge.fce, bridge.Ec)
    strength = at.formula(bridge.fce_specified, fc=at[section.strength])
    return strength, at.formula(bridge.Ec_of_strength, fc=strength)


def _concrete(at: Scope) -> Mander:
    strength, modulus = _strength_and_modulus(at)
    return Mander(strength, at[bridge.eps_co], modulus, at[bridge.eps_sp])


def _core(at: Scope) -> Mander:
    ratio, hoop_yield = at.need(*_HOOPS)
    if outline(at).wall:
        # Nothing holds the inner face of a hollow column.
        return _concrete(at).confined(0.0)
    return _concrete(at).confined(cage(at).effectiveness() * ratio * hoop_yield / 2)


@provides(tr("Mander's model of confined concrete"), section.fcc)
def _confined(at: Scope) -> Values:
    at.require(bridge.fce, bridge.Ec, *_HOOPS)
    return {section.fcc: _core(at).strength}


def _with_strands(
    at: Scope, reinforced: ConcreteSection, levels: Callable[[float], Array], rigidity: float
) -> ConcreteSection:
    if at.optional(section.strands) is None:
        return reinforced
    area, stress, position = at.need(section.strands.area, section.strands.stress, section.strands.position)
    modulus, strength, softening, offset, elastic = at.need(*_STRAND)
    strand = Strand(modulus, strength, softening, offset, elastic, stress / modulus + stress * area / rigidity)
    return reinforced.prestressed(strand, levels(position), area, at[section.eps_psuR])


def _column(at: Scope, axis: Axis) -> ConcreteSection:
    at.require(*MATERIALS)
    concrete = _concrete(at)
    bars = Rebar(*at.need(*_BARS))
    limits = at[bridge.eps_sp if outline(at).wall else section.eps_cu], at[section.eps_suR]
    reinforced = confined_section(cage(at), axis, concrete, _core(at), bars, limits)
    circle = np.cos(np.linspace(0, 2 * np.pi, _STRANDS_IN_A_CIRCLE, endpoint=False))
    return _with_strands(at, reinforced, lambda radius: radius * circle, concrete.modulus * outline(at).area)


def _beam(at: Scope, hogging: bool) -> ConcreteSection:
    at.require(section.cover, section.bars.size, section.top_steel, section.bottom_steel, *_BARS)
    top, bottom = at[section.top_steel], at[section.bottom_steel]
    concrete = _concrete(at)
    shape = flanged(at)
    reinforced = beam_section(
        shape.turned_over() if hogging else shape,
        at[section.cover] + at.optional(section.hoops.size, 0.0) + at[section.bars.size] / 2,
        (bottom, top) if hogging else (top, bottom),
        concrete,
        Rebar(*at.need(*_BARS)),
        (at[bridge.eps_nominal], at[section.eps_suR]),
    )

    def level(below_top: float) -> Array:
        return np.array([reinforced.face - (shape.depth - below_top if hogging else below_top)])

    return _with_strands(at, reinforced, level, concrete.modulus * float(shape.above(np.array(shape.depth))))


@stage("section", tr("Strips of Mander concrete, with bars and strands"))
def _model(at: Scope, axis: Axis) -> SectionModel:
    strips = _beam(at, hogging=axis == ACROSS) if at[section.shape] == "beam" else _column(at, axis)
    # The same values make the same section, so its curves serve every reading that leaves them as they are.
    made_from = tuple(at.ledger.trace.values[name].value for name in at.reads)
    return at.ledger.work.kept(
        (at.element.name, axis, made_from), lambda: SectionModel(strips, cache(partial(moment_curvature, strips)))
    )


def _modelled_axis(at: Scope, axis: Axis) -> Axis:
    """A round section bends alike both ways, so one model serves."""
    return ALONG if at[section.shape] in ("circle", "octagon") else axis


def model(at: Scope, axis: Axis) -> SectionModel:
    """A beam sags for ALONG and hogs for ACROSS."""
    return _model(at, _modelled_axis(at, axis))


def curve_under(at: Scope, axis: Axis, axial: float) -> Curve:
    return model(at, axis).curve(axial)


def curve_at(at: Scope, axis: Axis, axial: float, name: str = "") -> Curve:
    try:
        return curve_under(at, axis, axial)
    except AnalysisError as error:
        raise AnalysisError(f"{name or at.element.owners['bent'].name}: {error}") from None


@stage("section")
def _together(at: Scope, axis: Axis, loads: tuple[float, ...]) -> dict[float, Curve]:
    strips = model(at, axis).strips
    try:
        curves = at.ledger.work.kept((strips.fibres, loads), lambda: moment_curvatures(strips, loads))
    except AnalysisError:
        return {}
    return dict(zip(loads, curves, strict=True))


def curve_among(at: Scope, axis: Axis, axial: float, likely: tuple[float, ...]) -> Curve:
    """As `curve_at`. The curves under all the `likely` loads are found in one pass, unless one of them has none."""
    modelled_axis = _modelled_axis(at, axis)
    curves = _together(at, modelled_axis, likely) if axial in likely else {}
    return curves.get(axial) or curve_at(at, axis, axial)


def nominal_at(at: Scope, axis: Axis, axial: float) -> float:
    return nominal_moment(model(at, axis).strips, axial, at[bridge.eps_nominal])


def beam_strength(at: Scope, hogging: bool) -> float:
    return nominal_at(at, ACROSS if hogging else ALONG, 0.0)


def section_results(at: Scope, curve: Curve) -> dict[str, float]:
    curvature, moment = curve.first_yield
    _, modulus = _strength_and_modulus(at)
    return {
        "Mp": curve.plastic_moment,
        "M_max": float(curve.moments.max()),
        "M_first_yield": moment,
        "phi_first_yield": curvature,
        "phi_Y": curve.yield_curvature,
        "phi_u": curve.ultimate_curvature,
        "I_eff": curve.rigidity / modulus,
    }


def _at_dead_load(at: Scope, axis: Axis) -> dict[str, float]:
    at.require(bent.dead_load, *MATERIALS)
    return section_results(at, curve_at(at, axis, at[bent.dead_load]))


@provides(AT_DEAD_LOAD, *names_in(bent, SECTION_FACTS))
def _of_bent(at: Scope) -> Values:
    return values_in(bent, _at_dead_load(at, ALONG))


@provides(AT_DEAD_LOAD, *names_in(sway, SECTION_FACTS))
def _of_sway(at: Scope) -> Values:
    return values_in(sway, _at_dead_load(at, at.element.axis))


def cracked_rigidity(at: Scope, shaft: bool = False) -> Rigidity:
    at.require(bent.dead_load, bridge.Ec, *MATERIALS)
    load = at[bent.dead_load]
    modulus = at[bridge.Ec]
    if shaft:
        name = f"the shaft of {at.element.owners['bent'].name}"
        along, across = (curve_at(shaft_of(at), axis, load, name).rigidity for axis in (ALONG, ACROSS))
    else:
        along, across = (modulus * at_sway[sway.I_eff] for at_sway in at.up("bent").each("sway"))
    gross = gross_rigidity(at, shaft, modulus)
    return replace(gross, torsion=at[bridge.torsion_factor] * gross.torsion, about_y=along, about_z=across)


CRACKED = Stiffen(cracked_rigidity, bridge.Ec, bridge.beam_share)
