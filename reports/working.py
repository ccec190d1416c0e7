"""A calculation set out as a checker would write it: the formula, then the formula with its numbers."""

from collections.abc import Sequence

from pierwise.reports.numbers import UnitSystem, quantity
from pierwise.rules.expressions import COMPARISONS, parse
from pierwise.rules.outcome import Step
from pierwise.rules.typeset import Style, in_numbers, in_symbols


class Working:
    def __init__(self, steps: Sequence[Step], units: UnitSystem, style: Style) -> None:
        self.steps = {step.symbol: step for step in steps}
        self.values = {step.symbol: step.value for step in steps if step.value is not None}
        self.units = units
        self.style = style

    def shown(self, symbol: str) -> str:
        return quantity(self.steps[symbol].value, self.steps[symbol].unit, self.units)

    def forms(self, formula: str) -> list[str]:
        """In symbols, then in numbers if that differs."""
        tree = parse(formula, self.steps)
        return list(
            dict.fromkeys([in_symbols(tree, self.style), in_numbers(tree, self.style, self.values, self.shown)])
        )

    def line(self, step: Step) -> str:
        forms = self.forms(step.formula) if step.formula else []
        op = parse(step.formula, self.steps).op if step.formula else ""
        if op in (*COMPARISONS, "if", "and", "or", "==", "!=", "in"):
            forms = [form if n and op == "if" else f"({form})" for n, form in enumerate(forms)]
        parts = [self.style.symbol(step.symbol), *forms]
        return " = ".join(dict.fromkeys([*parts, self.style.text(self.shown(step.symbol))]))
