import numpy as np
import pytest

from tribocheck.messages import Refusal
from tribocheck.units.figures import read_figure
from tribocheck.units.iso286 import deviations
from tribocheck.units.kinds import LENGTH


# From the limit deviations that the packages isofits and physeng both list.
@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        (50, "f7", (-50, -25)),
        (50.001, "f7", (-60, -30)),
        (6, "E7", (20, 32)),
        (10, "js6", (-4.5, 4.5)),
        (10, "K7", (-10, 5)),
        (6, "M8", (-16, 2)),
        (6, "N7", (-16, -4)),
        (6, "P7", (-20, -8)),
        (6, "P8", (-30, -12)),
        (6, "r6", (15, 23)),
        (10, "k6", (1, 10)),
        (400, "d6", (-246, -210)),
    ],
)
def test_published_deviations(size, name, expected):
    assert deviations(name, size / 1000) == pytest.approx(np.array(expected) / 1e6)


@pytest.mark.parametrize(
    ("grade", "units"), list(zip(range(5, 15), (7, 10, 16, 25, 40, 64, 100, 160, 250, 400), strict=True))
)
def test_each_grade_follows_the_standards_formula(grade, units):
    edges = np.array([3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500])
    mean = np.sqrt(edges[:-1] * edges[1:])
    widths = deviations(f"H{grade}", edges[1:] / 1000)[1] * 1e6
    np.testing.assert_allclose(widths, units * (0.45 * np.cbrt(mean) + 0.001 * mean), rtol=0.1)


@pytest.mark.parametrize(
    ("size", "name", "expected"),
    [
        (6, "R7", (-23, -11)),
        (50, "S7", (-59, -34)),
        (50, "U8", (-109, -70)),
        (30, "t6", (41, 54)),
        (12, "x8", (40, 67)),
        (16, "z8", (60, 87)),
    ],
)
def test_the_classes_of_press_fits(size, name, expected):
    assert deviations(name, size / 1000) == pytest.approx(np.array(expected) / 1e6)


def test_beyond_the_table_there_is_nothing():
    assert np.isnan(deviations("h6", np.array([0, 0.5001, -1, np.nan]))).all()


def test_two_sizes_are_not_read_as_the_class_x():
    with pytest.raises(Refusal):
        read_figure("20x8 mm", LENGTH)
    assert read_figure("20 x8", LENGTH).tolerance.zones == ("x8",)
