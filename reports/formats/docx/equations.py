"""The report's mathematics as Word's own equations (Office Math)."""

import re
from collections.abc import Iterator
from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from pierwise.reports.formats.tree import Tag

# An equation cannot wrap in every program that reads it, so a long one is cut at an operator after this many letters.
_LONGEST = 22


def element(name: str, *children: Any, **attributes: str) -> Any:
    """Its attributes are in the namespace of its name."""
    node = OxmlElement(name)
    for key, value in attributes.items():
        node.set(qn(f"{name.partition(':')[0]}:{key}"), value)
    node.extend(children)
    return node


def _run(text: str, italic: bool = False) -> Any:
    content = element("m:t")
    content.text = text
    content.set(qn("xml:space"), "preserve")
    font = element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math"))
    if italic:
        return element("m:r", font, content)
    return element("m:r", element("m:rPr", element("m:nor")), font, content)


def _inside(name: str, node: Tag | str) -> Any:
    kids = node.kids if isinstance(node, Tag) else [node]
    return element(name, *(part for kid in kids for part in _parts(kid)))


def _parts(node: Tag | str) -> Iterator[Any]:
    if isinstance(node, str):
        yield _run(node)
    elif node.tag == "var":
        letter = _run(str(node.kids[0]), italic=True)
        yield element("m:sSub", element("m:e", letter), _inside("m:sub", node.tags[0])) if node.tags else letter
    elif "fraction" in node.classes:
        above, below = node.tags
        yield element("m:f", _inside("m:num", above), _inside("m:den", below))
    elif "power" in node.classes:
        base, exponent = node.tags
        yield element("m:sSup", _inside("m:e", base), _inside("m:sup", exponent))
    elif "root" in node.classes:
        yield element(
            "m:rad", element("m:radPr", element("m:degHide", val="1")), element("m:deg"), _inside("m:e", node)
        )
    else:
        for kid in node.kids:
            yield from _parts(kid)


def equations(maths: Tag) -> Iterator[Any]:
    """The equations that stand one after another for a line of mathematics."""
    pending: list[Any] = []
    length = 0
    for kid in maths.kids:
        pending += _parts(kid)
        length += len(kid if isinstance(kid, str) else kid.text)
        if isinstance(kid, str) and length > _LONGEST and re.search(r"[=+−×,→≤≥]\s+$", kid):
            yield element("m:oMath", *pending)
            pending = []
            length = 0
    if pending:
        yield element("m:oMath", *pending)
