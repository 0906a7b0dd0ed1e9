import numpy as np
import pytest
import yaml

from tests.samples import ROOT, case, refusal, result, statuses, try_rule, values, warning_ids

STOP = {"inertia": "400 kg*m^2", "speed": "60 rad/s"}
DISC = STOP | {"disc_material": "grey-iron", "disc_thickness": "60 mm", "allowable_peak_temperature": "600 degC"}
COOLING = {"stop_interval": "1 min", "heat_transfer_coefficient": "40 W/(m^2*K)", "cooling_area": "0.6 m^2"}
ROUND = dict.fromkeys(("inner_radius", "outer_radius", "pad_angle")) | {
    "pad_radius": "70 mm",
    "pad_centre_radius": "240 mm",
}
CAPACITY = np.pi * (0.31**2 - 0.17**2) * 0.06 * 7200 * 420


def brake(method="classical", **changes):
    return values(result("disc-brake", **changes), method)


def test_a_falling_load_adds_its_work():
    found = brake(load_torque="680 N*m", **STOP)
    assert (found["stop_time"], found["stop_energy"]) == pytest.approx((24, 720e3 + 680 * 60 / 2 * 24))


def test_a_vehicle_has_the_energy_of_its_mass():
    found = brake(braked_mass="500 kg", wheel_diameter="0.6 m", speed="100 rad/s")
    assert found["stop_energy"] == pytest.approx(500 * 30**2 / 2)


def test_the_equal_work_radius_does_not_shorten_a_stop():
    data = result("disc-brake", condition="new", load_torque="1740 N*m", basis="refined", **STOP)
    assert values(data, "classical")["braking_torque"] < 1740 < values(data, "refined")["braking_torque"]
    assert statuses(data)["stops"] == "fail"


def test_repeated_stops_against_a_long_series():
    rise = 0.0
    for _ in range(2000):
        rise = rise * np.exp(-40 * 0.6 * 60 / CAPACITY) + 720e3 / CAPACITY
    once, often = brake("refined", **DISC), brake("refined", **DISC, **COOLING)
    assert often["bulk_temperature"] == pytest.approx(293.15 + rise)
    assert often["face_temperature"] - once["face_temperature"] == pytest.approx(rise - 720e3 / CAPACITY)


def test_stops_cannot_overlap():
    assert "stop_interval" in refusal("disc-brake", **DISC, **COOLING | {"stop_interval": "10 s"})


def test_a_round_pad_heats_the_middle_of_its_ring():
    radii = np.linspace(0.17, 0.31, 20001)
    arcs = 2 * np.arccos(np.minimum((radii**2 + 0.24**2 - 0.07**2) / (2 * radii * 0.24), 1))
    found = brake(**DISC, **ROUND)
    # Run in, each ring takes power in proportion to its arc and its radius.
    peak = found["braking_torque"] * 60 / 2 * arcs.max() / (2 * np.pi * np.trapezoid(arcs * radii, radii))
    assert found["heat_flux"] == pytest.approx(peak, rel=1e-4)


def test_uneven_wear_shortens_the_refined_life():
    radii, angles = np.meshgrid(np.linspace(0.17, 0.31, 801), np.linspace(-np.pi / 6, np.pi / 6, 801))
    wear = 1 + 3 * (radii * np.cos(angles) - 0.17)
    data = result("disc-brake", wear_gradient="3 1/m", specific_wear="0.1 cm^3/MJ", allowable_wear="10 mm", **STOP)
    ratio = values(data, "classical")["pad_life"] / values(data, "refined")["pad_life"]
    assert ratio == pytest.approx(wear.max() / np.average(wear, weights=radii), rel=1e-3)


def test_a_parked_brake_stays_cold():
    data = result("disc-brake", **DISC | {"speed": "0 rpm"})
    assert (data["verdict"], values(data, "refined")["face_temperature"]) == ("pass", pytest.approx(293.15))


def test_one_stop_says_that_it_is_one():
    assert warning_ids(result("disc-brake", **DISC)) == ["single_stop"]


def test_the_face_under_an_outline_is_not_guessed():
    outline = {"unit": "mm", "polygons": [[[-50, 170], [50, 170], [90, 300], [-90, 300]]]}
    changes = dict.fromkeys(("inner_radius", "outer_radius", "pad_angle"))
    assert "outline" in refusal("disc-brake", pad_outline=outline, **changes, **DISC)


@pytest.mark.parametrize(
    "changes",
    [
        STOP | {"allowable_temperature": "300 degC"},
        DISC | {"stop_interval": "1 min"},
        DISC | {"lining_density": "2800 kg/m^3"},
        {"required_stops": 1000},
    ],
)
def test_half_the_data_is_refused(changes):
    assert "without" in refusal("disc-brake", **changes)


