"""Works out each fact once, on demand, and records where it came from."""

import math
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import lru_cache, partial
from itertools import product
from pathlib import Path
from typing import Any, TypeVar

import numpy as np
from pydantic import BaseModel

from pierwise.engine.analysis.dynamics.modal import Modes, find_modes
from pierwise.engine.analysis.errors import AnalysisError
from pierwise.engine.analysis.frames.layout import Layout
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.bridge.labels import key_label
from pierwise.engine.bridge.measures import each
from pierwise.engine.language import tr
from pierwise.engine.ledger.elements import Element, elements_of
from pierwise.engine.ledger.stand_ins import Held, StandIn
from pierwise.engine.ledger.vocabulary import ALIASES, Fact, field_kind
from pierwise.engine.result import Note, Origin, Value
from pierwise.rules.chain import Backend, Chain, default_backend, run_chain
from pierwise.rules.documents import Key, key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.expressions import Scalar
from pierwise.rules.kinds import unit_of
from pierwise.rules.outcome import Calculation, Step
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED, Compiled, Rulebook

T = TypeVar("T")


@dataclass(frozen=True)
class Derived:
    """What a formula gave for values that an analysis chose. As a fact, it keeps the formula's steps."""

    value: float
    rule: str
    steps: tuple[Step, ...]
    case: Text | None = None


Found = Mapping[str, Scalar | Derived | Undecided]

_CIRCULAR = Undecided("the rules define this value in terms of itself")
_TYPED_OR_DRAWN = tr("The typed value, compared with that from the drawing")
_NAMED_FILE = tr("A file that is named")
# A key that is left out takes the value of its sibling.
SAME_AS = {
    "hoop_steel": "rebar",
    "spacing_outside_hinge": "spacing",
    "size_outside_hinge": "size",
    "bottom_bars_transverse": "bottom_bars",
    "top_bars_transverse": "top_bars",
}


@dataclass(frozen=True, eq=False)
class Provider:
    """Works out several facts of one element by one method. `compute` also gives the records that it read."""

    method: Text
    compute: Callable[["Ledger", str, Element], tuple[Found, tuple[str, ...]]]
    facts: Mapping[str, Fact]
    # Those of them that are keys of the file.
    stand_ins: Mapping[str, StandIn]


def strict_arithmetic() -> np.errstate:
    """Within this, numpy raises where it would give a NaN or an infinity, and `once` leaves the fact undecided."""
    return np.errstate(over="raise", invalid="raise", divide="raise", under="ignore")


