"""The Word report: the report's tree as styled paragraphs, tables and equations, for an office's own book."""

import io
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from typing import Any

from docx import Document
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Mm, Pt, RGBColor

from pierwise.engine.result import Result
from pierwise.reports.equations import element, equations
from pierwise.reports.numbers import UnitSystem
from pierwise.reports.outline import Detail
from pierwise.reports.tree import Tag, report_tree, running_head
from pierwise.reports.words import Language

_WIDTH, _LETTER = 180.0, 1.75
_INK, _FAINT, _RULE = "1C2430", "586374", "D6DBE2"
# By name: the size, whether it is bold, the colour, and the space before and after.
_PARAGRAPHS = {
    "Normal": (9, False, _INK, 0, 3),
    "Title": (22, True, _INK, 60, 12),
    "Heading 1": (13, True, _INK, 14, 6),
    "Heading 2": (10, True, _INK, 9, 3),
    "Caption": (8, False, _INK, 0, 6),
    "List Bullet": (8.5, False, _INK, 0, 1),
    "Header": (8, False, _FAINT, 0, 0),
    "Footer": (8, False, _FAINT, 0, 0),
    "Table Text": (8, False, _INK, 1, 1),
    "Note": (8, False, _FAINT, 1, 2),
    "Verdict": (13, True, _INK, 4, 6),
}
_STYLE_OF = {
    "h1": "Title",
    "h2": "Heading 1",
    "h3": "Heading 2",
    "h4": "Heading 2",
    "li": "List Bullet",
    "figcaption": "Caption",
}
_TONES = {
    "Passed": (("pass",), "DFF2E2", "14591F"),
    "Failed": (("fail",), "FBDEDC", "961510"),
    "Open": (("open", "undetermined", "manual", "unconfirmed", "typed", "not_read"), "FDF0CF", "6B4A00"),
    "Noted": (("badge", "advisory"), "E2EAFA", "1F4487"),
}
_BLOCKS = ("section", "div", "table", "ul", "figure", "p", *_STYLE_OF)
_PERSIAN = re.compile(r"([A-Za-z\u0370-\u03ff](?:[^\u0600-\u06ff\u200e]*[A-Za-z0-9\u0370-\u03ff])?)")


@dataclass(frozen=True)
class _Look:
    """Of a run of text."""

    rtl: bool
    style: str | None = None
    bold: bool = False
    italic: bool = False
    lowered: bool = False


def _tone(classes: Sequence[str]) -> str:
    return next(name for name, (own, *_) in _TONES.items() if set(own) & set(classes))


def _shading(fill: str) -> Any:
    return element("w:shd", val="clear", color="auto", fill=fill)


def _png(svg: str, width: float) -> io.BytesIO:
    import typst

    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.svg), format: "svg", width: float(sys.inputs.width) * 1mm)'
    found: Any = typst.compile(source, format="png", ppi=220, sys_inputs={"svg": svg, "width": str(width)})
    return io.BytesIO(found)


