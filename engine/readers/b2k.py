"""The tables of a CSiBridge text model."""

import re
from dataclasses import dataclass

from pierwise.engine.readers.numerals import Numerals, is_number, value_of
from pierwise.rules.problems import InputError, Problem

MAX_BYTES = 256 * 2**20
_FIELD = re.compile(r'(?<!\S)(\w{1,40})=("[^"]{0,2000}"|\S*)')
_TITLE = re.compile(r'TABLE:\s*"([^"]{0,200})"')


@dataclass(frozen=True)
class Record:
    line: int
    fields: dict[str, str]

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, "")

    def plain(self, name: str) -> str:
        """Windows writes its own decimal mark, and the program groups no thousands."""
        return Numerals(",").plain(self[name]) if "," in self[name] else self[name]

    def number(self, name: str) -> float | None:
        return value_of(plain) if is_number(plain := self.plain(name)) else None


MISSING = Record(0, {})


class Tables:
    def __init__(self, text: str, file: str) -> None:
        self.by_title: dict[str, list[Record]] = {}
        rows: list[Record] = []
        continued = ended = False
        for number, line in enumerate(text.split("\n"), 1):
            fields = {name: value.strip('"') for name, value in _FIELD.findall(line[:10_000])}
            if title := _TITLE.match(line.strip()):
                rows = self.by_title.setdefault(title[1].upper(), [])
            elif continued and rows:
                rows[-1].fields.update(fields)
            elif fields:
                rows.append(Record(number, fields))
            continued, ended = line.rstrip().endswith(" _"), ended or line.strip().upper() == "END TABLE DATA"
        if not self.by_title:
            raise InputError(Problem("this is not a CSiBridge text model", "use File > Export > .b2k", file))
        if not ended:
            raise InputError(Problem("the model is cut short: END TABLE DATA is missing", "export it again", file))

    @staticmethod
    def is_its_form(text: str) -> bool:
        return re.search(r'TABLE: *"[^"\n]*"\s+\w+=', text[:100_000]) is not None

    def rows(self, title: str, **wanted: str) -> list[Record]:
        """The rows with these fields, in every table whose title matches the pattern."""
        return [
            row
            for name, rows in self.by_title.items()
            if re.fullmatch(title, name)
            for row in rows
            if all(value and row[key] == value for key, value in wanted.items())
        ]

    def row(self, title: str, **wanted: str) -> Record:
        return next(iter(self.rows(title, **wanted)), MISSING)
