"""Makes a material file of each row of a table: all of them, or none."""

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tribocheck.cases.case_writer import as_yaml
from tribocheck.files import file_name
from tribocheck.messages import LANGUAGES, Fault, InputError, Message, Place, Refusal
from tribocheck.model.quantity import Input
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.library import Library
from tribocheck.packs.parsed import fold_name
from tribocheck.reading.text_files import read_bytes
from tribocheck.tables.cells import decimal_mark, read_cell
from tribocheck.tables.finding.headers import Column
from tribocheck.tables.finding.reading import Table, read_table
from tribocheck.tables.finding.row_kinds import RowKind
from tribocheck.tables.finding.vocabulary import Field, Vocabulary
from tribocheck.tables.sheets.grid import LARGEST_TABLE, Untrusted, is_empty
from tribocheck.units.numbers import DecimalMark

MOST_MATERIALS = 2000
_WORDS = {
    "id": "обозначение",
    "name": "наименование",
    "name_ru": "русское наименование",
    "aliases": "другие имена",
    "kind": "вид",
    "source": "источник",
    "conditions": "условия",
    "caution": "предупреждение",
}


@dataclass(frozen=True)
class Imported:
    written: list[Path]
    unchanged: int
    passed_through: list[str]
    set_aside: list[int]  # the rows that are no materials


def _vocabulary(library: Library) -> Vocabulary:
    inputs: dict[str, Input] = {}
    for kind in library.material_kinds:
        inputs = {name: spec for name, spec in library.inputs_supplied_by(kind) if spec.kind.numeric} | inputs
    fields = [Field(key, labels={word: key}, caption=key != "kind") for key, word in _WORDS.items()]
    for name, spec in inputs.items():
        labels = {spec.label.render(language).lower(): name for language in LANGUAGES}
        fields.append(Field(name, spec.kind, labels, synonyms=tuple(spec.synonyms) * name.startswith("allowable_")))
    return Vocabulary(fields)


def _property(cell: Any, column: Column, mark: DecimalMark | None) -> Any:
    """One value, or a range such as 0.29..0.33."""
    figure = read_cell(cell, column, mark)
    if figure.tolerance is None:
        return figure.spelling
    low, is_range, high = figure.spelling.partition("..")
    if not is_range:
        raise Refusal(Message("rules.value_or_range"))
    return {"min": low if " " in low else f"{low} {high.partition(' ')[2]}".strip(), "max": high}


def _material(
    cells: Sequence[Any], columns: list[Column], mark: DecimalMark | None, faults: list[tuple[Column, Any]]
) -> dict[str, Any]:
    texts: dict[str, Any] = {}
    properties = {}
    for column in (column for column in columns if column.index < len(cells) and not is_empty(cells[column.index])):
        cell = cells[column.index]
        try:
            if isinstance(cell, Untrusted):
                raise Refusal(cell.message)
            if not column.field.numeric:
                texts[column.name] = f"{cell:.12g}" if isinstance(cell, float) else " ".join(str(cell).split())
            elif cell not in ("-", "–", "—"):
                properties[column.name] = _property(cell, column, mark)
        except Refusal as refusal:
            faults.append((column, refusal.message))
    material: dict[str, Any] = {"id": texts.get("id", ""), "name": texts.get("name") or texts.get("id", "")}
    if russian := texts.pop("name_ru", None):
        texts["name"] = {"en": material["name"], "ru": russian}
    if "aliases" in texts:
        texts["aliases"] = [alias.strip() for alias in re.split("[;,]", texts["aliases"]) if alias.strip()]
    return material | texts | {"properties": properties}


