"""The expression tree, and the parser that admits nothing but arithmetic, comparisons and logic."""

import ast
import math
import re
import warnings
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from pierwise.rules.problems import suggest
from pierwise.rules.units import UNITS

MAX_LENGTH = 1000
MAX_DEPTH = 40

Scalar = float | bool | str

# `in` is a keyword, so the inch is spelt out. The tonne `t` is left free for thicknesses.
UNIT_NAMES = {name: name for name in UNITS if name not in ("in", "t", "%")} | {"inch": "in"}
# The fewest and the most arguments of each.
FUNCTIONS = {
    "min": (2, 20), "max": (2, 20), "clamp": (3, 3), "abs": (1, 1), "sqrt": (1, 1), "exp": (1, 1), "ln": (1, 1),
    "sin": (1, 1), "cos": (1, 1), "tan": (1, 1), "atan": (1, 1), "given": (1, 1),
}  # fmt: skip
COMPARISONS = ("<", "<=", ">", ">=")

# Most expressions only name a fact, and need no parser.
_FACT = re.compile(r"[a-z]+(\.[A-Za-z][A-Za-z0-9_]*)+")
_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.USub: "neg", ast.Not: "not",
    ast.And: "and", ast.Or: "or", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
}  # fmt: skip


class ExpressionError(ValueError):
    def __init__(self, cause: str, remedy: str) -> None:
        super().__init__(cause)
        self.cause = cause
        self.remedy = remedy


@dataclass(frozen=True, slots=True)
class Node:
    """`op` is an operator, a function's name, or one of: constant, unit, name, if, in, table.

    `if` has (condition, then, otherwise); `in` has (subject, choices...); `table` has (subject, key, value, ...).
    """

    op: str
    args: tuple["Node", ...] = ()
    value: Any = None
    # Where the evaluator keeps the function that it made of this tree.
    compiled: list[Any] = field(default_factory=list, init=False, compare=False, repr=False)

    def names(self) -> Iterator[str]:
        if self.op == "name":
            yield self.value
        for arg in self.args:
            yield from arg.names()


def _refusal(node: ast.AST) -> ExpressionError:
    return ExpressionError(
        f"'{ast.unparse(node)[:60]}' is not allowed in an expression",
        "use numbers, units, names, + - * / **, comparisons, and/or/not, if/else and the listed functions",
    )


def _dotted(node: ast.AST) -> str:
    if isinstance(node, ast.Name) and not node.id.startswith("_"):
        return node.id
    if isinstance(node, ast.Attribute) and not node.attr.startswith("_"):
        return f"{_dotted(node.value)}.{node.attr}"
    raise _refusal(node)


def _convert(node: ast.AST | None, symbols: Collection[str], depth: int) -> Node:
    if depth > MAX_DEPTH or node is None:
        raise ExpressionError(f"the expression is over {MAX_DEPTH} levels deep", "split it into steps under 'let'")

    def branch(op: str, *children: ast.AST | None) -> Node:
        return Node(op, tuple(_convert(child, symbols, depth + 1) for child in children))

    match node:
        case ast.Constant(value=bool() | str() as value):
            return Node("constant", value=value)
        case ast.Constant(value=int() | float() as number) if abs(number) < 1e100:
            return Node("constant", value=float(number))
        case ast.Name(id="true" | "false" as word):
            return Node("constant", value=word == "true")
        case ast.Name(id="pi"):
            return Node("pi", value=math.pi)
        case ast.Name(id=name) if name in UNIT_NAMES and name not in symbols:
            return Node("unit", value=UNIT_NAMES[name])
        case ast.Name() | ast.Attribute():
            return Node("name", value=_dotted(node))
        case ast.BinOp(left, op, right) if type(op) in _OPERATORS:
            return branch(_OPERATORS[type(op)], left, right)
        case ast.UnaryOp(op, operand) if type(op) in _OPERATORS:
            return branch(_OPERATORS[type(op)], operand)
        case ast.BoolOp(op, values):
            return branch(_OPERATORS[type(op)], *values)
        case ast.IfExp(test, body, orelse):
            return branch("if", test, body, orelse)
        case ast.Compare(left, [ast.In() | ast.NotIn() as op], [ast.Tuple(elts) | ast.List(elts)]) if elts:
            member = branch("in", left, *elts)
            return member if isinstance(op, ast.In) else Node("not", (member,))
        case ast.Compare(left, ops, rights) if all(type(op) in _OPERATORS for op in ops):
            pairs = zip(ops, [left, *rights], rights, strict=False)
            links = tuple(branch(_OPERATORS[type(op)], before, after) for op, before, after in pairs)
            return links[0] if len(links) == 1 else Node("and", links)
        case ast.Subscript(ast.Dict(keys, values), subject) if keys:
            if all(isinstance(key, ast.Constant) for key in keys):
                return branch("table", subject, *(part for row in zip(keys, values, strict=True) for part in row))
        case ast.Call(ast.Name(id=name), args, []):
            if name not in FUNCTIONS:
                raise ExpressionError(f"there is no function '{name}'", suggest(name, FUNCTIONS))
            fewest, most = FUNCTIONS[name]
            if not fewest <= len(args) <= most:
                raise ExpressionError(f"{name}() cannot take {len(args)} argument(s)", "check its commas and brackets")
            return branch(name, *args)
    raise _refusal(node)


def parse(text: str, symbols: Collection[str] = ()) -> Node:
    """Parse `text`. A name among `symbols` hides the unit of the same name (s for a spacing, say)."""
    if len(text) > MAX_LENGTH:
        raise ExpressionError(f"the expression is over {MAX_LENGTH} characters long", "split it into steps under 'let'")
    if _FACT.fullmatch(text):
        return Node("name", value=text)
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(" ".join(text.split()), mode="eval")
        return _convert(tree.body, symbols, 0)
    except ExpressionError:
        raise
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        remedy = "check the brackets, write * between a number and its unit (0.6 * m), and ** for a power"
        raise ExpressionError(f"'{text[:60]}' is not a valid expression", remedy) from None
