"""The tables within a JSON document, such as a hazard service returns. Each is a sheet, named by its path."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any, NamedTuple

from pierwise.engine.readers.tables.sheets import Row, Sheet
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import plain_digits

_MAX_DEPTH = 20
_UNITS = re.compile(r'"([^"]{0,40}units?)"\s*:\s*"([^"]{0,80})"', re.IGNORECASE)

# The USGS's services give a curve as `xs` and `ys`, and say in `xLabel` and `yLabel` what those are.
_AXIS = re.compile(r"([xy])(?:s|_?values)?", re.IGNORECASE)
# What tells one of several curves from the others.
_CAPTIONS = ("siteclass", "label", "name", "id")

Rows = list[Sequence[Any]]


@dataclass(frozen=True)
class JsonSheet(Sheet):
    caption: str = ""
    # The names of its lists, where labels stand for them as headings.
    labelled: tuple[str, ...] = ()


class _Table(NamedTuple):
    path: str
    rows: Rows
    caption: str = ""
    labelled: tuple[str, ...] = ()


def is_json(text: str) -> bool:
    return re.match(r"\s*(\{|\[\s*[\[{])", text) is not None


def _is_nested(value: Any) -> bool:
    return isinstance(value, list | dict)


def _is_flat_list(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and not _is_nested(value[0])


def _as_rows(items: list[Any]) -> Rows | None:
    """Of a list of lists. A lone value among them is a damaged row."""
    lists = [row for row in items if isinstance(row, list)]
    if 2 * len(lists) <= len(items) or any(isinstance(row, dict) for row in items):
        return None
    return [row if isinstance(row, list) else [row] for row in items]


def _as_columns(items: list[Any]) -> dict[str, list[Any]] | None:
    """Of a list of like objects."""
    if len(items) < 2 or not all(isinstance(row, dict) for row in items) or any(map(_is_nested, items[0].values())):
        return None
    return {name: [row.get(name) for row in items] for name in items[0]}


def _words_in(members: dict[Any, Any]) -> dict[str, str]:
    """The texts of an object and of its metadata, by their names in lower case. `units: {x: s}` gives `xunits`."""
    metadata = members.get("metadata")
    merged = (metadata if isinstance(metadata, dict) else {}) | members
    if isinstance(units := merged.get("units"), dict):
        merged |= {f"{name[:1]}units": member for name, member in units.items() if _AXIS.fullmatch(name)}
    return {str(name).lower().replace("_", ""): member for name, member in merged.items() if isinstance(member, str)}


def _heading(name: str, words: dict[str, str]) -> str:
    if not (axis := _AXIS.fullmatch(name)):
        return name
    letter = axis[1].lower()
    label = words.get(f"{letter}label") or letter
    unit = words.get(f"{letter}units") or words.get(f"{letter}unit")
    return f"{label} ({unit})" if unit and f"({unit})" not in label else label


def _headed(columns: dict[str, list[Any]], path: str, words: dict[str, str]) -> _Table:
    """The list of x comes first, wherever the document has it. A label of y that heads no list is a title."""
    names = sorted(columns, key=lambda name: not (_AXIS.fullmatch(name) and name[0] in "xX"))
    headings = [_heading(name, words) for name in names]
    titles = [[words["ylabel"]]] if "ylabel" in words and not any(map(_AXIS.fullmatch, names)) else []
    caption = next((words[name] for name in _CAPTIONS if name in words), "")
    rows: Rows = [*titles, headings, *zip_longest(*(columns[name] for name in names))]
    return _Table(path, rows, caption, tuple(names) if titles or headings != names else ())


def _tables_in(value: Any, path: str, words: dict[str, str], depth: int = 0) -> Iterator[_Table]:
    """`words` are those of the objects around it. The nearest counts."""
    if depth > _MAX_DEPTH or not _is_nested(value):
        return
    if isinstance(value, list) and (rows := _as_rows(value)):
        yield _Table(path, rows)
        return
    if isinstance(value, list) and (columns := _as_columns(value)):
        yield _headed(columns, path, words)
        return
    members = dict(value if isinstance(value, dict) else enumerate(value))
    words = words | _words_in(members)
    columns = {str(name): member for name, member in members.items() if _is_flat_list(member)}
    if len(columns) > 1:
        yield _headed(columns, path, words)
    for name, member in members.items():
        yield from _tables_in(member, f"{path}.{name}".lstrip("."), words, depth + 1)


def json_sheets(text: str, file: str) -> list[Sheet]:
    """What the document says of units stands above each table, as a preamble would."""
    try:
        tables = list(_tables_in(json.loads(text), "", {}))
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError(Problem("this is not valid JSON", "fetch the file again", file, line)) from None
    if not tables:
        raise InputError(Problem("the JSON holds no list of periods and accelerations", "give such a list", file))
    preamble: Rows = [[f"{name}: {unit}"] for name, unit in _UNITS.findall(text)]

    def as_row(cells: Sequence[Any]) -> Row:
        return Row(0, tuple("" if cell is None else plain_digits(str(cell)) for cell in cells))

    def as_sheet(table: _Table) -> Sheet:
        rows = tuple(as_row(row) for row in preamble + table.rows if row)
        return JsonSheet(file, table.path, rows, caption=table.caption, labelled=table.labelled)

    return list(map(as_sheet, tables))
