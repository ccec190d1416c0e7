"""The whole bridge to scale: its elevation and its plan."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, on_arc
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.drawings.sketching import Point, box, dimension, drawing, upright
from pierwise.engine.facts.drawings.supports import THIN, abutment_sketch, bent_sketch
from pierwise.engine.facts.model.geometry import skew_of
from pierwise.engine.facts.names import bent, bridge, deck, seat
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series


def _supports(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Abutments, bents and hinges, each with its skew."""
    for at_seat in at.each("seat"):
        if not at_seat.element.members:
            yield at_seat, skew_of(at_seat)
    for at_bent in at.each("bent"):
        yield at_bent, at_bent[bent.skew]


def _frames(at: Scope) -> list[Scope]:
    """One direction stands for both."""
    return [at_frame for at_frame in at.each("frame") if at_frame.element.axis == ALONG]


def _bottom(shape: Series) -> float:
    return min(y for _, y in shape.points)


def _moved(shape: Series, station: float, sense: int = 1) -> Series:
    xs, ys = zip(*shape.points, strict=True)
    return Series.of(shape.kind, [station + sense * x for x in xs], ys, shape.name)


def _in_elevation(at: Scope, at_support: Scope) -> list[Series]:
    element = at_support.element
    depth = at.optional(deck.depth, THIN)
    if element.kind == "bent":
        shapes = bent_sketch(at_support, ALONG).shapes
        tallest = min((shape for shape in shapes if shape.kind == "columns"), key=_bottom)
        _, lower_right, upper_right, _ = tallest.points
        return [_moved(shape, element.station) for shape in (*shapes, dimension("beside", lower_right, upper_right))]
    if at_support[seat.place] == "hinge":
        return [upright("bearings", element.station, 2 * THIN, depth + THIN, depth + 2 * THIN, element.name)]
    shapes = abutment_sketch(at.each("abutment")[element.index]).shapes
    sense = 1 if element.index == 0 else -1
    return [_moved(shape, element.station, sense) for shape in shapes]


@draws("bridge")
def _elevation(at: Scope) -> Iterator[Figure]:
    """It is developed along the centreline, with the soffit at the level zero."""
    depth = at.optional(deck.depth, THIN)
    stations = np.cumsum([0, *at[deck.spans]])
    shapes = [box("deck", *at_frame.element.reach, 0, depth) for at_frame in _frames(at)]
    labels = []
    supports = [at_support for at_support, _ in _supports(at)]
    for at_support in sorted(supports, key=lambda at_support: at_support.element.station):
        of_support = _in_elevation(at, at_support)
        shapes += of_support
        bottom = min(map(_bottom, of_support))
        # A hinge is too near its bent for a label. The plan names it.
        if at_support.element.kind == "bent" or at_support[seat.place] != "hinge":
            labels.append(Mark(kind="label", x=at_support.element.station, y=bottom, name=at_support.element.name))
    shapes += [dimension("top", (start, 0), (end, 0)) for start, end in pairwise(stations)]
    yield drawing("elevation", "bridge", shapes, labels)


@draws("bridge")
def _plan(at: Scope) -> Iterator[Figure]:
    spans = at[deck.spans]
    length = at[bridge.length]
    curvature = 1 / at.optional(deck.radius, np.inf)
    widths = np.array(each(at[deck.width], len(spans)))
    ends = np.cumsum(spans)
    skews = {at_support.element.station: skew for at_support, skew in _supports(at)}

    def point(station: float, side: float, skew: float = 0.0, shift: float = 0.0) -> Point:
        """`side` is 1 at the deck's left edge, and -1 at its right."""
        width = widths[min(int(np.searchsorted(ends, station)), len(spans) - 1)]
        axes = plan_axes(curvature * (station - length / 2) + skew)
        centre = on_arc(station, length, curvature)
        x, y, _ = centre + side * width / 2 / np.cos(skew) * axes[ACROSS] + shift * axes[ALONG]
        return x, y

    shapes = []
    labels = []
    for at_frame in _frames(at):
        start, end = at_frame.element.reach
        cuts = list(zip(np.linspace(start, end, 25), np.linspace(skews[start], skews[end], 25), strict=True))
        left_edge = [point(station, 1, skew) for station, skew in cuts]
        right_edge = [point(station, -1, skew) for station, skew in reversed(cuts)]
        xs, ys = zip(*left_edge, *right_edge, strict=True)
        shapes.append(Series.of("deck", xs, ys))
    half_thickness = length / 250
    for at_support, skew in _supports(at):
        name = at_support.element.name
        station = at_support.element.station
        left_ahead = point(station, 1, skew, half_thickness)
        left_back = point(station, 1, skew, -half_thickness)
        right_back = point(station, -1, skew, -half_thickness)
        right_ahead = point(station, -1, skew, half_thickness)
        xs, ys = zip(left_ahead, left_back, right_back, right_ahead, strict=True)
        shapes.append(Series.of("support", xs, ys, name))
        x, y = right_back
        labels.append(Mark(kind="label", x=x, y=y, name=name))
        if skew:
            x, y = left_ahead
            labels.append(Mark(kind="skew", x=x, y=y, size=skew))
    shapes.append(dimension("beside", point(spans[0] / 2, -1), point(spans[0] / 2, 1)))
    if curvature:
        x, y = point(length / 2, 0)
        labels.append(Mark(kind="radius", x=x, y=y, size=1 / abs(curvature)))
    else:
        shapes += [dimension("top", (start, 0), (end, 0)) for start, end in pairwise([0, *ends])]
    yield drawing("plan", "bridge", shapes, labels)
