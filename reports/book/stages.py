"""The tables of the force's path and the estimates by hand, with the calculations that go before each."""

from dataclasses import dataclass, field

from markupsafe import Markup

from pierwise.engine.result.result import Estimate, Row, Table
from pierwise.reports.book.calculations import Calculations, Sheet
from pierwise.reports.book.deciding import described, shown_fact


@dataclass
class Column:
    """`cells` are as they are shown. `rule` and `reasons` are those of the first."""

    label: str
    symbol: str
    cells: list[str]
    is_number: bool
    rule: str | None
    reasons: list[Markup] = field(default_factory=list)


def stage(calculations: Calculations, table: Table, section: str) -> tuple[list[tuple[Row, Sheet]], list[Column]]:
    """The rows that are worked out, and the columns that have any value."""
    result = calculations.result
    lang = calculations.lang
    units = calculations.units
    columns = []
    symbols: dict[str, str] = {}
    for index, fact in enumerate(table.facts or table.symbols):
        names = [row.cells[index] for row in table.rows]
        if first := next(filter(None, names), None):
            label, symbol = described(result, table.code, fact, first, lang)
            cells = [shown_fact(result.lookup(name), fact, symbol, lang, units) if name else "—" for name in names]
            reasons = [calculations.tabulate(name, table.code, section) for name in names if name]
            columns.append(Column(label, symbol, cells, bool(symbol), result.lookup(first).origin.rule, reasons[0]))
            symbols |= dict.fromkeys(filter(None, names), symbol)
    worked = table.rows if calculations.in_full else table.rows[: table.worked]
    sheets = []
    for row in worked:
        sheet = calculations.of_values({name: symbols[name] for name in row.cells if name}, table.code, section)
        if sheet.blocks:
            sheets.append((row, sheet))
    return sheets, columns


def by_hand(calculations: Calculations, estimate: Estimate, section: str) -> list[tuple[str, Sheet]]:
    """By the name of each working. Short of full detail, each formula is worked for one bent."""
    rules = {name: calculations.result.lookup(name).origin.rule for name in estimate.workings}
    first = {rule: name for name, rule in reversed(rules.items())}
    shown = [name for name, rule in rules.items() if calculations.in_full or first[rule] == name]
    return [(name, calculations.of_working(name, section)) for name in shown]
