"""Checks each design of a table against a base case, and writes the table again with the results."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from tribocheck.engine.notices import Omission
from tribocheck.engine.verdicts import ROW_VERDICTS
from tribocheck.messages import LANGUAGES, Fault, InputError, Language, Message, Place, Text, Words
from tribocheck.messages.faults import MOST_FAULTS_SHOWN
from tribocheck.model.case import Case
from tribocheck.packs.library import Library
from tribocheck.reading.text_files import read_bytes
from tribocheck.tables.cells import decimal_mark
from tribocheck.tables.checking.parts import PartCheck, Setting, base_agrees, notices_of
from tribocheck.tables.checking.row_cases import as_case
from tribocheck.tables.checking.rule_vocabulary import vocabulary_of
from tribocheck.tables.finding.headers import joined
from tribocheck.tables.finding.reading import read_table
from tribocheck.tables.finding.row_kinds import RowKind
from tribocheck.tables.finding.walking import Part
from tribocheck.tables.results.columns import ERROR, NO_VERDICT, Results, is_result_column
from tribocheck.tables.results.kept_cells import as_numbers, as_written, from_workbook
from tribocheck.tables.results.writing import table_file
from tribocheck.tables.sheets.grid import LARGEST_TABLE, is_empty

CHUNK = 20_000  # designs in memory at once
MOST_ASIDES_SHOWN = 20


@dataclass
class Tally:
    verdicts: Counter[str] = field(default_factory=Counter)
    warned: int = 0
    faults: list[Fault] = field(default_factory=list)  # of the first bad rows
    set_aside: int = 0  # rows that are no designs
    asides: list[Words] = field(default_factory=list)  # of the first of them
    passed_through: dict[str, None] = field(default_factory=dict)
    warnings: dict[str, Words] = field(default_factory=dict)  # about whole columns
    omissions: dict[str, Omission] = field(default_factory=dict)  # of any row
    cases: dict[int, dict[str, Any]] = field(default_factory=dict)  # by row number, if asked for


class Batch:
    def __init__(self, path: Path, base: Case, library: Library, language: Language, sheet: str | None = None) -> None:
        if base.faults:
            raise InputError(base.faults, language)
        self.base, self.library, self.language = base, library, language
        self.table = read_table(read_bytes(path, LARGEST_TABLE), str(path), vocabulary_of(base.rule, library), sheet)
        layout = self.table.layout
        self.kept = [index for index in range(len(layout.tiers)) if index not in layout.replaced]

    def run(self, output: Path, progress: Callable[[int], object], keep_cases: bool = False) -> Tally:
        table, tally = self.table, Tally()
        if faults := [*self._faults_above(), *table.header_faults(table.layout, table.header_row)]:
            raise InputError(faults)
        size = max(CHUNK // len(self.base.designs), 1)
        parts = table.parts(size)
        first = _first_parts(parts, size)
        setting = Setting(table, self.base, self.library, self.language, decimal_mark(_figures(first), table.separator))
        kept = [table.headers[index] for index in self.kept]
        headers = [f"{cell} (input)" if is_result_column(str(cell)) else as_written(cell, None) for cell in kept]
        headers += Results(self.base, 0, self.language, with_from_base=True).headers
        separator = table.separator or (";" if setting.mark == "mixed" else ",")
        mark = "," if setting.mark == "," or (setting.mark == "mixed" and separator == ";") else "."
        inputs: dict[str, None] = {}
        with table_file(output, headers, separator, mark) as write:
            for part in chain((first.pop(0) for _ in range(len(first))), parts):
                inputs |= dict.fromkeys(column.name for column in part.layout.columns if not column.field.caption)
                self._keep_aside(part)
                check = PartCheck(part, setting, list(inputs))
                results = check.run()
                write([*self._kept_columns(part, check.columns, setting, output), *results.columns])
                self._count(part, results, tally, setting if keep_cases else None)
                progress(len(part.rows))
            if not tally.verdicts.total():
                raise InputError([Fault(Message("tables.no_rows"), Place(table.name, table.header_row))])
            below = [(stated, fault) for stated, fault in table.values_below() if not inputs.keys() & stated.names]
            if faults := [fault for stated, fault in below if not base_agrees(stated, self.base)]:
                raise InputError(faults)
        return tally

    def _faults_above(self) -> Iterator[Fault]:
        """A value above the header is harmless if the base case has the same, or if it also has a column."""
        for row, name, fault in self.table.fields_above():
            stated = [
                statement
                for statement in self.table.statements
                if statement.row == row and name in statement.names and not statement.unit
            ]
            if not any(name in self.table.layout.names or base_agrees(statement, self.base) for statement in stated):
                yield fault

    def _keep_aside(self, part: Part) -> None:
        """Results keep no formulas and no empty rows, so on a second run only their message tells a total."""
        layout = self.table.layout
        for position in (index for index in layout.replaced if joined(layout.tiers[index]) == "message"):
            kinds = (RowKind.TOTAL, RowKind.OTHER_TABLE, RowKind.REMARK)
            told = {Message(kind.value).render(language): kind for kind in kinds for language in LANGUAGES}
            for index, (_, cells) in enumerate(part.rows):
                if position < len(cells) and cells[position] in told:
                    part.others[index] = told[cells[position]]

    def _kept_columns(
        self, part: Part, columns: Sequence[Sequence[Any]], setting: Setting, output: Path
    ) -> Iterator[Sequence[Any]]:
        """The table's own columns, as the results hold them."""
        inputs = {column.index: column for column in part.layout.columns if not column.field.caption}
        for index in self.kept:
            if self.table.sheet:
                yield from_workbook(columns[index], inputs.get(index))
            elif output.suffix.lower() == ".xlsx":
                yield as_numbers(columns[index], inputs.get(index), setting.mark)
            else:
                yield columns[index]

    def _count(self, part: Part, results: Results, tally: Tally, for_cases: Setting | None) -> None:
        counts = np.bincount(results.codes, minlength=NO_VERDICT + 1).tolist()
        tally.verdicts.update(dict(zip(ROW_VERDICTS, counts, strict=False)))
        tally.omissions |= results.omissions
        tally.set_aside += counts[NO_VERDICT]
        tally.warned += int(np.count_nonzero(results.texts["warnings"]))
        tally.passed_through |= dict.fromkeys(part.layout.passed_through)
        tally.warnings |= {notice.message.render("en"): notice.message for notice in notices_of(part.layout, self.base)}
        for index in np.flatnonzero(results.codes == ERROR)[: MOST_FAULTS_SHOWN - len(tally.faults)]:
            text = results.texts["message"][index]
            tally.faults.append(Fault(Text(text, text), Place(self.table.name)))
        for index in np.flatnonzero(results.codes == NO_VERDICT)[: MOST_ASIDES_SHOWN - len(tally.asides)]:
            number, cells = part.rows[index]
            start = " ".join(next((str(cell) for cell in cells if not is_empty(cell)), "").split())[:60]
            tally.asides.append(Message("rows.aside", row=number, start=start, why=results.texts["message"][index]))
        if for_cases:
            inputs = {column.index for column in part.layout.columns if not column.field.caption}
            for number, cells in (part.rows[index] for index in np.flatnonzero(results.codes < ERROR)):
                named = [cell if index in inputs else as_written(cell, None) for index, cell in enumerate(cells)]
                tally.cases[number] = as_case(self.base, part.layout, number, named, for_cases.mark)


def _first_parts(parts: Iterator[Part], size: int) -> list[Part]:
    first, count = [], 0
    while count < size and (part := next(parts, None)):
        first.append(part)
        count += len(part.rows)
    return first


def _figures(parts: Sequence[Part]) -> Iterator[Any]:
    for part in parts:
        numeric = [column.index for column in part.layout.columns if column.field.numeric]
        designs = (cells for position, (_, cells) in enumerate(part.rows) if position not in part.others)
        yield from (cells[index] for cells in designs for index in numeric if index < len(cells))
