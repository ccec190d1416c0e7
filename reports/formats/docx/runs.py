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
    if look.bold:
        parts += [element("w:b"), element("w:bCs")]
    if look.italic:
        parts.append(element("w:i"))
    if look.lowered:
        parts.append(element("w:vertAlign", val="subscript"))
    if look.rtl:
        parts += [element("w:rtl"), element("w:lang", bidi="fa-IR")]
    if parts:
        run._r.get_or_add_rPr().extend(parts)


def add_text(paragraph: Any, text: str, look: Look) -> None:
    """Word has no isolates: it takes the direction from each run. Other programs take it from marks."""
    for index, part in enumerate(re.split("[\u2066-\u2068]([^\u2069]*)\u2069", text)):
        # LibreOffice cuts a number in two if it finds no space to break at within a change of direction.
        part = re.sub("[\u2066-\u2069]", "", part).replace("\u00a0", " ")
        is_isolated = index % 2 == 1
        if is_isolated and look.rtl and not re.search("[\u0600-\u06ff]", part):
            _run(paragraph, f"\u200e{part}\u200e", replace(look, rtl=False))
        elif look.rtl or re.search("[\u0600-\u06ff]", part):
            for position, piece in enumerate(_LATIN.split(part)):
                is_latin = position % 2 == 1
                if piece:
                    _run(paragraph, piece, replace(look, rtl=not is_latin))
        elif part:
            _run(paragraph, part, look)


def add_inline(paragraph: Any, node: Tag | str, look: Look, native: bool = False) -> None:
    """`native` sets mathematics as equations; without it, plain symbols and values are text."""
    if isinstance(node, str):
        add_text(paragraph, node, look)
    elif node.svg:
        match = re.search('fill="#(.{6})"', node.svg)
        paragraph.add_run("■").font.color.rgb = RGBColor.from_string(match[1].upper() if match else INK)
    elif "math" in node.classes and (native or _is_stacked(node)):
        for index, equation in enumerate(equations(node)):
            if index > 0:
                _run(paragraph, " ", look)
            paragraph._p.append(equation)
    else:
        _styled(paragraph, node, look, native and "faint" not in node.classes)


def _mark_of(look: Look) -> str:
    """The invisible mark of its direction."""
    return "\u200f" if look.rtl else "\u200e"


def _styled(paragraph: Any, node: Tag, look: Look, native: bool) -> None:
    inner_look = replace(look, bold=look.bold or node.tag == "b", italic=node.tag == "var", lowered=node.tag == "sub")
    if "badge" in node.classes or node.tag == "code":
        inner_look = replace(inner_look, style="Key" if node.tag == "code" else tone(node.classes))
    elif {"faint", "cited"} & set(node.classes):
        inner_look = replace(inner_look, style="Remark", bold=False)
    if node.dir or node.tag == "code":
        inner_look = replace(inner_look, rtl=node.dir == "rtl")
    # Marks alone do not keep the words of a Persian remark in order on a line that runs left to right.
    start, end = ("\u202b", "\u202c") if inner_look.rtl and not look.rtl else ("", "")
    mark = "" if inner_look.rtl == look.rtl else _mark_of(inner_look)
    outer = _mark_of(look) if look.rtl and not inner_look.rtl else ""
    gap = "\u2003" if "cited" in node.classes else ""
    add_text(paragraph, gap + outer, look)
    for kid in filter(None, [start + mark, *node.kids, mark + end]):
        add_inline(paragraph, kid, inner_look, native)
    add_text(paragraph, outer, look)
