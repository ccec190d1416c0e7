"""Tables as spreadsheets save them: workbooks, and text parted by commas, semicolons, tabs or spaces."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.tables.numerals import Cell, Numerals, may_be_number
from pierwise.engine.readers.tables.workbooks import Grid, grids_in
from pierwise.engine.readers.text import decode
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import plain_digits

MAX_BYTES = 64 * 2**20
# What Persian Windows parts a list with.
PERSIAN_SEMICOLON = "\u061b"
_WORKBOOK, _OLD_WORKBOOK = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def _edges(line: str) -> tuple[list[int], list[int]]:
    """Where each word starts, and where each ends."""
    words = list(re.finditer(r"\S+", line))
    return [word.start() for word in words], [word.end() for word in words]


@dataclass(frozen=True, slots=True)
class Row:
    """`spaced` is the line itself, where only spaces part its cells. An empty cell then leaves no trace in `cells`."""

    number: int
    cells: tuple[str, ...]
    spaced: str = ""

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def under(self, head: "Row") -> "Row | None":
        """With each cell under its heading. None if that cannot be told."""
        if not self.spaced or len(self.cells) == len(head.cells):
            return self
        word_starts, word_ends = _edges(self.spaced)
        head_starts, head_ends = _edges(head.spaced)
        for word_edges, head_edges in ((word_ends, head_ends), (word_starts, head_starts)):
            columns = {edge: column for column, edge in enumerate(head_edges)}
            if all(edge in columns for edge in word_edges):
                cells = {columns[edge]: cell for edge, cell in zip(word_edges, self.cells, strict=True)}
                return Row(self.number, tuple(cells.get(column, "") for column in range(max(cells) + 1)))
        return None


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty, each without its empty last cells. A text file is one sheet with no name.

    Decimal commas are made plain. Slashes are left to the reader, which knows the cells that must be numbers.
    """

    file: str
    name: str
    rows: tuple[Row, ...]
    numerals: Numerals = field(default=Numerals(""))

    def refuse(self, row: Row | None, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.file, row.number if row else None, self.name))

    def doubt(self, row: Row | None, cause: str, remedy: str) -> Ambiguous:
        return Ambiguous(*self.refuse(row, cause, remedy).problems)


def _tidy(cell: str) -> str:
    return cell.strip() if cell.isascii() else plain_digits(cell).strip()


def _rows(numbered: Iterable[tuple[int, Iterable[str]]], lines: Sequence[str] = ()) -> Iterator[Row]:
    for number, raw in numbered:
        cells = list(map(_tidy, raw))
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, tuple(cells), lines[number - 1] if lines else "")


def _has_decimal_commas(line: str) -> bool:
    """As in `0,5 1,2` and `5 EQX 1,2`: spaces part the cells, and every comma is between digits."""
    return bool(re.search(r"[^\s,] +[-+0-9]", line)) and not re.search(r"[^0-9],|,[^0-9]", line)


def _is_headed_by_commas(lines: list[str], rows: list[str]) -> bool:
    """As in `name,height` over `Span 1,8`: a heading has the commas of every row, with no space or digit after them."""
    counts = {row.count(",") for row in rows}
    headings = (line for line in lines[:20] if not re.search(r",[\s0-9]", line))
    return len(counts) == 1 and any(line.count(",") in counts for line in headings)


def _delimiter(lines: list[str]) -> str | None:
    """The first of tab, semicolon and comma that most lines with a number hold; None for spaces."""
    sample = [re.sub(r'"[^"]*"', "0", line).strip(" ") for line in lines if line.strip()][-200:]
    counts = [sum(map(may_be_number, re.split(rf"[\s;,{PERSIAN_SEMICOLON}]", plain_digits(line)))) for line in sample]
    # A title may hold a number, but seldom two.
    sample = [line for line, count in zip(sample, counts, strict=True) if count >= min(max(counts), 2)]
    for mark in f"\t;{PERSIAN_SEMICOLON},":
        if 2 * sum(mark in line for line in sample) > len(sample):
            are_decimal = mark == "," and 2 * sum(map(_has_decimal_commas, sample)) > len(sample)
            return None if are_decimal and not _is_headed_by_commas(lines, sample) else mark
    return None


def _with_plain_numbers(rows: Sequence[Row], file: str) -> Sheet:
    numerals = Numerals.of(((row.number, cell) for row in rows for cell in row.cells), file)
    return Sheet(file, "", tuple(replace(row, cells=tuple(map(numerals.plain, row.cells))) for row in rows), numerals)


def parse_text(text: str, file: str) -> Sheet:
    lines = text.split("\n")
    if declared := re.fullmatch(r"sep=([^\w\"])", lines[0].strip(" ")):
        lines[0] = ""
    mark = declared[1] if declared else _delimiter(lines)
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=mark or ",", strict=True)
    try:
        split = ((reader.line_num, cells) for cells in reader) if mark else enumerate(map(str.split, lines), 1)
        rows = list(_rows(split, () if mark else lines))
    except csv.Error as error:
        remedy = "check the quotes, or export the table again"
        raise InputError(Problem(f"the table cannot be read ({error})", remedy, file, reader.line_num)) from None
    return _with_plain_numbers(rows, file)


def _text_cells(grids: Iterable[Grid]) -> Iterator[Cell]:
    for grid in grids:
        for number, row in enumerate(grid, 1):
            yield from ((number, _tidy(cell)) for cell in row if cell and isinstance(cell, str))


def _from_workbook(grids: dict[str, Grid], file: str) -> list[Sheet]:
    """Only a number that is stored as text has marks."""
    numerals = Numerals.of(_text_cells(grids.values()), file)

    def text(cell: object) -> str:
        if isinstance(cell, str):
            return numerals.plain(_tidy(cell))
        return str(int(cell)) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else str(cell)

    def rows_of(grid: Grid) -> tuple[Row, ...]:
        return tuple(_rows((number, map(text, row)) for number, row in enumerate(grid, 1)))

    return [Sheet(file, name, rows_of(grid), numerals) for name, grid in grids.items()]


def is_workbook(data: bytes) -> bool:
    return data.startswith(_WORKBOOK)


def is_text(data: bytes) -> bool:
    return not data.startswith((_WORKBOOK, _OLD_WORKBOOK))


def parse_sheets(data: bytes, file: str) -> list[Sheet]:
    """The sheets that hold anything."""
    if data.startswith(_OLD_WORKBOOK):
        raise InputError(Problem("this is an old xls workbook, or one with a password", "save it as xlsx", file))
    sheets = _from_workbook(grids_in(data, file), file) if is_workbook(data) else [parse_text(decode(data, file), file)]
    if not any(sheet.rows for sheet in sheets):
        raise InputError(Problem("the file is empty", "export the table again", file))
    return [sheet for sheet in sheets if sheet.rows]
