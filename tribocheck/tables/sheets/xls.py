"""Excel 97–2003 workbooks. xlrd gives values and formats; which cells are formulas is read from the records."""

import io
import struct
from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import compress, count
from typing import Any, TypeAlias

import xlrd
from xlrd.biffh import XLRDError
from xlrd.formula import FMLA_TYPE_CELL, FMLA_TYPE_SHARED, decompile_formula

from tribocheck.messages import Message, Refusal
from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import MOST_CELLS, Area, Cell, Grid, GridBuilder, Sheet, Untrusted, too_many_cells
from tribocheck.tables.sheets.number_formats import as_duration, as_shown
from tribocheck.tables.sheets.typefaces import PLAIN, Face, Position, Run, in_face, text_as_seen

_FORMULA, _SHARED_FORMULA, _CALCULATION_MODE, _UNCALCULATED = 0x0006, 0x04BC, 0x000D, 0x005E
_BEGIN, _END = 0x0809, 0x000A
_MANUAL = b"\0\0"
_NUMBERS = 0x00BD  # several in one record, which ends with their last column
_VALUES = {_FORMULA, _NUMBERS, 0x00D6, 0x00FD, 0x0203, 0x0204, 0x0205, 0x027E}
_POSITIONS: dict[int, Position] = {1: "superscript", 2: "subscript"}
_CAUSES = {"Workbook is encrypted": "tables.locked_workbook", "Can't find workbook in OLE2": "cells.document"}
_COLUMNS = 256
# xlrd's own classes: its stubs leave out the records, fonts and runs that are needed here.
Book: TypeAlias = Any
Worksheet: TypeAlias = Any


def xls_sheets(content: bytes) -> list[Sheet]:
    book = _open(content)
    for index in range(book.nsheets):
        _require_small(book, index)
    sheets = [book.sheet_by_index(index) for index in range(book.nsheets)]
    return [
        # xlrd's name for the sheet that is on top is `sheet_visible`.
        Sheet(sheet.name, partial(_load, book, sheet), bool(sheet.visibility), bool(sheet.sheet_visible))
        for sheet in sheets
    ]


def _open(content: bytes) -> Book:
    try:
        # On demand, since only then does the book keep its records. Ragged, or one far cell would fill a rectangle.
        return xlrd.open_workbook(
            file_contents=content, formatting_info=True, on_demand=True, ragged_rows=True, logfile=io.StringIO()
        )
    except XLRDError as error:
        if cause := next((cause for words, cause in _CAUSES.items() if words in str(error)), None):
            raise Refusal(Message(cause)) from None
        raise


def _require_small(book: Book, index: int) -> None:
    """Refuses an oversized sheet from the heads of its records, before xlrd builds its cells."""
    rows: set[int] = set()
    last_column = widest_row = 0
    memory, position, read_head = book.mem, book._sh_abs_posn[index], struct.Struct("<4H").unpack_from
    if len(memory) < MOST_CELLS // _COLUMNS * 10:  # too short to hold that many rows
        return
    kind, stop = _BEGIN, len(memory) - 8
    while kind != _END and position <= stop:
        kind, length, row, column = read_head(memory, position)
        position += 4 + length
        if kind in _VALUES:
            if kind == _NUMBERS:
                (column,) = struct.unpack_from("<H", memory, position - 2)
            if column > last_column:
                last_column, widest_row = column, row
            rows.add(row)
    if len(rows) * (last_column + 1) > MOST_CELLS:
        raise too_many_cells(book.sheet_names()[index], widest_row + 1, last_column)


def _records(book: Book, sheet: Worksheet) -> Iterator[tuple[int, bytes]]:
    position, depth = book._sh_abs_posn[sheet.number], 0
    while True:
        kind, length = struct.unpack_from("<HH", book.mem, position)
        depth += (kind == _BEGIN) - (kind == _END)  # a chart is a stream within the sheet's
        if depth <= 0:
            return
        yield kind, book.mem[position + 4 : position + 4 + length]
        position += 4 + length


def _is_summary(book: Book, tokens: bytes, kind: int, row: int, column: int) -> bool:
    with suppress(Exception):  # xlrd cannot spell every formula; those of totals it can
        (length,) = struct.unpack_from("<H", tokens)
        text = decompile_formula(book, tokens[2:], length, kind, row, column)
        return sums_up_column(text or "", column)
    return False


def _formulas(book: Book, sheet: Worksheet) -> tuple[dict[tuple[int, int], bool], bool]:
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


def _stored(book: Book, kind: int, value: Any, code: str) -> Cell:
    if kind == xlrd.XL_CELL_BOOLEAN:
        return bool(value)
    if kind == xlrd.XL_CELL_ERROR:
        return Untrusted("cells.error", xlrd.error_text_from_code.get(value, "#N/A"))
    if kind == xlrd.XL_CELL_TEXT:
        return str(value)
    if duration := as_duration(value, code):
        return duration
    if kind == xlrd.XL_CELL_DATE:
        with suppress(ValueError, OverflowError):
            moment = xlrd.xldate_as_datetime(value, book.datemode)
            return moment.time() if 0 <= value < 1 else moment
        return Untrusted("cells.date", value)
    return int(value) if float(value).is_integer() and abs(value) < 1e15 else float(value)


def _runs(text: str, starts: list[tuple[int, Face]]) -> list[Run]:
    """`starts` gives where each face begins, in UTF-16 units."""
    units = text.encode("utf-16-le", "surrogatepass")
    ends = [*(start for start, _ in starts[1:]), len(units)]
    return [
        Run(units[2 * start : 2 * end].decode("utf-16-le", "replace"), face)
        for (start, face), end in zip(starts, ends, strict=True)
    ]


def _load(book: Book, sheet: Worksheet) -> Grid:
    builder = GridBuilder(sheet.name)
    formulas, stale = _formulas(book, sheet)
    codes = [getattr(book.format_map.get(style.format_key), "format_str", None) or "General" for style in book.xf_list]
    faces = {
        index: Face(bool(font.struck_out), _POSITIONS.get(font.escapement, "baseline"))
        for index, font in enumerate(book.font_list)
    }
    for row in range(sheet.nrows):
        kinds, values = sheet.row_types(row), sheet.row_values(row)
        for column in compress(count(), kinds):  # the kind of an empty cell is 0
            if kinds[column] == xlrd.XL_CELL_BLANK:
                continue
            style = sheet.cell_xf_index(row, column)
            face = faces.get(book.xf_list[style].font_index, PLAIN)
            stored = _stored(book, kinds[column], values[column], codes[style])
            if fonts := sheet.rich_text_runlist_map.get((row, column)):
                starts = [(0, face), *((start, faces.get(font, PLAIN)) for start, font in fonts)]
                stored, face = text_as_seen(_runs(values[column], starts)), PLAIN
            if (row, column) in formulas:
                stored = formula_result(stored, stale)
                if formulas[row, column]:
                    builder.mark_summary(row + 1, column)
            builder.put(row + 1, column, in_face(as_shown(stored, codes[style]), face))
    builder.merges = [Area(top + 1, left, bottom, right - 1) for top, bottom, left, right in sheet.merged_cells]
    return builder.grid()
