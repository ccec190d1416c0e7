"""How the force of the earthquake is shared among the supports."""

from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.analysis.frames.solver import HELD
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
    found, name, axis = analysis_of(at.code).model.design_effects(at.up("direction")), at.element.name, at.element.axis
    if at.element.members[0].kind == "bent":
        return {support.V: found["base", name][:, axis].sum()}
    # Backfill resists at one end at a time. At the other, only what holds the deck as it draws away counts.
    spring = analysis_of(at.code).model.layout(at).abutments[at.element.members[0].index].stiffness[axis]
    draws_away = axis == ALONG and spring < HELD and has_backfill(at.on(at.element.members[0]))
    return {support.V: min(found["force", name][axis], spring * found["slip", name][axis] if draws_away else HELD)}


@provides(tr("The sum over the supports"), direction.V_total)
def _total(at: Scope) -> Values:
    return {direction.V_total: sum(at_support[support.V] for at_support in at.each("support"))}


@provides(tr("Its shear over the sum"), support.share)
def _share(at: Scope) -> Values:
    return {support.share: at[support.V] / at[direction.V_total]}


@provides(tr("A bent standing alone, or an abutment's bearings and backfill"), support.k)
def _stiffness(at: Scope) -> Values:
    own, the_direction = at.on(at.element.members[0]), at.element.direction
    assert the_direction
    if own.element.kind == "bent":
        return {support.k: own.sway(the_direction)[sway.stiffness]}
    spring = analysis_of(at.code).model.layout(at).abutments[own.element.index].stiffness[at.element.axis]
    return {support.k: spring} if spring < HELD else {}
