"""Footings, piles and shafts: their loads, and what these ask of the ground and of each pile."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.footings import Loads, on_piles, on_soil
from pierwise.engine.analysis.forces import UP_Z, Force
from pierwise.engine.analysis.frames.layout import ACROSS, ALONG
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.bridge.foundations import Footing, Foundation, shaft_under
from pierwise.engine.codes.analysis import Case, Factors
from pierwise.engine.facts.load_path.abutment_loads import footing_cases
from pierwise.engine.facts.load_path.loading import factors_of, loading, on_the_ground
from pierwise.engine.facts.load_path.resistances import Legs, Rectangle, in_shear
from pierwise.engine.facts.model.geometry import GEOMETRY, column_offsets
from pierwise.engine.facts.model.pier_model import footprint, unit_weight
from pierwise.engine.facts.model.sections import outline
from pierwise.engine.facts.names import abutment, bent, bridge, concrete, deck, footing, section
from pierwise.engine.language import tr
from pierwise.engine.ledger.names import Name
from pierwise.engine.ledger.providers import Values, provides, stands_in
from pierwise.engine.ledger.scope import Scope, stage
from pierwise.engine.ledger.trace import Derived
from pierwise.rules.evaluator import Undecided

RIGID = tr("A rigid footing under its worst combination, in both senses")
ON_SOIL = tr("A rigid footing on soil that takes no tension, under its worst combination")
PILES = tr("A rigid footing on like piles, which are fixed in it and at their depth to fixity")


@dataclass(frozen=True, eq=False)
class Loaded:
    """One footing under one combination. `stands` are the columns or the stem on it.

    `above` is what they bring, with the earth's thrust on an abutment; `all` adds the footing and its fill.
    """

    stands: Loads
    above: Loads
    all: Loads


def carried(at: Scope) -> Scope:
    """The bent or the abutment."""
    return at.on(at.element.members[0])


@provides(GEOMETRY, bent.foundation_drawn, bent.piled, bent.pile_grid)
def _of_bent(at: Scope) -> Values:
    at.require(bent.height)
    foundation: Foundation = at.optional(bent.foundation, Foundation())
    drawn, piled = foundation.detailed, foundation.piles is not None
    return {bent.foundation_drawn: drawn, bent.piled: piled, bent.pile_grid: foundation.on_grid}


@provides(GEOMETRY, footing.kind, footing.detailed, footing.under_abutment, footing.on_grid)
def _kind(at: Scope) -> Values:
    at.require(deck.spans)
    foundation: Footing = at[footing]
    under_abutment = carried(at).element.kind == "abutment"
    return {
        footing.kind: "shaft" if shaft_under(foundation) else "piles" if foundation.piles else "spread",
        footing.detailed: foundation.detailed,
        footing.under_abutment: under_abutment,
        footing.on_grid: isinstance(foundation, Foundation) and foundation.on_grid,
    }


@stands_in(
    tr("Its concrete, and the soil on it"), {bent.foundation.weight: "property"}, drawn_by=[bent.foundation.length]
)
def _weight(at: Scope) -> Values:
    keys = bent.foundation
    length, width, depth, fill, soil, combined = at.need(
        keys.length, keys.width, keys.depth, keys.fill, keys.fill_weight, keys.combined
    )
    areas = [math.prod(footprint(at_column)) for at_column in at.by_column()] if at[bent.concrete] else [0.0]
    covered = length * width - (sum(areas) if combined else min(areas))
    return {bent.foundation.weight: length * width * depth * unit_weight(at) + covered * fill * soil}


def _under_columns(at: Scope, case: Case, depth: float, own_weight: Loads) -> Iterator[Loaded]:
    """Of each column's footing, or of the one that they share."""
    at_bent, forces = carried(at), case.forces
    if at_bent[bent.concrete]:
        sizes = np.array([footprint(at_column) for at_column in at_bent.by_column()])
        offsets, level = column_offsets(at_bent), depth
    else:
        # The forces of a pier that is given by its stiffness are those at its top.
        sizes, offsets, level = np.zeros((1, 2)), (0.0,), depth + at_bent[bent.tallest]
    weight = Loads(own_weight.centres, own_weight.sizes, case.dead_factor * own_weight.forces)
    weight.forces[:, at.element.axis] = -case.inertia * own_weight.forces[:, 2]
    if at[footing.combined]:
        stands = [Loads(np.array([(0, y, level) for y in offsets]), sizes, forces)]
    else:
        stands = [Loads.one((0, 0, level), *column) for column in zip(sizes, forces, strict=True)]
    return (Loaded(columns, columns, columns + weight) for columns in stands)


