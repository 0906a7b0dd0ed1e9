import numpy as np
import pytest
from scipy.special import ellipe, ellipkm1, elliprd

from tribocheck.kernels.elliptic import carlson_d, first_kind, second_kind


def test_the_integrals_agree_with_scipy_from_a_line_to_beyond_a_circle():
    k = np.array([0, 1e-150, *np.geomspace(1e-12, 1, 40), 1 - 1e-9, 1.5, 40, -0.5, np.nan])
    for ours, exact in ((first_kind, ellipkm1(k**2)), (second_kind, ellipe(1 - k**2))):
        for found in (ours(k), [ours(each) for each in k]):
            assert found == pytest.approx(exact, rel=1e-12, nan_ok=True)


def test_carlsons_integral_agrees_with_scipy():
    x, y, z = 10 ** np.random.default_rng(1).uniform(-15, 15, (3, 2000))
    x[::5] = 0
    assert carlson_d(x, y, z) == pytest.approx(elliprd(x, y, z), rel=1e-13, abs=0)
