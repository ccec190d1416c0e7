"""A table of values to vary in a template: a column for each key, and a row for each bridge."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from pierwise.engine.bridge.callouts import are_two_spacings, is_bare, mat_in
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.bridges.files import put
from pierwise.engine.readers.tables.numerals import (
    Cell,
    Numerals,
    as_fraction,
    fault_of,
    is_error,
    is_number,
    may_be_number,
    value_of,
)
from pierwise.engine.readers.tables.sheets import MAX_BYTES, Row, Sheet, is_workbook, parse_sheets
from pierwise.engine.readers.text import encoding_of, read_bytes
from pierwise.engine.readers.yaml.editor import flow
from pierwise.engine.readers.yaml.files import parse_document
from pierwise.rules.documents import Document, Key, key_of, key_text
from pierwise.rules.problems import InputError, Problem, as_warning, suggest
from pierwise.rules.quantities import THOUSANDS_MARK
from pierwise.rules.units import UnitError, unit
from pierwise.rules.validation import fold

_HEADING = re.compile(r"(.*?)(?: +\[([^\[\]]*)\]| *\(([^()]*)\))?", re.DOTALL)
# Rows under the bridges that are none.
_SUMMARY = re.compile(r"(grand |sub-?)?totals?|sum|count|جمع( کل)?|مجموع", re.IGNORECASE)
_MEAN = re.compile(r"average|mean|میانگین", re.IGNORECASE)
_REMARK = re.compile(r"(notes?|sources?|prepared|توضیح\w*)\b|\*|# ", re.IGNORECASE)
# Under these keys a slash is part of a name, a date or a path.
_WORDED_KEYS = {
    "name", "reason", "approver", "date", "file", "tables", "criteria", "sheet", "column", "component",
    "section", "rule", "element", "fingerprint", "joints", "frames", "reactions",
}  # fmt: skip
# A number that is a whole cell or an item of a list, with any unit after it: not that of `C30/37` or of `6 1/2 in`.
_NUMBER = rf"[+-]?[0-9{THOUSANDS_MARK}]*[./]?[0-9{THOUSANDS_MARK}]+(?:[eE][+-]?[0-9]+)?"
_NUMBER_IN_CELL = re.compile(
    rf"(?P<before>(?:^|[\[;,@x×]) *)(?P<number>^[1-9][0-9]{{0,2}}(?:,[0-9]{{3}})+/[0-9]+|{_NUMBER})"
    r"(?= *(?:$|[\];,°%]|(?P<unit>[^\W\d]+|\")))"
)
_INCHES = ("in", "inch", "inches", '"')


class Column(NamedTuple):
    key: Key
    unit: str


@dataclass(frozen=True)
class Variation:
    row: int
    values: tuple[tuple[Key, str], ...]
    # The table's name, and its encoding.
    source: tuple[str, str] = ("", "utf-8")


def _heading(cell: str) -> Column:
    if not (match := _HEADING.fullmatch(cell[:300])):
        return Column((), "")
    name, in_brackets, in_parentheses = match.groups()
    return Column(key_of(name), in_brackets or in_parentheses or "")


def _is_key(cell: str) -> bool:
    key = _heading(cell).key
    return bool(key) and fold(key[0]) in ("typical", *Bridge.model_fields)


def _columns(sheet: Sheet, head: Row) -> list[Column | None]:
    """A column with no heading must be empty, and one headed with # is for notes."""
    seen = set()
    for cell in (cell for cell in head.cells if cell and not cell.startswith("#")):
        if not _is_key(cell):
            remedy = f"{suggest(cell.partition('.')[0], Bridge.model_fields)}; begin a column of notes with #"
            raise sheet.refuse(head, f"'{cell}' is not a key of the bridge file", remedy)
        key = tuple(map(fold, _heading(cell).key))
        if key in seen:
            raise sheet.refuse(head, f"there are two columns for {cell}", "keep one of the two")
        seen.add(key)
    return [_heading(cell) if _is_key(cell) and not cell.startswith("#") else None for cell in head.cells]


