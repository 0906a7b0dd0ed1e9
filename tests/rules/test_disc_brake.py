import math

import numpy as np
import pytest
from scipy.integrate import dblquad

from tests.samples import result, statuses, values

INNER, OUTER, FORCE, MU = 0.17, 0.31, 10e3, 0.35
WORN = {"inner_wear": "2 mm", "outer_wear": "3 mm"}
LAW = {
    "pressure_exponent": -0.2,
    "reference_pressure": "0.5 MPa",
    "speed_exponent": -0.1,
    "reference_speed": "10 m/s",
    "speed": "55 rad/s",
}
NO_SECTOR = dict.fromkeys(("pad_angle", "inner_radius", "outer_radius"))
ROUND = NO_SECTOR | {"pad_radius": "30 mm", "pad_centre_radius": "120 mm"}
MAIN = ("friction_radius", "braking_torque", "peak_pressure", "optimal_force_radius")


def outline(*polygons):
    return NO_SECTOR | {"pad_outline": {"unit": "mm", "polygons": polygons}}


TRAPEZOID = outline([[-50, 170], [50, 170], [90, 300], [-90, 300]])


def main_values(**changes):
    data = result("disc-brake", **changes)
    return np.array([values(data, method)[name] for method in ("classical", "refined") for name in MAIN])


def sector_as_polygon(points):
    angles = np.linspace(-math.pi / 6, math.pi / 6, points)
    arc = np.column_stack([np.sin(angles), np.cos(angles)])
    return outline(np.vstack([310 * arc, 170 * arc[::-1]]))


@pytest.mark.parametrize(
    ("degrees", "gradient", "law"),
    [(60, 3.5, {}), (60, -5, {}), (30, 20, {}), (60, 3.5, LAW), (200, 1, {}), (360, 1.5, LAW)],
)
def test_a_worn_sector_against_direct_integration(degrees, gradient, law):
    a, b, half = law.get("pressure_exponent", 0), law.get("speed_exponent", 0), math.radians(degrees) / 2

    def shape(theta, rho):
        return ((1 + gradient * (rho * np.cos(theta) - INNER)) / rho ** (1 + b)) ** (1 / (1 + a))

    def integral(f):
        return dblquad(lambda theta, rho: f(theta, rho) * rho, INNER, OUTER, -half, half, epsrel=1e-10)[0]

    def moment(theta, rho):
        pressure = scale * shape(theta, rho)
        return MU * (pressure / 0.5e6) ** a * (55 * rho / 10) ** b * pressure * rho

    scale = FORCE / integral(shape)
    peak = scale * shape(*np.meshgrid(np.linspace(0, half, 300), np.linspace(INNER, OUTER, 3000))).max()
    found = values(result("disc-brake", pad_angle=f"{degrees} deg", wear_gradient=f"{gradient} 1/m", **law), "refined")
    assert (found["braking_torque"], found["peak_pressure"]) == pytest.approx((2 * integral(moment), peak), rel=1e-7)
    centre = scale * integral(lambda theta, rho: shape(theta, rho) * rho * math.cos(theta)) / FORCE
    assert found["centre_of_pressure"] == pytest.approx(centre, rel=1e-7)


@pytest.mark.parametrize("changes", [WORN, {"force_offset": "-8 mm"}, WORN | LAW])
def test_a_sector_as_a_fine_polygon_converges_on_the_closed_form(changes):
    exact = main_values(**changes)
    coarse, fine = (abs(main_values(**sector_as_polygon(n), **changes) / exact - 1).max() for n in (41, 401))
    assert fine < 3e-6
    assert coarse / fine == pytest.approx(100, rel=0.2)


@pytest.mark.parametrize("changes", [WORN, LAW | {"force_offset": "5 mm"}])
def test_cutting_a_pad_into_pieces_changes_nothing(changes):
    pieces = outline(
        [[-50, 170], [50, 170], [20, 230]],
        [[50, 170], [20, 230], [90, 300]],
        [[-50, 170], [20, 230], [90, 300], [-90, 300]],
    )
    assert main_values(**pieces, **changes) == pytest.approx(main_values(**TRAPEZOID, **changes), rel=1e-7)


@pytest.mark.parametrize("law", [{}, LAW])
@pytest.mark.parametrize("pad", [{}, ROUND, TRAPEZOID, {"pad_angle": "360 deg"}])
@pytest.mark.parametrize("offset", [-0.004, 0.0, 0.006])
def test_offset_to_gradient_to_centre_of_pressure_returns_the_offset(pad, law, offset):
    gradient = values(result("disc-brake", **pad, **law, force_offset=f"{offset} m"), "refined")["wear_gradient"]
    found = values(result("disc-brake", **pad, **law, wear_gradient=f"{gradient!r} 1/m"), "refined")
    assert found["centre_of_pressure"] - found["optimal_force_radius"] == pytest.approx(offset, abs=1e-9)


