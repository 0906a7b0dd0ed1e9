import numpy as np
import pytest

from tribocheck.engine.searching import highest


def test_a_jump_that_only_just_tops_the_best_corner_is_found_in_each_box():
    edges = np.array([0.31, 0.52, 0.77])

    def saw(points):
        x, y, z = points
        return {"goal": np.where(x < edges, 1 - x, 1.002 - (x - edges)) + y + z}

    places = highest(saw, 3, 3)["goal"]
    assert places == pytest.approx(np.array([edges, [1] * 3, [1] * 3]), abs=1e-5)
