"""Where a spectrum stands in its sheet: the text above it, the headings of its columns, and its points."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import zip_longest

from pierwise.engine.readers.tables import headings
from pierwise.engine.readers.tables.numerals import (
    has_slash,
    is_error,
    looks_numeric,
    may_be_number,
    resembles_number,
    value_of,
)
from pierwise.engine.readers.tables.sheets import Row, Sheet

FREQUENCY = re.compile(r"\W*f(?![a-z])|.*(?:freq|\bhz\b|فرکانس|بسامد)")
WITH_UNIT = re.compile(r"([+-]?[0-9.,/٬]+(?:e[+-]?[0-9]+)?) ?(s|sec|g)", re.IGNORECASE)
# A ground-motion model gives these rows beside its periods.
PEAK_ROWS = ("pga", "pgv", "pgd")

# In seconds. A greater number that begins a line of words is a year, or the number of a code.
_LONGEST_PERIOD = 20
_PERIOD = re.compile(r"\W*(?:(?:natural |spectral )?period[oe]?s?|tn?|time)(?![a-z])|.*(?:تناوب|پریود)")
_UNIT_OF_AXIS = re.compile(r"[(\[]?(s|sec|seconds|hz|-)?[)\]]?", re.IGNORECASE)
# Where only spaces part the headings: wide gaps; gaps outside brackets; gaps after a bracket; any gap.
_BETWEEN_HEADINGS = (r"\s{2,}", r"\s+(?![(\[])(?![^(\[]*[)\]])", r"(?<=[)\]])\s+(?![(\[])", r"\s+")


@dataclass(frozen=True)
class Layout:
    points: Sequence[Row]
    # One for each column, as typed; empty where there is none.
    headings: list[str]
    # Tidied, with the footer and the sheet's name.
    preamble: str
    # The row that a fault of the headings is reported at.
    head: Row


def is_axis(name: str) -> bool:
    return bool(_PERIOD.match(name) or FREQUENCY.match(name))


def _first_cell(row: Row) -> str:
    return next(filter(None, row.cells), "")


def _is_prose(row: Row) -> bool:
    """Such as `5 percent damping`, which spaces part into cells."""
    words = [cell for cell in row.cells if len(cell) > 2 and cell.isalpha() and not is_error(cell)]
    return bool(row.spaced) and any(word.lower() not in (*PEAK_ROWS, "sec") for word in words)


def _is_point(row: Row) -> bool:
    first = _first_cell(row)
    if _is_prose(row):
        return False
    if first.lower() in PEAK_ROWS:
        return may_be_number(row.cells[-1])
    if has_slash(first):
        # Alone, or beside words, it is a date or a name.
        return sum(may_be_number(cell) or bool(WITH_UNIT.fullmatch(cell)) for cell in row.cells) > 1
    return looks_numeric(first) or WITH_UNIT.fullmatch(first) is not None


def _is_remark(row: Row) -> bool:
    """It begins with a comment's mark, a word, or a symbol and its value."""
    first = _first_cell(row)
    if re.fullmatch(r"[#%!*/ ]*", first) or _is_prose(row):
        return True
    return re.match(r".*[^\W\d_]{2}|[A-Z] ?[=:]", first) is not None and not is_error(first)


def _comes_next(row: Row, nearest: Row, second: Row) -> bool:
    """Whether it begins with a period that would carry on from those of the points beside it."""
    begins = (re.match(r"[0-9]+(?:[./][0-9]+)?(?![0-9./]| ?%)", _first_cell(point)) for point in (row, nearest, second))
    periods = [value_of(match[0].replace("/", ".")) for match in begins if match]
    if len(periods) < 3:
        return False
    period, beside, beyond = periods
    if period > _LONGEST_PERIOD:
        return False
    return period < beside < beyond or period > beside > beyond


def _is_like_a_point(row: Row, points: Sequence[Row]) -> bool:
    """Of a row beside the points, which begin with the nearest."""
    cells = [cell for cell in row.cells if cell]
    width = sum(map(bool, points[0].cells))
    if not 0 < len(cells) <= width or re.match(r"[#%!](?![A-Z]{1,5}[/!]|#)", cells[0]):
        return False
    if len(cells) < width:
        return len(points) > 1 and len(cells) == 1 and may_be_number(cells[0]) and _comes_next(row, *points[:2])
    return all(map(resembles_number, cells)) or (len(points) > 1 and _comes_next(row, *points[:2]))


def _require_no_point_beside(sheet: Sheet, first: int, last: int) -> None:
    points = sheet.rows[first : last + 1]
    beside = ((sheet.rows[max(first - 1, 0) : first], points), (sheet.rows[last + 1 : last + 2], points[::-1]))
    for rows, from_there in beside:
        if rows and _is_like_a_point(rows[0], from_there):
            cause = f"'{' '.join(rows[0].cells)[:80]}' looks like a point of the spectrum, and cannot be read"
            raise sheet.doubt(rows[0], cause, "mend it; or if it is a remark, begin it with #")


