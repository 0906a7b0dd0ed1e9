"""A row of a table as a case of its own, which is what its note carries."""

from collections.abc import Sequence
from typing import Any

from tribocheck.cases.inputs import find_input
from tribocheck.model.case import Case
from tribocheck.tables.cells import read_cell
from tribocheck.tables.layout import Layout
from tribocheck.tables.rule_vocabulary import CASE_KEYS
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.reading import DecimalMark


def as_case(base: Case, layout: Layout, number: int, cells: Sequence[Any], mark: DecimalMark | None) -> dict[str, Any]:
    header = base.header
    case = header.model_dump(exclude_defaults=True, exclude={"document", "inputs"}, warnings=False)
    document = {key: str(value) for key, value in header.document if value}
    if "number" in document:
        document["number"] += f"-{number}"
    if layout.name_column is not None and not is_empty(name := cells[layout.name_column]):
        case["title"] = ": ".join(filter(None, (str(name).strip()[:100], header.title[:1000])))
    inputs = {find_input(base.rule, key)[0]: (key, typed) for key, typed in header.inputs.items()}
    for column in layout.columns:
        if is_empty(cell := cells[column.index]):
            continue
        if column.name in CASE_KEYS:
            case[column.name] = str(cell).strip()
        elif column.field.numeric:
            inputs[column.name] = (column.key, read_cell(cell, column, mark).spelling)
        else:
            inputs[column.name] = (column.key, str(cell).strip())
    return case | {"document": document, "inputs": dict(inputs.values())}
