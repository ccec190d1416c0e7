"""Writes the names.pyi files of engine/facts: the type of each key, fact and formula that Python can read.

Each is declared once: a key in its model, a fact in a declared.py, and a formula in its clause.
"""

import subprocess
import sys
from types import NoneType, UnionType
from typing import Annotated, Literal, Union, get_args, get_origin

from helpers import ROOT

from pierwise.engine.bridge.code_keys import CODES, keys_of
from pierwise.engine.codes.built_in import VOCABULARY, declared_by, rulebook
from pierwise.engine.ledger.elements import KINDS, SUBJECTS
from pierwise.engine.ledger.vocabulary import ALIASES
from pierwise.rules.kinds import TRUTH, Choice
from pierwise.rules.rulebook import SHARED
from pierwise.rules.validation import is_model

HEADING = "# Written by `make names` from the models of the file, the declared facts and the clauses. Do not edit.\n"
SHARED_MODULE = "pierwise.engine.facts.names"
MODELS = {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}


def options_of(annotation):
    """The types that a key's value can have, where it has one."""
    if get_origin(annotation) is Annotated:
        return options_of(get_args(annotation)[0])
    if get_origin(annotation) in (Union, UnionType):
        return [option for part in get_args(annotation) for option in options_of(part)]
    return [] if annotation is NoneType else [annotation]


def type_of_words(words):
    return f"Literal[{', '.join(map(repr, sorted(words)))}]"


def type_of_kind(kind):
    if isinstance(kind, Choice):
        return type_of_words(kind.words)
    return "bool" if kind == TRUTH else "float"


def facts_of(code):
    """The kind of all that is no plain key, by its name."""
    book = rulebook()
    kinds = {name: fact.kind for name, fact in declared_by(code).items()}
    kinds |= {name: rule.kinds[symbol] for (owner, name), (rule, symbol) in book.formulas.items() if owner == code}
    kinds |= {name: kind for (owner, name), kind in book.conclusions.items() if owner == code}
    if code == SHARED:
        keys = VOCABULARY.facts(SHARED)
        kinds |= {name: kind for name, kind in keys.items() if name in ALIASES or name.startswith("span.")}
    return kinds


def facts_of_every_code():
    """A word may be any that one of the codes has."""
    by_code = [facts_of(code) for code in CODES]
    common = {}
    for name in set.intersection(*map(set, by_code)):
        kinds = [facts[name] for facts in by_code]
        if all(isinstance(kind, Choice) for kind in kinds):
            common[name] = Choice(frozenset().union(*(kind.words for kind in kinds)))
        elif len(set(map(type_of_kind, kinds))) == 1:
            common[name] = kinds[0]
    return common


