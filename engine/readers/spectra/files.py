"""A design spectrum in a file: columns of text or of a workbook, or a list in JSON."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pierwise.engine.bridge.spectra import PointError, Points, SpectrumSource, read_points
from pierwise.engine.readers.ambiguity import as_ambiguous
from pierwise.engine.readers.spectra import directions, shapes
from pierwise.engine.readers.spectra.layout import FREQUENCY, PEAK_ROWS, WITH_UNIT, is_axis, layout_of
from pierwise.engine.readers.tables import headings
from pierwise.engine.readers.tables.json_tables import JsonSheet, is_json, json_sheets
from pierwise.engine.readers.tables.numerals import has_slash, is_number, resembles_number, value_of
from pierwise.engine.readers.tables.sheets import Row, Sheet, is_text, parse_sheets
from pierwise.engine.readers.text import decode
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import THOUSANDS_MARK
from pierwise.rules.units import unit

_ORDINATE = re.compile(r"\W*(?:y|a|values?|ordinates?|spectrum|design|function)(?![a-z])")
# Whatever unit is given for it: a velocity may be in g·s.
_NO_ACCELERATION = re.compile(r"^\W*(?:p?s_?v|psd|veloc\w*|displ\w*)(?![a-z])|[(\[]g ?[-*·. ] ?s(?:ec)?(?![a-z])")
# The Eurocode's design acceleration, and everyone else's displacement.
_SD = re.compile(r"\W*s_?de?(?![a-z0-9])")
_SD_IN_A_TITLE = re.compile(r"^\W*(?:(?:t|period)\b.*)?\bsd\b[^0-9=\n]*$", re.MULTILINE)
_UNITS_OF_PERIOD = ("s", "sec", "secs", "seconds", "t", "ثانیه")
_UNITS_OF_FREQUENCY = ("hz", "1/s", "cps", "cyc/sec", "هرتز")


@dataclass(frozen=True)
class Read:
    points: Points
    # Whether nothing gave a unit, so that g was taken.
    is_bare: bool
    # If the file states it.
    damping: float | None = None


class _Point(NamedTuple):
    row: Row
    period: str
    acceleration: str


def _listed(sheet: Sheet) -> str:
    return f"{sheet.name} ({sheet.caption[:40]})" if isinstance(sheet, JsonSheet) and sheet.caption else sheet.name


def sheet_in(data: bytes, file: str, name: str | None) -> Sheet:
    text = decode(data, file) if is_text(data) else ""
    sheets = json_sheets(text, file) if is_json(text) else parse_sheets(data, file)
    chosen = [sheet for sheet in sheets if not name or f".{sheet.name}".lower().endswith(f".{name.lower()}")]
    chosen = [sheet for sheet in chosen if sheet.name == name] or chosen
    if len(chosen) == 1:
        return chosen[0]
    names = ", ".join(map(_listed, sheets))
    cause = f"the file has several sheets or lists: {names}" if chosen else f"the file has no sheet or list '{name}'"
    raise InputError(Problem(cause, "name the right one under 'sheet'", file))


def _is_acceleration(name: str) -> bool:
    is_named = not name or headings.ACCELERATION_WORD.search(name) or _ORDINATE.match(name)
    return bool(is_named or headings.acceleration_units(name)) and not headings.is_other_quantity(name)


def _is_aside(name: str) -> bool:
    """Whether a column is surely not the spectrum. One that is not understood may be the final one."""
    return headings.is_other_quantity(name) or re.search(r"^\w*damp\w*$|^(no|sd)\b|sigma|\bstd", name) is not None


class _Measured(NamedTuple):
    number: str
    unit: str


def _split(cell: str) -> _Measured:
    """Its number, and any unit of its own."""
    match = WITH_UNIT.fullmatch(cell)
    return _Measured(*match.groups()) if match else _Measured(cell, "")


def _has_a_unit(name: str) -> bool:
    """Brackets may also hold the damping, or the period that the ordinate is a function of."""
    asides = ["".join(groups) for groups in re.findall(r"[(\[]([^)\]]*)|/(.*)", name)]
    return any(not re.search(r"[0-9] ?%|damp|^t$", aside) for aside in asides)


class _Columns:
    """What each column holds, by its heading."""

    def __init__(self, sheet: Sheet, source: SpectrumSource) -> None:
        self.sheet = sheet
        self.source = source
        self.layout = layout_of(sheet)
        self.names = [headings.tidy(name) for name in self.layout.headings]
        self.used = sorted({column for row in self.layout.points for column, cell in enumerate(row.cells) if cell})
        self.labelled = sheet.labelled if isinstance(sheet, JsonSheet) else ()
        self.numerals = sheet.numerals

    def settle_numerals(self, *columns: int) -> None:
        values = ((row.number, _split(row.cell(column)).number) for row in self.layout.points for column in columns)
        self.numerals = self.sheet.numerals.with_values(values, self.sheet.file)

    def refuse(self, cause: str, remedy: str) -> InputError:
        return self.sheet.refuse(self.layout.head, cause, remedy)

    def doubt(self, cause: str, remedy: str) -> InputError:
        return self.sheet.doubt(self.layout.head, cause, remedy)

    def not_understood(self, column: int, remedy: str) -> InputError:
        heading = self.layout.headings[column] or self.layout.head.cells[0]
        return self.refuse(f"the heading '{heading}' is not understood", remedy)

    def is_frequency(self, column: int) -> bool:
        return FREQUENCY.match(self.names[column]) is not None

    def axes(self) -> list[int]:
        return [column for column in self.used if is_axis(self.names[column])] or self.used[:1]

    def axis(self, ordinate: int) -> int:
        """The column of its periods, or else of its frequencies. Of several, the nearest before it."""
        column = min(self.axes(), key=lambda axis: (axis > ordinate, self.is_frequency(axis), abs(ordinate - axis)))
        name = self.names[column]
        remedy = "head the first column 'Period (s)' or 'Frequency (Hz)'"
        if not is_axis(name) and not re.fullmatch(r"x?|x?\W*\bs(ec)?\W*", name):
            raise self.not_understood(column, remedy)
        own_unit = re.search(r"[(\[/]\s*([^)\]]*)", name)
        known = _UNITS_OF_FREQUENCY if self.is_frequency(column) else _UNITS_OF_PERIOD
        if (own_unit and own_unit[1].strip(" .") not in known) or re.search("log|omega|circ", name):
            raise self.not_understood(column, remedy)
        if re.search("annual|exceed|return|بازگشت", name):
            raise self.doubt("this is a curve of hazard, and not a spectrum", "give a spectrum of accelerations")
        if not is_axis(name) and re.search(r"freq|\bhz\b", self.layout.preamble):
            cause = "the text above the table tells of frequencies, and no heading says what the first column holds"
            raise self.refuse(cause, remedy)
        return column

    def goes_by(self, column: int) -> tuple[str, ...]:
        """Its heading, with or without its unit; its number; and the name of its list in JSON."""
        listed = map(headings.tidy, self.labelled[column : column + 1])
        return self.names[column], re.split(r"\s*[(\[]", self.names[column])[0], str(column + 1), *listed

    def holds_remarks(self, column: int) -> bool:
        cells = (row.cell(column) for row in self.layout.points)
        return not _is_acceleration(self.names[column]) and not any(map(resembles_number, cells))

    def ordinate(self) -> int:
        candidates = [column for column in self.used if column not in self.axes()]
        typed = self.layout.headings
        labels = [
            typed[column] if typed[column] and typed.count(typed[column]) == 1 else str(column + 1)
            for column in candidates
        ]
        if not candidates:
            raise self.refuse("there is only one column", "give a period and one acceleration")
        if wanted := self.source.column:
            chosen = [column for column in candidates if headings.tidy(wanted) in self.goes_by(column)]
            if len(chosen) != 1:
                raise self.refuse(f"no one column is called '{wanted}'", suggest(wanted, labels))
            return chosen[0]
        chosen = candidates
        if len(candidates) > 1:
            chosen = [
                column for column in candidates if not _is_aside(self.names[column]) and not self.holds_remarks(column)
            ]
        if len(chosen) != 1:
            raise self.refuse(f"there are several columns: {', '.join(labels)}", "name the right one under 'column'")
        return chosen[0]

    def require_acceleration(self, column: int) -> None:
        name = self.names[column]
        # Under a heading such as `Value`, only the preamble tells what the values are.
        is_neutral = _is_acceleration(name) and not headings.ACCELERATION_WORD.search(name)
        if headings.is_other_quantity(f"{name}\n{self.layout.preamble}" if is_neutral else name):
            cause = "these are velocities or displacements, and not accelerations"
            raise self.refuse(cause, "give a spectrum of accelerations")
        if _NO_ACCELERATION.search(name):
            cause = "these are velocities or displacements, and not accelerations"
            raise self.doubt(cause, "give a spectrum of accelerations")
        titled = None if name or self.sheet.name else _SD_IN_A_TITLE.search(self.layout.preamble)
        said = titled[0] if titled else self.layout.headings[column]
        if (titled or _SD.match(name)) and not headings.acceleration_units(headings.tidy(said)):
            cause = f"the heading '{said}' is not understood: Sd may be a displacement"
            remedy = "give a spectrum of accelerations; if this is one, put its unit in the heading, as in 'Sd (g)'"
            raise self.doubt(cause, remedy)

    def require_horizontal(self, column: int) -> None:
        name = self.names[column]
        if directions.heads_vertical(name):
            cause = f"the heading '{self.layout.headings[column]}' is that of a vertical spectrum"
            raise self.doubt(cause, "give the horizontal spectrum")
        file_name = headings.tidy(re.split(r"[/\\]", self.sheet.file)[-1]).replace("_", " ")
        has_other_spectra = len(self.used) - len(self.axes()) > 1
        if line := directions.line_on_vertical(name, f"{self.layout.preamble}\n{file_name}", has_other_spectra):
            remedy = "give the horizontal spectrum; if this is it, head its column 'Sa horizontal (g)'"
            raise self.doubt(f"'{line[:80]}' tells of a vertical spectrum", remedy)

    def require_a_scale(self, column: int, points: Sequence[_Point]) -> None:
        """A shape must not be taken for g, whatever unit the bridge file gives. `points` are as they are typed."""
        name = self.names[column]
        preamble = self.layout.preamble
        if not points or not all(is_number(point.acceleration) for point in points):
            return
        ordinates = [value_of(point.acceleration) for point in points]
        looks_so = shapes.is_like_a_shape(value_of(points[0].period), ordinates)
        remedy = (
            "multiply the values by the ground acceleration in g that they are relative to, such as ag or A "
            "(and B1 by N too), and head the columns 'T (s)' and 'Sa (g)'"
        )
        if shapes.names_a_shape(name, ordinates):
            typed = self.layout.headings[column]
            cause = f"the heading '{typed}' is not understood as an acceleration: it names a shape, which has no scale"
            raise self.doubt(cause, remedy)
        is_headed = bool(headings.acceleration_units(name))
        line = shapes.line_on_a_shape(preamble, ordinates)
        if line and (looks_so or not is_headed):
            raise self.doubt(f"'{line[:80]}' tells of the shape of a spectrum, which has no scale", remedy)
        if looks_so and not (is_headed or self.source.unit or headings.acceleration_units(preamble)):
            cause = "the spectrum has no unit and begins at exactly 1, as a shape with no scale does"
            remedy = "if it is in g, add 'unit: g'; if it is a shape, multiply it by the ground acceleration in g"
            raise self.doubt(cause, remedy)

    def unit_size(self, column: int) -> float | None:
        """The heading, the preamble and the bridge file may each give the unit. None if none does."""
        name = self.names[column]
        preamble = self.layout.preamble
        given = set()
        if self.source.unit:
            given.add(unit(self.source.unit).size)
        headed = headings.acceleration_units(name)
        is_understood = headed or (not _has_a_unit(name) and (given or _is_acceleration(name)))
        if headings.is_scaled(preamble):
            raise self.doubt("the header gives a factor on the values", "apply it to them, and remove it")
        if not is_understood or headings.is_scaled(name):
            remedy = "turn the values into accelerations with no factor, and head them with their unit, as 'Sa (g)'"
            raise self.not_understood(column, remedy)
        sizes = given | (headed or headings.acceleration_units(preamble))
        if len(sizes) > 1:
            raise self.refuse("the accelerations are said to be in more than one unit", "give one unit")
        if not sizes and (unknown := re.search(r"\bunits?\s*[:=]?\s*(\S.*)", preamble)):
            raise self.refuse(f"the unit '{unknown[1][:40]}' is not known", "give one unit")
        return next(iter(sizes), None)

    def cell(self, row: Row, column: int) -> str:
        """A plain number, or a number with its own unit."""
        cell = row.cell(column)
        if row.spaced and len(row.cells) != len(self.names):
            raise self.sheet.refuse(row, f"there are {len(row.cells)} values here", "give a value in every column")
        number, own_unit = _split(cell)
        if self.numerals.decimal == "/":
            number = self.numerals.plain(number)
        if has_slash(number):
            raise self.sheet.doubt(row, *self.numerals.fault_of(number))
        if own_unit:
            return f"{number} {own_unit}"
        if not is_number(number):
            raise self.sheet.refuse(row, *self.numerals.fault_of(number))
        return repr(value_of(number))

    def period(self, row: Row, axis: int) -> str:
        cell = self.cell(row, axis)
        if not self.is_frequency(axis):
            return cell
        if not value_of(cell) > 0:
            raise self.sheet.refuse(row, "a frequency is not above zero", "correct the point")
        return repr(1 / value_of(cell))


def _typed_points(columns: _Columns, axis: int, ordinate: int) -> list[_Point]:
    """By rising period, and in the file's own unit."""
    rows = columns.layout.points
    peaks = [_Point(row, "0", columns.cell(row, ordinate)) for row in rows if row.cell(axis).lower() == "pga"]
    curve = [
        _Point(row, columns.period(row, axis), columns.cell(row, ordinate))
        for row in rows
        if row.cell(axis).lower() not in PEAK_ROWS
    ]
    if curve and value_of(curve[0].period) > value_of(curve[-1].period):
        curve.reverse()
    return peaks + curve


