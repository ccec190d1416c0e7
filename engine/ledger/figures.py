"""Curves that a report draws. Like a fact, a figure is left out where its analysis has no answer."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result import Figure
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided

Draw = Callable[[Scope], Iterator[Figure]]
_DRAWERS: list[tuple[str, str, Draw]] = []


def draws(code: str, element: str) -> Callable[[Draw], Draw]:
    def register(draw: Draw) -> Draw:
        _DRAWERS.append((code, element, draw))
        return draw

    return register


def figures_of(ledger: Ledger, code: str) -> Iterator[Figure]:
    for owner, kind, draw in _DRAWERS:
        for element in ledger.elements[kind] if owner == code else ():
            with suppress(Undecided, AnalysisError, ArithmeticError):
                yield from draw(ledger.scope(code, element))
