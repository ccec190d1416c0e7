"""Displacement capacity, strength and stiffness of bents under Caltrans SDC 1.2."""

from functools import cache

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.layout import ACROSS, Pier
from pierwise.engine.analysis.piers import PierModel, lateral_stiffness, standing_alone
from pierwise.engine.analysis.pushover import Hinge, Pushover, push_over
from pierwise.engine.facts.geometry import GEOMETRY
from pierwise.engine.facts.modelling import columns_of, gross_rigidity, pier_of
from pierwise.engine.facts.sdc_demands import demands
from pierwise.engine.facts.sdc_sections import cracked_rigidity, curve_at
from pierwise.engine.scope import Scope, stage
from pierwise.engine.vocabulary import Found, fact, provides
from pierwise.rules.evaluator import gather

PUSHOVER = (
    "Pushover of the bent, hinge by hinge, with the axial loads of overturning",
    "تحلیل بارافزون پایه، مفصل به مفصل، با نیروی محوری ناشی از واژگونی",
)
# Hinge properties are sampled this far apart in axial load, as a share of f'ce Ag.
_AXIAL_STEP = 0.02


def cantilever_length(at: Scope, pier: Pier) -> float:
    """From a hinge to the point of contraflexure."""
    axis, height = at.element.axis, at.number("bent.height")
    base, top = pier.hinged_ends(axis)
    if not (base or top):
        raise AnalysisError(f"{pier.name} has no lateral strength of its own: no plastic hinge can form in it")
    if base and top:
        return height / 2
    if top or at.get("bent.top") == "pinned":
        return height
    return height + pier.cap_depth + (at.number("deck.centroid_height") if axis == ACROSS else 0.0)


@provides(
    "sdc12", "sway", *GEOMETRY,
    hinges=fact("", "Plastic hinges in each column", "تعداد مفصل‌های پلاستیک هر ستون"),
    L=fact("m", "From hinge to contraflexure", "فاصلهٔ مفصل تا نقطهٔ عطف"),
)  # fmt: skip
def _cantilever(at: Scope) -> Found:
    pier = pier_of(at, gross_rigidity)
    return {"L": cantilever_length(at, pier), "hinges": sum(pier.hinged_ends(at.element.axis))}


def _hinges(at: Scope, pier: Pier, model: PierModel) -> list[Hinge]:
    dead_load, length = at.need("bent.dead_load", "sway.L")
    if at.number("sway.Lp") >= length:
        raise AnalysisError(f"{pier.name} is too squat for a flexural hinge: Lp is longer than its shear span")
    step = _AXIAL_STEP * at.number("bridge.fce") * at.number("section.gross_area")

    @cache
    def limits(axial: float) -> tuple[float, float]:
        curve = curve_at(at, axial)
        plastic = at.formula("sway.delta_p", phi_Y=curve.yield_curvature, phi_u=curve.ultimate_curvature)
        # The code's hinge turns about its middle and the model's about the column end: same displacement.
        return curve.plastic_moment, plastic / length

    return [
        Hinge(getattr(column, end), n, end, dead_load, step, limits)
        for n, column in enumerate(model.columns)
        for end, forms in zip(("base", "top"), pier.hinged_ends(at.element.axis), strict=True)
        if forms
    ]


@stage("sway", *PUSHOVER)
def pushover(at: Scope, strength: float) -> Pushover:
    """The bent is symmetric, so it is pushed one way: its columns swap places for the other."""
    pier, axis = pier_of(at, cracked_rigidity), at.element.axis
    frame, model, point = standing_alone(pier, at.number("deck.centroid_height"), axis)
    return push_over(frame, point, _hinges(at, pier, model), axis, strength)


@provides(
    "sdc12", "sway", *PUSHOVER,
    delta_Y=fact("m", "Displacement at the first plastic hinge", "تغییرمکان در تشکیل نخستین مفصل پلاستیک"),
    delta_C=fact("m", "Displacement capacity of the bent", "ظرفیت تغییرمکان پایه"),
    plastic_shear=fact("N", "Lateral strength of the bent at Mp", "مقاومت جانبی پایه در لنگر پلاستیک"),
)  # fmt: skip
def _capacity(at: Scope) -> Found:
    run = pushover(at, 1.0)
    return {
        "delta_Y": run.displacement[run.first_yield],
        "delta_C": run.displacement[run.ultimate],
        "plastic_shear": run.force[run.ultimate],
    }


