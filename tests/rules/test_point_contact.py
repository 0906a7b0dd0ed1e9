import math

import pytest
from scipy.integrate import quad

from tests.samples import refusal, result, statuses, values

RULE = "point-contact"


@pytest.mark.parametrize(
    ("changes", "across", "along"),
    [
        ({}, 1 / 0.4, 1 / 0.25),
        ({"crown_radius": "100 mm", "counter_radius": "500 mm"}, 1 / 0.1 + 1 / 0.4, 1 / 0.25 + 1 / 0.5),
        ({"crown_radius": "500 mm", "crown_shape": "concave"}, 1 / 0.4 - 1 / 0.5, 1 / 0.25),
        ({"crown_radius": "300 mm", "counter_crown_shape": "concave"}, 1 / 0.3 - 1 / 0.4, 1 / 0.25),
        ({"counter_radius": "300 mm", "counter_shape": "concave"}, 1 / 0.4, 1 / 0.25 - 1 / 0.3),
    ],
)
def test_the_pressure_closes_the_gap_between_the_bodies(changes, across, along):
    """By Hertz's integrals for the curvatures of a loaded half-space."""
    found = values(result(RULE, **changes, load_factor=1.2), "refined")
    axes = sorted((found["semi_major"] * 1000, found["semi_minor"] * 1000), reverse=across < along)
    assert found["contact_stress"] * 2 / 3 * math.pi * math.prod(axes) / 1e6 == pytest.approx(60e3)
    for axis, curvature in zip(axes, (across, along), strict=True):
        integral = quad(
            lambda t, axis=axis: 2 / ((axis**2 + t**2) * math.sqrt((axes[0] ** 2 + t**2) * (axes[1] ** 2 + t**2))),
            0,
            math.inf,
        )[0]
        assert 3 * 60e3 * integral * 1e9 / (2 * math.pi * 210e9 / 1.82) == pytest.approx(curvature, rel=1e-5)


def test_an_ellipse_that_may_run_off_the_tread_needs_the_width():
    slight = {"radius": "20 mm", "counter_crown_radius": "5 m", "load": "20 kN"}
    verdicts = [result(RULE, **slight, width=width)["verdict"] for width in (None, "15 mm", "60 mm")]
    assert verdicts == ["incomplete", "fail", "pass"]


def test_the_weaker_body_governs():
    assert statuses(result(RULE, counter_allowable_contact_stress="900 MPa"))["contact_stress"] == "fail"


@pytest.mark.parametrize(
    "changes",
    [
        {"counter_crown_radius": None},
        {"crown_radius": "400 mm", "crown_shape": "concave"},
        {"counter_crown_shape": "concave"},
    ],
)
def test_no_curvature_across_names_the_other_rule(changes):
    assert "line-contact" in refusal(RULE, **changes)


def test_a_line_contact_lists_a_crown_as_not_covered():
    assert "crown" in [omission["id"] for omission in result("line-contact")["not_checked"]]
