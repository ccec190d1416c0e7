"""The plastic hinges of a response history, from each column's own curve under its dead load."""

from typing import TYPE_CHECKING

from pierwise.engine.analysis.forces import ENDS, End
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.facts.load_path.dead_load import column_ends
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.sdc12.capacity import HingePlace, ends_where, hinge_length, hinge_places
from pierwise.engine.facts.sdc12.names import sway
from pierwise.engine.facts.sdc12.sections import curve_at
from pierwise.engine.ledger.scope import Scope

if TYPE_CHECKING:
    from pierwise.engine.analysis.nonlinear.parts import Hinging

# Where the code allows no hinge, its plastic rotation is this share of that at yield.
_NEXT_TO_NONE = 0.01


def _hinging(at: Scope, column: int, storey: int, end: End, load: float) -> "Hinging":
    """`at` is the bent in one direction."""
    from pierwise.engine.analysis.nonlinear.parts import Hinging

    at_column = at.by_column()[column]
    heights = columns_of(at, GROSS).storeys(column)
    places = hinge_places(at, column) if any(at.need(sway.base_hinge, sway.top_hinge)) else []
    length = next((place.length for place in places if (place.storey, place.end) == (storey, end)), heights[storey])
    hinge = hinge_length(at_column, HingePlace(storey, end, length), len(heights))
    curve = curve_at(at_column, at.element.axis, load)
    given = {"L": length, "Lp": hinge, "phi_Y": curve.yield_curvature, "phi_u": curve.ultimate_curvature}
    yield_rotation = at_column.formula(sway.delta_Y_col, **given) / length
    plastic = at_column.formula(sway.delta_p, **given) / length
    is_ductile = at[sway.ductile] and hinge < length
    return Hinging(
        curve.plastic_moment, yield_rotation, plastic if is_ductile else _NEXT_TO_NONE * yield_rotation, is_ductile
    )


def plastic_hinges(at: Scope) -> dict[tuple[int, int, int], tuple["Hinging", "Hinging"]]:
    body = columns_of(at, GROSS)
    dead = column_ends(at, own_gravity(at))
    at_along, at_across = map(at.sway, DIRECTIONS)
    top_hinge = at_along[sway.top_hinge] or at_across[sway.top_hinge]
    last = len(body.ties)
    hinges = {}
    for column in range(body.count):
        load = float(dead.bases.one(column).compression)
        for storey in range(last + 1):
            for end in ends_where(body.base_fixed or storey > 0, top_hinge or storey < last):
                hinges[storey, ENDS.index(end), column] = (
                    _hinging(at_along, column, storey, end, load),
                    _hinging(at_across, column, storey, end, load),
                )
    return hinges