class Ledger:
    def __init__(
        self,
        file: SectionFile,
        book: Rulebook,
        providers: Callable[[str], Mapping[str, Provider]],
        alternatives: frozenset[str] = frozenset(),
        backend: Backend | None = None,
    ) -> None:
        self.file = file
        self.document = file._document
        self.book = book
        # Of a code, by the name of the fact.
        self.providers = providers
        self.alternatives = alternatives
        self.backend = backend or default_backend()
        self.elements = elements_of(file)
        self.values: dict[str, Value] = {}
        self.notes: dict[Note, None] = {}
        self.used: dict[str, None] = {}
        # The keys of the file whose values were read.
        self.keys_read: set[Key] = set()
        # Each typed value that the drawing gives too, and where.
        self.held: dict[Held, Element] = {}
        # The formulas that an analysis has worked with values of its own.
        self._overridden: set[str] = set()
        self.file_name = Path(self.document.file).name
        self.files = {self.file_name: self.document.sha256} if self.document.sha256 else {}
        # The modes of a model rest on nothing but the model, so every reading can use them.
        self.modes: Callable[[Layout], Modes] = lru_cache(6)(lambda layout: find_modes(Spine(layout)))
        self._kept: dict[Hashable, Any] = {}
        self._memo: dict[Hashable, Any] = {}
        self._facts: dict[Hashable, tuple[Any, tuple[str, ...]]] = {}

    def under_other_reading(self, rule: str) -> "Ledger":
        other = Ledger(self.file, self.book, self.providers, self.alternatives ^ {rule}, self.backend)
        other.modes, other._kept = self.modes, self._kept
        return other

    def of_other_file(self, file: SectionFile) -> "Ledger":
        return Ledger(file, self.book, self.providers, self.alternatives, self.backend)

    def other_reading_differs(self, compiled: Compiled) -> bool:
        """Whether a doubtful formula could change anything: if it gives the same values both ways, it cannot."""
        rule = compiled.rule
        if rule.id in self._overridden:
            return True
        for element, symbol in product(self.elements[rule.for_each], rule.defines):
            if (found := self._memo.get((rule.code, element, f"{rule.for_each}.{symbol}"))) is None:
                continue
            try:
                other = self.calculation(compiled, element, other=True).value(symbol)
            except Undecided:
                other = None
            if other != (None if isinstance(found, Undecided) else found[0]):
                return True
        return False

    def kept(self, key: Hashable, work: Callable[[], T]) -> T:
        """The result of work that rests on `key` alone, and so serves every reading."""
        if key not in self._kept:
            self._kept[key] = work()
        found: T = self._kept[key]
        return found

    def once(self, key: Hashable, work: Callable[[], T]) -> T:
        """The result of `work`, or its failure, kept under `key`. A failed analysis leaves its facts undecided."""
        if key not in self._memo:
            self._memo[key] = _CIRCULAR
            try:
                self._memo[key] = work()
            except Undecided as cause:
                self._memo[key] = cause
            except AnalysisError as error:
                self._memo[key] = Undecided(str(error))
            except (ArithmeticError, np.linalg.LinAlgError):
                self._memo[key] = Undecided("the analysis broke down numerically: check the sizes and their units")
        found: T | Undecided = self._memo[key]
        if isinstance(found, Undecided):
            raise found.with_traceback(None)
        return found

    def record(self, name: str, value: Scalar, unit: str, label: Text, origin: Origin) -> tuple[Scalar, str]:
        if not isinstance(value, bool | str):
            value = float(value)
            if not math.isfinite(value):
                raise Undecided(f"{name} is not a finite number")
        while name in self.values:
            name += "'"
        self.values[name] = Value(value=value, unit=unit, label=label, origin=origin)
        return value, name

    def fact(self, code: str, element: Element, name: str) -> tuple[Any, tuple[str, ...]]:
        """The value of `subject.attribute` as `element` sees it, and the records that stand for it."""
        subject, _, attribute = name.partition(".")
        key = (code, element.owners[subject], name)
        if key not in self._facts:
            self._facts[key] = self._fact(*key, subject, attribute)
        return self._facts[key]

    def _fact(self, code: str, owner: Element, name: str, subject: str, attribute: str) -> tuple[Any, tuple[str, ...]]:
        for source in (code, SHARED):
            if formula := self.book.formulas.get((source, name)):
                work = partial(self._formula, owner, *formula)
            elif (source, name) in self.book.conclusions:
                work = partial(self._conclusion, source, name)
            elif (provider := self.providers(source).get(name)) and attribute in provider.stand_ins:
                return self.once((source, owner, name), partial(self._typed_or_drawn, source, owner, provider, name))
            elif provider:
                work = partial(self._provided, source, owner, provider, attribute)
            else:
                continue
            value, record = self.once((source, owner, name), work)
            return value, (record,)
        if subject == "span":
            values, records = self.fact(code, owner, f"deck.{'spans' if attribute == 'length' else attribute}")
            return (values[owner.index], (records[owner.index],)) if isinstance(values, tuple) else (values, records)
        return self.input(self._key_of(code, owner, name))

    @staticmethod
    def _key_of(code: str, element: Element, name: str) -> Key:
        subject, *path = ALIASES.get(name, name).split(".")
        return *(("site", code) if subject == "site" else element.owners[subject].keys[subject]), *path

    def gives(self, code: str, element: Element, name: str) -> bool:
        """Whether the file itself has this key, or group of keys. That does not count as reading it."""
        value: Any = self.file
        for part in self._key_of(code, element, name):
            if isinstance(value, BaseModel) and part not in value.model_fields_set:
                return False
            value = getattr(value, str(part)) if isinstance(value, BaseModel) else value[part]
            if value is None:
                return False
        return True

    def _typed_or_drawn(self, code: str, owner: Element, provider: Provider, name: str) -> tuple[Any, tuple[str, ...]]:
        attribute, key = name.partition(".")[2], self._key_of(code, owner, name)
        stand_in, is_typed = provider.stand_ins[attribute], self.gives(code, owner, name)
        is_drawn = not stand_in.drawn_by or any(self.gives(code, owner, group) for group in stand_in.drawn_by)
        if not is_drawn or (is_typed and stand_in.role == "default"):
            return self.input(key)
        symbol = name if owner.kind == "bridge" else attribute
        try:
            if attribute not in self._computed(code, owner, provider)[0]:
                return self.input(key)
            drawn, record = self._provided(code, owner, provider, attribute, f"{symbol}_drawn")
        except Undecided:
            if is_typed:
                return self.input(key)
            raise
        if not is_typed:
            return drawn, (record,)
        typed, typed_records = self.input(key)
        for value, own in zip(each(typed, 1), typed_records, strict=True):
            self.held[Held(own, record, stand_in.unsafe_by(value, drawn), stand_in.role == "size")] = owner
        if isinstance(typed, tuple):
            return typed, typed_records
        like, origin = (
            self.values[record],
            Origin(kind="analysis", method=_TYPED_OR_DRAWN, inputs=(*typed_records, record)),
        )
        used_as = self.name_of(code, owner, f"{symbol}_used")
        value, used = self.record(used_as, stand_in.used(typed, drawn), like.unit, like.label, origin)
        return value, (used,)

    def calculation(
        self, compiled: Compiled, element: Element, given: Mapping[str, Scalar] | None = None, other: bool = False
    ) -> Calculation:
        """A rule's calculation on `element`, under the chosen reading or the `other`."""

        def facts(name: str) -> tuple[Scalar, str]:
            value, records = self.fact(compiled.rule.code, element, name)
            if isinstance(value, tuple):
                raise Undecided(f"{name} is a list here, and the rule needs one value")
            return value, records[0]

        self.used[compiled.rule.id] = None
        if given:
            self._overridden.add(compiled.rule.id)
            # The value takes the place of the fact, so that a step such as `T: min(direction.T, 2 * s)` still acts.
            given = {compiled.stood_for.get(name, name): value for name, value in given.items()}
        return Calculation(compiled, facts, given, (compiled.rule.id in self.alternatives) != other)

    @staticmethod
    def name_of(code: str, element: Element, symbol: str) -> str:
        return ".".join([*(() if code == SHARED else (code,)), *element.path, symbol])

    def _formula(self, element: Element, compiled: Compiled, symbol: str) -> tuple[Scalar, str]:
        rule = compiled.rule
        if compiled.when and not self.calculation(compiled, element).applies():
            raise Undecided(f"{rule.id} does not give {symbol} for {element.name}")
        calculation = self.calculation(compiled, element)
        value = calculation.value(symbol)
        origin = Origin(kind="formula", rule=rule.id, steps=calculation.steps())
        return self.record(
            self.name_of(rule.code, element, symbol), value, unit_of(compiled.kinds[symbol]), rule.title, origin
        )

    def _computed(self, code: str, element: Element, provider: Provider) -> tuple[Found, Origin]:
        def work() -> tuple[Found, Origin]:
            found, reads = provider.compute(self, code, element)
            return found, Origin(kind="analysis", method=provider.method, inputs=reads)

        return self.once((provider, element), work)

    def _provided(
        self, code: str, element: Element, provider: Provider, attribute: str, symbol: str = ""
    ) -> tuple[Scalar, str]:
        found, origin = self._computed(code, element, provider)
        value = found.get(attribute, Undecided(f"{element.name} has no {attribute}"))
        if isinstance(value, Undecided):
            raise value
        if isinstance(value, Derived):
            origin = Origin(kind="formula", rule=value.rule, steps=value.steps, inputs=origin.inputs, case=value.case)
            value = value.value
        entry = provider.facts[attribute]
        name = self.name_of(code, element, symbol or attribute)
        return self.record(name, value, unit_of(entry.kind), entry.label, origin)

    def _chain(self, code: str) -> Chain:
        rules = [c.rule for c in self.book.rules.values() if c.rule.code == code and c.rule.then]
        known = {}
        for name in dict.fromkeys(name for rule in rules for name in rule.premises):
            if (code, name) not in self.book.conclusions:
                try:
                    known[name] = self.fact(code, self.elements["bridge"][0], name)[0]
                except Undecided:
                    continue
        return run_chain(rules, known, self.backend)

    def _conclusion(self, code: str, name: str) -> tuple[Scalar, str]:
        chain, root = self.once(("chain", code), lambda: self._chain(code)), self.elements["bridge"][0]
        if name in chain.contradicted:
            raise Undecided(f"the rules contradict each other on {name}")
        rule = chain.concluded_by.get(name)
        if rule is None:
            raise self._unconcluded(code, name, chain)
        self.used[rule.id] = None
        steps = tuple(
            Step(symbol=premise, value=value, source=self.fact(code, root, premise)[1][0])
            for premise, value in rule.premises.items()
        )
        origin = Origin(kind="conclusion", rule=rule.id, steps=steps)
        label = tr("Concluded: {title}", title=rule.title)
        return self.record(self.name_of(code, root, name.partition(".")[2]), chain.facts[name], "", label, origin)

    def _unconcluded(self, code: str, name: str, chain: Chain) -> Undecided:
        """What is missing from the rules that could still give `name`."""
        causes = []
        for compiled in self.book.rules.values():
            rule = compiled.rule
            if (
                rule.code == code
                and name in rule.then
                and all(chain.facts.get(p, v) == v for p, v in rule.premises.items())
            ):
                for premise in rule.premises:
                    try:
                        self.fact(code, self.elements["bridge"][0], premise)
                    except Undecided as cause:
                        causes.append(cause)
        return Undecided.of(causes) if causes else Undecided(f"no rule concludes {name}")

    def input(self, key: Key) -> tuple[Any, tuple[str, ...]]:
        """The value at `key` in the file. A number, a word or a list of them is recorded; a group of keys is not."""
        return self.once(key, lambda: self._read(key))

    def _read(self, key: Key) -> tuple[Any, tuple[str, ...]]:
        value: Any = self.file
        given = True
        for depth, part in enumerate(key):
            holder = value
            if isinstance(holder, BaseModel):
                value, given = getattr(holder, str(part)), given and part in holder.model_fields_set
            elif isinstance(holder, tuple) and isinstance(part, str):
                value = None
            else:
                value = holder[part]
            if value is None and part in SAME_AS:
                return self._same_as(key, (*key[:depth], SAME_AS[str(part)], *key[depth + 1 :]))
            if value is None:
                raise Undecided(needs=[key_text(key[: depth + 1])])
        kind = field_kind(type(holder), str(key[-1])) if key and isinstance(holder, BaseModel) else None
        table = isinstance(value, tuple) and all(isinstance(row, tuple) for row in value) and len(value) > 0
        if kind is None and not table:
            return value, ()
        self.keys_read.add(key)
        model: type[BaseModel] = type(holder)
        label = key_label(model, str(key[-1]))
        items = {(*key, n): item for n, item in enumerate(value)} if isinstance(value, tuple) else {key: value}
        if table:
            items = {key: f"{len(value)} × {len(value[0])}"}
        records = []
        for at, item in items.items():
            typed = Origin(kind="input", file=self.file_name or None, line=self.document.line(at))
            origin = typed if given else Origin(kind="default")
            records.append(self.record(key_text(at), item, unit_of(kind) if kind else "", label, origin)[1])
        return float(value) if type(value) is int else value, tuple(records)

    def named_file(self, key: Key, name: str) -> str:
        """Records that the file named at `key` was read, with all that the key says of it."""

        def record() -> str:
            origin = Origin(kind="input", file=self.file_name or None, line=self.document.line(key))
            return self.record(key_text(key), name, "", _NAMED_FILE, origin)[1]

        self.keys_read.add(key)
        return self.once((_NAMED_FILE, key), record)

    def _same_as(self, key: Key, sibling: Key) -> tuple[Any, tuple[str, ...]]:
        value, records = self.input(sibling)
        if not records:
            return value, ()
        like = self.values[records[0]]
        return value, (
            self.record(key_text(key), value, like.unit, like.label, Origin(kind="default", inputs=records))[1],
        )
