"""Everything that a note says, ready for a template."""

import datetime
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.outcome import Outcome
from tribocheck.engine.point import Point
from tribocheck.engine.point_warnings import method_name
from tribocheck.engine.questions import Goal
from tribocheck.figures.charts import rule_charts
from tribocheck.figures.plots import rule_plots
from tribocheck.figures.sketch import draw_sketch
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.case import Design, Entry
from tribocheck.model.material import MaterialFile
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import SourceFile
from tribocheck.note.combinations import CombinationRow, combination_rows
from tribocheck.note.duty import DamageTable, damage_tables
from tribocheck.note.lines import INPUT_DIGITS
from tribocheck.note.working import Section, Working
from tribocheck.typesetting.substitution import in_formula
from tribocheck.units.kinds import LENGTH
from tribocheck.units.printing import Amount
from tribocheck.units.typography import UnitSymbol
from tribocheck.units.unit_reader import read_unit
from tribocheck.version import __version__
from tribocheck.wording.citing import cite
from tribocheck.wording.materials import property_text
from tribocheck.wording.summary import NOTHING, summarise, utilisation_text

MOST_POINTS_LISTED = 40


@dataclass(frozen=True)
class InputRow:
    label: Words
    symbol: Markup
    value: str
    origin: Words


@dataclass(frozen=True)
class LoadCaseRow:
    name: str
    changes: list[InputRow]
    check: Words | str
    utilisation: str
    verdict: str
    governs: bool


@dataclass(frozen=True)
class RemarkRow:
    text: Words
    source: Words | None
    as_printed: list[Markup]
    correct: Markup | None


@dataclass(frozen=True)
class MaterialTable:
    spec: MaterialFile
    rows: list[tuple[Words, str, str]]  # label, value and, where it is not the material's, the property's own source
    unused: list[str]  # by their keys: their labels belong to other rules, which a note does not carry