def _rows(table: Table, set_aside: list[int], faults: list[Fault]) -> Iterator[tuple[int, dict[str, Any]]]:
    faults += [*table.header_faults(table.layout, table.header_row), *(fault for _, _, fault in table.fields_above())]
    for part in table.parts(MOST_MATERIALS):
        columns = part.layout.columns
        figures = [
            cells[c.index] for _, cells in part.rows for c in columns if c.field.numeric and c.index < len(cells)
        ]
        mark = decimal_mark(figures, table.separator)
        for statement in (statement for statement in part.statements if statement.named):
            faults.append(
                Fault(Message("materials.stated", text=statement.text[:80]), table.place(statement.row, 0, ""))
            )
        for position, (number, cells) in enumerate(part.rows):
            wrong: list[tuple[Column, Any]] = []
            if part.others.get(position, RowKind.DOUBTFUL) is not RowKind.DOUBTFUL:
                set_aside.append(number)
            elif not all(map(is_empty, cells[len(part.layout.tiers) :])):
                faults.append(Fault(Message("tables.long_row", cells=cells[-1]), Place(table.name, number)))
            elif (material := _material(cells, columns, mark, wrong)) and not wrong:
                yield number, material
            faults += [Fault(message, table.place(number, column.index, column.key)) for column, message in wrong]


def _write_all(files: dict[Path, bytes]) -> None:
    """Each is written aside first, and those that were put in place are taken back if a later one cannot be."""
    before = {path: path.read_bytes() for path in files if path.exists()}
    drafts, done = {path: path.with_name(f".{os.urandom(6).hex()}.part") for path in files}, list[Path]()
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            draft.write_bytes(files[path])
        for path, draft in drafts.items():
            done.append(draft.replace(path))
    except BaseException as error:
        for path in done:
            path.write_bytes(before[path]) if path in before else path.unlink()
        if isinstance(error, OSError):
            raise InputError.of(Message("reading.unwritable", reason=error.strerror), error.filename or "") from error
        raise
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)


def import_materials(path: Path, pack: Path, library: Library, sheet: str | None, replace: bool) -> Imported:
    """`library` holds the pack as it is now, if it exists."""
    table = read_table(read_bytes(path, LARGEST_TABLE), str(path), _vocabulary(library), sheet)
    of_pack = {key: file for (section, key), file in library.files_by_id().items() if section == "materials"}
    of_pack = {
        key: file
        for key, file in of_pack.items()
        if file.pack and Path(file.path).resolve().is_relative_to(pack.resolve())
    }
    faults, set_aside, unchanged = list[Fault](), list[int](), 0
    made: dict[Path, tuple[int, str, SourceFile]] = {}
    for number, material in _rows(table, set_aside, faults):
        content, earlier = as_yaml(material).encode(), of_pack.get(fold_name(material["id"]))
        target = Path(earlier.path) if earlier else pack / "materials" / f"{file_name(material['id']).lower()}.yaml"
        if target in made or (not earlier and target.exists()):
            faults.append(Fault(Message("materials.same_file", path=target), Place(table.name, number, "id")))
        elif earlier and earlier.content != content and not replace:
            faults.append(Fault(Message("materials.exists", path=target), Place(table.name, number, "id")))
        else:
            unchanged += bool(earlier and earlier.content == content)
            made[target] = (
                number,
                material["id"],
                SourceFile(f"materials/{target.name}", content, pack.resolve().name, str(target)),
            )
    faults += _faults_of(made, library, table.name)
    if faults or not made:
        raise InputError(faults or [Fault(Message("tables.no_rows"), Place(table.name, table.header_row))])
    new = {
        target: file.content
        for target, (_, _, file) in made.items()
        if not target.exists() or target.read_bytes() != file.content
    }
    _write_all(new)
    return Imported(list(new), unchanged, table.layout.passed_through, set_aside)


def _faults_of(made: dict[Path, tuple[int, str, SourceFile]], library: Library, name: str) -> list[Fault]:
    """As the packs would load with these files in place, each told at its row of the table."""
    rows = {file.path: number for number, _, file in made.values()}
    trial = Library(
        [*(file for file in library.files if file.path not in rows), *(file for _, _, file in made.values())]
    )
    faults = list(trial.faults)
    broken = {fault.place.file for fault in faults}
    for _, key, file in made.values():
        try:
            if file.path not in broken:
                trial.material(key)
        except InputError as error:
            faults += error.faults
    return [
        Fault(fault.message, Place(name, rows[fault.place.file], fault.place.key.rpartition(".")[2]))
        if fault.place.file in rows
        else fault
        for fault in faults
    ]
