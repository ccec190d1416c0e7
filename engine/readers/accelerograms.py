"""Reading accelerograms: PEER AT2 with either header, BHRC V1, and plain columns."""

import math
import re
import unicodedata
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import plain_digits
from pierwise.rules.units import GRAVITY

MAX_BYTES = 32 * 2**20
MAX_POINTS = 500_000

_NUMBER = r"[+-]?(?:[0-9]{1,20}(?:\.[0-9]{0,30})?|\.[0-9]{1,30})(?:[ed][+-]?[0-9]{1,3})?"
# Fixed-width fields can touch, and then only a sign parts them.
_TOUCHING = re.compile(r"(?<=[0-9.])(?=[+-])")
_IS_NUMBER = re.compile(_NUMBER)
_TIME_STEP = r"\bdt|time[ _]step"
_PER_SECOND_SQUARED = r"\s*/\s*s(?:ec)?(?:\s*/\s*s(?:ec)?|\s*(?:\^|\*\*)?\s*[2²])"
_UNITS = (
    (r"\bg\s*/\s*10\b", GRAVITY / 10),
    (rf"\bcm{_PER_SECOND_SQUARED}|\bgals?\b", 0.01),
    (rf"\bmm{_PER_SECOND_SQUARED}", 0.001),
    (rf"\bm{_PER_SECOND_SQUARED}", 1.0),
    (rf"\bin(?:ch)?{_PER_SECOND_SQUARED}", 0.0254),
    (rf"\bft{_PER_SECOND_SQUARED}", 0.3048),
    (r"(?:\b(?:in|of|and|are)\s+|\bunits?\s*[:=]\s*|[(\[_])g\b(?!\s*/)", GRAVITY),
)
# Neither the ground nor an instrument's own noise is outside this range of peaks, in g.
_PLAUSIBLE_PEAK = (1e-5, 5)


@dataclass(frozen=True, eq=False)
class Record:
    """One component of ground acceleration, in m/s². `components` are all that its file holds."""

    time_step: float
    accelerations: Array
    component: str
    components: tuple[str, ...]
    # The first lines of its file, in lower case.
    heading: str = ""

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())


@dataclass(frozen=True, eq=False)
class _Trace:
    """What the file itself says of one component."""

    values: Array
    unit: float | None
    time_step: float | None


def _numbers(line: str) -> list[float] | None:
    """The numbers on a line, or None if it holds anything else."""
    if ";" in line or ("\t" in line.strip() and "." not in line):
        line = line.replace(",", ".")
    fields = re.sub(r'[;,"]', " ", _TOUCHING.sub(" ", line)).split()
    if not all(map(_IS_NUMBER.fullmatch, fields)):
        return None
    numbers = [float(field.replace("d", "e")) for field in fields]
    return numbers if all(abs(number) < 1e30 for number in numbers) else None


