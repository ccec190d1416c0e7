"""The engineer's own demands, in place of those of the spine model."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Literal

import numpy as np

from pierwise.engine.analysis.effects import Effect
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.demands import Demands, Place
from pierwise.engine.facts.given.exported import (
    at_station,
    cell,
    exports_of,
    from_the_base,
    is_drawn_down,
    joint_axes,
    refuse,
)
from pierwise.engine.facts.model.geometry import clear_heights, column_heights
from pierwise.engine.facts.model.modelling import slides_along_deck
from pierwise.engine.facts.names import bridge, deck, seat
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.readers.programs.exports import Entry, Exports, Kind, is_half_an_envelope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import suggest

Case = Literal["dead", "longitudinal", "transverse"]

# End offsets may take a little of a column's height.
_WHOLE = 0.85


def given_demands(at: Scope, case: Case = "longitudinal") -> Demands | None:
    """Dead load serves every code; an earthquake serves one."""
    found: Demands | None = at.ledger.inputs.given(("demands",))
    return found if found and (case == "dead" or found.code in (None, at.code)) else None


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
        exports = exports_of(self.at, self.demands)
        if not (by_case := exports.entries[kind]):
            lacking = refuse(self.at, ("at", self.name, key), f"the files hold no table of {kind}", "export it too")
            raise exports.incomplete.get(kind, lacking)
        if Exports.case(case) not in by_case:
            cause = f"the table of {kind} has no load case '{case}'"
            raise refuse(self.at, ("cases", self.case), cause, suggest(case, by_case))
        if not (found := by_case[Exports.case(case)].get(label.lower())):
            cause = f"the table of {kind} has no row for '{label}' under '{case}'"
            raise refuse(self.at, ("at", self.name, key), cause, "check the label, and export every row")
        if found[0].mode_shape:
            cause = f"'{case}' holds mode shapes, whose size is arbitrary"
            raise refuse(self.at, ("cases", self.case), cause, "name a response spectrum, history or static case")
        if is_half_an_envelope(found):
            cause = f"'{case}' is a history, and the table has only its greatest values or only its least"
            raise refuse(self.at, ("cases", self.case), cause, "export both Max and Min")
        return found

    def is_signed(self, entry: Entry) -> bool:
        return self.case == "dead" or entry.signed

    def turned(self, entry: Entry, letter: str) -> Array:
        """A joint's three components in the support's axes, or a force in those of its bearings. Those of an envelope
        have no signs, so they are added."""
        element, radius = self.own.element, self.own.optional(deck.radius, math.inf)
        key = (element.members[0] if element.members else element).keys
        along_deck = letter == "f" and element.kind == "seat" and slides_along_deck(self.own)
        angle = 0.0 if along_deck else self.own.key((*key.get("bent", key.get("seat", ())), "skew"))
        angle += (element.station - self.own[bridge.length] / 2) / radius
        angle += math.pi / 2 * (self.demands.along == "Y")
        in_plan = np.array([[math.cos(angle), math.sin(angle), 0], [-math.sin(angle), math.cos(angle), 0], [0, 0, 1]])
        kind: Literal["displacements", "reactions"] = "displacements" if letter == "u" else "reactions"
        turn = in_plan @ joint_axes(self.at, self.demands, self.name, kind, entry.table.text(entry.row, "id"))
        # Nothing uses a vertical movement, or a twist.
        turn[2] *= letter == "f"
        values = np.array([cell(self.at, entry, f"{letter}{n + 1}") if turn[:, n].any() else 0.0 for n in range(3)])
        found: Array = turn @ values if self.is_signed(entry) else np.abs(turn) @ np.abs(values)
        return found

    def over_cases(self, read: Callable[[str], Sequence[Array]]) -> Array:
        """Dead cases add up with their signs. Of an earthquake, the greatest magnitude counts."""
        by_case = [np.array(read(case)) for case in self.cases]
        if self.case == "dead" and any(np.ptp(rows, axis=0).max() > 1e-6 * np.abs(rows).max() for rows in by_case):
            raise refuse(self.at, ("cases", "dead"), "this case has several steps", "name a plain static case")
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
            return self.over_cases(lambda case: [self.turned(e, "u") for e in rows(case)])

        return np.array([at_joint(label) for label in (*self.place.joints, *self.place.joints)[:2]])

    def typed_forces(self, end: str) -> Array:
        moment = self.number("top_moment" if end == "top" and self.typed.top_moment is not None else "moment")
        found = np.zeros(6)
        found[[self.axis, 2, 4 - self.axis]] = self.number("shear"), self.number("axial"), moment
        return found * (1, 1, -1 if self.case == "dead" and end != "top" else 1, 1, 1, 1)

    def reaction(self, label: str, rise: float = 0.0) -> Array:
        """What crosses a joint from the structure; with `rise`, what statics gives that far above it."""

        def read(entry: Entry) -> Array:
            (x, y, z), (mx, my, _) = self.turned(entry, "f"), self.turned(entry, "m")
            moments = (mx + rise * y, my - rise * x) if self.is_signed(entry) else (mx - rise * y, my - rise * x)
            return np.array([x, y, z * (1 if rise else -1), *moments, 0])

        return self.over_cases(lambda case: [read(e) for e in self.entries("reactions", "reactions", label, case)])

    def is_drawn_down(self, label: str) -> bool:
        if self.place.frames_drawn:
            return bool(self.at.key(("demands", "at", self.name, "frames_drawn")) == "down")
        bent = self.own.key(self.own.element.keys["bent"])
        is_soft = bent.foundation and (bent.foundation.springs or bent.foundation.shaft)
        is_whole = all(len(labels) == 1 for labels in self.place.frames)
        return is_drawn_down(self.at, self.demands, label, bent.base if is_whole and not is_soft else None)

    def length_of(self, label: str, case: str) -> float:
        """Between the first and the last station that the table gives."""
        stations = [entry.table.number(entry.row, "station") for entry in self.entries("forces", "frames", label, case)]
        if min(stations) == max(stations):
            cause = f"frame '{label}' has forces at one station only"
            raise refuse(self.at, ("at", self.name, "frames"), cause, "export both its ends")
        return max(stations) - min(stations)

    def require_whole_columns(self) -> None:
        """A frame or a station that is left out hides the end of a column, where its moment is greatest."""
        labels, key = [label for own in self.place.frames for label in own], f"demands.at.{self.name}.frames"
        if len(set(labels)) < len(labels):
            raise Undecided(f"{key} names one frame twice", needs=[key])
        for own, height in zip(self.place.frames, clear_heights(self.own), strict=True):
            covered = min(sum(self.length_of(label, case) for label in own) for case in self.cases)
            if covered < _WHOLE * height:
                cause = f"the stations of the frames of {self.name} cover only {covered / height:.0%} of its height"
                raise Undecided(f"{cause}: name every frame of each column, and export both its ends", needs=[key])

    def frame_end(self, labels: tuple[str, ...], end: str) -> Array:
        top, labels = end == "top", from_the_base(self.at, self.demands, labels)

        def read(case: str) -> list[Array]:
            entries = self.entries("forces", "frames", labels[-top], case)
            order = (
                ("v2", "v3", "p", "m2", "m3") if self.place.axis_2 == "longitudinal" else ("v3", "v2", "p", "m3", "m2")
            )
            rows = at_station(entries, top != self.is_drawn_down(labels[-top]))
            return [
                np.array([*(cell(self.at, e, c) for c in order), 0]) * (1, 1, -1 if top else 1, 1, 1, 1) for e in rows
            ]

        return self.over_cases(read)

    def column_forces(self, end: str) -> Array | None:
        """By [column, 6]."""
        heights = column_heights(self.own)
        if self.typed and self.typed.axial is not None:
            return np.tile(self.typed_forces(end), (len(heights), 1))
        if self.place.frames and self.cases:
            self.require_whole_columns()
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
        total[3] += (len(each) * each[:, 2].max() - total[2]) * self.own.optional(seat.spread, 0.0) / 2
        return total

    def effect(self, quantity: str) -> Array | None:
        if quantity in ("base", "top"):
            return self.column_forces(quantity)
        if quantity == "force":
            return self.line_forces()
        if quantity not in ("deck", "cap", "slip") or (the_deck := self.displacements()) is None:
            return None
        # With no joint of their own, a cap is taken to move with the deck, and pads to take all its movement.
        found: Array = {"deck": the_deck, "cap": the_deck.max(axis=0), "slip": the_deck.max(axis=0)[:2]}[quantity]
        if self.own.element.keys.get("seat", ("",))[0] == "abutments":
            return found[:1] if quantity == "deck" else found
        return the_deck.sum(axis=0)[:2] if quantity == "slip" and not self.own.element.members else found


def given_effect(at: Scope, case: Case, key: Effect) -> Array | None:
    """None where the file gives nothing for it."""
    quantity, name = key
    if (demands := given_demands(at, case)) is None:
        return None
    if quantity == "slip" and name not in demands.at:
        the_seat = next(the_seat for the_seat in at.ledger.elements["seat"] if the_seat.name == name)
        found = given_effect(at, case, ("cap", the_seat.members[0].name)) if the_seat.members else None
        return None if found is None else found[:2]
    return _Reader(at, demands, name, case).effect(quantity) if name in demands.at else None


def is_typed_force(at: Scope, case: Case, key: Effect) -> bool:
    quantity, name = key
    demands = given_demands(at, case)
    typed = getattr(demands.at.get(name), case, None) if demands else None
    return quantity in ("base", "top", "force") and typed is not None and typed.axial is not None


def given_modes(at: Scope) -> dict[str, float]:
    """Of `T`, `mass_share` and `mode_count` in this direction, those that the file gives."""
    if (demands := given_demands(at)) is None:
        return {}
    found, cases = {}, exports_of(at, demands).entries["modes"]
    if not cases and "modes" in exports_of(at, demands).incomplete:
        raise exports_of(at, demands).incomplete["modes"]
    if cases:
        name = (demands.cases.modal or next(iter(cases))).lower()
        if name not in cases or (len(cases) > 1 and not demands.cases.modal) or not demands.along:
            key = ("cases", "modal") if demands.along else ("along",)
            remedy = suggest(name, cases) if demands.along else "add 'along: X' or Y"
            raise refuse(at, key, "the table of modes needs this key", remedy)
        modes = next(iter(cases[name].values()))
        own, other = ("u1", "u2")[:: 1 if (demands.along == "X") == (at.element.axis == 0) else -1]
        shares = np.array([[mode.table.number(mode.row, column) for column in (own, other)] for mode in modes])
        shares /= 100 if shares.max() > 1.01 else 1
        if shares.sum(axis=0).max() > 1.02:
            cause = "the shares of the mass add up to more than the whole, so these are not one case's mass ratios"
            raise modes[0].table.sheet.refuse(modes[0].row, cause, "export the modal participating mass ratios, once")
        period = cell(at, modes[int(shares[:, 0].argmax())], "period")
        found = {
            "T": period,
            "mass_share": shares[:, 0].sum(),
            "mode_count": (shares[:, 0] > np.maximum(shares[:, 1], 1e-12)).sum(),
        }
    if getattr(demands.periods, str(at.element.direction)):
        found["T"] = at.key(("demands", "periods", str(at.element.direction)))
    return found
