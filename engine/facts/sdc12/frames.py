"""Frames under Caltrans SDC 1.2: their balance, their periods alone, and their pushover along the bridge."""

from contextlib import suppress
from dataclasses import replace

from pierwise.engine.analysis.frames.deck_joints import Alone, apart, frames_alone
from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.analysis.frames.pushover import Hinge, Pushover, push_over
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.facts.sdc12.capacity import capacities, contraflexure, hinges_of, pushovers
from pierwise.engine.facts.sdc12.declared import CAPACITIES
from pierwise.engine.facts.sdc12.demands import STATIC, alone, cracked_layout
from pierwise.engine.facts.sdc12.names import bent, deck, direction, frame, junction, pair, sway
from pierwise.engine.facts.sdc12.sections import CRACKED
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import names_in, values_in
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided, equal, gather
from pierwise.rules.units import GRAVITY

FRAME_PUSHOVER = tr("Pushover of the whole frame along the bridge, both ways, with its deck and foundations")


@provides(tr("The bent standing alone, with cracked columns, its bearings and its foundation"), sway.stiffness)
def _stiffness(at: Scope) -> Values:
    pier = pier_of(at, CRACKED)
    return {sway.stiffness: lateral_stiffness(pier, at[deck.centroid_height], at.element.axis)}


@provides(tr("Half of each span beside it, its cap, and half its columns"), bent.mass)
def _mass(at: Scope) -> Values:
    spans, weights = at.need(deck.spans, deck.weight)
    deck_weight = sum(spans[n] * each(weights, len(spans))[n] / 2 for n in (at.element.index, at.element.index + 1))
    return {bent.mass: (deck_weight + pier_of(at, GROSS).swaying_weight) / GRAVITY}


_EXTREMES = tr("The softest and the stiffest of its bents")


def _stiffnesses(at: Scope) -> list[float]:
    return gather(lambda at_sway: at_sway[sway.stiffness], at.members("sway"))


def _stiffnesses_by_mass(at: Scope) -> list[float]:
    return gather(lambda at_sway: at_sway[sway.stiffness] / at_sway[bent.mass], at.members("sway"))


@provides(_EXTREMES, pair.k_soft, pair.k_stiff)
def _extremes_of_pair(at: Scope) -> Values:
    stiffnesses = _stiffnesses(at)
    return {pair.k_soft: min(stiffnesses), pair.k_stiff: max(stiffnesses)}


@provides(_EXTREMES, pair.km_soft, pair.km_stiff)
def _extremes_by_mass_of_pair(at: Scope) -> Values:
    ratios = _stiffnesses_by_mass(at)
    return {pair.km_soft: min(ratios), pair.km_stiff: max(ratios)}


@provides(_EXTREMES, frame.k_soft, frame.k_stiff)
def _extremes_of_frame(at: Scope) -> Values:
    stiffnesses = _stiffnesses(at)
    return {frame.k_soft: min(stiffnesses), frame.k_stiff: max(stiffnesses)}


@provides(_EXTREMES, frame.km_soft, frame.km_stiff)
def _extremes_by_mass_of_frame(at: Scope) -> Values:
    ratios = _stiffnesses_by_mass(at)
    return {frame.km_soft: min(ratios), frame.km_stiff: max(ratios)}


@provides(GEOMETRY, frame.bent_count)
def _bent_count(at: Scope) -> Values:
    at.require(deck.spans)
    return {frame.bent_count: len(at.element.members)}


@provides(GEOMETRY, frame.variable)
def _variable(at: Scope) -> Values:
    spans = at[deck.spans]
    start, end = at.element.reach
    in_frame = [n for n in range(len(spans)) if sum(spans[:n]) < end - 1e-6 and start + 1e-6 < sum(spans[: n + 1])]

    def varies(by_span: float | tuple[float, ...]) -> bool:
        values = [each(by_span, len(spans))[n] for n in in_frame]
        return not equal(min(values), max(values))

    width, weight = at.need(deck.width, deck.weight)
    return {frame.variable: varies(width) or varies(weight)}


def _frames_of(at: Scope) -> list[Scope]:
    return [at_frame for at_frame in at.each("frame") if set(at.element.members) <= set(at_frame.element.members)]