@provides(
    "sdc12", "sway",
    "From the plastic rotation of the worst hinge when the pushover reaches the demand",
    "از دوران پلاستیک بحرانی‌ترین مفصل، هنگامی که تحلیل بارافزون به تغییرمکان تقاضا می‌رسد",
    mu_local=fact("", "Ductility demand on the column itself", "تقاضای شکل‌پذیری موضعی ستون"),
)  # fmt: skip
def _local_ductility(at: Scope) -> Found:
    demand, length, elastic = at.need("sway.delta_D", "sway.L", "sway.delta_Y_col")
    run = pushover(at, 1.0)
    before_yield = min(demand / run.displacement[run.first_yield], 1)
    return {"mu_local": before_yield + run.rotation_at(demand).max() * length / elastic}


@provides(
    "sdc12", "column",
    "The bent's mechanism with every hinge at its overstrength moment",
    "سازوکار پایه هنگامی که همهٔ مفصل‌ها به لنگر اضافه‌مقاومت رسیده‌اند",
    Mo=fact("N*m", "Overstrength moment", "لنگر اضافه‌مقاومت"),
    Vo=fact("N", "Overstrength shear", "برش نظیر اضافه‌مقاومت"),
    Pc=fact("N", "Axial force at the column top, with overturning", "نیروی محوری بالای ستون با اثر واژگونی"),
)  # fmt: skip
def _overstrength(at: Scope) -> Found:
    body, run = columns_of(at, gross_rigidity), pushover(at, at.number("bridge.overstrength"))
    own = [n for n, hinge in enumerate(run.hinges) if hinge.column == at.element.index]
    moment = np.abs(run.moment[:, own]).max()
    shear = np.abs(run.shear[:, own]).max()
    if body.count == 1 and body.base_fixed and body.top_fixed and at.element.axis == ACROSS:
        # The deck's torsion can hold the top of a single column, and so shorten its shear span (7.1.4).
        base = demands(at)["base", at.element.name][0]
        shear = max(shear, moment * min(base[1] / base[3], 2 / body.height))
    return {"Mo": moment, "Vo": shear, "Pc": run.axial[-1, own[0]] - body.weight * body.height}


@provides(
    "sdc12", "sway",
    "The bent standing alone, with cracked columns, its bearings and its foundation",
    "پایه به‌تنهایی، با ستون‌های ترک‌خورده و با احتساب تکیه‌گاه‌ها و پی",
    stiffness=fact("N/m", "Effective stiffness of the bent", "سختی مؤثر پایه"),
)  # fmt: skip
def _stiffness(at: Scope) -> Found:
    return {
        "stiffness": lateral_stiffness(
            pier_of(at, cracked_rigidity), at.number("deck.centroid_height"), at.element.axis
        )
    }


def _extremes(at: Scope) -> Found:
    if isinstance(at.optional("deck.width"), tuple) or isinstance(at.optional("deck.weight"), tuple):
        raise AnalysisError(
            "a deck of varying width or weight is compared by stiffness over mass, which Pierwise lacks"
        )
    stiffnesses = gather(lambda sway: sway.number("sway.stiffness"), at.members("sway"))
    return {"k_soft": min(stiffnesses), "k_stiff": max(stiffnesses)}


for _kind in ("pair", "frame"):
    provides(
        "sdc12", _kind, "The softest and the stiffest of its bents", "نرم‌ترین و سخت‌ترین پایهٔ آن",
        k_soft=fact("N/m", "Effective stiffness of the softer bent", "سختی مؤثر پایهٔ نرم‌تر"),
        k_stiff=fact("N/m", "Effective stiffness of the stiffer bent", "سختی مؤثر پایهٔ سخت‌تر"),
    )(_extremes)  # fmt: skip


@provides("sdc12", "frame", *GEOMETRY, bent_count=fact("", "Bents in the frame", "تعداد پایه‌های قاب"))
def _bent_count(at: Scope) -> Found:
    at.get("deck.spans")
    return {"bent_count": len(at.element.members)}
