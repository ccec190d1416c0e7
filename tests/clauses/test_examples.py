import pytest

from pierwise.engine.codes.built_in import rulebook
from pierwise.rules.by_hand import calculate, read_value
from pierwise.rules.expressions import COMPARISONS

RULES = rulebook().rules


def hold(compiled):
    """Every example gives what it says. Returns their outcomes."""
    rule, outcomes = compiled.rule, []
    for example in rule.worked_examples():
        outcome = calculate(compiled, example.given, example.reading == "alternative")
        assert example.status or example.expect
        assert outcome.status == (example.status or "pass"), example
        found = {step.symbol: step.value for step in outcome.steps}
        for symbol, typed in example.expect.items():
            want = read_value(typed, compiled.kinds[symbol])
            assert found[symbol] == (pytest.approx(want, rel=5e-4) if isinstance(want, float) else want), example
        outcomes.append(outcome)
    return outcomes


@pytest.mark.parametrize(
    "name", [name for name, c in RULES.items() if c.rule.role not in ("manual", "informative") or c.rule.examples]
)
def test_examples_hold_and_lie_on_both_sides_of_the_limit(name):
    compiled = RULES[name]
    rule, outcomes = compiled.rule, hold(compiled)
    assert {*rule.defines, *rule.then} <= {symbol for example in rule.examples for symbol in example.expect}
    if compiled.warn:
        assert {"pass", "advisory" if rule.warn else "fail"} <= {outcome.status for outcome in outcomes}
    if compiled.require:
        assert {"pass", "fail" if rule.strength == "shall" else "advisory"} <= {o.status for o in outcomes}
    if compiled.require and compiled.require.op in COMPARISONS:
        ratios = [outcome.ratio for outcome in outcomes if outcome.ratio is not None]
        assert min(ratios) < 1 < max(ratios)
        assert 1 in ratios


def test_every_rule_speaks_persian():
    assert all(text.fa for c in RULES.values() for text in (c.rule.title, c.rule.about) if text)
