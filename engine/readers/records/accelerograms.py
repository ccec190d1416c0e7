"""Reading accelerograms: PEER AT2 with either header, BHRC V1, CSMIP V2, ESM, and plain columns."""

import math
import re
from dataclasses import dataclass

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.language import tr
from pierwise.engine.readers.ambiguity import as_ambiguous
from pierwise.engine.readers.records.columns import in_columns
from pierwise.engine.readers.records.lines import (
    FORMATS,
    GROUND_SYMBOL,
    LONGEST_STEP,
    MAX_POINTS,
    RecordText,
    Trace,
    too_long,
)
from pierwise.engine.readers.tables.headings import stated
from pierwise.engine.readers.tables.numerals import is_number, value_of
from pierwise.engine.readers.text import decode
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import THOUSANDS_MARK
from pierwise.rules.rule import Text
from pierwise.rules.units import GRAVITY

MAX_BYTES = 32 * 2**20

# Neither the ground nor an instrument's own noise is outside this range of peaks, in g.
_LEAST_PEAK, _GREATEST_PEAK = 1e-5, 5
# A period of fewer time steps than this is not resolved.
_STEPS_A_PERIOD = 10
_NOT_READ = {
    "K-NET": r"^origin time[^:\n]*\nlat\.",
    "CSMIP V1": r"\Auncorrected accelerogram",
    "USGS SMC": r"\A[0-5] (?:unknown|(?:un)?corrected accelerogram|velocity|displacement|response spectra)",
    "COSMOS": r"\(format v0",
    "SLIST": r"\Atimeseries ",
}


@dataclass(frozen=True, eq=False)
class Record:
    """One component of ground acceleration, in m/s². `components` are all that its file holds."""

    time_step: float
    accelerations: Array
    component: str
    components: tuple[str, ...]
    # The first lines of its file, in lower case.
    heading: str = ""
    # Those of `components` that the file says are vertical.
    vertical: tuple[str, ...] = ()
    # The heading of its own column, if it has one.
    label: str = ""

    @property
    def peak(self) -> float:
        return float(np.abs(self.accelerations).max())


def too_coarse(file: str, time_step: float, period: float) -> Text | None:
    if not 0 < period < _STEPS_A_PERIOD * time_step * (1 - 1e-9):
        return None
    return tr(
        "{file} has a time step of {step:g} s, which is too coarse for a period of {period:.3g} s. "
        "The response at that period may be too low.",
        file=file,
        step=time_step,
        period=period,
    )


def _peer(text: RecordText, count_line: int) -> dict[str, Trace]:
    header = text.header(0, count_line)
    line = text.header(count_line, count_line + 1)
    if re.search(r"^\s*(velocity|displacement) time", header, re.MULTILINE):
        raise text.refuse(count_line - 1, "this is not a record of acceleration", "use the record's AT2 file")
    # The older header gives both numbers before their names.
    old = [value_of(word) for word in re.sub("[,/]", ".", line.partition("npts")[0]).split() if is_number(word)]
    count: float | None
    if old:
        count = old[0]
        step = old[1] if len(old) > 1 else None
    else:
        count = stated("npts", line.replace(",dt", " dt"))
        step = stated("dt", line)
    if count is None:
        raise text.refuse(count_line, "the header gives no number of points", "restore 'NPTS= ..., DT= ...'")
    unit = text.unit(text.header(max(count_line - 1, 0), count_line)) or text.unit(header)
    if unit is None:
        text.require_acceleration(header, 0)
    is_vertical = re.search(r", (?:up|dwn|v|ud|z|vrt)(?: \(.*)?$", text.header(1, 2))
    return {"1": Trace(text.counted(count_line + 1, len(text.lines), count), unit, step, bool(is_vertical))}


def _bhrc(text: RecordText, starts: list[int]) -> dict[str, Trace]:
    traces = {}
    for start, end in zip(starts, [*starts[1:], len(text.lines)], strict=True):
        # 13 lines of text, 7 of integers and 7 of reals come before the accelerations.
        header = text.header(start, start + 13)
        first = min(start + 27, end)
        count = stated(r"no\. of points", header)
        duration = stated("duration", header)
        name = re.search(r"^comp\s+([a-z])", header, re.MULTILINE)
        if not count or not name:
            raise text.refuse(start, "the header lacks its component or its number of points", "fetch the file again")
        last = next((index for index in range(first, end) if text.lines[index].startswith("/&")), end)
        step = duration / count if duration else None
        letter = name[1]
        traces[letter.upper()] = Trace(text.counted(first, last, count), text.unit(header), step, letter == "v")
    return traces