def _cases_of_bent(at: Scope, factors: Factors, depth: float, own_weight: Loads) -> list[Loaded]:
    assert at.element.direction
    cases = loading(at).on_foundation(carried(at).sway(at.element.direction), factors)
    on_footings = [loaded for case in cases for loaded in _under_columns(at, case, depth, own_weight)]
    # Like columns, and the two senses of a component that is next to nothing, give the same loads many times over.
    return list({(loaded.all.forces / 1e3).round().astype(int).tobytes(): loaded for loaded in on_footings}.values())


_WEIGHTLESS = Loads.one((0, 0, 0), (0, 0), ())


@stage("footing")
def cases(at: Scope, factors: Factors) -> list[Loaded]:
    if at[footing.under_abutment]:
        return [Loaded(*loads) for loads in footing_cases(carried(at), at, factors)]
    if at[footing.kind] == "shaft":
        return _cases_of_bent(at, factors, 0.0, _WEIGHTLESS)
    depth, weight = carried(at).need(bent.foundation.depth, bent.foundation.weight)
    plan = at.optional(footing.length, 0.0), at.optional(footing.width, 0.0)
    return _cases_of_bent(at, factors, depth, Loads.one((0, 0, depth / 2), plan, (0, 0, -weight)))


def plan_of(at: Scope) -> tuple[float, float]:
    if at[footing.under_abutment] and at.optional(footing.width) is None:
        return at[footing.length], carried(at)[abutment.stem_width]
    length, width = at.need(footing.length, footing.width)
    return length, width


@stage("footing")
def _on_soil(at: Scope, factors: Factors) -> list[tuple[Loads, float]]:
    return [on_soil(loaded.all, plan_of(at)) for loaded in cases(at, factors)]


class _Tipping(NamedTuple):
    """A footing along one axis, in which it has this `size`."""

    moment: float
    compression: float
    size: float


def _on_base(at: Scope) -> list[Force[float]]:
    return [loaded.all.on_base() for loaded in cases(at, on_the_ground(at))]


def _tipping(at: Scope, base: Force[float]) -> list[_Tipping]:
    length, width = plan_of(at)
    return [
        _Tipping(abs(base.moment(ALONG)), base.compression, length),
        _Tipping(abs(base.moment(ACROSS)), base.compression, width),
    ]


@provides(ON_SOIL, footing.q_max)
def _pressure(at: Scope) -> Values:
    peaks = [peak for _, peak in _on_soil(at, on_the_ground(at))]
    base = _on_base(at)[int(np.argmax(peaks))]
    worse, other = sorted(_tipping(at, base), key=lambda way: -way.moment / way.size)
    given = {"P": base.compression, "M_1": worse.moment, "M_2": other.moment, "L": worse.size, "B": other.size}
    return {footing.q_max: at.explained(max(peaks), bridge.q_linear, **given)}


@provides(RIGID, footing.M_overturning, footing.P_overturning, footing.L_overturning)
def _overturning(at: Scope) -> Values:
    def relative_eccentricity(way: _Tipping) -> float:
        return way.moment / (way.compression * way.size) if way.compression > 0 else math.inf

    worst = max((way for base in _on_base(at) for way in _tipping(at, base)), key=relative_eccentricity)
    return {
        footing.M_overturning: worst.moment,
        footing.P_overturning: worst.compression,
        footing.L_overturning: worst.size,
    }


@provides(RIGID, footing.H_sliding, footing.P_sliding)
def _sliding(at: Scope) -> Values:
    friction = at[footing.soil.friction]
    passive = at.optional(footing.soil.passive_strength, 0.0)

    def sliding_ratio(base: Force[float]) -> float:
        resistance = at.convention(bridge.H_base_friction, mu=friction, P=base.compression) + passive
        return base.resultant_shear / max(resistance, 1e-6)

    worst = max(_on_base(at), key=sliding_ratio)
    return {footing.H_sliding: math.hypot(worst.along, worst.across), footing.P_sliding: worst.compression}


