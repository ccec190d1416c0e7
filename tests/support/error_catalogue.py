"""Keeps the Persian of input errors in step with the source. Run it, translate what it lists, and run it again."""

import ast
import re
from itertools import count, product

from babel.messages import Catalog
from babel.messages.pofile import read_po, write_po
from catalogue import ROOT, compiled

PO = ROOT / "pierwise/locale/fa/LC_MESSAGES/errors.po"
MO = PO.with_suffix(".mo")

# The calls that take a cause and a remedy. A function or class with parameters of those names is found by itself.
CALLS = {"Problem": (0, 1), "AnalysisError": (0,), "Undecided": (0,)}
# The variables that hold one.
VARIABLES = {"cause", "causes", "remedy"}
# Functions and tables whose words reach a message from afar. Every phrase in them is entered.
WORDED = {
    "rules/problems.py": {"suggest"},
    "rules/criteria.py": {"other_rules"},
    "rules/units.py": {"_NAMED", "__str__"},
    "rules/quantities.py": {"comma_remedy", "_slash_remedy"},
    "engine/bridge/bars.py": {"_remedy_for_bare"},
    "rules/kinds.py": {"__str__"},
    "rules/validation.py": {"_words"},
    "engine/analysis/frames/solver.py": {"MOTIONS"},
    "engine/bridge/deck_section.py": {"misfit"},
}
HAND_METHODS = "engine/safeguards/hand_methods.py"
# Words of libraries and of the system, and those that the source puts together where no walk can follow.
FROM_ELSEWHERE = {
    "Joins other messages.": (
        "{0}. Remedy: {1}.", "{0}: {1}", "{0} or {1}", "{0} and {1}",
    ),
    "Stands within other messages.": (
        "longitudinal", "transverse", "vertical", "added", "amended", "replaced", "withdrawn", "renumbered", "the SDC",
    ),
    "From pydantic, which validates the files.": (
        "make it {0}", "Input should be {0}", "a valid string", "a valid number", "a finite number", "a valid integer",
        "a valid boolean", "a valid date", "a valid array", "an object",
        "a valid number, unable to parse string as a number", "a valid integer, unable to parse string as an integer",
        "a valid integer, got a number with a fractional part", "a valid boolean, unable to interpret input",
        "a valid date or datetime, {0}", "greater than {0}", "greater than or equal to {0}", "less than {0}",
        "less than or equal to {0}", "String should have at least {0} character",
        "String should have at least {0} characters", "String should have at most {0} characters",
        "String should match pattern '{0}'", "Field required", "Extra inputs are not permitted", "Invalid JSON: {0}",
    ),
    "From the YAML parser.": (
        "did not find expected {0}", "could not find expected {0}", "key", "node content", "'-' indicator",
        "<document start>", "alphabetic or numeric character", "comment or line break", "hexdecimal number",
        "mapping values are not allowed in this context", "mapping keys are not allowed in this context",
        "block sequence entries are not allowed in this context", "found character that cannot start any token",
        "found a tab character that violates indentation",
        "found a tab character where an indentation space is expected", "found unexpected end of stream",
        "found unexpected document indicator", "found unexpected ':'", "found unknown escape character",
        "found unknown directive name", "found undefined tag handle", "control characters are not allowed",
    ),
    "From the system, or from the readers of tables.": (
        "[Errno {0}] {1}: {2}", "Permission denied", "No such file or directory", "Is a directory", "Not a directory",
        "File exists", "File name too long", "No space left on device", "Read-only file system", "embedded null byte",
        "File is not a zip file", "field larger than field limit ({0})", "unexpected end of data",
    ),
}  # fmt: skip

FIELD = "\0"


def own_nodes(scope):
    """What stands in a module or function, outside the functions within it."""
    for node in ast.iter_child_nodes(scope):
        yield node
        if not isinstance(node, ast.FunctionDef):
            yield from own_nodes(node)


def called(call):
    return getattr(call.func, "id", None) or getattr(call.func, "attr", None)


