"""Reads the numbers of a column. A clean column goes at array speed; any other goes cell by cell, as a case does."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.sheets.grid import Untrusted, Worded, is_empty
from tribocheck.units.figures import Figure, read_figure
from tribocheck.units.kinds import LENGTH, NUMBER
from tribocheck.units.numbers import DecimalMark
from tribocheck.units.reading import is_millimetres, split_quantity
from tribocheck.units.unit_reader import read_unit

SMALLEST_CLASS_AS_A_NUMBER = 100.0  # metres: 1e5 mm
_CLEAN = {".": re.compile(r"[-+0-9.eE ]*"), ",": re.compile(r"[-+0-9,eE ]*")}
_FIGURE = re.compile(r"\s*'?[-+−–~≈<>≤≥±Øø⌀∅]?\s*[.,]?\d")
# A date, a numbered line of text, or a unit such as 1/min.
_NOT_A_FIGURE = re.compile(r"\s*(?:\d{1,4}([-./])\d\d?\1\d{2,4}(?!\d)|[\d.]+[.)]\s+[^\W\d]{4}|\d\)|1 ?/ ?[^\W\d])")
# Signs that a format may put before a number, by a word of the column's key.
_OWN_SIGNS = {"diameter": "Øø⌀∅", "radius": "R"}


def decimal_mark(cells: Iterable[object], separator: str | None) -> DecimalMark | None:
    """From the numbers that leave no doubt. Excel parts cells by semicolons where the decimal mark is a comma."""
    text = "\n".join(cell for cell in cells if isinstance(cell, str))
    comma, point = (
        re.search(rf"(?<![\d.,])(?:0{mark}\d|\d+{mark}(?:\d{{1,2}}|\d{{4,}})(?![\d.,]))", text) for mark in (",", r"\.")
    )
    if re.search(r"\d,\d{3}[,.]\d", text) or (comma and (point or separator in (",", None))):
        return "mixed"
    return "." if point else "," if comma or separator == ";" else None


def is_figure(cell: object) -> bool:
    """Whether the cell was meant as a number, be it readable or not."""
    if isinstance(cell, str):
        return bool(_FIGURE.match(cell)) and not _NOT_A_FIGURE.match(cell)
    if isinstance(cell, Untrusted):
        return cell.cause != "cells.date" and is_figure(cell.stored)
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def unit_in_cell(cell: object) -> str:
    if isinstance(cell, str) and is_figure(cell):
        with suppress(Refusal):
            return split_quantity(cell)[1]
    return cell.words if isinstance(cell, Worded) else ""


def is_columns_own(words: str, column: Column) -> bool:
    """Whether what a format writes beside the number only repeats the header."""
    signs = "".join(signs for word, signs in _OWN_SIGNS.items() if word in column.key)
    unit, kind = words.lstrip(signs).strip(), column.field.kind or NUMBER
    if not unit or (kind.name == "count" and unit.rstrip(".") in ("pcs", "шт")):
        return True
    with suppress(Refusal):
        return bool(column.unit) and read_unit(unit, kind) == read_unit(column.unit, kind)
    return False


def _bare_numbers(cells: Sequence[Any], mark: DecimalMark | None) -> NDArray[np.float64] | None:
    with suppress(TypeError, ValueError, OverflowError):
        if not isinstance(cells[0], str) and set(map(type, cells)) <= {int, float, type(None)}:
            numbers = np.array(cells, dtype=float)
            return numbers if np.count_nonzero(np.isnan(numbers)) == cells.count(None) else None
        if mark != "mixed" and _CLEAN[mark or "."].fullmatch("".join(cells)):
            plain = [cell.replace(",", ".") for cell in cells] if mark == "," else cells
            return np.array([float(cell or "nan") for cell in plain])
    return None


def _was_a_class(metres: NDArray[np.float64] | float, column: Column) -> bool:
    """Whether a length is as large as what a spreadsheet makes of a class such as 50e8."""
    in_millimetres = column.field.kind == LENGTH and is_millimetres(column.unit)
    return in_millimetres and bool(np.any(np.greater_equal(metres, SMALLEST_CLASS_AS_A_NUMBER)))


def read_numbers(
    cells: Sequence[object], column: Column, mark: DecimalMark | None
) -> tuple[NDArray[np.float64], dict[int, Words], dict[int, Figure]]:
    """SI values, NaN for an empty or bad cell; the fault of each bad one; and those with a tolerance or a sign."""
    kind = column.field.kind or NUMBER
    if (column.unit or not kind.coherent) and (numbers := _bare_numbers(cells, mark)) is not None:
        with np.errstate(over="ignore"):
            values = read_unit(column.unit, kind).to_si(numbers)
        if not np.isinf(values).any() and not _was_a_class(values, column):
            return values, {}, {}
    known: dict[tuple[object, object], Figure | Words] = {}
    values, faults, marked = np.full(len(cells), np.nan), dict[int, Words](), dict[int, Figure]()
    for index, cell in enumerate(cells):
        if is_empty(cell):
            continue
        if (key := (getattr(cell, "words", type(cell)), cell)) not in known:
            try:
                known[key] = read_cell(cell, column, mark)
            except Refusal as refusal:
                known[key] = refusal.message
        if isinstance(figure := known[key], Figure):
            values[index] = figure.value
            marked |= {index: figure} if figure.tolerance or figure.sign else {}
        else:
            faults[index] = figure
    return values, faults, marked


def read_cell(cell: object, column: Column, mark: DecimalMark | None) -> Figure:
    """The one reading of a cell, from which both its row's verdict and its row's note come."""
    if isinstance(cell, Untrusted):
        raise Refusal(cell.message)
    if isinstance(cell, Worded) and not is_columns_own(cell.words, column):
        raise Refusal(Message("cells.words_in_format", words=cell.words))
    if isinstance(cell, int | float) and not isinstance(cell, bool):
        cell, mark = repr(float(cell)), None
    if not isinstance(cell, str):
        raise Refusal(Message("cells.boolean" if isinstance(cell, bool) else "cells.date", stored=cell))
    figure = read_figure(cell.strip().removeprefix("'"), column.field.kind or NUMBER, mark, column.unit)
    if not figure.unit and _was_a_class(figure.value, column):
        raise Refusal(Message("units.was_a_class", number=f"{figure.value * 1000:.6g}"))
    return figure
