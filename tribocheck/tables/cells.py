"""Reads the numbers of a column. A clean column goes at array speed; any other goes cell by cell, as a case does."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribocheck.messages import Message, Refusal, Words
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.sheets.grid import Untrusted, Worded, is_empty
from tribocheck.units.kinds import NUMBER
from tribocheck.units.reading import DecimalMark, split_quantity
from tribocheck.units.tolerances import Tolerance, read_in_column, spelt_quantity
from tribocheck.units.unit_reader import read_unit

_CLEAN = {".": re.compile(r"[-+0-9.eE ]*"), ",": re.compile(r"[-+0-9,eE ]*")}
_FIGURE = re.compile(r"\s*'?[-+−–~≈<>≤≥]?\s*[.,]?\d")
# A date, a numbered line of text, or a unit such as 1/min.
_NOT_A_FIGURE = re.compile(r"\s*(?:\d{1,4}([-./])\d\d?\1\d{2,4}(?!\d)|[\d.]+[.)]\s+[^\W\d]{4}|\d\)|1 ?/ ?[^\W\d])")
# Signs that a format may put before a number, by a word of the column's key.
_OWN_SIGNS = {"diameter": "Øø⌀∅", "radius": "R"}


class CellReading(NamedTuple):
    """What a cell of numbers says."""

    value: float  # in SI
    tolerance: Tolerance | None
    spelling: str  # the same as a case writes it


def decimal_mark(cells: Iterable[Any], separator: str | None) -> DecimalMark | None:
    """From the numbers that leave no doubt. Excel parts cells by semicolons where the decimal mark is a comma."""
    text = "\n".join(cell for cell in cells if isinstance(cell, str))
    comma, point = (
        re.search(rf"(?<![\d.,])(?:0{mark}\d|\d+{mark}(?:\d{{1,2}}|\d{{4,}})(?![\d.,]))", text) for mark in (",", r"\.")
    )
    if re.search(r"\d,\d{3}[,.]\d", text) or (comma and (point or separator in (",", None))):
        return "mixed"
    return "." if point else "," if comma or separator == ";" else None


def is_figure(cell: Any) -> bool:
    """Whether the cell was meant as a number, be it readable or not."""
    if isinstance(cell, str):
        return bool(_FIGURE.match(cell)) and not _NOT_A_FIGURE.match(cell)
    if isinstance(cell, Untrusted):
        return cell.cause != "cells.date" and is_figure(cell.stored)
    return isinstance(cell, int | float) and not isinstance(cell, bool)


def unit_in_cell(cell: Any) -> str:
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


def split_cell(cell: Any, column: Column, mark: DecimalMark | None) -> tuple[float, str]:
    """The number and its unit: the cell's own, or else the header's."""
    if isinstance(cell, Untrusted):
        raise Refusal(cell.message)
    if isinstance(cell, Worded) and not is_columns_own(cell.words, column):
        raise Refusal(Message("cells.words_in_format", words=cell.words))
    if type(cell) in (int, float, Worded):
        cell = repr(float(cell))
        mark = None
    if not isinstance(cell, str):
        raise Refusal(Message("cells.boolean" if isinstance(cell, bool) else "cells.date", stored=cell))
    number, own_unit = split_quantity(cell.strip().removeprefix("'"), mark)
    return number, own_unit or column.unit


def _bare_numbers(cells: Sequence[Any], mark: DecimalMark | None) -> NDArray[np.float64] | None:
    with suppress(TypeError, ValueError, OverflowError):
        if not isinstance(cells[0], str) and set(map(type, cells)) <= {int, float, type(None)}:
            numbers = np.array(cells, dtype=float)
            return numbers if np.count_nonzero(np.isnan(numbers)) == cells.count(None) else None
        if mark != "mixed" and _CLEAN[mark or "."].fullmatch("".join(cells)):
            plain = [cell.replace(",", ".") for cell in cells] if mark == "," else cells
            return np.array([float(cell or "nan") for cell in plain])
    return None


def read_numbers(
    cells: Sequence[Any], column: Column, mark: DecimalMark | None
) -> tuple[NDArray[np.float64], dict[int, Words], dict[int, Tolerance]]:
    """SI values, NaN for an empty or bad cell; what is wrong with each bad one; and the tolerances."""
    kind = column.field.kind or NUMBER
    if (column.unit or not kind.coherent) and (numbers := _bare_numbers(cells, mark)) is not None:
        with np.errstate(over="ignore"):
            values = read_unit(column.unit, kind).to_si(numbers)
        if not np.isinf(values).any():
            return values, {}, {}
    known: dict[tuple[Any, Any], CellReading | Words] = {}
    values, faults, tolerances = np.full(len(cells), np.nan), dict[int, Words](), dict[int, Tolerance]()
    for index, cell in enumerate(cells):
        if is_empty(cell):
            continue
        if (key := (getattr(cell, "words", type(cell)), cell)) not in known:
            try:
                known[key] = read_cell(cell, column, mark)
            except Refusal as refusal:
                known[key] = refusal.message
        if isinstance(reading := known[key], CellReading):
            values[index] = reading.value
            tolerances |= {index: reading.tolerance} if reading.tolerance else {}
        else:
            faults[index] = reading
    return values, faults, tolerances


def read_cell(cell: Any, column: Column, mark: DecimalMark | None) -> CellReading:
    """The one reading of a cell, from which both its row's verdict and its row's note come."""
    kind = column.field.kind or NUMBER
    text = cell.strip().removeprefix("'") if isinstance(cell, str) else ""
    if toleranced := read_in_column(text, kind, mark, column.unit):
        return CellReading(*toleranced)
    # What passes in a clean column, such as `5,`, must pass alone too.
    if (bare := _bare_numbers([text], mark)) is not None and np.isfinite(bare[0]):
        number, unit = float(bare[0]), column.unit
    else:
        number, unit = split_cell(cell, column, mark)
    return CellReading(float(read_unit(unit, kind).to_si(number)), None, spelt_quantity(number, unit))
