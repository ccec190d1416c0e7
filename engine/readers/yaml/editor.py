"""Changing one value in the text of a YAML or JSON file, and leaving every other character as its author typed it."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field
from functools import reduce
from operator import getitem
from typing import Any

import yaml

from pierwise.engine.readers.yaml.files import parse_document
from pierwise.rules.documents import Key, key_text
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.validation import fold


def flow(value: object) -> str:
    """A value as YAML on one line."""
    if isinstance(value, list):
        return f"[{', '.join(map(flow, value))}]"
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(name)}: {flow(item)}" for name, item in value.items()) + "}"
    bare = re.fullmatch(r"-?\w[\w ./^*+-]*(?<! )", str(value)) and str(value).lower() not in ("true", "false", "null")
    return str(value) if bare and value is not None else json.dumps(value, ensure_ascii=False)


def step(holder: Any, part: str | int) -> str | int | None:
    """`part` as `holder` spells it, if it is there."""
    if isinstance(holder, dict) and isinstance(part, str):
        return part if part in holder else next((name for name in holder if fold(name) == fold(part)), None)
    return part if isinstance(holder, list) and isinstance(part, int) and 0 <= part < len(holder) else None


def located(data: Any, key: Key) -> tuple[Key, Any, Key]:
    """As much of `key` as the data has, spelt as there; the value at it; and the rest. An item may stand for a list."""
    found: Key = ()
    for depth, part in enumerate(key):
        if part == 0 and isinstance(data, dict):
            continue
        if (own := step(data, part)) is None:
            return found, data, key[depth:]
        found, data = (*found, own), data[own]
    return found, data, ()


@dataclass
class _Span:
    """`entry` is where its key begins, and `colon` where that key ends."""

    entry: int
    colon: int
    start: int
    end: int
    block: bool = False
    parts: list["_Span"] = field(default_factory=list)


class _Source:
    def __init__(self, text: str) -> None:
        self.text, self.is_json = text, text.lstrip().startswith("{")
        self.spans: dict[Key, _Span] = {}
        self.scalars: list[tuple[int, int]] = []
        self.aliases: list[tuple[_Span, str]] = []
        plain = text.replace("\u00a0", " ")
        events = iter(yaml.parse(plain.replace("\t", " ") if self.is_json else plain, yaml.SafeLoader))
        self._read(next(event for event in events if isinstance(event, yaml.NodeEvent)), events, (), None)

    def _read(self, event: Any, events: Iterator[Any], key: Key, name: Any) -> _Span:
        start, end = event.start_mark.index, event.end_mark.index
        span = self.spans[key] = _Span(
            *((name.start_mark.index, name.end_mark.index) if name else (start, start)), start, end
        )
        if isinstance(event, yaml.AliasEvent):
            self.aliases.append((span, str(event.anchor)))
            return span
        if isinstance(event, yaml.ScalarEvent):
            span.end = start + len(self.text[start:end].rstrip())
            self.scalars += [(span.entry, span.colon), (start, end)]
            return span
        span.block = not event.flow_style
        while not isinstance(item := next(events), yaml.CollectionEndEvent):
            if isinstance(event, yaml.MappingStartEvent):
                span.parts.append(self._read(next(events), events, (*key, item.value.strip()), item))
            else:
                span.parts.append(self._read(item, events, (*key, len(span.parts)), None))
        span.end = span.parts[-1].end if span.block else item.end_mark.index  # type: ignore[union-attr]
        return span

    def typed(self, value: Any) -> str:
        return json.dumps(value, ensure_ascii=False) if self.is_json else flow(value)

    def line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def line_end(self, index: int) -> int:
        return (self.text + "\n").index("\n", index)

    def splice(self, start: int, end: int, new: str) -> str:
        """Any comment in what is cut moves to the line above."""
        bare = list(self.text[start:end])
        for first, last in self.scalars:
            for n in range(max(first, start), min(last, end)):
                bare[n - start] = " "
        top = self.line_start(start)
        indent = re.split(r"[^ ]", self.text[top:], maxsplit=1)[0]
        comments = "".join(f"{indent}{comment}\n" for comment in re.findall(r"#.*", "".join(bare)))
        return self.text[:top] + comments + self.text[top:start] + new + self.text[end:]

    def replaced(self, key: Key, value: Any) -> str:
        span = self.spans[key]
        if span.entry < span.start and (span.block or span.start == span.end):
            return self.splice(span.colon, span.end, f": {self.typed(value)}")
        return self.splice(span.start, span.end, self.typed(value))

    def added(self, key: Key, part: str | int, value: Any) -> str:
        span = self.spans[key]
        entry = self.typed(value) if isinstance(part, int) else f"{self.typed(part)}: {self.typed(value)}"
        if not span.block:
            at = span.parts[-1].end if span.parts else span.end - 1
            return self.splice(at, at, ", " * bool(span.parts) + entry)
        first = self.text.rindex("-", 0, span.parts[0].start) if isinstance(part, int) else span.parts[0].entry
        at, lead = self.line_end(span.end), " " * (first - self.line_start(first)) + "- " * isinstance(part, int)
        return self.splice(at, at, f"\n{lead}{entry}")

    def removed(self, key: Key) -> str:
        holder, span = self.spans[key[:-1]], self.spans[key]
        n = holder.parts.index(span)
        if len(holder.parts) == 1:
            return self.replaced(key[:-1], [] if isinstance(key[-1], int) else {})
        if span is not holder.parts[-1]:
            return self.splice(span.entry, holder.parts[n + 1].entry, "")
        if holder.block:
            return self.splice(self.line_start(span.entry), min(self.line_end(span.end) + 1, len(self.text)), "")
        return self.splice(holder.parts[n - 1].end, span.end, "")

    def overridden(self, key: Key, data: Any) -> str:
        """With what `data` holds at a key that comes from an alias or a merged mapping, spelt out in its place."""
        typed = next(key[:depth] for depth in range(len(key), -1, -1) if key[:depth] in self.spans)
        if any(span is self.spans[typed] for span, _ in self.aliases):
            return self.replaced(typed, reduce(getitem, typed, data))
        return self.added(typed, key[len(typed)], reduce(getitem, key[: len(typed) + 1], data))

    def without_aliases(self) -> str:
        text, anchors = self.text, parse_document(self.text).anchors
        for span, anchor in reversed(self.aliases):
            text = text[: span.start] + flow(anchors[anchor][0]) + text[span.end :]
        return text


def _edited(source: _Source, data: Any, key: Key, value: Any) -> tuple[str, Any]:
    """The new text, and the data that it must hold."""
    found, old, rest = located(data := deepcopy(data), key)
    for part in reversed(rest[1:]):
        value = [value] if isinstance(part, int) else {part: value}
    is_own = found in source.spans and all(span is not source.spans[found] for span, _ in source.aliases)
    if rest and isinstance(old, dict) and isinstance(rest[0], str):
        old[rest[0]] = value
        return source.added(found, rest[0], value) if is_own else source.overridden(found, data), data
    if rest and isinstance(old, list) and rest[0] == len(old):
        old.append(value)
        return source.added(found, rest[0], value) if is_own else source.overridden(found, data), data
    if rest:
        value = {rest[0]: value} if isinstance(rest[0], str) else [old, value] if isinstance(old, dict) else [value]
    holder = reduce(getitem, found[:-1], data)
    if value is None:
        del holder[found[-1]]
        return source.removed(found) if found in source.spans else source.overridden(found[:-1], data), data
    holder[found[-1]] = value
    return source.replaced(found, value) if found in source.spans else source.overridden(found, data), data


def edit(text: str, key: Key, value: Any) -> str:
    """`text` with `value` at `key`; None removes the key. It is read back, to see that nothing else moved."""
    data = parse_document(text).data
    _, old, rest = located(data, key)
    value = parse_document(f"[{flow(value)}]").data[0]
    if value == (None if rest else old):
        return text
    # An alias shares its value with another key, which must stay as it is.
    for expand in (False, True) if isinstance(data, dict) else ():
        with suppress(InputError, LookupError, ValueError, yaml.YAMLError):
            source = _Source(_Source(text).without_aliases() if expand else text)
            new, expected = _edited(source, data, key, value)
            if parse_document(new).data == expected:
                return new
    raise InputError(Problem("this value cannot be changed here", "change it in the file's text", key=key_text(key)))


def edit_all(text: str, values: Mapping[Key, Any]) -> str:
    """Where all the keys that share a value through an alias take the same new one, they go on sharing it."""
    one_by_one = reduce(lambda so_far, key: edit(so_far, key, values[key]), values, text)
    expected = parse_document(one_by_one).data
    with suppress(InputError, LookupError, ValueError, yaml.YAMLError):
        for key, value in values.items():
            source, data = _Source(text), parse_document(text).data
            if located(data, key)[1] != located(expected, key)[1]:
                text = _edited(source, data, key, value)[0]
        if parse_document(text).data == expected:
            return text
    return one_by_one
