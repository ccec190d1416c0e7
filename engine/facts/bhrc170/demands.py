"""Earthquake demands under BHRC 170."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache, partial

import numpy as np

from pierwise.engine.analysis.dynamics.history import peak_effects
from pierwise.engine.analysis.dynamics.modal import Modes, envelope
from pierwise.engine.analysis.dynamics.static import UNIT_LOAD, Sway, pier_inertia, sways
from pierwise.engine.analysis.frames.layout import ALONG, Axis, Layout
from pierwise.engine.analysis.frames.spine import Effects, Spine
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.bhrc170.declared import FACTS
from pierwise.engine.facts.bhrc170.records import ground_motions
from pierwise.engine.facts.given.demands import (
    given_demands,
    given_effect,
    given_modes,
    is_typed_force,
)
from pierwise.engine.facts.given.overlay import EarthquakeOverlay
from pierwise.engine.facts.given.statics import provide_statics
from pierwise.engine.facts.load_path.shares import provide_shares
from pierwise.engine.facts.model.backfill import (
    Pushed,
    backfilled,
    least_held,
    on_the_way,
    provide_backfill,
    toward_each_end,
)
from pierwise.engine.facts.model.gravity import gross_model, own_columns
from pierwise.engine.facts.model.isolators import provide_isolators
from pierwise.engine.facts.model.modelling import layout_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.providers import ElasticModel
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
    dead = each(at.get("deck.weight"), len(at.get("deck.spans")))
    if at.optional("deck.live_load") is None and not at.get("bridge.live_load_needed"):
        at.note("assumption", tr("Live load is under half the dead load."))
        return list(dead)
    return [at.formula("bridge.w_seismic", D=weight) for weight in dead]


def _loaded(at: Scope, layout: Layout) -> Layout:
    pairs = zip(layout.spans, seismic_weights(at), strict=True)
    return replace(layout, spans=tuple(replace(span, added_weight=w - span.weight) for span, w in pairs))


def _with_live_load(at: Scope) -> Spine:
    spine = gross_model(at)
    layout = _loaded(at, spine.layout)
    return spine if layout == spine.layout else Spine(layout)


@FACTS.provides("bridge", tr("What 2-2 adds to the dead load"), "W_live")
def _live_weight(at: Scope) -> Found:
    return {"W_live": sum(span.added_weight * span.length for span in _with_live_load(at).layout.spans)}


@stage("direction")
def _response_factor(at: Scope, period: float) -> float:
    return at.formula("direction.B", T=period)


def spectrum(at: Scope, r: float) -> Callable[[Array], Array]:
    """Most modes share the greatest B. Unless an edition's rule names the period too, they share their coefficient."""
    by_period = "direction.T" in at.ledger.book.formulas[at.code, "direction.C_mode"][0].kinds
    by_factor = cache(lambda factor: at.formula("direction.C_mode", B=factor, R=r))

    def coefficient(period: float) -> float:
        if by_period:
            return _coefficient(at, period, r, "direction.C_mode")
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
    return envelope([{key: share * effect for key, effect in effects.items()} for effects, share in shares])


@stage("bridge", MODAL)
def _modes_of_each(at: Scope) -> list[Modes]:
    return [at.ledger.modes(spine.layout) for spine in seismic_models(at)]


def modes(at: Scope) -> Modes:
    return _modes_of_each(at)[0]


@stage("direction", STATIC)
def _deflection(at: Scope) -> list[list[Sway]]:
    """Of each model."""
    return [sways(spine, at.element.axis, at.get("site.method") == "pendulum") for spine in seismic_models(at)]


def _frame_period(at: Scope) -> float:
    return at.number("frame.T_pendulum" if at.get("site.method") == "pendulum" else "frame.T")


def _sway_of(at: Scope) -> Sway:
    return next(sway for sway in _deflection(at)[0] if at.element.index in sway.units)


def _period_of(at: Scope, sway: Sway) -> float:
    """`at` is any frame."""
    if at.get("site.method") == "pendulum":
        return at.formula("frame.T_pendulum", W=sway.weight, K=sway.stiffness)
    return at.formula("frame.T", alpha=sway.alpha, gamma=sway.gamma, P0=UNIT_LOAD)


@FACTS.provides("frame", STATIC, "p0", "alpha", "beta", "gamma", "W", "K", "uniformity")
def _integrals(at: Scope) -> Found:
    sway = _sway_of(at)
    integrals = {"p0": UNIT_LOAD, "alpha": sway.alpha, "beta": sway.beta, "gamma": sway.gamma}
    return integrals | {"W": sway.weight, "K": sway.stiffness, "uniformity": sway.uniformity}


