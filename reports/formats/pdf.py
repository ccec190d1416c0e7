"""The PDF report: the report's tree, set as pages by Typst."""

import json
import re
from importlib.resources import files
from typing import Any

from pierwise.engine.result.result import Result
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language, word
from pierwise.reports.formats.tree import Tag, report_tree, running_head


def _breaking(text: str, holder: Tag) -> str:
    """A long key or hash may break across lines, and a number may not."""
    if holder.tag == "code":
        return re.sub(r"(?<=[a-z\]]\.)(?=[a-z])|(?<=\w{32})(?=\w{32}$)", "\u200b", text)
    if "value" in holder.classes or "number" in holder.classes:
        return re.sub(r"(?<=[/-])(?=\w)", "\u2060", text.replace(" ", "\u00a0"))
    return text


def _data(node: Tag) -> dict[str, Any]:
    return vars(node) | {"kids": [_breaking(kid, node) if isinstance(kid, str) else _data(kid) for kid in node.kids]}


def pdf_report(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> bytes:
    import typst

    name, about = running_head(result, lang)
    data = {
        "lang": lang,
        "title": name,
        "header": [f"\u2068{name[:110]}\u2069", about],
        "contents": word("contents", lang),
        "body": _data(report_tree(result, lang, units, detail)),
    }
    source = (files("pierwise.reports") / "templates" / "report.typ").read_bytes()
    pdf: bytes = typst.compile(source, sys_inputs={"data": json.dumps(data)})
    return pdf
