"""The page's forms, made from the schema of the bridge file, and what is typed into them."""

import json
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from pierwise.api import schema
from pierwise.engine.bridge.labels import key_context
from pierwise.engine.language import tr_in
from pierwise.engine.readers.yaml_editor import edit, flow, located
from pierwise.engine.readers.yaml_files import parse_document
from pierwise.reports.words import Language
from pierwise.rules.documents import Key, key_text
from pierwise.rules.problems import InputError
from pierwise.rules.validation import UNFILLED

Schema = dict[str, Any]
# The schema's other groups follow these.
_FIRST = ("site", "deck", "abutments", "bents", "sections", "materials")


@cache
def _schema() -> Schema:
    """With the keys that a support must have, whether of its own or from `typical`."""
    found = schema()
    return found | {"properties": found["properties"] | found["else"]["properties"]}


@dataclass(frozen=True)
class Place:
    """A key of the file. `name` heads its column, and `text` is its value as typed."""

    key: Key
    name: str = ""
    text: str = ""

    @property
    def id(self) -> str:
        return key_text(self.key)

    @property
    def path(self) -> str:
        return json.dumps(self.key)


@dataclass(frozen=True)
class Row:
    """One key, for each column. `closed` says that only its `choices` will do."""

    name: str
    help: str
    required: bool
    units: str
    default: str
    choices: list[str]
    closed: bool
    cells: list[Place]


@dataclass
class Sheet:
    """A group of keys, with a column for each thing that has them. Columns can be added to the lists at `holders`."""

    name: str
    help: str
    columns: list[Place]
    holders: list[Place] = field(default_factory=list)
    named: bool = False
    given: bool = False
    rows: list[Row] = field(default_factory=list)
    sheets: list["Sheet"] = field(default_factory=list)


def _options(node: Schema) -> Iterator[Schema]:
    if "$ref" in node:
        yield _schema()["$defs"][node["$ref"].rpartition("/")[2]]
    elif "anyOf" in node:
        yield from (option for member in node["anyOf"] for option in _options(member))
    elif node.get("type") != "null":
        yield node


def _group(node: Schema) -> tuple[str, Schema] | None:
    """Whether a key holds one group of keys, a list of them, or several by name. Any other key is one field."""
    options = list(_options(node))
    if any(option.get("type") not in ("object", "array") for option in options):
        return None
    for kind in ("items", "additionalProperties"):
        inner = next(_options(options[0].get(kind) or {}))
        if inner.get("type") == "object":
            return kind, inner
    return ("one", options[0]) if "properties" in options[0] else None


def _value(data: Any, key: Key) -> Any:
    _, value, rest = located(data, key)
    return None if rest else value


def _text(value: Any) -> str:
    if isinstance(value, list) and not (len(value) == 1 and isinstance(value[0], list)):
        return flow(value)[1:-1]
    return "" if value is None else value if isinstance(value, str) else flow(value)


def _columns(data: Any, holder: Place, kind: str) -> Iterator[Place]:
    value = _value(data, holder.key)
    if kind == "additionalProperties":
        yield from (Place((*holder.key, name), name) for name in (value if isinstance(value, dict) else ()))
        return
    for n in range(len(value) if isinstance(value, list) else isinstance(value, dict)):
        yield Place((*holder.key, n), _text(_value(data, (*holder.key, n, "name"))) or f"{holder.name} {n + 1}".strip())


def _row(data: Any, name: str, about: str, required: bool, node: Schema, places: Sequence[Place]) -> Row:
    options = list(_options(node))
    every = [*options, *(inner for option in options for inner in _options(option.get("items", {})))]
    listed = (
        option.get("enum") or option.get("examples") or [True, False] * (option.get("type") == "boolean")
        for option in every
    )
    choices = list(dict.fromkeys(_text(choice) for own in listed for choice in own))
    units = next((option["x-units"] for option in every if "x-units" in option), "")
    closed = all("enum" in option or option.get("type") == "boolean" for option in options)
    cells = [Place(place.key, place.name, _text(_value(data, place.key))) for place in places]
    return Row(name, about, required, units, _text(node.get("default")), choices, closed, cells)


def _filled(sheet: Sheet, group: Schema, data: Any, lang: Language) -> Sheet:
    sheet.given = any(_value(data, column.key) for column in sheet.columns)
    for name, node in group["properties"].items() if sheet.columns else ():
        about = tr_in(key_context(name), node.get("description", ""))(lang)
        places = [Place((*column.key, name), column.name) for column in sheet.columns]
        if (found := _group(node)) is None:
            sheet.rows.append(_row(data, name, about, name in group.get("required", ()), node, places))
            continue
        kind, inner = found
        columns = places if kind == "one" else [column for place in places for column in _columns(data, place, kind)]
        own = Sheet(name, about, columns, [] if kind == "one" else places, kind == "additionalProperties")
        sheet.sheets.append(_filled(own, inner, data, lang))
    return sheet


def tabs(data: Any, lang: Language) -> list[Sheet]:
    """The file's own keys, then a tab for each of its groups."""
    top = _filled(Sheet("bridge", "", [Place(())]), _schema(), data, lang)
    groups, top.sheets = top.sheets, []
    return [top, *sorted(groups, key=lambda sheet: _FIRST.index(sheet.name) if sheet.name in _FIRST else len(_FIRST))]


def _node(key: Key) -> Schema:
    node: Schema = _schema()
    parts = iter(key)
    for part in parts:
        node = node.get("properties", {}).get(part, {})
        if found := _group(node):
            node = found[1] if found[0] == "one" or next(parts, None) is not None else {}
    return node


def _read(node: Schema, typed: str) -> Any:
    options = list(_options(node))
    kinds = {kind for o in options for kind in (o["type"] if isinstance(o.get("type"), list) else [o.get("type")])}
    if "boolean" in kinds:
        return {"true": True, "false": False}.get(typed, typed)
    if not kinds & {"array", "object"} or typed == UNFILLED:
        return typed
    typed = typed.replace("،", ",")
    with suppress(InputError):
        if typed.startswith(("[", "{")):
            return parse_document(typed).data
    if "," in typed or ": " in typed or kinds <= {"array", "object"}:
        return parse_document(f"[{typed}]" if "array" in kinds and ": " not in typed else f"{{{typed}}}").data
    return typed


def typed_into(text: str, key: Key, typed: str) -> str:
    """An empty field removes its key, and any group that is empty without it."""
    if typed := typed.strip():
        return edit(text, key, _read(_node(key), typed))
    data = parse_document(text).data
    while len(key) > 1 and isinstance(key[-2], str) and key[-2] in _node(key[:-2]).get("properties", {}):
        holder = _value(data, key[:-1])
        if not isinstance(holder, dict) or len(holder) > 1 or located(holder, key[-1:])[2]:
            break
        key = key[:-1]
    return edit(text, key, None)


def column_added(text: str, key: Key, name: str) -> str:
    """A copy of the last one. In a list, it waits for a name of its own."""
    value = _value(parse_document(text).data, key)
    if name:
        known = value if isinstance(value, dict) else {}
        return text if name in known else edit(text, (*key, name), next(reversed(known.values()), {}))
    items = value if isinstance(value, list) else [value] * isinstance(value, dict)
    last = items[-1] if items and isinstance(items[-1], dict) else {}
    # Nobody has signed a new exception or answer, so those start empty.
    copy = {} if located(last, ("approver",))[0] else {own: item for own, item in last.items() if own.lower() != "name"}
    return edit(text, (*key, len(items)), copy)
