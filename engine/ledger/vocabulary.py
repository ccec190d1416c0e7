"""Every fact that a rule can name: the keys of the bridge file, and the results of analysis."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import TYPE_CHECKING, Annotated, Any, Literal, get_args, get_origin

from pydantic import BaseModel

from pierwise.engine.ledger.elements import KINDS, subjects
from pierwise.engine.facts import register
from pierwise.engine.bridge.file import Code
from pierwise.engine.bridge.deck import PER_SPAN
from pierwise.engine.bridge.measures import Measure
from pierwise.engine.bridge.site import Site
from pierwise.rules.evaluator import Undecided
from pierwise.rules.expressions import Scalar
from pierwise.rules.kinds import TRUTH, Choice, Kind
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED
from pierwise.rules.units import NUMBER, unit
from pierwise.rules.validation import alternatives, is_model

if TYPE_CHECKING:
    from pierwise.engine.ledger.scope import Scope

Found = Mapping[str, Scalar | Undecided]
Compute = Callable[["Scope"], Found]

# A rule's word for a key, where the file's word would read badly.
ALIASES = {"seat.length": "seat.seat"}


@dataclass(frozen=True)
class Fact:
    kind: Kind
    label: Text


@dataclass(frozen=True, eq=False)
class Provider:
    """A function that works out several facts of one element, and the method that it uses."""

    method: Text
    compute: Compute
    facts: dict[str, Fact]


PROVIDERS: dict[tuple[str, str], Provider] = {}


def fact(kind: str | type[bool] | tuple[str, ...], en: str, fa: str) -> Fact:
    """A fact whose `kind` is an SI unit, bool, or the words that it can be."""
    if isinstance(kind, str):
        return Fact(unit(kind)[1], Text(en=en, fa=fa))
    return Fact(Choice(frozenset(kind)) if isinstance(kind, tuple) else TRUTH, Text(en=en, fa=fa))


def provides(code: str, element: str, en: str, fa: str, /, **facts: Fact) -> Callable[[Compute], Compute]:
    """Register a function as the source of `facts` of each `element`, for the rules of `code`."""

    def enter(compute: Compute) -> Compute:
        provider = Provider(Text(en=en, fa=fa), compute, facts)
        for name in facts:
            if PROVIDERS.setdefault((code, f"{element}.{name}"), provider) is not provider:
                raise ValueError(f"{code} already has {element}.{name}")
        return compute

    return enter


def _measure(annotation: Any) -> Measure | None:
    if isinstance(annotation, Measure):
        return annotation
    if get_origin(annotation) is Literal or get_origin(annotation) is dict:
        return None
    return next((found for member in get_args(annotation) if (found := _measure(member))), None)


@cache
def field_kind(model: type[BaseModel], name: str) -> Kind | None:
    """The kind of a key's value, or of each value in its list. None for a name, or a group of keys."""
    info = model.model_fields[name]
    if measure := _measure(Annotated[info.annotation, None, *info.metadata]):
        return measure.dimension
    kinds = alternatives(info.annotation)
    kind = alternatives(get_args(kinds[0])[0])[0] if get_origin(kinds[0]) is tuple else kinds[0]
    if get_origin(kind) is Literal:
        words = get_args(kind)
        return Choice(frozenset(words)) if isinstance(words[0], str) else NUMBER
    return TRUTH if kind is bool else NUMBER if kind is int else None


def _keys(prefix: str, model: type[BaseModel]) -> Iterator[tuple[str, Fact]]:
    for name, info in model.model_fields.items():
        first = alternatives(info.annotation)[0]
        if is_model(first) and model is not KINDS["bridge"].inputs["bridge"]:
            yield from _keys(f"{prefix}.{name}", first)
        elif get_origin(first) is not tuple and (kind := field_kind(model, name)):
            yield f"{prefix}.{name}", Fact(kind, Text(en=info.description or name))


@cache
def facts_of(code: str) -> dict[str, Fact]:
    """All that the rules of `code` can name, apart from what other rules define."""
    register(code)
    models = {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}
    if code in Site.model_fields:
        models["site"] = alternatives(Site.model_fields[code].annotation)[0]
    found = {name: entry for subject, model in models.items() for name, entry in _keys(subject, model)}
    found |= {alias: found[name] for alias, name in ALIASES.items()}
    found |= {f"span.{key}": found[f"deck.{key}"] for key in PER_SPAN}
    found["span.length"] = fact("m", "Length of the span", "طول دهانه")
    for (owner, name), provider in PROVIDERS.items():
        if owner in (code, SHARED):
            if name in found:
                raise ValueError(f"{name} is defined twice")
            found[name] = provider.facts[name.partition(".")[2]]
    return found


@cache
def _kinds(code: str) -> dict[str, Kind]:
    return {name: entry.kind for name, entry in facts_of(code).items()}


class BridgeVocabulary:
    def codes(self) -> Iterable[str]:
        return get_args(Code)

    def elements(self) -> Iterable[str]:
        return KINDS

    def subjects(self, element: str) -> Iterable[str]:
        return subjects(element)

    def facts(self, code: str) -> Mapping[str, Kind]:
        return _kinds(code)

    def groups(self, element: str) -> Iterable[str]:
        models = {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}
        for subject in filter(models.__contains__, subjects(element)):
            yield subject
            yield from (f"{subject}.{key}" for key in models[subject].model_fields)
