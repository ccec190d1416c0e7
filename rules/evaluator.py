"""Evaluation in three-valued logic: what cannot be decided is never taken for false, or for true."""

import math
import operator
from collections.abc import Callable, Iterable
from typing import Any, TypeVar

from pierwise.rules.expressions import Node, Scalar
from pierwise.rules.units import UNITS

# Values this close are on the limit: far above the rounding of a unit conversion, far below any design margin.
TOLERANCE = 1e-9

Lookup = Callable[[str], Scalar]
T = TypeVar("T")
R = TypeVar("R")


class Undecided(Exception):
    """No value: `needs` names the inputs that are missing, and `reasons` what else went wrong."""

    def __init__(self, *reasons: str, needs: Iterable[str] = ()) -> None:
        self.reasons = tuple(dict.fromkeys(reasons))
        self.needs = tuple(dict.fromkeys(needs))

    def __str__(self) -> str:
        return "; ".join([*self.reasons, *(f"{key} is not given" for key in self.needs)])

    @classmethod
    def of(cls, causes: "list[Undecided]") -> "Undecided":
        if len(causes) == 1:
            return causes[0].with_traceback(None)
        reasons = (reason for cause in causes for reason in cause.reasons)
        return cls(*reasons, needs=(key for cause in causes for key in cause.needs))


def gather(function: Callable[[T], R], items: Iterable[T]) -> list[R]:
    """`function` of every item. If any is undecided, the error names all that is missing, not just the first."""
    values, causes = [], []
    for item in items:
        try:
            values.append(function(item))
        except Undecided as cause:
            causes.append(cause)
    if causes:
        raise Undecided.of(causes)
    return values


def equal(a: Any, b: Any) -> bool:
    if isinstance(a, str | bool) or isinstance(b, str | bool):
        return bool(a == b)
    return math.isclose(a, b, rel_tol=TOLERANCE)


OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv, "**": math.pow,
    "neg": operator.neg, "not": operator.not_, "min": min, "max": max, "abs": abs, "sqrt": math.sqrt,
    "exp": math.exp, "ln": math.log, "sin": math.sin, "cos": math.cos, "tan": math.tan, "atan": math.atan,
    "clamp": lambda x, low, high: min(max(x, low), high),
    "==": equal,
    "!=": lambda a, b: not equal(a, b),
    "<": lambda a, b: a < b and not equal(a, b),
    ">": lambda a, b: a > b and not equal(a, b),
    "<=": lambda a, b: a < b or equal(a, b),
    ">=": lambda a, b: a > b or equal(a, b),
    "in": lambda subject, *options: any(equal(subject, option) for option in options),
}  # fmt: skip


def _logic(node: Node, lookup: Lookup) -> bool:
    decisive = node.op == "or"
    causes = []
    for arg in node.args:
        try:
            if evaluate(arg, lookup) is decisive:
                return decisive
        except Undecided as cause:
            causes.append(cause)
    if causes:
        raise Undecided.of(causes)
    return not decisive


def chosen_branch(node: Node, lookup: Lookup) -> Node:
    """The branch that an `if` or a table takes."""
    subject = evaluate(node.args[0], lookup)
    if node.op == "if":
        return node.args[1 if subject else 2]
    for key, value in zip(node.args[1::2], node.args[2::2], strict=True):
        if equal(subject, key.value):
            return value
    raise Undecided(f"the clause's table has no entry for {subject}")


def evaluate(node: Node, lookup: Lookup) -> Scalar:
    """The value of `node`. Raises Undecided for a missing input and for arithmetic with no finite answer."""
    op = node.op
    result: Scalar
    if op == "name":
        result = lookup(node.value)
    elif op in ("constant", "pi"):
        result = node.value
    elif op == "unit":
        return float(UNITS[node.value][0])
    elif op in ("and", "or"):
        return _logic(node, lookup)
    elif op in ("if", "table"):
        return evaluate(chosen_branch(node, lookup), lookup)
    elif op == "given":
        try:
            lookup(node.args[0].value)
        except Undecided as cause:
            if cause.reasons:
                raise
            return False
        return True
    else:
        # As `gather` does, without its calls: this is the innermost loop of a check.
        values, causes = [], []
        for arg in node.args:
            try:
                values.append(arg.value if arg.op == "constant" else evaluate(arg, lookup))
            except Undecided as cause:
                causes.append(cause)
        if causes:
            raise Undecided.of(causes)
        try:
            result = OPERATIONS[op](*values)
        except (ArithmeticError, ValueError):
            operands = ", ".join(f"{value:.4g}" for value in values)
            raise Undecided(f"the formula has no real value: '{op}' of {operands}") from None
    if isinstance(result, float) and not math.isfinite(result):
        raise Undecided(f"{node.value or 'the formula'} is not a finite number")
    return result
