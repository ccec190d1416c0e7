"""Earthquake demands under BHRC 170."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import numpy as np

from pierwise.engine.analysis.dynamics.history import peak_effects
from pierwise.engine.analysis.dynamics.modal import Modes
from pierwise.engine.analysis.dynamics.static import UNIT_LOAD, Sway, pier_inertia, sways
from pierwise.engine.analysis.effects import Effect, Effects, envelope
from pierwise.engine.analysis.frames.deck_joints import Pushed
from pierwise.engine.analysis.frames.layout import ALONG, Axis, Layout
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.measures import each
from pierwise.engine.codes.analysis import ElasticModel
from pierwise.engine.facts.bhrc170.names import abutment, bridge, deck, direction, frame, site, sway
from pierwise.engine.facts.bhrc170.records import ground_motions
from pierwise.engine.facts.given.demands import (
    given_demands,
    given_effect,
    given_modes,
    is_typed_force,
)
from pierwise.engine.facts.given.overlay import EarthquakeOverlay
from pierwise.engine.facts.load_path.dead_load import own_columns
from pierwise.engine.facts.model.backfill import backfilled, least_held, on_the_way, toward_each_end
from pierwise.engine.facts.model.gravity import gross_model
from pierwise.engine.facts.model.modelling import layout_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.readers.records.accelerograms import too_coarse
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.units import GRAVITY

STATIC = tr("Uniform load on the deck of the spine model (Appendix 3)")
MODAL = tr("Modes of the spine model, gross sections")
RESPONSE = tr("The spine model under the code's earthquake")
# A length of deck with less than the first share of its own force gets a shape of its own; from the second, none.
_STARVED = (0.6, 0.8)


def seismic_weights(at: Scope) -> list[float]:
    """Of each span, per length, with the live load that 2-2 adds."""
    dead = each(at[deck.weight], len(at[deck.spans]))
    if at.optional(deck.live_load) is None and not at[bridge.live_load_needed]:
        at.note("assumption", tr("Live load is under half the dead load."))
        return list(dead)
    return [at.formula(bridge.w_seismic, D=weight) for weight in dead]


def _loaded(at: Scope, layout: Layout) -> Layout:
    pairs = zip(layout.spans, seismic_weights(at), strict=True)
    return replace(layout, spans=tuple(replace(span, added_weight=w - span.weight) for span, w in pairs))


def _with_live_load(at: Scope) -> Spine:
    spine = gross_model(at)
    layout = _loaded(at, spine.layout)
    return spine if layout == spine.layout else Spine(layout)


@provides(tr("What 2-2 adds to the dead load"), bridge.W_live)
def _live_weight(at: Scope) -> Values:
    return {bridge.W_live: sum(span.added_weight * span.length for span in _with_live_load(at).layout.spans)}


@stage("direction")
def _response_factor(at: Scope, period: float) -> float:
    return at.formula(direction.B, T=period)


def spectrum(at: Scope, r: float) -> Callable[[Array], Array]:
    """Most modes share the greatest B. Unless an edition's rule names the period too, they share their coefficient."""
    rule, _ = at.ledger.book.formulas[at.code, direction.C_mode.dotted]
    by_period = direction.T.dotted in rule.kinds
    by_factor = cache(lambda factor: at.formula(direction.C_mode, B=factor, R=r))

    def coefficient(period: float) -> float:
        if by_period:
            return _coefficient(at, period, r, direction.C_mode)
        return by_factor(_response_factor(at.up("direction"), max(period, 1e-6)))

    return np.vectorize(lambda period: GRAVITY * coefficient(period))


def _unreduced(at: Scope, layout: Layout, axis: Axis) -> Effects:
    return at.ledger.modes(layout).peak(axis, spectrum(at.each("direction")[axis], 1.0), "SRSS", 0.05)


def _elastic_along(at: Scope) -> Callable[[Layout], Effects]:
    return lambda layout: _unreduced(at, layout, ALONG)


@stage("bridge", tr("Backfill at its secant stiffness under the elastic spectrum"))
def backfill_models(at: Scope) -> list[Pushed]:
    return toward_each_end(at, _with_live_load(at).layout, _elastic_along(at))


