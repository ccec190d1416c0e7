"""Displacement capacity and strength of bents under Caltrans SDC 1.2."""

from collections.abc import Callable, Collection
from functools import cache, partial

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.forces import ENDS, ColumnEnds
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG, Columns, Pier
from pierwise.engine.analysis.frames.piers import PierModel, standing_alone
from pierwise.engine.analysis.frames.pushover import Hinge, Pushover, push_over
from pierwise.engine.analysis.frames.solver import GLOBAL, push
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.facts.load_path.dead_load import column_ends, gravity, without_bearing_shear
from pierwise.engine.facts.model.geometry import GEOMETRY, column_heights, drop
from pierwise.engine.facts.model.gravity import own_gravity
from pierwise.engine.facts.model.modelling import pier_of
from pierwise.engine.facts.model.pier_model import GROSS, columns_of
from pierwise.engine.facts.sdc12.declared import CAPACITIES
from pierwise.engine.facts.sdc12.demands import ENVELOPE, demands
from pierwise.engine.facts.sdc12.names import bent, bridge, column, deck, section, sway
from pierwise.engine.facts.sdc12.sections import CRACKED, curve_among
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import names_in, values_in
from pierwise.engine.ledger.providers import Values, provides
from pierwise.engine.ledger.scope import Scope, stage

PUSHOVER = tr("Pushover of the bent, hinge by hinge, with the axial loads of overturning")
# Hinge properties are sampled this far apart in axial load, as a share of f'ce Ag.
_AXIAL_STEP = 0.02


@provides(GEOMETRY, sway.ductile)
def _ductile(at: Scope) -> Values:
    return {sway.ductile: not (at[bent.system] == "wall" and at.element.axis == ACROSS and at[bent.concrete])}


@provides(GEOMETRY, sway.base_hinge, sway.top_hinge)
def _ends(at: Scope) -> Values:
    return dict(zip(("base_hinge", "top_hinge"), pier_of(at, GROSS).hinged_ends(at.element.axis), strict=True))


def cantilever_length(at: Scope, height: float) -> float:
    """From a hinge to the point of contraflexure, in a column of this height."""
    base, top = at.need(sway.base_hinge, sway.top_hinge)
    if not at[bent.concrete]:
        raise AnalysisError(f"{at.element.name} is not of reinforced concrete, and the SDC covers no other pier")
    if not (base or top):
        raise AnalysisError(f"{at.element.name} has no lateral strength of its own: no plastic hinge can form in it")
    if base and top:
        return height / 2
    if top or at[bent.top] == "pinned":
        return height
    return height + drop(at) + (at[deck.centroid_height] if at.element.axis == ACROSS else 0.0)


def _is_tied(at: Scope) -> bool:
    """Whether tie beams divide the columns in this direction."""
    return at.element.axis == ACROSS and bool(at[bent.tie_beams])


def hinge_places(at: Scope, the_column: int) -> list[tuple[int, str, float]]:
    """For each hinge that can form in a column: its storey, its end, and the length from it to contraflexure."""
    base, top = at.need(sway.base_hinge, sway.top_hinge)
    last = len(at[bent.tie_beams])
    if not _is_tied(at):
        length = cantilever_length(at, column_heights(at)[the_column])
        return [(storey, end, length) for storey, end, forms in ((0, "base", base), (last, "top", top)) if forms]
    found = []
    for storey, height in enumerate(columns_of(at, GROSS).storeys(the_column)):
        ends = [end for end, forms in zip(ENDS, (base or storey > 0, top or storey < last), strict=True) if forms]
        found += [(storey, end, height / len(ends)) for end in ends]
    return found


def _shear_spans(at: Scope) -> list[float]:
    return [length for n in at.element.owners["bent"].columns for *_, length in hinge_places(at, n)]


@provides(GEOMETRY, sway.hinges, sway.L)
def _cantilever(at: Scope) -> Values:
    length = min(_shear_spans(at)) if _is_tied(at) else cantilever_length(at, at[bent.shortest])
    return {sway.L: length, sway.hinges: sum(at.need(sway.base_hinge, sway.top_hinge))}


def contraflexure(run: Pushover, the_bent: str, displacement: float) -> float:
    """The greatest share of a column's height between one of its two hinges and the point of contraflexure."""
    moments = run.at(displacement, run.moment)
    ends = moments[[n for n, hinge in enumerate(run.hinges) if hinge.bent == the_bent]].reshape(-1, 2)
    return float((ends.max(axis=1) / ends.sum(axis=1)).max())


@provides(GEOMETRY, sway.yielding_base)
def _yielding_base(at: Scope) -> Values:
    if not at[sway.base_hinge]:
        return {sway.yielding_base: False}
    spring = at.optional(f"bent.foundation.springs.rocking_{at.element.direction}")
    return {sway.yielding_base: spring is not None or at[bent.shaft] != "none"}