def _stated(pattern: str, header: str) -> float | None:
    match = re.search(rf"(?:{pattern})\s*[=:]?\s*({_NUMBER})", header)
    return float(match[1].replace("d", "e")) if match else None


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.lines = unicodedata.normalize("NFKC", plain_digits(text)).lower().split("\n")
        self.file = file

    def refuse(self, index: int, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.file, index + 1))

    def header(self, start: int, end: int) -> str:
        return "\n".join(" ".join(line[:300].split()) for line in self.lines[start : min(end, start + 200)])

    def unit(self, header: str) -> float | None:
        found = {size for pattern, size in _UNITS if re.search(pattern, header)}
        return found.pop() if len(found) == 1 else None

    def rows(self, start: int, end: int) -> list[tuple[int, list[float]]]:
        found = []
        for index in range(start, end):
            if (numbers := _numbers(self.lines[index])) is None:
                raise self.refuse(
                    index, "this line of the record is not all numbers", "mend it, or fetch the file again"
                )
            if numbers:
                found.append((index, numbers))
        return found

    def counted(self, start: int, end: int, promised: float) -> Array:
        values = np.array([number for _, row in self.rows(start, end) for number in row])
        # A last line may be filled out with zeros.
        if len(values) < promised or promised < 2 or values[int(promised) :].any():
            what = "is cut short" if len(values) < promised else "does not match its header"
            cause = f"the record {what}: the header gives {promised:g} points, and there are {len(values)}"
            raise self.refuse(end - 1, cause, "fetch the whole file again")
        return values[: int(promised)]

    def peer(self, at: int) -> dict[str, _Trace]:
        header, line = self.header(0, at), self.header(at, at + 1)
        if re.search(r"^\s*(velocity|displacement) time", header, re.MULTILINE):
            raise self.refuse(at - 1, "this is not a record of acceleration", "use the record's AT2 file")
        old = _numbers(line.partition("npts")[0]) or []
        count, step = [*old, None][:2] if old else (_stated("npts", line), _stated("dt", line))
        if count is None:
            raise self.refuse(at, "the header gives no number of points", "restore 'NPTS= ..., DT= ...'")
        unit = self.unit(self.header(max(at - 1, 0), at)) or self.unit(header)
        return {"1": _Trace(self.counted(at + 1, len(self.lines), count), unit, step)}

    def bhrc(self, starts: list[int]) -> dict[str, _Trace]:
        traces = {}
        for start, end in zip(starts, [*starts[1:], len(self.lines)], strict=True):
            # 13 lines of text, 7 of integers and 7 of reals come before the accelerations.
            header, first = self.header(start, start + 13), min(start + 27, end)
            count, duration = _stated(r"no\. of points", header), _stated("duration", header)
            name = re.search(r"^comp\s+([a-z])", header, re.MULTILINE)
            if not count or not name:
                raise self.refuse(
                    start, "the header lacks its component or its number of points", "fetch the file again"
                )
            last = next((n for n in range(first, end) if self.lines[n].startswith("/&")), end)
            step = duration / count if duration else None
            traces[name[1].upper()] = _Trace(self.counted(first, last, count), self.unit(header), step)
        return traces

    def columns(self) -> dict[str, _Trace]:
        start = next((n for n, line in enumerate(self.lines) if _numbers(line)), None)
        if start is None:
            raise self.refuse(0, "the file holds no accelerations", "give a PEER AT2, a BHRC V1 or a file of columns")
        # A first line of values, one of them damaged, must not pass for the header.
        above = re.split(r"[\t,;]| +", self.lines[start - 1].strip()) if start else []
        alike = len(above) == len(_numbers(self.lines[start]) or ()) and not _stated(_TIME_STEP, " ".join(above))
        if alike and any("." in field and _IS_NUMBER.fullmatch(field) for field in above):
            start -= 1
        rows, header = self.rows(start, len(self.lines)), self.header(0, start)
        for index, row in rows:
            if len(row) != len(rows[0][1]):
                cause = f"the record is cut short or ragged: this line has {len(row)} numbers, not {len(rows[0][1])}"
                raise self.refuse(index, cause, "give one line for each time step")
        table, step = np.array([row for _, row in rows]).T, _stated(_TIME_STEP, header)
        if len(rows) < (_stated("npts", header) or 2):
            raise self.refuse(
                rows[-1][0], f"the record is cut short: it has {len(rows)} points", "fetch the whole file"
            )
        steps = np.diff(table[0])
        # Only a column that rises nearly throughout is time: no acceleration does.
        if len(table) > 1 and (steps > 0).mean() > 0.9:
            step, usual, table = float(steps.mean()), float(np.median(steps)), table[1:]
            if (uneven := np.abs(steps - usual) > 0.05 * usual).any():
                cause = "the time step is not constant"
                raise self.refuse(rows[int(uneven.argmax()) + 1][0], cause, "restore the missing lines, or resample")
        if len(table) > 3:
            cause = f"there are {len(table)} accelerations on a line, so they cannot be the components of one record"
            raise self.refuse(start, cause, "put one time step on each line, or add a PEER header")
        return {str(n): _Trace(values, self.unit(header), step) for n, values in enumerate(table, 1)}

    def traces(self) -> dict[str, _Trace]:
        if starts := [n for n, line in enumerate(self.lines) if line.startswith("* vol1")]:
            return self.bhrc(starts)
        peer = (n for n, line in enumerate(self.lines[:12]) if "npts" in line and not line.startswith(("#", "%")))
        return self.columns() if (at := next(peer, None)) is None else self.peer(at)


def _settled(file: str, what: str, option: str, stated: float | None, given: float | None) -> float:
    if stated and given and not math.isclose(stated, given, rel_tol=1e-3):
        raise InputError(Problem(f"the {what} given differs from the file's own", f"leave out {option}", file))
    if (found := stated or given) is None:
        raise InputError(Problem(f"the record has no {what}", f"give it with {option}", file))
    return found


def parse_record(
    text: str, file: str, component: str | None = None, unit: float | None = None, time_step: float | None = None
) -> Record:
    """One component of a record; the first, if none is named. `unit` and `time_step` supply what the file lacks."""
    reader = _Reader(text, file)
    traces = reader.traces()
    name = (component or next(iter(traces))).upper()
    if name not in traces:
        raise InputError(Problem(f"the record has no component {name}", suggest(name, traces), file))
    trace = traces[name]
    if len(trace.values) > MAX_POINTS:
        raise InputError(Problem(f"the record is over the limit of {MAX_POINTS} points", "trim it", file))
    step = _settled(file, "time step", "--time-step, or 'time_step' in a bridge file", trace.time_step, time_step)
    size = _settled(file, "unit", "--unit, or 'unit' in a bridge file", trace.unit, unit)
    if not 1e-5 <= step <= 0.1:
        raise InputError(Problem(f"a time step of {step:g} s is not that of an accelerogram", "check it", file))
    record = Record(step, trace.values * size, name, tuple(traces), reader.header(0, 4))
    if not _PLAUSIBLE_PEAK[0] <= record.peak / GRAVITY <= _PLAUSIBLE_PEAK[1]:
        raise InputError(Problem(f"a peak of {record.peak / GRAVITY:.3g} g is not plausible", "check the unit", file))
    return record
