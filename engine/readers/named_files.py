"""The files that a bridge file names: tables, records, spectra and criteria."""

import os
import re
from pathlib import Path

from pierwise.engine.readers.text import read_bytes
from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import InputError


def named_path(document: Document, key: Key, name: str) -> Path:
    """Where the file or folder is that `document` names at `key`."""
    path, folder = Path(document.file).parent / name.replace("\\", "/"), document.confined_to
    # A drive or a share is refused unseen, as on Windows even resolving one reaches the network.
    if folder and (re.search(r"^[/\\]|[\0:]", name) or not Path(os.path.realpath(path)).is_relative_to(folder)):
        raise InputError(document.problem(key, f"{name} is outside the project's folder", "move it into that folder"))
    return path


def read_named(document: Document, key: Key, name: str, limit: int) -> tuple[bytes, str]:
    """The contents and the path of the file that `document` names at `key`."""
    path = named_path(document, key, name)
    if not os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises on a name that is too long)
        raise InputError(document.problem(key, f"there is no file {path}", "give its path from this file's folder"))
    return read_bytes(path, limit), str(path)
