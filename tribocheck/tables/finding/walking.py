"""Goes down a table, following its repeated headers and subheadings, and setting aside the rows that are no entries."""

import re
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from operator import itemgetter
from typing import Any

from tribocheck.messages import Fault, InputError, Message
from tribocheck.tables.cells import is_figure
from tribocheck.tables.finding.header_block import MOST_TIERS, SAMPLE, Block, HeaderFinder
from tribocheck.tables.finding.headers import Tiers, is_factor, is_unit, joined, without_marks
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.finding.row_kinds import SUMMING_WORD, RowJudge, RowKind
from tribocheck.tables.finding.statements import Statement, pairs_in, statements_in
from tribocheck.tables.sheets.grid import Row

_PLAIN_FIGURES = re.compile(r"[-+.,\t]*\d[-+\d.,eE\t]*")


@dataclass
class Part:
    """Rows in sequence, under the same header and the same statements."""

    layout: Layout
    statements: tuple[Statement, ...]
    rows: list[Row] = field(default_factory=list)
    others: dict[int, RowKind] = field(default_factory=dict)  # by position, the rows that are no entries


class Walk:
    """One pass down the rows under a header."""

    def __init__(
        self,
        rows: Iterator[Row],
        first: Part,
        finder: HeaderFinder,
        header_faults: Callable[[Layout, int], list[Fault]],
    ) -> None:
        self.source, self.finder, self.header_faults = rows, finder, header_faults
        self.first_layout, self.statements = first.layout, first.statements
        self.judge = RowJudge(first.layout, finder.grid, finder.headers)
        self.is_plain_entry = _quick_test(first.layout, bool(finder.grid.separator))
        self.ahead: deque[Row] = deque()
        self.header_rows = 0  # of a repeated header, still to come
        self.other_table: set[int] | None = None  # the columns of an unrelated table that has begun
        self.faults: list[Fault] = []
        self.pairs: list[tuple[int, Statement]] = []  # jotted since the last entry, each with its column

    def parts(self, size: int) -> Iterator[Part]:
        """The rows in parts of at most `size`. Raises at the end if a header lower down is bad."""
        part, previous, settled = Part(self.judge.layout, self.statements), 0, False
        summaries, merged = self.finder.grid.summaries, self.finder.grid.merged
        while row := (self.ahead.popleft() if self.ahead else next(self.source, None)):
            number, cells = row
            judge = self.judge
            if len(part.rows) == size:
                yield part
                part = Part(judge.layout, self.statements)
            usual = settled and number == previous + 1 and number not in summaries and number not in merged
            if usual and cells != judge.numbering and self.is_plain_entry(cells):
                judge.entries.appendleft(cells)
            else:
                kind = self._kind(row, after_break=not settled or number > previous + 1)
                settled = kind is RowKind.ENTRY
                if settled:
                    self.pairs.clear()
                elif kind in (RowKind.CAPTION, RowKind.REMARK, RowKind.DOUBTFUL, RowKind.OTHER_TABLE):
                    self.pairs += pairs_in(number, judge.table_cells(cells), self.finder.headers)
                if part.layout is not self.judge.layout or part.statements != self.statements:
                    yield from [part] if part.rows else []
                    part = Part(self.judge.layout, self.statements)
                if not settled:
                    part.others[len(part.rows)] = kind
            part.rows.append(row)
            previous = number
        if self.faults:
            raise InputError(self.faults)
        yield from [part] if part.rows else []

    def _look_ahead(self, count: int) -> list[Row]:
        self.ahead.extend(islice(self.source, max(count - len(self.ahead), 0)))
        return list(islice(self.ahead, count))

    def _kind(self, row: Row, after_break: bool) -> RowKind:
        number, cells = row
        judge = self.judge
        cells += [""] * (len(judge.layout.tiers) - len(cells))
        if self.header_rows:
            self.header_rows -= 1
            return RowKind.HEADER
        if cells == judge.numbering:
            return RowKind.NUMBERING
        if (kind := self._as_header(row)) is not None:
            return kind
        if self.other_table is not None:
            if all(index in self.other_table for index in judge.numeric if is_figure(cells[index])):
                return RowKind.OTHER_TABLE
            self.other_table = None
        kind = judge.kind(row, next(iter(self._look_ahead(1)), None), after_break)
        if kind is RowKind.ENTRY:
            judge.entries.appendleft(cells)
        elif kind is RowKind.OTHER_TABLE:
            self.other_table = set(judge.table_cells(cells))
        elif kind is RowKind.UNITS:
            self._change_header(self._with_units(cells), number, self._look_ahead(SAMPLE))
        elif kind in (RowKind.CAPTION, RowKind.REMARK, RowKind.DOUBTFUL):
            self._note(statements_in(number, list(judge.table_cells(cells).values()), self.finder.vocabulary))
        return kind

    def _note(self, statements: Sequence[Statement]) -> None:
        """Puts statements in force, in place of the earlier ones that speak of the same."""
        topics = [(new.names, bool(new.unit)) for new in statements]
        kept = [old for old in self.statements if (old.names, bool(old.unit)) not in topics]
        self.statements = (*kept, *statements)

    def _as_header(self, row: Row) -> RowKind | None:
        """The kind of a row that repeats the header or heads another table; None for any other."""
        filled = self.judge.table_cells(row[1])
        given = [filled[index] for index in self.judge.inputs if index in filled]
        if not filled or any(not isinstance(cell, str) or is_figure(cell) for cell in given):
            return None
        if len(set(filled.values())) == 1 and len(self.first_layout.columns) > 1:
            return None
        replaced = self.judge.layout.replaced
        rows = [
            (number, [None if index in replaced else cell for index, cell in enumerate(cells)])
            for number, cells in (row, *self._look_ahead(MOST_TIERS + SAMPLE))
        ]
        block = self.finder.at(rows, 0)
        if block is None or block.score < 2:
            return None
        sample = rows[block.stop :][:SAMPLE]
        layout = Layout(block.tiers, sample, self.finder.headers)
        if self._is_repeated(layout, block):
            self.header_rows = block.stop - 1
            self._change_header(block.tiers, row[0], sample)
            return RowKind.HEADER
        if not any(is_figure(cell) for _, cells in sample[:1] for cell in cells) or len(set(filled.values())) < 2:
            return None
        if not layout.columns or not self.judge.entries:
            return None
        self.other_table = {index for index, tiers in enumerate(block.tiers) if tiers}
        return RowKind.OTHER_TABLE

    def _is_repeated(self, layout: Layout, block: Block) -> bool:
        """Whether a header is the table's own again, and not that of a list which happens to have a length."""
        first = self.first_layout
        count = len(layout.names) + len(layout.faults)
        name = first.name_column
        same_rows = name is not None and bool(layout.names) and first.tiers[name] in block.tiers
        if same_rows and len(layout.passed_through) <= len(first.passed_through):
            return True
        return 2 * count >= len(first.names) and (count > 1 or len(first.names) == 1)

    def _with_units(self, cells: Sequence[object]) -> list[Tiers]:
        tiers = list(self.judge.layout.tiers)
        for column in self.judge.layout.columns:
            if is_factor(cells[column.index]) or is_unit(without_marks(cells[column.index])):
                tiers[column.index] = (column.key, cells[column.index])
        return tiers

    def _change_header(self, tiers: Sequence[Tiers], number: int, sample: Sequence[Row]) -> None:
        earlier, width = self.judge, len(self.first_layout.tiers)
        self.other_table = None
        tiers = [
            self.first_layout.tiers[index] if index in self.first_layout.replaced else header
            for index, header in enumerate([*tiers, *[()] * (width - len(tiers))])
        ]
        if list(map(joined, tiers)) != list(map(joined, earlier.layout.tiers)):
            layout = Layout(tiers, sample, self.finder.headers)
            beyond = [index for index in range(width, len(tiers)) if tiers[index]]
            layout.faults |= dict.fromkeys(beyond, Message("tables.wider_header"))
            self.faults += self.header_faults(layout, number)
            self.judge = RowJudge(layout, self.finder.grid, self.finder.headers)
            self.is_plain_entry = _quick_test(layout, bool(self.finder.grid.separator))
        self.judge.begin_again()


