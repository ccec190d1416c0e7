"""Rule files laid over the built-in rules: an edition of a code, and a project's own criteria."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from pierwise.rules import changes
from pierwise.rules.by_hand import calculate, read_value
from pierwise.rules.changes import Change, ChangeKind, Parts
from pierwise.rules.documents import Document, Fault, Key
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.rule import Edition, Example, Rule, RuleFile
from pierwise.rules.rulebook import SHARED, Compiled, Located, Rulebook, Vocabulary
from pierwise.rules.units import UnitError


@dataclass(frozen=True)
class Layer:
    """Rule files that are read as one: those of an edition, or all those of the project."""

    files: Sequence[tuple[Document, RuleFile]]
    edition: Edition | None = None


def _mismatches(compiled: Compiled, example: Example) -> list[str]:
    """Where the rule gives something else than the example expects."""
    outcome = calculate(compiled, example.given, example.reading == "alternative")
    worked_out = {step.symbol: step.value for step in outcome.steps}
    causes = []
    if example.status and outcome.status != example.status:
        causes += [f"it gives {outcome.status}"]
    for symbol, typed in example.expect.items():
        expected = read_value(typed, compiled.kinds[symbol]) if symbol in worked_out else None
        value = worked_out.get(symbol)
        if isinstance(expected, float) and isinstance(value, float):
            agrees = abs(value - expected) <= 0.005 * abs(expected)
        else:
            agrees = expected is not None and expected == value
        if not agrees:
            causes += [f"{symbol} is {value} in SI"]
    return causes


def _failed_examples(book: Rulebook, entry: Located) -> Iterator[Problem]:
    compiled = book.rules[entry.rule.id]
    for index, example in enumerate(entry.rule.worked_examples()):
        try:
            causes = _mismatches(compiled, example)
        except UnitError as error:
            causes = [error.cause]
        except InputError as error:
            causes = [f"{problem.key}: {problem.cause}" for problem in error.problems]
        for cause in causes:
            yield entry.document.problem(
                (*entry.key, "examples", index), f"this example does not hold: {cause}", "correct it or the rule"
            )


def _lacks_examples(rule: Rule, changed: Iterable[str]) -> bool:
    """An example shows nothing if it is given the steps that it should work out."""
    to_work_out = {*changed, *rule.defines}

    def is_telling(example: Example) -> bool:
        return bool(example.status or example.expect) and not to_work_out & example.given.keys()

    return rule.role in ("check", "formula", "conclusion") and not any(map(is_telling, rule.worked_examples()))


class _Editor:
    """Applies one layer to `entries`, and adds to `record`. What a project says of a `dormant` code is left aside."""

    def __init__(
        self, layer: Layer, entries: dict[str, Located], record: dict[str, Change], dormant: Sequence[str]
    ) -> None:
        self.layer = layer
        self.entries = entries
        self.record = record
        self.dormant = () if layer.edition else dormant
        self.before = dict(entries)
        self.edited: dict[str, ChangeKind] = {}
        self.problems: list[Problem] = []

    def accepts(self, document: Document, key: Key, faults: Iterable[Fault]) -> bool:
        problems = [document.problem((*key, *at), cause, remedy) for at, cause, remedy in faults]
        self.problems += problems
        return not problems

    def in_reach(self, rule: Rule) -> Iterator[Fault]:
        edition = self.layer.edition
        if edition and rule.code not in (edition.extends, SHARED):
            yield (
                (),
                f"{rule.id} is no rule of {edition.extends}, which this edition extends",
                "move it to other criteria",
            )

    def other_rules(self, name: str) -> str:
        of_clause = ", ".join(entry.rule.id for entry in self.before.values() if entry.rule.matches(name))
        return f"name each rule of this clause: {of_clause}" if of_clause else suggest(name, self.before)

    def target(self, document: Document, key: Key, name: str, kind: ChangeKind) -> Rule | None:
        """The rule that an entry changes, if it may."""
        if name.partition("/")[0] in self.dormant:
            return None
        faults: list[Fault]
        if name not in self.before:
            faults = [((), f"there is no rule {name}", self.other_rules(name))]
        elif kind == "amended" and self.edited.get(name) == kind:
            faults = [((), f"{name} is amended twice", f"keep this one, or that in {self.record[name].file}")]
        elif name in self.edited:
            faults = [
                ((), f"{name} is already {self.edited[name]}", f"keep this change, or that in {self.record[name].file}")
            ]
        elif kind == "amended" and self.before[name].rule.informative and name in self.record:
            faults = [((), f"{name} has been withdrawn", "write it anew under 'replace'")]
        else:
            faults = list(self.in_reach(self.before[name].rule))
        return self.before[name].rule if self.accepts(document, key, faults) else None

    def note(self, name: str, document: Document, key: Key, kind: ChangeKind, reason: str, parts: Parts) -> None:
        self.record[name] = Change(
            kind=kind,
            file=Path(document.file).name,
            line=document.line(key),
            reason=reason,
            parts=parts,
            edition=self.layer.edition.short if self.layer.edition else None,
            earlier=self.record.get(name),
        )

    def enter(self, entry: Located, kind: ChangeKind, reason: str = "", parts: Parts | None = None) -> None:
        rule = entry.rule
        if self.layer.edition and _lacks_examples(rule, parts if parts and kind == "amended" else ()):
            remedy = "add one under 'examples', worked by hand, that is not given the steps that change or the result"
            self.accepts(entry.document, entry.key, [((), "a rule of an edition needs an example", remedy)])
        self.entries[rule.id] = entry
        self.edited[rule.id] = kind
        self.note(rule.id, entry.document, entry.key, kind, reason, parts or {})

    def add(self, document: Document, file: RuleFile) -> None:
        edition = self.layer.edition
        for index, rule in enumerate(file.rules):
            key = ("rules", index)
            if edition and rule.code not in (SHARED, edition.extends) and not rule.under:
                rule = rule.model_copy(update={"under": edition.extends})
            if rule.code in self.dormant:
                continue
            if rule.id in self.entries:
                remedy = "give this one another id, or put it under 'replace'"
                self.accepts(document, key, [(("id",), f"there is already a rule {rule.id}", remedy)])
            elif self.accepts(document, key, self.in_reach(rule)):
                self.enter(Located(rule, document, key), "added")

    def amend(self, document: Document, file: RuleFile) -> None:
        for index, amendment in enumerate(file.amend):
            key = ("amend", index)
            old = self.target(document, key, amendment.id, "amended")
            if old and self.accepts(document, key, changes.amendment_faults(amendment, old)):
                rule, parts = changes.amended(old, amendment)
                self.enter(Located(rule, document, key), "amended", amendment.reason, parts)

    def replace(self, document: Document, file: RuleFile) -> None:
        for index, rule in enumerate(file.replace):
            key = ("replace", index)
            if old := self.target(document, key, rule.id, "replaced"):
                kept = {name: getattr(rule, name) or getattr(old, name) for name in ("under", "family", "part")}
                rule = rule.model_copy(update=kept)
                if self.accepts(document, key, changes.replacement_faults(rule, old)):
                    self.enter(Located(rule, document, key), "replaced", parts=changes.differences(old, rule))

    def withdraw(self, document: Document, file: RuleFile) -> None:
        for index, withdrawal in enumerate(file.withdraw):
            key = ("withdraw", index)
            old = self.target(document, key, withdrawal.id, "withdrawn")
            if old and self.accepts(document, key, changes.withdrawal_faults(old)):
                rule = changes.withdrawn(old, withdrawal.reason)
                self.enter(Located(rule, document, key), "withdrawn", withdrawal.reason)

    def renumber(self, document: Document, file: RuleFile) -> None:
        """A clause is named by the number that it had before this layer, so that two can swap."""
        for name, clause in file.renumber.items():
            if name.partition("/")[0] in self.dormant:
                continue
            key = ("renumber", name)
            matching = [entry.rule for entry in self.before.values() if entry.rule.matches(name)]
            if not matching:
                self.accepts(document, key, [((), f"there is no rule or clause {name}", suggest(name, self.before))])
            for old in matching:
                entry = self.entries[old.id]
                if entry.rule.clause not in (old.clause, clause):
                    cause = f"{old.id} already has the new number {entry.rule.clause}"
                    self.accepts(document, key, [((), cause, "give it one number")])
                elif entry.rule.clause != clause and self.accepts(document, key, self.in_reach(old)):
                    rule = entry.rule.model_copy(update={"clause": clause})
                    self.entries[old.id] = Located(rule, entry.document, entry.key)
                    self.note(old.id, document, key, "renumbered", "", {"clause": (old.clause, clause)})

    def broken_formulas(self, book: Rulebook) -> None:
        """A project's amendments are not held to this, since released files must still open."""
        held = ("replaced", "amended") if self.layer.edition else ("replaced",)
        if names := [name for name, kind in self.edited.items() if kind in held and self.before[name].rule.defines]:
            old = Rulebook(self.before.values(), book.vocabulary)
            for name in names:
                faults = changes.formula_faults(book.rules[name], old.rules[name])
                self.accepts(self.entries[name].document, self.entries[name].key, faults)

    def book(self, vocabulary: Vocabulary) -> Rulebook:
        for step in (self.add, self.amend, self.replace, self.withdraw, self.renumber):
            for document, file in self.layer.files:
                step(document, file)
        if self.problems:
            raise InputError(*self.problems)
        book = Rulebook(self.entries.values(), vocabulary)
        self.broken_formulas(book)
        self.problems += [problem for name in self.edited for problem in _failed_examples(book, self.entries[name])]
        if self.problems:
            raise InputError(*self.problems)
        return book


def with_criteria(
    built_in: Iterable[Located], layers: Sequence[Layer], dormant: Sequence[str], vocabulary: Vocabulary
) -> tuple[Rulebook, dict[str, Change]]:
    """The rules as the layers leave them, each changing what those before it left; and the last change to each."""
    entries = {entry.rule.id: entry for entry in built_in}
    record: dict[str, Change] = {}
    formulas = {name: entry.rule for name, entry in entries.items() if entry.rule.defines}
    for layer in layers:
        book = _Editor(layer, entries, record, dormant).book(vocabulary)
    for name in formulas.keys() & record.keys():
        book.rules[name].stood_for = changes.facts_behind_steps(formulas[name])
    return book, record
