"""Tables as spreadsheets save them: workbooks, and text parted by commas, semicolons, tabs or spaces."""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from pierwise.engine.readers.text import decode
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import plain_digits

MAX_BYTES = 64 * 2**20
MAX_UNPACKED = 512 * 2**20
MAX_CELLS = 10_000_000

_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,30}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[eE][+-]?[0-9]{1,2})?")
_DECIMAL_COMMA = re.compile(r"[+-]?[0-9]*,[0-9]+(?:[eE][+-]?[0-9]+)?")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    cells: tuple[str, ...]


@dataclass(frozen=True)
class Sheet:
    """The rows that are not empty, each without its empty last cells. A text file is one sheet with no name."""

    file: str
    name: str
    rows: tuple[Row, ...]

    def refuse(self, row: Row | None, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.file, row.number if row else None, self.name))


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def _rows(numbered: Iterable[tuple[int, Iterable[str]]]) -> Iterator[Row]:
    for number, raw in numbered:
        cells = [cell.strip() if cell.isascii() else plain_digits(cell).strip() for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield Row(number, tuple(cells))


def _delimiter(lines: list[str]) -> str | None:
    """The first of tab, semicolon and comma that most lines hold; None for spaces."""
    sample = [re.sub(r'"[^"]*"', "", line).strip(" ") for line in lines if line.strip()][-200:]
    for mark in "\t;,":
        if 2 * sum(mark in line for line in sample) > len(sample):
            # In `0,5 1,2` the commas are decimal marks.
            spaced = mark == "," and any(re.fullmatch(r"[0-9][0-9,]* +[0-9][0-9, ]*", line) for line in sample)
            return None if spaced else mark
    return None


def _with_decimal_points(rows: list[Row]) -> list[Row]:
    """Commas are decimal marks if any number shows that they are. A lone 1,200 stays as it is, and is refused."""
    cells = (cell for row in rows for cell in row.cells if "," in cell)
    if not any(_DECIMAL_COMMA.fullmatch(cell) and not _THOUSANDS.fullmatch(cell) for cell in cells):
        return rows
    return [
        Row(row.number, tuple(c.replace(",", ".") if _DECIMAL_COMMA.fullmatch(c) else c for c in row.cells))
        for row in rows
    ]


def parse_text(text: str, file: str) -> Sheet:
    lines = text.split("\n")
    if declared := re.fullmatch(r"sep=([^\w\"])", lines[0].strip(" ")):
        lines[0] = ""
    mark = declared[1] if declared else _delimiter(lines)
    reader = csv.reader((f"{line}\n" for line in lines), delimiter=mark or ",", strict=True)
    try:
        split = ((reader.line_num, cells) for cells in reader) if mark else enumerate(map(str.split, lines), 1)
        return Sheet(file, "", tuple(_with_decimal_points(list(_rows(split)))))
    except csv.Error as error:
        remedy = "check the quotes, or export the table again"
        raise InputError(Problem(f"the table cannot be read ({error})", remedy, file, reader.line_num)) from None


def _text(cell: object) -> str:
    return str(int(cell)) if isinstance(cell, float) and cell.is_integer() and abs(cell) < 1e15 else str(cell)


def _refuse_if_huge(data: bytes, file: str) -> None:
    """The reader holds every cell up to the last one in use, so that is found first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        cells = 0
        if sum(entry.file_size for entry in archive.infolist()) <= MAX_UNPACKED:
            for name in (name for name in archive.namelist() if "worksheets/" in name and name.endswith(".xml")):
                places = re.findall(rb"""c\s[^<>]{0,80}?r=["']([A-Z]{1,3})([0-9]{1,7})""", archive.read(name))
                columns = {sum((c - 64) * 26**n for n, c in enumerate(p[::-1])) for p in {p for p, _ in places}}
                cells += max(columns, default=0) * max((int(row) for _, row in places), default=0)
            if cells <= MAX_CELLS:
                return
    cause = f"the workbook is over the limit of {MAX_CELLS} cells, or of {MAX_UNPACKED // 2**20} MB unpacked"
    raise InputError(Problem(cause, "export only the tables and load cases that are needed", file))


def _workbook(data: bytes, file: str) -> list[Sheet]:
    from python_calamine import CalamineWorkbook

    try:
        _refuse_if_huge(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic of the reader, which is written in Rust, is no Exception.
        raise InputError(Problem(f"the workbook cannot be read ({error})", "save it again as xlsx", file)) from None
    return [
        Sheet(file, name, tuple(_rows((n, map(_text, row)) for n, row in enumerate(grid, 1))))
        for name, grid in grids.items()
    ]


def parse_sheets(data: bytes, file: str) -> list[Sheet]:
    """The sheets that hold anything."""
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(Problem("this is an old xls workbook, or one with a password", "save it as xlsx", file))
    sheets = _workbook(data, file) if data.startswith(b"PK\x03\x04") else [parse_text(decode(data, file), file)]
    if not any(sheet.rows for sheet in sheets):
        raise InputError(Problem("the file is empty", "export the table again", file))
    return [sheet for sheet in sheets if sheet.rows]
