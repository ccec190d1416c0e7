"""What a result says beside its checks: its warnings, the limits of its codes, and the rules that it used."""

from collections.abc import Iterator, Sequence

from pierwise.engine.codes.built_in import code_file
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result.result import Check, Note, RuleNote
from pierwise.rules.changes import Change
from pierwise.rules.rule import Text


def warning_notes(ledger: Ledger) -> Iterator[Note]:
    for compiled in ledger.book.with_role("warning"):
        title = compiled.rule.title
        for element in ledger.elements[compiled.rule.for_each]:
            if (outcome := ledger.outcome(compiled, element)).status == "advisory":
                read = [step.source for step in outcome.steps if step.source]
                behind = (name for source in read for name in ledger.trace.values[source].origin.inputs or (source,))
                inputs = tuple(
                    name for name in dict.fromkeys(behind) if isinstance(ledger.trace.values[name].value, float)
                )
                yield Note(kind="warning", text=Text(en=f"{title.en}:", fa=f"{title('fa')}:"), inputs=inputs)


def scope_notes(ledger: Ledger, code: str, short: str, checks: list[Check]) -> Iterator[Note]:
    known = code_file(code)
    missed = dict.fromkeys(c.rule for c in checks if c.rule in known.scope and c.status in ("fail", "waived"))
    if titles := [ledger.book.rules[name].rule.title for name in missed]:
        unmet = Text(en="; ".join(title.en for title in titles), fa=tr("; ").fa.join(title("fa") for title in titles))
        text = tr(
            "This bridge is outside the scope of {code}, and needs criteria of its own. Not met: {rules}.",
            code=short,
            rules=unmet,
        )
        yield Note(kind="scope", text=text)


def rule_notes(ledger: Ledger, changes: dict[str, Change], checks: Sequence[Check]) -> dict[str, RuleNote]:
    notes = {}
    checked = {check.rule for check in checks}
    for name, compiled in ledger.book.rules.items():
        if name in changes or name in checked or (name in ledger.trace.used and not compiled.warn):
            rule = compiled.rule
            notes[name] = RuleNote(
                clause=rule.clause,
                equation=rule.equation,
                title=rule.title,
                about=rule.about,
                basis=rule.basis,
                change=changes.get(name),
                reading=("alternative" if name in ledger.work.branch.alternatives else "default")
                if rule.alternative
                else None,
            )
    return notes
