"""Finds the table in a file: its sheet, its header and what stands above that."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any

from tribocheck.messages import Fault, InputError, Joined, Message, Place
from tribocheck.tables.finding.header_block import HEADER_WITHIN, MOST_TIERS, SAMPLE, Block, Evidence, HeaderFinder
from tribocheck.tables.finding.headers import Headers, Reading, is_waived, joined
from tribocheck.tables.finding.layout import Layout, filled_cells
from tribocheck.tables.finding.statements import Statement, statements_in
from tribocheck.tables.finding.vocabulary import Vocabulary
from tribocheck.tables.finding.walking import Part, Walk
from tribocheck.tables.sheets.delimited import read_delimited
from tribocheck.tables.sheets.grid import Cell, Grid, Row, Sheet, cell_name
from tribocheck.tables.sheets.workbooks import is_workbook, open_workbook

_TOP_ROWS = HEADER_WITHIN + MOST_TIERS + SAMPLE


class Table:
    """A table whose header has been found, and whose rows are still to be read."""

    def __init__(self, name: str, sheet: str | None, finder: HeaderFinder, top: Sequence[Row], block: Block) -> None:
        self.name = name
        self.sheet = sheet  # None for CSV
        self.is_one_of_several = False
        self.other_sheets: list[str] = []  # that hold entries too
        self.finder, self.block = finder, block
        self.above = top[: block.start]
        self.header_row = top[block.start][0]
        self.layout = Layout(block.tiers, top[block.stop :][:SAMPLE], finder.headers)
        if self.above and self.above[-1][0] == self.header_row - 1:
            self.layout.weigh_row_above(self.above[-1][1])
        # With one column, a CSV file shows no separator.
        self.separator = finder.grid.separator if block.tiers[1:] else None
        self._walk: Walk | None = None
        self.expected_rows = finder.grid.height - block.stop

    @cached_property
    def headers(self) -> list[Cell]:
        """One text for each column, which reads as its tiers do. A single tier stays as it was typed."""
        headers: list[Any] = [tiers[0] if len(tiers) == 1 else joined(tiers) for tiers in self.block.tiers]
        for column in self.layout.columns:
            if self.finder.headers.read((headers[column.index],)) != Reading(column.key, column.unit):
                headers[column.index] = f"{column.key} [{column.unit}]" if column.unit else column.key
        for index, tiers in enumerate(self.block.tiers):
            if is_waived(tiers) and not is_waived((headers[index],)):
                headers[index] = f"# {headers[index]}"
        return headers

    @cached_property
    def statements(self) -> tuple[Statement, ...]:
        """What the titles above the header state."""
        return tuple(statement for row in self.above for statement in statements_in(*row, self.finder.vocabulary))

    def cell(self, row: int, column: int) -> str:
        """The name of a cell, such as `Data!B7`. A CSV file's cells have no names."""
        return cell_name(self.sheet, row, column) if self.sheet else ""

    def place(self, row: int, column: int, text: str) -> Place:
        if self.sheet:
            return Place(self.name, key=": ".join(filter(None, (self.cell(row, column), text))))
        return Place(self.name, row, text)

    def header_faults(self, layout: Layout, row: int) -> list[Fault]:
        faults = sorted(layout.faults.items())
        return [Fault(message, self.place(row, index, joined(layout.tiers[index]))) for index, message in faults]

    def fields_above(self) -> Iterator[tuple[int, str, Fault]]:
        """The row, the field and the fault, for each cell above the header that names a field, and each table there."""
        owners = self.finder.vocabulary.owners
        for number, cells in self.above:
            alone = len(set(filled_cells(cells))) == 1
            for index, cell in enumerate(cells):
                reading = self.finder.headers.read((cell,)) if isinstance(cell, str) and cell.strip() else None
                if reading and not (alone and reading.fault) and (field := owners[reading.key]).major:
                    message = Message("tables.above_header", row=self.header_row)
                    yield number, field.name, Fault(message, self.place(number, index, cell))
        for start, (number, _) in enumerate(self.above):
            block = self.finder.at(self.above, start)
            if block and block.evidence and block.score >= 2:
                yield number, "", Fault(Message("tables.table_above", row=self.header_row), self.place(number, 0, ""))

    def parts(self, size: int) -> Iterator[Part]:
        """The rows below the header, at most `size` at once."""
        rows = islice(self.finder.grid.rows(), self.block.stop, None)
        self._walk = Walk(rows, Part(self.layout, self.statements), self.finder, self.header_faults)
        return self._walk.parts(size)

    def values_below(self) -> Iterator[tuple[Statement, Fault]]:
        """Each value that is jotted under the last entry, with its fault. Known once all the parts have been read."""
        for column, stated in self._walk.pairs if self._walk else ():
            message = Message("tables.below_table", name=", ".join(stated.names))
            yield stated, Fault(message, self.place(stated.row, column, stated.text[:80]))


def read_table(content: bytes, name: str, vocabulary: Vocabulary, sheet: str | None = None) -> Table:
    """The table in a file, whose `name` is for messages. The caller looks at its `header_faults` and `fields_above`."""
    headers = Headers(vocabulary)
    if is_workbook(content):
        table = _from_workbook(open_workbook(content, name), name, headers, sheet)
    elif sheet is not None:
        raise InputError.of(Message("tables.no_sheets"), name)
    else:

        def score(grid: Grid) -> float:
            block = HeaderFinder(grid, headers).first(list(islice(grid.rows(), _TOP_ROWS)))
            return block.score if block else 0

        table = _table_in(read_delimited(content, name, score), name, None, headers)
    if table is None:
        raise InputError.of(Message("tables.no_header", rows=HEADER_WITHIN), name)
    return table


def _table_in(grid: Grid, name: str, sheet: str | None, headers: Headers) -> Table | None:
    finder, top = HeaderFinder(grid, headers), list(islice(grid.rows(), _TOP_ROWS))
    block = finder.first(top)
    return Table(name, sheet, finder, top, block) if block else None


def _from_workbook(sheets: list[Sheet], name: str, headers: Headers, wanted: str | None) -> Table | None:
    """Of the sheets that most surely hold a table, the active one or else the first; unless one is asked for."""
    open_to_choice = sorted((sheet for sheet in sheets if not sheet.hidden), key=lambda sheet: not sheet.active)
    if wanted is not None:
        open_to_choice = [sheet for sheet in sheets if sheet.name.strip().casefold() == wanted.strip().casefold()]
        if not open_to_choice:
            names = Joined([f"“{sheet.name}”" for sheet in sheets])
            raise InputError.of(Message("tables.unknown_sheet", name=wanted, names=names), name)
    tables, unreadable = {}, {}
    for sheet in sheets:
        try:
            tables[sheet.name] = _table_in(sheet.load(), name, sheet.name, headers)
        except InputError as error:
            unreadable[sheet.name] = error
    if open_to_choice and open_to_choice[0].name in unreadable:
        raise unreadable[open_to_choice[0].name]
    candidates = [table for sheet in open_to_choice if (table := tables.get(sheet.name))]
    if not candidates:
        return None
    chosen = max(candidates, key=lambda table: table.block.evidence)
    chosen.is_one_of_several = len(sheets) > 1
    chosen.other_sheets = [
        sheet
        for sheet, table in tables.items()
        if table and table is not chosen
        if table.block.evidence is Evidence.STRONG
        or (table.block.evidence and table.block.score >= 2 and table.block.tiers[1:])
    ] + list(unreadable)
    return chosen
