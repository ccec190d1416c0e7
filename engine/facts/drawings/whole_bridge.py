"""The whole bridge to scale: its elevation and its plan."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.frames.layout import ALONG, on_arc
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.drawings.sketching import box, dimension, drawing, upright
from pierwise.engine.facts.drawings.supports import THIN, abutment_sketch, bent_sketch
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series


def _supports(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Abutments, bents and hinges, each with its skew."""
    for kind in ("seat", "bent"):
        for support in at.each(kind):
            if not support.element.members:
                yield support, support.key((*support.element.keys[kind], "skew"))


def _moved(shape: Series, station: float, sense: int = 1) -> Series:
    xs, ys = zip(*shape.points, strict=True)
    return Series.of(shape.kind, [station + sense * x for x in xs], ys, shape.name)


def _in_elevation(at: Scope, support: Scope) -> list[Series]:
    element, depth = support.element, at.optional("deck.depth", THIN)
    if element.kind == "bent":
        shapes = bent_sketch(support, ALONG).shapes
        column = min((shape for shape in shapes if shape.kind == "columns"), key=lambda shape: shape.points[0][1])
        return [_moved(shape, element.station) for shape in (*shapes, dimension("beside", *column.points[1:3]))]
    if support.get("seat.place") == "hinge":
        return [upright("bearings", element.station, 2 * THIN, depth + THIN, depth + 2 * THIN, element.name)]
    shapes = abutment_sketch(at.each("abutment")[element.index]).shapes
    return [_moved(shape, element.station, 1 - 2 * element.index) for shape in shapes]


@FACTS.draws("bridge")
def _elevation(at: Scope) -> Iterator[Figure]:
    """It is developed along the centreline, with the soffit at the level zero."""
    depth, stations = at.optional("deck.depth", THIN), np.cumsum([0, *at.get("deck.spans")])
    shapes = [box("deck", *frame.element.reach, 0, depth) for frame in at.each("frame")[::2]]
    labels = []
    for support, _ in sorted(_supports(at), key=lambda own: own[0].element.station):
        shapes += (own := _in_elevation(at, support))
        bottom = min(y for shape in own for _, y in shape.points)
        # A hinge is too near its bent for a label. The plan names it.
        if support.element.kind == "bent" or support.get("seat.place") != "hinge":
            labels.append(Mark(kind="label", x=support.element.station, y=bottom, name=support.element.name))
    shapes += [dimension("top", (start, 0), (end, 0)) for start, end in pairwise(stations)]
    yield drawing("elevation", "bridge", shapes, labels)


@FACTS.draws("bridge")
def _plan(at: Scope) -> Iterator[Figure]:
    spans, length, curvature = at.get("deck.spans"), at.number("bridge.length"), 1 / at.optional("deck.radius", np.inf)
    widths, ends = np.array(each(at.get("deck.width"), len(spans))), np.cumsum(spans)
    skews = {support.element.station: skew for support, skew in _supports(at)}

    def point(station: float, side: float, skew: float = 0.0, shift: float = 0.0) -> Array:
        width = widths[min(int(np.searchsorted(ends, station)), len(spans) - 1)]
        axes = plan_axes(curvature * (station - length / 2) + skew)
        found: Array = on_arc(station, length, curvature) + side * width / 2 / np.cos(skew) * axes[1] + shift * axes[0]
        return found[:2]

    shapes, labels = [], []
    for frame in at.each("frame")[::2]:
        start, end = frame.element.reach
        along = list(zip(np.linspace(start, end, 25), np.linspace(skews[start], skews[end], 25), strict=True))
        edge = [point(s, side, skew) for side in (1, -1) for s, skew in along[::side]]
        shapes.append(Series.of("deck", np.array(edge)[:, 0], np.array(edge)[:, 1]))
    for support, skew in _supports(at):
        name, station, half = support.element.name, support.element.station, length / 250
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
