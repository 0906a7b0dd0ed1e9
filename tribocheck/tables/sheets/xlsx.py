"""XLSX, Transitional and Strict. Each sheet is parsed in one pass, with its formulas and their stored results."""

from functools import partial

from openpyxl.utils.cell import range_boundaries

from tribocheck.tables.sheets.conditions import apply_conditions
from tribocheck.tables.sheets.extents import require_small_xlsx
from tribocheck.tables.sheets.formulas import formula_result, sums_up_column
from tribocheck.tables.sheets.grid import MOST_CELLS, Area, Cell, Grid, GridBuilder, Sheet, column_index, is_empty
from tribocheck.tables.sheets.number_formats import as_shown
from tribocheck.tables.sheets.package import Element, Package, attributes, children_of, local_name
from tribocheck.tables.sheets.typefaces import PLAIN, in_face
from tribocheck.tables.sheets.xlsx_book import YES, Book, CellStyle
from tribocheck.tables.sheets.xlsx_text import RichText, string_of

_DIGITS = "0123456789"
_WIDEST_ARRAY = 1000  # columns of an array formula that are looked at beyond the sheet's last value


def xlsx_sheets(package: Package) -> list[Sheet]:
    book = Book(package)
    view = book.root.find(".//{*}workbookView")
    active = int(view.get("activeTab", "0")) if view is not None else 0
    sheets = []
    for index, listed in enumerate(map(attributes, book.root.iterfind("{*}sheets/{*}sheet"))):
        kind, part = book.parts.get(listed.get("id", ""), ("", ""))
        if kind == "worksheet":
            name, hidden = listed["name"], listed.get("state", "visible") != "visible"
            sheets.append(Sheet(name, partial(_load, book, name, part), hidden, index == active))
    return sheets


def _area(reference: str) -> Area:
    left, top, right, bottom = range_boundaries(reference)
    return Area(top or 1, (left or 1) - 1, bottom or MOST_CELLS, (right or MOST_CELLS) - 1)


def _load(book: Book, name: str, part: str) -> Grid:
    def is_blank_string(number: int) -> bool:
        string = book.string(number)
        return is_empty(string.seen_in(PLAIN) if isinstance(string, RichText) else string)

    require_small_xlsx(book.package.read(part), name, is_blank_string)
    reader = _SheetReader(book, name)
    tags = ("{*}row", "{*}mergeCell", "{*}sheetCalcPr", "{*}conditionalFormatting")
    for element in book.package.elements(part, *tags):
        match local_name(element.tag):
            case "row":
                reader.read_row(element)
            case "mergeCell":
                reader.builder.merges.append(_area(element.get("ref", "")))
            case "sheetCalcPr":
                reader.stale |= element.get("fullCalcOnLoad") in YES
            case _:
                reader.read_conditions(element)
    return reader.finish()


class _SheetReader:
    def __init__(self, book: Book, name: str) -> None:
        self.book = book
        self.stale = book.stale
        self.builder = GridBuilder(name)
        self.row = 0
        self.results: dict[tuple[int, int], Cell] = {}  # of formulas
        self.styles: dict[tuple[int, int], CellStyle] = {}
        self.shared: dict[str | None, bool] = {}  # whether each shared formula sums up its column
        self.spilt: list[Area] = []  # what array formulas fill
        self.conditions: list[tuple[Area, str]] = []

    def read_row(self, element: Element) -> None:
        """A row and its cells may each leave out their place. A cell's own place wins."""
        digits = element.get("r", "")
        row, column = int(float(digits)) if digits else self.row + 1, -1
        # Not a search by tag, which takes lxml longer to set up than a cell takes to read.
        cell_tag = str(element.tag).removesuffix("row") + "c"
        for cell in children_of(element):
            if cell.tag != cell_tag:
                continue
            if place := cell.get("r"):
                letters = place.rstrip(_DIGITS)
                column = column_index(letters)
                if letters + digits != place:
                    digits = place[len(letters) :]
                    row = int(digits or row)
            else:
                column += 1
            if children := children_of(cell):
                self._read_cell(cell, children, row, column)
        self.row = row

    def _read_cell(self, cell: Element, children: list[Element], row: int, column: int) -> None:
        style = self.book.styles.get(cell.get("s", "0")) if self.book.styles else None
        formula = None
        value: Cell | RichText = None
        for child in children:
            tag = str(child.tag)
            if tag.endswith("}v"):
                value = self.book.stored(cell.get("t"), child.text, style)
            elif tag.endswith("}is"):
                value = string_of(child)
            elif tag.endswith("}f"):
                formula = child
        if isinstance(value, RichText):
            value = value.seen_in(style.face if style else PLAIN)
            style = style and CellStyle(style.code)
        if style:
            self.styles[row, column] = style
        if formula is not None:
            self._read_formula(formula, row, column)
            self.results[row, column] = value
        self.builder.put(row, column, value)

    def _read_formula(self, formula: Element, row: int, column: int) -> None:
        summary = sums_up_column(formula.text, column) if formula.text else self.shared.get(formula.get("si"), False)
        if formula.get("t") == "shared":
            self.shared.setdefault(formula.get("si"), summary)
        elif reference := formula.get("ref"):
            self.spilt.append(_area(reference))
        if summary:
            self.builder.mark_summary(row, column)

    def read_conditions(self, element: Element) -> None:
        references = element.get("sqref") or element.findtext("{*}sqref") or ""
        for rule in element.iterfind("{*}cfRule"):
            inline = rule.find("{*}dxf/{*}numFmt")
            code = self.book.conditional_formats.get(rule.get("dxfId")) if inline is None else inline.get("formatCode")
            if code:
                self.conditions += [(_area(reference), code) for reference in references.split()]

    def finish(self) -> Grid:
        builder, cells = self.builder, self.builder.cells
        for area in self.spilt:
            columns = range(area.left, min(area.right, builder.width + _WIDEST_ARRAY) + 1)
            for row in builder.rows_within(area):
                builder.require_room(range(row, row + 1), columns.stop)
                for column in columns:
                    self.results.setdefault((row, column), cells[row].get(column))
        for (row, column), result in self.results.items():
            builder.put(row, column, formula_result(result, self.stale))
        stored: dict[int, dict[int, Cell]] = {}
        for (row, column), style in self.styles.items():
            if (value := cells.get(row, {}).get(column)) is not None:
                cells[row][column] = in_face(as_shown(value, style.code), style.face)
                if self.conditions:
                    stored.setdefault(row, {})[column] = value
        apply_conditions(builder, self.conditions, stored)
        return builder.grid()
