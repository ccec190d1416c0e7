"""How an analysis reads facts: through a scope, which notes each read so that the result can be traced."""

import hashlib
import math
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import wraps
from typing import Any, Concatenate, Literal, ParamSpec, TypeVar

from pierwise.engine.bridge.decisions import Direction
from pierwise.engine.ledger.elements import Element
from pierwise.engine.ledger.ledger import Derived, Ledger
from pierwise.engine.readers.named_files import read_named
from pierwise.engine.readers.tables.sheets import is_workbook
from pierwise.engine.readers.text import encoding_of, guessed_code_page
from pierwise.engine.result.result import Note, Origin
from pierwise.rules.documents import Key
from pierwise.rules.evaluator import Undecided, gather
from pierwise.rules.expressions import Scalar
from pierwise.rules.kinds import unit_of
from pierwise.rules.outcome import Calculation
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED

T = TypeVar("T")
P = ParamSpec("P")

_AGREEMENT = 1e-3


@dataclass(frozen=True)
class Cited:
    """A number, and the name of the value that shows where it came from."""

    value: float
    record: str


@dataclass(frozen=True)
class Worked:
    calculation: Calculation
    record: str

    def __getitem__(self, symbol: str) -> Cited:
        return Cited(float(self.calculation.value(symbol)), self.record)


def _elements_within(ledger: Ledger, kind: str, bent: Element | None, direction: Element | None) -> list[Element]:
    def belongs(other: Element) -> bool:
        if direction and other.owners.get("direction", direction) is not direction:
            return False
        if bent is None or "bent" not in other.owners:
            return kind == "column" or not other.repeats
        return other.owners["bent"] is bent if kind in ("bent", "sway") else other.whole is bent.whole

    return list(filter(belongs, ledger.elements[kind]))


def _contents(ledger: Ledger, key: Key, name: str, limit: int) -> tuple[bytes, str]:
    return read_named(ledger.document, key, name, limit)


