"""Forces on joints, foundations and lines of bearings under BHRC 170."""

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.facts.bhrc170.demands import response
from pierwise.engine.facts.bhrc170.names import bent, bridge, deck, direction, seat, sway
from pierwise.engine.facts.load_path.dead_load import column_ends, gravity, without_bearing_shear
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope

HALF_R = tr("The earthquake with half the pier's R")


def dead_in_columns(at: Scope) -> Array:
    """As `column_ends`. A cap that carries bearings off the columns' axis bends them along the bridge."""
    forces = column_ends(at, gravity(at)).components
    if any(line.offset for line in at[bent.bearings]):
        unsheared = without_bearing_shear(at, column_ends(at, own_gravity(at))).components
        relieved = np.abs(unsheared[..., 4]) > np.abs(forces[..., 4])
        forces[relieved, 4] = unsheared[relieved, 4]
        forces[relieved, 0] = np.copysign(forces[relieved, 0], forces[relieved, 4])
    if not at[bent.monolithic] and (offset := at.optional(bent.cap.eccentricity)):
        forces[..., 4] = np.abs(forces[..., 4]) + offset * np.abs(forces[-1, 1, :, 2])
    return forces


def shaken_columns(at: Scope, r: float) -> Array:
    """As `column_ends`, with the second-order moments of a slender pier and the axial forces that balance them."""
    forces = column_ends(at, response(at, r)).components
    forces[..., 2:5] *= at[sway.delta_sway]
    return forces


@provides(HALF_R, sway.V_joint, sway.M_base, sway.M_top)
def _joint_forces(at: Scope) -> Values:
    dead_factor, quake_factor, r = at.need(bridge.gamma_D, bridge.gamma_E, sway.R_joint)
    ends = dead_factor * np.abs(dead_in_columns(at)) + quake_factor * shaken_columns(at, r)
    base, top = (end[list(at.element.owners["bent"].columns)] for end in (ends[0, 0], ends[-1, 1]))
    return {
        sway.V_joint: max(np.hypot(end[:, 0], end[:, 1]).max() for end in (base, top)),
        sway.M_base: np.hypot(base[:, 3], base[:, 4]).max(),
        sway.M_top: np.hypot(top[:, 3], top[:, 4]).max(),
    }


@provides(HALF_R, seat.F_longitudinal, seat.F_transverse)
def _bearing_forces(at: Scope) -> Values:
    dead, shaken = np.abs(gravity(at)["force", at.element.name]), np.max(_shaken(at), axis=0)
    return {
        f"F_{way}": at.derived(bridge.F_factored, F_D=dead[axis], F_E=shaken[axis])
        for axis, way in enumerate(DIRECTIONS)
    }


@provides(
    tr("On a skew or a curve one earthquake loads the bearings both ways at once; their shares add as a vector"),
    seat.biaxial_longitudinal,
    seat.biaxial_transverse,
)
def _biaxial(at: Scope) -> Values:
    """Each earthquake counts against the direction whose strength it uses more."""
    used = _factored(at) / np.maximum(at.need(*(f"seat.strength_{way}" for way in DIRECTIONS)), 1.0)
    together = np.where(used >= used.max(axis=1, keepdims=True) * (1 - 1e-6), np.hypot(*used.T)[:, None], used)
    factors = np.maximum(together.max(axis=0) / np.maximum(used.max(axis=0), 1e-12), 1.0)
    return {f"biaxial_{way}": factor for way, factor in zip(DIRECTIONS, factors, strict=True)}


def _factored(at: Scope) -> Array:
    """The force on a line of bearings, by [direction of the earthquake, along or across]."""
    dead_factor, quake_factor = at.need(bridge.gamma_D, bridge.gamma_E)
    total: Array = dead_factor * np.abs(gravity(at)["force", at.element.name]) + quake_factor * np.array(_shaken(at))
    return total[:, :2]


def _shaken(at: Scope) -> list[Array]:
    """What crosses a line of bearings, for the earthquake in each direction."""
    forces = []
    for at_direction in at.each("direction"):
        piers = [
            at_sway for at_sway in at_direction.each("sway") if at_sway.element.owners["bent"] in at.element.members
        ]
        r = piers[0][sway.R] if piers else at_direction[direction.least_R]
        forces.append(response(at_direction, at.formula(sway.R_joint, R=r))["force", at.element.name])
    return forces


@provides(
    tr("With half the pier's R; the line is taken as its two outer bearings, and the worse one counts twice"),
    seat.R_E,
    seat.R_D,
)
def _reactions(at: Scope) -> Values:
    spread, dead = at.need(seat.spread, deck.centroid_height)[0], gravity(at)["force", at.element.name]
    return {
        seat.R_E: max(force[2] + 2 * force[3] / spread for force in _shaken(at)),
        seat.R_D: -dead[2] - 2 * abs(dead[3]) / spread,
    }
