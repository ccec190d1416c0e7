"""Whose bars a file speaks of. No.14 is a bar of 43 mm in the United States, and one of 14 mm in Iran."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from pierwise.engine.bridge.bars import AMBIGUOUS_NUMBERS, ASTM_METRIC, US_BARS, Numbered, numbered
from pierwise.engine.bridge.callouts import METRIC_SPACINGS, US_SPACINGS
from pierwise.rules.quantities import split_quantity
from pierwise.rules.units import US_UNITS, UnitError, unit_factors


def is_in_us_unit(typed: str) -> bool | None:
    """None if it has no unit."""
    with suppress(UnitError):
        _, unit = split_quantity(typed)
        if factors := unit_factors(unit):
            name, _ = factors[0]
            return name in US_UNITS
    return None


@dataclass(frozen=True)
class Conventions:
    in_us_units: bool
    of_astm_grade: bool
    # Every bar of the file that is named by a number, and how many are named by a metric diameter.
    numbered: Sequence[Numbered]
    by_diameter: int

    @classmethod
    def of(cls, sizes: Sequence[str], in_us_units: bool, of_astm_grade: bool) -> "Conventions":
        bars = [bar for size in sizes if (bar := numbered(size))]
        metric = [size for size in sizes if not numbered(size) and not is_in_us_unit(size)]
        return cls(in_us_units, of_astm_grade, bars, len(metric))

    def _numbers(self, sign: str | None = None) -> set[int]:
        return {bar.number for bar in self.numbered if sign in (None, bar.sign)}

    def is_us_bar(self, bar: Numbered, spacing: str = "") -> bool:
        """Whether that is certain, of a bar with a number that a US bar has. `spacing` is the one that goes with it."""
        if bar.sign == "us#" or bar.number not in AMBIGUOUS_NUMBERS:
            return True
        if self._numbers() - US_BARS.keys():
            return False
        is_us_spacing = is_in_us_unit(spacing)
        if is_us_spacing or (self.in_us_units and is_us_spacing is None):
            return True
        has_us_only = bool(self._numbers(bar.sign) - AMBIGUOUS_NUMBERS)
        return len(self.numbered) > self.by_diameter and (has_us_only or (self.of_astm_grade and bar.sign == "#"))

    @property
    def has_astm_numbers(self) -> bool:
        """Then No.25 is ASTM's bar of 25.4 mm."""
        numbers = self._numbers()
        return (self.in_us_units or self.of_astm_grade) and numbers <= {*US_BARS, *ASTM_METRIC}

    def spacing_units(self, size: str = "") -> tuple[str, ...]:
        """Those in which this file could mean a bare spacing: of a bar of this `size`, or else of any of its bars."""
        is_metric_bar = bool(size) and not numbered(size) and not is_in_us_unit(size)
        us = self.in_us_units or (not is_metric_bar and bool(self._numbers() & US_BARS.keys()))
        metric = not self.in_us_units or self.by_diameter > 0 or bool(self._numbers() - US_BARS.keys())
        return (*(METRIC_SPACINGS if metric else ()), *(US_SPACINGS if us else ()))
