"""The fields that a bridge uses without giving them: those that it lacks, and those whose defaults were taken."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.result.result import Result
from pierwise.engine.studies.missing import Missing
from pierwise.page.form import is_of_bent_bearings, lines_share_keys
from pierwise.page.schema import value_at
from pierwise.rules.documents import Key, key_of, key_text
from pierwise.rules.rule import Text

_TYPICAL = {"bents": "bent", "abutments": "abutment"}


@dataclass(frozen=True)
class Wanted:
    """`member` is the name of a support or a section; `topic` is a word of the page, in its place."""

    key: str
    label: Text
    member: str = ""
    topic: str = ""


def _plain(key: Key) -> Key:
    return tuple(part for part in key if not isinstance(part, int))


def _fields(data: Any, bridge: Bridge, keys: Sequence[Key]) -> dict[Key, Key]:
    """Where each is typed. If the file has typical supports, what they all lack is typed there, once."""

    def field(key: Key) -> Key:
        is_line = is_of_bent_bearings(key)
        group = str(key[0])
        if group in _TYPICAL and value_at(data, ("typical",)):
            count = sum(len(bent.bearings) for bent in bridge.bents) if is_line else len(getattr(bridge, group))
            shared = ("typical", _TYPICAL[group], *_plain(key)[1:])
            is_one_group = lines_share_keys(data, shared[:3]) if is_line else _plain(key)[1:] == key[2:]
            if is_one_group and sum(_plain(other_key) == _plain(key) for other_key in keys) == count:
                return shared
        return (*key[:3], *key[4:]) if is_line and lines_share_keys(data, key[:3]) else key

    fields = {key: field(key) for key in keys}
    of_ends = {typed_at[2:] for typed_at in fields.values() if typed_at[:2] == ("typical", "abutment")}
    of_bents = {typed_at[3:] for typed_at in fields.values() if typed_at[:3] == ("typical", "bent", "bearings")}
    for rest in of_ends & of_bents:
        both = (("typical", "abutment", *rest), ("typical", "bent", "bearings", *rest))
        fields |= {key: ("typical", "bearings", *rest) for key, typed_at in fields.items() if typed_at in both}
    return fields


def lacking(data: Any, bridge: Bridge, missing: Sequence[Missing]) -> list[Wanted]:
    fields = _fields(data, bridge, [gap.path for gap in missing])
    by_field = {}
    for gap in missing:
        field = fields[gap.path]
        group = field[0]
        if group == "typical":
            _, kind_of_support, *_ = field
            topic = f"all {kind_of_support}"
        elif group == gap.member:
            topic = f"topic {group}"
        else:
            topic = ""
        by_field[field] = Wanted(key_text(field), gap.label, "" if topic else gap.member, topic)
    return list(by_field.values())


def assumed(data: Any, bridge: Bridge, result: Result) -> Iterable[str]:
    """In the groups that the file has."""
    keys = [key_of(name) for name, record in (result.values | result.facts).items() if record.origin.kind == "default"]
    fields = _fields(data, bridge, keys).values()
    return dict.fromkeys(key_text(field) for field in fields if value_at(data, field[:-1]))