def _is_mean_of(row: Row, above: Sequence[Row]) -> bool:
    """Whether each of its numbers is the mean of those above it, but for rounding."""
    for column, typed in enumerate(row.cells):
        cell = typed.replace("/", ".")
        cells_above = (bridge.cell(column).replace("/", ".") for bridge in above)
        numbers = [value_of(plain) for plain in cells_above if is_number(plain)]
        if is_number(cell) and numbers and not math.isclose(value_of(cell), sum(numbers) / len(numbers), rel_tol=0.02):
            return False
    return bool(above)


def _bridges_among(sheet: Sheet, rows: Sequence[Row], head: Row, warn: Callable[[Problem], object]) -> list[Row]:
    """A bridge may itself be called `Mean` or `Source`, so its values are looked at too."""
    bridges: list[Row] = []
    for row in rows:
        first, *rest = filter(None, row.cells)
        has_values = len(row.cells) == len(head.cells) and any(map(may_be_number, rest))
        is_remark = _REMARK.match(first) and (not rest or (row.spaced and not has_values))
        is_mean = _MEAN.fullmatch(first.rstrip(": ")) and _is_mean_of(row, bridges)
        if is_mean or _SUMMARY.fullmatch(first.rstrip(": ")):
            cause = f"the row '{first}' is taken for a summary, and is not checked"
            warn(sheet.refuse(row, cause, "if it is a bridge, give it another name").problems[0])
        elif not is_remark:
            bridges.append(row)
    return bridges


def _placed(sheet: Sheet, typed: Row, head: Row) -> Row:
    """With each cell under its heading. A row may end early, since a spreadsheet can leave out its empty last cells."""
    if (row := typed.under(head)) is None:
        cells, names = len(typed.cells), len(head.cells)
        cause = f"this row has {cells} cells for {names} headings, so its values cannot be placed"
        raise sheet.refuse(typed, cause, "export the table as xlsx, or as csv with its empty cells")
    is_unheaded = any(cell and not heading for cell, heading in zip(row.cells, head.cells, strict=False))
    if len(row.cells) > len(head.cells) or is_unheaded:
        raise sheet.refuse(row, "this row has a value under no heading", "add the heading, or quote the commas")
    return row


def _filled(row: Row, columns: Sequence[Column | None]) -> Iterator[tuple[Key, str, str]]:
    """The key, the heading's unit and the text of each cell that has a value."""
    return ((*column, cell) for column, cell in zip(columns, row.cells, strict=False) if column and cell)


def _is_worded(key: Key) -> bool:
    parts = [fold(part) for part in key if isinstance(part, str)]
    return parts[-1] in _WORDED_KEYS or any(group in parts for group in ("project", "readings", "cases"))


def _numerals_of(sheet: Sheet, rows: Sequence[Row], columns: Sequence[Column | None]) -> Numerals:
    numbers: list[Cell] = []
    for row in rows:
        for key, _, cell in _filled(row, columns):
            if not _is_worded(key):
                numbers += [(row.number, match["number"]) for match in _NUMBER_IN_CELL.finditer(cell[:1000])]
    # A number beside its unit shows the file's mark too.
    marked = sheet.numerals.marked or next(((line, number) for line, number in numbers if "." in number), None)
    return replace(sheet.numerals, marked=marked).with_values(numbers, sheet.file)


def _without_slashes(key: Key, cell: str, unit: str, numerals: Numerals) -> str:
    """Inches do come in fractions, so what may be one is left for the bridge's reader to judge."""

    def plain(match: re.Match[str]) -> str:
        number = match["number"]
        is_fraction = as_fraction(number) is not None and (match["unit"] or unit).lower() in _INCHES
        is_a_spacing = "@" in match["before"] or "spacing" in str(key[-1]).lower()
        if is_fraction or (is_a_spacing and are_two_spacings(number)):
            return match[0]
        return match["before"] + numerals.plain(number)

    if numerals.decimal != "/" or len(cell) > 1000:
        return cell
    return _NUMBER_IN_CELL.sub(plain, cell) if "/" in cell and not cell.endswith("-") else numerals.plain(cell)


