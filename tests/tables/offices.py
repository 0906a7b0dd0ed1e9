"""Builds tables as offices keep them, and reads results."""

import csv
import io
import re
import zipfile
from dataclasses import dataclass
from typing import Any

import openpyxl
import xlwt

# The mean pressure is 1.2 MPa for B-1, 48 MPa for B-2 and 3.2 MPa for B-3. The base case itself passes.
BUSHING = {"radial_load": "5 kN", "diameter": "60 mm", "length": "70 mm", "allowable_pressure": "10 MPa"}
HEADER = ["Part", "Radial load, kN", "Diameter, mm", "Length, mm", "Speed, rpm"]
DESIGNS = [["B-1", 5, 60, 70, 60], ["B-2", 200, 60, 70, 60], ["B-3", 8, 50, 50, 30]]
VERDICTS = {"B-1": "pass", "B-2": "fail", "B-3": "pass"}


@dataclass(frozen=True)
class Formula:
    text: str
    result: Any


@dataclass(frozen=True)
class Formatted:
    value: Any
    code: str


@dataclass(frozen=True)
class Merged:
    value: Any
    across: int = 1
    down: int = 1


def read_results(path):
    if path.suffix == ".xlsx":
        header, *rows = openpyxl.load_workbook(path).active.values
        return [dict(zip(header, row, strict=True)) for row in rows]
    text = path.read_bytes().decode("utf-8-sig")
    separator = text[text.index("verdict") + len("verdict")]
    return list(csv.DictReader(io.StringIO(text, newline=""), delimiter=separator))


def number(cell):
    return float(str(cell).replace(",", "."))


def rewritten(content, change):
    """The workbook with `change` applied to the text of each part."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(stream, "w") as new:
        for name in old.namelist():
            new.writestr(name, change(old.read(name).decode()) if name.endswith((".xml", ".rels")) else old.read(name))
    return stream.getvalue()


def _cells(rows):
    return ((row, column, cell) for row, cells in enumerate(rows) for column, cell in enumerate(cells))


def workbook(rows, prepare=lambda sheet: None, active=0):
    """An XLSX file from rows, or from rows by sheet. It is marked as calculated."""
    book, stream, results = openpyxl.Workbook(), io.BytesIO(), {}
    book.remove(book.active)
    for name, lines in (rows if isinstance(rows, dict) else {"Data": rows}).items():
        sheet = book.create_sheet(name)
        for row, column, value in _cells(lines):
            if value is None:
                continue
            cell = sheet.cell(row + 1, column + 1)
            if isinstance(value, Merged):
                sheet.merge_cells(None, row + 1, column + 1, row + value.down, column + value.across)
                value = value.value
            if isinstance(value, Formatted):
                value, cell.number_format = value.value, value.code
            if isinstance(value, Formula):
                results[cell.coordinate], value = value.result, f"={value.text}"
            cell.value = value
    book.active = active
    book.calculation.fullCalcOnLoad = None
    prepare(book.active)
    book.save(stream)

    def with_result(found):
        if found[1] not in results:
            return found[0]
        kind = ' t="str"' * isinstance(results[found[1]], str)
        return f'<c r="{found[1]}"{found[2]}{kind}>{found[3]}<v>{results[found[1]]}</v>'

    formula = re.compile(r'<c r="(\w+)"([^>]*)>(<f>[^<]*</f>)<v ?(?:/>|></v>)')
    return rewritten(stream.getvalue(), lambda text: formula.sub(with_result, text))


def old_workbook(rows):
    """An XLS file. A formula stands as its result."""
    book, stream = xlwt.Workbook(), io.BytesIO()
    for name, lines in (rows if isinstance(rows, dict) else {"Data": rows}).items():
        sheet = book.add_sheet(name)
        for row, column, value in _cells(lines):
            if isinstance(value, Merged):
                sheet.write_merge(row, row + value.down - 1, column, column + value.across - 1, value.value)
            elif isinstance(value, Formatted):
                sheet.write(row, column, value.value, xlwt.easyxf(num_format_str=value.code))
            elif value is not None:
                sheet.write(row, column, value.result if isinstance(value, Formula) else value)
    book.save(stream)
    return stream.getvalue()


def delimited(rows):
    """A CSV file, as a spreadsheet exports the stored values."""
    stream, width = io.StringIO(), max(map(len, rows))
    for cells in rows:
        values = [getattr(cell, "value", getattr(cell, "result", cell)) for cell in cells]
        csv.writer(stream).writerow([*values, *[None] * (width - len(values))])
    return stream.getvalue().encode()


FORMATS = {"xlsx": workbook, "xls": old_workbook, "csv": delimited}
