"""A row of a table as a case of its own, which is what its note carries."""

from collections.abc import Sequence
from typing import Any

from tribocheck.cases.inputs import find_input
from tribocheck.cases.lists import numbered
from tribocheck.model.case import Case
from tribocheck.model.mechanism import MATERIAL, parts_of
from tribocheck.tables.cells import read_cell
from tribocheck.tables.checking.rule_vocabulary import CASE_KEYS, word_in
from tribocheck.tables.finding.layout import Layout
from tribocheck.tables.sheets.grid import is_empty
from tribocheck.units.numbers import DecimalMark

Typed = dict[str, tuple[str, Any]]  # by input: its key, and what is typed for it


def as_case(base: Case, layout: Layout, number: int, cells: Sequence[Any], mark: DecimalMark | None) -> dict[str, Any]:
    header = base.header
    case = header.model_dump(
        exclude_defaults=True, exclude={"document", "inputs", "quantities", "parts"}, warnings=False
    )
    document = {key: str(value) for key, value in header.document if value}
    if "number" in document:
        document["number"] += f"-{number}"
    if layout.name_column is not None and not is_empty(name := cells[layout.name_column]):
        case["title"] = ": ".join(filter(None, (str(name).strip()[:100], header.title[:1000])))
    row: Typed = {}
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
    carried = set(base.base.measurements) - base.base.measured_anew(row)
    bearing_on = {
        source for name in carried for other in base.rule.measured[name] for source in base.base.sources(other)
    }
    moved = {name: row.pop(name) for name in list(row) if name in bearing_on}
    if moved:
        load_cases = {label: _with_row(base, label, moved) for label in header.load_cases}
        case["load_cases"] = load_cases or {str(number): dict(moved.values())}
    return case | {"document": document} | _with_inputs(base, row)


def _with_inputs(base: Case, row: Typed) -> dict[str, Any]:
    """The `inputs` of the base case, or its `parts`, and its `quantities`, with the row's values in their places."""
    header, keys = base.header, dict[str, Any]()
    for name, part in parts_of(base.rule).items():
        given = numbered(part.rule, header.parts[name].inputs if name else header.inputs)
        inputs = {part.address(find_input(part.rule, key)[0]): (key, typed) for key, (typed, _) in given.items()}
        own = {address: row[address] for address in map(part.address, part.rule.inputs) if address in row}
        written = {"inputs": {key.rpartition(".")[2]: typed for key, typed in (inputs | own).values()}}
        if name:
            material = {MATERIAL: row[address][1]} if (address := part.address(MATERIAL)) in row else {}
            others = header.parts[name].model_dump(exclude_defaults=True, warnings=False)
            keys.setdefault("parts", {})[name] = others | material | written
        else:
            keys |= written
    for name, spec in header.quantities.items():
        about = {"symbol": spec.symbol, "label": spec.label and vars(spec.label), "kind": spec.kind and spec.kind.name}
        value = row[name][1] if name in row else spec.value
        keys.setdefault("quantities", {})[name] = {"value": value} | about if any(about.values()) else value
    return keys


def _with_row(base: Case, label: str, row: Typed) -> dict[str, Any]:
    """A load case with the row's values, but for those that it sets itself."""
    kept = dict(typed for name, typed in row.items() if name not in base.designs[label].overridden)
    return kept | base.header.load_cases[label]
