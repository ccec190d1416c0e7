"""YAML and JSON as plain data, with the line of every key. No tag is honoured, so a file can run no code."""

import hashlib
import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import yaml

from pierwise.engine.language import tr
from pierwise.engine.readers.text import decode, encoding_of, guessed_code_page, read_bytes
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.quantities import comma_remedy, plain_digits
from pierwise.rules.rule import Text

MAX_BYTES = 2 * 2**20
MAX_DEPTH = 20
MAX_VALUES = 100_000

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WORDS = {"true": True, "false": False, "null": None, "~": None, "": None}
_DEPTH = {yaml.MappingStartEvent: 1, yaml.SequenceStartEvent: 1, yaml.MappingEndEvent: -1, yaml.SequenceEndEvent: -1}
_CUT_NAME = re.compile(r"[ \t]+(#\d\S*)")
_START_OF_NUMBER = re.compile(r"(?:^|[:,\[{@])\s*(-?\d+(?:,\d{3})*,)$")
_REST_OF_NUMBER = re.compile(r"(\d+)( ?(?![eE][-+]?\d)[^\W\d_].*)")
_LOST_MAT = re.compile(r"[ \t]*(#\d+\s*(?:@|at\b|-)\s*\d[^#]*)")
_BAR_AS_COMMENT = re.compile(r"^[^#]*:\s+(#\d+)\s*($|[,}#])")
_QUOTED = re.compile(r"""(?<=[:,\[{-]\s)(?:"[^"]*"|'[^']*')""")


def _scalar(event: Any) -> Any:
    text: str = event.value
    if event.style or len(text) > 40:
        return text
    if text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if not text[-1].isdigit():
        return text
    if re.fullmatch(r"-?(0|[1-9][0-9]*)", text):
        return int(text)
    # A decimal stays text unless it would be written back the same: revision 1.10 is not 1.1.
    if re.fullmatch(r"-?[0-9]+\.[0-9]+", text) and repr(float(text)) == text:
        return float(text)
    return text


class _Builder:
    """Builds data from parser events, within the limits on nesting and on what aliases expand to."""

    def __init__(self, events: Iterator[Any], document: Document, without: str | None, text: str) -> None:
        self.events = events
        self.text = text
        self.may_be_cut = re.search(r"\s#\d", text) is not None
        self.without = without
        self.document = document
        self.anchors = document.anchors
        self.count = 0

    def refuse(self, line: int, cause: str, remedy: str) -> InputError:
        return InputError(Problem(cause, remedy, self.document.file, line))

    def note(self, key: Key, line: int) -> None:
        self.count += 1
        if len(key) > MAX_DEPTH:
            raise self.refuse(line, f"the nesting is over the limit of {MAX_DEPTH} levels", "flatten the file")
        if self.count > MAX_VALUES:
            cause = f"the file holds over {MAX_VALUES} values, counting what its aliases repeat"
            raise self.refuse(line, cause, "remove aliases of aliases, or move long tables to their own files")
        self.document.lines.setdefault(key, line)

    @cached_property
    def lines(self) -> list[str]:
        """As YAML counts them."""
        return re.split("\r\n|[\n\r\x85\u2028\u2029]", self.text)

    def refuse_split_number(self, event: Any, in_a_list: bool = False) -> None:
        """Inside brackets, YAML cuts `10,5 m` in two."""
        if not isinstance(event, yaml.ScalarEvent) or event.style:
            return
        if not (rest := _REST_OF_NUMBER.fullmatch(event.value)):
            return
        start: Any = event.start_mark
        text_before = self.lines[start.line][max(start.column - 60, 0) : start.column]
        if not (before := _START_OF_NUMBER.search(text_before)):
            return
        digits, unit = rest.groups()
        remedy = comma_remedy(plain_digits(before[1] + digits), unit)
        if in_a_list:
            remedy = f"{remedy}; between two values, put a space after the comma"
        raise self.refuse(start.line + 1, f"the comma splits '{before[1]}{event.value}' in two", remedy)

    def note_comment_after(self, event: Any, key: Key) -> None:
        """A # and a digit, just after a value with no quotes, may be meant as part of it."""
        end = event.end_mark
        if event.style or not self.may_be_cut or end.line >= len(self.lines):
            return
        rest = self.lines[end.line][end.column : end.column + 500]
        if event.value and (cut := _CUT_NAME.match(rest)):
            self.document.cut_names[end.line + 1] = cut[1]
        elif not event.value and (lost := _LOST_MAT.match(rest)):
            self.document.lost_bars[key] = lost[1].strip()

    def copy(self, value: Any, old: Key, new: Key) -> Any:
        self.note(new, self.document.line(old) or 1)
        if isinstance(value, dict):
            return {name: self.copy(item, (*old, name), (*new, name)) for name, item in value.items()}
        if isinstance(value, list):
            return [self.copy(item, (*old, index), (*new, index)) for index, item in enumerate(value)]
        return value

    def value(self, event: Any, key: Key) -> Any:
        line = event.start_mark.line + 1
        self.note(key, line)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(line, f"the alias *{event.anchor} has no anchor above it", "define the anchor first")
            return self.copy(*self.anchors[str(event.anchor)], key)
        if event.tag is not None:
            raise self.refuse(line, f"the YAML tag '{event.tag}' is not allowed", "remove the tag")
        if isinstance(event, yaml.MappingStartEvent):
            value: Any = self.mapping(key)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                self.refuse_split_number(item, in_a_list=True)
                value.append(self.value(item, (*key, len(value))))
        else:
            value = _scalar(event)
            self.note_comment_after(event, key)
        if event.anchor:
            self.anchors[event.anchor] = (value, key)
        return value

    def pass_over(self) -> None:
        depth = 0
        for event in self.events:
            depth += _DEPTH.get(type(event), 0)
            if depth == 0:
                return

    def mapping(self, key: Key) -> dict[str, Any]:
        members: dict[str, Any] = {}
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            line = event.start_mark.line + 1
            self.refuse_split_number(event)
            if not isinstance(event, yaml.ScalarEvent):
                raise self.refuse(line, "a key must be a plain word", "check the brackets and colons on this line")
            name = event.value.strip()
            if name == self.without:
                self.pass_over()
                continue
            if name in members:
                cause = f"duplicate key: it is already given on line {self.document.line((*key, name))}"
                problem = Problem(cause, "keep one of the two", self.document.file, line, key_text((*key, name)))
                self.document.problems.append(problem)
            self.document.lines.setdefault((*key, name), line)
            members[name] = self.value(next(self.events), (*key, name))
        if isinstance(members.get("<<"), dict):
            for name, item in members.pop("<<").items():
                if name not in members:
                    members[name] = self.copy(item, (*key, "<<", name), (*key, name))
        return members


