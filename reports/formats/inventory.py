"""The ranked summary of many bridges: as CSV, as a workbook and as HTML."""

import csv
import io
from collections import Counter
from collections.abc import Sequence
from functools import partial

from pierwise.engine.studies.inventory import Screened
from pierwise.reports.book.numbers import ratio
from pierwise.reports.book.phrases import place
from pierwise.reports.book.words import Language, word
from pierwise.reports.formats.html import environment
from pierwise.reports.formats.workbook import Cell, ratio_cell, workbook
from pierwise.rules.outcome import Outcome

# The CSV's heading, the word for it in a report, and the width of its column.
_COLUMNS = (
    ("file", "file", 30), ("name", "name", 30), ("verdict", "status", 10), ("worst_ratio", "worst_ratio", 10),
    ("governing_clause", "clause", 10), ("governing_rule", "rule", 26), ("check", "check", 44),
    ("element", "element", 24),
    ("failed", "fail", 8), ("open", "open", 8), ("warnings", "warnings", 10), ("problem", "error", 60),
)  # fmt: skip


def _outcome(row: Screened) -> Outcome:
    worst = row.governing
    return Outcome(status=worst.status, ratio=worst.ratio) if worst else Outcome(status="undetermined")


def _cells(row: Screened, lang: Language, verdict: str) -> list[Cell]:
    worst = row.governing
    about = (
        (worst.clause, worst.rule, worst.title(lang), place(worst.element, worst.direction, lang))
        if worst
        else [None] * 4
    )
    counts = [None] * 3 if row.verdict == "error" else (row.failed, row.open, row.warnings)
    return [row.source, row.heading, verdict, ratio_cell(_outcome(row)), *about, *counts, row.problem]


def _quoted_if_formula(cell: Cell) -> Cell:
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(tuple("=+-@\t\r")) else cell


def _csv(rows: Sequence[Screened]) -> str:
    """Always in English. The mark lets Excel read UTF-8, and a quote keeps a name from being a formula."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(name for name, *_ in _COLUMNS)
    for row in rows:
        writer.writerow(map(_quoted_if_formula, _cells(row, "en", row.verdict)))
    return "\ufeff" + stream.getvalue()


def summaries(rows: Sequence[Screened], lang: Language) -> dict[str, str | bytes]:
    columns = [(word(key, lang), width) for _, key, width in _COLUMNS]
    sheet = columns, (_cells(row, lang, word(row.verdict, lang)) for row in rows)
    words = {
        "word": partial(word, lang=lang),
        "place": partial(place, lang=lang),
        "ratio": lambda row: ratio(_outcome(row)),
    }
    counts = Counter(row.verdict for row in rows)
    return {
        "summary.csv": _csv(rows),
        "summary.xlsx": workbook({word("summary", lang): sheet}, lang),
        "summary.html": environment().get_template("inventory.html").render(words, rows=rows, lang=lang, counts=counts),
    }
