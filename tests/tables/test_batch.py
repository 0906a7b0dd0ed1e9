import datetime
import json
import math

import click
import openpyxl
import pikepdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl.worksheet.formula import ArrayFormula

from tests.samples import INPUTS, result, values, write_case
from tests.tables.offices import number, read_results, workbook
from tests.test_api import SPANS
from tribocheck import InputError
from tribocheck.packs.library import open_library
from tribocheck.tables import batch

PRESSURE = "classical.mean_pressure [MPa]"
CLEAN = "part,axial_load [kN],outer_radius [mm]\nОпора,50.5,100\nВал,500,100\n"
RUSSIAN = "part;axial_load [kN];outer_radius [mm]\r\nОпора;50,5;100\r\nВал;500;100\r\n"


TABLES = {
    "clean": CLEAN,
    "semicolons in Windows-1251": RUSSIAN.encode("cp1251"),
    "tabs in UTF-16": RUSSIAN.replace(";", "\t").encode("utf-16"),
    "a stated separator": ("sep=;\r\n" + RUSSIAN).encode("utf-8-sig"),
    "a title and empty rows": "Pivots, 2026;;\n;;\n" + RUSSIAN.replace("\r\nВал", "\r\n;;\r\n\r\nВал"),
    "spaces and capitals": CLEAN.replace("axial_load [kN],outer_radius [mm]", " Axial Load (kN) ,OUTER_RADIUS[mm]"),
    "Russian labels": RUSSIAN.replace("axial_load [kN];outer_radius [mm]", "Осевая нагрузка, кН;наружный радиус, мм"),
    "units in the cells": "part,axial_load,outer_diameter [m]\nОпора,50 500 N,20 cm\nВал,0.5 MN,0.2\n",
    "quoted decimal commas": CLEAN.replace("50.5", '"50,5"'),
    "empty cells": CLEAN.replace(",100", ","),
    "a workbook": workbook(
        [
            ["Pivots"],
            [],
            ["part", "axial_load, кН", "outer_radius [mm]"],
            ["Опора", "50,5", 100],
            [],
            ["Вал", 500, "100"],
        ]
    ),
    "merged cells": workbook(
        [["part", "axial_load [kN]", "outer_diameter [mm]"], ["Опора", 50.5, 200], ["Вал", 500]],
        lambda sheet: sheet.merge_cells("C2:C3"),
    ),
}


@pytest.mark.parametrize("name", TABLES)
def test_reads_what_excel_saves(name, check_table):
    # The base's own radius is right only where the table leaves it out.
    done = check_table(
        TABLES[name], base={"allowable_pressure": "2 MPa", "outer_radius": "100 mm" if name == "empty cells" else "1 m"}
    )
    assert (done.returncode, [(row["part"], row["verdict"]) for row in done.rows]) == (
        1,
        [("Опора", "pass"), ("Вал", "fail")],
    )
    assert number(done.rows[0][PRESSURE]) == pytest.approx(0.0505 / (math.pi * 0.0084), rel=1e-10)


def test_csv_results_have_a_bom_and_the_inputs_separator_and_decimal_mark(check_table, tmp_path):
    check_table(RUSSIAN)
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbfpart;")
    assert "Опора;50,5;100;pass;pressure;0,95682436" in (tmp_path / "out.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "header",
    [
        "axial_lod [kN]",
        "load [kN]",
        "Q [kN]",
        "axial load kN",
        "Нагрузка, кН",
        "axial_load_max",
        "radius",
        "materail",
        "speed max [rpm]",
        "μ",
    ],
)
def test_a_header_that_nearly_matches_is_an_error(header, check_table):
    done = check_table(f"collars;{header}\n1;5\n")
    assert (done.returncode, done.rows, "table:1:" in done.stderr, "looks like" in done.stderr) == (2, None, True, True)


