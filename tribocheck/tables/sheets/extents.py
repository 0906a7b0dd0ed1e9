"""Refuses an oversized sheet from its bytes, since parsing one takes a minute.

A sheet's own statement of its size may be false, so its rows are counted. Markup that these scans do not know is
counted short, and `GridBuilder` refuses it later.
"""

import re
from collections.abc import Callable, Iterator
from html import unescape

from tribocheck.tables.sheets.grid import MOST_CELLS, column_index, too_many_cells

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
    opening, value, inline = b"<%bc" % prefix, b"</%bv>" % prefix, b"</%bis>" % prefix
    height = width = 0
    for number, row in enumerate(_pieces(content, b"</%brow>" % prefix, root.end(), len(content)), 1):
        if (end := max(row.rfind(value), row.rfind(inline))) < 0:
            continue
        height += 1
        start = max(row.rfind(opening + b" ", 0, end), row.rfind(opening + b">", 0, end))
        place = _XLSX_PLACE.match(row, start)
        reach = column_index(place[1].decode()) + 1 if place else row.count(opening, 0, end)
        if reach > width:
            shared = _XLSX_SHARED.match(row, start)
            if not (is_blank_string(int(shared[1])) if shared else _shows_nothing(row[start:end])):
                width, widest_row = reach, int(place[2]) if place else number
        if height * width > MOST_CELLS:
            raise too_many_cells(sheet, widest_row, width - 1)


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
