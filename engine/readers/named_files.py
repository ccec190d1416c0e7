"""The files that a bridge file names: tables, records, spectra and criteria."""

import hashlib
import os
import re
from pathlib import Path

from pierwise.engine.readers.text import read_bytes, within_limit
from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import InputError


def named_path(document: Document, key: Key, name: str) -> Path:
    """Where the file or folder is that `document` names at `key`."""
    path = Path(document.file).parent / name.replace("\\", "/")
    folder = document.confined_to
    # A drive or a share is refused unseen, as on Windows even resolving one reaches the network.
    if folder and (re.search(r"^[/\\]|[\0:]", name) or not Path(os.path.realpath(path)).is_relative_to(folder)):
        raise InputError(document.problem(key, f"{name} is outside the project's folder", "move it into that folder"))
    return path


def read_named(document: Document, key: Key, name: str, limit: int) -> tuple[bytes, str]:
    """The contents and the path of the file that `document` names at `key`."""
    path = named_path(document, key, name)
    # Path.is_file raises on a name that is too long.
    if not (os.path.isfile(path) if document.carried is None else name in document.carried):  # noqa: PTH113
        raise InputError(document.problem(key, f"there is no file {path}", "give its path from this file's folder"))
    if document.carried is None:
        return read_bytes(path, limit), str(path)
    return within_limit(document.carried[name], limit, str(path)), str(path)


def entries_in(folder: Path) -> list[str]:
    """All that is not hidden in it and in its subfolders. A linked folder is not entered, and ends in a slash."""
    paths = (path.relative_to(folder) for path in folder.rglob("*") if path.is_symlink() or not path.is_dir())
    shown = (path for path in paths if not any(part.startswith((".", "~$")) for part in path.parts))
    return sorted(f"{path.as_posix()}/" if (folder / path).is_dir() else path.as_posix() for path in shown)


def named_entries(document: Document, key: Key, name: str) -> list[str] | None:
    """Those of the folder that `document` names at `key`. None if it is no folder."""
    if document.carried is None:
        path = named_path(document, key, name)
        return entries_in(path) if os.path.isdir(path) else None  # noqa: PTH112
    inside = f"{name.rstrip('/')}/"
    return sorted(file.removeprefix(inside) for file in document.carried if file.startswith(inside)) or None


def listing_digest(entries: list[str]) -> str:
    """Changes when a file comes into a folder, or leaves it."""
    return hashlib.sha256("\n".join(entries).encode()).hexdigest()
