"""Moment-curvature under Caltrans SDC 1.2, with expected materials."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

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


def _strength_and_modulus(at: Scope) -> list[float]:
    if at[section.shape] != "beam":
        return at.need(bridge.fce, bridge.Ec)
    strength = at.formula(bridge.fce_specified, fc=at[section.strength])
    return [strength, at.formula(bridge.Ec_of_strength, fc=strength)]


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
    at: Scope, the_section: ConcreteSection, levels: Callable[[float], Array], rigidity: float
) -> ConcreteSection:
    if at.optional(section.strands) is None:
        return the_section
    area, stress, position = at.need(*(f"section.strands.{key}" for key in ("area", "stress", "position")))
    modulus, strength, softening, offset, elastic = at.need(*_STRAND)
    strand = Strand(modulus, strength, softening, offset, elastic, stress / modulus + stress * area / rigidity)
    return the_section.prestressed(strand, levels(position), area, at[section.eps_psuR])


def _column(at: Scope, axis: Axis) -> ConcreteSection:
    at.require(*MATERIALS)
    concrete, bars = _concrete(at), Rebar(*at.need(*_BARS))
    limits = at[bridge.eps_sp if outline(at).wall else section.eps_cu], at[section.eps_suR]
    the_section = confined_section(cage(at), axis, concrete, _core(at), bars, limits)
    circle = np.cos(np.linspace(0, 2 * np.pi, _STRANDS_IN_A_CIRCLE, endpoint=False))
    return _with_strands(at, the_section, lambda radius: radius * circle, concrete.modulus * outline(at).area)


def _beam(at: Scope, hogging: bool) -> ConcreteSection:
    keys = ("cover", "bars.size", "top_steel", "bottom_steel")
    cover, bar, top, bottom, *_ = at.need(*(f"section.{key}" for key in keys), *_BARS)
    concrete, shape = _concrete(at), flanged(at)
    the_section = beam_section(
        shape.turned_over() if hogging else shape,
        cover + at.optional(section.hoops.size, 0.0) + bar / 2,
        (bottom, top) if hogging else (top, bottom),
        concrete,
        Rebar(*at.need(*_BARS)),
        (at[bridge.eps_nominal], at[section.eps_suR]),
    )

    def level(below_top: float) -> Array:
        return np.array([the_section.face - (shape.depth - below_top if hogging else below_top)])

    return _with_strands(at, the_section, level, concrete.modulus * float(shape.above(np.array(shape.depth))))


@stage("section", tr("Strips of Mander concrete, with bars and strands"))
def _model(at: Scope, axis: Axis) -> tuple[ConcreteSection, Callable[[float], Curve]]:
    the_section = _beam(at, hogging=axis == ACROSS) if at[section.shape] == "beam" else _column(at, axis)
    # The same values make the same section, so its curves serve every reading that leaves them as they are.
    made_from = tuple(at.ledger.trace.values[name].value for name in at.reads)
    return at.ledger.work.kept(
        (at.element.name, axis, made_from), lambda: (the_section, cache(partial(moment_curvature, the_section)))
    )


def model(at: Scope, axis: Axis) -> tuple[ConcreteSection, Callable[[float], Curve]]:
    """The section, and its curve as a function of axial load. A beam sags for ALONG and hogs for ACROSS."""
    return _model(at, ALONG if at[section.shape] in ("circle", "octagon") else axis)


def curve_under(at: Scope, axis: Axis, axial: float) -> Curve:
    _, curve = model(at, axis)
    return curve(axial)


def curve_at(at: Scope, axis: Axis, axial: float, name: str = "") -> Curve:
    try:
        return curve_under(at, axis, axial)
    except AnalysisError as error:
        raise AnalysisError(f"{name or at.element.owners['bent'].name}: {error}") from None


@stage("section")
def _together(at: Scope, axis: Axis, loads: tuple[float, ...]) -> dict[float, Curve]:
    the_section = model(at, axis)[0]
    try:
        curves = at.ledger.work.kept((the_section.fibres, loads), lambda: moment_curvatures(the_section, loads))
    except AnalysisError:
        return {}
    return dict(zip(loads, curves, strict=True))


def curve_among(at: Scope, axis: Axis, axial: float, likely: tuple[float, ...]) -> Curve:
    """As `curve_at`. The curves under all the `likely` loads are found in one pass, unless one of them has none."""
    own = ALONG if at[section.shape] in ("circle", "octagon") else axis
    return (axial in likely and _together(at, own, likely).get(axial)) or curve_at(at, axis, axial)


def nominal_at(at: Scope, axis: Axis, axial: float) -> float:
    return nominal_moment(model(at, axis)[0], axial, at[bridge.eps_nominal])


def beam_strength(at: Scope, hogging: bool) -> float:
    return nominal_at(at, ACROSS if hogging else ALONG, 0.0)


def section_results(at: Scope, curve: Curve) -> dict[str, float]:
    curvature, moment = curve.first_yield
    return {
        "Mp": curve.plastic_moment,
        "M_max": float(curve.moments.max()),
        "M_first_yield": moment,
        "phi_first_yield": curvature,
        "phi_Y": curve.yield_curvature,
        "phi_u": curve.ultimate_curvature,
        "I_eff": curve.rigidity / _strength_and_modulus(at)[1],
    }


def _at_dead_load(at: Scope, axis: Axis) -> dict[str, float]:
    return section_results(at, curve_at(at, axis, at.need(bent.dead_load, *MATERIALS)[0]))


@provides(AT_DEAD_LOAD, *names_in(bent, SECTION_FACTS))
def _of_bent(at: Scope) -> Values:
    return values_in(bent, _at_dead_load(at, ALONG))


@provides(AT_DEAD_LOAD, *names_in(sway, SECTION_FACTS))
def _of_sway(at: Scope) -> Values:
    return values_in(sway, _at_dead_load(at, at.element.axis))


def cracked_rigidity(at: Scope, shaft: bool = False) -> Rigidity:
    load, modulus, *_ = at.need(bent.dead_load, bridge.Ec, *MATERIALS)
    if shaft:
        name = f"the shaft of {at.element.owners['bent'].name}"
        along, across = (curve_at(shaft_of(at), axis, load, name).rigidity for axis in (ALONG, ACROSS))
    else:
        along, across = (modulus * at_sway[sway.I_eff] for at_sway in at.up("bent").each("sway"))
    gross = gross_rigidity(at, shaft, modulus)
    return replace(gross, torsion=at[bridge.torsion_factor] * gross.torsion, about_y=along, about_z=across)


CRACKED = Stiffen(cracked_rigidity, bridge.Ec, bridge.beam_share)
