"""Loading the built-in codes: their rules from pierwise.clauses, and their analysis from engine/facts."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Literal

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.bridge.file import Bridge, SectionFile
from pierwise.engine.codes.analysis import SectionAnalysis
from pierwise.engine.codes.code import analysis_of, code_named
from pierwise.engine.facts.declared import FACTS as SHARED_FACTS
from pierwise.engine.ledger.declaring import Fact
from pierwise.engine.ledger.ledger import Ledger, Source
from pierwise.engine.ledger.providers import sources_by_name
from pierwise.engine.ledger.vocabulary import BridgeVocabulary
from pierwise.engine.readers.bridges.criteria_files import read_criteria
from pierwise.engine.readers.yaml.files import parse_document, warnings_on
from pierwise.engine.result.figures import Figure
from pierwise.engine.result.result import CodeNote
from pierwise.rules.chain import Backend
from pierwise.rules.changes import Change
from pierwise.rules.criteria import with_criteria
from pierwise.rules.documents import Document
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.quantities import plain_digits
from pierwise.rules.rule import Edition, Rule, Text
from pierwise.rules.rulebook import SHARED, Compiled, Located, Rulebook, read_rules
from pierwise.rules.validation import Model, validate

BridgeType = Literal["girders", "slab", "slab-walls", "box"]
_NOT_RULES = ("code.yaml", "notation.yaml")


class TableSpec(Model):
    title: Text
    for_each: str
    facts: tuple[str, ...]
    # A truth that picks the rows.
    where: str | None = None
    # The rest is as for a table of the result.
    about: Text | None = None
    worked: int = 0
    headline: tuple[str, ...] = ()
    figures: tuple[str, ...] = ()


class CodeFile(CodeNote):
    """A code's code.yaml: its name, its modelling conventions, and the results that a report tabulates."""

    tables: tuple[TableSpec, ...] = ()
    # The rules that a bridge must pass to be within the code's scope.
    scope: tuple[str, ...] = ()
    # The symbols of those tables that a study sets side by side.
    compared: tuple[str, ...] = ()
    # Whether its materials serve the study of a section on its own.
    section_study: bool = False
    # The starter that is written when no type is asked for, and the units of its starters.
    usual_type: BridgeType = "girders"
    usual_units: Literal["si", "us"] = "si"


def declared_by(code: str) -> Mapping[str, Fact]:
    """The facts of a code, or those that every code shares. A project's own rules have none."""
    if code == SHARED:
        return SHARED_FACTS
    return code_named(code).facts if code in CODES else {}


VOCABULARY = BridgeVocabulary(declared_by)


@cache
def sources_of_code(code: str) -> dict[str, Source]:
    """The analysis behind each of those facts, and behind each key that it can work out."""
    from pierwise.engine.facts.shared import PROVIDERS

    if code == SHARED:
        return sources_by_name(PROVIDERS, SHARED_FACTS)
    return sources_by_name(analysis_of(code).providers, declared_by(code)) if code in CODES else {}


def new_ledger(
    file: SectionFile, book: Rulebook, alternatives: frozenset[str] = frozenset(), backend: Backend | None = None
) -> Ledger:
    return Ledger(file, book, sources_of_code, alternatives, backend)


def figures_of(ledger: Ledger, code: str) -> Iterator[Figure]:
    from pierwise.engine.facts.shared import FIGURES

    for drawer in FIGURES if code == SHARED else analysis_of(code).figures:
        yield from drawer.figures(ledger, code)


def document_in(code: str, name: str, without: str | None = None) -> Document:
    return parse_document((files("pierwise.clauses") / code / name).read_text("utf-8"), f"{code}/{name}", without)


@cache
def code_file(code: str) -> CodeFile:
    return validate(CodeFile, document_in(code, "code.yaml"))


def code_of_sections() -> str:
    """The code whose materials serve the study of a section, and the hinges of a response history."""
    return next(code for code in CODES if code_file(code).section_study)