@stage("bridge", tr("Spine model with the live load that 2-2 adds to W"))
def seismic_models(at: Scope) -> dict[Spine, float]:
    """Each model, and the share of the earthquake that acts on it. With backfill there is one for each sense of the
    earthquake, the softer first, and then those that the bridge passes through on its way there."""
    if not backfilled(at):
        return {_with_live_load(at): 1.0}
    models = backfill_models(at)
    shares = dict.fromkeys((pushed.layout for pushed in (least_held(models), *models)), 1.0)
    shares |= on_the_way(at, models, _elastic_along(at))
    return {Spine(layout): share for layout, share in shares.items()}


def softest_model(at: Scope) -> Spine:
    return next(iter(seismic_models(at)))


def _over_models(at: Scope, each_model: Iterable[Effects]) -> Effects:
    shares = zip(each_model, seismic_models(at).values(), strict=True)
    return envelope([effects.map(partial(np.multiply, share)) for effects, share in shares])


@stage("bridge", MODAL)
def _modes_of_each(at: Scope) -> list[Modes]:
    return [at.ledger.modes(spine.layout) for spine in seismic_models(at)]


def modes(at: Scope) -> Modes:
    return _modes_of_each(at)[0]


@stage("direction", STATIC)
def _deflection(at: Scope) -> list[list[Sway]]:
    """Of each model."""
    return [sways(spine, at.element.axis, at[site.method] == "pendulum") for spine in seismic_models(at)]


def _frame_period(at: Scope) -> float:
    return at[frame.T_pendulum if at[site.method] == "pendulum" else frame.T]


def _sway_of(at: Scope) -> Sway:
    return next(the_sway for the_sway in _deflection(at)[0] if at.element.index in the_sway.units)


def _period_of(at: Scope, the_sway: Sway) -> float:
    """`at` is any frame."""
    if at[site.method] == "pendulum":
        return at.formula(frame.T_pendulum, W=the_sway.weight, K=the_sway.stiffness)
    return at.formula(frame.T, alpha=the_sway.alpha, gamma=the_sway.gamma, P0=UNIT_LOAD)


@provides(STATIC, frame.p0, frame.alpha, frame.beta, frame.gamma, frame.W, frame.K, frame.uniformity)
def _integrals(at: Scope) -> Values:
    the_sway = _sway_of(at)
    integrals = {
        frame.p0: UNIT_LOAD,
        frame.alpha: the_sway.alpha,
        frame.beta: the_sway.beta,
        frame.gamma: the_sway.gamma,
    }
    return integrals | {frame.W: the_sway.weight, frame.K: the_sway.stiffness, frame.uniformity: the_sway.uniformity}


@provides(
    tr("Static: the period of the heaviest length of deck. Otherwise: of the mode with most mass in this direction"),
    direction.T,
)
def _period(at: Scope) -> Values:
    if "T" in (given := given_modes(at)):
        return given
    if at[bridge.static]:
        return {direction.T: _frame_period(max(at.each("frame"), key=lambda the_frame: _sway_of(the_frame).weight))}
    found = modes(at)
    return {direction.T: found.periods[found.dominant(at.element.axis)]}


@provides(MODAL, direction.mode_count)
def _mode_count(at: Scope) -> Values:
    if given := given_modes(at):
        return {direction.mode_count: Undecided(needs=["demands.tables, with the modal mass ratios"])} | given
    return {direction.mode_count: modes(at).count(at.element.axis)}


@provides(tr("The least R of the piers"), direction.least_R)
def _least_r(at: Scope) -> Values:
    if not at.each("sway"):
        return {direction.least_R: at[bridge.R_abutment]}
    return {direction.least_R: min(at_sway[sway.R] for at_sway in at.each("sway"))}


def _coefficient(at: Scope, period: float, r: float, rule: str = direction.C) -> float:
    period = max(period, 1e-6)
    # The built-in rules take the period through B alone. An edition's may name it.
    return at.formula(rule, B=at.formula(direction.B, T=period), R=r, **{"direction.T": period})


def coefficient_at(at: Scope, r: float) -> float:
    """The deck's, which 2-4-9 gives the pier too: the greatest of those of the lengths of deck that it carries."""
    frames = [at_frame for at_frame in at.each("frame") if at.element.whole in at_frame.element.members]
    periods = [
        at[direction.T],
        *(at_frame.optional(frame.T_own) for at_frame in frames if len(at.each("frame")) > 1),
    ]
    return _coefficient(at, min(filter(None, periods)), r)


