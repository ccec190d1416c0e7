"""The pieces of a drawing to scale. Lengths are in metres."""

from collections.abc import Iterable
from typing import Literal

from pierwise.engine.bridge.bars import bar_name
from pierwise.engine.result.figures import Figure, Mark, Series
from pierwise.rules.rulebook import SHARED

Point = tuple[float, float]
# Where a dimension line stands: outside the drawing, or further out; or beside what it measures.
Side = Literal["top", "over", "bottom", "under", "left", "outer", "right", "beside"]


def box(kind: str, left: float, right: float, bottom: float, top: float, name: str = "") -> Series:
    return Series.of(kind, (left, right, right, left), (bottom, bottom, top, top), name)


def upright(kind: str, middle: float, width: float, top: float, height: float, name: str) -> Series:
    return box(kind, middle - width / 2, middle + width / 2, top - height, top, name)


def dimension(side: Side, start: Point, end: Point) -> Series:
    xs, ys = zip(start, end, strict=True)
    return Series.of("dimension", xs, ys, side)


def callout(x: float, y: float, size: float, count: int | None = None, spacing: float | None = None) -> Mark:
    return Mark(kind="callout", x=round(x, 5), y=round(y, 5), name=bar_name(size, count), size=spacing)


def drawing(kind: str, element: str, shapes: Iterable[Series], marks: Iterable[Mark] = ()) -> Figure:
    return Figure(kind=kind, code=SHARED, element=element, units=("m", "m"), series=tuple(shapes), marks=tuple(marks))
