"""An uploaded table, checked as `batch` checks it, and what the page shows of it."""

import csv
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, TextIO

from tribocheck.messages import Fault, InputError, Language, Message
from tribocheck.model.case import Case
from tribocheck.packs.library import Library
from tribocheck.tables.batch import CHUNK, Batch
from tribocheck.tables.checking.parts import notices_of
from tribocheck.tables.finding.headers import joined
from tribocheck.tables.finding.layout import Layout
from tribocheck.units.printing import print_utilisation
from tribocheck.wording.standards import standards_line
from tribocheck.wording.summary import omissions_line

MOST_ROWS = 200  # of each verdict, so that passing rows never crowd out a failing one
_CASE_LABELS = {"material": "note.material", "basis": "web.basis", "title": "archive.title"}


@dataclass(frozen=True)
class Upload:
    content: bytes
    name: str
    sheet: str | None
    base: Case
    library: Library
    language: Language

    @contextmanager
    def opened(self) -> Iterator[tuple[Batch, Path]]:
        """With a folder for its results. Faults name the user's file, not the passing copy."""
        with TemporaryDirectory(prefix="tribocheck-") as folder:
            try:
                (path := Path(folder, "table")).write_bytes(self.content)
                yield Batch(path, self.base, self.library, self.language, self.sheet), Path(folder)
            except InputError as error:
                raise InputError(map(self.renamed, error.faults)) from None

    def renamed(self, fault: Fault) -> Fault:
        is_copy = Path(fault.place.file).parent.name.startswith("tribocheck-")
        return replace(fault, place=replace(fault.place, file=self.name)) if is_copy else fault


def _columns(layout: Layout, base: Case) -> Iterator[dict[str, object]]:
    read = {column.index: column for column in layout.columns}
    for index, tiers in enumerate(layout.tiers):
        row: dict[str, object] = {"header": joined(tiers), "unit": "", "state": "ok", "twin": ""}
        if index in layout.faults:
            row |= {"meaning": layout.faults[index], "state": "fault"}
        elif column := read.get(index):
            spec = base.rule.inputs.get(column.name)
            row["meaning"] = spec.label if spec else Message(_CASE_LABELS[column.name])
            if column.factor != 1:
                row["twin"] = Message("terminal.as_radius" if column.key.endswith("radius") else "terminal.as_diameter")
            in_cells = column.field.numeric and spec and base.rule.amount(column.name, 0.0).unit
            row["unit"] = column.unit or (Message("web.unit_in_cells") if in_cells else "")
        elif index in layout.replaced or not tiers:
            continue
        else:
            row |= {"meaning": Message("web.passed_through"), "state": "unproven"}
        yield row


def reading_of(upload: Upload) -> dict[str, Any]:
    """Which column is which input, under the first header and under any that is repeated lower down."""
    with upload.opened() as (work, _):
        table, base = work.table, upload.base
        layouts, faults = [table.layout], table.header_faults(table.layout, table.header_row)
        try:
            for part in () if faults else table.parts(CHUNK):
                if not any(part.layout is each for each in layouts):
                    layouts.append(part.layout)
        except InputError as error:
            faults += error.faults
    given = set.intersection(*(layout.names for layout in layouts))
    typed = {name for d in base.designs.values() for name, entry in d.inputs.items() if entry.origin == "case"}
    from_form = [spec.label for name, spec in base.rule.inputs.items() if name in typed - given]
    notices = {n.message.render(upload.language): None for layout in layouts for n in notices_of(layout, base)}
    return {
        "table": table,
        "layouts": [list(_columns(layout, base)) for layout in layouts],
        "from_form": from_form + ([base.material.spec.name] if base.material and "material" not in given else []),
        "warnings": list(notices),
        "faults": list(map(upload.renamed, faults)),
    }


def _headers_by(separator: str, stream: TextIO) -> list[str]:
    stream.seek(0)
    return next(csv.reader(stream, delimiter=separator))


def _shown_rows(path: Path, own: int, upload: Upload) -> tuple[list[str], list[dict[str, Any]]]:
    """Read back from the results file, so that the page cannot say other than the download."""
    checks, rows, counts = upload.base.rule.spec.checks, [], Counter[str]()
    with path.open(encoding="utf-8-sig", newline="") as stream:
        separator = next(sign for sign in ",;\t" if _headers_by(sign, stream)[own : own + 1] == ["verdict"])
        stream.seek(0)
        reader = csv.reader(stream, delimiter=separator)
        headers = next(reader)
        for cells in reader:
            result = dict(zip(headers[own:], cells[own:], strict=True))
            verdict, check, ratio = result["verdict"], result["governing_check"], result["utilisation"]
            counts[verdict] += 1
            if counts[verdict] <= MOST_ROWS:
                if ratio:
                    ratio = print_utilisation(float(ratio.replace(",", ".")), verdict != "fail", upload.language)
                label = checks[check].label if check in checks else check
                rows.append(result | {"cells": cells[:own], "check": label, "utilisation": ratio})
    return headers[:own], rows


def verdicts_of(upload: Upload, progress: Callable[[int, int], object]) -> dict[str, Any]:
    """`progress` is told the rows done and the rows expected."""
    done = 0

    def advance(rows: int) -> None:
        nonlocal done
        done += rows
        progress(done, max(done, work.table.expected_rows))

    with upload.opened() as (work, folder):
        advance(0)
        tally = work.run(folder / "checked.csv", advance)
        headers, rows = _shown_rows(folder / "checked.csv", len(work.kept), upload)
    return {
        "tally": tally,
        "headers": headers,
        "rows": rows,
        "count": done,
        "not_covered": omissions_line(list(tally.omissions.values())),
        "standards": standards_line(work.base, work.library.amendments_for(work.base.rule)).render(upload.language),
    }


def results_file(upload: Upload, suffix: str) -> bytes:
    with upload.opened() as (work, folder):
        work.run(output := folder / f"results{suffix}", int)
        return output.read_bytes()
