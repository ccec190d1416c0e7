"""The springs and dashpots of a spread footing, from the soil under it."""

from pierwise.engine.facts.declared import FACTS
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope

_SPRINGS = ("longitudinal", "transverse", "vertical", "rocking_longitudinal", "rocking_transverse")


def on_elastic_soil(at: Scope) -> bool:
    return at.optional("bent.foundation.soil.shear_wave_velocity") is not None


def columns_on_a_footing(at: Scope) -> int:
    """Of a footing whose springs come from its soil. Springs that are typed are those under each column."""
    return int(at.get("bent.columns")) if on_elastic_soil(at) and at.get("bent.foundation.combined") else 1


@FACTS.stands_in(
    "bent",
    tr("A rigid footing on an elastic half-space; each column's share"),
    ("bent.foundation.soil.shear_wave_velocity",),
    {f"foundation.springs.{name}": "property" for name in _SPRINGS},
)
def _springs(at: Scope) -> Found:
    if not at.get("bent.concrete"):
        return {}
    count = columns_on_a_footing(at)
    return {f"foundation.springs.{name}": at.number(f"bent.K_soil_{name}") / count for name in _SPRINGS}


def dashpots(at: Scope) -> tuple[float, ...]:
    """Of one footing, along x, y and z."""
    if not on_elastic_soil(at):
        return ()
    sliding, settling = at.need("bent.C_soil_sliding", "bent.C_soil_vertical")
    return sliding, sliding, settling
