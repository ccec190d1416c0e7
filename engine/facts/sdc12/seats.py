"""Seats, bearings and abutments under Caltrans SDC 1.2."""

from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.frames.spine import Effects
from pierwise.engine.bridge.decisions import DIRECTIONS, Direction
from pierwise.engine.facts.model.geometry import frames_at
from pierwise.engine.facts.model.gravity import GRAVITY_ANALYSIS, gravity
from pierwise.engine.facts.model.modelling import adjacent_stiffness, line_of
from pierwise.engine.facts.sdc12.declared import FACTS
from pierwise.engine.facts.sdc12.demands import ENVELOPE, demands, is_given
from pierwise.engine.facts.sdc12.sections import CRACKED
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


@FACTS.provides("seat", ENVELOPE, "delta_1", "delta_2")
def _movements(at: Scope) -> Found:
    effects, element = demands(at), at.element
    if element.members:
        name = element.members[0].name
        sides = [effects["deck", name][element.index, 0], effects["cap", name][0]]
    else:
        sides = [*effects["deck", element.name][:, 0], 0.0][:2]
    # Eq. 7.6 takes the demand of each frame, so a joint moves no less than the bents that the engineer gives.
    least = [*(_given_to_frame(frame, effects) for frame in frames_at(at)), 0.0]
    return {"delta_1": max(sides[0], least[0]), "delta_2": max(sides[1], least[1])}


def _given_to_frame(frame: Scope, effects: Effects) -> float:
    """The greatest displacement along the bridge that the file gives for a length of deck, at any of its bents."""
    bents = [bent for bent in frame.element.members if is_given(frame, ("deck", bent.name))]
    # At a joint over its first bent, it is the second side.
    sides = (effects["deck", bent.name][-(bent.station == frame.element.reach[0]), ALONG] for bent in bents)
    return float(max(sides, default=0.0))


@FACTS.provides("seat", ENVELOPE, "slip")
def _slip(at: Scope) -> Found:
    slips = zip(DIRECTIONS, demands(at)["slip", at.element.name], strict=True)
    # A line that is modelled as free still drags its pads along, if they are anchored.
    unstrained = ("fixed",) if at.optional("seat.pads.surface") == "anchored" else ("fixed", "free")
    sheared = [slip for direction, slip in slips if at.get(f"seat.{direction}.kind") not in unstrained]
    return {"slip": max(sheared, default=0.0)}


@FACTS.provides("seat", ENVELOPE, "F_longitudinal", "F_transverse")
def _bearing_forces(at: Scope) -> Found:
    force = demands(at)["force", at.element.name]
    return {"F_longitudinal": force[ALONG], "F_transverse": force[ACROSS]}


@FACTS.provides("abutment", tr("Clause 7.8.1 at the deck's displacement"), "K_soil")
def _soil(at: Scope) -> Found:
    return {"K_soil": at.formula("abutment.K_backfill", delta=float(demands(at)["deck", at.element.name][0, ALONG]))}


@FACTS.provides("seat", GRAVITY_ANALYSIS, "R_dl")
def _reaction(at: Scope) -> Found:
    return {"R_dl": -gravity(at)["force", at.element.name][2]}


_OVER_COLUMNS = tr("The sum over the bent's columns")


def _bent_shear(at: Scope, direction: Direction) -> float:
    columns = at.on(at.element.members[0]).sway(direction).each("column")
    shears = gather(lambda column: (column.element.sense, column.number("column.Vo")), columns)
    return max(sum(shear for own, shear in shears if own == sense) for sense in (1, -1))


@FACTS.provides("seat", _OVER_COLUMNS, "Vo_longitudinal")
def _bent_shear_along(at: Scope) -> Found:
    return {"Vo_longitudinal": _bent_shear(at, "longitudinal")}


@FACTS.provides("seat", _OVER_COLUMNS, "Vo_transverse")
def _bent_shear_across(at: Scope) -> Found:
    return {"Vo_transverse": _bent_shear(at, "transverse")}


@FACTS.provides("abutment", tr("The bent next to it, standing alone"), "k_bent")
def _adjacent(at: Scope) -> Found:
    return {"k_bent": adjacent_stiffness(at, CRACKED)}


@FACTS.provides("abutment", tr("As the model has it"), "k_transverse")
def _transverse(at: Scope) -> Found:
    return {"k_transverse": line_of(at, stiffen=CRACKED).stiffness[1]}
