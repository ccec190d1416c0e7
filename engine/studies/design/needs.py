"""What a resistance would have to be for a check to pass. It is told, and never written."""

import math
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import partial

from pierwise.engine.result.result import Check, Input
from pierwise.engine.studies.design.changes import as_typed, keys_read, usual_unit
from pierwise.engine.studies.design.trials import Trial, place_of
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.evaluator import equal
from pierwise.rules.quantities import split_quantity, unit_size
from pierwise.rules.units import UnitError, unit
from pierwise.rules.validation import Model

# The names of the keys that hold a resistance or a rating.
_RESISTANCE = re.compile(r"(\w+_)?strength(_\w+)?|spare_\w+|shear_key|friction|travel")
# Those of concrete and steel are behind nearly every check. They are told only where the check sets them a limit.
_OF_MATERIALS = ("strength", "concrete_strength", "girder_strength", "yield_strength")
_FIGURES = 3
# How far past the first estimate a value is sought.
_REACH = 3


class Need(Model):
    """`needed` is in the unit in which the file gives the key. It is the least that passes, or the most."""

    key: str
    path: Key
    old: Input
    old_text: str
    needed: str
    at_most: bool = False

    @property
    def amount(self) -> float:
        number, _ = split_quantity(self.needed)
        return number


def _unit_typed(typed: str | None, si_unit: str, us: bool) -> str:
    """That of the file, if it names one."""
    with suppress(UnitError):
        _, name = split_quantity(typed or "")
        if name:
            return name
    return usual_unit(si_unit, us)


def _nearest_that_passes(passes: Callable[[str], bool], old: Input, estimate: float, name: str) -> str | None:
    """To three figures in the unit `name`, where a mass stands for its weight."""
    _, dimension = unit(old.unit)
    size = unit_size(name, dimension)
    start = float(old.value)
    step = 10.0 ** (math.floor(math.log10(estimate / size)) + 1 - _FIGURES)
    sense = 1 if estimate > start else -1

    def amount(steps: int) -> str:
        return f"{sense * steps * step:.10g} {name}".strip()

    nearest, likely, farthest = (
        math.ceil(sense * value / size / step - 1e-9) for value in (start, estimate, estimate * _REACH**sense)
    )
    # Most capacities are in proportion to the key, so the estimate is the answer.
    if passes(amount(likely)) and not passes(amount(likely - 1)):
        return amount(likely)
    if not passes(amount(farthest)):
        return None
    return amount(nearest + bisect_left(range(nearest, farthest), True, key=lambda steps: passes(amount(steps))))


def _passes(trial: Trial, failure: Check, path: Key, value: str) -> bool:
    changed = trial.changed({path: value})
    check = changed and changed.check(place_of(failure))
    return bool(check and check.status == "pass")


def _estimate(failure: Check, key: Key, old: Input) -> float | None:
    """The other side of the comparison, if the key is one side; or else the key times the ratio."""
    value = float(old.value)
    if failure.demand is not None and failure.capacity is not None and failure.unit == old.unit:
        if equal(value, failure.capacity):
            return failure.demand
        if equal(value, failure.demand):
            return failure.capacity
    return value * failure.ratio if failure.ratio and key[-1] not in _OF_MATERIALS else None


def needs_of(document: Document, trial: Trial, failure: Check, us: bool) -> Iterator[Need]:
    """Each resistance that would pass the check on its own. `document` is the file as it was typed."""
    for key in keys_read(trial.values, (step.source for step in failure.steps if step.source)):
        given = trial.values.get(key_text(key))
        if given is None or key[0] == "site" or not _RESISTANCE.fullmatch(str(key[-1])):
            continue
        old = Input(value=given.value, unit=given.unit)
        typed = as_typed(document, key)
        path = document.typed_at(key)
        estimate = _estimate(failure, key, old)
        if estimate is None or estimate <= 0:
            continue
        passes = partial(_passes, trial, failure, path)
        if needed := _nearest_that_passes(passes, old, estimate, _unit_typed(typed, old.unit, us)):
            at_most = estimate < float(old.value)
            text = typed or f"{old.value:g} {old.unit}".strip()
            yield Need(key=key_text(path), path=path, old=old, old_text=text, needed=needed, at_most=at_most)


def governing(needs: Iterable[Need]) -> tuple[Need, ...]:
    """For each key, the need that meets all the others."""
    by_key: dict[tuple[Key, bool], Need] = {}
    for need in needs:
        so_far = by_key.setdefault((need.path, need.at_most), need)
        if (need.amount < so_far.amount) == need.at_most:
            by_key[need.path, need.at_most] = need
    return tuple(by_key.values())
