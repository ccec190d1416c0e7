"""The spine model of a bridge with its links in place."""

import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from pierwise.engine.analysis.forces import UP_Z, ColumnEnds, moment_index
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Columns, Pier, Span
from pierwise.engine.analysis.frames.solver import ABOUT_XYZ, HELD, IN_PLAN, Point, ground
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.analysis.nonlinear.links import Contact, Dashpot, Links, Slider, Stop, Way
from pierwise.engine.analysis.nonlinear.parts import BridgeParts, LineParts, PierParts
from pierwise.rules.units import GRAVITY

# Before it yields, a hinge is this many times as stiff as E I / H of its column.
_HINGE_STIFFNESS = 2000.0
# The ratio that goes with a coefficient of restitution of 0.65, which is usual for concrete.
_IMPACT_DAMPING = 0.136
# A joint's rotations, for sway along the bridge and across it.
TURNS = (moment_index(ALONG), moment_index(ACROSS))


class Assembly:
    """`stops` and `sliders` are by the element and the kind of link. `sides` gives, for each line of bearings at a
    deck's end, the sense along the bridge in which that deck lies."""

    def __init__(self, parts: BridgeParts) -> None:
        self.parts = parts
        self.spine = Spine(parts.layout)
        self.links = Links([], [], [])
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
            name = hinge.line.name
            _, ahead = self.spine.deck_at[name].points
            is_carried_ahead = self.spine.lines[name].dofs[ALONG] in ahead.dofs
            yield name, 1 if is_carried_ahead else -1

    def _spans_at(self, point: Point) -> list[Span]:
        place = point.xyz[IN_PLAN]
        return [node.span for node in self.spine.nodes if np.allclose(node.point.xyz[IN_PLAN], place, atol=1e-3)]

    def _stop(self, name: str, kind: str, way: Way, law: Contact) -> None:
        stop = Stop(name, way, law)
        self.links.stops.append(stop)
        self.stops[name, kind].append(stop)
        mass = min(span.weight * span.length for span in self.parts.layout.spans) / GRAVITY
        self._contact_periods.append(2 * math.pi * math.sqrt(mass / law.stiffness))

    def _slider(self, kind: str, slider: Slider) -> None:
        self.links.sliders.append(slider)
        self.sliders[slider.place, kind].append(slider)

    def _bearings(self, name: str, line: LineParts) -> None:
        dofs = self.spine.lines[name].dofs
        sliding = line.sliding
        if sliding and math.isfinite(sliding.strength):
            ways = tuple(Way.of_joint(dofs[axis]) for axis in sliding.axes)
            strengths = (sliding.strength,) * len(ways)
            self._slider("bearings", Slider(name, ways, sliding.stiffness, strengths, not sliding.are_isolators))
        for sense in (1, -1):
            if line.keys:
                self._stop(name, "keys", Way.of_joint(dofs[ACROSS], sense), line.keys)
            if line.restrainers and self.sides.get(name, sense) == sense:
                self._stop(name, "restrainers", Way.of_joint(dofs[ALONG], sense), line.restrainers)

    def _joints(self) -> None:
        layout, lines = self.parts.layout, self.parts.lines
        deck_at = self.spine.deck_at
        for end, is_last in zip(layout.abutments, (False, True), strict=True):
            axes, (deck,) = deck_at[end.name]
            line = lines[end.name]
            sides = (deck, ground(deck.xyz)) if is_last else (ground(deck.xyz), deck)
            if line.backfill:
                self._stop(end.name, "backfill", Way.closing(*sides, axes[ALONG]), line.backfill)
            else:
                self._pounding(end.name, sides, [line])
        for pier in layout.piers:
            if pier.jointed:
                self._pounding(pier.name, deck_at[pier.name].points, [lines[line.name] for line in pier.lines])
        for hinge in layout.hinges:
            name = hinge.line.name
            self._pounding(name, deck_at[name].points, [lines[name]])

    def _pounding(self, name: str, sides: tuple[Point, ...], lines: list[LineParts]) -> None:
        """At each edge of the deck, with half the axial stiffness of the softer span."""
        gaps = [line.gap for line in lines if line.gap is not None]
        if not gaps:
            return
        behind, ahead = sides
        axes = self.spine.deck_at[name].axes
        spans = self._spans_at(behind) or self.parts.layout.spans
        stiffness = min(span.rigidity.axial / span.length for span in spans)
        units = {node.unit for node in self.spine.nodes if node.point is behind or node.point is ahead}
        weights = [sum(node.seismic_weight for node in self.spine.nodes if node.unit == unit) for unit in units]
        mass = 1 / sum(GRAVITY / weight for weight in weights)
        damping = 2 * _IMPACT_DAMPING * math.sqrt(stiffness * mass)
        for edge in (-lines[0].breadth / 2, lines[0].breadth / 2):
            middle = (behind.xyz + ahead.xyz) / 2 + edge * axes[ACROSS]
            way = Way.closing(behind.at(middle), ahead.at(middle), axes[ALONG])
            self._stop(name, "pounding", way, Contact(stiffness / 2, min(gaps), damping=damping / 2))

    def _pier(self, pier: Pier, body: Columns, parts: PierParts) -> None:
        model, frame = self.spine.piers[pier.name], self.spine.frame
        for (storey, end, column), hingings in parts.hinges.items():
            dofs = model.columns[column][storey].ends[end].dofs
            rigidity = body.rigidities[column]
            height = body.storeys(column)[storey]
            stiffness = tuple(_HINGE_STIFFNESS * EI / height for EI in (rigidity.about_y, rigidity.about_z))
            for turn, spring in zip(TURNS, stiffness, strict=True):
                frame.springs[dofs[turn]] = spring
            ways = tuple(Way.of_joint(dofs[turn]) for turn in TURNS)
            strengths = tuple(hinging.moment for hinging in hingings)
            dead_moments = tuple(parts.dead[storey, end, column, list(TURNS)])
            self._slider("hinges", Slider(pier.name, ways, stiffness, strengths, in_frame=True, preload=dead_moments))
        for footing in model.footings:
            for dof, coefficient in zip(footing.dofs, parts.dashpots, strict=False):
                if frame.springs[dof] < HELD:
                    self.links.dashpots.append(Dashpot(Way.of_joint(dof), coefficient))
        if self.parts.p_delta:
            self._leaning(pier, body, parts)

    def _leaning(self, pier: Pier, body: Columns, parts: PierParts) -> None:
        """P-Δ: the dead load on the chord of each column, and on the rigid height above the columns."""
        model, frame = self.spine.piers[pier.name], self.spine.frame
        for n, column in enumerate(model.columns):
            upward = parts.dead[:, :, n, UP_Z]
            for storey, height, (at_base, at_top) in zip(column, body.storeys(n), upward, strict=True):
                compression = (at_top - at_base) / 2
                for direction in model.axes[IN_PLAN]:
                    drift = Way.closing(storey.top.point, storey.base.point, direction)
                    frame.spring(drift.dofs, drift.weights, -compression / height)
        # The deck rolls with the cap, and pitches with it only if it is monolithic.
        rise = self.parts.layout.centroid_height
        rolling = pier.cap.depth + rise
        pitching = pier.cap.depth if pier.lines else rise
        on_columns = ColumnEnds(parts.dead).tops.up.sum()
        for axis, height in ((model.axes[ALONG], rolling), (model.axes[ACROSS], pitching)):
            frame.spring(model.cap.dofs, axis @ model.cap.map[ABOUT_XYZ], -on_columns * height)
