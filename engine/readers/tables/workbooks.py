"""The cells of an xlsx workbook, with its errors. The library alone would give an error cell as an empty one."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterable
from html import unescape
from typing import Any

from pierwise.rules.problems import InputError, Problem

MAX_UNPACKED = 512 * 2**20
MAX_CELLS = 10_000_000

Grid = list[list[Any]]
# A cell with anything in it: its attributes, and what it holds. One that is only formatted closes itself.
_CELL = re.compile(rb"<(?:\w{1,9}:)?c\s([^<>]{0,200})(?<!/)>(.*?)</(?:\w{1,9}:)?c>", re.DOTALL)
_PLACE = re.compile(rb"""(?<!\w)r=["']([A-Z]{1,3})([0-9]{1,7})""")
_VALUE = re.compile(rb"<(?:\w{1,9}:)?(?:v|t)(?:\s[^<>]{0,80})?>([^<]+)")


def _attributes(tag: str, xml: bytes) -> list[dict[str, str]]:
    elements = re.findall(rf"<(?:\w{{1,9}}:)?{tag}\s[^<>]*>", xml.decode(errors="replace"))
    return [{name: unescape(value) for name, value in re.findall(r'(\w+)="([^"]*)"', element)} for element in elements]


def _parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The name of each sheet, by its part of the archive."""
    relationships = _attributes("Relationship", archive.read("xl/_rels/workbook.xml.rels"))
    targets = {relationship["Id"]: relationship["Target"] for relationship in relationships}
    sheets = _attributes("sheet", archive.read("xl/workbook.xml"))
    return {posixpath.join("/xl", targets[sheet["id"]]).lstrip("/"): sheet["name"] for sheet in sheets}


def _surveyed(xml: bytes) -> tuple[int, dict[tuple[int, int], str]]:
    """How many cells lie up to the last that is in use; and the errors, by row and column from 0."""
    rows = 0
    columns = set()
    errors = {}
    for cell in _CELL.finditer(xml):
        attributes, contents = cell.groups()
        place = _PLACE.search(attributes) if contents else None
        if not place:
            continue
        letters, row = place.groups()
        rows = max(rows, int(row))
        columns.add(letters)
        is_formula = b"f" in contents[:12].partition(b">")[0]
        is_text = b'"str"' in attributes
        if re.search(rb"""t=["']e["']""", attributes) or (is_formula and not is_text and not _VALUE.search(contents)):
            # A formula that was never calculated has no value either.
            said = _VALUE.search(contents)
            errors[int(row) - 1, _column(letters) - 1] = said[1].decode(errors="replace") if said else "#VALUE!"
    return rows * max(map(_column, columns), default=0), errors


def _column(letters: bytes) -> int:
    return sum((letter - 64) * 26**power for power, letter in enumerate(letters[::-1]))


def _errors(data: bytes, file: str) -> dict[str, dict[tuple[int, int], str]]:
    """The library holds every cell up to the last one in use, so a workbook that is too large is refused first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) <= MAX_UNPACKED:
            surveys = {name: _surveyed(archive.read(part)) for part, name in _parts(archive).items()}
            if sum(cells for cells, _ in surveys.values()) <= MAX_CELLS:
                return {name: errors for name, (_, errors) in surveys.items()}
    cause = f"the workbook is over the limit of {MAX_CELLS} cells, or of {MAX_UNPACKED // 2**20} MB unpacked"
    raise InputError(Problem(cause, "export only the tables and load cases that are needed", file))


def _fill_merged(grid: Grid, ranges: Iterable[tuple[tuple[int, int], tuple[int, int]]]) -> None:
    """A cell that is merged over several rows holds its value for each of them."""
    for (top, column), (bottom, _) in ranges:
        for row in grid[top + 1 : bottom + 1]:
            if column < len(row) and any(row):
                row[column] = grid[top][column]


def grids_in(data: bytes, file: str) -> dict[str, Grid]:
    from python_calamine import CalamineWorkbook

    try:
        errors = _errors(data, file)
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        sheets = {name: book.get_sheet_by_name(name) for name in book.sheet_names}
        grids: dict[str, Grid] = {name: sheet.to_python(skip_empty_area=False) for name, sheet in sheets.items()}
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # A panic of the reader, which is written in Rust, is no Exception.
        raise InputError(Problem(f"the workbook cannot be read ({error})", "save it again as xlsx", file)) from None
    for name, grid in grids.items():
        for (row, column), text in errors.get(name, {}).items():
            grid += ([] for _ in range(row + 1 - len(grid)))
            grid[row] += [""] * (column + 1 - len(grid[row]))
            grid[row][column] = text
        _fill_merged(grid, sheets[name].merged_cell_ranges or ())
    return grids
