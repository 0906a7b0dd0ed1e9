"""Files that are too large, or of another kind."""

import io
from contextlib import nullcontext

import docx
import pytest
import xlwt

from tests.tables.offices import old_workbook, rewritten, workbook
from tests.tables.sheets.markup import archive, ods, ods_cell, ods_row, rows_of, xlsx
from tribocheck.messages import InputError, Refusal
from tribocheck.tables.sheets import extents, package, workbooks
from tribocheck.tables.sheets.delimited import read_delimited

TALL = "".join(f'<row r="{row}"><c r="A{row}"><v>1</v></c></row>' for row in range(3, 700))
STRAY = '<row r="2"><c r="XFD2" t="inlineStr"><is><t>{}</t></is></c></row>'
ODS_GAP = '<table:table-cell table:number-columns-repeated="16383"/>'


def refusal_of(content):
    with pytest.raises(InputError) as refusal:
        rows_of(content) if workbooks.is_workbook(content) else read_delimited(content, "table", lambda grid: 0)
    return str(refusal.value)


def word_file():
    stream = io.BytesIO()
    docx.Document().save(stream)
    return stream.getvalue()


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"\xef\xbb\xbf\n<html><table><tr><td>axial_load", "web page"),
        ("<TABLE><tr><td>Нагрузка".encode("utf-16"), "web page"),
        (b'<?xml version="1.0"?>\n<office:document xmlns:office="x">', ".fods"),
        (b'<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet>', "2003"),
        (b"%PDF-1.7\n\x00\xff", "a PDF"),
        (word_file(), "a Word file"),
        (archive({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": "<a/>"}), "a Word file"),
        (old_workbook([[1]]).replace("Workbook".encode("utf-16-le"), "Document".encode("utf-16-le")), "a Word file"),
        (rewritten(workbook([[1]]), lambda text: text.replace("workbook.xml", "workbook.bin")), ".xlsb"),
        (archive({"content.xml": "?", "META-INF/manifest.xml": "<encryption-data/>"}), "protected by a password"),
        (archive({"table.csv": "a,b"}), "ZIP archive"),
        (rewritten(workbook([[1]]), lambda text: text.replace("sheet1.xml", "lost.xml")), "lacks its part"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_of_another_kind_is_named_for_what_it_is(content, words):
    assert words in refusal_of(content)


def test_a_csv_file_may_begin_with_an_angle_bracket():
    assert list(read_delimited(b"<5 kN,b\n", "table", lambda grid: 0).rows()) == [(1, ["<5 kN,b"])]


@pytest.mark.parametrize(("error", "words"), [(AssertionError, "(its structure is damaged"), (MemoryError, "memory")])
def test_a_failure_without_words_still_gets_a_reason(error, words, monkeypatch):
    def fail(content):
        raise error

    monkeypatch.setattr(workbooks, "_sheets", fail)
    assert words in refusal_of(workbook([[1]]))


def test_the_size_of_a_workbook_counts_once_unpacked(monkeypatch):
    monkeypatch.setattr(package, "LARGEST_TABLE", 1000)
    assert "once unpacked. Save the sheet as .csv" in refusal_of(workbook([[1]]))


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        (xlsx(STRAY.format(".") + TALL), "Data!XFD2"),
        (ods(ods_row(ODS_GAP, ods_cell(".")) + ods_row(ods_cell(1), repeated=700)), "Data!XFD1"),
        (ods(ods_row(*[ods_cell(1)] * 3, repeated=16_777_215)), "Data!C1"),
        (ods(ods_row(ods_cell(1), repeated=10**9).replace('"', "'")), "Data!A1"),
    ],
    ids=["xlsx", "ods", "repeated", "repeated in other markup"],
)
def test_an_oversized_sheet_is_refused_with_its_rightmost_cell(content, cell):
    assert f"as far right as {cell}." in refusal_of(content)


def test_an_oversized_xls_sheet_is_refused():
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for row in range(40_000):
        sheet.write(row, 255 * (row == 1), 1)
    book.save(stream)
    assert "as far right as Data!IV2." in refusal_of(stream.getvalue())


def test_a_sheet_is_measured_without_parsing_it(monkeypatch):
    monkeypatch.setattr(extents, "MOST_CELLS", 5)
    sheet = b'<x:dimension ref="A1"/><x:sheetData>' + (b"<x:row>" + b"<x:c><x:v>1</x:v></x:c>" * 3 + b"</x:row>") * 2
    with pytest.raises(Refusal) as refusal:
        extents.require_small_xlsx(sheet, "Data", lambda number: False)
    assert "Data!C1" in refusal.value.message.render("en")


def test_cells_that_show_nothing_do_not_count():
    assert len(rows_of(xlsx(STRAY.format(" ") + TALL))) == 697
    blank = ods_cell(" ", 'table:number-columns-repeated="100000000"')
    assert len(rows_of(ods(ods_row(ods_cell(1), blank, repeated=700)))) == 700


def test_a_far_formatted_xls_cell_adds_nothing():
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    sheet.write(0, 0, 5)
    sheet.write(65_535, 255, None, xlwt.easyxf("borders: left thin"))
    book.save(stream)
    assert rows_of(stream.getvalue()) == {1: [5]}


@pytest.mark.parametrize(
    ("letters", "is_refused"), [("AY", False), ("Z", False), ("AZ", True), ("BA", True), ("AAA", True)]
)
def test_a_stray_cell_far_down_is_seen_without_parsing(letters, is_refused, monkeypatch):
    monkeypatch.setattr(extents, "MOST_CELLS", 698 * 51)
    sheet = f'<sheetData>{TALL}<row r="700"><c r="{letters}700"><v>1</v></c><c r="XFD700" s="1"/></row>'
    with pytest.raises(Refusal) if is_refused else nullcontext():
        assert extents.require_small_xlsx(sheet.encode(), "Data", lambda number: False) is None
