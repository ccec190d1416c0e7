"""The fields that a bridge uses without giving them: those that it lacks, and those whose defaults were taken."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.result.result import Result
from pierwise.engine.studies.missing import Missing
from pierwise.page.form import lines_share_keys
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
        is_line = key[:3:2] == ("bents", "bearings")
        if key[0] in _TYPICAL and value_at(data, ("typical",)):
            count = sum(len(bent.bearings) for bent in bridge.bents) if is_line else len(getattr(bridge, str(key[0])))
            shared = ("typical", _TYPICAL[str(key[0])], *_plain(key)[1:])
            is_one_group = lines_share_keys(data, shared[:3]) if is_line else _plain(key)[1:] == key[2:]
            if is_one_group and sum(_plain(other) == _plain(key) for other in keys) == count:
                return shared
        return (*key[:3], *key[4:]) if is_line and lines_share_keys(data, key[:3]) else key

    fields = {key: field(key) for key in keys}
    of_ends = {own[2:] for own in fields.values() if own[:2] == ("typical", "abutment")}
    of_bents = {own[3:] for own in fields.values() if own[:3] == ("typical", "bent", "bearings")}
    for rest in of_ends & of_bents:
        both = (("typical", "abutment", *rest), ("typical", "bent", "bearings", *rest))
        fields |= {key: ("typical", "bearings", *rest) for key, own in fields.items() if own in both}
    return fields


def lacking(data: Any, bridge: Bridge, missing: Sequence[Missing]) -> list[Wanted]:
    fields, found = _fields(data, bridge, [own.path for own in missing]), {}
    for own in missing:
        field = fields[own.path]
        topic = f"all {field[1]}" if field[0] == "typical" else f"topic {field[0]}" * (own.member == field[0])
        found[field] = Wanted(key_text(field), own.label, "" if topic else own.member, topic)
    return list(found.values())


def assumed(data: Any, bridge: Bridge, result: Result) -> Iterable[str]:
    """In the groups that the file has."""
    keys = [key_of(name) for name, own in (result.values | result.facts).items() if own.origin.kind == "default"]
    fields = _fields(data, bridge, keys).values()
    return dict.fromkeys(key_text(field) for field in fields if value_at(data, field[:-1]))
