"""The strength of a drawn deck on each side of a bent that is built into it, from its bars and strands."""

import numpy as np

from pierwise.engine.analysis.sections.concrete import beam_section
from pierwise.engine.analysis.sections.curvature import nominal_moment
from pierwise.engine.analysis.sections.materials import Mander, Rebar, Strand
from pierwise.engine.analysis.sections.shapes import Flanged
from pierwise.engine.bridge.bars import bar_area
from pierwise.engine.facts.load_path.connections import bars_at
from pierwise.engine.facts.load_path.resistances import NO_LEGS, Legs, Rectangle, Size, in_shear
from pierwise.engine.facts.model.deck import deck_shape, is_drawn
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.sdc12.names import bent, bridge, deck, side
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided, gather

MOMENT = tr("Moment-curvature of the whole deck with expected materials, times the share of its width that counts")
_MATS = (deck.section.top_bars, deck.section.bottom_bars)


def _beam(at: Scope) -> Flanged:
    if (beam := deck_shape(at).beam) is None:
        raise Undecided("the strength of a deck on steel girders is not worked out")
    return beam


def _at_bent(at: Scope, name: str) -> str:
    """The key that gives this part of the steel on this side."""
    own = f"bent.superstructure.{'ahead' if at.element.index else 'back'}.{name}"
    return own if at.optional(own) else f"bent.superstructure.{name}"


def _continuous(at: Scope) -> tuple[list[float], float]:
    """The areas of the top and the bottom bars that run all along it, and the largest size."""
    at.require(*(f"{mat}.{key}" for mat in _MATS for key in ("size", "spacing")))
    mats = at.need(*_MATS)
    return [mat.area_per_width * width for mat, width in zip(mats, _beam(at).widths, strict=True)], max(
        mat.size for mat in mats
    )


def _mild_steel(at: Scope) -> tuple[list[float], float]:
    """The same, with those that are added at the bent."""
    areas, size = _continuous(at)
    for n, key in enumerate(_at_bent(at, name) for name in ("top_bars", "bottom_bars")):
        if at.optional(key):
            bars = bars_at(at, key)
            areas[n], size = areas[n] + bars.area, max(size, bars.size)
    return areas, size


def _whole_strength(at: Scope, hogging: bool) -> float:
    shape, ((top, bottom), size) = _beam(at), _mild_steel(at)
    strength = at.formula(bridge.fce_specified, fc=at[deck.section.strength])
    modulus, limit = at.formula(bridge.Ec_of_strength, fc=strength), at[bridge.eps_nominal]
    hardening, peak, rupture = (at.formula(f"section.{name}", d_b=size) for name in ("eps_sh", "eps_su", "eps_suR"))
    steel_modulus, yielding, tensile = at.need(bridge.Es, bridge.fye, bridge.fue)
    section = beam_section(
        shape.turned_over() if hogging else shape,
        at[deck.section.cover] + 1.5 * size,
        (bottom, top) if hogging else (top, bottom),
        Mander(strength, at[bridge.eps_co], modulus, at[bridge.eps_sp]),
        Rebar(steel_modulus, yielding, tensile, hardening, peak),
        (limit, rupture),
    )
    key = _at_bent(at, "strands")
    if at.optional(key) or at[deck.material] == "prestressed_concrete":
        grade, area, stress, below_top = at.need(*(f"{key}.{name}" for name in ("grade", "area", "stress", "position")))
        names = ("Eps", "fpu", "k_ps", "eps_0", "eps_EE", "eps_psuR")
        *law, breaking = (at.formula(f"section.{name}", grade=grade) for name in names)
        law.append(stress / law[0] + stress * area / (modulus * float(shape.above(np.array(shape.depth)))))
        level = section.face - (shape.depth - below_top if hogging else below_top)
        section = section.prestressed(Strand(*law), np.array([level]), area, breaking)
    return nominal_moment(section, 0.0, limit)


