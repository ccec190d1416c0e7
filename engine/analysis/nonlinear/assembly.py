"""The spine model of a bridge with its links in place."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.forces import ENDS
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Columns, Pier, Span
from pierwise.engine.analysis.frames.solver import HELD, Point, ground
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.analysis.nonlinear.links import Contact, Dashpot, Links, Slider, Stop, Way
from pierwise.engine.analysis.nonlinear.parts import BridgeParts, LineParts, PierParts
from pierwise.rules.units import GRAVITY

# Before it yields, a hinge is this many times as stiff as E I / H of its column.
_HINGE_STIFFNESS = 2000.0
# The ratio that goes with a coefficient of restitution of 0.65, which is usual for concrete.
_IMPACT_DAMPING = 0.136
# A joint's rotations, for sway along the bridge and across it.
TURNS = (4, 3)


class Assembly:
    """`stops` and `sliders` are by the element and the kind of link. `sides` gives, for each line of bearings at a
    deck's end, the sense along the bridge in which that deck lies."""

    def __init__(self, parts: BridgeParts) -> None:
        self.parts, self.spine, self.links = parts, Spine(parts.layout), Links([], [], [])
        self.stops: dict[tuple[str, str], list[Stop]] = defaultdict(list)
        self.sliders: dict[tuple[str, str], list[Slider]] = defaultdict(list)
        self.sides = {name: side for name, side in self._sides() if parts.lines[name].is_deck_end}
        self._contact_periods: list[float] = []
        for name, line in parts.lines.items():
            self._bearings(name, line)
        self._joints()
        for pier in parts.layout.piers:
            if isinstance(pier.body, Columns):
                self._pier(pier, pier.body, parts.piers[pier.name])

    @property
    def contact_period(self) -> float:
        """The shortest with which a span rebounds from a stop."""
        return min(self._contact_periods, default=math.inf)

    def _sides(self) -> Iterator[tuple[str, int]]:
        layout = self.parts.layout
        yield from zip((line.name for line in layout.abutments), (1, -1), strict=True)
        for pier in layout.piers:
            yield from zip((line.name for line in pier.lines), (-1, 1), strict=False)
        for hinge in layout.hinges:
            carried = self.spine.lines[hinge.line.name].dofs[0]
            yield hinge.line.name, 1 if carried in self.spine.deck_at[hinge.line.name][1][1].dofs else -1

    def _spans_at(self, point: Point) -> list[Span]:
        return [node.span for node in self.spine.nodes if np.allclose(node.point.xyz[:2], point.xyz[:2], atol=1e-3)]

    def _stop(self, name: str, kind: str, way: Way, law: Contact) -> None:
        self.links.stops.append(stop := Stop(name, way, law))
        self.stops[name, kind].append(stop)
        mass = min(span.weight * span.length for span in self.parts.layout.spans) / GRAVITY
        self._contact_periods.append(2 * math.pi * math.sqrt(mass / law.stiffness))

    def _slider(self, kind: str, slider: Slider) -> None:
        self.links.sliders.append(slider)
        self.sliders[slider.place, kind].append(slider)

    def _bearings(self, name: str, line: LineParts) -> None:
        dofs = self.spine.lines[name].dofs
        if (own := line.sliding) and math.isfinite(own.strength):
            ways, strengths = tuple(Way.of_joint(dofs[axis]) for axis in own.axes), (own.strength,) * len(own.axes)
            self._slider("bearings", Slider(name, ways, own.stiffness, strengths, not own.are_isolators))
        for sense in (1, -1):
            if line.keys:
                self._stop(name, "keys", Way.of_joint(dofs[ACROSS], sense), line.keys)
            if line.restrainers and self.sides.get(name, sense) == sense:
                self._stop(name, "restrainers", Way.of_joint(dofs[ALONG], sense), line.restrainers)

    def _joints(self) -> None:
        layout, lines = self.parts.layout, self.parts.lines
        for n, end in enumerate(layout.abutments):
            (axes, (deck,)), own = self.spine.deck_at[end.name], lines[end.name]
            sides = (deck, ground(deck.xyz)) if n else (ground(deck.xyz), deck)
            if own.backfill:
                self._stop(end.name, "backfill", Way.closing(*sides, axes[0]), own.backfill)
            else:
                self._pounding(end.name, sides, [own])
        for pier in (pier for pier in layout.piers if pier.jointed):
            self._pounding(pier.name, self.spine.deck_at[pier.name][1], [lines[line.name] for line in pier.lines])
        for name in (hinge.line.name for hinge in layout.hinges):
            self._pounding(name, self.spine.deck_at[name][1], [lines[name]])

    def _pounding(self, name: str, sides: tuple[Point, ...], lines: list[LineParts]) -> None:
        """At each edge of the deck, with half the axial stiffness of the softer span."""
        if not (gaps := [line.gap for line in lines if line.gap is not None]):
            return
        axes = self.spine.deck_at[name][0]
        stiffness = min(
            span.rigidity.axial / span.length for span in self._spans_at(sides[0]) or self.parts.layout.spans
        )
        units = {node.unit for node in self.spine.nodes if any(node.point is side for side in sides)}
        weights = [sum(node.seismic_weight for node in self.spine.nodes if node.unit == unit) for unit in units]
        mass = 1 / sum(GRAVITY / weight for weight in weights)
        damping = 2 * _IMPACT_DAMPING * math.sqrt(stiffness * mass)
        for edge in (-lines[0].breadth / 2, lines[0].breadth / 2):
            middle = (sides[0].xyz + sides[1].xyz) / 2 + edge * axes[1]
            way = Way.closing(sides[0].at(middle), sides[1].at(middle), axes[0])
            self._stop(name, "pounding", way, Contact(stiffness / 2, min(gaps), damping=damping / 2))

    def _pier(self, pier: Pier, body: Columns, parts: PierParts) -> None:
        model, frame = self.spine.piers[pier.name], self.spine.frame
        for (storey, end, column), both in parts.hinges.items():
            dofs, rigidity = getattr(model.columns[column][storey], ENDS[end]).dofs, body.rigidities[column]
            height = body.storeys(column)[storey]
            stiffness = tuple(_HINGE_STIFFNESS * own / height for own in (rigidity.about_y, rigidity.about_z))
            for turn, own in zip(TURNS, stiffness, strict=True):
                frame.springs[dofs[turn]] = own
            ways, dead = tuple(Way.of_joint(dofs[turn]) for turn in TURNS), parts.dead[storey, end, column, list(TURNS)]
            self._slider(
                "hinges", Slider(pier.name, ways, stiffness, tuple(own.moment for own in both), True, tuple(dead))
            )
        for footing in model.footings:
            sprung = (pair for pair in zip(footing.dofs, parts.dashpots, strict=False) if frame.springs[pair[0]] < HELD)
            self.links.dashpots.extend(Dashpot(Way.of_joint(dof), coefficient) for dof, coefficient in sprung)
        if self.parts.p_delta:
            self._leaning(pier, body, parts)

    def _leaning(self, pier: Pier, body: Columns, parts: PierParts) -> None:
        """P-Δ: the dead load on the chord of each column, and on the rigid height above the columns."""
        model, frame, rise = self.spine.piers[pier.name], self.spine.frame, self.parts.layout.centroid_height
        for n, column in enumerate(model.columns):
            for storey, height, dead in zip(column, body.storeys(n), parts.dead[:, :, n, 2], strict=True):
                for direction in model.axes[:2]:
                    drift = Way.closing(storey.top.point, storey.base.point, direction)
                    frame.spring(drift.dofs, drift.weights, -(dead[1] - dead[0]) / 2 / height)
        # The deck rolls with the cap, and pitches with it only if it is monolithic.
        heights = (pier.cap.depth + rise, pier.cap.depth if pier.lines else rise)
        for axis, height in zip(model.axes, heights, strict=False):
            frame.spring(model.cap.dofs, axis @ model.cap.map[3:], -parts.dead[-1, 1, :, 2].sum() * height)
