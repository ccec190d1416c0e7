"""Reading a bridge file."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from pierwise.engine.bridge.file import Bridge, SectionFile
from pierwise.engine.bridge.relations import ambiguous_tons, faults
from pierwise.engine.readers.yaml_files import Document, Key, read_document
from pierwise.rules.validation import validate


def bridge_from(document: Document) -> Bridge:
    bridge = validate(Bridge, document, lambda data: (document.problem(*fault) for fault in faults(data)))
    bridge._document = document
    return bridge


def read_bridge(path: Path) -> Bridge:
    return bridge_from(read_document(path))


def revalidated(bridge: Bridge) -> Bridge:
    """A bridge that was built or altered in Python, put through every check that a file gets."""
    if bridge._document.data is not None and bridge_from(bridge._document) == bridge:
        return bridge
    return altered(bridge, {})


def altered(bridge: Bridge, changes: Mapping[Key, Any]) -> Bridge:
    """A copy with values, as a file would give them, put at these keys."""
    data = bridge.model_dump(mode="json", exclude_unset=True, by_alias=True, warnings=False)
    for (*path, last), value in changes.items():
        holder: Any = data
        for part in path:
            holder = holder.setdefault(part, {}) if isinstance(holder, dict) else holder[part]
        holder[last] = value
    # The file's lines and hash no longer describe it; its folder is still where named files are found.
    return bridge_from(Document(data, bridge._document.file, confined_to=bridge._document.confined_to))


def read_sections(path: Path) -> SectionFile:
    """The materials and sections of a file. The rest of a bridge file may be there, and is not read."""
    document = read_document(path)
    if isinstance(document.data, dict):
        others = Bridge.model_fields.keys() - SectionFile.model_fields.keys()
        document = replace(document, data={k: v for k, v in document.data.items() if k.lower() not in others})
    sections = validate(SectionFile, document, lambda data: (document.problem(*f) for f in ambiguous_tons(data)))
    sections._document = document
    return sections
