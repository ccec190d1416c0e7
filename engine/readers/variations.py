"""A table of values to vary in a template: a column for each key, and a row for each bridge."""

import re
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.bridge_files import put
from pierwise.engine.readers.numerals import fault_of, is_error, looks_numeric
from pierwise.engine.readers.tables import MAX_BYTES, Row, Sheet, is_workbook, parse_sheets
from pierwise.engine.readers.text import encoding_of, read_bytes
from pierwise.engine.readers.yaml_editor import flow
from pierwise.engine.readers.yaml_files import parse_document
from pierwise.rules.documents import Document, Key, key_of, key_text
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.units import UnitError, unit
from pierwise.rules.validation import fold

_HEADING = re.compile(r"(.*?)(?: +\[([^\[\]]*)\]| *\(([^()]*)\))?", re.DOTALL)
# Rows under the bridges that are none.
_SUMMARY = re.compile(r"(grand |sub-?)?totals?|sum|average|mean|count|جمع( کل)?|مجموع|میانگین", re.IGNORECASE)
_REMARK = re.compile(r"(notes?|sources?|prepared|توضیح\w*)\b|\*|# ", re.IGNORECASE)


@dataclass(frozen=True)
class Variation:
    row: int
    values: tuple[tuple[Key, str], ...]
    # The table's name, and its encoding.
    source: tuple[str, str] = ("", "utf-8")


def _heading(cell: str) -> tuple[Key, str]:
    found = _HEADING.fullmatch(cell[:300])
    return (key_of(found[1]), found[2] or found[3] or "") if found else ((), "")


def _is_key(cell: str) -> bool:
    key = _heading(cell)[0]
    return bool(key) and fold(key[0]) in ("typical", *Bridge.model_fields)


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


def _is_a_bridge(row: Row) -> bool:
    first, *others = filter(None, row.cells)
    return not (_SUMMARY.fullmatch(first.rstrip(": ")) or (_REMARK.match(first) and (row.spaced or not others)))


def _are_units(row: Row) -> bool:
    words = [cell.strip("()[]") for cell in row.cells if cell.strip("-")]
    with suppress(UnitError):
        return len(words) > 1 and all(word[:1].isalpha() and unit(word) for word in words)
    return False


def _with_unit(cell: str, unit: str) -> str:
    """A heading's unit serves each bare number under it, also in a list."""
    items = [item.strip() for item in re.split(r";|, |(?<=[^0-9]),", cell.removeprefix("[").removesuffix("]"))]
    if cell.startswith("[") and len(items) == 1 and "." in cell:
        items = cell[1:-1].split(",")
    if not unit or not any(looks_numeric(item) or re.fullmatch(r"[0-9]+ ?[x×] ?[0-9.]+", item) for item in items):
        return cell
    measured = [f"{item} {unit}" if re.fullmatch(r"[-+0-9.,eEx× ]+", item) else item for item in items]
    return flow(measured) if cell.startswith("[") or measured[1:] else measured[0]


def _value(key: Key, cell: str) -> object:
    if is_error(cell) and cell.startswith("#"):
        raise InputError(Problem(*fault_of(cell), key=key_text(key)))
    is_text = fold(key[-1]) in ("name", "reason", "approver") or fold(key[0]) == "project"
    return parse_document(cell).data if cell.startswith(("[", "{")) and not is_text else cell


def read_variations(path: Path) -> list[Variation]:
    """Of the sheet that has a row of keys. Title rows above that row are passed over."""
    sheets = parse_sheets(data := read_bytes(path, MAX_BYTES), str(path))
    source = path.name, "utf-8" if is_workbook(data) else encoding_of(data)
    heads = [(sheet, n) for sheet in sheets for n, row in enumerate(sheet.rows) if any(map(_is_key, row.cells))]
    sheet, n = heads[0] if heads else (sheets[0], len(sheets[0].rows))
    for other, at in heads:
        if other is not sheet and sum(map(_is_key, other.rows[at].cells)) > 1:
            cause = f"this sheet has bridges too, beside those of '{sheet.name}'"
            raise other.refuse(other.rows[at], cause, "put them all on one sheet, or each sheet in a file of its own")
    if not sheet.rows[n + 1 :]:
        remedy = "head each column with a key, such as bents[0].height, and give a row for each bridge"
        raise sheet.refuse(None, "the table has no bridges under a row of keys", remedy)
    head = sheet.rows[n]
    found: list[Variation] = []
    columns = _columns(sheet, head)
    for typed in (row for row in sheet.rows[n + 1 :] if _is_a_bridge(row)):
        if (row := typed.under(head)) is None:
            cells, names = len(typed.cells), len(head.cells)
            cause = f"this row has {cells} cells for {names} headings, so its values cannot be placed"
            raise sheet.refuse(typed, cause, "export the table as xlsx, or as csv with its empty cells")
        if len(row.cells) > len(head.cells) or any(c and not h for c, h in zip(row.cells, head.cells, strict=False)):
            raise sheet.refuse(row, "this row has a value under no heading", "add the heading, or quote the commas")
        if not found and _are_units(row):
            raise sheet.refuse(row, "this is a row of units", "put each unit in its heading, as in 'deck.width (m)'")
        pairs = ((column, cell) for column, cell in zip(columns, row.cells, strict=False) if column and cell)
        values = ((key, _with_unit(cell, unit)) for (key, unit), cell in pairs)
        found.append(Variation(row.number, tuple(values), source))
    return found


def varied(template: Document, variation: Variation) -> Document:
    """The template's lines and hash no longer describe it."""
    data = deepcopy(template.data)
    for key, cell in variation.values:
        put(data, key, _value(key, cell))
    return replace(template, data=data, lines={}, sha256="", encodings=template.encodings | dict([variation.source]))
