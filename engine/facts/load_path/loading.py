"""The loads and the load factors of the code that is being checked."""

from pierwise.engine.codes.analysis import Factors, Loading
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.names import bridge
from pierwise.engine.ledger.scope import Scope

UNFACTORED = Factors((1.0,), 1.0, 1.0)


def factors_of(at: Scope) -> Factors:
    most, least, quake, earth = at.need(bridge.gamma_D, bridge.gamma_D_least, bridge.gamma_E, bridge.gamma_H)
    return Factors(tuple(dict.fromkeys((most, least))), quake, earth)


def on_the_ground(at: Scope) -> Factors:
    """For the resistances of soil and piles."""
    return UNFACTORED if at[bridge.service_on_soil] else factors_of(at)


def loading(at: Scope) -> Loading:
    return analysis_of(at.code).loading
