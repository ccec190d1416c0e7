"""Changing one value in the text of a YAML or JSON file, and leaving every other character as its author typed it."""

import json
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import yaml

from pierwise.engine.bridge.paths import held_at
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


def spelt_in(holder: Any, part: str | int) -> str | int | None:
    """`part` as `holder` spells it, if it is there."""
    if isinstance(holder, dict) and isinstance(part, str):
        return part if part in holder else next((name for name in holder if fold(name) == fold(part)), None)
    return part if isinstance(holder, list) and isinstance(part, int) and 0 <= part < len(holder) else None


class Located(NamedTuple):
    """As much of a key as the data has, spelt as there; the value at it; and the rest of the key."""

    key: Key
    value: Any
    rest: Key


def located(data: Any, key: Key) -> Located:
    """Keys match in any letter case, and an item may stand for a list of one."""
    reached: Key = ()
    for depth, part in enumerate(key):
        if part == 0 and isinstance(data, dict):
            continue
        if (spelling := spelt_in(data, part)) is None:
            return Located(reached, data, key[depth:])
        reached = (*reached, spelling)
        data = data[spelling]
    return Located(reached, data, ())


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
        self.text = text
        self.is_json = text.lstrip().startswith("{")
        self.spans: dict[Key, _Span] = {}
        self.scalars: list[tuple[int, int]] = []
        self.aliases: list[tuple[_Span, str]] = []
        plain = text.replace("\u00a0", " ")
        events = iter(yaml.parse(plain.replace("\t", " ") if self.is_json else plain, yaml.SafeLoader))
        self._read(next(event for event in events if isinstance(event, yaml.NodeEvent)), events, (), None)

    def _read(self, event: Any, events: Iterator[Any], key: Key, name: Any) -> _Span:
        start, end = event.start_mark.index, event.end_mark.index
        entry, colon = (name.start_mark.index, name.end_mark.index) if name else (start, start)
        span = self.spans[key] = _Span(entry, colon, start, end)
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

    def is_alias(self, key: Key) -> bool:
        return any(span is self.spans[key] for span, _ in self.aliases)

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
            for index in range(max(first, start), min(last, end)):
                bare[index - start] = " "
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
            end = span.parts[-1].end if span.parts else span.end - 1
            return self.splice(end, end, f", {entry}" if span.parts else entry)
        if isinstance(part, int):
            first = self.text.rindex("-", 0, span.parts[0].start)
            entry = f"- {entry}"
        else:
            first = span.parts[0].entry
        indent = " " * (first - self.line_start(first))
        end = self.line_end(span.end)
        return self.splice(end, end, f"\n{indent}{entry}")

    def removed(self, key: Key) -> str:
        holder = self.spans[key[:-1]]
        span = self.spans[key]
        index = holder.parts.index(span)
        if len(holder.parts) == 1:
            return self.replaced(key[:-1], [] if isinstance(key[-1], int) else {})
        if span is not holder.parts[-1]:
            return self.splice(span.entry, holder.parts[index + 1].entry, "")
        if holder.block:
            return self.splice(self.line_start(span.entry), min(self.line_end(span.end) + 1, len(self.text)), "")
        return self.splice(holder.parts[index - 1].end, span.end, "")

    def overridden(self, key: Key, data: Any) -> str:
        """With what `data` holds at a key that comes from an alias or a merged mapping, spelt out in its place."""
        typed = next(key[:depth] for depth in range(len(key), -1, -1) if key[:depth] in self.spans)
        if self.is_alias(typed):
            return self.replaced(typed, held_at(data, typed))
        part = key[len(typed)]
        return self.added(typed, part, held_at(data, (*typed, part)))

    def without_aliases(self) -> str:
        text = self.text
        anchors = parse_document(text).anchors
        for span, anchor in reversed(self.aliases):
            value, _ = anchors[anchor]
            text = text[: span.start] + flow(value) + text[span.end :]
        return text


def _edited(source: _Source, data: Any, key: Key, value: Any) -> str:
    """The new text. `data` is changed to what that text must hold."""
    reached, old, rest = located(data, key)
    if rest:
        missing, *below = rest
        for part in reversed(below):
            value = [value] if isinstance(part, int) else {part: value}
        is_typed_here = reached in source.spans and not source.is_alias(reached)
        if isinstance(old, dict) and isinstance(missing, str):
            old[missing] = value
            return source.added(reached, missing, value) if is_typed_here else source.overridden(reached, data)
        if isinstance(old, list) and missing == len(old):
            old.append(value)
            return source.added(reached, missing, value) if is_typed_here else source.overridden(reached, data)
        if isinstance(missing, str):
            value = {missing: value}
        elif isinstance(old, dict):
            value = [old, value]
        else:
            value = [value]
    holder = held_at(data, reached[:-1])
    if value is None:
        del holder[reached[-1]]
        return source.removed(reached) if reached in source.spans else source.overridden(reached[:-1], data)
    holder[reached[-1]] = value
    return source.replaced(reached, value) if reached in source.spans else source.overridden(reached, data)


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
            expected = deepcopy(data)
            new = _edited(source, expected, key, value)
            if parse_document(new).data == expected:
                return new
    raise InputError(Problem("this value cannot be changed here", "change it in the file's text", key=key_text(key)))


def edit_all(text: str, values: Mapping[Key, Any]) -> str:
    """Where all the keys that share a value through an alias take the same new one, they go on sharing it."""
    one_by_one = text
    for key, value in values.items():
        one_by_one = edit(one_by_one, key, value)
    expected = parse_document(one_by_one).data
    with suppress(InputError, LookupError, ValueError, yaml.YAMLError):
        for key, value in values.items():
            source = _Source(text)
            data = parse_document(text).data
            if located(data, key).value != located(expected, key).value:
                text = _edited(source, data, key, value)
        if parse_document(text).data == expected:
            return text
    return one_by_one
