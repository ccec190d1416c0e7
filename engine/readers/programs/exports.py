"""Result tables as SAP2000, CSiBridge and ETABS export them: a title, a row of names, a row of units, and data."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from pierwise.engine.readers.ambiguity import as_ambiguous
from pierwise.engine.readers.tables.numerals import (
    Cell,
    Numerals,
    fault_of,
    has_slash,
    is_error,
    is_number,
    looks_numeric,
    may_be_number,
    resembles_number,
    value_of,
)
from pierwise.engine.readers.tables.sheets import Row, Sheet
from pierwise.rules.problems import InputError
from pierwise.rules.quantities import unit_size
from pierwise.rules.units import ANGLE, FORCE, LENGTH, NUMBER, TIME, Dimension, UnitError

Kind = Literal["displacements", "reactions", "forces", "modes", "axes"]

_MOMENT = FORCE * LENGTH
COLUMNS: dict[Kind, dict[str, Dimension]] = {
    "modes": {"period": TIME, "u1": NUMBER, "u2": NUMBER},
    "displacements": {"u1": LENGTH, "u2": LENGTH, "u3": LENGTH},
    "reactions": {"f1": FORCE, "f2": FORCE, "f3": FORCE, "m1": _MOMENT, "m2": _MOMENT, "m3": _MOMENT},
    "forces": {"station": LENGTH, "p": FORCE, "v2": FORCE, "v3": FORCE, "m2": _MOMENT, "m3": _MOMENT},
    "axes": {"anglea": ANGLE, "angleb": ANGLE, "anglec": ANGLE},
}
# Only a joint with axes of its own needs these.
_SPARE = {("displacements", "u3"), ("reactions", "m3")}
_SAME = {
    "ux": "u1", "uy": "u2", "uz": "u3", "fx": "f1", "fy": "f2", "fz": "f3", "mx": "m1", "my": "m2", "mz": "m3",
    "outputcase": "case", "loadcase/combo": "case", "uniquename": "id", "joint": "id", "frame": "id", "column": "label",
}  # fmt: skip
_TITLES: dict[Kind, str] = {
    "modes": r"(modal )?participating mass( ratios?)?",
    "displacements": r"((joint|point) )?displacements?( - relative)?",
    "reactions": r"((joint|support) )?(design )?reactions?",
    "forces": r"element forces - (frames|columns|beams|braces)|(column|frame) forces",
    "axes": r"joint local axes assignments 1.*|jt local axes 1.*",
}
# Tables that have the same columns, and other contents. A sheet's name is too free to be held to more than this.
_LOOKALIKES = re.compile(
    r"velocit|accelerat|element joint|participation factor|direction factor|drift|mode shape|absolute"
)
_SUMS = re.compile(r"(grand )?totals?\b|sums?\b|جمع|مجموع", re.IGNORECASE)
_ENVELOPE = re.compile(r"(.+?)[ _-]*\(?(?<![a-z])(max|min)\)?")
_SIGNED_STEPS = ("", "step", "step by step", "last step", "time", "mode")
_UNSIGNED_STEPS = ("max", "min", "max abs", "abs max", "absolute max", "envelope")


@dataclass(eq=False)
class Table:
    sheet: Sheet
    kind: Kind
    header: Row
    columns: dict[str, int]
    units: dict[str, str]
    rows: list[Row] = field(default_factory=list)
    # Those under its headings that were taken for units or for remarks.
    other_rows: list[Row] = field(default_factory=list)
    # Of its file, once the values of all its tables are known.
    numerals: Numerals = field(default=Numerals(""))

    def text(self, row: Row, column: str) -> str:
        return row.cell(self.columns[column]) if column in self.columns else ""

    def values(self, row: Row) -> list[str]:
        """The cells that must be numbers."""
        return [self.text(row, name) for name in COLUMNS[self.kind] if name in self.columns]

    def heading(self, column: str) -> str:
        return self.header.cells[self.columns[column]]

    def lacking(self) -> list[str]:
        return [name for name in COLUMNS[self.kind] if name not in self.columns and (self.kind, name) not in _SPARE]

    def lacks(self, column: str) -> InputError:
        cause = f"the table of {self.kind} has no column {column.upper() if len(column) < 3 else column.title()}"
        return self.sheet.refuse(self.header, cause, "export the table with all its columns")

    def number(self, row: Row, column: str) -> float:
        """In SI."""
        if column not in self.columns:
            raise self.lacks(column)
        cell = self.numerals.plain(self.text(row, column)) if self.numerals.decimal == "/" else self.text(row, column)
        wanted = COLUMNS[self.kind][column]
        unit = self.units.get(column, "")
        if wanted != NUMBER and not unit:
            remedy = "export the table with its row of units"
            raise self.sheet.refuse(self.header, f"the column {self.heading(column)} has no unit", remedy)
        if has_slash(cell):
            cause, remedy = self.numerals.fault_of(cell)
            raise self.sheet.doubt(row, f"{self.heading(column)}: {cause}", remedy)
        try:
            if not is_number(cell):
                raise UnitError(*fault_of(cell))
            return value_of(cell) * unit_size("" if unit.lower() == "unitless" else unit, wanted)
        except UnitError as error:
            raise self.sheet.refuse(row, f"{self.heading(column)}: {error.cause}", error.remedy) from None

    def may_be_units(self, row: Row) -> bool:
        """Of a row with no numbers. Further down than the headings, it must fill the columns of values."""
        if not self.rows:
            return len(row.cells) > 1 or bool(row.spaced)
        return not row.spaced and all(self.values(row))

    def take_units(self, row: Row) -> None:
        placed = row.under(self.header)
        if placed is None or len(placed.cells) > len(self.header.cells):
            cause = "the units do not stand under their headings"
            raise self.sheet.refuse(row, cause, "export the table as xlsx or csv")
        for name in self.columns:
            said, earlier = self.text(placed, name), self.units[name]
            if said and earlier and said.lower() != earlier.lower():
                raise self.sheet.refuse(row, f"{self.heading(name)} has a second unit, {said}", "give one unit")
            self.units[name] = earlier or said

    def is_shifted(self, row: Row) -> bool:
        """It ends before the last measured column or after the last heading, or has a number where a word belongs."""
        with_units = [name for name, unit in self.units.items() if unit.lower() not in ("", "text")]
        last = max(index for name, index in self.columns.items() if name in COLUMNS[self.kind] or name in with_units)
        words = [self.text(row, name) for name in ("casetype", "steptype")]
        return not last < len(row.cells) <= len(self.header.cells) or any(map(may_be_number, words))

    def take(self, typed: Row) -> None:
        """A row that could hide a value, or shift one, is refused whether or not it is asked for."""
        row = typed.under(self.header)
        if row is None or self.is_shifted(row):
            cells, names = len(typed.cells), len(self.header.cells)
            cause = f"this row has {cells} cells for {names} headings, so its values cannot be placed"
            with as_ambiguous(when=any(map(has_slash, typed.cells))):
                raise self.sheet.refuse(typed, cause, "export the table as xlsx, or as csv with its empty cells")
        for name in ("id", "case"):
            cell = self.text(row, name)
            if name in self.columns and (not cell or is_error(cell)):
                cause, remedy = fault_of(cell)
                raise self.sheet.refuse(row, f"{self.heading(name)}: {cause}", remedy)
        self.rows.append(row)

    def is_filled_by(self, typed: Row) -> bool:
        """Whether a row has a number in each column of values, whatever words stand beside them."""
        row = typed.under(self.header)
        return row is not None and all(map(may_be_number, self.values(row)))

    def require_every_row(self) -> None:
        """A row that was passed over must not be one of results, with its numbers damaged."""
        cases = {self.text(row, "case") for row in self.rows} - {""}
        for typed in self.other_rows:
            row = typed.under(self.header) or typed
            has_digits = [any(map(str.isdigit, cell)) and resembles_number(cell) for cell in self.values(row)]
            is_as_long = len(row.cells) >= len(self.header.cells) - 1 if row.spaced else len(row.cells) > 1
            if all(has_digits) or (self.text(row, "case") in cases and (is_as_long or any(has_digits))):
                cause = f"'{' '.join(row.cells)[:80]}' is a row of results whose numbers cannot be read"
                raise self.sheet.doubt(row, cause, "mend it, or export the table again")


@dataclass(frozen=True)
class Entry:
    table: Table
    row: Row

    @property
    def signed(self) -> bool:
        """Whether its values occur together, as those of an envelope or a spectrum do not. The table must show it."""
        case, kind, step = (self.table.text(self.row, column).lower() for column in ("case", "casetype", "steptype"))
        if step not in (*_SIGNED_STEPS, *_UNSIGNED_STEPS):
            raise self.table.sheet.refuse(self.row, f"the step type '{step}' is not known", "export envelopes or steps")
        is_shown = bool(kind) or "steptype" in self.table.columns
        return is_shown and "spec" not in kind and step in _SIGNED_STEPS and not _ENVELOPE.fullmatch(case)

    @property
    def mode_shape(self) -> bool:
        kind, step = (self.table.text(self.row, column).lower() for column in ("casetype", "steptype"))
        return step == "mode" or kind in ("linmodal", "linmodeigen", "linmodritz")


def is_half_an_envelope(entries: Sequence[Entry]) -> bool:
    """A spectrum's results are the same in both senses. Those of a history are not."""
    steps = {entry.table.text(entry.row, "steptype").lower() for entry in entries}
    return steps in ({"max"}, {"min"}) and "hist" in entries[0].table.text(entries[0].row, "casetype").lower()


