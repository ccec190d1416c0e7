"""The weight that the earthquake moves, and how its force is shared among the supports."""

from collections.abc import Callable

from pierwise.engine.analysis.frames.layout import ALONG, Layout
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.analysis.frames.spine import Effects
from pierwise.engine.facts.declared import FACTS
from pierwise.engine.facts.model.gravity import gross_model
from pierwise.engine.facts.model.modelling import has_backfill
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.providers import Facts
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided

_BASE_SHEAR = tr("The sum over its columns, or the force on an abutment's bearings, in the support's own axes")


@FACTS.provides("bridge", tr("From the sizes and weights of the members"), "W_deck", "W_caps", "W_columns")
def _weights(at: Scope) -> Found:
    layout = gross_model(at).layout
    if isinstance(at.get("deck.weight"), tuple):
        deck: Found = {"W_deck": sum(span.weight * span.length for span in layout.spans)}
    else:
        deck = {"W_deck": at.derived("bridge.W_uniform", w=at.cited("deck.weight"))}
    caps, columns = (sum(getattr(pier, part).weight for pier in layout.piers) for part in ("cap", "body"))
    return {**deck, "W_caps": float(caps), "W_columns": float(columns)}


def provide_shares(facts: Facts, effects: Callable[[Scope], Effects], layout: Callable[[Scope], Layout]) -> None:
    """Enter the functions of a code's SHARES. `effects` are those of its earthquake in a direction."""

    @facts.provides("support", _BASE_SHEAR, "V")
    def _base_shear(at: Scope) -> Found:
        if at.get("bridge.given_demands"):
            raise Undecided(needs=["the shears of Pierwise's own model"])
        found, name, axis = effects(at.up("direction")), at.element.name, at.element.axis
        if at.element.members[0].kind == "bent":
            return {"V": found["base", name][:, axis].sum()}
        # Backfill resists at one end at a time. At the other, only what holds the deck as it draws away counts.
        spring = layout(at).abutments[at.element.members[0].index].stiffness[axis]
        draws_away = axis == ALONG and spring < HELD and has_backfill(at.on(at.element.members[0]))
        return {"V": min(found["force", name][axis], spring * found["slip", name][axis] if draws_away else HELD)}

    @facts.provides("direction", tr("The sum over the supports"), "V_total")
    def _total(at: Scope) -> Found:
        return {"V_total": sum(support.number("support.V") for support in at.each("support"))}

    @facts.provides("support", tr("Its shear over the sum"), "share")
    def _share(at: Scope) -> Found:
        return {"share": at.number("support.V") / at.number("direction.V_total")}

    @facts.provides("support", tr("A bent standing alone, or an abutment's bearings and backfill"), "k")
    def _stiffness(at: Scope) -> Found:
        own, direction = at.on(at.element.members[0]), at.element.direction
        assert direction
        if own.element.kind == "bent":
            return {"k": own.sway(direction).number("sway.stiffness")}
        spring = layout(at).abutments[own.element.index].stiffness[at.element.axis]
        return {"k": spring} if spring < HELD else {}
