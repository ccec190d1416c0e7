"""Sections of columns, piles and beams, with their bars called out."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.sections.cages import RoundCage
from pierwise.engine.bridge.details import CrossBeam
from pierwise.engine.bridge.reinforcement import BarGroup
from pierwise.engine.facts.drawings.sketching import box, callout, dimension, drawing
from pierwise.engine.facts.model.sections import cage, outline
from pierwise.engine.facts.names import beam, bent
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
    angles, radius = np.pi / 8 + np.pi / 4 * np.arange(8), size / 2 / np.cos(np.pi / 8)
    return Series.of("concrete", radius * np.cos(angles), radius * np.sin(angles))


@draws("bridge")
def _sections(at: Scope) -> Iterator[Figure]:
    of_piles = (section for footing in at.ledger.elements["footing"] for section in footing.sections.values())
    for section in dict.fromkeys([*at.ledger.elements["section"], *of_piles]):
        with suppress(Undecided):
            yield _section(at.on(section))


def _section(at: Scope) -> Figure:
    """Across the bridge is across the page."""
    steel, (depth, width) = cage(at), outline(at).size
    if isinstance(steel, RoundCage):
        hoops = (_rounded("hoop", steel.core_size(0) / 2, 0, centre) for centre in {-steel.offset, steel.offset})
        concrete = _octagon(depth) if steel.outline.octagon else _rounded("concrete", depth / 2, steel.offset)
        shapes = [concrete, *sorted(hoops, key=lambda hoop: hoop.points)]
    else:
        y, x = (steel.core_size(axis) / 2 for axis in (ALONG, ACROSS))
        shapes = [box("concrete", -width / 2, width / 2, -depth / 2, depth / 2), box("hoop", -x, x, -y, y)]
    if void := steel.outline.void:
        y, x = (side / 2 for side in void.size)
        shapes.append(_rounded("void", x, 0) if void.rounded else box("void", -x, x, -y, y))
    places, key = steel.bar_positions().round(5).tolist(), at.key(at.element.keys["section"])
    bars = [Mark(kind="bar", x=x, y=y, size=steel.bar_diameter) for y, x in places]
    corner, hoop = max(bars, key=lambda bar: bar.x + (bar.y or 0)), max(shapes[1].points, key=lambda p: p[0] - p[1])
    callouts = [
        callout(corner.x, corner.y or 0, key.bars.size, count=len(bars) * key.bars.bundle),
        callout(*hoop, key.hoops.size, spacing=key.hoops.spacing),
    ]
    shapes += _sizes(width, depth, both=width != depth)
    return drawing("section", at.element.name, shapes, [*bars, *callouts])


def _bars_in(the_beam: CrossBeam, bars: BarGroup, width: float, face: float) -> list[Mark]:
    """In layers from the face at this level, which is half the depth from the middle."""
    inset, each = (the_beam.cover or 0) + (the_beam.tie_size or 0) + bars.size / 2, the_beam.in_a_layer(bars)
    found = []
    for layer, first in enumerate(range(0, bars.count, max(each, 1))):
        level = face - np.sign(face) * (inset + layer * the_beam.layer_pitch(bars))
        across = np.linspace(-1, 1, min(each, bars.count - first)) * (width / 2 - inset)
        found += [Mark(kind="bar", x=x, y=level, size=bars.size) for x in across.round(5)]
    return found


@draws("beam")
def _beam(at: Scope) -> Iterator[Figure]:
    the_beam: CrossBeam = at.key(at.element.keys["beam"])
    width, depth = at.need(beam.width, beam.depth if at.element.index else bent.cap.depth)
    x, y = (side / 2 - at[beam.cover] for side in (width, depth))
    shapes = [box("concrete", -width / 2, width / 2, -depth / 2, depth / 2), box("hoop", -x, x, -y, y)]
    marks = []
    for bars, face in ((the_beam.top_bars, depth / 2), (the_beam.bottom_bars, -depth / 2)):
        if bars and (own := _bars_in(the_beam, bars, width, face)):
            last = max(own, key=lambda bar: bar.x)
            marks += [*own, callout(last.x, last.y or 0, bars.size, count=bars.count)]
    if the_beam.tie_size and the_beam.tie_spacing:
        marks.append(callout(x, 0, the_beam.tie_size, the_beam.tie_legs, the_beam.tie_spacing))
    yield drawing("section", at.element.name, [*shapes, *_sizes(width, depth)], marks)