@pytest.mark.parametrize("pad", [{}, ROUND, TRAPEZOID])
def test_the_radius_at_a_gradient_does_not_depend_on_the_friction_law_but_at_an_offset_it_does(pad):
    def radii(**wear):
        return [values(result("disc-brake", **pad, **wear, **law), "refined")["friction_radius"] for law in ({}, LAW)]

    plain, with_law = radii(wear_gradient="4 1/m")
    assert with_law == pytest.approx(plain, rel=1e-12)
    plain, with_law = radii(force_offset="4 mm")
    assert with_law != pytest.approx(plain, rel=1e-3)


def test_a_friction_law_with_zero_exponents_is_constant_friction():
    zeros = {"pressure_exponent": 0, "speed_exponent": 0}
    assert main_values(**WORN, **zeros) == pytest.approx(main_values(**WORN), rel=1e-7)


@pytest.mark.parametrize("basis", ["conservative", "classical", "refined"])
@pytest.mark.parametrize(
    "wear",
    [
        {"inner_wear": "1 mm", "outer_wear": "9 mm"},
        {"wear_gradient": "-7.2 1/m"},
        {"force_offset": "60 mm"},
        LAW | {"force_offset": "-60 mm"},
    ],
)
def test_a_pad_that_lifts_fails_on_every_basis(wear, basis):
    data = result("disc-brake", basis=basis, **wear)
    assert (data["verdict"], statuses(data)["full_contact"], data["methods"]["refined"]["values"]) == (
        "fail",
        "fail",
        {},
    )


def test_no_wear_at_the_outer_edge_is_still_contact():
    assert result("disc-brake", inner_wear="3 mm", outer_wear="0 mm")["verdict"] == "pass"


def test_the_lower_torque_must_stop_and_the_higher_must_not_lock():
    # 1680 N·m with even wear, 1712 N·m with this wear.
    data = result("disc-brake", **WORN, required_torque="1690 N*m", max_torque="1700 N*m")
    assert {c["id"]: c["method"] for c in data["checks"] if c["status"] == "fail"} == {
        "torque": "classical",
        "wheel_lock": "refined",
    }


@pytest.mark.parametrize(("stated", "limit"), [(None, 2500), ("2000 N*m", 2000), ("3000 N*m", 2500)])
def test_wheel_lock_takes_the_lower_limit(stated, limit):
    axle = {"adhesion_coefficient": 0.1, "axle_load": "100 kN", "wheel_diameter": "1 m", "discs_per_axle": 2}
    assert result("disc-brake", **axle, max_torque=stated)["checks"][-1]["utilisation"] == pytest.approx(1680 / limit)


def test_speed_is_checked_at_the_farthest_corner():
    check = result("disc-brake", **TRAPEZOID, speed="10 rad/s", allowable_speed="3 m/s")["checks"][-1]
    assert (check["status"], check["utilisation"]) == ("fail", pytest.approx(math.hypot(0.09, 0.3) / 0.3))


def test_a_new_round_pad_has_no_refined_result():
    data = result("disc-brake", **ROUND, condition="new")
    assert (data["verdict"], data["methods"]["refined"]["applicable"]) == ("pass", False)
    mean = dblquad(lambda t, s: s * math.hypot(s * math.cos(t), 0.12 + s * math.sin(t)), 0, 0.03, 0, math.tau)[0] / (
        math.pi * 9e-4
    )
    assert values(data, "classical")["friction_radius"] == pytest.approx(mean, rel=1e-7)


@pytest.mark.parametrize(
    ("changes", "radius"),
    [
        ({"pad_angle": "360 deg"}, 0.24),
        ({"pad_angle": "0.001 deg"}, 0.24),
        ({"inner_radius": "309.69 mm"}, 0.309845),
        ({"speed": "0 rpm"}, 0.24),
    ],
)
def test_edges(changes, radius):
    data = result("disc-brake", **changes)
    assert values(data, "refined")["braking_torque"] == pytest.approx(2 * MU * FORCE * radius, rel=1e-9)
    assert {warning["id"] for warning in data["warnings"]} <= {"unusual_value"}


@pytest.mark.parametrize(("gap", "condition"), [(1e-14, "run-in"), (5, "new")])
def test_two_halves_need_no_radii_where_they_touch_or_are_new(gap, condition):
    halves = outline(*([[side * x, y] for x, y in ((gap, 170), (50, 170), (50, 300), (gap, 300))] for side in (1, -1)))
    found = values(result("disc-brake", **halves, condition=condition), "classical")
    assert found["pad_area"] == pytest.approx(2 * (50 - gap) * 130e-6)
