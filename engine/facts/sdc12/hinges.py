"""The plastic hinges of a response history, from each column's own curve under its dead load."""

from pierwise.engine.analysis.forces import ENDS
from pierwise.engine.analysis.nonlinear.parts import Hinging
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.facts.load_path.dead_load import column_ends
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.sdc12.capacity import hinge_length, hinge_places
from pierwise.engine.facts.sdc12.names import sway
from pierwise.engine.facts.sdc12.sections import curve_at
from pierwise.engine.ledger.scope import Scope

# Where the code allows no hinge, its plastic rotation is this share of that at yield.
_NEXT_TO_NONE = 0.01


def _hinging(at: Scope, column: int, storey: int, end: str, load: float) -> Hinging:
    """`at` is the bent in one direction."""
    own, storeys = at.by_column()[column], columns_of(at, GROSS).storeys(column)
    places = hinge_places(at, column) if any(at.need(sway.base_hinge, sway.top_hinge)) else []
    length = next((length for *place, length in places if place == [storey, end]), storeys[storey])
    outermost = storey == (0 if end == "base" else len(storeys) - 1)
    hinge = hinge_length(own, end, length) if outermost else own.formula(sway.Lp, L=length)
    curve = curve_at(own, at.element.axis, load)
    given = {"L": length, "Lp": hinge, "phi_Y": curve.yield_curvature, "phi_u": curve.ultimate_curvature}
    at_yield, plastic = (own.formula(f"sway.{name}", **given) / length for name in ("delta_Y_col", "delta_p"))
    is_ductile = at[sway.ductile] and hinge < length
    return Hinging(curve.plastic_moment, at_yield, plastic if is_ductile else _NEXT_TO_NONE * at_yield, is_ductile)


def plastic_hinges(at: Scope) -> dict[tuple[int, int, int], tuple[Hinging, Hinging]]:
    body, dead, found = columns_of(at, GROSS), column_ends(at, own_gravity(at)).components, {}
    along, across = map(at.sway, DIRECTIONS)
    top_hinge, last = along[sway.top_hinge] or across[sway.top_hinge], len(body.ties)
    for column in range(body.count):
        load = -float(dead[0, 0, column, 2])
        for storey in range(last + 1):
            forms = (body.base_fixed or storey > 0, top_hinge or storey < last)
            for n in (n for n in (0, 1) if forms[n]):
                found[storey, n, column] = (
                    _hinging(along, column, storey, ENDS[n], load),
                    _hinging(across, column, storey, ENDS[n], load),
                )
    return found
