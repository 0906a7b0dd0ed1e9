import datetime

import pytest

from tests.tables.offices import DESIGNS, FORMATS, HEADER, VERDICTS, Formula, Merged, delimited, workbook

B1, B2, B3 = DESIGNS
NO_DESIGNS = {
    "a subheading": [["Drive side"]],
    "a merged subheading": [[Merged("1. Idle side, conveyor 2", 5)]],
    "a subheading over the inputs": [[None, Merged("Idle side", 4)]],
    "a total": [["Total:", 205]],
    "a full total": [["Итого по разделу 1", 205, 120, 140, 120]],
    "a total named last": [["Drive side total", 205]],
    "an average": [["Average", 102.5, 60, 70, 60]],
    "a maximum": [["Max", 200, 60, 70, 60]],
    "a count": [["Number of bushings", 2]],
    "a revision": [[], ["Rev.", 2], ["Issue", 3]],
    "a footnote": [[], ["* loads include a factor of 1.2"]],
    "a note in two cells": [["Note:", "loads include a factor of 1.2"]],
    "signatures": [[], ["Checked by", "A. Smith", None, "12.03.2026"], ["Разраб.", "Иванов"]],
    "a line to sign on": [["Главный конструктор", None, "________", "Петров"], ["Checked by:", "Smith", 2026]],
    "the header again": [HEADER],
    "a header after a subheading": [[], ["Second line"], HEADER, [1, 2, 3, 4, 5]],
}


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("name", NO_DESIGNS)
def test_a_row_that_is_no_design_has_no_verdict_and_is_told(name, form, check_bushings):
    done = check_bushings(FORMATS[form]([HEADER, B1, B2, *NO_DESIGNS[name], B3]))
    count = sum(map(bool, NO_DESIGNS[name]))
    assert (done.verdicts, done.returncode) == (VERDICTS, 1)
    assert [row["message"][:11] for row in done.rows if not row["verdict"]] == ["Not checked"] * count
    assert f"have no verdict: {count}\n  Row " in done.stdout


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize("header", [["Item", "Quantity", "Price"], ["Fastener", "Count", "Length, mm"]])
def test_another_table_below_gets_no_verdicts(header, form, check_bushings):
    rows = [HEADER, *DESIGNS, [], ["Purchases"], header, ["Bolt", 900, 4], ["Nut", 12, 3]]
    assert check_bushings(FORMATS[form](rows)).verdicts == VERDICTS


@pytest.mark.parametrize("formula", ["SUM(B2:B4)", "SUBTOTAL(9,$B$2:B4)", "B2+B3+B4", "ROUND(AVERAGE(B2:B4),1)"])
def test_a_total_is_known_by_its_formula_even_on_a_second_run(formula, check_bushings, tmp_path):
    assert check_bushings(workbook([HEADER, *DESIGNS, ["All", Formula(formula, 213)]])).verdicts == VERDICTS
    assert check_bushings((tmp_path / "out.csv").read_bytes()).verdicts == VERDICTS


@pytest.mark.parametrize(
    "row",
    [
        ["Total-5", 200, 60, 70, 60],
        ["Total seal bush", 200, 60, 70, 60],
        ["Max load", 200, 60, 70, 60],
        ["Average", 200, 60, 70, 60],
        ["Checked", 200, 60, 70, 60],
        ["*B-4", 200],
        ["Both", Formula("B2+B3", 13), 10, 10, 60],
        ["Across", Formula("SUM(C4:E4)", 200), 60, 70, 70],
        ["Doubled", Formula("B3*25", 200)],
    ],
)
def test_a_design_that_resembles_a_total_is_judged(row, check_bushings):
    assert check_bushings(workbook([HEADER, B1, B3, row])).verdicts[row[0]] == "fail"


@pytest.mark.parametrize(
    "row",
    [["B-4", "tbd", "?", "n/a"], ["B-4", "see drawing"], ["Spare", "-", "-"], ["B-4", datetime.date(2026, 1, 5)]],
)
def test_a_design_with_text_for_numbers_is_an_error_and_the_rest_go_on(row, check_bushings):
    assert check_bushings(workbook([HEADER, B1, [], row, B2, B3])).verdicts == VERDICTS | {row[0]: "error"}


@pytest.mark.parametrize(
    "rows", [[[None, 13]], [[], ["Safety factor", 1.5]], [["Load factor", 1.5]], [[], ["Иванов", 2026]]]
)
def test_a_row_that_may_be_either_is_an_error(rows, check_bushings):
    last = check_bushings(workbook([HEADER, B1, B3, *rows])).rows[-1]
    assert (last["verdict"], "may be a total or a note" in last["message"]) == ("error", True)


def test_a_named_row_without_inputs_is_told(check_bushings):
    assert (
        "Row 3, “B-4”: Not checked. The row gives no input" in check_bushings(delimited([HEADER, B1, ["B-4"]])).stdout
    )


def test_a_numbered_design_is_not_taken_for_column_numbers(check_bushings):
    rows = [["No", "Radial load, kN", "Diameter, mm"], [1, 2, 3], [2, 5, 60]]
    assert check_bushings(delimited(rows)).verdicts == {"1": "pass", "2": "pass"}


