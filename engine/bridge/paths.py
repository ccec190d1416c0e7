"""Following a key, such as ("bents", 0, "height"), down into a bridge."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from pydantic import BaseModel

from pierwise.rules.documents import Key


class Step(NamedTuple):
    """One part of a key: what holds it, and its value. It `is_given` unless it, or a group above it, is a default."""

    holder: Any
    value: Any
    is_given: bool


def steps_along(holder: Any, key: Key) -> Iterator[Step]:
    """A step for each part of `key`, up to the first that has no value."""
    is_given = True
    for part in key:
        value = None
        if isinstance(holder, BaseModel):
            value = getattr(holder, str(part), None)
            is_given = is_given and part in holder.model_fields_set
        elif isinstance(holder, dict):
            value = holder.get(part)
        elif isinstance(holder, tuple | list) and isinstance(part, int) and part < len(holder):
            value = holder[part]
        yield Step(holder, value, is_given)
        if value is None:
            return
        holder = value


def _last_step(holder: Any, key: Key) -> Step:
    return [Step(None, holder, True), *steps_along(holder, key)][-1]


def held_at(holder: Any, key: Key) -> Any:
    """What a bridge, or the data of its file, has at `key`; or None."""
    return _last_step(holder, key).value


def given_at(holder: Any, key: Key) -> Any:
    """The same, but None for a default."""
    step = _last_step(holder, key)
    return step.value if step.is_given else None