def _is_heading_of(row: Row, point: Row) -> bool:
    names = _as_headings(row, len(point.cells))
    return names is not None and is_axis(headings.tidy(names[0]))


def _span_of_points(sheet: Sheet) -> tuple[int, int]:
    """The first and the last. A damaged point is refused, even where it could pass for a preamble or a footer."""
    rows = sheet.rows
    points = [index for index, row in enumerate(rows) if _is_point(row)]
    # A preamble may give the PGA too, above the headings.
    while len(points) > 1 and points[1] > points[0] + 1 and rows[points[0]].cells[0].lower() in PEAK_ROWS:
        del points[0]
    if not points:
        raise sheet.refuse(None, "the file holds no periods and accelerations", "give a period and one acceleration")
    first, last = points[0], points[-1]
    if first > 1 and _is_heading_of(rows[first - 2], rows[first]) and may_be_number(rows[first - 1].cells[-1]):
        first -= 1
    for index, row in enumerate(rows):
        is_damaged_within = first <= index < last and not _is_point(row)
        is_damaged_beside = (
            index in (first - 1, last + 1) and any(map(looks_numeric, row.cells)) and not _is_remark(row)
        )
        if is_damaged_within or is_damaged_beside:
            cause = f"'{' '.join(row.cells)[:80]}' is not a point of the spectrum"
            raise sheet.refuse(row, cause, "mend it; and keep one spectrum in a file, or in a column")
    _require_no_point_beside(sheet, first, last)
    return first, last


def _as_headings(row: Row, count: int) -> list[str] | None:
    """If the row has a word for each column."""
    ways = [list(row.cells)]
    if row.spaced:
        ways = [re.split(between, row.spaced.strip().lstrip("#%! ")) for between in _BETWEEN_HEADINGS]
    words = next((way for way in ways if len(way) == count), None)
    return None if words is None or any(map(looks_numeric, words)) else words


def _headings(above: Sequence[Row], count: int) -> tuple[list[str], Sequence[Row]]:
    """That of each column, with any unit from a row under it; and the rows that stand above those."""

    def names_in(row: Row) -> list[str] | None:
        words = _as_headings(row, count)
        # Any short title has as many words as there are columns, so among spaces the first must name the axis.
        return words if words and (not row.spaced or is_axis(headings.tidy(words[0]))) else None

    def with_unit(name: str, unit: str) -> str:
        return f"{name} ({unit.strip('()[]')})" if unit.strip("-").lower() not in ("", "unitless") else name

    if len(above) > 1 and (names := names_in(above[-2])):
        units = _as_headings(above[-1], count)
        if units and _UNIT_OF_AXIS.fullmatch(units[0]):
            return list(map(with_unit, names, units)), above[:-2]
    if above and (names := names_in(above[-1])):
        return names, above[:-1]
    return [""] * count, above


def _without_names(sheet: Sheet) -> Sheet:
    """SAP2000 lists a function with its name in the first column."""
    for index, row in enumerate(sheet.rows):
        if row.cells[0].lower() in ("name", "function") and not row.spaced and is_axis(row.cell(1).lower()):
            table = (replace(listed, cells=listed.cells[1:]) for listed in sheet.rows[index:] if listed.cells[1:])
            return replace(sheet, rows=(*sheet.rows[:index], *table))
    return sheet


def _upright(sheet: Sheet) -> Sheet:
    """A spectrum that runs along rows is turned into columns."""
    for index, row in enumerate(sheet.rows):
        is_along = len(row.cells) > 3 and all(map(may_be_number, row.cells[1:])) and not row.spaced
        if is_along and is_axis(headings.tidy(row.cells[0])):
            columns = zip_longest(*(series.cells for series in sheet.rows[index:]), fillvalue="")
            return replace(sheet, rows=(*sheet.rows[:index], *(Row(row.number, cells) for cells in columns)))
    return sheet


def layout_of(sheet: Sheet) -> Layout:
    sheet = _upright(_without_names(sheet))
    first, last = _span_of_points(sheet)
    points = sheet.rows[first : last + 1]
    names, above = _headings(sheet.rows[:first], max(len(row.cells) for row in points))
    wide = next((row for row in points[1:] if len(row.cells) > len(points[0].cells)), None)
    if wide and not any(names):
        raise sheet.refuse(wide, f"there are {len(wide.cells)} values here", "give a period and one acceleration")
    # The name of a list in JSON is a path, in camel case.
    title = re.sub(r"(?<=[a-z])(?=[A-Z])|\.", " ", sheet.name)
    around = [" ".join(row.cells) for row in (*above, *sheet.rows[last + 1 :])]
    preamble = headings.tidy("\n".join([*around, title]))
    promised = headings.stated_count(preamble)
    if promised not in (None, len(points)):
        cause = f"the heading gives {promised:g} points, and there are {len(points)}"
        raise sheet.refuse(points[-1], cause, "fetch the whole file again")
    return Layout(points, names, preamble, sheet.rows[max(first - 1, 0)])
