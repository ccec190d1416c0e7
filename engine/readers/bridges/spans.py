"""Spans as an engineer says them: `25, 30, 25 m`, `3x25 m` or `20 m + 2x25 m`."""

import re
from dataclasses import replace
from typing import Any

from pierwise.engine.bridge.measures import MAX_SPANS
from pierwise.engine.readers.yaml.editor import located
from pierwise.rules.documents import Document
from pierwise.rules.quantities import THOUSANDS_MARK, plain_digits, split_quantity
from pierwise.rules.units import UnitError

SPANS = ("deck", "spans")
# A comma between two digits belongs to the number.
_BETWEEN = re.compile(r"(?<![0-9]),|,(?![0-9])|;|(?<![eE])\+")
_REPEATED = re.compile(r"([1-9][0-9]{0,2})\s*[xX×*@]\s*(.+)")


def unit_of_span(span: Any) -> str | None:
    """Empty for a bare number, and None for what is no number."""
    try:
        return split_quantity(str(span).replace(THOUSANDS_MARK, ""))[1]
    except UnitError:
        return None


def listed_spans(typed: Any, unit: str = "") -> Any:
    """One for each span. Bare numbers take the unit of the last, or else `unit`, if none before it has its own.

    What cannot be read is left for validation to report.
    """
    items = _BETWEEN.split(plain_digits(typed)) if isinstance(typed, str) else typed
    if not isinstance(items, list) or not items:
        return typed
    spans: list[Any] = []
    for item in (own.strip() if isinstance(own, str) else own for own in items[: MAX_SPANS + 1]):
        repeated = _REPEATED.fullmatch(plain_digits(item)) if isinstance(item, str) else None
        spans += [repeated[2]] * int(repeated[1]) if repeated else [item]
    *before, last = (unit_of_span(_REPEATED.sub(r"\2", plain_digits(str(item)).strip())) for item in items)
    # Feet with inches come back as inches, which the other numbers are not.
    shared = "" if re.search(r"['′’]|ft.*[0-9]", str(spans[-1])) else last or unit
    if shared and all(own == "" for own in before):
        return [f"{span} {shared}" if unit_of_span(span) == "" else span for span in spans]
    return spans


def with_spans_listed(document: Document) -> Document:
    key, typed, rest = located(document.data, SPANS)
    if rest or (spans := listed_spans(typed)) == typed:
        return document
    deck, name = key
    return replace(document, data=document.data | {deck: document.data[deck] | {name: spans}})
