"""The accelerograms that a bridge file names."""

from pierwise.engine.bridge.histories import RecordFile
from pierwise.engine.ledger.scope import Scope
from pierwise.engine.readers.records.accelerograms import MAX_BYTES, Record, parse_record, record_text
from pierwise.rules.documents import Key
from pierwise.rules.problems import InputError
from pierwise.rules.units import unit


def read_record(at: Scope, key: Key, entry: RecordFile, is_vertical: bool = False) -> Record:
    """Where a file has several components, or says which is vertical, the right one must be named."""
    data, path = at.read_file(key, entry.file, MAX_BYTES)
    unit_size = unit(entry.unit).size if entry.unit else None
    record = parse_record(record_text(data, path), path, entry.component, unit_size, entry.time_step)
    suitable = [name for name in record.components if not record.vertical or (name in record.vertical) == is_vertical]
    if record.component not in suitable or (entry.component is None and len(record.components) > 1):
        cause = "a vertical component must be named" if is_vertical else "a horizontal component must be named"
        raise InputError(at.ledger.inputs.document.problem(key, cause, f"add 'component:' ({', '.join(suitable)})"))
    return record
