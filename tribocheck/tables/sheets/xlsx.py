"""XLSX, Transitional and Strict. Each sheet is read in one pass, with its formulas and their stored results."""

import datetime
import posixpath
import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, partial
from typing import Any

from openpyxl.styles.numbers import BUILTIN_FORMATS
from openpyxl.utils.cell import range_boundaries
from openpyxl.utils.datetime import MAC_EPOCH, WINDOWS_EPOCH, from_excel
from openpyxl.utils.escape import unescape

from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import MOST_CELLS, Area, Grid, GridBuilder, Sheet, Untrusted, column_index
from tribocheck.tables.sheets.number_formats import as_shown, is_date_format, under_conditions
from tribocheck.tables.sheets.package import Package, attributes, local_name

_YES, _NO = ("1", "true"), ("0", "false")
_LOCAL_DATES = (*range(27, 37), *range(50, 59), *range(71, 82))  # built in, with codes that depend on the country
_column_index = cache(column_index)


def xlsx_sheets(package: Package) -> list[Sheet]:
    book = _Book(package)
    view = book.root.find(".//{*}workbookView")
    active = int(view.get("activeTab", 0)) if view is not None else 0
    listed = [attributes(sheet) for sheet in book.root.iterfind("{*}sheets/{*}sheet")]
    return [
        Sheet(sheet["name"], partial(_load, book, part), sheet.get("state", "visible") != "visible", index == active)
        for index, sheet in enumerate(listed)
        for kind, part in [book.parts.get(sheet.get("id", ""), ("", ""))]
        if kind == "worksheet"
    ]


def _related(package: Package, part: str) -> dict[str, tuple[str, str]]:
    """By id, the kind and the name of each part that this one refers to."""
    folder, name = posixpath.split(part)
    return {
        link.get("Id"): (
            link.get("Type").rpartition("/")[2],
            posixpath.normpath(posixpath.join(folder, link.get("Target"))).lstrip("/"),
        )
        for link in package.tree(posixpath.join(folder, "_rels", f"{name}.rels")).iterfind("{*}Relationship")
    }


def _text(item: Any) -> str:
    """Of a plain or rich string, without its phonetic hints."""
    if len(item) == 1 and item[0].tag.endswith("}t"):
        return _unescaped(item[0].text or "")
    return _unescaped("".join(run.text or "" for path in ("{*}t", "{*}r/{*}t") for run in item.iterfind(path)))


def _unescaped(text: str) -> str:
    return unescape(text).encode(errors="replace").decode() if "_x" in text else text


def _area(reference: str) -> Area:
    left, top, right, bottom = range_boundaries(reference)
    return Area(top or 1, (left or 1) - 1, bottom or MOST_CELLS, (right or MOST_CELLS) - 1)


class _Book:
    def __init__(self, package: Package) -> None:
        self.package = package
        main = dict(_related(package, "").values())["officeDocument"]
        self.root = package.tree(main)
        self.parts = _related(package, main)
        by_kind = {kind: part for kind, part in self.parts.values() if part in package}
        shared = by_kind.get("sharedStrings")
        self.strings = [_text(item) for item in package.elements(shared, "{*}si")] if shared else []
        self.formats: dict[str, str] = {}
        self.conditional_formats: dict[str, str] = {}
        if "styles" in by_kind:
            self._read_styles(package.tree(by_kind["styles"]))
        settings = {
            key: value for each in self.root.iterchildren("{*}calcPr", "{*}workbookPr") for key, value in each.items()
        }
        self.epoch = MAC_EPOCH if settings.get("date1904") in _YES else WINDOWS_EPOCH
        self.stale = (
            settings.get("fullCalcOnLoad") in _YES
            or settings.get("calcCompleted") in _NO
            or settings.get("calcMode") == "manual"
        )

    def _read_styles(self, styles: Any) -> None:
        codes = dict.fromkeys(_LOCAL_DATES, "yyyy-mm-dd") | BUILTIN_FORMATS
        # openpyxl's own code for this one lacks its semicolons.
        codes[44] = '_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)'
        codes |= {int(each.get("numFmtId")): each.get("formatCode") for each in styles.iterfind("{*}numFmts/{*}numFmt")}
        for index, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
            self.formats[str(index)] = codes.get(int(style.get("numFmtId", 0))) or "General"
        for index, style in enumerate(styles.iterfind("{*}dxfs/{*}dxf")):
            if (code := style.find("{*}numFmt")) is not None:
                self.conditional_formats[str(index)] = code.get("formatCode", "")

    def stored(self, kind: str | None, text: str | None, code: str) -> Any:
        if not text:
            return "" if kind == "str" else None
        if kind is None or kind == "n":
            number = int(text) if text.lstrip("-").isdigit() else float(text)
            if code != "General" and is_date_format(code):
                with suppress(ValueError, OverflowError):
                    return from_excel(number, self.epoch)
            return number
        if kind == "s":
            return self.strings[int(text)]
        if kind == "b":
            return text in _YES
        if kind == "d":
            with suppress(ValueError):
                return datetime.datetime.fromisoformat(text).replace(tzinfo=None)
        return _unescaped(text) if kind in ("str", "inlineStr") else Untrusted("cells.error", text)


