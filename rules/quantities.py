"""Reading a quantity as an engineer types it: `24 m`, `12'-6"`, `۲۵۰ kg/cm2`."""

import math
import re

from pierwise.rules.problems import InputError, Problem
from pierwise.rules.units import (
    ACCELERATION,
    DENSITY,
    GRAVITY,
    LENGTH,
    MASS,
    NUMBER,
    Dimension,
    UnitError,
    unit,
    unit_factors,
)

MAX_LENGTH = 80

_PLAIN = str.maketrans(
    "۰۱۲۳۴۵۶۷۸۹٠١٢٣٤٥٦٧٨٩٫−–\u00a0\u202f\u2009′’″”،",
    "01234567890123456789.--   ''\"\",",
    "\u200e\u200f\u202a\u202b\u202c\u2066\u2067\u2069",
)
THOUSANDS_MARK = "٬"
_GROUPED = re.compile(r"(?<![0-9.,/٬])[1-9][0-9]{0,2}(?:٬[0-9]{3})+(?![0-9٬])")
_DECIMAL = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_QUANTITY = re.compile(rf"([+-]?{_DECIMAL}(?:[eE][+-]?[0-9]+)?)\s*(.*)", re.DOTALL)
_FEET_INCHES = re.compile(
    rf"([0-9]+)\s*(?:'|ft)\s*-?\s*({_DECIMAL})(?:[ -]([0-9]+)/([1-9][0-9]?))?\s*(?:\"|''|in)", re.IGNORECASE
)
_COMMAS = re.compile(r"[+-]?[0-9]+(?:,[0-9]+)+(?:\.[0-9]+)?")


def plain_digits(text: str) -> str:
    """Persian and Arabic digits, typographic signs and direction marks, as ASCII.

    A thousands mark goes only where it groups thousands. Any other stays, so that ۱٬۵ is no number, and never 15.
    """
    plain = text.translate(_PLAIN)
    if THOUSANDS_MARK not in plain:
        return plain
    return _GROUPED.sub(lambda number: number[0].replace(THOUSANDS_MARK, ""), plain)


def _without_commas(text: str) -> str:
    match = _COMMAS.match(text)
    if match is None:
        return text
    number, rest = match[0], text[match.end() :]
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", number):
        whole, decimal = number.replace(",", ""), number.replace(",", ".")
        raise UnitError(
            f"'{text}' is ambiguous: the comma may group thousands or mark decimals",
            f"write {whole}{rest} or {decimal}{rest}",
        )
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?", number):
        return number.replace(",", "") + rest
    if number.count(",") == 1 and "." not in number:
        return number.replace(",", ".") + rest
    raise UnitError(f"'{text}' is not a number", "write it with a decimal point and no commas")


def split_quantity(text: str) -> tuple[float, str]:
    """The number in `text`, and the unit as typed."""
    if len(text) > MAX_LENGTH:
        raise UnitError(f"the value is over {MAX_LENGTH} characters long", "write one number and its unit")
    plain = plain_digits(text).strip()
    if feet := _FEET_INCHES.fullmatch(plain):
        return 12 * int(feet[1]) + float(feet[2]) + int(feet[3] or 0) / int(feet[4] or 1), "in"
    if re.match(r"[+-]?[0-9]+(\s+[0-9]+)?\s*/\s*[0-9]", plain):
        raise UnitError(
            f"'{text}' is ambiguous: the slash may be a fraction or a Persian decimal mark",
            "write the number with a decimal point",
        )
    match = _QUANTITY.fullmatch(_without_commas(plain))
    if match is None or not math.isfinite(float(match[1])):
        raise UnitError(f"'{text}' is not a number", "write a number, then its unit if it has one")
    return float(match[1]), match[2].strip()


def unit_size(typed: str, wanted: Dimension) -> float:
    """The SI size of a typed unit. A mass stands for its weight (ton, kg/cm2), and a unit weight for a density."""
    hint = f"give it in {wanted.examples}" if wanted != NUMBER else "write a plain number, with no unit"
    try:
        size, dimension = unit(typed)
    except UnitError as error:
        raise UnitError(error.cause, hint) from None
    if dimension == wanted:
        return size
    if dimension * ACCELERATION == wanted and any(unit(name)[1] == MASS for name, _ in unit_factors(typed)):
        return size * GRAVITY
    if wanted == DENSITY and dimension == DENSITY * ACCELERATION:
        return size / GRAVITY
    raise UnitError(f"'{typed}' is the unit of {dimension}, but {wanted} is needed", hint)


def read_quantity(raw: object, wanted: Dimension) -> float:
    """The SI value of `raw`, which must carry a unit of the wanted dimension."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise UnitError(f"{wanted} is needed here", "write a number, then its unit if it has one")
    number, typed = split_quantity(str(raw))
    if not typed and wanted != NUMBER:
        example = f"{raw} {'m' if wanted == LENGTH else re.split(', | or ', wanted.examples)[0]}"
        raise UnitError(f"{raw} has no unit, but {wanted} is needed", f"add {wanted.examples}, as in '{example}'")
    value = number * unit_size(typed, wanted)
    if value and not 1e-15 < abs(value) < 1e18:
        raise UnitError(f"'{raw}' is out of any physical range", "check the number and its exponent")
    return value


def read_option(key: str, typed: str, wanted: Dimension) -> float:
    """A quantity given as an argument, where no file and line can be named."""
    try:
        return read_quantity(typed, wanted)
    except UnitError as error:
        raise InputError(Problem(error.cause, error.remedy, key=key)) from None