@provides(GEOMETRY, pair.one_frame)
def _one_frame(at: Scope) -> Values:
    at.require(deck.spans)
    return {pair.one_frame: bool(_frames_of(at))}


@provides(GEOMETRY, pair.variable)
def _pair_variable(at: Scope) -> Values:
    at.require(deck.spans)
    return {pair.variable: any(at_frame[frame.variable] for at_frame in _frames_of(at))}


def _group_of(at: Scope, groups: list[Alone]) -> Alone:
    return next(group for group in groups if at.element.index in group.units)


@provides(STATIC, frame.W, frame.K, frame.T)
def _standing_alone(at: Scope) -> Values:
    group = _group_of(at, alone(at, at.element.axis))
    return {frame.W: group.weight, frame.K: group.stiffness, frame.T: group.period}


@provides(STATIC, junction.T_short, junction.T_long)
def _periods(at: Scope) -> Values:
    periods = gather(lambda member: at.on(member)[frame.T], at.element.members)
    return {junction.T_short: min(periods), junction.T_long: max(periods)}


@stage("bridge", tr("The frames, free of each other and of the abutments"))
def _free_frames(at: Scope) -> list[Alone]:
    layout = cracked_layout(at)
    ignored = [line.name for line in layout.abutments if line.stiffness[ALONG] < HELD]
    # Nothing loads a column between its ends, so one element is exact.
    return frames_alone(replace(apart(layout, ALONG, ignored), column_elements=1), ALONG)


def hinging_bents(at: Scope) -> list[Scope]:
    """Of the frames that sway with this one along the bridge."""
    names = {pier.name for pier in _group_of(at, _free_frames(at)).piers if any(pier.hinged_ends(ALONG))}
    return [at_sway for at_sway in at.each("sway") if at_sway.element.name in names]


@provides(GEOMETRY, frame.pushed)
def _sways(at: Scope) -> Values:
    if not at[direction.along] or not at[frame.bent_count]:
        return {frame.pushed: False}
    group = _group_of(at, _free_frames(at))
    layout = cracked_layout(at)
    ends = zip(layout.abutments, (0, len(layout.joints)), strict=True)
    anchored = any(line.stiffness[ALONG] == HELD and unit in group.units for line, unit in ends)
    return {frame.pushed: bool(hinging_bents(at)) and not anchored}


@stage("frame", FRAME_PUSHOVER)
def frame_pushovers(at: Scope) -> list[Pushover]:
    group = _group_of(at, _free_frames(at))
    piers = {pier.name: pier for pier in group.piers}

    def hinges_in(at_sway: Scope) -> list[Hinge]:
        name = at_sway.element.name
        return hinges_of(at_sway, piers[name], group.spine.piers[name])

    hinges = [hinge for of_bent in gather(hinges_in, hinging_bents(at)) for hinge in of_bent]
    return [push_over(group.spine.frame, sense * group.loads, hinges, ALONG) for sense in (1, -1)]


@provides(FRAME_PUSHOVER, *names_in(frame, CAPACITIES))
def _capacity(at: Scope) -> Values:
    return values_in(frame, capacities(frame_pushovers(at)))


@provides(tr("The greatest demand on its bents"), frame.delta_D)
def _demand(at: Scope) -> Values:
    return {frame.delta_D: max(gather(lambda at_sway: at_sway[sway.delta_D], hinging_bents(at)))}


@provides(
    tr("From the end moments when the pushovers of the bent, and of its frame, reach the demand"), sway.contraflexure
)
def _contraflexure(at: Scope) -> Values:
    """A footing that rocks, or a deck that bends, takes less moment than the word `fixed` says."""
    if at[sway.hinges] < 2:
        return {sway.contraflexure: 1.0}
    demand = at[sway.delta_D]
    runs = list(pushovers(at, 1.0).values())
    at_frame = next(at_frame for at_frame in at.each("frame") if at.element.whole in at_frame.element.members)
    # A frame that cannot be pushed has its own check left open.
    with suppress(Undecided):
        if at_frame[frame.pushed]:
            runs += frame_pushovers(at_frame)
    return {sway.contraflexure: max(contraflexure(run, at.element.whole.name, demand) for run in runs)}
