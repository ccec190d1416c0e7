"""Charts as SVG."""

import math
from collections.abc import Iterator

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
_WIDTH, _HEIGHT, _LEFT, _TOP, _RIGHT, _BOTTOM = 300, 180, 46, 20, 282, 146


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
    return [n * step for n in range(math.floor(low / step + 1e-9), max(math.ceil(high / step - 1e-9), 1) + 1)]


def _parts(figure: Figure, units: UnitSystem) -> Iterator[Markup]:
    points = [point for series in figure.series for point in series.points]
    axes = []
    for n, symbol in enumerate(AXES[figure.kind]):
        values = [0.0, *(point[n] for point in points), *((mark.x, mark.y or 0.0)[n] for mark in figure.marks)]
        name, size = shown_unit(max(map(abs, values)), figure.units[n], units)
        axes.append((_ticks(min(values) / size, max(values) / size), size, f"{symbol} ({name})" if name else symbol))
    (across, x_size, x_title), (up, y_size, y_title) = axes

    def at(x: float, y: float) -> tuple[float, float]:
        along, high = (x / x_size - across[0]) / (across[-1] - across[0]), (y / y_size - up[0]) / (up[-1] - up[0])
        return _LEFT + along * (_RIGHT - _LEFT), _BOTTOM - high * (_BOTTOM - _TOP)

    for tick in across:
        x = at(tick * x_size, 0)[0]
        yield tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke="#e3e7ec" if tick else "#8a94a3")
        yield tag("text", number(tick), x=x, y=_BOTTOM + 15, text_anchor="middle", font_size=11)
    for tick in up:
        y = at(0, tick * y_size)[1]
        yield tag("line", x1=_LEFT, x2=_RIGHT, y1=y, y2=y, stroke="#e3e7ec" if tick else "#8a94a3")
        yield tag("text", number(tick), x=_LEFT - 5, y=y + 4, text_anchor="end", font_size=11)
    yield tag("text", x_title, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 6, text_anchor="middle")
    yield tag("text", y_title, x=4, y=12)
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
