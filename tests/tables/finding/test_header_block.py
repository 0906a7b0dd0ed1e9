import pytest

from tests.tables.offices import DESIGNS, FORMATS, HEADER, VERDICTS, Merged, delimited, number, workbook

NAMES = ["Part", "Radial load", "Diameter", "Length", "Speed"]
UNITS = [None, "kN", "mm", "mm", "rpm"]
HEADERS = {
    "a row of units": [NAMES, UNITS],
    "units in brackets": [NAMES, ["-", "[kN]", "(mm)", "in mm", "1/min"]],
    "symbols, then units": [NAMES, [None, "Q", "d", "l", "n"], UNITS],
    "units, then symbols": [NAMES, UNITS, [None, "F", "d", "B", "n"]],
    "symbols with units below": [NAMES, [None, "Q, kN", "d, mm", "l, mm", "n, rpm"]],
    "units said twice": [HEADER, UNITS],
    "merged down": [[Merged(cell, down=2) for cell in HEADER], []],
    "a group above": [
        [
            Merged("Part", down=2),
            Merged("Radial load, kN", down=2),
            Merged("Sizes", 2),
            None,
            Merged("Speed, rpm", 1, 2),
        ],
        [None, None, "Diameter, mm", "Length, mm"],
    ],
    "the unit in the group": [
        ["Part", "Radial load, kN", Merged("Dimensions, mm", 2), None, "Speed, rpm"],
        [None, None, "diameter d", "length l"],
    ],
    "a group that is not merged": [
        ["Part", "Load, kN", "Dimensions in mm", None, "Speed, rpm"],
        [None, "radial", "Diameter", "Length"],
    ],
    "three tiers": [
        [Merged("Part", down=3), "Duty", Merged("Dimensions", 2), None, "Drive"],
        [None, *NAMES[1:]],
        UNITS,
    ],
    "one group over all the inputs": [["Part", Merged("Input data", 4)], [None, *HEADER[1:]]],
    "labels with symbols": [
        ["Поз.", "Радиальная нагрузка Fr, кН", "Диаметр Ø, мм", "Длина (B), мм", "Частота вращения, n, мин⁻¹"]
    ],
    "a unit under another in the group": [
        ["Part", "Radial load, kN", Merged("Dimensions, m", 2), None, "Speed, rpm"],
        [None, None, "Diameter [mm]", "Length, mm"],
    ],
    "symbols first": [["Part", "Q — radial load, kN", "d, diameter [mm]", "l (length), mm", "Speed ω (rpm)"]],
    "line breaks": [
        ["Поз.", "Ради-\nальная\nнагрузка,\nкН", "Диаметр\nмм", "Длина\nl\n(мм)", "Частота\r\nвращения n,\nоб/мин"]
    ],
    "footnote marks": [["Part", "Radial load*, kN", "Diameter¹, mm", "Length, mm²⁾", "Speed (1) [rpm]**"]],
    "column numbers": [HEADER, [1, 2, 3, 4, 5]],
    "units and column numbers": [NAMES, UNITS, ["(1)", "(2)", "(3)", "(4)", "(5)"]],
    "a title": [[Merged("Bushings of conveyor 2: radial load and speed", 5)], HEADER],
    "a title block": [["Project", "Conveyor"], ["Title:", "Bushings"], ["Date", "12.03.2026"], HEADER],
}


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("name", HEADERS)
def test_an_ordinary_header_is_read(name, form, check_bushings):
    done = check_bushings(FORMATS[form]([*HEADERS[name], *DESIGNS]), diameter="1 m", length="1 m", speed="1 rpm")
    assert (done.verdicts, done.stderr) == (VERDICTS, "")
    assert number(done.rows[-1]["classical.sliding_speed [m/s]"]) == pytest.approx(0.07853982)  # π · 0.05 m · 0.5 /s
    assert {row["from_base"] for row in done.rows} == {""}


@pytest.mark.parametrize(
    "header",
    [
        [["Part", Merged("Diameter, mm", 2)], [None, "inner", "outer"]],
        [["Поз.", Merged("Диаметр", 2)], [None, "внутренний", "наружный"], [None, "мм", "мм"]],
    ],
)
def test_a_name_may_be_split_between_the_tiers(header, check_table):
    [row] = check_table(workbook([*header, ["a", 200, 400]])).rows
    assert number(row["classical.mean_pressure [MPa]"]) == pytest.approx(0.5305165)  # 50 kN / (π · 0.03 m²)


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("header", [[NAMES, UNITS], HEADERS["the unit in the group"]])
def test_results_have_one_header_that_reads_again(header, form, check_bushings, tmp_path):
    first = check_bushings(FORMATS[form]([*header, *DESIGNS]))
    assert check_bushings((tmp_path / "out.csv").read_bytes()).rows == first.rows


