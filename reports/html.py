"""The HTML report: one page that loads nothing."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, partial
from itertools import count
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import escape

from pierwise.engine.result import Check, Result
from pierwise.reports import departures, outline
from pierwise.reports.drawings import COLOURS, drawing, legend
from pierwise.reports.numbers import UnitSystem, quantity, ratio
from pierwise.reports.phrases import place, warning, why_open
from pierwise.reports.words import Language, word
from pierwise.reports.working import Working
from pierwise.rules.outcome import Step
from pierwise.rules.typeset import Style

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]")
_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "Δ", "eps": "ε", "mu": "μ", "phi": "φ", "rho": "ρ", "theta": "θ",
    "nu": "ν", "psi": "ψ",
}  # fmt: skip


class HtmlStyle(Style):
    """Everything that this style returns is escaped."""

    stacked = True

    def __init__(self, links: Mapping[str, str] | None = None) -> None:
        self.links = links or {}

    def text(self, text: str) -> str:
        return str(escape(text))

    def symbol(self, name: str) -> str:
        head, _, tail = name.partition("_")
        if short := re.fullmatch(r"([A-Za-z])([a-z0-9]{1,3})", head) if head not in _GREEK and not tail else None:
            head, tail = (name, "") if name in ("zone", "bars", "ties") else (short[1], short[2])
        if head not in _GREEK and (len(head) > 2 or head == "in"):
            return f'<span class="name">{escape(name)}</span>'
        subscript = f"<sub>{escape(tail.replace('_', ','))}</sub>" if tail else ""
        return f"<var>{escape(_GREEK.get(head, head))}{subscript}</var>"

    def value(self, name: str, shown: str) -> str:
        link = f' href="#{self.links[name]}"' if name in self.links else ""
        return f'<a class="value"{link} title="{escape(name)}">{escape(shown)}</a>'

    def fraction(self, above: str, below: str) -> str:
        return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def root(self, inside: str) -> str:
        return f'√<span class="root">{inside}</span>'


def _without_controls(value: object) -> object:
    if isinstance(value, str) and _CONTROLS.search(value):
        return type(value)(_CONTROLS.sub("?", value))
    return value


@cache
def environment() -> Environment:
    return Environment(
        loader=PackageLoader("pierwise.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_without_controls,
    )


def context(result: Result, lang: Language, units: UnitSystem, printed: bool = False) -> dict[str, Any]:
    """All that the templates can name. `printed` leaves out what only a screen can use."""
    records, sheets = result.values | result.facts, count()
    anchors = {name: f"v{n}" for n, name in enumerate(records)}
    positions = {id(check): n for n, check in enumerate(result.checks)}
    supports = list(dict.fromkeys(name for check in result.checks for name in outline.supports_of(check)))
    codes = list(dict.fromkeys(check.code for check in result.checks))

    def working(steps: Sequence[Step]) -> tuple[Working, dict[str, str]]:
        """With an anchor for each step that is worked out in it."""
        sheet = next(sheets)
        own = {step.symbol: f"w{sheet}-{n}" for n, step in enumerate(steps) if not step.source}
        links = own | {step.symbol: anchors[step.source] for step in steps if step.source}
        return Working(steps, units, HtmlStyle(links)), own

    def condition(check: Check) -> str:
        """Why it does not apply."""
        links = {step.symbol: anchors[step.source] for step in check.steps if step.source}
        return " → ".join(Working(check.steps, units, HtmlStyle(links)).forms(check.condition or "false"))

    def tags(checks: Sequence[Check]) -> str:
        """The classes that the filters select by."""
        found = [f"s-{check.status}" for check in checks] + [f"c-{codes.index(check.code)}" for check in checks]
        found += [f"e-{supports.index(name)}" for check in checks for name in outline.supports_of(check)]
        return " ".join(dict.fromkeys(("item", *found)))

    return {
        "result": result,
        "lang": lang,
        "printed": printed,
        "records": records,
        "anchors": anchors,
        "supports": supports,
        "codes": codes,
        "anchor_of": lambda check: f"c{positions[id(check)]}",
        "chapters": outline.chapters(result),
        "changes_by": partial(departures.changes_by, result),
        "change_key": departures.change_key,
        "marks_of": departures.marks_of,
        "edition_notice": partial(departures.edition_notice, result, lang=lang),
        "departures": departures.notices(result, lang),
        "by_rule": outline.by_rule,
        "keys_awaited": partial(outline.keys_awaited, result),
        "behind": partial(outline.formulas_behind, result),
        "behind_cells": partial(outline.formulas_behind_row, result),
        "working": working,
        "tags": tags,
        "condition": condition,
        "symbol": HtmlStyle().symbol,
        "word": partial(word, lang=lang),
        "place": partial(place, lang=lang),
        "why_open": partial(why_open, result, lang=lang, units=units),
        "warning": partial(warning, result, lang=lang, units=units),
        "quantity": partial(quantity, system=units),
        "ratio": ratio,
        "drawing": partial(drawing, worst=outline.worst_by_support(result), units=units),
        "legend": legend,
        "colours": COLOURS,
    }


def render(result: Result, lang: Language, units: UnitSystem, printed: bool = False) -> str:
    return environment().get_template("report.html").render(context(result, lang, units, printed))