def _quick_test(layout: Layout, is_text: bool) -> Callable[[list[Any]], bool]:
    """A test that spares nearly every row of a large table the judge: bare figures, under a name that is no total's."""
    numeric = [column.index for column in layout.columns if column.field.numeric]
    if not numeric:
        return lambda cells: False
    inputs = {column.index for column in layout.inputs}
    first, second, *_ = *(index for index in layout.span if index not in inputs and layout.tiers[index]), None, None
    figures, summing, digit = _PLAIN_FIGURES.fullmatch, SUMMING_WORD.search, re.compile(r"\d").search
    pick = itemgetter(*numeric, numeric[0])  # one twice, so that it always gives a tuple
    width, numbers = len(layout.tiers), {int, float}

    def is_usual_name(cells: list[Any], figure_count: int) -> bool:
        if first is None:
            return True
        name = cells[first]
        if type(name) is not str:
            return name is not None and (second is None or not summing(str(cells[second])))
        if second is not None and name.isdigit():
            name = f"{name} {cells[second]}"
        # With a single figure it may be a line such as `Speed | 1500`.
        return name.strip() != "" and not summing(name) and (figure_count > 1 or digit(name) is not None)

    def in_text(cells: list[Any]) -> bool:
        if len(cells) < width:
            return False
        texts = pick(cells)[:-1]
        return figures("\t".join(texts)) is not None and is_usual_name(cells, len(texts) - texts.count(""))

    def in_workbook(cells: list[Any]) -> bool:
        types = [type(cells[index]) for index in numeric if cells[index] is not None]
        return bool(types) and numbers.issuperset(types) and is_usual_name(cells, len(types))

    return in_text if is_text else in_workbook
