import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.interpolate import RegularGridInterpolator, interp1d

from tribocheck.formula.lookup import Heading, Key, LookupTable
from tribocheck.units.kinds import NUMBER

ENTRIES = st.lists(st.integers(1, 400), min_size=2, max_size=7, unique=True).map(lambda x: np.array(sorted(x)) / 8)
SEEDS = st.integers(0, 10**6).map(np.random.default_rng)


def table(grid, *entries, **options):
    keys = tuple(Key(Heading("x", NUMBER), np.array(each, dtype=float), **options) for each in entries)
    return LookupTable("t", keys, {"y": Heading("y", NUMBER)}, {"y": np.array(grid, dtype=float)})


@given(ENTRIES, SEEDS, st.sampled_from(["linear", "log", "log-key", "up", "down"]))
def test_one_key_agrees_with_numpy_and_scipy(entries, random, between):
    cells, asked = random.uniform(0.1, 9, len(entries)), np.append(random.uniform(0.01, 55, 30), entries)
    expected = {
        "linear": lambda: np.interp(asked, entries, cells, np.nan, np.nan),
        "log": lambda: np.exp(np.interp(np.log(asked), np.log(entries), np.log(cells), np.nan, np.nan)),
        "log-key": lambda: np.interp(np.log(asked), np.log(entries), cells, np.nan, np.nan),
        "up": lambda: interp1d(entries, cells, "next", bounds_error=False)(asked),
        "down": lambda: interp1d(entries, cells, "previous", bounds_error=False)(asked),
    }[between]()
    ours = table(cells, entries, between=between)
    np.testing.assert_allclose(ours.look_up("y", asked), expected, rtol=1e-11)
    np.testing.assert_allclose([ours.look_up("y", np.float64(each)) for each in asked], expected, rtol=1e-11)


@given(ENTRIES, ENTRIES, SEEDS)
def test_two_keys_agree_with_scipy(rows, columns, random):
    grid = random.uniform(-5, 5, (len(rows), len(columns)))
    asked = [random.uniform(each[0] - 1, each[-1] + 1, 40) for each in (rows, columns)]
    expected = RegularGridInterpolator((rows, columns), grid, bounds_error=False)(np.column_stack(asked))
    np.testing.assert_allclose(table(grid, rows, columns).look_up("y", *asked), expected, atol=1e-11)


@pytest.mark.parametrize("between", ["linear", "log", "up"])
def test_an_end_is_held_only_where_the_table_says_so(between):
    held = table([3, 5], [1, 2], between=between, holds_below=True)
    np.testing.assert_array_equal(held.look_up("y", np.array([0.5, 2.1, np.nan])), [3, np.nan, np.nan])


def test_an_empty_cell_spoils_only_what_rests_on_it():
    found = table([1, 2, np.nan], [1, 2, 3]).look_up("y", np.array([1.5, 2, 2.5]))
    np.testing.assert_array_equal(found, [1.5, 2, np.nan])


def test_a_key_that_differs_by_rounding_is_on_its_entry():
    exact = table([1, 2], [0.1, 0.3], between="exact")
    np.testing.assert_array_equal(exact.look_up("y", np.array([0.1 + 0.2, 0.2])), [2, np.nan])


def test_a_slip_of_the_pen_is_off_the_trend():
    assert list(table([2.3, 1.99, 17.1, 1.55, 1.45, 1.31], range(1, 7)).off_trend()) == [("y", 2)]


@pytest.mark.parametrize(("cells", "row"), [([0.055, 0.0036, 0.024], 1), ([0.055, 0.036, 0.0024], 2)])
def test_so_is_a_misplaced_point_in_a_short_table(cells, row):
    assert list(table(cells, [1, 2, 3]).off_trend()) == [("y", row)]
