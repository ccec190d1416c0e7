"""Mathematics as an engineer writes it, in HTML. The PDF and Word take their equations from the same tags."""

import re
from collections.abc import Callable
from typing import NamedTuple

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
    if head not in _GREEK and (match := re.fullmatch(r"([A-Za-z])([a-z0-9]{1,2})", head)):
        head, subscript = match.groups()
        words.insert(0, subscript)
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
    if shown.startswith("-"):
        shown = "−" + shown.removeprefix("-")
    return Markup('<a class="value"{}>{}</a>').format(href, shown)


class _Unit(NamedTuple):
    name: str
    size: float


def _unit(node: Node) -> _Unit | None:
    """Of an expression of units alone."""
    if node.op == "unit":
        return _Unit(node.value, float(UNITS[node.value].size))
    if node.op == "**":
        base, exponent = node.args
        unit = _unit(base)
        if unit and exponent.op == "constant":
            return _Unit(unit.name + f"{exponent.value:g}".translate(_RAISED), unit.size**exponent.value)
    if node.op in ("*", "/"):
        left, right = node.args
        if (first := _unit(left)) and (second := _unit(right)):
            if node.op == "*":
                return _Unit(f"{first.name}·{second.name}", first.size * second.size)
            return _Unit(f"{first.name}/{second.name}", first.size / second.size)
    return None


def _literal(node: Node) -> str | None:
    """A number with its units, as in 20 kip/in/ft."""
    if node.op == "constant":
        return f"{node.value:.10g}" if isinstance(node.value, float) else None
    if node.op not in ("*", "/"):
        return None
    left, right = node.args
    unit = _unit(right)
    if unit is None:
        return None
    amount = _literal(left)
    if amount is None or amount == "0":
        return amount
    has_unit = " " in amount
    if node.op == "*":
        return f"{amount}·{unit.name}" if has_unit else f"{amount} {unit.name}"
    return f"{amount}/{unit.name}" if has_unit else f"{amount} 1/{unit.name}"
    return None


def is_literal(node: Node) -> bool:
    return _literal(node) is not None


def _starts_with_number(node: Node) -> bool:
    if node.op == "set":
        return 'class="value"' in node.value.text[:20]
    return node.op in ("*", "/", "**") and _starts_with_number(node.args[0])


def _ends_open(node: Node) -> bool:
    """Whether a letter after it would read as part of its unit, or of its divisor."""
    if node.op == "set":
        return _starts_with_number(node) and bool(re.search(r"\d [^<]+</a>", node.value.text))
    if node.op == "*":
        _, right = node.args
        return _ends_open(right)
    return node.op == "/"


class _InNumbers(Style):
    def text(self, text: str) -> str:
        return str(escape(text))

    def power(self, base: str, exponent: str, is_bare: bool) -> str:
        return f'<span class="power"><span>{base}</span><sup>{exponent}</sup></span>'

    def root(self, inside: str) -> str:
        return f'<span class="root">{inside}</span>'


class _InSymbols(_InNumbers):
    def times(self, node: Node) -> str:
        left, right = node.args
        return " × " if _starts_with_number(right) or _ends_open(left) else "\u2005"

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
    kind = kind_of(node, lambda _: NUMBER)
    is_imperial = bool(_IMPERIAL.search(shown))
    if is_imperial == (units == "us") and (kind != STRESS or re.search("ksf|kip", shown)):
        return shown
    return quantity(evaluate(node, float), unit_of(kind), units)


def _number(shown: str) -> Node:
    return already_set(value(shown), shown)


def _gravity(units: UnitSystem | None) -> Node:
    if units is None:
        return already_set(symbol("g"))
    return _number("32.17 ft/s²" if units == "us" else "9.807 m/s²")


def _tidy(node: Node, leaf: Leaf, units: UnitSystem | None) -> Node:
    """Units that only make a formula's dimensions agree leave it, or stand after their numbers."""

    def tidy(part: Node) -> Node:
        return _tidy(part, leaf, units)

    if node.op == "name":
        return leaf(node.value, None)
    if node.op == "unit" and node.value == "g":
        return _gravity(units)
    shown = _literal(node)
    if shown is None and (unit := _unit(node)):
        shown = f"1 {unit.name}"
    if shown:
        return _number(_converted(shown, node, units) if units else shown)
    match node:
        case Node("*", (Node("*", (factor, amount)), its_unit)) if its_unit.value != "g":
            if _unit(its_unit) and is_literal(amount):
                return tidy(Node("*", (factor, Node("*", (amount, its_unit)))))
        case Node("/", (Node("name", value=name), Node("unit", value="g"))):
            if leaf(name, None).value.text.endswith(" g</a>"):
                return leaf(name, GRAVITY)
        case Node("/", (Node("name", value=name), divisor)):
            if unit := _unit(divisor):
                return leaf(name, unit.size)
        case Node("sqrt", (Node("*", (Node("name", value=name), factor)),)):
            if unit := _unit(factor):
                root = f'<span class="root">{leaf(name, unit.size).value.text}</span>'
                if units is None:
                    return already_set(root)
                return already_set(f'{root}<span class="unit">\u00a0{unit.name}</span>', "a b")
        case Node("clamp", (subject, low, high)):
            return Node("min", (Node("max", (tidy(subject), tidy(low))), tidy(high)))
    return Node(node.op, tuple(map(tidy, node.args)), node.value)


def typeset(node: Node, leaf: Leaf, units: UnitSystem | None = None) -> Markup:
    """An expression with no choice left in it: in symbols, or with `units` in numbers."""
    return Markup(in_symbols(_tidy(node, leaf, units), _InNumbers() if units else _InSymbols()))
