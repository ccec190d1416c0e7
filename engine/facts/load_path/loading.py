"""What a code supplies for the checks of drawn members: their design forces. Its rules supply the factors."""

from collections.abc import Callable
from dataclasses import dataclass

from pierwise.engine.analysis.frames.layout import Axis
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.ledger.scope import Scope


@dataclass(frozen=True, eq=False)
class Case:
    """What the columns of a bent put on its foundation, by [column, 6] in its axes; and the factors that turn the
    footing's own weight into a force downward, and one sideways in the direction of the earthquake."""

    forces: Array
    dead_factor: float
    inertia: float = 0.0


@dataclass(frozen=True)
class Factors:
    """On the dead load, the greatest first; on the earthquake; and on earth pressure."""

    dead: tuple[float, ...]
    quake: float
    earth: float


UNFACTORED = Factors((1.0,), 1.0, 1.0)


def factors_of(at: Scope) -> Factors:
    most, least, quake, earth = at.need("bridge.gamma_D", "bridge.gamma_D_least", "bridge.gamma_E", "bridge.gamma_H")
    return Factors(tuple(dict.fromkeys((most, least))), quake, earth)


def on_the_ground(at: Scope) -> Factors:
    """For the resistances of soil and piles."""
    return UNFACTORED if at.get("bridge.service_on_soil") else factors_of(at)


@dataclass(frozen=True)
class Loading:
    # Of a bent in one direction.
    on_foundation: Callable[[Scope, Factors], list[Case]]
    # Along a cap or a tie beam, by [case, station, 6]; and each case's factor on dead load.
    in_beam: Callable[[Scope], tuple[Array, list[float]]]
    # The size of an effect of the earthquake along an axis, by its key, before its load factor: for an abutment's
    # wall, or with the flag set for a foundation or a connection.
    shaken: Callable[[Scope, tuple[str, str], Axis, bool], Array]
    # The force across the bridge that an abutment's shear keys put on it, given the one that the analysis found.
    through_keys: Callable[[Scope, float], float]
    # The design resistance of a section to moment, under a compression.
    moment_resistance: Callable[[Scope, float], float]


# Each code's package enters its own.
LOADING: dict[str, Loading] = {}


def loading(at: Scope) -> Loading:
    return LOADING[at.code]
