"""Mathematics as an engineer writes it, in HTML. The PDF and Word take their equations from the same tags."""

import re
from collections.abc import Callable

from markupsafe import Markup, escape

from pierwise.reports.book.numbers import UnitSystem, quantity
from pierwise.rules.evaluator import evaluate
from pierwise.rules.expressions import Node
from pierwise.rules.kinds import kind_of, unit_of
from pierwise.rules.typeset import Style, already_set, in_symbols
from pierwise.rules.units import GRAVITY, NUMBER, STRESS, UNITS

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "Δ", "eps": "ε", "zeta": "ζ", "theta": "θ", "lambda": "λ",
    "mu": "μ", "nu": "ν", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ",
}  # fmt: skip
_SHORT = {
    "sagging": "sag", "hogging": "hog", "longitudinal": "L", "along": "L", "transverse": "T", "across": "T",
    "least": "min", "greatest": "max", "outside": "out", "elastic": "e", "bottom": "bot", "columns": "col",
    "required": "req", "support": "sup", "allowable": "all", "effective": "eff",
}  # fmt: skip
_IMPERIAL = re.compile(r"\b(in|ft|mile|lb|kip|[kp]s[if])")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def symbol_parts(written: str) -> tuple[str, str]:
    """The letter and the subscript: Mr_sagging is M and r,sag. A name that is a word has no subscript."""
    head, *words = written.split("_")
    if head not in _GREEK and (short := re.fullmatch(r"([A-Za-z])([a-z0-9]{1,2})", head)):
        head, words = short[1], [short[2], *words]
    elif head not in _GREEK and len(head) > 2 and not head.isupper():
        return written.replace("_", " "), ""
    return _GREEK.get(head, head).replace("'", "′"), ",".join(_SHORT.get(word, word) for word in words)


def symbol(written: str) -> Markup:
    head, below = symbol_parts(written)
    if len(head) > 3:
        return Markup('<span class="name">{}</span>').format(head)
    return Markup("<var>{}{}</var>").format(head, Markup("<sub>{}</sub>").format(below) if below else "")


def value(shown: str, link: str = "", title: str = "") -> Markup:
    href = Markup(' href="#{}" title="{}"').format(link, title) if link else ""
    return Markup('<a class="value"{}>{}</a>').format(href, shown.replace("-", "−", shown.startswith("-")))


def _unit(node: Node) -> tuple[str, float] | None:
    """The name and the size of an expression of units alone."""
    if node.op == "unit":
        return node.value, float(UNITS[node.value][0])
    if node.op == "**" and (base := _unit(node.args[0])) and node.args[1].op == "constant":
        return base[0] + f"{node.args[1].value:g}".translate(_RAISED), base[1] ** node.args[1].value
    if node.op in ("*", "/") and (left := _unit(node.args[0])) and (right := _unit(node.args[1])):
        return (
            (f"{left[0]}·{right[0]}", left[1] * right[1])
            if node.op == "*"
            else (f"{left[0]}/{right[0]}", left[1] / right[1])
        )
    return None


def _literal(node: Node) -> str | None:
    """A number with its units, as in 20 kip/in/ft."""
    if node.op == "constant":
        return f"{node.value:.10g}" if isinstance(node.value, float) else None
    if node.op in ("*", "/") and (unit := _unit(node.args[1])) and (left := _literal(node.args[0])):
        sign = "/" if node.op == "/" else "·" if " " in left else " "
        return left if left == "0" else f"{left}{' 1' * (sign == '/' and ' ' not in left)}{sign}{unit[0]}"
    return None


def is_literal(node: Node) -> bool:
    return _literal(node) is not None


def _starts_with_number(node: Node) -> bool:
    if node.op == "set":
        return 'class="value"' in node.value[0][:20]
    return node.op in ("*", "/", "**") and _starts_with_number(node.args[0])