def without_partial(call):
    return ast.Call(call.args[0], call.args[1:], call.keywords) if called(call) == "partial" else call


def parameters(function):
    return [arg.arg for arg in function.args.args if arg.arg != "self"]


def argument(call, position, name):
    named = [keyword.value for keyword in call.keywords if keyword.arg == name]
    return named or call.args[position : position + 1]


def is_quoted(parts, n):
    """A field of an f-string that stands in quotes is a key or a name, and never words to translate."""
    return n > 0 and isinstance(parts[n], ast.FormattedValue) and str(parts[n - 1].value).endswith("'")


def is_phrase(text):
    return re.search(r"[A-Za-z]{2}", text) is not None


class Module:
    def __init__(self, path):
        self.file = path.relative_to(ROOT).as_posix()
        self.tree = ast.parse(path.read_text("utf-8"))
        self.functions = [node for node in ast.walk(self.tree) if isinstance(node, ast.FunctionDef)]
        self.nodes = {scope: list(own_nodes(scope)) for scope in (self.tree, *self.functions)}

    def takers(self):
        """The functions and classes that take a cause or a remedy, with the places of those."""
        for node in ast.walk(self.tree):
            for function in node.body if isinstance(node, ast.ClassDef) else [node]:
                if isinstance(function, ast.FunctionDef) and (function is node) != (function.name == "__init__"):
                    yield node.name, [n for n, name in enumerate(parameters(function)) if name in VARIABLES]

    def assigned(self, name, scope):
        for node in self.nodes[scope]:
            if isinstance(node, ast.Assign | ast.AnnAssign | ast.AugAssign | ast.NamedExpr) and node.value:
                for target in getattr(node, "targets", None) or [node.target]:
                    yield from self.unpacked(name, target, node.value)
            elif isinstance(node, ast.For) and isinstance(node.target, ast.Tuple) and isinstance(node.iter, ast.Tuple):
                for row in node.iter.elts:
                    yield from self.unpacked(name, node.target, row)

    def unpacked(self, name, target, value):
        if getattr(target, "id", None) == name:
            yield value
        elif isinstance(target, ast.Tuple) and isinstance(value, ast.IfExp):
            for branch in (value.body, value.orelse):
                yield from self.unpacked(name, target, branch)
        elif isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple):
            for part, item in zip(target.elts, value.elts, strict=False):
                yield from self.unpacked(name, part, item)

    def passed(self, name, function):
        position = parameters(function).index(name)
        for scope, nodes in self.nodes.items():
            for call in (without_partial(node) for node in nodes if isinstance(node, ast.Call)):
                if called(call) == function.name:
                    yield from ((value, scope) for value in argument(call, position, name))

    def texts(self, node, scope, seen=()):
        """Each text that an expression can give, with FIELD for what is only known when it runs."""
        if node in seen:
            return [FIELD]

        def of(*nodes):
            return [text for part in nodes for text in self.texts(part, scope, (*seen, node))]

        match node:
            case ast.Constant(value=str(text)):
                return [text]
            case ast.JoinedStr(values=parts):
                pieces = [[FIELD] if is_quoted(parts, n) else of(part) for n, part in enumerate(parts)]
                return ["".join(texts) for texts in product(*pieces)]
            case ast.BinOp(op=ast.Add()) if set(of(node.left, node.right)) != {FIELD}:
                return [left + right for left, right in product(of(node.left), of(node.right))]
            case ast.FormattedValue(value=value, conversion=-1):
                # A choice between words makes a message of each, so that each can have its own grammar.
                found = of(value)
                return found if any(re.search(r"[a-z]{2}", text) for text in found) else [FIELD]
            case ast.IfExp():
                return of(node.body, node.orelse)
            case ast.BoolOp(values=parts) | ast.List(elts=parts) if parts:
                return of(*parts)
            case ast.Name(id=name):
                values = [(value, scope) for value in self.assigned(name, scope)]
                if scope is not self.tree and name in parameters(scope) and name not in VARIABLES:
                    values += list(self.passed(name, scope))
                values = values or [(value, self.tree) for value in self.assigned(name, self.tree)]
                return [text for value, at in values for text in self.texts(value, at, (*seen, node))] or [FIELD]
        return [FIELD]

    def worded(self, node, scope):
        """The outermost texts within a node, apart from docstrings, conditions and keys."""
        if isinstance(node, ast.Constant | ast.JoinedStr | ast.BinOp):
            yield from (text for text in self.texts(node, scope) if " " in text)
        elif not isinstance(node, ast.Expr | ast.Compare | ast.Call):
            for child in ast.iter_child_nodes(node):
                yield from self.worded(child, scope)

    def messages(self, calls):
        has_faults = any(isinstance(node, ast.alias) and node.name == "Fault" for node in self.nodes[self.tree])
        for scope, nodes in self.nodes.items():
            faulty = has_faults or "_fault" in getattr(scope, "name", "")
            said = [value for name in sorted(VARIABLES) for value in self.assigned(name, scope)]
            for node in nodes:
                if isinstance(node, ast.Call):
                    said += [node.args[n] for n in sorted(calls.get(called(node), ())) if n < len(node.args)]
                    said += [keyword.value for keyword in node.keywords if keyword.arg in VARIABLES]
                elif faulty and isinstance(node, ast.Tuple) and len(node.elts) in (2, 3):
                    texts = [text for part in node.elts[-2:] for text in self.texts(part, scope)]
                    said += node.elts[-2:] if all(" " in text or text == FIELD for text in texts) else []
            yield from (text for node in said for text in self.texts(node, scope))
        for name in sorted(WORDED.get(self.file, ())):
            places = [(function, function) for function in self.functions if function.name == name]
            places += [(value, self.tree) for value in self.assigned(name, self.tree)]
            assert places, f"{self.file} has no {name}: correct WORDED"
            yield from (text for node, scope in places for text in self.worded(node, scope))


