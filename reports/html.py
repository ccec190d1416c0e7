"""The HTML report: one page that loads nothing."""

import re
from collections.abc import Sequence
from functools import cache, partial

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import escape

from pierwise.engine.result import Check, Result
from pierwise.reports.numbers import UnitSystem, quantity, ratio
from pierwise.reports.words import Language, place, warning, word
from pierwise.reports.working import Working
from pierwise.rules.outcome import Step
from pierwise.rules.typeset import Style

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "Δ", "eps": "ε", "mu": "μ", "phi": "φ", "rho": "ρ", "theta": "θ",
}  # fmt: skip


class HtmlStyle(Style):
    """Everything that this style returns is escaped."""

    stacked = True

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
        return f'<span class="value" title="{escape(name)}">{escape(shown)}</span>'

    def fraction(self, above: str, below: str) -> str:
        return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'

    def power(self, base: str, exponent: str) -> str:
        return f"{base}<sup>{exponent}</sup>"

    def root(self, inside: str) -> str:
        return f'√<span class="root">{inside}</span>'


@cache
def _environment() -> Environment:
    loader = PackageLoader("pierwise.reports")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)


def render(result: Result, lang: Language, units: UnitSystem) -> str:
    style = HtmlStyle()
    records = result.values | result.facts
    by_rule: dict[str, list[Check]] = {}
    for check in result.checks:
        by_rule.setdefault(check.rule, []).append(check)

    def working(steps: Sequence[Step]) -> Working:
        return Working(steps, units, style)

    def clause_order(rule: str) -> list[str]:
        return [rule.partition("/")[0], *(part.zfill(3) for part in re.findall(r"\w+", result.rules[rule].clause))]

    positions = {id(check): n for n, check in enumerate(result.checks)}
    return (
        _environment()
        .get_template("report.html")
        .render(
            result=result,
            lang=lang,
            records=records,
            anchors={name: f"v{n}" for n, name in enumerate(records)},
            anchor_of=lambda check: f"c{positions[id(check)]}",
            by_rule={rule: by_rule[rule] for rule in sorted(by_rule, key=clause_order)},
            working=working,
            symbol=style.symbol,
            word=partial(word, lang=lang),
            warning=partial(warning, result, lang=lang, units=units),
            place=partial(place, lang=lang),
            quantity=partial(quantity, system=units),
            ratio=ratio,
        )
    )
