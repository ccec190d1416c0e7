"""SI values as a report shows them."""

import math
from typing import Literal

from pierwise.rules.expressions import Scalar
from pierwise.rules.outcome import Outcome
from pierwise.rules.units import unit

UnitSystem = Literal["si", "us", "mks"]

_SYSTEMS = ("si", "us", "mks")
_SHOWN = {
    "N": ("kN", "kip", "tonf"),
    "N*m": ("kN·m", "kip·ft", "tonf·m"),
    "N*m/m": ("kN·m/m", "kip·ft/ft", "tonf·m/m"),
    "m^2/m": ("mm²/m", "in²/ft", "cm²/m"),
    "kPa": ("kPa", "ksf", "kgf/cm²"),
    "N/m": ("kN/m", "kip/ft", "tonf/m"),
    "N*m^2": ("kN·m²", "kip·ft²", "tonf·m²"),
    "N*m/rad": ("kN·m/rad", "kip·ft/rad", "tonf·m/rad"),
    "Pa": ("MPa", "ksi", "kgf/cm²"),
    "m": ("m", "ft", "m"),
    "m^2": ("m²", "ft²", "m²"),
    "m^4": ("m⁴", "ft⁴", "m⁴"),
    "1/m": ("1/m", "1/in", "1/m"),
    "kg/m^3": ("kg/m³", "lb/ft³", "kg/m³"),
    "kg": ("t", "lb", "t"),
    "N/m^3": ("kN/m³", "pcf", "tonf/m³"),
    "N^-1*m": ("m/MN", "in/kip", "cm/tonf"),
    "m/s": ("m/s", "ft/s", "m/s"),
    "s^-2": ("1/s²", "1/s²", "1/s²"),
    "m/s^2": ("g", "g", "g"),
    "rad": ("deg", "deg", "deg"),
}
# For each system: below this SI size, the smaller unit.
_SMALL = {"m": ((1, "mm"), (3, "in"), (1, "cm")), "m^2": ((0.1, "mm²"), (10, "in²"), (0.1, "cm²"))}
# Metres. No bridge is as long, so this is the distance to a fault.
_FAR = 5000
# Newtons. Less is what rounding leaves of a force that is nil.
_LEAST_FORCE = 1e-2
# A dimension does not tell a moment per width from a force. The letter of its symbol does.
_BY_LETTER = {("M", "N"): "N*m/m", ("A", "m"): "m^2/m", ("q", "Pa"): "kPa"}


def unit_for(symbol: str, si_unit: str) -> str:
    """What `quantity` takes as the unit of a value with this symbol."""
    return _BY_LETTER.get((symbol[:1], si_unit), si_unit)


def number(value: float) -> str:
    """Four significant figures, or all of the whole part. The rounding noise of an analysis shows as zero."""
    if abs(value) < 1e-9:
        return "0"
    if not 1e-6 <= abs(value) < 1e10:
        return f"{value:.4g}"
    text = f"{value:.{max(3 - math.floor(math.log10(abs(value))), 0)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def shown_unit(value: float, si_unit: str, system: UnitSystem) -> tuple[str, float]:
    """The unit in which a value of this size is shown, and that unit's size in SI."""
    column = _SYSTEMS.index(system)
    shown = _SHOWN[si_unit][column] if si_unit in _SHOWN else si_unit
    if si_unit in _SMALL:
        limit, small_unit = _SMALL[si_unit][column]
        if abs(value) < limit:
            shown = small_unit
    if si_unit == "m" and abs(value) >= _FAR:
        shown = "mile" if system == "us" else "km"
    return shown, unit(shown).size


def quantity(value: Scalar | None, si_unit: str, system: UnitSystem) -> str:
    if value is None:
        return "—"
    if isinstance(value, bool | str):
        return value if isinstance(value, str) else str(value).lower()
    value = 0.0 if si_unit in ("N", "N*m", "N*m/m") and abs(value) < _LEAST_FORCE else value
    shown, size = shown_unit(value, si_unit, system)
    return f"{number(value / size)} {shown}".strip()


def ratio(outcome: Outcome) -> str:
    """A ratio that misses its limit is rounded up, so that it never reads 1.00."""
    if outcome.ratio is None:
        return "—"
    if outcome.status in ("pass", "undetermined"):
        return f"{outcome.ratio:.2f}"
    return "≥ 1" if outcome.ratio == 1 else f"{max(math.ceil(outcome.ratio * 100 - 1e-8), 101) / 100:.2f}"
