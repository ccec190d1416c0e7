"""The HTML report: one page that loads nothing. The PDF and the Word file are set from its tree."""

import re
from collections.abc import Sequence
from functools import cache, partial
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from pierwise.engine.result.result import Check, Result
from pierwise.reports.book import deciding, departures, history, input_tables, maths, phrases, stages
from pierwise.reports.book.calculations import Calculations
from pierwise.reports.book.choices import choice
from pierwise.reports.book.numbers import UnitSystem, quantity, ratio
from pierwise.reports.book.outline import Detail, Outline, by_rule, worked_out
from pierwise.reports.book.words import Language, word
from pierwise.reports.drawings.pictures import Pictures
from pierwise.reports.drawings.svg import COLOURS

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_KEY = re.compile(r"(?<![\w&#.])[A-Za-z]\w*(?:\[\d+\]|[./][\w-]*\w)*(?:\[\d+\]|[._][A-Za-z]\w+)")


def _without_controls(value: object) -> object:
    if isinstance(value, str) and _CONTROLS.search(value):
        return type(value)(_CONTROLS.sub("?", value))
    return value


def _with_keys(text: str) -> Markup:
    """A sentence, with the keys of the file that it names set as such."""
    return Markup(_KEY.sub(r"<code>\g<0></code>", str(escape(text))))


@cache
def environment() -> Environment:
    jinja = Environment(
        loader=PackageLoader("pierwise.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_without_controls,
    )
    jinja.filters["with_keys"] = _with_keys
    jinja.filters["extract"] = lambda key, mapping: mapping[key]
    return jinja


def context(
    result: Result, lang: Language, units: UnitSystem, detail: Detail = "standard", printed: bool = False
) -> dict[str, Any]:
    """All that the templates can name. `printed` leaves out what only a screen can use."""
    records = result.values | result.facts
    in_full = detail == "full"
    anchors = {name: f"v{index}" for index, name in enumerate(records)}
    positions = {id(check): index for index, check in enumerate(result.checks)}
    supports = list(dict.fromkeys(name for check in result.checks for name in check.supports or (check.element,)))
    codes = list(dict.fromkeys(check.code for check in result.checks))
    calculations = Calculations(result, lang, units, {} if printed else anchors, in_full)

    def tags(checks: Sequence[Check]) -> str:
        """The classes that the filters select by."""
        classes = [f"s-{check.status}" for check in checks] + [f"c-{codes.index(check.code)}" for check in checks]
        classes += [f"e-{supports.index(name)}" for check in checks for name in check.supports or (check.element,)]
        return " ".join(dict.fromkeys(("item", *classes)))

    return {
        "result": result,
        "lang": lang,
        "direction": "rtl" if lang == "fa" else "ltr",
        "units": units,
        "detail": detail,
        "of_history": history,
        "printed": printed,
        "records": records,
        "anchors": anchors,
        "supports": supports,
        "codes": codes,
        "outline": Outline(result, detail),
        "calculations": calculations,
        "pictures": Pictures(result, units, in_full),
        "stage": partial(stages.stage, calculations),
        "by_hand": partial(stages.by_hand, calculations),
        "input_tables": partial(input_tables.input_tables, result, lang, units),
        "keys_by_line": partial(input_tables.keys_by_line, result),
        "headlines": partial(deciding.headlines, result, lang=lang, units=units),
        "governing": partial(deciding.governing, result),
        "flags": partial(deciding.flags, result, lang, units),
        "anchor_of": lambda check: f"c{positions[id(check)]}",
        "changes_by": partial(departures.changes_by, result),
        "change_key": departures.change_key,
        "marks_of": departures.marks_of,
        "edition_notice": partial(departures.edition_notice, result, lang=lang),
        "departures": departures.notices(result, lang),
        "worked_out": partial(worked_out, detail=detail),
        "by_rule": by_rule,
        "tags": tags,
        "symbol": maths.symbol,
        "word": partial(word, lang=lang),
        "choice": partial(choice, lang=lang),
        "label_of": partial(phrases.label_of, result, lang=lang),
        "place": partial(phrases.place, lang=lang),
        "place_of": partial(phrases.place_of, result, lang=lang),
        "clause_of": partial(phrases.clause_of, result, lang=lang),
        "why_open": partial(phrases.why_open, result, lang=lang, units=units),
        "warning": partial(phrases.warning, result, lang=lang, units=units),
        "compared_unit": phrases.compared_unit,
        "quantity": partial(quantity, system=units),
        "ratio": ratio,
        "colours": COLOURS,
    }


def render(
    result: Result, lang: Language, units: UnitSystem, detail: Detail = "standard", printed: bool = False
) -> str:
    return environment().get_template("report.html").render(context(result, lang, units, detail, printed))
