"""Results as text. Names from the user's file are never read as markup, or as control codes."""

import re
from collections.abc import Iterable, Iterator, Sequence

from rich.text import Text

from pierwise.engine.ledger.vocabulary import Fact
from pierwise.engine.notation import Notation
from pierwise.engine.result import Check, Result, Study
from pierwise.engine.studies.records import RecordSpectrum
from pierwise.engine.studies.sections import SectionResult
from pierwise.reports.deciding import flags, governing, headlines
from pierwise.reports.departures import change_key, change_line, marks_of, notices, withdrawals
from pierwise.reports.maths import symbol_parts
from pierwise.reports.numbers import UnitSystem, number, quantity, ratio
from pierwise.reports.outline import Detail
from pierwise.reports.phrases import figures, place, warning, why_open
from pierwise.reports.words import Language, word
from pierwise.rules.expressions import parse
from pierwise.rules.kinds import unit_of
from pierwise.rules.outcome import Outcome
from pierwise.rules.rulebook import Compiled
from pierwise.rules.typeset import Style, in_numbers, in_symbols
from pierwise.rules.units import Dimension

_COLOURS = {"fail": "bold red", "pass": "green", "open": "yellow", "advisory": "blue", "waived": "blue"}


def line(text: str, style: str = "") -> Text:
    return Text(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", text), style)


def _title(result: Result, name: str, lang: Language) -> str:
    rule = result.rules[name]
    marks = [*[rule.basis] * (rule.basis == "unconfirmed"), *map(change_key, marks_of(rule))]
    return rule.title(lang) + "".join(f" [{word(mark, lang)}]" for mark in marks)


def _finding(result: Result, check: Check, lang: Language, units: UnitSystem) -> Iterator[Text]:
    head = f"  {check.rule}  {place(check.element, check.direction, lang)}: {_title(result, check.rule, lang)}"
    yield Text.assemble(line(word(check.status, lang).upper(), _COLOURS[check.status]), line(head))
    if numbers := figures(check, lang, units):
        yield line(f"      {numbers}")
    if other := check.other_reading:
        yield line(f"      {word('other_reading', lang)}: {word(other.status, lang)}. {figures(other, lang, units)}")
    if check.signature:
        yield line(f"      {word(check.signature.kind, lang)} ({check.signature.approver})")
    if check.status == "fail" and check.fingerprint:
        yield line(f"      {word('fingerprint', lang)} {check.fingerprint}", "dim")


def _grouped(result: Result, checks: Sequence[Check], lang: Language) -> Iterator[Text]:
    for rule in dict.fromkeys(check.rule for check in checks):
        count = sum(check.rule == rule for check in checks)
        yield line(f"      {rule}  {_title(result, rule, lang)}" + (f" (×{count})" if count > 1 else ""))


def _to_answer(result: Result, check: Check, lang: Language) -> Text:
    head = f"      {check.rule}  {place(check.element, check.direction, lang)}: {_title(result, check.rule, lang)}"
    lapsed = f". {word(check.signature.kind, lang)}" if check.signature else ""
    return line(f"{head} (fingerprint: {check.fingerprint}){lapsed}")


def _study(study: Study, lang: Language, units: UnitSystem) -> Iterator[Text]:
    def row(head: str, cells: Iterable[str]) -> Text:
        return line(f"{head:44}" + "".join(f"{cell:>16}" for cell in cells))

    yield line(f"\n{word('abutment_study', lang)}", "bold")
    yield row("", study.models)
    yield row(word("status", lang), (word(verdict, lang) for verdict in study.verdicts))
    yield from (row(r.name, (quantity(value, r.unit, units) for value in r.values)) for r in study.rows)
    for check in study.checks:
        head = f"{check.rule} {place(check.element, check.direction, lang)}"
        yield row(head, (word(status, lang) for status in check.statuses))
    for model, needs in study.left_out.items():
        yield line(f"{model}: {word('give', lang)} {', '.join(needs)}")


def _key_results(result: Result, lang: Language, units: UnitSystem) -> Iterator[Text]:
    for code, note in result.codes.items():
        parts = []
        for entry in headlines(result, code, lang, units):
            ways = zip(entry.shown, entry.directions, strict=False)
            shown = " / ".join(f"{value} {way}" for value, way in ways) or entry.shown[0]
            letter, below = symbol_parts(entry.symbol)
            parts.append(f"{letter}{below} = {shown}" if entry.symbol and len(below) < 2 else f"{entry.label}: {shown}")
        if parts:
            yield line(f"{note.short}: {word('semicolon', lang).join(parts)}")


def _families(result: Result, lang: Language) -> Iterator[Text]:
    yield line(word("governs", lang), "bold")
    for family, check, waiting in governing(result):
        about = f"{check.rule}  {place(check.element, check.direction, lang)}: {_title(result, check.rule, lang)}"
        yield Text.assemble(
            line(f"  {word(f'family {family}', lang):22}{ratio(check):>6}  "),
            line(word(check.status, lang).upper(), _COLOURS.get(check.status, "yellow")),
            line(f"  {about}" + f" ({word('open', lang)}: {waiting})" * bool(waiting)),
        )


def _particulars(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> Iterator[Text]:
    """Failures first, then what is open. In full detail, the passes too."""
    ranked, stopped = result.ranked(), result.open_by_reason()
    for check in ranked:
        if check.status in ("fail", "waived", "advisory") or (check.status == "pass" and detail == "full"):
            yield from _finding(result, check, lang, units)
    causes = {f"{word('give', lang)} {key}": checks for key, checks in result.open_by_input().items()}
    causes |= {why_open(result, text, lang, units): checks for text, checks in stopped.items()}
    for cause, checks in causes.items():
        yield line(f"{word('undetermined', lang).upper()}  {cause}", "yellow")
        yield from _grouped(result, checks, lang)
    if manual := [check for check in ranked if check.status == "manual"]:
        yield line(f"{word('manual', lang).upper()}  {word('judgement', lang)}", "yellow")
        yield from (_to_answer(result, check, lang) for check in manual)
    if turning := [check for check in ranked if check.reading_matters]:
        yield line(word("reading_matters", lang), "yellow")
        yield from _grouped(result, turning, lang)
    if result.abutment_study:
        yield from _study(result.abutment_study, lang, units)


def summary(result: Result, lang: Language, units: UnitSystem, detail: Detail = "standard") -> Iterator[Text]:
    """What decides comes last, where it stays on the screen."""
    yield line(f"{result.name}  ({', '.join(code.short for code in result.codes.values())})\n", "bold")
    yield from (line(f"{note.text(lang)}\n", "bold red") for note in result.notes if note.kind == "scope")
    shown = {} if detail == "summary" else result.open_by_reason()
    if detail != "summary":
        yield from _particulars(result, lang, units, detail)
    warnings = (note for note in result.notes if note.kind == "warning" and note.reason not in shown)
    yield from (line(warning(result, note, lang, units), "yellow") for note in warnings)
    yield from _key_results(result, lang, units)
    yield from _families(result, lang)
    yield from (line(text, "yellow") for text in flags(result, lang))
    yield from (line(notice, "blue") for notice in notices(result, lang))
    yield from (line(f"      {change_line(name, change, lang)}") for name, change in withdrawals(result))
    counts = ", ".join(f"{word(status, lang)}: {count}" for status, count in result.counts.items())
    yield line(f"\n{word(f'verdict_{result.verdict}', lang)}. {counts}", _COLOURS[result.verdict])


def explanation(compiled: Compiled, lang: Language) -> Iterator[Text]:
    rule, style = compiled.rule, Style()
    yield line(f"{rule.id}  {rule.title(lang)}", "bold")
    equation = f", equation {rule.equation}" if rule.equation else ""
    yield line(f"Clause {rule.clause}{equation}. Role: {rule.role}. For each: {rule.for_each}. Basis: {rule.basis}.")
    if rule.about:
        yield line(rule.about(lang))
    if rule.basis == "unconfirmed":
        yield line(word("confirm", lang))
    if compiled.when:
        yield line(f"  when  {in_symbols(compiled.when, style)}")
    for prefix, trees in (("", compiled.let), (f"{word('other_reading', lang)}: ", compiled.alternative)):
        for symbol, tree in trees.items():
            unit = unit_of(compiled.kinds[symbol])
            yield line(f"  {prefix}{symbol} = {in_symbols(tree, style)}" + (f"   [{unit}]" if unit else ""))
    if compiled.warn:
        yield line(f"  {'warns' if rule.warn else 'a contradiction'} if  {in_symbols(compiled.warn, style)}", "bold")
    if compiled.require:
        yield line(f"  {rule.strength}:  {in_symbols(compiled.require, style)}", "bold")
    for key, facts in (("if", rule.premises), ("then", rule.then)):
        yield from (line(f"  {key} {name} is {str(value).lower()}") for name, value in facts.items())
    for example in rule.worked_examples():
        given = " ".join(f'"{name}={value}"' for name, value in example.given.items())
        found = ", ".join(
            filter(None, [*(f"{name} = {value}" for name, value in example.expect.items()), example.status])
        )
        flag = " --alternative" if example.reading == "alternative" else ""
        yield line(f"Example: pierwise calc {rule.id} {given}{flag}  →  {found}")


def fact_line(name: str, fact: Fact, lang: Language) -> Text:
    bare, _, code = name.removesuffix(")").partition(" (")
    symbol = Notation(code).symbol(bare) if isinstance(fact.kind, Dimension) else ""
    return line(f"{name:44} {symbol:12} {unit_of(fact.kind):8} {fact.label(lang)}")


def calculation(compiled: Compiled, outcome: Outcome, units: UnitSystem) -> Iterator[Text]:
    """Under the names that the rule has, since those are what the user types."""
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
            f"{word(outcome.status, 'en').upper()}  {figures(outcome, 'en', units)}", _COLOURS.get(outcome.status, "")
        )


def section_summary(found: SectionResult, units: UnitSystem) -> Iterator[Text]:
    yield line(f"{found.section} under {quantity(found.axial, 'N', units)}", "bold")
    yield from (line(f"  {name:16}{quantity(q.value, q.unit, units)}") for name, q in found.values.items())
    yield (
        line(found.problem, "bold red")
        if found.problem
        else line(f"The curve ends at the {found.ends_by} strain limit.")
    )


def spectrum_summary(found: RecordSpectrum, units: UnitSystem) -> Iterator[Text]:
    which = f"Component {found.component} (of {', '.join(found.components)})"
    yield line(f"{which}: {found.points} points at {number(found.time_step)} s, peak {number(found.pga_g)} g", "bold")
    yield line(f"{'Period':>10}{'Sd':>14}{'Sa':>14}   at {number(100 * found.damping)} % damping")
    for period, sd, sa in zip(found.periods, found.sd_m, found.sa_g, strict=True):
        yield line(f"{number(period):>8} s{quantity(sd, 'm', units):>14}{number(sa):>12} g")
