"""An accelerogram as plain columns under a free header, or as several values on each line. ESM's form is one."""

import math
import re

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.readers.records.counts import samples_in
from pierwise.engine.readers.records.lines import FORMATS, Line, RecordText, Trace
from pierwise.engine.readers.tables import headings
from pierwise.engine.readers.tables.numerals import looks_numeric, may_be_number

_TIME_STEP = (
    r"\bdt|\bdelta[ _]?t|time[ _](?:step|increment)|(?:sampl\w+[ _])?interval(?:_s|s? of)?|spacing of|spaced at"
)
_TIME = re.compile(r"t(?:ime)?\b|زمان(?! تناوب)")
_INDEX = re.compile(r"(?:n|no|i|index|step|point|#)(?![a-z])|$")
_VERTICAL = re.compile(r"\b(?:up|ud|u-d|dwn|down|vert\w*|z)\b")


def _time_step(header: str) -> float | None:
    if (step := headings.stated(_TIME_STEP, header)) is not None:
        in_ms = re.search(rf"(?:{_TIME_STEP})\s*(?:\(ms\)|[=:]?\s*[0-9.,/]+ ?(?:ms|msec)\b(?![-^]))", header)
        return step / 1000 if in_ms else step
    rate = headings.stated(r"sampl\w+[ _](?:rate|freq\w*)", header)
    return 1 / rate if rate else None


def _is_damaged(text: RecordText, index: int) -> bool:
    """Whether a line is like the line of values under it, and is no remark, symbol or unit."""
    fields = text.fields(index)
    if len(fields) != len(text.fields(index + 1)) or text.is_remark(index):
        return False
    if re.fullmatch(r"\W*[a-z]\W*|[(\[].*", fields[0]):
        return False
    return len(fields) == 1 or any(re.search("[.,]", field) and looks_numeric(field) for field in fields)


def _stands_under_headings(text: RecordText, index: int) -> bool:
    """Whether a line under the headings has a word for its time, and numbers for all its values."""
    above, fields, under = map(text.fields, range(index - 1, index + 2))
    line = text.lines[index]
    if not (above and _TIME.fullmatch(above[0])) or len(fields) != len(under) or len(fields) < 2:
        return False
    is_stated = _time_step(line) or headings.stated_count(line) or line.lstrip().startswith(("#", "%"))
    return all(map(may_be_number, fields[1:])) and not is_stated and not any(map(may_be_number, above))


def _start(text: RecordText) -> int:
    start = next((index for index in range(len(text.lines)) if text.is_numbers(index)), None)
    if start is None:
        raise text.refuse(
            0, "the file holds no accelerations", f"give a record as {FORMATS}, or columns of numbers alone"
        )
    # A first line of values, one of them damaged, must not pass for the header.
    if start and _is_damaged(text, start - 1):
        return start - 1
    if start:
        text.require_no_values(start - 1, start)
    if start > 1 and _stands_under_headings(text, start - 1):
        cause = "this line stands under the headings, and is not all numbers"
        raise text.doubt(start - 1, cause, "mend it; or if it is a remark, begin it with '# '")
    return start


def _end(text: RecordText, start: int) -> int:
    end = text.end_of_values(start, len(text.lines))
    if end < len(text.lines):
        text.require_no_values(end, end - 1)
    return end


def _names(text: RecordText, start: int, count: int) -> list[str]:
    """The heading of each column, with any line of units under it."""
    rows: list[list[str]] = []
    for line in text.lines[max(start - 2, 0) : start]:
        ways = (r"[\t;]", ",", r"\s{2,}", r"\s+(?![(\[])")
        split = (re.split(between, line.strip().lstrip("#%! ").replace('"', "")) for between in ways)
        names = next((words for words in split if len(words) == count), None)
        if names and not re.search("[=:]", line):
            rows.append(names)
        else:
            rows = []
    if len(rows) == 2:
        names, units = rows
        if re.fullmatch(r"[(\[]?(m?s|sec)[)\]]?", units[0].strip()):
            return [f"{name} ({unit.strip(' ()[]')})" for name, unit in zip(names, units, strict=True)]
    return [name.strip() for name in rows[-1]] if rows and count > 1 else [""] * count


