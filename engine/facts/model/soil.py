"""The springs and dashpots of a spread footing, from the soil under it."""

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.facts.names import bent
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, stands_in
from pierwise.engine.ledger.scope import Scope

# By the direction of the sway.
ROCKING_SPRINGS = {
    ALONG: bent.foundation.springs.rocking_longitudinal,
    ACROSS: bent.foundation.springs.rocking_transverse,
}
# Each key, and the formula that gives it for a whole footing.
_SPRINGS = {
    bent.foundation.springs.longitudinal: bent.K_soil_longitudinal,
    bent.foundation.springs.transverse: bent.K_soil_transverse,
    bent.foundation.springs.vertical: bent.K_soil_vertical,
    bent.foundation.springs.rocking_longitudinal: bent.K_soil_rocking_longitudinal,
    bent.foundation.springs.rocking_transverse: bent.K_soil_rocking_transverse,
}


def on_elastic_soil(at: Scope) -> bool:
    return at.optional(bent.foundation.soil.shear_wave_velocity) is not None


def columns_on_a_footing(at: Scope) -> int:
    """Of a footing whose springs come from its soil. Springs that are typed are those under each column."""
    return int(at[bent.columns]) if on_elastic_soil(at) and at[bent.foundation.combined] else 1


@stands_in(
    tr("A rigid footing on an elastic half-space; each column's share"),
    dict.fromkeys(_SPRINGS, "property"),
    drawn_by=[bent.foundation.soil.shear_wave_velocity],
)
def _springs(at: Scope) -> Values:
    if not at[bent.concrete]:
        return {}
    count = columns_on_a_footing(at)
    return {spring: at[of_footing] / count for spring, of_footing in _SPRINGS.items()}


def dashpots(at: Scope) -> tuple[float, ...]:
    """Of one footing, along x, y and z."""
    if not on_elastic_soil(at):
        return ()
    sliding, settling = at.need(bent.C_soil_sliding, bent.C_soil_vertical)
    return sliding, sliding, settling
