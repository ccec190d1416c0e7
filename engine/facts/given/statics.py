"""The engineer's results beside what statics gives for the same places, so that a gross slip is seen."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from math import pi

import numpy as np

from pierwise.engine.analysis.effects import Effects
from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.measures import each
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.given.demands import Case, given_demands, given_effect, given_modes
from pierwise.engine.facts.model.geometry import clear_heights
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.names import bent, bridge, deck, direction
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import Undecided
from pierwise.rules.units import GRAVITY

Place = tuple[str, str]

# Places that take less than this share of the whole say too little of it.
_TELLING = 0.15


def _grounds(at: Scope) -> list[Place]:
    at_bridge = at.up("bridge")
    bents = [("base", at_bent.element.name) for at_bent in at_bridge.each("bent")]
    return [*bents, *(("force", end.element.name) for end in at_bridge.each("abutment"))]


def _given(at: Scope, case: Case, places: list[Place]) -> dict[Place, Array]:
    """What cannot be looked up is reported by the checks that need it."""
    found = {}
    for place in places:
        with suppress(Undecided):
            if (effect := given_effect(at, case, place)) is not None:
                found[place] = effect
    return found


def _weight(at: Scope) -> float:
    spans, weight = at.need(deck.spans, deck.weight)
    return float(np.dot(spans, each(weight, len(spans))))


def _dead(at: Scope) -> Iterator[tuple[float, float]]:
    """Each bent by itself, and all the given places together. With no model, only all the supports can be weighed."""
    places = _grounds(at)
    given = {place: abs(effect[..., 2].sum()) for place, effect in _given(at, "dead", places).items()}
    with suppress(Undecided, Mechanism):
        own = {place: abs(own_gravity(at)[place][..., 2].sum()) for place in given}
        yield from ((given[place], own[place]) for place in given if place[0] == "base")
        if sum(own.values()) > _TELLING * _weight(at):
            yield sum(given.values()), sum(own.values())
        return
    with suppress(Undecided):
        if len(given) == len(places):
            yield sum(given.values()), _weight(at)


class _Shaken:
    """One direction. The model only shares out what the period and the spectrum give."""

    def __init__(self, at: Scope) -> None:
        self.at, self.axis, demands = at, at.element.axis, given_demands(at)
        self.case: Case = DIRECTIONS[self.axis]
        self.unreduced = (demands and demands.reduced_by) or 1.0
        model = analysis_of(at.code).model
        self.spectrum = model.spectrum(at)
        self.period = given_modes(at).get("T")
        self.own: Effects | None = None
        with suppress(Undecided, Mechanism):
            modes = model.modes(at) or at.ledger.modes(model.layout(at))
            self.own = modes.peak(self.axis, self.spectrum, "CQC", 0.05)
            self.own_period = modes.periods[modes.dominant(self.axis)]

    def acceleration(self, period: float) -> float:
        return float(self.spectrum(np.array([period]))[0])

    def reach(self, period: float) -> float:
        return self.acceleration(period) * (period / (2 * pi)) ** 2

    def compared(
        self, places: list[Place], total: Callable[[Array], float], response: Callable[[float], float]
    ) -> tuple[float, float | None] | None:
        """The given places together, and the same of the model at the given period; None for that with no model."""
        if not (given := _given(self.at, self.case, places)):
            return None

        def together(effects: Effects | dict[Place, Array], own: list[Place]) -> float:
            return total(np.concatenate([np.ravel(effects[place][..., self.axis]) for place in own]))

        theirs = self.unreduced * together(given, list(given))
        if self.own is None:
            # One displacement tells as much as all of them, but only all the shears make the base shear.
            is_whole = total is np.max or len(given) == len(places)
            return (theirs, None) if self.period and is_whole else None
        ours = together(self.own, list(given))
        if ours <= _TELLING * together(self.own, places):
            return None
        return theirs, ours * (response(self.period) / response(self.own_period) if self.period else 1.0)

    def shear(self) -> tuple[float, float] | None:
        if (found := self.compared(_grounds(self.at), np.sum, self.acceleration)) is None:
            return None
        return found[0], found[1] or self.acceleration(self.period or 0) * _weight(self.at) / GRAVITY

    def displacement(self) -> tuple[float, float] | None:
        if (found := self.compared([("deck", name) for _, name in _grounds(self.at)], np.max, self.reach)) is None:
            return None
        return found[0], found[1] or self.reach(self.period or 0)


def _end_moments(at: Scope) -> Iterator[tuple[float, float]]:
    """Of each given column: its two end moments together; and its shear times its height, which they must reach."""
    axis = at.element.axis
    for at_bent in at.up("bridge").each("bent"):
        ends = list(_given(at, DIRECTIONS[axis], [(end, at_bent.element.name) for end in ("base", "top")]).values())
        if len(ends) == 2 and not at_bent[bent.tie_beams]:
            moments, shears = np.abs(ends)[..., 4 - axis].sum(axis=0), np.abs(ends)[..., axis].min(axis=0)
            yield from zip(moments, shears * clear_heights(at_bent), strict=True)


def _facts(letter: str, pair: tuple[float, float] | None) -> Values:
    nothing = Undecided(needs=["demands.at"])
    return {f"{letter}_given": pair[0] if pair else nothing, f"{letter}_statics": pair[1] if pair else nothing}


@provides(tr("From the bridge file"), bridge.given_demands)
def _is_given(at: Scope) -> Values:
    at.require(deck.spans)
    return {bridge.given_demands: given_demands(at) is not None}


@provides(tr("At the given place, or all of them, where the two differ most"), bridge.P_given, bridge.P_statics)
def _dead_load(at: Scope) -> Values:
    pairs = _dead(at) if given_demands(at, "dead") else ()
    return _facts("P", max(pairs, key=lambda pair: abs(np.log((pair[0] + 1) / (pair[1] + 1))), default=None))


def _shaken(at: Scope, quantity: Callable[[_Shaken], tuple[float, float] | None]) -> tuple[float, float] | None:
    """Without a spectrum there is nothing to hold them against."""
    with suppress(Undecided):
        return quantity(_Shaken(at)) if given_demands(at) else None
    return None


@provides(tr("The sum over the given places, with no R"), direction.V_given, direction.V_statics)
def _shear(at: Scope) -> Values:
    return _facts("V", _shaken(at, _Shaken.shear))


@provides(tr("In the given column where the two differ most"), direction.M_given, direction.M_statics)
def _moments(at: Scope) -> Values:
    pairs = [pair for pair in _end_moments(at) if pair[1] > 0] if given_demands(at) else []
    return _facts("M", min(pairs, key=lambda pair: pair[0] / pair[1], default=None))


@provides(tr("The greatest at the given places, with no R"), direction.D_given, direction.D_statics)
def _displacement(at: Scope) -> Values:
    return _facts("D", _shaken(at, _Shaken.displacement))
