"""Sections of columns, piles and beams, with their bars called out."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.sections.cages import RoundCage
from pierwise.engine.bridge.details import CrossBeam
from pierwise.engine.bridge.reinforcement import BarGroup
from pierwise.engine.facts.drawings.sketching import Point, box, callout, dimension, drawing
from pierwise.engine.facts.model.sections import cage, outline
from pierwise.engine.facts.names import beam, bent, section
from pierwise.engine.ledger.providers import draws
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.result.figures import Figure, Mark, Series
from pierwise.rules.evaluator import Undecided

_HALF_TURN = np.linspace(-np.pi / 2, np.pi / 2, 25)


def _sizes(width: float, depth: float, both: bool = True) -> list[Series]:
    across = dimension("bottom", (-width / 2, 0), (width / 2, 0))
    return [across, dimension("left", (0, -depth / 2), (0, depth / 2))] if both else [across]


def _rounded(kind: str, radius: float, offset: float, centre: float = 0.0) -> Series:
    x, y = offset + radius * np.cos(_HALF_TURN), radius * np.sin(_HALF_TURN)
    return Series.of(kind, centre + np.append(x, -x), np.append(y, -y))


def _octagon(size: float) -> Series:
    angles = np.pi / 8 + np.pi / 4 * np.arange(8)
    radius = size / 2 / np.cos(np.pi / 8)
    return Series.of("concrete", radius * np.cos(angles), radius * np.sin(angles))


@draws("bridge")
def _sections(at: Scope) -> Iterator[Figure]:
    of_piles = (pile for footing in at.ledger.elements["footing"] for pile in footing.sections.values())
    for element in dict.fromkeys([*at.ledger.elements["section"], *of_piles]):
        with suppress(Undecided):
            yield _section(at.on(element))


def _toward_lower_right(point: Point) -> float:
    x, y = point
    return x - y


def _section(at: Scope) -> Figure:
    """Across the bridge is across the page."""
    steel = cage(at)
    depth, width = outline(at).size
    if isinstance(steel, RoundCage):
        concrete = _octagon(depth) if steel.outline.octagon else _rounded("concrete", depth / 2, steel.offset)
        hoops = [_rounded("hoop", steel.core_size(ALONG) / 2, 0, centre) for centre in {-steel.offset, steel.offset}]
        hoops.sort(key=lambda hoop: hoop.points)
    else:
        concrete = box("concrete", -width / 2, width / 2, -depth / 2, depth / 2)
        y, x = (steel.core_size(axis) / 2 for axis in (ALONG, ACROSS))
        hoops = [box("hoop", -x, x, -y, y)]
    shapes = [concrete, *hoops]
    if void := steel.outline.void:
        y, x = (side / 2 for side in void.size)
        shapes.append(_rounded("void", x, 0) if void.rounded else box("void", -x, x, -y, y))
    places = steel.bar_positions().round(5).tolist()
    bars = [Mark(kind="bar", x=x, y=y, size=steel.bar_diameter) for y, x in places]
    corner = max(bars, key=lambda bar: bar.x + (bar.y or 0))
    on_hoop = max(hoops[0].points, key=_toward_lower_right)
    callouts = [
        callout(corner.x, corner.y or 0, at[section.bars.size], count=len(bars) * int(at[section.bars.bundle])),
        callout(*on_hoop, at[section.hoops.size], spacing=at[section.hoops.spacing]),
    ]
    shapes += _sizes(width, depth, both=width != depth)
    return drawing("section", at.element.name, shapes, [*bars, *callouts])


def _bars_in(drawn: CrossBeam, bars: BarGroup, width: float, face: float) -> list[Mark]:
    """In layers from the face at this level, which is half the depth from the middle."""
    inset = (drawn.cover or 0) + (drawn.tie_size or 0) + bars.size / 2
    per_layer = drawn.in_a_layer(bars)
    marks = []
    for layer, first in enumerate(range(0, bars.count, max(per_layer, 1))):
        level = face - np.sign(face) * (inset + layer * drawn.layer_pitch(bars))
        across = np.linspace(-1, 1, min(per_layer, bars.count - first)) * (width / 2 - inset)
        marks += [Mark(kind="bar", x=x, y=level, size=bars.size) for x in across.round(5)]
    return marks


@draws("beam")
def _beam(at: Scope) -> Iterator[Figure]:
    drawn = at[beam]
    is_cap = at.element.index == 0
    width, depth = at.need(beam.width, bent.cap.depth if is_cap else beam.depth)
    x, y = (side / 2 - at[beam.cover] for side in (width, depth))
    shapes = [box("concrete", -width / 2, width / 2, -depth / 2, depth / 2), box("hoop", -x, x, -y, y)]
    marks = []
    for bars, face in ((drawn.top_bars, depth / 2), (drawn.bottom_bars, -depth / 2)):
        placed = _bars_in(drawn, bars, width, face) if bars else []
        if bars and placed:
            last = max(placed, key=lambda bar: bar.x)
            marks += [*placed, callout(last.x, last.y or 0, bars.size, count=bars.count)]
    if drawn.tie_size and drawn.tie_spacing:
        marks.append(callout(x, 0, drawn.tie_size, drawn.tie_legs, drawn.tie_spacing))
    yield drawing("section", at.element.name, [*shapes, *_sizes(width, depth)], marks)
