"""Python reads facts by name. Each such name is held against the vocabulary here, whether or not its branch runs."""

import ast
import re
from functools import cache

import pytest
from helpers import ROOT, source_files

from pierwise.engine.bridge.code_keys import CODES, keys_of
from pierwise.engine.codes.built_in import VOCABULARY, code_file, rulebook
from pierwise.engine.codes.code import analysis_of
from pierwise.engine.ledger.elements import KINDS, subjects
from pierwise.rules.rulebook import SHARED
from pierwise.rules.validation import alternatives, is_model

SUBJECTS = {subject for kind in KINDS for subject in subjects(kind)}
# These take a fact's name first, and these also values for the symbols of its rule.
READERS, FORMULAS = ("get", "number", "optional", "need", "cited"), ("formula", "worked", "derived")


def keys_under(prefix, model):
    for name, field in model.model_fields.items():
        yield f"{prefix}.{name}"
        for kind in filter(is_model, alternatives(field.annotation)):
            yield from keys_under(f"{prefix}.{name}", kind)


@cache
def known_to(code):
    """With the groups and lists of the file, which Python can read and a rule cannot."""
    book, models = rulebook(), {subject: model for kind in KINDS.values() for subject, model in kind.inputs.items()}
    keys = {
        key for subject, model in (models | {"site": keys_of(code).site}).items() for key in keys_under(subject, model)
    }
    defined = {name for owner, name in (*book.formulas, *book.conclusions) if owner in (code, SHARED)}
    # A missing key of the site is reported as the file spells it.
    return {*keys, *keys_under(f"site.{code}", keys_of(code).site), *defined, *VOCABULARY.facts(code)}


def pattern_of(node):
    """Of a string. The fields of an f-string can stand for anything."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return re.escape(node.value)
    if isinstance(node, ast.JoinedStr):
        return "".join(pattern_of(part) or r"\w+" for part in node.values)
    return None


def is_called(node, methods):
    return isinstance(node, ast.Call) and getattr(node.func, "attr", None) in methods and node.args


def names_in(tree):
    """Each string that begins with a subject, and each dotted one that is handed to a reader."""
    nodes = list(ast.walk(tree))
    fragments = {part for node in nodes if isinstance(node, ast.JoinedStr) for part in node.values}
    handed = {node.args[0] for node in nodes if is_called(node, (*READERS, *FORMULAS))}
    for node in (node for node in nodes if node not in fragments):
        found = re.fullmatch(r"(\w+)\\\.[\w\\.+]+", pattern_of(node) or "")
        if found and (found[1] in SUBJECTS or node in handed):
            yield found[0]


def without_a_subject(tree):
    for call in (node for node in ast.walk(tree) if is_called(node, (*READERS, *FORMULAS))):
        name, on_a_scope = getattr(call.args[0], "value", None), getattr(call.func.value, "id", None) == "at"
        if on_a_scope and isinstance(name, str) and "." not in name:
            yield name


def returned_undeclared(tree):
    """The keys that a function under `provides` returns, but is not entered for."""
    for function in (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)):
        entered = [name for mark in function.decorator_list if is_called(mark, ["provides"]) for name in mark.args[2:]]
        if entered and all(isinstance(name, ast.Constant) for name in entered):
            returned = (node.value for node in ast.walk(function) if isinstance(node, ast.Return))
            keys = {
                key.value for found in returned for key in getattr(found, "keys", ()) if isinstance(key, ast.Constant)
            }
            yield from keys - {name.value for name in entered}


def faults_in(source, codes):
    tree, known = ast.parse(source), {name for code in codes for name in known_to(code)}
    yield from (*without_a_subject(tree), *returned_undeclared(tree))
    for pattern in names_in(tree):
        if not any(map(re.compile(pattern).fullmatch, known)):
            yield pattern.replace("\\.", ".")
    for call in (node for node in ast.walk(tree) if is_called(node, FORMULAS)):
        if isinstance(name := getattr(call.args[0], "value", None), str):
            formulas = (rulebook().formulas.get((code, name)) for code in (*codes, SHARED))
            symbols = {symbol for found in formulas if found for symbol in found[0].kinds}
            yield from (f"{name}({key.arg})" for key in call.keywords if key.arg and key.arg not in symbols)


READING = [path for path in source_files() if "ledger.scope" in path.read_text("utf-8")]


@pytest.mark.parametrize("path", READING, ids=lambda path: path.relative_to(ROOT).as_posix())
def test_each_name_that_python_reads_is_a_fact(path):
    codes = [code for code in CODES if code in path.parts[-2:]] or CODES
    assert list(faults_in(path.read_text("utf-8"), codes)) == [], "`pierwise explain bent.` lists a subject's facts"


@pytest.mark.parametrize(
    ("source", "fault"),
    [
        ('at.number("bent.dead_lod")', "bent.dead_lod"),
        ('at.number("bnet.dead_load")', "bnet.dead_load"),
        ('at.get(f"seat.{direction}.kin")', r"seat.\w+.kin"),
        ('names = {"a": "sway.delta_D"}', "sway.delta_D"),
        ('at.get("spans")', "spans"),
        ('@FACTS.provides("bent", HOW, "mass")\ndef f(at): return {"mas": 1}', "mas"),
        ('at.formula("direction.B", period=1)', "direction.B(period)"),
    ],
)
def test_a_slip_or_another_codes_fact_is_found(source, fault):
    assert list(faults_in(source, ["bhrc170"])) == [fault]


@pytest.mark.parametrize("code", CODES)
def test_each_name_in_a_codes_tables_is_a_fact(code):
    named = {name for table in code_file(code).tables for name in (*table.facts, table.where) if name}
    assert named - known_to(code) == set()


@pytest.mark.parametrize("code", [SHARED, *CODES])
def test_each_declared_fact_has_a_function(code):
    providers = analysis_of(code).providers
    assert set(analysis_of(code).declared) == {name for name, provider in providers.items() if not provider.stand_ins}