def limits_of_hand_methods():
    """The energy method refuses a bridge in the words of the limit that it breaks."""
    tree = ast.parse((ROOT / HAND_METHODS).read_text("utf-8"))
    for value in (node.value for node in tree.body if isinstance(node, ast.Assign)):
        if isinstance(value, ast.Call) and called(value) == "tr":
            yield value.args[0].value.lower().removesuffix(".")


def template(text):
    numbers = count()
    return re.sub(f"{FIELD}+", lambda _: f"{{{next(numbers)}}}", text.replace("{", "{{").replace("}", "}}"))


def in_the_source():
    folders = ("rules", "engine", "reports", "pierwise")
    modules = [Module(path) for folder in folders for path in sorted((ROOT / folder).rglob("*.py"))]
    shared = {name: set(places) for name, places in CALLS.items()}
    for name, places in (taker for module in modules for taker in module.takers()):
        shared.setdefault(name, set()).update(places)
    found = Catalog()
    for module in modules:
        for text in filter(is_phrase, module.messages(shared)):
            found.add(template(text), locations=[(module.file, None)])
    for text in limits_of_hand_methods():
        found.add(text, locations=[(HAND_METHODS, None)])
    for comment, texts in FROM_ELSEWHERE.items():
        for text in texts:
            found.add(text, auto_comments=[comment])
    return found


def translated():
    with PO.open("rb") as file:
        return read_po(file)


def update():
    """A message whose English has changed keeps its Persian, marked fuzzy, for the translator to confirm."""
    catalogue = translated()
    catalogue.update(in_the_source(), update_creation_date=False)
    for message in catalogue:
        message.flags.discard("python-format")
    with PO.open("wb") as file:
        write_po(file, catalogue, width=0, ignore_obsolete=True, include_lineno=False)
    MO.write_bytes(compiled(catalogue))
    for message in catalogue:
        if message.id and (message.fuzzy or not message.string):
            print(f"To translate: {message.id}")


if __name__ == "__main__":
    update()