@provides(tr("From the geometry; over a base that turns, from the moments at the end of the pushover"), sway.L_tallest)
def _longest_span(at: Scope) -> Values:
    height = at[bent.tallest]
    if _is_tied(at):
        return {sway.L_tallest: max(_shear_spans(at))}
    if at[sway.hinges] < 2 or not at[sway.yielding_base]:
        return {sway.L_tallest: cantilever_length(at, height)}
    runs, name = pushovers(at, 1.0).values(), at.element.whole.name
    return {sway.L_tallest: height * max(contraflexure(run, name, run.displacement[run.ultimate]) for run in runs)}


def hinge_length(at: Scope, end: str, length: float) -> float:
    return at.formula(f"sway.Lp_{end}", Lp=at.formula(sway.Lp, L=length))


@provides(tr("Clause 3.1.3 for the tallest column"), sway.mu_c_tallest)
def _tallest(at: Scope) -> Values:
    length = at[sway.L_tallest]
    return {sway.mu_c_tallest: at.formula(sway.mu_c, L=length, Lp=hinge_length(at, "least", length))}


@stage("sway", tr("Strength and rotation capacity of a hinge"))
def _limits(at: Scope, length: float, hinge: float) -> Callable[..., tuple[float, float]]:
    if hinge >= length:
        raise AnalysisError(f"{at.element.name} is too squat for a flexural hinge: Lp is longer than its shear span")
    at.require(sway.Mp)
    return partial(_limits_under, at, length, hinge)


@stage("sway")
def _limits_under(
    at: Scope, length: float, hinge: float, likely: tuple[float, ...], axial: float
) -> tuple[float, float]:
    curve = curve_among(at, at.element.axis, axial, likely)
    given = {"phi_Y": curve.yield_curvature, "phi_u": curve.ultimate_curvature}
    # The code's hinge turns about its middle and the model's about the column end: same displacement.
    return curve.plastic_moment, at.formula(sway.delta_p, L=length, Lp=hinge, **given) / length


def _dead_state(at: Scope, pier: Pier) -> Array:
    """As `column_ends`, with the moments and shears that count in the pushover: across the bridge, those under a
    flexible cap; along it, those of bearings off the centreline."""
    ends, axis = column_ends(at, gravity(at)).components, at.element.axis
    bends = pier.cap.rigidity is not None if axis == ACROSS else any(line.offset for line in pier.lines)
    own = column_ends(at, own_gravity(at)).components if bends else np.zeros_like(ends)
    own = without_bearing_shear(at, ColumnEnds(own)).components if axis == ALONG else own
    # A hinge at either end takes the compression at the foot of its column.
    own[..., 2] = -ends[:, :1, :, 2]
    return own


def hinges_of(at: Scope, pier: Pier, model: PierModel) -> list[Hinge]:
    """By column, from the ground up."""
    axis, dead, found = at.element.axis, _dead_state(at, pier), []
    # The samples that a push will probably reach. Overturning loads only the columns of a frame.
    reach = 3 if len(model.columns) > 1 else 1
    for n, at_column in enumerate(at.by_column()):
        mean = at_column.need(bent.dead_load, sway.L)[0]
        step = _AXIAL_STEP * at[bridge.fce] * at_column[section.gross_area]
        likely = tuple(mean + k * step for k in range(-reach, reach + 1) if k)
        for storey, end, length in hinge_places(at, n):
            forces, joint = dead[storey, ENDS.index(end), n], getattr(model.columns[n][storey], end)
            # Only the lowest hinge can be in a shaft, and only the highest at a flare.
            outermost = storey == (0 if end == "base" else len(model.columns[n]) - 1)
            hinge = hinge_length(at_column, end, length) if outermost else at_column.formula(sway.Lp, L=length)
            limits = partial(_limits(at_column, length, hinge), likely)
            load, moment, shear = forces[[2, 4 - axis, axis]]
            found.append(Hinge(joint, pier.name, n, end, length, load, moment, shear, mean, step, limits))
    return found


@stage("sway", PUSHOVER)
def pushovers(at: Scope, strength: float) -> dict[int, Pushover]:
    """By the sense of the push. A symmetric bent is pushed one way only."""
    if not at[sway.ductile]:
        raise AnalysisError(f"the wall {at.element.name} is not pushed across the bridge: it must stay elastic")
    pier, axis = pier_of(at, CRACKED), at.element.axis
    frame, model, point = standing_alone(pier, at[deck.centroid_height], axis)
    loads, hinges = frame.loads(), hinges_of(at, pier, model)
    push(loads, point, GLOBAL[axis])
    senses = {at_column.element.sense for at_column in at.each("column")}
    return {sense: push_over(frame, sense * loads, hinges, axis, strength) for sense in sorted(senses, reverse=True)}


def added_at_column_ends(at: Scope, run: Pushover) -> Array:
    """What a push of the bent adds to the dead load, by [storey, base or top, column, 6, event]."""
    model = standing_alone(pier_of(at, CRACKED), at[deck.centroid_height], at.element.axis)[1]
    return model.end_forces(run.states)


