"""Refuses an oversized sheet from its bytes, since parsing one takes a minute.

A sheet's own statement of its size may be false, so its rows are counted. Markup that these scans do not know is
counted short, and `GridBuilder` refuses it later.
"""

import re
from collections.abc import Callable, Iterator
from html import unescape
from itertools import chain, islice

from tribocheck.tables.sheets.grid import MOST_CELLS, column_index, column_letters, too_many_cells

_FIRST_ROWS = 100
_XLSX_PREFIX = re.compile(rb"<(\w+:|)sheetData\b")
_XLSX_PLACE = re.compile(rb"""[^>]*?\sr=["']([A-Z]{1,3})(\d+)""")
_XLSX_SHARED = re.compile(rb"""[^>]*\st=["']s["'][^>]*>\s*<[\w:]+>(\d+)<""")
_ODS_TABLE = re.compile(rb'<table:table\s[^>]*?table:name="([^"]*)"')
_ODS_ROWS = re.compile(rb'number-rows-repeated="(\d+)"')
_ODS_COLUMNS = re.compile(rb'number-columns-repeated="(\d+)"')


def require_small_xlsx(content: bytes, sheet: str, is_blank_string: Callable[[int], bool]) -> None:
    """`is_blank_string` tells whether the shared string of that number shows nothing."""
    if not (root := _XLSX_PREFIX.search(content)):
        return
    prefix = root[1]
    opening, closing = b"<%bc" % prefix, b"</%brow>" % prefix
    value, inline = b"</%bv>" % prefix, b"</%bis>" % prefix
    last_value = rb"</%b(?:v|is)>\s*</%bc>\s*(?:<[^>]*/>\s*)*%b" % (prefix, prefix, closing)
    height = content.count(b"%b</%bc>%b" % (value, prefix, closing))
    if height < content.count(closing):  # some rows end otherwise than in a number, and the pattern is slower
        height = sum(1 for _ in re.finditer(last_value, content))
    room = MOST_CELLS // max(height, 1)
    # A cell need not state its place, so the first rows are measured whatever they state.
    far_cells = re.compile(rb'%b r="(?:%b)\d+"[^>/]*>' % (opening, _columns_from(room))).finditer(content, root.end())
    far_rows = (content[cell.start() : content.find(closing, cell.end())] for cell in far_cells)
    first_rows = islice(_pieces(content, closing, root.end(), len(content)), _FIRST_ROWS)
    for number, row in enumerate(chain(first_rows, far_rows), 1):
        if (end := max(row.rfind(value), row.rfind(inline))) < 0:
            continue
        start = max(row.rfind(opening + b" ", 0, end), row.rfind(opening + b">", 0, end))
        place = _XLSX_PLACE.match(row, start)
        column = column_index(place[1].decode()) if place else row.count(opening, 0, end) - 1
        if column >= room:
            shared = _XLSX_SHARED.match(row, start)
            if not (is_blank_string(int(shared[1])) if shared else _shows_nothing(row[start:end])):
                raise too_many_cells(sheet, int(place[2]) if place else number, column)


def _columns_from(column: int) -> bytes:
    """A pattern for the letters of this column and of every later one."""
    letters = column_letters(column)
    later = [
        f"{letters[:index]}[{chr(ord(letter) + 1)}-Z][A-Z]{{{len(letters) - index - 1}}}"
        for index, letter in enumerate(letters)
        if letter != "Z"
    ]
    return "|".join([letters, *later, f"[A-Z]{{{len(letters) + 1},}}"]).encode()


def require_small_ods(content: bytes) -> None:
    """Repeats are multiplied, never written out."""
    tables = list(_ODS_TABLE.finditer(content))
    for table, stop in zip(tables, [*(table.start() for table in tables[1:]), len(content)], strict=False):
        height = width = 0
        number = 1
        for row in _pieces(content, b"</table:table-row>", table.end(), stop):
            row = row[row.rfind(b"<table:table-row") :]
            repeats = int(stated[1]) if (stated := _ODS_ROWS.search(row, 0, row.find(b">"))) else 1
            if (last := row.rfind(b"office:value-type=")) >= 0:
                end = row.find(b">", last)
                cell = row[row.rfind(b"<", 0, last) : row.find(b"</table:", end)]
                if b"office:value=" in cell or not _shows_nothing(cell):
                    height += repeats
                    reach = row.count(b"<table:table-cell", 0, end) + row.count(b"<table:covered-table-cell", 0, end)
                    reach += sum(int(count) - 1 for count in _ODS_COLUMNS.findall(row, 0, end))
                    if reach > width:
                        width, widest_row = reach, number
                    if height * width > MOST_CELLS:
                        raise too_many_cells(unescape(table[1].decode(errors="replace")), widest_row, width - 1)
            number += repeats


def _pieces(content: bytes, closing: bytes, start: int, stop: int) -> Iterator[bytes]:
    while (end := content.find(closing, start, stop)) >= 0:
        yield content[start:end]
        start = end + len(closing)


def _shows_nothing(markup: bytes) -> bool:
    return not re.sub(rb"<[^>]*>", b"", markup).decode(errors="replace").strip()
