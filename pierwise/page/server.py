"""The server of the page: its routes, and whom it answers."""

import hashlib
import logging
import socket
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, request
from pydantic import ValidationError
from werkzeug.serving import BaseWSGIServer, make_server

from pierwise.engine.bridge.code_keys import CODES
from pierwise.engine.codes.built_in import code_file
from pierwise.engine.codes.starters import TYPES
from pierwise.engine.readers.yaml.files import MAX_BYTES
from pierwise.engine.studies.inventory import BRIDGE_FILES
from pierwise.page.answers import Asked, Page, listed
from pierwise.page.project import MODELS, Changed, Project, Refused, as_bridge_file, examples, upload_limit
from pierwise.page.words import word
from pierwise.reports.book.words import Language
from pierwise.reports.formats import html
from pierwise.rules.problems import InputError, Problem

LOOPBACK = "127.0.0.1"
USUAL_PORT = 8170
_REQUESTS = "open, new, name, edit, apply, decide, form, results, calculation, origin, fixes, design, save, report"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; frame-ancestors 'none'; base-uri 'none'; form-action 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


def _guard(port: int) -> None:
    """Another site can make a browser send requests here, and can point a name of its own at this address."""
    host = request.headers.get("Host", "").lower()
    names = (LOOPBACK, "localhost")
    own_hosts = [f"{name}:{port}" for name in names]
    if port == 80:
        own_hosts += names
    if host not in own_hosts:
        abort(403, "Pierwise answers only to its own address.")
    is_own_origin = request.headers.get("Origin", f"http://{host}") == f"http://{host}"
    if not is_own_origin or request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin"):
        abort(403, "Pierwise answers only to its own page.")


def create_app(project: Project, start: str, port: int, lang: Language = "en") -> Flask:
    app = Flask(__name__)
    page = Page(project)
    app.config["MAX_CONTENT_LENGTH"] = 4 * MAX_BYTES
    app.before_request(partial(_guard, port))

    @app.after_request
    def _harden(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.get("/")
    def _index() -> str:
        page_lang: Language = "fa" if request.args.get("lang", lang) == "fa" else "en"
        store = hashlib.sha256(f"{project.folder}\0{start}".encode(errors="replace")).hexdigest()
        names: dict[str, Any] = {
            "lang": page_lang,
            "word": partial(word, lang=page_lang),
            "start": start,
            "store": store,
        }
        names |= {"codes": {code: code_file(code) for code in CODES}, "types": TYPES}
        names |= {"limits": {suffix: upload_limit(suffix) for suffix in (*BRIDGE_FILES, *MODELS)}}
        return html.environment().get_template("page.html").render(names, examples=examples(), files=project.listed())

    @app.get("/report.css")
    def _style() -> Response:
        return Response(html.environment().get_template("report.css").render(), mimetype="text/css")

    @app.post("/api/upload")
    def _upload() -> Any:
        """The file stays where it is. The page gets its text, and saves that in the project's folder."""
        if request.mimetype != "application/octet-stream":
            abort(415)
        name = request.args.get("name", "")
        request.max_content_length = upload_limit(name) + 1
        try:
            file, text = as_bridge_file(name, request.get_data())
        except InputError as error:
            return {"problems": listed(error, "fa" if request.args.get("lang") == "fa" else "en")}, 422
        return {"file": file, "text": text, "seen": ""}

    @app.post(f"/api/<any({_REQUESTS}):name>")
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
            return {"now": changed.present_hash}, 409
        except InputError as error:
            return {"problems": listed(error, asked.lang)}, 403 if isinstance(error, Refused) else 422

    return app


def server_for(file: Path | None, port: int | None, lang: Language = "en") -> BaseWSGIServer:
    """The project's folder is the one given, or that of the file, or the current one. With no port, any will do."""
    given = (file or Path()).resolve()
    project, start = (Project(given), "") if given.is_dir() else (Project(given.parent), given.name)
    if start and not project.path(start, (*BRIDGE_FILES, *MODELS)).is_file():
        raise InputError(Problem("there is no such file", "check the path, or start with no file", str(file)))
    for wanted in (USUAL_PORT, 0) if port is None else (port,):
        with suppress(OSError), socket.create_server((LOOPBACK, wanted)) as listener:
            _, bound = listener.getsockname()
            logging.getLogger("werkzeug").setLevel(logging.ERROR)
            return make_server(
                LOOPBACK, bound, create_app(project, start, bound, lang), threaded=True, fd=listener.fileno()
            )
    raise InputError(Problem(f"port {port} is taken", "choose another, or leave out --port"))
