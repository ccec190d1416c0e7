"""The engineer's own demands, in place of those of the spine model."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Literal

import numpy as np

from pierwise.engine.analysis.effects import Effect, Quantity
from pierwise.engine.analysis.forces import ABOUT_ACROSS, ABOUT_ALONG, ACROSS_Y, ALONG_X, UP_Z, End, moment_index
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.frames.solver import IN_PLAN
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.demands import Demands
from pierwise.engine.facts.given.exported import (
    at_station,
    cell,
    exports_of,
    from_the_base,
    is_drawn_down,
    joint_axes,
    refuse,
)
from pierwise.engine.facts.model.geometry import clear_heights, column_heights, skew_of
from pierwise.engine.facts.model.modelling import slides_along_deck
from pierwise.engine.facts.names import bent, bridge, deck, direction, seat
from pierwise.engine.ledger.names import Name, values_in
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.readers.programs.exports import Entry, Exports, Kind, is_half_an_envelope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import suggest

if TYPE_CHECKING:
    from pierwise.engine.facts.names import TypedKeys

Case = Literal["dead", "longitudinal", "transverse"]

# End offsets may take a little of a column's height.
_WHOLE = 0.85
# Each component that a frame's table gives, and its column there, by where the frame's axis 2 points.
_FRAME_COLUMNS = {
    "longitudinal": {ALONG_X: "v2", ACROSS_Y: "v3", UP_Z: "p", ABOUT_ALONG: "m2", ABOUT_ACROSS: "m3"},
    "transverse": {ALONG_X: "v3", ACROSS_Y: "v2", UP_Z: "p", ABOUT_ALONG: "m3", ABOUT_ACROSS: "m2"},
}
_LOAD_CASES = {
    "dead": bridge.demands.cases.dead,
    "longitudinal": bridge.demands.cases.longitudinal,
    "transverse": bridge.demands.cases.transverse,
}


def given_demands(at: Scope, case: Case = "longitudinal") -> Demands | None:
    """Dead load serves every code; an earthquake serves one."""
    demands = at.given(bridge.demands)
    return demands if demands and (case == "dead" or demands.code in (None, at.code)) else None


def _typed_keys(place: str, case: Case) -> "TypedKeys":
    keys = bridge.demands.at[place]
    return {"dead": keys.dead, "longitudinal": keys.longitudinal, "transverse": keys.transverse}[case]


def _scope_of(at: Scope, place: str) -> Scope:
    """Of the bent or the line of bearings with this name."""
    at_bridge = at.up("bridge")
    places = (*at_bridge.each("bent"), *at_bridge.each("seat"))
    return next(at_place for at_place in places if at_place.element.name == place)


class _Reader:
    """The effects of one load case at one place, in the place's own axes."""

    def __init__(self, at: Scope, demands: Demands, name: str, case: Case) -> None:
        self.at = at
        self.at_place = _scope_of(at, name)
        self.demands = demands
        self.name = name
        self.place = demands.at[name]
        self.keys = bridge.demands.at[name]
        self.typed = _typed_keys(name, case)
        self.case = case
        self.load_cases = at.given(_LOAD_CASES[case]) or ()
        self.axis = ACROSS if case == "transverse" else ALONG

    def is_typed(self, name: Name[float]) -> bool:
        return self.at.given(name) is not None

    def entries(self, kind: Kind, labelled_at: Name[object], label: str, case: str) -> list[Entry]:
        exports = exports_of(self.at, self.demands)
        if not (by_case := exports.entries[kind]):
            lacking = refuse(self.at, labelled_at, f"the files hold no table of {kind}", "export it too")
            raise exports.incomplete.get(kind, lacking)
        case_named_at = _LOAD_CASES[self.case]
        if Exports.case(case) not in by_case:
            cause = f"the table of {kind} has no load case '{case}'"
            raise refuse(self.at, case_named_at, cause, suggest(case, by_case))
        if not (entries := by_case[Exports.case(case)].get(label.lower())):
            cause = f"the table of {kind} has no row for '{label}' under '{case}'"
            raise refuse(self.at, labelled_at, cause, "check the label, and export every row")
        if entries[0].mode_shape:
            cause = f"'{case}' holds mode shapes, whose size is arbitrary"
            raise refuse(self.at, case_named_at, cause, "name a response spectrum, history or static case")
        if is_half_an_envelope(entries):
            cause = f"'{case}' is a history, and the table has only its greatest values or only its least"
            raise refuse(self.at, case_named_at, cause, "export both Max and Min")
        return entries

    def is_signed(self, entry: Entry) -> bool:
        return self.case == "dead" or entry.signed

    def plan_axes(self, is_force: bool) -> Array:
        """Its rows are the support's axes in the global ones; or, for a force on a line of bearings, the bearings'."""
        at_place = self.at_place
        radius = at_place.optional(deck.radius, math.inf)
        if at_place.element.kind == "bent":
            angle = at_place[bent.skew]
        elif is_force and slides_along_deck(at_place):
            angle = 0.0
        else:
            angle = skew_of(at_place)
        angle += (at_place.element.station - at_place[bridge.length] / 2) / radius
        if self.demands.along == "Y":
            angle += math.pi / 2
        return np.array([[math.cos(angle), math.sin(angle), 0], [-math.sin(angle), math.cos(angle), 0], [0, 0, 1]])

    def turned(self, entry: Entry, letter: Literal["u", "f", "m"]) -> Array:
        """A joint's movement, force or moment, in `plan_axes`. The parts of an envelope have no signs, so they are
        added."""
        kind: Literal["displacements", "reactions"] = "displacements" if letter == "u" else "reactions"
        label = entry.table.text(entry.row, "id")
        turn = self.plan_axes(is_force=letter == "f") @ joint_axes(self.at, self.demands, self.name, kind, label)
        if letter != "f":
            # Nothing uses a vertical movement, or a twist.
            turn[UP_Z] = 0.0
        local = np.array([cell(self.at, entry, f"{letter}{n + 1}") if turn[:, n].any() else 0.0 for n in range(3)])
        turned: Array = turn @ local if self.is_signed(entry) else np.abs(turn) @ np.abs(local)
        return turned

    def over_cases(self, read: Callable[[str], Sequence[Array]]) -> Array:
        """Dead cases add up with their signs. Of an earthquake, the greatest magnitude counts."""
        by_case = [np.array(read(case)) for case in self.load_cases]
        if self.case != "dead":
            return np.asarray(np.abs(np.vstack(by_case)).max(axis=0))
        if any(np.ptp(rows, axis=0).max() > 1e-6 * np.abs(rows).max() for rows in by_case):
            raise refuse(self.at, bridge.demands.cases.dead, "this case has several steps", "name a plain static case")
        return np.asarray(np.sum([rows[0] for rows in by_case], axis=0))

    def displacements(self) -> Array | None:
        """By [side, 3]."""
        if self.is_typed(self.typed.displacement):
            sides = np.zeros((2, 3))
            sides[:, self.axis] = self.at[self.typed.displacement]
            return sides
        joints = self.place.joints
        if not (joints and self.load_cases):
            return None

        def at_joint(label: str) -> Array:
            rows = partial(self.entries, "displacements", self.keys.joints, label)
            return self.over_cases(lambda case: [self.turned(entry, "u") for entry in rows(case)])

        # One joint stands for both sides.
        return np.array([at_joint(joints[0]), at_joint(joints[-1])])

    def typed_forces(self, end: End) -> Array:
        moment = self.typed.top_moment if end == "top" and self.is_typed(self.typed.top_moment) else self.typed.moment
        forces = np.zeros(6)
        forces[moment_index(self.axis)] = self.at[moment]
        forces[self.axis] = self.at[self.typed.shear]
        forces[UP_Z] = self.at[self.typed.axial]
        if self.case == "dead" and end == "base":
            forces[UP_Z] *= -1
        return forces

    def reaction(self, label: str, rise: float = 0.0) -> Array:
        """What crosses a joint from the structure; with `rise`, what statics gives that far above it."""

        def read(entry: Entry) -> Array:
            along, across, up = self.turned(entry, "f")
            about_along, about_across, _ = self.turned(entry, "m")
            forces = np.zeros(6)
            forces[IN_PLAN] = along, across
            forces[UP_Z] = up if rise else -up
            forces[ABOUT_ALONG] = about_along + rise * across if self.is_signed(entry) else about_along - rise * across
            forces[ABOUT_ACROSS] = about_across - rise * along
            return forces

        rows = partial(self.entries, "reactions", self.keys.reactions, label)
        return self.over_cases(lambda case: [read(entry) for entry in rows(case)])

    def is_drawn_down(self, label: str) -> bool:
        if self.place.frames_drawn:
            return self.at[self.keys.frames_drawn] == "down"
        pier = self.at_place[bent]
        is_soft = pier.foundation and (pier.foundation.springs or pier.foundation.shaft)
        is_whole = all(len(labels) == 1 for labels in self.place.frames)
        return is_drawn_down(self.at, self.demands, label, pier.base if is_whole and not is_soft else None)

    def length_of(self, label: str, case: str) -> float:
        """Between the first and the last station that the table gives."""
        entries = self.entries("forces", self.keys.frames, label, case)
        stations = [entry.table.number(entry.row, "station") for entry in entries]
        if min(stations) == max(stations):
            cause = f"frame '{label}' has forces at one station only"
            raise refuse(self.at, self.keys.frames, cause, "export both its ends")
        return max(stations) - min(stations)

    def require_whole_columns(self) -> None:
        """A frame or a station that is left out hides the end of a column, where its moment is greatest."""
        labels = [label for column in self.place.frames for label in column]
        key = f"demands.at.{self.name}.frames"
        if len(set(labels)) < len(labels):
            raise Undecided(f"{key} names one frame twice", needs=[key])
        for column, height in zip(self.place.frames, clear_heights(self.at_place), strict=True):
            covered = min(sum(self.length_of(label, case) for label in column) for case in self.load_cases)
            if covered < _WHOLE * height:
                cause = f"the stations of the frames of {self.name} cover only {covered / height:.0%} of its height"
                raise Undecided(f"{cause}: name every frame of each column, and export both its ends", needs=[key])

    def frame_end(self, labels: tuple[str, ...], end: End) -> Array:
        is_top = end == "top"
        upward = from_the_base(self.at, self.demands, labels)
        label = upward[-1] if is_top else upward[0]
        assert self.place.axis_2
        columns = _FRAME_COLUMNS[self.place.axis_2]

        def forces_in(entry: Entry) -> Array:
            forces = np.zeros(6)
            for component, column in columns.items():
                forces[component] = cell(self.at, entry, column)
            if is_top:
                forces[UP_Z] *= -1
            return forces

        def read(case: str) -> list[Array]:
            entries = self.entries("forces", self.keys.frames, label, case)
            return [forces_in(entry) for entry in at_station(entries, is_last=is_top != self.is_drawn_down(label))]

        return self.over_cases(read)

    def column_forces(self, end: End) -> Array | None:
        """By [column, 6]."""
        heights = column_heights(self.at_place)
        if self.is_typed(self.typed.axial):
            return np.tile(self.typed_forces(end), (len(heights), 1))
        if self.place.frames and self.load_cases:
            self.require_whole_columns()
            return np.array([self.frame_end(labels, end) for labels in self.place.frames])
        if self.place.reactions and self.load_cases:
            columns = zip(self.place.reactions, heights, strict=True)
            return np.array([self.reaction(label, height if end == "top" else 0.0) for label, height in columns])
        return None

    def line_forces(self) -> Array | None:
        if self.is_typed(self.typed.axial):
            return self.typed_forces("base")
        if not (self.place.reactions and self.load_cases):
            return None
        bearings = np.array([self.reaction(label) for label in self.place.reactions])
        total: Array = bearings.sum(axis=0)
        # The bearing that lifts most is kept as the couple that would do the same to an outer bearing.
        excess = len(bearings) * bearings[:, UP_Z].max() - total[UP_Z]
        couple = excess * self.at_place.optional(seat.spread, 0.0) / 2
        total[ABOUT_ALONG] = np.abs(bearings[:, ABOUT_ALONG]).sum() + couple
        return total

    def movement(self, quantity: Quantity) -> Array | None:
        """With no joint of their own, a cap is taken to move with the deck, and pads to take all its movement."""
        if (sides := self.displacements()) is None:
            return None
        element = self.at_place.element
        is_abutment = any(end.owners["seat"] is element for end in self.at.ledger.elements["abutment"])
        if quantity == "deck":
            return sides[:1] if is_abutment else sides
        if quantity == "cap":
            return np.asarray(sides.max(axis=0))
        is_hinge = not (is_abutment or element.members)
        slip: Array = sides.sum(axis=0) if is_hinge else sides.max(axis=0)
        return slip[IN_PLAN]

    def effect(self, quantity: Quantity) -> Array | None:
        match quantity:
            case "base" | "top":
                return self.column_forces(quantity)
            case "force":
                return self.line_forces()
            case "deck" | "cap" | "slip":
                return self.movement(quantity)
        return None


