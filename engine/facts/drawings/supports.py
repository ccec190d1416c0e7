"""Bents and abutments to scale, seen along the bridge or from its side. The deck's soffit is at the level zero."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.bridge.bents import Bent
from pierwise.engine.bridge.foundations import Footing, shaft_under
from pierwise.engine.bridge.supports import Abutment
from pierwise.engine.facts.drawings.sketching import Side, box, callout, dimension, drawing, upright
from pierwise.engine.facts.model.deck import deck_shape, is_drawn
from pierwise.engine.facts.model.geometry import clear_heights
from pierwise.engine.facts.model.modelling import bearing_places, seats_on
from pierwise.engine.facts.model.sections import outline
from pierwise.engine.facts.names import abutment, bent, deck, seat
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series

# What the file gives no size for is drawn this thick. So is a bearing, that it may be seen; and piles are cut short.
THIN, _PILE_SHOWN = 0.3, 2.5


@dataclass
class Sketch:
    """Of one support. `notes` are the dimensions and `marks` the bars, which only its own drawing has room for."""

    name: str
    shapes: list[Series] = field(default_factory=list)
    notes: list[Series] = field(default_factory=list)
    marks: list[Mark] = field(default_factory=list)

    def add(self, kind: str, middle: float, width: float, top: float, height: float) -> None:
        self.shapes.append(upright(kind, middle, width, top, height, self.name))

    def height(self, top: float, height: float, side: Side = "left") -> None:
        self.notes.append(dimension(side, (0, top - height), (0, top)))

    def footing(self, at: Scope, footing: Footing, axis: Axis, middle: float, top: float) -> None:
        """Where the file gives only strengths, a plate stands for it."""
        places = sorted({place[axis] for place in footing.piles.places}) if footing.piles else [0.0]
        size, depth = (footing.length, footing.width)[axis] or places[-1] - places[0] + 6 * THIN, footing.depth or THIN
        self.add("foundation", middle, size, top, depth)
        if piles := footing.piles:
            diameter = max(at.key(("sections", piles.section)).size) if piles.section else piles.diameter or THIN
            for place in places:
                self.add("piles", middle + place * (1 - 2 * axis), diameter, top - depth, _PILE_SHOWN)

    def footing_notes(self, footing: Footing, axis: Axis, middle: float, top: float) -> None:
        size, depth = (footing.length, footing.width)[axis], footing.depth
        if not (size and depth):
            return
        self.height(top, depth, "outer")
        self.notes.append(dimension("under", (middle - size / 2, top), (middle + size / 2, top)))
        mats = [(footing.top_bars, footing.top_bars_transverse), (footing.bottom_bars, footing.bottom_bars_transverse)]
        for (along, across), level in zip(mats, (top - 0.15 * depth, top - 0.85 * depth), strict=True):
            if mat := (axis == ACROSS and across) or along:
                self.marks.append(callout(middle + 0.45 * size, level, mat.size, spacing=mat.spacing))


def _foundations(at: Scope, sketch: Sketch, axis: Axis, places: Sequence[float], feet: Sequence[float]) -> None:
    if (footing := at.key(at.element.keys["bent"]).foundation) is None:
        return
    if shaft := shaft_under(footing):
        size = at.key(("sections", shaft.section)).size[axis] if shaft.section else outline(at).size[axis]
        for place, foot in zip(places, feet, strict=True):
            sketch.add("piles", place, size, foot, _PILE_SHOWN)
        return
    under = [(0.0, min(feet))] if footing.combined else list(zip(places, feet, strict=True))
    for place, foot in under:
        sketch.footing(at, footing, axis, place, foot)
    sketch.footing_notes(footing, axis, *max(under))


def bent_sketch(at: Scope, axis: Axis) -> Sketch:
    """Along the bridge it is seen from the right, and across it from the first abutment."""
    the_bent: Bent = at.key(at.element.keys["bent"])
    sketch, heights, top = Sketch(the_bent.name), clear_heights(at), -THIN * bool(the_bent.bearings)
    size = (bent.column_length, bent.column_width)[axis]
    sizes = [at_column[size] for at_column in at.by_column()] if the_bent.section_names else [2 * THIN]
    places = [-offset * axis for offset in the_bent.offsets] if the_bent.section_names else [0.0]
    between = max(places) - min(places)
    for at_seat in seats_on(at):
        offset, pad = (
            at_seat.optional(seat.offset, 0.0),
            at_seat.optional(f"seat.pads.{('length', 'width')[axis]}", THIN),
        )
        beside = (2 * at_seat.element.index - 1) * (offset or pad) if len(the_bent.bearings) == 2 else offset
        for place in (bearing_places(at_seat) or places) if axis == ACROSS else (beside,):
            sketch.add("bearings", place, pad, 0.0, THIN)
    if the_bent.cap and (depth := at.optional(bent.cap.depth)):
        spread = max((at_seat.optional(seat.spread, 0.0) for at_seat in seats_on(at)), default=0.0)
        given = at.optional(f"bent.cap.{('width', 'length')[axis]}")
        reach = given or max(between + max(sizes), axis * (spread + THIN))
        crown = top if the_bent.bearings else at.optional(deck.depth, depth)
        sketch.add("cap", 0.0, reach, crown, depth)
        sketch.height(crown, depth, "outer")
        sketch.notes += [dimension("top", (-reach / 2, 0), (reach / 2, 0))] * bool(given)
        top = min(crown - depth, top)
    for tie in the_bent.tie_beams:
        sketch.add("cap", 0.0, between or tie.width or THIN, top - tie.level + (tie.depth or 0) / 2, tie.depth or THIN)
    for place, own, height in zip(places, sizes, heights, strict=True):
        sketch.add("columns", place, own, top, height)
    sketch.notes += [dimension("bottom", (a, top), (b, top)) for a, b in pairwise(sorted(set(places)))]
    sketch.height(top, heights[-1])
    if heights[0] != heights[-1]:
        sketch.notes.append(
            dimension("beside", (places[0] + sizes[0] / 2, top - heights[0]), (places[0] + sizes[0] / 2, top))
        )
    _foundations(at, sketch, axis, places, [top - height for height in heights])
    return sketch


def abutment_sketch(at: Scope) -> Sketch:
    """With the span to its right, and the deck's end at zero."""
    end: Abutment = at.key(at.element.keys["abutment"])
    sketch, the_deck, wall = Sketch(end.name), at.optional(deck.depth, THIN), end.wall
    height, thickness = (wall and wall.height) or the_deck + 6 * THIN, (wall and wall.thickness) or 4 * THIN
    front = min(end.seat or thickness / 2, thickness - THIN / 2)
    back, foot = front - thickness, the_deck - height
    if wings := end.wings:
        sketch.shapes.append(box("wings", back - wings.length, back, the_deck - wings.height, the_deck, end.name))
    xs, ys = (back, front, front, 0, 0, back), (foot, foot, -THIN, -THIN, the_deck, the_deck)
    sketch.shapes.append(Series.of("abutment", xs, ys, end.name))
    sketch.add("bearings", front / 2, min(end.pads.length if end.pads else THIN, front), 0.0, THIN)
    sketch.height(the_deck, height)
    sketch.notes.append(dimension("top", (back, 0), (front, 0)))
    for mat, x, level in ((wall.bars, back + 0.1, 0.3), (wall.front_bars, front - 0.1, 0.6)) if wall else ():
        sketch.marks += [callout(x, level * foot, mat.size, spacing=mat.spacing)] if mat else []
    if (footing := end.foundation) and footing.length:
        middle = front + (footing.toe or 0) - footing.length / 2
        sketch.footing(at, footing, ALONG, middle, foot)
        sketch.footing_notes(footing, ALONG, middle, foot)
        sketch.notes += [dimension("bottom", (front, foot), (front + footing.toe, foot))] if footing.toe else []
    return sketch


