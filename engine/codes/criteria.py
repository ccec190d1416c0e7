"""What a bridge is checked against: the built-in rules, with its edition and its project's criteria over them."""

from dataclasses import dataclass

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.bridge.file import Bridge
from pierwise.engine.codes.built_in import VOCABULARY, built_in_rules, code_file, rulebook
from pierwise.engine.readers.bridges.criteria_files import read_criteria
from pierwise.engine.readers.yaml.files import warnings_on
from pierwise.engine.result.result import CodeNote
from pierwise.rules.changes import Change
from pierwise.rules.criteria import with_criteria
from pierwise.rules.rule import Edition, Text
from pierwise.rules.rulebook import SHARED, Rulebook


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
    built_in = CodeNote(**{key: getattr(code_file(code), key) for key in CodeNote.model_fields})
    if edition is None:
        return built_in
    names = {"short": edition.short, "title": edition.title, "chapters": built_in.chapters | edition.chapters}
    return built_in.model_copy(update=names | {"extends": built_in.short})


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
