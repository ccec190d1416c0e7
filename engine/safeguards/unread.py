"""The keys of a bridge file that no check and no analysis read."""

from collections.abc import Iterator

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.language import tr
from pierwise.engine.ledger.file_values import file_values
from pierwise.engine.ledger.ledger import Ledger
from pierwise.engine.result.result import Note
from pierwise.rules.documents import Key, key_text

# These say what the file is and who signs it. A signature that is not used has a warning of its own.
_NOT_DESIGN = ("format", "name", "project", "codes", "unconfirmed", "criteria", "exceptions", "answers", "history")
# These of `demands` lead to the rows of its tables, so they are read when the tables are.
_POINTERS = ("along", "cases", "joints", "frames", "axis_2", "reactions")
# A response history reads these, and what it then leaves out is told in its own report.
_OF_A_HISTORY = ("gap", "key_gap", "restrainer_slack", "restrainer_stiffness")
_MOST_NAMED = 8


def _is_read(key: Key, value: object, ledger: Ledger, reached: set[Key]) -> bool:
    """`reached` holds each key that was read, and each group above it."""
    if key[0] in _NOT_DESIGN or key[-1] == "name" or key in (("demands", "code"), ("deck", "continuity")):
        return True
    if key[0] == "readings":
        return any(ledger.book.rules[name].rule.is_chosen_by(str(key[1])) for name in ledger.trace.worked)
    if key[0] == "demands" and any(part in _POINTERS for part in (key[1], *key[3:4])):
        return ("demands", "tables") in reached
    if key[-1] == "section" or key[::2] == ("bents", "section"):
        return ("sections", str(value)) in reached
    if key[-1] == "shape":
        return key[:-1] in reached
    return key in reached or any(key[:depth] in ledger.trace.keys_read for depth in range(1, len(key)))


def unread_keys(bridge: Bridge, ledger: Ledger, in_a_history: bool = False) -> list[str]:
    """Of all that the ledger has worked out so far."""
    reached = {key[:depth] for key in ledger.trace.keys_read for depth in range(1, len(key) + 1)}
    unread = (key for key, given in file_values(bridge) if not _is_read(key, given.value, ledger, reached))
    left_to_it = _OF_A_HISTORY if bridge.history and not in_a_history else ()
    return [key_text(key) for key in unread if key[-1] not in left_to_it or key[-2] == "backfill"]


def unread_warning(keys: list[str]) -> Iterator[Note]:
    if not keys:
        return
    named = ", ".join(keys[:_MOST_NAMED])
    more = len(keys) - _MOST_NAMED
    rest = tr(", and {count} more that the report lists with its inputs", count=more) if more > 0 else ""
    text = tr(
        "No check or analysis reads these keys, so what they describe is unchecked: {keys}{rest}.",
        keys=named,
        rest=rest,
    )
    yield Note(kind="warning", text=text)
