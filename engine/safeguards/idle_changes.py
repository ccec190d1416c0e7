"""A formula that an edition or a project changed, and that no check of this bridge rests on."""

from collections.abc import Iterator, Mapping

from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result.result import Note
from pierwise.rules.changes import Change


def idle_changes(ledger: Ledger, changes: Mapping[str, Change]) -> Iterator[Note]:
    """Tables and figures work out formulas that no check needs, so the checks are made again on their own."""
    rules = ledger.book.rules
    formulas = [name for name, change in changes.items() if change.in_substance and rules[name].rule.defines]
    if not formulas:
        return
    alone = ledger.of_other_file(ledger.work.file)
    for compiled in ledger.book.with_role("check", "manual"):
        for element in alone.elements[compiled.rule.for_each]:
            alone.calculation(compiled, element).judge()
    if idle := ", ".join(name for name in formulas if name not in alone.trace.worked):
        yield Note(
            kind="warning",
            text=tr(
                "The criteria change these formulas, but no check of this bridge rests on them: {rules}.", rules=idle
            ),
        )
