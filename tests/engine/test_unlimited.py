"""A temperature with no limit passes only below the lowest limit of any shipped material of its kind."""

import numpy as np
import pytest

import tribocheck
from tests.samples import FROM_MATERIAL, INPUTS, messages, result, statuses, values, warning_ids, write_case

BABBITT = FROM_MATERIAL | {
    "material": "ZSnSb11Cu6",
    "length": "50 mm",
    "friction_coefficient": 0.2,
    "heat_transfer_coefficient": "15 W/(m^2*K)",
    "cooling_area": "0.03 m^2",
}
BRAKE = {
    "material": "sintered-dry",
    "allowable_pressure": None,
    "friction_coefficient": 0.31,
    "required_torque": "1400 N*m",
    "speed": "500 rpm",
    "inertia": "500 kg*m^2",
    "disc_material": "grey-iron",
    "disc_thickness": "20 mm",
    "stop_interval": "30 s",
    "heat_transfer_coefficient": "20 W/(m^2*K)",
    "cooling_area": "0.6 m^2",
}


@pytest.mark.parametrize(
    ("rule", "changes", "check", "celsius", "lowest"),
    [("journal-bearing", BABBITT, "temperature", 933.9, 66), ("disc-brake", BRAKE, "bulk_temperature", 1951, 100)],
)
def test_a_computed_temperature_far_above_any_limit_does_not_pass(rule, changes, check, celsius, lowest):
    data = result(rule, **changes)
    assert values(data, "classical")[check] == pytest.approx(273.15 + celsius, rel=5e-3)
    assert (data["verdict"], statuses(data)[check]) == ("incomplete", "not-checked")
    assert f"only up to {lowest} °C" in messages(data, "no_limit")[0]


def test_the_terminal_shows_the_temperature_that_has_no_limit(run, tmp_path):
    done = run("check", write_case(tmp_path / "a.yaml", "journal-bearing", **BABBITT), "--no-pdf")
    assert (done.returncode, "933.9" in done.stdout) == (3, True)


@pytest.mark.parametrize(("limit", "verdict"), [("163 degC", "fail"), ("950 degC", "pass")])
def test_a_limit_of_the_cases_own_settles_it(limit, verdict):
    data = result("journal-bearing", **BABBITT, allowable_temperature=limit)
    assert (data["verdict"], "no_limit" in warning_ids(data)) == (verdict, False)


def test_a_plastic_at_400_degrees_does_not_pass():
    light = {"material": "nylon-66", "allowable_pv": None, "radial_load": "1 kN", "speed": "20 rpm"}
    assert result("journal-bearing", **light)["verdict"] == "pass"
    assert result("journal-bearing", **light, operating_temperature="400 degC")["verdict"] == "incomplete"


@pytest.mark.parametrize(
    ("typed", "verdict"), [("66 degC", "pass"), ("66.1 degC", "incomplete"), ("40..67 degC", "incomplete")]
)
def test_the_line_is_drawn_at_the_lowest_limit_of_a_bearing_material(typed, verdict):
    assert result("journal-bearing", operating_temperature=typed)["verdict"] == verdict


def test_each_design_of_an_array_is_held_to_it_by_itself():
    measured = tribocheck.Quantity(np.array([30.0, 90.0, 60.0]), "degC")
    many = tribocheck.evaluate("thrust-pivot", **INPUTS["thrust-pivot"], operating_temperature=measured)
    assert many.verdict.tolist() == ["pass", "incomplete", "pass"]


def test_a_failure_of_another_check_still_fails():
    assert result("journal-bearing", **BABBITT | {"allowable_pressure": "1 MPa"})["verdict"] == "fail"
