"""The symbol and the words for each name in a rule, from the notation.yaml of its code and from the facts."""

from collections.abc import Mapping
from functools import cache
from typing import TypeVar

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.codes.built_in import VOCABULARY, declared_by, document_in, rulebook
from pierwise.engine.language import tr
from pierwise.engine.ledger.declaring import Fact
from pierwise.rules.kinds import unit_of
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED
from pierwise.rules.validation import Model

T = TypeVar("T")

# For a key that has no symbol of its own, by its unit.
_LETTERS = {
    "m": "l",
    "m^2": "A",
    "m^4": "I",
    "N": "F",
    "N*m": "M",
    "N/m": "k",
    "Pa": "f",
    "rad": "theta",
    "N/m^3": "gamma",
}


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
    labels: dict[str, Text] = {}


@cache
def notation_file(code: str) -> NotationFile:
    return NotationFile.model_validate(document_in(code, "notation.yaml").data)


@cache
def _facts(code: str) -> dict[str, Fact]:
    return VOCABULARY.entries(code)


def _by_ending(table: Mapping[str, T], name: str) -> T | None:
    parts = name.split(".")
    return next((table[ending] for n in range(len(parts)) if (ending := ".".join(parts[n:])) in table), None)


def key_symbol(name: str, unit: str) -> str:
    return _by_ending(notation_file(SHARED).keys, name) or f"{_LETTERS.get(unit, 'c')}_{name.rpartition('.')[2]}"


def key_name(name: str) -> Text | None:
    """A short one, for a key such as bent.cap.width."""
    return _by_ending(notation_file(SHARED).labels, name)


def key_in_its_group(name: str) -> Text | None:
    """A name of a word or two needs its group beside it."""
    short = key_name(name)
    group = name.rpartition(".")[0]
    if short and len(short.en.split()) <= 2 and group != "seat" and (holder := key_name(group)):
        return tr("{group}, {name}", group=holder, name=Text(en=short.en.lower(), fa=short.fa))
    return short


class Notation:
    """That of one rule. A name is a step of the rule, or a fact such as bent.dead_load."""

    def __init__(self, code: str, rule: str = "") -> None:
        self.code = code if code in CODES else SHARED
        self.files = [notation_file(owner) for owner in dict.fromkeys((self.code, SHARED))]
        self._terms_of_rule = next((file.in_rules[rule] for file in self.files if rule in file.in_rules), {})
        self.rule = rule

    def _terms(self, name: str) -> list[Term]:
        last = name.rpartition(".")[2]
        general = (file.terms[last] for file in self.files if last in file.terms)
        return [*filter(None, [self._terms_of_rule.get(name)]), *general]

    def is_key(self, name: str) -> bool:
        return name in _facts(self.code) and not any(name in declared_by(owner) for owner in (self.code, SHARED))

    def symbol(self, name: str) -> str:
        if name in self._terms_of_rule and (symbol := self._terms_of_rule[name].symbol):
            return symbol
        if self.is_key(name):
            return key_symbol(name, unit_of(_facts(self.code)[name].kind))
        if (fact := _facts(self.code).get(name)) and fact.symbol:
            return fact.symbol
        return next((term.symbol for term in self._terms(name) if term.symbol), name.rpartition(".")[2])

    def meaning(self, name: str) -> Text | None:
        if fact := _facts(self.code).get(name):
            return (self.is_key(name) and key_in_its_group(name)) or fact.label
        book = rulebook(() if self.code == SHARED else (self.code,), examples=False)
        step = book.rules[self.rule].let.get(name) if self.rule in book.rules else None
        # A letter means one thing in general, and another where its rule makes it stand for a fact.
        if step and step.op == "name" and "." in step.value and not self._terms_of_rule.get(name, Term()).en:
            return self.meaning(step.value)
        if worded := next((term for term in self._terms(name) if term.en), None):
            return Text(en=worded.en, fa=worded.fa)
        if formula := book.formulas.get((self.code, name)) or book.formulas.get((SHARED, name)):
            compiled, _ = formula
            return compiled.rule.title
        return None

    def is_inline(self, name: str) -> bool:
        return name in self._terms_of_rule and self._terms_of_rule[name].inline

    def truth(self, name: str, holds: bool) -> Text | None:
        last = name.rpartition(".")[2]
        wording = next((file.truths[last] for file in self.files if last in file.truths), None)
        if wording is None:
            return None
        return wording.holds if holds else wording.otherwise

    def is_obvious(self, name: str, value: object) -> bool:
        last = name.rpartition(".")[2]
        return any(last in file.obvious or (value is False and f"not {last}" in file.obvious) for file in self.files)
