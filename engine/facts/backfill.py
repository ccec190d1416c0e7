"""Backfill in a linear model: one abutment pushed at a time, at its secant stiffness."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import FREE
from pierwise.engine.analysis.frames import with_abutments
from pierwise.engine.analysis.layout import ALONG, Layout
from pierwise.engine.analysis.spine import Effects
from pierwise.engine.scope import Scope

# For each model: the code that holds it, and the fact that is its secant stiffness at a displacement `delta`.
MODELS = {"sdc12": ("sdc12", "abutment.K_backfill")}
_SLIGHT = 1e-6
_TOLERANCE = 1e-4


@dataclass(frozen=True)
class Pushed:
    """The bridge as it moves toward one abutment."""

    abutment: str
    layout: Layout
    displacement: float


def backfilled(at: Scope) -> list[Scope]:
    """The abutments that have a model of their backfill."""
    return [end for end in at.up("bridge").each("abutment") if end.get("seat.longitudinal.kind") in MODELS]


def secant(at: Scope, displacement: float) -> float:
    code, name = MODELS[at.get("seat.longitudinal.kind")]
    return at.under(code).formula(name, delta=displacement)


def initial_stiffness(at: Scope) -> float:
    return secant(at, _SLIGHT)


def drawn_away(at: Scope, layout: Layout) -> Layout:
    """Backfill takes no tension."""
    return with_abutments(layout, {end.element.name: FREE for end in backfilled(at)})


def _settle(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> Pushed:
    """The displacement that gives back its own secant stiffness, sought upward from the initial stiffness."""
    from scipy.optimize import brentq

    name = at.element.name

    @cache
    def moved(stiffness: float) -> float:
        return float(analyse(with_abutments(layout, {name: stiffness}))["deck", name][0, ALONG])

    def excess(displacement: float) -> float:
        return moved(secant(at, displacement)) - displacement

    low, high = _SLIGHT, max(moved(initial_stiffness(at)), 2 * _SLIGHT)
    for _ in range(30):
        if excess(high) <= _TOLERANCE * high:
            settled = excess(high) >= -_TOLERANCE * high or excess(low) <= 0
            found = high if settled else brentq(excess, low, high, rtol=_TOLERANCE)
            return Pushed(name, with_abutments(layout, {name: secant(at, found)}), found)
        low, high = high, high + max(2 * excess(high), 0.1 * high)
    raise AnalysisError(f"the stiffness of the backfill at {name} does not settle: the soil cannot hold the deck")


def toward_each_end(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> list[Pushed]:
    """One model for each way that the deck can move; just `layout` if no backfill is modelled."""
    soil, loose = backfilled(at), drawn_away(at, layout)
    found = [_settle(end, loose, analyse) for end in soil]
    return found if len(soil) == 2 else [*found, Pushed("", loose, 0.0)]