def _ends_open(node: Node) -> bool:
    """Whether a letter after it would read as part of its unit, or of its divisor."""
    if node.op == "set":
        return _starts_with_number(node) and bool(re.search(r"\d [^<]+</a>", node.value[0]))
    return node.op == "/" or (node.op == "*" and _ends_open(node.args[1]))


class _InNumbers(Style):
    def text(self, text: str) -> str:
        return str(escape(text))

    def power(self, base: str, exponent: str, is_bare: bool) -> str:
        return f'<span class="power"><span>{base}</span><sup>{exponent}</sup></span>'

    def root(self, inside: str) -> str:
        return f'<span class="root">{inside}</span>'


class _InSymbols(_InNumbers):
    def times(self, node: Node) -> str:
        return " × " if _starts_with_number(node.args[1]) or _ends_open(node.args[0]) else "\u2005"

    def stacked(self, node: Node, above: str, below: str) -> str | None:
        is_plain = not any(arg.op in ("+", "-") for arg in node.args)
        if is_plain or '"fraction"' in above + below:
            return None
        return f'<span class="fraction"><span>{above}</span><span>{below}</span></span>'


# Sets a name; with the size of a unit, as a bare number of that unit.
Leaf = Callable[[str, float | None], Node]


def _converted(shown: str, node: Node, units: UnitSystem) -> str:
    """A formula's own quantity, in the units of the numbers around it."""
    if " " not in shown:
        return shown
    own, is_imperial = kind_of(node, lambda _: NUMBER), bool(_IMPERIAL.search(shown))
    if is_imperial == (units == "us") and (own != STRESS or re.search("ksf|kip", shown)):
        return shown
    return quantity(evaluate(node, float), unit_of(own), units)


def _tidy(node: Node, leaf: Leaf, units: UnitSystem | None) -> Node:
    """Units that only make a formula's dimensions agree leave it, or stand after their numbers."""
    op, args = node.op, node.args

    def tidy(own: Node) -> Node:
        return _tidy(own, leaf, units)

    def number(shown: str) -> Node:
        return already_set(value(shown), shown)

    if op == "name":
        return leaf(node.value, None)
    if op == "unit" and node.value == "g":
        return number("32.17 ft/s²" if units == "us" else "9.807 m/s²") if units else already_set(symbol("g"))
    if shown := _literal(node) or ((unit := _unit(node)) and f"1 {unit[0]}"):
        return number(_converted(shown, node, units) if units else shown)
    unit = _unit(args[1]) if op in ("*", "/") and args[1].value != "g" else None
    if op == "*" and unit and args[0].op == "*" and is_literal(args[0].args[1]):
        return tidy(Node("*", (args[0].args[0], Node("*", (args[0].args[1], args[1])))))
    is_over_g = op == "/" and args[0].op == "name" and (args[1].op, args[1].value) == ("unit", "g")
    if is_over_g and leaf(args[0].value, None).value[0].endswith(" g</a>"):
        return leaf(args[0].value, GRAVITY)
    if op == "/" and unit and args[0].op == "name":
        return leaf(args[0].value, unit[1])
    if op == "sqrt" and args[0].op == "*" and args[0].args[0].op == "name" and (unit := _unit(args[0].args[1])):
        root = f'<span class="root">{leaf(args[0].args[0].value, unit[1]).value[0]}</span>'
        return already_set(f'{root}<span class="unit">\u00a0{unit[0]}</span>', "a b") if units else already_set(root)
    if op == "clamp":
        return Node("min", (Node("max", (tidy(args[0]), tidy(args[1]))), tidy(args[2])))
    return Node(op, tuple(map(tidy, args)), node.value)


def typeset(node: Node, leaf: Leaf, units: UnitSystem | None = None) -> Markup:
    """An expression with no choice left in it: in symbols, or with `units` in numbers."""
    return Markup(in_symbols(_tidy(node, leaf, units), _InNumbers() if units else _InSymbols()))
