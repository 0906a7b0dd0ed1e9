"""Excel 97–2003 workbooks. xlrd gives values and formats; which cells are formulas is read from the records."""

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from typing import Any

import xlrd
from xlrd.formula import FMLA_TYPE_CELL, FMLA_TYPE_SHARED, decompile_formula

from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import Area, Grid, GridBuilder, Sheet, Untrusted
from tribocheck.tables.sheets.number_formats import as_shown

_FORMULA, _SHARED_FORMULA, _CALCULATION_MODE, _UNCALCULATED = 0x0006, 0x04BC, 0x000D, 0x005E
_BEGIN, _END = 0x0809, 0x000A
_MANUAL = b"\0\0"


def xls_sheets(content: bytes) -> list[Sheet]:
    # On demand, since only then does the book keep its records.
    book: Any = xlrd.open_workbook(file_contents=content, formatting_info=True, on_demand=True, logfile=io.StringIO())
    sheets = [book.sheet_by_index(index) for index in range(book.nsheets)]
    return [
        # xlrd's name for the sheet that is on top is `sheet_visible`.
        Sheet(sheet.name, partial(_load, book, sheet), bool(sheet.visibility), bool(sheet.sheet_visible))
        for sheet in sheets
    ]


def _records(book: Any, sheet: Any) -> Iterator[tuple[int, bytes]]:
    position, depth = book._sh_abs_posn[sheet.number], 0
    while True:
        kind, length = struct.unpack_from("<HH", book.mem, position)
        depth += (kind == _BEGIN) - (kind == _END)  # a chart is a stream within the sheet's
        if depth <= 0:
            return
        yield kind, book.mem[position + 4 : position + 4 + length]
        position += 4 + length


def _is_summary(book: Any, tokens: bytes, kind: int, row: int, column: int) -> bool:
    with suppress(Exception):  # xlrd cannot spell every formula; those of totals it can
        (length,) = struct.unpack_from("<H", tokens)
        text = decompile_formula(book, tokens[2:], length, kind, row, column)
        return sums_up_column(text or "", column)
    return False


def _formulas(book: Any, sheet: Any) -> tuple[dict[tuple[int, int], bool], bool]:
    """For each formula's place, whether it sums up its column; and whether the sheet awaits calculation."""
    formulas: dict[tuple[int, int], bool] = {}
    shared: dict[tuple[int, int], tuple[int, int]] = {}  # the first cell of the group that each belongs to
    place, stale = (0, 0), False
    for kind, data in _records(book, sheet):
        if kind == _FORMULA:
            place = struct.unpack_from("<HH", data)
            formulas[place] = _is_summary(book, data[20:], FMLA_TYPE_CELL, *place)
            if data[22:23] == b"\x01" and len(data) >= 27:
                shared[place] = struct.unpack_from("<HH", data, 23)
        elif kind == _SHARED_FORMULA:
            formulas[place] = _is_summary(book, data[8:], FMLA_TYPE_SHARED, *place)
        stale |= kind == _UNCALCULATED or (kind == _CALCULATION_MODE and data == _MANUAL)
    return formulas | {place: formulas.get(first, False) for place, first in shared.items()}, stale


def _stored(book: Any, cell: Any) -> Any:
    if cell.ctype == xlrd.XL_CELL_BOOLEAN:
        return bool(cell.value)
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return Untrusted("cells.error", xlrd.error_text_from_code.get(cell.value, "#N/A"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        with suppress(ValueError, OverflowError):
            return xlrd.xldate_as_datetime(cell.value, book.datemode)
        return Untrusted("cells.date", cell.value)
    if cell.ctype == xlrd.XL_CELL_NUMBER and float(cell.value).is_integer() and abs(cell.value) < 1e15:
        return int(cell.value)
    return cell.value


def _load(book: Any, sheet: Any) -> Grid:
    builder = GridBuilder()
    formulas, stale = _formulas(book, sheet)
    codes = [getattr(book.format_map.get(style.format_key), "format_str", None) or "General" for style in book.xf_list]
    for row in range(sheet.nrows):
        for column, cell in enumerate(sheet.row(row)):
            stored = _stored(book, cell)
            if (row, column) in formulas:
                stored = formula_result(stored, stale)
                if formulas[row, column]:
                    builder.mark_summary(row + 1, column)
            builder.put(row + 1, column, as_shown(stored, codes[cell.xf_index]))
    builder.merges = [Area(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return builder.grid()
