"""The bare numbers around a record's samples that are no samples: its count of points, its time step, an end mark."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import permutations

from pierwise.engine.readers.records.lines import LONGEST_STEP, Line, RecordText

# Samples a second, as instruments and programs have them.
_USUAL_RATES = (10, 20, 25, 40, 50, 64, 80, 100, 125, 128, 200, 250, 256, 400, 500, 512, 1000, 2000)
# A count, a step and a duration, each on a line of its own at most.
_MOST_NUMBERS = 3
# Fewer samples than this do not show what is usual among them.
_ENOUGH = 10
# How many times greater than the samples beside it a number must be, to be taken for a jump.
_JUMP = 3
_YEAR_AND_MONTH = re.compile(r"(?:1[349]|20)[0-9]{2}/[01]?[0-9]|[01]?[0-9]/(?:1[349]|20)[0-9]{2}")


@dataclass(frozen=True)
class Samples:
    rows: list[Line]
    # What the bare numbers around them gave.
    count: float | None = None
    step: float | None = None


@dataclass(frozen=True)
class _Number:
    typed: str
    value: float

    @property
    def decimals(self) -> int:
        match = re.search(r"[.,/]([0-9]*)", self.typed)
        return len(match[1]) if match else -1


def _is_usual_step(value: float) -> bool:
    return any(math.isclose(value * rate, 1, rel_tol=1e-4) for rate in _USUAL_RATES)


def _size(rows: Sequence[Line]) -> int:
    return sum(len(row) for _, row in rows)


def _counts(count: float, rows: Sequence[Line]) -> bool:
    """Whether it is the number of lines, of values, or of pairs. A last line may be filled out with zeros."""
    if not count.is_integer() or count < 2 or len(rows) < 2:
        return False
    size = _size(rows)
    last = rows[-1].values
    spare = size - int(count)
    is_filled_out = 0 < spare < len(last) and not any(last[-spare:])
    return count in (len(rows), size) or (len(rows[0].values) > 3 and 2 * count == size) or is_filled_out


def _is_typed_apart(number: _Number, samples: Sequence[_Number]) -> bool:
    """The samples all have one number of decimals, and it has another."""
    forms = {sample.decimals for sample in samples if sample.value}
    return len(samples) >= _ENOUGH and len(forms) == 1 and number.decimals not in forms


def _stands_out(number: _Number, samples: Sequence[_Number]) -> bool:
    """Whether a whole number or a date is unlike the samples, which begin with those that are nearest to it."""
    is_whole = number.value.is_integer() and number.value != 0
    if not (is_whole or _YEAR_AND_MONTH.fullmatch(number.typed)):
        return False
    if number.decimals < 0 and _is_typed_apart(number, samples):
        return True
    sizes = [abs(sample.value) for sample in samples]
    size = abs(number.value)
    if not any(sizes) or size <= _JUMP * max(sizes[:5]):
        return False
    are_others_whole = sum(sample.value.is_integer() for sample in samples if sample.value) > 0.05 * len(samples)
    is_near_the_count = 0.9 <= number.value / len(samples) <= 1.1
    return size > max(sizes) or (size >= _ENOUGH and (is_near_the_count or not are_others_whole))


class _Ends:
    """The first and the last lines of numbers, held against the rest."""

    def __init__(self, text: RecordText, count: float | None, step: float | None) -> None:
        self.text = text
        self.stated_count = count
        self.known_step = step

    def numbers(self, line: Line) -> list[_Number]:
        return list(map(_Number, self.text.fields(line.position), line.values))

    def odd_one(self, line: Line, rest: Sequence[Line]) -> _Number | None:
        """A number of this line that stands out from its column; or in a short line, from all the values."""
        for column, number in enumerate(self.numbers(line)):
            if not (number.value.is_integer() and number.value) and "/" not in number.typed:
                continue
            if len(line.values) == len(rest[0].values):
                samples = [self.numbers(row)[column] for row in rest if column < len(row.values)]
            else:
                order = 1 if rest[0].position > line.position else -1
                samples = [sample for row in rest for sample in self.numbers(row)[::order]]
            if _stands_out(number, samples):
                return number
        return None

    def is_known_step(self, value: float) -> bool:
        return self.known_step is not None and math.isclose(value, self.known_step, rel_tol=1e-3)

    def is_step(self, value: float) -> bool:
        return self.is_known_step(value) or _is_usual_step(value)

    def as_count_and_step(self, lead: Sequence[Line], body: list[Line]) -> Samples | None:
        """In any order, and with or without the duration."""
        for count, step, *durations in permutations([value for _, row in lead for value in row]):
            is_step = 0 < step <= LONGEST_STEP if len(lead) == 1 else self.is_step(step)
            is_long_enough = all(abs(duration - count * step) < 1.5 * step for duration in durations)
            if is_step and is_long_enough and _counts(count, body):
                may_be_a_sample = lead[-1].values == [step] and self.is_typed_alike(lead[-1], body)
                return None if may_be_a_sample and not self.is_known_step(step) else Samples(body, count, step)
        return None

    def is_typed_alike(self, line: Line, body: Sequence[Line]) -> bool:
        """Whether it is one of a single column, with the decimals that all the others have."""
        forms = {self.numbers(row)[0].decimals for row in (line, *body) if row.values[0]}
        return len(body[0].values) == 1 and len(body) >= _ENOUGH and len(forms) == 1

    def as_count_or_step(self, line: Line, body: list[Line]) -> Samples | None:
        """Of a line with one number."""
        (value,) = line.values
        first = body[0].values
        if _counts(value, body) and (len(first) > 1 or self.odd_one(line, body)):
            return Samples(body, count=value)
        if len(first) > 1:
            # Above times that begin at twice this, it is the first time, whose value is lost.
            is_step = self.is_step(value) and not math.isclose(first[0], 2 * value)
        else:
            is_step = self.is_known_step(value) and self.is_typed_apart(line, body)
        return Samples(body, step=value) if is_step else None

    def is_typed_apart(self, line: Line, body: Sequence[Line]) -> bool:
        return _is_typed_apart(self.numbers(line)[0], [self.numbers(row)[0] for row in body])

    def without_lead(self, rows: list[Line]) -> Samples | None:
        for length in range(min(_MOST_NUMBERS, len(rows) - 2), 0, -1):
            lead, body = rows[:length], rows[length:]
            if _size(lead) == 1:
                return self.as_count_or_step(lead[0], body)
            samples = self.as_count_and_step(lead, body) if _size(lead) <= _MOST_NUMBERS else None
            if samples:
                return samples
        return None

    def without_last_count(self, rows: list[Line]) -> Samples | None:
        """With any step or count above the samples too."""
        last = rows[-1]
        count = last.values[0]
        if len(last.values) > 1 or count < 2 or not count.is_integer():
            return None
        samples = self.without_lead(rows[:-1]) or Samples(rows[:-1])
        body = samples.rows
        if samples.count not in (None, count) or not _counts(count, body):
            return None
        is_under_columns = len(body[0].values) > 1 and count == len(body)
        return Samples(body, count, samples.step) if is_under_columns or self.odd_one(last, body[::-1]) else None

    def require_a_sample(self, line: Line, rest: Sequence[Line], may_be_short: bool) -> None:
        """Of a line at one end, with the rest from there on."""
        is_short = len(line.values) < len(rest[0].values) == len(rest[1].values) and not may_be_short
        is_count = len(line.values) == 1 and line.values[0] >= _ENOUGH and _counts(line.values[0], rest)
        if not (is_short or is_count or self.odd_one(line, rest)):
            return
        typed = " ".join(self.text.fields(line.position))[:80]
        cause = (
            f"'{typed}' is unlike the samples, and cannot be read with certainty as their count or time step: "
            f"there are {_size(rest)} values on {len(rest)} lines besides"
        )
        if is_short:
            remedy = "check that the record is whole; then mend this line if it holds samples, or else remove it"
        else:
            remedy = (
                "check that the record is whole, and remove this line; "
                "or if it holds samples, put 'NPTS =' and the number of points at the top"
            )
        raise self.text.doubt(line.position, cause, remedy)

    def require_no_step(self, rows: Sequence[Line]) -> None:
        """Above a single column, a time step is much like a sample."""
        first, *body = rows
        value = first.values[0]
        if len(first.values) > 1 or not self.is_step(value):
            return
        if self.is_known_step(value) or self.is_typed_apart(first, body):
            cause = f"the first number, {value:g}, may be the time step or a sample"
            remedy = (
                f"write this line as 'dt = {value:g}' if it is the step; or else put 'NPTS = {len(rows)}' at the top"
            )
            raise self.text.doubt(first.position, cause, remedy)

    def require_agreement(self, samples: Samples, index: int) -> None:
        if samples.step and self.known_step and not self.is_known_step(samples.step):
            cause = (
                f"the record begins with a time step of {samples.step:g} s, and one of {self.known_step:g} s is given"
            )
            raise self.text.doubt(index, cause, "correct one of the two")
        if samples.count and self.stated_count not in (None, samples.count):
            cause = f"the record has two counts of its points: {samples.count:g} and {self.stated_count:g}"
            raise self.text.doubt(index, cause, "correct one of the two")


def samples_in(text: RecordText, rows: list[Line], count: float | None, step: float | None) -> Samples:
    """`count` is the header's, and `step` the header's or the user's. What may be no sample is refused."""
    if count in (len(rows), _size(rows)) or len(rows) < 3:
        return Samples(rows)
    ends = _Ends(text, count, step)
    samples = ends.without_last_count(rows) or ends.without_lead(rows) or Samples(rows)
    ends.require_agreement(samples, rows[0].position)
    body = samples.rows
    if samples.count or count or len(body) <= _ENOUGH:
        return samples
    ends.require_a_sample(body[0], body[1:], may_be_short=False)
    ends.require_a_sample(body[-1], body[-2::-1], may_be_short=True)
    if len(body[0].values) == 1:
        # Two such numbers together would each make the other look usual.
        ends.require_a_sample(body[1], body[2:], may_be_short=False)
        ends.require_a_sample(body[-2], body[-3::-1], may_be_short=True)
    if not samples.step:
        ends.require_no_step(body)
    return samples
