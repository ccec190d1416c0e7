"""What an edit reaches. Each version of a file is a branch, which takes over the work that its edits leave alone."""

from collections.abc import Hashable
from dataclasses import dataclass, field, fields, replace
from typing import Any

from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.ledger.elements import Element, elements_of
from pierwise.engine.ledger.worksheet import Call, Done, Worksheet


@dataclass(frozen=True, eq=False)
class Branch:
    """A file under a set of readings, with the work on it."""

    file: SectionFile
    elements: dict[str, list[Element]]
    # The doubtful rules whose alternative reading is chosen.
    alternatives: frozenset[str]
    sheet: Worksheet
    kept: dict[Hashable, Any] = field(default_factory=dict)
    # By doubtful rule: the work that its other reading changes, on this file and on the one before.
    others: dict[str, Done] = field(default_factory=dict)
    earlier_others: dict[str, Done] = field(default_factory=dict)

    @classmethod
    def fresh(cls, file: SectionFile, alternatives: frozenset[str]) -> "Branch":
        return cls(file, elements_of(file), alternatives, Worksheet())

    def revised(self, file: SectionFile, alternatives: frozenset[str] | None = None) -> "Branch":
        """Another file, which takes over the work on this one that their differences do not reach.

        Given demands are looked up as they are needed, out of the logs' sight, so nothing is taken over then.
        """
        fresh = Branch.fresh(file, self.alternatives if alternatives is None else alternatives)
        has_demands = any(getattr(version, "demands", None) for version in (file, self.file))
        if has_demands or not _are_alike(fresh.elements, self.elements):
            return fresh
        return replace(fresh, elements=self.elements, sheet=Worksheet(self.sheet.at_hand()), earlier_others=self.others)

    def with_other_reading(self, rule: str, reached: list[Call]) -> "Branch":
        """This file under the other reading of one rule. It has all the work already but that which is `reached`."""
        sheet = self.sheet.without(reached, self.earlier_others.get(rule, {}))
        return replace(self, alternatives=self.alternatives ^ {rule}, sheet=sheet)


def _outline(value: Any) -> Any:
    """With each element that it leads to by its kind and its name."""
    if isinstance(value, Element):
        return value.kind, value.name, value.direction, value.keys
    if isinstance(value, dict):
        return [(key, _outline(item)) for key, item in value.items()]
    return [_outline(item) for item in value] if isinstance(value, tuple) else value


def _are_alike(first: dict[str, list[Element]], second: dict[str, list[Element]]) -> bool:
    """Whether the elements of one file can stand for those of another."""
    attributes = [attribute.name for attribute in fields(Element)]

    def described(element: Element) -> list[Any]:
        return [_outline(getattr(element, attribute)) for attribute in attributes]

    def outlined(by_kind: dict[str, list[Element]]) -> dict[str, list[list[Any]]]:
        return {kind: list(map(described, elements)) for kind, elements in by_kind.items()}

    return outlined(first) == outlined(second)
