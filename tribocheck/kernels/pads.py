"""Builds regions and measures them, one design after another."""

import math
from collections.abc import Callable
from functools import lru_cache

import numpy as np

from tribocheck.kernels.arrays import Numbers
from tribocheck.kernels.regions import Circle, Region, Sector, integrate


def for_each(compute: Callable[..., float]) -> Callable[..., Numbers]:
    """A function of a region and numbers, made to take arrays of them. A missing region or number gives NaN."""
    remembered = lru_cache(maxsize=256)(compute)

    def one(region: object, *numbers: float) -> float:
        """The value for one design."""
        if isinstance(region, Region) and all(map(math.isfinite, numbers)):
            return remembered(region, *map(np.float64, numbers))
        return math.nan

    return lambda *args: np.asarray(np.frompyfunc(one, len(args), 1)(*args), dtype=float)[()]


def _sector(inner: float, outer: float, angle: float) -> Region | None:
    """The sector of those radii and that angle; None if there is no such sector."""
    valid = 0 < inner < outer < 1e100 * inner < math.inf and 0 < angle <= math.tau * (1 + 1e-8)
    return Sector(inner, outer, angle) if valid else None


def _circle(centre: float, radius: float) -> Region | None:
    """The circle of that centre and radius; None unless it is clear of the origin."""
    return Circle(centre, radius) if 0 < radius < centre < math.inf else None


sector = np.frompyfunc(_sector, 3, 1)
circle = np.frompyfunc(_circle, 2, 1)

lowest_y = for_each(lambda region: region.y_range()[0])
highest_y = for_each(lambda region: region.y_range()[1])
nearest_radius = for_each(lambda region: region.radius_range()[0])
farthest_radius = for_each(lambda region: region.radius_range()[1])
inner_crossing = for_each(lambda region: region.crossings()[0])
outer_crossing = for_each(lambda region: region.crossings()[1])

area = for_each(lambda region: integrate(region, lambda y, rho: 1.0))
integral_y = for_each(lambda region: integrate(region, lambda y, rho: y))
integral_rho = for_each(lambda region: integrate(region, lambda y, rho: rho))
integral_1_over_rho = for_each(lambda region: integrate(region, lambda y, rho: 1 / rho))
integral_y_over_rho = for_each(lambda region: integrate(region, lambda y, rho: y / rho))
integral_yy_over_rho = for_each(lambda region: integrate(region, lambda y, rho: y * y / rho))
