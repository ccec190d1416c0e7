"""Backfill in a linear model: one abutment pushed at a time, at its secant stiffness."""

from collections.abc import Callable, Iterator
from functools import cache

from pierwise.engine.analysis.effects import Effects
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.deck_joints import Pushed, with_abutments
from pierwise.engine.analysis.frames.layout import ALONG, Layout
from pierwise.engine.analysis.frames.solver import FREE, HELD
from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.bridge.supports import SOIL_KINDS
from pierwise.engine.codes.analysis import AbutmentModel
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.facts.names import seat
from pierwise.engine.ledger.names import Name, named
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.rulebook import SHARED

# Inside its gap the soil has no stiffness, and a single span would then have no support at all.
_LEAST_SHARE = 1e-4
_TOLERANCE = 1e-4


def backfilled(at: Scope) -> list[Scope]:
    """The abutments that have a model of their backfill."""
    return [
        end for end in at.up("bridge").each("abutment") if end[seat.longitudinal.kind] in SOIL_KINDS["longitudinal"]
    ]


def abutment_model(code: str) -> AbutmentModel:
    """The file can choose a code's name as a kind of restraint only if it has one."""
    model = analysis_of(code).abutments
    assert model, f"{code} has `abutment_model` among its keys, and so must supply `abutments`"
    return model


def model_of(at: Scope) -> tuple[str, Name[float]]:
    """The code that holds the abutment's model, and the fact that is its secant stiffness at a displacement `delta`."""
    kind = at[seat.longitudinal.kind]
    return (kind, abutment_model(kind).secant) if kind in CODES else (SHARED, named(f"abutment.K_{kind}"))


def nominal_stiffness(at: Scope) -> float:
    """The secant stiffness at which the soil reaches its limit."""
    code, name = model_of(at)
    return at.under(code)[name if code == SHARED else abutment_model(code).at_limit]


def secant(at: Scope, displacement: float) -> float:
    code, name = model_of(at)
    return max(at.under(code).formula(name, delta=displacement), _LEAST_SHARE * nominal_stiffness(at))


def drawn_away(at: Scope, layout: Layout) -> Layout:
    """Backfill takes no tension."""
    return with_abutments(layout, {end.element.name: FREE for end in backfilled(at)})


def _settle(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> Pushed:
    """The displacement that gives back its own secant stiffness, sought from that of the nominal stiffness."""
    from scipy.optimize import brentq

    name = at.element.name

    @cache
    def moved(stiffness: float) -> float:
        return float(analyse(with_abutments(layout, {name: stiffness}))["deck", name][0, ALONG])

    def excess(displacement: float) -> float:
        return moved(secant(at, displacement)) - displacement

    found = max(moved(nominal_stiffness(at)), 1e-9)
    for _ in range(100):
        if abs(excess(found)) > _TOLERANCE * found:
            trial = found * (1.25 if excess(found) > 0 else 0.8)
            if excess(trial) * excess(found) > 0:
                found = trial
                continue
            found = brentq(excess, found, trial, rtol=_TOLERANCE)
        return Pushed(name, with_abutments(layout, {name: secant(at, found)}), found)
    raise AnalysisError(f"the stiffness of the backfill at {name} does not settle: the soil cannot hold the deck")


def toward_each_end(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> list[Pushed]:
    """One model for each way that the deck can move; just `layout` if no backfill is modelled."""
    soil, loose = backfilled(at), drawn_away(at, layout)
    found = [_settle(end, loose, analyse) for end in soil]
    return found if len(soil) == 2 else [*found, Pushed("", loose, 0.0)]


def on_the_way(at: Scope, models: list[Pushed], analyse: Callable[[Layout], Effects]) -> Iterator[tuple[Layout, float]]:
    """Backfill softens as it gives way, and some forces then fall. So for each end that gives way: the model in which
    the soil holds hardest, and the share of the earthquake that brings the deck there."""
    from scipy.optimize import minimize_scalar

    for end, pushed in zip(backfilled(at), models, strict=False):
        # Force times stiffness is greatest at the knee of the soil's curve.
        knee = minimize_scalar(
            lambda moved, end=end: -moved * secant(end, moved) ** 2,
            bounds=(0, pushed.displacement),
            options={"xatol": _TOLERANCE * pushed.displacement},
        ).x
        if knee < 0.98 * pushed.displacement:
            layout = with_abutments(pushed.layout, {pushed.abutment: secant(end, knee)})
            yield layout, min(knee / float(analyse(layout)["deck", pushed.abutment][0, ALONG]), 1.0)


def least_held(models: list[Pushed]) -> Pushed:
    """The model in which the deck moves toward the end that holds it less. Periods are reported for this one."""

    def soil(pushed: Pushed) -> float:
        return sum(line.stiffness[ALONG] for line in pushed.layout.abutments if line.stiffness[ALONG] < HELD)

    return min(models, key=soil)
