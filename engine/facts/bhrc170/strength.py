"""The strength of piers against the combined demands of BHRC 170."""

import itertools
import math
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.forces import ENDS, End, Force
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, crosswise
from pierwise.engine.analysis.sections.interaction import (
    Interaction,
    Reinforced,
    StressBlock,
    at_allowable,
    at_ultimate,
)
from pierwise.engine.bridge.details import Cap
from pierwise.engine.facts.bhrc170.connections import dead_in_columns, shaken_columns
from pierwise.engine.facts.bhrc170.demands import response
from pierwise.engine.facts.bhrc170.names import bent, bridge, concrete, deck, seat, section, sway
from pierwise.engine.facts.load_path.loading import factors_of
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import seats_on
from pierwise.engine.facts.model.pier_model import gross_rigidity
from pierwise.engine.facts.model.sections import cage, outline
from pierwise.engine.facts.model.soil import ROCKING_SPRINGS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided
from pierwise.rules.rule import Text

COMBINED = tr("The worst column end under factored dead load and the earthquake in either sense")
_STRIPS = 400


@stage("section", tr("Interaction of axial force and moment"))
def interaction(at: Scope, axis: Axis, allowable: bool) -> Interaction:
    *_, strength, fy = at.need(section.cover, section.hoops.size, section.bars.size, concrete.strength, bridge.fy)
    shape = outline(at)
    steel = cage(at)
    strips = shape.strips(axis, _STRIPS)
    bar_modulus = at.convention(bridge.Es_of_block, fc=strength)
    reinforced = Reinforced(shape.size[axis], strips, steel.bar_levels(axis), steel.bar_area, bar_modulus)
    if allowable:
        return at_allowable(reinforced, *at.need(bridge.Ec_specified, bridge.f_concrete, bridge.f_steel))
    block = StressBlock(
        stress=at.convention(bridge.f_of_block, fc=strength),
        depth_share=at.convention(bridge.beta_of_block, fc=strength),
        crushing_strain=at.convention(bridge.eps_of_block, fc=strength),
        squash_share=at.convention(bridge.c_squash, fc=strength),
    )
    return at_ultimate(reinforced, block, fy)


class _Actions(NamedTuple):
    """At a column end. `moment` is that of a sway in the direction of the earthquake."""

    compression: float
    moment: float
    cross_moment: float


def _actions(compression: float, force: Force[float], axis: Axis) -> _Actions:
    return _Actions(compression, abs(force.moment(axis)), abs(force.moment(crosswise(axis))))


@dataclass(frozen=True)
class _Case:
    """One combination at one column end."""

    storey: int
    end: End
    column: int
    dead_factor: float
    lifted: bool
    dead: _Actions
    shaken: _Actions

    def combined(self, quake_factor: float) -> _Actions:
        axial_factor = -quake_factor if self.lifted else quake_factor
        return _Actions(
            self.dead_factor * self.dead.compression + axial_factor * self.shaken.compression,
            self.dead_factor * self.dead.moment + quake_factor * self.shaken.moment,
            self.dead_factor * self.dead.cross_moment + quake_factor * self.shaken.cross_moment,
        )


@stage("sway")
def _cases(at: Scope) -> list[_Case]:
    dead_ends = dead_in_columns(at)
    shaken_ends = shaken_columns(at, at[sway.R])
    dead_factors = factors_of(at).dead
    storeys = range(len(dead_ends.components))
    cases = []
    for storey, end, column in itertools.product(storeys, ENDS, at.element.owners["bent"].columns):
        weight = dead_ends.at(storey, end, column)
        quake = shaken_ends.at(storey, end, column)
        dead = _actions(weight.compression, weight, at.element.axis)
        shaken = _actions(quake.up, quake, at.element.axis)
        for factor, lifted in itertools.product(dead_factors, (False, True)):
            cases.append(_Case(storey, end, column, factor, lifted, dead, shaken))
    return cases


def _in_words(at: Scope, case: _Case) -> Text:
    top_storey = len(at[bent.tie_beams])
    if case.end == "base" and case.storey == 0:
        end = tr("at its base")
    elif case.end == "top" and case.storey == top_storey:
        end = tr("at its top")
    else:
        end = tr("at a tie beam")
    sign = "−" if case.lifted else "+"
    combination = f"{case.dead_factor:g} D {sign} {at[bridge.gamma_E]:g} E"
    return tr(
        "Column {number}, {end}, governs under {combination}.", number=case.column + 1, end=end, combination=combination
    )


