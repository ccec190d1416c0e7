"""Reading the bridge file, key by key, and the files that it names. Each value is recorded with its line."""

import hashlib
import os
from typing import Any

from pydantic import BaseModel

from pierwise.engine.bridge.labels import key_label
from pierwise.engine.bridge.paths import Step, given_at, steps_along
from pierwise.engine.language import tr
from pierwise.engine.ledger.trace import Trace
from pierwise.engine.ledger.vocabulary import field_kind
from pierwise.engine.ledger.work import Work
from pierwise.engine.readers.named_files import read_named
from pierwise.engine.readers.tables.sheets import is_workbook
from pierwise.engine.readers.text import encoding_of, guessed_code_page
from pierwise.engine.result.result import Note, Origin
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.kinds import unit_of

# A value, and the names of the records that stand for it: one for a number, one each for a list, none for a group.
Recorded = tuple[Any, tuple[str, ...]]

_NAMED_FILE = tr("A file that is named")
# A key that is left out takes the value of its sibling.
SAME_AS = {
    "hoop_steel": "rebar",
    "spacing_outside_hinge": "spacing",
    "size_outside_hinge": "size",
    "bottom_bars_transverse": "bottom_bars",
    "top_bars_transverse": "top_bars",
}


def _is_table(value: object) -> bool:
    return isinstance(value, tuple) and len(value) > 0 and all(isinstance(row, tuple) for row in value)


class Inputs:
    def __init__(self, work: Work, trace: Trace) -> None:
        self._work = work
        self._trace = trace

    @property
    def document(self) -> Document:
        return self._work.file._document

    @property
    def _file_name(self) -> str:
        return os.path.basename(self.document.file)  # noqa: PTH119  (Path is several times slower)

    def _typed_at(self, key: Key) -> Origin:
        return Origin(kind="input", file=self._file_name or None, line=self.document.line(key))

    @property
    def hashes(self) -> dict[str, str]:
        """Of the bridge file, and of those that were read for it."""
        of_bridge = {self._file_name: self.document.sha256} if self.document.sha256 else {}
        return {**of_bridge, **self._trace.named_files}

    def given(self, key: Key) -> Any:
        """What the file itself has at `key`, or None. That does not count as reading it."""
        return self._work.once(self._given, key)

    def _given(self, key: Key) -> Any:
        return given_at(self._work.file, key)

    def read(self, key: Key) -> Recorded:
        """The value at `key`. Raises Undecided, naming the first part of the key that is missing."""
        return self._work.once(self._read, key)

    def _read(self, key: Key) -> Recorded:
        if not key:
            return self._work.file, ()
        *above, last = steps_along(self._work.file, key)
        if last.value is not None:
            return self._recorded(key, last)
        depth = len(above)
        if isinstance(last.holder, BaseModel) and not hasattr(last.holder, str(key[depth])):
            raise AttributeError(f"{key_text(key)} is no key of the bridge file, and no function gives it as a fact")
        if sibling := SAME_AS.get(str(key[depth])):
            return self._same_as(key, (*key[:depth], sibling, *key[depth + 1 :]))
        raise Undecided(needs=[key_text(key[: depth + 1])])

    def _recorded(self, key: Key, step: Step) -> Recorded:
        value = step.value
        model: type[BaseModel] = type(step.holder)
        name = str(key[-1])
        kind = field_kind(model, name) if isinstance(step.holder, BaseModel) else None
        if _is_table(value):
            entries = {key: f"{len(value)} × {len(value[0])}"}
        elif kind is None:
            return value, ()
        elif isinstance(value, tuple):
            entries = {(*key, n): item for n, item in enumerate(value)}
        else:
            entries = {key: value}
        self._trace.enter("keys_read", key)
        unit = unit_of(kind) if kind else ""
        records = []
        for place, entry in entries.items():
            origin = self._typed_at(place) if step.is_given else Origin(kind="default")
            _, record = self._trace.record(key_text(place), entry, unit, key_label(model, name), origin)
            records.append(record)
        return float(value) if type(value) is int else value, tuple(records)

    def _same_as(self, key: Key, sibling: Key) -> Recorded:
        value, records = self.read(sibling)
        if not records:
            return value, ()
        like = self._trace.values[records[0]]
        origin = Origin(kind="default", inputs=records)
        _, record = self._trace.record(key_text(key), value, like.unit, like.label, origin)
        return value, (record,)

    def contents(self, key: Key, name: str, limit: int) -> tuple[bytes, str]:
        """The contents and the path of the file that is named at `key`. Its hash goes into the result."""
        data, path = self._work.afresh(self._contents, key, name, limit)
        self._trace.enter("files", name, hashlib.sha256(data).hexdigest())
        if not is_workbook(data) and (warning := guessed_code_page(name, encoding_of(data))):
            self._trace.enter("notes", Note(kind="warning", text=warning))
        return data, path

    def _contents(self, key: Key, name: str, limit: int) -> tuple[bytes, str]:
        return read_named(self.document, key, name, limit)

    def file_record(self, key: Key, name: str) -> str:
        """Records that the file named at `key` was read, with all that the key says of it."""
        self._trace.enter("keys_read", key)
        return self._work.once(self._file_record, key, name)

    def _file_record(self, key: Key, name: str) -> str:
        _, record = self._trace.record(key_text(key), name, "", _NAMED_FILE, self._typed_at(key))
        return record