def given_effect(at: Scope, case: Case, effect: Effect) -> Array | None:
    """None where the file gives nothing for it."""
    quantity, place = effect
    if (demands := given_demands(at, case)) is None:
        return None
    if place in demands.at:
        return _Reader(at, demands, place, case).effect(quantity)
    if quantity != "slip":
        return None
    line = next(line for line in at.ledger.elements["seat"] if line.name == place)
    of_pier = given_effect(at, case, Effect("cap", line.members[0].name)) if line.members else None
    return None if of_pier is None else of_pier[IN_PLAN]


def is_typed_force(at: Scope, case: Case, effect: Effect) -> bool:
    if effect.quantity not in ("base", "top", "force") or given_demands(at, case) is None:
        return False
    return at.given(_typed_keys(effect.place, case).axial) is not None


def _exported_modes(at: Scope, demands: Demands) -> Sequence[Entry]:
    """The rows of the modal case, if the tables have one."""
    exports = exports_of(at, demands)
    if not (by_case := exports.entries["modes"]):
        if "modes" in exports.incomplete:
            raise exports.incomplete["modes"]
        return ()
    cause = "the table of modes needs this key"
    if not demands.along:
        raise refuse(at, bridge.demands.along, cause, "add 'along: X' or Y")
    case = (demands.cases.modal or next(iter(by_case))).lower()
    if case not in by_case or (len(by_case) > 1 and not demands.cases.modal):
        raise refuse(at, bridge.demands.cases.modal, cause, suggest(case, by_case))
    return next(iter(by_case[case].values()))


