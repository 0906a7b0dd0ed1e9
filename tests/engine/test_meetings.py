"""Where a measurement or a share meets another feature."""

import csv

import pytest

import tribocheck
from tests.samples import refusal, result, warning_ids, write_case

BUSH = {"material": "nylon", "radial_load": "1 kN", "length": "50 mm", "speed": "20 rpm", "friction_coefficient": 0.2}
BUSH |= {"allowable_pressure": None, "allowable_pv": None}
# One stop wears 1/96 342 of the pads.
PADS = {"speed": "730 rpm", "inertia": "25 kg*m^2", "specific_wear": "0.1 cm^3/MJ", "allowable_wear": "10 mm"}


@pytest.mark.parametrize("load", ["1 kN", "1 kN ± 0.001 %"])
def test_a_measured_temperature_is_judged_at_the_top_of_its_own_range(load):
    data = result("journal-bearing", **BUSH | {"radial_load": load}, operating_temperature="70..100 degC")
    assert (data["verdict"], data["utilisation"]) == ("fail", pytest.approx(80 / 73, rel=1e-4))


def test_a_measurement_takes_no_ambient_that_no_load_case_has():
    seasons = {"winter": {"ambient_temperature": "0 degC"}, "spring": {"ambient_temperature": "5 degC"}}
    said = refusal("journal-bearing", **BUSH, operating_temperature="100 degC", load_cases=seasons)
    assert "at what ambient_temperature" in said


def test_a_measurement_within_a_wide_range_of_speeds_is_refused():
    assert "at what speed" in refusal(
        "journal-bearing", **BUSH | {"speed": "20..90 rpm"}, operating_temperature="60 degC"
    )


def test_a_range_may_start_at_zero():
    assert result("deep-groove-bearing", axial_load="0..1 kN")["utilisation"] == pytest.approx(10000 / 15800, rel=0.01)


@pytest.mark.parametrize("shares", [("8 h", "16 h"), ("10 %", "90 %")])
def test_a_parked_brake_takes_no_share_of_the_stops(shares):
    cycle = {"stopping": {"share": shares[0]}, "parked": {"share": shares[1], "speed": "0 rpm"}}
    data = result("disc-brake", **PADS, required_stops=200000, load_cases=cycle)
    assert data["utilisation"] == pytest.approx(200000 / 96342, rel=1e-3)


def test_a_step_that_may_be_parked_leaves_its_share_to_the_others():
    cycle = {"stopping": {"share": "10 %"}, "crawling": {"share": "90 %", "speed": "0..10 rpm"}}
    assert result("disc-brake", **PADS, required_stops=200000, load_cases=cycle)["verdict"] == "fail"


@pytest.mark.parametrize(("unit", "warns"), [("h", True), ("s", False)])
def test_durations_that_outlast_the_required_life_warn(unit, warns):
    cycle = {"light": {"share": f"27000 {unit}"}, "heavy": {"share": f"3400 {unit}", "radial_load": "5 kN"}}
    assert ("durations_exceed_life" in warning_ids(result("deep-groove-bearing", load_cases=cycle))) == warns


def test_a_rows_note_keeps_the_measurement_and_sums_no_lives(run, tmp_path, monkeypatch):
    cases = {}
    monkeypatch.setattr("tribocheck.tables.checking.notes.write_notes", lambda rows, *_: cases.update(rows) or [])
    wear = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "load_cases": {"a": {}, "b": {}}}
    write_case(tmp_path / "base.yaml", "journal-bearing", **BUSH, **wear, operating_temperature="60 degC")
    (tmp_path / "rows.csv").write_text("required_life [h],speed [rpm]\n900,21\n")
    run("batch", "rows.csv", "--base", "base.yaml", "-o", "out.csv", "--notes", "notes")
    [row] = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    [data] = [tribocheck.check(case).to_dict() for case in cases.values()]
    assert (data["verdict"], data["utilisation"]) == ("pass", pytest.approx(float(row["utilisation"])))
    assert data["methods"]["classical"]["values"]["temperature"]["value"] == pytest.approx(293.15 + 40 * 21 / 20)
