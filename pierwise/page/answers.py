"""What the page asks of its server. The browser holds the text of the bridge file, and sends it with each request."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial
from pathlib import Path
from threading import Lock
from typing import Annotated, Any, Literal, NamedTuple

from flask import Response, abort
from pydantic import Field

from pierwise import api
from pierwise.engine.bridge.code_keys import CODES, Code
from pierwise.engine.checking.checker import Checker, check_bridge
from pierwise.engine.codes.built_in import BridgeType, code_file
from pierwise.engine.codes.criteria import criteria_of
from pierwise.engine.codes.starters import TYPES, starter
from pierwise.engine.readers.yaml.files import MAX_BYTES, MAX_DEPTH, parse_document
from pierwise.engine.result.result import Check, Result
from pierwise.engine.safeguards.unconfirmed import UNCONFIRMED
from pierwise.engine.studies.design.needs import Need
from pierwise.engine.studies.design.suggestions import suggest_fixes
from pierwise.engine.studies.missing import missing_keys
from pierwise.page import edits, form, unconfirmed, wanted
from pierwise.page.project import MODELS, Project, examples
from pierwise.page.words import word
from pierwise.reports.book.choices import choice
from pierwise.reports.book.errors import problem_text
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language
from pierwise.reports.formats import html
from pierwise.reports.terminal.revisions import design_outcome, design_values, need_text
from pierwise.rules.documents import Key
from pierwise.rules.problems import InputError
from pierwise.rules.validation import Model

# What can be decided on a check of each status, and whether that finds it to comply.
_FINDINGS = {("manual", "complies"): True, ("manual", "does_not_comply"): False, ("fail", "exception"): None}
_REPORTS: dict[str, Callable[[Result, Language, UnitSystem, Detail], str | bytes]] = {
    "html": api.html_report,
    "pdf": api.pdf_report,
    "docx": api.docx_report,
    "xlsx": api.xlsx_report,
}


class Asked(Model):
    """The body of a request."""

    file: str = "bridge.yaml"
    text: str = Field("", max_length=MAX_BYTES)
    seen: str = ""
    lang: Language = "en"
    units: UnitSystem = "si"
    detail: Detail = "standard"
    action: Literal["type", "add", "remove", "accept"] | None = None
    key: Key = Field((), max_length=MAX_DEPTH)
    value: str = ""
    changes: tuple[tuple[Annotated[Key, Field(max_length=MAX_DEPTH)], str], ...] = Field((), max_length=2000)
    index: int = Field(0, ge=0)
    code: Code = CODES[0]
    kind: BridgeType = TYPES[0]
    reason: str = ""
    approver: str = ""


class _Checked(NamedTuple):
    file: str
    text: str
    result: Result


def _macro(template: str, name: str, names: dict[str, Any], *arguments: Any) -> str:
    return str(getattr(html.environment().get_template(template).make_module(names), name)(*arguments))


def _shown(macro: str, result: Result, asked: Asked, *arguments: Any) -> str:
    names = html.context(result, asked.lang, asked.units) | {"word": partial(word, lang=asked.lang)}
    return _macro("page-results.html", macro, names | {"held_back": UNCONFIRMED.en}, *arguments)


def _told(needs: Iterable[Need], lang: Language) -> list[tuple[str, str]]:
    return [(need.key, need_text(need, lang)) for need in needs]


def listed(error: InputError, lang: Language) -> list[dict[str, Any]]:
    return [
        {"key": problem.key, "text": problem_text(problem, lang), "file": Path(problem.file).name, "line": problem.line}
        for problem in error.problems
    ]


class Page:
    """Each public method answers the request of its name."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._last: _Checked | None = None
        self._checker = Checker()
        self._checking = Lock()

    def _result(self, asked: Asked) -> Result:
        """The check that the page shows is kept, for opening its parts."""
        last = self._last
        if last is None or (last.file, last.text) != (asked.file, asked.text):
            bridge = self.project.bridge(asked.file, asked.text)
            with self._checking:
                last = self._last = _Checked(asked.file, asked.text, self._checker.check(bridge))
        return last.result

    def open(self, asked: Asked) -> dict[str, str]:
        if asked.value == "example":
            text = (examples().get(asked.file) or abort(404)).read_text("utf-8")
            return {"file": asked.file, "text": text, "seen": ""}
        if asked.file.lower().endswith(MODELS):
            draft = api.import_model(self.project.path(asked.file, MODELS))
            return {"file": f"{asked.file.rpartition('.')[0]}.yaml", "text": draft.text, "seen": ""}
        text, seen = self.project.read(asked.file)
        return {"file": asked.file, "text": text, "seen": seen}

    def new(self, asked: Asked) -> dict[str, str]:
        units = code_file(asked.code).usual_units
        return {"file": "bridge.yaml", "text": starter(asked.code, asked.kind), "seen": "", "units": units}

    def name(self, asked: Asked) -> dict[str, str]:
        return {"file": self.project.completed(asked.value.strip())}

    def edit(self, asked: Asked) -> dict[str, str]:
        if asked.action == "accept" and asked.value in form.STEPS:
            return {"text": unconfirmed.accepted(asked.text, form.keys_of_step(asked.value))}
        if not asked.key or asked.action in (None, "accept"):
            abort(400)
        if asked.action == "remove":
            return {"text": edits.column_removed(asked.text, asked.key)}
        change = edits.typed_into if asked.action == "type" else edits.column_added
        return {"text": change(asked.text, asked.key, asked.value.strip())}

    def decide(self, asked: Asked) -> dict[str, str]:
        """`value` is the decision on the check at `index`."""
        result = self._result(asked)
        check = self._check(asked)
        if asked.value == "reading" and check.other_reading:
            name = check.reading_of or check.rule
            rule = criteria_of(self.project.bridge(asked.file, asked.text)).book.rules[name].rule
            other_reading = "default" if result.rules[name].reading == "alternative" else "alternative"
            return {"text": edits.with_reading(asked.text, rule, other_reading)}
        decision = (check.status, asked.value)
        if decision not in _FINDINGS:
            abort(400)
        return {"text": edits.signed(asked.text, check, _FINDINGS[decision], asked.reason, asked.approver)}

    def form(self, asked: Asked) -> dict[str, str]:
        steps = []
        with suppress(InputError):
            document = parse_document(asked.text)
            if isinstance(document.data, dict):
                steps = form.steps(document, asked.lang)
        names = {"word": partial(word, lang=asked.lang), "choice": partial(choice, lang=asked.lang)}
        return {"html": _macro("page-forms.html", "forms", names, steps)}

    def results(self, asked: Asked) -> dict[str, Any]:
        """With the fields that the bridge lacks, and those whose defaults it uses."""
        bridge = self.project.bridge(asked.file, asked.text)
        data = parse_document(asked.text).data
        with self._checking:
            result = self._checker.check(bridge)
            self._last = _Checked(asked.file, asked.text, result)
            lacking = wanted.lacking(data, bridge, missing_keys(bridge, result, self._checker))
        return {
            "html": _shown("results", result, asked, lacking, form.steps_with(unconfirmed.parts_of(data))),
            "lacking": [field.key for field in lacking],
            "assumed": list(wanted.assumed(data, bridge, result)),
        }

    def _check(self, asked: Asked) -> Check:
        checks = self._result(asked).checks
        return checks[asked.index] if asked.index < len(checks) else abort(404)

    def calculation(self, asked: Asked) -> dict[str, str]:
        return {"html": _shown("calculation", self._result(asked), asked, self._check(asked))}

    def origin(self, asked: Asked) -> dict[str, str]:
        """The field that a value was typed into, or how the value was found."""
        names = html.context(self._result(asked), asked.lang, asked.units)
        name = list(names["records"])[asked.index] if asked.index < len(names["records"]) else abort(404)
        origin = names["records"][name].origin
        typed = origin.kind in ("input", "default") and origin.file in (None, Path(asked.file).name)
        return {"key": name} if typed else {"html": _shown("origin", self._result(asked), asked, name)}

    def fixes(self, asked: Asked) -> dict[str, str]:
        result = self._result(asked)
        bridge = self.project.bridge(asked.file, asked.text)
        failures = api.suggest(bridge, result.checks[asked.index : asked.index + 1]).failures
        fixes = [fix for failure in failures for fix in failure.fixes]
        needs = [need for failure in failures for need in failure.needs]
        return {"html": _shown("fixes", result, asked, fixes, _told(needs, asked.lang))}

    def design(self, asked: Asked) -> dict[str, str]:
        design = suggest_fixes(self.project.bridge(asked.file, asked.text), one_by_one=False).design or abort(404)
        values = design_values(design, asked.units)
        outcome = design_outcome(design, asked.lang, asked.units)
        needs = _told(design.needs, asked.lang)
        return {"html": _shown("design", self._result(asked), asked, design, values, outcome, needs)}

    def apply(self, asked: Asked) -> dict[str, str]:
        """All of `changes` at once, so that one Undo takes them back."""
        text = asked.text
        for key, value in asked.changes:
            text = edits.typed_into(text, key or abort(400), value)
        return {"text": text}

    def save(self, asked: Asked) -> dict[str, str]:
        name = asked.file if "." in asked.file else self.project.completed(asked.file)
        return {"seen": self.project.save(name, asked.text, asked.seen)}

    def report(self, asked: Asked) -> Response:
        """It may be signed, so it takes over nothing from an earlier check."""
        make = _REPORTS.get(asked.value) or abort(404)
        bridge = self.project.bridge(asked.file, asked.text)
        with self._checking:
            result = check_bridge(bridge)
        return Response(make(result, asked.lang, asked.units, asked.detail), mimetype="application/octet-stream")
