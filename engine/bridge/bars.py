"""The sizes of bars, and the names that drawings give them."""

import math
import re
from typing import NamedTuple

from pierwise.rules.quantities import DIAMETER_SIGN, plain_digits
from pierwise.rules.units import UnitError

INCH = 0.0254
# ASTM nominal diameter (in) and area (in²).
US_BARS = {
    3: (0.375, 0.11), 4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60), 8: (1.0, 0.79),
    9: (1.128, 1.00), 10: (1.27, 1.27), 11: (1.41, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.00),
}  # fmt: skip
# ASTM's metric number for each of the same bars.
ASTM_METRIC = {10: 3, 13: 4, 16: 5, 19: 6, 22: 7, 25: 8, 29: 9, 32: 10, 36: 11, 43: 14, 57: 18}
# In millimetres. In Iran a bar's number is its diameter.
METRIC_BARS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 34, 36, 38, 40, 50)
# Each is one bar in the United States, and a much smaller one elsewhere.
AMBIGUOUS_NUMBERS = frozenset(US_BARS.keys() & {*METRIC_BARS, *ASTM_METRIC})
# Canada's bars, such as 25M, with their diameters in millimetres.
_CANADIAN = {10: 11.3, 15: 16.0, 20: 19.5, 25: 25.2, 30: 29.9, 35: 35.7, 45: 43.7, 55: 56.4}

_NUMBER_SIGN = r"(?:us\s*#|#|no\.?)"
# T, Y, H, B and D mark ribbed bars on British, Asian and Gulf drawings.
_SIZE_SIGN = rf"(?:{DIAMETER_SIGN}|[TYHBD]|نمره\u0654?)"
# What the size of a bar can begin with.
BAR_SIGN = rf"(?:{_NUMBER_SIGN}|{_SIZE_SIGN})"
_NUMBERED = re.compile(rf"({_NUMBER_SIGN})\s*([0-9]{{1,3}})", re.IGNORECASE)
_BY_DIAMETER = re.compile(rf"{_SIZE_SIGN}\s*([0-9.]+)\s*(?:mm)?|([0-9]{{1,2}})\s*{DIAMETER_SIGN}", re.IGNORECASE)


class Numbered(NamedTuple):
    """A bar that is named by a number. Its `sign` is `#`, `no` or `us#`."""

    sign: str
    number: int


def numbered(typed: str) -> Numbered | None:
    if (match := _NUMBERED.fullmatch(plain_digits(typed).strip())) is None:
        return None
    sign, number = match.groups()
    return Numbered(re.sub(r"[\s.]", "", sign.lower()), int(number))


def us_bar(number: int) -> str:
    """The name of a US bar that no file can take for another."""
    return f"US#{number}" if number in AMBIGUOUS_NUMBERS else f"#{number}"


def _us_diameter(number: int) -> str:
    inches, _ = US_BARS[number]
    return f"{inches} in"


def _diameter_by_number(text: str, bar: Numbered) -> str:
    """With no file to judge by, a number that a US bar has is that bar."""
    sign, number = bar
    if number in US_BARS:
        return _us_diameter(number)
    if sign == "no" and number in METRIC_BARS:
        return f"{number} mm"
    if sign != "us#" and number in ASTM_METRIC:
        return _us_diameter(ASTM_METRIC[number])
    if number in METRIC_BARS:
        raise UnitError(f"there is no US bar {text}", f"write Φ{number} if it is a bar of {number} mm")
    raise UnitError(f"there is no bar {text}", "check its number, or give its diameter with a unit")


def _remedy_for_bare(text: str) -> str:
    number = int(text) if text.isdigit() else 0
    if number in AMBIGUOUS_NUMBERS:
        return f"write Φ{number} for a bar of {number} mm, or US#{number} for the US bar"
    if number in US_BARS:
        return f'write "#{number}", in quotes'
    return f"write {text} mm" if number in (*METRIC_BARS, *ASTM_METRIC) else "give its diameter with a unit"


def diameter_of(typed: str) -> str | None:
    """With its unit, if `typed` is the name of a bar."""
    text = plain_digits(typed).strip()
    if bar := numbered(text):
        return _diameter_by_number(text, bar)
    if metric := _BY_DIAMETER.fullmatch(text):
        return f"{metric[1] or metric[2]} mm"
    canadian = re.fullmatch(r"([0-9]{2})M", text)
    if canadian and int(canadian[1]) in _CANADIAN:
        return f"{_CANADIAN[int(canadian[1])]} mm"
    if re.fullmatch(r"[0-9.]{1,6}", text):
        raise UnitError(f"{text} has no unit: it may be a bar number or a diameter", _remedy_for_bare(text))
    return None


def bar_number(diameter: float) -> int | None:
    """The US bar of this diameter, in whatever unit it was typed."""
    for number, (inches, _) in US_BARS.items():
        if math.isclose(diameter, inches * INCH, rel_tol=1e-9):
            return number
    return None


def bar_name(diameter: float, count: int | None = None) -> str:
    """As a drawing calls it out: 12Φ25, or 12 #11."""
    number = bar_number(diameter)
    name = f" #{number}" if number else f"Φ{diameter * 1000:.4g}"
    return f"{count or ''}{name}".strip()


def bar_area(diameter: float) -> float:
    if number := bar_number(diameter):
        _, square_inches = US_BARS[number]
        return square_inches * INCH**2
    return math.pi * diameter**2 / 4