class Stub:
    """One names.pyi. It takes from the `shared` one what that has already."""

    def __init__(self, shared=None):
        self.shared = shared
        self.imports = {("typing", "Literal"), *(("pierwise.engine.ledger.names", name) for name in ("Name", "Items"))}
        self.groups = {}
        self.classes = []
        self.subjects = []

    def add_class(self, name, base, members):
        lines = [f"    {member}: {annotation}" for member, annotation in members.items()]
        self.classes.append("\n".join([f"class {name}({base}):", *(lines or ["    ..."])]))

    def value_type(self, annotation, is_item=False):
        """A whole number is read as a float, unless it is an item of a list."""
        types = []
        for option in options_of(annotation):
            origin, arguments = get_origin(option), get_args(option)
            if origin is Literal:
                types.append(type_of_words(arguments) if isinstance(arguments[0], str) else "float")
            elif origin in (tuple, dict):
                parts = ("..." if part is ... else self.value_type(part, True) for part in arguments)
                types.append(f"{origin.__name__}[{', '.join(parts)}]")
            elif is_model(option):
                self.imports.add((option.__module__, option.__name__))
                types.append(option.__name__)
            else:
                types.append("float" if option is int and not is_item else option.__name__)
        return " | ".join(dict.fromkeys(types))

    def name_type(self, annotation):
        options = options_of(annotation)
        if is_model(options[0]):
            return self.group(options[0], annotation)
        if len(options) == 1 and get_origin(options[0]) in (tuple, dict):
            item = get_args(options[0])[0 if get_origin(options[0]) is tuple else 1]
            if any(map(is_model, options_of(item))):
                return f"Items[{self.value_type(annotation)}, {self.name_type(item)}]"
        return f"Name[{self.value_type(annotation)}]"

    def group(self, model, annotation=None):
        """The class of the names within a group of keys. Its `annotation` may allow a table in its place."""
        if model.__name__ == "Site":
            # It is built from the codes. Its parts are the subjects `site` and `aashto`.
            return "Name[object]"
        name = f"{model.__name__}Keys"
        if self.shared and model in self.shared.groups:
            self.imports.add((SHARED_MODULE, name))
        elif model not in self.groups:
            assert name not in self.groups.values(), f"two models are called {model.__name__}"
            self.groups[model] = name
            members = {key: self.name_type(field.annotation) for key, field in model.model_fields.items()}
            self.add_class(name, f"Name[{self.value_type(annotation or model)}]", members)
        return name

    def add_subject(self, subject, base, kinds):
        members = {}
        for name, kind in sorted(kinds.items()):
            if name.startswith(f"{subject}."):
                members[name.partition(".")[2]] = f"Name[{type_of_kind(kind)}]"
        name = class_of(subject, "Names" if self.shared is None else "OfCode")
        self.add_class(name, base, members)
        self.subjects.append(f"{subject}: {name}")

    def text(self):
        imports = [f"from {module} import {name}" for module, name in sorted(self.imports)]
        return HEADING + "\n".join(["", *imports, *self.classes, *self.subjects]) + "\n"


def class_of(subject, ending):
    return subject.title().replace("_", "") + ending


def keys_of_every_site():
    """Such as the method, whose words differ from code to code."""
    kinds = [{name: kind for name, kind in VOCABULARY.facts(code).items() if name.count(".") == 1} for code in CODES]
    names = [name for name in kinds[0] if name.startswith("site.") and all(name in other for other in kinds)]
    choices = [name for name in names if isinstance(kinds[0][name], Choice)]
    return {name: Choice(frozenset().union(*(other[name].words for other in kinds))) for name in choices}


def shared_stub():
    stub = Stub()
    kinds = facts_of_every_code() | facts_of(SHARED) | keys_of_every_site()
    for subject in sorted(SUBJECTS):
        stub.add_subject(subject, stub.group(MODELS[subject]) if subject in MODELS else "Name[object]", kinds)
    return stub


def stub_of(code, shared):
    stub = Stub(shared)
    inherited = facts_of_every_code()
    kinds = {name: kind for name, kind in facts_of(code).items() if inherited.get(name) != kind}
    for subject in sorted(SUBJECTS - {"site"}):
        stub.imports.add((SHARED_MODULE, class_of(subject, "Names")))
        stub.add_subject(subject, class_of(subject, "Names"), kinds)
    stub.add_subject("site", stub.group(keys_of(code).site), kinds)
    return stub


def tidied(path, text):
    for command in (["check", "--quiet", "--fix-only"], ["format"]):
        ruff = [sys.executable, "-m", "ruff", *command, "--stdin-filename", str(path)]
        text = subprocess.run(ruff, input=text, capture_output=True, encoding="utf-8", check=True, cwd=ROOT).stdout
    return text


def stubs():
    """The text of each, by its path."""
    shared = shared_stub()
    by_path = {ROOT / "engine/facts/names.pyi": shared}
    by_path |= {ROOT / "engine/facts" / code / "names.pyi": stub_of(code, shared) for code in CODES}
    return {path: tidied(path, stub.text()) for path, stub in by_path.items()}


if __name__ == "__main__":
    for path, text in stubs().items():
        path.write_text(text, "utf-8", newline="\n")
