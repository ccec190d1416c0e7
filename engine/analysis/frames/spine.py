"""The 3D spine model of a whole bridge: x along the chord between the abutments, y across, z up."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout, Line, Pier, Span
from pierwise.engine.analysis.frames.piers import UP, PierModel, add_pier
from pierwise.engine.analysis.frames.solver import FREE, HELD, Beam, Frame, Joint, Point, State, ground, plan_axes, push
from pierwise.engine.analysis.matrices import Array

# What is read from a solved model, by (quantity, element name). The last axis of each array is the load case.
#   base, top            [column, 6]  forces and moments that cross a column's ends, in the bent's axes
#   deck                 [side, 3]    movement of the deck centroid at a support, in the support's axes
#   cap                  [3]          movement of the top of a pier
#   force                [6]          what crosses a line of bearings
#   slip                 [2]          movement within a line of bearings
#   shear                [2]          what a length of deck, named by its `unit`, passes to its supports, along x and y
Effects = dict[tuple[str, str], Array]


@dataclass(frozen=True)
class DeckNode:
    """The part of the deck lumped at one end of a beam. `unit` counts the lengths between joints."""

    point: Point
    station: float
    length: float
    span: Span
    span_index: int
    unit: int
    tangent: Array

    @property
    def seismic_weight(self) -> float:
        return self.length * (self.span.weight + self.span.added_weight)


@dataclass(frozen=True)
class _Stop:
    """A support or a hinge: where the deck arrives, and where it leaves."""

    station: float
    arrive: Point
    leave: Point


@dataclass(frozen=True)
class _Hold:
    """A joint that holds the deck at `point`. `sign` is 1 where the deck is on the joint's far side."""

    point: Point
    joint: Joint
    axes: Array
    sign: int = 1


