"""Reinforced and prestressed sections, cut into strips."""

from dataclasses import dataclass, replace

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.cages import Cage
from pierwise.engine.analysis.sections.fibres import Fibres, FibreSection
from pierwise.engine.analysis.sections.materials import Mander, Rebar, Strand
from pierwise.engine.analysis.sections.shapes import Flanged

_CORE_STRIPS, _COVER_STRIPS, _BEAM_STRIPS = 100, 8, 200


@dataclass(frozen=True)
class Limit:
    """A strain at a level. Compression is positive."""

    level: float
    strain: float


@dataclass(frozen=True, eq=False)
class ConcreteSection:
    """Fibres, concrete first, with the limits that mark first yield and the end of the curve."""

    fibres: FibreSection
    face: float
    crushing: Limit
    yielding: Limit
    ruptures: tuple[Limit, ...]

    def prestressed(self, strand: Strand, levels: Array, area: float, rupture_strain: float) -> "ConcreteSection":
        strands = Fibres(strand, levels, np.full(len(levels), area / len(levels)))
        rupture = Limit(float(levels.min()), strand.prestrain - rupture_strain)
        return replace(self, fibres=FibreSection((*self.fibres.groups, strands)), ruptures=(*self.ruptures, rupture))


def confined_section(
    cage: Cage, axis: int, cover: Mander, core: Mander, bars: Rebar, limits: tuple[float, float]
) -> ConcreteSection:
    """A column. `limits` are the strains at which its core crushes and its bars rupture."""
    crushing_strain, rupture_strain = limits
    face, edge = cage.outline.size[axis] / 2, cage.core_size(axis) / 2
    outside = np.linspace(edge, face, _COVER_STRIPS + 1)[1:]
    # Closer together toward the edges, where the compression zone of a long wall lies.
    within = edge * np.sin(np.linspace(-np.pi / 2, np.pi / 2, _CORE_STRIPS + 1))
    edges = np.concatenate((-outside[::-1], within, outside))
    y = (edges[1:] + edges[:-1]) / 2
    gross = np.diff(cage.outline.below(axis, edges))
    inside = np.diff(cage.core_below(axis, edges) - cage.outline.void_below(axis, edges))
    levels, counts = np.unique(cage.bar_levels(axis).round(12), return_counts=True)
    steel = counts.astype(np.float64) * cage.bar_area
    groups = (
        Fibres(cover, y, gross - inside),
        Fibres(core, np.concatenate((y[inside > 0], levels)), np.concatenate((inside[inside > 0], -steel))),
        Fibres(bars, levels, steel),
    )
    crushing = Limit(edge, crushing_strain)
    lowest_bar = float(levels.min())
    yielding, rupture = (Limit(lowest_bar, -strain) for strain in (bars.yield_strain, rupture_strain))
    return ConcreteSection(FibreSection(groups), face, crushing, yielding, (rupture,))


def beam_section(
    shape: Flanged, inset: float, steel: tuple[float, float], concrete: Mander, bars: Rebar, limits: tuple[float, float]
) -> ConcreteSection:
    """An unconfined beam, compressed at its top. `limits` are the strains of crushing and of rupture."""
    crushing_strain, rupture_strain = limits
    top_slab, bottom_slab = shape.slabs
    edges = np.unique([*shape.depth * np.linspace(0, 1, _BEAM_STRIPS + 1) ** 2, top_slab, shape.depth - bottom_slab])
    depths, areas = (edges[1:] + edges[:-1]) / 2, np.diff(shape.above(edges))
    face = float(depths @ areas / areas.sum())
    levels = face - np.array([inset, shape.depth - inset])
    groups = (
        Fibres(concrete, np.concatenate((face - depths, levels)), np.concatenate((areas, -np.array(steel)))),
        Fibres(bars, levels, np.array(steel)),
    )
    _, bottom_bars = levels.tolist()
    yielding, rupture = (Limit(bottom_bars, -strain) for strain in (bars.yield_strain, rupture_strain))
    return ConcreteSection(FibreSection(groups), face, Limit(face, crushing_strain), yielding, (rupture,))
