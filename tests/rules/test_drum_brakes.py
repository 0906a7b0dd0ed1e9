import math

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq

from tests.samples import refusal, result, statuses, values, warning_ids

SHOE, BAND = "shoe-brake", "band-brake"
FORCE_MOMENT, RADIUS, WIDTH = 1000 * 0.43, 0.15, 0.14
COOLING = {"heat_transfer_coefficient": "40 W/(m^2*K)", "cooling_area": "0.5 m^2", "allowable_temperature": "300 degC"}


def moments(pressure, about, half, friction):
    """Of an external lining about the top of the drum: the force on it, and its moment about a point."""

    def load(angle):
        out, along = np.array([math.sin(angle), math.cos(angle)]), np.array([math.cos(angle), -math.sin(angle)])
        force, arm = pressure(angle) * WIDTH * RADIUS * (out + friction * along), RADIUS * out - about
        return np.array([*force, arm[0] * force[1] - arm[1] * force[0]])

    return np.array([quad(lambda angle, i=i: load(angle)[i], -half, half)[0] for i in range(3)])


def torque_and_peak(pressure, half):
    torque = quad(lambda angle: 0.4 * pressure(angle) * WIDTH * RADIUS**2, -half, half)[0]
    return torque, max(map(pressure, np.linspace(-half, half, 4001)))


@pytest.mark.parametrize(("normal", "tangent", "degrees"), [(190, -40, 70), (190, 60, 90), (60, -150, 20)])
@pytest.mark.parametrize(("role", "friction"), [("leading", -0.4), ("trailing", 0.4)])
def test_a_fixed_shoe_is_in_equilibrium_under_the_pressure_of_a_rigid_turn(normal, tangent, degrees, role, friction):
    pivot, half = np.array([-normal / 1000, RADIUS - tangent / 1000]), math.radians(degrees) / 2

    def shape(angle):
        return pivot[1] * math.sin(angle) - pivot[0] * math.cos(angle)

    scale = FORCE_MOMENT / moments(shape, pivot, half, -friction)[2]
    found = result(SHOE, normal_arm=f"{normal} mm", friction_arm=f"{tangent} mm", wrap_angle=f"{degrees} deg")
    expected = torque_and_peak(lambda angle: scale * shape(angle), half)
    assert [values(found, "refined")[f"{role}_{name}"] for name in ("torque", "pressure")] == pytest.approx(expected)


@pytest.mark.parametrize(("role", "friction"), [("leading", 0.4), ("trailing", -0.4)])
def test_a_pinned_shoe_is_in_equilibrium_about_its_pin_and_the_pivot(role, friction):
    pin, pivot, half = np.array([0, 0.19]), np.array([-0.19, 0.12]), math.radians(35)

    def shape(skew):
        return lambda angle: math.cos(angle) + skew * math.sin(angle)

    skew = brentq(lambda skew: moments(shape(skew), pin, half, friction)[2], -3, 3)
    scale = FORCE_MOMENT / moments(shape(skew), pivot, half, friction)[2]
    found = values(result(SHOE, shoe_pin_radius="190 mm", friction_arm="30 mm"), "refined")
    expected = torque_and_peak(lambda angle: scale * shape(skew)(angle), half)
    assert [found[f"{role}_torque"], found[f"{role}_pressure"]] == pytest.approx(expected)
    assert found["lift_ratio"] == pytest.approx(abs(skew) * math.tan(half))


@pytest.mark.parametrize("basis", ["classical", "refined"])
def test_a_shoe_that_only_the_long_model_locks_fails_on_every_basis(basis):
    """In Shigley's example the ratios are 0.2760 and 0.3862 at 0.32, so 0.776 and 1.086 at 0.9."""
    pivot = {"normal_arm": None, "friction_arm": None, "pivot_distance": "122.7 mm", "heel_angle": "0 deg"}
    data = result(SHOE, **pivot, wrap_angle="126 deg", friction_coefficient=0.9, basis=basis)
    assert (data["verdict"], statuses(data)["self_locking"]) == ("fail", "fail")


