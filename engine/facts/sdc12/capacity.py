"""Displacement capacity and strength of bents under Caltrans SDC 1.2."""

from collections.abc import Callable, Collection
from functools import cache

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import ACROSS, Pier
from pierwise.engine.analysis.frames.piers import PierModel, standing_alone
from pierwise.engine.analysis.frames.pushover import Hinge, Pushover, push_over
from pierwise.engine.analysis.frames.solver import GLOBAL, push
from pierwise.engine.facts.common.geometry import GEOMETRY, column_heights, drop
from pierwise.engine.facts.common.gravity import gravity
from pierwise.engine.facts.common.modelling import columns_of, gross_rigidity, pier_of
from pierwise.engine.facts.sdc12.declared import CAPACITIES, FACTS
from pierwise.engine.facts.sdc12.demands import ENVELOPE, demands
from pierwise.engine.facts.sdc12.sections import cracked_rigidity, curve_at
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Found
from pierwise.engine.ledger.scope import Scope, stage

PUSHOVER = tr("Pushover of the bent, hinge by hinge, with the axial loads of overturning")
# Hinge properties are sampled this far apart in axial load, as a share of f'ce Ag.
_AXIAL_STEP = 0.02
ENDS = ("base", "top")


@FACTS.provides("sway", GEOMETRY, "ductile")
def _ductile(at: Scope) -> Found:
    return {"ductile": not (at.get("bent.system") == "wall" and at.element.axis == ACROSS and at.get("bent.concrete"))}


@FACTS.provides("sway", GEOMETRY, "base_hinge", "top_hinge")
def _ends(at: Scope) -> Found:
    return dict(zip(("base_hinge", "top_hinge"), pier_of(at, gross_rigidity).hinged_ends(at.element.axis), strict=True))


def cantilever_length(at: Scope, height: float) -> float:
    """From a hinge to the point of contraflexure, in a column of this height."""
    base, top = at.need("sway.base_hinge", "sway.top_hinge")
    if not at.get("bent.concrete"):
        raise AnalysisError(f"{at.element.name} is not of reinforced concrete, and the SDC covers no other pier")
    if not (base or top):
        raise AnalysisError(f"{at.element.name} has no lateral strength of its own: no plastic hinge can form in it")
    if base and top:
        return height / 2
    if top or at.get("bent.top") == "pinned":
        return height
    return height + drop(at) + (at.number("deck.centroid_height") if at.element.axis == ACROSS else 0.0)


@FACTS.provides("sway", GEOMETRY, "hinges", "L")
def _cantilever(at: Scope) -> Found:
    length = cantilever_length(at, at.number("bent.shortest"))
    return {"L": length, "hinges": sum(at.need("sway.base_hinge", "sway.top_hinge"))}


def contraflexure(run: Pushover, bent: str, displacement: float) -> float:
    """The greatest share of a column's height between one of its two hinges and the point of contraflexure."""
    moments = run.at(displacement, run.moment)
    ends = moments[[n for n, hinge in enumerate(run.hinges) if hinge.bent == bent]].reshape(-1, 2)
    return float((ends.max(axis=1) / ends.sum(axis=1)).max())


@FACTS.provides("sway", GEOMETRY, "yielding_base")
def _yielding_base(at: Scope) -> Found:
    if not at.get("sway.base_hinge"):
        return {"yielding_base": False}
    spring = at.optional(f"bent.foundation.springs.rocking_{at.element.direction}")
    return {"yielding_base": spring is not None or at.get("bent.shaft") != "none"}


@FACTS.provides(
    "sway", tr("From the geometry; over a base that turns, from the moments at the end of the pushover"), "L_tallest"
)
def _longest_span(at: Scope) -> Found:
    height = at.number("bent.tallest")
    if at.number("sway.hinges") < 2 or not at.get("sway.yielding_base"):
        return {"L_tallest": cantilever_length(at, height)}
    runs = pushovers(at, 1.0).values()
    return {
        "L_tallest": height * max(contraflexure(run, at.element.name, run.displacement[run.ultimate]) for run in runs)
    }


def _hinge_length(at: Scope, end: str, length: float) -> float:
    return at.formula(f"sway.Lp_{end}", Lp=at.formula("sway.Lp", L=length))


@FACTS.provides("sway", tr("Clause 3.1.3 for the tallest column"), "mu_c_tallest")
def _tallest(at: Scope) -> Found:
    length = at.number("sway.L_tallest")
    return {"mu_c_tallest": at.formula("sway.mu_c", L=length, Lp=_hinge_length(at, "least", length))}


@stage("sway", tr("Strength and rotation capacity of a hinge"))
def _limits(at: Scope, length: float, hinge: float) -> Callable[[float], tuple[float, float]]:
    if hinge >= length:
        raise AnalysisError(f"{at.element.name} is too squat for a flexural hinge: Lp is longer than its shear span")
    at.get("sway.Mp")

    @cache
    def limits(axial: float) -> tuple[float, float]:
        curve = curve_at(at, at.element.axis, axial)
        given = {"phi_Y": curve.yield_curvature, "phi_u": curve.ultimate_curvature}
        # The code's hinge turns about its middle and the model's about the column end: same displacement.
        return curve.plastic_moment, at.formula("sway.delta_p", L=length, Lp=hinge, **given) / length

    return limits