def section_analysis() -> SectionAnalysis:
    analysis = analysis_of(code_of_sections()).sections
    assert analysis, "a code with `section_study` supplies its `sections`"
    return analysis


def _rules_in(code: str, name: str, examples: bool) -> list[Located]:
    if examples:
        return read_rules(document_in(code, name))
    # Checking a bridge has no use for examples, nor for the care that a user's file is read with. Both cost time.
    document = document_in(code, name, without="examples")
    return [Located(Rule.model_validate(rule), document, ("rules", n)) for n, rule in enumerate(document.data["rules"])]


@cache
def built_in_rules(code: str, examples: bool) -> tuple[Located, ...]:
    names = sorted(entry.name for entry in (files("pierwise.clauses") / code).iterdir())
    topics = [name for name in names if name.endswith(".yaml") and name not in _NOT_RULES]
    return tuple(rule for name in topics for rule in _rules_in(code, name, examples))


@cache
def rulebook(codes: tuple[str, ...] = CODES, examples: bool = True) -> Rulebook:
    return Rulebook((rule for code in (SHARED, *codes) for rule in built_in_rules(code, examples)), VOCABULARY)


def find_rules(name: str) -> list[Compiled]:
    """The rule with this id, or the rules of this clause. The name of the code may be left out."""
    bare = plain_digits(name).strip()
    for whole in (name, *(f"{code}/{own}" for own in (bare, bare.upper()) for code in CODES)):
        if found := rulebook().find(whole):
            return found
    raise InputError(Problem(f"there is no rule {name}", suggest(name, rulebook().rules)))


def _facts_of(code: str) -> dict[str, Fact]:
    """With those that its formulas define."""
    formulas = ((name, *found) for (owner, name), found in rulebook().formulas.items() if owner == code)
    defined = {name: Fact(compiled.kinds[symbol], compiled.rule.title) for name, compiled, symbol in formulas}
    return VOCABULARY.entries(code) | defined


def find_facts(name: str) -> dict[str, Fact]:
    """The facts whose names begin so, as in `bent.` or `bent.dead`. One that a code has alone is marked with it."""
    if "." not in name or "/" in name:
        return {}
    found = _facts_of(SHARED)
    for code in CODES:
        found |= {f"{own} ({code})": fact for own, fact in _facts_of(code).items() if own not in found}
    return {own: found[own] for own in sorted(found) if own.startswith(name)}


@dataclass(frozen=True)
class Criteria:
    """What a bridge is checked against: the rules, each code under the name of its edition if it has one, how the
    edition and the project change the rules, and the hashes of their files."""

    book: Rulebook
    codes: dict[str, CodeNote]
    changes: dict[str, Change]
    files: dict[str, str]
    warnings: tuple[Text, ...] = ()


def _code_note(code: str, edition: Edition | None = None) -> CodeNote:
    own = CodeNote(**{key: getattr(code_file(code), key) for key in CodeNote.model_fields})
    if edition is None:
        return own
    names = {"short": edition.short, "title": edition.title, "chapters": own.chapters | edition.chapters}
    return own.model_copy(update=names | {"extends": own.short})


def criteria_of(bridge: Bridge) -> Criteria:
    codes = tuple(dict.fromkeys(bridge.codes))
    layers, hashes = read_criteria(bridge)
    editions = {layer.edition.extends: layer.edition for layer in layers if layer.edition}
    notes = {code: _code_note(code, editions.get(code)) for code in codes}
    if not layers:
        return Criteria(rulebook(codes, examples=False), notes, {}, {})
    built_in = (rule for code in (SHARED, *codes) for rule in built_in_rules(code, False))
    book, changes = with_criteria(built_in, layers, [code for code in CODES if code not in codes], VOCABULARY)
    warnings = (warning for layer in layers for document, _ in layer.files for warning in warnings_on(document))
    return Criteria(book, notes, changes, hashes, tuple(warnings))