@FACTS.provides(
    "direction",
    tr("Static: the period of the heaviest length of deck. Otherwise: of the mode with most mass in this direction"),
    "T",
)
def _period(at: Scope) -> Found:
    if "T" in (given := given_modes(at)):
        return given
    if at.get("bridge.static"):
        return {"T": _frame_period(max(at.each("frame"), key=lambda frame: _sway_of(frame).weight))}
    found = modes(at)
    return {"T": found.periods[found.dominant(at.element.axis)]}


@FACTS.provides("direction", MODAL, "mode_count")
def _mode_count(at: Scope) -> Found:
    if given := given_modes(at):
        return {"mode_count": Undecided(needs=["demands.tables, with the modal mass ratios"])} | given
    return {"mode_count": modes(at).count(at.element.axis)}


@FACTS.provides("direction", tr("The least R of the piers"), "least_R")
def _least_r(at: Scope) -> Found:
    if not at.each("sway"):
        return {"least_R": at.number("bridge.R_abutment")}
    return {"least_R": min(sway.number("sway.R") for sway in at.each("sway"))}


def _coefficient(at: Scope, period: float, r: float, rule: str = "direction.C") -> float:
    period = max(period, 1e-6)
    # The built-in rules take the period through B alone. An edition's may name it.
    return at.formula(rule, B=at.formula("direction.B", T=period), R=r, **{"direction.T": period})


def coefficient_at(at: Scope, r: float) -> float:
    """The deck's, which 2-4-9 gives the pier too: the greatest of those of the lengths of deck that it carries."""
    frames = [frame for frame in at.each("frame") if at.element.whole in frame.element.members]
    periods = [
        at.number("direction.T"),
        *(frame.optional("frame.T_own") for frame in frames if len(at.each("frame")) > 1),
    ]
    return _coefficient(at, min(filter(None, periods)), r)


def _under_loads(at: Scope, spine: Spine, runs: list[tuple[Sway, ...]], r: float) -> Effects:
    """The Sways of one run of deck are loaded together, each at the coefficient of its own period."""
    frames, cases = at.each("frame"), []
    pier_coefficients: dict[str, float] = {}
    for run in runs:
        coefficients = [_coefficient(at, _period_of(frames[0], sway), r) for sway in run]
        cases.append(sum(c * sway.loads for c, sway in zip(coefficients, run, strict=True)))
        for c, sway in zip(coefficients, run, strict=True):
            for bent in (bent for unit in sway.units for bent in frames[unit].element.members):
                pier_coefficients[bent.name] = max(c, pier_coefficients.get(bent.name, 0.0))
    own = [c * pier_inertia(spine, name, at.element.axis) for name, c in pier_coefficients.items()]
    loads = np.hstack([*cases, sum(own, spine.frame.loads())])
    # Runs of deck that sway apart can peak together in either sense, so their magnitudes add.
    return {key: np.abs(effect).sum(axis=-1) for key, effect in spine.effects(spine.frame.solve(loads)).items()}


def _least_share(at: Scope, run: Sway, r: float) -> float:
    """The force that one shape puts on a length of linked deck over that of its own shape, where that is least."""
    frame = at.each("frame")[0]
    if at.get("site.method") == "pendulum":
        # This method has no shape, so each length always counts at its own period too.
        return float(len(run.parts) == 1)

    def force(sway: Sway, on: Sway) -> float:
        return _coefficient(at, _period_of(frame, sway), r) * sway.beta / sway.gamma * on.beta

    return min(force(run, part) / force(part, part) for part in run.parts)


def _static(at: Scope, r: float) -> Effects:
    """One shape for each run of linked deck, as the code has it. That can leave a stiff length beside a soft one with
    little of its own inertia, and then the effects rise toward those of a shape for each length."""
    gather(_frame_period, at.each("frame"))

    def of_model(spine: Spine, runs: list[Sway]) -> Effects:
        as_one = _under_loads(at, spine, [(sway,) for sway in runs], r)
        if not (weight := np.interp(min(_least_share(at, run, r) for run in runs), _STARVED, (1, 0))):
            return as_one
        apart = _under_loads(at, spine, [sway.parts for sway in runs], r)
        return {key: effect + weight * np.maximum(apart[key] - effect, 0) for key, effect in as_one.items()}

    return _over_models(at, map(of_model, seismic_models(at), _deflection(at)))


@stage("direction", tr("Linear time history: the envelope over the records"))
def _envelope(at: Scope) -> Effects:
    damping, axis = at.number("site.damping"), at.element.axis
    motions, found = ground_motions(at), modes(at)
    for motion in motions:
        if warning := too_coarse(motion.file, motion.time_step, found.periods[found.dominant(axis)]):
            at.note("warning", warning)

    def over_records(own: Modes) -> Effects:
        return envelope([peak_effects(own, axis, one.accelerations, one.time_step, damping) for one in motions])

    return _over_models(at, map(over_records, _modes_of_each(at)))


