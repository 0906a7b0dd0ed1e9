import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import tribocheck
from tests.samples import INPUTS, case, result, values
from tribocheck import Quantity, evaluate

FORCES = {"N": 1, "kN": 1e3, "тс": 9806.65, "lbf": 4.4482216152605}
LENGTHS = {"m": 1, "мм": 1e-3, "in": 0.0254, "cm": 0.01}
SPEEDS = {"rad/s": 1, "rpm": np.pi / 30, "Hz": 2 * np.pi, "1/min": np.pi / 30}
# For each rule, an input and a range in which the verdict changes or the design becomes impossible.
SPANS = {
    "thrust-pivot": ("inner_radius", -10, 110, "mm", {"condition": "run-in", "allowable_pressure": "4 MPa"}),
    "journal-bearing": ("wrap_angle", 0, 200, "deg", {"allowable_pressure": "3 MPa"}),
    "cylindrical-guide": ("load", -1, 60, "kN", {}),
    "ball-groove": ("groove_radius", 19, 20.5, "mm", {"groove_depth": "1 mm"}),
    "ball-bearing": ("inner_raceway_radius", 50, 150, "mm", {}),
    "deep-groove-bearing": ("axial_load", -1, 11, "kN", {"operating_viscosity": "20 cSt", "cleanliness": "normal"}),
    "line-contact": ("counter_radius", 20, 200, "mm", {"counter_shape": "concave", "core_shear_strength": "90 MPa"}),
    "disc-brake": ("force_offset", -40, 40, "mm", {}),
}


def typed(value, units):
    return st.sampled_from(list(units)).map(lambda unit: f"{value / units[unit]!r} {unit}")


@given(st.floats(1e2, 1e6), st.floats(0.05, 1), st.floats(0.1, 300), st.data())
def test_the_result_does_not_depend_on_the_units_typed(load, radius, speed, data):
    limits = {"allowable_pressure": "2 MPa", "condition": "run-in"}
    in_si = result("thrust-pivot", axial_load=f"{load} N", outer_radius=f"{radius} m", speed=f"{speed} rad/s", **limits)
    forms = {"axial_load": typed(load, FORCES), "outer_radius": typed(radius, LENGTHS), "speed": typed(speed, SPEEDS)}
    other = result("thrust-pivot", **data.draw(st.fixed_dictionaries(forms)), **limits)
    assert other["verdict"] == in_si["verdict"]
    for method in ("classical", "refined"):
        assert values(other, method) == pytest.approx(values(in_si, method), rel=1e-11)


@given(st.sampled_from(list(SPANS)), st.lists(st.integers(0, 120), min_size=1, max_size=4))
def test_arrays_and_scalars_agree(rule, steps):
    name, low, high, unit, changes = SPANS[rule]
    numbers = [low + (high - low) * step / 120 for step in [*steps, 60]]
    many = evaluate(rule, **INPUTS[rule] | changes | {name: Quantity(np.array(numbers), unit)})
    for index, number in enumerate(numbers):
        try:
            one = result(rule, **changes, **{name: f"{number!r} {unit}"})
        except tribocheck.InputError:
            assert (many.verdict[index], many.passed[index]) == ("error", False)
            continue
        assert (many.verdict[index], many.passed[index]) == (one["verdict"], one["verdict"] == "pass")
        assert [w["id"] for w in many.warnings if w["where"][index]] == [w["id"] for w in one["warnings"]]
        assert many.utilisation[index] == pytest.approx(one["utilisation"] or np.nan, nan_ok=True)
        for method in ("classical", "refined"):
            for step, value in values(one, method).items():
                assert many.value(method, step).magnitude[index] == pytest.approx(value, rel=1e-9)


def test_inputs_broadcast():
    loads, radii = Quantity([[10], [100]], "kN"), Quantity([50, 100, 200], "mm")
    many = evaluate(
        "thrust-pivot",
        **INPUTS["thrust-pivot"] | {"axial_load": loads, "outer_radius": radii, "allowable_pressure": "2 MPa"},
    )
    assert many.passed.tolist() == [[False, True, True], [False, False, True]]
    assert many.value("classical", "rim_speed").shape == (2, 3)


def test_nan_and_infinity_among_the_inputs_are_errors_of_those_designs_only():
    many = evaluate(
        "thrust-pivot", **INPUTS["thrust-pivot"] | {"allowable_pressure": Quantity([np.nan, np.inf, 9], "MPa")}
    )
    assert many.verdict.tolist() == ["error", "error", "pass"]
    assert "not a finite number" in many.errors[0]["message"]


def test_no_designs_give_no_verdicts():
    assert evaluate("ball-bearing", **INPUTS["ball-bearing"] | {"radial_load": Quantity([], "N")}).passed.shape == (0,)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"axial_load": np.array([1.0, 2.0])}, "unit is missing"),
        ({"axial_lod": "1 N"}, "Did you mean axial_load"),
        ({"basis": "best"}, "Use one of"),
        ({"material": "unobtainium"}, "Unknown material"),
        ({"inner_radius": "1 m"}, "smaller than"),
        ({"collars": [1, 2], "friction_coefficient": [0.1, 0.2, 0.3]}, "do not broadcast"),
    ],
)
def test_a_fault_that_all_designs_share_is_raised(changes, says):
    with pytest.raises(tribocheck.InputError, match=says):
        evaluate("thrust-pivot", **INPUTS["thrust-pivot"] | changes)


def test_truth_is_never_a_silent_pass():
    assert tribocheck.check(case("thrust-pivot", axial_load=Quantity(50, "kN")))
    assert not tribocheck.check(case("thrust-pivot", allowable_pv=None))
    with pytest.raises(TypeError):
        bool(evaluate("thrust-pivot", **INPUTS["thrust-pivot"]))


def test_an_evaluation_does_not_follow_later_changes_to_the_callers_array():
    limit = np.array([100.0])
    many = evaluate("thrust-pivot", **INPUTS["thrust-pivot"], max_friction_torque=Quantity(limit, "N*m"))
    limit[:] = 1000
    assert many.utilisation[0] > 1
