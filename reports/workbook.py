"""Workbooks. Text is always written as text, so that no name is ever taken for a formula."""

import io
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from typing import Any

from pierwise.engine.result import Check, Result
from pierwise.reports.departures import change_key, change_line, changes_by, edition_notice, marks_of, withdrawals
from pierwise.reports.numbers import UnitSystem, ratio, shown_unit
from pierwise.reports.phrases import place, remark, warning
from pierwise.reports.words import Language, word
from pierwise.rules.outcome import Outcome

Cell = str | float | None
# A heading, and the width of its column.
Column = tuple[str, int]
_FILLS = {"fail": "#fbdedc", "pass": "#dff2e2", "undetermined": "#fdf0cf", "manual": "#fdf0cf", "open": "#fdf0cf"}
_COLUMNS = {
    "status": 14, "code": 10, "clause": 9, "rule": 26, "check": 46, "element": 22, "direction": 12,
    "demand": 12, "capacity": 12, "unit": 8, "ratio": 7, "basis": 14,
}  # fmt: skip


def workbook(sheets: dict[str, tuple[Sequence[Column], Iterable[Sequence[Cell]]]], lang: Language) -> bytes:
    import xlsxwriter

    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": datetime(2000, 1, 1)})
        base: dict[str, Any] = {"text_wrap": True, "valign": "top"}
        plain, heading = (
            book.add_format(base),
            book.add_format(base | {"bold": True, "bottom": 1, "bg_color": "#eef1f5"}),
        )
        fills = {word(status, lang): book.add_format(base | {"bg_color": fill}) for status, fill in _FILLS.items()}
        for name, (columns, rows) in sheets.items():
            sheet, last = book.add_worksheet(name), 0
            for n, (title, width) in enumerate(columns):
                sheet.set_column(n, n, width, plain)
                sheet.write_string(0, n, title, heading)
            for last, row in enumerate(rows, 1):
                for n, cell in enumerate(row):
                    if isinstance(cell, str):
                        sheet.write_string(last, n, cell, fills.get(cell, plain))
                    elif cell is not None:
                        sheet.write_number(last, n, cell, plain)
            if lang == "fa":
                sheet.right_to_left()
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, last, len(columns) - 1)
            sheet.set_landscape()
            sheet.fit_to_pages(1, 0)
            sheet.repeat_rows(0)
    return stream.getvalue()


def ratio_cell(check: Outcome) -> Cell:
    """As the report prints it, so that no format can round a failure down to 1.00."""
    text = ratio(check)
    return None if check.ratio is None else float(text) if text[-2] != " " else text


def _row(result: Result, check: Check, lang: Language, units: UnitSystem) -> list[Cell]:
    rule, sides = result.rules[check.rule], (check.demand, check.capacity)
    name, size = shown_unit(max(abs(side or 0) for side in sides), check.unit, units)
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
        remark(result, check, lang, units),
    ]


def _departures(result: Result, lang: Language) -> Iterator[tuple[str, str]]:
    for code in result.editions:
        yield word("edition_changes", lang), edition_notice(result, code, lang)
        yield from ((code.short, change_line(*entry, lang)) for entry in changes_by(result, code.short))
    yield from (
        (word("changes", lang), change_line(*entry, lang)) for entry in withdrawals(result) if not entry[1].edition
    )


def xlsx_report(result: Result, lang: Language, units: UnitSystem) -> bytes:
    columns = [*((word(key, lang), width) for key, width in _COLUMNS.items()), (word("comment", lang), 50)]
    findings = [check for check in result.ranked() if check.status not in ("pass", "not_applicable")]
    answers = [(word("response", lang), 45), (word("closed_by", lang), 20)]
    about: list[Sequence[Cell]] = [
        (word("status", lang), word(f"verdict_{result.verdict}", lang)),
        *((word("project" if key == "title" else key, lang), value) for key, value in result.project),
        *((word("code", lang), code.title(lang)) for code in result.codes.values()),
        *_departures(result, lang),
        *((word(status, lang), count) for status, count in result.counts.items()),
        *((word("warnings", lang), warning(result, n, lang, units)) for n in result.notes if n.kind != "assumption"),
        *((word("typed_values", lang), key) for key in result.typed),
        *((word("unread", lang), key) for key in result.unread),
        (word("program", lang), f"Pierwise {result.version}"),
        *((name, f"SHA-256 {digest}") for name, digest in result.files.items()),
    ]
    return workbook(
        {
            word("summary", lang): ([(word("report", lang), 24), (result.name, 90)], about),
            word("checks", lang): (columns, (_row(result, check, lang, units) for check in result.ranked())),
            word("comments", lang): (
                [("#", 5), *columns, *answers],
                ([n, *_row(result, check, lang, units)] for n, check in enumerate(findings, 1)),
            ),
        },
        lang,
    )
