"""Works out each fact once, on demand, and records where it came from."""

import math
import os
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import product
from typing import Any, TypeVar, TypeVarTuple

import numpy as np
from pydantic import BaseModel

from pierwise.engine.analysis.dynamics.modal import Modes, find_modes
from pierwise.engine.analysis.frames.layout import Layout
from pierwise.engine.analysis.frames.spine import Spine
from pierwise.engine.bridge.file import SectionFile
from pierwise.engine.bridge.labels import key_label
from pierwise.engine.bridge.measures import each
from pierwise.engine.language import tr
from pierwise.engine.ledger.elements import Element, are_alike, elements_of
from pierwise.engine.ledger.stand_ins import Held, StandIn
from pierwise.engine.ledger.vocabulary import ALIASES, Fact, field_kind
from pierwise.engine.ledger.worksheet import Done, Listing, Worksheet
from pierwise.engine.result.result import Note, Origin, Value
from pierwise.rules.chain import Backend, Chain, default_backend, run_chain
from pierwise.rules.documents import Document, Key, key_text
from pierwise.rules.evaluator import Undecided
from pierwise.rules.expressions import Scalar
from pierwise.rules.kinds import unit_of
from pierwise.rules.outcome import Calculation, Outcome, Step
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED, Compiled, Rulebook

T = TypeVar("T")
Arguments = TypeVarTuple("Arguments")


@dataclass(frozen=True)
class Derived:
    """What a formula gave for values that an analysis chose. As a fact, it keeps the formula's steps."""

    value: float
    rule: str
    # Most are tried and thrown away, so their steps are written out only when asked for.
    steps: Callable[[], tuple[Step, ...]]
    case: Text | None = None


Found = Mapping[str, Scalar | Derived | Undecided]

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


@dataclass(frozen=True, eq=False)
class Branch:
    """A file under a set of readings, with the work on it."""

    file: SectionFile
    elements: dict[str, list[Element]]
    alternatives: frozenset[str]
    sheet: Worksheet
    kept: dict[Hashable, Any] = field(default_factory=dict)
    # By doubtful rule: the work that its other reading changes, on this file and on the one before.
    others: dict[str, Done] = field(default_factory=dict)
    earlier_others: dict[str, Done] = field(default_factory=dict)


