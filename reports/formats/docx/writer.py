"""The Word report: the report's tree as styled paragraphs, tables and equations, for an office's own book."""

import io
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

_WIDTH, _LETTER = 180.0, 1.75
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
    found: Any = typst.compile(source, format="png", ppi=220, sys_inputs={"svg": svg, "width": str(width)})
    return io.BytesIO(found)


class _Writer:
    def __init__(self, tree: Tag, lang: Language) -> None:
        self.document, self.rtl = Document(), lang == "fa"
        self.chapters, self.title_of_contents = list(_chapters(tree)), word("contents", lang)
        section = self.document.sections[0]
        section.page_width, section.page_height = Mm(210), Mm(297)
        section.left_margin = section.right_margin = Mm((210 - _WIDTH) / 2)
        section.top_margin = section.bottom_margin = Mm(20)
        add_styles(self.document)

    def paragraph(self, holder: Any, style: str, rtl: bool) -> Any:
        """A cell is born with one, which is used first."""
        unused = holder is not self.document and not holder.paragraphs[-1]._p.xpath("w:pPr")
        found = holder.paragraphs[-1] if unused else holder.add_paragraph()
        found._p.get_or_add_pPr().style = style.replace(" ", "")
        if rtl:
            found._p.pPr.append(element("w:bidi"))
        return found

    def line(self, holder: Any, node: Tag, style: str, in_line: bool = False) -> None:
        """A paragraph. Within a `line` cell, mathematics is set as equations and runs left to right."""
        is_maths = in_line and any("math" in kid.classes for kid in node.tags[:1])
        rtl = self.rtl and node.dir != "ltr" and not is_maths
        style = _STYLE_OF.get(node.tag) or (
            "Verdict" if "verdict" in node.classes else "Note" if "faint" in node.classes else style
        )
        paragraph = self.paragraph(holder, style, rtl)
        if {"verdict", "notice"} & set(node.classes):
            paragraph._p.pPr.insert(1, shading(TONES[tone(node.classes)][1]))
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
            own = replace(node, kids=list(group))
            for kid in own.tags if is_block else ():
                self.block(holder, replace(kid, classes=kid.classes + inherited), width, style, in_line)
            if not is_block:
                self.line(holder, own, style, in_line)

    def block(self, holder: Any, node: Tag, width: float, style: str, in_line: bool) -> None:
        if node.tag == "table":
            self.table(holder, node, width)
        elif "figures" in node.classes:
            self.figures(node, int(node.classes[-1][-1]))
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
        for n, chapter in enumerate(self.chapters):
            paragraph = self.paragraph(self.document, "Normal", self.rtl)
            if n == 0:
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
        spacer.paragraph_format.space_after, spacer.paragraph_format.line_spacing = Pt(0), Pt(4)
        return cells

    def table(self, holder: Any, node: Tag, width: float) -> None:
        if not (rows := list(_rows(node))):
            return
        widths = _widths(node.columns, [row for row, _ in rows], width)
        for (row, is_head), cells in zip(
            rows,
            self._grid(holder, len(rows), widths, "working" not in node.classes, self.rtl and node.dir != "ltr"),
            strict=True,
        ):
            if is_head:
                cells[0]._tc.getparent().trPr.append(element("w:tblHeader"))
            n = 0
            for own in row.tags:
                cell = cells[n].merge(cells[n + own.colspan - 1]) if own.colspan > 1 else cells[n]
                if is_head or "decisive" in row.classes:
                    cell._tc.get_or_add_tcPr().append(shading("F4F6F9"))
                self.paragraph(cell, "Table Text", self.rtl) if not own.kids else None
                self.content(cell, own, sum(widths[n : n + own.colspan]), "Table Text", "line" in own.classes)
                if "shared" in own.classes:
                    cell.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
                if "signatures" in node.classes:
                    cell.paragraphs[0].paragraph_format.space_before = Pt(24)
                n += own.colspan

    def figures(self, node: Tag, across: int) -> None:
        width = _WIDTH / across
        grid = self._grid(self.document, -(-len(node.tags) // across), [width] * across, ruled=False, rtl=self.rtl)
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
    tree = report_tree(result, lang, units, detail)
    writer, (name, about) = _Writer(tree, lang), running_head(result, lang)
    properties = writer.document.core_properties
    properties.title, properties.author, properties.comments = name, f"Pierwise {result.version}", ""
    properties.created = properties.modified = datetime(2000, 1, 1)
    writer.margins(name, about)
    writer.content(writer.document, tree, _WIDTH)
    stream = io.BytesIO()
    writer.document.save(stream)
    return stream.getvalue()
