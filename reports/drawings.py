"""Figures as SVG. Words stand in the caption, where the page sets them in its own language and direction."""

import math
from collections.abc import Iterator, Mapping

from markupsafe import Markup

from pierwise.engine.result import OPEN, Check, Figure, Mark
from pierwise.reports.numbers import UnitSystem, number, quantity, ratio, shown_unit

INK = "#1c2430"
COLOURS = {
    "curve": "#17549c", "nominal": "#17549c", "resistance": "#17549c", "longitudinal": "#17549c",
    "transverse": "#c2571a",
    "vertical": "#6d7785", "idealised": "#c2571a", "demand": "#b3261e", "governing": "#b3261e", "plastic": "#b3261e",
    "hinge": "#c2571a", "capacity": INK, "first_yield": INK, "fail": "#e0564c", "open": "#f2c14e",
    "advisory": "#8fb0e8",
    "close": "#c5dd7a", "pass": "#6dbb7c", "none": "#d6dbe2",
}  # fmt: skip
_AXES = {
    "spectrum": ("T", "Sa"),
    "mode": ("x", ""),
    "curvature": ("φ", "M"),
    "pushover": ("Δ", "V"),
    "interaction": ("M", "P"),
}
_DASHED = ("idealised", "transverse", "demand")
_FONT = "Segoe UI, Tahoma, Noto Sans, Noto Sans Arabic, DejaVu Sans, DejaVu Sans Mono, sans-serif"
_WIDTH, _HEIGHT, _LEFT, _TOP, _RIGHT, _BOTTOM = 400, 240, 54, 22, 386, 202
_FILLS = {"concrete": "#eceef1", "hoop": "none", "void": "#ffffff"}


def _tag(name: str, text: str = "", **attributes: object) -> Markup:
    parts = (
        Markup(' {}="{}"').format(key.replace("_", "-"), f"{value:.1f}" if isinstance(value, float) else value)
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, Markup().join(parts), text)


def _svg(width: float, height: float, parts: Iterator[Markup]) -> Markup:
    box = f"0 0 {width:.0f} {height:.0f}"
    return _tag(
        "svg", Markup().join(parts), viewBox=box, font_family=_FONT, font_size=12, fill=INK, direction="ltr", role="img"
    )


def _points(points: Iterator[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low or 1) / 5
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough)
    return [n * step for n in range(math.floor(low / step + 1e-9), max(math.ceil(high / step - 1e-9), 1) + 1)]


def _chart(figure: Figure, units: UnitSystem) -> Iterator[Markup]:
    points = [point for series in figure.series for point in series.points]
    axes = []
    for n, symbol in enumerate(_AXES[figure.kind]):
        values = [0.0, *(point[n] for point in points), *((mark.x, mark.y or 0.0)[n] for mark in figure.marks)]
        name, size = shown_unit(max(map(abs, values)), figure.units[n], units)
        axes.append((_ticks(min(values) / size, max(values) / size), size, f"{symbol} ({name})" if name else symbol))
    (across, x_size, x_title), (up, y_size, y_title) = axes

    def at(x: float, y: float) -> tuple[float, float]:
        along, high = (x / x_size - across[0]) / (across[-1] - across[0]), (y / y_size - up[0]) / (up[-1] - up[0])
        return _LEFT + along * (_RIGHT - _LEFT), _BOTTOM - high * (_BOTTOM - _TOP)

    for tick in across:
        x = at(tick * x_size, 0)[0]
        yield _tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke="#e3e7ec" if tick else "#8a94a3")
        yield _tag("text", number(tick), x=x, y=_BOTTOM + 15, text_anchor="middle", font_size=11)
    for tick in up:
        y = at(0, tick * y_size)[1]
        yield _tag("line", x1=_LEFT, x2=_RIGHT, y1=y, y2=y, stroke="#e3e7ec" if tick else "#8a94a3")
        yield _tag("text", number(tick), x=_LEFT - 5, y=y + 4, text_anchor="end", font_size=11)
    yield _tag("text", x_title, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 6, text_anchor="middle")
    yield _tag("text", y_title, x=4, y=12)
    for series in figure.series:
        line = _points(at(*point) for point in series.points)
        yield _tag("polyline", points=line, fill="none", stroke_width=2, **_stroke(series.kind))
    for mark in figure.marks:
        x, y = at(mark.x, mark.y or 0.0)
        if mark.y is None:
            yield _tag("line", x1=x, x2=x, y1=_TOP, y2=_BOTTOM, stroke_width=1.5, **_stroke(mark.kind))
        else:
            yield _tag("circle", cx=x, cy=y, r=4, fill=COLOURS[mark.kind], stroke="#fff")


def _stroke(kind: str) -> dict[str, str]:
    return {"stroke": COLOURS[kind]} | ({"stroke_dasharray": "6 3"} if kind in _DASHED else {})


def shade(check: Check | None) -> str:
    if check is None or check.status == "not_applicable":
        return "none"
    if check.status == "pass":
        return "close" if (check.ratio or 0) > 0.9 else "pass"
    return "fail" if check.status == "fail" else "open" if check.status in OPEN else "advisory"


def _label(mark: Mark, worst: Check | None) -> str:
    return f"{mark.name[:14]} · {ratio(worst)}" if worst and worst.ratio is not None else mark.name[:14]


def _to_scale(figure: Figure, worst: Mapping[str, Check], units: UnitSystem) -> Markup:
    xs, ys = zip(*(point for series in figure.series for point in series.points), strict=True)
    wide, high, section = max(xs) - min(xs), max(ys) - min(ys), figure.kind == "section"
    width, margin = (_WIDTH, 20) if section else (2 * _WIDTH, 45)
    scale = min((width - 2 * margin) / wide, (_HEIGHT - 60) / high)
    height = scale * high + 34

    def at(x: float, y: float) -> tuple[float, float]:
        return (width - scale * wide) / 2 + scale * (x - min(xs)), 8 + scale * (max(ys) - y)

    def parts() -> Iterator[Markup]:
        for series in figure.series:
            fill = _FILLS.get(series.kind) or COLOURS[shade(worst.get(series.name))]
            yield _tag(
                "polygon",
                points=_points(at(*point) for point in series.points),
                fill=fill,
                stroke=INK,
                stroke_width=0.7,
            )
        # Of a long bridge, every label that there is room for.
        for mark in figure.marks[:: 1 if section else math.ceil(len(figure.marks) / 11)]:
            x, y = at(mark.x, mark.y or 0.0)
            if mark.size:
                yield _tag("circle", cx=x, cy=y, r=max(scale * mark.size / 2, 1.0))
            else:
                yield _tag("text", _label(mark, worst.get(mark.name)), x=x, y=y + 15, text_anchor="middle")
        if section:
            sizes = " × ".join(dict.fromkeys(quantity(side, "m", units) for side in (wide, high)))
            yield _tag("text", sizes, x=width / 2, y=height - 8, text_anchor="middle")

    return _svg(width, height, parts())


def drawing(figure: Figure, worst: Mapping[str, Check], units: UnitSystem) -> Markup:
    """`worst` is the worst check of each support and frame."""
    return _svg(_WIDTH, _HEIGHT, _chart(figure, units)) if figure.kind in _AXES else _to_scale(figure, worst, units)


def legend(figure: Figure) -> list[str]:
    if figure.kind == "elevation":
        return ["fail", "open", "advisory", "close", "pass"]
    kinds = (*(series.kind for series in figure.series), *(mark.kind for mark in figure.marks))
    return [kind for kind in dict.fromkeys(kinds) if kind in COLOURS and kind != "curve"]