@dataclass(slots=True)
class Scope:
    ledger: Ledger
    code: str
    element: Element
    reads: dict[str, None]

    @classmethod
    def of(cls, ledger: Ledger, code: str, element: Element | None = None) -> "Scope":
        """A scope that has read nothing yet; by default, on the bridge."""
        return cls(ledger, code, element or ledger.elements["bridge"][0], {})

    def get(self, name: str) -> Any:
        """The value of a fact. Raises Undecided if there is none."""
        value, records = self.ledger.fact(self.code, self.element, name)
        for record in records:
            self.reads[record] = None
        return value

    def key(self, key: Key) -> Any:
        """The value at a key of the file that no subject of this element reaches."""
        value, records = self.ledger.input(key)
        self.reads.update(dict.fromkeys(records))
        return value

    def number(self, name: str) -> float:
        return float(self.get(name))

    def cited(self, name: str) -> Cited:
        """A number with its source, to be handed to `worked`."""
        value, records = self.ledger.fact(self.code, self.element, name)
        self.reads[records[0]] = None
        return Cited(float(value), records[0])

    def need(self, *names: str) -> list[Any]:
        """Several facts at once, so that all the missing ones are named."""
        return gather(self.get, names)

    def optional(self, name: str, default: Any = None) -> Any:
        try:
            return self.get(name)
        except Undecided as cause:
            if cause.reasons:
                raise
            return default

    def _calculation(self, name: str, code: str, given: Mapping[str, "Scalar | Cited"]) -> tuple[Calculation, str]:
        """Of the rule that defines `name`, and the symbol that it has there."""
        formulas = self.ledger.book.formulas
        compiled, symbol = formulas.get((code, name)) or formulas[SHARED, name]
        numbers = {key: found.value if isinstance(found, Cited) else found for key, found in given.items()}
        calculation = self.ledger.calculation(compiled, self.element, numbers)
        calculation.origins |= {key: (None, found.record) for key, found in given.items() if isinstance(found, Cited)}
        return calculation, symbol

    def formula(self, name: str, **given: "Scalar | Cited") -> float:
        """What the clause that defines `name` gives when some of its symbols take other values."""
        calculation, symbol = self._calculation(name, self.code, given)
        value = float(calculation.value(symbol))
        self.reads.update(dict.fromkeys(calculation.sources()))
        return value

    def derived(self, name: str, **given: "Scalar | Cited") -> Derived:
        """Like `formula`, with its steps, for a provider to return as a fact."""
        calculation, symbol = self._calculation(name, self.code, given)
        value = float(calculation.value(symbol))
        self.reads.update(dict.fromkeys(calculation.sources()))
        return Derived(value, calculation.compiled.rule.id, calculation.steps)

    def explained(self, analysed: float, name: str, **given: float) -> float | Derived:
        """A result of analysis, with the working of a plain formula where that gives the same."""
        with suppress(Undecided):
            if math.isclose((plain := self.derived(name, **given)).value, analysed, rel_tol=_AGREEMENT):
                return plain
        return analysed

    def worked(
        self, name: str, code: str | None = None, case: Text | None = None, /, **given: "float | Cited"
    ) -> Worked:
        """Like `formula`, of this or another `code`; every step is worked out, and kept for the report."""
        calculation, symbol = self._calculation(name, code or self.code, given)
        compiled = calculation.compiled
        gather(calculation.value, compiled.rule.defines)
        origin = Origin(kind="formula", rule=compiled.rule.id, steps=calculation.steps(), case=case)
        full_name, unit = self.ledger.name_of(self.code, self.element, symbol), unit_of(compiled.kinds[symbol])
        _, record = self.ledger.record(full_name, calculation.value(symbol), unit, compiled.rule.title, origin)
        self.reads[record] = None
        return Worked(calculation, record)

    def on(self, element: Element) -> "Scope":
        return Scope(self.ledger, self.code, element, self.reads)

    def under(self, code: str) -> "Scope":
        return Scope(self.ledger, code, self.element, self.reads)

    def shared(self) -> "Scope":
        """This scope outside any one code, for analysis that every code shares."""
        return self.under(SHARED)

    def up(self, subject: str) -> "Scope":
        return self.on(self.element.owners[subject])

    def each(self, kind: str) -> list["Scope"]:
        """The elements of `kind` that share this one's bent and direction, where both have them.

        A bent whose columns differ in section comes once, and has all its columns.
        """
        owners = self.element.owners
        found = self.ledger.once(_elements_within, self.ledger, kind, owners.get("bent"), owners.get("direction"))
        return [self.on(element) for element in found]

    def members(self, kind: str = "bent") -> list["Scope"]:
        """The bents of a pair, a frame or a seat, or their elements of `kind` in this direction."""
        return [scope for scope in self.each(kind) if scope.element.whole in self.element.members]

    def by_column(self) -> list["Scope"]:
        """This bent or sway once for each column, as it is with that column's section."""
        own = self.element
        alike = [e for e in self.ledger.elements[own.kind] if e.whole is own.whole and e.direction == own.direction]
        having = {n: element for element in alike for n in element.owners["bent"].columns}
        return [self.on(having[n]) for n in sorted(having)]

    def sway(self, direction: Direction) -> "Scope":
        """This element's bent, in one direction."""
        return next(sway for sway in self.up("bent").each("sway") if sway.element.direction == direction)

    def read_file(self, key: Key, name: str, limit: int) -> tuple[bytes, str]:
        """The contents and the path of a file that the bridge file names at `key`."""
        ledger = self.ledger
        data, path = ledger.afresh(_contents, ledger, key, name, limit)
        ledger.enter("files", name, hashlib.sha256(data).hexdigest())
        self.cite_file(key, name)
        if not is_workbook(data) and (warning := guessed_code_page(name, encoding_of(data))):
            self.note("warning", warning)
        return data, path

    def cite_file(self, key: Key, name: str) -> None:
        """What is being worked out rests on the file that is named at `key`."""
        self.reads[self.ledger.named_file(key, name)] = None

    def note(self, kind: Literal["assumption", "warning"], text: Text) -> None:
        self.ledger.enter("notes", Note(kind=kind, text=text))


def _record_stage(at: Scope, function: Callable[..., object], args: tuple[object, ...], method: Text) -> str:
    name = at.ledger.name_of(at.code, at.element, function.__name__.lstrip("_"))
    if args:
        name += f"({', '.join(f'{arg:g}' if isinstance(arg, float) else str(arg) for arg in args)})"
    origin = Origin(kind="analysis", method=method, inputs=tuple(at.reads))
    return at.ledger.record(name, "", "", method, origin)[1]


def stage(
    subject: str, method: Text | None = None
) -> Callable[[Callable[Concatenate[Scope, P], T]], Callable[Concatenate[Scope, P], T]]:
    """Mark a step of analysis that several facts share. It runs once for each `subject` and set of arguments.

    With a `method` it stands in the trace as one value, named after the function, which lists what the step read.
    Without one, what it read counts as read by every caller.

    A later check may take its result over. So a function that it returns must not keep what it reads from the scope.
    """

    def decorate(function: Callable[Concatenate[Scope, P], T]) -> Callable[Concatenate[Scope, P], T]:
        def work(ledger: Ledger, code: str, owner: Element, args: Any, kwargs: Any) -> tuple[T, dict[str, None]]:
            own = Scope.of(ledger, code, owner)
            found = function(own, *args, **dict(kwargs))
            return found, {_record_stage(own, function, args, method): None} if method else dict(own.reads)

        @wraps(function)
        def cached(at: Scope, /, *args: P.args, **kwargs: P.kwargs) -> T:
            owner = at.element.owners[subject]
            found, reads = at.ledger.once(work, at.ledger, at.code, owner, args, tuple(kwargs.items()))
            at.reads.update(reads)
            return found

        return cached

    return decorate
