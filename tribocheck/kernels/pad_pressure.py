"""The pressure on a run-in pad, p ∝ u = (w·(ρ₁/ρ)^(1+b))^(1/(1+a)), where the wear w is linear in y."""

import math
from dataclasses import dataclass

import numpy as np

from tribocheck.kernels.arrays import Array
from tribocheck.kernels.pads import for_each
from tribocheck.kernels.regions import Region, integrate


@dataclass(frozen=True)
class _Shape:
    """The shape u of the pressure over a pad."""

    level: float  # w = level + slope·y
    slope: float
    reference: float
    a: float
    b: float

    @classmethod
    def of_gradient(cls, inner: float, gradient: float, a: float, b: float) -> "_Shape":
        """The shape whose wear is 1 at y = inner, and grows outwards by that gradient."""
        return cls(1 - gradient * inner, gradient, inner, a, b)

    def __call__(self, y: Array, rho: Array) -> Array:
        """The value of u at those points."""
        wear = np.maximum(self.level + self.slope * y, 0.0)
        return (wear * (self.reference / rho) ** (1 + self.b)) ** (1 / (1 + self.a))

    def centre(self, region: Region) -> float:
        """The y of the centre of pressure."""
        return float(np.divide(integrate(region, lambda y, rho: y * self(y, rho)), integrate(region, self)))


@for_each
def shape_integral(region: Region, inner: float, gradient: float, a: float, b: float) -> float:
    """The integral ∫u dS."""
    return integrate(region, _Shape.of_gradient(inner, gradient, a, b))


@for_each
def shape_peak(region: Region, inner: float, gradient: float, a: float, b: float) -> float:
    """The largest u on the region, found exactly rather than among the quadrature nodes."""
    shape = _Shape.of_gradient(inner, gradient, a, b)
    return float(shape(*region.peak_candidates(shape.level, shape.slope, 1 + b)).max())


@for_each
def centre(region: Region, inner: float, gradient: float, a: float, b: float) -> float:
    """The centre of pressure, ∫u·y dS / ∫u dS."""
    return _Shape.of_gradient(inner, gradient, a, b).centre(region)


@for_each
def centre_at_lift(region: Region, edge: float, a: float, b: float) -> float:
    """The centre of pressure when w falls to zero on the line y = edge."""
    low, high = region.y_range()
    slope = 1 / ((low + high) / 2 - edge)
    return _Shape(-slope * edge, slope, region.radius_range()[1], a, b).centre(region)


@for_each
def gradient_for(region: Region, inner: float, target: float, a: float, b: float) -> float:
    """The gradient that puts the centre of pressure at `target` with the whole region in contact; NaN if none."""
    from scipy.optimize import brentq

    low, high = min(region.y_range()[0], inner), region.y_range()[1]

    def shape(tilt: float) -> _Shape:
        """The shape from lift at the outer edge (0) to lift at the inner (1). The gradient has no finite bracket."""
        return _Shape(((1 - tilt) * high - tilt * low) / (high - low), (2 * tilt - 1) / (high - low), inner, a, b)

    def miss(tilt: float) -> float:
        """The distance of the centre of pressure from the target."""
        return shape(tilt).centre(region) - target

    try:
        solved = shape(brentq(miss, 0.0, 1.0, xtol=1e-13))
    except (ValueError, RuntimeError):
        return math.nan
    return float(np.divide(solved.slope, solved.level + solved.slope * inner))
