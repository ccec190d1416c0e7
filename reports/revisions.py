"""Differences between revisions, and suggested fixes, as text."""

from collections.abc import Iterator

from rich.text import Text

from pierwise.engine.result import Input
from pierwise.engine.studies.revisions import ChangedCheck, Difference
from pierwise.engine.studies.suggestions import Suggestion, Suggestions
from pierwise.reports.numbers import UnitSystem, quantity, ratio
from pierwise.reports.phrases import place
from pierwise.reports.terminal import line
from pierwise.reports.words import Language, word
from pierwise.rules.outcome import Outcome

_STYLES = {"broke": "bold red", "opened": "yellow", "fixed": "green", "closed": "green"}


def _value(given: Input | None, units: UnitSystem) -> str:
    return quantity(given.value, given.unit, units) if given else "—"


def _state(outcome: Outcome | None, lang: Language) -> str:
    if outcome is None:
        return "—"
    return word(outcome.status, lang) + ("" if outcome.ratio is None else f" {ratio(outcome)}")


def _named(check: ChangedCheck | Suggestion, lang: Language) -> str:
    title = f"{check.title(lang)}, " if check.title else ""
    return f"{check.rule}  {title}{place(check.element, check.direction, lang)}"


def _change(check: ChangedCheck, lang: Language) -> str:
    states = f"{_state(check.old, lang)} → {_state(check.new, lang)}"
    return f"{_named(check, lang)}: {states}"


def difference_lines(found: Difference, lang: Language, units: UnitSystem) -> Iterator[Text]:
    for change in found.inputs:
        yield line(f"{change.key}: {_value(change.old, units)} → {_value(change.new, units)}")
    yield from (line(f"{name}: {word('moved', lang)}") for name in found.files)
    if found.rules:
        yield line(f"{word('rules_differ', lang)} {', '.join(found.rules)}", "blue")
    for check in found.checks:
        kind = word("new" if check.kind == "added" else check.kind, lang)
        yield line(f"{kind.upper():9} {_change(check, lang)}", _STYLES.get(check.kind, ""))
    if not (found.inputs or found.files or found.checks):
        yield line(word("no_change", lang))
    yield line(" → ".join(dict.fromkeys(word(f"verdict_{verdict}", lang) for verdict in found.verdicts)), "bold")


def suggestion_lines(found: Suggestions, lang: Language, units: UnitSystem) -> Iterator[Text]:
    for failure in found.failures:
        yield line(_named(failure, lang), "bold")
        if failure.other_reading:
            yield line(
                f"  {word('passes_otherwise', lang)} {word('choose_reading', lang)} {failure.other_reading}", "blue"
            )
        for fix in failure.fixes:
            after = "" if fix.ratio is None else f"   ({word('ratio', lang)} {fix.ratio:.2f})"
            yield line(f"  {fix.key}: {_value(fix.old, units)} → {fix.new}{after}", "yellow" if fix.breaks else "green")
            yield from (line(f"      {word('breaks', lang)} {_change(check, lang)}") for check in fix.breaks)
        if not failure.fixes:
            yield line(f"  {word('no_fix', lang)}")
    if not found.failures:
        yield line(word("no_failure", lang))
