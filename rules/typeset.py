"""Typesetting an expression, in symbols or with its numbers put in. The tree is the one that was evaluated."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

from pierwise.rules.evaluator import Undecided, chosen_branch
from pierwise.rules.expressions import Node, Scalar

SIGNS = {"+": "+", "-": "−", "*": "×", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(10)


_BINDINGS = {"*": _PRODUCT, "+": _SUM, "-": _SUM}


class _Leaf(NamedTuple):
    """The value of a node that is already set."""

    text: str
    binding: int


def already_set(text: str, shown: str = "") -> Node:
    """A leaf that stands as `text`. If that is a number, `shown` is how it reads, so that it gets its brackets."""
    if shown.startswith(("-", "−")):
        binding = _SUM
    elif " " in shown:
        binding = _QUANTITY
    else:
        binding = _ATOM
    return Node("set", value=_Leaf(text, binding))


class Style:
    """Plain text. A report overrides these to give stacked fractions, powers and roots."""

    def text(self, text: str) -> str:
        return text

    def times(self, node: Node) -> str:
        return " × "

    def stacked(self, node: Node, above: str, below: str) -> str | None:
        """A fraction with a bar, if it is to have one."""
        return None

    def power(self, base: str, exponent: str, is_bare: bool) -> str:
        return f"{base}^{exponent}" if is_bare else f"{base}^({exponent})"

    def root(self, inside: str) -> str:
        return f"√({inside})"


class _Setter:
    def __init__(self, style: Style, values: Mapping[str, Scalar], show: Callable[[str], str] | None) -> None:
        self.style = style
        self.values = values
        self.show = show

    def known(self, name: str) -> Scalar:
        if name not in self.values:
            raise Undecided(needs=[name])
        return self.values[name]

    def unbracketed(self, node: Node) -> str:
        text, _ = self.set(node)
        return text

    def operand(self, node: Node, least: int) -> str:
        text, binding = self.set(node)
        return text if binding >= least else f"({text})"

    def joined(self, separator: str, nodes: Sequence[Node], least: int = _IF) -> str:
        return self.style.text(separator).join(self.operand(node, least) for node in nodes)

    def leaf(self, node: Node) -> tuple[str, int]:
        text = self.style.text
        if node.op == "name" and self.show and node.value in self.values:
            shown = self.show(node.value)
            node = already_set(text(shown), shown)
        if node.op == "set":
            return node.value.text, node.value.binding
        if isinstance(node.value, float):
            return text("π" if node.op == "pi" else f"{node.value:.10g}"), _ATOM
        return text(str(node.value).lower() if isinstance(node.value, bool) else node.value), _ATOM

    def choice(self, node: Node) -> tuple[str, int]:
        text = self.style.text
        if self.show:
            try:
                return self.set(chosen_branch(node, self.known))
            except Undecided:
                pass
        if node.op == "if":
            condition, then, otherwise = node.args
            first_case = f"{self.operand(then, _OR)}{text(' if ')}{self.operand(condition, _OR)}"
            return f"{first_case}{text(', else ')}{self.unbracketed(otherwise)}", _IF
        subject, keys, values = node.args[0], node.args[1::2], node.args[2::2]
        rows = text("; ").join(self.joined(": ", row, _OR) for row in zip(keys, values, strict=True))
        return f"{text('{')}{rows}{text('} by ')}{self.operand(subject, _ATOM)}", _IF

    def quotient(self, node: Node) -> tuple[str, int]:
        above, below = node.args
        if stacked := self.style.stacked(node, self.unbracketed(above), self.unbracketed(below)):
            return stacked, _QUANTITY
        return f"{self.operand(above, _PRODUCT)} / {self.operand(below, _POWER)}", _PRODUCT

    def power(self, node: Node) -> tuple[str, int]:
        base, exponent = node.args
        raised, binding = self.set(exponent)
        if exponent.op == "/":
            raised = self.joined("/", exponent.args, _ATOM)
        return self.style.power(self.operand(base, _ATOM), raised, binding == _ATOM), _POWER

    def infix(self, node: Node) -> tuple[str, int]:
        left, right = node.args
        if node.op == "*" and left.op == "constant" and right.op == "unit":
            return self.joined(" ", node.args), _QUANTITY
        binding = _BINDINGS.get(node.op, _COMPARE)
        sign = self.style.times(node) if node.op == "*" else f" {SIGNS[node.op]} "
        least_on_right = binding if node.op == "*" else binding + 1
        return f"{self.operand(left, binding)}{self.style.text(sign)}{self.operand(right, least_on_right)}", binding

    def set(self, node: Node) -> tuple[str, int]:
        """The text of `node`, and how tightly it binds."""
        op, args = node.op, node.args
        style = self.style
        if not args:
            return self.leaf(node)
        if op in ("if", "table"):
            return self.choice(node)
        if op == "/":
            return self.quotient(node)
        if op == "**":
            return self.power(node)
        if op in SIGNS:
            return self.infix(node)
        if op in ("and", "or"):
            return self.joined(f" {op} ", args, _NOT), _AND if op == "and" else _OR
        subject, *options = args
        if op == "not":
            return style.text("not ") + self.operand(subject, _ATOM), _NOT
        if op == "neg":
            return style.text("−") + self.operand(subject, _QUANTITY), _SUM
        if op == "in":
            return f"{self.operand(subject, _SUM)}{style.text(' is one of ')}({self.joined(', ', options)})", _COMPARE
        if op == "sqrt":
            return style.root(self.unbracketed(subject)), _POWER
        if op == "abs":
            return f"|{self.unbracketed(subject)}|", _ATOM
        inside = style.text(subject.value) if op == "given" else self.joined(", ", args)
        return f"{style.text(op)}({inside})", _ATOM


def in_symbols(node: Node, style: Style) -> str:
    return _Setter(style, {}, None).unbracketed(node)


def in_numbers(node: Node, style: Style, values: Mapping[str, Scalar], show: Callable[[str], str]) -> str:
    """`node` with each name among `values` replaced by `show(name)`, and only the branches that were taken."""
    return _Setter(style, values, show).unbracketed(node)
