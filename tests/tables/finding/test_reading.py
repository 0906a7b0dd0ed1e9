import pytest

from tests.tables.offices import DESIGNS, HEADER, VERDICTS, delimited, old_workbook, workbook
from tribocheck.tables.finding.reading import read_table
from tribocheck.tables.finding.vocabulary import Field, Vocabulary
from tribocheck.units.kinds import KINDS

COVERS = [
    [["Calculation of bushings"], ["Prepared by", "A. Smith"]],
    [["Title", "Bushings"], ["Material", "cast-bronze"], ["Author", "A. Smith"]],
    [["Material", "To drawing"], ["Revision", 2]],
    [["Radial load, kN", 5], ["Diameter, mm", 60], ["Speed", "60 rpm"]],
    [["Parameter", "Unit", "Value"], ["Radial load", "kN", 5], ["Diameter", "mm", 60]],
    [["No", "Title", "Date"], [1, "First issue", "12.03.2026"], [2, "Loads raised", "14.03.2026"]],
    [["Material"], ["cast-bronze"]],
    [],
]
TWO_SHEETS = {"Light": [HEADER, DESIGNS[0]], "Heavy duty": [HEADER, DESIGNS[1]]}


@pytest.mark.parametrize("build", [workbook, old_workbook])
@pytest.mark.parametrize("cover", COVERS)
def test_a_cover_sheet_is_passed_over(cover, build, check_bushings):
    done = check_bushings(build({"Cover": cover, "Data": [HEADER, *DESIGNS]}))
    assert (done.verdicts, done.stderr, "sheet “Data”" in done.stdout) == (VERDICTS, "", True)


@pytest.mark.parametrize(("active", "part", "other"), [(0, "B-1", "Heavy duty"), (1, "B-2", "Light")])
def test_the_active_sheet_is_read_and_any_other_with_designs_is_named(active, part, other, check_bushings):
    done = check_bushings(workbook(TWO_SHEETS, active=active))
    assert (list(done.verdicts), f'--sheet "{other}"' in done.stderr) == ([part], True)


def test_a_hidden_sheet_with_designs_is_named_too(check_bushings):
    table = workbook(TWO_SHEETS, lambda sheet: setattr(sheet.parent["Heavy duty"], "sheet_state", "hidden"))
    assert "Heavy duty" in check_bushings(table).stderr


def test_a_sheet_can_be_asked_for(check_bushings):
    assert check_bushings(workbook(TWO_SHEETS), "--sheet", "heavy duty").verdicts == {"B-2": "fail"}


@pytest.mark.parametrize(
    ("table", "says"), [(workbook(TWO_SHEETS), "one of: “Light”, “Heavy duty”"), (delimited([HEADER]), "no sheets")]
)
def test_a_sheet_that_does_not_exist_is_refused(table, says, check_bushings):
    done = check_bushings(table, "--sheet", "Medium")
    assert (done.returncode, says in done.stderr) == (2, True)


def test_a_table_of_anything_is_read_from_bytes_and_a_vocabulary():
    vocabulary = Vocabulary([Field("id"), Field("source"), Field("strength", KINDS["pressure"])])
    rows = [["Alloys"], ["id", "source", "Strength"], [None, None, "MPa"], ["Bronzes"], ["a", "Handbook", 12]]
    table = read_table(workbook([[None, *cells] for cells in rows]), "upload", vocabulary)
    [part] = table.parts(10)
    assert [(column.name, column.unit) for column in part.layout.columns] == [
        ("id", ""),
        ("source", ""),
        ("strength", "MPa"),
    ]
    assert part.rows[-1] == (5, [None, "a", "Handbook", 12])
