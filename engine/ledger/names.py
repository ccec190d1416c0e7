"""The name of a fact or a key, as Python spells it: `bent.cap.depth`, exactly as a rule does.

A name is only a path. That it exists, and the type of its value, is told to editors and to mypy by the `names.pyi`
files of engine/facts, which `make names` writes from the declarations.
"""

from collections.abc import Iterable, Mapping
from functools import cache, reduce
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from pierwise.engine.ledger.elements import SUBJECTS
from pierwise.rules.documents import Key, key_text

Value = TypeVar("Value", covariant=True)
Item = TypeVar("Item", covariant=True)


class Name(Generic[Value]):
    """`dotted` is the whole of it. It is a `subject`, such as `bent`, and then the parts of its `subpath`."""

    def __init__(self, subject: str, subpath: Key = (), is_item: bool = False) -> None:
        self.subject = subject
        self.subpath = subpath
        self.dotted = key_text((subject, *subpath))
        # It lies within an item of a list, which no rule can name.
        self.is_item = is_item

    def __repr__(self) -> str:
        return self.dotted

    if not TYPE_CHECKING:

        def __getattr__(self, part):
            if part.startswith("_"):
                raise AttributeError(part)
            return vars(self).setdefault(part, Name(self.subject, (*self.subpath, part), self.is_item))

        def __getitem__(self, index):
            return Name(self.subject, (*self.subpath, index), is_item=True)

        __iter__ = None


class Items(Name[Value], Generic[Value, Item]):
    """The name of a list, or of groups by their names: `bent.tie_beams[0].depth`, `bridge.sections["C1"]`."""

    if TYPE_CHECKING:

        def __getitem__(self, index: int | str) -> Item: ...


@cache
def named(dotted: str) -> Name[Any]:
    """The one object that stands for this name."""
    subject, *parts = dotted.split(".")
    name: Name[Any] = reduce(getattr, parts, named(subject)) if parts else Name(subject)
    return name


def subject_named(subject: str) -> Name[Any]:
    """For the `names` modules, which have a name for each subject and nothing else."""
    if subject not in SUBJECTS:
        raise AttributeError(f"there is no subject '{subject}'")
    return named(subject)


def names_in(subject: Name[object], attributes: Iterable[str]) -> list[Name[Any]]:
    """For a group of facts that is declared alike under several subjects."""
    return [getattr(subject, attribute) for attribute in attributes]


def values_in(subject: Name[object], values: Mapping[str, float]) -> dict[Name[Any], float]:
    """The values of such a group, as those of one subject."""
    return dict(zip(names_in(subject, values), values.values(), strict=True))
