import numpy as np
import pytest
from scipy.optimize import brentq

from tests.samples import refusal, result, statuses, values, warning_ids

WEAR = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "1 h"}
FACTOR, DEPTH, LOAD, RADIUS, LENGTH = 2e-15, 0.2e-3, 5e3, 0.025, 0.06
SPEED = 100 * np.pi / 30 * RADIUS
SWING = {"speed": None, "swing_angle": "60 deg", "swing_frequency": "30 1/min"}


def stepped_in_time(gap, carried, sliding, stiffness, factor=FACTOR):
    """Archard's law on a stiff bed of springs, until the wear reaches its depth where the first of them lies."""
    (reach, start), worn, time = gap, 0.0 * gap[1], 0.0
    step = 0.5 / (factor * stiffness * np.max(sliding))

    def pressure(shift):
        return stiffness * np.maximum(shift * reach - start - worn, 0)

    while worn[0] < DEPTH:
        rate = factor * pressure(brentq(lambda shift: carried(pressure(shift)), 0, 0.01, xtol=1e-15)) * sliding
        worn, time = worn + rate * step, time + step
    return time - (worn[0] - DEPTH) / rate[0]


@pytest.mark.parametrize(("clearance", "wrap"), [(0.4e-3, 180), (0.05e-3, 180), (0.05e-3, 90), (0, 120)])
def test_bedding_in_against_archards_law_stepped_in_time(clearance, wrap):
    angles = (np.arange(400) + 0.5) / 400 * np.radians(wrap) / 2
    area = 2 * RADIUS * LENGTH * (angles[1] - angles[0])
    gap = (np.cos(angles), clearance / 2 * (1 - np.cos(angles)))
    life = stepped_in_time(gap, lambda p: area * p @ np.cos(angles) - LOAD, SPEED, 5e12)
    data = result("journal-bearing", diametral_clearance=f"{clearance} m", wrap_angle=f"{wrap} deg", **WEAR)
    assert values(data, "refined")["wear_life"] == pytest.approx(life, rel=0.006)


def test_a_pivot_against_archards_law_stepped_in_time():
    radii = 0.1 - (np.arange(200) + 0.5) / 200 * 0.06
    rings = 2 * np.pi * radii * 0.06 / 200
    life = stepped_in_time((1.0, 0 * radii), lambda p: p @ rings - 50e3, 100 * np.pi / 30 * radii, 2e12)
    for method in ("classical", "refined"):
        assert values(result("thrust-pivot", **WEAR), method)["wear_life"] == pytest.approx(life, rel=0.005)


@pytest.mark.parametrize("condition", ["new", "run-in"])
def test_the_papers_pressures_never_feed_wear(condition):
    data = result("journal-bearing", condition=condition, motion_factor=1.5, environment_factor=2, **WEAR)
    life = DEPTH / (3 * FACTOR * 4 / np.pi * LOAD / (2 * RADIUS * LENGTH) * SPEED)
    assert [values(data, method)["wear_life"] for method in ("classical", "refined")] == pytest.approx([life] * 2)
    assert warning_ids(data) == ["wear_scatter"]


def test_factors_left_at_one_warn():
    assert "wear_factors_defaulted" in warning_ids(result("journal-bearing", **WEAR))


@pytest.mark.parametrize(
    ("rule", "motion", "mean"),
    [
        ("journal-bearing", SWING, 0.05 * np.pi / 3 * 0.5),
        ("thrust-pivot", SWING, 0.2 * np.pi / 3 * 0.5),
        ("cylindrical-guide", {"stroke": "200 mm", "stroke_frequency": "30 1/min"}, 0.2),
    ],
)
def test_the_limit_of_speed_meets_the_peak_of_a_swing(rule, motion, mean):
    found = [statuses(result(rule, allowable_speed=f"{mean * times} m/s", **motion))["speed"] for times in (1.56, 1.58)]
    assert found == ["fail", "pass"]


