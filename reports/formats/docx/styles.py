"""The styles of the Word report. An office restyles the whole report by changing these."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from docx.enum.style import WD_STYLE_TYPE
from docx.shared import Pt

from pierwise.reports.formats.docx.equations import element


class _Tone(NamedTuple):
    """A style of characters, and the classes that take it."""

    classes: tuple[str, ...]
    fill: str
    colour: str


INK = "1C2430"
_FAINT = "586374"
_RULE = "D6DBE2"
# By name: the size, whether it is bold, the colour, and the space before and after.
_PARAGRAPHS = {
    "Normal": (9, False, INK, 0, 3),
    "Title": (22, True, INK, 60, 12),
    "Heading 1": (13, True, INK, 14, 6),
    "Heading 2": (10, True, INK, 9, 3),
    "Caption": (8, False, INK, 0, 6),
    "List Bullet": (8.5, False, INK, 0, 1),
    "Header": (8, False, _FAINT, 0, 0),
    "Footer": (8, False, _FAINT, 0, 0),
    "Table Text": (8, False, INK, 1, 1),
    "Note": (8, False, _FAINT, 1, 2),
    "Verdict": (13, True, INK, 4, 6),
}
TONES = {
    "Passed": _Tone(("pass",), "DFF2E2", "14591F"),
    "Failed": _Tone(("fail",), "FBDEDC", "961510"),
    "Open": _Tone(("open", "undetermined", "manual", "unconfirmed", "typed", "not_read"), "FDF0CF", "6B4A00"),
    "Noted": _Tone(("badge", "advisory"), "E2EAFA", "1F4487"),
}


def tone(classes: Sequence[str]) -> str:
    return next(name for name, style in TONES.items() if set(style.classes) & set(classes))


def shading(fill: str) -> Any:
    return element("w:shd", val="clear", color="auto", fill=fill)


def _style(
    document: Any, name: str, kind: WD_STYLE_TYPE, colour: str, size: float | None = None, bold: bool = False
) -> Any:
    """The template's own fonts and borders go. Persian has a font, a size and a weight of its own."""
    styles = document.styles
    style = styles[name] if name in styles else styles.add_style(name, kind)
    for old in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
        old.getparent().remove(old)
    face = "Consolas" if name == "Key" else "Segoe UI"
    parts = [element("w:rFonts", ascii=face, hAnsi=face, cs="Tahoma")]
    if bold:
        parts += [element("w:b"), element("w:bCs")]
    parts.append(element("w:color", val=colour))
    if size:
        half_points = f"{2 * size:.0f}"
        parts += [element("w:sz", val=half_points), element("w:szCs", val=half_points)]
    style.element.get_or_add_rPr().extend(parts)
    return style


def add_styles(document: Any) -> None:
    for name, (size, bold, colour, before, after) in _PARAGRAPHS.items():
        layout = _style(document, name, WD_STYLE_TYPE.PARAGRAPH, colour, size, bold).paragraph_format
        layout.space_before, layout.space_after = Pt(before), Pt(after)
        layout.line_spacing = 1.0
    for name, (_, fill, colour) in TONES.items():
        _style(document, name, WD_STYLE_TYPE.CHARACTER, colour, bold=True).element.rPr.append(shading(fill))
    _style(document, "Remark", WD_STYLE_TYPE.CHARACTER, _FAINT, 7.5)
    _style(document, "Key", WD_STYLE_TYPE.CHARACTER, INK, 7.5)
    lines = (element(f"w:{side}", val="single", sz="4", color=_RULE) for side in ("bottom", "insideH"))
    margins = element("w:tblCellMar", *(element(f"w:{side}", w="50", type="dxa") for side in ("left", "right")))
    document.styles.add_style("Ruled", WD_STYLE_TYPE.TABLE).element.append(
        element("w:tblPr", element("w:tblBorders", *lines), margins)
    )
