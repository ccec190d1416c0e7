"""Moment-curvature of a reinforced concrete section, and its bilinear idealisation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.concrete import ConcreteSection, Limit
from pierwise.engine.analysis.sections.fibres import CURVATURE, STRAIN, FibreSection, through
from pierwise.engine.analysis.sections.materials import Mander

_ELASTIC = np.linspace(0, 1, 6)[1:-1]
# Closer together just after yield, where the curve turns and the cover spalls.
_PLASTIC = np.linspace(0, 1, 29)[1:-1] ** 2


class CurvePoint(NamedTuple):
    curvature: float
    moment: float


@dataclass(frozen=True, eq=False)
class Curve:
    axial: float
    curvatures: Array
    moments: Array
    strains: Array
    first_yield: CurvePoint
    plastic_moment: float
    ends_by: Literal["concrete", "steel"]

    @property
    def rigidity(self) -> float:
        return self.first_yield.moment / self.first_yield.curvature

    @property
    def yield_curvature(self) -> float:
        return self.plastic_moment / self.rigidity

    @property
    def ultimate_curvature(self) -> float:
        return float(self.curvatures[-1])


def _idealise(curvatures: Array, moments: Array) -> float:
    """The plateau that leaves equal areas beyond first yield, where these points begin."""
    area = float(np.diff(curvatures) @ (moments[1:] + moments[:-1]) / 2)
    first, last = curvatures[0], curvatures[-1]
    rigidity = moments[0] / first
    if area <= moments[0] * (last - first):
        return float(area / (last - first))
    return float(rigidity * (last - math.sqrt(max(last**2 - first**2 - 2 * area / rigidity, 0))))


def _both(concrete: Limit, steel: Limit) -> Array:
    """The state that is at both limits at once."""
    return through(concrete.level, concrete.strain, (concrete.strain - steel.strain) / (concrete.level - steel.level))


def _refuse_what_it_cannot_carry(section: ConcreteSection, axial: float, crushing: float) -> None:
    if axial <= section.fibres.axial(through(0, section.yielding.strain, 0.0))[0]:
        raise AnalysisError("the section cannot carry its axial load: the tension alone yields every bar")
    if axial > section.fibres.axial(through(0, np.linspace(0, crushing, 50), 0.0)).max():
        raise AnalysisError("the section cannot carry its axial load: it is above the crushing load")


def _at_limits(
    section: ConcreteSection, loads: Array, concrete: Limit, stockiest: Array
) -> tuple[Array, NDArray[np.bool_]]:
    """The state in which the concrete or any steel first reaches its limit under each load, and whether it is steel."""
    pulled = np.concatenate([through(0, steel.strain, 0.0) for steel in section.ruptures], axis=1)
    both = np.concatenate([_both(concrete, steel) for steel in section.ruptures], axis=1)
    broken = section.fibres.axial(both)[:, None] > loads
    # By [each steel and then the concrete, load]: whether that limit can be the first.
    reached = np.vstack((broken, ~broken.any(axis=0)))
    limit, load = np.nonzero(reached)
    states = np.full((2, *reached.shape), np.inf)
    low, high = np.hstack((pulled, both[:, :1])), np.hstack((both, stockiest))
    states[:, limit, load] = section.fibres.balance(loads[load], low, high, limit)
    return states[:, states[CURVATURE].argmin(axis=0), np.arange(len(loads))], ~reached[-1]


def nominal_moment(section: ConcreteSection, axial: float, strain: float) -> float:
    """The moment when the compressed face reaches `strain`, or any steel its rupture strain."""
    _refuse_what_it_cannot_carry(section, axial, strain)
    state, _ = _at_limits(section, np.array([axial]), Limit(section.face, strain), through(0, strain, 0.0))
    return float(section.fibres.moment(state)[0])


def lever_arm(section: ConcreteSection, curve: Curve) -> float:
    """The peak moment over the tension in the steel at that peak."""
    peak = int(curve.moments.argmax())
    steel = FibreSection(tuple(group for group in section.fibres.groups if not isinstance(group.law, Mander)))
    tension = np.maximum(-steel.forces(np.array([curve.strains[peak], curve.curvatures[peak]])), 0).sum()
    return float(curve.moments[peak] / tension)


def _between(section: ConcreteSection, loads: Array, first: Array, last: Array, tolerance: float) -> Array:
    """By [strain, curvature or moment, load, point]: the way to first yield, and from there to the end."""
    fibres, crushing, yielding = section.fibres, section.crushing, section.yielding
    guess = np.concatenate((_ELASTIC * first, first + _PLASTIC * (last - first)), axis=2)
    least = np.where(guess[CURVATURE] < first[CURVATURE], yielding.strain, section.ruptures[0].strain).ravel()
    curvatures = guess[CURVATURE].ravel()
    loads = loads.repeat(guess.shape[2])
    low, high = least - curvatures * yielding.level, crushing.strain - curvatures * crushing.level
    states, moments = fibres.settle(loads, guess.reshape(2, -1), 0.02 * section.face * curvatures, tolerance)
    astray = np.isnan(moments) | (states[STRAIN] < low) | (states[STRAIN] > high)
    if astray.any():
        bounds = (np.array([strain[astray], curvatures[astray]]) for strain in (low, high))
        states[:, astray] = fibres.balance(loads[astray], *bounds)
        moments[astray] = fibres.moment(states[:, astray])
    return np.vstack((states, moments)).reshape(3, *guess.shape[1:])


def moment_curvatures(section: ConcreteSection, axial_loads: Sequence[float]) -> list[Curve]:
    """The curve under each constant axial load (compression positive), up to its exact end. All are found together."""
    fibres, crushing, yielding = section.fibres, section.crushing, section.yielding
    loads = np.array(axial_loads, float)
    pulled = through(0, yielding.strain, 0.0)
    balanced = _both(crushing, yielding)
    least, most = fibres.axial(np.concatenate((pulled, balanced), axis=1))
    for axial in axial_loads:
        if not least < axial < most:
            _refuse_what_it_cannot_carry(section, axial, crushing.strain)
            raise AnalysisError("the section crushes before it yields: the axial load is too high for a ductile hinge")
    last, ruptures = _at_limits(section, loads, crushing, balanced)
    first = fibres.balance(loads, pulled, balanced, np.zeros(len(loads), np.intp))
    ends = np.stack((first, last), axis=2)
    inner = _between(section, loads, ends[..., :1], ends[..., 1:], 1e-7 * (most - least))
    ends = np.concatenate((ends, fibres.moment(ends)[None]))
    at_yield = len(_ELASTIC)
    points = np.concatenate((inner[..., :at_yield], ends[..., :1], inner[..., at_yield:], ends[..., 1:]), axis=2)
    _, _, all_moments = points
    if all_moments[:, at_yield:].min() <= 0:
        raise AnalysisError("the section cannot carry its axial load: it loses all its bending strength")
    return [
        Curve(
            axial=axial,
            curvatures=curvatures,
            moments=moments,
            strains=strains,
            first_yield=CurvePoint(float(curvatures[at_yield]), float(moments[at_yield])),
            plastic_moment=_idealise(curvatures[at_yield:], moments[at_yield:]),
            ends_by="steel" if by_steel else "concrete",
        )
        for axial, by_steel, strains, curvatures, moments in zip(axial_loads, ruptures, *points, strict=True)
    ]


def moment_curvature(section: ConcreteSection, axial: float) -> Curve:
    return moment_curvatures(section, [axial])[0]
