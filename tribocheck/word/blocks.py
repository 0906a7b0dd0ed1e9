"""Sets a note's blocks in a Word file."""

import datetime
import itertools
from collections.abc import Iterable

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt
from docx.table import Table as WordTable

from tribocheck.messages import Message
from tribocheck.note.blocks import (
    Banner,
    Block,
    Bullets,
    Figure,
    Group,
    Heading,
    Inline,
    Paragraph,
    Row,
    Step,
    Table,
    bold,
    minor,
    parted,
    verbatim,
)
from tribocheck.note.content import NoteContent
from tribocheck.note.layout import layout
from tribocheck.word.paper import BLACK, GREY, WIDTH, Paper
from tribocheck.word.text import writable

LONGEST_PROPERTY = 255  # python-docx refuses more
_SHADES = {"fail": BLACK, "incomplete": GREY, "warn": GREY, "not-checked": GREY}
_HEADINGS = {
    "title": "Title",
    "long title": "Title",
    "plain": "Heading 1",
    "chapter": "Heading 1",
    "section": "Heading 1",
    "part": "Heading 2",
}
# In mm, by a table's style and its count of columns. A width of 0 takes what the others leave.
_WIDTHS = {
    ("checks", 5): [0, 30, 30, 25, 23],
    ("checks", 6): [0, 25, 25, 26, 25, 23],
    ("comparison", 4): [0, 29, 29, 25],
    ("inputs", 4): [0, 17, 45, 38],
    ("load-cases", 5): [30, 55, 0, 19, 33],
    ("combinations", 4): [0, 34, 34, 56],
    ("damage", 3): [0, 30, 80],
    ("damage", 4): [0, 24, 62, 62],
    ("properties", 2): [0, 88],
    ("digests", 2): [0, 112],
}


def _cut(text: str, length: int) -> str:
    text = writable(text)
    return text if len(text) <= length else text[: length - 1] + "…"


class WordNote:
    """The working copy of one note."""

    def __init__(self, note: NoteContent) -> None:
        self.note, self.paper, self._sections = note, Paper(note.language), itertools.count(1)
        self._steps: WordTable | None = None  # the table that steps in a row share

    def written(self) -> bytes:
        self._frame()
        self._blocks(block for blocks in layout(self.note).values() for block in blocks)
        self.paper.paragraph(style="Minor")  # Word wants a paragraph after the last table
        return self.paper.saved()

    def _frame(self) -> None:
        """The footer, the file's properties, and the notice that it is a working copy."""
        note, paper, properties = self.note, self.paper, self.paper.document.core_properties
        copy, revision = Message("word.working_copy"), _cut(note.document.revision, 20)
        name = _cut(note.document.number or note.summary.title, 80)
        paper.footer(
            copy,
            (verbatim(name), (", ", Message("note.short_revision"), " ", verbatim(revision)) if revision else None),
        )
        properties.title, properties.author = (
            _cut(text, LONGEST_PROPERTY) for text in (note.summary.title, note.document.author)
        )
        properties.comments, properties.last_modified_by = copy.render(note.language), "tribocheck"
        properties.created = properties.modified = datetime.datetime.combine(note.date, datetime.time())
        paper.shade(
            paper.row(paper.table([WIDTH], boxed=True), [[bold(copy), Message("word.about_copy")]], "Normal")[0],
            "EEEEEE",
        )

    def _blocks(self, blocks: Iterable[Block]) -> None:
        paper = self.paper
        for block in blocks:
            self._steps = self._steps if isinstance(block, Step) else None
            match block:
                case Heading():
                    number = f"{next(self._sections)}\u00a0\u00a0" if block.level == "section" else ""
                    paper.paragraph((number, block.text), _HEADINGS[block.level])
                case Paragraph():
                    self._paragraph(block)
                case Bullets():
                    for count, item in enumerate(block.items, 1):
                        paper.paragraph(
                            *(((f"[{count}]\u00a0", item), "Normal") if block.style else (item, "List Bullet"))
                        )
                case Table():
                    self._table(block)
                case Banner():
                    self._banner(block)
                case Step():
                    self._step(block)
                case Figure():
                    paper.picture(block.svg, block.caption)
                case Group():
                    self._blocks(block.blocks)

    def _paragraph(self, block: Paragraph) -> None:
        styles = block.style.split()
        if block.text and "on-bars" not in styles:  # there are no bars here
            paragraph = self.paper.paragraph(
                block.text, "Minor" if "minor" in styles else "Normal", lead="lead" in styles
            )
            if "kind" in styles:
                paragraph.runs[0].font.all_caps, paragraph.paragraph_format.space_before = True, Pt(8)

    def _banner(self, banner: Banner) -> None:
        paper = self.paper
        word, reason = paper.row(paper.table([48, 0], boxed=True), [[bold(banner.word)], banner.lines], "Normal")
        word.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
        word.paragraphs[0].runs[0].font.size = Pt(12 if self.note.language == "ru" else 16)
        if banner.verdict in _SHADES:
            paper.shade(word, _SHADES[banner.verdict])
        word.vertical_alignment = reason.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER

    def _table(self, block: Table) -> None:
        style, count = block.style.split()[-1], sum(cell.span for cell in (block.header or block.rows[0]).cells)
        table = self.paper.table(
            _WIDTHS[style, count], [cell.lines[0] for cell in block.header.cells] if block.header else ()
        )
        for row in block.rows:
            self._row(table, row, "Minor" if style == "digests" else "Table Text")

    def _row(self, table: WordTable, row: Row, text_style: str) -> None:
        status, is_lead = row.style.partition(" ")[0], "explained" in row.style
        places = iter(self.paper.row(table, []))
        for cell in row.cells:
            first, *further = itertools.islice(places, cell.span)
            place = first.merge(further[-1]) if further else first
            is_bold = "decides" in cell.style or row.style == "governs" or (cell.style, status) == ("status", "fail")
            self.paper.fill(
                place,
                [bold(line) if is_bold else line for line in cell.lines],
                "Minor" if cell.style == "minor" else text_style,
                is_lead,
            )
            if cell.style == "status" and status in _SHADES:
                self.paper.shade(place, _SHADES[status])

    def _step(self, step: Step) -> None:
        paper = self.paper
        self._steps = self._steps or paper.table([0, 10])
        label: Inline = (step.label, minor((" — ", step.source)) if step.source else None)
        cell, number = paper.row(self._steps, [[label], [f"({step.number})" if step.chains else ""]])
        number.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        number.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
        if step.excerpt:
            header, *rows = step.excerpt
            excerpt = paper.table([min(40, 160 / len(header))] * len(header), header, boxed=True, within=cell)
            for row in rows:
                paper.row(excerpt, [[content] for content in row])
        for equation in step.equations:
            paper.equation([equation], cell)
        if step.equations:
            how = (
                (Message("note.numerically_with"), " ", parted(step.arguments, ", "))
                if step.arguments
                else Message("note.numerically")
            )
            paper.paragraph((how, ":"), "Table Text", cell)
        for chain in step.chains:
            paper.fill(cell, [chain.label], "Minor")
            paper.equation(chain.terms, cell)
        condition = (Message("note.since"), " ", step.condition) if step.condition else None
        paper.fill(cell, [step.absent, condition, step.remark], "Minor")
