"""What the benchmark finds, as the Markdown of docs/performance.md."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from timing import Failed, Run, Timed


class Row(NamedTuple):
    """Of the main table."""

    measure: str
    figures: str
    ratio: str = ""
    target: str = ""
    outcome: str = ""


@dataclass(frozen=True)
class Table:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]

    def __str__(self) -> str:
        lines = [self.headings, ["---"] * len(self.headings), *self.rows]
        filled = ([*cells, *[""] * (len(self.headings) - len(cells))] for cells in lines)
        body = ("| " + " | ".join(cell.replace("|", "\\|") for cell in cells) + " |" for cells in filled)
        return "\n".join([f"## {self.title}", "", *body])


class Amount(NamedTuple):
    of: Callable[[Timed], float]
    text: Callable[[float], str]


def duration(seconds: float) -> str:
    amount, unit = (1e3 * seconds, "ms") if seconds < 1 else (seconds, "s")
    return f"{amount:.{0 if amount >= 100 else 1 if amount >= 10 else 2}f} {unit}"


def percent(share: float, digits: int = 1, sign: str = "") -> str:
    return f"{100 * share:{sign}.{digits}f} %".replace("-", "−")


TIME = Amount(lambda run: run.seconds, duration)
# Of a run whose result is its peak memory.
MEMORY = Amount(lambda run: run.result, lambda megabytes: f"{megabytes:.0f} MB")


def not_measured(*runs: Run) -> str | None:
    causes = dict.fromkeys(run.cause for run in runs if isinstance(run, Failed))
    return f"Not measured: {'; '.join(causes)}" if causes else None


def compared(
    measure: str,
    first: Run,
    second: Run,
    amount: Amount = TIME,
    *,
    at_most: float | None = None,
    at_least: float | None = None,
) -> Row:
    """The ratio is the first over the second."""
    target = f"≤ {at_most}" if at_most else f"≥ {at_least}" if at_least else ""
    figures = " and ".join(amount.text(amount.of(run)) if isinstance(run, Timed) else "none" for run in (first, second))
    if cause := not_measured(first, second):
        return Row(measure, figures, "", target, cause)
    ratio = amount.of(first) / amount.of(second)
    is_met = (at_least or 0) <= ratio <= (at_most or ratio)
    return Row(measure, figures, f"{ratio:.2f}", target, "" if not target else "Met" if is_met else "**Missed**")


def tables(found: Iterable[Row | Table]) -> list[Table]:
    """The main table, and then the others."""
    found = list(found)
    rows = [own for own in found if isinstance(own, Row)]
    main = [Table("Figures", ("Measure", "Found", "First over second", "Target", ""), rows)] if rows else []
    return [*main, *(own for own in found if isinstance(own, Table))]
