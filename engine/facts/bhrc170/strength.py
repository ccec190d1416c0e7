"""The strength of piers against the combined demands of BHRC 170."""

import itertools
import math
from dataclasses import dataclass, replace

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.interaction import Interaction, Reinforced, at_allowable, at_ultimate
from pierwise.engine.facts.bhrc170.connections import dead_in_columns, shaken_columns
from pierwise.engine.facts.bhrc170.demands import response
from pierwise.engine.facts.bhrc170.names import bent, bridge, concrete, deck, seat, section, sway
from pierwise.engine.facts.load_path.loading import factors_of
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import seats_on
from pierwise.engine.facts.model.pier_model import gross_rigidity
from pierwise.engine.facts.model.sections import cage, outline
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided
from pierwise.rules.rule import Text

COMBINED = tr("The worst column end under factored dead load and the earthquake in either sense")
_STRIPS = 400


@stage("section", tr("Interaction of axial force and moment"))
def interaction(at: Scope, axis: Axis, allowable: bool) -> Interaction:
    keys = (section.cover, section.hoops.size, section.bars.size, concrete.strength, bridge.fy)
    *_, strength, fy = at.need(*keys)
    shape, steel = outline(at), cage(at)
    the_section = Reinforced(shape.size[axis], shape.strips(axis, _STRIPS), steel.bar_levels(axis), steel.bar_area)
    if allowable:
        return at_allowable(the_section, *at.need(bridge.Ec_specified, bridge.f_concrete, bridge.f_steel))
    return at_ultimate(the_section, strength, fy)


@dataclass(frozen=True)
class _Case:
    """One combination at one column end. Forces are the compression, and the moments of sway along and across."""

    # The storey, its base or top, and the column.
    place: tuple[int, int, int]
    dead_factor: float
    lifted: bool
    dead: Array
    shaken: Array

    def combined(self, quake_factor: float) -> Array:
        return np.asarray(self.dead_factor * self.dead + quake_factor * self.shaken * (1 - 2 * self.lifted, 1, 1))


@stage("sway")
def _cases(at: Scope) -> list[_Case]:
    dead, shaken, found = dead_in_columns(at), shaken_columns(at, at[sway.R]), []
    for place in itertools.product(range(len(dead)), (0, 1), at.element.owners["bent"].columns):
        own = np.array([dead[place][2] * (2 * place[1] - 1), *np.abs(dead[place][[4, 3]])])
        for factor, lifted in itertools.product(factors_of(at).dead, (False, True)):
            found.append(_Case(place, factor, lifted, own, shaken[place][[2, 4, 3]]))
    return found


def _in_words(at: Scope, case: _Case) -> Text:
    storey, top, column = case.place
    outermost = storey == top * len(at[bent.tie_beams])
    end = tr("at a tie beam") if not outermost else tr("at its top") if top else tr("at its base")
    sign = "−" if case.lifted else "+"
    combination = f"{case.dead_factor:g} D {sign} {at[bridge.gamma_E]:g} E"
    return tr(
        "Column {number}, {end}, governs under {combination}.", number=column + 1, end=end, combination=combination
    )


@provides(COMBINED, sway.Pu, sway.Mu, sway.Mr, sway.P_least)
def _bending(at: Scope) -> Values:
    allowable, phi, quake = at.need(bridge.allowable, bridge.phi_M, bridge.gamma_E)
    axes, circular = (at.element.axis, 1 - at.element.axis), outline(at).circle
    curves = [interaction(at, way, allowable) for way in (ALONG, ACROSS)]

    def resisted(case: _Case) -> tuple[float, float]:
        """The nominal moment in this direction, and its ratio to that in the other."""
        own, other = (curves[axis].moment_at(case.combined(quake)[0] / phi) for axis in axes)
        return (own, own / other) if other else (0.0, 1.0)

    def severity(case: _Case) -> float:
        (nominal, ratio), (own, other) = resisted(case), case.combined(quake)[1:][list(axes)]
        return (math.hypot(own, other) if circular else own + ratio * other) / nominal if nominal else math.inf

    worst = max(_cases(at), key=severity)
    nominal, ratio = resisted(worst)
    order, magnifier = [0, 1 + axes[0], 1 + axes[1]], at[sway.delta_sway]
    given = {"gamma": worst.dead_factor, "M_n": nominal, "c_axes": ratio, "circular": circular, "lifted": worst.lifted}
    given |= zip(("P_D", "M_D1", "M_D2"), worst.dead[order].tolist(), strict=True)
    given |= zip(("P_E", "M_E1", "M_E2"), (worst.shaken[order] / magnifier).tolist(), strict=True)
    axial, moment = (at.derived(name, **given) for name in (sway.P_combined, sway.M_combined))
    return {
        sway.Pu: axial,
        sway.Mu: replace(
            moment, steps=lambda: tuple(dict.fromkeys(axial.steps() + moment.steps())), case=_in_words(at, worst)
        ),
        sway.Mr: at.derived(sway.M_resisting, **given),
        sway.P_least: min(case.combined(quake)[0] for case in _cases(at)),
    }


