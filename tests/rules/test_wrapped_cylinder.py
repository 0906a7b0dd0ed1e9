import math

import pytest
from scipy.integrate import quad

from tests.samples import result, statuses, values, warning_ids

LOAD, RADIUS, LENGTH, F = 5e3, 0.025, 0.06, 0.1
COOLED = {"heat_transfer_coefficient": "20 W/(m^2*K)", "cooling_area": "0.1 m^2"}


@pytest.mark.parametrize("rule", ["journal-bearing", "cylindrical-guide"])
@pytest.mark.parametrize(
    ("method", "condition", "ratio"),
    [("classical", "new", math.pi / 2), ("classical", "run-in", 4 / math.pi), ("refined", "new", math.pi / 4)],
)
def test_reduced_friction_at_a_half_circle(rule, method, condition, ratio):
    assert values(result(rule, condition=condition), method)["reduced_friction_coefficient"] == pytest.approx(
        F * ratio, rel=1e-12
    )


@pytest.mark.parametrize("degrees", [1e-6, 40, 150])
@pytest.mark.parametrize(("condition", "law"), [("new", lambda t: 1), ("run-in", math.cos)])
def test_the_classical_method_is_in_equilibrium(degrees, condition, law):
    half = math.radians(degrees) / 2
    peak = LOAD / (LENGTH * RADIUS * quad(lambda t: law(t) * math.cos(t), -half, half)[0])
    found = values(result("cylindrical-guide", wrap_angle=f"{degrees} deg", condition=condition), "classical")
    assert found["peak_pressure"] == pytest.approx(peak, rel=1e-9)
    assert found["driving_force"] == pytest.approx(F * peak * LENGTH * RADIUS * quad(law, -half, half)[0], rel=1e-9)


@pytest.mark.parametrize("degrees", [1e-6, 120, 180])
def test_the_refined_law_and_the_share_of_the_load_that_it_carries(degrees):
    half = math.radians(degrees) / 2
    force = [quad(lambda t, n=n: LOAD / (2 * math.sin(half)) * math.cos(t) ** n, -half, half)[0] for n in (2, 3)]
    found = values(result("cylindrical-guide", wrap_angle=f"{degrees} deg"), "refined")
    assert found["driving_force"] == pytest.approx(F * force[0], rel=1e-9)
    assert found["mean_pressure"] == pytest.approx(force[0] / (2 * half * LENGTH * RADIUS), rel=1e-9)
    assert found["load_balance"] == pytest.approx(force[1] / LOAD, rel=1e-9)


@pytest.mark.parametrize("rule", ["journal-bearing", "cylindrical-guide"])
def test_the_refined_law_passes_nothing_unless_chosen_and_then_warns(rule):
    assert result(rule, allowable_pressure="1 MPa")["verdict"] == "fail"
    chosen = result(rule, allowable_pressure="1 MPa", basis="refined")
    assert (chosen["verdict"], warning_ids(chosen)) == ("pass", ["methods_disagree", "load_balance"])
    assert warning_ids(result(rule, allowable_pressure="10 MPa", basis="refined")) == ["load_balance"]


def test_temperature_is_used_on_the_rise_above_ambient():
    rise = F * math.pi / 2 * LOAD * RADIUS * (100 * math.tau / 60) / 2
    check = result("journal-bearing", **COOLED, allowable_temperature="150 °C", ambient_temperature="30 °C")["checks"][
        -1
    ]
    assert (check["id"], check["utilisation"]) == ("temperature", pytest.approx(rise / 120))


@pytest.mark.parametrize("limit", ["20 °C", "10 °C"])
def test_a_limit_not_above_ambient_fails_even_at_rest(limit):
    data = result("journal-bearing", **COOLED, allowable_temperature=limit, speed="0 rpm")
    assert (statuses(data)["temperature"], data["checks"][-1]["utilisation"]) == ("fail", None)
