"""The engineer's own demands, in place of those of the spine model."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.demands import Demands, Place
from pierwise.engine.facts.common.geometry import column_heights
from pierwise.engine.facts.common.modelling import slides_along_deck
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.readers.exports import COLUMNS, Entry, Exports, Kind
from pierwise.engine.readers.tables import MAX_BYTES, parse_sheets
from pierwise.engine.result import Origin
from pierwise.rules.documents import Key
from pierwise.rules.problems import InputError, suggest
from pierwise.rules.rule import Text
from pierwise.rules.units import NUMBER

Case = Literal["dead", "longitudinal", "transverse"]


def given_demands(at: Scope, case: Case = "longitudinal") -> Demands | None:
    """Dead load serves every code; an earthquake serves one."""
    found: Demands | None = getattr(at.ledger.file, "demands", None)
    return found if found and (case == "dead" or found.code in (None, at.code)) else None


def _refuse(at: Scope, key: Key, cause: str, remedy: str) -> InputError:
    return InputError(at.ledger.document.problem(("demands", *key), cause, remedy))


def _exports(at: Scope, demands: Demands) -> Exports:
    def read() -> Exports:
        files = (at.read_file(("demands", "tables", n), name, MAX_BYTES) for n, name in enumerate(demands.tables))
        found = Exports(sheet for file in files for sheet in parse_sheets(*file))
        if demands.tables and not any(found.entries.values()):
            remedy = (
                "export joint displacements, joint reactions, frame forces or modal mass ratios, with their headings"
            )
            raise _refuse(at, ("tables",), "these files hold no table of results", remedy)
        return found

    return at.ledger.once(_exports, read)


def _cell(at: Scope, entry: Entry, column: str) -> float:
    """A value of a table, recorded with its sheet and row."""
    table, row = entry.table, entry.row

    def record() -> tuple[float, str]:
        value, file = table.number(row, column), table.sheet.file.replace("\\", "/").rpartition("/")[2]
        what = " ".join(filter(None, (table.text(row, "id"), table.text(row, "case"), table.heading(column))))
        origin = Origin(kind="input", file=file, sheet=table.sheet.name or None, line=row.number)
        unit = COLUMNS[table.kind].get(column, NUMBER).unit
        name = f"{table.sheet.name or file}[{row.number}].{table.heading(column)}"
        return value, at.ledger.record(name, value, unit, Text(en=what, fa=what), origin)[1]

    value, name = at.ledger.once((id(table), row.number, column), record)
    at.reads[name] = None
    return value


class _Reader:
    """The effects of one load case at one place, in the place's own axes."""

    def __init__(self, at: Scope, demands: Demands, name: str, case: Case) -> None:
        self.at, self.demands, self.name, self.case = at, demands, name, case
        self.place: Place = demands.at[name]
        self.cases: tuple[str, ...] = getattr(demands.cases, case)
        self.typed = getattr(self.place, case)
        self.axis = int(case == "transverse")
        self.own = next(s for kind in ("bent", "seat") for s in at.up("bridge").each(kind) if s.element.name == name)

    def entries(self, kind: Kind, key: str, label: str, case: str) -> list[Entry]:
        if not (by_case := _exports(self.at, self.demands).entries[kind]):
            raise _refuse(self.at, ("at", self.name, key), f"the files hold no table of {kind}", "export it too")
        if case.lower() not in by_case:
            cause = f"the table of {kind} has no load case '{case}'"
            raise _refuse(self.at, ("cases", self.case), cause, suggest(case, by_case))
        if not (found := by_case[case.lower()].get(label.lower())):
            cause = f"the table of {kind} has no row for '{label}' under '{case}'"
            raise _refuse(self.at, ("at", self.name, key), cause, "check the label, and export every row")
        if found[0].mode_shape:
            cause = f"'{case}' holds mode shapes, whose size is arbitrary"
            raise _refuse(self.at, ("cases", self.case), cause, "name a response spectrum, history or static case")
        return found

    def turned(self, entry: Entry, x: str, y: str) -> Array:
        """Global components in the support's axes, or a force in those of its bearings. Those of an envelope have no
        signs, so they are added."""
        element, radius = self.own.element, self.own.optional("deck.radius", math.inf)
        key = (element.members[0] if element.members else element).keys
        along_deck = x == "f1" and element.kind == "seat" and slides_along_deck(self.own)
        angle = 0.0 if along_deck else self.own.key((*key.get("bent", key.get("seat", ())), "skew"))
        angle += (element.station - self.own.number("bridge.length") / 2) / radius
        angle += math.pi / 2 * (self.demands.along == "Y")
        turn = np.array([[math.cos(angle), math.sin(angle)], [-math.sin(angle), math.cos(angle)]])
        values = np.array([_cell(self.at, entry, x), _cell(self.at, entry, y)])
        found: Array = turn @ values if entry.signed else np.abs(turn) @ np.abs(values)
        return found

    def over_cases(self, read: Callable[[str], Sequence[Array]]) -> Array:
        """Dead cases add up with their signs. Of an earthquake, the greatest magnitude counts."""
        by_case = [np.array(read(case)) for case in self.cases]
        if self.case == "dead" and any(np.ptp(rows, axis=0).max() > 1e-6 * np.abs(rows).max() for rows in by_case):
            raise _refuse(self.at, ("cases", "dead"), "this case has several steps", "name a plain static case")
        if self.case == "dead":
            return np.asarray(np.sum([rows[0] for rows in by_case], axis=0))
        return np.asarray(np.abs(np.vstack(by_case)).max(axis=0))

    def number(self, key: str) -> float:
        return float(self.at.key(("demands", "at", self.name, self.case, key)))

    def displacements(self) -> Array | None:
        """By [side, 3]."""
        if self.typed and self.typed.displacement is not None:
            return np.tile(self.number("displacement") * np.eye(3)[self.axis], (2, 1))
        if not (self.place.joints and self.cases):
            return None

        def at_joint(label: str) -> Array:
            rows = partial(self.entries, "displacements", "joints", label)
            return self.over_cases(lambda case: [np.append(self.turned(e, "u1", "u2"), 0) for e in rows(case)])

        return np.array([at_joint(label) for label in (*self.place.joints, *self.place.joints)[:2]])

    def typed_forces(self, end: str) -> Array:
        moment = self.number("top_moment" if end == "top" and self.typed.top_moment is not None else "moment")
        found = np.zeros(6)
        found[[self.axis, 2, 4 - self.axis]] = self.number("shear"), self.number("axial"), moment
        return found * (1, 1, -1 if self.case == "dead" and end != "top" else 1, 1, 1, 1)

    def reaction(self, label: str, rise: float = 0.0) -> Array:
        """What crosses a joint from the structure; with `rise`, what statics gives that far above it."""

        def read(entry: Entry) -> Array:
            (x, y), (mx, my) = self.turned(entry, "f1", "f2"), self.turned(entry, "m1", "m2")
            moments = (mx + rise * y, my - rise * x) if entry.signed else (mx - rise * y, my - rise * x)
            return np.array([x, y, _cell(self.at, entry, "f3") * (1 if rise else -1), *moments, 0])

        return self.over_cases(lambda case: [read(e) for e in self.entries("reactions", "reactions", label, case)])

    def frame_end(self, labels: tuple[str, ...], end: str) -> Array:
        top = end == "top"

        def read(case: str) -> list[Array]:
            entries = self.entries("forces", "frames", labels[-top], case)
            stations = [entry.table.number(entry.row, "station") for entry in entries]
            if min(stations) == max(stations):
                cause = f"frame '{labels[-top]}' has forces at one station only"
                raise _refuse(self.at, ("at", self.name, "frames"), cause, "export both its ends")
            wanted = max(stations) if top else min(stations)
            order = (
                ("v2", "v3", "p", "m2", "m3") if self.place.axis_2 == "longitudinal" else ("v3", "v2", "p", "m3", "m2")
            )
            rows = [entry for entry, station in zip(entries, stations, strict=True) if station == wanted]
            return [
                np.array([*(_cell(self.at, e, c) for c in order), 0]) * (1, 1, -1 if top else 1, 1, 1, 1) for e in rows
            ]

        return self.over_cases(read)

    def column_forces(self, end: str) -> Array | None:
        """By [column, 6]."""
        heights = column_heights(self.own)
        if self.typed and self.typed.axial is not None:
            return np.tile(self.typed_forces(end), (len(heights), 1))
        if self.place.frames and self.cases:
            return np.array([self.frame_end(labels, end) for labels in self.place.frames])
        if self.place.reactions and self.cases:
            pairs = zip(self.place.reactions, heights, strict=True)
            return np.array([self.reaction(label, height * (end == "top")) for label, height in pairs])
        return None

    def line_forces(self) -> Array | None:
        if self.typed and self.typed.axial is not None:
            return self.typed_forces("base")
        if not (self.place.reactions and self.cases):
            return None
        each = np.array([self.reaction(label) for label in self.place.reactions])
        total: Array = each.sum(axis=0)
        # The bearing that lifts most is kept as the couple that would do the same to an outer bearing.
        total[3] = np.abs(each[:, 3]).sum()
        total[3] += (len(each) * each[:, 2].max() - total[2]) * self.own.optional("seat.spread", 0.0) / 2
        return total

    def effect(self, quantity: str) -> Array | None:
        if quantity in ("base", "top"):
            return self.column_forces(quantity)
        if quantity == "force":
            return self.line_forces()
        if quantity not in ("deck", "cap", "slip") or (deck := self.displacements()) is None:
            return None
        # With no joint of their own, a cap is taken to move with the deck, and pads to take all its movement.
        found: Array = {"deck": deck, "cap": deck.max(axis=0), "slip": deck.max(axis=0)[:2]}[quantity]
        if self.own.element.keys.get("seat", ("",))[0] == "abutments":
            return found[:1] if quantity == "deck" else found
        return deck.sum(axis=0)[:2] if quantity == "slip" and not self.own.element.members else found


