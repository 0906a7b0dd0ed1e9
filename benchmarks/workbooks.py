"""`batch` from one workbook to another, against openpyxl on the same table. Both are whole processes."""

import tempfile
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from openpyxl import Workbook, load_workbook

from benchmarks.commands import EXAMPLES, PIVOT_HEADER, measured, pivot_rows, python
from benchmarks.measuring import Row, at_most, best_times

ROWS = 50_000
# In openpyxl's fastest modes. It computes nothing: each row gets the results of the first.
COPY = """
import sys
from openpyxl import Workbook, load_workbook

table, copy, results = sys.argv[1], sys.argv[2], {results!r}
book = Workbook(write_only=True)
sheet = book.create_sheet()
for row in load_workbook(table, read_only=True).worksheets[0].values:
    sheet.append(row + results)
book.save(copy)
"""


def _write_table(path: Path) -> None:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(PIVOT_HEADER)
    for number, *design in pivot_rows(ROWS).round(2).tolist():
        sheet.append([f"P{number:.0f}", *design])
    book.save(path)


def _first_results(path: Path) -> tuple[object, ...]:
    """The cells that `batch` added to the first design."""
    with closing(load_workbook(path, read_only=True)) as book:
        return next(row for row in book.worksheets[0].values if row[0] == "P0")[len(PIVOT_HEADER) :]


def workbooks() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        table, checked, copy = (Path(folder, f"{name}.xlsx") for name in ("table", "checked", "copy"))
        _write_table(table)
        ours = partial(measured, "batch", table, "--base", EXAMPLES / "thrust-pivot.yaml", "-o", checked)
        ours()
        theirs = partial(python, "-c", COPY.format(results=_first_results(checked)), table, copy)
        times = best_times(ours, theirs, rounds=3)
    yield at_most(
        "`batch`, 50 000 rows, XLSX to XLSX", "openpyxl reading the table and writing as many cells", 1, *times
    )