def _mass_shares(modes: Sequence[Entry]) -> Array:
    """By [mode, global X or Y]. A table may hold them in per cent."""
    shares = np.array([[mode.table.number(mode.row, column) for column in ("u1", "u2")] for mode in modes])
    if shares.max() > 1.01:
        shares /= 100
    if shares.sum(axis=0).max() > 1.02:
        cause = "the shares of the mass add up to more than the whole, so these are not one case's mass ratios"
        raise modes[0].table.sheet.refuse(modes[0].row, cause, "export the modal participating mass ratios, once")
    return shares


def given_modes(at: Scope) -> dict[Name[float], float]:
    """Of `T`, `mass_share` and `mode_count` in this direction, those that the file gives."""
    if (demands := given_demands(at)) is None:
        return {}
    is_along = at.element.axis == ALONG
    given: dict[Name[float], float] = {}
    if modes := _exported_modes(at, demands):
        in_x, in_y = _mass_shares(modes).T
        shares, crosswise = (in_x, in_y) if (demands.along == "X") == is_along else (in_y, in_x)
        given[direction.T] = cell(at, modes[int(shares.argmax())], "period")
        count = (shares > np.maximum(crosswise, 1e-12)).sum()
        # These two are declared by the codes that ask for them.
        given |= values_in(direction, {"mass_share": shares.sum(), "mode_count": count})
    period = bridge.demands.periods.longitudinal if is_along else bridge.demands.periods.transverse
    if at.given(period):
        given[direction.T] = at[period]
    return given
