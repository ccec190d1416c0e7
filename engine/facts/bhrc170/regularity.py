"""What BHRC 170 needs in order to call a bridge regular."""

from itertools import pairwise

from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.bhrc170.names import bent, bridge, deck, site, sway
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


def _ratio(pair: tuple[float, float]) -> float:
    return max(pair) / min(pair)


@provides(tr("The pier standing alone, with gross sections, its bearings and its foundation"), sway.stiffness)
def _stiffness(at: Scope) -> Values:
    return {sway.stiffness: lateral_stiffness(pier_of(at, GROSS), at[deck.centroid_height], at.element.axis)}


@provides(
    tr("The two consecutive piers that differ most, in either direction, of those that carry lateral load"),
    bridge.load_bearing_pairs,
    bridge.softer_pier,
    bridge.stiffer_pier,
)
def _pairs(at: Scope) -> Values:
    pairs: list[tuple[float, float]] = []
    if len(at.each("bent")) > 1:
        for at_direction in at.each("direction"):
            stiffnesses = gather(lambda at_sway: at_sway[sway.stiffness], at_direction.each("sway"))
            pairs += pairwise(stiffness for stiffness in stiffnesses if stiffness > 0)
    if not pairs:
        return {bridge.load_bearing_pairs: 0}
    softer, stiffer = sorted(max(pairs, key=_ratio))
    return {bridge.load_bearing_pairs: len(pairs), bridge.softer_pier: softer, bridge.stiffer_pier: stiffer}


@provides(GEOMETRY, bridge.weight_step)
def _mass(at: Scope) -> Values:
    weights = each(at[deck.weight], len(at[deck.spans]))
    return {bridge.weight_step: max(map(_ratio, pairwise(weights)), default=1.0)}


@provides(tr("Of the ground types in doubt, the one with the larger response factor"), bridge.ground)
def _ground(at: Scope) -> Values:
    return {bridge.ground: max(at[site.ground], key=lambda kind: at.formula(bridge.T0, ground=kind))}


@provides(GEOMETRY, bridge.masonry, bridge.concrete_piers)
def _masonry(at: Scope) -> Values:
    at.require(deck.spans)
    materials = {at_bent.optional(bent.pier.material, "concrete") for at_bent in at.each("bent")}
    return {bridge.masonry: bool(materials - {"steel", "concrete"}), bridge.concrete_piers: "concrete" in materials}