def capacities(runs: Collection[Pushover]) -> dict[str, float]:
    return {
        "delta_Y": min(run.displacement[run.first_yield] for run in runs),
        "delta_C": min(run.displacement[run.ultimate] for run in runs),
        "plastic_shear": min(run.force[run.ultimate] for run in runs),
    }


@provides(PUSHOVER, *names_in(sway, CAPACITIES))
def _capacity(at: Scope) -> Values:
    return values_in(sway, capacities(pushovers(at, 1.0).values()))


@provides(tr("From the worst hinge when the pushover reaches the demand"), sway.mu_local, sway.delta_s)
def _at_demand(at: Scope) -> Values:
    demand, ductilities, slides = at.need(sway.delta_D, sway.delta_Y_col)[0], [], []
    per_rotation = cache(lambda length: length / at.formula(sway.delta_Y_col, L=length))
    own = at.element.owners["bent"].columns
    for run in pushovers(at, 1.0).values():
        scale = [per_rotation(hinge.length) * (hinge.column in own) for hinge in run.hinges]
        plastic = run.at(demand, run.rotation) * scale
        ductilities.append(min(demand / run.displacement[run.first_yield], 1) + plastic.max())
        slides.append(run.at(demand, run.slide).min())
    return {sway.mu_local: max(ductilities), sway.delta_s: min(slides)}


def overstrength_run(at: Scope) -> Pushover:
    return pushovers(at, at[bridge.overstrength])[at.element.sense]


def _elastic_across(at: Scope) -> dict[str, float]:
    base, top = (demands(at)[end, at.element.whole.name][0] for end in ENDS)
    return {"Mo_base": base[3], "Mo_top": top[3], "Vo": base[1], "P_base": at[bent.dead_load] - base[2]}


def _at_mechanism(at: Scope) -> dict[str, float]:
    body, run = columns_of(at, GROSS), overstrength_run(at)
    own = [n for n, hinge in enumerate(run.hinges) if hinge.column == at.element.index]
    outermost = zip(ENDS, (own[0], own[-1]), strict=True)
    moments = {f"Mo_{end}": np.abs(run.moment[:, n]).max() * (run.hinges[n].end == end) for end, n in outermost}
    shear = np.abs(run.shear[:, own]).max()
    if body.count == 1 and body.base_fixed and body.top_fixed and at.element.axis == ACROSS:
        # The deck's torsion can hold the top of a single column, and so shorten its shear span (7.1.4).
        base = demands(at)["base", at.element.name][0]
        shear = max(shear, moments["Mo_base"] * min(base[1] / base[3], 2 / body.heights[0]))
    return moments | {"Vo": shear, "P_base": run.axial[-1, own[0]]}


def _has_keys(at: Scope) -> bool:
    """A drawn foundation must take the moment of a pin's key, so with it the key must be drawn too."""
    foundation = at.optional(bent.foundation)
    return bool(at.optional(bent.pin) or (at[bent.base] == "pinned" and foundation and foundation.detailed))


def _with_keys(at: Scope, found: dict[str, float], body: Columns) -> dict[str, float]:
    """The pushover's pins are perfect. A drawn key carries a moment, which adds to the column's shear."""
    at.require(bent.pin.bars.count, bent.pin.bars.size)
    moment = at.formula(bent.M_key, P=found["P_base"], As=at[bent.pin.bars].area)
    pinned = [end for end in ENDS if at[f"bent.{end}"] == "pinned"]
    height = body.storeys(at.element.index)[0] if _is_tied(at) else body.heights[at.element.index]
    return found | {f"Mo_{end}": moment for end in pinned} | {"Vo": found["Vo"] + len(pinned) * moment / height}


@provides(
    tr("The bent's mechanism with every hinge at its overstrength moment; a wall across the bridge is elastic"),
    column.Mo_base,
    column.Mo_top,
    column.Vo,
    column.P_base,
    column.Pc,
)
def _overstrength(at: Scope) -> Values:
    found, body = _at_mechanism(at) if at[sway.ductile] else _elastic_across(at), columns_of(at, GROSS)
    if at[sway.ductile] and _has_keys(at):
        found = _with_keys(at, found, body)
    top = found["P_base"] - body.weights[at.element.index] * body.heights[at.element.index]
    ends = {"Mo_top": found["Mo_top"], "Mo_base": found["Mo_base"], "H": body.heights[at.element.index]}
    return {**found, "Pc": top, "Vo": at.explained(found["Vo"], bridge.V_hinged, **ends)}


@provides(ENVELOPE, sway.M_top_elastic, sway.M_elastic)
def _elastic(at: Scope) -> Values:
    found = _elastic_across(at)
    return {sway.M_top_elastic: found["Mo_top"], sway.M_elastic: max(found["Mo_base"], found["Mo_top"])}