def _csmip(text: RecordText, starts: list[int]) -> dict[str, Trace]:
    """Each channel has a header, and then its accelerations, velocities and displacements."""
    traces: dict[str, Trace] = {}
    for before, start in zip([0, *starts], starts, strict=False):
        line = text.header(start, start + 1)
        ends = range(start + 1, len(text.lines))
        end = next(
            (index for index in ends if re.match(r"/&|corrected|.* points of ", text.lines[index])), len(text.lines)
        )
        header = "\n".join(text.lines[max(before, start - 50) : start])
        channels = re.findall(r"chan(?:nel)?\s+([0-9]+):?(.{0,12})", header)
        name, direction = channels[-1] if channels else (str(len(traces) + 1), "")
        if name in traces:
            raise text.refuse(start, f"there are two channels {name}", "keep one record in a file")
        width = re.search(r"\([0-9]+[fe]([0-9]{1,2})\.", line)
        values = text.counted(start + 1, end, float(line.split()[0]), int(width[1]) if width else 10)
        is_vertical = re.search(r"\b(up|down)\b", direction) is not None
        traces[name] = Trace(values, text.unit(line), stated("spaced at", line), is_vertical)
    return traces


def _peer_count_line(text: RecordText) -> int | None:
    """PEER's count stands on the last line of a header of four lines or more."""
    for index, line in enumerate(text.lines[:12]):
        is_count = index > 2 and "npts" in line and not line.startswith(("#", "%"))
        if is_count and ("npts, dt" in line or re.search("peer|time series", text.header(0, index))):
            return index
    return None


def _traces(text: RecordText, given_step: float | None) -> dict[str, Trace]:
    if starts := [index for index, line in enumerate(text.lines) if line.startswith("* vol1")]:
        return _bhrc(text, starts)
    for name, pattern in _NOT_READ.items():
        if re.search(pattern, text.header(0, 3)):
            raise text.refuse(0, f"the format {name} is not read", f"give a record as {FORMATS}, or plain columns")
    blocks = (index for index, line in enumerate(text.lines) if "points of accel data" in line)
    if starts := [index for index in blocks if re.match(r"\s*[0-9]{1,12} points", text.lines[index])]:
        return _csmip(text, starts)
    count_line = _peer_count_line(text)
    return in_columns(text, given_step) if count_line is None else _peer(text, count_line)


def record_text(data: bytes, file: str) -> str:
    try:
        return decode(data, file)
    except InputError:
        cause = "this is a binary file, and no such format is read"
        raise InputError(Problem(cause, f"give a record as {FORMATS}, or plain columns", file)) from None


def _settled(file: str, what: str, option: str, stated: float | None, given: float | None) -> float:
    if stated and given and not math.isclose(stated, given, rel_tol=1e-3):
        raise InputError(Problem(f"the {what} given differs from the file's own", f"leave out {option}", file))
    settled = stated or given
    if settled is None:
        raise InputError(Problem(f"the record has no {what}", f"give it with {option}", file))
    return settled


def _record(reader: RecordText, component: str | None, unit: float | None, time_step: float | None) -> Record:
    traces = _traces(reader, time_step)
    file = reader.file
    name = (component or next(iter(traces))).upper()
    if name not in traces:
        raise InputError(Problem(f"the record has no component {name}", suggest(name, traces), file))
    trace = traces[name]
    if len(trace.values) > MAX_POINTS:
        raise too_long(file)
    # A stored bridge file may rest on `ag` taken for a unit, or on `dt = 0/02` taken for no step.
    header = reader.header(0, 20)
    with as_ambiguous(when=bool(GROUND_SYMBOL.search(header) or re.search(r"[ =:]0/[0-9]", header))):
        step = _settled(file, "time step", "--time-step, or 'time_step' in a bridge file", trace.time_step, time_step)
        size = _settled(file, "unit", "--unit, or 'unit' in a bridge file", trace.unit, unit)
    if not 1e-5 <= step <= LONGEST_STEP:
        raise InputError(Problem(f"a time step of {step:g} s is not that of an accelerogram", "check it", file))
    vertical = tuple(channel for channel in traces if traces[channel].vertical)
    record = Record(step, trace.values * size, name, tuple(traces), reader.header(0, 4), vertical, trace.heading)
    if not _LEAST_PEAK <= record.peak / GRAVITY <= _GREATEST_PEAK:
        raise InputError(Problem(f"a peak of {record.peak / GRAVITY:.3g} g is not plausible", "check the unit", file))
    return record


def parse_record(
    text: str, file: str, component: str | None = None, unit: float | None = None, time_step: float | None = None
) -> Record:
    """One component of a record; the first, if none is named. `unit` and `time_step` supply what the file lacks."""
    # A stored bridge file may name a record that was read with every thousands mark left out.
    with as_ambiguous(when=THOUSANDS_MARK in text):
        return _record(RecordText(text, file), component, unit, time_step)
