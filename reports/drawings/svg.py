"""The tags of a figure. Words stand in the caption, where the page sets them in its own language and direction."""

from collections.abc import Iterable

from markupsafe import Markup

INK = "#1c2430"
COLOURS = {
    "curve": "#17549c", "nominal": "#17549c", "resistance": "#17549c", "longitudinal": "#17549c",
    "transverse": "#c2571a",
    "envelope": "#b3261e", "design": INK, "mean": "#17549c",
    "vertical": "#6d7785", "idealised": "#c2571a", "demand": "#b3261e", "governing": "#b3261e", "plastic": "#b3261e",
    "hinge": "#c2571a", "capacity": INK, "first_yield": INK, "fail": "#e0564c", "open": "#f2c14e",
    "advisory": "#8fb0e8",
    "close": "#c5dd7a", "pass": "#6dbb7c", "none": "#d6dbe2",
}  # fmt: skip
_FONT = "Segoe UI, Tahoma, Noto Sans, Noto Sans Arabic, DejaVu Sans, DejaVu Sans Mono, sans-serif"


def tag(name: str, text: str = "", **attributes: object) -> Markup:
    parts = (
        Markup(' {}="{}"').format(key.replace("_", "-"), f"{value:.1f}" if isinstance(value, float) else value)
        for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, Markup().join(parts), text)


def svg(width: float, height: float, parts: Iterable[Markup]) -> Markup:
    box = f"0 0 {width:.0f} {height:.0f}"
    return tag(
        "svg", Markup().join(parts), viewBox=box, font_family=_FONT, font_size=12, fill=INK, direction="ltr", role="img"
    )


def svg_points(corners: Iterable[tuple[float, float]]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in corners)