def test_other_columns_pass_through_and_are_named(check_table):
    others = [
        "N",
        "№",
        "Наименование",
        "drawing number",
        "mass [kg]",
        "price",
        "# load",
        "material supplier",
        "comment",
    ]
    done = check_table(";".join(["collars", *others]) + "\n1" + ";007" * len(others))
    assert [done.rows[0][name] for name in others] == ["007"] * len(others)
    assert "passed through, not used: N, №" in done.stdout


@pytest.mark.parametrize(
    ("table", "says"),
    [
        ("axial_load [mm]\n5", "measures a length"),
        ("outer_radius [mm],outer_diameter [mm]\n5,10", "already given"),
        ("axial_load [kN]\n500\naxial_load [kN],collars\n5,1", "table:1: axial_load [kN]: This names an input above"),
        ("Speed:;900 rpm\naxial_load [kN];collars\n5;1", "table:1: Speed:: This names an input above"),
        ("a,b\n1,2", "None of the first 30 rows"),
        ("axial_load [kN]\n", "no rows"),
        ('axial_load [kN],part\n5,"open\n6,b\n', "table:2: The row cannot be read"),
        (b"PK\x03\x04 cut short", "workbook cannot be read"),
        (b"\xd0\xcf\x11\xe0 old", "Save it as .xlsx"),
    ],
)
def test_a_bad_table_is_refused_whole(table, says, check_table):
    done = check_table(table)
    assert (done.returncode, done.rows, says in done.stderr) == (2, None, True), done.stderr


def test_a_bad_row_gets_its_row_and_cause_and_the_others_go_on(check_table):
    rows = {
        "50,,,": "",
        "nan,,,": "Row 3: axial_load: “nan”",
        "-5,,,": "Row 4: axial_load: The value must be at least 0",
        '"50,000",,,': "Row 5: axial_load: “50,000” is ambiguous",
        "50,5,,,x": "Row 6: The row has more cells",
        "50,150,,": "Row 7: inner_radius: The inner radius must be smaller",
        "50,,cermet,": "Row 8: material: “cermet” is a lining",
        "50,,,best": "Row 9: basis:",
        "1e999,,,": "Row 10: axial_load:",
        "40,,,Refined": "",
    }
    done = check_table("axial_load [kN],inner_radius [mm],material,basis\n" + "\n".join(rows))
    assert done.returncode == 2
    for row, says in zip(done.rows, rows.values(), strict=True):
        assert (row["verdict"], says in row["message"], bool(row[PRESSURE])) == (
            "error" if says else "pass",
            True,
            not says,
        )


def test_cells_that_excel_has_spoilt_are_errors_not_empty(check_table):
    rows = [["axial_load [kN]"], ["=10*5"], [datetime.datetime(2026, 5, 1)], ["#DIV/0!"], [True], [50]]
    assert [row["verdict"] for row in check_table(workbook(rows)).rows] == ["error"] * 4 + ["pass"]


def test_the_cells_of_an_uncalculated_array_formula_are_not_empty(check_table):
    rows = [["part", "axial_load [kN]"], ["a", ArrayFormula("B2:B3", "={900;900}")], ["b"]]
    assert [row["verdict"] for row in check_table(workbook(rows)).rows] == ["error", "error"]


@pytest.mark.parametrize(("header", "verdict"), [("axial_load [N]", "error"), ("axial_load, кН", "fail")])
def test_a_unit_in_the_cells_format_must_be_the_headers(header, verdict, check_table):
    table = workbook([[header], [900]], lambda sheet: setattr(sheet["A2"], "number_format", '0 "kN"'))
    assert check_table(table).rows[0]["verdict"] == verdict


def test_a_column_does_not_vanish_with_its_header(check_table):
    for header in ("#REF!", "=Sheet2!A1"):
        assert "Type the column's name" in check_table(workbook([["collars", header], [1, 900]])).stderr
    assert "Column 2 has no header" in check_table(workbook([["collars", None], [1, 900]])).rows[0]["warnings"]
    assert (
        check_table(workbook([["Material_x000D_\n"], ["nylon"]]), base={"allowable_pv": None}).rows[0]["verdict"]
        == "fail"
    )


