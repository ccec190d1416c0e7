"""The independent check: hand estimates and given demands, beside the model's own results."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import partial
from itertools import product
from typing import Literal

import numpy as np

from pierwise.engine.analysis.dynamics.static import UNIT_LOAD, sways
from pierwise.engine.analysis.errors import Mechanism
from pierwise.engine.analysis.frames.layout import ACROSS
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.bridge.relations import unstable
from pierwise.engine.codes.built_in import new_ledger
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.codes.criteria import criteria_of
from pierwise.engine.facts.given.demands import given_demands
from pierwise.engine.facts.model.gravity import gross_model
from pierwise.engine.facts.names import aashto, bent, bridge, direction, site, sway
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.trace import Cited
from pierwise.engine.result.result import CodeNote, Compared, Estimate
from pierwise.engine.safeguards.hand_methods import BentResponse, ByHand, by_hand
from pierwise.rules.evaluator import Undecided, equal
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.rulebook import SHARED
from pierwise.rules.units import GRAVITY
from pierwise.rules.validation import Model


class Sway(Model):
    """Transverse response to AASHTO's Cs. `V0` is the peak deflection under 1 tonf/m, and `Ve0` under Cs."""

    T: float
    Cs: float
    V0: float
    Ve0: float
    # By bent.
    displacements: dict[str, float]
    column_shears: dict[str, float]


def _cs(at: Scope, period: Cited) -> Cited:
    return at.worked(bridge.Cs, SHARED, T=period)["Cs"]


def _energy(at: Scope) -> ByHand:
    return by_hand(at, gross_model(at).layout, partial(_cs, at))


def _single_mode(at: Scope) -> Sway:
    spine = gross_model(at)
    if spine.layout.joints:
        raise Undecided("the single-mode method is for a continuous deck")
    (trial,) = sways(spine, ACROSS, pendulum=False)
    period = at.worked(bridge.T_single, SHARED, p0=UNIT_LOAD, alpha=trial.alpha, gamma=trial.gamma)["T_single"]
    coefficient = _cs(at, period).value
    state = spine.frame.solve(coefficient * trial.loads)
    effects = spine.effects(state).of_case(0)
    return Sway(
        T=period.value,
        Cs=coefficient,
        V0=trial.greatest * GRAVITY * 1000 / UNIT_LOAD,
        Ve0=max(state.motion(node.point)[ACROSS, 0] for node in trial.nodes),
        displacements={name: abs(effects.deck_movement(name).toward(ACROSS)[0]) for name in spine.piers},
        column_shears={name: np.abs(effects.at_columns(name, "base").across).max() for name in spine.piers},
    )


def _compared(at: Scope, quantity: str, element: str, unit: str, hand: float, model: float) -> Compared:
    difference = hand / model - 1 if model else float(hand != 0)
    flagged = abs(difference) > at[bridge.difference_limit]
    return Compared(
        quantity=quantity, element=element, unit=unit, hand=hand, model=model, difference=difference, flagged=flagged
    )


def _rows(at: Scope, hand: ByHand, period: float, bents: dict[str, BentResponse]) -> Iterator[Compared]:
    yield _compared(at, "period", "bridge", "s", hand.period, period)
    quantity = "bent_shear" if hand.method == "rigid_spans" else "column_shear"
    for name, modelled in bents.items():
        yield _compared(at, "displacement", name, "m", hand.bents[name].displacement, modelled.displacement)
        yield _compared(at, quantity, name, "N", hand.bents[name].shear, modelled.shear)


def _estimate(at: Scope, basis: str, hand: ByHand, rows: Iterable[Compared]) -> Estimate:
    return Estimate(
        basis=basis,
        direction=at.element.direction,
        method=hand.method,
        limits=tuple(dict.fromkeys(hand.limits)),
        workings=tuple(worked.record for worked in hand.workings if hand.method),
        rows=tuple(rows),
    )


def _under_a_code(short: str, at: Scope) -> Estimate:
    """Both sides are elastic, with the code's own sections and spectrum."""
    model = analysis_of(at.code).model
    layout = model.layout(at)
    spectrum = model.spectrum(at)
    hand = by_hand(at, layout, lambda period: float(spectrum(np.array([period.value]))[0]) / GRAVITY)
    # A time history has records in place of the spectrum, so only its period can be compared.
    compared = [
        at_sway
        for at_sway in at.each("sway")
        if at_sway.element.name in hand.bents and at[site.method] != "time_history"
    ]
    shear = sway.V_bent if hand.method == "rigid_spans" else sway.V_elastic
    bents = {at_sway.element.name: BentResponse(at_sway[model.displacement], at_sway[shear]) for at_sway in compared}
    rows = _rows(at, hand, at[direction.T], bents) if hand.method else ()
    return _estimate(at, short, hand, rows)


