"""OpenDocument spreadsheets."""

import datetime
import re
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import suppress

from tribocheck.messages import Message, Refusal
from tribocheck.tables.sheets.conditions import apply_conditions, under_condition
from tribocheck.tables.sheets.extents import require_small_ods
from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import Area, Cell, Grid, GridBuilder, Sheet, Untrusted, column_index, is_empty
from tribocheck.tables.sheets.number_formats import as_shown, is_date_format
from tribocheck.tables.sheets.ods_styles import BOOLEAN, CELL, Styles
from tribocheck.tables.sheets.ods_text import runs_of
from tribocheck.tables.sheets.package import Element, Package, attributes, local_name
from tribocheck.tables.sheets.typefaces import PLAIN, Run, in_face, text_as_seen

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_CALC = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}"
_MANIFEST = "META-INF/manifest.xml"
_RANGE = re.compile(r"\.\$?([A-Z]+)\$?(\d+)(?::[^ .]*\.\$?([A-Z]+)\$?(\d+))?")


def ods_sheets(package: Package) -> list[Sheet]:
    if _MANIFEST in package and b"encryption-data" in package.read(_MANIFEST):
        raise Refusal(Message("tables.locked_workbook"))
    if "mimetype" in package and b"spreadsheet" not in package.read("mimetype"):
        raise Refusal(Message("cells.document"))
    require_small_ods(package.read("content.xml"))
    styles, active = Styles(), None
    if "styles.xml" in package:
        for container in package.tree("styles.xml").iterfind(f"{_OFFICE}styles"):
            styles.read(container)
    if "settings.xml" in package:
        items = package.tree("settings.xml").iter("{*}config-item")
        active = next((item.text for item in items if attributes(item).get("name") == "ActiveTable"), None)
    sheets, reader = [], _SheetReader(styles)
    tags = (f"{_OFFICE}automatic-styles", f"{_TABLE}table-column", f"{_TABLE}table-row", f"{_TABLE}table")
    for element in package.elements("content.xml", *tags, f"{_CALC}conditional-format"):
        match local_name(element.tag):
            case "automatic-styles":
                styles.read(element)
            case "table-column":
                reader.read_column(element)
            case "table-row":
                reader.read_row(element)
            case "conditional-format":
                reader.read_conditions(element)
            case _:
                name = element.get(f"{_TABLE}name", "")
                hidden = element.get(f"{_TABLE}style-name") in styles.hidden_tables
                sheets.append(Sheet(name, reader.finish, hidden, name == active))
                reader = _SheetReader(styles)
    return sheets


def _stored(cell: Element, code: str, runs: list[Run]) -> Cell:
    """The value of a cell, or None if it is only text."""
    kind = cell.get(f"{_OFFICE}value-type")
    text = "".join(run.text for run in runs)
    if cell.get(f"{_CALC}value-type") == "error":
        return Untrusted("cells.error", text)
    if kind in ("float", "percentage", "currency"):
        number = float(cell.get(f"{_OFFICE}value", ""))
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
    string = cell.get(f"{_OFFICE}string-value")
    return string if not runs or (string and string != text) else None


def _in_excel_notation(formula: str) -> str:
    """`of:=SUM([.B2:.B9])` becomes `=SUM(B2:B9)`, and `[$Loads.B2]` becomes `!B2`."""

    def reference(address: re.Match[str]) -> str:
        return "!" * bool(address[1]) + address[2].replace(".", "")

    return re.sub(r"\[([^\].]*)\.([^\]]*)\]", reference, formula[formula.find("=") :])


