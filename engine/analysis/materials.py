"""Stress-strain laws. Compression is positive."""

import math
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frame import Array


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

    def __call__(self, strain: Array) -> Array:
        r = self.modulus / (self.modulus - self.strength / self.peak_strain)
        x = np.maximum(strain / self.peak_strain, 1e-30)
        if self.spalling is None:
            return self.strength * r * x / (r - 1 + x**r)
        end = self.spalling / self.peak_strain
        left = np.minimum(np.maximum((end - x) / (end - 2), 0), 1)
        x = np.minimum(x, 2)
        return self.strength * r * left * x / (r - 1 + x**r)

    def confined(self, pressure: float) -> "Mander":
        """This concrete under an effective lateral pressure."""
        # The strength surface was fitted up to 0.3; more pressure than that is given no credit.
        ratio = min(pressure / self.strength, 0.3)
        gain = 2.254 * math.sqrt(1 + 7.94 * ratio) - 2 * ratio - 1.254
        return Mander(gain * self.strength, self.peak_strain * (1 + 5 * (gain - 1)), self.modulus)


def crushing_strain(core: Mander, steel_ratio: float, hoop_yield: float, hoop_rupture_strain: float) -> float:
    """The strain at which the first hoop breaks, from the balance of energy."""
    return 0.004 + 1.4 * steel_ratio * hoop_yield * hoop_rupture_strain / core.strength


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

    def __call__(self, strain: Array) -> Array:
        size = np.abs(strain)
        to_go = np.minimum(np.maximum((self.peak_strain - size) / (self.peak_strain - self.hardening_strain), 0), 1)
        plastic = self.tensile_stress - (self.tensile_stress - self.yield_stress) * to_go**2
        stress: Array = np.copysign(np.minimum(self.modulus * size, plastic), strain)
        return stress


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

    def __call__(self, strain: Array) -> Array:
        stretch = self.prestrain - strain
        curved = self.strength - self.softening / (np.maximum(np.abs(stretch), self.elastic_strain) - self.offset)
        stress: Array = -np.copysign(np.minimum(self.modulus * np.abs(stretch), curved), stretch)
        return stress
