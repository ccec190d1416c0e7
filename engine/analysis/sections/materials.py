"""Stress-strain laws. Compression is positive. A section takes each as a table, within about 0.1 % of its strength."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.matrices import Array

# Strains of concrete over its peak strain; and shares of the way along any other curve.
_RISE_AND_FALL = np.concatenate((np.linspace(0, 2, 161), np.geomspace(2, 200, 200)[1:]))
_SHARES = np.linspace(0, 1, 65)


@dataclass(frozen=True)
class Polyline:
    strains: tuple[float, ...]
    stresses: tuple[float, ...]

    def table(self) -> tuple[Array, Array]:
        return np.array(self.strains), np.array(self.stresses)


@dataclass(frozen=True)
class Mander:
    """Concrete after Mander, Priestley and Park (1988), with no tension.

    Cover leaves the curve at twice its peak strain, on a line to zero at `spalling`.
    """

    strength: float
    peak_strain: float
    modulus: float
    spalling: float | None = None

    def __post_init__(self) -> None:
        if self.modulus <= 1.02 * self.strength / self.peak_strain:
            raise AnalysisError("Mander's curve does not hold for concrete this strong for its modulus")

    def table(self) -> tuple[Array, Array]:
        r = self.modulus / (self.modulus - self.strength / self.peak_strain)
        x = _RISE_AND_FALL if self.spalling is None else _RISE_AND_FALL[_RISE_AND_FALL <= 2]
        strain = x * self.peak_strain
        stress = self.strength * r * x / (r - 1 + x**r)
        if self.spalling is None:
            return strain, stress
        return np.append(strain, self.spalling), np.append(stress, 0)

    def confined(self, pressure: float) -> "Mander":
        """This concrete under an effective lateral pressure."""
        # The strength surface was fitted up to 0.3; more pressure than that is given no credit.
        ratio = min(pressure / self.strength, 0.3)
        gain = 2.254 * math.sqrt(1 + 7.94 * ratio) - 2 * ratio - 1.254
        return Mander(gain * self.strength, self.peak_strain * (1 + 5 * (gain - 1)), self.modulus)


@dataclass(frozen=True)
class Rebar:
    """Elastic, a plateau, then a parabola to the tensile strength; alike in compression."""

    modulus: float
    yield_stress: float
    tensile_stress: float
    hardening_strain: float
    peak_strain: float

    def __post_init__(self) -> None:
        if self.tensile_stress < self.yield_stress:
            raise AnalysisError("the bars' expected tensile strength is below their expected yield strength")

    @property
    def yield_strain(self) -> float:
        return self.yield_stress / self.modulus

    def table(self) -> tuple[Array, Array]:
        strain = self.hardening_strain + (self.peak_strain - self.hardening_strain) * _SHARES
        stress = self.tensile_stress - (self.tensile_stress - self.yield_stress) * (1 - _SHARES) ** 2
        # A bar so strong that it has no plateau stays elastic until it meets the parabola.
        if self.yield_strain < self.hardening_strain:
            strain, stress = np.append(self.yield_strain, strain), np.append(self.yield_stress, stress)
        stress = np.minimum(stress, self.modulus * strain)
        return np.concatenate((-strain[::-1], strain)), np.concatenate((-stress[::-1], stress))


@dataclass(frozen=True)
class Strand:
    """Seven-wire strand, stretched by `prestrain` when the concrete around it has no strain.

    Past `elastic_strain` its stress is strength − softening / (strain − offset).
    """

    modulus: float
    strength: float
    softening: float
    offset: float
    elastic_strain: float
    prestrain: float

    def __post_init__(self) -> None:
        if self.prestrain >= self.elastic_strain:
            raise AnalysisError("the strands are stressed beyond their elastic range")

    def table(self) -> tuple[Array, Array]:
        beyond = (self.elastic_strain - self.offset) * np.geomspace(1, 200, 160)
        curved = self.strength - self.softening / beyond
        stretch = np.append(min(curved[0] / self.modulus, self.elastic_strain - 1e-9), self.offset + beyond)
        stress = np.minimum(self.modulus * stretch, np.append(curved[0], curved))
        return self.prestrain + np.concatenate((-stretch[::-1], stretch)), np.concatenate((-stress[::-1], stress))
