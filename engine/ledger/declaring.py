"""Declaring the facts that analysis gives: the kind, the label and the symbol of each."""

from collections.abc import Mapping
from dataclasses import dataclass

from pierwise.rules.kinds import TRUTH, Choice, Kind
from pierwise.rules.rule import Text
from pierwise.rules.units import unit


@dataclass(frozen=True)
class Fact:
    kind: Kind
    label: Text
    # As a formula writes it, where its name is not a symbol already.
    symbol: str | None = None


def fact(kind: str | type[bool] | tuple[str, ...], label: Text, symbol: str | None = None) -> Fact:
    """A fact whose `kind` is an SI unit, bool, or the words that it can be."""
    if isinstance(kind, str):
        return Fact(unit(kind).dimension, label, symbol)
    return Fact(Choice(frozenset(kind)) if isinstance(kind, tuple) else TRUTH, label)


def facts(**by_element: Mapping[str, Fact]) -> dict[str, Fact]:
    """By their whole names, such as bent.dead_load."""
    return {f"{kind}.{name}": entry for kind, entries in by_element.items() for name, entry in entries.items()}
