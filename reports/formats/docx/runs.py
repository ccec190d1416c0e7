"""Text within a paragraph of the Word report: its direction, its styles and its symbols."""

import re
from dataclasses import dataclass, replace
from typing import Any

from docx.shared import RGBColor

from pierwise.reports.formats.docx.equations import element, equations
from pierwise.reports.formats.docx.styles import INK, tone
from pierwise.reports.formats.tree import Tag

_LATIN = re.compile(r"([A-Za-z\u0370-\u03ff](?:[^\u0600-\u06ff\u200e]*[A-Za-z0-9\u0370-\u03ff])?)")


@dataclass(frozen=True)
class Look:
    """Of a run of text."""

    rtl: bool
    style: str | None = None
    bold: bool = False
    italic: bool = False
    lowered: bool = False


def _is_stacked(node: Tag) -> bool:
    return bool({"fraction", "root", "power"} & set(node.classes)) or any(map(_is_stacked, node.tags))


def _run(paragraph: Any, text: str, look: Look) -> None:
    run = paragraph.add_run(text)
    parts = [element("w:rStyle", val=look.style)] if look.style else []
    parts += [element(f"w:{name}") for name, on in (("b", look.bold), ("bCs", look.bold), ("i", look.italic)) if on]
    parts += [element("w:vertAlign", val="subscript")] * look.lowered
    parts += [element("w:rtl"), element("w:lang", bidi="fa-IR")] if look.rtl else []
    if parts:
        run._r.get_or_add_rPr().extend(parts)


def add_text(paragraph: Any, text: str, look: Look) -> None:
    """Word has no isolates: it takes the direction from each run. Other programs take it from marks."""
    for n, part in enumerate(re.split("[\u2066-\u2068]([^\u2069]*)\u2069", text)):
        # LibreOffice cuts a number in two if it finds no space to break at within a change of direction.
        part = re.sub("[\u2066-\u2069]", "", part).replace("\u00a0", " ")
        if n % 2 and look.rtl and not re.search("[\u0600-\u06ff]", part):
            _run(paragraph, f"\u200e{part}\u200e", replace(look, rtl=False))
        elif look.rtl or re.search("[\u0600-\u06ff]", part):
            for k, piece in enumerate(_LATIN.split(part)):
                _run(paragraph, piece, replace(look, rtl=k % 2 == 0)) if piece else None
        elif part:
            _run(paragraph, part, look)


def add_inline(paragraph: Any, node: Tag | str, look: Look, native: bool = False) -> None:
    """`native` sets mathematics as equations; without it, plain symbols and values are text."""
    if isinstance(node, str):
        add_text(paragraph, node, look)
    elif node.svg:
        fill = re.search('fill="#(.{6})"', node.svg)
        paragraph.add_run("■").font.color.rgb = RGBColor.from_string(fill[1].upper() if fill else INK)
    elif "math" in node.classes and (native or _is_stacked(node)):
        for n, equation in enumerate(equations(node)):
            _run(paragraph, " ", look) if n else None
            paragraph._p.append(equation)
    else:
        _styled(paragraph, node, look, native and "faint" not in node.classes)


def _styled(paragraph: Any, node: Tag, look: Look, native: bool) -> None:
    own = replace(look, bold=look.bold or node.tag == "b", italic=node.tag == "var", lowered=node.tag == "sub")
    if "badge" in node.classes or node.tag == "code":
        own = replace(own, style="Key" if node.tag == "code" else tone(node.classes))
    elif {"faint", "cited"} & set(node.classes):
        own = replace(own, style="Remark", bold=False)
    if node.dir or node.tag == "code":
        own = replace(own, rtl=node.dir == "rtl")
    # Marks alone do not keep the words of a Persian remark in order on a line that runs left to right.
    start, end = ("\u202b", "\u202c") if own.rtl and not look.rtl else ("", "")
    mark = "" if own.rtl == look.rtl else "\u200f" if own.rtl else "\u200e"
    outer = "\u200f" * (look.rtl and not own.rtl)
    add_text(paragraph, "\u2003" * ("cited" in node.classes) + outer, look)
    for kid in filter(None, [start + mark, *node.kids, mark + end]):
        add_inline(paragraph, kid, own, native)
    add_text(paragraph, outer, look)