def pile_section(at: Scope) -> Scope | None:
    element = at.element.sections.get("pile")
    return at.on(element) if element else None


def pile_diameter(at: Scope) -> float:
    at_section = pile_section(at)
    return at_section[section.least_dimension] if at_section else at[footing.piles.diameter]


def _pile_places(at: Scope) -> Array:
    if at[footing.kind] == "shaft":
        return np.zeros((1, 2))
    # Each key is read, so that the trace names it.
    keys = footing.piles
    piles = at[keys]
    for name in (keys.rows_longitudinal, keys.rows_transverse, keys.spacing_longitudinal, keys.spacing_transverse):
        at.optional(name)
    for n in range(len(piles.positions)):
        at.require(keys.positions[n].along, keys.positions[n].across)
    return np.array(piles.places)


def _unbent_depth(at: Scope) -> float:
    """Where a group's piles have no moment; or where a shaft has its greatest, below the base of the model's column."""
    if at[footing.kind] == "piles":
        return at[footing.piles.depth_to_fixity] / 2 if at[footing.detailed] else 0.0
    if at[footing.shaft.type] == "I":
        return 0.0
    return float(at.optional(footing.shaft.moment_depth, at[footing.shaft.depth_to_fixity]))


@stage("footing")
def _on_piles(at: Scope, factors: Factors) -> list[Loads]:
    places, depth = _pile_places(at), _unbent_depth(at)
    diameter = pile_diameter(at) if at[footing.detailed] else 0.0
    return [on_piles(loaded.all, places, diameter, depth) for loaded in cases(at, factors)]


def reactions(at: Scope) -> list[Loads]:
    """For each of the factored `cases`."""
    if at[footing.kind] == "spread":
        return [soil for soil, _ in _on_soil(at, factors_of(at))]
    return _on_piles(at, factors_of(at))


def _in_piles(at: Scope, factors: Factors) -> Array:
    """By [case and pile, compression, shear or moment]."""
    forces = np.vstack([piles.forces for piles in _on_piles(at, factors)])
    shear, moment = np.hypot(forces[:, 0], forces[:, 1]), np.hypot(forces[:, 3], forces[:, 4])
    return np.column_stack((forces[:, 2], shear, moment + shear * _unbent_depth(at) * (at[footing.kind] == "piles")))