@provides(COMBINED, sway.Pu, sway.Mu, sway.Mr, sway.P_least)
def _bending(at: Scope) -> Values:
    allowable, phi, quake = at.need(bridge.allowable, bridge.phi_M, bridge.gamma_E)
    axis = at.element.axis
    circular = outline(at).circle
    curves = {way: interaction(at, way, allowable) for way in (ALONG, ACROSS)}

    def resisted(case: _Case) -> tuple[float, float]:
        """The nominal moment in this direction, and its ratio to that in the other."""
        load = case.combined(quake).compression / phi
        nominal = curves[axis].moment_at(load)
        cross_nominal = curves[crosswise(axis)].moment_at(load)
        return (nominal, nominal / cross_nominal) if cross_nominal else (0.0, 1.0)

    def severity(case: _Case) -> float:
        nominal, ratio = resisted(case)
        if not nominal:
            return math.inf
        _, moment, cross_moment = case.combined(quake)
        return (math.hypot(moment, cross_moment) if circular else moment + ratio * cross_moment) / nominal

    worst = max(_cases(at), key=severity)
    nominal, ratio = resisted(worst)
    magnifier = at[sway.delta_sway]
    given = {
        "gamma": worst.dead_factor,
        "M_n": nominal,
        "c_axes": ratio,
        "circular": circular,
        "lifted": worst.lifted,
        "P_D": float(worst.dead.compression),
        "M_D1": float(worst.dead.moment),
        "M_D2": float(worst.dead.cross_moment),
        "P_E": float(worst.shaken.compression / magnifier),
        "M_E1": float(worst.shaken.moment / magnifier),
        "M_E2": float(worst.shaken.cross_moment / magnifier),
    }
    axial = at.derived(sway.P_combined, **given)
    moment = at.derived(sway.M_combined, **given)
    return {
        sway.Pu: axial,
        sway.Mu: replace(
            moment, steps=lambda: tuple(dict.fromkeys(axial.steps() + moment.steps())), case=_in_words(at, worst)
        ),
        sway.Mr: at.derived(sway.M_resisting, **given),
        sway.P_least: min(case.combined(quake).compression for case in _cases(at)),
    }


@provides(tr("The greatest nominal moment over the combinations' range of axial force"), sway.Mn)
def _nominal(at: Scope) -> Values:
    curve = interaction(at, at.element.axis, False)
    loads = [case.combined(at[bridge.gamma_E]).compression for case in _cases(at)]
    # A column that its axial force crushes must not lower the forces on its joints.
    balanced = float(curve.axial[curve.moment.argmax()])
    least = min(*loads, balanced)
    greatest = min(max(loads), balanced)
    return {sway.Mn: max(curve.moment_at(load) for load in np.linspace(least, greatest, 20))}


@provides(GEOMETRY, sway.fixed_ends)
def _fixed_ends(at: Scope) -> Values:
    return {sway.fixed_ends: at.need(bent.base, bent.top).count("fixed")}


@provides(
    tr("Skew or curvature turns part of the shear onto the pier's other axis; the two are added in a straight line"),
    sway.biaxial,
)
def _biaxial(at: Scope) -> Values:
    axis = at.element.axis
    bases = response(at, at[sway.R]).at_columns(at.element.whole.name, "base")
    shears = bases.shear(axis)
    cross_shears = bases.shear(crosswise(axis))
    if cross_shears.max() <= 1e-6 * shears.max() or (at[bent.concrete] and outline(at).circle):
        return {sway.biaxial: 1}
    resistances = [at_sway[sway.Vr] for at_sway in at.up("bent").each("sway")]
    equivalent = shears + cross_shears * resistances[axis] / resistances[crosswise(axis)]
    return {sway.biaxial: equivalent.max() / bases.resultant_shear.max()}


@provides(tr("The rocking spring over E I / H of a column; a shaft lets the base turn"), sway.base_fixity)
def _base_fixity(at: Scope) -> Values:
    """A rigid foundation has none, as no key is given."""
    if at[bent.shaft] != "none":
        return {sway.base_fixity: 0.0}
    is_along = at.element.axis == ALONG
    spring = at[ROCKING_SPRINGS[at.element.axis]]
    rigidity = gross_rigidity(at)
    bending = rigidity.about_y if is_along else rigidity.about_z
    return {sway.base_fixity: spring * at[bent.shortest] / bending}


def _describes_beam(cap: Cap) -> bool:
    """Whether it has a key that only a beam has. A flat slab gives none of them."""
    ties = (cap.tie_size, cap.tie_spacing, cap.tie_spacing_middle, cap.end_length, cap.first_tie)
    bars = (cap.bar_size, cap.top_bars, cap.bottom_bars, cap.least_top_steel, cap.least_bottom_steel)
    return any((*ties, *bars, cap.effective_depth, cap.section, cap.moment_strength, cap.shear_strength))


@provides(tr("From the bridge file"), bent.cap_beam)
def _cap_beam(at: Scope) -> Values:
    """True, or else missing: a cap that the file leaves out may still be there."""
    depth = at.optional(bent.cap.depth, 0.0)
    slab = at.optional(deck.depth, 0.0) if depth and at[bent.monolithic] else 0.0
    cap = at.optional(bent.cap)
    described = cap is not None and _describes_beam(cap)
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
    tops = response(at_sway, at_sway[sway.R]).at_columns(at.element.whole.name, "top")
    if len(tops.up) == 1:
        return {bent.V_E_cap: 0.0, bent.M_E_cap: tops.one(0).moment(ACROSS)}
    shear = tops.up.max()
    return {bent.V_E_cap: shear, bent.M_E_cap: shear * at[bent.greatest_spacing] / 2}