@provides(tr("The greatest nominal moment over the combinations' range of axial force"), sway.Mn)
def _nominal(at: Scope) -> Values:
    curve = interaction(at, at.element.axis, False)
    loads = [case.combined(at[bridge.gamma_E])[0] for case in _cases(at)]
    # A column that its axial force crushes must not lower the forces on its joints.
    loads = [min(load, float(curve.axial[curve.moment.argmax()])) for load in (min(loads), max(loads))]
    return {sway.Mn: max(curve.moment_at(load) for load in np.linspace(loads[0], loads[1], 20))}


@provides(GEOMETRY, sway.fixed_ends)
def _fixed_ends(at: Scope) -> Values:
    return {sway.fixed_ends: at.need(bent.base, bent.top).count("fixed")}


@provides(
    tr("Skew or curvature turns part of the shear onto the pier's other axis; the two are added in a straight line"),
    sway.biaxial,
)
def _biaxial(at: Scope) -> Values:
    axis, base = at.element.axis, response(at, at[sway.R])["base", at.element.whole.name]
    own, other = base[:, axis], base[:, 1 - axis]
    if other.max() <= 1e-6 * own.max() or (at[bent.concrete] and outline(at).circle):
        return {sway.biaxial: 1}
    resistances = [at_sway[sway.Vr] for at_sway in at.up("bent").each("sway")]
    return {sway.biaxial: (own + other * resistances[axis] / resistances[1 - axis]).max() / np.hypot(own, other).max()}


@provides(tr("The rocking spring over E I / H of a column; a shaft lets the base turn"), sway.base_fixity)
def _base_fixity(at: Scope) -> Values:
    """A rigid foundation has none, as no key is given."""
    if at[bent.shaft] != "none":
        return {sway.base_fixity: 0.0}
    spring, rigidity = at[f"bent.foundation.springs.rocking_{at.element.direction}"], gross_rigidity(at)
    bending = (rigidity.about_y, rigidity.about_z)[at.element.axis]
    return {sway.base_fixity: spring * at[bent.shortest] / bending}


# Keys of a cap that only a beam has. A flat slab gives none of them.
_BEAM_KEYS = (
    "effective_depth", "bar_size", "tie_size", "tie_spacing", "tie_spacing_middle", "end_length", "first_tie",
    "top_bars", "bottom_bars", "least_top_steel", "least_bottom_steel", "section", "moment_strength", "shear_strength",
)  # fmt: skip


@provides(tr("From the bridge file"), bent.cap_beam)
def _cap_beam(at: Scope) -> Values:
    """True, or else missing: a cap that the file leaves out may still be there."""
    depth, slab = at.optional(bent.cap.depth, 0.0), 0.0
    if depth and at[bent.monolithic]:
        slab = at.optional(deck.depth, 0.0)
    cap = at.optional(bent.cap)
    described = any(getattr(cap, key, None) for key in _BEAM_KEYS)
    if _overhangs(at) or described or (depth > slab and at[bent.system] != "wall"):
        return {bent.cap_beam: True}
    raise Undecided(needs=["a cap beam"])


def _overhangs(at: Scope) -> bool:
    """Whether bearings stand outside a single column or a wall, so that a cap must carry them."""
    spread = max((at_seat.optional(seat.spread, 0.0) for at_seat in seats_on(at)), default=0.0)
    return bool(spread and at.optional(bent.columns) == 1 and spread > at[bent.column_width])


@provides(
    tr(
        "By statics, the earthquake's axial force in an outer column, and its moment at a column top, "
        "pass through the cap"
    ),
    bent.M_E_cap,
    bent.V_E_cap,
)
def _cap_forces(at: Scope) -> Values:
    at_sway = at.sway("transverse")
    top = response(at_sway, at_sway[sway.R])["top", at.element.whole.name]
    if len(top) == 1:
        return {bent.V_E_cap: 0.0, bent.M_E_cap: top[0, 3]}
    return {bent.V_E_cap: top[:, 2].max(), bent.M_E_cap: top[:, 2].max() * at[bent.greatest_spacing] / 2}
