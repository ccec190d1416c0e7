"""Slips that `make types` must find. It reads this file, and fails if an error that is expected here goes missing."""

from pierwise.engine.facts.bhrc170.names import sway as sway_of_bhrc
from pierwise.engine.facts.names import bent, footing, seat, sway
from pierwise.engine.ledger.scope import Scope


def slips(at: Scope) -> None:
    # A misspelt fact, a misspelt key within a group and within a list, and a name as a string.
    at[bent.dead_lod]  # type: ignore[attr-defined]
    at[seat.longitudinal.kin]  # type: ignore[attr-defined]
    at[bent.tie_beams[0].levle]  # type: ignore[attr-defined]
    at["bent.dead_load"]  # type: ignore[index]

    # A misspelt attribute of what was read.
    _ = at[footing.piles].plcaes  # type: ignore[attr-defined]

    # A word used as a number, and a word that the fact can never be.
    at[bent.shape] / 2  # type: ignore[operator]
    at.cited(bent.shape)  # type: ignore[arg-type]
    _ = at[bent.shape] == "wal"  # type: ignore[comparison-overlap]

    # A key that may be left out, or may be a list, used as a number.
    at.optional(seat.spread) / 2  # type: ignore[operator]
    at[bent.height] / 2  # type: ignore[operator]

    # A fact that only the other code has, under one code and in shared analysis.
    at[sway_of_bhrc.delta_D]  # type: ignore[attr-defined]
    at[sway.delta_D]  # type: ignore[attr-defined]

    # A misspelt kind of element.
    at.each("bnet")  # type: ignore[arg-type]
