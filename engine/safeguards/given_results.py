"""Given results that statics does not bear out. The checks that use them stay open until an engineer confirms them."""

import math
from collections.abc import Sequence
from pathlib import Path

from pierwise.engine.facts.names import bridge
from pierwise.engine.language import tr
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.ledger.trace import keys_behind
from pierwise.engine.result.result import Check, Note
from pierwise.engine.safeguards.contradictions import Doubts
from pierwise.rules.rule import Rule, Text
from pierwise.rules.rulebook import SHARED

# By the factor that each slip makes, either way.
_SLIPS = {
    1000: tr("The ratio is that of m to mm, or of kN to N: check the row of units."),
    386: tr("The ratio is g in in/s²: check the scale factor of the spectrum's case."),
    100: tr("The ratio is that of m to cm, or of kN to kgf: check the row of units."),
    30: tr("The ratio is g in ft/s², or that of inches to mm: check the case's scale factor, and the row of units."),
    9.81: tr("The ratio is g in m/s², or that of tonf to kN: check the case's scale factor, and the row of units."),
}


def _likely_cause(given: float, expected: float) -> Text | None:
    apart = abs(math.log(max(given, 1e-12) / max(expected, 1e-12)))
    return next((text for factor, text in _SLIPS.items() if abs(apart - math.log(factor)) < 0.25), None)


def _is_given(ledger: Ledger, name: str) -> bool:
    file = ledger.trace.values[name].origin.file
    paths = Scope.of(ledger, SHARED).given(bridge.demands.tables) or ()
    tables = {Path(path.replace("\\", "/")).name for path in paths}
    return name.startswith("demands.at.") or file in tables


def _warning(rule: Rule, slip: Text | None) -> Text:
    sentences = [text for text in (slip, rule.about) if text]
    en, fa = (" ".join([f"{rule.title(lang)}.", *(text(lang) for text in sentences)]) for lang in ("en", "fa"))
    return Text(en=en, fa=fa)


def unconfirmed_results(ledger: Ledger, checks: Sequence[Check]) -> Doubts:
    """Of each manual item that puts values in doubt, and that no engineer has found to comply."""
    doubts = []
    for check in checks:
        rule = ledger.book.rules[check.rule].rule
        if not (rule.manual and rule.doubts and check.status in ("manual", "fail")):
            continue
        sources = {step.symbol: step.source for step in check.steps if step.source}
        doubted = [sources[name] for name in rule.doubts if name in sources]
        values = [ledger.trace.values[name].value for name in sources.values()]
        numbers = [value for value in values if isinstance(value, float)]
        cause = _likely_cause(*numbers) if len(numbers) == 2 else None
        note = Note(kind="warning", text=_warning(rule, cause), inputs=tuple(sources.values()), contradiction=rule.id)
        doubts.append((note, [key for key in keys_behind(ledger.trace.values, doubted) if _is_given(ledger, key)]))
    return Doubts(ledger, doubts)