def _under_aashto(at: Scope) -> Estimate:
    at.require(aashto.acceleration, aashto.soil_factor)
    if not (hand := _energy(at)).method:
        return _estimate(at, "AASHTO", hand, ())
    model = _single_mode(at)
    bents = {name: BentResponse(model.displacements[name], model.column_shears[name]) for name in hand.bents}
    return _estimate(at, "AASHTO", hand, _rows(at, hand, model.T, bents))


def _beside_model(short: str, at: Scope, at_model: Scope) -> Estimate:
    """The engineer's demands, beside what the spine model gives for the same bridge without them."""
    displacement = analysis_of(at.code).model.displacement
    pairs = [("period", "s", direction.T, at, at_model)]
    for at_given, at_modelled in zip(at.each("sway"), at_model.each("sway"), strict=True):
        facts = [("displacement", "m", displacement), ("column_shear", "N", sway.V_elastic)]
        if at[direction.along]:
            facts.append(("dead_load", "N", bent.dead_load))
        pairs += [(quantity, unit, name, at_given, at_modelled) for quantity, unit, name in facts]
    rows = []
    for quantity, unit, name, at_given, at_modelled in pairs:
        with suppress(Undecided, Mechanism):
            given, modelled = at_given[name], at_modelled[name]
            if not equal(given, modelled):
                rows.append(_compared(at, quantity, at_given.element.name, unit, given, modelled))
    return Estimate(basis=short, direction=at.element.direction, method="given", rows=tuple(rows))


def _given(ledger: Ledger, codes: Mapping[str, CodeNote]) -> Iterator[Estimate]:
    for code in (code for code in codes if given_demands(Scope.of(ledger, code))):
        without_demands = ledger.of_other_file(ledger.work.file.model_copy(update={"demands": None}))
        for theirs, ours in zip(ledger.elements["direction"], without_demands.elements["direction"], strict=True):
            yield _beside_model(
                codes[code].short, Scope.of(ledger, code, theirs), Scope.of(without_demands, code, ours)
            )


def estimates_of(ledger: Ledger, codes: Mapping[str, CodeNote]) -> Iterator[Estimate]:
    """Left out where the model itself has no answer."""
    yield from _given(ledger, codes)
    directions = ledger.elements["direction"]
    for code, way in (*product(codes, directions), (SHARED, directions[ACROSS])):
        with suppress(Undecided):
            yield _by_hand(Scope.of(ledger, code, way), codes[code].short if code in codes else "")


@stage("direction")
def _by_hand(at: Scope, short: str) -> Estimate:
    return _under_aashto(at) if at.code == SHARED else _under_a_code(short, at)


def _by_energy(at: Scope) -> Sway:
    if (hand := _energy(at)).method != "half_sine":
        raise Undecided(hand.limits[0].en.lower().removesuffix("."))
    sine = next(worked for worked in hand.workings if "T_sine" in worked.calculation.known)
    coefficient = at.formula(bridge.Cs, T=hand.period)
    return Sway(
        T=hand.period,
        Cs=coefficient,
        V0=sine["V0"].value,
        Ve0=at.formula(bent.Ve0, C=coefficient, W=sine["W_sine"].value, K=sine["K"].value),
        displacements={name: response.displacement for name, response in hand.bents.items()},
        column_shears={name: response.shear for name, response in hand.bents.items()},
    )


def sway_of(file: Bridge, method: Literal["energy", "single_mode"]) -> Sway:
    """Raises InputError where a key is missing, or the method does not hold."""
    ledger = new_ledger(file, criteria_of(file).book)
    at = Scope.of(ledger, SHARED, ledger.elements["direction"][ACROSS])
    work = _by_energy if method == "energy" else _single_mode
    try:
        return ledger.work.once(partial(work, at))
    except Mechanism as mechanism:
        raise unstable(file, mechanism) from None
    except Undecided as cause:
        missing = (Problem("the method needs this key", "add it", file._document.file, key=key) for key in cause.needs)
        stopped = (Problem(reason, "use the results of a check", file._document.file) for reason in cause.reasons)
        raise InputError(*missing, *stopped) from None
