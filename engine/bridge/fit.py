"""Bars, bearings, columns and piles that do not fit where the file draws them.

Each fault needs a key that no released file has. What released keys alone can get wrong is a contradiction.
"""

import math
from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import NamedTuple

from pierwise.engine.bridge.bents import Bent
from pierwise.engine.bridge.deck_section import GIRDERS
from pierwise.engine.bridge.details import CrossBeam
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.foundations import Footing
from pierwise.engine.bridge.measures import each
from pierwise.engine.bridge.supports import Abutment, BearingLine
from pierwise.rules.documents import Fault, Key

_MOST_LAYERS = 3
_SIZES = "check the sizes and their units"


class _Room(NamedTuple):
    """The size of a cap or a stem, as far as it is known."""

    along: float | None
    across: float | None
    depth: float | None


def _over(size: float, room: float | None) -> bool:
    return room is not None and size > room * (1 + 1e-6)


def _beam(beam: CrossBeam, key: Key, depth: float | None) -> Iterator[Fault]:
    faces = {name: bars for name in ("top_bars", "bottom_bars") if (bars := getattr(beam, name))}
    for name, bars in faces.items() if beam.width else ():
        if bars.count > _MOST_LAYERS * beam.in_a_layer(bars):
            cause = f"{bars.count} bars of {bars.size * 1000:.1f} mm do not fit in {_MOST_LAYERS} layers"
            yield (*key, name), cause, "use fewer or larger bars, or a wider beam"
        elif _over(2 * beam.inset(bars) + bars.size, depth):
            yield (*key, name), "the bars and their cover do not fit in the depth", _SIZES
    fewest = min((bars.count for bars in faces.values()), default=math.inf)
    if beam.tie_legs == 1:
        yield (*key, "tie_legs"), "closed ties have two legs or more", "check the number"
    elif beam.tie_legs and beam.tie_legs > fewest:
        cause = f"the ties have {beam.tie_legs} legs, but one face has only {fewest} bars for them to go around"
        yield (*key, "tie_legs"), cause, "check the legs and the bars"
    if beam.tie_legs and beam.tie_size and _over(2 * beam.tie_size, beam.tie_spacing):
        yield (*key, "tie_spacing"), "the ties do not fit: no concrete passes between them", _SIZES


def _spread(bridge: Bridge, line: BearingLine, skew: float) -> float:
    section = bridge.deck.section
    on_girders = section and section.shape in GIRDERS and ((section.count or 1) - 1) * (section.spacing or 0)
    return line.spread or (on_girders or 0.0) / math.cos(skew)


def _line(line: BearingLine, key: Key, spread: float) -> Iterator[Fault]:
    pads = line.pads
    keys = line.keys
    if line.count and line.count > 1 and pads and spread and _over(pads.width, spread / (line.count - 1)):
        yield (*key, "count"), f"{line.count} bearings of this width overlap within their spread", _SIZES
    if line.count and pads and pads.count and pads.count % line.count:
        yield (*key, "count"), f"{pads.count} pads do not share out among {line.count} bearings", "correct either count"
    if line.count == 1 and line.spread:
        yield (*key, "count"), "a single bearing has no spread", "correct the count, or remove the spread"
    if keys and _over(keys.bars.count * (2 * keys.bars.size) ** 2, keys.length * keys.width / 2):
        yield (*key, "keys", "bars"), "the bars do not fit in the key", "use fewer bars, or a larger key"


def _on_support(line: BearingLine, key: Key, room: _Room) -> Iterator[Fault]:
    if line.keys and _over(line.keys.length, room.along):
        yield (*key, "keys", "length"), "the key is longer than its support is wide", _SIZES
    if line.keys and _over(line.keys.count * line.keys.width, room.across):
        yield (*key, "keys", "width"), "the keys do not fit side by side on their support", _SIZES
    for name in ("anchors", "hold_downs"):
        bolts = getattr(line, name)
        if bolts and _over(bolts.embedment, room.depth):
            yield (*key, name, "embedment"), "the bolts are longer than their support is deep", _SIZES


def _on_cap(bridge: Bridge, bent: Bent, key: Key) -> Iterator[Fault]:
    length, width = (bent.cap.length, bent.cap.width) if bent.cap else (None, None)
    for index, line in enumerate(bent.bearings):
        line_key = (*key, "bearings", index)
        spread = _spread(bridge, line, bent.skew)
        pad_length, pad_width = (line.pads.length, line.pads.width) if line.pads else (0.0, 0.0)
        yield from _line(line, line_key, spread)
        yield from _on_support(line, line_key, _Room(width, length, bent.cap.depth if bent.cap else None))
        if _over(spread + pad_width, length):
            yield (*key, "cap", "length"), "the outer bearings stand off the ends of the cap", "lengthen the cap"
        if line.offset is not None and _over(2 * abs(line.offset) + pad_length, width):
            yield (*line_key, "offset"), "the bearings stand off the side of the cap", "widen the cap, or move the line"
        if line.offset is not None and len(bent.bearings) == 2 and _over(pad_length / 2, line.offset):
            yield (
                (*line_key, "offset"),
                "the bearings reach under the other span",
                "give the distance toward their own span",
            )


