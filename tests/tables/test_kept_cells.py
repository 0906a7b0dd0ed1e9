import datetime

import pytest

from tests.tables.offices import DESIGNS, FORMATS, HEADER, Formatted
from tests.tables.sheets.markup import ods, ods_cell, ods_row, rows_of
from tribocheck.tables.results.kept_cells import as_written
from tribocheck.tables.sheets.number_formats import as_shown

NAMES = {
    "K-007": Formatted(7, '"K-"000'),
    "00007": Formatted(7, "00000"),
    "20004:00": Formatted(833.5, "[h]:mm"),
    "12-007": Formatted(7, '"12-"000'),
    "2026-12-21": Formatted(datetime.datetime(2026, 12, 21), "dd.mm.yyyy"),
    "12:00:00": Formatted(0.5, "hh:mm:ss"),
}


@pytest.mark.parametrize("suffix", ["xlsx", "xls"])
def test_a_name_stays_as_it_was_shown(suffix, check_bushings):
    rows = [HEADER, *([name, Formatted(5, "000"), *DESIGNS[0][2:]] for name in NAMES.values())]
    assert check_bushings(FORMATS[suffix](rows)).verdicts == dict.fromkeys(NAMES, "pass")


@pytest.mark.parametrize(
    ("value", "code", "shown"),
    [
        (123456, "000-000", "123-456"),
        (1234, '"K-"00', "K-1234"),
        (-5.25, '0.0" kg"', "-5.3 kg"),
        (0.5, '#.0#" t"', ".5 t"),
        (7.5, '"No. "General', "No. 7.5"),
        (-7, '0;("K"00)', "(K07)"),
        (12345, "000", 12345),
        (1.234, "0.00", 1.234),
    ],
)
def test_a_format_is_written_out(value, code, shown):
    assert as_written(as_shown(value, code), None) == shown


def test_an_ods_name_stays_as_it_was_shown():
    styles = (
        '<number:number-style style:name="N"><number:text>K-</number:text>'
        '<number:number number:decimal-places="0" number:min-integer-digits="4">'
        '<number:embedded-text number:position="2">/</number:embedded-text></number:number></number:number-style>'
        '<style:style style:name="C" style:family="table-cell" style:data-style-name="N"/>'
    )
    (cell,) = rows_of(ods(ods_row(ods_cell(7, 'table:style-name="C"')), styles))[1]
    assert as_written(cell, None) == "K-00/07"


def test_figures_from_csv_become_numbers_where_nothing_is_lost(check_table):
    table = "part,axial_load [kN]\n007,80\n1.10,80.50\n12,80 kN\n1234567890123456,1e2\n"
    rows = check_table(table, output="out.xlsx").rows
    kept = [(row["part"], row["axial_load [kN]"]) for row in rows]
    assert kept == [("007", 80), ("1.10", 80.5), (12, "80 kN"), ("1234567890123456", "1e2")]


def test_a_doubtful_point_stays_refused_once_the_commas_are_numbers(check_bushings, tmp_path):
    check_bushings("Part;Radial load, kN\nB-1;5,5\nB-2;19.621\n", "-o", "out.xlsx")
    again = check_bushings((tmp_path / "out.xlsx").read_bytes())
    assert (again.verdicts, again.rows[0]["Radial load, kN"]) == ({"B-1": "pass", "B-2": "error"}, "5.5")
