"""Workbooks. Text is always written as text, so that no name is ever taken for a formula."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

from pierwise.engine.result.result import Check, Result
from pierwise.reports.book.deciding import flags, governing, headlines
from pierwise.reports.book.departures import change_key, change_line, changes_by, edition_notice, marks_of, withdrawals
from pierwise.reports.book.numbers import UnitSystem, ratio, shown_unit
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.phrases import compared_unit, figures, place, remark, warning
from pierwise.reports.book.words import Language, word
from pierwise.rules.outcome import Outcome

Cell = str | float | None
# A heading, and the width of its column.
Column = tuple[str, int]
Sheet = tuple[Sequence[Column], Iterable[Sequence[Cell]]]
_FILLS = {"fail": "#fbdedc", "pass": "#dff2e2", "undetermined": "#fdf0cf", "manual": "#fdf0cf", "open": "#fdf0cf"}
# Invisible marks of direction would defeat a search or a filter. A Persian sheet runs right to left without them.
_MARKS = re.compile("[\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_COLUMNS = {
    "status": 14, "code": 10, "clause": 9, "rule": 26, "check": 46, "element": 22, "direction": 12,
    "demand": 12, "capacity": 12, "unit": 8, "ratio": 7, "basis": 14, "family": 20,
}  # fmt: skip


def workbook(sheets: dict[str, Sheet], lang: Language) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        base: dict[str, Any] = {"text_wrap": True, "valign": "top"}
        plain = book.add_format(base)
        heading = book.add_format(base | {"bold": True, "bottom": 1, "bg_color": "#eef1f5"})
        fills = {word(status, lang): book.add_format(base | {"bg_color": fill}) for status, fill in _FILLS.items()}
        for name, (columns, rows) in sheets.items():
            sheet = book.add_worksheet(name)
            row_number = 0
            for column, (title, width) in enumerate(columns):
                sheet.set_column(column, column, width, plain)
                sheet.write_string(0, column, _MARKS.sub("", title), heading)
            for row_number, row in enumerate(rows, 1):
                for column, cell in enumerate(row):
                    if isinstance(cell, str):
                        sheet.write_string(row_number, column, _MARKS.sub("", cell), fills.get(cell, plain))
                    elif cell is not None:
                        sheet.write_number(row_number, column, cell, plain)
            if lang == "fa":
                sheet.right_to_left()
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, row_number, len(columns) - 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
    return stream.getvalue()


def ratio_cell(check: Outcome) -> Cell:
    """As the report prints it, so that no format can round a failure down to 1.00."""
    if check.ratio is None:
        return None
    text = ratio(check)
    return text if text.startswith("≥") else float(text)


def _row(result: Result, check: Check, lang: Language, units: UnitSystem) -> list[Cell]:
    rule = result.rules[check.rule]
    sides = (check.demand, check.capacity)
    name, size = shown_unit(max(abs(side or 0) for side in sides), compared_unit(check), units)
    return [
        word(check.status, lang),
        result.codes[check.code].short if check.code in result.codes else check.code,
        check.clause,
        check.rule,
        rule.title(lang),
        place(check.element, None, lang),
        check.direction and word(check.direction, lang),
        *(None if side is None else float(f"{side / size:.6g}") for side in sides),
        name,
        ratio_cell(check),
        "; ".join(word(change_key(change), lang) for change in marks_of(rule)) or word(rule.basis, lang),
        word(f"family {check.family}", lang),
        remark(result, check, lang, units),
    ]


def _departures(result: Result, lang: Language) -> Iterator[tuple[str, str]]:
    for code in result.editions:
        yield word("edition_changes", lang), edition_notice(result, code, lang)
        for name, change in changes_by(result, code.short):
            yield code.short, change_line(name, change, lang)
    for name, change in withdrawals(result):
        if not change.edition:
            yield word("changes", lang), change_line(name, change, lang)


def _summary(result: Result, lang: Language, units: UnitSystem) -> Iterator[Sequence[Cell]]:
    yield word("status", lang), word(f"verdict_{result.verdict}", lang)
    yield from ((word("project" if key == "title" else key, lang), value) for key, value in result.project)
    yield from ((word("code", lang), code.title(lang)) for code in result.codes.values())
    yield from _departures(result, lang)
    yield from ((word(status, lang), count) for status, count in result.counts.items())
    for family, check, waiting in governing(result):
        what = f"{result.rules[check.rule].title(lang)} · {place(check.element, check.direction, lang)}"
        parts = (
            word(check.status, lang),
            what,
            figures(check, lang, units),
            f"{word('open', lang)}: {waiting}" if waiting else "",
        )
        yield word(f"family {family}", lang), " · ".join(filter(None, parts))
    for entry in (entry for code in result.codes for entry in headlines(result, code, lang, units)):
        ways = (f"{way}: {value}" for way, value in zip(entry.directions, entry.shown, strict=False))
        yield entry.label, word("semicolon", lang).join(ways) or entry.shown[0]
    warnings = (warning(result, note, lang, units) for note in result.notes if note.kind != "assumption")
    yield from ((word("warnings", lang), text) for text in (*flags(result, lang, units), *warnings))
    yield from ((word("typed_values", lang), key) for key in result.typed)
    yield from ((word("unread", lang), key) for key in result.unread)
    yield word("program", lang), f"Pierwise {result.version}"
    yield from ((name, f"SHA-256 {digest}") for name, digest in result.files.items())


def _values(result: Result, lang: Language, units: UnitSystem) -> Iterator[Sequence[Cell]]:
    for name, record in result.values.items():
        unit, size = shown_unit(float(record.value), record.unit, units)
        yield name, record.label(lang), float(f"{float(record.value) / size:.6g}"), unit, record.origin.line


def xlsx_report(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> bytes:
    def headed(widths: dict[str, int]) -> list[Column]:
        return [(word(key, lang), width) for key, width in widths.items()]

    columns = headed(_COLUMNS | {"comment": 50})
    findings = [check for check in result.ranked() if check.status not in ("pass", "not_applicable")]
    sheets: dict[str, Sheet] = {
        "summary": ([(word("report", lang), 30), (result.name, 90)], _summary(result, lang, units))
    }
    if detail != "summary":
        sheets["checks"] = columns, (_row(result, check, lang, units) for check in result.ranked())
    sheets["comments"] = (
        [("#", 5), *columns, *headed({"response": 45, "closed_by": 20})],
        ([number, *_row(result, check, lang, units)] for number, check in enumerate(findings, 1)),
    )
    if detail == "full":
        sheets["values"] = (
            headed({"key": 45, "meaning": 60, "value": 14, "unit": 10, "line": 8}),
            _values(result, lang, units),
        )
    return workbook({word(key, lang): sheet for key, sheet in sheets.items()}, lang)