def _tie_beams(bent: Bent, key: Key) -> Iterator[Fault]:
    if not bent.tie_beams:
        return
    # Where each free length of column begins and ends, down from the column tops.
    tops = [0.0, *(tie.level + tie.depth / 2 for tie in bent.tie_beams)]
    bottoms = [*(tie.level - tie.depth / 2 for tie in bent.tie_beams), min(each(bent.height, 1))]
    for index, (top, bottom) in enumerate(zip(tops, bottoms, strict=True)):
        if bottom - top < 0.3:
            nearest = min(index, len(bent.tie_beams) - 1)
            cause = "the tie beam leaves no length of column above or below it"
            yield (*key, "tie_beams", nearest, "level"), cause, "measure it from the column tops"
    for index, tie in enumerate(bent.tie_beams):
        yield from _beam(tie, (*key, "tie_beams", index), tie.depth)


def _piles(bridge: Bridge, footing: Footing, key: Key, width: float | None) -> Iterator[Fault]:
    piles = footing.piles
    if piles is None or not (footing.length or piles.positions):
        return
    size = max(bridge.sections[piles.section].size) if piles.section else piles.diameter or 0.0
    places = piles.places
    if len(places) > 400:
        yield (*key, "piles"), "this is over the limit of 400 piles", "check the rows"
    elif any(math.dist(*pair) < max(size, 1e-3) for pair in combinations(places, 2)):
        yield (*key, "piles"), "the piles overlap", "give their places centre to centre"
    along, across = zip(*places, strict=True)
    for name, side, offsets in (("length", footing.length, along), ("width", width, across)):
        if _over(2 * max(map(abs, offsets)) + size, side):
            yield (*key, name), "the outer piles stand outside the footing", "enlarge it, or move the piles"


def _footing(
    bridge: Bridge, footing: Footing, key: Key, stands: tuple[float, float], width: float | None
) -> Iterator[Fault]:
    """`stands` is the size in plan of all that stands on it."""
    yield from _piles(bridge, footing, key, width)
    for name, size, side in zip(("length", "width"), stands, (footing.length, width), strict=True):
        if _over(size, side):
            yield (*key, name), "the footing is smaller than what stands on it", _SIZES
    mats = [mat.size for mat in (footing.bottom_bars, footing.top_bars) if mat]
    if mats and _over(2 * (footing.cover or 0) + 4 * max(mats), footing.depth):
        yield (*key, "depth"), "the bars and their cover do not fit in the depth", _SIZES


def _bent(bridge: Bridge, bent: Bent, key: Key) -> Iterator[Fault]:
    sizes = [bridge.sections[name].size for name in bent.section_names] or [(0.0, 0.0)]
    depths, widths = zip(*sizes, strict=True)
    along, across = max(depths), max(widths)
    whole = 2 * bent.offsets[-1] + (widths[0] + widths[-1]) / 2
    yield from (*_on_cap(bridge, bent, key), *_tie_beams(bent, key))
    if bent.cap:
        yield from _beam(bent.cap, (*key, "cap"), bent.cap.depth or (None if bent.bearings else bridge.deck.depth))
        if _over(whole, bent.cap.length):
            yield (*key, "cap", "length"), "the outer columns stand off the ends of the cap", "lengthen the cap"
    if bent.pin and _over(bent.pin.diameter, min(min(size) for size in sizes)):
        yield (*key, "pin", "diameter"), "the key is larger than its column", _SIZES
    if bent.pin and _over(bent.pin.bars.count * 2 * bent.pin.bars.size, math.pi * bent.pin.diameter):
        yield (*key, "pin", "bars"), "the bars do not fit in the key", "use fewer bars, or a larger key"
    if footing := bent.foundation:
        footing_key = (*key, "foundation")
        bays = [end - start for start, end in pairwise(bent.offsets)]
        yield from _footing(bridge, footing, footing_key, (along, whole if footing.combined else across), footing.width)
        if footing.width and bays and not footing.combined and _over(footing.width, min(bays)):
            yield (
                (*footing_key, "width"),
                "the footings of the columns overlap",
                "write 'combined: true', or narrow them",
            )


def _abutment(bridge: Bridge, abutment: Abutment, key: Key) -> Iterator[Fault]:
    yield from _line(abutment, key, _spread(bridge, abutment, abutment.skew))
    wall = abutment.wall
    deck = bridge.deck
    if wall:
        yield from _on_support(abutment, key, _Room(None, wall.width, wall.height))
    for name, part in (("wall", wall), ("wings", abutment.wings)):
        if wall and part and part.bars and _over(2 * (wall.cover or 0) + 2 * part.bars.size, part.thickness):
            yield (*key, name, "thickness"), "the bars and their cover do not fit in the thickness", _SIZES
    if wall and _over(_spread(bridge, abutment, abutment.skew), wall.width):
        yield (*key, "wall", "width"), "the outer bearings stand off the ends of the stem", _SIZES
    if wall and wall.bars and deck.depth and _over(deck.depth, wall.height):
        yield (
            (*key, "wall", "height"),
            "the wall is lower than the deck is deep",
            "measure it from the footing to the road",
        )
    if footing := abutment.foundation:
        breadth = max(each(deck.width or 0.0, 1)) / math.cos(abutment.skew)
        stem = (wall.thickness or 0) if wall else 0
        along = (footing.toe or 0) + stem
        across = (wall and wall.width) or breadth
        yield from _footing(bridge, footing, (*key, "foundation"), (along, across), footing.width or across or None)


def misfits(bridge: Bridge) -> Iterator[Fault]:
    for index, abutment in enumerate(bridge.abutments):
        yield from _abutment(bridge, abutment, ("abutments", index))
    for index, bent in enumerate(bridge.bents):
        yield from _bent(bridge, bent, ("bents", index))
    for index, hinge in enumerate(bridge.hinges):
        yield from _line(hinge, ("hinges", index), _spread(bridge, hinge, hinge.skew))
