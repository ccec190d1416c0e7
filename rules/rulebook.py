"""A set of rules, parsed and dimension-checked against the facts that they may name."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Protocol

from pierwise.rules.documents import Document, Key
from pierwise.rules.expressions import ExpressionError, Node, parse
from pierwise.rules.kinds import TRUTH, Choice, Kind, kind_of
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.rule import Role, Rule, RuleFile
from pierwise.rules.units import UnitError, unit
from pierwise.rules.validation import validate

MAX_CHAIN = 60
# The formulas of this code belong to no publication, and the rules of every code can name them.
SHARED = "models"


class Vocabulary(Protocol):
    """What the rules may talk about. A fact is named `subject.attribute`."""

    def codes(self) -> Iterable[str]:
        """The values that `under` may take."""

    def elements(self) -> Iterable[str]:
        """The values that `for_each` may take."""

    def subjects(self, element: str) -> Iterable[str]:
        """The subjects that a rule on `element` can see."""

    def facts(self, code: str) -> Mapping[str, Kind]:
        """The inputs and analysis results that the rules of `code` can name."""

    def groups(self, element: str) -> Iterable[str]:
        """The keys, and groups of keys, that a signature on `element` can be tied to."""


@dataclass(frozen=True)
class Located:
    """A rule, and where it was written."""

    rule: Rule
    document: Document
    key: Key


@dataclass(eq=False)
class Compiled:
    """A rule with its expressions parsed, and the kind of every name in them."""

    rule: Rule
    let: dict[str, Node] = field(default_factory=dict)
    alternative: dict[str, Node] = field(default_factory=dict)
    when: Node | None = None
    require: Node | None = None
    # What makes it warn, or find a contradiction.
    warn: Node | None = None
    kinds: dict[str, Kind] = field(default_factory=dict)
    compared: Kind = TRUTH
    # In a formula that criteria changed: the fact that each of these steps stands for in the built-in rule.
    stood_for: dict[str, str] = field(default_factory=dict)


def read_rules(document: Document) -> list[Located]:
    rules = validate(RuleFile, document).rules
    return [Located(rule, document, ("rules", index)) for index, rule in enumerate(rules)]


class Rulebook:
    """Rules by id. Building one checks them all, and raises an InputError with every fault found."""

    def __init__(self, located: Iterable[Located], vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self.rules: dict[str, Compiled] = {}
        self.formulas: dict[tuple[str, str], tuple[Compiled, str]] = {}
        self.conclusions: dict[tuple[str, str], Kind] = {}
        self._open: list[tuple[str, str]] = []
        problems: list[Problem] = []
        entries = list(located)
        for stage in (self._parse, self._check):
            for entry in entries:
                self._at: Key = ()
                try:
                    stage(entry.rule)
                except ExpressionError as error:
                    problems.append(entry.document.problem((*entry.key, *self._at), error.cause, error.remedy))
            if problems:
                raise InputError(*problems)
        self._roles = {name: compiled.rule.role for name, compiled in self.rules.items()}

    def with_role(self, *roles: Role) -> list[Compiled]:
        return [self.rules[name] for name, role in self._roles.items() if role in roles]

    def find(self, name: str) -> list[Compiled]:
        """The rule with this id, or else the rules of this clause."""
        if name in self.rules:
            return [self.rules[name]]
        return [compiled for compiled in self.rules.values() if compiled.rule.matches(name)]

    def _parse(self, rule: Rule) -> None:
        self._at = ("id",)
        if rule.id in self.rules:
            raise ExpressionError(f"there is already a rule {rule.id}", "give this one another id")
        self._at = ("under",)
        codes = list(self.vocabulary.codes())
        if rule.under not in (None, *codes):
            raise ExpressionError(f"there is no code '{rule.under}'", suggest(rule.code, codes))
        self._at = ("for_each",)
        elements = list(self.vocabulary.elements())
        if rule.for_each not in elements:
            raise ExpressionError(f"there is no element '{rule.for_each}'", suggest(rule.for_each, elements))
        compiled = self.rules[rule.id] = Compiled(rule)
        symbols = {*rule.takes, *rule.let}
        for symbol, typed in rule.takes.items():
            self._at = ("takes", symbol)
            try:
                compiled.kinds[symbol] = TRUTH if typed == "truth" else unit(typed).dimension
            except UnitError as error:
                raise ExpressionError(error.cause, error.remedy) from None
        for group, trees in (("let", compiled.let), ("alternative", compiled.alternative)):
            for symbol, text in getattr(rule, group).items():
                self._at = (group, symbol)
                trees[symbol] = parse(text, symbols)
        for key, part in (("when", "when"), ("require", "require"), ("warn", "warn"), ("contradiction", "warn")):
            self._at = (key,)
            if (text := getattr(rule, key)) is not None:
                setattr(compiled, part, parse(text, symbols))
        self._at = ("rests_on",)
        for group in rule.rests_on:
            groups = list(self.vocabulary.groups(rule.for_each))
            if group not in groups:
                raise ExpressionError(f"a {rule.for_each} has no keys '{group}'", suggest(group, groups))
        self._at = ("defines",)
        for symbol in rule.defines:
            name = f"{rule.for_each}.{symbol}"
            self._claim(rule.code, name)
            self.formulas[rule.code, name] = (compiled, symbol)
        self._at = ("then",)
        for name, value in rule.then.items():
            self._claim(rule.code, name)
            earlier = self.conclusions.get((rule.code, name))
            words = earlier.words if isinstance(earlier, Choice) else frozenset()
            self.conclusions[rule.code, name] = TRUTH if isinstance(value, bool) else Choice(words | {value})

    def _claim(self, code: str, name: str) -> None:
        if {(code, name), (SHARED, name)} & self.formulas.keys() or name in self.vocabulary.facts(code):
            raise ExpressionError(f"{name} is already defined", "choose another symbol")

    def _check(self, rule: Rule) -> None:
        compiled = self.rules[rule.id]
        for symbol in compiled.let:
            self._at = ("let", symbol)
            self.kind(compiled, symbol)
        for symbol, tree in compiled.alternative.items():
            self._at = ("alternative", symbol)
            self._expect(compiled, tree, compiled.kinds[symbol])
            steps = list(compiled.let)
            if any(name in steps[steps.index(symbol) :] for name in tree.names()):
                raise ExpressionError("an alternative can use only the steps above its own", "reorder the steps")
        for symbol, text in rule.retired.items():
            self._at = ("retired", symbol)
            compiled.kinds[symbol] = self._kind_of(compiled, parse(text, {*rule.let, *rule.retired}))
        self._at = ("doubts",)
        for name in rule.doubts:
            self.kind(compiled, name)
        finding = "contradiction" if rule.contradiction else "warn"
        for key, condition in (("when", compiled.when), ("require", compiled.require), (finding, compiled.warn)):
            self._at = (key,)
            if condition:
                self._expect(compiled, condition, TRUTH)
        if compiled.require and len(compiled.require.args) == 2:
            self._at = ("require",)
            difference = Node("if", (Node("constant", value=True), *compiled.require.args))
            compiled.compared = self._kind_of(compiled, difference)
        for name, value in (rule.premises | rule.then).items():
            self._at = ("if" if name in rule.premises else "then", name)
            self._kind_of(compiled, Node("==", (Node("name", value=name), Node("constant", value=value))))

    def _kind_of(self, compiled: Compiled, tree: Node) -> Kind:
        return kind_of(tree, lambda name: self.kind(compiled, name))

    def _expect(self, compiled: Compiled, tree: Node, wanted: Kind) -> None:
        if (kind := self._kind_of(compiled, tree)) != wanted:
            raise ExpressionError(f"this gives {kind}, but {wanted} is needed", "check the expression and its units")

    def kind(self, compiled: Compiled, name: str) -> Kind:
        """The kind of a symbol or fact, as the rule sees it."""
        if name not in compiled.kinds:
            step = (compiled.rule.id, name)
            if step in self._open:
                raise ExpressionError(f"'{name}' is defined in terms of itself", "break the circle")
            if len(self._open) > MAX_CHAIN:
                raise ExpressionError(f"'{name}' rests on over {MAX_CHAIN} steps in a row", "shorten the chain")
            self._open.append(step)
            try:
                tree = compiled.let.get(name)
                compiled.kinds[name] = self._kind_of(compiled, tree) if tree else self._fact(compiled.rule, name)
            finally:
                self._open.pop()
        return compiled.kinds[name]

    def _fact(self, rule: Rule, name: str) -> Kind:
        subjects = list(self.vocabulary.subjects(rule.for_each))
        facts = self.vocabulary.facts(rule.code)
        if name.partition(".")[0] in subjects:
            if formula := self.formulas.get((rule.code, name)) or self.formulas.get((SHARED, name)):
                return self.kind(*formula)
            if kind := self.conclusions.get((rule.code, name)) or facts.get(name):
                return kind
        defined = [fact for code, fact in (*self.formulas, *self.conclusions) if code in (rule.code, SHARED)]
        known = [*rule.let, *(fact for fact in (*facts, *defined) if fact.partition(".")[0] in subjects)]
        raise ExpressionError(f"'{name}' is not known to a rule on each {rule.for_each}", suggest(name, known))
