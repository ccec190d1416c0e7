"""The geometry of a column's section."""

import math

from pierwise.engine.analysis.sections.cages import Cage, RoundCage, TiedCage
from pierwise.engine.analysis.sections.shapes import Outline
from pierwise.engine.facts.common.geometry import GEOMETRY
from pierwise.engine.bridge.measures import bar_area
from pierwise.engine.bridge.sections import ROUNDED
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.vocabulary import Found, fact, provides
from pierwise.rules.rulebook import SHARED


def outline(at: Scope) -> Outline:
    if (shape := at.get("section.shape")) == "circle":
        return Outline((at.number("section.diameter"),) * 2, rounded=True)
    return Outline((at.number("section.depth"), at.number("section.width")), rounded=shape in ROUNDED)


def _places(at: Scope, key: str) -> int:
    return int(at.get(f"section.bars.{key}") // at.get("section.bars.bundle"))


def cage(at: Scope) -> Cage:
    keys = ("cover", "bars.size", "bars.bundle", "hoops.size", "hoops.spacing", "hoops.kind")
    cover, bar, bundle, hoop, pitch, kind = at.need(*(f"section.{key}" for key in keys))
    common = outline(at), cover, bar * math.sqrt(bundle), bundle * bar_area(bar), hoop, pitch
    if kind != "tie":
        return RoundCage(*common, _places(at, "count"), kind == "spiral")
    along, across = at.need("section.hoops.legs_longitudinal", "section.hoops.legs_transverse")
    return TiedCage(*common, (_places(at, "per_depth"), _places(at, "per_width")), (int(along), int(across)))


@provides(
    SHARED, "section", *GEOMETRY,
    gross_area=fact("m^2", "Gross area of the section", "سطح مقطع کل"),
    least_dimension=fact("m", "Least dimension of the section", "کوچک‌ترین بُعد مقطع"),
    greatest_dimension=fact("m", "Greatest dimension of the section", "بزرگ‌ترین بُعد مقطع"),
    tied=fact(bool, "Its core is rectangular, with ties", "هستهٔ آن مستطیلی و دارای تنگ است"),
    oblong=fact(bool, "It is not a circle", "مقطع دایره‌ای نیست"),
)  # fmt: skip
def _outline(at: Scope) -> Found:
    shape = outline(at)
    return {
        "gross_area": shape.area,
        "least_dimension": min(shape.size),
        "greatest_dimension": max(shape.size),
        "tied": not shape.rounded,
        "oblong": not shape.circle,
    }


@provides(
    SHARED, "bent", *GEOMETRY,
    column_length=fact("m", "Size of a column along the bridge", "بُعد ستون در طول پل"),
    column_width=fact("m", "Size of a column across the bridge", "بُعد ستون در عرض پل"),
)  # fmt: skip
def _column_size(at: Scope) -> Found:
    return dict(zip(("column_length", "column_width"), outline(at).size, strict=True))


@provides(
    SHARED, "sway", *GEOMETRY,
    depth=fact("m", "Depth of the section in this direction", "بُعد مقطع در این امتداد"),
    breadth=fact("m", "Width of the section, square to it", "بُعد مقطع، عمود بر این امتداد"),
)  # fmt: skip
def _sizes(at: Scope) -> Found:
    size, axis = outline(at).size, at.element.axis
    return {"depth": size[axis], "breadth": size[1 - axis]}


@provides(SHARED, "section", *GEOMETRY, steel_area=fact("m^2", "Area of longitudinal steel", "سطح مقطع آرماتور طولی"))
def _steel(at: Scope) -> Found:
    tied = not outline(at).rounded
    places = 2 * (_places(at, "per_depth") + _places(at, "per_width")) - 4 if tied else _places(at, "count")
    return {"steel_area": places * at.number("section.bars.bundle") * bar_area(at.number("section.bars.size"))}


@provides(SHARED, "section", *GEOMETRY, hoop_area=fact("m^2", "Area of one hoop bar", "سطح مقطع یک میلگرد عرضی"))
def _hoop(at: Scope) -> Found:
    return {"hoop_area": bar_area(at.number("section.hoops.size"))}
