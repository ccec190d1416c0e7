"""Drawings to scale as SVG, with their dimensions, their bars called out, and each part in the colour of its checks."""

import math
from collections.abc import Iterator

from markupsafe import Markup

from pierwise.engine.result.figures import Figure, Mark, Series
from pierwise.engine.result.result import OPEN, Check, Result
from pierwise.reports.book.numbers import UnitSystem, quantity, ratio
from pierwise.reports.drawings.svg import COLOURS, INK, svg, svg_points, tag
from pierwise.rules.rule import MINOR_FAMILIES

# By kind: the width of the picture, and the most that its outline may take of the height.
_SIZES = {
    "elevation": (800, 150),
    "plan": (800, 130),
    "bent": (400, 190),
    "abutment": (270, 120),
    "section": (270, 120),
}
_FILLS = {"concrete": "#eceef1", "hoop": "none", "void": "#ffffff"}
# How far outside the outline a dimension line stands.
_OFFSETS = {"top": 10, "over": 28, "bottom": 20, "under": 38, "left": 10, "outer": 28, "right": 20, "beside": 18}
# The width of a letter, and that of the margin which holds callouts.
_LETTER = 6.3
_CALLOUTS = 112
SHADES = ("fail", "open", "advisory", "close", "pass", "none")


def shade(check: Check | None) -> str:
    if check is None:
        return "none"
    if check.status == "pass":
        return "close" if (check.ratio or 0) > 0.9 and check.family not in MINOR_FAMILIES else "pass"
    if check.status == "fail":
        return "fail"
    return "open" if check.status in OPEN else "advisory"


class Verdicts:
    """The worst check of each part."""

    def __init__(self, result: Result) -> None:
        self.checks = [check for check in result.ranked() if check.status != "not_applicable"]
        self._worst: dict[tuple[str, str], Check | None] = {}

    def worst(self, part: str, support: str) -> Check | None:
        """A `support` as the part stands for all its parts. A check that names no support is of them all."""
        if (part, support) not in self._worst:
            of_part = (check for check in self.checks if self._is_of(check, part, support))
            self._worst[part, support] = next(of_part, None)
        return self._worst[part, support]

    @staticmethod
    def _is_of(check: Check, part: str, support: str) -> bool:
        # A result that was saved before checks named their supports has only the element.
        supports = check.supports or (check.element.split()[:1] if "supports" not in check.model_fields_set else ())
        if part == "support":
            return support in supports and check.part != "deck"
        if part in ("wings", "abutment") and check.element.endswith(" wings") != (part == "wings"):
            return False
        return check.part == part.replace("wings", "abutment") and (not support or not supports or support in supports)