def test_hidden_rows_are_judged(check_bushings):
    table = workbook([HEADER, *DESIGNS], lambda sheet: setattr(sheet.row_dimensions[3], "hidden", True))
    assert check_bushings(table).verdicts == VERDICTS


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(
    "lower",
    [
        [["Part", "Radial load, MN", *HEADER[2:]], ["B-2", 0.2, 60, 70, 60], ["B-3", 0.008, 50, 50, 30]],
        [[None, "MN", "m"], ["B-2", 0.2, 0.06, 70, 60], ["B-3", 0.008, 0.05, 50, 30]],
        [["Part", "Length", "Diameter", "Radial load"], [None, "cm", "cm", "kN"], ["B-2", 7, 6, 200], ["B-3", 5, 5, 8]],
    ],
)
def test_a_header_lower_down_holds_for_the_rows_below_it(lower, form, check_bushings, tmp_path):
    assert check_bushings(FORMATS[form]([HEADER, B1, *lower])).verdicts == VERDICTS
    assert check_bushings((tmp_path / "out.csv").read_bytes()).verdicts == VERDICTS


def test_an_input_that_a_lower_header_lacks_comes_from_the_base(check_bushings):
    assert check_bushings(delimited([HEADER, B1, HEADER[:4], B2[:4]])).rows[-1]["from_base"] == "speed"


def test_a_bad_header_lower_down_is_refused(check_bushings):
    done = check_bushings(workbook([HEADER, B1, [], ["Part", "Force, t", *HEADER[2:]], B2]))
    assert (done.rows, "Data!B4: Force, t" in done.stderr) == (None, True)


@pytest.mark.parametrize(
    "subheading",
    [
        ["Speed 1500 rpm"],
        [Merged("Быстроходные, n = 1500 об/мин", 4)],
        ["Speed, rpm", 1500],
        ["Friction coefficient 0.3"],
        ["f = 0,3"],
        ["Nylon bushings"],
        ["Втулки из нейлона"],
        ["Bronze bushings"],
        ["Капрон"],
        ["Капроновые втулки"],
        ["PA6 bushings"],
        ["Материал: БрОФ неизвестная"],
        ["Loads in tonnes"],
        ["Loads in thousands"],
        ["Нагрузка, тс"],
    ],
)
def test_rows_under_a_subheading_that_states_a_value_do_not_pass_without_it(subheading, check_bushings):
    done = check_bushings(workbook([HEADER[:4], B1[:4], subheading, ["Idle side"], B3[:4]]))
    assert (done.verdicts, "Row 3 (“" in done.stderr) == ({"B-1": "pass", "B-3": "error"}, True)


@pytest.mark.parametrize("subheading", ["Speed 1500 rpm", "Shafts of 50 mm", "Wrap angle 180 deg", "Loads in kN"])
def test_a_stated_value_is_harmless_where_the_row_or_the_base_case_gives_it(subheading, check_bushings):
    assert check_bushings(workbook([HEADER, [subheading], *DESIGNS]), wrap_angle="180 deg").verdicts == VERDICTS


@pytest.mark.parametrize(
    ("title", "verdict"),
    [
        ("Bushings at 1500 rpm", "error"),
        ("Conveyor K-12, speed 1450 rpm", "error"),
        ("Conveyor 20 m", "pass"),
        ("Conveyor K-12, drive 15 kW, 1450 rpm motor", "pass"),
    ],
)
def test_a_title_may_state_a_value_too(title, verdict, check_bushings):
    [row] = check_bushings(workbook([[title], HEADER[:2], B1[:2]])).rows
    assert (row["verdict"], title in row["message"] + row["warnings"]) == (verdict, True)


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([["Dead", 30, 40, 40], ["Live", 30, 40, 40], ["Total", 60, 40, 40]], "error"),
        ([["Dead", 30, 40, 40], ["Live", 30, 40, 40], ["Total", Formula("SUM(B2:B3)", 60), 40, 40]], "error"),
        ([["Total", 5, 40, 40]], "error"),
        ([["A", 5, 40, 40], ["B", 200, 400, 400], ["Max", 200, 40, 40]], "fail"),
        ([["Малый", 5, 40, 40], ["Большой", 15, 60, 60], ["Средний", 10, 50, 50]], "pass"),
        ([["A", 5, 40, 40], ["Total", 5, 40, 40]], ""),
        ([["A", 5, 40, 40], HEADER[:4], ["B", 6, 50, 50], ["Total", 11, 90, 90]], ""),
    ],
)
def test_a_total_is_one_aggregate_in_all_its_columns(rows, verdict, check_bushings):
    assert check_bushings(workbook([HEADER[:4], *rows])).rows[-1]["verdict"] == verdict


@pytest.mark.parametrize(
    "pair",
    [["Speed", "3000 rpm"], ["Speed, rpm", 3000], ["Обороты", "3000 об/мин"], ["n = 3000 rpm"], ["Material", "nylon"]],
)
def test_a_value_jotted_below_the_designs_is_refused(pair, check_bushings):
    done = check_bushings(workbook([HEADER[:4], B1[:4], [], pair, ["Checked by", "A. Smith"]]))
    assert (done.rows, "Data!A4" in done.stderr, "below the designs" in done.stderr) == (None, True, True), done.stderr


@pytest.mark.parametrize(
    "pair", [["Speed", "30 rpm"], ["Speed, rpm", 30], ["Length", "5 mm"], ["Tested at 3000 rpm"], ["Метод: по ГОСТ"]]
)
def test_a_value_below_is_harmless_if_the_base_case_agrees_or_it_has_a_column(pair, check_bushings):
    assert check_bushings(workbook([HEADER[:4], B1[:4], [], pair]), speed="30 rpm").verdicts == {"B-1": "pass"}
