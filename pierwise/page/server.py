"""The server of the page. The browser holds the text of the bridge file, and sends it with each request."""

import hashlib
import logging
import socket
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Literal

from flask import Flask, Response, abort, request
from pydantic import Field, ValidationError
from werkzeug.serving import BaseWSGIServer, make_server

from pierwise import api
from pierwise.engine.readers.yaml_editor import edit
from pierwise.engine.readers.yaml_files import MAX_BYTES, MAX_DEPTH, parse_document
from pierwise.engine.result import Result
from pierwise.engine.studies.inventory import BRIDGE_FILES
from pierwise.page import form
from pierwise.page.project import MODELS, Changed, Project, Refused, examples
from pierwise.reports import html
from pierwise.reports.choices import choice
from pierwise.reports.errors import problem_text
from pierwise.reports.numbers import UnitSystem
from pierwise.reports.outline import Detail
from pierwise.reports.words import WORDS, Language, word
from pierwise.rules.documents import Key
from pierwise.rules.problems import InputError, Problem
from pierwise.rules.validation import Model

LOOPBACK, USUAL_PORT = "127.0.0.1", 8170
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}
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
    action: Literal["type", "add", "remove"] | None = None
    key: Key = Field((), max_length=MAX_DEPTH)
    value: str = ""
    index: int = Field(0, ge=0)


def _macro(name: str, names: dict[str, Any], *arguments: Any) -> str:
    return str(getattr(html.environment().get_template("page-parts.html").make_module(names), name)(*arguments))


def _listed(error: InputError, lang: Language) -> list[dict[str, Any]]:
    return [
        {"key": p.key, "text": problem_text(p, lang), "file": Path(p.file).name, "line": p.line} for p in error.problems
    ]


