"""The forward chain from facts to conclusions. This is the only module that touches durable-rules.

durable-rules 2.0.28 misreads some floats, can crash on joins and swallows exceptions in actions. So it gets
one flat fact of strings at a time, and its actions only note that a rule fired.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from threading import Lock
from typing import Any, Literal

from pierwise.rules.rule import Rule

Backend = Literal["durable-rules", "built-in"]
Flat = dict[str, bool | str]
Matcher = Callable[[Flat], list[Rule]]

# The C engine keeps its rulesets in one table for the whole process.
_ENGINE_LOCK = Lock()


@dataclass(frozen=True)
class Chain:
    facts: Flat
    concluded_by: dict[str, Rule]
    contradicted: frozenset[str]
    backend: Backend


@cache
def default_backend() -> Backend:
    try:
        import durable.engine  # noqa: F401
    except ImportError:
        return "built-in"
    return "durable-rules"


@contextmanager
def _built_in(rules: Sequence[Rule]) -> Iterator[Matcher]:
    yield lambda facts: [
        rule for rule in rules if all(facts.get(name) == value for name, value in rule.premises.items())
    ]


@contextmanager
def _durable(rules: Sequence[Rule]) -> Iterator[Matcher]:
    import durable_rules_engine
    from durable.engine import MessageNotHandledException, Ruleset

    # Dots mean nesting to the engine, so names and values reach it as plain tokens.
    tokens: dict[bool | str, str] = {}
    fired: set[int] = set()

    def token(word: bool | str) -> str:
        return tokens.setdefault(word, f"t{len(tokens)}")

    def definition(index: int, rule: Rule) -> dict[str, Any]:
        tests = [{token(name): token(value)} for name, value in rule.premises.items()]
        return {"all": [{"m": {"$and": tests}}], "run": lambda _: fired.add(index)}

    def match(facts: Flat) -> list[Rule]:
        fired.clear()
        errors: list[object] = []
        message = {token(name): token(value) for name, value in facts.items()}
        try:
            state = ruleset.assert_fact(message)
        except MessageNotHandledException:
            return []
        ruleset.do_actions(state, lambda error, _: errors.append(error))
        ruleset.retract_fact(message)
        if any(errors):
            raise RuntimeError(f"durable-rules failed: {errors}")
        return [rules[index] for index in sorted(fired)]

    with _ENGINE_LOCK:
        ruleset = Ruleset("chain", None, {f"r{index}": definition(index, rule) for index, rule in enumerate(rules)})
        try:
            yield match
        finally:
            durable_rules_engine.delete_ruleset(ruleset._handle)


def run_chain(rules: Sequence[Rule], given: Mapping[str, bool | str], backend: Backend | None = None) -> Chain:
    """Fire `rules` until nothing new follows. A fact that is not known is absent, and matches nothing."""
    backend = backend or default_backend()
    facts: Flat = dict(given)
    concluded_by: dict[str, Rule] = {}
    contradicted: set[str] = set()
    with (_durable if backend == "durable-rules" and rules else _built_in)(rules) as match:
        count = 0
        while len(facts) > count:
            count = len(facts)
            for rule in match(dict(facts)):
                for name, value in rule.then.items():
                    if facts.setdefault(name, value) != value:
                        contradicted.add(name)
                    concluded_by.setdefault(name, rule)
    return Chain(facts, concluded_by, frozenset(contradicted), backend)
