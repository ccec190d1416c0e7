"""The design forces of BHRC 170 in caps, foundations and abutments."""

from itertools import product

import numpy as np

from pierwise.engine.analysis.frames.cross_beams import MOMENT, SHEAR
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.bhrc170.connections import dead_in_columns, shaken_columns
from pierwise.engine.facts.bhrc170.declared import FACTS
from pierwise.engine.facts.bhrc170.demands import coefficient_at, response
from pierwise.engine.facts.bhrc170.strength import interaction
from pierwise.engine.facts.load_path.beams import along_beam, dead_in_beam
from pierwise.engine.facts.load_path.footing_slabs import bar_diameter
from pierwise.engine.facts.load_path.loading import LOADING, Case, Factors, Loading, factors_of
from pierwise.engine.facts.model.cap import concrete_of, outside_columns
from pierwise.engine.facts.model.geometry import GEOMETRY, column_offsets
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.model.sections import outline
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided


def _on_foundation(at: Scope, factors: Factors) -> list[Case]:
    """The analysis gives the sizes of the earthquake's forces. Their signs are those of a bent that sways as one."""
    dead, quake = (
        dead_in_columns(at)[0, 0],
        factors.quake * shaken_columns(at, at.number("sway.R_joint"))[0, 0],
    )
    inertia = factors.quake * coefficient_at(at, at.number("sway.R_joint"))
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
    for sway in at.up("bent").each("sway"):
        quake = along_beam(at, response(sway, sway.number("sway.R")).__getitem__)
        quake = at.number("bridge.gamma_E") * sway.number("sway.delta_sway") * quake
        quake[:, SHEAR] *= at.number("bridge.beam_shear_factor")
        # Only the sense of the moment matters; every other force adds to the dead load's.
        for factor, sense in product(factors_of(at).dead, (1, -1)):
            forces = factor * np.abs(dead) + quake
            forces[:, MOMENT] = factor * dead[:, MOMENT] + sense * quake[:, MOMENT]
            found.append(forces)
            factors.append(factor)
    return np.array(found), factors


def _shaken(at: Scope, key: tuple[str, str], axis: Axis, at_half_r: bool) -> Array:
    direction = at.up("bridge").each("direction")[axis]
    r = direction.number("direction.least_R") if key[0] == "link" else at.number("bridge.R_abutment")
    return response(direction, direction.formula("sway.R_joint", R=r) if at_half_r else r)[key]


def _through_keys(at: Scope, analysed: float) -> float:
    """Stoppers that the model leaves out still put the force of 2-8-3 on their abutment."""
    if at.get("seat.transverse.kind") == "fixed" or at.optional("seat.stopper_strength") is None:
        return analysed
    return max(analysed, at.number("bridge.A") * at.number("seat.W_across"))


def _moment_resistance(at: Scope, compression: float) -> float:
    phi, axes = at.number("bridge.phi_M"), (ALONG,) if outline(at).circle else (ALONG, ACROSS)
    return min(phi * interaction(at, axis, at.get("bridge.allowable")).moment_at(compression / phi) for axis in axes)


LOADING["bhrc170"] = Loading(_on_foundation, _in_beam, _shaken, _through_keys, _moment_resistance)


@FACTS.stands_in(
    "bent", tr("Statics of the cap under the worse earthquake"), ("bent.cap",), {"cap.earthquake_shear": "demand"}
)
def _earthquake_shear(at: Scope) -> Found:
    try:
        outside = outside_columns(at)
    except Undecided:
        return {}
    shaken = (response(sway, sway.number("sway.R"))["beam", at.element.whole.name] for sway in at.each("sway"))
    return {"cap.earthquake_shear": max(forces[outside, SHEAR].max(initial=0.0) for forces in shaken)}


@FACTS.provides("bent", GEOMETRY, "fc_joint", "l_d_top")
def _over_columns(at: Scope) -> Found:
    own = "bent.cap.concrete_strength"
    strength = at.cited(own if at.optional(own) else concrete_of(at))
    developed = at.derived("bridge.l_d", d_b=bar_diameter(at), hooked=at.get("bent.hooked"), fc=strength)
    return {"fc_joint": strength.value, "l_d_top": developed}


@FACTS.provides("sway", GEOMETRY, "H_least")
def _between_hinges(at: Scope) -> Found:
    if at.element.axis == ALONG or not at.get("bent.tie_beams"):
        return {"H_least": at.number("bent.shortest")}
    return {"H_least": min(min(columns_of(at, GROSS).storeys(n)) for n in at.element.owners["bent"].columns)}
