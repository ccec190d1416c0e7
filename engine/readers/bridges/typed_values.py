"""The values of a file as they were typed, each with the kind of value that its key takes."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, get_args, get_origin

from pydantic import BaseModel

from pierwise.engine.bridge.measures import Measure, field_measure
from pierwise.rules.documents import Key
from pierwise.rules.validation import alternatives, is_model


@dataclass(frozen=True)
class TypedValue:
    """It stands at `part` of `holder`, under a key of the group `model`. `kinds` are the types that it may have."""

    key: Key
    holder: Any
    part: str | int
    model: type[BaseModel]
    kinds: list[Any]
    measure: Measure | None

    @property
    def text(self) -> str:
        return str(self.holder[self.part])

    def respell(self, text: str) -> None:
        self.holder[self.part] = text


@cache
def _fields(model: type[BaseModel]) -> dict[str, tuple[list[Any], Measure | None]]:
    return {
        name: (alternatives(info.annotation), field_measure(model, name)) for name, info in model.model_fields.items()
    }


def _kinds_within(container: Any) -> list[Any]:
    """Those of the values of a dict, or of the items of a tuple."""
    if get_origin(container) is dict:
        _, member = get_args(container)
    else:
        member, *_ = get_args(container)
    return alternatives(member)


def _within(typed: TypedValue) -> Iterator[TypedValue]:
    value = typed.holder[typed.part]
    if not isinstance(value, dict | list):
        yield typed
        return
    group = next(filter(is_model, typed.kinds), None)
    container = next((kind for kind in typed.kinds if get_origin(kind) in (tuple, dict)), None)
    if isinstance(value, dict) and group:
        yield from typed_values(group, value, typed.key)
    elif isinstance(value, dict) and container and get_origin(container) is tuple:
        # One item may stand for a list of one.
        for model in filter(is_model, _kinds_within(container)):
            yield from typed_values(model, value, (*typed.key, 0))
    elif container:
        kinds = _kinds_within(container)
        for part in list(value) if isinstance(value, dict) else range(len(value)):
            yield from _within(TypedValue((*typed.key, part), value, part, typed.model, kinds, typed.measure))


def typed_values(model: type[BaseModel], data: dict[str, Any], key: Key = ()) -> Iterator[TypedValue]:
    """`data` has its keys spelt as `model` has them. What does not fit the model is passed over."""
    for name in data:
        if name in _fields(model):
            yield from _within(TypedValue((*key, name), data, name, model, *_fields(model)[name]))
