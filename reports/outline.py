"""The order of a report: checks by rule, and rules by chapter."""

import re
from dataclasses import dataclass

from pierwise.engine.result import Check, Result, Row
from pierwise.rules.outcome import Step


@dataclass(frozen=True)
class Chapter:
    """`rules` holds the checks of each rule, worst first. A project's own rules form a chapter with no number."""

    code: str
    number: str
    rules: dict[str, list[Check]]


def by_rule(checks: list[Check]) -> dict[str, list[Check]]:
    groups: dict[str, list[Check]] = {}
    for check in checks:
        groups.setdefault(check.rule, []).append(check)
    return groups


def chapters(result: Result) -> list[Chapter]:
    def chapter_of(checks: list[Check]) -> tuple[str, str]:
        change = result.rules[checks[0].rule].change
        if change and change.history[0].kind == "added" and not change.history[0].edition:
            return "", ""
        return checks[0].code, re.split(r"[.-]", checks[0].clause)[0]

    def order(entry: tuple[str, list[Check]]) -> list[str]:
        return [chapter_of(entry[1])[0] or "~", *(part.zfill(3) for part in re.findall(r"\w+", entry[1][0].clause))]

    found: dict[tuple[str, str], Chapter] = {}
    for rule, checks in sorted(by_rule(result.ranked()).items(), key=order):
        found.setdefault(key := chapter_of(checks), Chapter(*key, {})).rules[rule] = checks
    return list(found.values())


def keys_awaited(result: Result) -> list[tuple[list[str], list[Check]]]:
    """The missing inputs, grouped where the same rules wait for them."""
    groups: dict[frozenset[str], tuple[list[str], dict[int, Check]]] = {}
    for key, checks in result.open_by_input().items():
        keys, waiting = groups.setdefault(frozenset(check.rule for check in checks), ([], {}))
        keys.append(key)
        waiting.update({id(check): check for check in checks})
    return [(keys, list(waiting.values())) for keys, waiting in groups.values()]


def supports_of(check: Check) -> list[str]:
    """The supports or frames that a check is about."""
    return [re.sub(r" (column \d+.*|back|ahead|bearings)$", "", name) for name in check.element.split(" and ")]


def worst_by_support(result: Result) -> dict[str, Check]:
    """A check between two supports belongs to neither."""
    return {names[0]: check for check in reversed(result.ranked()) if len(names := supports_of(check)) == 1}


def formulas_behind(result: Result, steps: tuple[Step, ...], seen: dict[str, None] | None = None) -> list[str]:
    """The values from other clauses that these steps rest on, each after those that it rests on in turn."""
    seen = {} if seen is None else seen
    for step in steps:
        if step.source and step.source not in seen and (origin := result.lookup(step.source).origin).kind == "formula":
            formulas_behind(result, origin.steps, seen)
            seen[step.source] = None
    return list(seen)


def formulas_behind_row(result: Result, row: Row) -> list[str]:
    """The formulas that give the cells of a table's row, or that its analysis worked out for them."""
    names = (name for cell in row.cells if cell for name in (*result.lookup(cell).origin.inputs, cell))
    return formulas_behind(result, tuple(Step(symbol=name, value=None, source=name) for name in names))