def _are_units(row: Row) -> bool:
    words = [cell.strip("()[]") for cell in row.cells if cell.strip("-")]
    with suppress(UnitError):
        return len(words) > 1 and all(word[:1].isalpha() and unit(word) for word in words)
    return False


def _with_unit(cell: str, unit: str) -> str:
    """A heading's unit serves each bare number under it, also in a list, and the bare spacing of bars."""
    mat = mat_in(cell) if unit else None
    if mat and not is_number(mat.size) and is_bare(mat.spacing):
        return f"{mat.size} @ {mat.spacing} {unit}"
    items = [item.strip() for item in re.split(r";|, |(?<=[^0-9]),", cell.removeprefix("[").removesuffix("]"))]
    if cell.startswith("[") and len(items) == 1 and "." in cell:
        items = cell[1:-1].split(",")
    if not unit or not any(may_be_number(item) or re.fullmatch(r"[0-9]+ ?[x×] ?[0-9.]+", item) for item in items):
        return cell
    measured = [f"{item} {unit}" if re.fullmatch(r"[-+0-9.,/eEx× ]+", item) else item for item in items]
    return flow(measured) if cell.startswith("[") or len(measured) > 1 else measured[0]


def _value(key: Key, cell: str) -> object:
    if is_error(cell) and cell.startswith("#"):
        raise InputError(Problem(*fault_of(cell), key=key_text(key)))
    is_text = fold(key[-1]) in ("name", "reason", "approver") or fold(key[0]) == "project"
    return parse_document(cell).data if cell.startswith(("[", "{")) and not is_text else cell


def _rows_of_keys(sheets: Sequence[Sheet]) -> Iterator[tuple[Sheet, int]]:
    for sheet in sheets:
        for index, row in enumerate(sheet.rows):
            if any(map(_is_key, row.cells)):
                yield sheet, index


def read_variations(path: Path, warn: Callable[[Problem], object] = as_warning) -> list[Variation]:
    """Of the sheet that has a row of keys. Title rows above that row are passed over."""
    data = read_bytes(path, MAX_BYTES)
    sheets = parse_sheets(data, str(path))
    source = path.name, "utf-8" if is_workbook(data) else encoding_of(data)
    heads = list(_rows_of_keys(sheets))
    sheet, head_index = heads[0] if heads else (sheets[0], len(sheets[0].rows))
    for rival, index in heads:
        if rival is not sheet and sum(map(_is_key, rival.rows[index].cells)) > 1:
            cause = f"this sheet has bridges too, beside those of '{sheet.name}'"
            remedy = "put them all on one sheet, or each sheet in a file of its own"
            raise rival.refuse(rival.rows[index], cause, remedy)
    if not sheet.rows[head_index + 1 :]:
        remedy = "head each column with a key, such as bents[0].height, and give a row for each bridge"
        raise sheet.refuse(None, "the table has no bridges under a row of keys", remedy)
    head = sheet.rows[head_index]
    columns = _columns(sheet, head)
    rows = [_placed(sheet, row, head) for row in _bridges_among(sheet, sheet.rows[head_index + 1 :], head, warn)]
    if rows and _are_units(rows[0]):
        raise sheet.refuse(rows[0], "this is a row of units", "put each unit in its heading, as in 'deck.width (m)'")
    numerals = _numerals_of(sheet, rows, columns)

    def values_of(row: Row) -> Iterator[tuple[Key, str]]:
        for key, heading_unit, cell in _filled(row, columns):
            plain = cell if _is_worded(key) else _without_slashes(key, cell, heading_unit, numerals)
            yield key, _with_unit(plain, heading_unit)

    return [Variation(row.number, tuple(values_of(row)), source) for row in rows]


def varied(template: Document, variation: Variation) -> Document:
    """The template's lines and hash no longer describe it."""
    data = deepcopy(template.data)
    for key, cell in variation.values:
        put(data, key, _value(key, cell))
    return replace(template, data=data, lines={}, sha256="", encodings=template.encodings | dict([variation.source]))
