"""The signs that a column is only the shape of a spectrum: its ordinates divided by the ground's acceleration."""

import re
from collections.abc import Sequence

from pierwise.engine.readers.tables import headings

_ORDINATE = r"(?<![a-z])(?:p?s_?[a-z]?|a|ars|acc[a-z]*|spectrum|شتاب(?: طیفی)?)\s*(?:[(\[][^)\]]{0,20}[)\]])?"
_GROUND = (
    r"(?:a_?g_?r?s?|a_?[0os]|a_?max|ai?|p[gh]a\w*|zpa|epa|z|s_?[dm]?s|s_?[ae]? ?\((?:t ?= ?)?0\)|s_?[ae]_?0)(?![a-z])"
    r"|(?:g|s|i|γi?) ?[*·×. ] ?a_?g?(?![a-z])|peak|شتاب"
)
# These say so wherever they stand, and whatever unit stands beside them.
_SHAPE = re.compile(
    rf"{_ORDINATE}\s*(?:/|÷|\bover\b|\bdivided by\b)\s*[(\[]?\s*(?:{_GROUND})"
    r"|(?:[(\[]\s*[x×*]?|[x×*]|\bunits of|\bmultiples? of|\brelative to)\s*(?:a_?g|pga)\s*(?:[)\]]|$)"
    r"|\bnormali[sz]\w*+(?! (?:by|to|with) (?:g|gravity)\b)|\bnorm\b"
    r"|spectral[ _]shape|(?:spectral|acceleration)[ _]ratio|\bs[ae]_ag$|shape[ _]factor"
    r"|(?:reflection|response)[ _](?:factor|coeff)"
    r"|ضریب ?(?:بازتاب|شکل|اصلاح طیف)|نرمال|هم ?پایه|بهنجار",
    re.MULTILINE,
)
# These may also tell how a spectrum of accelerations was made, so a unit outweighs them.
_HINT = re.compile(r"(?<!site )(?<!soil )amplif|magnif|\bshape\b|\bdaf\b|\bs[ae] factor|بزرگ ?نمایی|تشدید|بی ?بعد")
_SYMBOL = re.compile(r"(?<![\w*×·.-])(?:b_?1?(?: ?[*×·.]? ?n)?|beta|β|ch)(?![\w*×·.-])")
_NAME_OF_A_CLASS = re.compile(r"\b(?:class|type|site|soil|ground|zone|category)\W{0,3}b_?1?\b")
# No code amplifies the ground's acceleration more than this, and each does at least this much.
_MOST, _LEAST = 5.0, 2.0


def _is_hinted(text: str, ordinates: Sequence[float]) -> bool:
    """By a word, or by a code's symbol over values that a shape can have."""
    has_symbol = _SYMBOL.search(_NAME_OF_A_CLASS.sub("", text)) and max(ordinates) <= _MOST
    return bool(has_symbol or _HINT.search(text)) and not headings.acceleration_units(text)


def names_a_shape(heading: str, ordinates: Sequence[float]) -> bool:
    """Of a tidied heading, over its values as they are typed. `Sa/g` is no shape, but in g."""
    return any(_SHAPE.search(spelling) for spelling in (heading, heading.replace("_", " "))) or _is_hinted(
        heading, ordinates
    )


def line_on_a_shape(preamble: str, ordinates: Sequence[float]) -> str | None:
    """The first line of a tidied preamble that tells of a shape. Of a bridge or a site, `B` is only a name."""
    for line in preamble.split("\n"):
        is_like_headings = re.match(r"\W*(?:t|period)\b", line)
        if _SHAPE.search(line) or ((is_like_headings or _HINT.search(line)) and _is_hinted(line, ordinates)):
            return line
    return None


def is_like_a_shape(first_period: float, ordinates: Sequence[float]) -> bool:
    """It begins at exactly 1, and rises as a code's shape does."""
    return first_period == 0 and ordinates[0] == 1 and _LEAST <= max(ordinates) <= _MOST
