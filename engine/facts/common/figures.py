"""The bridge and its sections as outlines, and the figures that both codes share."""

from collections.abc import Callable, Iterator

import numpy as np

from pierwise.engine.analysis.dynamics.modal import Modes
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, on_arc
from pierwise.engine.analysis.frames.solver import plan_axes
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.cages import RoundCage
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.common.declared import FACTS
from pierwise.engine.facts.common.geometry import clear_heights
from pierwise.engine.facts.common.sections import cage, outline
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result import Figure, Mark, Series
from pierwise.rules.rulebook import SHARED

_METRES = ("m", "m")
_HALF_TURN = np.linspace(-np.pi / 2, np.pi / 2, 25)


def _box(kind: str, left: float, right: float, bottom: float, top: float, name: str = "") -> Series:
    return Series.of(kind, (left, right, right, left), (bottom, bottom, top, top), name)


def _supports(at: Scope) -> Iterator[tuple[Scope, float]]:
    """Abutments, bents and hinges, each with its skew."""
    for kind in ("seat", "bent"):
        for support in at.each(kind):
            if not support.element.members:
                yield support, support.key((*support.element.keys[kind], "skew"))


@FACTS.draws("bridge")
def _elevation(at: Scope) -> Iterator[Figure]:
    """The soffit is at the level zero. A size that the file lacks is drawn as a thin line."""
    length = at.number("bridge.length")
    thin, depth = length / 150, at.optional("deck.depth", length / 150)
    shapes = [_box("deck", *frame.element.reach, 0, depth, frame.element.name) for frame in at.each("frame")[::2]]
    labels = []
    for support, _ in _supports(at):
        name, x, bottom = support.element.name, support.element.station, 0.0
        if support.element.kind == "bent":
            half = support.number("bent.column_length") / 2 if support.get("bent.concrete") else thin
            bottom = -max(clear_heights(support)) - support.optional("bent.cap.depth", 0.0) * bool(
                support.get("bent.bearings")
            )
            shapes.append(_box("support", x - half, x + half, bottom, 0, name))
        elif support.get("seat.place") == "hinge":
            shapes.append(_box("support", x - thin / 2, x + thin / 2, -thin, depth + thin, name))
        else:
            outward, bottom = 2 * thin if x else -2 * thin, -5 * thin
            xs = (x - outward, x + outward, x + outward, x, x, x - outward)
            shapes.append(Series.of("support", xs, (bottom, bottom, depth, depth, 0, 0), name))
        labels.append(Mark(kind="label", x=x, y=bottom, name=name))
    yield Figure(kind="elevation", code=SHARED, units=_METRES, series=tuple(shapes), marks=tuple(labels))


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
        shapes.append(Series.of("deck", np.array(edge)[:, 0], np.array(edge)[:, 1], frame.element.name))
    for support, skew in _supports(at):
        name, station, half = support.element.name, support.element.station, length / 250
        corners = [
            point(station, side, skew, shift) for side, shift in ((1, half), (1, -half), (-1, -half), (-1, half))
        ]
        shapes.append(Series.of("support", np.array(corners)[:, 0], np.array(corners)[:, 1], name))
        labels.append(Mark(kind="label", x=corners[2][0], y=corners[2][1], name=name))
    yield Figure(kind="plan", code=SHARED, units=_METRES, series=tuple(shapes), marks=tuple(labels))


def _rounded(kind: str, radius: float, offset: float, centre: float = 0.0) -> Series:
    x, y = offset + radius * np.cos(_HALF_TURN), radius * np.sin(_HALF_TURN)
    return Series.of(kind, centre + np.append(x, -x), np.append(y, -y))


def _octagon(size: float) -> Series:
    angles, radius = np.pi / 8 + np.pi / 4 * np.arange(8), size / 2 / np.cos(np.pi / 8)
    return Series.of("concrete", radius * np.cos(angles), radius * np.sin(angles))


@FACTS.draws("section")
def _section(at: Scope) -> Iterator[Figure]:
    """Across the bridge is across the page."""
    steel, (depth, width) = cage(at), outline(at).size
    if isinstance(steel, RoundCage):
        hoops = (_rounded("hoop", steel.core_size(0) / 2, 0, centre) for centre in {-steel.offset, steel.offset})
        concrete = _octagon(depth) if steel.outline.octagon else _rounded("concrete", depth / 2, steel.offset)
        shapes = [concrete, *sorted(hoops, key=lambda hoop: hoop.points)]
    else:
        y, x = (steel.core_size(axis) / 2 for axis in (ALONG, ACROSS))
        shapes = [_box("concrete", -width / 2, width / 2, -depth / 2, depth / 2), _box("hoop", -x, x, -y, y)]
    if void := steel.outline.void:
        y, x = (side / 2 for side in void.size)
        shapes.append(_rounded("void", x, 0) if void.rounded else _box("void", -x, x, -y, y))
    bars = (Mark(kind="bar", x=x, y=y, size=steel.bar_diameter) for y, x in steel.bar_positions().round(5).tolist())
    yield Figure(
        kind="section", code=SHARED, element=at.element.name, units=_METRES, series=tuple(shapes), marks=tuple(bars)
    )


def spectrum_figure(at: Scope, periods: Array, acceleration: Callable[[Array], Array]) -> Figure:
    marks = (Mark(kind=str(way.element.direction), x=way.number("direction.T")) for way in at.each("direction"))
    curve = Series.of("curve", periods, acceleration(periods))
    return Figure(kind="spectrum", code=at.code, units=("s", "m/s^2"), series=(curve,), marks=tuple(marks))


def mode_figures(at: Scope, modes: Modes) -> Iterator[Figure]:
    """The first two modes, and those with most mass in each direction."""
    for mode in sorted({0, 1, modes.dominant(ALONG), modes.dominant(ACROSS)}):
        stations, moved = modes.deck_shape(mode)
        kinds = ("longitudinal", "transverse", "vertical")
        yield Figure(
            kind="mode",
            code=at.code,
            element=str(mode + 1),
            period=modes.periods[mode],
            units=("m", ""),
            series=tuple(Series.of(kind, stations, values) for kind, values in zip(kinds, moved, strict=True)),
        )