def given_effect(at: Scope, case: Case, key: tuple[str, str]) -> Array | None:
    """None where the file gives nothing for it."""
    quantity, name = key
    if (demands := given_demands(at, case)) is None:
        return None
    if quantity == "slip" and name not in demands.at:
        seat = next(seat for seat in at.ledger.elements["seat"] if seat.name == name)
        found = given_effect(at, case, ("cap", seat.members[0].name)) if seat.members else None
        return None if found is None else found[:2]
    return _Reader(at, demands, name, case).effect(quantity) if name in demands.at else None


def is_typed_force(at: Scope, case: Case, key: tuple[str, str]) -> bool:
    quantity, name = key
    demands = given_demands(at, case)
    typed = getattr(demands.at.get(name), case, None) if demands else None
    return quantity in ("base", "top", "force") and typed is not None and typed.axial is not None


def given_modes(at: Scope) -> dict[str, float]:
    """Of `T`, `mass_share` and `mode_count` in this direction, those that the file gives."""
    if (demands := given_demands(at)) is None:
        return {}
    found, cases = {}, _exports(at, demands).entries["modes"]
    if cases:
        name = (demands.cases.modal or next(iter(cases))).lower()
        if name not in cases or (len(cases) > 1 and not demands.cases.modal) or not demands.along:
            key = ("cases", "modal") if demands.along else ("along",)
            remedy = suggest(name, cases) if demands.along else "add 'along: X' or Y"
            raise _refuse(at, key, "the table of modes needs this key", remedy)
        modes = next(iter(cases[name].values()))
        own, other = ("u1", "u2")[:: 1 if (demands.along == "X") == (at.element.axis == 0) else -1]
        shares = np.array([[mode.table.number(mode.row, column) for column in (own, other)] for mode in modes])
        shares /= 100 if shares.sum(axis=0).max() > 1.5 else 1
        period = _cell(at, modes[int(shares[:, 0].argmax())], "period")
        found = {
            "T": period,
            "mass_share": shares[:, 0].sum(),
            "mode_count": (shares[:, 0] > np.maximum(shares[:, 1], 1e-12)).sum(),
        }
    if getattr(demands.periods, str(at.element.direction)):
        found["T"] = at.key(("demands", "periods", str(at.element.direction)))
    return found


def provide_given_demands(facts: Facts) -> None:
    """Enter, for a code, whether the file gives its demands."""

    @facts.provides("bridge", tr("From the bridge file"), "given_demands")
    def _is_given(at: Scope) -> Found:
        at.get("deck.spans")
        return {"given_demands": given_demands(at) is not None}
