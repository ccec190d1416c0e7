"""Result tables as SAP2000, CSiBridge and ETABS export them: a title, a row of names, a row of units, and data."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from pierwise.engine.readers.tables import Row, Sheet, is_number
from pierwise.rules.quantities import split_quantity, unit_size
from pierwise.rules.units import FORCE, LENGTH, NUMBER, TIME, Dimension, UnitError

Kind = Literal["displacements", "reactions", "forces", "modes"]

_MOMENT = FORCE * LENGTH
COLUMNS: dict[Kind, dict[str, Dimension]] = {
    "modes": {"period": TIME, "u1": NUMBER, "u2": NUMBER},
    "displacements": {"u1": LENGTH, "u2": LENGTH},
    "reactions": {"f1": FORCE, "f2": FORCE, "f3": FORCE, "m1": _MOMENT, "m2": _MOMENT},
    "forces": {"station": LENGTH, "p": FORCE, "v2": FORCE, "v3": FORCE, "m2": _MOMENT, "m3": _MOMENT},
}
_SAME = {
    "ux": "u1", "uy": "u2", "uz": "u3", "fx": "f1", "fy": "f2", "fz": "f3", "mx": "m1", "my": "m2",
    "outputcase": "case", "loadcase/combo": "case", "uniquename": "id", "joint": "id", "frame": "id", "column": "label",
}  # fmt: skip
# Tables that have the same columns, and other contents.
_LOOKALIKES = re.compile(r"velocit|accelerat|element joint|participation factor|drift|mode shape", re.IGNORECASE)


@dataclass
class Table:
    sheet: Sheet
    kind: Kind
    header: Row
    columns: dict[str, int]
    units: dict[str, str]
    rows: list[Row] = field(default_factory=list)

    def text(self, row: Row, column: str) -> str:
        at = self.columns.get(column, len(row.cells))
        return row.cells[at] if at < len(row.cells) else ""

    def heading(self, column: str) -> str:
        return self.header.cells[self.columns[column]]

    def number(self, row: Row, column: str) -> float:
        """In SI."""
        cell, wanted = self.text(row, column), COLUMNS[self.kind].get(column, NUMBER)
        if wanted != NUMBER and not self.units.get(column):
            remedy = "export the table with its row of units"
            raise self.sheet.refuse(self.header, f"the column {self.heading(column)} has no unit", remedy)
        try:
            if not is_number(cell):
                split_quantity(cell)
                raise UnitError(f"'{cell}' is not a plain number", "export the table again")
            return float(cell) * (1 if wanted == NUMBER else unit_size(self.units[column], wanted))
        except UnitError as error:
            raise self.sheet.refuse(row, f"{self.heading(column)}: {error.cause}", error.remedy) from None


@dataclass(frozen=True)
class Entry:
    table: Table
    row: Row

    @property
    def signed(self) -> bool:
        """Whether its values occur together, as those of an envelope or a spectrum do not."""
        kind, step = (self.table.text(self.row, column).lower() for column in ("casetype", "steptype"))
        return "spec" not in kind and step not in ("max", "min")

    @property
    def mode_shape(self) -> bool:
        return self.table.text(self.row, "steptype").lower() == "mode"


def _table(sheet: Sheet, row: Row) -> Table | None:
    """The table that this row heads. A heading may hold its unit: `U1 (mm)`."""
    columns, units = dict[str, int](), dict[str, str]()
    for n, cell in enumerate(row.cells):
        parts = re.fullmatch(r"(\w+)\s*[(\[\n]\s*([^()\[\]]+)[)\]]?", cell[:80])
        name = (parts[1] if parts else cell).lower().replace(" ", "")
        columns.setdefault(name := _SAME.get(name, name), n)
        units[name] = parts[2].strip() if parts else ""
    for kind, needed in COLUMNS.items():
        if {"case", *needed} <= columns.keys() and (kind == "modes" or "id" in columns):
            return Table(sheet, kind, row, columns, units)
    return None


def tables_in(sheet: Sheet) -> list[Table]:
    tables, table, title = [], None, sheet.name
    for row in sheet.rows:
        if row.cells[0].upper().startswith("TABLE:"):
            table, title = None, row.cells[0]
        elif not any(map(is_number, row.cells)) and (found := _table(sheet, row)):
            if table := None if _LOOKALIKES.search(title) else found:
                tables.append(table)
        elif table and not table.rows and not any(table.units.values()) and not any(map(is_number, row.cells)):
            table.units = {name: table.text(row, name) for name in table.columns}
        elif table:
            table.rows.append(row)
    return tables


class Exports:
    """Rows by kind of table, load case, and joint or frame. Names take any letter case."""

    def __init__(self, sheets: Iterable[Sheet]) -> None:
        self.entries: dict[Kind, dict[str, dict[str, list[Entry]]]] = {kind: {} for kind in COLUMNS}
        for table in (table for sheet in sheets for table in tables_in(sheet)):
            for row in table.rows:
                by_name = self.entries[table.kind].setdefault(table.text(row, "case").lower(), {})
                names = [table.text(row, "id")]
                if "story" in table.columns:
                    names.append(f"{table.text(row, 'story')}/{table.text(row, 'label')}")
                for name in names:
                    by_name.setdefault(name.lower(), []).append(Entry(table, row))
