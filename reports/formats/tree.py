"""The printed report as a tree of plain data, from which the PDF and the Word file are set."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from pierwise.engine.result.result import Result
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language, word
from pierwise.reports.formats.html import render

_BLOCKS = (
    "body",
    "section",
    "div",
    "table",
    "thead",
    "tr",
    "td",
    "th",
    "ul",
    "li",
    "figure",
    "figcaption",
    "p",
    "h1",
    "h2",
    "h3",
    "h4",
)
_PICTURE = re.compile(r"(<svg[^>]*>).*?</svg>", re.DOTALL)


@dataclass
class Tag:
    """`columns` are a table's widths: `auto`, or a share of what is left. A drawing stays `svg`."""

    tag: str
    classes: list[str] = field(default_factory=list)
    dir: str = ""
    colspan: int = 1
    columns: list[str] = field(default_factory=list)
    svg: str = ""
    kids: list["Tag | str"] = field(default_factory=list)

    @property
    def tags(self) -> list["Tag"]:
        return [kid for kid in self.kids if isinstance(kid, Tag)]

    @property
    def text(self) -> str:
        return "".join(kid if isinstance(kid, str) else kid.text for kid in self.kids)


def _breaks(neighbour: Tag | str | None, holder: Tag) -> bool:
    return holder.tag in _BLOCKS if neighbour is None else isinstance(neighbour, Tag) and neighbour.tag in _BLOCKS


class _Parser(HTMLParser):
    def __init__(self, drawings: list[str]) -> None:
        super().__init__()
        self.drawings = iter(drawings)
        self.open = [Tag("body")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        given = {name: value or "" for name, value in attrs}
        node = Tag(tag, given.get("class", "").split(), given.get("dir", ""), int(given.get("colspan", 1)))
        node.columns = given.get("data-columns", "").split()
        if tag == "svg":
            node.svg = next(self.drawings).replace("<svg", '<svg xmlns="http://www.w3.org/2000/svg"', 1)
        self.open[-1].kids.append(node)
        self.open.append(node)

    def handle_endtag(self, tag: str) -> None:
        node = self.open.pop()
        # Space that only lays out the template would leave an empty line.
        edges = [None, *node.kids, None]
        node.kids = [
            kid
            for before, kid, after in zip(edges, node.kids, edges[2:], strict=False)
            if kid != " " or not (_breaks(before, node) or _breaks(after, node))
        ]

    def handle_data(self, data: str) -> None:
        self.open[-1].kids.append(re.sub(r"[ \n]+", " ", data))


def report_tree(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> Tag:
    body = render(result, lang, units, detail, printed=True).partition("<body>")[2].rpartition("</body>")[0]
    parser = _Parser([match[0] for match in _PICTURE.finditer(body)])
    parser.feed(_PICTURE.sub(r"\1</svg>", body))
    root = parser.open[0]
    parser.handle_endtag("body")
    return root


def running_head(result: Result, lang: Language) -> tuple[str, str]:
    """The bridge's name, and what the report is."""
    revision = f" · {word('revision', lang)} \u2068{result.project.revision}\u2069" if result.project.revision else ""
    name, about = (
        re.sub(r"[\x00-\x1f\x7f-\x9f\ufffe\uffff]", "?", text)
        for text in (result.name, word("report", lang) + revision)
    )
    return name, about