@pytest.mark.parametrize(
    ("header", "says"),
    [
        ([HEADER, [None, "N", "mm", "mm", "rpm"]], "two units, kN and N"),
        ([["Part", "Radial load (t)"]], "“t”"),
        ([["Part", "Force, kN", "Diameter, mm"], ["B-9", 200, 60], [], HEADER], "Another table seems to start here"),
        ([["Part", "In thousands", "Diameter, mm"], [None, "Radial load, N"]], "scales its numbers"),
        ([NAMES, [None, "t", "mm", "mm", "rpm"]], "“t”"),
        ([["Part", "Force", *NAMES[2:]], UNITS], "looks like radial_load"),
        ([["Part", "Force, kN", "Sizes"], [None, "rated", *HEADER[2:]]], "looks like radial_load"),
        ([["Speed, rpm", "Material"], [1500, "nylon"], [], HEADER[:4]], "above the header"),
        ([["Material", "nylon"], HEADER], "above the header"),
        ([["Speed, rpm", 1500], HEADER[:4]], "above the header"),
    ],
)
def test_a_header_that_leaves_doubt_is_refused(header, says, check_bushings):
    done = check_bushings(delimited([*header, *DESIGNS]))
    assert (done.returncode, done.rows, says in done.stderr) == (2, None, True), done.stderr


def test_a_value_above_the_header_that_the_base_case_shares_is_harmless(check_bushings):
    table = workbook([["Material", "cast-bronze"], ["Wrap angle:", "180 deg"], HEADER, *DESIGNS])
    assert check_bushings(table, material="cast-bronze", wrap_angle="180 deg").verdicts == VERDICTS


@pytest.mark.parametrize(
    ("upper", "lower"),
    [
        ([Merged("Housing", 2), None, "Shaft"], ["Diameter, mm", "Length, mm", "Ø, mm"]),
        ([Merged("Корпус", 2), None, "Прочее"], ["Диаметр, мм", "Длина, мм", "Цена"]),
        ([Merged("Drum", 2), None, "Shaft"], ["Diameter, mm", "Length, mm", "Ø, mm"]),
        (["Allowable", "Actual", "Size"], ["Radial load, kN", "kN", "Length, mm"]),
        (["Tested", "Actual", "Size"], ["Radial load, kN", "kN", "Length, mm"]),
    ],
)
def test_a_group_of_another_part_or_role_is_refused(upper, lower, check_bushings):
    done = check_bushings(workbook([["Part", *upper], [None, *lower], ["A", 90, 90, 10]]))
    assert (done.rows, f"Under “{getattr(upper[0], 'value', upper[0])}”" in done.stderr) == (None, True), done.stderr


@pytest.mark.parametrize(
    ("group", "lower", "warns"),
    [
        ("Размеры", HEADER[2:4], False),
        ("Исходные данные", HEADER[2:4], False),
        ("Limits", ["Allowable speed, m/s", "Allowable pressure, MPa"], False),
        ("Bushing", HEADER[2:4], True),
    ],
)
def test_any_other_group_is_read_and_an_unknown_one_warns(group, lower, warns, check_bushings):
    [row] = check_bushings(workbook([["Part", Merged(group, 2)], [None, *lower], ["A", 60, 70]])).rows
    assert (row["verdict"], "title_not_used" in row["warnings"]) == ("pass", warns)


@pytest.mark.parametrize("factor", ["×1000", "(×10)", "x 100", "10³", "тыс."])
@pytest.mark.parametrize("above", [True, False])
def test_a_tier_that_scales_the_numbers_is_refused(factor, above, check_bushings):
    header = [["Part", factor, "Size"], [None, *HEADER[1:3]]] if above else [HEADER[:3], [None, factor]]
    done = check_bushings(workbook([*header, ["A", 5, 60]]))
    assert (done.rows, "scales its numbers" in done.stderr) == (None, True), done.stderr


@pytest.mark.parametrize("form", FORMATS)
def test_a_group_counts_though_the_row_below_is_a_whole_header(form, check_bushings):
    done = check_bushings(FORMATS[form]([[None, None, Merged("Housing", 2)], HEADER, *DESIGNS]))
    assert (done.rows, "Under “Housing”" in done.stderr) == (None, True), done.stderr
