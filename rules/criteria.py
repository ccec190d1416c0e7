"""A project's own rule files: rules that it adds, and parts of built-in ones that it replaces."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Literal

from pierwise.rules.by_hand import calculate, read_value
from pierwise.rules.documents import Document
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.rule import Amendment, Rule, RuleFile
from pierwise.rules.rulebook import Located, Rulebook, Vocabulary
from pierwise.rules.units import UnitError
from pierwise.rules.validation import Model, validate


class Change(Model):
    """How a project's file departs from the code. `parts` holds each part as it was, and as it is."""

    kind: Literal["added", "amended"]
    file: str
    line: int | None
    reason: str = ""
    parts: dict[str, tuple[str, str]] = {}


def _amended(rule: Rule, amendment: Amendment) -> tuple[Rule, dict[str, tuple[str, str]]]:
    whole = {key: text for key in ("when", "require", "strength") if (text := getattr(amendment, key)) is not None}
    steps = rule.retired | rule.let
    parts = {symbol: (steps[symbol], text) for symbol, text in amendment.let.items()}
    parts |= {key: (getattr(rule, key) or "", text) for key, text in whole.items()}
    alternative = {symbol: text for symbol, text in rule.alternative.items() if symbol not in amendment.let}
    update = whole | {"let": steps | amendment.let, "retired": {}, "alternative": alternative, "examples": ()}
    return rule.model_copy(update=update), parts


def _faults(amendment: Amendment, rule: Rule) -> Iterator[tuple[tuple[str, ...], str, str]]:
    for symbol in amendment.let.keys() - rule.let.keys() - rule.retired.keys():
        yield ("let", symbol), f"{rule.id} has no step '{symbol}'", suggest(symbol, rule.let)
    if rule.role != "check" and (amendment.require or amendment.strength):
        yield (), f"{rule.id} is no check", "amend its 'let' or its 'when'"
    if amendment.model_fields_set == {"id", "reason"}:
        yield (), "this amendment changes nothing", "give 'let', 'when', 'require' or 'strength'"


def _failed_examples(book: Rulebook, entry: Located) -> Iterator[Problem]:
    compiled = book.rules[entry.rule.id]
    for n, example in enumerate(entry.rule.worked_examples()):
        try:
            outcome = calculate(compiled, example.given, example.reading == "alternative")
            found = {step.symbol: step.value for step in outcome.steps}
            causes = [f"it gives {outcome.status}"] if outcome.status != (example.status or outcome.status) else []
            for symbol, typed in example.expect.items():
                want, value = read_value(typed, compiled.kinds[symbol]) if symbol in found else None, found.get(symbol)
                close = isinstance(want, float) and isinstance(value, float) and abs(value - want) <= 0.005 * abs(want)
                causes += [] if close or (want is not None and want == value) else [f"{symbol} is {value} in SI"]
        except (InputError, UnitError) as error:
            causes = [error.cause] if isinstance(error, UnitError) else [f"{p.key}: {p.cause}" for p in error.problems]
        for cause in causes:
            yield entry.document.problem(
                (*entry.key, "examples", n), f"this example does not hold: {cause}", "correct it or the rule"
            )


def with_criteria(
    built_in: Iterable[Located], documents: Sequence[Document], dormant: Sequence[str], vocabulary: Vocabulary
) -> tuple[Rulebook, dict[str, Change]]:
    """The rules as the project's files leave them. What these say of a `dormant` code is left aside."""
    entries, added, changes, problems = {e.rule.id: e for e in built_in}, [], dict[str, Change](), []
    for document in documents:
        file, name = validate(RuleFile, document), Path(document.file).name
        for n, rule in enumerate(file.rules):
            if rule.code not in dormant:
                added.append(Located(rule, document, ("rules", n)))
                changes[rule.id] = Change(kind="added", file=name, line=document.line(("rules", n)))
        for n, amendment in enumerate(file.amend):
            key = ("amend", n)
            if amendment.id.partition("/")[0] in dormant:
                continue
            if amendment.id not in entries:
                problems.append(
                    document.problem(key, f"there is no rule {amendment.id}", suggest(amendment.id, entries))
                )
            elif amendment.id in changes:
                problems.append(document.problem(key, f"{amendment.id} is amended twice", "keep one amendment"))
            elif faults := list(_faults(amendment, entries[amendment.id].rule)):
                problems += [document.problem((*key, *at), cause, remedy) for at, cause, remedy in faults]
            else:
                rule, parts = _amended(entries[amendment.id].rule, amendment)
                entries[rule.id] = Located(rule, document, key)
                changes[rule.id] = Change(
                    kind="amended", file=name, line=document.line(key), reason=amendment.reason, parts=parts
                )
    if problems:
        raise InputError(*problems)
    book = Rulebook((*entries.values(), *added), vocabulary)
    if problems := [problem for entry in added for problem in _failed_examples(book, entry)]:
        raise InputError(*problems)
    return book, changes