@provides(GEOMETRY, side.drawn)
def _is_drawn(at: Scope) -> Values:
    at.require(deck.spans)
    typed = at.optional(bent.superstructure.width) or at.element.owners["bent"].sections.get("deck")
    return {side.drawn: is_drawn(at) and bool(not typed or at.optional(_MATS[0]))}


@provides(GEOMETRY, side.B_counted)
def _counted(at: Scope) -> Values:
    return {side.B_counted: at[side.B_effective if at[side.drawn] else bent.B_counted]}


def _strength(at: Scope, sense: str) -> float:
    if not at[side.drawn]:
        return at[f"bent.Mne_{sense}"]
    return _whole_strength(at, sense == "hogging") * min(at[side.B_counted] / at[side.deck_width], 1)


@provides(MOMENT, side.Mne_sagging)
def _sagging(at: Scope) -> Values:
    return {side.Mne_sagging: _strength(at, "sagging")}


@provides(MOMENT, side.Mne_hogging)
def _hogging(at: Scope) -> Values:
    return {side.Mne_hogging: _strength(at, "hogging")}


@stands_in(
    tr("The weaker side"),
    {bent.superstructure.sagging_strength: "resistance", bent.superstructure.hogging_strength: "resistance"},
    drawn_by=_MATS,
)
def _weaker_side(at: Scope) -> Values:
    if not (sides := at.each("side")):
        return {}
    return {
        bent.superstructure.sagging_strength: min(at_side[side.Mne_sagging] for at_side in sides),
        bent.superstructure.hogging_strength: min(at_side[side.Mne_hogging] for at_side in sides),
    }


def _shear_strength(at: Scope) -> float:
    shape, webs, strength = _beam(at), len(deck_shape(at).webs), at.cited(deck.section.strength)
    key, legs = _at_bent(at, "stirrups"), NO_LEGS
    if webs:
        size, spacing = at.need(f"{key}.size", f"{key}.spacing")
        legs = Legs(2 * webs * bar_area(size), spacing)
    web = Rectangle(shape.web, shape.depth, at.formula(bridge.d_round, D=shape.depth), _mild_steel(at)[0][0], strength)
    shear = at[side.V_dl] + at[side.V_eq]
    return in_shear(at, web, legs, shear, at[side.M_hogging]).value


@stands_in(
    tr("The webs and their stirrups on the weaker side, with no help from prestress"),
    {bent.superstructure.shear_strength: "resistance"},
    drawn_by=_MATS,
)
def _in_shear(at: Scope) -> Values:
    return (
        {bent.superstructure.shear_strength: min(gather(_shear_strength, sides))} if (sides := at.each("side")) else {}
    )


@stands_in(
    tr("The side bars at their yield strength, on the weaker side"),
    {bent.superstructure.friction_strength: "resistance"},
    drawn_by=_MATS,
)
def _in_friction(at: Scope) -> Values:
    areas = gather(lambda the_side: bars_at(the_side, _at_bent(the_side, "side_bars")).area, at.each("side"))
    return {bent.superstructure.friction_strength: min(areas) * at[bridge.fy]} if areas else {}


@stands_in(
    tr("The bars that run along the whole deck, in the weaker sense"),
    {deck.mild_moment_strength: "resistance"},
    drawn_by=_MATS,
)
def _mild_strength(at: Scope) -> Values:
    shape, (areas, size) = _beam(at), _continuous(at)
    given: dict[str, Size] = {
        "d": shape.depth - at[deck.section.cover] - 1.5 * size,
        "fc": at.cited(deck.section.strength),
    }
    factors: dict[str, Size] = {"fy": at.cited(bridge.fy), "phi_t": 1.0, "lrfd": False}
    senses = zip(areas, shape.widths[::-1], strict=True)
    found = [at.derived(bridge.Mr_section, b=width, As=steel, **given, **factors) for steel, width in senses]
    return {deck.mild_moment_strength: min(found, key=lambda own: own.value)}