@pytest.mark.parametrize(("mass", "capacity"), [("150 kg", CAPACITY), ("60 kg", 60 * 420)])
def test_one_stop_heats_the_ring_or_the_whole_disc_whichever_is_lighter(mass, capacity):
    assert brake(**DISC, disc_mass=mass)["bulk_temperature"] == pytest.approx(293.15 + 720e3 / capacity)


def test_the_hub_takes_its_share_between_stops():
    rise = 0.0
    for _ in range(2000):
        rise = (rise + 720e3 / (150 * 420)) * np.exp(-40 * 0.6 * 60 / (150 * 420))
    temperature = brake(**DISC, **COOLING, disc_mass="150 kg")["bulk_temperature"]
    assert temperature == pytest.approx(293.15 + rise + 720e3 / CAPACITY)


def test_a_new_outline_heats_the_ring_that_it_sweeps():
    outline = {"unit": "mm", "polygons": [[[-50, 170], [50, 170], [90, 300], [-90, 300]]]}
    pad = dict.fromkeys(("inner_radius", "outer_radius", "pad_angle")) | {"pad_outline": outline, "condition": "new"}
    disc = DISC | {"allowable_peak_temperature": None, "disc_mass": "150 kg"}
    capacity = np.pi * (0.09**2 + 0.3**2 - 0.17**2) * 0.06 * 7200 * 420
    assert brake(**pad, **disc)["bulk_temperature"] == pytest.approx(293.15 + 720e3 / capacity)


def test_a_mass_says_nothing_of_the_ring_without_its_thickness_and_density():
    disc = STOP | {"disc_mass": "150 kg", "disc_specific_heat": "420 J/(kg*K)"}
    assert "whole_disc_heated" in warning_ids(result("disc-brake", **disc))
    assert "disc_density" in refusal("disc-brake", **disc, disc_thickness="60 mm")


def test_stops_of_two_kinds_wear_one_pad():
    cycle = {"service": {"share": "99 %"}, "loaded": {"share": "1 %", "speed": "120 rad/s"}}
    wear = {"specific_wear": "0.1 cm^3/MJ", "allowable_wear": "10 mm", "required_stops": 5000}
    checks = {check["id"]: check for check in result("disc-brake", **STOP, **wear, load_cases=cycle)["checks"]}
    worn, available = 5000 * (0.99 + 0.01 * 4) * 720e3 * 0.1e-12, 2 * np.pi / 6 * (0.31**2 - 0.17**2) * 0.01
    assert checks["pad_life"]["utilisation"] == pytest.approx(worn / available)


@pytest.mark.parametrize(("final", "thickness"), [(45, 60), (15, 60), (45, 12), (15, 12)])
def test_the_face_in_slowing_against_finite_differences(final, thickness):
    slowing = DISC | {"final_speed": f"{final} rad/s", "disc_thickness": f"{thickness} mm"}
    duration, flux = 400 * (60 - final) / 1680, 1680 * 60 / (2 * np.pi * (0.31**2 - 0.17**2))
    step, rise, peak = thickness / 2000 / 30, np.zeros(31), 0.0
    times, tick = np.linspace(0, duration, 20001, retstep=True)
    for time in times[:-1]:
        ghost = rise[1] + 2 * step * flux * (1 - (1 - final / 60) * time / duration) / 52
        rise += 52 / (7200 * 420) * tick / step**2 * np.diff(np.concatenate([[ghost], rise, [rise[-2]]]), 2)
        peak = max(peak, rise[0])
    assert brake("refined", **slowing)["face_rise"] == pytest.approx(peak, rel=3e-3)
    assert 0.85 * peak < brake(**slowing)["face_rise"] < 1.003 * peak


@pytest.mark.parametrize("method", ["classical", "refined"])
def test_steady_slip_sheds_all_of_its_power(method):
    slip = {"duty": "slip", "speed": "2 rad/s", **COOLING, "stop_interval": None}
    assert brake(method, **slip)["bulk_temperature"] == pytest.approx(293.15 + 1680 * 2 / 24)
    assert result("disc-brake", **slip)["verdict"] == "incomplete"  # 160 °C, with no limit
    assert "required_stops" in refusal("disc-brake", **slip, required_stops=100)


def test_a_packs_rule_may_include_the_stop_and_the_heat_with_no_duty(tmp_path):
    rule = yaml.safe_load((ROOT / "rules/elements/disc-brake.yaml").read_bytes()) | {"id": "own-brake"}
    uses = [use for use in rule["include"] if use["block"] != "brake-duty"]
    rule["include"] = [{key: value for key, value in use.items() if key != "with"} for use in uses]
    data = try_rule(tmp_path, yaml.safe_dump(rule, sort_keys=False), **case("disc-brake", **DISC)["inputs"])
    assert values(data, "classical")["bulk_temperature"] == pytest.approx(293.15 + 720e3 / CAPACITY)
