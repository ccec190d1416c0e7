"""How an edition, or a project, departs from the built-in code: what each report must say of it."""

from pierwise.engine.language import tr
from pierwise.engine.result import CodeNote, Result, RuleNote
from pierwise.reports.words import Language, word
from pierwise.rules.changes import Change


def changes_by(result: Result, edition: str | None) -> list[tuple[str, Change]]:
    """Those of the edition with this short name, or of the project, each with the id of its rule."""
    changed = ((name, rule.change) for name, rule in result.rules.items() if rule.change)
    return [(name, change) for name, last in changed for change in last.history if change.edition == edition]


def change_key(change: Change) -> str:
    """Its key among the words."""
    return f"edition {change.kind}" if change.edition else change.kind


def marks_of(rule: RuleNote) -> list[Change]:
    """The changes to show wherever a rule is named. A new number alone changes no verdict."""
    return [change for change in rule.change.history if change.kind != "renumbered"] if rule.change else []


def edition_notice(result: Result, code: CodeNote, lang: Language) -> str:
    changes = changes_by(result, code.short)
    withdrawn = {name for name, change in changes if change.kind == "withdrawn"}
    return tr(
        "{edition} is an edition that the user supplied, and Pierwise does not vouch for it. "
        "Rules that it adds or changes: {changed}. Rules that it withdraws: {withdrawn}. "
        "All other rules and clause numbers, and the analysis, are those of {code}.",
        edition=code.short,
        changed=len({name for name, _ in changes} - withdrawn),
        withdrawn=len(withdrawn),
        code=code.extends,
    )(lang)


def notices(result: Result, lang: Language) -> list[str]:
    """One for each edition, and one for the project's criteria."""
    found = [edition_notice(result, code, lang) for code in result.codes.values() if code.extends]
    if changed := {name for name, _ in changes_by(result, None)}:
        found.append(f"{word('changes_made', lang)} {len(changed)}")
    return found
