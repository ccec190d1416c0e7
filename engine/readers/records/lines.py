"""The text of an accelerogram, as lines of words and lines of numbers."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.tables import headings
from pierwise.engine.readers.tables.numerals import (
    Cell,
    Numerals,
    has_slash,
    has_stray_mark,
    is_error,
    looks_numeric,
    may_be_number,
    resembles_number,
    value_of,
)
from pierwise.engine.readers.tables.sheets import PERSIAN_SEMICOLON
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import THOUSANDS_MARK, plain_digits

MAX_POINTS = 500_000
# In seconds.
LONGEST_STEP = 0.1
FORMATS = "PEER AT2, BHRC V1, CSMIP V2, ESM"

# Fixed-width fields can touch, and then only a sign parts them.
_TOUCHING = re.compile(r"(?<=[0-9./])(?=[+-]\S)")
_NO_WORDS = re.compile(r'[-+.,;"\s]*[0-9][-+0-9.,;ed"\s]*')
_NO_WORDS_BUT_SLASHES = re.compile(r'[-+/,;"\s]*[0-9][-+0-9/,;ed"\s]*')
# The symbol of the ground's acceleration, which names no unit.
GROUND_SYMBOL = re.compile(r"\ba_?g\b")


class Line(NamedTuple):
    """A line of numbers. `position` is its index among the lines of the file."""

    position: int
    values: list[float]


@dataclass(frozen=True, eq=False)
class Trace:
    """What the file itself says of one component."""

    values: Array
    unit: float | None
    time_step: float | None
    vertical: bool = False
    # That of its column.
    heading: str = ""


def too_long(file: str) -> InputError:
    return InputError(Problem(f"the record is over the limit of {MAX_POINTS} points", "trim it", file))


def _refuse_if_huge(text: str, file: str) -> None:
    """Before any line is looked at. Three components with their times, velocities and displacements still fit."""
    letters = np.frombuffer(text.encode(errors="replace"), np.uint8)
    in_number = (letters >= ord(".")) & (letters <= ord("9"))
    if text.count("\n") > MAX_POINTS + 2000 or np.count_nonzero(in_number[1:] > in_number[:-1]) > 9 * MAX_POINTS:
        raise too_long(file)


def _words(line: str) -> list[str]:
    words = _TOUCHING.sub(" ", line).replace(";", " ").replace('"', " ").split()
    # Only now does a number stand apart from a comma before it.
    return list(map(plain_digits, words)) if THOUSANDS_MARK in line else words


def _ends_within_a_number(fields: list[str]) -> bool:
    """Of a file with no last line ending: every number has an exponent of two digits, but for the last."""
    whole = [re.search(r"[ed][+-][0-9]{2}", field) is not None for field in fields[-12:]]
    return len(whole) > 2 and all(whole[:-1]) and not whole[-1]


class RecordText:
    """In lower case."""

    def __init__(self, text: str, file: str) -> None:
        _refuse_if_huge(text, file)
        text = text.lower() if text.isascii() else headings.tidy(text).replace(PERSIAN_SEMICOLON, ";")
        self.lines = text.split("\n")
        self.file = file
        self.has_slashes = self._has_slashes()
        self.commas_part = self._do_commas_part()
        self._require_no_stray_mark_in_header()

    def _has_slashes(self) -> bool:
        """Whether more lines of numbers have slashes than points. A date or a name has few."""
        sample = [line[:400] for line in (*self.lines[:1000], *self.lines[1000:][-1000:])]
        slashed = [line for line in sample if "/" in line and _NO_WORDS_BUT_SLASHES.fullmatch(line)]
        pointed = [line for line in sample if re.search("[.,]", line) and _NO_WORDS.fullmatch(line)]
        return len(slashed) > 1 and (len(slashed) > 5 or len(slashed) > len(pointed))

    def _require_no_stray_mark_in_header(self) -> None:
        for index, line in enumerate(self.lines[:200]):
            for stated in re.findall(rf"[a-z)] *[=:]? *([0-9.]+{THOUSANDS_MARK}[0-9{THOUSANDS_MARK}]+)", line[:300]):
                if has_stray_mark(stated):
                    raise self.doubt(index, *Numerals("/" if self.has_slashes else "").fault_of(stated))

    def _is_number(self, field: str) -> bool:
        return may_be_number(field) if self.has_slashes else looks_numeric(field)

    def _do_commas_part(self) -> bool:
        """They do, unless every one of them can be within a number."""
        no_words = _NO_WORDS_BUT_SLASHES if self.has_slashes else _NO_WORDS
        plain = (line[:400].replace(THOUSANDS_MARK, "") for line in self.lines)
        sample = list(islice((index for index, line in enumerate(plain) if no_words.fullmatch(line)), 2000))
        words = (word for index in sample if "," in self.lines[index] for word in _words(self.lines[index]))
        if all("," not in word or self._is_number(word) for word in words):
            return False
        for index in sample:
            # No value begins 0 and a digit, so in `0,01,0,25` that is a fraction.
            if re.search(r",0[0-9]+(,|$)", self.lines[index]) and '"' not in self.lines[index]:
                cause = "commas both part the values and mark their decimals"
                raise self.refuse(index, cause, "save it with semicolons or tabs")
        return True

    def refuse(self, index: int, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.file, index + 1))

    def doubt(self, index: int, cause: str, remedy: str) -> Ambiguous:
        return Ambiguous(Problem(cause, remedy, self.file, index + 1))

    def header(self, start: int, end: int) -> str:
        return "\n".join(" ".join(line[:300].split()) for line in self.lines[start : min(end, start + 200)])

    def unit(self, header: str) -> float | None:
        sizes = headings.acceleration_units(GROUND_SYMBOL.sub("acc", header))
        return sizes.pop() if len(sizes) == 1 else None

    def fields(self, index: int, width: int = 0) -> list[str]:
        line = self.lines[index].rstrip()
        if width:
            return [line[start : start + width].strip() for start in range(0, len(line), width)]
        if self.commas_part:
            # Every second part is within quotes.
            parts = line.split('"')
            parts[::2] = [part.replace(",", " ") for part in parts[::2]]
            line = " ".join(parts)
        return _words(line)

    def is_numbers(self, index: int) -> bool:
        fields = self.fields(index)
        return bool(fields) and all(map(self._is_number, fields))

    def is_remark(self, index: int) -> bool:
        """It begins with a word or a mark, and so is no damaged line of values."""
        first = next(iter(self.fields(index)), "#")
        if has_slash(first):
            return False
        if first[0] in "#%*/!$&=":
            return not first.endswith(("!", "n/a"))
        return not is_error(first) and re.match(r"[^\W\d_]{2}|---", first) is not None

    def require_no_values(self, index: int, beside: int) -> None:
        """A line of the header or the footer must not be a damaged one like the line of values beside it."""
        fields, like = self.fields(index), self.fields(beside)
        if not fields or not like or re.match(r"%|!|#(?!##|[a-z]{1,5}[/!])", fields[0]):
            return
        if len(fields) == 1 and not any(map(str.isdigit, fields[0])):
            # A value that overflows its field fills it. A rule across the page is longer.
            is_like = len(like) == 1 and is_error(fields[0]) and len(like[0]) - 2 <= len(fields[0]) <= len(like[0]) + 6
        elif len(fields) == len(like):
            is_like = all(map(resembles_number, fields))
        else:
            decimals = [field for field in fields if may_be_number(field) and re.search("[.,/]", field)]
            is_like = len(decimals) > 1 and all(map(resembles_number, fields))
        begins_with_a_time = may_be_number(fields[0]) or sum(map(may_be_number, fields)) == len(like)
        if is_like or (len(like) > 1 and begins_with_a_time and self._is_next_in_time(index, beside)):
            cause = f"'{' '.join(fields)[:80]}' looks like a line of the record, and is not all numbers"
            raise self.doubt(index, cause, "mend it; or if it is a remark, begin it with '# '")

    def _is_next_in_time(self, index: int, beside: int) -> bool:
        """Whether its first number carries on the times, or the index, of the two lines beside it."""
        times = []
        for position in (index, beside, 2 * beside - index):
            numbers = filter(may_be_number, self.fields(position)) if 0 <= position < len(self.lines) else ()
            times.append(value_of(re.sub("[,/]", ".", next(iter(numbers), ""))))
        time, nearest, second = times
        step = nearest - time
        return step * (beside - index) > 0 and math.isclose(second - nearest, step, rel_tol=1e-3)

    def end_of_values(self, start: int, end: int) -> int:
        """Before any footer."""
        while end > start and self.is_remark(end - 1):
            end -= 1
        return end

    def _numerals(self, typed: list[tuple[int, list[str]]]) -> Numerals:
        def cells() -> Iterator[Cell]:
            return ((index + 1, field) for index, fields in typed for field in fields)

        numerals = Numerals.of(cells(), self.file)
        is_persian = any("/" in self.lines[index] or THOUSANDS_MARK in self.lines[index] for index, _ in typed)
        return numerals.with_values(cells(), self.file) if is_persian else numerals

    def rows(self, start: int, end: int, width: int = 0) -> list[Line]:
        """The values on each line, with its index. With a `width`, they stand in fields of that many letters."""
        typed = [(index, fields) for index in range(start, end) if (fields := self.fields(index, width))]
        if end == len(self.lines) and _ends_within_a_number([field for _, fields in typed[-12:] for field in fields]):
            raise self.refuse(end - 1, "the record is cut short within its last number", "fetch the whole file again")
        numerals = self._numerals(typed)
        lines = []
        for index, fields in typed:
            is_plain = "," not in self.lines[index] and numerals.decimal in ("", ".")
            plain = fields if is_plain else list(map(numerals.plain, fields))
            values = list(map(value_of, plain))
            # Python reads 1_0 as a number.
            bad = [field for field, value in zip(plain, values, strict=True) if not abs(value) < 1e30 or "_" in field]
            if bad and has_slash(bad[0]):
                raise self.doubt(index, *numerals.fault_of(bad[0]))
            if bad:
                fault, _ = numerals.fault_of(bad[0])
                cause = f"this line of the record is not all numbers: {fault}"
                raise self.refuse(index, cause, f"mend it; the formats that are read are {FORMATS}, or plain columns")
            lines.append(Line(index, values))
        return lines

    def counted(self, start: int, end: int, promised: float, width: int = 0) -> Array:
        if promised > MAX_POINTS:
            raise too_long(self.file)
        rows = self.rows(start, self.end_of_values(start, end), width)
        return self.as_promised(np.array([number for _, row in rows for number in row]), promised, end - 1)

    def as_promised(self, values: Array, promised: float, last: int) -> Array:
        # A last line may be filled out with zeros.
        if len(values) < promised or promised < 2 or values[int(promised) :].any():
            what = "is cut short" if len(values) < promised else "does not match its header"
            cause = f"the record {what}: the header gives {promised:g} points, and there are {len(values)}"
            raise self.refuse(last, cause, "fetch the whole file again")
        return values[: int(promised)]

    def require_acceleration(self, header: str, index: int) -> None:
        said = re.search(r"data[ _]type\s*[:=]\s*(\w+.*)", header)
        if headings.is_other_quantity(header) or (said and not re.fullmatch(r"acc\w*", said[1].strip())):
            raise self.refuse(index, "this is not a record of acceleration", "use the record's file of accelerations")
