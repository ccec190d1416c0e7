"""Input errors in the reader's language. They are raised in English, and recognised by the templates in errors.po."""

import re
from dataclasses import dataclass
from functools import cache
from gettext import GNUTranslations
from importlib.resources import files
from string import Formatter

from pierwise.reports.book.words import Language
from pierwise.rules.problems import Problem

_SENTENCE = "{0}. Remedy: {1}."
# In the Persian, square brackets mark a field that holds the program's own words.
_WORDED = re.compile(r"\[(\{(\d+)\})\]")
_LOCATED = re.compile(r"([^:]+\.\w+(?::\d+)?): (.*\. Remedy: .*)", re.DOTALL)
# These fit almost any English, so a match alone does not show that the text is known.
_LABELLED = ("", ": ", "")
_LISTS = (("", " or ", ""), ("", " and ", ""))
_MAX_DEPTH = 5


@dataclass(frozen=True)
class _Template:
    # The English before, between and after the fields.
    pieces: tuple[str, ...]
    persian: str
    worded: frozenset[int]

    @classmethod
    def of(cls, english: str, persian: str) -> "_Template":
        pieces = [""]
        for literal, field, _, _ in Formatter().parse(english):
            pieces[-1] += literal
            if field is not None:
                pieces.append("")
        worded = frozenset(int(number) for _, number in _WORDED.findall(persian))
        return cls(tuple(pieces), _WORDED.sub(r"\1", persian), worded)

    @property
    def precedence(self) -> tuple[bool, bool, int]:
        """A fixed text first; then one that introduces another message; then the one with most words of its own."""
        introduces = self.worded == {0} and self.pieces[0].endswith(": ") and self.pieces[1:] == ("",)
        return len(self.pieces) == 1, introduces, sum(map(len, self.pieces))

    def fields(self, text: str) -> list[str] | None:
        """In one pass, where a regular expression would backtrack over what the user typed."""
        if len(self.pieces) == 1:
            return [] if text == self.pieces[0] else None
        first, *between, last = self.pieces
        start, end = len(first), len(text) - len(last)
        if start > end or not text.startswith(first) or not text.endswith(last):
            return None
        fields = []
        for piece in between:
            if (at := text.find(piece, start, end)) < 0:
                return None
            fields.append(text[start:at])
            start = at + len(piece)
        return [*fields, text[start:end]]


@cache
def _templates() -> dict[str, _Template]:
    with (files("pierwise") / "locale/fa/LC_MESSAGES/errors.mo").open("rb") as file:
        # gettext has no public way to list a catalogue.
        catalogue: dict[str, str] = vars(GNUTranslations(file))["_catalog"]
    templates = {english: _Template.of(english, persian) for english, persian in catalogue.items() if english}
    in_order = sorted(templates, key=lambda english: templates[english].precedence, reverse=True)
    return {english: templates[english] for english in in_order}


def _isolated(text: str) -> str:
    return f"\u2068{text}\u2069"


def _persian(text: str, depth: int = 0) -> str | None:
    if depth > _MAX_DEPTH:
        return None
    for template in _templates().values():
        fields = template.fields(text)
        if fields is None:
            continue
        phrases = [
            _persian(field, depth + 1) if index in template.worded else None for index, field in enumerate(fields)
        ]
        fits_any_text = template.pieces == _LABELLED or (depth == 0 and template.pieces in _LISTS)
        if fits_any_text and not any(phrases):
            continue
        filled = (phrase or _isolated(field) for phrase, field in zip(phrases, fields, strict=True))
        return template.persian.format(*filled)
    return None


def error_phrase(text: str, lang: Language) -> str:
    """One cause or one remedy. What is not recognised stays in English."""
    return text if lang == "en" else _persian(text) or _isolated(text)


def reason_phrase(text: str, lang: Language) -> str:
    """Why an analysis stopped. That may be a whole problem of a file that it read, after the file's name and line."""
    if lang == "fa" and (match := _LOCATED.fullmatch(text)):
        place, problem = match.groups()
        return f"{_isolated(place)}: {error_phrase(problem, lang)}"
    return error_phrase(text, lang)


def problem_text(problem: Problem, lang: Language) -> str:
    """The cause and the remedy."""
    sentence = _SENTENCE if lang == "en" else _templates()[_SENTENCE].persian
    return sentence.format(error_phrase(problem.cause, lang), error_phrase(problem.remedy, lang))


def problem_line(problem: Problem, lang: Language) -> str:
    """The file, line and key, and then the cause and the remedy."""
    if lang == "en":
        return str(problem)
    place = f"{problem.file}:{problem.line}" if problem.line else problem.file
    return ": ".join([*(_isolated(part) for part in (place, problem.key) if part), problem_text(problem, lang)])
