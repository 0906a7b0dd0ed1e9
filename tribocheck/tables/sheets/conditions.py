"""Conditional formats. One may or may not be in force, so it must not change how a cell reads."""

from collections.abc import Iterable, Mapping

from tribocheck.tables.sheets.grid import Area, Cell, GridBuilder, Untrusted, Worded
from tribocheck.tables.sheets.number_formats import as_shown, only_rounds


def under_condition(cell: Cell, stored: Cell, code: str) -> Cell:
    """`cell` is what the cell's ordinary format makes of `stored`, and `code` is the conditional format."""
    other = as_shown(stored, code)
    harmless = other is stored or (other == cell and getattr(other, "words", "") == getattr(cell, "words", ""))
    if harmless or isinstance(cell, Untrusted):
        return cell
    return other if isinstance(other, Worded) and cell is stored else Untrusted("cells.conditional", stored, code)


def apply_conditions(
    builder: GridBuilder, conditions: Iterable[tuple[Area, str]], stored: Mapping[int, Mapping[int, Cell]]
) -> None:
    """`stored` holds, by row and column, the values of those cells that their ordinary format has changed."""
    for area, code in dict.fromkeys(conditions):
        if only_rounds(code):
            continue
        for row in builder.rows_within(area):
            cells, originals = builder.cells[row], stored.get(row, {})
            for column, cell in cells.items():
                if area.left <= column <= area.right and not isinstance(cell, Untrusted):
                    cells[column] = under_condition(cell, originals.get(column, cell), code)
