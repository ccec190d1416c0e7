"""How an edition, or a project, departs from the built-in code: what each report must say of it."""

from collections import Counter

from pierwise.engine.language import tr
from pierwise.engine.result.result import CodeNote, Result, RuleNote
from pierwise.reports.book.words import Language, word
from pierwise.rules.changes import Change


def changes_by(result: Result, edition: str | None) -> list[tuple[str, Change]]:
    """Those of the edition with this short name, or of the project, each with the id of its rule."""
    changed = ((name, rule.change) for name, rule in result.rules.items() if rule.change)
    return [(name, change) for name, last in changed for change in last.history if change.edition == edition]


def change_key(change: Change) -> str:
    """Its key among the words."""
    return f"edition {change.kind}" if change.edition else change.kind


def marks_of(rule: RuleNote) -> list[Change]:
    """The changes to show wherever a rule is named."""
    return rule.change.in_substance if rule.change else []


def edition_notice(result: Result, code: CodeNote, lang: Language) -> str:
    kinds = Counter(change.kind for _, change in changes_by(result, code.short))
    return tr(
        "{edition} is an edition that the user supplied, and Pierwise does not vouch for it. "
        "Rules added or changed: {changed}; withdrawn: {withdrawn}; renumbered: {renumbered}. "
        "All other rules and clause numbers, and the analysis, are those of {code}.",
        edition=code.short,
        changed=kinds["added"] + kinds["amended"] + kinds["replaced"],
        withdrawn=kinds["withdrawn"],
        renumbered=kinds["renumbered"],
        code=code.extends,
    )(lang)


def change_line(name: str, change: Change, lang: Language) -> str:
    """A change as plain text, for a report that has no table of them."""
    parts = (f"{part}: {before or '—'} → {after or '—'}" for part, (before, after) in change.parts.items())
    return ". ".join(filter(None, (f"{name}: {word(change_key(change), lang)}", change.reason, *parts)))


def withdrawals(result: Result) -> list[tuple[str, Change]]:
    """No check stands for these rules, so nothing else would name them."""
    last = ((name, change) for name, rule in result.rules.items() for change in marks_of(rule)[-1:])
    return [(name, change) for name, change in last if change.kind == "withdrawn"]


def notices(result: Result, lang: Language) -> list[str]:
    """One for each edition, and one for the project's criteria."""
    sentences = [edition_notice(result, code, lang) for code in result.editions]
    if changed := {name for name, _ in changes_by(result, None)}:
        sentences.append(f"{word('changes_made', lang)} {len(changed)}")
    return sentences
