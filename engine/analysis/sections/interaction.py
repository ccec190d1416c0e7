"""Interaction of axial force and moment, at the ultimate state and at allowable stresses."""

from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.fibres import Fibres, FibreSection, Law
from pierwise.engine.analysis.sections.materials import Polyline

_NEUTRAL_AXIS = np.concatenate((np.linspace(0.002, 1.2, 400), np.geomspace(1.25, 1000, 40)))


@dataclass(frozen=True, eq=False)
class Reinforced:
    """Strips of concrete, and bars of one size, at levels from the centre of a symmetric section."""

    depth: float
    strips: tuple[Array, Array]
    bars: Array
    bar_area: float
    bar_modulus: float


@dataclass(frozen=True)
class StressBlock:
    """A uniform `stress` over `depth_share` of the compressed depth, when the face is at the `crushing_strain`."""

    stress: float
    depth_share: float
    crushing_strain: float
    # The axial force is held to this share of the squash load.
    squash_share: float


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


def at_ultimate(section: Reinforced, block: StressBlock, yield_stress: float) -> Interaction:
    """With elastic-plastic bars."""
    start = block.crushing_strain * (1 - block.depth_share)
    curvature = block.crushing_strain / (_NEUTRAL_AXIS * section.depth)
    yield_strain = yield_stress / section.bar_modulus
    return _sweep(
        section,
        Polyline((start, start + 1e-12), (0, block.stress)),
        Polyline((-yield_strain, yield_strain), (-yield_stress, yield_stress)),
        np.array([block.crushing_strain - curvature * section.depth / 2, curvature]),
        most=block.squash_share,
    )


def at_allowable(section: Reinforced, modulus: float, concrete_stress: float, steel_stress: float) -> Interaction:
    """A cracked elastic section, loaded until its concrete or its bars reach their allowable stress."""
    neutral = section.depth * (0.5 - np.concatenate((-np.geomspace(1000, 0.01, 60), _NEUTRAL_AXIS)))
    reach = np.abs(section.bars.max()) + np.abs(neutral)
    by_concrete = concrete_stress / modulus / np.maximum(section.depth / 2 - neutral, 1e-12)
    curvature = np.minimum(steel_stress / section.bar_modulus / reach, by_concrete)
    states = np.array([-curvature * neutral, curvature])
    steel = Polyline((-1, 1), (-section.bar_modulus, section.bar_modulus))
    return _sweep(section, Polyline((0, 1), (0, modulus)), steel, states)