class NoteContent:
    def __init__(
        self, outcome: Outcome, language: Language, date: datetime.date | None = None, version: str = __version__
    ) -> None:
        self.outcome = outcome
        self.language = language
        self.case = outcome.case
        self.document = self.case.header.document
        self.date = self.document.date or date or datetime.date.today()
        self.system = self.case.header.units
        self.rule = outcome.governing.design.rule
        self.material = self.case.material
        self.version = version
        self.summary = summarise(outcome, language)
        self.working = Working(outcome.governing, language, self.system)

    @property
    def date_text(self) -> str:
        return self.date.strftime("%d.%m.%Y") if self.language == "ru" else self.date.isoformat()

    @property
    def which_load_case(self) -> str:
        """What follows the heading of whatever shows the governing load case alone."""
        return self._load_case_and(Message("tolerances.at_governing"))

    def _load_case_and(self, combination: Message) -> str:
        name = Message("note.of_load_case", name=self.outcome.governing_name).render(self.language)
        load_case = f" {name}" if self.outcome.has_load_cases else ""
        return (
            f"{load_case}, {combination.render(self.language)}" if self.outcome.governing.design.ranges else load_case
        )

    @property
    def files(self) -> list[SourceFile]:
        return self.case.files

    @property
    def listed_files(self) -> list[SourceFile]:
        """The digest of the rule as a whole stands for its built-in blocks and tables."""
        return [file for file in self.case.files if file.pack or file not in self.rule.files[1:]]

    @cached_property
    def sketch(self) -> Markup | None:
        return draw_sketch(self.outcome.governing.point, self.language, self.system)

    @cached_property
    def charts(self) -> list[tuple[Words, Markup]]:
        of_cycle = f" ({Message('note.whole_cycle').render(self.language)})"
        of_charts = self._load_case_and(Message("tolerances.at_worst"))
        figures = [(title, of_charts, picture) for title, picture in rule_charts(self.outcome, self.language)]
        for title, picture, is_of_cycle in rule_plots(self.outcome, self.language):
            figures.append((title, of_cycle if is_of_cycle else self.which_load_case, picture))
        return [(Joined([title, caption], ""), picture) for title, caption, picture in figures]

    @cached_property
    def inputs(self) -> list[InputRow]:
        design, plan = self.case.designs[self.outcome.governing_name], self.outcome.governing.point.calculation.plan
        used = self.working.rests_on | set(plan.facts.choices)
        used |= {self.rule.inputs[name].same_as or name for name in (used & set(design.inputs)) - plan.facts.given}
        used |= {name for check in self.outcome.governing.listed_checks for name in check.spec.that.names}
        # A default or a material's figure that nothing uses would only puzzle the checker.
        names = [name for name, entry in design.inputs.items() if entry.origin == "case" or name in used]
        return [self._input_row(design, name) for name in names]

    def _input_row(self, design: Design, name: str) -> InputRow:
        spec, entry = self.rule.inputs[name], design.inputs[name]
        origin: list[object] = [Message(f"note.origin_{entry.origin}")]
        if entry.origin == "default" and spec.same_as and entry.value == design.inputs[spec.same_as].value:
            origin = [Message("note.origin_same_as", label=self.rule.inputs[spec.same_as].label)]
        if spec.choices:
            origin += [entry.typed] if spec.suffixes and entry.typed not in ("", entry.value) else []
            return InputRow(spec.label, Markup(), spec.choices[entry.value].render(self.language), Joined(origin))
        if not spec.kind.numeric:
            return InputRow(spec.label, Markup(), self._outline_text(entry), Joined(origin))
        amount = self.rule.amount(name, entry.value, self.system, INPUT_DIGITS)
        if name in design.ranges:
            ends = " … ".join(replace(amount, value=float(end)).render(self.language) for end in design.ranges[name])
            origin.append(f"{entry.key} = {entry.typed}" if entry.typed and entry.key != name else entry.typed)
            value = f"{amount.render(self.language)} ({ends})"
            return InputRow(spec.label, self.working.symbol(name), value, Joined(origin, "; "))
        if entry.typed and entry.key != name:
            origin.append(f"{entry.key} = {entry.typed}")
        elif entry.typed and read_unit(entry.unit or spec.kind.coherent, spec.kind) != read_unit(
            amount.unit, spec.kind
        ):
            origin.append(entry.typed)
        if entry.origin == "case" and (offered := next(iter(design.offers.get(name, ())), None)):
            origin.append(Message("note.origin_overrides", value=property_text(offered, self.language, self.system)))
        both = (amount,) if spec.kind.name == "scale" else (amount, in_formula(amount))
        forms = dict.fromkeys(form.render(self.language) for form in both)
        return InputRow(spec.label, self.working.symbol(name), " = ".join(forms), Joined(origin, "; "))

    def _outline_text(self, entry: Entry) -> str:
        polygons = entry.value.polygons
        count = sum(map(len, polygons))
        if count > MOST_POINTS_LISTED:
            return Message("note.long_outline", pieces=len(polygons), points=count).render(self.language)
        unit = UnitSymbol(LENGTH.display_unit(self.system)).render(self.language)

        def number(value: float) -> str:
            return Amount(value, LENGTH, self.system, INPUT_DIGITS).render(self.language).rpartition("\u00a0")[0]

        pieces = (" ".join(f"({number(x)};\u00a0{number(y)})" for x, y in points) for points in polygons)
        return f"{' | '.join(pieces)} {unit}"

    @cached_property
    def load_cases(self) -> list[LoadCaseRow]:
        if not self.outcome.has_load_cases:
            return []
        designs = self.case.designs
        varying = [name for name in self.rule.inputs if len({_fingerprint(d, name) for d in designs.values()}) > 1]
        rows = []
        for name, assessment in self.outcome.assessments.items():
            check = assessment.governing_check
            of_cycle = check.service if isinstance(check, CycleCheck) else ""
            rows.append(
                LoadCaseRow(
                    name,
                    [self._input_row(designs[name], key) for key in varying if key in designs[name].inputs],
                    Joined([check.spec.label, of_cycle]) if check else NOTHING,
                    utilisation_text(check, self.language) if check else NOTHING,
                    Message(f"results.{assessment.verdict}").render(self.language),
                    name == self.outcome.governing_name,
                )
            )
        return rows

    @cached_property
    def calculations(self) -> dict[str, list[Section]]:
        """The governing load case in full. Any other that a check on page one rests on, where it differs."""
        parts = {self.outcome.governing_name: list(self.working.sections())}
        known = {tuple(line.terms) for section in parts[self.outcome.governing_name] for line in section.lines}
        workings = list(self._further_workings())
        further = [(title, working.sections()) for title, working in workings]
        for working in (self.working, *(working for _, working in workings)):
            further.append((Message("note.measurement").render(self.language), working.measurement()))
        for title, sections in further:
            new = [
                replace(s, lines=[n for n in s.lines if not n.terms or tuple(n.terms) not in known]) for s in sections
            ]
            parts[title] = parts.get(title) or new
        shown = {title: [s for s in sections if s.lines or s.remark] for title, sections in parts.items()}
        return {title: sections for title, sections in shown.items() if sections}

    def _further_workings(self) -> Iterator[tuple[str, Working]]:
        """Each other load case or combination that a check on page one rests on, with its title."""
        wanted: dict[tuple[str, Point], list[Goal]] = {}
        for label, check in self.outcome.checks_by_level:
            sources = [(label, Goal(check.name))]
            if isinstance(check, CycleCheck):
                sources = [(step, Goal(check.name, method)) for step in check.steps for method in check.methods]
            for step, goal in sources:
                point = self.outcome.assessments[step].worst.point(goal)
                if point.checks[goal.check].in_force and point is not self.working.point:
                    wanted.setdefault((step, point), []).append(goal)
        titles = [self.outcome.governing_name]
        for (label, point), goals in wanted.items():
            names = list(dict.fromkeys(goal.check for goal in goals))
            methods = [method_name(goal.method) for goal in goals if goal.method]
            labels = Joined([point.checks[name].spec.label for name in names], "; ")
            at_worst = [Message("tolerances.worst_for", label=labels), methods[0] if len(methods) == 1 else ""]
            title = Joined([label, *(at_worst if self.case.designs[label].ranges else ())]).render(self.language)
            titles.append(title + "′" * sum(taken.rstrip("′") == title for taken in titles))
            yield titles[-1], Working(self.outcome.assessments[label], self.language, self.system, point, names)

    @cached_property
    def combinations(self) -> list[CombinationRow]:
        return list(combination_rows(self.outcome, self.language))

    @cached_property
    def damage(self) -> list[DamageTable]:
        return [table for check in self.outcome.cycles for table in damage_tables(check, self.language, self.system)]

    @cached_property
    def assumptions(self) -> list[Words]:
        own = (
            step.assumes
            for each in self.outcome.assessments.values()
            for name in Working(each, self.language, self.system).worked_through
            if (step := self.rule.steps.get(name)) and step.assumes
        )
        return list(dict.fromkeys([*self.rule.spec.assumptions, *own]))

    @cached_property
    def remarks(self) -> list[RemarkRow]:
        calculation, rows = self.outcome.governing.point.calculation, []
        for remark in self.rule.spec.remarks:
            if not calculation.decide(remark.method, remark.when).holds:
                continue
            terms, correct = [], None
            if remark.printed and remark.instead_of:
                right = self.working.amount(remark.method, remark.instead_of)
                wrong = replace(right, value=float(calculation.evaluate(remark.method, remark.printed)))
                if math.isfinite(wrong.value) and math.isfinite(right.value):
                    terms = [
                        self.working.symbol(remark.instead_of),
                        *self.working.terms(remark.method, remark.printed, wrong),
                    ]
                    correct = self.working.printed(right)
            rows.append(RemarkRow(remark.text, cite(remark.source, self.rule), terms, correct))
        return rows

    @cached_property
    def materials(self) -> list[MaterialTable]:
        tables = {}
        for prefix, material in (each for design in self.case.designs.values() for each in design.suppliers):
            rows: list[tuple[Words, str, str]] = []
            for name, offers in material.offers.items():
                for offered in offers if prefix + name in self.rule.inputs else ():
                    source = "" if offered.source == material.spec.source else offered.source.render(self.language)
                    rows.append((offered.label, property_text(offered, self.language, self.system), source))
            unused = [key for key in material.spec.properties if prefix + fold_key(key) not in self.rule.inputs]
            tables[prefix, material.spec.id] = MaterialTable(material.spec, rows, unused)
        return list(tables.values())

    # Companies' templates have copied these two from the block `material`.

    @property
    def properties(self) -> list[tuple[Words, str, str]]:
        return self.materials[0].rows if self.material else []

    @property
    def unused_properties(self) -> list[str]:
        return self.materials[0].unused if self.material else []


def _fingerprint(design: Design, name: str) -> object:
    entry = design.inputs.get(name)
    return (entry.value, entry.tolerance) if entry else None
