"""Dimension checking: what kind of value an expression gives, found before any number is put in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from pierwise.rules.evaluator import Undecided, evaluate
from pierwise.rules.expressions import COMPARISONS, ExpressionError, Node
from pierwise.rules.problems import suggest
from pierwise.rules.units import ANGLE, NUMBER, UNITS, Dimension


@dataclass(frozen=True)
class Truth:
    def __str__(self) -> str:
        return "true or false"


@dataclass(frozen=True)
class Choice:
    """A word from a known set, so that a misspelt word is an error and not a comparison that is always false."""

    words: frozenset[str]

    def __str__(self) -> str:
        return "one of " + ", ".join(sorted(self.words))


Kind = Dimension | Truth | Choice
TRUTH = Truth()

# What each function takes, and what it gives.
_SIGNATURES = {
    "sin": (ANGLE, NUMBER), "cos": (ANGLE, NUMBER), "tan": (ANGLE, NUMBER), "atan": (NUMBER, ANGLE),
    "exp": (NUMBER, NUMBER), "ln": (NUMBER, NUMBER),
}  # fmt: skip


def unit_of(kind: Kind) -> str:
    return kind.unit if isinstance(kind, Dimension) else ""


class _Checker:
    def __init__(self, lookup: Callable[[str], Kind]) -> None:
        self.lookup = lookup

    def common(self, nodes: Sequence[Node]) -> Kind:
        """The one kind of several operands. A bare zero fits any dimension."""
        zeros = [node for node in nodes if node.op == "constant" and node.value == 0 and node.value is not False]
        kinds = [self.kind(node) for node in nodes if node not in zeros] or [NUMBER]
        if not zeros and all(isinstance(kind, Choice) for kind in kinds):
            return Choice(frozenset(word for kind in kinds if isinstance(kind, Choice) for word in kind.words))
        first, *rest = kinds
        if zeros and not isinstance(first, Dimension):
            rest.append(NUMBER)
        for kind in rest:
            if kind != first:
                raise ExpressionError(f"it mixes {first} with {kind}", "give each constant its unit: 0.6 * m")
        return first

    def dimension(self, *nodes: Node) -> Dimension:
        kind = self.common(nodes)
        if not isinstance(kind, Dimension):
            raise ExpressionError(f"a number is needed, not {kind}", "choose a number with 'x if condition else y'")
        return kind

    def expect(self, wanted: Kind, *nodes: Node) -> None:
        for node in nodes:
            if (kind := self.kind(node)) != wanted:
                raise ExpressionError(f"{wanted} is needed, not {kind}", "check the operands and their units")

    def match(self, subject: Node, options: Sequence[Node]) -> None:
        self.common([subject, *options])
        subject_kind = self.kind(subject)
        for option in options:
            option_kind = self.kind(option)
            if not (isinstance(subject_kind, Choice) and isinstance(option_kind, Choice)):
                continue
            if not subject_kind.words & option_kind.words:
                word = min(option_kind.words)
                remedy = suggest(word, sorted(subject_kind.words))
                raise ExpressionError(f"'{word}' can never match {subject_kind}", remedy)

    def power(self, base: Node, exponent: Node) -> Dimension:
        self.expect(NUMBER, exponent)
        dimension = self.dimension(base)
        if dimension == NUMBER:
            return NUMBER
        try:
            if not any(exponent.names()):
                return dimension ** float(evaluate(exponent, lambda _: 0.0))
        except Undecided:
            pass
        raise ExpressionError(f"{dimension} can only be raised to a fixed power", "divide it by its unit first")

    def kind(self, node: Node) -> Kind:
        op, args = node.op, node.args
        if op == "constant" and isinstance(node.value, str):
            return Choice(frozenset({node.value}))
        if op in ("constant", "pi"):
            return TRUTH if isinstance(node.value, bool) else NUMBER
        if op == "unit":
            return UNITS[node.value].dimension
        if op == "name":
            return self.lookup(node.value)
        if op in ("+", "-", "neg", "abs", "min", "max", "clamp"):
            return self.dimension(*args)
        if op in ("*", "/"):
            left, right = map(self.dimension, args)
            return left * right ** (1 if op == "*" else -1)
        if op == "**":
            return self.power(*args)
        if op == "sqrt":
            return self.dimension(*args) ** 0.5
        if op in _SIGNATURES:
            takes, gives = _SIGNATURES[op]
            self.expect(takes, *args)
            return gives
        if op == "if":
            condition, *branches = args
            self.expect(TRUTH, condition)
            return self.common(branches)
        if op == "table":
            subject, keys, values = args[0], args[1::2], args[2::2]
            self.match(subject, keys)
            return self.common(values)
        if op in COMPARISONS:
            self.dimension(*args)
        elif op in ("==", "!=", "in"):
            subject, *options = args
            self.match(subject, options)
        elif op == "given":
            (subject,) = args
            if subject.op != "name":
                raise ExpressionError("given() takes the name of an input", "write given(section.cover), say")
            self.kind(subject)
        else:
            self.expect(TRUTH, *args)
        return TRUTH


def kind_of(node: Node, lookup: Callable[[str], Kind]) -> Kind:
    """The kind of `node`, or an ExpressionError if its dimensions do not agree."""
    return _Checker(lookup).kind(node)
