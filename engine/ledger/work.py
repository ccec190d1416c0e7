"""Doing each piece of work once, on the branch that is in hand."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import TypeVar, TypeVarTuple

import numpy as np

from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.ledger.branches import Branch
from pierwise.engine.ledger.worksheet import Worksheet

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")


def strict_arithmetic() -> np.errstate:
    """Within this, numpy raises where it would give a NaN or an infinity, and `once` leaves the fact undecided."""
    return np.errstate(over="raise", invalid="raise", divide="raise", under="ignore")


class Work:
    def __init__(self, branch: Branch) -> None:
        self.branch = branch

    def once(self, work: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """The result of `work` on these arguments, or its failure. A failed analysis leaves its facts undecided.

        Later checks take it over, so the work must read all else from the ledger.
        """
        answer: T = self.branch.sheet.once(work, *arguments)
        return answer

    def afresh(self, read: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """Like `once`, for what every check must read anew."""
        answer: T = self.branch.sheet.once(self._afresh, read, *arguments)
        return answer

    def _afresh(self, read: Callable[..., T], *arguments: Hashable) -> T:
        self.branch.sheet.never_take_over()
        return read(*arguments)

    def kept(self, key: Hashable, work: Callable[[], T]) -> T:
        """The result of work that rests on `key` and the file alone, and so serves every reading."""
        if key not in self.branch.kept:
            self.branch.kept[key] = work()
        answer: T = self.branch.kept[key]
        return answer

    @property
    def file(self) -> SectionFile:
        """Work that reads it whole is done again after any change."""
        self.afresh(object)
        return self.branch.file

    def is_alternative(self, rule: str) -> bool:
        return self.afresh(self._is_chosen, rule)

    def _is_chosen(self, rule: str) -> bool:
        return rule in self.branch.alternatives

    @contextmanager
    def on(self, branch: Branch) -> Iterator[None]:
        """Within this, all work is on another branch."""
        before = self.branch
        self.branch = branch
        try:
            yield
        finally:
            self.branch = before

    def revise(self, file: SectionFile, alternatives: frozenset[str]) -> None:
        """Move on to another file for good."""
        self.branch = self.branch.revised(file, alternatives)

    def under_other_readings(self, rules: Sequence[str], work: Callable[[], T]) -> Iterator[tuple[str, T]]:
        """What `work` gives under the other reading of each rule. All that the rule does not reach is shared."""
        chosen = self.branch
        choices = [(self._afresh, self._is_chosen, rule) for rule in rules]
        for rule, reached in zip(rules, chosen.sheet.resting_on(choices), strict=True):
            other = chosen.with_other_reading(rule, reached)
            with self.on(other):
                answer = work()
            chosen.others[rule] = other.sheet.done
            yield rule, answer

    def close(self) -> None:
        """The pieces refer back to the ledger. Without this, the memory would wait for the collector of cycles."""
        self.branch = replace(self.branch, sheet=Worksheet(), kept={}, others={}, earlier_others={})
