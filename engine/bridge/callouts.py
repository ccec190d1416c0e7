"""Taking apart what a drawing says of bars: 2x5Φ20, or T20-150 c/c."""

import re
from typing import NamedTuple

from pierwise.engine.bridge.bars import BAR_SIGN
from pierwise.rules.quantities import ON_CENTRES, bare_length, plain_digits
from pierwise.rules.units import unit

_SIGNED = rf"{BAR_SIGN}\s*[0-9].*"
_COUNT_AND_SIZE = re.compile(rf"([0-9]{{1,4}})\s*(?:[x×*-]\s*(.+)|(?:nos\b\.?|عدد)?\s*({_SIGNED}))", re.IGNORECASE)
_BY_DASH = re.compile(rf"({BAR_SIGN}\s*[0-9.]+(?:\s*mm)?|[0-9]{{2}}M)\s*[-/]\s*(.+)", re.IGNORECASE)
_AT = re.compile(rf"@|\sat\s|\sهر\s|\s{ON_CENTRES}\s*(?=[0-9])", re.IGNORECASE)

METRIC_SPACINGS = ("mm", "cm", "m")
US_SPACINGS = ("in", "ft")
# In metres. Bars are seldom over 24 in apart; but a footing's stirrups, and any bars spaced in inches, may be 48 in.
_CLOSEST = 0.04
USUAL_WIDEST = 0.61
WIDEST = 1.22


class Group(NamedTuple):
    number: int
    size: str


class Mat(NamedTuple):
    size: str
    spacing: str


def _group(text: str) -> Group | None:
    """Of 12Φ25; and of 2x5Φ20, which is two layers of five."""
    if (match := _COUNT_AND_SIZE.fullmatch(text.strip())) is None:
        return None
    count, after_times, signed = match.groups()
    number = int(count)
    size = (after_times or signed).strip()
    is_times = re.match(r"\s*[0-9]+\s*[x×*]", text, re.IGNORECASE) and "/" not in size
    layer = _group(size.removeprefix("(").removesuffix(")")) if is_times else None
    return Group(number * layer.number, layer.size) if layer else Group(number, size)


def groups_in(typed: object) -> list[Group]:
    """Those that + joins. There are none if any part is not a count with a size."""
    groups = [_group(part) for part in plain_digits(str(typed))[:200].split("+")]
    return [group for group in groups if group] if all(groups) else []


def mat_in(typed: object) -> Mat | None:
    text = plain_digits(str(typed)).strip()
    parts = _AT.split(text, maxsplit=1)
    if len(parts) == 2:
        size, spacing = parts
        return Mat(size.strip(), bare_length(spacing))
    if match := _BY_DASH.fullmatch(text):
        size, spacing = match.groups()
        return Mat(size, bare_length(spacing))
    return None


def are_two_spacings(typed: str) -> bool:
    """As in 100/200, for the ends and the middle of a member. Its slash is no decimal mark."""
    match = re.match(r"([0-9]{1,3})\s*/\s*([1-9][0-9]{1,2})(?![0-9])", typed)
    if match is None:
        return False
    at_ends, in_middle = map(int, match.groups())
    return 3 <= at_ends < in_middle


def is_bare(spacing: str) -> bool:
    """Whether it is a number with no unit."""
    return re.fullmatch(r"[0-9]{1,4}(?:\.[0-9]*|,[0-9]{1,2})?|\.[0-9]+", spacing) is not None


def buildable(
    spacing: str, diameter: float = 0.0, units: tuple[str, ...] = METRIC_SPACINGS + US_SPACINGS, widest: float = WIDEST
) -> list[str]:
    """A bare spacing, with each of the `units` in which it could be built."""
    number = spacing.replace(",", ".")
    closest = max(_CLOSEST, 2 * diameter)
    most = {"in": WIDEST, "ft": USUAL_WIDEST}
    options = []
    for name in units:
        size, _ = unit(name)
        if closest <= float(number) * size <= most.get(name, widest):
            options.append(f"{number} {name}")
    return options
