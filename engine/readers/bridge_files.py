"""Reading a bridge file."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from pierwise.engine.bridge.file import Bridge, SectionFile
from pierwise.engine.bridge.fit import misfits
from pierwise.engine.bridge.relations import ambiguous_tons, faults
from pierwise.engine.readers.spans import with_spans_listed
from pierwise.engine.readers.typical import spelt_out
from pierwise.engine.readers.yaml_editor import step
from pierwise.engine.readers.yaml_files import read_document
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.validation import validate


def bridge_from(document: Document) -> Bridge:
    document = spelt_out(with_spans_listed(document))
    bridge = validate(Bridge, document, lambda data: (document.problem(*fault) for fault in faults(data)))
    if problems := [document.problem(*fault) for fault in misfits(bridge)]:
        raise InputError(*problems)
    bridge._document = document
    return bridge


def read_bridge(path: Path) -> Bridge:
    return bridge_from(read_document(path))


def revalidated(bridge: Bridge) -> Bridge:
    """A bridge that was built or altered in Python, put through every check that a file gets."""
    if bridge._document.data is not None and vars(bridge_from(bridge._document)) == vars(bridge):
        return bridge
    return altered(bridge, {})


def put(data: Any, key: Key, value: Any) -> None:
    """Keys match in any letter case, groups are added as needed, and an item of a list must be there already."""
    for depth, part in enumerate(key):
        if isinstance(data, dict) and isinstance(part, str):
            part = step(data, part) or part
            data[part] = {} if data.get(part) is None else data[part]
        elif step(data, part) is None:
            remedy = "check the key; lists count from 0, as in bents[0].height"
            raise InputError(Problem("the file has nothing here", remedy, key=key_text(key[: depth + 1])))
        if depth == len(key) - 1:
            data[part] = value
        data = data[part]


def altered(bridge: Bridge, changes: Mapping[Key, Any]) -> Bridge:
    """A copy with values, as a file would give them, put at these keys."""
    data = bridge.model_dump(mode="json", exclude_unset=True, by_alias=True, warnings=False)
    for key, value in changes.items():
        put(data, key, value)
    # The file's lines and hash no longer describe it; its folder is still where named files are found.
    return bridge_from(Document(data, bridge._document.file, confined_to=bridge._document.confined_to))


def read_sections(path: Path) -> SectionFile:
    """The materials and sections of a file. The rest of a bridge file may be there, and is not read."""
    document = read_document(path)
    if isinstance(document.data, dict):
        others = {"typical", *Bridge.model_fields} - SectionFile.model_fields.keys()
        document = replace(document, data={k: v for k, v in document.data.items() if k.lower() not in others})
    sections = validate(SectionFile, document, lambda data: (document.problem(*f) for f in ambiguous_tons(data)))
    sections._document = document
    return sections
