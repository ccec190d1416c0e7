"""Moment-curvature of a reinforced concrete section, and its bilinear idealisation."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.fibres import Fibres, FibreSection, through
from pierwise.engine.analysis.frame import Array
from pierwise.engine.analysis.materials import Mander, Rebar, crushing_strain
from pierwise.engine.analysis.shapes import Cage, area_below

_CORE_STRIPS, _COVER_STRIPS = 100, 8
_ELASTIC = np.linspace(0, 1, 6)[1:-1]
# Closer together just after yield, where the curve turns and the cover spalls.
_PLASTIC = np.linspace(0, 1, 29)[1:-1] ** 2


@dataclass(frozen=True, eq=False)
class ConcreteSection:
    """Fibres, with the places and strains that mark first yield and the end of the curve."""

    fibres: FibreSection
    core_edge: float
    crushing_strain: float
    bar_level: float
    yield_strain: float
    rupture_strain: float


@dataclass(frozen=True, eq=False)
class Curve:
    axial: float
    curvatures: Array
    moments: Array
    strains: Array
    first_yield: tuple[float, float]
    plastic_moment: float
    ends_by: Literal["concrete", "steel"]

    @property
    def rigidity(self) -> float:
        return self.first_yield[1] / self.first_yield[0]

    @property
    def yield_curvature(self) -> float:
        return self.plastic_moment / self.rigidity

    @property
    def ultimate_curvature(self) -> float:
        return float(self.curvatures[-1])


def confined_section(
    cage: Cage, cover: Mander, bars: Rebar, rupture_strain: float, hoop_yield: float, hoop_rupture: float
) -> ConcreteSection:
    ratio, pressure = cage.confinement()
    core = cover.confined(pressure * hoop_yield)
    face, edge = cage.diameter / 2, cage.core_diameter / 2
    outside = np.linspace(edge, face, _COVER_STRIPS + 1)[1:]
    edges = np.concatenate((-outside[::-1], np.linspace(-edge, edge, _CORE_STRIPS + 1), outside))
    y, gross, inside = (edges[1:] + edges[:-1]) / 2, np.diff(area_below(face, edges)), np.diff(area_below(edge, edges))
    levels, counts = np.unique(cage.bar_levels().round(12), return_counts=True)
    steel = counts.astype(np.float64) * cage.bar_area
    groups = (
        Fibres(cover, y, gross - inside),
        Fibres(core, np.concatenate((y[inside > 0], levels)), np.concatenate((inside[inside > 0], -steel))),
        Fibres(bars, levels, steel),
    )
    crushing = crushing_strain(core, ratio, hoop_yield, hoop_rupture)
    return ConcreteSection(FibreSection(groups), edge, crushing, levels[0], bars.yield_strain, rupture_strain)


def _idealise(curvatures: Array, moments: Array) -> float:
    """The plateau that leaves equal areas beyond first yield, where these points begin."""
    area = float(np.diff(curvatures) @ (moments[1:] + moments[:-1]) / 2)
    first, last, rigidity = curvatures[0], curvatures[-1], moments[0] / curvatures[0]
    if area <= moments[0] * (last - first):
        return float(area / (last - first))
    return float(rigidity * (last - math.sqrt(max(last**2 - first**2 - 2 * area / rigidity, 0))))


def moment_curvature(section: ConcreteSection, axial: float) -> Curve:
    """The curve under a constant axial load (compression positive), up to its exact end."""
    fibres, bar, edge, crushing = section.fibres, section.bar_level, section.core_edge, section.crushing_strain
    pulled = through(0, -section.yield_strain, 0.0)
    balanced = through(edge, crushing, (crushing + section.yield_strain) / (edge - bar))
    if axial <= fibres.axial(pulled)[0]:
        raise AnalysisError("the section cannot carry its axial load: the tension alone yields every bar")
    if axial >= fibres.axial(balanced)[0]:
        if axial > fibres.axial(through(0, np.linspace(0, crushing, 200), 0.0)).max():
            raise AnalysisError("the section cannot carry its axial load: it is above the crushing load")
        raise AnalysisError("the section crushes before it yields: the axial load is too high for a ductile hinge")
    first = fibres.balance(axial, pulled, balanced)
    both = through(edge, crushing, (crushing + section.rupture_strain) / (edge - bar))
    ruptures = bool(fibres.axial(both)[0] > axial)
    bounds = (through(0, -section.rupture_strain, 0.0), both) if ruptures else (both, balanced)
    last = fibres.balance(axial, *bounds)
    between = np.concatenate((_ELASTIC * first[1], first[1] + _PLASTIC * (last[1] - first[1])))
    slack = np.where(between < first[1], section.yield_strain, section.rupture_strain)
    inner = fibres.balance(axial, through(bar, -slack, between), through(edge, crushing, between))
    n = len(_ELASTIC)
    states = np.hstack((inner[:, :n], first, inner[:, n:], last))
    moments = fibres.moment(states)
    if moments[n:].min() <= 0:
        raise AnalysisError("the section cannot carry its axial load: it loses all its bending strength")
    return Curve(
        axial=axial,
        curvatures=states[1],
        moments=moments,
        strains=states[0],
        first_yield=(float(first[1, 0]), float(moments[n])),
        plastic_moment=_idealise(states[1, n:], moments[n:]),
        ends_by="steel" if ruptures else "concrete",
    )
