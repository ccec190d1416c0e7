"""Moment-curvature of a reinforced concrete section, and its bilinear idealisation."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pierwise.engine.analysis.concrete import ConcreteSection, Limit
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.fibres import through
from pierwise.engine.analysis.frame import Array
from pierwise.engine.analysis.materials import Mander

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


def _at_limit(section: ConcreteSection, axial: float, concrete: Limit, stockiest: Array) -> tuple[Array, bool]:
    """The state at which the concrete or any steel first reaches its limit, and whether it is steel."""
    fibres, corners = section.fibres, [(steel, _both(concrete, steel)) for steel in section.ruptures]
    broken = [
        fibres.balance(axial, through(0, steel.strain, 0.0), both)
        for steel, both in corners
        if fibres.axial(both)[0] > axial
    ]
    if broken:
        return min(broken, key=lambda state: state[1, 0]), True
    return fibres.balance(axial, corners[0][1], stockiest), False


def nominal_moment(section: ConcreteSection, axial: float, strain: float) -> float:
    """The moment when the compressed face reaches `strain`, or any steel its rupture strain."""
    _refuse_what_it_cannot_carry(section, axial, strain)
    state, _ = _at_limit(section, axial, Limit(section.face, strain), through(0, strain, 0.0))
    return float(section.fibres.moment(state)[0])


def lever_arm(section: ConcreteSection, curve: Curve) -> float:
    """The peak moment over the tension in the steel at that peak."""
    n = int(curve.moments.argmax())
    steel = [group for group in section.fibres.groups if not isinstance(group.law, Mander)]
    tension = sum(np.maximum(-g.law(curve.strains[n] + curve.curvatures[n] * g.y), 0) @ g.area for g in steel)
    return float(curve.moments[n] / tension)


def moment_curvature(section: ConcreteSection, axial: float) -> Curve:
    """The curve under a constant axial load (compression positive), up to its exact end."""
    fibres, crushing, yielding = section.fibres, section.crushing, section.yielding
    pulled, balanced = through(0, yielding.strain, 0.0), _both(crushing, yielding)
    if not fibres.axial(pulled)[0] < axial < fibres.axial(balanced)[0]:
        _refuse_what_it_cannot_carry(section, axial, crushing.strain)
        raise AnalysisError("the section crushes before it yields: the axial load is too high for a ductile hinge")
    first = fibres.balance(axial, pulled, balanced)
    last, ruptures = _at_limit(section, axial, crushing, balanced)

    between = np.concatenate((_ELASTIC * first[1], first[1] + _PLASTIC * (last[1] - first[1])))
    slack = np.where(between < first[1], yielding.strain, section.ruptures[0].strain)
    inner = fibres.balance(
        axial, through(yielding.level, slack, between), through(crushing.level, crushing.strain, between)
    )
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