def _under_loads(at: Scope, spine: Spine, runs: list[tuple[Sway, ...]], r: float) -> Effects:
    """The Sways of one run of deck are loaded together, each at the coefficient of its own period."""
    frames, cases = at.each("frame"), []
    pier_coefficients: dict[str, float] = {}
    for run in runs:
        coefficients = [_coefficient(at, _period_of(frames[0], the_sway), r) for the_sway in run]
        cases.append(sum(c * the_sway.loads for c, the_sway in zip(coefficients, run, strict=True)))
        for c, the_sway in zip(coefficients, run, strict=True):
            for bent in (bent for unit in the_sway.units for bent in frames[unit].element.members):
                pier_coefficients[bent.name] = max(c, pier_coefficients.get(bent.name, 0.0))
    own = [c * pier_inertia(spine, name, at.element.axis) for name, c in pier_coefficients.items()]
    loads = np.hstack([*cases, sum(own, spine.frame.loads())])
    # Runs of deck that sway apart can peak together in either sense, so their magnitudes add.
    return spine.effects(spine.frame.solve(loads)).reduced(lambda by_case: np.abs(by_case).sum(axis=-1))


def _least_share(at: Scope, run: Sway, r: float) -> float:
    """The force that one shape puts on a length of linked deck over that of its own shape, where that is least."""
    the_frame = at.each("frame")[0]
    if at[site.method] == "pendulum":
        # This method has no shape, so each length always counts at its own period too.
        return float(len(run.parts) == 1)

    def force(the_sway: Sway, on: Sway) -> float:
        return _coefficient(at, _period_of(the_frame, the_sway), r) * the_sway.beta / the_sway.gamma * on.beta

    return min(force(run, part) / force(part, part) for part in run.parts)


def _static(at: Scope, r: float) -> Effects:
    """One shape for each run of linked deck, as the code has it. That can leave a stiff length beside a soft one with
    little of its own inertia, and then the effects rise toward those of a shape for each length."""
    gather(_frame_period, at.each("frame"))

    def of_model(spine: Spine, runs: list[Sway]) -> Effects:
        as_one = _under_loads(at, spine, [(the_sway,) for the_sway in runs], r)
        if not (weight := np.interp(min(_least_share(at, run, r) for run in runs), _STARVED, (1, 0))):
            return as_one
        apart = _under_loads(at, spine, [the_sway.parts for the_sway in runs], r)
        return as_one.combined(apart, lambda linked, alone: linked + weight * np.maximum(alone - linked, 0))

    return _over_models(at, map(of_model, seismic_models(at), _deflection(at)))


@stage("direction", tr("Linear time history: the envelope over the records"))
def _envelope(at: Scope) -> Effects:
    damping, axis = at[site.damping], at.element.axis
    motions, found = ground_motions(at), modes(at)
    for motion in motions:
        if warning := too_coarse(motion.file, motion.time_step, found.periods[found.dominant(axis)]):
            at.note("warning", warning)

    def over_records(own: Modes) -> Effects:
        return envelope([peak_effects(own, axis, one.accelerations, one.time_step, damping) for one in motions])

    return _over_models(at, map(over_records, _modes_of_each(at)))


def response(at: Scope, r: float) -> Effects:
    """The magnitude of every effect of the earthquake in one direction, for members with behaviour factor `r`."""

    def given(key: Effect) -> Array | None:
        case, axis = DIRECTIONS[at.element.axis], at.element.axis
        if (found := given_effect(at, case, key)) is None:
            return None
        found = _rescaling(at, r) * found
        if is_typed_force(at, case, key):
            # Typed forces lie in one plane. Skew, curvature and unequal piers add a shear and a moment across it.
            found[..., [1 - axis, 3 + axis]] = np.nan
        return found

    if not given_demands(at):
        return _response(at, r)
    return EarthquakeOverlay(at, given, partial(_response, at, r), (at.element.axis,))


def _longest_period(at: Scope) -> float:
    """Where the deck has joints, a length that is softer than the heaviest meets the floor on C sooner."""
    periods = [at[direction.T]]
    with suppress(Undecided):
        periods += [at_frame[frame.T_own] for at_frame in at.each("frame") if len(at.each("frame")) > 1]
    return max(periods)


