"""Keeping the file's list of unconfirmed parts in step with what the user types and accepts."""

from collections.abc import Iterable, Iterator
from typing import Any

from pierwise.engine.readers.yaml.editor import edit
from pierwise.engine.readers.yaml.files import parse_document
from pierwise.page.schema import value_at
from pierwise.rules.documents import Key, key_of, key_text

_LIST = ("unconfirmed",)


def is_within(key: Key, group: Key) -> bool:
    return key[: len(group)] == group


def _key_in(data: Any, part: str) -> Key:
    """The name of a section may hold points, as `C1.2` does."""
    sections = value_at(data, ("sections",))
    names = map(str, sections) if isinstance(sections, dict) else ()
    for name in sorted(names, key=len, reverse=True):
        head = f"sections.{name}."
        if f"{part}.".startswith(head):
            return ("sections", name, *key_of(part[len(head) :]))
    return key_of(part)


def parts_of(data: Any) -> list[Key]:
    listed = value_at(data, _LIST) or []
    return [_key_in(data, str(part)) for part in (listed if isinstance(listed, list) else [listed])]


def is_unconfirmed(parts: Iterable[Key], key: Key) -> bool:
    return key[-1] != "name" and any(is_within(key, part) for part in parts)


def with_parts(text: str, parts: Iterable[Key]) -> str:
    return edit(text, _LIST, [key_text(part) for part in dict.fromkeys(parts)] or None)


def _beside(data: Any, part: Key, key: Key) -> Iterator[Key]:
    """All that `part` holds, but for `key`."""
    for depth in range(len(part), len(key)):
        holder = value_at(data, key[:depth])
        if isinstance(holder, list):
            names: Iterable[str | int] = range(len(holder))
        elif isinstance(holder, dict) and key[depth] != 0:
            names = holder
        else:
            continue
        yield from ((*key[:depth], name) for name in names if name not in (key[depth], "name"))


def without(data: Any, key: Key) -> list[Key]:
    """The unconfirmed parts, once `key` is the user's own."""
    others = [part for part in parts_of(data) if not is_within(part, key)]
    if key[-1] == "name":
        return others
    remaining: list[Key] = []
    for part in others:
        remaining += _beside(data, part, key) if is_within(key, part) else [part]
    return remaining


def accepted(text: str, groups: Iterable[Key]) -> str:
    for group in groups:
        text = with_parts(text, without(parse_document(text).data, group))
    return text
