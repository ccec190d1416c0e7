"""The Word report: the report's tree as styled paragraphs, tables and equations, for an office's own book."""

import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime
from itertools import groupby
from typing import Any

from docx import Document
from docx.enum.table import WD_TABLE_ALIGNMENT, WD_TABLE_DIRECTION
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_BREAK
from docx.shared import Mm, Pt

from pierwise.engine.result.result import Result
from pierwise.reports.book.numbers import UnitSystem
from pierwise.reports.book.outline import Detail
from pierwise.reports.book.words import Language, word
from pierwise.reports.formats.docx.equations import element
from pierwise.reports.formats.docx.runs import Look, add_inline, add_text
from pierwise.reports.formats.docx.styles import TONES, add_styles, shading, tone
from pierwise.reports.formats.tree import Tag, report_tree, running_head

# In millimetres: the width of the text, and that of a letter in a table.
_WIDTH = 180.0
_LETTER = 1.75
_STYLE_OF = {
    "h1": "Title",
    "h2": "Heading 1",
    "h3": "Heading 2",
    "h4": "Heading 2",
    "li": "List Bullet",
    "figcaption": "Caption",
}
_BLOCKS = ("section", "div", "table", "ul", "figure", "p", *_STYLE_OF)


def _png(svg: str, width: float) -> io.BytesIO:
    import typst

    source = (
        b"#set page(width: auto, height: auto, margin: 0pt)\n"
        b'#image(bytes(sys.inputs.svg), format: "svg", width: float(sys.inputs.width) * 1mm)'
    )
    image: Any = typst.compile(source, format="png", ppi=220, sys_inputs={"svg": svg, "width": str(width)})
    return io.BytesIO(image)


class _Writer:
    def __init__(self, tree: Tag, lang: Language) -> None:
        self.document = Document()
        self.rtl = lang == "fa"
        self.chapters = list(_chapters(tree))
        self.title_of_contents = word("contents", lang)
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Mm((210 - _WIDTH) / 2)
        section.top_margin = section.bottom_margin = Mm(20)
        add_styles(self.document)

    def paragraph(self, holder: Any, style: str, rtl: bool) -> Any:
        """A cell is born with one, which is used first."""
        unused = holder is not self.document and not holder.paragraphs[-1]._p.xpath("w:pPr")
        paragraph = holder.paragraphs[-1] if unused else holder.add_paragraph()
        paragraph._p.get_or_add_pPr().style = style.replace(" ", "")
        if rtl:
            paragraph._p.pPr.append(element("w:bidi"))
        return paragraph

    def line(self, holder: Any, node: Tag, style: str, in_line: bool = False) -> None:
        """A paragraph. Within a `line` cell, mathematics is set as equations and runs left to right."""
        is_maths = in_line and any("math" in kid.classes for kid in node.tags[:1])
        rtl = self.rtl and node.dir != "ltr" and not is_maths
        if node.tag in _STYLE_OF:
            style = _STYLE_OF[node.tag]
        elif "verdict" in node.classes:
            style = "Verdict"
        elif "faint" in node.classes:
            style = "Note"
        paragraph = self.paragraph(holder, style, rtl)
        if {"verdict", "notice"} & set(node.classes):
            paragraph._p.pPr.insert(1, shading(TONES[tone(node.classes)].fill))
        if "lead" in node.classes:
            paragraph.paragraph_format.keep_with_next = True
        if node.tag == "figcaption":
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        for kid in node.kids:
            add_inline(paragraph, kid, Look(rtl, bold=node.tag == "th"), in_line)

    def content(self, holder: Any, node: Tag, width: float, style: str = "Normal", in_line: bool = False) -> None:
        """Its blocks, and as paragraphs the text between them."""
        inherited = [name for name in node.classes if name == "faint" or "notice" in node.classes]
        for is_block, group in groupby(node.kids, lambda kid: isinstance(kid, Tag) and kid.tag in _BLOCKS):
            stretch = replace(node, kids=list(group))
            if is_block:
                for kid in stretch.tags:
                    self.block(holder, replace(kid, classes=kid.classes + inherited), width, style, in_line)
            else:
                self.line(holder, stretch, style, in_line)

    def block(self, holder: Any, node: Tag, width: float, style: str, in_line: bool) -> None:
        if node.tag == "table":
            self.table(holder, node, width)
        elif "figures" in node.classes:
            across = int(node.classes[-1].removeprefix("across-"))
            self.figures(node, across)
        else:
            # Tables that a page sets side by side follow each other here, and are kept narrow.
            is_narrow = "columns" in node.classes and "across-1" not in node.classes
            self.content(holder, node, 0.7 * width if is_narrow else width, style, in_line)
        if "cover" in node.classes:
            self.contents()
        if {"cover", "page"} & set(node.classes):
            self.document.add_paragraph().add_run().add_break(WD_BREAK.PAGE)

    def contents(self) -> None:
        """A field that lists the chapters. Word adds their pages when it is updated."""
        self.line(self.document, Tag("th", kids=[self.title_of_contents]), "Normal")
        for index, chapter in enumerate(self.chapters):
            paragraph = self.paragraph(self.document, "Normal", self.rtl)
            if index == 0:
                instruction = element("w:instrText")
                instruction.text = 'TOC \\o "1-1" \\h'
                paragraph._p.extend([_field_mark("begin"), element("w:r", instruction), _field_mark("separate")])
            for kid in chapter.kids:
                add_inline(paragraph, kid, Look(self.rtl))
        paragraph._p.append(_field_mark("end"))

    def _grid(self, holder: Any, rows: int, widths: Sequence[float], ruled: bool, rtl: bool) -> list[list[Any]]:
        table = holder.add_table(rows, len(widths))
        table.autofit = False
        if ruled:
            table._tbl.tblPr.style = "Ruled"
        table.table_direction = WD_TABLE_DIRECTION.RTL if rtl else WD_TABLE_DIRECTION.LTR
        table.alignment = WD_TABLE_ALIGNMENT.CENTER if rtl else WD_TABLE_ALIGNMENT.LEFT
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        cells = [list(row.cells) for row in table.rows]
        for row in cells:
            row[0]._tc.getparent().get_or_add_trPr().append(element("w:cantSplit"))
            for cell, width in zip(row, widths, strict=True):
                cell.width = Mm(width)
        # Word joins tables that touch.
        spacer = holder.add_paragraph() if holder is self.document else holder.paragraphs[-1]
        spacer.paragraph_format.space_after = Pt(0)
        spacer.paragraph_format.line_spacing = Pt(4)
        return cells

    def table(self, holder: Any, node: Tag, width: float) -> None:
        rows = list(_rows(node))
        if not rows:
            return
        widths = _widths(node.columns, [row for row, _ in rows], width)
        rtl = self.rtl and node.dir != "ltr"
        grid = self._grid(holder, len(rows), widths, ruled="working" not in node.classes, rtl=rtl)
        for (row, is_head), cells in zip(rows, grid, strict=True):
            if is_head:
                cells[0]._tc.getparent().trPr.append(element("w:tblHeader"))
            start = 0
            for entry in row.tags:
                end = start + entry.colspan
                cell = cells[start].merge(cells[end - 1]) if entry.colspan > 1 else cells[start]
                if is_head or "decisive" in row.classes:
                    cell._tc.get_or_add_tcPr().append(shading("F4F6F9"))
                if not entry.kids:
                    self.paragraph(cell, "Table Text", self.rtl)
                self.content(cell, entry, sum(widths[start:end]), "Table Text", "line" in entry.classes)
                if "shared" in entry.classes:
                    cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
                if "signatures" in node.classes:
                    cell.paragraphs[0].paragraph_format.space_before = Pt(24)
                start = end

    def figures(self, node: Tag, across: int) -> None:
        width = _WIDTH / across
        grid = self._grid(
            self.document, math.ceil(len(node.tags) / across), [width] * across, ruled=False, rtl=self.rtl
        )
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
        add_text(self.paragraph(section.header, "Header", self.rtl), f"{name[:110]} · {about}", Look(self.rtl))
        footer = self.paragraph(section.footer, "Footer", rtl=False)
        footer.alignment = WD_ALIGN_PARAGRAPH.CENTER
        footer._p.append(element("w:fldSimple", element("w:r"), instr="PAGE"))