class _Heading(NamedTuple):
    name: str
    unit: str


def _heading(cell: str) -> _Heading:
    """It may hold its unit: `U1 (mm)`."""
    match = re.fullmatch(r"(\w+)\s*[(\[\n]\s*([^()\[\]]+)[)\]]?", cell[:80])
    typed, unit = match.groups() if match else (cell, "")
    name = typed.lower().replace(" ", "")
    return _Heading(_SAME.get(name, name), unit.strip())


def _table(sheet: Sheet, row: Row) -> Table | None:
    """The table that this row heads, even if it lacks some columns."""
    headings = [_heading(cell) for cell in row.cells]
    names = [heading.name for heading in headings]
    columns = {name: index for index, name in reversed(list(enumerate(names)))}

    def fit(kind: Kind) -> int:
        keys = {"modes": ("case", "period"), "axes": ("id",)}.get(kind, ("case", "id"))
        return len(COLUMNS[kind].keys() & columns) if all(key in columns for key in keys) else 0

    kind = max(COLUMNS, key=fit)
    if not fit(kind):
        return None
    for name in COLUMNS[kind]:
        if names.count(name) > 1:
            raise sheet.refuse(row, f"there are two columns for {row.cells[columns[name]]}", "keep one of the two")
    return Table(sheet, kind, row, columns, {name: headings[index].unit for name, index in columns.items()})


