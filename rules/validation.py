"""From a document to a pydantic model, with every error worded for the file's author."""

import types
from collections.abc import Callable, Iterable
from functools import cache
from typing import Annotated, Any, Literal, TypeVar, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError
from pydantic_core import ErrorDetails, PydanticCustomError

from pierwise.rules.documents import Document, Key
from pierwise.rules.problems import InputError, Problem, nearest, suggest
from pierwise.rules.quantities import plain_digits


class Model(BaseModel):
    """The base of every input, rule and result: frozen, and closed to unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True, defer_build=True)


# What a draft has in place of a value that is not known.
UNFILLED = "TODO"

M = TypeVar("M", bound=BaseModel)


def invalid(cause: str, remedy: str, *at: str | int) -> PydanticCustomError:
    """The error a validator raises. `at` leads from the model being validated to the key at fault."""
    return PydanticCustomError("invalid", "{cause}", {"cause": cause, "remedy": remedy, "at": at})


def alternatives(annotation: Any) -> list[Any]:
    """The types that an annotation admits, without None and without metadata."""
    if get_origin(annotation) is Annotated:
        return alternatives(get_args(annotation)[0])
    if get_origin(annotation) in (Union, types.UnionType):
        return [kind for member in get_args(annotation) for kind in alternatives(member)]
    return [] if annotation is type(None) else [annotation]


def is_model(kind: Any) -> bool:
    return isinstance(kind, type) and get_origin(kind) is None and issubclass(kind, BaseModel)


def fold(word: object) -> str:
    return plain_digits(str(word)).strip().lower().replace(" ", "_").replace("-", "_")


@cache
def _keys(model: type[BaseModel]) -> dict[str, tuple[str, list[Any]]]:
    return {
        fold(info.alias or name): (info.alias or name, alternatives(info.annotation))
        for name, info in model.model_fields.items()
    }


class _Tidier:
    """Frees keys and choices from letter case, and takes out unknown keys so that the rest is still validated."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.reported: set[Key] = set()
        self.problems: list[Problem] = []

    def tidy(self, value: Any, kinds: list[Any], typed: Key, key: Key) -> Any:
        if typed != key and (line := self.document.line(typed)):
            self.document.lines[key] = line
        if value == UNFILLED:
            self.problems.append(self.document.problem(typed, "this is still to be filled in", "give its value"))
            self.reported.add(key)
            return None
        for kind in kinds:
            origin, members = get_origin(kind), get_args(kind)
            if isinstance(value, dict) and is_model(kind):
                return self.fields(value, kind, typed, key)
            if isinstance(value, dict) and origin is dict:
                _, value_type = members
                inner = alternatives(value_type)
                return {
                    name: self.tidy(element, inner, (*typed, name), (*key, name)) for name, element in value.items()
                }
            if isinstance(value, list) and origin is tuple:
                inner = alternatives(members[0])
                return [
                    self.tidy(element, inner, (*typed, index), (*key, index)) for index, element in enumerate(value)
                ]
            if origin is tuple:
                # One item may stand for a list of one.
                return self.tidy(value, alternatives(members[0]), typed, (*key, 0))
            if origin is Literal and isinstance(value, str | int):
                value = next((choice for choice in members if fold(choice) == fold(value)), value)
            if kind is int and isinstance(value, str):
                value = plain_digits(value)
        return value

    def fields(self, given: dict[Any, Any], model: type[BaseModel], typed: Key, key: Key) -> dict[str, Any]:
        known = _keys(model)
        tidy = {}
        for word, value in given.items():
            if fold(word) not in known:
                names = [name for name, _ in known.values()]
                self.problems.append(self.document.problem((*typed, word), "unknown key", suggest(str(word), names)))
                self.reported.add((*key, nearest(str(word), names) or ""))
                continue
            name, kinds = known[fold(word)]
            if name in tidy:
                self.problems.append(self.document.problem((*typed, word), "duplicate key", "keep one of the two"))
            tidy[name] = self.tidy(value, kinds, (*typed, word), (*key, name))
        # A key left blank is a key not given.
        return {name: value for name, value in tidy.items() if value is not None}


def _words(error: ErrorDetails) -> tuple[str, str]:
    kind = error["type"]
    context = error.get("ctx", {})
    given = repr(error["input"])[:60]
    if kind == "invalid":
        return context["cause"], context["remedy"]
    if kind == "missing":
        return "this key is required", f"add '{error['loc'][-1]}:' with its value"
    if kind == "literal_error":
        return f"{given} is not one of the choices", f"write {context['expected']}"
    if kind in ("model_type", "dict_type"):
        return f"keys and values are needed here, not {given}", "write 'key: value' lines, indented alike"
    if kind in ("tuple_type", "list_type"):
        return f"a list is needed here, not {given}", "write the items in brackets: [first, second]"
    if kind == "too_long":
        return f"the list is over the limit of {context['max_length']} items", "shorten it"
    if kind == "too_short":
        return f"the list needs at least {context['min_length']} item(s)", "add what is missing"
    return f"{given} is not accepted", error["msg"].replace("Input should be", "make it").replace("Input", "it")


def _has_error_below(key: Key, errors: Iterable[ErrorDetails]) -> bool:
    return any(error["loc"][: len(key)] == key and error["loc"] != key for error in errors)


def validate(
    model: type[M],
    document: Document,
    relations: Callable[[Any], Iterable[Problem]] | None = None,
    respell: Callable[[Any], object] | None = None,
) -> M:
    """The document as a `model`, or an InputError with all its problems.

    `relations` checks what spans several keys. It gets the raw data, so that it runs even when a value is bad.
    Before that, `respell` may change the data's values.
    """
    if not isinstance(document.data, dict):
        cause = "the file is empty" if document.data is None else "the file does not hold keys and values"
        raise InputError(Problem(cause, "start from an example file", document.file, 1))
    tidier = _Tidier(document)
    data = tidier.tidy(document.data, [model], (), ())
    if respell:
        respell(data)
    problems = [*document.problems, *tidier.problems, *(relations(data) if relations else ())]
    try:
        valid = model.model_validate(data)
    except ValidationError as failure:
        errors = failure.errors()
        for error in errors:
            key = (*error["loc"], *error.get("ctx", {}).get("at", ()))
            # pydantic counts only the valid items of a list, so one bad item can also make it "too short".
            is_echo = error["type"] == "too_short" and _has_error_below(key, errors)
            if key not in tidier.reported and not is_echo:
                problems.append(document.problem(key, *_words(error)))
        raise InputError(*problems) from None
    if problems:
        raise InputError(*problems)
    return valid
