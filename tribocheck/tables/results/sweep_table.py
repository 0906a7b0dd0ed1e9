"""A sweep as a table, with a row for each point."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from tribocheck.engine.outcome import Outcome
from tribocheck.messages import Language
from tribocheck.studies.sweep import Axis
from tribocheck.tables.batch import CHUNK
from tribocheck.tables.results.columns import Results, with_unit
from tribocheck.tables.results.writing import CSV_HABITS, table_file


def write_sweep(swept: Outcome, axes: Sequence[Axis], path: Path, language: Language) -> None:
    case, count = swept.case, swept.codes.size
    results = Results(case, count, language)
    results.fill(np.arange(count), swept)
    units = [axis.amount(case.rule, case.header.units) for axis in axes]
    grids = np.meshgrid(*(unit.in_own_unit(axis.values) for unit, axis in zip(units, axes, strict=True)), indexing="ij")
    headers = [with_unit(axis.key, unit.unit) for unit, axis in zip(units, axes, strict=True)]
    with table_file(path, headers + results.headers, *CSV_HABITS[language]) as write:
        columns = [*(grid.ravel() for grid in grids), *results.columns]
        for start in range(0, count, CHUNK):
            write([column[start : start + CHUNK] for column in columns])
