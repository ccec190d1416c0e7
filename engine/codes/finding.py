"""Finding a built-in rule or a fact by the name that a user types."""

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.codes.built_in import VOCABULARY, rulebook
from pierwise.engine.ledger.declaring import Fact
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import plain_digits
from pierwise.rules.rulebook import SHARED, Compiled


def find_rules(name: str) -> list[Compiled]:
    """The rule with this id, or the rules of this clause. The name of the code may be left out."""
    bare = plain_digits(name).strip()
    with_code = [f"{code}/{spelling}" for spelling in (bare, bare.upper()) for code in CODES]
    for whole in (name, *with_code):
        if rules := rulebook().find(whole):
            return rules
    raise InputError(Problem(f"there is no rule {name}", suggest(name, rulebook().rules)))


def _facts_of(code: str) -> dict[str, Fact]:
    """With those that its formulas define."""
    facts = VOCABULARY.entries(code)
    for (owner, name), (compiled, symbol) in rulebook().formulas.items():
        if owner == code:
            facts[name] = Fact(compiled.kinds[symbol], compiled.rule.title)
    return facts


def find_facts(start: str) -> dict[str, Fact]:
    """The facts whose names begin so, as in `bent.` or `bent.dead`. One that a code has alone is marked with it."""
    if "." not in start or "/" in start:
        return {}
    facts = _facts_of(SHARED)
    for code in CODES:
        facts |= {f"{name} ({code})": fact for name, fact in _facts_of(code).items() if name not in facts}
    return {name: facts[name] for name in sorted(facts) if name.startswith(start)}
