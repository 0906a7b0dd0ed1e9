"""Builds a rule's tables from their rows, inline or in a CSV file."""

import csv
import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from tribocheck.formula.lookup import CUBIC, STEPWISE, Heading, Key, LookupTable
from tribocheck.messages import Fault, InputError, Message, Place, Refusal
from tribocheck.model.amendment import AmendedTable
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.model.table_file import MOST_ROWS, TableSpec, split_heading
from tribocheck.packs.parsed import fold_name
from tribocheck.reading.document import Document
from tribocheck.reading.text_files import decode
from tribocheck.units.kinds import KINDS, NUMBER
from tribocheck.units.numbers import DecimalMark
from tribocheck.units.reading import read_quantity, split_quantity
from tribocheck.units.unit_reader import any_kind_of, plainly_spelt

_EMPTY = ("", "-", "–", "—")
Entry = float | str


class WorksRow(NamedTuple):
    amendment: Amendment
    key: tuple[Entry, ...]
    figures: list[Entry]

    @property
    def word(self) -> str:
        return str(self.key[0])

    def differs_from(self, other: "WorksRow") -> bool:
        return not np.allclose(np.array(self.figures), np.array(other.figures), atol=0, equal_nan=True)


Given = dict[tuple[Entry, ...], dict[str, WorksRow]]  # by the folded key, then by the pack


@dataclass(frozen=True, eq=False)
class RuleTable(LookupTable):
    """A table that knows every row of an amendment, though several packs give the same one."""

    works_rows: tuple[WorksRow, ...] = ()


@dataclass(frozen=True)
class TablePart:
    """A table as one file has it. An amendment's part adds rows to the rule's."""

    spec: TableSpec
    document: Document
    file: SourceFile | None
    amendment: Amendment | None = None

    @property
    def replaces_rows(self) -> bool:
        return isinstance(self.spec, AmendedTable) and self.spec.replace_rows


@dataclass(frozen=True)
class _Row:
    cells: Sequence[str]  # the keys, then the columns
    units: Sequence[str]
    place: Place
    mark: DecimalMark | None = None


Names = Sequence[tuple[str, str]]


def _csv_lines(file: SourceFile) -> tuple[list[tuple[int, list[str]]], DecimalMark | None]:
    lines = decode(file.content, file.path or file.name).split("\n")
    lines[0] = "" if lines[0].startswith("sep=") else lines[0]
    separator = max(";\t,", key=next((line for line in lines if line.strip() and line[0] != "#"), "").count)
    try:
        rows = list(enumerate(csv.reader(("" if line[:1] == "#" else line for line in lines), delimiter=separator), 1))
    except csv.Error as error:
        raise InputError.of(Message("tables.bad_csv", problem=error), file.path or file.name) from None
    filled = [(number, [cell.strip() for cell in cells]) for number, cells in rows if "".join(cells).strip()]
    if not 1 < len(filled) <= MOST_ROWS:
        raise InputError.of(Message("lookups.no_rows", limit=MOST_ROWS), file.path or file.name)
    commas = separator != "," and any("," in cell for _, cells in filled[1:] for cell in cells)
    return filled, "," if commas else None


def _csv_rows(file: SourceFile, keys: Names, columns: Names, optional: Names) -> tuple[Names, list[_Row]]:
    ((line, header), *rows), mark = _csv_lines(file)
    name = file.path or file.name
    try:
        stated = {
            column: (index, unit)
            for index, text in enumerate(header)
            if text[:1] not in "#"
            for column, unit in [split_heading(text)]
        }
        by_case = {column.lower(): place for column, place in stated.items()}
        if columns and len(by_case) == len(stated):  # d and D may well be two columns
            wanted = [column.lower() for column, _ in (*keys, *columns)]
            loose = [
                column
                for column, _ in (*keys, *columns)
                if column.lower() in by_case and wanted.count(column.lower()) == 1
            ]
            stated |= {column: by_case[column.lower()] for column in loose}
        columns = columns or [(column, unit) for column, (_, unit) in stated.items() if column not in dict(keys)]
        columns = [*columns, *(heading for heading in optional if heading[0] not in dict(columns))]
        if absent := [column for column, _ in (*keys, *columns) if column not in (*stated, *dict(optional))]:
            raise Refusal(Message("lookups.no_column", name=absent[0]))
    except Refusal as refusal:
        raise InputError([Fault(refusal.message, Place(name, line))]) from None
    units = [stated.get(column, (0, ""))[1] or unit for column, unit in (*keys, *columns)]
    for number, cells in rows:
        if any(cells[len(header) :]) or len(cells) < len(header):
            raise InputError([Fault(Message("lookups.row_length", count=len(header)), Place(name, number))])
    picked = [
        (number, [cells[stated[column][0]] if column in stated else "" for column, _ in (*keys, *columns)])
        for number, cells in rows
    ]
    return columns, [_Row(cells, units, Place(name, number), mark) for number, cells in picked]


