"""Interaction of axial force and moment, at the ultimate state and at allowable stresses."""

from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.fibres import Fibres, FibreSection, Law
from pierwise.engine.analysis.sections.materials import Polyline

STEEL_MODULUS = 200e9
CRUSHING_STRAIN = 0.003

_NEUTRAL_AXIS = np.concatenate((np.linspace(0.002, 1.2, 400), np.geomspace(1.25, 1000, 40)))


@dataclass(frozen=True, eq=False)
class Reinforced:
    """Strips of concrete, and bars of one size, at levels from the centre of a symmetric section."""

    depth: float
    strips: tuple[Array, Array]
    bars: Array
    bar_area: float


@dataclass(frozen=True, eq=False)
class Interaction:
    axial: Array
    moment: Array

    def moment_at(self, axial: float) -> float:
        """Zero where the axial force alone is too much."""
        return max(float(np.interp(axial, self.axial, self.moment, left=0, right=0)), 0.0)


def _sweep(section: Reinforced, concrete: Law, steel: Law, states: Array, most: float = 1.0) -> Interaction:
    areas = np.full(len(section.bars), section.bar_area)
    groups = (
        Fibres(concrete, *section.strips),
        Fibres(concrete, section.bars, -areas),
        Fibres(steel, section.bars, areas),
    )
    fibres = FibreSection(groups)
    axial = np.maximum.accumulate(fibres.axial(states))
    moment = fibres.moment(states)
    cap = most * axial[-1]
    below = axial < cap
    return Interaction(np.append(axial[below], cap), np.append(moment[below], np.interp(cap, axial, moment)))


def at_ultimate(section: Reinforced, strength: float, yield_stress: float) -> Interaction:
    """Whitney's stress block and elastic-plastic bars, with the axial force held to 0.8 of the squash load."""
    block = min(max(0.85 - 0.05 * (strength - 28e6) / 7e6, 0.65), 0.85)
    start = CRUSHING_STRAIN * (1 - block)
    curvature = CRUSHING_STRAIN / (_NEUTRAL_AXIS * section.depth)
    return _sweep(
        section,
        Polyline((start, start + 1e-12), (0, 0.85 * strength)),
        Polyline((-yield_stress / STEEL_MODULUS, yield_stress / STEEL_MODULUS), (-yield_stress, yield_stress)),
        np.array([CRUSHING_STRAIN - curvature * section.depth / 2, curvature]),
        most=0.8,
    )


def at_allowable(section: Reinforced, modulus: float, concrete_stress: float, steel_stress: float) -> Interaction:
    """A cracked elastic section, loaded until its concrete or its bars reach their allowable stress."""
    neutral = section.depth * (0.5 - np.concatenate((-np.geomspace(1000, 0.01, 60), _NEUTRAL_AXIS)))
    reach = np.abs(section.bars.max()) + np.abs(neutral)
    by_concrete = concrete_stress / modulus / np.maximum(section.depth / 2 - neutral, 1e-12)
    curvature = np.minimum(steel_stress / STEEL_MODULUS / reach, by_concrete)
    states = np.array([-curvature * neutral, curvature])
    return _sweep(section, Polyline((0, 1), (0, modulus)), Polyline((-1, 1), (-STEEL_MODULUS, STEEL_MODULUS)), states)
