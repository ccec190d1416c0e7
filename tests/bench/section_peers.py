"""The 6 ft column in two section libraries, with the same materials. They work in N and mm."""

import math
from contextlib import contextmanager

import numpy as np
from failed_runs import RunFailed
from opensees_peer import Column
from opensees_sections import ES, FYE, mander

COLUMN = Column(None)
BARS = [
    (1e3 * COLUMN.reach * math.sin(n * math.pi / 13), 1e3 * COLUMN.reach * math.cos(n * math.pi / 13))
    for n in range(26)
]


@contextmanager
def _failing_on(error, program):
    try:
        yield
    except error:
        raise RunFailed(f"{program} did not converge") from None


def _laws():
    """Of cover, core and bars, with compression negative."""
    e, (bar_e, bar_f) = np.linspace(0.2, 0, 30) ** 2, COLUMN.bar_law()
    core = np.array([-1, *-e, 1]), np.array([0, *-mander(e, COLUMN.fcc, COLUMN.core_peak, COLUMN.modulus), 0])
    bars = np.array([*-bar_e[::-1], 0, *bar_e]), np.array([*-bar_f[::-1], 0, *bar_f])
    return [(e, f / 1e6) for e, f in (COLUMN.cover_law(), core, bars)]


def _outlines(sides=48):
    """Polygons with the areas of the cover and of the core."""
    from shapely import Point

    grow = 1e3 * math.sqrt(2 * math.pi / sides / math.sin(2 * math.pi / sides))
    outer, core = (Point(0, 0).buffer(grow * radius, quad_segs=sides // 4) for radius in (COLUMN.face, COLUMN.edge))
    return outer - core, core


def structuralcodes(axial):
    from structuralcodes.core.errors import NoConvergenceWarning
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined
    from structuralcodes.sections import BeamSection

    *concretes, bars = _laws()
    # Its bars do not displace concrete, so their law is that of the steel less that of the core.
    e = np.union1d(bars[0], concretes[1][0])
    laws = (*concretes, (e, np.interp(e, *bars) - np.interp(e, *concretes[1])))
    cover, core, steel = (GenericMaterial(1.0, UserDefined(*law, flag=1)) for law in laws)
    ring, inside = _outlines()
    shape = SurfaceGeometry(ring, cover) + SurfaceGeometry(inside, core)
    for place in BARS:
        shape = add_reinforcement(shape, place, 2e3 * math.sqrt(COLUMN.ab / math.pi), steel)
    curvatures = np.concatenate((np.linspace(0.0005, 0.005, 10), np.linspace(0.0065, 0.05, 20)))
    section = BeamSection(shape, integrator="fiber", mesh_size=0.002)
    with _failing_on(NoConvergenceWarning, "structuralcodes"):
        found = section.section_calculator.calculate_moment_curvature(n=-axial, chi=curvatures / 1e3, tol=10.0)
    # It may also give the curve only as far as it found equilibrium.
    if len(found.m_y) < len(curvatures):
        raise RunFailed("structuralcodes did not converge")
    return COLUMN.idealised(curvatures, np.abs(found.m_y) / 1e3, found.eps_a)[0]


def concreteproperties(axial):
    from concreteproperties import stress_strain_profile as profiles
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from concreteproperties.utils import AnalysisError
    from sectionproperties.pre.geometry import Geometry

    (*concretes, bars), block = _laws(), profiles.RectangularStressBlock(36, 0.85, 0.8, 0.003)
    cover, core = (
        Concrete("", 1.0, profiles.ConcreteServiceProfile(list(-e[::-1]), list(-f[::-1]), end), "grey", block, 0.0)
        for (e, f), end in zip(concretes, (0.5, COLUMN.crushing), strict=True)
    )
    steel = SteelBar("", 1.0, profiles.SteelProfile(*map(list, bars), FYE / 1e6, ES / 1e6, COLUMN.rupture), "grey")
    ring, inside = _outlines(24)
    shape = Geometry(ring, cover) + Geometry(inside, core)
    for place in BARS:
        shape = add_bar(shape, 1e6 * COLUMN.ab, steel, *place)
    section = ConcreteSection(shape)
    with _failing_on(AnalysisError, "concreteproperties"):
        found = section.moment_curvature_analysis(n=axial, kappa_inc=5e-7, kappa_inc_max=4e-6, progress_bar=False)
    phi, moment = 1e3 * np.array(found.kappa), np.array(found.m_xy) / 1e3
    # The curve holds no strains, and first yield needs them.
    stresses = (section.calculate_service_stress(found, 0, kappa) for kappa in found.kappa[1:])
    strain = [
        0,
        *(-min(s.lumped_reinforcement_strains) - p * COLUMN.reach for s, p in zip(stresses, phi[1:], strict=True)),
    ]
    return COLUMN.idealised(phi, moment, np.array(strain))[0]