def _inline_rows(part: TablePart, name: str, keys: Names, columns: Names, optional: Names) -> Iterator[_Row]:
    across, units = part.spec.across, [unit for _, unit in (*keys, *columns)]
    width = 1 + len(across) if across else len(units)
    for index, typed in enumerate(part.spec.rows):
        cells = (*typed, *[""] * len(optional)) if len(typed) + len(optional) == width else typed
        place = part.document.place("tables", name, "rows", index)
        if len(cells) != width:
            raise InputError([Fault(Message("lookups.row_length", count=width), place)])
        spread: list[Sequence[str]] = [(cells[0], entry, cell) for entry, cell in zip(across, cells[1:], strict=False)]
        yield from (_Row(entries, units, place) for entries in spread or [cells])


def _heading(name: str, position: int, rows: list[_Row], is_key: bool, worded: bool) -> Heading:
    row = next((row for row in rows if row.cells[position] not in _EMPTY), rows[0])
    try:
        unit = row.units[position] or ("" if worded else split_quantity(row.cells[position], row.mark)[1])
        kind = any_kind_of(unit) if unit else NUMBER
        if kind is None:
            raise Refusal(Message("rules.unit_makes_no_kind", unit=unit))
    except Refusal as refusal:
        if not is_key or row.units[position]:
            raise InputError([Fault(refusal.message, row.place)]) from None
        worded = True
    if worded:
        return Heading(name, KINDS["choice"])
    assert kind is not None
    special = {"K": "temperature_difference", "Hz": "frequency"}.get(unit := plainly_spelt(unit))
    return Heading(name, KINDS[special] if special else kind, unit)


def _entry(row: _Row, position: int, heading: Heading, is_key: bool) -> Entry:
    cell = row.cells[position]
    try:
        if cell in _EMPTY and is_key:
            raise Refusal(Message("reading.empty_value"))
        if cell in _EMPTY or not heading.kind.numeric:
            return cell if is_key else math.nan
        typed = cell if split_quantity(cell, row.mark)[1] else f"{cell} {row.units[position]}"
        return read_quantity(typed, heading.kind, row.mark)
    except Refusal as refusal:
        raise InputError([Fault(refusal.message, row.place)]) from None


def _require_order(keys: list[tuple[Entry, ...]], rows: list[_Row], headings: list[Heading]) -> None:
    """A key out of order is nearly always a slip of the pen."""
    for position, heading in enumerate(headings):
        first_seen = {key[position]: row for key, row in reversed(list(zip(keys, rows, strict=True)))}
        entries = list(dict.fromkeys(key[position] for key in keys))
        signs = np.sign(np.diff(np.array(entries, dtype=float))) if heading.kind.numeric else np.array([])
        for index in np.flatnonzero(signs != signs[:1]):
            raise InputError(
                [Fault(Message("lookups.not_monotonic", name=heading.name), first_seen[entries[index + 1]].place)]
            )
    seen: set[tuple[Entry, ...]] = set()
    for key, row in zip(keys, rows, strict=True):
        if key in seen:
            raise InputError([Fault(Message("lookups.repeated_row"), row.place)])
        seen.add(key)


def _key(spec: TableSpec, position: int, heading: Heading, entries: list[Entry]) -> Key:
    between = spec.between[min(position, len(spec.between) - 1)]
    below, above = (ends[min(position, len(ends) - 1)] for ends in (spec.below, spec.above))
    if not heading.kind.numeric:
        return Key(heading, tuple(dict.fromkeys(entries)), "exact")
    if between.startswith("log") and min(map(float, entries)) <= 0:
        raise Refusal(Message("lookups.log_of_zero"))
    if between == "log-odds" and (heading.kind != NUMBER or max(map(float, entries)) >= 1):
        raise Refusal(Message("lookups.odds_of_a_share", name=heading.name))
    smooth = spec.smooth and between not in STEPWISE
    if smooth and len(set(entries)) < CUBIC:
        raise Refusal(Message("lookups.too_few_for_a_cubic", name=heading.name))
    return Key(heading, np.unique(entries), between, below == "hold", above == "hold", smooth)


def _rows_of(name: str, parts: Sequence[TablePart]) -> tuple[Names, list[list[_Row]]]:
    keys, by_part = parts[0].spec.keys, []
    optional = parts[0].spec.optional_columns
    columns: Names = parts[0].spec.columns and (*parts[0].spec.columns, *optional)
    for part in parts:
        spec = part.spec
        if part is parts[0] and part.replaces_rows:
            raise InputError([part.document.fault(Message("lookups.nothing_to_replace"), "tables", name)])
        if not 0 < len(keys) < 3 or bool(spec.rows) == bool(spec.file) or not (columns or spec.file):
            raise InputError([part.document.fault(Message("lookups.form"), "tables", name)])
        if spec.across and (len(keys), len(columns), spec.file) != (2, 1, None):
            raise InputError([part.document.fault(Message("lookups.across"), "tables", name, "across")])
        if spec.file and part.file is None:
            raise InputError([part.document.fault(Message("lookups.no_file", name=spec.file), "tables", name, "file")])
        if part is not parts[0] and spec.model_fields_set - {"rows", "file", "across", "source", "replace_rows"}:
            raise InputError([part.document.fault(Message("lookups.only_rows"), "tables", name)])
        if part.file:
            columns, rows = _csv_rows(part.file, keys, columns, optional)
        by_part.append(rows if part.file else list(_inline_rows(part, name, keys, columns, optional)))
    return [*keys, *columns], by_part


