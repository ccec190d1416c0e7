"""The design forces of BHRC 170 in caps, foundations and abutments."""

from itertools import product

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.frames.cross_beams import MOMENT, SHEAR
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.codes.analysis import Case, Factors, Loading
from pierwise.engine.facts.bhrc170.connections import dead_in_columns, shaken_columns
from pierwise.engine.facts.bhrc170.demands import coefficient_at, response
from pierwise.engine.facts.bhrc170.names import bent, bridge, direction, seat, sway
from pierwise.engine.facts.bhrc170.strength import interaction
from pierwise.engine.facts.load_path.beams import along_beam, dead_in_beam
from pierwise.engine.facts.load_path.cap_statics import outside_columns
from pierwise.engine.facts.load_path.loading import factors_of
from pierwise.engine.facts.model.cap import concrete_of
from pierwise.engine.facts.model.geometry import GEOMETRY, column_offsets
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.model.sections import bar_diameter, outline
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided


def _on_foundation(at: Scope, factors: Factors) -> list[Case]:
    """The analysis gives the sizes of the earthquake's forces. Their signs are those of a bent that sways as one."""
    dead, quake = (
        dead_in_columns(at).bases.components,
        factors.quake * shaken_columns(at, at[sway.R_joint]).bases.components,
    )
    inertia = factors.quake * coefficient_at(at, at[sway.R_joint])
    tips = at.element.axis == ACROSS and len(dead) > 1
    leeward = np.where(np.array(column_offsets(at)) < 0, -1, 1) if tips else np.ones(1)
    found = []
    for factor, along, across in product(factors.dead, (1, -1), (1, -1)):
        signs = np.tile(np.array([along, across, -across, -across, along, 0.0]), (len(dead), 1))
        signs[:, 2] *= leeward
        found.append(Case(factor * dead + signs * quake, factor, (along, across)[at.element.axis] * inertia))
    return found


def _in_beam(at: Scope) -> tuple[Array, list[float]]:
    dead, found, factors = dead_in_beam(at), [], []
    for at_sway in at.up("bent").each("sway"):
        quake = along_beam(at, response(at_sway, at_sway[sway.R]).components)
        quake = at[bridge.gamma_E] * at_sway[sway.delta_sway] * quake
        quake[:, SHEAR] *= at[bridge.beam_shear_factor]
        # Only the sense of the moment matters; every other force adds to the dead load's.
        for factor, sense in product(factors_of(at).dead, (1, -1)):
            forces = factor * np.abs(dead) + quake
            forces[:, MOMENT] = factor * dead[:, MOMENT] + sense * quake[:, MOMENT]
            found.append(forces)
            factors.append(factor)
    return np.array(found), factors


def _shaken(at: Scope, effect: Effect, axis: Axis, for_foundation: bool) -> Array:
    at_direction = at.up("bridge").each("direction")[axis]
    r = at_direction[direction.least_R] if effect.quantity == "link" else at[bridge.R_abutment]
    return response(at_direction, at_direction.formula(sway.R_joint, R=r) if for_foundation else r).components(effect)


def _through_keys(at: Scope, analysed: float) -> float:
    """Stoppers that the model leaves out still put the force of 2-8-3 on their abutment."""
    if at[seat.transverse.kind] == "fixed" or at.optional(seat.stopper_strength) is None:
        return analysed
    return max(analysed, at[bridge.A] * at[seat.W_across])


def _moment_resistance(at: Scope, compression: float) -> float:
    phi, axes = at[bridge.phi_M], (ALONG,) if outline(at).circle else (ALONG, ACROSS)
    return min(phi * interaction(at, axis, at[bridge.allowable]).moment_at(compression / phi) for axis in axes)


LOADING = Loading(_on_foundation, _in_beam, _shaken, _through_keys, _moment_resistance, bridge.Mr_allowable)


@stands_in(
    tr("Statics of the cap under the worse earthquake"), {bent.cap.earthquake_shear: "demand"}, drawn_by=[bent.cap]
)
def _earthquake_shear(at: Scope) -> Values:
    try:
        outside = outside_columns(at)
    except Undecided:
        return {}
    shaken = (response(at_sway, at_sway[sway.R]).along_cap(at.element.whole.name) for at_sway in at.each("sway"))
    return {bent.cap.earthquake_shear: max(forces.shear[outside].max(initial=0.0) for forces in shaken)}


@provides(GEOMETRY, bent.fc_joint, bent.l_d_top)
def _over_columns(at: Scope) -> Values:
    own = bent.cap.concrete_strength
    strength = at.cited(own if at.optional(own) else concrete_of(at))
    developed = at.derived(bridge.l_d, d_b=bar_diameter(at), hooked=at[bent.hooked], fc=strength)
    return {bent.fc_joint: strength.value, bent.l_d_top: developed}


@provides(GEOMETRY, sway.H_least)
def _between_hinges(at: Scope) -> Values:
    if at.element.axis == ALONG or not at[bent.tie_beams]:
        return {sway.H_least: at[bent.shortest]}
    return {sway.H_least: min(min(columns_of(at, GROSS).storeys(n)) for n in at.element.owners["bent"].columns)}
