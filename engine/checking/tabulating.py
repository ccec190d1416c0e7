"""The stages of the analysis, as the tables that a code's code.yaml lists; and the table of modes."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from pierwise.engine.codes.built_in import code_file
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.names import bridge
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.result.result import Mode, ModeTable, Row, Table
from pierwise.rules.evaluator import Undecided

# The first modes are always listed, and then those that move this share of the mass, the heaviest first.
_FIRST_MODES, _LEAST_MASS, _MOST_MODES = 3, 0.02, 10


def _wanted(ledger: Ledger, code: str, element: Element, where: str | None) -> bool:
    try:
        return where is None or ledger.fact(code, element, where)[0] is True
    except Undecided:
        return False


def _cell(ledger: Ledger, code: str, element: Element, name: str) -> str | None:
    try:
        return ledger.fact(code, element, name)[1][0]
    except Undecided:
        return None


def tables_of(ledger: Ledger, code: str) -> Iterator[Table]:
    for spec in code_file(code).tables:
        rows = []
        for element in (e for e in ledger.elements[spec.for_each] if _wanted(ledger, code, e, spec.where)):
            if any(cells := tuple(_cell(ledger, code, element, name) for name in spec.facts)):
                rows.append(Row(element=element.name, direction=element.direction, cells=cells))
        if rows:
            symbols = tuple(name.rpartition(".")[2] for name in spec.facts)
            shown = {key: getattr(spec, key) for key in ("title", "facts", "about", "worked", "headline", "figures")}
            yield Table(code=code, symbols=symbols, rows=tuple(rows), **shown)


def modes_of(ledger: Ledger, code: str) -> Iterator[ModeTable]:
    """None where the demands do not come from the model's modes, or it has none."""
    with suppress(Undecided):
        yield from _modes(Scope.of(ledger, code))


@stage("bridge")
def _modes(at: Scope) -> list[ModeTable]:
    model = analysis_of(at.code).model
    if at[bridge.given_demands] or (modes := model.modes(at)) is None:
        return []
    mass = modes.mass_ratio
    by_mass = np.argsort(-mass.max(axis=1), kind="stable").tolist()
    heaviest = [n for n in by_mass if mass[n].max() >= _LEAST_MASS]
    first = range(min(_FIRST_MODES, len(mass)))
    listed = sorted(list(dict.fromkeys([*first, *heaviest]))[:_MOST_MODES])
    accelerations = model.spectrum(at.each("direction")[0])(modes.periods[listed])
    rows = tuple(
        Mode(number=n + 1, period=modes.periods[n], mass=tuple(mass[n].round(6)), acceleration=acceleration)
        for n, acceleration in zip(listed, accelerations, strict=True)
    )
    return [ModeTable(code=at.code, modes=rows, count=len(mass), mass=tuple(mass.sum(axis=0).round(6)))]
