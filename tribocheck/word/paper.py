"""The Word document itself: its page and styles, and how text, equations, tables and pictures are put on it."""

import io
from collections.abc import Sequence
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.section import _Footer
from docx.shared import Mm, Pt, RGBColor
from docx.table import Table, _Cell, _Row
from docx.text.paragraph import Paragraph

from tribocheck.messages import Language, Message, render
from tribocheck.note.blocks import Bar, Chain, Formula, Inline, Styled, Term, bold, is_empty
from tribocheck.units.typography import with_break_before_unit
from tribocheck.word.equations import equation_lines
from tribocheck.word.pictures import painted
from tribocheck.word.text import Run, runs_of, writable

WIDTH = 175.0  # of the text, in mm
ROOM_IN_TEXT = 14.0  # in em, for a piece of an equation within a line or a cell
FONT = "Times New Roman"
BLACK, GREY = "000000", "D9D9D9"
_PROOFING = {"en": "en-GB", "ru": "ru-RU"}
# Size, bold, and the space before and after, in points.
_STYLES = {
    "Normal": (10, False, 2, 2),
    "Title": (17, True, 2, 4),
    "Heading 1": (12, True, 12, 4),
    "Heading 2": (10.5, True, 9, 3),
    "Caption": (9, False, 2, 8),
    "Footer": (8.5, False, 0, 0),
    "List Bullet": (10, False, 1, 2),
    "Table Text": (9, False, 1.5, 1.5),
    "Minor": (8.5, False, 1.5, 1.5),
    "Equation": (11, False, 1, 3),
}


def _element(tag: str, inner: str = "", **values: object) -> Any:
    attributes = "".join(f' w:{key}="{value}"' for key, value in values.items())
    return parse_xml(f"<{tag} {nsdecls('w', 'm')}{attributes}>{inner}</{tag}>")


