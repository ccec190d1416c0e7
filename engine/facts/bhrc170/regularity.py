"""What BHRC 170 needs in order to call a bridge regular."""

from itertools import pairwise

from pierwise.engine.analysis.frames.piers import lateral_stiffness
from pierwise.engine.facts.common.geometry import GEOMETRY
from pierwise.engine.facts.common.modelling import gross_rigidity, pier_of
from pierwise.engine.bridge.measures import each
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.vocabulary import Found, fact, provides
from pierwise.rules.evaluator import gather


@provides(
    "bhrc170", "sway",
    "The pier standing alone, with gross sections, its bearings and its foundation",
    "پایه به‌تنهایی، با مقاطع ترک‌نخورده و با احتساب تکیه‌گاه‌ها و پی",
    stiffness=fact("N/m", "Lateral stiffness of the pier", "سختی جانبی پایه"),
)  # fmt: skip
def _stiffness(at: Scope) -> Found:
    return {
        "stiffness": lateral_stiffness(pier_of(at, gross_rigidity), at.number("deck.centroid_height"), at.element.axis)
    }


@provides(
    "bhrc170", "bridge",
    "The two consecutive piers that differ most, in either direction, of those that carry lateral load",
    "دو پایهٔ متوالیِ باربر جانبی که در یکی از دو امتداد بیشترین اختلاف را دارند",
    load_bearing_pairs=fact("", "Pairs of consecutive piers compared", "تعداد زوج پایه‌های متوالی مقایسه‌شده"),
    softer_pier=fact("N/m", "Stiffness of the softer pier", "سختی پایهٔ نرم‌تر"),
    stiffer_pier=fact("N/m", "Stiffness of the stiffer pier", "سختی پایهٔ سخت‌تر"),
)  # fmt: skip
def _pairs(at: Scope) -> Found:
    pairs = []
    for direction in at.each("direction") if len(at.each("bent")) > 1 else ():
        stiffnesses = gather(lambda sway: sway.number("sway.stiffness"), direction.each("sway"))
        pairs += [sorted(pair) for pair in pairwise(k for k in stiffnesses if k > 0)]
    if not pairs:
        return {"load_bearing_pairs": 0}
    softer, stiffer = max(pairs, key=lambda pair: pair[1] / pair[0])
    return {"load_bearing_pairs": len(pairs), "softer_pier": softer, "stiffer_pier": stiffer}


@provides(
    "bhrc170", "bridge", *GEOMETRY,
    weight_step=fact("", "Largest ratio of weights per length, span to span", "بیشترین نسبت وزن دهانه‌های متوالی"),
)  # fmt: skip
def _mass(at: Scope) -> Found:
    weights = each(at.get("deck.weight"), len(at.get("deck.spans")))
    return {"weight_step": max((max(pair) / min(pair) for pair in pairwise(weights)), default=1.0)}


@provides(
    "bhrc170", "bridge",
    "Of the ground types in doubt, the one with the larger response factor",
    "از میان نوع‌های محتمل زمین، آن که ضریب بازتاب بزرگ‌تری می‌دهد",
    ground=fact(("I", "II", "III", "IV"), "Ground type", "نوع زمین"),
)  # fmt: skip
def _ground(at: Scope) -> Found:
    return {"ground": max(at.get("site.ground"), key=lambda kind: at.formula("bridge.T0", ground=kind))}


@provides(
    "bhrc170", "bridge", *GEOMETRY,
    masonry=fact(bool, "A pier is of masonry or plain concrete", "پایه‌ای از مصالح بنایی یا بتن بدون آرماتور است"),
    concrete_piers=fact(bool, "A pier is of reinforced concrete", "پایه‌ای از بتن‌آرمه است"),
)  # fmt: skip
def _masonry(at: Scope) -> Found:
    at.get("deck.spans")
    materials = {bent.optional("bent.pier.material", "concrete") for bent in at.each("bent")}
    return {"masonry": bool(materials - {"steel", "concrete"}), "concrete_piers": "concrete" in materials}
