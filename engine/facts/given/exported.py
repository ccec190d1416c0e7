"""Looking values up in the engineer's exported tables, each in the axes that the model gave it."""

import re
from collections.abc import Sequence
from typing import Literal

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.demands import Demands
from pierwise.engine.facts.names import bridge
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.readers.programs.exports import COLUMNS, Entry, Exports, Kind
from pierwise.engine.readers.tables.sheets import MAX_BYTES
from pierwise.engine.result.result import Origin
from pierwise.rules.documents import key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Text

# What models call their dead load.
_DEAD = re.compile(r"dead.*|dl|dc\d?|self.*|sw|gravity")


def refuse(at: Scope, name: Name[object], cause: str, remedy: str) -> InputError:
    return InputError(at.ledger.inputs.document.problem(at.key_of(name), cause, remedy))


@stage("bridge")
def _exports(at: Scope, tables: tuple[str, ...]) -> Exports:
    from pierwise.engine.readers.programs.s2k import result_sheets

    key = at.key_of(bridge.demands.tables)
    files = (at.read_file((*key, n), name, MAX_BYTES) for n, name in enumerate(tables))
    exports = Exports(sheet for file in files for sheet in result_sheets(*file))
    if not tables or any(exports.entries.values()):
        return exports
    if exports.incomplete:
        raise next(iter(exports.incomplete.values()))
    remedy = "export joint displacements, joint reactions, frame forces or modal mass ratios, with their headings"
    if exports.passed_over:
        cause = f"the table '{exports.passed_over[0]}' holds no results that are read"
        raise refuse(at, bridge.demands.tables, cause, remedy)
    cause = "no table here is of SAP2000, CSiBridge or ETABS; those of other programs, such as midas, are not read"
    raise refuse(at, bridge.demands.tables, cause, "export them from one of those, or type the demands under 'at'")


def exports_of(at: Scope, demands: Demands) -> Exports:
    return _exports(at.shared(), demands.tables)


def _recorded_cell(ledger: Ledger, entry: Entry, column: str) -> tuple[float, str]:
    table, row = entry.table, entry.row
    value = table.number(row, column)
    *_, file = table.sheet.file.replace("\\", "/").split("/")
    what = " ".join(filter(None, (table.text(row, "id"), table.text(row, "case"), table.heading(column))))
    origin = Origin(kind="input", file=file, sheet=table.sheet.name or None, line=row.number)
    name = f"{table.sheet.name or file}[{row.number}].{table.heading(column)}"
    _, record = ledger.trace.record(name, value, COLUMNS[table.kind][column].unit, Text(en=what, fa=what), origin)
    return value, record


def cell(at: Scope, entry: Entry, column: str) -> float:
    """A value of a table, recorded with its sheet and row."""
    value, record = at.ledger.work.once(_recorded_cell, at.ledger, entry, column)
    at.reads[record] = None
    return value


def _greatest(entries: Sequence[Entry], *columns: str) -> float:
    return max(size for entry in entries for size in _sizes(entry, *columns))


def _sizes(entry: Entry, *columns: str) -> list[float]:
    return [abs(entry.table.number(entry.row, column)) for column in columns]


def _rows_of(at: Scope, demands: Demands, kind: Kind, label: str, is_dead: bool) -> list[Entry]:
    """Of the dead load, whether or not the file asks for it; or of the earthquake."""
    by_case = exports_of(at, demands).entries[kind]
    if is_dead:
        cases = [Exports.case(name) for name in demands.cases.dead] or list(filter(_DEAD.fullmatch, by_case))
    else:
        cases = [Exports.case(name) for name in (*demands.cases.longitudinal, *demands.cases.transverse)]
    return [entry for case in cases for entry in by_case.get(case, {}).get(label.lower(), ())]


