"""Seats, bearings and abutments under Caltrans SDC 1.2."""

from pierwise.engine.analysis.effects import Effects
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.bridge.decisions import DIRECTIONS, Direction
from pierwise.engine.facts.load_path.dead_load import gravity
from pierwise.engine.facts.model.geometry import frames_at
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS
from pierwise.engine.facts.model.modelling import adjacent_stiffness, line_of
from pierwise.engine.facts.sdc12.demands import ENVELOPE, demands, is_given
from pierwise.engine.facts.sdc12.names import abutment, column, seat
from pierwise.engine.facts.sdc12.sections import CRACKED
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


@provides(ENVELOPE, seat.delta_1, seat.delta_2)
def _movements(at: Scope) -> Values:
    effects, element = demands(at), at.element
    if element.members:
        name = element.members[0].name
        sides = [effects["deck", name][element.index, 0], effects["cap", name][0]]
    else:
        sides = [*effects["deck", element.name][:, 0], 0.0][:2]
    # Eq. 7.6 takes the demand of each frame, so a joint moves no less than the bents that the engineer gives.
    least = [*(_given_to_frame(frame, effects) for frame in frames_at(at)), 0.0]
    return {seat.delta_1: max(sides[0], least[0]), seat.delta_2: max(sides[1], least[1])}


def _given_to_frame(at_frame: Scope, effects: Effects) -> float:
    """The greatest displacement along the bridge that the file gives for a length of deck, at any of its bents."""
    bents = [bent for bent in at_frame.element.members if is_given(at_frame, ("deck", bent.name))]
    # At a joint over its first bent, it is the second side.
    sides = (effects["deck", bent.name][-(bent.station == at_frame.element.reach[0]), ALONG] for bent in bents)
    return float(max(sides, default=0.0))


@provides(ENVELOPE, seat.slip)
def _slip(at: Scope) -> Values:
    slips = zip(DIRECTIONS, demands(at)["slip", at.element.name], strict=True)
    # A line that is modelled as free still drags its pads along, if they are anchored.
    unstrained = ("fixed",) if at.optional(seat.pads.surface) == "anchored" else ("fixed", "free")
    sheared = [slip for direction, slip in slips if at[f"seat.{direction}.kind"] not in unstrained]
    return {seat.slip: max(sheared, default=0.0)}


@provides(ENVELOPE, seat.F_longitudinal, seat.F_transverse)
def _bearing_forces(at: Scope) -> Values:
    force = demands(at)["force", at.element.name]
    return {seat.F_longitudinal: force[ALONG], seat.F_transverse: force[ACROSS]}


@provides(tr("Clause 7.8.1 at the deck's displacement"), abutment.K_soil)
def _soil(at: Scope) -> Values:
    return {
        abutment.K_soil: at.formula(abutment.K_backfill, delta=float(demands(at)["deck", at.element.name][0, ALONG]))
    }


@provides(GRAVITY_ANALYSIS, seat.R_dl)
def _reaction(at: Scope) -> Values:
    return {seat.R_dl: -gravity(at)["force", at.element.name][2]}


_OVER_COLUMNS = tr("The sum over the bent's columns")


def _bent_shear(at: Scope, direction: Direction) -> float:
    columns = at.on(at.element.members[0]).sway(direction).each("column")
    shears = gather(lambda at_column: (at_column.element.sense, at_column[column.Vo]), columns)
    return max(sum(shear for own, shear in shears if own == sense) for sense in (1, -1))


@provides(_OVER_COLUMNS, seat.Vo_longitudinal)
def _bent_shear_along(at: Scope) -> Values:
    return {seat.Vo_longitudinal: _bent_shear(at, "longitudinal")}


@provides(_OVER_COLUMNS, seat.Vo_transverse)
def _bent_shear_across(at: Scope) -> Values:
    return {seat.Vo_transverse: _bent_shear(at, "transverse")}


@provides(tr("The bent next to it, standing alone"), abutment.k_bent)
def _adjacent(at: Scope) -> Values:
    return {abutment.k_bent: adjacent_stiffness(at, CRACKED)}


@provides(tr("As the model has it"), abutment.k_transverse)
def _transverse(at: Scope) -> Values:
    return {abutment.k_transverse: line_of(at, stiffen=CRACKED).stiffness[1]}
