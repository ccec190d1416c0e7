"""The files that a bridge file names, packed for a computer that shares no disk with this one."""

from collections.abc import Iterator
from contextlib import suppress

from pydantic import BaseModel

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.readers.named_files import named_entries, read_named
from pierwise.rules.problems import InputError

# Over the limit of every reader, so that each gives its own refusal.
_MAX_BYTES = 256 * 2**20


def _files_in(value: object) -> Iterator[str]:
    """Every group of keys that names a file does so under `file`."""
    if isinstance(value, BaseModel):
        if isinstance(name := getattr(value, "file", None), str):
            yield name
        value = tuple(vars(value).values())
    for item in value if isinstance(value, tuple) else ():
        yield from _files_in(item)


def parcel_of(bridge: Bridge) -> dict[str, bytes]:
    """For `Document.carried`. A file that cannot be read is left out, for the check to report."""
    tables = bridge.demands.tables if bridge.demands else ()
    parcel = {}
    for name in dict.fromkeys([*bridge.criteria, *tables, *_files_in(bridge)]):
        entries = named_entries(bridge._document, (), name)
        files = [name] if entries is None else [f"{name.rstrip('/')}/{entry}" for entry in entries]
        for file in files:
            if file.endswith("/"):
                parcel[file] = b""
                continue
            with suppress(InputError):
                contents, _ = read_named(bridge._document, (), file, _MAX_BYTES)
                parcel[file] = contents
    return parcel
