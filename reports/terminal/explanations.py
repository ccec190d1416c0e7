"""Rules and facts as `explain` and `calc` show them: under the names that they have, since the user types those."""

import re
from collections.abc import Iterator

from rich.text import Text

from pierwise.engine.codes.notation import Notation
from pierwise.engine.language import tr, tr_in
from pierwise.engine.ledger.declaring import Fact
from pierwise.reports.book.numbers import UnitSystem, quantity
from pierwise.reports.book.phrases import brief, figures
from pierwise.reports.book.words import Language, word
from pierwise.reports.terminal.results import COLOURS, line
from pierwise.rules.expressions import Node, parse
from pierwise.rules.kinds import unit_of
from pierwise.rules.outcome import Outcome
from pierwise.rules.rulebook import Compiled
from pierwise.rules.typeset import Style, in_numbers, in_symbols
from pierwise.rules.units import Dimension

_ROLES = {
    "check": tr("A check of"),
    "manual": tr("An engineer's answer for"),
    "formula": tr("A formula for"),
    "conclusion": tr("A conclusion on"),
    "warning": tr("A warning on"),
    "contradiction": tr("A contradiction in"),
    "informative": tr("Information, with nothing to check, on"),
}
_ELEMENTS = {
    "bridge": tr("the whole bridge"),
    "direction": tr("each direction"),
    "span": tr("each span"),
    "section": tr("each section"),
    "bent": tr("each bent"),
    "sway": tr("each bent in each direction"),
    "column": tr("each column"),
    "pair": tr("each two neighbouring bents"),
    "frame": tr("each frame"),
    "junction": tr("each two neighbouring frames"),
    "side": tr("the deck on each side of a bent"),
    "seat": tr("each line of bearings"),
    "support": tr("each support"),
    "abutment": tr("each abutment"),
    "beam": tr("each cap and tie beam"),
    "footing": tr("each footing"),
    "wall": tr("each stem and wing wall"),
}
_KEYWORDS = {
    "if": tr_in("formula", "if"),
    "else": tr_in("formula", "else"),
    "and": tr_in("formula", "and"),
    "or": tr_in("formula", "or"),
    "not": tr_in("formula", "not"),
    "by": tr_in("formula", "by"),
    "is one of": tr_in("formula", "is one of"),
    "given": tr_in("formula", "given"),
    "true": tr_in("formula", "true"),
    "false": tr_in("formula", "false"),
}
_WHEN = tr("applies when")
_EXAMPLE = tr("Example:")
_KEYWORD = re.compile(rf"(?<![\w.])({'|'.join(_KEYWORDS)})(?![\w.])")


def _written(tree: Node, lang: Language) -> str:
    """It runs left to right in any language, so each Persian word in it is set apart."""
    text = in_symbols(tree, Style())
    if lang == "en":
        return text
    return "\u2066" + _KEYWORD.sub(lambda match: f"\u2067{_KEYWORDS[match[0]](lang)}\u2069", text) + "\u2069"


def _formulas(compiled: Compiled, lang: Language) -> Iterator[Text]:
    rule = compiled.rule
    if compiled.when:
        yield line(f"  {_WHEN(lang)}  {_written(compiled.when, lang)}")
    for prefix, trees in (("", compiled.let), (f"{word('other_reading', lang)}: ", compiled.alternative)):
        for symbol, tree in trees.items():
            unit = unit_of(compiled.kinds[symbol])
            yield line(f"  {prefix}{symbol} = {_written(tree, lang)}" + (f"   [{unit}]" if unit else ""))
    if compiled.warn:
        head = tr("warns if") if rule.warn else tr("a contradiction if")
        yield line(f"  {head(lang)}  {_written(compiled.warn, lang)}", "bold")
    if compiled.require:
        head = tr("shall:") if rule.strength == "shall" else tr("should:")
        yield line(f"  {head(lang)}  {_written(compiled.require, lang)}", "bold")
    for head, facts in ((_KEYWORDS["if"], rule.premises), (tr_in("formula", "then"), rule.then)):
        for name, value in facts.items():
            yield line(f"  {head(lang)} {name} = {_written(Node('constant', value=value), lang)}")