def _deck(at: Scope) -> list[Series]:
    breadth, depth, name = at[bent.deck_breadth], at.optional(deck.depth, THIN), at.element.name
    notes = [dimension("over", (-breadth / 2, 0), (breadth / 2, 0))]
    notes += [dimension("right", (0, 0), (0, depth))] * bool(at.optional(deck.depth))
    if not is_drawn(at):
        return [box("deck", -breadth / 2, breadth / 2, 0, depth, name), *notes]
    stretch = 1 / math.cos(at[bent.skew])
    shapes = []
    for piece in deck_shape(at).pieces:
        ys, zs = [y * stretch for y, _ in piece.corners], [z for _, z in piece.corners]
        shapes.append(Series.of("deck" if piece.modulus > 0 else "void", ys, zs, name))
    return [*shapes, *notes]


@draws("bent")
def _cross_section(at: Scope) -> Iterator[Figure]:
    if not at.element.repeats:
        sketch = bent_sketch(at, ACROSS)
        yield drawing("bent", sketch.name, [*sketch.shapes, *_deck(at), *sketch.notes], sketch.marks)


@draws("abutment")
def _abutment(at: Scope) -> Iterator[Figure]:
    if at.optional(abutment.wall.thickness) and at.optional(abutment.wall.height):
        sketch = abutment_sketch(at)
        the_deck = box("deck", THIN / 4, 2.5, 0, at.optional(deck.depth, THIN), sketch.name)
        yield drawing("abutment", sketch.name, [the_deck, *sketch.shapes, *sketch.notes], sketch.marks)
