"""How the force of the earthquake is shared among the supports."""

from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.model.modelling import has_backfill
from pierwise.engine.facts.names import bridge, direction, support, sway
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided

_BASE_SHEAR = tr("The sum over its columns, or the force on an abutment's bearings, in the support's own axes")


@provides(_BASE_SHEAR, support.V)
def _base_shear(at: Scope) -> Values:
    if at[bridge.given_demands]:
        raise Undecided(needs=["the shears of Pierwise's own model"])
    model = analysis_of(at.code).model
    effects = model.design_effects(at.up("direction"))
    (member,) = at.element.members
    axis = at.element.axis
    if member.kind == "bent":
        return {support.V: effects.at_columns(member.name, "base").shear(axis).sum()}
    shear = effects.through_bearings(member.name).shear(axis)
    spring = model.layout(at).abutments[member.index].stiffness[axis]
    if axis == ALONG and spring < HELD and has_backfill(at.on(member)):
        # Backfill resists at one end at a time. At the other, only what holds the deck as it draws away counts.
        shear = min(shear, spring * effects.slip(member.name).toward(axis))
    return {support.V: shear}


@provides(tr("The sum over the supports"), direction.V_total)
def _total(at: Scope) -> Values:
    return {direction.V_total: sum(at_support[support.V] for at_support in at.each("support"))}


@provides(tr("Its shear over the sum"), support.share)
def _share(at: Scope) -> Values:
    return {support.share: at[support.V] / at[direction.V_total]}


@provides(tr("A bent standing alone, or an abutment's bearings and backfill"), support.k)
def _stiffness(at: Scope) -> Values:
    (member,) = at.element.members
    axis = at.element.axis
    if member.kind == "bent":
        return {support.k: at.on(member).sway(DIRECTIONS[axis])[sway.stiffness]}
    spring = analysis_of(at.code).model.layout(at).abutments[member.index].stiffness[axis]
    return {support.k: spring} if spring < HELD else {}
