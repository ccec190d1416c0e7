"""Dimensions, and the closed table of units. Inside Pierwise every number is an SI float.

The table is closed on purpose: a general unit library accepts `mPa` for `MPa` and reads `ton` as a US mass,
and a slip of that kind must be an error here. The tests hold every factor against pint.
"""

import math
import re
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

GRAVITY = 9.80665


class UnitError(ValueError):
    """A quantity that cannot be read, with the cause and what to write instead."""

    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy


@dataclass(frozen=True)
class Dimension:
    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(
            self.force + other.force, self.length + other.length, self.time + other.time, self.angle + other.angle
        )

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(*(round(base * power, 9) for base in (self.force, self.length, self.time, self.angle)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    @cached_property
    def unit(self) -> str:
        """The SI unit, as results spell it."""
        if self in _NAMED:
            si_unit, _, _ = _NAMED[self]
            return si_unit
        bases = (("N", self.force), ("m", self.length), ("s", self.time), ("rad", self.angle))
        return "*".join(name if power == 1 else f"{name}^{power:g}" for name, power in bases if power)

    def __str__(self) -> str:
        if self not in _NAMED:
            return f"a quantity in {self.unit}"
        _, in_words, _ = _NAMED[self]
        return in_words

    @property
    def examples(self) -> str:
        """Units to suggest in a message."""
        if self not in _NAMED:
            return self.unit
        _, _, examples = _NAMED[self]
        return examples


class Unit(NamedTuple):
    """`size` is in SI."""

    size: float
    dimension: Dimension


class Factor(NamedTuple):
    """One of the units that a compound unit is made of."""

    name: str
    power: float


NUMBER = Dimension()
FORCE = Dimension(force=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
ANGLE = Dimension(angle=1)
ACCELERATION = LENGTH / TIME**2
MASS = FORCE / ACCELERATION
STRESS = FORCE / LENGTH**2
DENSITY = MASS / LENGTH**3

# The SI unit of each, its name in words, and units to suggest.
_NAMED = {
    NUMBER: ("", "a plain number", ""),
    FORCE: ("N", "a force", "kN, tonf or kip"),
    LENGTH: ("m", "a length", "m, mm, ft or in"),
    TIME: ("s", "a time", "s"),
    ANGLE: ("rad", "an angle", "deg"),
    ACCELERATION: ("m/s^2", "an acceleration", "g or m/s^2"),
    MASS: ("kg", "a mass", "kg"),
    STRESS: ("Pa", "a stress", "MPa, kgf/cm^2 or ksi"),
    DENSITY: ("kg/m^3", "a density", "kg/m^3 or pcf"),
    LENGTH**2: ("m^2", "an area", "m^2, mm^2 or in^2"),
    LENGTH**4: ("m^4", "a second moment of area", "m^4 or ft^4"),
    LENGTH**-1: ("1/m", "a curvature", "1/m"),
    LENGTH / TIME: ("m/s", "a velocity", "m/s or ft/s"),
    FORCE * LENGTH: ("N*m", "a moment", "kN*m, tonf*m or kip*ft"),
    FORCE / LENGTH: ("N/m", "a force per length", "kN/m, tonf/m or kip/ft"),
    FORCE / LENGTH**3: ("N/m^3", "a unit weight", "kN/m^3 or pcf"),
    FORCE * LENGTH / ANGLE: ("N*m/rad", "a rotational stiffness", "kN*m/rad or kip*ft/rad"),
}

_INCH = 0.0254
_FOOT = 0.3048
_POUND = 0.45359237
_LBF = _POUND * GRAVITY

UNITS = {
    "m": Unit(1, LENGTH), "cm": Unit(0.01, LENGTH), "mm": Unit(0.001, LENGTH), "km": Unit(1000, LENGTH),
    "in": Unit(_INCH, LENGTH), "ft": Unit(_FOOT, LENGTH), "mile": Unit(5280 * _FOOT, LENGTH),
    "N": Unit(1, FORCE), "kN": Unit(1e3, FORCE), "MN": Unit(1e6, FORCE), "GN": Unit(1e9, FORCE),
    "kgf": Unit(GRAVITY, FORCE), "tonf": Unit(1000 * GRAVITY, FORCE),
    "lbf": Unit(_LBF, FORCE), "kip": Unit(1000 * _LBF, FORCE),
    "Pa": Unit(1, STRESS), "kPa": Unit(1e3, STRESS), "MPa": Unit(1e6, STRESS), "GPa": Unit(1e9, STRESS),
    "psi": Unit(_LBF / _INCH**2, STRESS), "ksi": Unit(1000 * _LBF / _INCH**2, STRESS),
    "psf": Unit(_LBF / _FOOT**2, STRESS), "ksf": Unit(1000 * _LBF / _FOOT**2, STRESS),
    "plf": Unit(_LBF / _FOOT, FORCE / LENGTH), "klf": Unit(1000 * _LBF / _FOOT, FORCE / LENGTH),
    "pcf": Unit(_LBF / _FOOT**3, FORCE / LENGTH**3), "kcf": Unit(1000 * _LBF / _FOOT**3, FORCE / LENGTH**3),
    "kg": Unit(1, MASS), "t": Unit(1000, MASS), "lb": Unit(_POUND, MASS),
    "s": Unit(1, TIME), "g": Unit(GRAVITY, ACCELERATION), "gal": Unit(0.01, ACCELERATION),
    "rad": Unit(1, ANGLE), "deg": Unit(math.pi / 180, ANGLE), "%": Unit(0.01, NUMBER),
}  # fmt: skip

US_UNITS = frozenset({"in", "ft", "mile", "lb", "lbf", "kip", "psi", "ksi", "psf", "ksf", "plf", "klf", "pcf", "kcf"})
_SPELLINGS = {
    "m": "meter meters metre metres متر م",
    "cm": "سانتیمتر سانت سم",
    "mm": "میلیمتر مم",
    "km": "کیلومتر",
    "in": 'inch inches " اینچ',
    "ft": "foot feet ' فوت",
    "mile": "mi miles",
    "N": "نیوتن نیوتون",
    "kN": "کیلونیوتن کیلونیوتون",
    "MN": "مگانیوتن مگانیوتون",
    "kgf": "کیلوگرمنیرو",
    "tonf": "tf تننیرو",
    "kip": "kips k کیپ",
    "Pa": "پاسکال",
    "kPa": "کیلوپاسکال",
    "MPa": "مگاپاسکال",
    "GPa": "گیگاپاسکال",
    "kg": "کیلوگرم",
    "t": "ton tons tonne tonnes تن",
    "lb": "lbs",
    "s": "sec second seconds ثانیه",
    "deg": "degree degrees ° º درجه",
    "rad": "radian radians رادیان",
    "%": "٪ درصد",
}
_CANONICAL = {name.lower(): name for name in UNITS} | {
    spelling: name for name, spellings in _SPELLINGS.items() for spelling in spellings.split()
}

_TIDY = str.maketrans("⁰¹²³⁴⁻يك·⋅×", "01234-یک***", "\u200c")
_PERSIAN_PREFIX = re.compile(r"(سانتی|میلی|کیلو|مگا|گیگا)\s+|\s+(?=نیرو)")
_PERSIAN_WORDS = (
    (r"^س\s*\.\s*م\.?", "cm"), (r"^م\s*\.\s*م\.?$", "mm"),
    (r"\s+(?:بر|per)\s+", "/"), (r"\s+در\s+", "*"), (r"\s*مربع", "^2"), (r"\s*مکعب", "^3"), (r"\s*به\s*توان\s*", "^"),
)  # fmt: skip
_FACTOR = re.compile(r"(?P<name>[^\W\d_]+|[%٪°'\"])(?:\^?(?P<power>-?\d(?:\.5)?)(?!\d))?\s*[*.\-]?\s*")


@lru_cache(maxsize=1024)
def unit_factors(text: str) -> tuple[Factor, ...]:
    """The units in `text` with their powers. Everything after a slash divides: kN/cm/m, kg/m.s2."""
    text = re.sub(r"^([cm]?m)s(?=\^?[-⁻][12¹²]$)", r"\1 s", text)
    tidy = _PERSIAN_PREFIX.sub(lambda match: match[1] or "", text.translate(_TIDY)).replace("**", "^")
    for pattern, meaning in _PERSIAN_WORDS:
        tidy = re.sub(pattern, meaning, tidy)
    factors: list[Factor] = []
    for index, group in enumerate(tidy.split("/")):
        group = group.strip().removeprefix("(").removesuffix(")").strip()
        if index == 0 and group in ("", "1"):
            continue
        position = 0
        while position < len(group) or not group:
            match = _FACTOR.match(group, position)
            name = _CANONICAL.get(match["name"].lower()) if match else None
            # Letter case is free, except where it would turn milli into mega.
            if match is None or name is None or match["name"] in ("mN", "mPa", "Mm"):
                raise UnitError(f"the unit '{text}' is not known", "")
            power = float(match["power"] or 1)
            factors.append(Factor(name, power if index == 0 else -power))
            position = match.end()
    return tuple(factors)


@lru_cache(maxsize=1024)
def unit(text: str) -> Unit:
    """The size of a unit in SI, and its dimension."""
    size, dimension = 1.0, NUMBER
    for name, power in unit_factors(text):
        size *= float(UNITS[name].size) ** power
        dimension *= UNITS[name].dimension ** power
    return Unit(size, dimension)