class Ledger:
    def __init__(
        self,
        file: SectionFile,
        book: Rulebook,
        providers: Callable[[str], Mapping[str, Provider]],
        alternatives: frozenset[str] = frozenset(),
        backend: Backend | None = None,
    ) -> None:
        self.book = book
        # Of a code, by the name of the fact.
        self.providers = providers
        self.backend = backend or default_backend()
        # The modes of a model rest on nothing but the model, so every reading can use them.
        self.modes: Callable[[Layout], Modes] = lru_cache(8)(lambda layout: find_modes(Spine(layout), reduce=True))
        self._open(Branch(file, elements_of(file), alternatives, Worksheet()))

    def _open(self, branch: Branch) -> None:
        self.now, self._sheet, listings = branch, branch.sheet, branch.sheet.listings
        self.elements, self.alternatives = branch.elements, branch.alternatives
        self.values = branch.sheet.values
        self.notes: Mapping[Note, None] = listings["notes"]
        # The ids of the rules that were worked.
        self.used: Mapping[str, None] = listings["used"]
        # The keys of the file whose values were read.
        self.keys_read: Mapping[Key, None] = listings["keys_read"]
        # Each typed value that the drawing gives too, and where.
        self.held: Mapping[Held, Element] = listings["held"]
        # The hashes of the files that it names.
        self.named_files: Mapping[str, str] = listings["files"]

    @contextmanager
    def on(self, branch: Branch) -> Iterator[None]:
        """Within this, the ledger is that of another branch."""
        before = self.now
        self._open(branch)
        try:
            yield
        finally:
            self._open(before)

    def branch(self, file: SectionFile, alternatives: frozenset[str] | None = None) -> Branch:
        """Another file, which takes over the work on this one that their differences do not reach.

        Given demands are looked up as they are needed, out of the logs' sight, so nothing is taken over then.
        """
        now, elements, alternatives = (
            self.now,
            elements_of(file),
            self.alternatives if alternatives is None else alternatives,
        )
        if not are_alike(elements, now.elements) or any(getattr(own, "demands", None) for own in (file, now.file)):
            return Branch(file, elements, alternatives, Worksheet())
        return Branch(file, now.elements, alternatives, Worksheet(now.sheet.at_hand()), earlier_others=now.others)

    def revise(self, file: SectionFile, alternatives: frozenset[str]) -> None:
        """Move on to another file for good."""
        self._open(self.branch(file, alternatives))

    def under_other_readings(self, rules: Sequence[str], work: Callable[[], T]) -> Iterator[tuple[str, T]]:
        """What `work` gives under the other reading of each rule. All that the rule does not reach is shared."""
        now = self.now
        readings = [(self._afresh, self._is_chosen, rule) for rule in rules]
        for rule, reached in zip(rules, now.sheet.resting_on(readings), strict=True):
            sheet = now.sheet.without(reached, now.earlier_others.get(rule, {}))
            with self.on(replace(now, alternatives=now.alternatives ^ {rule}, sheet=sheet)):
                found = work()
            now.others[rule] = sheet.done
            yield rule, found

    def close(self) -> None:
        """Its work refers back to it. Without this, the memory would wait for the collector of cycles."""
        self._open(replace(self.now, sheet=Worksheet(), kept={}, others={}, earlier_others={}))

    def of_other_file(self, file: SectionFile) -> "Ledger":
        return Ledger(file, self.book, self.providers, self.alternatives, self.backend)

    def once(self, work: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """The result of `work` on these arguments, or its failure. A failed analysis leaves its facts undecided.

        Later checks take it over, so the work must read all else from here.
        """
        found: T = self._sheet.once(work, *arguments)
        return found

    def afresh(self, read: Callable[[*Arguments], T], *arguments: *Arguments) -> T:
        """Like `once`, for what every check must read anew."""
        found: T = self._sheet.once(self._afresh, read, *arguments)
        return found

    def _afresh(self, read: Callable[..., T], *arguments: Hashable) -> T:
        self._sheet.never_take_over()
        return read(*arguments)

    def kept(self, key: Hashable, work: Callable[[], T]) -> T:
        """The result of work that rests on `key` and the file alone, and so serves every reading."""
        if key not in self.now.kept:
            self.now.kept[key] = work()
        found: T = self.now.kept[key]
        return found

    @property
    def file(self) -> SectionFile:
        """Work that reads it whole is done again after any change."""
        self.afresh(object)
        return self.now.file

    @property
    def document(self) -> Document:
        return self.file._document

    @property
    def file_name(self) -> str:
        return os.path.basename(self.document.file)  # noqa: PTH119  (Path is several times slower)

    @property
    def files(self) -> dict[str, str]:
        """The hashes of the bridge file, and of those that were read for it."""
        return {**({self.file_name: self.document.sha256} if self.document.sha256 else {}), **self.named_files}

    def enter(self, listing: Listing, key: Hashable, value: Hashable = None) -> None:
        self._sheet.enter(listing, key, value)

    def is_alternative(self, rule: str) -> bool:
        return self.afresh(self._is_chosen, rule)

    def _is_chosen(self, rule: str) -> bool:
        return rule in self.alternatives

    def unread(self, key: Key) -> Any:
        """What the file itself has at `key`, or None. That does not count as reading it."""
        return self.once(self._unread, key)

    def _unread(self, key: Key) -> Any:
        value: Any = self.file
        for part in key:
            if value is None or (isinstance(value, BaseModel) and part not in value.model_fields_set):
                return None
            value = getattr(value, str(part)) if isinstance(value, BaseModel) else value[part]
        return value

    def other_reading_differs(self, compiled: Compiled) -> bool:
        """Whether a doubtful formula could change anything: if it gives the same values both ways, it cannot."""
        rule = compiled.rule
        if rule.id in self._sheet.listings["overridden"]:
            return True
        for element, symbol in product(self.elements[rule.for_each], rule.defines):
            found = self._sheet.pieces.get((self._fact, rule.code, element, f"{rule.for_each}.{symbol}"))
            if found is None:
                continue
            try:
                other = self.calculation(compiled, element, other=True).value(symbol)
            except Undecided:
                other = None
            if other != (None if isinstance(found.answer, Exception) else found.answer[0]):
                return True
        return False

    def record(self, name: str, value: Scalar, unit: str, label: Text, origin: Origin) -> tuple[Scalar, str]:
        if not isinstance(value, bool | str):
            value = float(value)
            if not math.isfinite(value):
                raise Undecided(f"{name} is not a finite number")
        return value, self._sheet.record(name, Value(value=value, unit=unit, label=label, origin=origin))

    def fact(self, code: str, element: Element, name: str) -> tuple[Any, tuple[str, ...]]:
        """The value of `subject.attribute` as `element` sees it, and the records that stand for it."""
        owner = element.owners[name[: name.index(".")]]
        found: tuple[Any, tuple[str, ...]] = self._sheet.once(self._fact, code, owner, name)
        return found

    def _defines(self, code: str, name: str) -> bool:
        return (
            (code, name) in self.book.formulas or (code, name) in self.book.conclusions or name in self.providers(code)
        )

    def _fact(self, code: str, owner: Element, name: str) -> tuple[Any, tuple[str, ...]]:
        subject, _, attribute = name.partition(".")
        if self._defines(code, name):
            if formula := self.book.formulas.get((code, name)):
                value, record = self._formula(owner, *formula)
            elif (code, name) in self.book.conclusions:
                value, record = self._conclusion(code, name)
            elif attribute in (provider := self.providers(code)[name]).stand_ins:
                return self._typed_or_drawn(code, owner, provider, name)
            else:
                value, record = self._provided(code, owner, provider, attribute)
            return value, (record,)
        if self._defines(SHARED, name):
            return self.fact(SHARED, owner, name)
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
        return self.unread(self._key_of(code, element, name)) is not None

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
            self.enter("held", Held(own, record, stand_in.unsafe_by(value, drawn), stand_in.role == "size"), owner)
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
        code = compiled.rule.code

        def facts(name: str) -> tuple[Scalar, str]:
            value, records = self.fact(code, element, name)
            if isinstance(value, tuple):
                raise Undecided(f"{name} is a list here, and the rule needs one value")
            return value, records[0]

        rule = compiled.rule
        self.enter("used", rule.id)
        if given:
            self.enter("overridden", rule.id)
            # The value takes the place of the fact, so that a step such as `T: min(direction.T, 2 * s)` still acts.
            given = {compiled.stood_for.get(name, name): value for name, value in given.items()}
        return Calculation(compiled, facts, given, bool(compiled.alternative) and self.is_alternative(rule.id) != other)

    def outcome(self, compiled: Compiled, element: Element) -> Outcome:
        return self.once(self._outcome, compiled, element)

    def _outcome(self, compiled: Compiled, element: Element) -> Outcome:
        return self.calculation(compiled, element).judge()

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

    def _computed(self, code: str, element: Element, provider: Provider) -> tuple[Found, tuple[str, ...]]:
        return self.once(provider.compute, self, code, element)

    def _provided(
        self, code: str, element: Element, provider: Provider, attribute: str, symbol: str = ""
    ) -> tuple[Scalar, str]:
        found, reads = self._computed(code, element, provider)
        if (value := found.get(attribute)) is None:
            raise Undecided(f"{element.name} has no {attribute}")
        if isinstance(value, Undecided):
            raise value
        if isinstance(value, Derived):
            origin = Origin(kind="formula", rule=value.rule, steps=value.steps(), inputs=reads, case=value.case)
            value = value.value
        else:
            origin = Origin(kind="analysis", method=provider.method, inputs=reads)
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
        chain, root = self.once(self._chain, code), self.elements["bridge"][0]
        if name in chain.contradicted:
            raise Undecided(f"the rules contradict each other on {name}")
        rule = chain.concluded_by.get(name)
        if rule is None:
            raise self._unconcluded(code, name, chain)
        self.enter("used", rule.id)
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
        return self.once(self._read, key)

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
        self.enter("keys_read", key)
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
        self.enter("keys_read", key)
        return self.once(self._named_file, key, name)

    def _named_file(self, key: Key, name: str) -> str:
        origin = Origin(kind="input", file=self.file_name or None, line=self.document.line(key))
        return self.record(key_text(key), name, "", _NAMED_FILE, origin)[1]

    def _same_as(self, key: Key, sibling: Key) -> tuple[Any, tuple[str, ...]]:
        value, records = self.input(sibling)
        if not records:
            return value, ()
        like = self.values[records[0]]
        return value, (
            self.record(key_text(key), value, like.unit, like.label, Origin(kind="default", inputs=records))[1],
        )
