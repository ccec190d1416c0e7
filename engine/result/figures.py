"""Charts and drawings, as numbers in SI."""

from collections.abc import Iterable

from pierwise.engine.bridge.decisions import Direction
from pierwise.rules.validation import Model


class Series(Model):
    """A line through points. In a drawing of the bridge, `kind` is the part, and `name` its support.

    One of the kind `dimension` has the two points that it measures, and `name` is the side on which it stands.
    """

    kind: str
    points: tuple[tuple[float, float], ...]
    name: str = ""

    @classmethod
    def of(cls, kind: str, xs: Iterable[float], ys: Iterable[float], name: str = "") -> "Series":
        """Six figures are enough to draw, and keep the file small."""
        rounded = ([float(f"{value:.6g}") for value in map(float, values)] for values in (xs, ys))
        return cls(kind=kind, name=name, points=tuple(zip(*rounded, strict=True)))


class Mark(Model):
    """A point on a figure; with no `y`, an upright line."""

    kind: str
    x: float
    y: float | None = None
    name: str = ""
    # The diameter of a bar; the spacing of the bars that a callout names; a skew; a radius.
    size: float | None = None


class Figure(Model):
    kind: str
    code: str
    element: str = "bridge"
    direction: Direction | None = None
    units: tuple[str, str]
    # Of a mode shape.
    period: float | None = None
    # Of a response history.
    record: str | None = None
    series: tuple[Series, ...]
    marks: tuple[Mark, ...] = ()
