"""The case that a row's note carries gives that row's results."""

import json

import pikepdf
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import tribocheck
from tests.tables.offices import number, workbook
from tribocheck.messages import Refusal
from tribocheck.tables.checking import notes
from tribocheck.units.figures import read_figure
from tribocheck.units.kinds import KINDS

COOLED = {"material": "nylon", "heat_transfer_coefficient": "15 W/(m^2*K)", "cooling_area": "0.05 m^2"}
JOURNAL = {"radial_load": "1 kN", "diameter": "50 mm", "length": "50 mm", "speed": "20 rpm"} | COOLED
FITTED = {"elastic_modulus": "105 GPa", "poisson_ratio": 0.34, "allowable_contact_pressure": "1 MPa"}
COLUMNS = {
    "radial_load [kN]": ["1.25", "0.5..1.5", "1.2 ± 0.1", "1.1 ± 20 %", "1.2 +0.1/-0.05", "1.2 +0.1", "900 N..1.5"],
    "radial_load [кН]": ["0,5÷1,5", "от 0,5 до 1,5", "1,250 ± 0,125", "1,1 +20/-5 %", "1,2 кН ± 50 Н", "'1,2 ± 0,1"],
    "radial_load, kN": ["1,5", "2,"],
    "radial_load": ["1.2 ± 0.1 kN", "1 1/2 ± 1 1/4 kN", "(1.2 ± 0.1) kN", "1e3 ± 1e-5 N"],
    "diameter [mm]": ["50 f7", "Ø50Н7", "50 e8", "50,5 h9", "50 mm -30/-60 µm", "50 +0,00001/0"],
    "radius [mm]": ["25 ± 1", "25 h11", "24..25"],
    "ambient_temperature [°C]": ["20 ± 5", "-10..30", "-20..-5", "20 °C ± 5 K", "68 °F +9/-18"],
    "friction_coefficient": ["0,1..0,2", "0,2 ± 10 %", "0,2 +0,02/-0,01"],
    "friction_coefficient [%]": ["20 ± 2", "20 +2/-1", "15..20"],
    "diametral_clearance [mm]": ["H7/f7", "Н8 / е8", "0,05..0,1"],
}


@pytest.fixture
def row_cases(monkeypatch):
    """The cases handed over for notes, whose pages take seconds each."""
    cases = {}
    monkeypatch.setattr(notes, "write_notes", lambda handed, *options: cases.update(handed))
    return cases


def assert_same_results(done, cases):
    assert len(cases) == len(done.rows), done.stderr
    for row, case in zip(done.rows, cases.values(), strict=True):
        result = tribocheck.check(case).to_dict()
        assert (result["verdict"], result["utilisation"]) == (row["verdict"], pytest.approx(number(row["utilisation"])))


@pytest.mark.parametrize("header", COLUMNS)
def test_every_form_of_a_cell_gives_its_note_the_rows_results(header, check_table, row_cases):
    table = "\n".join([f"part;{header}", *(f"B-{index};{cell}" for index, cell in enumerate(COLUMNS[header]))])
    base = JOURNAL | (FITTED if "clearance" in header else {})
    assert_same_results(check_table(table, "--notes", "notes", rule="journal-bearing", base=base), row_cases)


def test_a_diameter_typed_for_a_radius_keeps_its_tolerance(check_table, row_cases):
    table = "part;outer_diameter [mm]\nA;200 h14\nB;200 ± 10\nC;200 ± 5 %\nD;180..200"
    assert_same_results(check_table(table, "--notes", "notes"), row_cases)


def test_a_designation_may_be_a_number_of_the_workbook(check_table, row_cases):
    table = workbook([["designation", "radial_load [kN]"], [6208, 2.5], [6205, "1..2"]])
    assert_same_results(check_table(table, "--notes", "notes", rule="deep-groove-bearing", base={}), row_cases)


@settings(max_examples=500)
@given(
    form=st.sampled_from(
        ["{a}{u} ± {b}{v}", "{a}{u} +{b}/-{c}{v}", "{a}{u} -{b} -{c}{v}", "{a}{u} +{c}{v}", "{b}{u}..{a}{v}"]
    ),
    figures=st.tuples(*[st.decimals(0, top, places=3) for top in (2000, 20, 1)]),
    mark=st.sampled_from(".,"),
    kind_and_units=st.sampled_from(
        [
            ("length", "mm", "in"),
            ("temperature", "°C", "K"),
            ("number", "", "%"),
            ("rotational_speed", "мин⁻¹", "1/min"),
        ]
    ),
    data=st.data(),
)
def test_a_spelling_reads_back_to_the_last_bit(form, figures, mark, kind_and_units, data):
    kind, *units = kind_and_units
    header, first, last = (data.draw(st.sampled_from([*units, "", "%"])) for _ in range(3))
    a, b, c = (str(figure).replace(".", mark) for figure in figures)
    try:
        reading = read_figure(form.format(a=a, b=b, c=c, u=f" {first}", v=f" {last}"), KINDS[kind], mark, header)
    except Refusal:
        reading = None
    assume(reading)
    assert read_figure(reading.spelling, KINDS[kind])[:2] == reading[:2]


def test_a_note_that_cannot_be_written_names_its_row_and_stops_no_other(check_table, tmp_path):
    (tmp_path / "notes/row-0003.pdf").mkdir(parents=True)
    table = "radial_load [kN]\n0.5..1.5\n1.2 ± 0.1\n"
    done = check_table(table, "--notes", "notes", rule="journal-bearing", base=JOURNAL)
    assert (done.returncode, "Row 3: " in done.stderr, "Row 2" in done.stderr) == (2, True, False)
    with pikepdf.open(tmp_path / "notes/row-0002.pdf") as pdf:
        stored = json.loads(pdf.attachments["results.json"].get_file().read_bytes())
    assert stored["verdict"] == done.rows[0]["verdict"]
    assert stored["utilisation"] == pytest.approx(number(done.rows[0]["utilisation"]))