def _rises(column: Array) -> bool:
    """Only a time or an index rises nearly throughout: no acceleration does."""
    return bool((np.diff(column) > 0).mean() > 0.9)


def _runs_across(table: Array) -> bool:
    """Whether each value is nearer to the next on its line than to the one under it."""
    return bool(np.abs(np.diff(table, axis=1)).mean() < 0.9 * np.abs(np.diff(table, axis=0)).mean())


def _runs_on(table: Array) -> bool:
    """Whether the values run across each line, and from its end to the beginning of the next."""
    if table.shape[1] < 2 or len(table) <= 20:
        return False
    round_the_end = np.abs(table[1:, 0] - table[:-1, -1]).mean()
    return _runs_across(table) and bool(round_the_end < 0.75 * np.abs(np.diff(table, axis=0)).mean())


class _Columns:
    def __init__(self, text: RecordText, given_step: float | None) -> None:
        self.text = text
        self.start = _start(text)
        self.header = text.header(0, self.start)
        count = headings.stated_count(self.header)
        step = _time_step(self.header)
        samples = samples_in(text, text.rows(self.start, _end(text, self.start)), count, step or given_step)
        self.rows = samples.rows
        self.step = samples.step or step
        self.width = len(self.rows[0].values)
        self.last = self.rows[-1].position
        # A bare number may count the lines, and then does not tell how many points each holds.
        self.count = count if samples.count in (None, len(self.rows)) else samples.count
        if headings.is_scaled(self.header):
            raise text.doubt(0, "the header gives a factor on the values", "apply it to them, and remove it")

    def ragged(self, line: Line) -> Exception:
        index, row = line
        cause = f"the record is cut short or ragged: this line has {len(row)} numbers, not {self.width}"
        return self.text.refuse(index, cause, f"mend it; the formats that are read are {FORMATS}, or plain columns")

    def table(self) -> Array:
        """By [line, value], without a last line that is shorter."""
        for line in self.rows:
            if len(line.values) != self.width and (line.position != self.last or len(line.values) > self.width):
                raise self.ragged(line)
        table = np.array([row for _, row in self.rows if len(row) == self.width])
        if len(table) < 2:
            cause = f"the record is cut short: it has {len(table)} points"
            raise self.text.refuse(self.last, cause, "fetch the whole file")
        return table

    def take_times(self, times: Array, name: str, per_line: int = 1) -> None:
        steps = np.diff(times)
        # Times may be rounded to few decimals. A missing line moves them by half a step or more.
        if np.abs(times - np.linspace(times[0], times[-1], len(times))).max() > 0.25 * steps.mean():
            departures = np.abs(steps - np.median(steps))
            odd = np.flatnonzero(departures > 0.25 * abs(np.median(steps)))
            if len(steps) > 10 and list(odd) in ([0], [len(steps) - 1]):
                cause = "the first number of this line does not follow on from the times of the others"
                remedy = "remove the line if it holds no sample, or else restore the lines that are missing"
                raise self.text.refuse(self.last if odd[0] else self.rows[0].position, cause, remedy)
            index = self.rows[(int(departures.argmax()) + 1) // per_line].position
            raise self.text.refuse(index, "the time step is not constant", "restore the missing lines, or resample")
        step = float(steps.mean()) / (1000 if re.search(r"\b(ms|msec|millisec\w*)\b", name) else 1)
        if step == 1:
            # The column counts the points.
            return
        if self.step and not math.isclose(step, self.step, rel_tol=0.01):
            cause = f"the header gives a time step of {self.step:g} s, and the times one of {step:g} s"
            raise self.text.refuse(self.start, cause, "correct one of the two")
        self.step = step

    def trace(self, values: Array, name: str = "") -> Trace:
        if self.count is not None:
            values = self.text.as_promised(values, self.count, self.last)
        if not (unit := self.text.unit(name)):
            self.text.require_acceleration(self.header, 0)
            if re.search(r"[(\[][^)\]]*[a-z][^)\]]*[)\]]", name):
                remedy = "give the unit of the accelerations, such as g or m/s2"
                raise self.text.refuse(self.start - 1, f"the heading '{name}' is not understood", remedy)
        unit = unit or self.text.unit(self.header)
        is_vertical = _VERTICAL.search(name) or re.search(r"^stream: \w\wz", self.header, re.MULTILINE)
        return Trace(values, unit, self.step, bool(is_vertical), name)

    def is_one_series(self, table: Array, values: Array) -> bool:
        """Whether the values run on from line to line, and are not components side by side."""
        if self.count is not None:
            return self.count > len(self.rows) and (self.width > 3 or 0 <= len(values) - self.count < self.width)
        if self.width <= 3 and len(table) > 20 and _runs_across(table):
            cause = "these columns look like one record with several values on each line"
            remedy = "say in the header how many points there are, as in 'NPTS = 2000'"
            raise self.text.refuse(self.start, cause, remedy)
        return self.width > 3 and _runs_across(table)

    def are_pairs(self, values: Array) -> bool:
        """Whether each line holds several pairs of a time and a value."""
        is_even = self.width > 3 and self.width % 2 == 0 and len(values) % 2 == 0
        return is_even and _rises(values[::2]) and not _rises(values[1::2])

    def traces(self) -> dict[str, Trace]:
        table = self.table()
        values = np.array([value for _, row in self.rows for value in row])
        rising = [_rises(series) for series in table.T]
        names = _names(self.text, self.start, self.width)
        if re.match(r"period|freq|زمان تناوب", names[0]):
            raise self.text.refuse(
                self.start - 1, "this is a spectrum, and not a record", f"give a record as {FORMATS}, or plain columns"
            )
        if self.are_pairs(values):
            self.take_times(values[::2], names[0], self.width // 2)
            return {"1": self.trace(values[1::2])}
        is_headed = any(map(headings.ACCELERATION_WORD.search, names)) and any(map(headings.is_other_quantity, names))
        if self.width > 1 and not (rising[0] or is_headed) and self.is_one_series(table, values):
            return {"1": self.trace(values)}
        if len(table) < len(self.rows):
            raise self.ragged(self.rows[-1])
        first = next((column for column in range(self.width - 1) if not rising[column]), self.width - 1)
        times = [column for column, name in enumerate(names) if _TIME.match(name) and rising[column]] or range(first)
        for column in times:
            self.take_times(table[:, column], names[column])
        rest = [
            column
            for column in range(self.width)
            if column not in times and not (column < first and _INDEX.match(names[column]))
        ]
        components = [column for column in rest if not headings.is_other_quantity(names[column])]
        if not components:
            raise self.text.refuse(
                self.start - 1, "this is not a record of acceleration", "use the record's file of accelerations"
            )
        if len(components) > 3:
            cause = (
                f"there are {len(components)} accelerations on a line, so they cannot be the components of one record"
            )
            raise self.text.refuse(self.start, cause, "put one time step on each line, or add a PEER header")
        if first and not any(names) and _runs_on(table[:, components]):
            cause = "after the first column, these look like one record with several values on each line"
            remedy = "put one time step on each line; or if they are components, head each column"
            raise self.text.doubt(self.start, cause, remedy)
        return {str(number): self.trace(table[:, column], names[column]) for number, column in enumerate(components, 1)}


def in_columns(text: RecordText, given_step: float | None = None) -> dict[str, Trace]:
    """The step that the user gives helps to tell a step on the first line from a sample."""
    return _Columns(text, given_step).traces()
