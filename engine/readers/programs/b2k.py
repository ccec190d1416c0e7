"""The tables of a CSiBridge text model."""

import re
from dataclasses import dataclass, field

from pierwise.engine.readers.ambiguity import Ambiguous
from pierwise.engine.readers.tables.numerals import Cell, Numerals, has_stray_mark, is_number, mixed_marks, value_of
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import plain_digits

MAX_BYTES = 256 * 2**20
_FIELD = re.compile(r'(?<!\S)(\w{1,40})=("[^"]{0,2000}"|\S*)')
_TITLE = re.compile(r'TABLE:\s*"([^"]{0,200})"')
_MEND = "mend it, or export the file again"


@dataclass
class _Numbers:
    """Windows gives the program its decimal mark. The program groups no thousands, and writes no fractions.

    A name may hold any mark, so the first field that is read as a number with one decides for the file.
    """

    file: str
    # The commonest in the file, for the spelling that a remedy offers before any has decided.
    usual_mark: str = "."
    mark: str = ""
    marked: Cell = (0, "")

    def plain(self, line: int, typed: str) -> str:
        """With a decimal point. What is no number is left as it is."""
        mark = next((sign for sign in "/,." if sign in typed), "")
        plain = Numerals(mark).plain(typed)
        if not is_number(plain):
            return typed
        if mark and not self.mark:
            self.mark = mark
            self.marked = (line, typed)
        if mark not in ("", self.mark):
            raise Ambiguous(mixed_marks(self.marked, (line, typed), self.file))
        return plain


@dataclass(frozen=True)
class Record:
    line: int
    numbers: _Numbers = field(compare=False)
    fields: dict[str, str] = field(default_factory=dict)
    # A row may go on over several lines: that of each field which is not on the first.
    later_lines: dict[str, int] = field(default_factory=dict)
    # What stands after a field and belongs to none, as the 5 of `Length=32 5` does.
    strays: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def line_of(self, name: str) -> int:
        return self.later_lines.get(name, self.line)

    def plain(self, name: str) -> str:
        """A field that must be a number, with a decimal point if it is one."""
        typed = plain_digits(f"{self[name]} {self.strays.get(name, '')}").strip()
        if name in self.strays or has_stray_mark(typed):
            raise self._unreadable(name, typed)
        return self.numbers.plain(self.line_of(name), typed)

    def number(self, name: str) -> float | None:
        """None only if the row has no such field."""
        if name not in self.fields:
            return None
        if not is_number(plain := self.plain(name)):
            raise self._unreadable(name, plain)
        return value_of(plain)

    def _unreadable(self, name: str, typed: str) -> Ambiguous:
        cause, remedy = Numerals(self.numbers.mark or self.numbers.usual_mark).fault_of(typed)
        return Ambiguous(Problem(f"{name}: {cause}", remedy, self.numbers.file, self.line_of(name)))

    def take(self, number: int, line: str) -> str | None:
        """The fields of one of its lines. Gives the name of any that it already had."""
        # What stands before the first field, and then each field's name, its value, and what follows it.
        parts = _FIELD.split(line)
        repeated = None
        for name, value, after in zip(parts[1::3], parts[2::3], parts[3::3], strict=True):
            repeated = repeated or (name if name in self.fields else None)
            self.fields[name] = value.strip('"')
            if number != self.line:
                self.later_lines[name] = number
            if stray := after.strip().removesuffix("_").strip():
                self.strays[name] = stray
        return repeated


MISSING = Record(0, _Numbers(""))


def _is_a_damaged_row(line: str) -> bool:
    """Of a line with no fields. It is no remark, nor the end of a note that began on the line above."""
    return re.match(r"\s*[^\s$;#]", line) is not None and any(map(str.isdigit, line)) and line.count('"') % 2 == 0


class Tables:
    def __init__(self, text: str, file: str) -> None:
        self.by_title: dict[str, list[Record]] = {}
        # By title, the first line that may hide a row. It matters only in a table that is read.
        self._damage: dict[str, Problem] = {}
        marks = re.findall(r"(?<!Name)=-?[0-9]{1,40}([.,/])[0-9]", plain_digits(text[:100_000]))
        numbers = _Numbers(file, max(".,/", key=marks.count))
        rows: list[Record] = []
        title = ""
        continued = ended = False
        for number, line in enumerate(text.replace("\u00a0", " ").split("\n"), 1):
            cause = None
            if titled := _TITLE.match(line.strip()):
                title = titled[1].upper()
                rows = self.by_title.setdefault(title, [])
            elif self.by_title and line.lstrip().startswith("TABLE:"):
                raise Ambiguous(Problem("the title of this table cannot be read", _MEND, file, number))
            elif _FIELD.search(line):
                if not (continued and rows):
                    rows.append(Record(number, numbers))
                if repeated := rows[-1].take(number, line):
                    cause = f"this row gives {repeated} twice, so two rows have run together"
            elif not ended and _is_a_damaged_row(line):
                cause = "this line is not a row of names and values"
            if cause:
                self._damage.setdefault(title, Problem(cause, _MEND, file, number))
            continued = line.rstrip().endswith(" _")
            ended = ended or line.strip().upper() == "END TABLE DATA"
        if not self.by_title:
            raise InputError(Problem("this is not a CSiBridge text model", "use File > Export > .b2k", file))
        if not ended:
            raise InputError(Problem("the model is cut short: END TABLE DATA is missing", "export it again", file))

    @staticmethod
    def is_its_form(text: str) -> bool:
        return re.search(r'TABLE: *"[^"\n]*"\s+\w+=', text[:100_000]) is not None

    def whole(self, title: str) -> list[Record]:
        """All the rows of one table."""
        if title in self._damage:
            raise Ambiguous(self._damage[title])
        return self.by_title[title]

    def rows(self, title: str, **wanted: str) -> list[Record]:
        """The rows with these fields, in every table whose title matches the pattern."""
        rows = (row for name in self.by_title if re.fullmatch(title, name) for row in self.whole(name))
        return [row for row in rows if all(value and row[key] == value for key, value in wanted.items())]

    def row(self, title: str, **wanted: str) -> Record:
        return next(iter(self.rows(title, **wanted)), MISSING)
