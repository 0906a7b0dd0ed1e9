"""OpenDocument spreadsheets."""

import datetime
import re
from bisect import bisect_right
from contextlib import suppress
from functools import cache
from typing import Any

from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import Area, GridBuilder, Sheet, Untrusted, is_empty
from tribocheck.tables.sheets.number_formats import as_shown, is_date_format, under_conditions
from tribocheck.tables.sheets.ods_styles import BOOLEAN, Styles
from tribocheck.tables.sheets.package import Package, attributes, local_name

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"


def ods_sheets(package: Package) -> list[Sheet]:
    styles, active = Styles(), None
    if "styles.xml" in package:
        for container in package.tree("styles.xml").iterfind(f"{_OFFICE}styles"):
            styles.read(container)
    if "settings.xml" in package:
        items = package.tree("settings.xml").iter("{*}config-item")
        active = next((item.text for item in items if attributes(item).get("name") == "ActiveTable"), None)
    sheets, reader = [], _SheetReader(styles)
    tags = (f"{_OFFICE}automatic-styles", f"{_TABLE}table-column", f"{_TABLE}table-row", f"{_TABLE}table")
    for element in package.elements("content.xml", *tags):
        match local_name(element.tag):
            case "automatic-styles":
                styles.read(element)
            case "table-column":
                reader.read_column(element)
            case "table-row":
                reader.read_row(element)
            case _:
                name = element.get(f"{_TABLE}name", "")
                hidden = element.get(f"{_TABLE}style-name") in styles.hidden_tables
                sheets.append(Sheet(name, reader.builder.grid, hidden, name == active))
                reader = _SheetReader(styles)
    return sheets


def _text(element: Any) -> str:
    parts = [element.text or ""]
    for child in element:
        name = local_name(child.tag)
        if name == "s":
            parts.append(" " * min(int(attributes(child).get("c", 1)), 100))
        elif name != "annotation":
            parts.append({"tab": "\t", "line-break": "\n"}.get(name) or _text(child))
        parts.append(child.tail or "")
    return "".join(parts)


def _stored(cell: Any, code: str) -> Any:
    kind = cell.get(f"{_OFFICE}value-type")
    paragraphs = [_text(each) for each in cell.iterchildren("{*}p")]
    text = "\n".join(paragraphs)
    if cell.get(_CALC_TYPE) == "error":
        return Untrusted("cells.error", text)
    if kind in ("float", "percentage", "currency"):
        number = float(cell.get(f"{_OFFICE}value"))
        # The result of a comparison has no style of its own, and only its text tells it from a number.
        if code == BOOLEAN or (code == "General" and text.isalpha()):
            return bool(number)
        if is_date_format(code):
            return Untrusted("cells.date", text)
        return int(number) if number.is_integer() and abs(number) < 1e15 else number
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value") == "true"
    if kind in ("date", "time"):
        with suppress(ValueError):
            return datetime.datetime.fromisoformat(cell.get(f"{_OFFICE}date-value", "")).replace(tzinfo=None)
        return Untrusted("cells.date", text)
    return text if paragraphs else cell.get(f"{_OFFICE}string-value")


def _in_excel_notation(formula: str) -> str:
    """`of:=SUM([.B2:.B9])` becomes `=SUM(B2:B9)`, and `[$Loads.B2]` becomes `!B2`."""

    def reference(found: re.Match[str]) -> str:
        return "!" * bool(found[1]) + found[2].replace(".", "")

    return re.sub(r"\[([^\].]*)\.([^\]]*)\]", reference, formula[formula.find("=") :])


class _SheetReader:
    def __init__(self, styles: Styles) -> None:
        self.builder = GridBuilder()
        self.code = cache(styles.code)
        self.conditional_codes = cache(styles.conditional_codes)
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.spilt: list[Area] = []  # what array formulas fill
        self.next_row = 1

    def read_column(self, element: Any) -> None:
        start = self.column_ends[-1] if self.column_ends else 0
        self.column_ends.append(start + int(element.get(f"{_TABLE}number-columns-repeated", 1)))
        self.column_styles.append(element.get(f"{_TABLE}default-cell-style-name", ""))

    def read_row(self, element: Any) -> None:
        rows = range(self.next_row, self.next_row + int(element.get(f"{_TABLE}number-rows-repeated", 1)))
        self.next_row, start = rows.stop, 0
        self.spilt = [area for area in self.spilt if area.bottom >= rows.start]
        for cell in element.iterchildren(f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            columns = range(start, start + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
            start = columns.stop
            if area := _span(cell, "", rows.start, columns.start):
                self.builder.merges.append(area)
            if area := _span(cell, "matrix-", rows.start, columns.start):
                self.spilt.append(area)
            if len(cell) or cell.get(f"{_OFFICE}value-type") or cell.get(f"{_TABLE}formula"):
                for column in columns:
                    self._read_cell(cell, element, rows, column)

    def _read_cell(self, cell: Any, row_element: Any, rows: range, column: int) -> None:
        position = bisect_right(self.column_ends, column)
        style = (
            cell.get(f"{_TABLE}style-name")
            or row_element.get(f"{_TABLE}default-cell-style-name")
            or "".join(self.column_styles[position : position + 1])
        )
        code, formula = self.code(style), cell.get(f"{_TABLE}formula")
        stored = _stored(cell, code)
        if code == "General" and cell.get(f"{_OFFICE}value-type") == "percentage":
            code = "0%"
        if formula or any(area.left <= column <= area.right for area in self.spilt):
            # A program that does not calculate stores a 0, and no text to show.
            stored = formula_result(stored, stale=stored == 0 and not len(cell))
        if formula and sums_up_column(_in_excel_notation(formula), column):
            self.builder.mark_summary(rows.start, column)
        shown = as_shown(stored, code)
        for other in self.conditional_codes(style):
            shown = under_conditions(shown, stored, other)
        if not is_empty(shown):
            for row in rows:
                self.builder.put(row, column, shown)


def _span(cell: Any, kind: str, row: int, column: int) -> Area | None:
    height = int(cell.get(f"{_TABLE}number-{kind}rows-spanned", 1))
    width = int(cell.get(f"{_TABLE}number-{kind}columns-spanned", 1))
    return Area(row, column, row + height - 1, column + width - 1) if height * width > 1 else None
