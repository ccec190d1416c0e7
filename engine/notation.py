"""The symbol and the words for each name in a rule, from the notation.yaml of its code and from the facts."""

from functools import cache

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.codes import VOCABULARY, declared_by, document_in
from pierwise.engine.ledger.vocabulary import Fact
from pierwise.rules.kinds import unit_of
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED
from pierwise.rules.validation import Model

# For a key that has no symbol of its own, by its unit.
_LETTERS = {"m": "l", "m^2": "A", "m^4": "I", "N": "F", "N*m": "M", "N/m": "k", "Pa": "f", "rad": "theta", "N/m^3": "gamma"}


class Term(Model):
    symbol: str | None = None
    en: str = ""
    fa: str = ""
    inline: bool = False


class Truth(Model):
    holds: Text
    otherwise: Text


class NotationFile(Model):
    terms: dict[str, Term] = {}
    in_rules: dict[str, dict[str, Term]] = {}
    truths: dict[str, Truth] = {}
    obvious: tuple[str, ...] = ()
    keys: dict[str, str] = {}


@cache
def notation_file(code: str) -> NotationFile:
    return NotationFile.model_validate(document_in(code, "notation.yaml").data)


@cache
def _facts(code: str) -> dict[str, Fact]:
    return VOCABULARY.entries(code)


def key_symbol(name: str, unit: str) -> str:
    parts, keys = name.split("."), notation_file(SHARED).keys
    endings = (".".join(parts[n:]) for n in range(len(parts)))
    return next((keys[ending] for ending in endings if ending in keys), f"{_LETTERS.get(unit, 'c')}_{parts[-1]}")


class Notation:
    """That of one rule. A name is a step of the rule, or a fact such as bent.dead_load."""

    def __init__(self, code: str, rule: str = "") -> None:
        self.code = code if code in CODES else SHARED
        self.files = [notation_file(own) for own in dict.fromkeys((self.code, SHARED))]
        self.own = next((file.in_rules[rule] for file in self.files if rule in file.in_rules), {})

    def _terms(self, name: str) -> list[Term]:
        last = name.rpartition(".")[2]
        tables = [*[self.own] * (name == last), *(file.terms for file in self.files)]
        return [table[last] for table in tables if last in table]

    def _is_key(self, name: str) -> bool:
        return name in _facts(self.code) and not any(name in declared_by(own).declared for own in (self.code, SHARED))

    def symbol(self, name: str) -> str:
        if self._is_key(name):
            return key_symbol(name, unit_of(_facts(self.code)[name].kind))
        if (fact := _facts(self.code).get(name)) and fact.symbol:
            return fact.symbol
        return next((term.symbol for term in self._terms(name) if term.symbol), name.rpartition(".")[2])

    def meaning(self, name: str) -> Text | None:
        if fact := _facts(self.code).get(name):
            return fact.label
        return next((Text(en=term.en, fa=term.fa) for term in self._terms(name) if term.en), None)

    def is_inline(self, name: str) -> bool:
        return name in self.own and self.own[name].inline

    def truth(self, name: str, holds: bool) -> Text | None:
        last = name.rpartition(".")[2]
        found = next((file.truths[last] for file in self.files if last in file.truths), None)
        return found and (found.holds if holds else found.otherwise)

    def is_obvious(self, name: str) -> bool:
        return any(name.rpartition(".")[2] in file.obvious for file in self.files)
