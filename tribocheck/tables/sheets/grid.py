"""A sheet, whatever file it came from."""

import datetime
import re
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from tribocheck.messages import Message, Refusal

LARGEST_TABLE = 200_000_000  # bytes, of a workbook once unpacked
MOST_CELLS = 10_000_000  # of a worksheet

Row = tuple[int, list[Any]]  # its number as a spreadsheet shows it, and its cells


class Worded(float):
    """A number whose cell format writes a unit or a word beside it, or pads it with zeros."""

    words: str
    shown: str = ""  # such as K-007

    def __str__(self) -> str:
        """A number that is only padded names the same choice as the bare one."""
        return repr(self) if self.words else f"{self:.15g}"


@dataclass(frozen=True)
class Untrusted:
    """A cell that may not be what it shows. It is never taken for an empty one."""

    cause: str  # an entry of the catalogue
    stored: Any = None
    detail: str = ""
    shown: str = ""  # if its format writes it otherwise than it is stored

    @property
    def message(self) -> Message:
        return Message(self.cause, stored=self.stored, detail=self.detail)

    def __str__(self) -> str:
        return "" if self.stored is None else str(self.stored)


Cell = str | float | datetime.date | datetime.time | datetime.timedelta | Untrusted | None


class Area(NamedTuple):
    """Rows count from 1 and columns from 0. The ends are included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass
class Grid:
    rows: Callable[[], Iterator[Row]]  # without the empty ones
    height: int
    merged: dict[int, list[Area]] = field(default_factory=dict)  # by each row that an area covers
    summaries: dict[int, set[int]] = field(default_factory=dict)  # by row, the cells that sum up their own column
    separator: str | None = None


@dataclass(frozen=True)
class Sheet:
    name: str
    load: Callable[[], Grid]
    hidden: bool = False
    active: bool = False


def is_empty(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


@lru_cache(maxsize=20_000)
def column_index(letters: str) -> int:
    return (column_index(letters[:-1]) + 1 if letters[1:] else 0) * 26 + ord(letters[-1]) - ord("A")


def cell_name(sheet: str, row: int, column: int) -> str:
    quoted = sheet if re.fullmatch(r"\w+", sheet) else f"'{sheet}'"
    return f"{quoted}!{column_letters(column)}{row}"


def too_many_cells(sheet: str, row: int, column: int) -> Refusal:
    """Names the cell that is farthest to the right, which is often a stray one."""
    return Refusal(Message("cells.too_many", limit=MOST_CELLS, cell=cell_name(sheet, row, column)))


class GridBuilder:
    """Gathers the cells of a workbook's sheet in any order."""

    def __init__(self, sheet: str = "") -> None:
        self.sheet = sheet
        self.cells: dict[int, dict[int, Cell]] = {}
        self.merges: list[Area] = []
        self.summaries: dict[int, set[int]] = {}
        self.width = 0
        self._widest_row = 0

    def put(self, row: int, column: int, cell: Cell) -> None:
        if is_empty(cell):
            return
        if column >= self.width or row not in self.cells:
            self.require_room(range(row, row + 1), column + 1)
            self.cells.setdefault(row, {})
        self.cells[row][column] = cell

    def require_room(self, rows: range, width: int) -> None:
        """Refuses the sheet if it would be too large with these rows filled to this width."""
        if width > self.width:
            self.width, self._widest_row = width, rows.start
        added = rows.stop - rows.start - (rows.start in self.cells)
        if (len(self.cells) + added) * self.width > MOST_CELLS:
            raise too_many_cells(self.sheet, self._widest_row, self.width - 1)

    def rows_within(self, area: Area) -> list[int]:
        """Those of its rows that hold anything."""
        if area.bottom - area.top < len(self.cells):
            return [row for row in range(area.top, area.bottom + 1) if row in self.cells]
        return [row for row in self.cells if area.top <= row <= area.bottom]

    def mark_summary(self, row: int, column: int) -> None:
        self.summaries.setdefault(row, set()).add(column)

    def grid(self) -> Grid:
        """A merged cell's value stands in every cell that it covers."""
        width = self.width
        numbers = sorted(self.cells)
        rows = {number: _dense(self.cells.pop(number), width) for number in numbers}
        merged: dict[int, list[Area]] = {}
        covered = 0
        for area in self.merges:
            if area.left >= width:
                continue
            value = rows[area.top][area.left] if area.top in rows else None
            span = min(area.right + 1, width) - area.left
            for number in numbers[bisect_left(numbers, area.top) : bisect_right(numbers, area.bottom)]:
                if (covered := covered + span) > MOST_CELLS:  # only merges that overlap can cover so many
                    raise too_many_cells(self.sheet, area.top, area.left + span - 1)
                rows[number][area.left : area.left + span] = [value] * span
                merged.setdefault(number, []).append(area)
        return Grid(lambda: _copies(rows.items()), len(rows), merged, self.summaries)


def _dense(cells: dict[int, Any], width: int) -> list[Any]:
    return list(map(cells.get, range(width)))


def _copies(rows: Iterable[Row]) -> Iterator[Row]:
    return ((number, cells.copy()) for number, cells in rows if cells.count(None) < len(cells))
