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
    pairs = []
    for at_direction in at.each("direction") if len(at.each("bent")) > 1 else ():
        stiffnesses = gather(lambda at_sway: at_sway[sway.stiffness], at_direction.each("sway"))
        pairs += [sorted(pair) for pair in pairwise(k for k in stiffnesses if k > 0)]
    if not pairs:
        return {bridge.load_bearing_pairs: 0}
    softer, stiffer = max(pairs, key=lambda pair: pair[1] / pair[0])
    return {bridge.load_bearing_pairs: len(pairs), bridge.softer_pier: softer, bridge.stiffer_pier: stiffer}


@provides(GEOMETRY, bridge.weight_step)
def _mass(at: Scope) -> Values:
    weights = each(at[deck.weight], len(at[deck.spans]))
    return {bridge.weight_step: max((max(pair) / min(pair) for pair in pairwise(weights)), default=1.0)}


@provides(tr("Of the ground types in doubt, the one with the larger response factor"), bridge.ground)
def _ground(at: Scope) -> Values:
    return {bridge.ground: max(at[site.ground], key=lambda kind: at.formula(bridge.T0, ground=kind))}


@provides(GEOMETRY, bridge.masonry, bridge.concrete_piers)
def _masonry(at: Scope) -> Values:
    at.require(deck.spans)
    materials = {at_bent.optional(bent.pier.material, "concrete") for at_bent in at.each("bent")}
    return {bridge.masonry: bool(materials - {"steel", "concrete"}), bridge.concrete_piers: "concrete" in materials}
