"""Frames under Caltrans SDC 1.2: their balance, their periods alone, and their pushover along the bridge."""

from contextlib import suppress
from dataclasses import replace

from pierwise.engine.analysis.frames.deck_joints import Alone, apart, frames_alone
from pierwise.engine.analysis.frames.layout import ALONG
from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.analysis.frames.pushover import Pushover, push_over
from pierwise.engine.analysis.frames.solver import HELD
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.facts.sdc12.capacity import capacities, contraflexure, hinges_of, pushovers
from pierwise.engine.facts.sdc12.declared import CAPACITIES, EXTREMES, EXTREMES_BY_MASS, FACTS
from pierwise.engine.facts.sdc12.demands import STATIC, alone, cracked_layout
from pierwise.engine.facts.sdc12.sections import CRACKED
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.rules.evaluator import Undecided, equal, gather
from pierwise.rules.units import GRAVITY

FRAME_PUSHOVER = tr("Pushover of the whole frame along the bridge, both ways, with its deck and foundations")


@FACTS.provides(
    "sway", tr("The bent standing alone, with cracked columns, its bearings and its foundation"), "stiffness"
)
def _stiffness(at: Scope) -> Found:
    pier = pier_of(at, CRACKED)
    return {"stiffness": lateral_stiffness(pier, at.number("deck.centroid_height"), at.element.axis)}


@FACTS.provides("bent", tr("Half of each span beside it, its cap, and half its columns"), "mass")
def _mass(at: Scope) -> Found:
    spans, weights = at.need("deck.spans", "deck.weight")
    deck = sum(spans[n] * each(weights, len(spans))[n] / 2 for n in (at.element.index, at.element.index + 1))
    return {"mass": (deck + pier_of(at, GROSS).swaying_weight) / GRAVITY}


_EXTREMES = tr("The softest and the stiffest of its bents")


@FACTS.provides("pair", _EXTREMES, *EXTREMES)
@FACTS.provides("frame", _EXTREMES, *EXTREMES)
def _extremes(at: Scope) -> Found:
    stiffnesses = gather(lambda sway: sway.number("sway.stiffness"), at.members("sway"))
    return {"k_soft": min(stiffnesses), "k_stiff": max(stiffnesses)}


@FACTS.provides("pair", _EXTREMES, *EXTREMES_BY_MASS)
@FACTS.provides("frame", _EXTREMES, *EXTREMES_BY_MASS)
def _extremes_by_mass(at: Scope) -> Found:
    ratios = gather(lambda sway: sway.number("sway.stiffness") / sway.number("bent.mass"), at.members("sway"))
    return {"km_soft": min(ratios), "km_stiff": max(ratios)}


@FACTS.provides("frame", GEOMETRY, "bent_count")
def _bent_count(at: Scope) -> Found:
    at.get("deck.spans")
    return {"bent_count": len(at.element.members)}


@FACTS.provides("frame", GEOMETRY, "variable")
def _variable(at: Scope) -> Found:
    spans, (start, end) = at.get("deck.spans"), at.element.reach
    own = [n for n in range(len(spans)) if sum(spans[:n]) < end - 1e-6 and start + 1e-6 < sum(spans[: n + 1])]
    listed = ([each(values, len(spans))[n] for n in own] for values in at.need("deck.width", "deck.weight"))
    return {"variable": not all(equal(min(values), max(values)) for values in listed)}


def _frames_of(at: Scope) -> list[Scope]:
    return [frame for frame in at.each("frame") if set(at.element.members) <= set(frame.element.members)]


@FACTS.provides("pair", GEOMETRY, "one_frame")
def _one_frame(at: Scope) -> Found:
    at.get("deck.spans")
    return {"one_frame": bool(_frames_of(at))}


@FACTS.provides("pair", GEOMETRY, "variable")
def _pair_variable(at: Scope) -> Found:
    at.get("deck.spans")
    return {"variable": any(frame.get("frame.variable") for frame in _frames_of(at))}


def _own(at: Scope, groups: list[Alone]) -> Alone:
    return next(group for group in groups if at.element.index in group.units)


@FACTS.provides("frame", STATIC, "W", "K", "T")
def _standing_alone(at: Scope) -> Found:
    group = _own(at, alone(at, at.element.axis))
    return {"W": group.weight, "K": group.stiffness, "T": group.period}


@FACTS.provides("junction", STATIC, "T_short", "T_long")
def _periods(at: Scope) -> Found:
    periods = gather(lambda frame: at.on(frame).number("frame.T"), at.element.members)
    return {"T_short": min(periods), "T_long": max(periods)}


@stage("bridge", tr("The frames, free of each other and of the abutments"))
def _free_frames(at: Scope) -> list[Alone]:
    layout = cracked_layout(at)
    ignored = [line.name for line in layout.abutments if line.stiffness[ALONG] < HELD]
    # Nothing loads a column between its ends, so one element is exact.
    return frames_alone(replace(apart(layout, ALONG, ignored), column_elements=1), ALONG)


def hinging_bents(at: Scope) -> list[Scope]:
    """Of the frames that sway with this one along the bridge."""
    names = {pier.name for pier in _own(at, _free_frames(at)).piers if any(pier.hinged_ends(ALONG))}
    return [sway for sway in at.each("sway") if sway.element.name in names]


@FACTS.provides("frame", GEOMETRY, "pushed")
def _sways(at: Scope) -> Found:
    if not at.get("direction.along") or not at.number("frame.bent_count"):
        return {"pushed": False}
    group, layout = _own(at, _free_frames(at)), cracked_layout(at)
    ends = zip(layout.abutments, (0, len(layout.joints)), strict=True)
    anchored = any(line.stiffness[ALONG] == HELD and unit in group.units for line, unit in ends)
    return {"pushed": bool(hinging_bents(at)) and not anchored}


@stage("frame", FRAME_PUSHOVER)
def frame_pushovers(at: Scope) -> list[Pushover]:
    group = _own(at, _free_frames(at))
    spine, piers = group.spine, {pier.name: pier for pier in group.piers}
    each_bent = gather(lambda s: hinges_of(s, piers[s.element.name], spine.piers[s.element.name]), hinging_bents(at))
    hinges = [hinge for own in each_bent for hinge in own]
    return [push_over(spine.frame, sense * group.loads, hinges, ALONG) for sense in (1, -1)]


@FACTS.provides("frame", FRAME_PUSHOVER, *CAPACITIES)
def _capacity(at: Scope) -> Found:
    return capacities(frame_pushovers(at))


@FACTS.provides("frame", tr("The greatest demand on its bents"), "delta_D")
def _demand(at: Scope) -> Found:
    return {"delta_D": max(gather(lambda sway: sway.number("sway.delta_D"), hinging_bents(at)))}


@FACTS.provides(
    "sway",
    tr("From the end moments when the pushovers of the bent, and of its frame, reach the demand"),
    "contraflexure",
)
def _contraflexure(at: Scope) -> Found:
    """A footing that rocks, or a deck that bends, takes less moment than the word `fixed` says."""
    if at.number("sway.hinges") < 2:
        return {"contraflexure": 1.0}
    demand, runs = at.number("sway.delta_D"), list(pushovers(at, 1.0).values())
    frame = next(frame for frame in at.each("frame") if at.element.whole in frame.element.members)
    # A frame that cannot be pushed has its own check left open.
    with suppress(Undecided):
        runs += frame_pushovers(frame) if frame.get("frame.pushed") else []
    return {"contraflexure": max(contraflexure(run, at.element.whole.name, demand) for run in runs)}
