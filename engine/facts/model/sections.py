"""The geometry of a column's section."""

from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.analysis.sections.cages import Cage, RoundCage, TiedCage
from pierwise.engine.analysis.sections.shapes import Flanged, Outline
from pierwise.engine.bridge.bars import bar_area
from pierwise.engine.bridge.sections import ROUNDED
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.names import bent, bridge, section, sway
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope


def outline(at: Scope) -> Outline:
    shape = at[section.shape]
    wall = at.optional(section.wall_thickness, 0.0)
    if shape in ("circle", "octagon"):
        along = across = at[section.diameter]
    else:
        along = at[section.depth]
        across = at[section.width]
    return Outline((along, across), shape in ROUNDED, shape == "octagon", wall)


def flanged(at: Scope) -> Flanged:
    """Of a section with the shape of a beam."""
    width, depth = at.need(section.width, section.depth)
    slabs = at.optional(section.top_slab, 0.0), at.optional(section.bottom_slab, 0.0)
    return Flanged((width, width), depth, at.optional(section.web, width), slabs)


def _places(at: Scope, bar_count: Name[float]) -> int:
    """A bundle takes one place."""
    return int(at[bar_count] // at[section.bars.bundle])


def bar_diameter(at: Scope) -> float:
    """Of one bar of a section, or of one bundle."""
    return at.convention(bridge.d_of_bundle, d_b=at[section.bars.size], n=at[section.bars.bundle])


def cage(at: Scope) -> Cage:
    bars = section.bars
    hoops = section.hoops
    cover, bar, bundle, hoop, pitch, kind = at.need(
        section.cover, bars.size, bars.bundle, hoops.size, hoops.spacing, hoops.kind
    )
    common = outline(at), cover, bar_diameter(at), bundle * bar_area(bar), hoop, pitch
    if kind != "tie":
        return RoundCage(*common, _places(at, bars.count), kind == "spiral")
    along, across = at.need(hoops.legs_longitudinal, hoops.legs_transverse)
    return TiedCage(*common, (_places(at, bars.per_depth), _places(at, bars.per_width)), (int(along), int(across)))


@provides(
    GEOMETRY, section.gross_area, section.least_dimension, section.greatest_dimension, section.tied, section.oblong
)
def _outline(at: Scope) -> Values:
    shape = outline(at)
    return {
        section.gross_area: shape.area,
        section.least_dimension: min(shape.size),
        section.greatest_dimension: max(shape.size),
        section.tied: not shape.rounded,
        section.oblong: not shape.circle,
    }


@provides(GEOMETRY, bent.column_length, bent.column_width)
def _column_size(at: Scope) -> Values:
    along, across = outline(at).size
    return {bent.column_length: along, bent.column_width: across}


@provides(GEOMETRY, sway.depth, sway.breadth)
def _sizes(at: Scope) -> Values:
    along, across = outline(at).size
    if at.element.axis == ALONG:
        return {sway.depth: along, sway.breadth: across}
    return {sway.depth: across, sway.breadth: along}


@provides(GEOMETRY, section.steel_area)
def _steel(at: Scope) -> Values:
    if outline(at).rounded:
        places = _places(at, section.bars.count)
    else:
        places = 2 * (_places(at, section.bars.per_depth) + _places(at, section.bars.per_width)) - 4
    return {section.steel_area: places * at[section.bars.bundle] * bar_area(at[section.bars.size])}


@provides(GEOMETRY, section.hoop_area)
def _hoop(at: Scope) -> Values:
    return {section.hoop_area: bar_area(at[section.hoops.size])}


@provides(tr("The spacing outside the hinge, scaled by the areas of the two sizes of hoop"), section.s_outside)
def _outside(at: Scope) -> Values:
    spacing = at[section.hoops.spacing_outside_hinge]
    inside, outside = map(bar_area, at.need(section.hoops.size, section.hoops.size_outside_hinge))
    return {section.s_outside: spacing * (inside / outside)}
