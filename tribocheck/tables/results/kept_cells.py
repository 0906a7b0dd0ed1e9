"""The table's own cells as the results hold them: as they were shown, and no more readable than they were."""

import datetime
import re
from collections.abc import Sequence

from tribocheck.tables.cells import is_columns_own
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.sheets.grid import Cell, Untrusted, Worded
from tribocheck.units.reading import DecimalMark

_REFUSED = "#REFUSED!"
_MOST_DIGITS = 15  # that a spreadsheet keeps
_POINT_AMONG_COMMAS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}\.\d{3}(?![\d.,])")


def as_written(cell: Cell, column: Column | None) -> Cell:
    """A workbook's cell. `column` is its input, or None if it only passes through.

    An input that was refused stays unreadable, in case the results are checked again.
    """
    if isinstance(cell, Worded):
        if column is None:
            return cell.shown
        return float(cell) if is_columns_own(cell.words, column) else f"{cell:.12g} {cell.words}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date()
    if not isinstance(cell, Untrusted):
        return cell
    if column is None or cell.cause == "cells.error":
        return cell.shown or as_written(cell.stored, None)
    return f"{_REFUSED} {cell}".strip()


def from_workbook(cells: Sequence[Cell], column: Column | None) -> Sequence[Cell]:
    if {Untrusted, Worded, datetime.datetime}.isdisjoint(map(type, cells)):
        return cells
    return [as_written(cell, column) for cell in cells]


def as_numbers(texts: Sequence[str], column: Column | None, mark: DecimalMark | None) -> list[Cell]:
    """A CSV file's column for a workbook, with a number for each text that loses nothing by it.

    `007` stays text. So does `1.10`, unless it is an input's figure.
    """
    is_figure = column is not None and column.field.numeric
    last_digit = "[0-9]" if is_figure else "[1-9]"
    decimals = "" if mark == "mixed" else f"(?:[{mark or '.'}][0-9]*{last_digit})?"
    is_plain = re.compile(rf"(?!-0$)-?(?:0|[1-9][0-9]*){decimals}").fullmatch

    def converted(text: str) -> Cell:
        if len(text) <= _MOST_DIGITS and is_plain(text):
            return float(text.replace(",", "."))
        # Once the decimal commas are numbers, nothing else would show that 19.621 is in doubt.
        if is_figure and mark == "," and _POINT_AMONG_COMMAS.search(text):
            return f"{_REFUSED} {text}"
        return text

    return list(map(converted, texts))
