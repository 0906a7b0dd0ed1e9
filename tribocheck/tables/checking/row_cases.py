"""A row of a table as a case of its own, which is what its note carries."""

from collections.abc import Sequence
from typing import Any

from tribocheck.cases.inputs import find_input
from tribocheck.model.case import Case
from tribocheck.tables.cells import read_cell
from tribocheck.tables.checking.rule_vocabulary import CASE_KEYS, word_in
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.numbers import DecimalMark


def as_case(base: Case, layout: Layout, number: int, cells: Sequence[Any], mark: DecimalMark | None) -> dict[str, Any]:
    header = base.header
    case = header.model_dump(exclude_defaults=True, exclude={"document", "inputs"}, warnings=False)
    document = {key: str(value) for key, value in header.document if value}
    if "number" in document:
        document["number"] += f"-{number}"
    if layout.name_column is not None and not is_empty(name := cells[layout.name_column]):
        case["title"] = ": ".join(filter(None, (str(name).strip()[:100], header.title[:1000])))
    inputs = {find_input(base.rule, key)[0]: (key, typed) for key, typed in header.inputs.items()}
    row: dict[str, tuple[str, Any]] = {}
    for column in layout.columns:
        if is_empty(cell := cells[column.index]):
            continue
        if column.name in CASE_KEYS:
            case[column.name] = str(cell).strip()
        elif column.field.numeric:
            row[column.name] = (column.key, read_cell(cell, column, mark).spelling)
        else:
            row[column.name] = (column.key, word_in(cell))
    # A measurement stays beside the inputs at which it was made, so the row's own values of those go into load cases.
    carried = set(base.base.measurements) - set(row)
    moved = {name: row.pop(name) for name in list(row) if any(name in base.rule.measured[other] for other in carried)}
    if moved:
        load_cases = {label: _with_row(base, label, moved) for label in header.load_cases}
        case["load_cases"] = load_cases or {str(number): dict(moved.values())}
    return case | {"document": document, "inputs": dict((inputs | row).values())}


def _with_row(base: Case, label: str, row: dict[str, tuple[str, Any]]) -> dict[str, Any]:
    """A load case with the row's values, but for those that it sets itself."""
    kept = dict(typed for name, typed in row.items() if name not in base.designs[label].own)
    return kept | base.header.load_cases[label]
