"""The geometry of a column's section."""

import math

from pierwise.engine.analysis.sections.cages import Cage, RoundCage, TiedCage
from pierwise.engine.analysis.sections.shapes import Flanged, Outline
from pierwise.engine.bridge.bars import bar_area
from pierwise.engine.bridge.sections import ROUNDED
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope


def outline(at: Scope) -> Outline:
    shape, wall = at.get("section.shape"), at.optional("section.wall_thickness", 0.0)
    keys = ("diameter", "diameter") if shape in ("circle", "octagon") else ("depth", "width")
    along, across = (at.number(f"section.{key}") for key in keys)
    return Outline((along, across), shape in ROUNDED, shape == "octagon", wall)


def flanged(at: Scope) -> Flanged:
    """Of a section with the shape of a beam."""
    width, depth = at.need("section.width", "section.depth")
    slabs = at.optional("section.top_slab", 0.0), at.optional("section.bottom_slab", 0.0)
    return Flanged((width, width), depth, at.optional("section.web", width), slabs)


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


@FACTS.provides("section", GEOMETRY, "gross_area", "least_dimension", "greatest_dimension", "tied", "oblong")
def _outline(at: Scope) -> Found:
    shape = outline(at)
    return {
        "gross_area": shape.area,
        "least_dimension": min(shape.size),
        "greatest_dimension": max(shape.size),
        "tied": not shape.rounded,
        "oblong": not shape.circle,
    }


@FACTS.provides("bent", GEOMETRY, "column_length", "column_width")
def _column_size(at: Scope) -> Found:
    return dict(zip(("column_length", "column_width"), outline(at).size, strict=True))


@FACTS.provides("sway", GEOMETRY, "depth", "breadth")
def _sizes(at: Scope) -> Found:
    size, axis = outline(at).size, at.element.axis
    return {"depth": size[axis], "breadth": size[1 - axis]}


@FACTS.provides("section", GEOMETRY, "steel_area")
def _steel(at: Scope) -> Found:
    tied = not outline(at).rounded
    places = 2 * (_places(at, "per_depth") + _places(at, "per_width")) - 4 if tied else _places(at, "count")
    return {"steel_area": places * at.number("section.bars.bundle") * bar_area(at.number("section.bars.size"))}


@FACTS.provides("section", GEOMETRY, "hoop_area")
def _hoop(at: Scope) -> Found:
    return {"hoop_area": bar_area(at.number("section.hoops.size"))}


@FACTS.provides(
    "section", tr("The spacing outside the hinge, scaled by the areas of the two sizes of hoop"), "s_outside"
)
def _outside(at: Scope) -> Found:
    spacing = at.number("section.hoops.spacing_outside_hinge")
    inside, outside = map(bar_area, at.need("section.hoops.size", "section.hoops.size_outside_hinge"))
    return {"s_outside": spacing * (inside / outside)}
