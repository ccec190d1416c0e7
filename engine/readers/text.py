"""Reading a text file as it was saved: any byte-order mark, UTF-16, or a Windows code page."""

import codecs
import re
from pathlib import Path

from pierwise.engine.language import tr
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.rule import Text

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    """The contents of a regular file of at most `limit` bytes."""
    try:
        if not path.is_file():
            cause = "this is not a regular file" if path.exists() else "there is no such file"
            raise InputError(Problem(cause, "check the path", str(path)))
        with path.open("rb") as stream:
            data = stream.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(Problem(f"the file cannot be read ({error})", "check its permissions", str(path))) from None
    return within_limit(data, limit, str(path))


def within_limit(data: bytes, limit: int, file: str) -> bytes:
    if len(data) > limit:
        cause = f"the file is over the limit of {limit // 2**20} MB"
        raise InputError(Problem(cause, "check that it is the right file", file))
    return data


def encoding_of(data: bytes) -> str:
    """A Unicode encoding that the bytes show, or else the likelier of two Windows code pages."""
    for mark, name in _MARKS:
        if data.startswith(mark):
            return name
    head = data[:2000]
    if head.count(0) > len(head) / 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A Persian word is a run of high bytes; a Western one has them singly, among ASCII letters.
        return "cp1256" if re.search(rb"[\x81\x8d\x8e\x90\x98\xc1-\xed]{3}", data) else "cp1252"
    return "utf-8"


def guessed_code_page(file: str, encoding: str) -> Text | None:
    if not encoding.startswith("cp"):
        return None
    return tr(
        "{file} is not UTF-8, and was read as {encoding}. If a name looks wrong, save it as UTF-8.",
        file=file,
        encoding=encoding,
    )


def decode(data: bytes, file: str) -> str:
    """The text in `data`, with every line ending as a line feed."""
    encoding = encoding_of(data)
    remedy = "save it as plain text in UTF-8"
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError:
        raise InputError(Problem("the file is not text in a known encoding", remedy, file)) from None
    if "\0" in text:
        raise InputError(Problem("the file is binary, not text", remedy, file))
    if encoding == "cp1256":
        # This code page has no Persian yeh, so Windows stores the Arabic one in its place.
        text = text.replace("ي", "ی")
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