def _read(sheet: Sheet, source: SpectrumSource) -> Read:
    columns = _Columns(sheet, source)
    ordinate = columns.ordinate()
    axis = columns.axis(ordinate)
    columns.require_acceleration(ordinate)
    columns.require_horizontal(ordinate)
    columns.settle_numerals(axis, ordinate)
    typed = _typed_points(columns, axis, ordinate)
    columns.require_a_scale(ordinate, typed)
    size = columns.unit_size(ordinate)

    def measured(cell: str) -> str:
        return f"{value_of(cell) * size!r} m/s^2" if size and is_number(cell) else cell

    scaled = [point._replace(acceleration=measured(point.acceleration)) for point in typed]
    try:
        points = read_points([[point.period, point.acceleration] for point in scaled])
    except PointError as error:
        raise sheet.refuse(scaled[error.index].row if scaled else None, error.cause, error.remedy) from None
    damping = headings.stated_damping(f"{columns.names[ordinate]}\n{columns.layout.preamble}")
    return Read(points, any(is_number(point.acceleration) for point in scaled), damping)


def spectrum_in(sheet: Sheet, source: SpectrumSource) -> Read:
    # A stored bridge file may name a spectrum that was read without regard to these labels and marks.
    is_relabelled = isinstance(sheet, JsonSheet) and bool(sheet.labelled) and "xs" not in sheet.labelled
    has_marks = any(has_slash(cell) or THOUSANDS_MARK in cell for row in sheet.rows for cell in row.cells)
    with as_ambiguous(when=is_relabelled or has_marks):
        return _read(sheet, source)