class _Writer:
    def __init__(self, lang: Language) -> None:
        self.document, self.rtl = Document(), lang == "fa"
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Mm((210 - _WIDTH) / 2)
        section.top_margin = section.bottom_margin = Mm(20)
        self._add_styles()

    def _style(self, name: str, kind: WD_STYLE_TYPE, colour: str, size: float | None = None, bold: bool = False) -> Any:
        """The template's own fonts and borders go. Persian has a font, a size and a weight of its own."""
        styles = self.document.styles
        style = styles[name] if name in styles else styles.add_style(name, kind)
        for old in style.element.xpath("w:rPr | w:pPr/w:pBdr"):
            old.getparent().remove(old)
        face = "Consolas" if name == "Key" else "Segoe UI"
        parts = [
            element("w:rFonts", ascii=face, hAnsi=face, cs="Tahoma"),
            *[element(f"w:{b}") for b in ("b", "bCs") if bold],
        ]
        parts += [
            element("w:color", val=colour),
            *(element(f"w:{sz}", val=f"{2 * size:.0f}") for sz in ("sz", "szCs") if size),
        ]
        style.element.get_or_add_rPr().extend(parts)
        return style

    def _add_styles(self) -> None:
        for name, (size, bold, colour, before, after) in _PARAGRAPHS.items():
            layout = self._style(name, WD_STYLE_TYPE.PARAGRAPH, colour, size, bold).paragraph_format
            layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
        for name, (_, fill, colour) in _TONES.items():
            self._style(name, WD_STYLE_TYPE.CHARACTER, colour, bold=True).element.rPr.append(_shading(fill))
        self._style("Remark", WD_STYLE_TYPE.CHARACTER, _FAINT, 7.5)
        self._style("Key", WD_STYLE_TYPE.CHARACTER, _INK, 7.5)
        lines = (element(f"w:{side}", val="single", sz="4", color=_RULE) for side in ("bottom", "insideH"))
        margins = element("w:tblCellMar", *(element(f"w:{side}", w="50", type="dxa") for side in ("left", "right")))
        self.document.styles.add_style("Ruled", WD_STYLE_TYPE.TABLE).element.append(
            element("w:tblPr", element("w:tblBorders", *lines), margins)
        )

    def paragraph(self, holder: Any, style: str, rtl: bool) -> Any:
        """A cell is born with one, which is used first."""
        unused = holder is not self.document and not holder.paragraphs[-1]._p.xpath("w:pPr")
        found = holder.paragraphs[-1] if unused else holder.add_paragraph()
        found._p.get_or_add_pPr().style = style.replace(" ", "")
        if rtl:
            found._p.pPr.append(element("w:bidi"))
        return found

    def _run(self, paragraph: Any, text: str, look: _Look) -> None:
        run = paragraph.add_run(text)
        parts = [element("w:rStyle", val=look.style)] if look.style else []
        parts += [element(f"w:{name}") for name, on in (("b", look.bold), ("bCs", look.bold), ("i", look.italic)) if on]
        parts += [element("w:vertAlign", val="subscript")] * look.lowered
        parts += [element("w:rtl"), element("w:lang", bidi="fa-IR")] if look.rtl else []
        if parts:
            run._r.get_or_add_rPr().extend(parts)

    def text(self, paragraph: Any, text: str, look: _Look) -> None:
        """Word has no isolates: it takes the direction from each run. Other programs take it from marks."""
        for n, part in enumerate(re.split("[\u2066-\u2068]([^\u2069]*)\u2069", text)):
            part = re.sub("[\u2066-\u2069]", "", part)
            if n % 2 and look.rtl and not re.search("[\u0600-\u06ff]", part):
                self._run(paragraph, f"\u200e{part}\u200e", replace(look, rtl=False))
            elif look.rtl or re.search("[\u0600-\u06ff]", part):
                for k, piece in enumerate(_PERSIAN.split(part)):
                    self._run(paragraph, piece, replace(look, rtl=k % 2 == 0)) if piece else None
            elif part:
                self._run(paragraph, part, look)

    def inline(self, paragraph: Any, node: Tag | str, look: _Look, native: bool = False) -> None:
        """`native` sets mathematics as equations; without it, plain symbols and values are text."""
        if isinstance(node, str):
            self.text(paragraph, node, look)
        elif node.svg:
            fill = re.search('fill="#(.{6})"', node.svg)
            paragraph.add_run("■").font.color.rgb = RGBColor.from_string(fill[1].upper() if fill else _INK)
        elif "math" in node.classes and (native or _is_stacked(node)):
            for n, equation in enumerate(equations(node)):
                self._run(paragraph, " ", look) if n else None
                paragraph._p.append(equation)
        else:
            self._styled(paragraph, node, look, native and "faint" not in node.classes)

    def _styled(self, paragraph: Any, node: Tag, look: _Look, native: bool) -> None:
        own = replace(look, bold=look.bold or node.tag == "b", italic=node.tag == "var", lowered=node.tag == "sub")
        if "badge" in node.classes or node.tag == "code":
            own = replace(own, style="Key" if node.tag == "code" else _tone(node.classes))
        elif {"faint", "cited"} & set(node.classes):
            own = replace(own, style="Remark", bold=False)
        if node.dir or node.tag == "code":
            own = replace(own, rtl=node.dir == "rtl")
        mark = "" if own.rtl == look.rtl else "\u200f" if own.rtl else "\u200e"
        kids = [
            kid.replace(" ", "\u00a0") if isinstance(kid, str) and {"number", "value"} & set(node.classes) else kid
            for kid in node.kids
        ]
        for kid in filter(None, ["\u2003" * ("cited" in node.classes), mark, *kids, mark]):
            self.inline(paragraph, kid, own, native)

    def line(self, holder: Any, node: Tag, style: str, in_line: bool = False) -> None:
        """A paragraph. Within a `line` cell, mathematics is set as equations and runs left to right."""
        is_maths = in_line and any("math" in kid.classes for kid in node.tags[:1])
        rtl = self.rtl and node.dir != "ltr" and not is_maths
        style = _STYLE_OF.get(node.tag) or (
            "Verdict" if "verdict" in node.classes else "Note" if "faint" in node.classes else style
        )
        paragraph = self.paragraph(holder, style, rtl)
        if {"verdict", "notice"} & set(node.classes):
            paragraph._p.pPr.insert(1, _shading(_TONES[_tone(node.classes)][1]))
        if "lead" in node.classes:
            paragraph.paragraph_format.keep_with_next = True
        if node.tag == "figcaption":
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        for kid in node.kids:
            self.inline(paragraph, kid, _Look(rtl, bold=node.tag == "th"), in_line)

    def content(self, holder: Any, node: Tag, width: float, style: str = "Normal", in_line: bool = False) -> None:
        """Its blocks, and as paragraphs the text between them."""
        loose: list[Tag | str] = []
        for kid in [*node.kids, Tag("div")]:
            if isinstance(kid, str) or kid.tag not in _BLOCKS:
                loose.append(kid)
                continue
            if any(isinstance(own, Tag) or own.strip() for own in loose):
                self.line(holder, replace(node, kids=loose), style, in_line)
            loose = []
            inherited = [name for name in node.classes if name == "faint" or "notice" in node.classes]
            self.block(holder, replace(kid, classes=kid.classes + inherited), width, style, in_line)

    def block(self, holder: Any, node: Tag, width: float, style: str, in_line: bool) -> None:
        if node.tag == "table":
            self.table(holder, node, width)
        elif "figures" in node.classes:
            self.figures(node, int(node.classes[-1][-1]))
        else:
            self.content(holder, node, width, style, in_line)
        if {"cover", "page"} & set(node.classes):
            self.document.add_page_break()

    def _grid(self, holder: Any, rows: int, widths: Sequence[float], ruled: bool) -> list[list[Any]]:
        table = holder.add_table(rows, len(widths))
        table.autofit = False
        if ruled:
            table._tbl.tblPr.style = "Ruled"
        if self.rtl:
            table._tbl.tblPr.insert(int(ruled), element("w:bidiVisual"))
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        cells = [list(row.cells) for row in table.rows]
        for row in cells:
            row[0]._tc.getparent().get_or_add_trPr().append(element("w:cantSplit"))
            for cell, width in zip(row, widths, strict=True):
                cell.width = Mm(width)
        # Word joins tables that touch.
        spacer = holder.add_paragraph() if holder is self.document else holder.paragraphs[-1]
        spacer.paragraph_format.space_after, spacer.paragraph_format.line_spacing = Pt(0), Pt(4)
        return cells

    def table(self, holder: Any, node: Tag, width: float) -> None:
        if not (rows := list(_rows(node))):
            return
        widths = _widths(node.columns, [row for row, _ in rows], width)
        for (row, is_head), cells in zip(
            rows, self._grid(holder, len(rows), widths, "working" not in node.classes), strict=True
        ):
            if is_head:
                cells[0]._tc.getparent().trPr.append(element("w:tblHeader"))
            n = 0
            for own in row.tags:
                cell = cells[n].merge(cells[n + own.colspan - 1]) if own.colspan > 1 else cells[n]
                if is_head or "decisive" in row.classes:
                    cell._tc.get_or_add_tcPr().append(_shading("F4F6F9"))
                self.paragraph(cell, "Table Text", self.rtl) if not own.kids else None
                self.content(cell, own, sum(widths[n : n + own.colspan]), "Table Text", "line" in own.classes)
                if "signatures" in node.classes:
                    cell.paragraphs[0].paragraph_format.space_before = Pt(24)
                n += own.colspan

    def figures(self, node: Tag, across: int) -> None:
        width = _WIDTH / across
        grid = self._grid(self.document, -(-len(node.tags) // across), [width] * across, ruled=False)
        for cell, figure in zip((cell for row in grid for cell in row), node.tags, strict=False):
            picture, *rest = figure.tags
            self.paragraph(cell, "Caption", rtl=False).add_run().add_picture(
                _png(picture.svg, width - 5), Mm(width - 5)
            )
            self.content(cell, Tag("div", kids=list(rest)), width - 5)

    def margins(self, name: str, about: str) -> None:
        section = self.document.sections[0]
        for part in (section.header, section.footer):
            part.paragraphs[0]._p.clear()
        self.text(self.paragraph(section.header, "Header", self.rtl), f"{name[:110]} · {about}", _Look(self.rtl))
        footer = self.paragraph(section.footer, "Footer", rtl=False)
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        footer._p.append(element("w:fldSimple", element("w:r"), instr="PAGE"))


def _is_stacked(node: Tag) -> bool:
    return bool({"fraction", "root", "power"} & set(node.classes)) or any(map(_is_stacked, node.tags))


def _rows(table: Tag) -> Iterator[tuple[Tag, bool]]:
    """Each, and whether it is of the heading."""
    for kid in table.tags:
        yield from ((row, True) for row in kid.tags) if kid.tag == "thead" else [(kid, False)]


def _widths(columns: Sequence[str], rows: Sequence[Tag], whole: float) -> list[float]:
    """In millimetres. An `auto` column takes what its longest text needs."""
    plain = [row.tags for row in rows if len(row.tags) == len(columns)]
    needs = [
        min(3 + _LETTER * max((len(row[n].text.strip()) for row in plain), default=4), whole / 4)
        for n in range(len(columns))
    ]
    fixed = sum(need for need, size in zip(needs, columns, strict=True) if size == "auto")
    shares = sum(float(size) for size in columns if size != "auto")
    spare, squeeze = max(whole - fixed, whole / 4), min(1.0, 0.75 * whole / (fixed or 1))
    return [
        need * squeeze if size == "auto" else spare * float(size) / shares
        for need, size in zip(needs, columns, strict=True)
    ]


def docx_report(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> bytes:
    writer, (name, about) = _Writer(lang), running_head(result, lang)
    properties = writer.document.core_properties
    properties.title, properties.author, properties.comments = name, f"Pierwise {result.version}", ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    writer.margins(name, about)
    writer.content(writer.document, report_tree(result, lang, units, detail), _WIDTH)
    stream = io.BytesIO()
    writer.document.save(stream)
    return stream.getvalue()
