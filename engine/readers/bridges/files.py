"""Reading a bridge file."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from pierwise.engine.bridge.file import Bridge, SectionFile
from pierwise.engine.bridge.fit import misfits
from pierwise.engine.bridge.interpretations import Interpretation
from pierwise.engine.bridge.paths import held_at
from pierwise.engine.bridge.relations import ambiguous_tons, faults
from pierwise.engine.readers.bridges.interpreting import interpret
from pierwise.engine.readers.bridges.spans import with_spans_listed
from pierwise.engine.readers.bridges.typical import spelt_out
from pierwise.engine.readers.yaml.editor import spelt_in
from pierwise.engine.readers.yaml.files import read_document
from pierwise.rules.documents import Document, Fault, Key, key_text
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.validation import validate

File = TypeVar("File", bound=SectionFile)
Interpreter = Callable[[type[SectionFile], Any, Document], Iterable[Interpretation]]


def _validated(
    model: type[File], document: Document, faults_of: Callable[[Any], Iterable[Fault]], interpreter: Interpreter
) -> File:
    interpretations: list[Interpretation] = []
    valid = validate(
        model,
        document,
        relations=lambda data: (document.problem(*fault) for fault in faults_of(data)),
        respell=lambda data: interpretations.extend(interpreter(model, data, document)),
    )
    valid._document = document
    valid._interpretations = tuple(interpretations)
    return valid


def _bridge(document: Document, interpreter: Interpreter) -> Bridge:
    bridge = _validated(Bridge, spelt_out(with_spans_listed(document)), faults, interpreter)
    if problems := [bridge._document.problem(*fault) for fault in misfits(bridge)]:
        raise InputError(*problems)
    return bridge


def bridge_from(document: Document) -> Bridge:
    """Where a value is ambiguous and its first meaning is refused, the file opens with the other, still in doubt."""
    readings: list[Interpretation] = []

    def by_first_meanings(model: type[SectionFile], data: Any, spelt: Document) -> list[Interpretation]:
        readings.extend(interpret(model, data, spelt))
        return readings

    try:
        return _bridge(document, by_first_meanings)
    except InputError:
        if any(reading.kind == "ambiguity" for reading in readings):
            with suppress(InputError):
                return _bridge(document, partial(interpret, otherwise=True))
        raise


def read_bridge(path: Path) -> Bridge:
    return bridge_from(read_document(path))


def revalidated(bridge: Bridge) -> Bridge:
    """A bridge that was built or altered in Python, put through every check that a file gets."""
    if bridge._document.data is None:
        return altered(bridge, {})
    as_read = bridge_from(bridge._document)
    if vars(as_read) == vars(bridge):
        return bridge
    valid = altered(bridge, {})
    valid._interpretations = tuple(
        reading for reading in bridge._interpretations if held_at(as_read, reading.key) == held_at(valid, reading.key)
    )
    return valid


def put(data: Any, key: Key, value: Any) -> None:
    """Keys match in any letter case, groups are added as needed, and an item of a list must be there already."""
    for depth, part in enumerate(key):
        if isinstance(data, dict) and isinstance(part, str):
            part = spelt_in(data, part) or part
            if data.get(part) is None:
                data[part] = {}
        elif spelt_in(data, part) is None:
            remedy = "check the key; lists count from 0, as in bents[0].height"
            raise InputError(Problem("the file has nothing here", remedy, key=key_text(key[: depth + 1])))
        if depth == len(key) - 1:
            data[part] = value
        data = data[part]


def _nothing_to_interpret(*_: object) -> Iterable[Interpretation]:
    """In what Pierwise wrote itself, each value can be read alone, and #8 is the US bar."""
    return ()


def altered(bridge: Bridge, changes: Mapping[Key, Any]) -> Bridge:
    """A copy with values, as a file would give them, put at these keys."""
    data = bridge.model_dump(mode="json", exclude_unset=True, by_alias=True, warnings=False)
    for key, value in changes.items():
        put(data, key, value)
    # The file's lines and hash no longer describe it; its folder is still where named files are found.
    document = Document(data, bridge._document.file, confined_to=bridge._document.confined_to)
    valid = _bridge(document, _nothing_to_interpret)
    valid._interpretations = tuple(
        reading for reading in bridge._interpretations if not any(reading.key[: len(key)] == key for key in changes)
    )
    return valid


def read_sections(path: Path) -> SectionFile:
    """The materials and sections of a file. The rest of a bridge file may be there, and is not read."""
    document = read_document(path)
    if isinstance(document.data, dict):
        unread = {"typical", *Bridge.model_fields} - SectionFile.model_fields.keys()
        kept = {name: value for name, value in document.data.items() if name.lower() not in unread}
        document = replace(document, data=kept)
    return _validated(SectionFile, document, ambiguous_tons, interpret)