def test_a_percentage_cell_is_read_as_it_is_shown(check_table):
    def as_percentage(sheet):
        sheet["A2"].number_format = "0%"

    [row] = check_table(workbook([["friction_coefficient [%]"], [0.1]], as_percentage)).rows
    assert number(row["classical.friction_torque [N*m]"]) == pytest.approx(371.4286)


@pytest.mark.parametrize(
    "table", ['axial_load [N]\n"150,000"', "axial_load [N]\n150,000", "axial_load [N];x\n150,000;\n1,200,000;"]
)
def test_a_comma_is_a_decimal_mark_only_where_the_table_shows_it(table, check_table):
    assert "ambiguous" in check_table(table).rows[0]["message"]


def test_an_unused_column_whose_unit_suits_an_input_warns_in_every_row(check_table):
    [row] = check_table("collars,U [kN],# G [kN],power [kW]\n1,900,9,9").rows
    assert (row["warnings"].count("column_not_used"), "“U [kN]”" in row["warnings"]) == (1, True)


def test_from_base_lists_the_inputs_whose_cell_was_empty(check_table):
    rows = check_table("part,axial_load [kN],collars,material\na,5,,\nb,,2,cast-bronze\nc,x,2,cast-bronze").rows
    assert [row["from_base"] for row in rows] == ["collars material", "axial_load", ""]


def test_results_without_from_base_are_replaced_too(check_table):
    header = "part,axial_load [kN],verdict,governing_check,utilisation,warnings,message,classical.mean_pressure [MPa]"
    [row] = check_table(f"{header}\na,500,pass,pressure,0.1,,,0.2").rows
    assert (list(row), row["verdict"]) == (list(check_table("part,axial_load [kN]\na,500").rows[0]), "fail")


def test_thousands_points_in_a_table_of_decimal_commas_are_refused(check_table):
    rows = check_table("axial_load [N];inner_radius [mm]\n50.000;1\n50000;19,621\n").rows
    assert [row["verdict"] for row in rows] == ["error", "pass"]


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_users_text_never_becomes_a_formula(output, check_table, tmp_path):
    texts = ["=1+1", "+A1", "-A1", "@SUM(A1)", " =1"]
    done = check_table("=head,collars\n" + "".join(f"{text},1\n" for text in texts), output=output)
    if output == "out.csv":
        assert [row["'=head"] for row in done.rows] == ["'" + text for text in texts]
    else:
        column = openpyxl.load_workbook(tmp_path / output).active["A"]
        assert [(cell.value, cell.data_type) for cell in column] == [(text, "s") for text in ("=head", *texts)]


def test_warnings_stand_in_their_rows(check_table):
    rows = check_table("basis\nrefined\nclassical\n", rule="cylindrical-guide", base={}).rows
    assert [row["warnings"].partition(":")[0] for row in rows] == ["load_balance", ""]


def test_results_checked_again_replace_the_old_verdicts(check_table, tmp_path):
    first = check_table(CLEAN).rows
    again = check_table((tmp_path / "out.csv").read_bytes(), base={}).rows
    assert (list(again[1]), first[1]["verdict"], again[1]["verdict"]) == (list(first[1]), "fail", "pass")


def test_the_table_is_not_overwritten(run, tmp_path):
    (tmp_path / "t.csv").write_text(CLEAN, encoding="utf-8")
    assert (
        run("batch", "t.csv", "--base", write_case(tmp_path / "b.yaml", "thrust-pivot"), "-o", "./t.csv").returncode
        == 2
    )
    assert (tmp_path / "t.csv").read_text(encoding="utf-8") == CLEAN


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx"])
def test_ctrl_c_leaves_no_half_written_file(output, check_table, tmp_path, monkeypatch):
    def interrupted(self, rows, results, *_):
        raise KeyboardInterrupt

    monkeypatch.setattr(batch.Batch, "_count", interrupted)
    with pytest.raises(click.Abort):
        check_table(CLEAN, output=output)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["base.yaml", "table"]


