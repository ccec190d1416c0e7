"""Reading a quantity as an engineer types it: `24 m`, `12'-6"`, `۲۵۰ kg/cm2`."""

import math
import re
from contextlib import suppress

from pierwise.rules.problems import InputError, Problem
from pierwise.rules.units import (
    ACCELERATION,
    DENSITY,
    GRAVITY,
    LENGTH,
    MASS,
    NUMBER,
    US_UNITS,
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
_QUANTITY = re.compile(rf"(?P<number>[+-]?{_DECIMAL}(?:[eE][+-]?[0-9]+)?)\s*(?P<unit>.*)", re.DOTALL)
_INCH_MARK = r"""(?:"|''|in|inch|inches)"""
_FRACTION = r"(?P<above>[0-9]+)/(?P<below>[1-9][0-9]?)"
_FEET_INCHES = re.compile(
    rf"(?P<sign>-?)(?P<feet>[0-9]+)\s*(?:'|ft)\s*-?\s*(?P<inches>{_DECIMAL})(?:[ -]{_FRACTION})?\s*"
    rf"(?P<mark>{_INCH_MARK})?",
    re.IGNORECASE,
)
_PART_OF_AN_INCH = re.compile(
    rf"(?:(?P<inches>[0-9]+)[ -]+)?(?P<above>[0-9]+)/(?P<below>2|4|8|16|32)\s*{_INCH_MARK}", re.IGNORECASE
)
_VULGAR = str.maketrans({"¼": " 1/4", "½": " 1/2", "¾": " 3/4", "⅛": " 1/8", "⅜": " 3/8", "⅝": " 5/8", "⅞": " 7/8"})
_DEGREES_MINUTES = re.compile(
    rf"(?P<sign>[+-]?)(?P<degrees>[0-9]+)\s*[°º˚]\s*-?(?P<minutes>{_DECIMAL})\s*"
    rf"""(?:'(?:\s*-?(?P<seconds>{_DECIMAL})\s*(?:"|''))?)?"""
)
_COMMAS = re.compile(r"[+-]?[0-9]+(?:,[0-9]+)+(?:\.[0-9]+)?")
_BY_COMMAS = re.compile(r"[+-]?[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]+)?")
_SLASHED = re.compile(r"([+-]?)(?:([0-9]+)\s+)?([0-9]+)\s*/\s*([0-9]+)(.*)", re.DOTALL)
_INCHES_FOLLOW = re.compile(rf"\s*{_INCH_MARK}$", re.IGNORECASE)
# No one gives an amount in these to three decimals, nor marks decimals with a comma in US units.
_GROUPED_ONLY = US_UNITS | {"mm", "N", "Pa"}

DIAMETER_SIGN = r"(?:[ΦφϕɸØø⌀∅Ф]|phi|فی)"
ON_CENTRES = r"(?:c\s*/\s*c|c\.\s*c\.?|o\.?\s*c\.?|crs\.?|ctrs\.?|centres|centers|max\.?)"
_ON_A_LENGTH = re.compile(
    rf"^(?:{DIAMETER_SIGN}|@)\s*|\s*(?:{DIAMETER_SIGN}|(?<![a-z])dia\.?|{ON_CENTRES})$", re.IGNORECASE
)


def plain_digits(text: str) -> str:
    """Persian and Arabic digits, typographic signs and direction marks, as ASCII.

    A thousands mark goes only where it groups thousands. Any other stays, so that ۱٬۵ is no number, and never 15.
    """
    plain = text.translate(_PLAIN)
    if THOUSANDS_MARK not in plain:
        return plain
    return _GROUPED.sub(lambda match: match[0].replace(THOUSANDS_MARK, ""), plain)


def bare_length(text: str) -> str:
    """Without the marks that a drawing puts on a length: Ø1200 mm, or 150 mm c/c."""
    return _ON_A_LENGTH.sub("", plain_digits(text).strip())


def comma_remedy(number: str, rest: str) -> str:
    """How to write a number that has commas without them. `rest` is its unit."""
    whole = number.replace(",", "") + rest
    decimal = number.replace(",", ".").rstrip("0").rstrip(".") + rest
    is_grouped = _BY_COMMAS.fullmatch(number)
    has_one_comma = number.count(",") == 1 and "." not in number
    with suppress(UnitError):
        if is_grouped and (factors := unit_factors(rest.strip())) and factors[0].name in _GROUPED_ONLY:
            return f"write {whole}"
    if is_grouped and has_one_comma:
        return f"write {whole} if it groups thousands, or {decimal} if it marks decimals"
    if is_grouped or has_one_comma:
        return f"write {whole}" if is_grouped else f"write {decimal}"
    return "write it with a decimal point and no commas"


def _without_commas(text: str) -> str:
    match = _COMMAS.match(text)
    if match is None:
        return text
    number, rest = match[0], text[match.end() :]
    if re.fullmatch(r"[+-]?[1-9][0-9]{0,2},[0-9]{3}", number):
        cause = f"'{text}' is ambiguous: the comma may group thousands or mark decimals"
        raise UnitError(cause, comma_remedy(number, rest))
    if _BY_COMMAS.fullmatch(number):
        return number.replace(",", "") + rest
    if number.count(",") == 1 and "." not in number:
        return number.replace(",", ".") + rest
    raise UnitError(f"'{text}' is not a number", "write it with a decimal point and no commas")


def _slash_remedy(sign: str, whole: str | None, above: str, below: str, rest: str) -> str:
    is_proper = 0 < int(above) < int(below) <= 16
    decimal = f"{sign}{above}.{below}{rest}"
    fraction = f"{sign}{int(whole or 0) + int(above) / max(int(below), 1):.10g}{rest}"
    if _INCHES_FOLLOW.match(rest) and not is_proper:
        return "write the whole inches, a space, and then the fraction; or use a decimal point"
    if whole or "/" in rest.partition(" ")[0] or rest[:1] in (".", ","):
        return f"write {fraction}" if whole and is_proper else "write the number with a decimal point"
    return (
        f"write {decimal} if it marks decimals, or {fraction} if it is a fraction" if is_proper else f"write {decimal}"
    )


def decimal_for_thousands_mark(plain: str) -> str | None:
    """As it was meant, where a lone thousands mark can only stand for the decimal one."""
    meant = re.sub(rf"(?<=[0-9]){THOUSANDS_MARK}(?=[0-9]{{1,2}}(?![0-9.]))", ".", plain)
    return None if THOUSANDS_MARK in meant or re.search(r"\.[0-9]+\.", meant) else meant


def _in_inches(plain: str) -> float | None:
    """Of 12'-6", 19'-8 and 1 1/2"."""
    text = re.sub(" +", " ", plain.translate(_VULGAR)).strip()
    match = _FEET_INCHES.fullmatch(text)
    if match and (match["mark"] or float(match["inches"]) < 12):
        inches = 12 * int(match["feet"]) + float(match["inches"]) + int(match["above"] or 0) / int(match["below"] or 1)
        return -inches if match["sign"] else inches
    match = _PART_OF_AN_INCH.fullmatch(text)
    if match and int(match["above"]) < int(match["below"]):
        return int(match["inches"] or 0) + int(match["above"]) / int(match["below"])
    return None


def _in_degrees(plain: str) -> float | None:
    """Of 10°30' and 10°30'15"."""
    if (match := _DEGREES_MINUTES.fullmatch(plain)) is None:
        return None
    minutes, seconds = float(match["minutes"]), float(match["seconds"] or 0)
    if max(minutes, seconds) >= 60:
        raise UnitError(f"'{plain}' has 60 or more minutes or seconds", "check the angle")
    degrees = int(match["degrees"]) + minutes / 60 + seconds / 3600
    return -degrees if match["sign"] == "-" else degrees


def split_quantity(text: str) -> tuple[float, str]:
    """The number in `text`, and the unit as typed."""
    if len(text) > MAX_LENGTH:
        raise UnitError(f"the value is over {MAX_LENGTH} characters long", "write one number and its unit")
    plain = plain_digits(text).strip()
    if THOUSANDS_MARK in plain:
        meant = decimal_for_thousands_mark(plain)
        remedy = f"write {meant}" if meant else "write the number with a decimal point"
        raise UnitError(f"'{text}' has a thousands mark that three digits do not follow", remedy)
    if (inches := _in_inches(plain)) is not None:
        return inches, "in"
    if (degrees := _in_degrees(plain)) is not None:
        return degrees, "deg"
    if slashed := _SLASHED.fullmatch(plain):
        cause = f"'{text}' is ambiguous: the slash may be a fraction or a Persian decimal mark"
        raise UnitError(cause, _slash_remedy(*slashed.groups()))
    match = _QUANTITY.fullmatch(_without_commas(plain))
    if match is None or not math.isfinite(float(match["number"])):
        raise UnitError(f"'{text}' is not a number", "write a number, then its unit if it has one")
    return float(match["number"]), match["unit"].strip()


def unit_size(typed: str, wanted: Dimension) -> float:
    """The SI size of a typed unit. A mass stands for its weight (ton, kg/cm2), and a unit weight for a density."""
    hint = f"give it in {wanted.examples}" if wanted != NUMBER else "write a plain number, with no unit"
    try:
        size, dimension = unit(typed)
    except UnitError as error:
        raise UnitError(error.cause, hint) from None
    if dimension == wanted:
        return size
    if dimension * ACCELERATION == wanted and any(unit(name).dimension == MASS for name, _ in unit_factors(typed)):
        return size * GRAVITY
    if wanted == DENSITY and dimension == DENSITY * ACCELERATION:
        return size / GRAVITY
    raise UnitError(f"'{typed}' is the unit of {dimension}, but {wanted} is needed", hint)


def read_quantity(raw: object, wanted: Dimension) -> float:
    """The SI value of `raw`, which must carry a unit of the wanted dimension."""
    if isinstance(raw, bool) or not isinstance(raw, str | int | float):
        raise UnitError(f"{wanted} is needed here", "write a number, then its unit if it has one")
    number, typed = split_quantity(bare_length(str(raw)) if wanted == LENGTH else str(raw))
    if not typed and wanted != NUMBER:
        raise UnitError(f"{raw} has no unit, but {wanted} is needed", f"add its unit: {wanted.examples}")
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