def test_two_trailing_shoes_lead_in_reverse():
    """The short shoe locks at μ·c = h."""
    shoes = {"leading_shoes": 0, "trailing_shoes": 2, "friction_arm": "500 mm", "wrap_angle": "20 deg"}
    assert result(SHOE, **shoes, rotation="forward")["verdict"] == "pass"
    assert [statuses(result(SHOE, **shoes, rotation=way))["self_locking"] for way in ("both", "reverse")] == [
        "fail"
    ] * 2


def test_a_pin_far_from_a_short_lining_lifts_it():
    assert (
        statuses(result(SHOE, shoe_pin_radius="220 mm", wrap_angle="30 deg", basis="classical"))["full_contact"]
        == "fail"
    )


def test_a_thick_lining_is_the_limit_of_a_chain_of_blocks():
    """Each block's reaction leans by the angle of friction at the drum, and passes through its hinge on the band."""
    lean, turn, tension = math.asin(150 / 158 * math.sin(math.atan(0.2))), math.radians(240) / 5000, 1.0
    for _ in range(5000):
        tension *= math.cos(turn / 2 - lean) / math.cos(turn / 2 + lean)
    assert values(result(BAND, lining_thickness="8 mm"), "refined")["tension_ratio"] == pytest.approx(tension)


def test_a_band_takes_its_torque_from_the_weak_direction_and_its_tension_from_the_strong():
    ratio, slack = math.exp(0.2 * math.radians(240)), FORCE_MOMENT / 0.15
    found = values(result(BAND, band_thickness="2 mm", hole_width="40 mm"), "classical")
    assert found["braking_torque"] == pytest.approx(slack * (1 - 1 / ratio) * RADIUS)
    assert found["band_stress"] == pytest.approx(slack * ratio / (0.1 * 0.002))


def test_a_band_that_locks_forward_is_sound_in_reverse_only():
    verdicts = [result(BAND, tight_arm="-70 mm", rotation=way)["verdict"] for way in ("both", "forward", "reverse")]
    assert verdicts == ["fail", "fail", "pass"]


def test_a_range_of_friction_finds_the_locking_at_its_high_end():
    assert "near_locking" in warning_ids(result(BAND, tight_arm="-50 mm"))
    assert statuses(result(BAND, tight_arm="-50 mm", friction_coefficient="0.15..0.27"))["self_locking"] == "fail"


def test_steady_slip_heats_by_the_stronger_direction():
    torque = FORCE_MOMENT / 0.15 * (math.exp(0.2 * math.radians(240)) - 1) * RADIUS
    data = result(BAND, duty="slip", speed="12 rad/s", **COOLING)
    assert values(data, "classical")["bulk_temperature"] == pytest.approx(293.15 + torque * 12 / 20)
    assert data["verdict"] == "fail"


@pytest.mark.parametrize("rule", [SHOE, BAND, "disc-brake"])
def test_slowing_takes_the_kinetic_energy_and_the_work_of_the_load(rule):
    stop = {"speed": "60 rad/s", "final_speed": "40 rad/s", "inertia": "10 kg*m^2", "load_torque": "50 N*m"}
    found = values(result(rule, **stop), "classical")
    assert found["stop_energy"] == pytest.approx(5 * (60**2 - 40**2) + 50 * 50 * found["stop_time"])


@pytest.mark.parametrize("rule", [SHOE, BAND, "disc-brake"])
@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"speed": "60 rad/s", "final_speed": "60 rad/s", "inertia": "1 kg*m^2"}, "duty: slip"),
        ({"speed": "60 rad/s", "duty": "slip"}, "cooling_area"),
        ({"speed": "60 rad/s", "duty": "slip", "stop_interval": "9 s", **COOLING}, "no stops"),
    ],
)
def test_a_duty_that_would_hide_its_heat_is_refused(rule, changes, said):
    assert said in refusal(rule, **changes)


@pytest.mark.parametrize(
    ("changes", "blamed"),
    [
        ({"pivot_distance": "200 mm"}, "normal_arm"),
        ({"wrap_angle": "120 deg"}, "wrap_angle"),
        ({"shoe_pin_radius": "140 mm"}, "shoe_pin_radius"),
        ({"leading_shoes": 0, "trailing_shoes": 0}, "leading_shoes"),
    ],
)
def test_an_impossible_shoe_is_refused(changes, blamed):
    assert blamed in refusal(SHOE, **changes)