def _rotation(about_z: float, about_y: float, about_x: float) -> Array:
    """Its columns are the axes 1, 2 and 3, after turning about Z, then the new Y, and then the new X."""
    axes = np.eye(3)
    for (first, second), angle in (((0, 1), about_z), ((2, 0), about_y), ((1, 2), about_x)):
        turn = np.eye(3)
        turn[np.ix_((first, second), (first, second))] = [
            [np.cos(angle), -np.sin(angle)],
            [np.sin(angle), np.cos(angle)],
        ]
        axes = axes @ turn
    return axes.round(12)


def _seems_turned(at: Scope, demands: Demands, label: str) -> bool:
    """A dead reaction is nearly vertical. And an earthquake bends a support far more than it twists it."""
    if dead := _rows_of(at, demands, "reactions", label, is_dead=True):
        first, second, third = np.sum([_sizes(entry, "f1", "f2", "f3") for entry in dead], axis=0)
        return bool(max(first, second) > 3 * third)
    shaken = _rows_of(at, demands, "reactions", label, is_dead=False)
    moments = [_sizes(entry, "m1", "m2", "m3") for entry in shaken if "m3" in entry.table.columns]
    return any(third > 5 * max(first, second) for first, second, third in moments)


def joint_axes(
    at: Scope, demands: Demands, place: str, kind: Literal["displacements", "reactions"], label: str
) -> Array:
    """From the bridge file, or else from the model's own table. They are global unless the results show otherwise."""
    keys = bridge.demands.at[place]
    angles = keys.joint_axes if kind == "displacements" else keys.reaction_axes
    if at.given(angles):
        return _rotation(*at[angles])
    key = at.key_of(angles)
    if assigned := exports_of(at, demands).entries["axes"].get("", {}).get(label.lower()):
        entry = assigned[0]
        if entry.table.text(entry.row, "advanceaxes").lower() != "yes":
            return _rotation(*(cell(at, entry, column) for column in COLUMNS["axes"]))
        raise Undecided(f"joint {label} has advanced local axes, which are not read", needs=[key_text(key)])
    if kind == "reactions" and _seems_turned(at, demands, label):
        raise Undecided(
            f"the reactions of joint {label} are not in global axes: export the table of joint local axes too, "
            "or give their angles, which are [90 deg, -90 deg, 0 deg] at a column base of CSiBridge",
            needs=[key_text(key)],
        )
    return np.eye(3)


def at_station(entries: Sequence[Entry], is_last: bool) -> list[Entry]:
    stations = [entry.table.number(entry.row, "station") for entry in entries]
    wanted = max(stations) if is_last else min(stations)
    return [entry for entry, station in zip(entries, stations, strict=True) if station == wanted]


def from_the_base(at: Scope, demands: Demands, labels: tuple[str, ...]) -> tuple[str, ...]:
    """The frames of a column, in the order that their dead load shows: the lowest carries most."""
    dead = {label: _rows_of(at, demands, "forces", label, is_dead=True) for label in labels}
    if not all(dead.values()):
        return labels
    return tuple(sorted(labels, key=lambda label: -_greatest(dead[label], "p")))


def is_drawn_down(at: Scope, demands: Demands, label: str, base: Literal["fixed", "pinned"] | None) -> bool:
    """Whether a column's frame begins at its top.

    Its own weight shows which end is lower. So do its moments, if its `base` is known to be pinned or truly fixed.
    """

    def at_ends(entries: Sequence[Entry], *columns: str) -> list[float]:
        return [_greatest(at_station(entries, is_last), *columns) for is_last in (False, True)]

    if dead := _rows_of(at, demands, "forces", label, is_dead=True):
        first, last = at_ends(dead, "p")
        if abs(first - last) > 1e-3 * max(first, last):
            return last > first
    shaken = _rows_of(at, demands, "forces", label, is_dead=False) if base else []
    if not shaken:
        return False
    first, last = at_ends(shaken, "m2", "m3")
    return last < 0.2 * first if base == "pinned" else first < 0.6 * last
