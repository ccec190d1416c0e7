"""The PDF report: the HTML report's own tree, set as pages by Typst."""

import json
import re
from html.parser import HTMLParser
from importlib.resources import files
from typing import Any

from pierwise.engine.result import Result
from pierwise.reports.html import render
from pierwise.reports.numbers import UnitSystem
from pierwise.reports.words import Language, word

_BLOCKS = ("body", "section", "div", "table", "thead", "tr", "ul", "figure")


class _Tree(HTMLParser):
    """Elements as plain data. A drawing stays SVG."""

    def __init__(self, drawings: list[str]) -> None:
        super().__init__()
        self.drawings = iter(drawings)
        self.open: list[dict[str, Any]] = [{"tag": "body", "classes": [], "kids": []}]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        node: dict[str, Any] = {
            "tag": tag,
            "classes": given.get("class", "").split(),
            "dir": given.get("dir", ""),
            "kids": [],
        }
        if tag == "svg":
            node["svg"] = next(self.drawings).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
        node |= {"colspan": int(given.get("colspan", 1)), "columns": given.get("data-columns", "").split()}
        self.open[-1]["kids"].append(node)
        self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        self.open.pop()

    def handle_data(self, data: str) -> None:
        holder, text = self.open[-1], re.sub(r"[ \n]+", " ", data)
        if holder["tag"] == "code" or "name" in holder["classes"]:
            # A long key or hash may break across lines.
            text = re.sub(r"(?<=[a-z\]]\.)(?=[a-z])|(?<=\w{32})(?=\w{32}$)", "\u200b", text)
        elif "value" in holder["classes"] or "number" in holder["classes"]:
            text = re.sub(r"(?<=[/-])(?=\w)", "\u2060", text.replace(" ", "\u00a0"))
        if text != " " or (holder["kids"] and holder["tag"] not in _BLOCKS):
            holder["kids"].append(text)


def pdf_report(result: Result, lang: Language, units: UnitSystem) -> bytes:
    import typst

    body = render(result, lang, units, printed=True).partition("<body>")[2].rpartition("</body>")[0]
    pictures = re.compile(r"(<svg[^>]*>).*?</svg>", re.DOTALL)
    tree = _Tree([found[0] for found in pictures.finditer(body)])
    tree.feed(pictures.sub(r"\1</svg>", body))
    name = re.sub(r"[\x00-\x1f\x7f-\x9f]", "?", result.name)
    revision = f" · {word('revision', lang)} \u2068{result.project.revision}\u2069" if result.project.revision else ""
    data = {
        "lang": lang,
        "title": name,
        "header": [f"\u2068{name[:110]}\u2069", word("report", lang) + revision],
        "contents": word("contents", lang),
        "body": tree.open[0],
    }
    source = (files("pierwise.reports") / "templates" / "report.typ").read_bytes()
    found: bytes = typst.compile(source, sys_inputs={"data": json.dumps(data)})
    return found