class Paper:
    def __init__(self, language: Language) -> None:
        self.language = language
        self.document: Any = docx.Document()
        page = self.document.sections[0]
        page.page_width, page.page_height, page.footer_distance = Mm(210), Mm(297), Mm(9)
        page.left_margin, page.right_margin, page.top_margin, page.bottom_margin = Mm(20), Mm(15), Mm(15), Mm(22)
        # python-docx searches all styles each time that one is named, so their ids are kept.
        self._ids = {name: self._style(name, *look) for name, look in _STYLES.items()}
        for proofing in self.document.styles.element.iter(qn("w:lang")):
            proofing.set(qn("w:val"), _PROOFING[language])
        for setting in self.document.settings.element.iter(qn("w:compatSetting")):
            if setting.get(qn("w:name")) == "compatibilityMode":
                setting.set(qn("w:val"), "15")
        self.document.core_properties.language = _PROOFING[language]

    def _style(self, name: str, size: float, is_bold: bool, before: float, after: float) -> str:
        styles = self.document.styles
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        style = styles[name]
        for themed in style.element.xpath("w:rPr | w:pPr/w:pBdr | w:pPr/w:tabs"):
            themed.getparent().remove(themed)
        style.font.name, style.font.size, style.font.bold = FONT, Pt(size), is_bold
        style.font.color.rgb = RGBColor(0, 0, 0)
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1
        return str(style.style_id)

    def write(self, paragraph: Paragraph, words: Inline, styles: frozenset[str] = frozenset()) -> None:
        """Adds anything that stands within a line."""
        match words:
            case None | "" | Bar():
                pass
            case tuple():
                for part in words:
                    self.write(paragraph, part, styles)
            case Styled(style="figure"):
                self.write(paragraph, with_break_before_unit(render(words.content, self.language)), styles)
            case Styled():
                self.write(paragraph, words.content, styles | {words.style})
            case Chain() | Formula():
                terms = words.terms if isinstance(words, Chain) else [words]
                for position, line in enumerate(equation_lines(terms, self.language, ROOM_IN_TEXT)):
                    self.write(paragraph, " " if position else "")
                    paragraph._p.append(_element("m:oMath", line))
            case _:
                as_typed = [Run(writable(render(words, self.language)), frozenset())]
                for run in as_typed if "verbatim" in styles else runs_of(words, self.language):
                    font = paragraph.add_run(run.text).font
                    marks = {"bold": "bold" in styles, "italic": "i" in run.tags}
                    marks |= {"subscript": "sub" in run.tags, "superscript": "sup" in run.tags}
                    for mark in filter(marks.get, marks):
                        setattr(font, mark, True)
                    if "minor" in styles:
                        font.size = Pt(_STYLES["Minor"][0])

    def paragraph(
        self, words: Inline = "", style: str = "Normal", within: _Cell | _Footer | None = None, lead: bool = False
    ) -> Paragraph:
        """A `lead` stays on the page of what follows."""
        # A cell is made with one paragraph, and gets another after a table inside it.
        last = within.paragraphs[-1] if within else None
        paragraph = last if last is not None and not len(last._p) else (within or self.document).add_paragraph()
        paragraph._p.style = self._ids[style]
        if lead:
            paragraph.paragraph_format.keep_with_next = True
        self.write(paragraph, words)
        return paragraph

    def equation(self, terms: Sequence[Term], within: _Cell | None = None) -> None:
        """On lines of its own, where Word sets fractions at full size."""
        for line in equation_lines(terms, self.language):
            inner = f'<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr><m:oMath>{line}</m:oMath>'
            self.paragraph("", "Equation", within)._p.append(_element("m:oMathPara", inner))

    def table(
        self, widths: Sequence[float], header: Sequence[Inline] = (), boxed: bool = False, within: _Cell | None = None
    ) -> Table:
        """Widths in mm; one of 0 takes what the others leave."""
        table = (within or self.document).add_table(0, len(widths))
        table.autofit = False
        widths = [width or WIDTH - sum(widths) for width in widths]
        for column, width in zip(table.columns, widths, strict=True):
            column.width = Mm(width)
        edges = ("top", "left", "bottom", "right", "insideH", "insideV") if boxed else ("top", "bottom", "insideH")
        colour = BLACK if boxed else "A0A0A0"
        lines = "".join(f'<w:{edge} w:val="single" w:sz="4" w:color="{colour}"/>' for edge in edges)
        margins = "".join(f'<w:{side} w:w="60" w:type="dxa"/>' for side in ("left", "right"))
        # The schema fixes the order of a table's properties.
        layout: Any = table._tbl.tblPr.find(qn("w:tblLayout"))
        layout.addprevious(_element("w:tblBorders", lines))
        layout.addnext(_element("w:tblCellMar", margins))
        if header:
            self.row(table, [[bold(words)] for words in header], lead=True)
            table.rows[0]._tr.get_or_add_trPr().append(_element("w:tblHeader"))
        return table

    def row(
        self, table: Table, contents: Sequence[Sequence[Inline]], style: str = "Table Text", lead: bool = False
    ) -> tuple[_Cell, ...]:
        """Adds a row with the lines of each cell, and gives the cells."""
        row: _Row = table.add_row()  # type: ignore[no-untyped-call]
        row._tr.get_or_add_trPr().append(_element("w:cantSplit"))
        cells = row.cells
        for cell, lines in zip(cells, contents, strict=False):
            self.fill(cell, lines, style, lead)
        return cells

    def fill(self, cell: _Cell, lines: Sequence[Inline], style: str, lead: bool = False) -> None:
        """Adds a paragraph for each line that is not empty. A cell that stays empty gets the style too."""
        for line in [line for line in lines if not is_empty(line)] or [""] * (not len(cell.paragraphs[-1]._p)):
            self.paragraph(line, style, cell, lead)

    def shade(self, cell: _Cell, fill: str) -> None:
        cell._tc.get_or_add_tcPr().append(_element("w:shd", val="clear", color="auto", fill=fill))
        for run in (run for paragraph in cell.paragraphs for run in paragraph.runs if fill == BLACK):
            run.font.color.rgb = RGBColor(255, 255, 255)

    def picture(self, svg: str, caption: str) -> None:
        picture, holder = painted(svg), self.paragraph(lead=True)
        shape = holder.add_run().add_picture(io.BytesIO(picture.png), width=Mm(min(picture.width, WIDTH)))
        shape._inline.docPr.set("descr", writable(caption))
        holder.alignment = self.paragraph(caption, "Caption").alignment = WD_ALIGN_PARAGRAPH.CENTER

    def footer(self, notice: Inline, name: Inline) -> None:
        footer = self.document.sections[0].footer
        line = footer.paragraphs[0]
        line.paragraph_format.tab_stops.add_tab_stop(Mm(WIDTH), WD_TAB_ALIGNMENT.RIGHT)
        self.write(line, bold(notice))
        page, of = (Message(f"note.{key}").render(self.language) for key in ("page", "of"))
        for words, field in ((f"\t{page} ", "PAGE"), (f" {of} ", "NUMPAGES")):
            line.add_run(words)
            line._p.append(_element("w:fldSimple", "<w:r><w:t>1</w:t></w:r>", instr=field))
        self.paragraph(name, "Footer", footer)

    def saved(self) -> bytes:
        stream = io.BytesIO()
        self.document.save(stream)
        return stream.getvalue()