@provides(PILES, footing.C_pile, footing.T_pile, footing.V_pile)
def _pile_forces(at: Scope) -> Values:
    axial, shear, _ = _in_piles(at, on_the_ground(at)).T
    places, depth = _pile_places(at), _unbent_depth(at)
    moduli = [float(row @ row / np.abs(row).max()) if row.any() else 0.0 for row in places.T]

    def greatest(forces: Array, formula: Name[float]) -> float | Derived:
        base = cases(at, on_the_ground(at))[int(forces.argmax()) // len(places)].all.on_base()
        # Each moment is told by its size, and its force is positive where it adds to it.
        loads = {
            "P": base.compression,
            "H": math.hypot(base.along, base.across),
            "M_x": abs(base.about_across),
            "M_y": abs(base.about_along),
            "H_x": math.copysign(1, base.about_across) * base.along,
            "H_y": -math.copysign(1, base.about_along) * base.across,
            "z": depth,
        }
        return at.explained(forces.max(), formula, **loads, Z_L=moduli[0], Z_T=moduli[1], n=float(len(places)))

    formulas = {
        footing.C_pile: (axial, bridge.C_corner),
        footing.T_pile: (-axial, bridge.T_corner),
        footing.V_pile: (shear, bridge.V_each),
    }
    return {name: greatest(forces, formula) for name, (forces, formula) in formulas.items()}


@provides(
    tr("The combination that presses hardest on the soil or on a pile, about the middle of the base"),
    footing.P_base,
    footing.H_base,
    footing.M_along,
    footing.M_across,
    footing.P_above,
    footing.H_above,
    footing.M_above,
    footing.P_own,
    footing.H_own,
)
def _governing_loads(at: Scope) -> Values:
    factors = on_the_ground(at)
    if at[footing.kind] == "spread":
        pressed = [peak for _, peak in _on_soil(at, factors)]
    else:
        pressed = [piles.forces[:, 2].max() for piles in _on_piles(at, factors)]
    loaded = cases(at, factors)[int(np.argmax(pressed))]
    axis = at.element.axis
    base = loaded.all.on_base()
    above = loaded.above.on_top(loaded.stands.centres[0, UP_Z])
    return {
        footing.P_base: base.compression,
        footing.H_base: math.hypot(base.along, base.across),
        footing.M_along: abs(base.moment(ALONG)),
        footing.M_across: abs(base.moment(ACROSS)),
        footing.P_above: above.compression,
        footing.H_above: abs(above.shear(axis)),
        footing.M_above: abs(above.moment(axis)),
        footing.P_own: -(base.up - above.up),
        footing.H_own: abs(base.shear(axis) - above.shear(axis)),
    }


@provides(tr("The columns' forces alone, as if at the heads of the piles"), footing.C_bare)
def _least_compression(at: Scope) -> Values:
    if at[footing.under_abutment]:
        return {footing.C_bare: at[footing.C_pile]}
    places, bare = _pile_places(at), _cases_of_bent(at, on_the_ground(at), 0.0, _WEIGHTLESS)
    return {footing.C_bare: max(on_piles(loaded.all, places, 0.0, 0.0).forces[:, 2].max() for loaded in bare)}


@provides(tr("The worst pile, by its section or its given strength"), footing.Mu_pile, footing.Mr_pile)
def _pile_bending(at: Scope) -> Values:
    axial, _, moment = _in_piles(at, factors_of(at)).T
    if (at_section := pile_section(at)) is None:
        return {footing.Mu_pile: moment.max(), footing.Mr_pile: at[footing.piles.moment_strength]}
    # The resistance rises and then falls with the axial force, so it is least at an end of that force's range.
    return {
        footing.Mu_pile: moment.max(),
        footing.Mr_pile: min(loading(at).moment_resistance(at_section, load) for load in (axial.min(), axial.max())),
    }


@provides(tr("By its section, or its given strength"), footing.Vu_pile, footing.Vr_pile)
def _pile_shear(at: Scope) -> Values:
    axial, shear, moment = _in_piles(at, factors_of(at)).T
    if (at_section := pile_section(at)) is None:
        return {footing.Vu_pile: shear.max(), footing.Vr_pile: at[footing.piles.shear_strength]}
    size, steel, hoop, *spacings = at_section.need(
        section.least_dimension,
        section.steel_area,
        section.hoop_area,
        section.hoops.spacing,
        section.s_outside,
    )
    web = 2 * outline(at_section).wall or size
    in_tension = at.convention(bridge.As_in_tension, As=steel)
    rectangle = Rectangle(web, size, at.formula(bridge.d_round, D=size), in_tension, at.cited(concrete.strength))
    return {
        footing.Vu_pile: shear.max(),
        footing.Vr_pile: in_shear(
            at, rectangle, Legs(2 * hoop, max(spacings)), shear.max(), moment.max(), bool(axial.min() < 0)
        ),
    }


@provides(GEOMETRY, footing.rho_pile, footing.s_pile)
def _pile_steel(at: Scope) -> Values:
    if (at_section := pile_section(at)) is None:
        raise Undecided(needs=["a pile of concrete"])
    return {
        footing.rho_pile: at_section[section.steel_area] / at_section[section.gross_area],
        footing.s_pile: max(at_section.need(section.hoops.spacing, section.hoops.spacing_outside_hinge)),
    }


@stands_in(
    tr("The sum over its piles, or what holds its footing from sliding"),
    {abutment.pile_shear_strength: "resistance"},
    drawn_by=[abutment.foundation],
)
def _under_abutment(at: Scope) -> Values:
    if piles := at.optional(abutment.foundation.piles):
        return {abutment.pile_shear_strength: at[abutment.foundation.piles.lateral_strength] * len(piles.places)}
    at_footing = next(
        at_footing
        for at_footing in at.each("footing")
        if at.element in at_footing.element.members and at_footing.element.axis == ACROSS
    )
    friction, load = at_footing.need(footing.soil.friction, footing.P_sliding)
    return {abutment.pile_shear_strength: at.convention(bridge.H_base_friction, mu=friction, P=load)}
