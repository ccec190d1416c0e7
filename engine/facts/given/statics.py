"""The engineer's results beside what statics gives for the same places, so that a gross slip is seen."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from math import pi
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.effects import Effect, Effects
from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.analysis.forces import ENDS, UP_Z, Force, Forces
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.measures import each
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.given.demands import Case, given_demands, given_effect, given_modes
from pierwise.engine.facts.model.combining import combination_of
from pierwise.engine.facts.model.geometry import clear_heights
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.names import bent, bridge, deck, direction
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.units import GRAVITY

# Places that take less than this share of the whole say too little of it.
_TELLING = 0.15


class _Pair(NamedTuple):
    given: float
    statics: float


def _grounds(at: Scope) -> list[Effect]:
    """The forces by which the bridge stands on the ground."""
    at_bridge = at.up("bridge")
    bents = [Effect("base", at_bent.element.name) for at_bent in at_bridge.each("bent")]
    return [*bents, *(Effect("force", at_end.element.name) for at_end in at_bridge.each("abutment"))]


def _given(at: Scope, case: Case, effects: list[Effect]) -> dict[Effect, Array]:
    """What cannot be looked up is reported by the checks that need it."""
    given = {}
    for effect in effects:
        with suppress(Undecided):
            if (components := given_effect(at, case, effect)) is not None:
                given[effect] = components
    return given


def _weight(at: Scope) -> float:
    spans, weight = at.need(deck.spans, deck.weight)
    return float(np.dot(spans, each(weight, len(spans))))


def _vertical_load(components: Array) -> float:
    load: float = abs(components[..., UP_Z].sum())
    return load


def _dead(at: Scope) -> Iterator[_Pair]:
    """Each bent by itself, and all the given places together. With no model, only all the supports can be weighed."""
    grounds = _grounds(at)
    given = {effect: _vertical_load(components) for effect, components in _given(at, "dead", grounds).items()}
    with suppress(Undecided, Mechanism):
        modelled = {effect: _vertical_load(own_gravity(at).components(effect)) for effect in given}
        yield from (_Pair(given[effect], modelled[effect]) for effect in given if effect.quantity == "base")
        if sum(modelled.values()) > _TELLING * _weight(at):
            yield _Pair(sum(given.values()), sum(modelled.values()))
        return
    with suppress(Undecided):
        if len(given) == len(grounds):
            yield _Pair(sum(given.values()), _weight(at))


class _Shaken:
    """One direction. The model only shares out what the period and the spectrum give."""

    def __init__(self, at: Scope) -> None:
        self.at = at
        self.axis = at.element.axis
        self.case: Case = DIRECTIONS[self.axis]
        demands = given_demands(at)
        self.reduced_by = (demands and demands.reduced_by) or 1.0
        model = analysis_of(at.code).model
        self.spectrum = model.spectrum(at)
        self.given_period = given_modes(at).get(direction.T)
        self.modelled: Effects | None = None
        with suppress(Undecided, Mechanism):
            modes = model.modes(at) or at.ledger.modes(model.layout(at))
            self.modelled = modes.peak(self.axis, self.spectrum, replace(combination_of(at), rule="CQC"))
            self.modelled_period = modes.periods[modes.dominant(self.axis)]

    def acceleration(self, period: float) -> float:
        return float(self.spectrum(np.array([period]))[0])

    def spectral_displacement(self, period: float) -> float:
        return self.acceleration(period) * (period / (2 * pi)) ** 2

    def compared(
        self, effects: list[Effect], total: Callable[[Array], float], response: Callable[[float], float]
    ) -> tuple[float, float | None] | None:
        """The given places together, and the same of the model at the given period; None for that with no model."""
        if not (given := _given(self.at, self.case, effects)):
            return None

        def together(source: Effects, counted: list[Effect]) -> float:
            return total(np.concatenate([np.ravel(source.components(effect)[..., self.axis]) for effect in counted]))

        unreduced = self.reduced_by * together(Effects(given), list(given))
        if self.modelled is None:
            # One displacement tells as much as all of them, but only all the shears make the base shear.
            is_whole = total is np.max or len(given) == len(effects)
            return (unreduced, None) if self.given_period and is_whole else None
        modelled = together(self.modelled, list(given))
        if modelled <= _TELLING * together(self.modelled, effects):
            return None
        if self.given_period:
            modelled *= response(self.given_period) / response(self.modelled_period)
        return unreduced, modelled

    def shear(self) -> _Pair | None:
        if (shears := self.compared(_grounds(self.at), np.sum, self.acceleration)) is None:
            return None
        given, modelled = shears
        return _Pair(given, modelled or self.acceleration(self.given_period or 0) * _weight(self.at) / GRAVITY)

    def displacement(self) -> _Pair | None:
        movements = [Effect("deck", ground.place) for ground in _grounds(self.at)]
        if (displacements := self.compared(movements, np.max, self.spectral_displacement)) is None:
            return None
        given, modelled = displacements
        return _Pair(given, modelled or self.spectral_displacement(self.given_period or 0))


def _end_moments(at: Scope) -> Iterator[_Pair]:
    """Of each given column: its two end moments together; and its shear times its height, which they must reach."""
    axis = at.element.axis
    for at_bent in at.up("bridge").each("bent"):
        given = _given(at, DIRECTIONS[axis], [Effect(end, at_bent.element.name) for end in ENDS])
        if len(given) == len(ENDS) and not at_bent[bent.tie_beams]:
            ends: Forces = Force(np.abs(list(given.values())), "column end", "support")
            moments = ends.moment(axis).sum(axis=0)
            by_statics = ends.shear(axis).min(axis=0) * clear_heights(at_bent)
            yield from (_Pair(*column) for column in zip(moments, by_statics, strict=True))


def _facts(pair: _Pair | None, given: Name[float], statics: Name[float]) -> Values:
    if pair is None:
        return dict.fromkeys((given, statics), Undecided(needs=["demands.at"]))
    return {given: pair.given, statics: pair.statics}


@provides(tr("From the bridge file"), bridge.given_demands)
def _is_given(at: Scope) -> Values:
    at.require(deck.spans)
    return {bridge.given_demands: given_demands(at) is not None}


@provides(tr("At the given place, or all of them, where the two differ most"), bridge.P_given, bridge.P_statics)
def _dead_load(at: Scope) -> Values:
    pairs = _dead(at) if given_demands(at, "dead") else ()
    worst = max(pairs, key=lambda pair: abs(np.log((pair.given + 1) / (pair.statics + 1))), default=None)
    return _facts(worst, bridge.P_given, bridge.P_statics)


def _shaken(at: Scope, quantity: Callable[[_Shaken], _Pair | None]) -> _Pair | None:
    """Without a spectrum there is nothing to hold them against."""
    with suppress(Undecided):
        return quantity(_Shaken(at)) if given_demands(at) else None
    return None


@provides(tr("The sum over the given places, with no R"), direction.V_given, direction.V_statics)
def _shear(at: Scope) -> Values:
    return _facts(_shaken(at, _Shaken.shear), direction.V_given, direction.V_statics)


@provides(tr("In the given column where the two differ most"), direction.M_given, direction.M_statics)
def _moments(at: Scope) -> Values:
    pairs = [pair for pair in _end_moments(at) if pair.statics > 0] if given_demands(at) else []
    worst = min(pairs, key=lambda pair: pair.given / pair.statics, default=None)
    return _facts(worst, direction.M_given, direction.M_statics)


@provides(tr("The greatest at the given places, with no R"), direction.D_given, direction.D_statics)
def _displacement(at: Scope) -> Values:
    return _facts(_shaken(at, _Shaken.displacement), direction.D_given, direction.D_statics)
