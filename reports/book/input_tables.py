"""The inputs as an engineer's tables: by name, in words, and with like supports side by side."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import get_args, get_origin

from pydantic import BaseModel

from pierwise.engine.bridge.bars import bar_name
from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.labels import key_label
from pierwise.engine.bridge.measures import BarMeasure, field_measure
from pierwise.engine.bridge.reinforcement import BarGroup, BarMat
from pierwise.engine.bridge.supports import BearingLine, Restraint
from pierwise.engine.codes.built_in import code_file
from pierwise.engine.codes.notation import key_name, key_symbol
from pierwise.engine.ledger.vocabulary import field_kind
from pierwise.engine.result.result import Input, Result
from pierwise.reports.book.choices import choice
from pierwise.reports.book.numbers import UnitSystem, quantity, unit_for
from pierwise.reports.book.phrases import brief, place
from pierwise.reports.book.words import Language, word
from pierwise.rules.documents import Key, key_of
from pierwise.rules.kinds import Choice
from pierwise.rules.validation import alternatives, is_model

# In the order of the report. The file's other groups stand on the cover, or with the checks.
_TOPICS = ("site", "deck", "abutments", "bents", "bearings", "sections", "materials", "splices", "modelling", "demands")
_OTHERS = ("materials", "splices", "modelling")
_MOST_COLUMNS = 5


@dataclass
class Cell:
    """`keys` are those of the file that it shows. `marks` says that it is assumed, typed or unread."""

    parts: dict[Key, str] = field(default_factory=dict)
    keys: list[str] = field(default_factory=list)
    marks: dict[str, None] = field(default_factory=dict)
    is_text: bool = False

    @property
    def look(self) -> tuple[str, ...]:
        return self.text, *self.marks

    @property
    def text(self) -> str:
        """Bars as they are called out, pairs in brackets, and lists with commas."""
        if ("size",) in self.parts:
            count, size, spacing = (self.parts.get((name,), "") for name in ("count", "size", "spacing"))
            bars = f"{count} {size}" if size.startswith("#") else f"{count}{size}"
            return f"{bars.strip()} @ {spacing}" if spacing else bars.strip()
        items: dict[Key, list[str]] = {}
        for rest, shown in self.parts.items():
            items.setdefault(rest[:1], []).append(shown)
        return ", ".join(members[0] if len(members) == 1 else f"({', '.join(members)})" for members in items.values())


@dataclass
class InputTable:
    title: str
    columns: list[str]
    rows: list[tuple[str, list[Cell]]]


@dataclass(frozen=True)
class _Place:
    """Where a key goes: its topic, the table of its group, its row and its column. `rest` is its place in a cell."""

    topic: str
    group: tuple[str, ...]
    row: str
    column: str
    rest: Key
    holder: type[BaseModel]
    name: str
    order: tuple[int, ...]


def _model_in(annotation: object) -> type[BaseModel] | None:
    for kind in alternatives(annotation):
        if is_model(kind):
            return kind  # type: ignore[no-any-return]
        if get_origin(kind) in (tuple, dict):
            members = get_args(kind)
            item_type = members[-1] if get_origin(kind) is dict else members[0]
            if model := _model_in(item_type):
                return model
    return None


class _Tabulator:
    def __init__(self, result: Result, lang: Language, units: UnitSystem) -> None:
        self.result = result
        self.lang = lang
        self.units = units
        records = (result.values | result.facts).items()
        read = {
            name: record
            for name, record in records
            if record.origin.kind in ("input", "default") and " × " not in str(record.value)
        }
        self.assumed = {name for name, record in read.items() if record.origin.kind == "default"}
        # A support's word for its restraint is read as `kind` or `stiffness`, and listed without it.
        holders = {name: name.rpartition(".")[0] for name in read}
        self.aliases = {name: holder for name, holder in holders.items() if holder in result.inputs}
        self.inputs = result.inputs | {
            name: Input(value=record.value, unit=record.unit)
            for name, record in read.items()
            if name not in result.inputs and name not in self.aliases and not self._repeats(name)
        }

    def _repeats(self, name: str) -> bool:
        """Whether it is left out, and takes the value of another key."""
        return bool(self.result.lookup(name).origin.inputs)

    def _name(self, key: Key) -> str:
        group, index = key[:2]
        name = self.result.inputs.get(f"{group}[{index}].name")
        return str(name.value) if name else f"{int(index) + 1}"

    def _key(self, text: str) -> Key:
        """The name of a section can hold dots and brackets."""
        shapes = (key for key in self.inputs if key.startswith("sections.") and key.endswith(".shape"))
        names = (key.removeprefix("sections.").removesuffix(".shape") for key in shapes)
        section = max((name for name in names if text.startswith(f"sections.{name}.")), key=len, default=None)
        if section is None:
            return key_of(text)
        return ("sections", section, *key_of(text.removeprefix(f"sections.{section}.")))

    def _owner(self, key: Key) -> tuple[str, str, type[BaseModel] | None, Key]:
        """The topic, the column, and the model that the rest of the key is in."""
        topic = str(key[0])
        model = _model_in(Bridge.model_fields[topic].annotation) if topic in Bridge.model_fields else None
        if topic == "bents" and key[2:3] == ("bearings",):
            _, bent, _, line = key[:4]
            column = self._name(key)
            if any(name.startswith(f"bents[{bent}].bearings[1]") for name in self.inputs):
                column += " back" if line == 0 else " ahead"
            return "bearings", place(column, None, self.lang), BearingLine, key[4:]
        if topic in ("abutments", "bents", "hinges"):
            on_line = topic == "hinges" or (topic == "abutments" and key[2] in BearingLine.model_fields)
            return "bearings" if on_line else topic, place(self._name(key), None, self.lang), model, key[2:]
        if topic == "sections":
            _, section, *_ = key
            return topic, str(section), model, key[2:]
        return topic, "", model, key[1:]

    def place(self, text: str) -> _Place | None:
        topic, column, model, rest = self._owner(self._key(text))
        group: list[str] = []
        order: list[int] = []
        path = ["bent" if topic == "bents" else topic]
        while model and rest and rest[0] in model.model_fields and topic in _TOPICS and rest != ("name",):
            holder = model
            name, rest = str(rest[0]), rest[1:]
            order.append(list(holder.model_fields).index(name))
            path.append(name)
            label = brief(key_name(".".join(path)) or key_label(holder, name), self.lang)
            model = _model_in(holder.model_fields[name].annotation)
            is_list = bool(rest) and isinstance(rest[0], int)
            if (
                model in (None, BarGroup, BarMat, Restraint)
                or not rest
                or (is_list and (len(rest) < 2 or name == "positions" or isinstance(rest[1], int)))
            ):
                return _Place(topic, tuple(group), label, column, rest, holder, name, tuple(order))
            group.append(code_file(name).short if name in CODES else label)
            if model and rest[0] not in model.model_fields:
                group[-1] += f" {rest[0] + 1 if isinstance(rest[0], int) else rest[0]}"
                rest = rest[1:]
        return None

    def shown(self, text: str, at: _Place) -> str:
        given = self.inputs[text]
        value, unit = given.value, given.unit
        if isinstance(value, bool):
            return word("true" if value else "false", self.lang)
        if isinstance(value, str):
            is_choice = (
                isinstance(field_kind(at.holder, at.name), Choice)
                or _model_in(at.holder.model_fields[at.name].annotation) is Restraint
            )
            return choice(value, at.name, self.lang) if is_choice else value
        if at.rest == ("size",) or isinstance(field_measure(at.holder, at.name), BarMeasure):
            return bar_name(value)
        return quantity(value, unit_for(key_symbol(at.name, unit), unit), self.units)

    def cells(self) -> dict[tuple[str, tuple[str, ...]], dict[str, dict[str, Cell]]]:
        """By topic and group, then by column and by row."""
        tables: dict[tuple[str, tuple[str, ...]], dict[str, dict[str, Cell]]] = {}
        marked = {"assumed": self.assumed, "typed": self.result.typed, "not_read": self.result.unread}
        places = {text: at for text in self.inputs if (at := self.place(text))}
        for text in sorted(places, key=lambda text: (bool(places[text].group), places[text].order)):
            at = places[text]
            columns = tables.setdefault((at.topic, at.group), {})
            cell = columns.setdefault(at.column, {}).setdefault(at.row, Cell())
            cell.parts[at.rest] = self.shown(text, at)
            cell.is_text = not isinstance(self.inputs[text].value, float)
            cell.keys += [text, *(name for name, short in self.aliases.items() if short == text)]
            cell.marks |= {mark: None for mark, keys in marked.items() if text in keys}
        return tables


def _as_one(cells: list[Cell]) -> list[Cell]:
    """One cell, if they all show the same."""
    if len({cell.look for cell in cells}) > 1:
        return cells
    return [replace(cells[0], keys=[key for cell in cells for key in cell.keys])]


def _side_by_side(title: str, columns: dict[str, dict[str, Cell]], count: int, lang: Language) -> Iterator[InputTable]:
    """Columns that are alike are one. `count` is the number of supports, lines or sections under this topic."""
    alike: dict[object, list[str]] = {}
    for name, cells in columns.items():
        alike.setdefault(tuple((row, cell.look) for row, cell in cells.items()), []).append(name)
    merged = list(alike.values())
    for start in range(0, len(merged), _MOST_COLUMNS):
        batch = merged[start : start + _MOST_COLUMNS]
        rows = []
        for row in dict.fromkeys(row for names in batch for row in columns[names[0]]):
            across = [_as_one([columns[name].get(row, Cell()) for name in names])[0] for names in batch]
            rows.append((row, _as_one(across)))
        heads = [word("all", lang) if len(names) == count > 3 else word("comma", lang).join(names) for names in batch]
        yield InputTable(title, heads, rows)


def input_tables(result: Result, lang: Language, units: UnitSystem) -> dict[str, list[InputTable]]:
    """By topic."""
    by_topic: dict[str, list[InputTable]] = {topic: [] for topic in (*_TOPICS, "others")}
    cells = _Tabulator(result, lang, units).cells()
    columns_of_topic: dict[str, set[str]] = {}
    for (topic, _), columns in cells.items():
        columns_of_topic.setdefault(topic, set()).update(columns)
    for (topic, group), columns in cells.items():
        count = len(columns_of_topic[topic])
        titles = (word(f"topic {topic}", lang),) if topic in _OTHERS and not group else group
        by_topic["others" if topic in _OTHERS else topic] += _side_by_side(" · ".join(titles), columns, count, lang)
    return {topic: tables for topic, tables in by_topic.items() if tables}


def keys_by_line(result: Result) -> dict[int, list[str]]:
    """What was read from each line of the bridge file, as in "deck: width, depth"."""
    lines: dict[int, dict[str, dict[str, None]]] = {}
    for name, record in (result.values | result.facts).items():
        line = record.origin.line
        is_of_bridge_file = record.origin.file == next(iter(result.files), record.origin.file)
        if line and is_of_bridge_file:
            group, _, key = re.sub(r"(\[\d+\])+$|(?<=al|se)\.(kind|stiffness)$", "", name).rpartition(".")
            lines.setdefault(line, {}).setdefault(group, {})[key] = None
    listed: dict[int, list[str]] = {}
    for line, groups in sorted(lines.items()):
        alike: dict[str, list[str]] = {}
        for group, keys in sorted(groups.items()):
            alike.setdefault(", ".join(sorted(keys)), []).append(group)
        listed[line] = [f"{', '.join(sharing)}: {keys}".lstrip(": ") for keys, sharing in alike.items()]
    return listed