def _field_mark(kind: str) -> Any:
    return element("w:r", element("w:fldChar", fldCharType=kind))


def _chapters(node: Tag) -> Iterator[Tag]:
    for kid in node.tags:
        yield from [kid] if kid.tag == "h2" else _chapters(kid)


def _rows(table: Tag) -> Iterator[tuple[Tag, bool]]:
    """Each, and whether it is of the heading."""
    for kid in table.tags:
        yield from ((row, True) for row in kid.tags) if kid.tag == "thead" else [(kid, False)]


def _widths(columns: Sequence[str], rows: Sequence[Tag], whole: float) -> list[float]:
    """In millimetres. An `auto` column takes what its longest text needs."""
    plain = [row.tags for row in rows if len(row.tags) == len(columns)]
    needs = []
    for column in range(len(columns)):
        letters = max((len(row[column].text.strip()) for row in plain), default=4)
        needs.append(min(3 + _LETTER * letters, whole / 4))
    fixed = sum(need for need, size in zip(needs, columns, strict=True) if size == "auto")
    shares = sum(float(size) for size in columns if size != "auto")
    spare = max(whole - fixed, whole / 4)
    squeeze = min(1.0, 0.75 * whole / (fixed or 1))
    return [
        need * squeeze if size == "auto" else spare * float(size) / shares
        for need, size in zip(needs, columns, strict=True)
    ]


def docx_report(result: Result, lang: Language, units: UnitSystem, detail: Detail) -> bytes:
    tree = report_tree(result, lang, units, detail)
    writer = _Writer(tree, lang)
    name, about = running_head(result, lang)
    properties = writer.document.core_properties
    properties.title = name
    properties.author = f"Pierwise {result.version}"
    properties.comments = ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    writer.margins(name, about)
    writer.content(writer.document, tree, _WIDTH)
    stream = io.BytesIO()
    writer.document.save(stream)
    return stream.getvalue()
