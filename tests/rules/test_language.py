import math

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from pierwise.engine.codes.built_in import VOCABULARY
from pierwise.engine.readers.yaml.files import parse_document
from pierwise.rules.by_hand import calculate
from pierwise.rules.chain import default_backend, run_chain
from pierwise.rules.evaluator import Undecided, evaluate
from pierwise.rules.expressions import ExpressionError, parse
from pierwise.rules.problems import InputError
from pierwise.rules.rule import Rule
from pierwise.rules.rulebook import Rulebook, read_rules
from pierwise.rules.typeset import Style, in_symbols

HEAD = {"id": "office/1", "clause": "1", "title": {"en": "A rule"}}


def compiled(**body):
    text = yaml.safe_dump({"format": 1, "rules": [HEAD | {"for_each": "bent"} | body]})
    return Rulebook(read_rules(parse_document(text, "office.yaml")), VOCABULARY).rules["office/1"]


@pytest.mark.parametrize(
    "text",
    ["open('f')", "a.__class__", "(lambda: 1)()", "[x for x in y]", "a[0]", "f'{a}'", "1 +", "0.6 m", "-" * 99 + "1"],
)
def test_only_arithmetic_and_logic_parse(text):
    with pytest.raises(ExpressionError):
        parse(text)


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ({"require": "bent.height >= 0.6"}, "mixes a length with a plain number"),
        ({"require": "bent.height + bent.dead_load > 0"}, "mixes a length with a force"),
        ({"require": "bent.height"}, "true or false is needed"),
        ({"require": "bent.heigth > 1 * m"}, "write 'bent.height'"),
        ({"require": "seat.length > 1 * m"}, "not known to a rule on each bent"),
        ({"require": "bent.base == 'fixd'"}, "can never match"),
        ({"require": "bent.height ** bent.columns > 1"}, "fixed power"),
        ({"let": {"a": "b", "b": "a"}, "require": "a > 1"}, "in terms of itself"),
        ({"let": {"a": "1 * m"}}, "exactly one role"),
    ],
)
def test_a_faulty_rule_is_refused_when_loaded(body, cause):
    with pytest.raises(InputError, match=rf"office.yaml:\d+: .*{cause}"):
        compiled(**body)


def lookup(name):
    if name == "nan":
        return math.nan
    raise Undecided(needs=[name])


@pytest.mark.parametrize(("text", "expected"), [("x > 1 or 2 > 1", True), ("x > 1 and 1 > 2", False)])
def test_logic_decides_what_it_can(text, expected):
    assert evaluate(parse(text), lookup) is expected


@pytest.mark.parametrize(
    "text",
    [
        "not x > 1",
        "x > 1 or 1 > 2",
        "min(x, 1) <= 1",
        "nan > 1",
        "not nan > 1",
        "1 / 0 > 1",
        "sqrt(-1) < 1",
        "9**9**9 > 1",
    ],
)
def test_missing_and_unreal_values_are_never_true_or_false(text):
    with pytest.raises(Undecided):
        evaluate(parse(text), lookup)


@pytest.mark.parametrize(("sign", "status"), [("<=", "pass"), (">=", "pass"), ("<", "fail"), (">", "fail")])
@pytest.mark.parametrize("typed", ["3 ft", "36 in", "914.4 mm", "0.9144 m"])
def test_a_value_on_the_limit_stays_there_in_any_unit(sign, status, typed):
    outcome = calculate(compiled(require=f"bent.height {sign} 36 * inch"), {"bent.height": typed})
    assert (outcome.status, outcome.ratio) == (status, 1)


def test_a_one_in_an_example_is_a_number():
    rule = compiled(require="bent.columns <= 2", examples=[{"given": {"bent.columns": 1}, "status": "pass"}])
    assert calculate(rule, rule.rule.examples[0].given).ratio == 0.5


@pytest.mark.parametrize(
    ("text", "shown"),
    [
        ("a - (b - c)", "a − (b − c)"),
        ("a / (b * c)", "a / (b × c)"),
        ("(2 * m)**2", "(2 m)^2"),
        ("(-a)**(2/3)", "(−a)^(2/3)"),
    ],
)
def test_typesetting_keeps_the_brackets_that_matter(text, shown):
    assert in_symbols(parse(text), Style()) == shown


FLAT = st.dictionaries(
    st.sampled_from([f"bridge.f{n}" for n in range(6)]), st.sampled_from([True, False, "a"]), min_size=1, max_size=3
)


@pytest.mark.skipif(default_backend() != "durable-rules", reason="durable-rules is not installed here")
def test_like_bridges_build_one_ruleset_between_them_since_each_leaks(monkeypatch):
    from durable import engine

    built, ruleset = [], engine.Ruleset
    monkeypatch.setattr(engine, "Ruleset", lambda *arguments: built.append(1) or ruleset(*arguments))
    for _ in range(5):
        rules = [Rule.model_validate(HEAD | {"id": "x/1", "if": {"bridge.leaky": True}, "then": {"bridge.so": True}})]
        assert run_chain(rules, {"bridge.leaky": True}).facts["bridge.so"] is True
    assert len(built) == 1


@pytest.mark.skipif(default_backend() != "durable-rules", reason="durable-rules is not installed here")
@given(st.lists(st.tuples(FLAT, FLAT), max_size=15), FLAT)
def test_both_back_ends_agree_on_any_rules(pairs, facts):
    rules = [Rule.model_validate(HEAD | {"id": f"x/{n}", "if": a, "then": b}) for n, (a, b) in enumerate(pairs)]
    ours, theirs = (run_chain(rules, facts, backend) for backend in ("built-in", "durable-rules"))
    assert (ours.facts, ours.concluded_by, ours.contradicted) == (
        theirs.facts,
        theirs.concluded_by,
        theirs.contradicted,
    )
