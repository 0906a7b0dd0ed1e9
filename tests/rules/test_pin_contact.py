import numpy as np
import pytest

from tests.samples import refusal, result, values, warning_ids

STEEL = {"elastic_modulus": "210 GPa", "poisson_ratio": 0.3, "allowable_contact_pressure": "9 GPa"}
LINER = STEEL | {"elastic_modulus": "2.5 GPa", "poisson_ratio": 0.4, "wall_thickness": "2 mm"}


def pin(load_per_metre, clearance, **changes):
    return result("journal-bearing", radial_load=f"{load_per_metre * 0.06} N", diametral_clearance=clearance, **changes)


@pytest.mark.parametrize("degrees", [10, 40, 70])
def test_perssons_pressure_carries_the_load_on_its_arc(degrees):
    b = np.tan(np.radians(degrees) / 2)
    load = 210e9 / (2 * 0.91) * 25e-6 * 2 * np.pi * b**2 * (1 + b**2) / (2 - np.log(1 + b**2) - 2 * b**4)
    found = values(pin(load, "0.05 mm", **STEEL), "refined")
    angles = np.radians(degrees) * np.sin(np.linspace(0, np.pi / 2, 4001))
    y, s = np.tan(angles / 2), np.sqrt(1 + b**2)
    u = np.sqrt(np.maximum(b**2 - y**2, 0))
    shape = 2 * u / (np.pi * s * (1 + y**2)) + np.log((s + u) / (s - u)) / (2 * np.pi * b**2 * (1 + b**2))
    carried = 2 * np.trapezoid(shape / shape[0] * found["contact_pressure"] * np.cos(angles) * 0.025, angles)
    assert (found["contact_angle"], carried) == pytest.approx((2 * np.radians(degrees), load), rel=1e-5)


def test_a_light_load_gives_hertz_by_both_methods():
    data = pin(1e3, "0.05 mm", **STEEL)
    hertz = np.sqrt(1e3 * 210e9 / (2 * 0.91) * 25e-6 / (np.pi * 0.025**2))
    assert [values(data, m)["contact_pressure"] for m in ("classical", "refined")] == pytest.approx(
        [hertz] * 2, rel=1e-3
    )


def test_a_liner_against_a_sum_of_springs():
    found, angles = values(pin(1e5, "0.2 mm", **LINER), "refined"), np.linspace(-np.pi / 2, np.pi / 2, 20001)
    stiffness = 2.5e9 * 0.6 / (1.4 * 0.2 * 0.002)
    sunk = found["contact_pressure"] / stiffness
    pressures = stiffness * np.maximum((sunk + 1e-4) * np.cos(angles) - 1e-4, 0)
    assert np.trapezoid(pressures * np.cos(angles) * 0.025, angles) == pytest.approx(1e5, rel=1e-5)


@pytest.mark.parametrize("bush", [STEEL, LINER])
def test_no_clearance_has_a_peak_above_the_mean(bush):
    data = pin(1e5, "0 mm", **bush)
    assert all(1.1 < values(data, m)["contact_pressure"] / 2e6 < 1.3 for m in ("classical", "refined"))


def test_a_narrow_shell_is_beyond_the_formulas():
    assert pin(1e6, "0.05 mm", wrap_angle="50 deg", **STEEL)["verdict"] == "incomplete"


def test_hertz_alone_warns_on_a_wide_arc():
    assert "hertz_unsafe" in warning_ids(pin(1e6, "0.05 mm", basis="classical", **STEEL))


def test_a_liner_that_cannot_be_compressed_is_refused():
    assert "0.46" in refusal("journal-bearing", diametral_clearance="0.1 mm", **LINER | {"poisson_ratio": 0.49})
