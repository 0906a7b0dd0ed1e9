import io
import re
import zipfile

import pytest
import xlwt
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.styles import Font
from openpyxl.xml.constants import SHEET_MAIN_NS

from tests.tables.offices import DESIGNS, HEADER, workbook
from tests.tables.sheets.markup import archive, ods, ods_cell, ods_row, rows_of
from tribocheck.tables.sheets.grid import Untrusted

# In these tests ^{…} is raised, _{…} lowered and ~{…} struck through.
XLSX_FONTS = {"^": {"vertAlign": "superscript"}, "_": {"vertAlign": "subscript"}, "~": {"strike": True}, "": {}}
XLS_FONTS = {"^": "escapement superscript", "_": "escapement subscript", "~": "struck_out on", "": "bold on"}
ODS_FONTS = {
    "^": 'style:text-position="33% 58%"',
    "_": 'style:text-position="sub 58%"',
    "~": 'style:text-line-through-style="solid" style:text-line-through-type="single"',
    "": 'style:text-line-through-style="none" style:text-position="0% 100%"',
}
STRUCK, OFF_THE_LINE = "cells.struck", "cells.off_the_line"


def runs(typed):
    return [(sign, marked or bare) for sign, marked, bare in re.findall(r"([\^_~])\{(.*?)\}|([^\^_~]+)", typed)]


def rich(typed):
    return CellRichText([TextBlock(InlineFont(**XLSX_FONTS[sign]), text) for sign, text in runs(typed)])


def ods_style(name, family, sign=None, parent=""):
    font = "" if sign is None else f"<style:text-properties {ODS_FONTS[sign]}/>"
    names = f'style:name="{name}" style:family="{family}" style:parent-style-name="{parent}"'
    return f"<style:style {names}>{font}</style:style>"


def xls(write):
    book, stream = xlwt.Workbook(), io.BytesIO()
    write(book.add_sheet("Data"))
    book.save(stream)
    return stream.getvalue()


def inline_runs(typed):
    return workbook([[rich(typed)]])


def shared_runs(typed):
    with zipfile.ZipFile(io.BytesIO(inline_runs(typed))) as files:
        parts = {name: files.read(name).decode() for name in files.namelist()}
    before, markup, after = re.split('t="inlineStr"><is>|</is>', parts["xl/worksheets/sheet1.xml"])
    link = '<Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/></Relationships>'
    parts["xl/worksheets/sheet1.xml"] = f'{before}t="s"><v>0</v>{after}'
    parts["xl/strings.xml"] = f'<sst xmlns="{SHEET_MAIN_NS}"><si>{markup}</si></sst>'
    parts["xl/_rels/workbook.xml.rels"] = parts["xl/_rels/workbook.xml.rels"].replace("</Relationships>", link)
    return archive(parts)


def ods_runs(typed):
    spans = "".join(f'<text:span text:style-name="T{sign}">{text}</text:span>' for sign, text in runs(typed))
    return ods(ods_row(ods_cell(spans)), "".join(ods_style(f"T{sign}", "text", sign) for sign in ODS_FONTS))


def xls_runs(typed):
    pieces = [(text, xlwt.easyfont(XLS_FONTS[sign])) for sign, text in runs(typed)]
    return xls(lambda sheet: sheet.write_rich_text(0, 0, pieces))


def xlsx_font(value, sign):
    return workbook([[value]], lambda sheet: setattr(sheet["A1"], "font", Font(**XLSX_FONTS[sign])))


def ods_font(value, sign):
    styles = ods_style("parent", "table-cell", sign) + ods_style("child", "table-cell", parent="parent")
    return ods('<table:table-column table:default-cell-style-name="child"/>' + ods_row(ods_cell(value)), styles)


def xls_font(value, sign):
    return xls(lambda sheet: sheet.write(0, 0, value, xlwt.easyxf(f"font: {XLS_FONTS[sign]}")))


def reading(content):
    (cell,) = rows_of(content)[1]
    return cell.cause if isinstance(cell, Untrusted) else cell


