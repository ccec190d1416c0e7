"""`make mutate`: changes each constant and comparison of each rule in turn, and sees that the rule's examples fail."""

import sys
from dataclasses import replace
from pathlib import Path

import yaml
from test_examples import RULES, hold

from pierwise.rules.expressions import Node
from pierwise.rules.typeset import Style, in_symbols

TARGET = 0.98
COMPARISONS = {"<": ("<=", ">"), "<=": ("<", ">="), ">": (">=", "<"), ">=": (">", "<="), "==": ("!=",), "!=": ("==",)}


def other(value):
    """A number a tenth larger, 1 for 0, the other truth, or another word."""
    return not value if isinstance(value, bool) else f"not_{value}" if isinstance(value, str) else 1.1 * value or 1.0


def is_count(comparison, side):
    """A small whole number that is compared, such as a count of spans. A tenth more would often mean the same."""
    return comparison.op in COMPARISONS and type(side.value) is float and side.value in range(1, 6)


def variants(node):
    if node.op == "constant":
        yield replace(node, value=other(node.value))
    if node.op == "in":
        yield Node("not", (node,))
    yield from (replace(node, op=op) for op in COMPARISONS.get(node.op, ()))
    for n, arg in enumerate(node.args):
        # Another power of a unit is a fault of dimension, which no rule file can hold.
        if not (node.op == "**" and node.args[0].op == "unit"):
            changes = [replace(arg, value=arg.value + 1)] if is_count(node, arg) else variants(arg)
            yield from (replace(node, args=(*node.args[:n], new, *node.args[n + 1 :])) for new in changes)


def mutants(compiled):
    """What was changed, and the rule with that change."""
    for group in ("let", "alternative"):
        trees = getattr(compiled, group)
        for symbol, tree in trees.items():
            for new in variants(tree):
                yield f"{symbol} = {in_symbols(new, Style())}", replace(compiled, **{group: trees | {symbol: new}})
    for key in ("when", "require", "warn"):
        for new in variants(getattr(compiled, key)) if getattr(compiled, key) else ():
            yield f"{key} {in_symbols(new, Style())}", replace(compiled, **{key: new})
    for key in ("premises", "then"):
        facts = getattr(compiled.rule, key)
        for name, value in facts.items():
            rule = compiled.rule.model_copy(update={key: facts | {name: other(value)}})
            yield f"{key} {name} is {other(value)}", replace(compiled, rule=rule)


def caught(mutant):
    try:
        hold(mutant)
    except (AssertionError, KeyError):
        return True
    return False


def survivors():
    """How many mutants there are, and those that no example catches."""
    trials = [(name, change, caught(m)) for name, compiled in RULES.items() for change, m in mutants(compiled)]
    return len(trials), [(name, change) for name, change, found in trials if not found]


def explained():
    entries = yaml.safe_load(Path(__file__).with_name("survivors.yaml").read_text("utf-8"))
    return {(entry["rule"], change): entry["why"] for entry in entries for change in entry["mutants"]}


if __name__ == "__main__":
    for compiled in RULES.values():
        hold(compiled)
    (total, left), reasons = survivors(), explained()
    for key in left:
        print(*key, f"    {reasons.get(key, 'UNEXPLAINED')}", sep="  ")
    for key in reasons.keys() - set(left):
        print(*key, "    is explained, but no longer survives", sep="  ")
    print(f"{total - len(left)} of {total} mutants of {len(RULES)} rules are caught: {1 - len(left) / total:.1%}")
    sys.exit(set(left) != reasons.keys() or len(left) > (1 - TARGET) * total)
