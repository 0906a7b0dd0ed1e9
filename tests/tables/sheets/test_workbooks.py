import io

import pytest
import xlwt
from openpyxl.formatting.rule import Rule
from openpyxl.styles.differential import DifferentialStyle
from openpyxl.styles.numbers import NumberFormat

from tests.samples import ROOT
from tests.tables.offices import DESIGNS, HEADER, VERDICTS, Formatted, Formula, rewritten, workbook

FIXTURES = ROOT / "tests" / "fixtures" / "tables"
READ = ("plain", "rounded", "accounting", "own unit", "formula")
REFUSED = {
    "scaled": "scales",
    "scaled if large": "scales",
    "worded": "“tons”",
    "hidden": "hides that",
    "unsigned": "minus sign",
    "percent": "%",
    "empty": "result is empty",
    "error": "#DIV/0!",
    "date": "for a date",
    "boolean": "logical value",
    "comparison": "logical value",
}
WITH_FORMULA = [HEADER, ["B-1", Formula("C2/12", 5), 60, 70, 60], DESIGNS[1]]


@pytest.mark.parametrize("suffix", ["xlsx", "ods", "xls"])
def test_every_format_gives_the_same_verdicts_and_refusals(suffix, check_bushings, tmp_path):
    done = check_bushings((FIXTURES / f"office.{suffix}").read_bytes())
    expected = dict.fromkeys(READ, "fail") | dict.fromkeys(REFUSED, "error")
    assert (done.verdicts, "“Other”" in done.stderr) == (expected, True)
    for number, (row, cause) in enumerate(zip(done.rows[6:], REFUSED.values(), strict=False), 9):
        assert f"Data!B{number}: radial_load: " in row["message"]
        assert cause in row["message"]
    assert check_bushings((tmp_path / "out.csv").read_bytes()).verdicts == expected


def test_strict_xlsx_is_read(check_bushings):
    def strict(text):
        for part in ("spreadsheetml/2006/main", "officeDocument/2006/relationships"):
            text = text.replace(
                f"schemas.openxmlformats.org/{part}", f"purl.oclc.org/ooxml/{part.replace('/2006', '')}"
            )
        return text

    table = rewritten(workbook([HEADER, *DESIGNS, ["B-4", Formatted(5000, "0,")]]), strict)
    assert check_bushings(table).verdicts == VERDICTS | {"B-4": "error"}


def test_a_formula_counts_by_its_stored_result(check_bushings):
    assert check_bushings(workbook(WITH_FORMULA)).verdicts == {"B-1": "pass", "B-2": "fail"}


@pytest.mark.parametrize(
    ("setting", "value"), [("fullCalcOnLoad", True), ("calcCompleted", False), ("calcMode", "manual")]
)
def test_a_formula_that_is_due_for_recalculation_is_refused(setting, value, check_bushings):
    done = check_bushings(workbook(WITH_FORMULA, lambda sheet: setattr(sheet.parent.calculation, setting, value)))
    assert done.verdicts == {"B-1": "error", "B-2": "fail"}
    assert "Data!B2: radial_load: The formula's stored result, 5, may be out of date" in done.stderr


def test_one_sheet_may_be_due_for_recalculation(check_bushings):
    marked = '</sheetData><sheetCalcPr fullCalcOnLoad="1"/>'
    table = rewritten(workbook(WITH_FORMULA), lambda text: text.replace("</sheetData>", marked))
    assert check_bushings(table).verdicts["B-1"] == "error"


def test_an_xls_formula_that_was_never_calculated_is_refused(check_bushings):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Data")
    for row, cells in enumerate([HEADER[:3], ["B-2", xlwt.Formula("C2*4"), 50]]):
        for column, cell in enumerate(cells):
            sheet.write(row, column, cell)
    book.save(stream)
    assert check_bushings(stream.getvalue()).verdicts == {"B-2": "error"}


def test_an_empty_formula_for_a_material_is_refused(check_bushings):
    done = check_bushings(workbook([[*HEADER, "Material"], [*DESIGNS[0], Formula('IF(1,"","")', "")]]))
    assert "Data!F2: material: The formula's result is empty" in done.stderr


@pytest.mark.parametrize(("code", "verdict"), [("0.0,", "error"), ("0.00", "pass")])
def test_a_conditional_format_must_not_change_the_number(code, verdict, check_bushings):
    rule = Rule("cellIs", dxf=DifferentialStyle(numFmt=NumberFormat(170, code)), operator="greaterThan", formula=["1"])
    table = workbook([HEADER, DESIGNS[0]], lambda sheet: sheet.conditional_formatting.add("B2:B1048576", rule))
    assert check_bushings(table).verdicts == {"B-1": verdict}


def test_a_diameter_may_show_its_sign(check_bushings):
    rows = [HEADER, ["B-1", 5, Formatted(60, '"Ø"0')], ["B-2", Formatted(5, '"Ø"0')]]
    assert check_bushings(workbook(rows)).verdicts == {"B-1": "pass", "B-2": "error"}
