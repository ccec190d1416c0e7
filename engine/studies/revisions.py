"""What changed between two revisions of a bridge."""

import re
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Literal, get_args

from pydantic import Field, ValidationError

from pierwise.engine.bridge.decisions import Direction
from pierwise.engine.readers.text import decode, read_bytes
from pierwise.engine.result.result import OPEN, Check, Input, Result, Verdict
from pierwise.rules.changes import Parts
from pierwise.rules.documents import key_text
from pierwise.rules.evaluator import equal
from pierwise.rules.outcome import Outcome
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.rule import Text
from pierwise.rules.validation import Model

# A ratio that shifts by less than this has not moved.
_LEAST_MOVE = 0.005
_MAX_BYTES = 512 * 2**20
Kind = Literal["broke", "opened", "fixed", "closed", "moved", "added", "removed"]


class ChangedInput(Model):
    key: str
    old: Input | None
    new: Input | None


class ChangedCheck(Model):
    kind: Kind
    rule: str
    element: str
    direction: Direction | None
    old: Outcome | None
    new: Outcome | None
    title: Text | None = None


class Difference(Model):
    format: Literal[1] = 1
    verdicts: tuple[Verdict, Verdict]
    inputs: tuple[ChangedInput, ...]
    # Named files, such as records and rule files, whose contents differ.
    files: tuple[str, ...]
    checks: tuple[ChangedCheck, ...]
    # The rules that an edition or the project's criteria leave differently in the two.
    rules: tuple[str, ...] = Field((), exclude_if=lambda names: not names)


def _kind(old: Check | None, new: Check | None) -> Kind | None:
    """A failure that becomes open or waived, or vanishes, has not been fixed."""
    if new is None:
        return None if old is None or old.status == "not_applicable" else "removed"
    before = old.status if old else "not_applicable"
    if before == new.status:
        shifted = old and old.ratio is not None and new.ratio is not None and abs(old.ratio - new.ratio) >= _LEAST_MOVE
        return "moved" if shifted else None
    if new.status == "fail":
        return "broke"
    if new.status in OPEN:
        return "opened"
    if new.status in ("pass", "not_applicable") and before != "not_applicable" and before != "pass":
        return "closed" if before in OPEN else "fixed"
    return "moved" if old else "added"


def changed_checks(old: Result, new: Result) -> list[ChangedCheck]:
    rules = old.rules | new.rules
    return compared(old.checks, new.checks, lambda rule: rules[rule].title)


def compared(old: Iterable[Check], new: Iterable[Check], title_of: Callable[[str], Text]) -> list[ChangedCheck]:
    before, after = ({(check.rule, check.element, check.direction): check for check in checks} for checks in (old, new))
    changes = []
    for key in before | after:
        rule, element, direction = key
        old_check, new_check = before.get(key), after.get(key)
        if kind := _kind(old_check, new_check):
            changes.append(
                ChangedCheck(
                    kind=kind,
                    rule=rule,
                    element=element,
                    direction=direction,
                    old=old_check and old_check.without_steps(),
                    new=new_check and new_check.without_steps(),
                    title=title_of(rule),
                )
            )
    return sorted(changes, key=lambda change: get_args(Kind).index(change.kind))


def _inputs_read(result: Result) -> dict[str, Input]:
    """A result saved by version 0.1 lists only the inputs that its checks read."""
    records = (result.values | result.facts).items()
    return {
        name: Input(value=record.value, unit=record.unit) for name, record in records if record.origin.kind == "input"
    }


def _departure(result: Result, name: str) -> list[tuple[str, Parts]]:
    change = result.rules[name].change if name in result.rules else None
    return [(step.kind, step.parts) for step in change.history] if change else []


def difference(old: Result, new: Result) -> Difference:
    before, after = (
        revision.inputs if old.inputs and new.inputs else _inputs_read(revision) for revision in (old, new)
    )
    inputs = [
        ChangedInput(key=key, old=before.get(key), new=after.get(key))
        for key in before | after
        if key not in before or key not in after or not equal(before[key].value, after[key].value)
    ]
    # The first file is the bridge file itself.
    named = [name for name in list(new.files)[1:] if old.files.get(name, new.files[name]) != new.files[name]]
    return Difference(
        verdicts=(old.verdict, new.verdict),
        inputs=tuple(inputs),
        files=tuple(named),
        checks=tuple(changed_checks(old, new)),
        rules=tuple(name for name in old.rules | new.rules if _departure(old, name) != _departure(new, name)),
    )


def read_result(path: Path) -> Result | None:
    """A saved result; None if the file is something else."""
    text = decode(read_bytes(path, _MAX_BYTES), str(path))
    if not (text.lstrip().startswith("{") and re.search(r'"verdict"\s*:', text)):
        return None
    try:
        return Result.model_validate_json(text)
    except ValidationError as error:
        first = error.errors()[0]
        remedy = "save it again with `check --json`, by this version or an earlier one"
        raise InputError(
            Problem(f"this result cannot be read: {first['msg']}", remedy, str(path), key=key_text(first["loc"]))
        ) from None
