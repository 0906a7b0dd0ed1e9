import numpy as np
import pytest

from tribocheck.formula.evaluation import decide, evaluate
from tribocheck.formula.parser import parse
from tribocheck.formula.values import compare


@pytest.mark.parametrize(
    "text", ["1 / x", "1 / (1 / x)", "min(1 / x, 5)", "sqrt(x - 1)^0", "atan(1 / x)", "exp(ln(x))", "1 / 9^9^9^(1 - x)"]
)
def test_a_breakdown_inside_never_comes_out_as_a_number(text):
    assert np.isnan(evaluate(parse(text), {"x": 0.0}.get))
    assert np.isnan(evaluate(parse(text), {"x": np.array([0.0, 1.0])}.get)).tolist() == [True, False]


@pytest.mark.parametrize(
    ("sign", "holds"), [("<=", True), (">=", True), ("==", True), ("<", False), (">", False), ("!=", False)]
)
def test_values_within_the_tolerance_are_equal(sign, holds):
    truth = compare(0.1 + 0.2, sign, 0.3)
    assert (truth.holds, truth.fails) == (holds, not holds)


def test_values_beyond_the_tolerance_are_not():
    assert compare(1 + 1e-8, "<=", 1.0).fails


@pytest.mark.parametrize(
    ("text", "truth"),
    [
        ("x <= 1", (False, False)),
        ("not x <= 1", (False, False)),
        ("x != 1", (False, False)),
        ("x <= 1 or 1 < 2", (True, False)),
        ("x <= 1 and 2 < 1", (False, True)),
    ],
)
def test_a_comparison_with_nan_neither_holds_nor_fails(text, truth):
    decided = decide(parse(text), lambda tree: evaluate(tree, {"x": np.nan}.get, guarded=True))
    assert (decided.holds, decided.fails) == truth


@pytest.mark.parametrize(
    "text",
    [
        "20.2 mm - 20 mm - 0.2 mm",
        "30.1 mm - 30 mm - 0.1 mm",
        "(2000.2 - 2000) / 2 - 0.1",
        "cos(90 deg)",
        "sin(180 deg)",
    ],
)
def test_rounding_noise_is_zero(text):
    assert evaluate(parse(text), {}.get) == 0


def test_a_small_true_difference_is_kept_beside_noise_in_an_array():
    gaps = evaluate(parse("D - 1 - 0.2"), {"D": np.array([1.2, 1.2 - 1e-9, np.nan, 5.0])}.get, guarded=True)
    assert gaps == pytest.approx([0, -1e-9, np.nan, 3.8], rel=1e-6, abs=0, nan_ok=True)
