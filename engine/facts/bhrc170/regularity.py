"""What BHRC 170 needs in order to call a bridge regular."""

from itertools import pairwise

from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.bridge.measures import each
from pierwise.engine.facts.bhrc170.declared import FACTS
from pierwise.engine.facts.model.geometry import GEOMETRY
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope
from pierwise.rules.evaluator import gather


@FACTS.provides(
    "sway", tr("The pier standing alone, with gross sections, its bearings and its foundation"), "stiffness"
)
def _stiffness(at: Scope) -> Found:
    return {"stiffness": lateral_stiffness(pier_of(at, GROSS), at.number("deck.centroid_height"), at.element.axis)}


@FACTS.provides(
    "bridge",
    tr("The two consecutive piers that differ most, in either direction, of those that carry lateral load"),
    "load_bearing_pairs",
    "softer_pier",
    "stiffer_pier",
)
def _pairs(at: Scope) -> Found:
    pairs = []
    for direction in at.each("direction") if len(at.each("bent")) > 1 else ():
        stiffnesses = gather(lambda sway: sway.number("sway.stiffness"), direction.each("sway"))
        pairs += [sorted(pair) for pair in pairwise(k for k in stiffnesses if k > 0)]
    if not pairs:
        return {"load_bearing_pairs": 0}
    softer, stiffer = max(pairs, key=lambda pair: pair[1] / pair[0])
    return {"load_bearing_pairs": len(pairs), "softer_pier": softer, "stiffer_pier": stiffer}


@FACTS.provides("bridge", GEOMETRY, "weight_step")
def _mass(at: Scope) -> Found:
    weights = each(at.get("deck.weight"), len(at.get("deck.spans")))
    return {"weight_step": max((max(pair) / min(pair) for pair in pairwise(weights)), default=1.0)}


@FACTS.provides("bridge", tr("Of the ground types in doubt, the one with the larger response factor"), "ground")
def _ground(at: Scope) -> Found:
    return {"ground": max(at.get("site.ground"), key=lambda kind: at.formula("bridge.T0", ground=kind))}


@FACTS.provides("bridge", GEOMETRY, "masonry", "concrete_piers")
def _masonry(at: Scope) -> Found:
    at.get("deck.spans")
    materials = {bent.optional("bent.pier.material", "concrete") for bent in at.each("bent")}
    return {"masonry": bool(materials - {"steel", "concrete"}), "concrete_piers": "concrete" in materials}
