"""The text of an accelerogram, as lines of words and lines of numbers."""

import re
from dataclasses import dataclass
from itertools import islice

import numpy as np

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.readers import headings
from pierwise.engine.readers.numerals import Numerals, fault_of, is_error, looks_numeric, value_of
from pierwise.rules.problems import InputError, Problem

MAX_POINTS = 500_000
FORMATS = "PEER AT2, BHRC V1, CSMIP V2, ESM"

# Fixed-width fields can touch, and then only a sign parts them.
_TOUCHING = re.compile(r"(?<=[0-9.])(?=[+-])")
_NO_WORDS = re.compile(r'[-+.,;"\s]*[0-9][-+0-9.,;ed"\s]*')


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
    return _TOUCHING.sub(" ", line).replace(";", " ").replace('"', " ").split()


def _ends_within_a_number(fields: list[str]) -> bool:
    """Of a file with no last line ending: every number has an exponent of two digits, but for the last."""
    whole = [re.search(r"[ed][+-][0-9]{2}", field) is not None for field in fields[-12:]]
    return len(whole) > 2 and all(whole[:-1]) and not whole[-1]


class RecordText:
    """In lower case."""

    def __init__(self, text: str, file: str) -> None:
        _refuse_if_huge(text, file)
        self.lines, self.file = (text.lower() if text.isascii() else headings.tidy(text)).split("\n"), file
        self.commas_part = self._do_commas_part()

    def _do_commas_part(self) -> bool:
        """They do, unless every one of them can be within a number."""
        sample = list(islice((n for n, line in enumerate(self.lines) if _NO_WORDS.fullmatch(line[:400])), 2000))
        words = (word for n in sample if "," in self.lines[n] for word in _words(self.lines[n]))
        if all("," not in word or looks_numeric(word) for word in words):
            return False
        for n in sample:
            # No value begins 0 and a digit, so in `0,01,0,25` that is a fraction.
            if re.search(r",0[0-9]+(,|$)", self.lines[n]) and '"' not in self.lines[n]:
                cause = "commas both part the values and mark their decimals"
                raise self.refuse(n, cause, "save it with semicolons or tabs")
        return True

    def refuse(self, index: int, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.file, index + 1))

    def header(self, start: int, end: int) -> str:
        return "\n".join(" ".join(line[:300].split()) for line in self.lines[start : min(end, start + 200)])

    def unit(self, header: str) -> float | None:
        found = headings.acceleration_units(header)
        return found.pop() if len(found) == 1 else None

    def fields(self, index: int, width: int = 0) -> list[str]:
        line = self.lines[index].rstrip()
        if width:
            return [line[n : n + width].strip() for n in range(0, len(line), width)]
        if self.commas_part:
            line = " ".join(part if n % 2 else part.replace(",", " ") for n, part in enumerate(line.split('"')))
        return _words(line)

    def is_numbers(self, index: int) -> bool:
        return bool(fields := self.fields(index)) and all(map(looks_numeric, fields))

    def is_remark(self, index: int) -> bool:
        """It begins with a word or a mark, and so is no damaged line of values."""
        first = next(iter(self.fields(index)), "#")
        if first[0] in "#%*/!$&=":
            return not first.endswith(("!", "n/a"))
        return not is_error(first) and re.match(r"[^\W\d_]{2}|---", first) is not None

    def end_of_values(self, start: int, end: int) -> int:
        """Before any footer."""
        while end > start and self.is_remark(end - 1):
            end -= 1
        return end

    def rows(self, start: int, end: int, width: int = 0) -> list[tuple[int, list[float]]]:
        """The values on each line, with its index. With a `width`, they stand in fields of that many letters."""
        typed = [(index, fields) for index in range(start, end) if (fields := self.fields(index, width))]
        if end == len(self.lines) and _ends_within_a_number([field for _, fields in typed[-12:] for field in fields]):
            raise self.refuse(end - 1, "the record is cut short within its last number", "fetch the whole file again")
        numerals = Numerals.of(((index + 1, field) for index, fields in typed for field in fields), self.file)
        found = []
        for index, fields in typed:
            plain = list(map(numerals.plain, fields)) if "," in self.lines[index] or numerals.decimal == "," else fields
            values = list(map(value_of, plain))
            # Python reads 1_0 as a number.
            bad = [field for field, value in zip(plain, values, strict=True) if not abs(value) < 1e30 or "_" in field]
            if bad:
                cause = f"this line of the record is not all numbers: {fault_of(bad[0])[0]}"
                raise self.refuse(index, cause, f"mend it; the formats that are read are {FORMATS}, or plain columns")
            found.append((index, values))
        return found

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
