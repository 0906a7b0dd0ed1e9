import datetime
import zipfile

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
    assert [row[0].value for row in rows] == [*cells[:3], None, *cells[4:-1], "a\ufffdb"]
    assert [row[0].data_type for row in rows[:2]] == ["s", "s"]
    assert [row[1].value for row in rows[:5]] == [None, None, -1e-300, 0.333333333333333, 5e20]
    assert ([cell.value for cell in header], {row[2].value for row in rows}) == (["text", "number", "same"], {1})


def test_a_long_text_is_cut_by_utf16_units_and_never_within_a_character(tmp_path):
    with table_file(tmp_path / "out.xlsx", ["text"]) as write:
        write([["😀" * 20_000, "я" * 40_000]])
    texts = [text for (text,) in openpyxl.load_workbook(tmp_path / "out.xlsx").active.values]
    assert texts[1:] == ["😀" * 16_383, "я" * 32_767]


def test_a_date_before_the_calendar_of_spreadsheets_is_text(tmp_path):
    with table_file(tmp_path / "out.xlsx", ["date"]) as write:
        write([[datetime.date(226, 12, 21)]])
    assert openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"].value == "0226-12-21"


def test_only_a_sheet_that_needs_zip64_gets_it(tmp_path, monkeypatch):
    monkeypatch.setattr(zipfile, "ZIP64_LIMIT", 100_000)
    for count, needs_zip64 in ((10, False), (5000, True)):
        with table_file(tmp_path / "out.xlsx", ["number"]) as write:
            write([np.arange(float(count))])
        with zipfile.ZipFile(tmp_path / "out.xlsx") as book:
            assert (book.infolist()[-1].extract_version == zipfile.ZIP64_VERSION) is needs_zip64
        assert openpyxl.load_workbook(tmp_path / "out.xlsx").active.max_row == count + 1
