import math

import pytest
from scipy.integrate import quad, solve_ivp

from tests.samples import refusal, result, statuses, values, warning_ids

RULE = "friction-clutch"
ENGAGEMENT = {"speed": "150 rad/s", "inertia": "3 kg*m^2"}


@pytest.mark.parametrize(("method", "shape"), [("classical", lambda r: 1), ("refined", lambda r: 1 / r)])
@pytest.mark.parametrize("degrees", [90, 12])
def test_torque_and_pressure_follow_from_the_pressure_summed_over_the_face(method, shape, degrees):
    scale = 4000 / quad(lambda r: shape(r) * 2 * math.pi * r, 0.07, 0.11)[0]
    torque = quad(lambda r: 0.3 * scale * shape(r) * 2 * math.pi * r**2 / math.sin(math.radians(degrees)), 0.07, 0.11)
    found = values(result(RULE, cone_half_angle=f"{degrees} deg", speed="150 rad/s"), method)
    assert found["torque_capacity"] == pytest.approx(2 * torque[0])
    assert found["peak_pressure"] == pytest.approx(scale * shape(0.07))
    assert found["pv"] == pytest.approx(max(scale * shape(r) * 150 * r for r in (0.07, 0.11)))


def test_an_engagement_agrees_with_its_motion_stepped_in_time():
    def closed(_, state):
        return state[0] - state[1]

    closed.terminal = True
    torque = 2 * 0.3 * 4000 * 0.09
    motion = solve_ivp(
        lambda _, s: [(120 - torque) / 2, (torque - 80) / 3, torque * (s[0] - s[1])],
        (0, 100),
        [150, -20, 0],
        events=closed,
        rtol=1e-10,
    )
    outside = {"driving_inertia": "2 kg*m^2", "driving_torque": "120 N*m", "load_torque": "80 N*m"}
    found = values(result(RULE, **ENGAGEMENT, **outside, driven_speed="-20 rad/s"), "refined")
    expected = [motion.t[-1], motion.y[1, -1], motion.y[2, -1]]
    assert [found["slip_time"], found["common_speed"], found["slip_energy"]] == pytest.approx(expected)


@pytest.mark.parametrize(
    "outside", [{"load_torque": "217 N*m"}, {"driving_inertia": "1 kg*m^2", "driving_torque": "290 N*m"}]
)
def test_a_load_or_a_driver_stronger_than_the_worn_clutch_fails(outside):
    """It carries 216 N·m once worn. The driver's share is 3/4 of 290 N·m."""
    data = result(RULE, **ENGAGEMENT, **outside)
    assert (data["verdict"], statuses(data)["engages"]) == ("fail", "fail")


def test_repeated_engagements_reach_the_limit_of_their_series():
    heat = {"disc_mass": "6 kg", "disc_specific_heat": "460 J/(kg*K)", "engagement_interval": "60 s"}
    cooling = {"heat_transfer_coefficient": "30 W/(m^2*K)", "cooling_area": "0.1 m^2"}
    rise = 0.0
    for _ in range(2000):
        rise = rise * math.exp(-30 * 0.1 * 60 / (6 * 460)) + 3 * 150**2 / 2 / (6 * 460)
    data = result(RULE, **ENGAGEMENT, **heat, **cooling)
    assert values(data, "refined")["bulk_temperature"] == pytest.approx(293.15 + rise)
    assert data["verdict"] == "incomplete"  # 214 °C, with no limit


def test_a_wedging_cone_only_warns():
    data = result(RULE, cone_half_angle="7 deg", friction_surfaces=1)
    assert (data["verdict"], statuses(data)["self_locking"]) == ("pass", "warn")
    assert "cone_grabs" in warning_ids(data)
    assert values(data, "classical")["release_force"] == pytest.approx(4000 * (0.3 / math.tan(math.radians(7)) - 1))


@pytest.mark.parametrize(
    ("changes", "blamed"),
    [
        ({"inner_radius": "110 mm"}, "inner_radius"),
        ({"friction_surfaces": None}, "friction_surfaces"),
        ({"driving_torque": "5 N*m", **ENGAGEMENT}, "driving_inertia"),
        ({"driven_speed": "200 rad/s", **ENGAGEMENT}, "driven_speed"),
        ({"max_slip_time": "1 s"}, "max_slip_time"),
    ],
)
def test_bad_input(changes, blamed):
    assert blamed in refusal(RULE, **changes)
