import pytest

from tests.tables.offices import DESIGNS, HEADER, VERDICTS, delimited, workbook
from tribocheck.packs.library import open_library
from tribocheck.tables.finding.headers import Headers, Reading
from tribocheck.tables.finding.rule_vocabulary import vocabulary_of


@pytest.mark.parametrize(
    ("header", "cell", "name"),
    [
        ("Force kN", 200, "radial_load"),
        ("Force", 200, "radial_load"),
        ("Design force, tons", 20, "radial_load"),
        ("Bearing reaction (max) [kN]", 200, "radial_load"),
        ("F, т", 20, "radial_load"),
        ("Р, кгс", 20000, "radial_load"),
        ("Fr_kN", 200, "radial_load"),
        ("F", "200 kN", "radial_load"),
        ("kN", 200, "radial_load"),
        ("Расчётное усилие", 200, "radial_load"),
        ("RPM", 1450, "speed"),
        ("об/мин", 1450, "speed"),
        ("Обороты", 1450, "speed"),
        ("N, rpm", 1450, "speed"),
        ("Width", 5, "length"),
        ("B [mm]", 5, "length"),
        ("Bushing material", "nylon", "material"),
        ("Loads", 200, "radial_load"),
        ("Loads", "200 kN", "radial_load"),
        ("Loading", 200, "radial_load"),
        ("Forces, kN", 200, "radial_load"),
        ("Нагрузки", 200, "radial_load"),
        ("Величина нагрузок, кН", 200, "radial_load"),
        ("Нагр., кН", 200, "radial_load"),
        ("F", 200, "radial_load"),
        ("n", 3000, "speed"),
        ("Rev/min", 3000, "speed"),
        ("Част. вращ.", 3000, "speed"),
        ("Weight, t", 20, "radial_load"),
        ("Матер.", "nylon", "material"),
        ("Liner", "PA6", "material"),
    ],
)
def test_a_synonym_of_an_input_that_is_not_given_is_refused(header, cell, name, check_bushings):
    done = check_bushings(workbook([["Part", "Diameter, mm", header], ["B-2", 60, cell]]))
    assert (done.rows, "Data!C1" in done.stderr, f"looks like {name}" in done.stderr) == (None, True, True), done.stderr


def test_all_bad_headers_are_told_at_once(check_bushings):
    told = check_bushings("Part;Force kN;Bore, mm;Length, kg;RPM\nB-2;200;60;70;1450").stderr
    assert [line.split(": ")[1] for line in told.splitlines()] == ["Force kN", "Bore, mm", "Length, kg", "RPM"]


def test_a_synonym_passes_through_beside_its_input(check_bushings):
    extra = ["Load, t", "Width, mm", "Обороты"]
    done = check_bushings(workbook([HEADER + extra, *([*design, 1, 1, 1] for design in DESIGNS)]))
    assert (done.verdicts, done.rows[0]["Load, t"]) == (VERDICTS, "1")


@pytest.mark.parametrize(
    ("header", "cell"), [("ID", 7), ("N", 7), ("No", 7), ("Drive", "input"), ("Shaft No", 7), ("Mass, kg", 7)]
)
def test_a_column_that_names_or_describes_rows_is_no_synonym(header, cell, check_bushings):
    [row] = check_bushings(delimited([[header, "Radial load, kN"], [cell, 200]])).rows
    assert (row["verdict"], "column_not_used" in row["warnings"]) == ("fail", False)


@pytest.mark.parametrize(
    ("header", "cell"), [("X", 200), ("Rev", 2), ("Temp", 300), ("Duty point", "200 kN"), ("Type", "PA6")]
)
def test_an_unknown_column_warns_if_it_might_hold_what_the_base_case_gives(header, cell, check_bushings):
    [row] = check_bushings(delimited([["Part", header, "length [mm]"], ["B-2", cell, 70]])).rows
    assert (row["verdict"], "column_not_used" in row["warnings"]) == ("pass", True)


@pytest.mark.parametrize("header", ["Unit", "Ед. изм.", None])
def test_a_column_of_units_must_agree(header, check_bushings):
    rows = [["A", 20, "tf"], ["B", 20, "тс"], ["C", 20, "t"], ["D", 20, "кН"], ["E", "20 tf", "tf"], ["F", 20]]
    done = check_bushings(workbook([[*HEADER[:2], header], *rows]))
    assert list(done.verdicts.values()) == ["error", "error", "error", "pass", "fail", "pass"]
    assert "Data!B2: radial_load: The row's column of units shows “tf”" in done.stderr


@pytest.mark.parametrize(
    ("header", "cells", "verdict"),
    [
        (["Unit"], ["Pump 3"], "pass"),
        (["Ед. изм."], ["шт"], "pass"),
        (["Mass", "Unit"], [2, "kg"], "pass"),
        (["Ед. изм."], ["тонна-сила"], "error"),
        (["Length, mm", "Units"], [70, "tf"], "error"),
    ],
)
def test_a_column_of_units_concerns_only_the_inputs(header, cells, verdict, check_bushings):
    assert check_bushings(delimited([HEADER[:2] + header, ["A", 5, *cells]])).verdicts == {"A": verdict}


def test_an_empty_column_within_the_table_parts_nothing(check_bushings):
    rows = [[*cells[:1], None, *cells[1:3], None, *cells[3:]] for cells in (HEADER, *DESIGNS)]
    assert check_bushings(workbook(rows), length="1 mm").verdicts == VERDICTS


def test_another_table_beside_is_passed_through(check_bushings):
    side = [["Fastener", "Length, mm"], ["Bolt", 40], ["Total", 1], ["Pin", 2], ["Stud", 3]]
    main = [HEADER, *DESIGNS, [None] * 5]
    done = check_bushings(workbook([[*left, None, *right] for left, right in zip(main, side, strict=True)]))
    assert (done.verdicts, done.rows[-1]["verdict"]) == (VERDICTS, "")


def test_an_input_in_the_table_beside_is_refused(check_bushings):
    rows = [[*HEADER[:4], None, "Motor", "Speed, rpm"], [*DESIGNS[0][:4], None, "M1", 1500], DESIGNS[1][:4]]
    assert "Data!G1: Speed, rpm: This looks like speed, but stands in another" in check_bushings(workbook(rows)).stderr


@pytest.mark.parametrize("row", [0, 1])
def test_a_value_jotted_beside_the_table_is_refused(row, check_bushings):
    rows = [cells[:4] for cells in (HEADER, *DESIGNS)]
    rows[row] += [None, "Speed, rpm", 1500]
    assert "This looks like speed, but stands in another" in check_bushings(workbook(rows)).stderr


@pytest.mark.parametrize("rule", open_library(()).rule_ids)
def test_every_input_of_every_rule_is_read_by_its_name_with_its_unit(rule):
    library = open_library(())
    headers = Headers(vocabulary_of(library.rule(rule), library))
    for name, spec in library.rule(rule).inputs.items():
        for unit in {spec.kind.coherent, spec.kind.display_unit()} - {""}:
            forms = [(f"{name} [{unit}]",), (f"{name} ({unit})",), (f"{name}, {unit}",), (name, unit)]
            assert {headers.read(tiers) for tiers in forms} == {Reading(name, unit)}