class Spine:
    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.frame = Frame()
        self.stations = layout.stations
        self.piers: dict[str, PierModel] = {}
        self.lines: dict[str, Joint] = {}
        self.deck_at: dict[str, tuple[Array, tuple[Point, ...]]] = {}
        self.beams: list[tuple[Beam, Span]] = []
        self.beam_stations: list[float] = []
        self._nodes: dict[Point, list[DeckNode]] = {}
        self._holds: list[_Hold] = []
        # By line of bearings under a shut deck joint: the spring that stands for both lines, and this one's share.
        self._shut: dict[str, tuple[Joint, float]] = {}
        stops = [self._abutment(line, s) for line, s in zip(layout.abutments, (0.0, self.stations[-1]), strict=True)]
        stops += [self._pier(pier, s) for pier, s in zip(layout.piers, self.stations[1:-1], strict=True)]
        stops += [self._hinge(hinge.line, hinge.station) for hinge in layout.hinges]
        unit = 0
        for start, end in pairwise(sorted(stops, key=lambda stop: stop.station)):
            unit += start.arrive is not start.leave
            self._deck(start, end, unit)
        self.nodes = [node for nodes in self._nodes.values() for node in nodes]

    def _bearings(self, line: Line, under: Point, axes: Array) -> Point:
        self.lines[line.name] = self.frame.joint(
            under, (*line.stiffness, line.vertical, HELD, FREE, FREE), axes, line.name
        )
        return self.lines[line.name].point

    def _abutment(self, line: Line, station: float) -> _Stop:
        axes = plan_axes(self.layout.heading(station) + line.skew)
        point = self._bearings(line, ground(self.layout.position(station)), axes)
        self.deck_at[line.name] = (axes, (point,))
        self._holds.append(_Hold(point, self.lines[line.name], axes))
        return _Stop(station, point, point)

    def _pier(self, pier: Pier, station: float) -> _Stop:
        axes, rise = plan_axes(self.layout.heading(station) + pier.skew), self.layout.centroid_height * UP
        model = add_pier(self.frame, pier, self.layout.position(station) - rise, axes, self.layout.column_elements)
        under, lines = model.cap, pier.lines
        if pier.closed:
            both = self.frame.joint(under, (pier.bearing_stiffness(ALONG), *[HELD] * 5), axes, pier.name)
            self._shut |= {line.name: (both, pier.share_of(line, ALONG)) for line in lines}
            under = both.point
            lines = tuple(replace(line, stiffness=(HELD, line.stiffness[ACROSS])) for line in lines)
        points = tuple(self._bearings(line, under, axes).offset(rise) for line in lines)
        self._holds += [_Hold(point, self.lines[line.name], axes) for point, line in zip(points, lines, strict=True)]
        if not points:
            points = (model.cap.offset(rise),)
            self._holds += [_Hold(points[0], column.top, axes, -1) for column in model.columns]
        self.piers[pier.name] = model
        self.deck_at[pier.name] = (axes, points)
        return _Stop(station, points[0], points[-1])

    def _hinge(self, line: Line, station: float) -> _Stop:
        axes = plan_axes(self.layout.heading(station) + line.skew)
        seat = self.frame.node(self.layout.position(station), line.name)
        carried = self._bearings(line, seat, axes)
        self._holds += [_Hold(carried, self.lines[line.name], axes), _Hold(seat, self.lines[line.name], axes, -1)]
        start, end = next((a, b) for a, b in pairwise(self.stations) if station < b)
        points = (seat, carried) if station - start <= end - station else (carried, seat)
        self.deck_at[line.name] = (axes, points)
        return _Stop(station, *points)

    def _deck(self, start: _Stop, end: _Stop, unit: int) -> None:
        index = int(np.searchsorted(self.stations, (start.station + end.station) / 2)) - 1
        span = self.layout.spans[index]
        count = max(2, math.ceil(self.layout.span_elements * (end.station - start.station) / span.length - 1e-6))
        stations = [start.station + (end.station - start.station) * n / count for n in range(count + 1)]
        points = [start.leave, *(self.frame.node(self.layout.position(s), "") for s in stations[1:-1]), end.arrive]
        for (a, at), (b, to) in pairwise(zip(points, stations, strict=True)):
            axes = plan_axes(self.layout.heading((at + to) / 2))
            self.beams.append((self.frame.beam(a, b, span.rigidity, axes[1]), span))
            self.beam_stations.append((at + to) / 2)
            for point, station in ((a, at), (b, to)):
                node = DeckNode(point, station, (to - at) / 2, span, index, unit, axes[0])
                self._nodes.setdefault(point, []).append(node)

    @property
    def pier_weights(self) -> list[tuple[Point, float]]:
        return [weight for pier in self.piers.values() for weight in pier.weights]

    def linked_units(self, axis: Axis) -> list[set[int]]:
        """The lengths of deck between joints, grouped where bearings tie their movement along `axis`."""
        joints = [(s, pier.lines) for pier, s in zip(self.layout.piers, self.stations[1:], strict=False)]
        joints = [(s, lines) for s, lines in joints if len(lines) == 2]
        joints += [(hinge.station, (hinge.line,)) for hinge in self.layout.hinges]
        groups = [{0}]
        for unit, (_, lines) in enumerate(sorted(joints, key=lambda joint: joint[0]), 1):
            if any(line.stiffness[axis] == FREE for line in lines):
                groups.append(set())
            groups[-1].add(unit)
        return groups

    def gravity_loads(self) -> Array:
        loads = self.frame.loads()
        for beam, span in self.beams:
            force, moment = -span.weight * beam.length / 2 * UP, span.weight * beam.length**2 / 12 * beam.axes[1]
            push(loads, beam.start, np.concatenate((force, moment)))
            push(loads, beam.end, np.concatenate((force, -moment)))
        for point, weight in self.pier_weights:
            push(loads, point, -weight * UP)
        return loads

    def deck_forces(self, loads: Array, weighted: bool) -> Array:
        """By [beam, end, shear or moment]: the upward force on each end of a deck beam, and its sagging moment.

        `weighted` says that `loads` include the deck's own weight.
        """
        u, found = self.frame.solve(loads).u[:, 0], []
        for beam, span in self.beams:
            ends, load = beam.forces @ u[beam.dofs], weighted * span.weight * beam.length
            fixed = load * beam.length / 12
            found.append(((ends[2] + load / 2, ends[4] - fixed), (ends[8] + load / 2, -ends[10] - fixed)))
        return np.array(found)

    def beside(self, forces: Array, station: float) -> Array:
        """Of `deck_forces`: those just before a support, and just after it."""
        after = int(np.searchsorted(self.beam_stations, station))
        return np.array([forces[after - 1, 1], forces[after, 0]])

    def effects(self, state: State) -> Effects:
        found: Effects = {("force", name): state.crossing[joint.dofs] for name, joint in self.lines.items()}
        found |= {("slip", name): state.u[joint.dofs[:2]] for name, joint in self.lines.items()}
        # The two decks push on each other directly. Their bearings take only what goes on into the pier.
        for name, (both, share) in self._shut.items():
            found["force", name][ALONG] = share * state.crossing[both.dofs[ALONG]]
            found["slip", name][ALONG] = state.u[both.dofs[ALONG]]
        for name, (axes, points) in self.deck_at.items():
            found["deck", name] = np.array([state.motion(point, axes) for point in points])
        for name, pier in self.piers.items():
            found["cap", name] = state.motion(pier.cap, pier.axes)
            for end in ("base", "top"):
                found[end, name] = np.array([state.crossing[getattr(column, end).dofs] for column in pier.columns])
        for hold in self._holds:
            key = ("shear", str(self._nodes[hold.point][0].unit))
            found[key] = found.get(key, 0.0) + hold.sign * hold.axes[:2, :2].T @ state.crossing[hold.joint.dofs[:2]]
        return found

    def solve(self, loads: Array) -> Effects:
        """The effects of one load case, without the axis of cases."""
        return {key: effect[..., 0] for key, effect in self.effects(self.frame.solve(loads)).items()}
