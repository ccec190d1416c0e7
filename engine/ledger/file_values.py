"""The single values of a bridge file, each at its key."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from pierwise.engine.bridge.supports import Restraint
from pierwise.engine.ledger.vocabulary import field_kind
from pierwise.engine.result.result import Input
from pierwise.rules.documents import Key
from pierwise.rules.kinds import unit_of


def file_values(value: Any, key: Key = (), unit: str = "", defaults: bool = True) -> Iterator[tuple[Key, Input]]:
    """All that the file gives within `value`. Without `defaults`, a key that only repeats its default is left out."""
    if isinstance(value, Restraint):
        yield key, Input(value=value.stiffness, unit="N/m") if value.stiffness else Input(value=value.kind)
    elif isinstance(value, BaseModel):
        for name, info in type(value).model_fields.items():
            if name in value.model_fields_set and (defaults or getattr(value, name) != info.default):
                kind = field_kind(type(value), name)
                yield from file_values(getattr(value, name), (*key, name), unit_of(kind) if kind else "", defaults)
    elif isinstance(value, dict | tuple):
        for part, item in value.items() if isinstance(value, dict) else enumerate(value):
            item_unit = ("s", "m/s^2")[int(part)] if key[-2:-1] == ("spectrum",) else unit
            yield from file_values(item, (*key, part), item_unit, defaults)
    elif value is not None:
        yield key, Input(value=float(value) if type(value) is int else value, unit=unit)