class Page:
    """Each public method answers the request of its name."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._last: tuple[tuple[str, str], Result] | None = None

    def _result(self, asked: Asked, afresh: bool = False) -> Result:
        """The check that the page shows is kept, for opening its parts."""
        last = self._last
        if afresh or last is None or last[0] != (asked.file, asked.text):
            last = self._last = (asked.file, asked.text), api.check(self.project.bridge(asked.file, asked.text))
        return last[1]

    def open(self, asked: Asked) -> dict[str, str]:
        if asked.value == "example":
            text = (examples().get(asked.file) or abort(404)).read_text("utf-8")
            return {"file": asked.file, "text": text, "seen": ""}
        if asked.file.lower().endswith(MODELS):
            draft = api.import_model(self.project.path(asked.file, MODELS))
            return {"file": f"{asked.file.rpartition('.')[0]}.yaml", "text": draft.text, "seen": ""}
        text, seen = self.project.read(asked.file)
        return {"file": asked.file, "text": text, "seen": seen}

    def edit(self, asked: Asked) -> dict[str, str]:
        if not asked.key or asked.action is None:
            abort(400)
        if asked.action == "remove":
            return {"text": edit(asked.text, asked.key, None)}
        change = form.typed_into if asked.action == "type" else form.column_added
        return {"text": change(asked.text, asked.key, asked.value.strip())}

    def form(self, asked: Asked) -> dict[str, str]:
        data = None
        with suppress(InputError):
            data = parse_document(asked.text).data
        tabs = form.tabs(data, asked.lang) if isinstance(data, dict) else []
        return {
            "html": _macro(
                "forms",
                {"word": partial(word, lang=asked.lang), "words": WORDS, "choice": partial(choice, lang=asked.lang)},
                tabs,
            )
        }

    def results(self, asked: Asked) -> dict[str, str]:
        return {"html": _macro("results", html.context(self._result(asked, afresh=True), asked.lang, asked.units))}

    def calculation(self, asked: Asked) -> dict[str, str]:
        result = self._result(asked)
        check = result.checks[asked.index] if asked.index < len(result.checks) else abort(404)
        return {"html": _macro("calculation", html.context(result, asked.lang, asked.units), check)}

    def origin(self, asked: Asked) -> dict[str, str]:
        """The field that a value was typed into, or how the value was found."""
        names = html.context(self._result(asked), asked.lang, asked.units)
        name = list(names["records"])[asked.index] if asked.index < len(names["records"]) else abort(404)
        origin = names["records"][name].origin
        typed = origin.kind in ("input", "default") and origin.file in (None, Path(asked.file).name)
        return {"key": name} if typed else {"html": _macro("origin", names, name)}

    def fixes(self, asked: Asked) -> dict[str, str]:
        result = self._result(asked)
        found = api.suggest(self.project.bridge(asked.file, asked.text), result.checks[asked.index : asked.index + 1])
        fixes = [fix for failure in found.failures for fix in failure.fixes]
        return {"html": _macro("fixes", html.context(result, asked.lang, asked.units), fixes)}

    def save(self, asked: Asked) -> dict[str, str]:
        return {"seen": self.project.save(asked.file, asked.text, asked.seen)}

    def report(self, asked: Asked) -> Response:
        make = _REPORTS.get(asked.value) or abort(404)
        return Response(
            make(self._result(asked, afresh=True), asked.lang, asked.units, asked.detail),
            mimetype="application/octet-stream",
        )


def _guard(port: int) -> None:
    """Another site can make a browser send requests here, and can point a name of its own at this address."""
    host = request.headers.get("Host", "").lower()
    if host not in [f"{name}{end}" for name in (LOOPBACK, "localhost") for end in (f":{port}", *[""] * (port == 80))]:
        abort(403, "Pierwise answers only to its own address.")
    own = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
    if not own or request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin"):
        abort(403, "Pierwise answers only to its own page.")


def create_app(project: Project, start: str, port: int, lang: Language = "en") -> Flask:
    app, page = Flask(__name__), Page(project)
    app.config["MAX_CONTENT_LENGTH"] = 4 * MAX_BYTES
    app.before_request(partial(_guard, port))

    @app.after_request
    def _harden(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/")
    def _index() -> str:
        own: Language = "fa" if request.args.get("lang", lang) == "fa" else "en"
        store = hashlib.sha256(f"{project.folder}\0{start}".encode(errors="replace")).hexdigest()
        names = {"lang": own, "word": partial(word, lang=own), "start": start, "store": store}
        return html.environment().get_template("page.html").render(names, examples=examples(), files=project.listed())

    @app.get("/report.css")
    def _style() -> Response:
        return Response(html.environment().get_template("report.css").render(), mimetype="text/css")

    @app.post("/api/<any(open, edit, form, results, calculation, origin, fixes, save, report):name>")
    def _answer(name: str) -> Any:
        if not request.is_json:
            abort(415)
        try:
            asked = Asked.model_validate_json(request.get_data())
        except ValidationError:
            abort(400)
        try:
            return getattr(page, name)(asked)
        except Changed as changed:
            return {"now": changed.now}, 409
        except InputError as error:
            return {"problems": _listed(error, asked.lang)}, 403 if isinstance(error, Refused) else 422

    return app


def server_for(file: Path | None, port: int | None, lang: Language = "en") -> BaseWSGIServer:
    """The project's folder is the one given, or that of the file, or the current one. With no port, any will do."""
    given = (file or Path()).resolve()
    project, start = (Project(given), "") if given.is_dir() else (Project(given.parent), given.name)
    if start and not project.path(start, (*BRIDGE_FILES, *MODELS)).is_file():
        raise InputError(Problem("there is no such file", "check the path, or start with no file", str(file)))
    for wanted in (USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError), socket.create_server((LOOPBACK, wanted)) as listener:
            bound = listener.getsockname()[1]
            logging.getLogger("werkzeug").setLevel(logging.ERROR)
            return make_server(
                LOOPBACK, bound, create_app(project, start, bound, lang), threaded=True, fd=listener.fileno()
            )
    raise InputError(Problem(f"port {port} is taken", "choose another, or leave out --port"))
