"""How the modes are combined, as the clauses of the code have it."""

from pierwise.engine.analysis.dynamics.modal import Combination
from pierwise.engine.facts.names import bridge
from pierwise.engine.ledger.scope import Scope


def combination_of(at: Scope, damping: float | None = None) -> Combination:
    """By default at the damping of the design spectrum."""
    return Combination(
        rule="SRSS" if at.convention(bridge.modes_by_srss) else "CQC",
        damping=at.convention(bridge.zeta_spectrum) if damping is None else damping,
        stiff_period=at.convention(bridge.T_stiff_modes),
    )
