import mpmath
import numpy as np
import pytest

from tribocheck.kernels.elliptic import first_kind, second_kind
from tribocheck.kernels.hertz import NEARLY_CIRCULAR, axis_ratio

RATIOS = [*np.geomspace(1e-5, 0.99, 30), *(1 - np.geomspace(1e-14, 3e-3, 12)), 1e-12]
RATIOS += [1 - share * NEARLY_CIRCULAR for share in (0.99, 1.01)]


def by_bisection(ratio):
    """Legendre's integrals at 60 digits, where their cancellation does no harm."""
    with mpmath.workdps(60):
        low, high = mpmath.mpf("1e-9"), 1 - mpmath.mpf("1e-20")
        for _ in range(70):
            k = mpmath.sqrt(low * high)
            first, second = mpmath.ellipk(1 - k * k), mpmath.ellipe(1 - k * k)
            low, high = (k, high) if (first - second) / (second / k**2 - first) < ratio else (low, k)
        return float(k), float(first), float(second)


def test_agrees_with_a_high_precision_solution():
    exact = np.array([by_bisection(ratio) for ratio in RATIOS])
    for k in (axis_ratio(RATIOS), np.array([axis_ratio(ratio) for ratio in RATIOS])):
        assert np.column_stack([k, first_kind(k), second_kind(k)]) == pytest.approx(exact, rel=1e-10, abs=0)


def test_equal_curvatures_give_a_circle():
    assert axis_ratio(1.0) == pytest.approx(1, rel=1e-14)


def test_an_impossible_ratio_gives_nan_and_spoils_no_other():
    assert np.isnan(axis_ratio([0, -1, 2, np.nan, 0.5])).tolist() == [True, True, True, True, False]