def hinges_of(at: Scope, pier: Pier, model: PierModel) -> list[Hinge]:
    mean, loads = at.need("bent.dead_load", "sway.L")[0], -gravity(at)["base", pier.name][:, 2]
    step = _AXIAL_STEP * at.number("bridge.fce") * at.number("section.gross_area")
    lengths = [cantilever_length(at, height) for height in column_heights(at)]
    return [
        Hinge(
            getattr(column, end),
            pier.name,
            n,
            end,
            load,
            mean,
            step,
            _limits(at, length, _hinge_length(at, end, length)),
        )
        for n, (column, load, length) in enumerate(zip(model.columns, loads, lengths, strict=True))
        for end, forms in zip(ENDS, pier.hinged_ends(at.element.axis), strict=True)
        if forms
    ]


@stage("sway", PUSHOVER)
def pushovers(at: Scope, strength: float) -> dict[int, Pushover]:
    """By the sense of the push. A symmetric bent is pushed one way only."""
    if not at.get("sway.ductile"):
        raise AnalysisError(f"the wall {at.element.name} is not pushed across the bridge: it must stay elastic")
    pier, axis = pier_of(at, cracked_rigidity), at.element.axis
    frame, model, point = standing_alone(pier, at.number("deck.centroid_height"), axis)
    loads, hinges = frame.loads(), hinges_of(at, pier, model)
    push(loads, point, GLOBAL[axis])
    senses = dict.fromkeys(column.element.sense for column in at.each("column"))
    return {sense: push_over(frame, sense * loads, hinges, axis, strength) for sense in senses}


def capacities(runs: Collection[Pushover]) -> dict[str, float]:
    return {
        "delta_Y": min(run.displacement[run.first_yield] for run in runs),
        "delta_C": min(run.displacement[run.ultimate] for run in runs),
        "plastic_shear": min(run.force[run.ultimate] for run in runs),
    }


@FACTS.provides("sway", PUSHOVER, *CAPACITIES)
def _capacity(at: Scope) -> Found:
    return capacities(pushovers(at, 1.0).values())


@FACTS.provides("sway", tr("From the worst hinge when the pushover reaches the demand"), "mu_local", "delta_s")
def _at_demand(at: Scope) -> Found:
    demand, ductilities, slides = at.need("sway.delta_D", "sway.delta_Y_col")[0], [], []
    lengths = [cantilever_length(at, height) for height in column_heights(at)]
    per_rotation = [length / at.formula("sway.delta_Y_col", L=length) for length in lengths]
    for run in pushovers(at, 1.0).values():
        plastic = run.at(demand, run.rotation) * [per_rotation[hinge.column] for hinge in run.hinges]
        ductilities.append(min(demand / run.displacement[run.first_yield], 1) + plastic.max())
        slides.append(run.at(demand, run.slide).min())
    return {"mu_local": max(ductilities), "delta_s": min(slides)}


def overstrength_run(at: Scope) -> Pushover:
    return pushovers(at, at.number("bridge.overstrength"))[at.element.sense]


def _elastic_across(at: Scope) -> dict[str, float]:
    base, top = (demands(at)[end, at.element.owners["bent"].name][0] for end in ENDS)
    return {"Mo_base": base[3], "Mo_top": top[3], "Vo": base[1], "P_base": at.number("bent.dead_load") - base[2]}


def _at_mechanism(at: Scope) -> dict[str, float]:
    body, run = columns_of(at, gross_rigidity), overstrength_run(at)
    own = {hinge.end: n for n, hinge in enumerate(run.hinges) if hinge.column == at.element.index}
    moments = {f"Mo_{end}": np.abs(run.moment[:, own[end]]).max() if end in own else 0.0 for end in ENDS}
    shear = np.abs(run.shear[:, list(own.values())]).max()
    if body.count == 1 and body.base_fixed and body.top_fixed and at.element.axis == ACROSS:
        # The deck's torsion can hold the top of a single column, and so shorten its shear span (7.1.4).
        base = demands(at)["base", at.element.name][0]
        shear = max(shear, moments["Mo_base"] * min(base[1] / base[3], 2 / body.heights[0]))
    return moments | {"Vo": shear, "P_base": run.axial[-1, min(own.values())]}


@FACTS.provides(
    "column",
    tr("The bent's mechanism with every hinge at its overstrength moment; a wall across the bridge is elastic"),
    "Mo_base",
    "Mo_top",
    "Vo",
    "P_base",
    "Pc",
)
def _overstrength(at: Scope) -> Found:
    found, body = _at_mechanism(at) if at.get("sway.ductile") else _elastic_across(at), columns_of(at, gross_rigidity)
    top = found["P_base"] - body.weight * body.heights[at.element.index]
    return found | {"Pc": top}


@FACTS.provides("sway", ENVELOPE, "M_top_elastic", "M_elastic")
def _elastic(at: Scope) -> Found:
    found = _elastic_across(at)
    return {"M_top_elastic": found["Mo_top"], "M_elastic": max(found["Mo_base"], found["Mo_top"])}
