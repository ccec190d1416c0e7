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
from pierwise.engine.facts.names import abutment, seat
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.rulebook import SHARED

# Inside its gap the soil has no stiffness, and a single span would then have no support at all.
_LEAST_SHARE = 1e-4
_TOLERANCE = 1e-4
# Each kind of backfill that serves every code, and the fact that is its secant stiffness.
_SHARED_SECANTS = {
    "caltrans2013": abutment.K_caltrans2013,
    "shamsabadi": abutment.K_shamsabadi,
    "shamsabadi_k50": abutment.K_shamsabadi_k50,
    "aashto": abutment.K_aashto,
    "douglas_davis": abutment.K_douglas_davis,
    "wall": abutment.K_wall,
    "sdc20": abutment.K_sdc20,
}


def backfilled(at: Scope) -> list[Scope]:
    """The abutments that have a model of their backfill."""
    ends = at.up("bridge").each("abutment")
    return [at_end for at_end in ends if at_end[seat.longitudinal.kind] in SOIL_KINDS["longitudinal"]]


def abutment_model(code: str) -> AbutmentModel:
    """The file can choose a code's name as a kind of restraint only if it has one."""
    model = analysis_of(code).abutments
    assert model, f"{code} has `abutment_model` among its keys, and so must supply `abutments`"
    return model


def model_of(at: Scope) -> tuple[str, Name[float]]:
    """The code that holds the abutment's model, and the fact that is its secant stiffness at a displacement `delta`."""
    kind = at[seat.longitudinal.kind]
    return (kind, abutment_model(kind).secant) if kind in CODES else (SHARED, _SHARED_SECANTS[kind])


def nominal_stiffness(at: Scope) -> float:
    """The secant stiffness at which the soil reaches its limit."""
    code, name = model_of(at)
    return at.under(code)[name if code == SHARED else abutment_model(code).at_limit]


def secant(at: Scope, displacement: float) -> float:
    code, name = model_of(at)
    return max(at.under(code).formula(name, delta=displacement), _LEAST_SHARE * nominal_stiffness(at))


def drawn_away(at: Scope, layout: Layout) -> Layout:
    """Backfill takes no tension."""
    return with_abutments(layout, {at_end.element.name: FREE for at_end in backfilled(at)})


def _deck_movement(effects: Effects, end: str) -> float:
    """Along the bridge, at the abutment of this name."""
    return float(effects.deck_movement(end).toward(ALONG)[0])


def _settle(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> Pushed:
    """The displacement that gives back its own secant stiffness, sought from that of the nominal stiffness."""
    from scipy.optimize import brentq

    name = at.element.name

    @cache
    def moved(stiffness: float) -> float:
        return _deck_movement(analyse(with_abutments(layout, {name: stiffness})), name)

    def excess(displacement: float) -> float:
        return moved(secant(at, displacement)) - displacement

    estimate = max(moved(nominal_stiffness(at)), 1e-9)
    for _ in range(100):
        if abs(excess(estimate)) > _TOLERANCE * estimate:
            trial = estimate * (1.25 if excess(estimate) > 0 else 0.8)
            if excess(trial) * excess(estimate) > 0:
                estimate = trial
                continue
            estimate = brentq(excess, estimate, trial, rtol=_TOLERANCE)
        return Pushed(name, with_abutments(layout, {name: secant(at, estimate)}), estimate)
    raise AnalysisError(f"the stiffness of the backfill at {name} does not settle: the soil cannot hold the deck")


def toward_each_end(at: Scope, layout: Layout, analyse: Callable[[Layout], Effects]) -> list[Pushed]:
    """One model for each way that the deck can move; just `layout` if no backfill is modelled."""
    ends = backfilled(at)
    loose = drawn_away(at, layout)
    models = [_settle(at_end, loose, analyse) for at_end in ends]
    return models if len(ends) == 2 else [*models, Pushed("", loose, 0.0)]


def on_the_way(at: Scope, models: list[Pushed], analyse: Callable[[Layout], Effects]) -> Iterator[tuple[Layout, float]]:
    """Backfill softens as it gives way, and some forces then fall. So for each end that gives way: the model in which
    the soil holds hardest, and the share of the earthquake that brings the deck there."""
    from scipy.optimize import minimize_scalar

    for at_end, pushed in zip(backfilled(at), models, strict=False):
        # Force times stiffness is greatest at the knee of the soil's curve.
        knee = minimize_scalar(
            lambda moved, at_end=at_end: -moved * secant(at_end, moved) ** 2,
            bounds=(0, pushed.displacement),
            options={"xatol": _TOLERANCE * pushed.displacement},
        ).x
        if knee < 0.98 * pushed.displacement:
            layout = with_abutments(pushed.layout, {pushed.abutment: secant(at_end, knee)})
            yield layout, min(knee / _deck_movement(analyse(layout), pushed.abutment), 1.0)


def least_held(models: list[Pushed]) -> Pushed:
    """The model in which the deck moves toward the end that holds it less. Periods are reported for this one."""

    def spring_stiffness(pushed: Pushed) -> float:
        return sum(line.stiffness[ALONG] for line in pushed.layout.abutments if line.stiffness[ALONG] < HELD)

    return min(models, key=spring_stiffness)