def _meanings(compiled: Compiled, lang: Language) -> Iterator[Text]:
    notation = Notation(compiled.rule.code, compiled.rule.id)
    renamed = {tree.value for tree in compiled.let.values() if tree.op == "name" and tree.value not in compiled.let}
    for name in dict.fromkeys([*compiled.kinds, *compiled.rule.premises]):
        if name not in renamed and (meaning := notation.meaning(name)):
            yield line(f"  {name}: {brief(meaning, lang)}", "dim")


def _examples(compiled: Compiled, lang: Language) -> Iterator[Text]:
    for example in compiled.rule.worked_examples():
        given = " ".join(f'"{name}={value}"' for name, value in example.given.items())
        expected = [f"{name} = {value}" for name, value in example.expect.items()]
        if example.status:
            expected.append(word(example.status, lang).lower())
        flag = " --alternative" if example.reading == "alternative" else ""
        yield line(f"{_EXAMPLE(lang)} pierwise calc {compiled.rule.id} {given}{flag}  →  {', '.join(expected)}")


def explanation(compiled: Compiled, lang: Language) -> Iterator[Text]:
    rule = compiled.rule
    yield line(f"{rule.id}  {rule.title(lang)}", "bold")
    cited = f"{word('clause', lang)} {rule.clause}"
    if rule.equation:
        cited += f"{word('comma', lang)}{word('equation', lang)} {rule.equation.replace(' to ', '–')}"
    role = f"{_ROLES[rule.role](lang)} {_ELEMENTS[rule.for_each](lang)}"
    yield line(f"{cited}. {role}. {word('basis', lang)}: {word(rule.basis, lang)}.")
    if rule.about:
        yield line(rule.about(lang))
    if rule.basis == "unconfirmed":
        yield line(word("confirm", lang))
    yield from _formulas(compiled, lang)
    yield from _meanings(compiled, lang)
    yield from _examples(compiled, lang)


def fact_line(name: str, fact: Fact, lang: Language) -> Text:
    bare, _, code = name.removesuffix(")").partition(" (")
    symbol = Notation(code).symbol(bare) if isinstance(fact.kind, Dimension) else ""
    return line(f"{name:44} {symbol:12} {unit_of(fact.kind):8} {fact.label(lang)}")


def calculation(compiled: Compiled, outcome: Outcome, units: UnitSystem) -> Iterator[Text]:
    steps = {step.symbol: step for step in outcome.steps}
    values = {name: step.value for name, step in steps.items() if step.value is not None}

    def shown(name: str) -> str:
        return quantity(steps[name].value, steps[name].unit, units)

    def forms(formula: str | None) -> list[str]:
        tree = formula and parse(formula, steps)
        return [in_symbols(tree, Style()), in_numbers(tree, Style(), values, shown)] if tree else []

    yield line(f"{compiled.rule.id}  {compiled.rule.title.en}", "bold")
    for name, step in steps.items():
        written = (f"({form})" if re.search(" (if|and|or|[=<≤>≥≠]) ", form) else form for form in forms(step.formula))
        yield line("  " + " = ".join(dict.fromkeys([name, *written, shown(name)])))
    if formula := outcome.condition or compiled.rule.require:
        yield line("  " + "  →  ".join(dict.fromkeys(forms(formula))))
    yield from (line(f"Give {name}=...") for name in outcome.needs)
    yield from map(line, outcome.reasons)
    if outcome.status != "pass" or compiled.rule.role == "check":
        yield line(
            f"{word(outcome.status, 'en').upper()}  {figures(outcome, 'en', units)}", COLOURS.get(outcome.status, "")
        )