def _rescaling(at: Scope, r: float) -> float:
    """From the R that given results were divided by to `r`. They are taken to lack the floor on the coefficient."""
    used = float(at.key(("demands", "reduced_by")))
    if at[site.method] == "time_history":
        return used / (1.0 if at[bridge.masonry] else at.formula(direction.history_divisor, R=r))
    period = _longest_period(at)
    wanted, as_used = _coefficient(at, period, r), _coefficient(at, period, used)
    without_floor = at.formula(direction.C_elastic, B=at.formula(direction.B, T=period)) / used
    return max(used / r, wanted / min(as_used, without_floor))


@stage("direction", RESPONSE)
def _response(at: Scope, r: float) -> Effects:
    if at[bridge.static]:
        return _static(at, r)
    if at[site.method] == "time_history":
        divisor = 1.0 if at[bridge.masonry] else at.formula(direction.history_divisor, R=r)
        return _envelope(at).map(lambda peak: peak / divisor)

    return _over_models(at, (own.peak(at.element.axis, spectrum(at, r), "SRSS", 0.05) for own in _modes_of_each(at)))


@provides(tr("Static: from its own deflection. Otherwise: of the mode that takes most of its mass"), frame.T_own)
def _own_period(at: Scope) -> Values:
    unit, axis = at.element.index, at.element.axis
    if at[bridge.static]:
        return {frame.T_own: _period_of(at, next(part for part in _sway_of(at).parts if unit in part.units))}
    found = modes(at)
    masses = found.effects["shear", str(unit)][axis] * found.participation[:, axis]
    return {frame.T_own: found.periods[np.abs(masses).argmax()]}


@provides(
    tr("What the analysis passes from this length of deck to its supports, at the least R"),
    frame.V_base,
    frame.W_own,
    frame.C_own,
)
def _base_shear(at: Scope) -> Values:
    unit, r, spine = at.element.index, at[direction.least_R], softest_model(at)
    monolithic = (pier for pier in spine.layout.piers if not pier.lines)
    caps = sum(pier.cap.weight for pier in monolithic if pier.name in {bent.name for bent in at.element.members})
    return {
        frame.V_base: _response(at, r)["shear", str(unit)][at.element.axis],
        frame.W_own: caps + sum(node.seismic_weight for node in spine.nodes if node.unit == unit),
        frame.C_own: _coefficient(at, at[frame.T_own], r),
    }


@provides(RESPONSE, sway.column_shear, sway.column_moment, sway.column_axial)
def _column_forces(at: Scope) -> Values:
    ends = own_columns(at, response(at, at[sway.R])).components
    base = ends[:, 0]
    return {
        sway.column_shear: np.hypot(base[..., 0], base[..., 1]).max(),
        sway.column_moment: np.hypot(ends[..., 3], ends[..., 4]).max(),
        sway.column_axial: base[..., 2].max(),
    }


@provides(tr("The earthquake with an R of 1"), sway.delta_elastic, sway.V_elastic, sway.V_bent)
def _elastic(at: Scope) -> Values:
    effects, name, axis = response(at, 1.0), at.element.whole.name, at.element.axis
    shears = effects["base", name][:, axis]
    return {
        sway.delta_elastic: effects["deck", name][:, axis].max(),
        sway.V_elastic: shears.max(),
        sway.V_bent: shears.sum(),
    }


@provides(tr("The earthquake with an R of 1"), abutment.delta_elastic)
def _at_abutment(at: Scope) -> Values:
    return {abutment.delta_elastic: _response(at.each("direction")[ALONG], 1.0)["deck", at.element.name][0, ALONG]}


MODEL = ElasticModel(
    layout=lambda at: softest_model(at).layout,
    bare_layout=lambda at: _loaded(at, layout_of(at, GROSS.bared())),
    backfill=backfill_models,
    spectrum=lambda at: spectrum(at, 1.0),
    modes=lambda at: None if at[bridge.static] else modes(at),
    under_spectrum=_unreduced,
    design_effects=lambda at: _response(at, at[direction.least_R]),
    displacement=sway.delta_elastic,
)
