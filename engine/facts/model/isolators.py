"""Which lines of bearings are isolators, and the weight on them."""

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import Axis
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS, own_gravity
from pierwise.engine.facts.model.modelling import RESTRAINTS
from pierwise.engine.facts.names import deck, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope


def isolated_axes(at: Scope) -> tuple[Axis, ...]:
    return tuple(axis for axis, restraint in RESTRAINTS.items() if at[restraint.kind] in ISOLATORS)


@provides(GEOMETRY, seat.on_isolators)
def _of_line(at: Scope) -> Values:
    return {seat.on_isolators: bool(isolated_axes(at))}


@stands_in(tr("A line of bearings has isolators"), {deck.isolated: "size"})
def _of_deck(at: Scope) -> Values:
    return {deck.isolated: True} if any(map(isolated_axes, at.each("seat"))) else {}


@provides(GRAVITY_ANALYSIS, seat.W_isolated)
def _weight(at: Scope) -> Values:
    weight = own_gravity(at).through_bearings(at.element.name).compression
    if weight <= 0:
        raise AnalysisError(f"the deck lifts off the isolators of {at.element.name} under its own weight")
    return {seat.W_isolated: weight}
