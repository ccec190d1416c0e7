"""The signs that a spectrum is that of the vertical motion, which a study of a site often gives beside the other."""

import re

_VERTICAL = re.compile(r"(?<![a-z])vert(?:ical|\b)|قائم|عمودی")
_HORIZONTAL = re.compile(r"(?<![a-z])hor(?:iz\w*|\b)|افقی")
# SaV, Sve, SaMv, Sa-Z, Sa UD, or the letter alone.
_VERTICAL_SYMBOL = re.compile(r"\W*(?:p?s_?a_?m?[ _,-]?(?:v|z|ud|up)|s_?v_?[ed]|a_?[vz]|v|z|ud|up)(?![a-z0-9])")
_VERTICAL_COMPONENT = re.compile(r"\b(?:comp\w*|dir\w*)\W+(?:v|z|ud|up|dwn)\b")


def heads_vertical(heading: str) -> bool:
    """Of a tidied heading."""
    return bool(_VERTICAL.search(heading) or _VERTICAL_SYMBOL.match(heading))


def line_on_vertical(heading: str, around: str, has_other_spectra: bool) -> str | None:
    """A line of the tidied text `around` a table that may speak of this column, unless its heading settles it.

    A line that names the horizontal motion first is believed, where the table has no second spectrum.
    """
    if _HORIZONTAL.search(heading):
        return None
    for line in around.splitlines():
        if vertical := _VERTICAL.search(line) or _VERTICAL_COMPONENT.search(line):
            names_horizontal_first = _HORIZONTAL.search(line[: vertical.start()])
            if has_other_spectra or not names_horizontal_first:
                return line
    return None
