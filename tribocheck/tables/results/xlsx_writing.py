"""Writes one sheet of numbers and text, a column at a time. openpyxl goes cell by cell, and takes ten times as long."""

import datetime
import math
import re
import shutil
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from html import escape
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from tribocheck.messages import InputError, Message

MOST_SHEET_ROWS = 1_048_576
LONGEST_TEXT = 32_767  # UTF-16 units
_EMPTY = "<c/>"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_MEDIA = "application/vnd.openxmlformats-"
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SHEET = "xl/worksheets/sheet1.xml"


def _links(*targets: tuple[str, str]) -> str:
    links = (
        f'<Relationship Id="rId{n}" Type="{_LINKS}/{kind}" Target="{to}"/>' for n, (kind, to) in enumerate(targets, 1)
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(links)}</Relationships>'


_TYPES = {"xl/workbook.xml": "sheet.main", _SHEET: "worksheet", "xl/styles.xml": "styles"}
_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
    f'<Default Extension="rels" ContentType="{_MEDIA}package.relationships+xml"/>'
    '<Default Extension="xml" ContentType="application/xml"/>'
    + "".join(
        f'<Override PartName="/{name}" ContentType="{_MEDIA}officedocument.spreadsheetml.{kind}+xml"/>'
        for name, kind in _TYPES.items()
    )
    + "</Types>",
    "_rels/.rels": _links(("officeDocument", "xl/workbook.xml")),
    "xl/_rels/workbook.xml.rels": _links(("worksheet", "worksheets/sheet1.xml"), ("styles", "styles.xml")),
    "xl/workbook.xml": f'<workbook xmlns="{_MAIN}" xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
    '<sheets><sheet name="tribocheck" sheetId="1" r:id="rId1"/></sheets></workbook>',
    # After the plain style come those of a date, a time, and both.
    "xl/styles.xml": f'<styleSheet xmlns="{_MAIN}"><fonts count="1"><font><sz val="11"/><name val="Calibri"/></font>'
    '</fonts><fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/>'
    '</fill></fills><borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs count="4">'
    + "".join(f'<xf numFmtId="{n}" fontId="0" fillId="0" borderId="0" xfId="0"/>' for n in (0, 14, 21, 22))
    + '</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
}
_OPENING = (
    f'{_DECLARATION}<worksheet xmlns="{_MAIN}"><sheetViews><sheetView workbookViewId="0">'
    '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
    '<sheetFormatPr defaultColWidth="18" defaultRowHeight="15"/><sheetData>'
)


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    """Always a string, so never a formula. Excel would read _x0041_ as a letter."""
    # Not a space, which would join the figures on its two sides.
    text = _NOT_IN_XML.sub("\ufffd", text)
    if 2 * len(text) > LONGEST_TEXT:
        text = text.encode("utf-16-le")[: 2 * LONGEST_TEXT].decode("utf-16-le", "ignore")
    safe = escape(text, quote=False)
    if "_x" in safe:
        safe = re.sub(r"_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", safe)
    return f'<c t="inlineStr"><is><t xml:space="preserve">{safe}</t></is></c>' if text else _EMPTY


def _cell(value: object) -> str:
    if value is None or isinstance(value, str):
        return _text(value or "")
    if isinstance(value, bool):
        return f'<c t="b"><v>{int(value)}</v></c>'
    if isinstance(value, int | float):
        return f"<c><v>{value:.16g}</v></c>" if math.isfinite(value) else _EMPTY
    if isinstance(value, datetime.time) or (isinstance(value, datetime.date) and value.year >= 1900):
        from openpyxl.utils.datetime import to_excel

        style = 3 if isinstance(value, datetime.datetime) else 1 if isinstance(value, datetime.date) else 2
        return f'<c s="{style}"><v>{to_excel(value)}</v></c>'  # type: ignore[no-untyped-call]
    return _text(str(value))


def is_numeric(column: object) -> bool:
    return isinstance(column, np.ndarray) and column.dtype.kind == "f"


def _cells(column: Any) -> list[str]:
    if not is_numeric(column):
        return list(map(_cell, column))
    if len(column) > 1 and np.array_equal(column[1:], column[:-1], equal_nan=True):
        return _cells(column[:1]) * len(column)
    numbers = tuple(np.where(np.isfinite(column), column, np.nan).tolist())
    return ("<c><v>%.15g</v></c>\n" * len(column) % numbers).replace("<c><v>nan</v></c>", _EMPTY).splitlines()


@contextmanager
def xlsx_writer(stream: BinaryIO, path: Path) -> Iterator[Callable[[Sequence[Any]], None]]:
    written = 0

    def write(columns: Sequence[Any]) -> None:
        nonlocal written
        first, written = written + 1, written + len(columns[0])
        if written > MOST_SHEET_ROWS:
            raise InputError.of(Message("tables.too_many_rows", limit=MOST_SHEET_ROWS - 1), path)
        texts: list[list[str]] = []
        for previous, column in zip([(), *columns], columns, strict=False):
            # The two methods often agree, and spelling numbers is most of the work.
            repeats = is_numeric(previous) and is_numeric(column) and np.array_equal(previous, column, equal_nan=True)
            texts.append(texts[-1] if repeats else _cells(column))
        rows = enumerate(zip(*texts, strict=True), first)
        sheet.write("".join(f'<row r="{number}">{"".join(cells)}</row>' for number, cells in rows).encode())

    # The sheet is packed only once its size is known: past 2 GiB it needs ZIP64, which not every program opens.
    with tempfile.TemporaryFile(dir=path.parent) as sheet:
        sheet.write(_OPENING.encode())
        yield write
        sheet.write(b"</sheetData></worksheet>")
        is_huge = sheet.tell() > zipfile.ZIP64_LIMIT
        sheet.seek(0)
        with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
            for name, content in _PARTS.items():
                book.writestr(name, _DECLARATION + content)
            with book.open(_SHEET, "w", force_zip64=is_huge) as packed:
                shutil.copyfileobj(sheet, packed)
