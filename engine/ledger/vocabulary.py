"""Every fact that a rule can name: the keys of the bridge file, and the results of analysis."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from typing import Literal, get_args, get_origin

from pydantic import BaseModel

from pierwise.engine.bridge.code_keys import CODES, keys_of
from pierwise.engine.bridge.deck import PER_SPAN
from pierwise.engine.bridge.labels import key_label
from pierwise.engine.bridge.measures import field_measure
from pierwise.engine.language import tr
from pierwise.engine.ledger.declaring import Fact, fact
from pierwise.engine.ledger.elements import KINDS, subjects
from pierwise.rules.kinds import TRUTH, Choice, Kind
from pierwise.rules.rulebook import SHARED
from pierwise.rules.units import NUMBER
from pierwise.rules.validation import alternatives, is_model

# A rule's word for a key, where the file's word would read badly.
ALIASES = {"seat.length": "seat.seat"}


@cache
def field_kind(model: type[BaseModel], name: str) -> Kind | None:
    """The kind of a key's value, or of each value in its list. None for a name, or a group of keys."""
    if measure := field_measure(model, name):
        return measure.dimension
    kinds = alternatives(model.model_fields[name].annotation)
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
            yield f"{prefix}.{name}", Fact(kind, key_label(model, name))


@cache
def _keys_as_facts(code: str) -> dict[str, Fact]:
    models = {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}
    if code in CODES:
        models["site"] = keys_of(code).site
    by_name = {name: entry for subject, model in models.items() for name, entry in _keys(subject, model)}
    by_name |= {alias: by_name[name] for alias, name in ALIASES.items()}
    by_name |= {f"span.{key}": by_name[f"deck.{key}"] for key in PER_SPAN}
    return by_name | {"span.length": fact("m", tr("Length of the span"), "L")}


def key_fact(code: str, name: str) -> Fact:
    """The kind and label of a key of the file."""
    return _keys_as_facts(code)[name]


class BridgeVocabulary:
    """`declared` gives the facts that a code's package declares."""

    def __init__(self, declared: Callable[[str], Mapping[str, Fact]]) -> None:
        self._declared = declared
        self._kinds: dict[str, dict[str, Kind]] = {}

    def entries(self, code: str) -> dict[str, Fact]:
        """All that the rules of `code` can name, apart from what other rules define."""
        by_name = dict(_keys_as_facts(code))
        for owner in dict.fromkeys((SHARED, code)):
            if twice := by_name.keys() & self._declared(owner).keys():
                raise ValueError(f"declared twice: {', '.join(twice)}")
            by_name |= self._declared(owner)
        return by_name

    def codes(self) -> Iterable[str]:
        return CODES

    def elements(self) -> Iterable[str]:
        return KINDS

    def subjects(self, element: str) -> Iterable[str]:
        return subjects(element)

    def facts(self, code: str) -> Mapping[str, Kind]:
        if code not in self._kinds:
            self._kinds[code] = {name: entry.kind for name, entry in self.entries(code).items()}
        return self._kinds[code]

    def groups(self, element: str) -> Iterable[str]:
        models = {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}
        for subject in filter(models.__contains__, subjects(element)):
            yield subject
            yield from (f"{subject}.{key}" for key in models[subject].model_fields)