def _refuse_bars_as_comments(text: str, file: str) -> None:
    problems = []
    for number, line in enumerate(text.split("\n"), 1):
        if "#" not in line:
            continue
        if match := _BAR_AS_COMMENT.match(_QUOTED.sub("", line[:500])):
            cause = f"YAML takes an unquoted {match[1]} for a comment"
            problems.append(Problem(cause, f'write "{match[1]}", in quotes', file, number))
    if problems:
        raise InputError(*problems)


def parse_document(text: str, file: str = "", without: str | None = None) -> Document:
    """Parse YAML or JSON text, leaving out each key that is called `without`.

    Duplicate keys are left in `problems`, to be reported with all the rest.
    """
    document = Document(None, file)
    text = text.replace("\u00a0", " ")
    _refuse_bars_as_comments(text, file)
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")
    try:
        events = iter(yaml.parse(text, _LOADER))
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if document.data is not None:
                    line = event.start_mark.line + 1 if event.start_mark else None
                    raise InputError(Problem("the file holds a second document", "remove the '---'", file, line))
                document.data = _Builder(events, document, without, text).value(event, ())
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        cause = f"this is not valid YAML: {getattr(error, 'problem', None) or getattr(error, 'reason', error)}"
        remedy = "check the indentation (spaces, not tabs), brackets and quotes on this line and the one above"
        if mark and re.search(r"[\d:@] #\d", "\n".join(text.splitlines()[max(mark.line - 2, 0) : mark.line + 1])):
            remedy = "put each value that has a # in quotes, since # starts a comment"
        raise InputError(Problem(cause, remedy, file, mark.line + 1 if mark else 1)) from None
    return document


def read_document(path: Path) -> Document:
    return document_of(read_bytes(path, MAX_BYTES), str(path))


def warnings_on(document: Document) -> list[Text]:
    """What was guessed in reading it."""
    guessed = [guessed_code_page(file, encoding) for file, encoding in document.encodings.items()]
    cut = [
        tr(
            "On line {line}, '{rest}' was taken for a comment. If it is part of the value, put the value in quotes.",
            line=line,
            rest=rest,
        )
        for line, rest in document.cut_names.items()
    ]
    return [*filter(None, guessed), *cut]


def document_of(data: bytes, file: str) -> Document:
    document = parse_document(decode(data, file), file)
    document.sha256 = hashlib.sha256(data).hexdigest()
    document.encodings = {Path(file).name: encoding_of(data)}
    return document
