"""The tables within a JSON document, such as a hazard service returns. Each is a sheet, named by its path."""

import json
import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import Any

from pierwise.engine.readers.tables import Row, Sheet
from pierwise.rules.problems import InputError, Problem

_MAX_DEPTH = 20
_UNITS = re.compile(r'"([^"]{0,40}units?)"\s*:\s*"([^"]{0,80})"', re.IGNORECASE)

Rows = list[Sequence[Any]]


def is_json(text: str) -> bool:
    return re.match(r"\s*(\{|\[\s*[\[{])", text) is not None


def _is_nested(value: Any) -> bool:
    return isinstance(value, list | dict)


def _as_rows(items: list[Any]) -> Rows | None:
    """Of a list of lists, or of a list of like objects."""
    if items and all(isinstance(row, list) for row in items):
        return items
    if len(items) > 1 and all(isinstance(row, dict) for row in items) and not any(map(_is_nested, items[0].values())):
        names = list(items[0])
        return [names, *([row.get(name) for name in names] for row in items)]
    return None


def _tables_in(value: Any, path: str, depth: int = 0) -> Iterator[tuple[str, Rows]]:
    if depth > _MAX_DEPTH or not _is_nested(value):
        return
    if isinstance(value, list) and (rows := _as_rows(value)):
        yield path, rows
        return
    members = dict(value if isinstance(value, dict) else enumerate(value))
    columns = {name: own for name, own in members.items() if isinstance(own, list) and own and not _is_nested(own[0])}
    if len(columns) > 1:
        yield path, [list(columns), *zip_longest(*columns.values())]
    for name, own in members.items():
        yield from _tables_in(own, f"{path}.{name}".lstrip("."), depth + 1)


def json_sheets(text: str, file: str) -> list[Sheet]:
    """What the document says of units stands above each table, as a preamble would."""
    try:
        tables = list(_tables_in(json.loads(text), ""))
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise InputError(Problem("this is not valid JSON", "fetch the file again", file, line)) from None
    if not tables:
        raise InputError(Problem("the JSON holds no list of periods and accelerations", "give such a list", file))
    preamble: Rows = [[f"{name}: {unit}"] for name, unit in _UNITS.findall(text)]

    def as_row(cells: Sequence[Any]) -> Row:
        return Row(0, tuple("" if cell is None else str(cell) for cell in cells))

    return [Sheet(file, path, tuple(as_row(row) for row in preamble + rows if row)) for path, rows in tables]