class _SheetReader:
    def __init__(self, styles: Styles) -> None:
        self.builder = GridBuilder()
        self.styles = styles
        self.column_ends: list[int] = []
        self.column_styles: list[str] = []
        self.spilt: list[Area] = []  # what array formulas fill
        self.conditions: list[tuple[Area, str]] = []
        self.stored: dict[int, dict[int, Cell]] = {}  # the values of the cells that their format changes
        self.next_row = 1

    def read_column(self, element: Element) -> None:
        start = self.column_ends[-1] if self.column_ends else 0
        self.column_ends.append(start + int(element.get(f"{_TABLE}number-columns-repeated", "1")))
        self.column_styles.append(element.get(f"{_TABLE}default-cell-style-name", ""))

    def read_row(self, element: Element) -> None:
        rows = range(self.next_row, self.next_row + int(element.get(f"{_TABLE}number-rows-repeated", "1")))
        if not self.builder.sheet:
            table = next(element.iterancestors(f"{_TABLE}table"))
            self.builder.sheet = table.get(f"{_TABLE}name", "")
        self.next_row = rows.stop
        self.spilt = [area for area in self.spilt if area.bottom >= rows.start]
        row_style = element.get(f"{_TABLE}default-cell-style-name")
        shown_row: dict[int, Cell] = {}
        stored_row: dict[int, Cell] = {}
        merges = []
        for cell, columns in _cells(element):
            if area := _span(cell, "", rows.start, columns.start):
                merges.append(area)
            if area := _span(cell, "matrix-", rows.start, columns.start):
                self.spilt.append(area)
            formula = cell.get(f"{_TABLE}formula")
            if not (len(cell) or formula or cell.get(f"{_OFFICE}value-type")):
                continue
            for alike, style in self._styled(columns, cell.get(f"{_TABLE}style-name") or row_style):
                stored, shown = self._read_cell(cell, style, alike)
                if is_empty(shown):
                    break
                self.builder.require_room(rows, alike.stop)
                shown_row |= dict.fromkeys(alike, shown)
                if shown is not stored:
                    stored_row |= dict.fromkeys(alike, stored)
            for column in columns if formula else ():
                if sums_up_column(_in_excel_notation(formula or ""), column):
                    self.builder.mark_summary(rows.start, column)
        self._repeat(rows, shown_row, stored_row, merges)

    def _repeat(self, rows: range, shown: dict[int, Cell], stored: dict[int, Cell], merges: list[Area]) -> None:
        self.builder.merges += merges
        if not shown:
            return
        self.builder.cells |= {row: shown.copy() for row in rows}
        self.stored |= dict.fromkeys(rows if stored else (), stored)
        for top, left, bottom, right in (area for area in merges if area.left in shown):
            self.builder.merges += [Area(row, left, row + bottom - top, right) for row in rows[1:]]

    def _styled(self, columns: range, style: str | None) -> Iterator[tuple[range, str]]:
        """The stretches of a repeated cell that have one style: its own or its row's, or else each column's."""
        start, position = columns.start, bisect_right(self.column_ends, columns.start)
        while not style and start < columns.stop and position < len(self.column_ends):
            stop = min(self.column_ends[position], columns.stop)
            yield range(start, stop), self.column_styles[position] or "Default"
            start, position = stop, position + 1
        if start < columns.stop:
            yield range(start, columns.stop), style or "Default"

    def _read_cell(self, cell: Element, style: str, columns: range) -> tuple[Cell, Cell]:
        """What the cell holds, and what it shows."""
        code, face = self.styles.code(style), self.styles.face(CELL, style, PLAIN)
        runs = runs_of(cell, face, self.styles)
        stored = _stored(cell, code, runs)
        if stored is None and runs:
            stored, face = text_as_seen(runs), PLAIN
        elif face == PLAIN:
            face = next((run.face for run in runs if run.face != PLAIN and run.text.strip()), PLAIN)
        if code == "General" and cell.get(f"{_OFFICE}value-type") == "percentage":
            code = "0%"
        is_spilt = self.spilt and any(area.left < columns.stop and columns.start <= area.right for area in self.spilt)
        if is_spilt or cell.get(f"{_TABLE}formula"):
            # A program that does not calculate stores a 0, and no text to show.
            stored = formula_result(stored, stale=stored == 0 and not len(cell))
        shown = in_face(as_shown(stored, code), face)
        for conditional_code in self.styles.conditional_codes(style):
            shown = under_condition(shown, stored, conditional_code)
        return stored, shown

    def read_conditions(self, element: Element) -> None:
        """LibreOffice's own list. Only plain comparisons are in the cells' styles too."""
        addresses = re.sub(r"'[^']*'", "", element.get(f"{_CALC}target-range-address", ""))
        names = (rule.get(f"{_CALC}apply-style-name") or rule.get(f"{_CALC}style") for rule in element.iterfind("*"))
        codes = [self.styles.code_by_display_name(name) for name in names if name]
        for left, top, right, bottom in _RANGE.findall(addresses):
            area = Area(int(top), column_index(left), int(bottom or top), column_index(right or left))
            self.conditions += [(area, code) for code in codes]

    def finish(self) -> Grid:
        apply_conditions(self.builder, self.conditions, self.stored)
        return self.builder.grid()


def _cells(row: Element) -> Iterator[tuple[Element, range]]:
    """Each cell of a row, with the columns over which it is repeated."""
    start = 0
    for cell in row:
        if cell.tag in (f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"):
            columns = range(start, start + int(cell.get(f"{_TABLE}number-columns-repeated", "1")))
            start = columns.stop
            yield cell, columns


def _span(cell: Element, kind: str, row: int, column: int) -> Area | None:
    height = int(cell.get(f"{_TABLE}number-{kind}rows-spanned", "1"))
    width = int(cell.get(f"{_TABLE}number-{kind}columns-spanned", "1"))
    return Area(row, column, row + height - 1, column + width - 1) if height * width > 1 else None