@pytest.mark.parametrize("build", [inline_runs, shared_runs, ods_runs, xls_runs])
@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("10^{3}", "10³"),
        ("2·10^{-3} m", "2·10⁻³ m"),
        ("500^{1)}", "500¹⁾"),
        ("5 N/mm^{2}", "5 N/mm²"),
        ("😀 Area, mm^{2}", "😀 Area, mm²"),
        ("d_{1}", "d₁"),
        ("F_{max}", "Fmax"),
        ("20^{0}C", "20°C"),
        ("Load, ~{N }kN", "Load, kN"),
        ("500\n600", "500\n600"),
        ("500\t600   700", "500\t600   700"),
        ("~{750} 500", STRUCK),
        ("~{750} 500 kN", STRUCK),
        ("5~{0}0", STRUCK),
        ("Ø5~{0}0 mm", STRUCK),
        ("from 5~{0}0 to 600", STRUCK),
        ("500 ~{k}N", STRUCK),
        ("~{cast-}bronze", STRUCK),
        ("10_{3}", OFF_THE_LINE),
        ("1^{e}3", OFF_THE_LINE),
        ("1^{.}5", OFF_THE_LINE),
        ("500^{k}N", OFF_THE_LINE),
        ("^{1}500", OFF_THE_LINE),
        ("10^{1.5}", OFF_THE_LINE),
        ("10^{+1}", OFF_THE_LINE),
        ("1 ^{1}/_{2}", OFF_THE_LINE),
    ],
)
def test_runs_read_as_they_are_seen(build, typed, expected):
    assert reading(build(typed)) == expected


@pytest.mark.parametrize("build", [xlsx_font, ods_font, xls_font])
@pytest.mark.parametrize(
    ("value", "sign", "expected"),
    [(500, "~", STRUCK), ("5 kN", "~", STRUCK), (1, "^", OFF_THE_LINE), ("Part", "^", "Part"), (500, "", 500)],
)
def test_the_font_of_a_whole_cell_counts(build, value, sign, expected):
    assert reading(build(value, sign)) == expected


def test_an_xlsx_run_without_a_font_takes_that_of_its_cell():
    text = CellRichText(["750", TextBlock(InlineFont(b=True), " 500")])
    assert reading(xlsx_font(text, "~")) == STRUCK


def test_an_ods_paragraph_passes_its_face_to_its_spans_unless_they_undo_it():
    styles = ods_style("P", "paragraph", "~") + ods_style("T", "text") + ods_style("U", "text", "")
    for span, expected in (("T", STRUCK), ("U", "500")):
        cell = ods_cell(f'<text:span text:style-name="{span}">500</text:span>')
        assert reading(ods(ods_row(cell.replace("<text:p>", '<text:p text:style-name="P">')), styles)) == expected


def test_a_struck_figure_is_an_error_and_a_struck_name_is_not(check_bushings, tmp_path):
    rows = [HEADER, [rich("~{B-1}"), *DESIGNS[0][1:]], ["B-2", rich("~{200} 5"), 60, 70, 60]]
    done = check_bushings(workbook(rows))
    assert done.verdicts == {"B-1": "pass", "B-2": "error"}
    assert "Data!B3: radial_load: The cell holds “200 5”, all or part of which is struck through" in done.stderr
    assert check_bushings((tmp_path / "out.csv").read_bytes()).verdicts == done.verdicts


def test_a_header_may_have_a_footnote_mark_and_a_corrected_unit(check_bushings):
    header = ["Part", rich("Radial load^{1)}, ~{N }kN"), rich("Allowable pressure, N/mm^{2}")]
    done = check_bushings(workbook([header, ["B-1", 5, 10], ["B-2", 200, 10], ["B-3", 5, 1]]))
    assert done.verdicts == {"B-1": "pass", "B-2": "fail", "B-3": "fail"}


def test_a_corrected_title_still_holds_back_the_verdicts(check_bushings):
    done = check_bushings(workbook([[rich("Radial load ~{5} 200 kN")], [], HEADER[::2], ["B-1", 60, 60]]))
    assert done.verdicts == {"B-1": "error"}


def test_a_struck_header_refuses_the_table(check_bushings):
    done = check_bushings(workbook([[HEADER[0], rich("~{Radial load, kN}"), *HEADER[2:]], *DESIGNS]))
    assert (done.rows, "Data!B1" in done.stderr) == (None, True)