def test_rows_keep_their_order_across_chunks_and_builds(check_table, monkeypatch):
    monkeypatch.setattr(batch, "CHUNK", 4)
    lines = [f"{n},{'run-in' if n % 3 else ''},{2 if n % 2 else ''}" for n in range(1, 12)]
    rows = check_table("axial_load [kN],condition,collars\n" + "\n".join(lines)).rows
    expected = [n / 1000 / (math.pi * 0.0084) / (2 if n % 2 else 1) for n in range(1, 12)]
    assert [number(row[PRESSURE]) for row in rows] == pytest.approx(expected)


def test_each_good_row_gets_a_note_of_its_own(check_table, tmp_path):
    table = "title;axial_load [kN]\n../Опора;50,125\nbad;x\nВал;500\n"
    done = check_table(table, "--notes", "notes", base={"allowable_pressure": "2 MPa", "document": {"number": "T"}})
    notes = sorted((tmp_path / "notes").iterdir())
    assert [path.name for path in notes] == ["row-0002_Опора.pdf", "row-0004_Вал.pdf"]
    for path, row, line in zip(notes, done.rows[::2], (2, 4), strict=True):
        with pikepdf.open(path) as pdf:
            data = json.loads(pdf.attachments["results.json"].get_file().read_bytes())
        assert (data["verdict"], data["document"]["number"]) == (row["verdict"], f"T-{line}")
        assert data["utilisation"] == pytest.approx(number(row["utilisation"]))


@settings(max_examples=25)
@given(rule=st.sampled_from(list(SPANS)), start=st.integers(0, 50), stop=st.integers(55, 120), heavier=st.booleans())
def test_a_row_of_a_batch_a_point_of_a_sweep_and_a_check_agree(rule, start, stop, heavier, check_table, run, tmp_path):
    name, low, high, unit, changes = SPANS[rule]
    if heavier:
        other = {next(iter(INPUTS[rule])): "7 kN"} if "designation" not in INPUTS[rule] else {"radial_load": "7 kN"}
        changes = changes | {"load_cases": {"base": {}, "other": other}}
    points = [low + (high - low) * step / 120 for step in (start, (start + stop) / 2, stop)]
    rows = check_table(f"{name} [{unit}]\n" + "\n".join(map(repr, points)), rule=rule, base=changes).rows
    run(
        "sweep", "base.yaml", "--vary", f"{name}={points[0]!r}..{points[-1]!r} {unit}", "--points", 3, "-o", "sweep.csv"
    )
    for point, *both in zip(points, rows, read_results(tmp_path / "sweep.csv"), strict=True):
        try:
            single = result(rule, **changes, **{name: f"{point!r} {unit}"})
        except InputError:
            assert [row["verdict"] for row in both] == ["error", "error"]
            continue
        for row in both:
            assert (row["verdict"], row["governing_check"]) == (single["verdict"], single["governing_check"])
            assert row.get("governing_load_case") == single.get("governing_load_case")
            assert float(row["utilisation"] or 0) == pytest.approx(single["utilisation"] or 0, rel=1e-9)
            assert all(f"{warning['id']}:" in row["warnings"] for warning in single["warnings"])
            filled = {key.split()[0] for key, cell in row.items() if key.startswith("refined.") and cell}
            steps = open_library().rule(rule).steps
            assert filled == {f"refined.{step}" for step in values(single, "refined") if not steps[step].aside}


def test_each_row_says_what_its_verdict_does_not_cover(check_table):
    done = check_table("collars,operating_temperature [degC]\n1,50\n2,\n", base={"material": "cast-bronze"})
    assert [row["not_checked"] for row in done.rows] == ["wear_life", "temperature wear_life"]
    assert "Not covered by this verdict: wear life" in done.stdout and "; heating" in done.stdout


def test_a_column_of_torques_in_joules_warns(check_table):
    assert "unusual_value" in check_table("required_torque [J]\n280\n", rule="disc-brake", base={}).rows[0]["warnings"]
