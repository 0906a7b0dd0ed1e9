"""What a reader needs to know of a formula: whether its stored result counts, and whether it sums up its column."""

import re

from tribocheck.tables.sheets.grid import Cell, Untrusted, column_letters, is_empty

_SUMMING = re.compile(
    r"\b(?:SUM(?:IFS?|PRODUCT)?|SUBTOTAL|AGGREGATE|AVERAGE(?:A|IFS?)?|MEDIAN|MAXA?|MINA?|COUNT(?:A|IFS?)?|STDEV[.A-Z]*)\("
)
_RANGE = re.compile(r"(?<![!\w.])([A-Z]{1,3})(\d+)(?::([A-Z]{1,3})(\d+))?(?![\w(!])")
_TABLE_COLUMN = re.compile(r"(?:SUBTOTAL\(\d+,|SUM\(|AVERAGE\()\w*\[[^@#\[\]]+\]\)")


def formula_result(stored: Cell, stale: bool) -> Cell:
    """`stored` is None where the file holds no result at all."""
    if stored is None:
        return Untrusted("cells.not_calculated")
    if stale:
        return Untrusted("cells.stale_formula", stored)
    return Untrusted("cells.empty_formula") if is_empty(stored) else stored


def sums_up_column(formula: str, column: int) -> bool:
    """For a formula in Excel's notation, such as SUM(B2:B9) or B2+B3 in column B."""
    text = formula.upper().replace("$", "").replace(" ", "").lstrip("=+")
    letters = column_letters(column)
    if not _SUMMING.search(text):
        return "+" in text and bool(re.fullmatch(rf"\(?{letters}\d+(?:\+{letters}\d+)+\)?(?:/\d+)?", text))
    ranges = [cells for cells in _RANGE.findall(text) if cells[0] == letters and cells[2] in ("", letters)]
    return len(ranges) > 1 or any(cells[2] for cells in ranges) or bool(_TABLE_COLUMN.fullmatch(text))
