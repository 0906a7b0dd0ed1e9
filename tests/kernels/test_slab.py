import numpy as np
import pytest
from scipy.linalg import solve_banded

from tribocheck.kernels.slab import peak_time, rise


def by_finite_differences(stop, cells=400, steps=4000):
    """The face at each instant, by implicit steps."""
    step, size = stop / steps, min(1, 6 * np.sqrt(stop)) / cells
    ratio = step / size**2
    bands = np.array([[-ratio], [1 + 2 * ratio], [-ratio]]) * np.ones(cells + 1)
    bands[0, 1] = bands[2, -2] = -2 * ratio
    temperatures, face = np.zeros(cells + 1), []
    for index in range(steps):
        temperatures[0] += 2 * step / size * (1 - (index + 0.5) / steps)
        temperatures = solve_banded((1, 1), bands, temperatures)
        face.append(temperatures[0])
    return step * np.arange(1, steps + 1), np.array(face)


@pytest.mark.parametrize("stop", [0.001, 0.07, 0.08, 0.5, 1.8851, 20])
def test_the_series_against_finite_differences(stop):
    times, face = by_finite_differences(stop)
    assert rise(times[200:], stop) == pytest.approx(face[200:], rel=2e-3)
    assert peak_time(stop) == pytest.approx(times[face.argmax()], rel=2e-3)


def test_every_stop_has_a_peak():
    stops = np.logspace(-8, 5, 500)
    shares = peak_time(stops) / stops
    assert ((shares > 0.4999) & (shares <= 1)).all()
