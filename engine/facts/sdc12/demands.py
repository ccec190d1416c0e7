"""Displacement demands under Caltrans SDC 1.2: the envelope over every model that the code asks for."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from pierwise.engine.analysis.dynamics.modal import Modes
from pierwise.engine.analysis.effects import Effect, Effects, envelope, with_share_of_other
from pierwise.engine.analysis.frames.deck_joints import Alone, Pushed, apart, frames_alone, shut
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Axis, Layout
from pierwise.engine.analysis.frames.solver import FREE
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.decisions import DIRECTIONS
from pierwise.engine.codes.analysis import ElasticModel
from pierwise.engine.facts.given.demands import given_demands, given_effect, given_modes
from pierwise.engine.facts.given.overlay import EarthquakeOverlay
from pierwise.engine.facts.model.backfill import backfilled, drawn_away, least_held, toward_each_end
from pierwise.engine.facts.model.modelling import layout_of, line_of, seats_on
from pierwise.engine.facts.sdc12.names import bridge, deck, direction, seat, site, sway
from pierwise.engine.facts.sdc12.sections import CRACKED
from pierwise.engine.facts.sdc12.spectrum import spectrum
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided

MODAL = tr("Modes of the spine model, cracked columns")
DYNAMIC = tr("Elastic dynamic analysis by CQC, with the two directions combined")
STATIC = tr("Equivalent static analysis of each frame alone, straight and square")
ENVELOPE = tr("The envelope over the models of the analysis")


@dataclass(frozen=True)
class Models:
    """`opened` has the deck joints open; `pushed` has them shut, and the backfill engaged."""

    opened: Effects | None
    pushed: list[tuple[Pushed, Effects]]

    @property
    def effects(self) -> list[Effects]:
        return [*([self.opened] if self.opened else []), *(effects for _, effects in self.pushed)]


@stage("bridge", tr("Spine model with cracked columns"))
def cracked_layout(at: Scope) -> Layout:
    return _with_cracked_deck(at, layout_of(at, CRACKED))


def _with_cracked_deck(at: Scope, layout: Layout) -> Layout:
    if (share := at.optional(deck.effective_share)) is None:
        at.note("assumption", tr("The deck's second moments of area are effective values."))
        return layout
    bending = (
        replace(s.rigidity, about_y=share * s.rigidity.about_y, about_z=share * s.rigidity.about_z)
        for s in layout.spans
    )
    return replace(layout, spans=tuple(replace(s, rigidity=r) for s, r in zip(layout.spans, bending, strict=True)))


@stage("bridge", MODAL)
def _modes_of(at: Scope) -> Callable[[Layout], Modes]:
    cracked_layout(at)
    return at.ledger.modes


def modal_layout(at: Scope) -> Layout:
    """The tension model; or a continuous deck as it moves toward the end that holds it less."""
    if at[bridge.frame_count] == 1 and backfilled(at):
        return least_held([pushed for pushed, _ in dynamic(at).pushed]).layout
    return drawn_away(at, cracked_layout(at))


def modes(at: Scope) -> Modes:
    return _modes_of(at)(modal_layout(at))


@stage("bridge", DYNAMIC)
def dynamic(at: Scope) -> Models:
    acceleration, layout, damping = spectrum(at), cracked_layout(at), at[bridge.c]

    @cache
    def analyse(model: Layout) -> Effects:
        found = _modes_of(at)(model)
        if at[site.combination] == "rotated":
            return found.at_worst_angle(acceleration, damping)
        along, across = (found.peak(axis, acceleration, "CQC", damping) for axis in (ALONG, ACROSS))
        return along.combined(across, partial(with_share_of_other, share=at[bridge.orthogonal_share]))

    opened = analyse(drawn_away(at, layout)) if layout.joints else None
    return Models(opened, [(pushed, analyse(pushed.layout)) for pushed in toward_each_end(at, shut(layout), analyse)])


@stage("bridge", STATIC)
def alone(at: Scope, axis: Axis) -> list[Alone]:
    ignored = [
        end.element.name
        for end in at.each("abutment")
        if end[seat.longitudinal.kind] in ("spring", "elastomeric") and at[bridge.abutments_ignored]
    ]
    return frames_alone(apart(cracked_layout(at), axis, [*ignored, *(e.element.name for e in backfilled(at))]), axis)


@stage("bridge", STATIC)
def static(at: Scope) -> Models:
    acceleration, layout = spectrum(at), cracked_layout(at)
    without_abutments = None
    if layout.joints or (at[bridge.frames_alone] and at[bridge.abutments_ignored] and layout.piers):
        frames = [at_frame for axis in (ALONG, ACROSS) for at_frame in alone(at, axis)]
        without_abutments = envelope([at_frame.under(acceleration) for at_frame in frames])
    if layout.joints:
        return Models(without_abutments, [])

    @cache
    def analyse(model: Layout) -> Effects:
        return envelope([frames_alone(apart(model, axis, ()), axis)[0].under(acceleration) for axis in (ALONG, ACROSS)])

    toward = [(pushed, analyse(pushed.layout)) for pushed in toward_each_end(at, layout, analyse)]
    return Models(without_abutments, toward)


@stage("bridge", ENVELOPE)
def _own_demands(at: Scope) -> Effects:
    if at[site.method] == "esa":
        return envelope(static(at).effects)
    return envelope([*dynamic(at).effects, *(static(at).effects if at[bridge.frames_alone] else ())])


def _given_by_direction(at: Scope, key: Effect) -> dict[str, Array]:
    return {way: effect for way in DIRECTIONS if (effect := given_effect(at, way, key)) is not None}


def _combined(at: Scope, key: Effect, effects: list[Array]) -> Array | None:
    if len(effects) < 2:
        return effects[0] if effects else None
    if at[site.combination] == "rotated":
        return np.asarray(np.hypot(*effects))
    return with_share_of_other(effects[0], effects[1], at[bridge.orthogonal_share])


def _at_least(at: Scope, key: Effect) -> Array | None:
    """The given effects of both directions, combined. A direction that is not given counts as none."""
    return _combined(at, key, list(_given_by_direction(at, key).values()))


def demands(at: Scope) -> Effects:
    def given(key: Effect) -> Array | None:
        found = _given_by_direction(at, key)
        if len(found) == 1:
            raise Undecided(needs=[f"demands.at.{key[1]}.{way}" for way in DIRECTIONS if way not in found])
        return _combined(at, key, list(found.values()))

    if not given_demands(at):
        return _own_demands(at)
    return EarthquakeOverlay(at, given, partial(_own_demands, at), (ALONG, ACROSS), partial(_at_least, at))


def is_given(at: Scope, key: Effect) -> bool:
    return all(given_effect(at, the_direction, key) is not None for the_direction in DIRECTIONS)


@provides(tr("From the bridge file"), bridge.model_in_use)
def _model_in_use(at: Scope) -> Values:
    at.require(deck.spans)
    places = [*at.each("bent"), *(at_seat for at_seat in at.each("seat") if not at_seat.element.members)]
    return {bridge.model_in_use: not all(is_given(at, ("deck", place.element.name)) for place in places)}


@provides(MODAL, direction.T, direction.mass_share)
def _period(at: Scope) -> Values:
    if given := given_modes(at):
        return {direction.mass_share: Undecided(needs=["demands.tables, with the modal mass ratios"])} | given
    found, axis = modes(at), at.element.axis
    return {direction.T: found.periods[found.dominant(axis)], direction.mass_share: found.mass_ratio[:, axis].sum()}


def _displacement(at: Scope, runs: list[Effects]) -> float:
    name, axis = at.element.whole.name, at.element.axis
    lines = [line_of(at_seat) for at_seat in seats_on(at)]
    tied = [side for side, line in enumerate(lines) if line.stiffness[axis] > FREE] if lines else [0]
    # A deck that slides over the bent does not drag it along, so the cap's own movement counts.
    return float(max(run["deck", name][tied, axis].max() if tied else run["cap", name][axis] for run in runs))


@provides(ENVELOPE, sway.delta_D)
def _demand(at: Scope) -> Values:
    return {sway.delta_D: _displacement(at, [demands(at)])}


@provides(DYNAMIC, sway.delta_EDA, sway.delta_tension, sway.delta_compression)
def _dynamic_demand(at: Scope) -> Values:
    found = dynamic(at)
    return {
        sway.delta_EDA: _displacement(at, found.effects),
        sway.delta_tension: _displacement(at, [found.opened]) if found.opened else Undecided("the deck has no joint"),
        sway.delta_compression: _displacement(at, [effects for _, effects in found.pushed]),
    }


@provides(STATIC, sway.delta_ESA)
def _static_demand(at: Scope) -> Values:
    return {sway.delta_ESA: _displacement(at, static(at).effects)}


def _settled(at: Scope) -> list[Pushed]:
    return [pushed for pushed, _ in (at[site.method] == "esa" and static(at).pushed) or dynamic(at).pushed]


@provides(ENVELOPE, sway.V_elastic, sway.V_bent)
def _elastic_shear(at: Scope) -> Values:
    shears = demands(at)["base", at.element.whole.name][:, at.element.axis]
    return {sway.V_elastic: shears.max(), sway.V_bent: shears.sum()}


@provides(tr("The greatest moment in the model that gives the demand, over Mp"), sway.mu_elastic)
def _elastic_ductility(at: Scope) -> Values:
    """The bent pushed alone can be softer than it is in the bridge, where the deck's torsion holds its top."""
    name, plastic_moment = at.element.whole.name, at[sway.Mp]

    def ductility(effects: Effects) -> float:
        own = list(at.element.owners["bent"].columns)
        return (
            float(max(effects[end, name][own, 4 - at.element.axis].max() for end in ("base", "top"))) / plastic_moment
        )

    if not given_demands(at) or is_given(at, ("base", name)):
        return {sway.mu_elastic: ductility(demands(at))}
    try:
        own = _own_demands(at)
    except Undecided:
        raise Undecided(needs=[f"demands.at.{name}"]) from None
    found = [ductility(own) * at[sway.delta_D] / _displacement(at, [own])]
    one_way = {(end, name): effect for end in ("base", "top") if (effect := _at_least(at, (end, name))) is not None}
    return {sway.mu_elastic: max([*found, ductility(Effects(one_way))] if one_way else found)}


def _under_spectrum(at: Scope, layout: Layout, axis: Axis) -> Effects:
    return at.ledger.modes(layout).peak(axis, spectrum(at), "CQC", at[bridge.c])


MODEL = ElasticModel(
    layout=modal_layout,
    bare_layout=lambda at: _with_cracked_deck(at, layout_of(at, CRACKED.bared())),
    backfill=_settled,
    spectrum=spectrum,
    modes=modes,
    under_spectrum=_under_spectrum,
    design_effects=_own_demands,
    displacement=sway.delta_D,
)