@dataclass(frozen=True)
class _Title:
    text: str
    # Whether a `TABLE:` line gave it, and not a sheet's name or a line of words.
    is_declared: bool = False
    # Whether a table has come under it.
    is_used: bool = False

    def suits(self, kind: Kind) -> bool:
        if self.is_declared:
            return re.fullmatch(_TITLES[kind], self.text) is not None
        return not _LOOKALIKES.search(self.text)

    def after_words(self, row: Row, sheet: Sheet) -> "_Title":
        """A line of words may be the title of the next table."""
        if self.is_declared and not self.is_used:
            return self
        return _Title(f"{sheet.name if self.is_used else self.text} {' '.join(row.cells)}".lower())


def tables_in(sheet: Sheet) -> Iterator[Table | str]:
    """Each table of results; and of each other table that has their columns, its title."""
    table: Table | None = None
    title = _Title(sheet.name.lower())
    for row in sheet.rows:
        if row.cells[0].upper().startswith("TABLE:"):
            words = " ".join(row.cells).partition(":")[2].replace('"', "").lower().split()
            table = None
            title = _Title(" ".join(words), is_declared=True)
        elif any(looks_numeric(cell) or is_error(cell) for cell in row.cells) or (table and table.is_filled_by(row)):
            if table and not _SUMS.match(row.cells[0]):
                _place(row, table)
        elif headed := _table(sheet, row):
            table = headed if title.suits(headed.kind) else None
            title = replace(title, is_used=True)
            yield table or title.text
        else:
            if table and not _SUMS.match(row.cells[0]):
                table.other_rows.append(row)
            if table and table.may_be_units(row):
                table.take_units(row)
            elif row.spaced or len(row.cells) == 1:
                title = title.after_words(row, sheet)


def _place(row: Row, table: Table) -> None:
    """A row with numbers, among the table's results or among its remarks."""
    if not _is_remark(row) and any(looks_numeric(cell) or is_error(cell) for cell in row.cells):
        table.take(row)
    elif table.is_filled_by(row):
        with as_ambiguous():
            table.take(row)
    else:
        table.other_rows.append(row)


def _is_remark(row: Row) -> bool:
    """Such as `Page 1 of 3`, which spaces part into cells."""
    return bool(row.spaced) and row.cells[0].isalpha() and sum(map(looks_numeric, row.cells)) < 3 < len(row.spaced)


def _settle_numerals(tables: Sequence[Table]) -> None:
    """Once for each file."""

    def values_in(of_file: Sequence[Table]) -> Iterator[Cell]:
        return ((row.number, cell) for table in of_file for row in table.rows for cell in table.values(row))

    for file in dict.fromkeys(table.sheet.file for table in tables):
        of_file = [table for table in tables if table.sheet.file == file]
        numerals = of_file[0].sheet.numerals.with_values(values_in(of_file), file)
        for table in of_file:
            table.numerals = numerals


class Exports:
    """Rows by kind of table, load case, and joint or frame. Names take any letter case.

    The rows of `EQ Max` and `EQ Min` are one envelope, which goes by either name, or by `EQ`.
    """

    def __init__(self, sheets: Iterable[Sheet]) -> None:
        self.entries: dict[Kind, dict[str, dict[str, list[Entry]]]] = {kind: {} for kind in COLUMNS}
        self.passed_over: list[str] = []
        self.incomplete: dict[Kind, InputError] = {}
        tables = [table for sheet in sheets for table in tables_in(sheet)]
        _settle_numerals([table for table in tables if isinstance(table, Table)])
        for table in tables:
            if isinstance(table, str):
                self.passed_over.append(table)
            elif lacking := table.lacking():
                self.incomplete[table.kind] = table.lacks(lacking[0])
            else:
                self._enter(table)

    def _enter(self, table: Table) -> None:
        table.require_every_row()
        for row in table.rows:
            case = table.text(row, "case").lower()
            names = [table.text(row, "id")]
            if "story" in table.columns:
                names.append(f"{table.text(row, 'story')}/{table.text(row, 'label')}")
            by_name = self.entries[table.kind].setdefault(self.case(case), {})
            for name in names:
                by_name.setdefault(name.lower(), []).append(Entry(table, row))

    @staticmethod
    def case(name: str) -> str:
        """As `entries` has it."""
        match = _ENVELOPE.fullmatch(name.lower())
        return match[1] if match else name.lower()