def fold_word(word: str) -> str:
    """A row's key as it is compared: like a name, and blind to a word processor's dashes too."""
    return fold_name(word).replace("‑", "").replace("–", "")


def _require_one_row(given: Given, row: WorksRow, place: Place) -> None:
    """Refuses a row to which another pack has given other figures, however it spells the key."""
    folded = tuple(fold_word(entry) if isinstance(entry, str) else f"{entry:.12g}" for entry in row.key)
    by_pack = given.setdefault(folded, {})
    by_pack[row.amendment.file.pack] = row
    for other in filter(row.differs_from, by_pack.values()):
        raise InputError([Fault(Message("lookups.two_packs", id=other.amendment.id), place)])


def _is_dropped(parts: Sequence[TablePart]) -> bool:
    """Whether the first part's rows are replaced. Those of a table that an amendment adds are, only by its own pack."""
    adder = parts[0].amendment
    replacing = [part.amendment.file.pack for part in parts if part.replaces_rows and part.amendment]
    return adder.file.pack in replacing if adder else bool(replacing)


def load_table(name: str, parts: Sequence[TablePart], worded: bool) -> RuleTable:
    """`worded` says that the first key lists an input's choices, even if they look like numbers."""
    spec, count = parts[0].spec, len(parts[0].spec.keys)
    names, rows_by_part = _rows_of(name, parts)
    headings = [
        _heading(column, i, rows_by_part[0], i < count, worded and i == 0) for i, (column, _) in enumerate(names)
    ]
    cells: dict[tuple[Entry, ...], tuple[list[Entry], TableSpec]] = {}
    amended: dict[Entry, Amendment] = {}
    given: Given = {}
    for part, rows in zip(parts, rows_by_part, strict=True):
        read = [[_entry(row, i, heading, i < count) for i, heading in enumerate(headings)] for row in rows]
        _require_order([tuple(row[:count]) for row in read], rows, headings[:count])
        if part is parts[0] and _is_dropped(parts):
            continue
        for row, typed in zip(read, rows, strict=True):
            if part.amendment:
                _require_one_row(given, WorksRow(part.amendment, tuple(row[:count]), row[count:]), typed.place)
        amended |= {row[0]: part.amendment for row in read if part.amendment and part is not parts[0]}
        cells |= {tuple(row[:count]): (row[count:], part.spec) for row in read}
    try:
        keys = tuple(_key(spec, i, headings[i], [key[i] for key in cells]) for i in range(count))
        if math.prod(shape := [len(key.entries) for key in keys]) != len(cells):
            raise Refusal(Message("lookups.gaps"))
        grids, sources = np.empty((*shape, len(names) - count)), np.empty(shape, dtype=object)
        places = [{entry: index for index, entry in enumerate(key.entries)} for key in keys]
        for key, (values, part_spec) in cells.items():
            index = tuple(place[entry] for place, entry in zip(places, key, strict=True))
            grids[index], sources[index] = values, part_spec.source
        if any(key.takes_logarithms for key in keys) and (grids <= 0).any():
            raise Refusal(Message("lookups.log_of_zero"))
        if any(key.smooth for key in keys) and np.isnan(grids).any():
            raise Refusal(Message("lookups.smooth_with_gaps"))
    except Refusal as refusal:
        raise InputError([parts[-1].document.fault(refusal.message, "tables", name)]) from None
    columns = {heading.name: heading for heading in headings[count:]}
    by_column = {column: np.ascontiguousarray(grids[..., index]) for index, column in enumerate(columns)}
    works_rows = tuple(row for by_pack in given.values() for row in by_pack.values())
    table = RuleTable(name, keys, columns, by_column, spec.label or name, sources, amended, works_rows)
    if any(key.smooth for key in keys) and _overshoots(table):
        raise InputError([parts[-1].document.fault(Message("lookups.smooth_overshoots"), "tables", name)])
    return table


def _overshoots(table: RuleTable) -> bool:
    """Whether the curve, midway between rows, leaves its column's figures by a quarter of their span, or their sign."""
    numbers = [key for key in table.keys if not key.is_worded]
    axes = (np.append(key.entries, (key.entries[:-1] + key.entries[1:]) / 2) for key in numbers)
    meshes = iter(np.meshgrid(*axes, indexing="ij"))
    places = [key.entries if key.is_worded else [next(meshes)] for key in table.keys]
    for column, grid in table.grids.items():
        values = np.array([table.look_up(column, *place) for place in itertools.product(*places)])
        room = np.ptp(grid) / 4 + 1e-9 * np.abs(grid).max()
        low = max(grid.min() - room, 0) if grid.min() > 0 else grid.min() - room
        high = min(grid.max() + room, 0) if grid.max() < 0 else grid.max() + room
        if (values < low).any() or (values > high).any():
            return True
    return False
