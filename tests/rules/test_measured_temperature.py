"""A measurement is of one load and speed. Elsewhere its rise grows with the friction power, and never shrinks."""

import json

import pytest

import tribocheck
from tests.samples import MEASURED_BUSH, case, refusal, result, values, warning_ids, write_case
from tests.tables.offices import read_results
from tests.typesetting.calculator import recompute
from tribocheck.tables.checking import notes


def bush(**changes):
    return result("journal-bearing", **MEASURED_BUSH | changes)


def celsius(data):
    return [values(data, method)["temperature"] - 273.15 for method in ("classical", "refined")]


@pytest.mark.parametrize(
    ("own", "expected"),
    [
        ({"speed": "90 rpm"}, 20 + 65 * 4.5),
        ({"radial_load": "2 kN"}, 20 + 65 * 2),
        ({"friction_coefficient": 0.3}, 20 + 65 * 1.5),
        ({"length": "25 mm"}, 20 + 65 * 2),
        ({"ambient_temperature": "40 degC"}, 40 + 65),
        ({"radial_load": "2 kN", "speed": "10 rpm"}, 85),
        ({"speed": "5 rpm"}, 85),
        ({"length": "75 mm"}, 85),
        ({"speed": "90 rpm", "operating_temperature": "90 degC"}, 90),
    ],
)
def test_another_load_case_gets_the_measured_rise_in_proportion(own, expected):
    load_cases = bush(load_cases={"measured": {}, "other": own})["load_cases"]
    assert celsius(load_cases["measured"]) + celsius(load_cases["other"]) == pytest.approx([85, 85, expected, expected])
    assert load_cases["other"]["verdict"] == ("pass" if expected <= 93 else "fail")


def test_a_pivot_scales_its_measurement_too():
    data = result("thrust-pivot", operating_temperature="50 degC", load_cases={"fast": {"speed": "300 rpm"}})
    assert celsius(data) == pytest.approx([110, 110])


@pytest.mark.parametrize(("speed", "warns"), [("21 rpm", True), ("19 rpm", False)])
def test_scaling_up_is_said(speed, warns):
    assert ("measurement_scaled" in warning_ids(bush(load_cases={"a": {}, "b": {"speed": speed}}))) == warns


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"speed": "20 rpm ± 20 %"}, 20 + 65 * 1.2),
        ({"radial_load": "0.5..1.5 kN"}, 20 + 65 * 1.5),
        ({"load_cases": {"a": {}, "b": {"speed": "10..40 rpm"}}}, 20 + 65 * 2),
    ],
)
def test_a_range_is_scaled_from_the_nominal_value_of_the_measurement(changes, expected):
    data = bush(**changes)
    assert (data["verdict"], celsius(data)) == ("fail", pytest.approx([expected] * 2))


@pytest.mark.parametrize("typed", ["85 ± 10 degC", "75..95 degC"])
def test_a_tolerance_on_the_measurement_itself_counts_at_its_hot_end(typed):
    data = bush(operating_temperature=typed)
    assert (data["verdict"], celsius(data)) == ("fail", pytest.approx([95, 95]))


def test_a_measurement_at_rest_says_nothing_of_running():
    data = bush(speed="0 rpm", load_cases={"parked": {}, "run": {"speed": "20 rpm"}})
    assert [load_case["verdict"] for load_case in data["load_cases"].values()] == ["pass", "incomplete"]


def test_a_measurement_is_refused_where_the_inputs_do_not_say_at_what_it_was_made():
    speeds = {"slow": {"speed": "20 rpm"}, "fast": {"speed": "90 rpm"}}
    said = refusal("journal-bearing", **MEASURED_BUSH | {"speed": None}, load_cases=speeds)
    assert "operating_temperature" in said and "at what speed" in said


def test_a_speed_that_every_load_case_shares_is_that_of_the_measurement():
    data = bush(speed=None, load_cases={"a": {"speed": "20 rpm"}, "b": {"speed": "20 rpm", "radial_load": "2 kN"}})
    assert celsius(data) == pytest.approx([150, 150])


def test_the_top_speed_is_that_at_which_the_scaled_rise_meets_the_limit(run, tmp_path):
    path = write_case(tmp_path / "a.yaml", "journal-bearing", **MEASURED_BUSH)
    top = json.loads(run("size", path, "--for", "speed", "--json").stdout)["max"]
    rpm = tribocheck.Quantity(top["value"], top["unit"]).m_as("rpm")
    assert (rpm, top["check"]) == (pytest.approx(20 * (93 - 20) / 65), "temperature")


def test_a_row_and_the_case_of_its_note_both_scale_the_base_cases_measurement(run, tmp_path, monkeypatch):
    cases = {}
    monkeypatch.setattr(notes, "write_notes", lambda handed, *options: cases.update(handed))
    write_case(tmp_path / "a.yaml", "journal-bearing", **MEASURED_BUSH)
    table = "speed [rpm],operating_temperature [°C]\n20,\n90,\n90,88\n"
    (tmp_path / "rows.csv").write_text(table, encoding="utf-8")
    run("batch", "rows.csv", "--base", "a.yaml", "-o", "out.csv", "--notes", "notes")
    rows, of_notes = read_results(tmp_path / "out.csv"), [tribocheck.check(own).to_dict() for own in cases.values()]
    assert [row["verdict"] for row in rows] == [data["verdict"] for data in of_notes] == ["pass", "fail", "pass"]
    assert [float(row["classical.temperature [°C]"]) for row in rows] == pytest.approx([85, 312.5, 88])
    assert [celsius(data)[0] for data in of_notes] == pytest.approx([85, 312.5, 88])


def test_the_note_works_the_scaling_through(tmp_path):
    drawn = case("journal-bearing", **MEASURED_BUSH, load_cases={"measured": {}, "fast": {"speed": "90 rpm"}})
    note = tribocheck.check(drawn).write_note(tmp_path / "note.html").read_text(encoding="utf-8")
    assert recompute(note) > 10 and "312.5" in note and "Measured rise" in note
