"""Checks the designs of one part of a table. Rows of the same build go through the engine together."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from tribocheck.cases.inputs import suited
from tribocheck.engine.checking import outcome_of
from tribocheck.engine.notices import Notice
from tribocheck.engine.plausibility import odd_unit
from tribocheck.messages import Fault, InputError, Language, Message, Place, Refusal, Words
from tribocheck.model.case import Case
from tribocheck.model.design import Entry
from tribocheck.model.parts import BASES
from tribocheck.model.schema import fold_key
from tribocheck.packs.choices import read_choice_or_name
from tribocheck.packs.library import Library
from tribocheck.studies.sweep import held_by_load_cases
from tribocheck.tables.cells import is_columns_own, read_numbers
from tribocheck.tables.checking.catalogue_columns import catalogue_columns
from tribocheck.tables.checking.rule_vocabulary import CASE_KEYS, word_in
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.finding.reading import Table
from tribocheck.tables.finding.row_kinds import RowKind
from tribocheck.tables.finding.statements import Statement
from tribocheck.tables.finding.walking import Part
from tribocheck.tables.results.columns import ERROR, NO_VERDICT, Results
from tribocheck.tables.sheets.grid import Untrusted, is_empty
from tribocheck.units.numbers import DecimalMark
from tribocheck.units.tolerances import Tolerance


@dataclass(frozen=True)
class Setting:
    """What all the parts of a table are checked with."""

    table: Table
    base: Case
    library: Library
    language: Language
    mark: DecimalMark | None


def notices_of(layout: Layout, base: Case) -> list[Notice]:
    notices = held_by_load_cases(base, [column.name for column in layout.columns if column.name not in CASE_KEYS])
    inputs = [(base.rule.inputs[column.name], column.unit) for column in layout.columns if column.field.numeric]
    notices += filter(None, (odd_unit(spec, unit) for spec, unit in inputs))
    notices += [Notice("title_not_used", message) for message in layout.odd_groups]
    return notices + [Notice("column_not_used", Message("tables.not_used", name=name)) for name in layout.doubtful]


def base_agrees(statement: Statement, base: Case) -> bool:
    """Whether the base case already has what a title or a subheading states."""

    def has(name: str, stated: float | str | None) -> bool:
        for design in base.designs.values():
            value = {"material": design.material and design.material.spec.id, "basis": design.basis}.get(name)
            value = design.inputs[name].value if name in design.inputs else value
            close = isinstance(value, float) and isinstance(stated, float) and math.isclose(value, stated)
            if not close and (stated is None or value != stated):
                return False
        return True

    return any(has(name, stated) for name, stated in statement.values)


class PartCheck:
    def __init__(self, part: Part, setting: Setting, inputs: Sequence[str]) -> None:
        """`inputs` are those that any header so far has named."""
        self.part, self.setting, self.inputs = part, setting, inputs
        self.language, self.count = setting.language, len(part.rows)
        self.results = Results(setting.base, self.count, self.language, with_from_base=True)
        self.is_design = np.ones(self.count, dtype=bool)
        self.is_design[list(part.others)] = False
        self.sound = self.is_design.copy()
        self.worded = [column for column in part.layout.inputs if not column.field.numeric]
        self.columns = self._columns()
        self.numbers: dict[str, Any] = {}
        self.tolerances: dict[str, dict[int, Tolerance]] = {}  # by input and row
        self.empty: dict[str, Any] = {}  # by input, the rows that leave it to the base case

    def run(self) -> Results:
        results = self.results
        self._read_cells()
        self._compare_cells()
        for statement in self.part.statements:
            self._heed(statement)
        for words, members in self._groups():
            given = {
                name: Entry(values[members], tolerance=self.tolerances.get(name, {}).get(members[0]))
                for name, values in self.numbers.items()
                if not self.empty[name][members[0]]
            }
            try:
                results.fill(members, outcome_of(self._case_for(words, given)))
            except InputError as error:
                for fault in error.faults:
                    self._fault_of_group(members, fault)
        for notice in self._notices():
            where = notice.where & (results.codes != ERROR)
            results.add_text("warnings", where, f"{notice.id}: {notice.message.render(self.language)}")
        for name in self.inputs:
            results.add_text("from_base", self.is_design & self.empty.get(name, True), name)
        for index, kind in self.part.others.items():
            results.texts["message"][index] = Message(kind.value).render(self.language)
            results.codes[index] = ERROR if kind is RowKind.DOUBTFUL else NO_VERDICT
        for index in np.flatnonzero(results.codes == ERROR).tolist():
            text = Message("tables.in_row", row=self.part.rows[index][0], text=results.texts["message"][index])
            results.texts["message"][index] = text.render(self.language)
        return results

    def _columns(self) -> list[Sequence[Any]]:
        width = len(self.part.layout.tiers)
        for index, (_, cells) in enumerate(self.part.rows):
            if len(cells) != width:
                if self.is_design[index] and not all(map(is_empty, cells[width:])):
                    self._refuse(index, Message("tables.long_row", cells=" | ".join(cells[width:])))
                cells[:] = [*cells, *[""] * width][:width]
        return list(zip(*(cells for _, cells in self.part.rows), strict=True))

    def _refuse(self, index: int, message: Words, column: Column | None = None) -> None:
        self.sound[index] = False
        place = (
            Place(self.setting.table.cell(self.part.rows[index][0], column.index), key=column.key)
            if column
            else Place()
        )
        self.results.add_text("message", [index], Fault(message, place).render(self.language))

    def _fault_of_group(self, members: Any, fault: Fault) -> None:
        column = next((column for column in self.worded if Place(key=column.key) == fault.place), None)
        if column and self.setting.table.sheet:
            for index in members.tolist():
                self._refuse(index, fault.message, column)
        else:
            self.results.add_text("message", members, " ".join(fault.render(self.language).splitlines()))

    def _read_cells(self) -> None:
        for column in self.part.layout.columns:
            cells = self.columns[column.index]
            if column in self.worded:
                self.empty[column.name] = np.array(list(map(is_empty, cells)))
            elif column.field.numeric:
                values, wrong, figures = read_numbers(cells, column, self.setting.mark)
                for index, figure in figures.items():
                    try:
                        if tolerance := suited(
                            figure, self.setting.base.rule.inputs[column.name], column.key, column.factor
                        ):
                            self.tolerances.setdefault(column.name, {})[index] = tolerance
                    except Refusal as refusal:
                        wrong[index] = refusal.message
                self.numbers[column.name], self.empty[column.name] = values * column.factor, np.isnan(values)
                self.empty[column.name][list(wrong)] = False
                for index in (index for index in wrong if self.is_design[index]):
                    self._refuse(index, wrong[index], column)

    def _compare_cells(self) -> None:
        """Refuses the rows that are contradicted by a column which is not read."""
        layout, base = self.part.layout, self.setting.base
        for units in layout.unit_columns:
            for index, message, column in units.conflicts(self.columns):
                if self.is_design[index]:
                    self._refuse(index, message, column)
        for listed in catalogue_columns(layout, self.columns, base.rule):
            for index, message in listed.conflicts(layout, self.columns, base, self.setting.mark):
                if self.is_design[index]:
                    self._refuse(index, message, listed.column)

    def _heed(self, statement: Statement) -> None:
        blanks = {"row": statement.row, "text": statement.text[:80], "names": ", ".join(statement.names)}
        where = self.is_design.copy()
        if statement.unit:
            message = Message("rows.stated_unit", **blanks)
            columns = [column for column in self.part.layout.columns if column.name in statement.names and column.unit]
            if all(is_columns_own(statement.unit, column) for column in columns):
                return
            where &= ~self.empty[columns[0].name]
        else:
            message = Message("rows.stated_value", **blanks)
            for name in statement.names:
                where &= self.empty.get(name, True)
            if base_agrees(statement, self.setting.base):
                return
        vague = statement.row < self.setting.table.header_row and not statement.named  # such as `Conveyor 20 m`
        if vague or statement.minor:
            self.results.add_text("warnings", where, f"title_not_used: {message.render(self.language)}")
        else:
            self.sound &= ~where
            self.results.add_text("message", where, message.render(self.language))

    def _notices(self) -> Iterator[Notice]:
        yield from notices_of(self.part.layout, self.setting.base)
        designs = self.setting.base.designs.values()
        for name in (name for name in self.numbers if any(name in design.ranges for design in designs)):
            bare = ~self.empty[name]
            bare[list(self.tolerances.get(name, ()))] = False
            yield Notice("tolerance_dropped", Message("tolerances.dropped", names=name), bare)
        for position in self.part.layout.unnamed:
            filled = ~np.array(list(map(is_empty, self.columns[position])))
            yield Notice("column_not_used", Message("tables.unnamed_column", number=position + 1), filled)

    def _groups(self) -> Iterator[tuple[Any, Any]]:
        """Rows with the same words, the same tolerances and the same cells empty."""
        patterns = [self.empty[name].tolist() for name in self.numbers if self.empty[name].any()]
        patterns += [list(map(by_row.get, range(self.count))) for by_row in self.tolerances.values()]
        words = [self.columns[column.index] for column in self.worded]
        if not words and not patterns:
            yield from [((), np.flatnonzero(self.sound))] * bool(self.sound.any())
            return
        groups: dict[tuple[Any, ...], list[int]] = {}
        for index, key in enumerate(zip(self.sound.tolist(), *words, *patterns, strict=True)):
            groups.setdefault(key, []).append(index)
        for key, members in groups.items():
            if key[0]:
                yield key[1 : 1 + len(words)], np.array(members)

    def _case_for(self, words: Sequence[Any], values: dict[str, Any]) -> Case:
        changes: dict[str, Any] = {}
        faults = []
        for column, cell in zip(self.worded, words, strict=True):
            try:
                if isinstance(cell, Untrusted):
                    raise Refusal(cell.message)
                if not is_empty(cell):
                    (changes if column.name in CASE_KEYS else values)[column.name] = self._read_word(
                        column, word_in(cell)
                    )
            except Refusal as refusal:
                faults.append(Fault(refusal.message, Place(key=column.key)))
        if faults:
            raise InputError(faults)
        return self.setting.base.varied(values, **changes)

    def _read_word(self, column: Column, word: str) -> Any:
        rule = self.setting.base.rule
        if column.name == "material":
            return self.setting.library.material(word.strip(), rule)
        if column.name != "basis":
            return read_choice_or_name(rule.inputs[column.name], word)
        if fold_key(word) not in BASES:
            raise Refusal(Message("reading.unknown_choice", word=word, choices=", ".join(BASES)))
        return fold_key(word)
