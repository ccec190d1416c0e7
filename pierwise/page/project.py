"""The project's folder: the only place that the page reads from and writes to."""

import hashlib
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.resources import files
from importlib.resources.abc import Traversable
from itertools import islice
from pathlib import Path
from threading import Lock

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.bridges.files import bridge_from
from pierwise.engine.readers.programs import b2k
from pierwise.engine.readers.programs.csibridge import draft_from
from pierwise.engine.readers.text import decode, encoding_of, read_bytes, within_limit
from pierwise.engine.readers.yaml.files import MAX_BYTES, document_of
from pierwise.engine.studies.inventory import BRIDGE_FILES, digest
from pierwise.reports.formats.files import write_file
from pierwise.rules.problems import InputError, Problem

MODELS = (".b2k", ".$br")
_MOST_LISTED = 500
_SAVING = Lock()


class Refused(InputError):
    """A path that the page may not touch."""


class Changed(Exception):
    """The file is not as the page last saw it."""

    def __init__(self, present_hash: str) -> None:
        self.present_hash = present_hash


def upload_limit(name: str) -> int:
    return b2k.MAX_BYTES if name.lower().endswith(MODELS) else MAX_BYTES


def as_bridge_file(name: str, data: bytes) -> tuple[str, str]:
    """The name and the text that a bridge file or a model from anywhere has on the page."""
    name = re.split(r"[/\\]", name)[-1][-200:]
    if not name.lower().endswith(BRIDGE_FILES + MODELS):
        raise InputError(Problem("this is a file of another kind", "choose a bridge file, or a CSiBridge model", name))
    text = decode(within_limit(data, upload_limit(name), name), name)
    if name.lower().endswith(MODELS):
        return f"{name.rpartition('.')[0]}.yaml", draft_from(text, name, encoding_of(data)).text
    return name, text


def examples() -> dict[str, Traversable]:
    bridge_files = (entry for entry in files("pierwise.examples").iterdir() if entry.name.endswith(".yaml"))
    return {entry.name: entry for entry in sorted(bridge_files, key=lambda entry: entry.name)}


@dataclass(frozen=True)
class Project:
    folder: Path

    def path(self, name: str, suffixes: tuple[str, ...] = BRIDGE_FILES) -> Path:
        """Links are followed first."""
        remedy = f"give a name in the project's folder that ends in {' or '.join(suffixes)}"
        if len(name) > 240 or re.search(r'^[/\\]|[\x00-\x1f:<>"|?*]', name):
            raise Refused(Problem("this is not a name in the project's folder", remedy, name[:240]))
        path = Path(os.path.realpath(self.folder / name.replace("\\", "/")))
        if not path.is_relative_to(self.folder):
            raise Refused(Problem("this is outside the project's folder", remedy, name))
        if any(part.startswith(".") for part in path.relative_to(self.folder).parts):
            raise Refused(Problem("a name that begins with a dot is that of a hidden file", remedy, name))
        if path.suffix.lower() not in suffixes:
            raise Refused(Problem("this is a file of another kind", remedy, name))
        return path

    def completed(self, name: str) -> str:
        """The name of a bridge file, from what the user typed for it."""
        whole = name if name.lower().endswith(BRIDGE_FILES) else f"{name or 'bridge'}.yaml"
        self.path(whole)
        return whole

    def _names(self) -> Iterator[str]:
        for folder, subfolders, names in islice(os.walk(self.folder), _MOST_LISTED):
            subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
            for name in sorted(names):
                if name.lower().endswith(BRIDGE_FILES + MODELS) and not name.startswith("."):
                    yield Path(folder, name).relative_to(self.folder).as_posix()

    def listed(self) -> list[str]:
        return list(islice(self._names(), _MOST_LISTED))

    def read(self, name: str) -> tuple[str, str]:
        """The text of a bridge file, and its hash."""
        data = read_bytes(self.path(name), MAX_BYTES)
        return decode(data, name), hashlib.sha256(data).hexdigest()

    def _as_saved(self, path: Path, text: str) -> bytes:
        """The file itself while its text is unchanged; otherwise UTF-8, with the file's line endings."""
        try:
            earlier = read_bytes(path, MAX_BYTES)
            if decode(earlier, "") == text:
                return earlier
        except InputError:
            earlier = b""
        return text.replace("\n", "\r\n" if b"\r" in earlier else "\n").encode()

    def bridge(self, name: str, text: str) -> Bridge:
        """As `check` would read it once saved, with the same hash."""
        path = self.path(name)
        document = document_of(self._as_saved(path, text), str(path))
        document.confined_to = self.folder
        return bridge_from(document)

    def save(self, name: str, text: str, seen: str) -> str:
        """Gives the new hash. `seen` is that of the file which may be replaced, or empty."""
        path = self.path(name)
        with _SAVING:
            if path.exists():
                present_hash = digest(path) or "unreadable"
                if present_hash != seen:
                    raise Changed(present_hash)
            data = self._as_saved(path, text)
            write_file(path, data)
        return hashlib.sha256(data).hexdigest()
