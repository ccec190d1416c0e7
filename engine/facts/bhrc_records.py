"""The accelerograms of a time-history analysis under BHRC 170."""

from pierwise.engine.analysis.matrices import Array
from pierwise.engine.inputs.accelerograms import MAX_BYTES, Record, parse_record
from pierwise.engine.inputs.site import RecordFile, Records
from pierwise.engine.scope import Scope, stage
from pierwise.engine.vocabulary import Found, fact, provides
from pierwise.rules.documents import Key
from pierwise.rules.evaluator import Undecided
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.text import decode
from pierwise.rules.units import GRAVITY, unit

RECORDS = ("The accelerograms that the file names", "شتاب‌نگاشت‌های نام‌برده در پرونده")


def _read(at: Scope, key: Key, entry: RecordFile) -> Record:
    document = at.ledger.document
    data, path = at.read_file(key, entry.file, MAX_BYTES)
    size = unit(entry.unit)[0] if entry.unit else None
    record = parse_record(decode(data, path), path, entry.component, size, entry.time_step)
    if record.component == "V" or (entry.component is None and len(record.components) > 1):
        horizontal = ", ".join(name for name in record.components if name != "V")
        raise InputError(
            document.problem(key, "a horizontal component must be named", f"add 'component:' ({horizontal})")
        )
    return record


@stage("bridge", *RECORDS)
def ground_motions(at: Scope) -> list[tuple[Array, float]]:
    """The scaled accelerations of each record, and its time step."""
    motions, problems = [], list[Problem]()
    for group in Records.model_fields:
        for n, entry in enumerate(at.optional(f"site.records.{group}", ())):
            key = ("site", "bhrc170", "records", group, n)
            try:
                record = _read(at, key, entry)
            except InputError as error:
                problems += error.problems
                continue
            scale = at.key((*key, "scale")) * at.formula("bridge.record_scale", pga=record.peak)
            motions.append((scale * record.accelerations, record.time_step))
            name, peak = f"{entry.file} ({record.component})", f"{record.peak / GRAVITY:.3g} g"
            at.note(
                "assumption",
                f"The record {name} (peak {peak}) is multiplied by {scale:.4g} and applied in each direction.",
                f"نگاشت \u2066{name}, {peak}\u2069 در {scale:.4g} ضرب و در هر امتداد اعمال شده است.",
            )
    if problems:
        raise InputError(*problems)
    if not motions:
        raise Undecided(needs=["site.bhrc170.records"])
    return motions


@provides(
    "bhrc170", "bridge", *RECORDS,
    named_records=fact("", "How many of Tabas, Naghan and Manjil are used", "تعداد نگاشت‌ها از طبس، ناغان و منجیل"),
)  # fmt: skip
def _named(at: Scope) -> Found:
    named = at.need("site.records.tabas", "site.records.naghan", "site.records.manjil")
    ground_motions(at)
    return {"named_records": len(named)}
