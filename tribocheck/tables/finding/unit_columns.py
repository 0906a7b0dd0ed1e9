"""A column that gives the unit of another, row by row. It is never applied, but it must agree."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.cells import unit_in_cell
from tribocheck.tables.finding.header_text import NO_UNIT, as_unit, header_text
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.finding.synonyms import suits
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.kinds import NUMBER
from tribocheck.units.unit_reader import read_unit

_HEADER = re.compile(r"(?i)\b(?:units?|uom|ед|единиц\w*|размерность)\b")
_PIECES = (*NO_UNIT, "", "pc", "ea", "each", "set", "компл", "компл.")


@dataclass(frozen=True)
class UnitColumn:
    index: int
    inputs: tuple[Column, ...]  # that it may speak of
    neighbour: Column | None  # the input on its left, if it surely speaks of that

    def conflicts(self, columns: Sequence[Sequence[Any]]) -> Iterator[tuple[int, Words, Column]]:
        """The position of each row whose figure would be read in another unit than this column shows."""
        concerned = {cell: self._concerned(header_text(cell)) for cell in set(columns[self.index])}
        for position, cell in enumerate(columns[self.index]):
            for column in concerned[cell]:
                figure = columns[column.index][position]
                used = unit_in_cell(figure) or column.unit
                if used and not is_empty(figure) and not _is_same(header_text(cell), used, column):
                    yield position, Message("rows.unit_beside", shown=header_text(cell), used=used), column

    def _concerned(self, text: str) -> list[Column]:
        unit = as_unit(text)
        suited = [column for column in self.inputs if unit and suits(column.field, unit)]
        if self.neighbour and (self.neighbour in suited or not (suited or text.lower() in _PIECES)):
            return [self.neighbour]
        return suited


def _is_same(shown: str, used: str, column: Column) -> bool:
    kind = column.field.kind or NUMBER
    with suppress(Refusal):
        return shown == used or read_unit(as_unit(shown) or shown, kind) == read_unit(used, kind)
    return False


def unit_column(index: int, header: str, cells: Sequence[Any], columns: Sequence[Column]) -> UnitColumn | None:
    """`cells` are the first ones under the header."""
    inputs = tuple(column for column in columns if column.field.numeric)
    left = next((column for column in inputs if column.index == index - 1), None)
    texts = [header_text(cell) for cell in cells if not is_empty(cell)]
    # A single letter is more often a type or a mark.
    units = [unit for unit in map(as_unit, texts) if any(unit[1:] and suits(each.field, unit) for each in inputs)]
    if _HEADER.search(header):
        # A bare `Unit` may also name a machine.
        return UnitColumn(index, inputs, left if units or header.lower() != "unit" else None)
    return UnitColumn(index, inputs, None) if units and all(map(as_unit, texts)) else None
