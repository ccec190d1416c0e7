"""For each failure, the smallest practical change to one design value that passes it."""

from collections.abc import Iterator, Sequence
from functools import cache
from typing import Literal

from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.bridge.decisions import Direction
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.checking import check_bridge, ledger_of
from pierwise.engine.codes import criteria_of
from pierwise.engine.ledger.elements import elements_of
from pierwise.engine.ledger.ledger import Ledger, strict_arithmetic
from pierwise.engine.readers.bridge_files import altered
from pierwise.engine.result import Check, Input, Result
from pierwise.engine.studies.design_changes import DesignChange, changes_for
from pierwise.engine.studies.revisions import ChangedCheck, changed_checks
from pierwise.rules.documents import Key, key_text
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Text
from pierwise.rules.validation import Model


class Fix(Model):
    """`new` is as the file would give it. `breaks` are the checks that then fail, or are left open."""

    key: str
    path: Key
    old: Input | None
    new: str | int
    ratio: float | None
    breaks: tuple[ChangedCheck, ...]


class Suggestion(Model):
    """The fixes that were found for one failure, the best first. There may be none.

    `other_reading` names a doubtful rule under whose other reading the check passes as it is.
    """

    rule: str
    element: str
    direction: Direction | None
    fixes: tuple[Fix, ...]
    title: Text | None = None
    other_reading: str | None = None


class Suggestions(Model):
    format: Literal[1] = 1
    failures: tuple[Suggestion, ...]


class _Search:
    def __init__(self, bridge: Bridge, result: Result) -> None:
        self.bridge, self.result, self.book = bridge, result, criteria_of(bridge).book
        self.elements = elements_of(bridge)
        self.ledger, self.whole = cache(self._ledger), cache(self._whole)

    def _ledger(self, key: Key, value: str | int) -> Ledger | None:
        try:
            return ledger_of(altered(self.bridge, {key: value}), self.book)
        except InputError:
            return None

    def _whole(self, key: Key, value: str | int) -> Result:
        return check_bridge(altered(self.bridge, {key: value}))

    def place(self, check: Check) -> tuple[str, int]:
        kind = self.book.rules[check.rule].rule.for_each
        return kind, [(e.name, e.direction) for e in self.elements[kind]].index((check.element, check.direction))

    def status(self, check: Check, change: DesignChange, n: int) -> str:
        """Of this one check, which needs only part of the analysis."""
        if (ledger := self.ledger(change.key, change.values[n])) is None:
            return "undetermined"
        kind, index = self.place(check)
        try:
            with strict_arithmetic():
                return ledger.calculation(self.book.rules[check.rule], ledger.elements[kind][index]).judge().status
        except Mechanism:
            return "undetermined"

    def smallest(self, check: Check, change: DesignChange) -> str | int | None:
        """Doubles the change until the check no longer fails, and then halves the interval."""
        low, high, last = -1, 0, len(change.values) - 1
        while self.status(check, change, high) == "fail":
            if high == last:
                return None
            low, high = high, min(2 * high + 1, last)
        while high - low > 1:
            middle = (low + high) // 2
            low, high = (middle, high) if self.status(check, change, middle) == "fail" else (low, middle)
        return change.values[high] if self.status(check, change, high) in ("pass", "not_applicable") else None

    def fixes(self, check: Check) -> Iterator[Fix]:
        """Up to the first that breaks nothing."""
        kind, index = self.place(check)
        for change in changes_for(self.bridge, self.result, check, self.elements[kind][index]):
            if (value := self.smallest(check, change)) is None:
                continue
            after, name = self.whole(change.key, value), key_text(change.key)
            mended = next(
                c
                for c in after.checks
                if (c.rule, c.element, c.direction) == (check.rule, check.element, check.direction)
            )
            if mended.status in ("pass", "not_applicable"):
                breaks = tuple(c for c in changed_checks(self.result, after) if c.kind in ("broke", "opened"))
                yield Fix(
                    key=name,
                    path=change.key,
                    old=self.result.inputs.get(name),
                    new=value,
                    ratio=mended.ratio,
                    breaks=breaks,
                )
                if not breaks:
                    return


def suggest_fixes(bridge: Bridge, result: Result, failures: Sequence[Check] | None = None) -> Suggestions:
    search = _Search(bridge, result)
    return Suggestions(
        failures=tuple(
            Suggestion(
                rule=check.rule,
                element=check.element,
                direction=check.direction,
                title=result.rules[check.rule].title,
                other_reading=check.passes_under,
                fixes=tuple(sorted(search.fixes(check), key=lambda fix: len(fix.breaks))),
            )
            for check in (result.ranked() if failures is None else failures)
            if check.status == "fail"
        )
    )
