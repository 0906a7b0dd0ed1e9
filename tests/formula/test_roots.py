import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import brentq

from tribocheck.formula.roots import solve

EQUATIONS = {
    "radiation": (lambda x: x + 1e-2 * x**4, 0, 1e4),
    "bedding-in": (lambda x: x / np.cos(x) - np.sin(x), 0, np.pi / 2 - 1e-9),
    "steep": (np.expm1, 0, 50),
    "falling": (lambda x: 1 / x**3, 1e-4, 1e4),
}


@given(st.sampled_from(list(EQUATIONS)), st.lists(st.floats(-4, 4), min_size=1, max_size=6))
def test_roots_agree_with_brent(name, exponents):
    (side, low, high), targets = EQUATIONS[name], 10 ** np.array(exponents)
    roots = solve(lambda x, which: (side(x), targets[which]), np.full(targets.shape, low), np.full(targets.shape, high))
    expected = [brentq(lambda x, t=t: side(x) - t, low, high, xtol=1e-300, maxiter=500) for t in targets]
    assert roots == pytest.approx(expected, rel=1e-10)


@pytest.mark.parametrize(
    "side",
    [
        lambda x: x + 5,
        lambda x: np.where(x < 0.3, -1.0, 1.0),
        lambda x: 1 / (x - 0.3),
        lambda x: np.sqrt(x - 0.5) - 0.1,
    ],
    ids=["no crossing", "a jump", "a pole", "no value at a bound"],
)
def test_what_is_no_root_has_no_value(side):
    assert np.isnan(solve(lambda x, _: (side(x), 0.0), np.zeros(1), np.ones(1))).all()


def test_more_designs_than_one_chunk_keep_their_places():
    squares = np.linspace(0, 1, 20_000)
    roots = solve(lambda x, which: (x * x, squares[which]), np.zeros(squares.shape), np.ones(squares.shape))
    np.testing.assert_allclose(roots, np.sqrt(squares), rtol=1e-11)