def response(at: Scope, r: float) -> Effects:
    """The magnitude of every effect of the earthquake in one direction, for members with behaviour factor `r`."""

    def given(key: tuple[str, str]) -> Array | None:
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
    periods = [at.number("direction.T")]
    with suppress(Undecided):
        periods += [frame.number("frame.T_own") for frame in at.each("frame") if len(at.each("frame")) > 1]
    return max(periods)


def _rescaling(at: Scope, r: float) -> float:
    """From the R that given results were divided by to `r`. They are taken to lack the floor on the coefficient."""
    used = float(at.key(("demands", "reduced_by")))
    if at.get("site.method") == "time_history":
        return used / (1.0 if at.get("bridge.masonry") else at.formula("direction.history_divisor", R=r))
    period = _longest_period(at)
    wanted, as_used = _coefficient(at, period, r), _coefficient(at, period, used)
    without_floor = at.formula("direction.C_elastic", B=at.formula("direction.B", T=period)) / used
    return max(used / r, wanted / min(as_used, without_floor))


@stage("direction", RESPONSE)
def _response(at: Scope, r: float) -> Effects:
    if at.get("bridge.static"):
        return _static(at, r)
    if at.get("site.method") == "time_history":
        divisor = 1.0 if at.get("bridge.masonry") else at.formula("direction.history_divisor", R=r)
        return {key: peak / divisor for key, peak in _envelope(at).items()}

    return _over_models(at, (own.peak(at.element.axis, spectrum(at, r), "SRSS", 0.05) for own in _modes_of_each(at)))


@FACTS.provides(
    "frame", tr("Static: from its own deflection. Otherwise: of the mode that takes most of its mass"), "T_own"
)
def _own_period(at: Scope) -> Found:
    unit, axis = at.element.index, at.element.axis
    if at.get("bridge.static"):
        return {"T_own": _period_of(at, next(part for part in _sway_of(at).parts if unit in part.units))}
    found = modes(at)
    masses = found.effects["shear", str(unit)][axis] * found.participation[:, axis]
    return {"T_own": found.periods[np.abs(masses).argmax()]}


@FACTS.provides(
    "frame",
    tr("What the analysis passes from this length of deck to its supports, at the least R"),
    "V_base",
    "W_own",
    "C_own",
)
def _base_shear(at: Scope) -> Found:
    unit, r, spine = at.element.index, at.number("direction.least_R"), softest_model(at)
    monolithic = (pier for pier in spine.layout.piers if not pier.lines)
    caps = sum(pier.cap.weight for pier in monolithic if pier.name in {bent.name for bent in at.element.members})
    return {
        "V_base": _response(at, r)["shear", str(unit)][at.element.axis],
        "W_own": caps + sum(node.seismic_weight for node in spine.nodes if node.unit == unit),
        "C_own": _coefficient(at, at.number("frame.T_own"), r),
    }


@FACTS.provides("sway", RESPONSE, "column_shear", "column_moment", "column_axial")
def _column_forces(at: Scope) -> Found:
    ends = own_columns(at, response(at, at.number("sway.R")))
    base = ends[:, 0]
    return {
        "column_shear": np.hypot(base[..., 0], base[..., 1]).max(),
        "column_moment": np.hypot(ends[..., 3], ends[..., 4]).max(),
        "column_axial": base[..., 2].max(),
    }


@FACTS.provides("sway", tr("The earthquake with an R of 1"), "delta_elastic", "V_elastic", "V_bent")
def _elastic(at: Scope) -> Found:
    effects, name, axis = response(at, 1.0), at.element.whole.name, at.element.axis
    shears = effects["base", name][:, axis]
    return {"delta_elastic": effects["deck", name][:, axis].max(), "V_elastic": shears.max(), "V_bent": shears.sum()}


@FACTS.provides("abutment", tr("The earthquake with an R of 1"), "delta_elastic")
def _at_abutment(at: Scope) -> Found:
    return {"delta_elastic": _response(at.each("direction")[ALONG], 1.0)["deck", at.element.name][0, ALONG]}


provide_backfill(FACTS, backfill_models)
provide_isolators(FACTS, _unreduced)
FACTS.bare_layout = lambda at: _loaded(at, layout_of(at, GROSS.bared()))
provide_statics(FACTS)
provide_shares(FACTS, lambda at: _response(at, at.number("direction.least_R")), lambda at: softest_model(at).layout)
FACTS.elastic_model = ElasticModel(
    layout=lambda at: softest_model(at).layout,
    spectrum=lambda at: spectrum(at, 1.0),
    displacement="sway.delta_elastic",
    modes=lambda at: None if at.get("bridge.static") else modes(at),
)
