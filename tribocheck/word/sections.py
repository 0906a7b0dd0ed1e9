"""What the Word file says: the blocks of the default template, in their order and under their numbers."""

import datetime
import itertools
from typing import Any

from docx.enum.table import WD_CELL_VERTICAL_ALIGNMENT
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.shared import Pt

from tribocheck.messages import Joined, Message
from tribocheck.note.content import NoteContent
from tribocheck.note.lines import Line
from tribocheck.typesetting.symbols import Symbol
from tribocheck.word.paper import BLACK, GREY, WIDTH, Bold, Math, Paper, Verbatim
from tribocheck.word.text import writable
from tribocheck.wording.summary import CheckRow

LONGEST_PROPERTY = 255  # python-docx refuses more
_SHADES = {"fail": BLACK, "incomplete": GREY, "warn": GREY, "not-checked": GREY}


def _cut(text: str, length: int) -> str:
    text = writable(text)
    return text if len(text) <= length else text[: length - 1] + "…"


class WordNote:
    def __init__(self, note: NoteContent) -> None:
        self.note, self.summary, self.paper = note, note.summary, Paper(note.language)
        self._sections, self._equations, self._figures = (itertools.count(1) for _ in range(3))

    def written(self) -> bytes:
        for block in (
            *(self.page_frame, self.heading, self.verdict, self.not_covered, self.warnings, self.checks, self.sketch),
            *(self.comparison, self.inputs, self.load_cases, self.tolerances, self.calculation, self.duty_cycle),
            *(self.assumptions, self.remarks, self.material, self.charts, self.references, self.provenance),
        ):
            block()
        return self.paper.saved()

    def t(self, key: str, **blanks: object) -> str:
        return Message(key if "." in key else f"note.{key}", **blanks).render(self.note.language)

    def _section(self, title: str, lead: str = "") -> None:
        self.paper.paragraph(Verbatim(f"{next(self._sections)}\u00a0\u00a0{title}"), "Heading 1")
        if lead:
            self.paper.paragraph(Verbatim(lead), "Minor", lead=True)

    def _table(self, *columns: tuple[str, float]) -> Any:
        return self.paper.table([width for _, width in columns], [self.t(key) for key, _ in columns])

    def _figure(self, svg: str, *title: object) -> None:
        caption = Joined([f"{self.t('figure')} {next(self._figures)}. ", *title], "")
        self.paper.picture(svg, caption.render(self.note.language))

    def page_frame(self) -> None:
        document, properties = self.note.document, self.paper.document.core_properties
        name = _cut(document.number or self.summary.title, 80)
        name += f", {self.t('short_revision')} {_cut(document.revision, 20)}" if document.revision else ""
        self.paper.footer(self.t("word.working_copy"), Verbatim(name), self.t("page"), self.t("of"))
        properties.title = _cut(self.summary.title, LONGEST_PROPERTY)
        properties.author = _cut(document.author or "", LONGEST_PROPERTY)
        properties.comments, properties.last_modified_by = self.t("word.working_copy"), "tribocheck"
        properties.created = properties.modified = datetime.datetime.combine(self.note.date, datetime.time())

    def heading(self) -> None:
        note, paper, document = self.note, self.paper, self.note.document
        notice = [Bold(self.t("word.working_copy")), self.t("word.about_copy")]
        paper.shade(paper.row(paper.table([WIDTH], boxed=True), [notice], "Normal")[0], "EEEEEE")
        kind = paper.paragraph(Verbatim(Joined([self.t("calculation_note"), document.organisation or ""], " · ")))
        kind.runs[0].font.all_caps, kind.paragraph_format.space_before = True, Pt(8)
        paper.paragraph(Verbatim(self.summary.title), "Title")
        facts = {"element": note.rule.spec.title, "material": note.material.spec.name if note.material else ""}
        facts |= {"project": document.project, "number": document.number, "revision": document.revision}
        facts |= {"date": note.date_text}
        shown = [(Bold(f"{self.t(key)}:\u00a0"), Verbatim(value), "   ") for key, value in facts.items() if value]
        paper.paragraph(tuple(shown)).paragraph_format.space_after = Pt(6)

    def verdict(self) -> None:
        summary, paper = self.summary, self.paper
        contents = [Bold(summary.verdict_text), Verbatim(summary.reason)]
        word, reason = paper.row(paper.table([48, 0], boxed=True), contents, "Normal")
        if summary.basis_text:
            paper.paragraph(summary.basis_text, "Minor", reason)
        word.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.CENTER
        word.paragraphs[0].runs[0].font.size = Pt(12 if self.note.language == "ru" else 16)
        if summary.verdict in _SHADES:
            paper.shade(word, _SHADES[summary.verdict])
        word.vertical_alignment = reason.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER

    def not_covered(self) -> None:
        for text in filter(None, (self.summary.not_covered, self.summary.toleranced, self.summary.amendments)):
            self.paper.paragraph(Verbatim(text))

    def warnings(self) -> None:
        if self.summary.warnings:
            self.paper.paragraph(self.t("warnings"), "Heading 1")
        for warning in self.summary.warnings:
            self.paper.paragraph(warning, "List Bullet")

    def checks(self) -> None:
        self.paper.paragraph(self.t("checks"), "Heading 1")
        values = [(key, 24) for key in (("value",) if self.summary.single else ("classical", "refined"))]
        table = self._table(("check", 0), *values, ("limit", 25), ("utilisation", 32), ("result", 23))
        for row in self.summary.checks:
            self._check(table, row)
        if not self.summary.single:
            self.paper.paragraph(self.t("word.bold_decides"), "Minor")

    def _check(self, table: Any, row: CheckRow) -> None:
        advice = f" ({self.t('advice')})" if row.level == "advisory" else ""
        label = (row.label, ", ", Math([self.note.working.setter.html(row.condition)], 10), advice)
        values = [
            Bold(value) if row.decided_by in (method, None) and row.status != "not-checked" else value
            for method, value in row.values.items()
        ]
        used = [row.utilisation_text]
        if row.nominal_text and row.utilisation is not None:
            used.append(f"{self.t('tolerances.nominal').lower()} {row.nominal_text}")
        status = Bold(row.status_text) if row.status == "fail" else row.status_text
        cells = self.paper.row(table, [label, *values, row.limit, used, status], lead=bool(row.explanation))
        if row.load_case:
            self.paper.paragraph(Verbatim(row.load_case), "Minor", cells[0])
        if row.status in _SHADES:
            self.paper.shade(cells[-1], _SHADES[row.status])
        if row.explanation:
            cells = self.paper.row(table, [])
            self.paper.paragraph(row.explanation, "Minor", cells[0].merge(cells[-1]))

    def sketch(self) -> None:
        if self.note.sketch and (spec := self.note.rule.spec.sketch):
            self._figure(self.note.sketch, spec.caption or self.t("sketch"), self.note.which_load_case)

    def comparison(self) -> None:
        if self.summary.comparison:
            self.paper.paragraph(Verbatim(self.t("comparison") + self.note.which_load_case), "Heading 1")
            table = self._table(("quantity", 0), ("classical", 29), ("refined", 29), ("difference", 25))
            for row in self.summary.comparison:
                self.paper.row(table, [(row.label, ", ", row.symbol.html), row.classical, row.refined, row.difference])

    def inputs(self) -> None:
        lead = self.t("inputs_of", name=self.note.outcome.governing_name) if self.note.load_cases else ""
        self._section(self.t("inputs"), lead)
        table = self._table(("quantity", 0), ("symbol", 17), ("value", 45), ("origin", 38))
        for row in self.note.inputs:
            self.paper.row(table, [row.label, row.symbol, row.value, row.origin])

    def load_cases(self) -> None:
        if not self.note.load_cases:
            return
        self._section(self.t("load_cases"))
        table = self._table(
            ("load_case", 32), ("changes", 48), ("governing_check", 0), ("short_utilisation", 19), ("result", 37)
        )
        for row in self.note.load_cases:
            look = Bold if row.governs else lambda words: words
            changes = [look((each.symbol, " = " * bool(each.symbol), each.value)) for each in row.changes]
            rest = map(look, (row.check, row.utilisation, row.verdict))
            self.paper.row(table, [look(Verbatim(row.name)), changes, *rest])

    def tolerances(self) -> None:
        if not self.note.combinations:
            return
        self._section(self.t("tolerances.heading"), self.t("tolerances.about_table"))
        table = self._table(
            ("check", 0), ("tolerances.nominal", 32), ("tolerances.worst", 32), ("tolerances.combination", 52)
        )
        for row in self.note.combinations:
            label = [row.label, Verbatim(row.load_case)] if row.load_case else row.label
            self.paper.row(table, [label, list(row.nominal), list(row.worst), row.combination])

    def calculation(self) -> None:
        for position, (name, sections) in enumerate(self.note.calculations.items()):
            title = self.t("calculation") + (f": {name}" if name else "")
            self._section(title, self.t("only_differences" if position else "rounding"))
            for section in sections:
                if section.title:
                    self.paper.paragraph(section.title, "Heading 2")
                if section.remark:
                    self.paper.paragraph(section.remark)
                table = self.paper.table([0, 10]) if section.lines else None
                for line in section.lines:
                    self._step(table, line)

    def _step(self, table: Any, line: Line) -> None:
        paper = self.paper
        cell, number = paper.row(table, [line.label, f"({next(self._equations)})" if line.terms else ""])
        number.vertical_alignment = WD_CELL_VERTICAL_ALIGNMENT.CENTER
        number.paragraphs[0].alignment = WD_ALIGN_PARAGRAPH.RIGHT
        label = cell.paragraphs[0]
        own = len(label.runs)
        paper.write(label, (" — ", line.source) if line.source else "")
        for run in label.runs[own:]:
            run.font.italic, run.font.size = True, Pt(8)
        if line.absent:
            paper.paragraph(line.absent, "Minor", cell)
            return
        if line.excerpt:
            header, *rows = line.excerpt
            excerpt = paper.table([min(40, 160 / len(header))] * len(header), header, boxed=True, within=cell)
            for row in rows:
                paper.row(excerpt, row)
        for equation in line.equations:
            paper.equation([equation], cell)
        if line.equations:
            arguments = [part for argument in line.arguments for part in (", ", argument)][1:]
            how = (self.t("numerically_with"), " ", *arguments) if arguments else self.t("numerically")
            paper.paragraph((how, ":"), "Table Text", cell)
        paper.equation(line.terms, cell)
        if line.condition and not line.equations:
            paper.paragraph((self.t("since"), " ", Math([line.condition])), "Table Text", cell)
        if line.remark:
            paper.paragraph(line.remark, "Minor", cell)

    def duty_cycle(self) -> None:
        paper = self.paper
        if self.note.damage:
            self._section(self.t("duty_cycle"), self.note.damage[0].about.render(self.note.language))
        for damage in self.note.damage:
            paper.paragraph(damage.title, "Heading 2")
            share = (damage.share_heading, *((", ", Symbol.of("q_i").html) if damage.by_shares else ()))
            formula = (self.t("damage"), ", ", Math([damage.formula]))
            table = paper.table([36, 24, 0, 28], [self.t("load_case"), share, formula, self.t("share_of_damage")])
            for row in damage.rows:
                known = bool(getattr(row.terms[0], "source", ()))
                cells = paper.row(table, [Verbatim(row.load_case), row.share, None if known else row.terms, row.part])
                if known:
                    paper.equation(row.terms, cells[2], room=19)
            cells = paper.row(table, [self.t("damage_total"), None, Bold(damage.total)])
            cells[0].merge(cells[1])

    def assumptions(self) -> None:
        if self.note.assumptions:
            self._section(self.t("assumptions"))
        for assumption in self.note.assumptions:
            self.paper.paragraph(assumption, "List Bullet")

    def remarks(self) -> None:
        if self.note.remarks:
            self._section(self.t("remarks"))
        for remark in self.note.remarks:
            words = (remark.source, ". " * bool(remark.source), remark.text)
            if not remark.as_printed:
                self.paper.paragraph(words, "List Bullet")
                continue
            # The wrong formula must not be parted from the words that say so.
            self.paper.paragraph((*words, " ", self.t("as_printed")), "List Bullet", lead=True)
            self.paper.equation(remark.as_printed)
            self.paper.document.paragraphs[-1].paragraph_format.keep_with_next = True
            self.paper.paragraph((self.t("correct_value"), " ", remark.correct, "."))

    def material(self) -> None:
        if self.note.materials:
            self._section(self.t("material_data"))
        for material in self.note.materials:
            table = self.paper.table([0, 88], [material.spec.name, self.t("value")])
            for label, value, source in material.rows:
                self.paper.row(table, [label, (value, Verbatim(f" ({source})") if source else "")])
            unused = Verbatim(", ".join(material.unused) + ".") if material.unused else ""
            facts = {"not_used_here": unused, "conditions": material.spec.conditions, "source": material.spec.source}
            for key, words in facts.items():
                if words:
                    self.paper.paragraph((Bold(f"{self.t(key)}: "), words))

    def charts(self) -> None:
        if self.note.charts:
            self._section(self.t("charts"))
        for title, picture in self.note.charts:
            self._figure(picture, title)

    def references(self) -> None:
        if self.note.rule.spec.references:
            self._section(self.t("references"))
        for number, reference in enumerate(self.note.rule.spec.references.values(), 1):
            self.paper.paragraph((f"[{number}]\u00a0", reference))

    def provenance(self) -> None:
        note, rule = self.note, self.note.rule
        self._section(self.t("provenance"))
        made = self.t("made_with", version=note.version, rule=rule.id, rule_version=rule.spec.version)
        made = made if self.summary.amendments else f"{made} {self.t('no_standards')}"
        self.paper.paragraph(Verbatim(f"{made} {self.t('carries')}"), lead=True)
        table = self.paper.table([0, 112])
        self.paper.row(table, [self.t("whole_rule"), rule.digest], "Minor")
        for file in note.listed_files:
            origin = self.t("pack", name=file.pack) if file.pack else self.t("built_in")
            self.paper.row(table, [Verbatim(f"{file.name} ({origin})"), file.digest], "Minor")
        self.paper.paragraph(style="Minor")  # Word wants a paragraph after the last table
