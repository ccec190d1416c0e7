"""What the words above a spectrum or a record say: the quantity, its unit, and how many points there are."""

import re
import unicodedata

from pierwise.engine.readers.tables.numerals import PLAIN, as_fraction, value_of
from pierwise.rules.quantities import plain_digits
from pierwise.rules.units import GRAVITY

_LENGTHS = {"cm": 0.01, "mm": 0.001, "m": 1.0, "in": 0.0254, "inch": 0.0254, "ft": 0.3048, "um": 1e-6, "nm": 1e-9}
_LENGTH = "|".join(sorted(_LENGTHS, key=len, reverse=True))
_SECOND = r"s(?:ec(?:ond)?s?)?"
_POWER = r"\s*(?:\^|\*\*)?\s*"
_PER_SECOND_SQUARED = "|".join(
    (
        rf"\s*/\s*\(?{_SECOND}(?:\s*/\s*{_SECOND}|{_POWER}2(?![0-9]|\.[0-9])|s\b)",  # /s/s, /s^2, /ss
        rf"[ .*·]?{_SECOND}{_POWER}[({{]?-2",  # s-2
    )
)
# A lone g is a unit only after one of these.
_BEFORE_G = r"\b(?:in|of|and|are)\s+|\bunits?\s*[:=]?\s*|[(\[/,_]\s*|(?:^|\b(?:p?sa|acc\w*?|a))[ _]?"
# Each is tried on what those before it have left.
_ACCELERATIONS = (
    (rf"(?<![a-z])({_LENGTH})(?:{_PER_SECOND_SQUARED})", None),
    (r"(?<![a-z])g\s*/\s*10\b", GRAVITY / 10),
    (r"%\s*(?:of )?g\b|\bpercent (?:of )?g\b", GRAVITY / 100),
    (r"(?<![a-z])(?:mg|milli-?g)\b", GRAVITY / 1000),
    (r"(?<![a-z])gals?\b|سانتی ?متر بر (?:مجذور|مربع) ثانیه", 0.01),
    (r"متر بر (?:مجذور|مربع) ثانیه", 1.0),
    (rf"(?:{_BEFORE_G})g(?:'s)?(?![a-z])(?!\s*/)", GRAVITY),
)
# A peak or a range is told in a unit of its own, which says nothing of the values.
_ASIDES = re.compile(
    r"^.*\b(?:full[ _]scale|sensitivity).*$|\b(?:pg[avd]|peak|max)[^\n;,:=]*[:=] *[-+]?[0-9.]+[^\n;,]*", re.MULTILINE
)
# As in `g = 9.81 m/s2`, where the unit belongs to that number.
_AFTER_A_QUANTITY = re.compile(r"(?<![\w.])(?!dt|npts)\w+ *[=:]? *[0-9.]*[0-9] ?$")
_OTHER_QUANTITY = re.compile(r"\b(?:veloc\w*|vel|displ\w*|disp|p?sv|psd|arias)\b|سرعت|تغییر ?مکان|جابجایی")
_OTHER_UNIT = re.compile(
    rf"(?:[(\[/_]|\bunits?\s*[:=]\s*|\bin )\s*(?:{_LENGTH})(?:\s*/\s*{_SECOND})?\s*(?:[)\],;]|$)", re.MULTILINE
)
_FACTOR = re.compile(
    r"(?:[x×*(\[]|\bunits?\s*[:=]|\bunits of)\s*(?:10\s*(?:\^|\*\*|-)|1e[+-]?[0-9]|0\.0*1 ?g\b|10{2,}\b)"
    r"|\b(?:p?sa|se|ars)\s*/\s*(?:r|ru|q)\b"
)
ACCELERATION_WORD = re.compile(r"(?<![a-z])(?:acc[a-z]*|acel[a-z]*|p?sa|ars|se|csm)(?![a-z])|شتاب")


# The Arabic forms of two Persian letters, and the joiner that stands for a space within a word.
_SPELLINGS = str.maketrans("يك\u200c", "یک ")


def tidy(text: str) -> str:
    return plain_digits(unicodedata.normalize("NFKC", text)).translate(_SPELLINGS).lower()


def acceleration_units(text: str) -> set[float]:
    """The size of each unit of acceleration that a tidied text gives for its values."""
    sizes = set()
    text = _ASIDES.sub("", text)
    for pattern, size in _ACCELERATIONS:
        for match in re.finditer(pattern, text, re.MULTILINE):
            if re.match(r"[a-z]+ g|\W", match[0]) or not _AFTER_A_QUANTITY.search(text[: match.start()]):
                sizes.add(size or _LENGTHS[match[1]])
        text = re.sub(pattern, " ", text, flags=re.MULTILINE)
    return sizes


def is_scaled(text: str) -> bool:
    """Whether it says that the values are multiplied by something, as in `x 10^-3` or `scale factor = 0.01`."""
    factor = stated(r"scale(?:[ _]factor)?|multipl(?:y by|ier)|factor|\bsf", _ASIDES.sub("", text))
    return factor not in (None, 1) or _FACTOR.search(text) is not None


def is_other_quantity(text: str) -> bool:
    """Whether it tells of a velocity or a displacement, and of no acceleration."""
    text = _ASIDES.sub("", text)
    named = _OTHER_QUANTITY.search(text.replace("_", " ")) and not ACCELERATION_WORD.search(text)
    return bool(named or _OTHER_UNIT.search(text)) and not acceleration_units(text)


def stated(name: str, text: str) -> float | None:
    """The number that follows a name, as in `dt = 0,02`, `dt = 0/02` or `dt = 1/50`."""
    number = rf"[0-9]*/[0-9]+(?:e[+-]?[0-9]+)?(?![0-9/])|[0-9]+,[0-9]+(?![0-9.])|{PLAIN}"
    match = re.search(rf"(?:{name})\s*(?:\(\w+\))?\s*[=:,;]?\s*({number})", text)
    return (as_fraction(match[1]) or value_of(re.sub("[,/]", ".", match[1]))) if match else None


def stated_count(text: str) -> float | None:
    counted = r"(?:data )?(?:points|values|samples|periods)"
    name = rf"npts?|ndata|(?:no\.|number) of {counted}|{counted}(?= *[=:,;])"
    after = re.search(rf"\b(?:{name})\s*[=:,;]?\s*([0-9]{{1,12}})\b(?!\.[0-9])", text)
    before = re.search(rf"(?<![0-9.,])([0-9]{{1,12}}) +{counted}\b(?! (?:a|per|across|in a|on each)\b)", text)
    match = after or before
    return float(match[1]) if match else None


def stated_damping(text: str) -> float | None:
    """As a ratio, from `damping = 10%`, `damping ratio: 0.1` or `10% damped`."""
    before = re.search(r"([0-9]+(?:[./][0-9]+)?) ?(?:%|percent)[ -](?:of critical )?damp", text)
    damping = value_of(before[1].replace("/", ".")) if before else stated(r"damping(?: ratio)?", text)
    return damping / 100 if damping and damping >= 0.5 else damping
