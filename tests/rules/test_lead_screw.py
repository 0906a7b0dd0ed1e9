import math

import numpy as np
import pytest
from scipy.linalg import eigh

from tests.samples import refusal, result, statuses, values, warning_ids

RULE = "lead-screw"


def not_covered(data):
    return [omission["id"] for omission in data["not_checked"]]


@pytest.mark.parametrize(
    ("thread", "flank", "depth"), [("trapezoidal", 15, 3), ("acme", 14.5, 3), ("buttress", 3, 4.5)]
)
def test_the_refined_torque_balances_the_forces_on_the_flank(thread, flank, depth):
    """Axes: along the turning, outwards, and up the screw."""
    radius = (36 - depth) / 2000
    slope = 4 * 0.006 / (2 * math.pi * radius)
    normal, helix = np.array([-slope, math.tan(math.radians(flank)), 1]), np.array([1, 0, slope])
    found = values(result(RULE, thread=thread, starts=4), "refined")
    for name, way in (("raising_torque", 1), ("lowering_torque", -1)):
        force = normal / np.linalg.norm(normal) - way * 0.12 * helix / np.linalg.norm(helix)
        assert found[name] == pytest.approx(-way * 20e3 * force[0] / force[2] * radius)


@pytest.mark.parametrize(
    ("size", "pitch", "root"), [(8, 1.5, 6.2), (24, 5, 18.5), (36, 6, 29), (100, 12, 87), (120, 14, 104)]
)
def test_the_roots_of_standard_trapezoidal_threads(size, pitch, root):
    found = values(result(RULE, diameter=f"{size} mm", pitch=f"{pitch} mm"), "classical")
    assert found["root_diameter"] == pytest.approx(root / 1000)


@pytest.mark.parametrize(
    ("ends", "held"),
    [("fixed-free", (2, 0)), ("pinned-pinned", (1, 1)), ("fixed-pinned", (2, 1)), ("fixed-fixed", (2, 2))],
)
def test_buckling_and_whirling_agree_with_ritz(ends, held):
    x = np.polynomial.Polynomial([0, 1])
    shapes = [x ** (held[0] + power) * (1 - x) ** held[1] for power in range(7)]
    mass, thrust, bending = (
        np.array([[(a.deriv(order) * b.deriv(order)).integ()(1) for a in shapes] for b in shapes]) for order in range(3)
    )
    stiffness, per_length = 210e9 * math.pi * 0.029**4 / 64, 7850 * math.pi * 0.029**2 / 4
    found = values(result(RULE, end_fixity=ends, free_length="3 m", speed="10 rpm"), "classical")
    assert found["buckling_load"] == pytest.approx(eigh(bending, thrust)[0][0] * stiffness / 9, rel=1e-4)
    assert found["whirling_speed"] == pytest.approx(
        math.sqrt(eigh(bending, mass)[0][0] * stiffness / per_length) / 9, rel=1e-4
    )


def test_a_short_screw_buckles_below_its_yield_load():
    squash = 350e6 * math.pi * 0.029**2 / 4
    slenderness = 0.3 / (0.029 / 4)
    johnson = squash * (1 - 350e6 * slenderness**2 / (4 * math.pi**2 * 210e9))
    assert values(result(RULE, free_length="0.3 m"), "classical")["buckling_load"] == pytest.approx(johnson)


def test_a_screw_in_compression_needs_its_length():
    loose = {"free_length": None, "end_fixity": None}
    assert [result(RULE, **loose, loading=way)["verdict"] for way in ("compression", "tension")] == [
        "incomplete",
        "pass",
    ]


def test_the_collar_gives_no_help_in_holding_and_a_brake_is_listed_as_not_covered():
    steep = {"starts": 3, "collar_diameter": "60 mm", "collar_friction_coefficient": 0.15}
    assert statuses(result(RULE, **steep))["holds_load"] == "fail"
    braked = result(RULE, **steep, load_held_by="brake")
    assert braked["verdict"] == "pass" and "holds_load" in not_covered(braked)
    assert "holds_load" not in not_covered(result(RULE))


def test_a_shallow_thread_bears_only_on_its_own_depth():
    full, stub = (values(result(RULE, root_diameter=f"{root} mm"), "classical")["mean_pressure"] for root in (28, 32))
    assert stub / full == pytest.approx(3 / 2)
    assert "shallow_thread" in warning_ids(result(RULE, root_diameter="31 mm"))


def test_wear_follows_the_path_along_the_helix():
    wear = {"speed": "1 rev/s", "wear_factor": "1e-5 mm^3/(N*m)", "allowable_wear": "0.3 mm"}
    pressure, path = 20e3 / (9 * math.pi * 0.033 * 0.003), math.hypot(math.pi * 0.033, 0.006)
    assert values(result(RULE, **wear), "classical")["wear_life"] == pytest.approx(0.3e-3 / (1e-14 * pressure * path))


def test_ideal_ends_warn():
    assert "ideal_ends" in warning_ids(result(RULE, end_fixity="fixed-fixed"))


@pytest.mark.parametrize(
    ("changes", "blamed"),
    [
        ({"end_fixity": None}, "end_fixity"),
        ({"collar_diameter": "40 mm"}, "collar_friction_coefficient"),
        ({"nut_length": "5 mm"}, "nut_length"),
        ({"root_diameter": "34 mm"}, "root_diameter"),
        ({"material": "cast-bronze"}, "material"),
    ],
)
def test_bad_input(changes, blamed):
    assert blamed in refusal(RULE, **changes)
