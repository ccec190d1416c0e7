"""Charts as SVG."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from pierwise.engine.result.figures import Figure
from pierwise.reports.book.numbers import UnitSystem, number, shown_unit
from pierwise.reports.drawings.svg import COLOURS, svg, svg_points, tag

AXES = {
    "spectrum": ("T", "Sa"),
    "mode": ("x", ""),
    "curvature": ("φ", "M"),
    "pushover": ("Δ", "V"),
    "interaction": ("M", "P"),
    "moment": ("y", "M"),
    "shear": ("y", "V"),
    "scaling": ("T", "Sa"),
    "history": ("t", "Δ"),
    "backfill loop": ("Δ", "F"),
    "pads loop": ("Δ", "F"),
    "isolators loop": ("Δ", "F"),
    "hinge loop": ("θp (rad)", "M"),
}
_DASHED = ("idealised", "transverse", "demand")
_WIDTH, _HEIGHT = 300, 180
_LEFT, _TOP, _RIGHT, _BOTTOM = 46, 20, 282, 146


class _Axis(NamedTuple):
    """`ticks` are in the unit that is shown, whose size in SI is `unit_size`."""

    ticks: list[float]
    unit_size: float
    title: str

    def share(self, value: float) -> float:
        """How far along it a value in SI stands."""
        first, last = self.ticks[0], self.ticks[-1]
        return (value / self.unit_size - first) / (last - first)


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
    first = math.floor(low / step + 1e-9)
    last = max(math.ceil(high / step - 1e-9), 1)
    return [multiple * step for multiple in range(first, last + 1)]


def _axis(symbol: str, values: Sequence[float], si_unit: str, units: UnitSystem) -> _Axis:
    name, size = shown_unit(max(map(abs, values)), si_unit, units)
    return _Axis(_ticks(min(values) / size, max(values) / size), size, f"{symbol} ({name})" if name else symbol)


def _parts(figure: Figure, units: UnitSystem) -> Iterator[Markup]:
    points = [(0.0, 0.0)]
    points += [point for series in figure.series for point in series.points]
    points += [(mark.x, mark.y or 0.0) for mark in figure.marks]
    x_symbol, y_symbol = AXES[figure.kind]
    x_unit, y_unit = figure.units
    across = _axis(x_symbol, [x for x, _ in points], x_unit, units)
    up = _axis(y_symbol, [y for _, y in points], y_unit, units)

    def at(x: float, y: float) -> tuple[float, float]:
        return _LEFT + across.share(x) * (_RIGHT - _LEFT), _BOTTOM - up.share(y) * (_BOTTOM - _TOP)

    for tick in across.ticks:
        x, _ = at(tick * across.unit_size, 0)
        yield tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke="#e3e7ec" if tick else "#8a94a3")
        yield tag("text", number(tick), x=x, y=_BOTTOM + 15, text_anchor="middle", font_size=11)
    for tick in up.ticks:
        _, y = at(0, tick * up.unit_size)
        yield tag("line", x1=_LEFT, x2=_RIGHT, y1=y, y2=y, stroke="#e3e7ec" if tick else "#8a94a3")
        yield tag("text", number(tick), x=_LEFT - 5, y=y + 4, text_anchor="end", font_size=11)
    yield tag("text", across.title, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 6, text_anchor="middle")
    yield tag("text", up.title, x=4, y=12)
    for series in figure.series:
        line = svg_points(at(*point) for point in series.points)
        # The many turns of a history or a loop need a thin, unbroken line.
        stroke = {"stroke": COLOURS[series.kind], "stroke_width": "0.9"} if figure.record else _stroke(series.kind)
        yield tag("polyline", points=line, fill="none", **({"stroke_width": "2"} | stroke))
    for mark in figure.marks:
        x, y = at(mark.x, mark.y or 0.0)
        if mark.y is None:
            yield tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke_width=1.5, **_stroke(mark.kind))
        else:
            yield tag("circle", cx=x, cy=y, r=4, fill=COLOURS[mark.kind], stroke="#fff")


def _stroke(kind: str) -> dict[str, str]:
    return {"stroke": COLOURS[kind]} | ({"stroke_dasharray": "6 3"} if kind in _DASHED else {})


def chart(figure: Figure, units: UnitSystem) -> Markup:
    return svg(_WIDTH, _HEIGHT, _parts(figure, units))
