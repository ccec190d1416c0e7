"""A CSiBridge model with one bridge object: its units, its spans, and the cautions that drafting it gives."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from pierwise.engine.readers.programs.b2k import Record, Tables
from pierwise.engine.readers.programs.draft import Gap
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import unit_size
from pierwise.rules.units import FORCE, LENGTH, UnitError, unit

OBJECT = r"BRIDGE OBJECT DEFINITIONS \d+ - "
FRAME = r"FRAME SECTION PROPERTIES \d+ - "
MATERIAL = r"MATERIAL PROPERTIES \w+ - "
# Powers of force and length; and the units of the draft, for a model in US units and for any other.
_SHOWN = {
    "length": (0, 1, "ft", "m"), "detail": (0, 1, "in", "mm"), "area": (0, 2, "ft^2", "m^2"),
    "inertia": (0, 4, "ft^4", "m^4"), "stress": (1, -2, "ksi", "MPa"), "weight": (1, -3, "pcf", "kN/m^3"),
    "line load": (1, -1, "kip/ft", "kN/m"),
}  # fmt: skip


def one_or_each(values: Sequence[Any]) -> Any:
    """One value if all are alike; otherwise the list, or its first gap."""
    gap = next((value for value in values if isinstance(value, Gap)), None)
    return gap or (values[0] if len(set(values)) == 1 else list(values))


def alike(values: Sequence[Any], what: str) -> Any:
    merged = one_or_each(values)
    if isinstance(merged, list):
        return Gap(f"the model has no single {what}: {', '.join(map(str, merged)) or 'none'}")
    return merged


def _spans_of(tables: Tables, file: str) -> list[Record]:
    """The rows of the reference line, but for the start abutment's, and any other at the station before it."""
    spans = []
    station = 0.0
    for index, row in enumerate(tables.rows(f"{OBJECT}REFERENCE LINE")):
        length = row.number("Length")
        before = station
        station = row.number("Station") or 0.0
        is_start = index == 0 and (length == 0 or "abutment" in row["SpanName"].lower())
        if length and length > 0:
            spans.append(row)
        elif length or not (is_start or (length == 0 and station == before != 0)):
            cause = f"the span '{row['SpanName']}' has no length above zero"
            raise InputError(Problem(cause, "give its Length, or export the model again", file, row.line))
    return spans


class Model:
    def __init__(self, tables: Tables, file: str) -> None:
        self.tables = tables
        self.cautions: list[str] = []
        control = tables.row("PROGRAM CONTROL")
        objects = tables.rows(f"{OBJECT}GENERAL")
        try:
            force, length, *_ = (part.strip() for part in control["CurrUnits"].split(","))
            self.force, self.length = unit_size(force, FORCE), unit_size(length, LENGTH)
        except (UnitError, ValueError):
            cause = f"the model's units '{control['CurrUnits']}' are not known"
            raise InputError(Problem(cause, "export it with its PROGRAM CONTROL table", file, control.line)) from None
        if len(objects) != 1:
            cause = f"the model has {len(objects)} bridge objects"
            raise InputError(Problem(cause, "export a model with exactly one", file))
        self.us = length.lower() in ("ft", "in")
        self.bridge = objects[0]
        self.spans = _spans_of(tables, file)
        self.sections: dict[str, Record] = {}
        if not 0 < len(self.spans) <= 100:
            raise InputError(Problem(f"the model has {len(self.spans)} spans", "export it with all its tables", file))

    def span_lengths(self) -> list[str | Gap] | Gap:
        """A gap where the rest of the model shows that the row of a span is lost or wrong."""
        rows = self.tables.rows(f"{OBJECT}REFERENCE LINE")
        names = [span["SpanName"] for span in self.spans]
        stated = self.bridge.number("NumSpans")
        if stated and stated > len(self.spans):
            return Gap(f"the model states {stated:g} spans, and lists {len(self.spans)}")
        for before, row in pairwise(rows):
            start, end = before.number("Station"), row.number("Station")
            length = row.number("Length") or 0.0
            if start is not None and end is not None and not math.isclose(end - start, length, rel_tol=0.01):
                return Gap(f"the length of '{row['SpanName']}', on line {row.line}, does not suit its stations")
        for bent in self.tables.rows(f"{OBJECT}BENTS"):
            if bent["SpanName"] not in names[:-1]:
                return Gap(f"the bent on line {bent.line} stands between no two spans that the model lists")
        return [self.quantity(span, "Length", "length") for span in self.spans]

    def shown(self, value: float, kind: str) -> str:
        force_power, length_power, us_unit, metric_unit = _SHOWN[kind]
        name = us_unit if self.us else metric_unit
        size, _ = unit(name)
        return f"{value * self.force**force_power * self.length**length_power / size:.6g} {name}"

    def quantity(self, row: Record, name: str, kind: str) -> str | Gap:
        """No size of a member is zero, so that stands for one that is not known."""
        value = row.number(name)
        return self.shown(value, kind) if value else Gap(f"the model gives no {name}")
