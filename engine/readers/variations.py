"""A table of values to vary in a template: a column for each key, and a row for each bridge."""

import re
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.bridge_files import put
from pierwise.engine.readers.tables import MAX_BYTES, Row, Sheet, is_number, parse_sheets
from pierwise.engine.readers.text import read_bytes
from pierwise.engine.readers.yaml_files import parse_document
from pierwise.rules.documents import Document, Key, key_of
from pierwise.rules.problems import suggest
from pierwise.rules.validation import fold

_HEADING = re.compile(r"(.*?)(?: +\[([^\[\]]*)\]| *\(([^()]*)\))?", re.DOTALL)


@dataclass(frozen=True)
class Variation:
    row: int
    values: tuple[tuple[Key, str], ...]


def _heading(cell: str) -> tuple[Key, str]:
    found = _HEADING.fullmatch(cell[:300])
    return (key_of(found[1]), found[2] or found[3] or "") if found else ((), "")


def _is_key(cell: str) -> bool:
    key = _heading(cell)[0]
    return bool(key) and fold(key[0]) in Bridge.model_fields


def _columns(sheet: Sheet, head: Row) -> list[tuple[Key, str] | None]:
    """A column with no heading must be empty, and one headed with # is for notes."""
    seen = set()
    for cell in (cell for cell in head.cells if cell and not cell.startswith("#")):
        if not _is_key(cell):
            remedy = f"{suggest(cell.partition('.')[0], Bridge.model_fields)}; begin a column of notes with #"
            raise sheet.refuse(head, f"'{cell}' is not a key of the bridge file", remedy)
        if (key := tuple(map(fold, _heading(cell)[0]))) in seen:
            raise sheet.refuse(head, f"there are two columns for {cell}", "keep one of the two")
        seen.add(key)
    return [_heading(cell) if _is_key(cell) and not cell.startswith("#") else None for cell in head.cells]


def read_variations(path: Path) -> list[Variation]:
    """Of the first sheet that has a row of keys. Title rows above that row are passed over."""
    sheets = parse_sheets(read_bytes(path, MAX_BYTES), str(path))
    heads = ((sheet, n) for sheet in sheets for n, row in enumerate(sheet.rows) if any(map(_is_key, row.cells)))
    sheet, n = next(heads, (sheets[0], len(sheets[0].rows)))
    if not sheet.rows[n + 1 :]:
        remedy = "head each column with a key, such as bents[0].height, and give a row for each bridge"
        raise sheet.refuse(None, "the table has no bridges under a row of keys", remedy)
    head, found = sheet.rows[n], []
    columns = _columns(sheet, head)
    for row in sheet.rows[n + 1 :]:
        if len(row.cells) > len(head.cells) or any(c and not h for c, h in zip(row.cells, head.cells, strict=False)):
            raise sheet.refuse(row, "this row has a value under no heading", "add the heading, or quote the commas")
        pairs = ((column, cell) for column, cell in zip(columns, row.cells, strict=False) if column and cell)
        values = ((key, f"{cell} {unit}" if unit and is_number(cell) else cell) for (key, unit), cell in pairs)
        found.append(Variation(row.number, tuple(values)))
    return found


def varied(template: Document, variation: Variation) -> Document:
    """The template's lines and hash no longer describe it."""
    data = deepcopy(template.data)
    for key, cell in variation.values:
        put(data, key, parse_document(cell).data if cell.startswith(("[", "{")) else cell)
    return replace(template, data=data, lines={}, sha256="")