@pytest.mark.parametrize(
    ("changes", "named"),
    [
        ({"speed": None}, "speed"),
        (SWING | {"swing_frequency": None}, "swing_frequency"),
        (SWING | {"swing_frequency": "30 rad/s"}, "swing_frequency"),
        ({"wear_factor": "2e-6 mm^3/(N*m)"}, "allowable_wear"),
        ({"diametral_clearance": "0.1 mm"}, "elastic_modulus"),
        (WEAR | {"diametral_clearance": "50 mm"}, "diametral_clearance"),
        ({"friction_coefficient": None, "max_friction_torque": "1 N*m"}, "friction_coefficient"),
        ({"reduced_friction_coefficient": 0.1}, "Keep one"),
    ],
)
def test_half_a_description_is_refused(changes, named):
    assert named in refusal("journal-bearing", **changes)


def test_a_makers_coefficient_serves_both_methods():
    data = result("journal-bearing", friction_coefficient=None, reduced_friction_coefficient=0.2)
    assert [values(data, method)["friction_torque"] for method in ("classical", "refined")] == pytest.approx([25, 25])


@pytest.mark.parametrize(("speed", "verdict"), [("0 rpm", "pass"), ("0.01 rpm", "fail")])
def test_the_static_limit_holds_at_rest_only(speed, verdict):
    limits = {"allowable_pressure": "1 MPa", "allowable_static_pressure": "3 MPa"}
    assert [result(rule, speed=speed, **limits)["verdict"] for rule in ("journal-bearing", "thrust-pivot")] == [
        verdict
    ] * 2


@pytest.mark.parametrize(("offset", "spacing"), [(0.04, None), (0.1, None), (0.2, 0.2)])
def test_an_offset_drive_against_a_bed_of_springs(offset, spacing):
    along = (np.arange(4000) + 0.5) / 4000 * LENGTH - LENGTH / 2
    along += np.sign(along) * (spacing / 2 - LENGTH / 4) if spacing else 0
    friction, force = 0.1 * np.pi / 2, 0.0
    for _ in range(400):
        loads = LOAD / 4000 + force * offset * along / (along @ along)
        force = friction * np.abs(loads).sum()
    data = result("cylindrical-guide", drive_offset=f"{offset} m", support_spacing=spacing and f"{spacing} m")
    found = values(data, "classical")
    assert found["driving_force"] == pytest.approx(force, rel=1e-4)
    assert found["end_pressure"] == pytest.approx(loads.max() * 4000 / (2 * RADIUS * LENGTH), rel=1e-3)
    assert values(data, "refined")["jamming_ratio"] == pytest.approx(2 * friction * offset / (spacing or 0.04))


@pytest.mark.parametrize(("offset", "verdict"), [("200 mm", "pass"), ("201 mm", "fail")])
def test_the_makers_two_to_one_rule_holds_at_its_limit(offset, verdict):
    friction = {"friction_coefficient": None, "reduced_friction_coefficient": 0.25}
    assert result("cylindrical-guide", **friction, drive_offset=offset, support_spacing="100 mm")["verdict"] == verdict


def test_supports_as_far_apart_as_the_length_are_two_bushes_and_say_so():
    data = result("cylindrical-guide", drive_offset="150 mm", support_spacing="60 mm")
    assert (data["verdict"], "two_bushes" in warning_ids(data)) == ("pass", True)


def test_wear_cannot_be_deeper_than_the_wall():
    bush = {
        "diametral_clearance": "0.05 mm",
        "elastic_modulus": "2 GPa",
        "poisson_ratio": 0.4,
        "wall_thickness": "0.3 mm",
    }
    wear = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "2 mm", "required_life": "1 h"}
    assert "deeper than its wall" in refusal("journal-bearing", **bush, **wear)


def test_a_lower_limit_at_rest_binds_a_bush_that_turns():
    assert statuses(result("journal-bearing", allowable_static_pressure="1 MPa"))["pressure"] == "fail"
