"""Loading the built-in codes from pierwise.clauses."""

import re
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from pierwise.engine.bridge.file import Bridge
from pierwise.engine.result import CodeNote
from pierwise.engine.ledger.vocabulary import BridgeVocabulary
from pierwise.rules.criteria import Change, with_criteria
from pierwise.engine.readers.yaml_files import MAX_BYTES, Document, document_of, parse_document
from pierwise.rules.problems import InputError, Problem, suggest
from pierwise.rules.rule import Text
from pierwise.rules.rulebook import SHARED, Compiled, Located, Rulebook, read_rules
from pierwise.rules.validation import Model, validate

CODES = ("bhrc170", "sdc12")
# Examples are over half of a rule file, and checking a bridge has no use for them.
_EXAMPLES = re.compile(r"^    examples:\n(?:      .*\n)*", re.MULTILINE)


class TableSpec(Model):
    title: Text
    for_each: str
    facts: tuple[str, ...]
    # A truth that picks the rows.
    where: str | None = None


class CodeFile(CodeNote):
    """A code's code.yaml: its name, its modelling conventions, and the results that a report tabulates."""

    tables: tuple[TableSpec, ...] = ()
    # The rules that a bridge must pass to be within the code's scope.
    scope: tuple[str, ...] = ()
    # The symbols of those tables that a study sets side by side.
    compared: tuple[str, ...] = ()


def _document(code: str, name: str, examples: bool = True) -> Document:
    text = (files("pierwise.clauses") / code / name).read_text("utf-8")
    return parse_document(
        text if examples else _EXAMPLES.sub(lambda lines: "\n" * lines[0].count("\n"), text), f"{code}/{name}"
    )


@cache
def code_file(code: str) -> CodeFile:
    return validate(CodeFile, _document(code, "code.yaml"))


@cache
def built_in_rules(code: str, examples: bool) -> tuple[Located, ...]:
    names = sorted(entry.name for entry in (files("pierwise.clauses") / code).iterdir())
    topics = [name for name in names if name.endswith(".yaml") and name != "code.yaml"]
    return tuple(rule for name in topics for rule in read_rules(_document(code, name, examples)))


@cache
def rulebook(codes: tuple[str, ...] = CODES, examples: bool = True) -> Rulebook:
    return Rulebook((rule for code in (SHARED, *codes) for rule in built_in_rules(code, examples)), BridgeVocabulary())


def find_rules(name: str) -> list[Compiled]:
    """The rule with this id, or the rules of this clause."""
    if found := rulebook().find(name):
        return found
    raise InputError(Problem(f"there is no rule {name}", suggest(name, rulebook().rules)))


@dataclass(frozen=True)
class Criteria:
    """The rules that a bridge is checked against; how its project changes them, and the hashes of those files."""

    book: Rulebook
    changes: dict[str, Change]
    files: dict[str, str]


def criteria_of(bridge: Bridge) -> Criteria:
    codes = tuple(dict.fromkeys(bridge.codes))
    if not bridge.criteria:
        return Criteria(rulebook(codes, examples=False), {}, {})
    documents = {
        name: document_of(*bridge._document.read_named(("criteria", n), name, MAX_BYTES))
        for n, name in enumerate(bridge.criteria)
    }
    built_in = (rule for code in (SHARED, *codes) for rule in built_in_rules(code, False))
    dormant = [code for code in CODES if code not in codes]
    book, changes = with_criteria(built_in, list(documents.values()), dormant, BridgeVocabulary())
    return Criteria(book, changes, {name: document.sha256 for name, document in documents.items()})
