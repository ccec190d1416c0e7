"""Displacement capacity, strength and stiffness of bents under Caltrans SDC 1.2."""

from functools import cache

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import GLOBAL, push
from pierwise.engine.analysis.layout import ACROSS, Columns, Pier
from pierwise.engine.analysis.piers import PierModel, lateral_stiffness, standing_alone
from pierwise.engine.analysis.pushover import Hinge, Pushover, push_over
from pierwise.engine.facts.geometry import GEOMETRY, heights
from pierwise.engine.facts.modelling import gross_rigidity, pier_of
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


def cantilever_length(at: Scope, pier: Pier, height: float) -> float:
    """From a hinge to the point of contraflexure."""
    axis = at.element.axis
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
    L=fact("m", "From hinge to contraflexure, in the tallest column", "فاصلهٔ مفصل تا نقطهٔ عطف در بلندترین ستون"),
)  # fmt: skip
def _cantilever(at: Scope) -> Found:
    pier = pier_of(at, gross_rigidity)
    return {"L": cantilever_length(at, pier, max(heights(at))), "hinges": sum(pier.hinged_ends(at.element.axis))}


def hinges_of(at: Scope, pier: Pier, model: PierModel) -> list[Hinge]:
    """The hinges that can form in a bent, for the direction of the sway `at`."""
    assert isinstance(pier.body, Columns)
    axis, dead_load = at.element.axis, at.number("bent.dead_load")
    step = _AXIAL_STEP * at.number("bridge.fce") * at.number("section.gross_area")

    def hinge(n: int, end: str, length: float) -> Hinge:
        @cache
        def limits(axial: float) -> tuple[float, float]:
            curve = curve_at(at, axis, axial)
            plastic = at.formula("sway.delta_p", L=length, phi_Y=curve.yield_curvature, phi_u=curve.ultimate_curvature)
            # The code's hinge turns about its middle and the model's about the column end: same displacement.
            return curve.plastic_moment, plastic / length

        return Hinge(getattr(model.columns[n], end), pier.name, n, end, dead_load, step, limits)

    return [
        hinge(n, end, length)
        for n, length in enumerate([cantilever_length(at, pier, height) for height in pier.body.heights])
        for end, forms in zip(("base", "top"), pier.hinged_ends(axis), strict=True)
        if forms
    ]


@stage("sway", *PUSHOVER)
def pushovers(at: Scope, strength: float) -> list[Pushover]:
    """One pushover, or one in each sense where unequal columns make them differ."""
    pier, axis = pier_of(at, cracked_rigidity), at.element.axis
    frame, model, point = standing_alone(pier, at.number("deck.centroid_height"), axis)
    hinges, found = hinges_of(at, pier, model), []
    for sense in (1, -1) if axis == ACROSS and heights(at) != heights(at)[::-1] else (1,):
        loads = frame.loads()
        push(loads, point, sense * GLOBAL[axis])
        found.append(push_over(frame, loads, hinges, [point], sense * GLOBAL[axis], axis, strength))
    return found


@provides(
    "sdc12", "sway", *PUSHOVER,
    delta_Y=fact("m", "Displacement at the first plastic hinge", "تغییرمکان در تشکیل نخستین مفصل پلاستیک"),
    delta_C=fact("m", "Displacement capacity of the bent", "ظرفیت تغییرمکان پایه"),
    plastic_shear=fact("N", "Lateral strength of the bent at Mp", "مقاومت جانبی پایه در لنگر پلاستیک"),
)  # fmt: skip
def _capacity(at: Scope) -> Found:
    runs = pushovers(at, 1.0)
    return {
        "delta_Y": min(run.displacement[run.first_yield] for run in runs),
        "delta_C": min(run.displacement[run.ultimate] for run in runs),
        "plastic_shear": min(run.force[run.ultimate] for run in runs),
    }


@provides(
    "sdc12", "sway",
    "From the plastic rotation of the worst hinge when the pushover reaches the demand",
    "از دوران پلاستیک بحرانی‌ترین مفصل، هنگامی که تحلیل بارافزون به تغییرمکان تقاضا می‌رسد",
    mu_local=fact("", "Ductility demand on the column itself", "تقاضای شکل‌پذیری موضعی ستون"),
)  # fmt: skip
def _local_ductility(at: Scope) -> Found:
    demand, curvature = at.need("sway.delta_D", "sway.phi_Y")
    pier, worst = pier_of(at, gross_rigidity), 0.0
    for run in pushovers(at, 1.0):
        for hinge, rotation in zip(run.hinges, run.rotation_at(demand), strict=True):
            length = cantilever_length(at, pier, heights(at)[hinge.column])
            elastic = at.formula("sway.delta_Y_col", L=length, phi_Y=curvature)
            worst = max(worst, min(demand / run.displacement[run.first_yield], 1) + rotation * length / elastic)
    return {"mu_local": worst}


@provides(
    "sdc12", "column",
    "The bent's mechanism with every hinge at its overstrength moment",
    "سازوکار پایه هنگامی که همهٔ مفصل‌ها به لنگر اضافه‌مقاومت رسیده‌اند",
    Mo=fact("N*m", "Overstrength moment", "لنگر اضافه‌مقاومت"),
    Vo=fact("N", "Overstrength shear", "برش نظیر اضافه‌مقاومت"),
    Pc=fact("N", "Axial force at the column top, with overturning", "نیروی محوری بالای ستون با اثر واژگونی"),
)  # fmt: skip
def _overstrength(at: Scope) -> Found:
    """A bent is pushed one way only if it is symmetric: its other columns then stand for the other way."""
    n, body = at.element.index, pier_of(at, gross_rigidity).body
    runs = pushovers(at, at.number("bridge.overstrength"))
    own = [[k for k, hinge in enumerate(run.hinges) if hinge.column == n] for run in runs]
    return {
        "Mo": max(np.abs(run.moment[:, ks]).max() for run, ks in zip(runs, own, strict=True)),
        "Vo": max(np.abs(run.shear[:, ks]).max() for run, ks in zip(runs, own, strict=True)),
        "Pc": min(run.axial[-1, ks[0]] for run, ks in zip(runs, own, strict=True)) - body.weight * heights(at)[n],
    }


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
    return {"bent_count": len(at.element.members)}


@provides("sdc12", "pair", *GEOMETRY, same_frame=fact(bool, "Both bents are in one frame", "هر دو پایه در یک قاب‌اند"))
def _same_frame(at: Scope) -> Found:
    return {"same_frame": any(set(at.element.members) <= set(frame.element.members) for frame in at.each("frame"))}