def _load(book: _Book, part: str) -> Grid:
    reader = _SheetReader(book)
    tags = ("{*}row", "{*}mergeCell", "{*}sheetCalcPr", "{*}conditionalFormatting")
    for element in book.package.elements(part, *tags):
        match local_name(element.tag):
            case "row":
                reader.read_row(element)
            case "mergeCell":
                reader.builder.merges.append(_area(element.get("ref")))
            case "sheetCalcPr":
                reader.stale |= element.get("fullCalcOnLoad") in _YES
            case _:
                reader.read_conditions(element)
    return reader.finish()


class _SheetReader:
    def __init__(self, book: _Book) -> None:
        self.book = book
        self.stale = book.stale
        self.builder = GridBuilder()
        self.row = 0
        self.results: dict[tuple[int, int], Any] = {}  # of formulas
        self.codes: dict[tuple[int, int], str] = {}
        self.shared: dict[str, bool] = {}  # whether each shared formula sums up its column
        self.spilt: list[Area] = []  # what array formulas fill
        self.conditions: list[tuple[Area, str]] = []

    def read_row(self, element: Any) -> None:
        row = self.row = int(float(element.get("r", self.row + 1)))
        column = -1
        for cell in element.iterchildren("{*}c"):
            place = cell.get("r")
            column = _column_index(place.rstrip("0123456789")) if place else column + 1
            if not len(cell):
                continue
            code = self.book.formats.get(cell.get("s", "0"), "General")
            formula = value = None
            for child in cell:
                if child.tag.endswith("}v"):
                    value = self.book.stored(cell.get("t"), child.text, code)
                elif child.tag.endswith("}is"):
                    value = _text(child)
                elif child.tag.endswith("}f"):
                    formula = child
            if code != "General":
                self.codes[row, column] = code
            if formula is not None:
                self._read_formula(formula, row, column)
                self.results[row, column] = value
            self.builder.put(row, column, value)

    def _read_formula(self, formula: Any, row: int, column: int) -> None:
        summary = sums_up_column(formula.text, column) if formula.text else self.shared.get(formula.get("si"), False)
        if formula.get("t") == "shared":
            self.shared.setdefault(formula.get("si"), summary)
        elif formula.get("ref"):
            self.spilt.append(_area(formula.get("ref")))
        if summary:
            self.builder.mark_summary(row, column)

    def read_conditions(self, element: Any) -> None:
        references = element.get("sqref") or element.findtext("{*}sqref") or ""
        for rule in element.iterfind("{*}cfRule"):
            own = rule.find("{*}dxf/{*}numFmt")
            code = self.book.conditional_formats.get(rule.get("dxfId")) if own is None else own.get("formatCode")
            if code:
                self.conditions += [(_area(each), code) for each in re.findall(r"\S+", references)]

    def _within(self, area: Area) -> Iterator[tuple[int, int]]:
        """Its cells, in the rows that hold anything."""
        cells = self.builder.cells
        short = area.bottom - area.top < len(cells)
        for row in range(area.top, area.bottom + 1) if short else [n for n in cells if area.top <= n <= area.bottom]:
            if row in cells:
                yield from ((row, column) for column in range(area.left, min(area.right, area.left + 1000) + 1))

    def finish(self) -> Grid:
        cells = self.builder.cells
        for area in self.spilt:
            for row, column in self._within(area):
                self.results.setdefault((row, column), cells[row].get(column))
        for (row, column), stored in self.results.items():
            self.builder.put(row, column, formula_result(stored, self.stale))
        conditional = [
            (row, column, cells[row][column], code)
            for area, code in self.conditions
            for row, column in self._within(area)
            if column in cells[row]
        ]
        for (row, column), code in self.codes.items():
            if column in cells.get(row, ()):
                cells[row][column] = as_shown(cells[row][column], code)
        for row, column, stored, code in conditional:
            cells[row][column] = under_conditions(cells[row][column], stored, code)
        return self.builder.grid()
