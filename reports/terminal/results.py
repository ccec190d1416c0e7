"""Results as text. Names from the user's file are never read as markup, or as control codes."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from textwrap import wrap
from typing import TYPE_CHECKING

from rich.text import Text

from pierwise.engine.result.history import History
from pierwise.engine.result.result import OPEN, Check, Result, Study
from pierwise.engine.safeguards.unconfirmed import UNCONFIRMED
from pierwise.engine.studies.records import RecordSpectrum
from pierwise.engine.studies.sections import SectionResult
from pierwise.reports.book import history as of_history
from pierwise.reports.book.deciding import flags, governing, headlines
from pierwise.reports.book.departures import change_key, change_line, marks_of, notices, withdrawals
from pierwise.reports.book.maths import symbol_parts
from pierwise.reports.book.numbers import UnitSystem, number, quantity, ratio
from pierwise.reports.book.outline import Detail, by_rule
from pierwise.reports.book.phrases import figures, place, warning, why_open
from pierwise.reports.book.words import Language, word
from pierwise.rules.documents import key_text
from pierwise.rules.outcome import Outcome

if TYPE_CHECKING:
    from pierwise.engine.studies.inventory import Screened
    from pierwise.engine.studies.missing import Missing

_WIDTH = 100
_MOST_LISTED = 6
COLOURS = {"fail": "bold red", "pass": "green", "open": "yellow", "advisory": "blue", "waived": "blue"}


def line(text: str, style: str = "") -> Text:
    return Text(re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", "?", text), style)


def _title(result: Result, name: str, lang: Language) -> str:
    rule = result.rules[name]
    marks = ["unconfirmed"] if rule.basis == "unconfirmed" else []
    marks += map(change_key, marks_of(rule))
    return rule.title(lang) + "".join(f" [{word(mark, lang)}]" for mark in marks)


def _finding(result: Result, check: Check, lang: Language, units: UnitSystem) -> Iterator[Text]:
    head = f"  {check.rule}  {place(check.element, check.direction, lang)}: {_title(result, check.rule, lang)}"
    yield Text.assemble(line(word(check.status, lang).upper(), COLOURS[check.status]), line(head))
    if numbers := figures(check, lang, units):
        yield line(f"      {numbers}")
    if check.passes_under:
        yield line(f"      {word('passes_otherwise', lang)}", "blue")
    if outcome := check.other_reading:
        verdict = f"{word(outcome.status, lang)}. {figures(outcome, lang, units)}"
        yield line(f"      {word('other_reading', lang)}: {verdict}")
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
    for studied in study.rows:
        yield row(studied.name, (quantity(value, studied.unit, units) for value in studied.values))
    for check in study.checks:
        head = f"{check.rule} {place(check.element, check.direction, lang)}"
        yield row(head, (word(status, lang) for status in check.statuses))
    for model, needs in study.left_out.items():
        yield line(f"{model}: {word('give', lang)} {', '.join(needs)}")


def _key_results(result: Result, lang: Language, units: UnitSystem) -> Iterator[Text]:
    """Those of the whole bridge, and then a line for each direction."""
    for code, note in result.codes.items():
        lines: dict[str, list[str]] = {}
        for entry in headlines(result, code, lang, units):
            letter, below = symbol_parts(entry.symbol)
            name = f"{letter}{below} = " if entry.symbol and len(below) < 5 else f"{entry.label}: "
            for way, shown in zip(entry.directions or [""], entry.shown, strict=False):
                lines.setdefault(f"  {way}" if way else note.short, []).append(name + shown)
        yield from (line(f"{head}: {word('semicolon', lang).join(parts)}") for head, parts in lines.items())


def _families(result: Result, lang: Language) -> Iterator[Text]:
    yield line(word("governs", lang), "bold")
    for family, check, waiting in governing(result):
        about = f"{check.rule}  {place(check.element, check.direction, lang)}: {_title(result, check.rule, lang)}"
        if waiting:
            about += f" ({word('open', lang)}: {waiting})"
        yield Text.assemble(
            line(f"  {word(f'family {family}', lang):22}{ratio(check):>6}  "),
            line(word(check.status, lang).upper(), COLOURS.get(check.status, "yellow")),
            line(f"  {about}"),
        )


def _by_member(missing: Sequence["Missing"]) -> dict[str, list["Missing"]]:
    members: dict[str, list[Missing]] = {}
    for gap in missing:
        is_whole_group = gap.member == gap.path[0]
        holder = gap.path[:1] if is_whole_group else gap.path[:2]
        members.setdefault(key_text(holder), []).append(gap)
    return members


def _missing(missing: Sequence["Missing"], lang: Language, verbose: bool) -> Iterator[Text]:
    """In brief, members that lack the same keys share a line."""
    if missing:
        yield line(word("missing", lang), "yellow")
    alike: dict[str, dict[str, str]] = {}
    for head, gaps in _by_member(missing).items():
        member = gaps[0].member
        if verbose:
            yield line(f"  {member}", "bold")
            yield from (line(f"      {gap.key}  {gap.label(lang)}") for gap in gaps)
        else:
            listed = ", ".join(gap.key.removeprefix(f"{head}.") for gap in gaps)
            alike.setdefault(listed, {})[head] = member
    for listed, heads in alike.items():
        named = ", ".join(head if head == member else f"{head} ({member})" for head, member in heads.items())
        yield from map(line, wrap(f"{named}: {listed}", _WIDTH, initial_indent="  ", subsequent_indent="      "))


def _in_brief(result: Result, missing: Sequence["Missing"], lang: Language, units: UnitSystem) -> Iterator[Text]:
    """The worst check of each rule that is missed, and then what the open checks wait for."""
    ranked = result.ranked()
    missed = list(by_rule(check for check in ranked if check.status in ("fail", "waived", "advisory")).values())
    for worst, *others in missed[:_MOST_LISTED]:
        yield from _finding(result, worst, lang, units)
        if places := list(dict.fromkeys(place(check.element, None, lang) for check in others)):
            if len(places) > _MOST_LISTED:
                places = [*places[:_MOST_LISTED], "…"]
            yield line(f"      {word('others', lang)}: {', '.join(places)}")
    if rest := [checks[0].rule for checks in missed[_MOST_LISTED:]]:
        yield line(f"{word('more_failures', lang)} {', '.join(rest)}", COLOURS["fail"])
    for text, checks in result.open_by_reason().items():
        if text != UNCONFIRMED.en:
            said = why_open(result, text, lang, units)
            yield line(f"{word('undetermined', lang).upper()} (×{len(checks)})  {said}", "yellow")
    yield from _missing(missing, lang, verbose=False)
    manual = [check for check in ranked if check.status == "manual"]
    if len(manual) <= _MOST_LISTED:
        yield from _manual(result, manual, lang)
    else:
        rules = ", ".join(rule.partition("/")[2] for rule in by_rule(manual))
        yield from (line(wrapped, "yellow") for wrapped in wrap(f"{word('manual', lang)}: {rules}", _WIDTH))
    waiting = Counter((check.supports or ("bridge",))[0] for check in result.checks if check.status in OPEN)
    if counts := [f"{place(name, None, lang)} {count}" for name, count in waiting.items()]:
        yield line(f"{word('open_by_member', lang)} {word('comma', lang).join(counts)}", "yellow")
    if waiting or missed:
        yield line(word("see_verbose", lang), "dim")


def _manual(result: Result, checks: Sequence[Check], lang: Language) -> Iterator[Text]:
    if checks:
        yield line(f"{word('manual', lang).upper()}  {word('judgement', lang)}", "yellow")
    yield from (_to_answer(result, check, lang) for check in checks)


def _particulars(
    result: Result, missing: Sequence["Missing"], lang: Language, units: UnitSystem, detail: Detail
) -> Iterator[Text]:
    """Failures first, then what is open. In full detail, the passes too."""
    ranked = result.ranked()
    stopped = result.open_by_reason()
    for check in ranked:
        if check.status in ("fail", "waived", "advisory") or (check.status == "pass" and detail == "full"):
            yield from _finding(result, check, lang, units)
    causes = {f"{word('give', lang)} {key}": checks for key, checks in result.open_by_input().items()}
    causes |= {why_open(result, text, lang, units): checks for text, checks in stopped.items()}
    for cause, checks in causes.items():
        yield line(f"{word('undetermined', lang).upper()}  {cause}", "yellow")
        yield from _grouped(result, checks, lang)
    yield from _missing(missing, lang, verbose=True)
    yield from _manual(result, [check for check in ranked if check.status == "manual"], lang)
    if turning := [check for check in ranked if check.reading_matters]:
        yield line(word("reading_matters", lang), "yellow")
        yield from _grouped(result, turning, lang)


def summary(
    result: Result,
    lang: Language,
    units: UnitSystem,
    detail: Detail = "standard",
    verbose: bool = False,
    missing: Sequence["Missing"] = (),
) -> Iterator[Text]:
    """What decides comes last, where it stays on the screen."""
    yield line(f"{result.name}  ({', '.join(code.short for code in result.codes.values())})\n", "bold")
    yield from (line(f"{note.text(lang)}\n", "bold red") for note in result.notes if note.kind == "scope")
    shown = {} if detail == "summary" else result.open_by_reason()
    if verbose or detail == "full":
        yield from _particulars(result, missing, lang, units, detail)
    elif detail == "standard":
        yield from _in_brief(result, missing, lang, units)
    if result.abutment_study and detail != "summary":
        yield from _study(result.abutment_study, lang, units)
    if result.history and detail != "summary":
        yield from _against_the_roller(result.history, lang, units)
    warnings = (note for note in result.notes if note.kind == "warning" and note.reason not in shown)
    yield from (line(warning(result, note, lang, units), "yellow") for note in warnings)
    yield from _key_results(result, lang, units)
    yield from _families(result, lang)
    yield from (line(text, "yellow") for text in flags(result, lang, units))
    yield from (line(notice, "blue") for notice in notices(result, lang))
    yield from (line(f"      {change_line(name, change, lang)}") for name, change in withdrawals(result))
    counts = ", ".join(f"{word(status, lang)}: {count}" for status, count in result.counts.items())
    yield line(f"\n{word(f'verdict_{result.verdict}', lang)}. {counts}", COLOURS[result.verdict])


def _against_the_roller(history: History, lang: Language, units: UnitSystem) -> Iterator[Text]:
    for table in of_history.comparisons(history, lang, units):
        yield line(f"\n{table.record}: {word('semicolon', lang).join(table.heads)}", "bold")
        for model, cells in table.rows:
            yield line(f"  {model:32}" + "".join(f"{peak:>12}{apart:>7}" for peak, apart in cells))
    for model, needs in history.models_left_out.items():
        yield line(f"{model}: {word('give', lang)} {', '.join(needs)}")


def history_summary(history: History, lang: Language, units: UnitSystem) -> Iterator[Text]:
    yield line(f"{history.name}: {word('response_history', lang)}", "bold")
    for record in history.records:
        about = f"× {number(record.scale)}, {word('energy_error', lang).lower()} {100 * record.energy_error:.3f} %"
        yield line(f"  {record.name}  {about}: {word(record.status, lang)}", COLOURS["fail"] if record.stopped else "")
    yield line(f"{'':54}" + "".join(f"{word(key, lang):>15}" for key in ("mean", "greatest", "capacity")), "bold")
    for row in of_history.greatest_of_each(history, lang, units):
        cells = "".join(f"{cell:>15}" for cell in (row.mean, row.greatest, row.capacity))
        yield line(f"  {row.kind:31} {row.where:20}{cells}", COLOURS["fail"] if row.is_exceeded else "")
    yield from _against_the_roller(history, lang, units)
    yield from (line(text(lang), "yellow") for text in history.warnings)
    findings = [line(text, COLOURS["fail"]) for text in of_history.findings(history, lang, units)]
    yield from findings or [line(of_history.all_clear(history, lang), "yellow" if history.warnings else "green")]


def worst_bridges(rows: Sequence["Screened"], lang: Language) -> Iterator[Text]:
    """The first rows of a batch, each with the check that governs it."""
    for row in [row for row in rows if row.verdict != "error"][:10]:
        about = ""
        if worst := row.governing:
            shown = ratio(Outcome(status=worst.status, ratio=worst.ratio))
            about = f"{shown:>6}  {worst.rule}  {worst.title(lang)}, {place(worst.element, worst.direction, lang)}"
        verdict = line(f"{word(row.verdict, lang).upper():6}", COLOURS[row.verdict])
        yield Text.assemble(verdict, line(f"{row.source}  {about}"))


def section_summary(study: SectionResult, units: UnitSystem) -> Iterator[Text]:
    yield line(f"{study.section} under {quantity(study.axial, 'N', units)}", "bold")
    for name, record in study.values.items():
        yield line(f"  {name:16}{quantity(record.value, record.unit, units)}")
    yield from (line(text.en, "yellow") for text in study.warnings)
    if study.problem:
        yield line(study.problem, "bold red")
    else:
        yield line(f"The curve ends at the {study.ends_by} strain limit.")


def spectrum_summary(spectrum: RecordSpectrum, units: UnitSystem) -> Iterator[Text]:
    which = f"Component {spectrum.component} (of {', '.join(spectrum.components)})"
    yield line(
        f"{which}: {spectrum.points} points at {number(spectrum.time_step)} s, peak {number(spectrum.pga_g)} g", "bold"
    )
    yield line(f"{'Period':>10}{'Sd':>14}{'Sa':>14}   at {number(100 * spectrum.damping)} % damping")
    for period, sd, sa in zip(spectrum.periods, spectrum.sd_m, spectrum.sa_g, strict=True):
        yield line(f"{number(period):>8} s{quantity(sd, 'm', units):>14}{number(sa):>12} g")
    yield from (line(warning, "yellow") for warning in spectrum.warnings)
