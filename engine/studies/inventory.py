"""The bridges of an inventory, and what is kept of each one's check."""

import hashlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Literal

from pydantic import Field

from pierwise.engine.bridge.decisions import Direction
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.bridges.files import bridge_from
from pierwise.engine.readers.bridges.variations import Variation, read_variations, varied
from pierwise.engine.readers.named_files import entries_in, listing_digest
from pierwise.engine.readers.parcels import parcel_of
from pierwise.engine.readers.text import read_bytes
from pierwise.engine.readers.yaml.files import MAX_BYTES, document_of, read_document
from pierwise.engine.result.result import OPEN, Check, Result, Verdict
from pierwise.rules.problems import InputError, Problem, as_warning
from pierwise.rules.rule import MINOR_FAMILIES, Family, RuleFile, Status, Text
from pierwise.rules.validation import Model, fold

BRIDGE_FILES = (".yaml", ".yml", ".json")
_TABLES = (".csv", ".xlsx", ".tsv", ".txt")
_WORST_FIRST = ("fail", "error", "open", "pass")


class Governing(Model):
    rule: str
    clause: str
    title: Text
    element: str
    direction: Direction | None
    status: Status
    ratio: float | None
    family: Family = "strength"


class Screened(Model):
    """One bridge. `source` is its file, or its table and row. With the verdict `error`, `problem` says why."""

    source: str
    name: str = ""
    verdict: Verdict | Literal["error"]
    governing: Governing | None = None
    failed: int = 0
    open: int = 0
    warnings: int = 0
    problem: str = ""
    # Its HTML report, from the output folder.
    report: str | None = None
    # SHA-256 of the files that it names.
    files: dict[str, str] = {}
    # The short names of the editions that it was checked against.
    editions: tuple[str, ...] = Field((), exclude_if=lambda names: not names)

    @property
    def heading(self) -> str:
        return f"{self.name} ({', '.join(self.editions)})" if self.editions else self.name

    @property
    def rank(self) -> tuple[int, bool, float, str]:
        minor = self.governing is None or self.governing.family in MINOR_FAMILIES
        ratio = (self.governing.ratio or 0) if self.governing else 0
        return _WORST_FIRST.index(self.verdict), minor, -ratio, self.source


@dataclass(frozen=True)
class Entry:
    source: str
    path: Path
    variation: Variation | None = None
    # Once it is packed: the contents of its file, and of those that the file names.
    contents: bytes | None = None
    parcel: dict[str, bytes] | None = None

    def bridge(self) -> Bridge:
        document = read_document(self.path) if self.contents is None else document_of(self.contents, str(self.path))
        document.carried = self.parcel
        return bridge_from(varied(document, self.variation) if self.variation else document)

    def packed(self) -> "Entry":
        """With all that a worker needs to check it, or to tell what is wrong with it."""
        entry = self
        with suppress(InputError):
            entry = replace(self, contents=read_bytes(self.path, MAX_BYTES))
            entry = replace(entry, parcel=parcel_of(entry.bridge()))
        return entry

    def fingerprint(self, options: str) -> str:
        """Changes with its file, its row's values, and Pierwise's own rules and code."""
        parts = (program_digest(), options, str(self.path), digest(self.path), self.variation and self.variation.values)
        return hashlib.sha256(repr(parts).encode()).hexdigest()

    def still_names(self, named: dict[str, str]) -> bool:
        return all(digest(self.path.parent / name.replace("\\", "/")) == was for name, was in named.items())


def digest(path: Path) -> str:
    try:
        if path.is_dir():
            return listing_digest(entries_in(path))
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError:
        return ""


@cache
def program_digest() -> str:
    """Of Pierwise's own rules and code, whatever their line endings."""
    folders = [Path(str(files(f"pierwise.{part}"))) for part in ("rules", "engine", "clauses", "reports", "batches")]
    folders.append(Path(str(files("pierwise") / "locale")))
    in_folders = (path for folder in folders for path in folder.rglob("*.*") if "__pycache__" not in path.parts)
    paths = [path for path in (*in_folders, *Path(str(files("pierwise"))).glob("*.py")) if path.is_file()]
    digests = sorted(hashlib.sha256(path.read_bytes().replace(b"\r\n", b"\n")).digest() for path in paths)
    return hashlib.sha256(b"".join(digests)).hexdigest()


def _failures_first(check: Check) -> tuple[bool, bool, float]:
    _, is_minor, by_ratio = check.rank
    return check.status != "fail", is_minor, by_ratio


def screened(entry: Entry, result: Result) -> Screened:
    """The governing check is the worst failure, or else the worst decided requirement, ranked as in a report."""
    decided = [check for check in result.checks if check.status in ("fail", "waived", "pass")]
    worst = min(decided, key=_failures_first, default=None)
    fields = {name: getattr(worst, name, None) for name in Governing.model_fields}
    return Screened(
        source=entry.source,
        name=result.name,
        verdict=result.verdict,
        governing=Governing.model_validate(fields | {"title": result.rules[worst.rule].title}) if worst else None,
        failed=result.counts.get("fail", 0),
        open=sum(result.counts.get(status, 0) for status in OPEN),
        warnings=sum(note.kind != "assumption" for note in result.notes),
        editions=tuple(code.short for code in result.editions),
        files={name: sha256 for name, sha256 in result.files.items() if name != entry.path.name},
    )


def _is_bridge(path: Path) -> bool:
    """Rule files and saved results lie beside bridge files. A file that cannot be read is kept, to be reported."""
    try:
        if path.suffix.lower() == ".json" and b'"verdict"' in path.read_bytes()[:200]:
            return False
        data = read_document(path).data
    except (InputError, OSError):
        return True
    keys = {fold(key) for key in data} if isinstance(data, dict) else set()
    return "deck" in keys or not keys & {*RuleFile.model_fields, "$defs"} - {"format"}


def _files(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if not path.is_dir():
            yield path
            continue
        for file in sorted(path.rglob("*")):
            hidden = any(part.startswith(".") for part in file.relative_to(path).parts)
            if file.suffix.lower() in BRIDGE_FILES and not hidden and file.is_file() and _is_bridge(file):
                yield file


def entries_of(
    paths: Sequence[Path], table: Path | None, warn: Callable[[Problem], object] = as_warning
) -> list[Entry]:
    """Each bridge file among `paths` and in their folders; with a table, each row applied to the one template."""
    tables = [path for path in paths if path.suffix.lower() in _TABLES and not path.is_dir()]
    if table:
        tables.append(table)
    bridges = {path.resolve(): path for path in _files([path for path in paths if path not in tables])}
    if not bridges:
        raise InputError(Problem("no bridge file was found", "name YAML or JSON files, or a folder that holds them"))
    if not tables:
        return [Entry(str(path), whole) for whole, path in bridges.items()]
    if len(bridges) > 1 or len(tables) > 1:
        raise InputError(Problem("a table varies one template", "name one bridge file and one table"))
    (template,) = bridges
    read_document(template)
    variations = read_variations(tables[0], warn)
    return [Entry(f"{tables[0]}:{variation.row}", template, variation) for variation in variations]
