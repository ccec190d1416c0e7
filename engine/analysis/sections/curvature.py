"""Moment-curvature of a reinforced concrete section, and its bilinear idealisation."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.matrices import Array
from pierwise.engine.analysis.sections.concrete import ConcreteSection, Limit
from pierwise.engine.analysis.sections.fibres import FibreSection, through
from pierwise.engine.analysis.sections.materials import Mander

_ELASTIC = np.linspace(0, 1, 6)[1:-1]
# Closer together just after yield, where the curve turns and the cover spalls.
_PLASTIC = np.linspace(0, 1, 29)[1:-1] ** 2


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


def _idealise(curvatures: Array, moments: Array) -> float:
    """The plateau that leaves equal areas beyond first yield, where these points begin."""
    area = float(np.diff(curvatures) @ (moments[1:] + moments[:-1]) / 2)
    first, last, rigidity = curvatures[0], curvatures[-1], moments[0] / curvatures[0]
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


def _to_limits(
    section: ConcreteSection, axial: float, concrete: Limit, stockiest: Array
) -> tuple[list[tuple[Array, Array]], bool]:
    """The ranges of states in which the concrete or any steel first reaches its limit, and whether it is steel."""
    corners = [(through(0, steel.strain, 0.0), _both(concrete, steel)) for steel in section.ruptures]
    broken = [(pulled, both) for pulled, both in corners if section.fibres.axial(both)[0] > axial]
    return broken or [(corners[0][1], stockiest)], bool(broken)


def _balanced(section: ConcreteSection, axial: float, ranges: list[tuple[Array, Array]]) -> Array:
    low, high = np.concatenate(ranges, axis=2)
    return section.fibres.balance(axial, low, high)


def nominal_moment(section: ConcreteSection, axial: float, strain: float) -> float:
    """The moment when the compressed face reaches `strain`, or any steel its rupture strain."""
    _refuse_what_it_cannot_carry(section, axial, strain)
    ranges, _ = _to_limits(section, axial, Limit(section.face, strain), through(0, strain, 0.0))
    states = _balanced(section, axial, ranges)
    return float(section.fibres.moment(states[:, states[1].argmin()]))


def lever_arm(section: ConcreteSection, curve: Curve) -> float:
    """The peak moment over the tension in the steel at that peak."""
    n = int(curve.moments.argmax())
    steel = FibreSection(tuple(group for group in section.fibres.groups if not isinstance(group.law, Mander)))
    tension = np.maximum(-steel.forces(np.array([curve.strains[n], curve.curvatures[n]])), 0).sum()
    return float(curve.moments[n] / tension)


def _between(section: ConcreteSection, axial: float, first: Array, last: Array, tolerance: float) -> Array:
    """The states on the way to first yield, and from there to the end."""
    crushing, yielding = section.crushing, section.yielding
    guess = np.concatenate((_ELASTIC * first, first + _PLASTIC * (last - first)), axis=1)
    curvatures = guess[1]
    low = np.where(curvatures < first[1], yielding.strain, section.ruptures[0].strain) - curvatures * yielding.level
    high = crushing.strain - curvatures * crushing.level
    found = section.fibres.settle(axial, guess, 0.02 * section.face * curvatures, tolerance)
    if found is not None and ((low <= found[0]) & (found[0] <= high)).all():
        return found
    return section.fibres.balance(axial, np.array([low, curvatures]), np.array([high, curvatures]))


def moment_curvature(section: ConcreteSection, axial: float) -> Curve:
    """The curve under a constant axial load (compression positive), up to its exact end."""
    fibres, crushing, yielding = section.fibres, section.crushing, section.yielding
    pulled, balanced = through(0, yielding.strain, 0.0), _both(crushing, yielding)
    least, most = fibres.axial(np.concatenate((pulled, balanced), axis=1))
    if not least < axial < most:
        _refuse_what_it_cannot_carry(section, axial, crushing.strain)
        raise AnalysisError("the section crushes before it yields: the axial load is too high for a ductile hinge")
    ranges, ruptures = _to_limits(section, axial, crushing, balanced)
    ends = _balanced(section, axial, [(pulled, balanced), *ranges])
    first, last = ends[:, :1], ends[:, 1 + ends[1, 1:].argmin(), None]
    inner = _between(section, axial, first, last, 1e-7 * (most - least))
    n = len(_ELASTIC)
    states = np.concatenate((inner[:, :n], first, inner[:, n:], last), axis=1)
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
