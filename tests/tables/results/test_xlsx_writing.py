import datetime

import numpy as np
import openpyxl

from tribocheck.tables.results.writing import table_file


def test_another_reader_finds_each_cell_as_it_was(tmp_path):
    cells = ["=1+1", "#N/A", " <a> & б ", "", None, 7, 0.1, True, datetime.datetime(2026, 12, 21, 8), "a\x01b"]
    numbers = np.array([np.nan, np.inf, -1e-300, 1 / 3, 5e20, 0, 1, 2, 3, 4])
    with table_file(tmp_path / "out.xlsx", ["text", "number", "same"]) as write:
        for part in (slice(4), slice(4, None)):
            write([cells[part], numbers[part], np.ones(10)[part]])
    header, *rows = openpyxl.load_workbook(tmp_path / "out.xlsx").active.iter_rows()
    assert [row[0].value for row in rows] == [*cells[:3], None, *cells[4:-1], "a b"]
    assert [row[0].data_type for row in rows[:2]] == ["s", "s"]
    assert [row[1].value for row in rows[:5]] == [None, None, -1e-300, 0.333333333333333, 5e20]
    assert ([cell.value for cell in header], {row[2].value for row in rows}) == (["text", "number", "same"], {1})