class _Drawing:
    def __init__(self, figure: Figure, verdicts: Verdicts, units: UnitSystem) -> None:
        self.figure = figure
        self.verdicts = verdicts
        self.units = units
        self.shapes = [series for series in figure.series if series.kind != "dimension"]
        self.callouts = sorted(
            (mark for mark in figure.marks if mark.kind == "callout"), key=lambda mark: -(mark.y or 0)
        )
        xs, ys = zip(*(point for series in self.shapes for point in series.points), strict=True)
        sides = {series.name for series in figure.series if series.kind == "dimension"}
        self.width, most = _SIZES[figure.kind]
        before = 44 if "outer" in sides else 30
        after = _CALLOUTS if self.callouts else 30
        wide, high = max(xs) - min(xs), max(ys) - min(ys)
        self.scale = min((self.width - before - after) / wide, most / high)
        self.left = before + (self.width - before - after - self.scale * wide) / 2
        self.top = 44 if "over" in sides else 26
        self.right = self.left + self.scale * wide
        self.bottom = self.top + self.scale * high
        self.height = self.bottom + (44 if "under" in sides else 26)
        self.least_x, self.greatest_y = min(xs), max(ys)

    def at(self, x: float, y: float | None) -> tuple[float, float]:
        return self.left + self.scale * (x - self.least_x), self.top + self.scale * (self.greatest_y - (y or 0))

    def shape(self, series: Series) -> Markup:
        fill = _FILLS.get(series.kind) or COLOURS[shade(self.verdicts.worst(series.kind, series.name))]
        corners = svg_points(self.at(*point) for point in series.points)
        return tag("polygon", points=corners, fill=fill, stroke=INK, stroke_width=0.6)

    def dimension(self, series: Series) -> Iterator[Markup]:
        """It is left out where its figure has no room."""
        (x1, y1), (x2, y2) = (self.at(*point) for point in series.points)
        side = series.name
        offset = _OFFSETS[side]
        if side in ("top", "over", "bottom", "under"):
            y1 = y2 = self.top - offset if side in ("top", "over") else self.bottom + offset
        elif side == "beside":
            x1, x2 = x1 + offset, x2 + offset
        else:
            x1 = x2 = self.right + offset if side == "right" else self.left - offset
        shown = quantity(math.dist(*series.points), "m", self.units)
        length = math.hypot(x2 - x1, y2 - y1)
        if length < (0.8 * _LETTER * len(shown) if self.figure.kind in ("elevation", "plan") else 4):
            return
        turn = math.degrees(math.atan2(y2 - y1, x2 - x1))
        turn = turn if -91 < turn < 89 else turn - math.copysign(180, turn)
        ticks = " ".join(f"M{x - 3:.1f},{y + 3:.1f} l6,-6" for x, y in ((x1, y1), (x2, y2)))
        yield tag("path", d=f"M{x1:.1f},{y1:.1f} L{x2:.1f},{y2:.1f} {ticks}", stroke=INK, stroke_width=0.6, fill="none")
        where = f"translate({(x1 + x2) / 2:.1f} {(y1 + y2) / 2:.1f}) rotate({turn:.0f})"
        yield tag("text", shown, y=-4, transform=where, text_anchor="middle", font_size=11)

    def callout(self, mark: Mark, level: float) -> Iterator[Markup]:
        x, y = self.at(mark.x, mark.y)
        text = mark.name + (f" @ {quantity(mark.size, 'm', self.units)}" if mark.size else "")
        yield tag(
            "path",
            d=f"M{x:.1f},{y:.1f} L{self.right + 8:.1f},{level:.1f} h4",
            stroke=INK,
            stroke_width=0.5,
            fill="none",
        )
        yield tag("circle", cx=x, cy=y, r=1.3)
        yield tag("text", text, x=self.right + 14, y=level + 4, font_size=11)

    def label(self, mark: Mark) -> Markup:
        """On the colour of the support's worst check, since the part that has it may be too small to see."""
        x, y = self.at(mark.x, mark.y)
        worst = self.verdicts.worst("support", mark.name)
        text = f"{mark.name[:14]} · {ratio(worst)}" if worst and worst.ratio is not None else mark.name[:14]
        width = _LETTER * len(text) + 10
        fill = COLOURS[shade(worst)]
        plate = tag("rect", x=x - width / 2, y=y + 4, width=width, height=16, rx=3, fill=fill, fill_opacity=0.6)
        return plate + tag("text", text, x=x, y=y + 16, text_anchor="middle")

    def marks(self) -> Iterator[Markup]:
        for mark in self.figure.marks:
            x, y = self.at(mark.x, mark.y)
            if mark.kind == "bar":
                yield tag("circle", cx=x, cy=y, r=max(self.scale * (mark.size or 0) / 2, 1.0))
            elif mark.kind == "skew":
                yield tag("text", f"{math.degrees(mark.size or 0):.3g}°", x=x + 6, y=y + 13, font_size=11)
            elif mark.kind == "radius":
                yield tag("text", f"R = {quantity(mark.size, 'm', self.units)}", x=x + 6, y=y + 4, font_size=11)
        # Of a long bridge, every label that there is room for.
        labels = [mark for mark in self.figure.marks if mark.kind == "label"]
        yield from map(self.label, labels[:: math.ceil(len(labels) / 11) or 1])
        level = -math.inf
        for mark in self.callouts:
            _, y = self.at(mark.x, mark.y)
            level = max(y, level + 14)
            yield from self.callout(mark, level)

    def parts(self) -> Iterator[Markup]:
        yield from map(self.shape, self.shapes)
        for series in (series for series in self.figure.series if series.kind == "dimension"):
            yield from self.dimension(series)
        yield from self.marks()


def drawing(figure: Figure, verdicts: Verdicts, units: UnitSystem) -> Markup:
    laid_out = _Drawing(figure, verdicts, units)
    return svg(laid_out.width, laid_out.height, laid_out.parts())
