"""The page's forms, made from the schema of the bridge file: a few steps, each with its groups of keys."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from pierwise.engine.bridge.labels import key_context
from pierwise.engine.language import tr_in
from pierwise.engine.readers.bridges.spans import with_spans_listed
from pierwise.engine.readers.bridges.typical import spelt_out
from pierwise.engine.readers.yaml.editor import flow
from pierwise.page.schema import Schema, file_schema, group_of, items_of, options_of, value_at
from pierwise.page.unconfirmed import is_unconfirmed, is_within, parts_of
from pierwise.reports.book.words import Language
from pierwise.rules.documents import Document, Key, key_of, key_text

# The keys of each step. The last takes all the rest.
STEPS = {
    "site": ("name", "codes", "site", "materials"),
    "deck": ("deck", "hinges"),
    "bearings": ("typical.bearings",),
    "abutments": ("typical.abutment", "abutments"),
    "bents": ("typical.bent", "bents"),
    "sections": ("sections", "splices"),
    "decisions": ("readings", "answers", "exceptions"),
    "others": (),
}
_KEPT_BY_THE_PAGE = ("format", "unconfirmed")


@dataclass(frozen=True)
class Place:
    """A key of the file. `name` heads its column, and `text` is its value as typed."""

    key: Key
    name: str = ""
    text: str = ""
    unconfirmed: bool = False
    # What it takes from the typical support, and from which key.
    inherited: str = ""
    source: str = ""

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

    @property
    def in_use(self) -> bool:
        is_of_cover = self.cells[0].key[0] == "project"
        return is_of_cover or any(cell.text or (self.required and not cell.inherited) for cell in self.cells)


@dataclass
class Sheet:
    """A group of keys, with a column for each thing that has them. Columns can be added to the lists at `holders`."""

    name: str
    help: str
    columns: list[Place]
    holders: list[Place] = field(default_factory=list)
    named: bool = False
    given: bool = False
    # The columns that have this group, and can do without it.
    removable: list[Place] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    sheets: list["Sheet"] = field(default_factory=list)

    @property
    def id(self) -> str:
        return (self.holders + self.columns)[0].id


@dataclass(frozen=True)
class Step:
    name: str
    sheet: Sheet
    unconfirmed: bool


def _text(value: Any) -> str:
    if isinstance(value, list) and not (len(value) == 1 and isinstance(value[0], list)):
        return flow(value)[1:-1]
    if value is None:
        return ""
    return value if isinstance(value, str) else flow(value)


def _choices_of(option: Schema) -> list[Any]:
    truths = [True, False] if option.get("type") == "boolean" else []
    return option.get("enum") or option.get("examples") or truths


def is_of_bent_bearings(key: Key) -> bool:
    """Whether it is bents[n].bearings, or a key within that."""
    return key[:1] == ("bents",) and key[2:3] == ("bearings",)


def lines_share_keys(data: Any, key: Key) -> bool:
    """Whether these are a bent's `bearings`, given as one group of keys for as many lines as the deck needs."""
    is_counted = value_at(data, ("deck", "continuity")) or key[0] == "typical"
    return bool(key[-1] == "bearings" and is_counted and not isinstance(value_at(data, key), list))


class _Forms:
    def __init__(self, document: Document, lang: Language) -> None:
        self.data = document.data
        self.lang = lang
        self.parts = parts_of(document.data)
        self.whole = spelt_out(with_spans_listed(document))

    def _columns(self, holder: Place, kind: str) -> Iterator[Place]:
        value = value_at(self.data, holder.key)
        if kind == "additionalProperties":
            yield from (Place((*holder.key, name), name) for name in (value if isinstance(value, dict) else ()))
            return
        for index in range(len(items_of(value))):
            name = _text(value_at(self.data, (*holder.key, index, "name")))
            yield Place((*holder.key, index), name or f"{holder.name} {index + 1}".strip())

    def _cell(self, place: Place) -> Place:
        if text := _text(value_at(self.data, place.key)):
            return replace(place, text=text, unconfirmed=is_unconfirmed(self.parts, place.key))
        key = place.key
        if is_of_bent_bearings(key) and not isinstance(key[3], int):
            key = (*key[:3], 0, *key[3:])
        inherited = _text(value_at(self.whole.data, key))
        return replace(place, inherited=inherited, source=key_text(self.whole.typed_at(key)) if inherited else "")

    def _row(self, name: str, about: str, required: bool, node: Schema, places: Sequence[Place]) -> Row:
        options = list(options_of(node))
        item_options = [inner for option in options for inner in options_of(option.get("items", {}))]
        all_options = options + item_options
        choices = list(dict.fromkeys(_text(choice) for option in all_options for choice in _choices_of(option)))
        units = next((option["x-units"] for option in all_options if "x-units" in option), "")
        closed = all("enum" in option or option.get("type") == "boolean" for option in options)
        cells = [self._cell(place) for place in places]
        return Row(name, about, required, units, _text(node.get("default")), choices, closed, cells)

    def filled(self, sheet: Sheet, group: Schema) -> Sheet:
        has_values = any(value_at(self.data, column.key) is not None for column in sheet.columns)
        sheet.given = sheet.name == "project" or has_values
        if not sheet.columns:
            return sheet
        for name, node in group["properties"].items():
            about = tr_in(key_context(name), node.get("description", ""))(self.lang)
            places = [Place((*column.key, name), column.name) for column in sheet.columns]
            if (subgroup := group_of(node)) is None:
                sheet.rows.append(self._row(name, about, name in group.get("required", ()), node, places))
                continue
            kind, inner = subgroup
            if kind == "one" or all(lines_share_keys(self.data, place.key) for place in places):
                subsheet = Sheet(name, about, places)
                if name not in group.get("required", ()) and len(places[0].key) > 1:
                    subsheet.removable = [place for place in places if value_at(self.data, place.key) is not None]
            else:
                columns = [column for place in places for column in self._columns(place, kind)]
                subsheet = Sheet(name, about, columns, places, kind == "additionalProperties")
            sheet.sheets.append(self.filled(subsheet, inner))
        return sheet


def keys_of_step(name: str) -> list[Key]:
    if STEPS[name]:
        return [key_of(key) for key in STEPS[name]]
    taken = {key.partition(".")[0] for keys in STEPS.values() for key in keys}
    return [(key,) for key in file_schema()["properties"] if key not in (*taken, *_KEPT_BY_THE_PAGE)]


def steps_with(parts: Sequence[Key]) -> list[str]:
    """Those that hold any of these parts."""

    def overlap(first: Key, second: Key) -> bool:
        return is_within(first, second) or is_within(second, first)

    return [name for name in STEPS if any(overlap(part, key) for key in keys_of_step(name) for part in parts)]


def steps(document: Document, lang: Language) -> list[Step]:
    forms = _Forms(document, lang)
    top = forms.filled(Sheet("bridge", "", [Place(())]), file_schema())
    sheets: dict[str, Sheet] = {}
    for sheet in top.sheets:
        parts = sheet.sheets if sheet.name == "typical" else [sheet]
        sheets |= {part.id: part for part in parts}
    waiting = steps_with(forms.parts)

    def step(name: str) -> Step:
        keys = [key_text(key) for key in keys_of_step(name)]
        rows = [row for row in top.rows if row.name in keys]
        groups = [sheets[key] for key in keys if key in sheets]
        return Step(name, replace(top, rows=rows, sheets=groups), name in waiting)

    return [step(name) for name in STEPS]
