"""Which lines of bearings are isolators, and the weight on them."""

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.supports import ISOLATORS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS, own_gravity
from pierwise.engine.facts.names import deck, seat
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope


def isolated_axes(at: Scope) -> tuple[Axis, ...]:
    return tuple(axis for axis in (ALONG, ACROSS) if at[f"seat.{DIRECTIONS[axis]}.kind"] in ISOLATORS)


@provides(GEOMETRY, seat.on_isolators)
def _of_line(at: Scope) -> Values:
    return {seat.on_isolators: bool(isolated_axes(at))}


@stands_in(tr("A line of bearings has isolators"), {deck.isolated: "size"})
def _of_deck(at: Scope) -> Values:
    return {deck.isolated: True} if any(map(isolated_axes, at.each("seat"))) else {}


@provides(GRAVITY_ANALYSIS, seat.W_isolated)
def _weight(at: Scope) -> Values:
    if (weight := -own_gravity(at)["force", at.element.name][2]) <= 0:
        raise AnalysisError(f"the deck lifts off the isolators of {at.element.name} under its own weight")
    return {seat.W_isolated: weight}
