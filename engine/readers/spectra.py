"""A design spectrum in a file of two columns."""

import re

from pierwise.engine.bridge.spectra import PointError, Points, read_points
from pierwise.engine.readers.tables import Sheet, is_number
from pierwise.rules.quantities import plain_digits


def points_in(sheet: Sheet, unit: str | None) -> Points:
    """The spectrum in a file's two columns. `unit` stands for one that its heading does not give."""
    # A row with any number in it is data, so that a damaged first point is refused and not taken for a heading.
    numeric = (
        n for n, row in enumerate(sheet.rows) if any(re.fullmatch(r"[0-9.,+-]+(e.*)?\s*[sg]?", c) for c in row.cells)
    )
    start = next(numeric, len(sheet.rows))
    stated = {unit_in(cell) for row in sheet.rows[:start] for cell in row.cells} - {None}
    if len(units := stated | {unit} - {None}) > 1:
        cause = f"the accelerations are said to be in both {' and '.join(sorted(map(str, units)))}"
        raise sheet.refuse(sheet.rows[0], cause, "give one unit")
    suffix = next(iter(units), None) or ""
    rows = sheet.rows[start:]
    for row in rows:
        if (count := sum(map(bool, row.cells))) != 2:
            raise sheet.refuse(row, f"there are {count} values here", "give a period and one acceleration")
    try:
        pairs = (filter(None, row.cells) for row in rows)
        return read_points([(period, f"{value} {suffix}" if is_number(value) else value) for period, value in pairs])
    except PointError as error:
        raise sheet.refuse(rows[error.index] if rows else None, error.cause, error.remedy) from None


def unit_in(heading: str) -> str | None:
    """The unit of acceleration in a heading such as `Sa (m/s2)`."""
    text = plain_digits(heading).lower()
    if found := re.search(r"\b(cm|mm|m|in|ft)\s*/\s*s(?:ec)?\s*(?:\^?2|²|/\s*s)", text):
        return f"{found[1]}/s^2"
    return "cm/s^2" if re.search(r"\bgal\b", text) else "g" if re.search(r"(?<![%\w])g\b(?!/)", text) else None
