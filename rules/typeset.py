"""Typesetting an expression, in symbols or with its numbers put in. The tree is the one that was evaluated."""

from collections.abc import Callable, Mapping

from pierwise.rules.evaluator import Undecided, chosen_branch
from pierwise.rules.expressions import Node, Scalar

SIGNS = {"+": "+", "-": "−", "*": "×", "<": "<", "<=": "≤", ">": ">", ">=": "≥", "==": "=", "!=": "≠"}
_IF, _OR, _AND, _NOT, _COMPARE, _SUM, _PRODUCT, _QUANTITY, _POWER, _ATOM = range(10)


def already_set(text: str, shown: str = "") -> Node:
    """A leaf that stands as `text`. If that is a number, `shown` is how it reads, so that it gets its brackets."""
    binding = _SUM if shown.startswith(("-", "−")) else _QUANTITY if " " in shown else _ATOM
    return Node("set", value=(text, binding))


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

    def operand(self, node: Node, least: int) -> str:
        text, binding = self.set(node)
        return text if binding >= least else f"({text})"

    def joined(self, separator: str, nodes: tuple[Node, ...], least: int = _IF) -> str:
        return self.style.text(separator).join(self.operand(node, least) for node in nodes)

    def leaf(self, node: Node) -> tuple[str, int]:
        text = self.style.text
        if node.op == "name" and self.show and node.value in self.values:
            node = already_set(text(shown := self.show(node.value)), shown)
        if node.op == "set":
            return node.value[0], node.value[1]
        if isinstance(node.value, float):
            return text("π" if node.op == "pi" else f"{node.value:.10g}"), _ATOM
        return text(str(node.value).lower() if isinstance(node.value, bool) else node.value), _ATOM

    def choice(self, node: Node) -> tuple[str, int]:
        args, text = node.args, self.style.text
        if self.show:
            try:
                return self.set(chosen_branch(node, self.known))
            except Undecided:
                pass
        if node.op == "if":
            then, condition, otherwise = self.operand(args[1], _OR), self.operand(args[0], _OR), self.set(args[2])[0]
            return f"{then}{text(' if ')}{condition}{text(', else ')}{otherwise}", _IF
        rows = text("; ").join(self.joined(": ", args[n : n + 2], _OR) for n in range(1, len(args), 2))
        return f"{text('{')}{rows}{text('} by ')}{self.operand(args[0], _ATOM)}", _IF

    def set(self, node: Node) -> tuple[str, int]:
        """The text of `node`, and how tightly it binds."""
        op, args, style = node.op, node.args, self.style
        if not args:
            return self.leaf(node)
        if op in ("if", "table"):
            return self.choice(node)
        if op == "*" and args[0].op == "constant" and args[1].op == "unit":
            return self.joined(" ", args), _QUANTITY
        if op == "/":
            if stacked := style.stacked(node, self.set(args[0])[0], self.set(args[1])[0]):
                return stacked, _QUANTITY
            return f"{self.operand(args[0], _PRODUCT)} / {self.operand(args[1], _POWER)}", _PRODUCT
        if op == "**":
            exponent = self.joined("/", args[1].args, _ATOM) if args[1].op == "/" else self.set(args[1])[0]
            return style.power(self.operand(args[0], _ATOM), exponent, self.set(args[1])[1] == _ATOM), _POWER
        if op in SIGNS:
            binding = _PRODUCT if op == "*" else _SUM if op in "+-" else _COMPARE
            left, right = self.operand(args[0], binding), self.operand(args[1], binding + (op != "*"))
            sign = style.times(node) if op == "*" else f" {SIGNS[op]} "
            return f"{left}{style.text(sign)}{right}", binding
        if op in ("and", "or"):
            return self.joined(f" {op} ", args, _NOT), _AND if op == "and" else _OR
        if op == "not":
            return style.text("not ") + self.operand(args[0], _ATOM), _NOT
        if op == "neg":
            return style.text("−") + self.operand(args[0], _QUANTITY), _SUM
        if op == "in":
            return f"{self.operand(args[0], _SUM)}{style.text(' is one of ')}({self.joined(', ', args[1:])})", _COMPARE
        if op == "sqrt":
            return style.root(self.set(args[0])[0]), _POWER
        if op == "abs":
            return f"|{self.set(args[0])[0]}|", _ATOM
        inside = style.text(args[0].value) if op == "given" else self.joined(", ", args)
        return f"{style.text(op)}({inside})", _ATOM


def in_symbols(node: Node, style: Style) -> str:
    return _Setter(style, {}, None).set(node)[0]


def in_numbers(node: Node, style: Style, values: Mapping[str, Scalar], show: Callable[[str], str]) -> str:
    """`node` with each name among `values` replaced by `show(name)`, and only the branches that were taken."""
    return _Setter(style, values, show).set(node)[0]
