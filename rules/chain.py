"""The forward chain from facts to conclusions. This is the only module that touches durable-rules.

durable-rules 2.0.28 misreads some floats, can crash on joins and swallows exceptions in actions. So it gets
one flat fact of strings at a time, and its actions only note that a rule fired.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache, lru_cache
from threading import Lock
from typing import Any, Literal, NamedTuple

from pierwise.rules.rule import Rule

Backend = Literal["durable-rules", "built-in"]
Flat = dict[str, bool | str]
_Pairs = tuple[tuple[str, bool | str], ...]
# Gives the places of the rules that fire.
Matcher = Callable[[Flat], list[int]]

# The C engine keeps its rulesets in one table for the whole process.
_ENGINE_LOCK = Lock()


@dataclass(frozen=True)
class Chain:
    facts: Flat
    concluded_by: dict[str, Rule]
    contradicted: frozenset[str]
    backend: Backend


class _Logic(NamedTuple):
    premises: _Pairs
    then: _Pairs


@cache
def default_backend() -> Backend:
    try:
        import durable.engine  # noqa: F401
    except ImportError:
        return "built-in"
    return "durable-rules"


@contextmanager
def _built_in(rules: Sequence[_Logic]) -> Iterator[Matcher]:
    yield lambda facts: [
        index for index, rule in enumerate(rules) if all(facts.get(name) == value for name, value in rule.premises)
    ]


@contextmanager
def _durable(rules: Sequence[_Logic]) -> Iterator[Matcher]:
    import durable_rules_engine
    from durable.engine import MessageNotHandledException, Ruleset

    # Dots mean nesting to the engine, so names and values reach it as plain tokens.
    tokens: dict[bool | str, str] = {}
    fired: set[int] = set()

    def token(word: bool | str) -> str:
        return tokens.setdefault(word, f"t{len(tokens)}")

    def definition(index: int, rule: _Logic) -> dict[str, Any]:
        tests = [{token(name): token(value)} for name, value in rule.premises]
        return {"all": [{"m": {"$and": tests}}], "run": lambda _: fired.add(index)}

    def match(facts: Flat) -> list[int]:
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
        return sorted(fired)

    with _ENGINE_LOCK:
        ruleset = Ruleset("chain", None, {f"r{index}": definition(index, rule) for index, rule in enumerate(rules)})
        try:
            yield match
        finally:
            durable_rules_engine.delete_ruleset(ruleset._handle)


@lru_cache(maxsize=4096)
def _fired(logic: tuple[_Logic, ...], given: _Pairs, backend: Backend) -> tuple[Flat, dict[str, int], frozenset[str]]:
    """durable-rules never frees all of a ruleset. Bridges share a few sets of facts, so each set is run only once."""
    facts: Flat = dict(given)
    concluded_by: dict[str, int] = {}
    contradicted: set[str] = set()
    matcher = _durable if backend == "durable-rules" and logic else _built_in
    with matcher(logic) as match:
        count = 0
        while len(facts) > count:
            count = len(facts)
            for index in match(dict(facts)):
                for name, value in logic[index].then:
                    if facts.setdefault(name, value) != value:
                        contradicted.add(name)
                    concluded_by.setdefault(name, index)
    return facts, concluded_by, frozenset(contradicted)


def run_chain(rules: Sequence[Rule], given: Mapping[str, bool | str], backend: Backend | None = None) -> Chain:
    """Fire `rules` until nothing new follows. A fact that is not known is absent, and matches nothing."""
    backend = backend or default_backend()
    logic = tuple(_Logic(tuple(rule.premises.items()), tuple(rule.then.items())) for rule in rules)
    facts, concluded_by, contradicted = _fired(logic, tuple(given.items()), backend)
    return Chain(dict(facts), {name: rules[index] for name, index in concluded_by.items()}, contradicted, backend)
