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
        _, unit = split_quantity(str(span).replace(THOUSANDS_MARK, ""))
    except UnitError:
        return None
    return unit


def _unrepeated(term: Any) -> list[Any]:
    """`3x25 m` is three spans."""
    if not isinstance(term, str):
        return [term]
    if match := _REPEATED.fullmatch(plain_digits(term.strip())):
        count, span = match.groups()
        return [span] * int(count)
    return [term.strip()]


def listed_spans(typed: Any, unit: str = "") -> Any:
    """One for each span. Bare numbers take the unit of the last, or else `unit`, if none before it has its own.

    What cannot be read is left for validation to report.
    """
    terms = _BETWEEN.split(plain_digits(typed)) if isinstance(typed, str) else typed
    if not isinstance(terms, list) or not terms:
        return typed
    spans = [span for term in terms[: MAX_SPANS + 1] for span in _unrepeated(term)]
    *before, last = (unit_of_span(_REPEATED.sub(r"\2", plain_digits(str(term)).strip())) for term in terms)
    # Feet with inches come back as inches, which the other numbers are not.
    shared = "" if re.search(r"['′’]|ft.*[0-9]", str(spans[-1])) else last or unit
    if shared and all(earlier_unit == "" for earlier_unit in before):
        return [f"{span} {shared}" if unit_of_span(span) == "" else span for span in spans]
    return spans


def with_spans_listed(document: Document) -> Document:
    key, typed, rest = located(document.data, SPANS)
    if rest or (spans := listed_spans(typed)) == typed:
        return document
    deck, name = key
    return replace(document, data=document.data | {deck: document.data[deck] | {name: spans}})
