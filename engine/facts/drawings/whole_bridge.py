"""The whole bridge to scale: its elevation and its plan."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.frames.layout import ALONG, on_arc
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.drawings.sketching import box, dimension, drawing, upright
from pierwise.engine.facts.drawings.supports import THIN, abutment_sketch, bent_sketch
from pierwise.engine.facts.names import bridge, deck, seat
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series


def _supports(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Abutments, bents and hinges, each with its skew."""
    for kind in ("seat", "bent"):
        for at_support in at.each(kind):
            if not at_support.element.members:
                yield at_support, at_support.key((*at_support.element.keys[kind], "skew"))


def _moved(shape: Series, station: float, sense: int = 1) -> Series:
    xs, ys = zip(*shape.points, strict=True)
    return Series.of(shape.kind, [station + sense * x for x in xs], ys, shape.name)


def _in_elevation(at: Scope, at_support: Scope) -> list[Series]:
    element, depth = at_support.element, at.optional(deck.depth, THIN)
    if element.kind == "bent":
        shapes = bent_sketch(at_support, ALONG).shapes
        column = min((shape for shape in shapes if shape.kind == "columns"), key=lambda shape: shape.points[0][1])
        return [_moved(shape, element.station) for shape in (*shapes, dimension("beside", *column.points[1:3]))]
    if at_support[seat.place] == "hinge":
        return [upright("bearings", element.station, 2 * THIN, depth + THIN, depth + 2 * THIN, element.name)]
    shapes = abutment_sketch(at.each("abutment")[element.index]).shapes
    return [_moved(shape, element.station, 1 - 2 * element.index) for shape in shapes]


@draws("bridge")
def _elevation(at: Scope) -> Iterator[Figure]:
    """It is developed along the centreline, with the soffit at the level zero."""
    depth, stations = at.optional(deck.depth, THIN), np.cumsum([0, *at[deck.spans]])
    shapes = [box("deck", *at_frame.element.reach, 0, depth) for at_frame in at.each("frame")[::2]]
    labels = []
    for at_support, _ in sorted(_supports(at), key=lambda own: own[0].element.station):
        shapes += (own := _in_elevation(at, at_support))
        bottom = min(y for shape in own for _, y in shape.points)
        # A hinge is too near its bent for a label. The plan names it.
        if at_support.element.kind == "bent" or at_support[seat.place] != "hinge":
            labels.append(Mark(kind="label", x=at_support.element.station, y=bottom, name=at_support.element.name))
    shapes += [dimension("top", (start, 0), (end, 0)) for start, end in pairwise(stations)]
    yield drawing("elevation", "bridge", shapes, labels)


@draws("bridge")
def _plan(at: Scope) -> Iterator[Figure]:
    spans, length, curvature = at[deck.spans], at[bridge.length], 1 / at.optional(deck.radius, np.inf)
    widths, ends = np.array(each(at[deck.width], len(spans))), np.cumsum(spans)
    skews = {at_support.element.station: skew for at_support, skew in _supports(at)}

    def point(station: float, side: float, skew: float = 0.0, shift: float = 0.0) -> Array:
        width = widths[min(int(np.searchsorted(ends, station)), len(spans) - 1)]
        axes = plan_axes(curvature * (station - length / 2) + skew)
        found: Array = on_arc(station, length, curvature) + side * width / 2 / np.cos(skew) * axes[1] + shift * axes[0]
        return found[:2]

    shapes, labels = [], []
    for at_frame in at.each("frame")[::2]:
        start, end = at_frame.element.reach
        along = list(zip(np.linspace(start, end, 25), np.linspace(skews[start], skews[end], 25), strict=True))
        edge = [point(s, side, skew) for side in (1, -1) for s, skew in along[::side]]
        shapes.append(Series.of("deck", np.array(edge)[:, 0], np.array(edge)[:, 1]))
    for at_support, skew in _supports(at):
        name, station, half = at_support.element.name, at_support.element.station, length / 250
        corners = [
            point(station, side, skew, shift) for side, shift in ((1, half), (1, -half), (-1, -half), (-1, half))
        ]
        shapes.append(Series.of("support", np.array(corners)[:, 0], np.array(corners)[:, 1], name))
        labels.append(Mark(kind="label", x=corners[2][0], y=corners[2][1], name=name))
        labels += [Mark(kind="skew", x=corners[0][0], y=corners[0][1], size=skew)] * bool(skew)
    shapes.append(dimension("beside", *(tuple(point(spans[0] / 2, side)) for side in (-1, 1))))
    if curvature:
        middle = point(length / 2, 0)
        labels.append(Mark(kind="radius", x=middle[0], y=middle[1], size=1 / abs(curvature)))
    else:
        shapes += [dimension("top", (start, 0), (end, 0)) for start, end in pairwise([0, *ends])]
    yield drawing("plan", "bridge", shapes, labels)
