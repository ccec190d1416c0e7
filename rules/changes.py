"""The ways in which criteria change one rule, and the record of each that a report shows."""

from collections.abc import Iterator
from typing import Literal

from pydantic import Field

from pierwise.rules.documents import Fault
from pierwise.rules.expressions import parse
from pierwise.rules.problems import suggest
from pierwise.rules.rule import Amendment, Rule, Text
from pierwise.rules.rulebook import Compiled
from pierwise.rules.validation import Model

ChangeKind = Literal["added", "amended", "replaced", "withdrawn", "renumbered"]
# Each part of a rule as it was, and as it is.
Parts = dict[str, tuple[str, str]]


class Change(Model):
    """How a project or an edition departs from the code."""

    kind: ChangeKind
    file: str
    line: int | None
    reason: str = ""
    parts: Parts = {}
    # The short name of the edition that made it; none, if the project did.
    edition: str | None = Field(None, exclude_if=lambda name: name is None)
    # What was done to the rule before this.
    earlier: "Change | None" = Field(None, exclude_if=lambda change: change is None)

    @property
    def history(self) -> list["Change"]:
        """Every change to the rule, this one last."""
        return [*(self.earlier.history if self.earlier else ()), self]

    @property
    def in_substance(self) -> list["Change"]:
        """Those of its history that can change a verdict, as a new number alone cannot."""
        return [change for change in self.history if change.kind != "renumbered"]


def amended(rule: Rule, amendment: Amendment) -> tuple[Rule, Parts]:
    given = {"when": amendment.when, "require": amendment.require, "strength": amendment.strength}
    whole = {key: text for key, text in given.items() if text is not None}
    steps = rule.retired | rule.let
    parts = {symbol: (steps[symbol], text) for symbol, text in amendment.let.items()}
    parts |= {key: (getattr(rule, key) or "", text) for key, text in whole.items()}
    alternative = {symbol: text for symbol, text in rule.alternative.items() if symbol not in amendment.let}
    update = {"let": steps | amendment.let, "retired": {}, "alternative": alternative, "examples": amendment.examples}
    return rule.model_copy(update=whole | update), parts


def amendment_faults(amendment: Amendment, rule: Rule) -> Iterator[Fault]:
    for symbol in amendment.let.keys() - rule.let.keys() - rule.retired.keys():
        yield ("let", symbol), f"{rule.id} has no step '{symbol}'", suggest(symbol, rule.let)
    if rule.role != "check" and (amendment.require or amendment.strength):
        yield (), f"{rule.id} is no check", "amend its 'let' or its 'when'"
    if amendment.model_fields_set <= {"id", "reason", "examples"}:
        yield (), "this amendment changes nothing", "give 'let', 'when', 'require' or 'strength'"


def _parts_of(rule: Rule) -> dict[str, str]:
    keys = ("clause", "role", "for_each", "when", "require", "warn", "contradiction", "strength")
    premises = {f"if {name}": str(value) for name, value in rule.premises.items()}
    conclusions = {f"then {name}": str(value) for name, value in rule.then.items()}
    plain_parts = {key: getattr(rule, key) or "" for key in keys}
    return {"title": rule.title.en} | rule.let | premises | conclusions | plain_parts


def differences(old: Rule, new: Rule) -> Parts:
    before, after = _parts_of(old), _parts_of(new)
    changed = (part for part in before | after if before.get(part) != after.get(part))
    return {part: (before.get(part, ""), after.get(part, "")) for part in changed}


def facts_behind_steps(rule: Rule) -> dict[str, str]:
    """Of the steps that only give a fact a short name."""
    trees = {symbol: parse(text, rule.let) for symbol, text in rule.let.items()}
    return {symbol: tree.value for symbol, tree in trees.items() if tree.op == "name" and tree.value not in trees}


def replacement_faults(new: Rule, old: Rule) -> Iterator[Fault]:
    """Other rules and the analysis go on reading what a formula or a conclusion gives, and setting its steps."""
    if new.code != old.code:
        yield ("under",), f"{old.id} is a rule of {old.code}", f"write 'under: {old.code}'"
    if old.defines and new.for_each != old.for_each:
        yield ("for_each",), f"{old.id} gives facts of each {old.for_each}", f"write 'for_each: {old.for_each}'"
    short_names = facts_behind_steps(old)
    steps = [symbol for symbol in old.let if old.defines and symbol not in short_names]
    to_keep = (("defines", old.defines, new.defines), ("then", old.then, new.then), ("let", steps, new.let))
    for key, needed, kept in to_keep:
        if lost := [name for name in needed if name not in kept]:
            yield (key,), f"other rules or the analysis need {', '.join(lost)} of {old.id}", f"keep it under '{key}'"


def formula_faults(new: Compiled, old: Compiled) -> Iterator[Fault]:
    """Other rules and the analysis take a formula's result in its old unit."""
    for symbol in old.rule.defines:
        if new.kinds[symbol] != old.kinds[symbol]:
            yield ("let", symbol), f"{symbol} must be {old.kinds[symbol]}, not {new.kinds[symbol]}", "check its units"


def withdrawn(rule: Rule, reason: str) -> Rule:
    """It stays as an entry with nothing to check, so that a report can name it, and a file that answers it opens."""
    kept = {key: getattr(rule, key) for key in ("id", "clause", "under", "equation", "title")}
    return Rule(**kept, about=Text(en=reason), informative=True)


def withdrawal_faults(rule: Rule) -> Iterator[Fault]:
    if rule.role in ("formula", "conclusion"):
        yield (), f"other rules or the analysis need what {rule.id} gives", "amend it, or replace it"
