"""Stresses on the axis below a frictionless Hertz contact, over its peak pressure.

`k` is the ratio of the ellipse's axes, and 0 for a line. A depth is over the minor semi-axis, or the half-width.
"""

from collections.abc import Callable

import numpy as np

from tribocheck.formula.roots import Designs, solve
from tribocheck.kernels.arrays import Array, Numbers, flattened
from tribocheck.kernels.work import spend

Stress = Callable[[Numbers, Numbers, Numbers], Numbers]
_DEPTHS = np.linspace(0, 1.2, 25)  # every peak lies among these
_STEP = 1e-4


def principal_stresses(k: Numbers, nu: Numbers, depth: Numbers) -> tuple[Numbers, Numbers, Numbers]:
    """The stresses along the major axis, along the minor one, and normal to the surface. Compression is negative."""
    spend(20 + 0.5 * np.broadcast(k, nu, depth).size)
    minor = 1 + depth**2
    line = (-2 * nu * (np.sqrt(minor) - depth), 2 * depth - (1 + 2 * depth**2) / np.sqrt(minor), -1 / np.sqrt(minor))
    if not np.any(k):
        return line[0] + 0 * k, line[1], line[2]
    from scipy.special import elliprd  # a line needs none, and the import would slow its check

    axis = 1 / np.where(k > 0, k, 1.0)
    major = axis**2 + depth**2
    # The integrals of the point loads' field, as Carlson's R_D.
    on_major, on_minor = elliprd(depth**2, minor, major) / 3, elliprd(depth**2, major, minor) / 3
    normal = -axis / np.sqrt(major * minor)

    def along(squared: Numbers, integral: Numbers, cross_integral: Numbers) -> Numbers:
        """The stress along one axis of the ellipse. `squared` is that semi-axis squared plus the depth squared."""
        spreading = (1 - 2 * nu) / (np.sqrt(squared) * (np.sqrt(major) + np.sqrt(minor)))
        stress: Numbers = axis * (2 * depth * (integral + nu * cross_integral) - spreading) + 2 * nu * normal
        return stress

    ellipse = (along(major, on_major, on_minor), along(minor, on_minor, on_major), normal)
    first, second, third = (np.where(k > 0, stress, limit) for stress, limit in zip(ellipse, line, strict=True))
    return first, second, third


def _where_valid(stress: Numbers, k: Numbers, depth: Numbers) -> Numbers:
    """The result, or NaN where there is no such ellipse or depth."""
    return np.where((k >= 0) & (k <= 1) & (depth >= 0), stress, np.nan)[()]


def shear(k: Numbers, nu: Numbers, depth: Numbers) -> Numbers:
    """The largest shear stress: half the span of the principal stresses."""
    a, b, c = principal_stresses(k, nu, depth)
    return _where_valid((np.maximum(np.maximum(a, b), c) - np.minimum(np.minimum(a, b), c)) / 2, k, depth)


def mises(k: Numbers, nu: Numbers, depth: Numbers) -> Numbers:
    """The von Mises stress."""
    a, b, c = principal_stresses(k, nu, depth)
    return _where_valid(np.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2), k, depth)


def _peak_depth(stress: Stress, k: Numbers, nu: Numbers) -> Numbers:
    """The depth at which that stress is largest."""
    shape = np.broadcast(k, nu).shape
    ks, nus = flattened(k, nu)
    # A grid comes first: with a small ν there is a second hump, at or near the surface.
    best = _DEPTHS[np.array([stress(ks, nus, depth) for depth in _DEPTHS]).argmax(axis=0)]

    def sides(depth: Array, designs: Designs) -> tuple[Numbers, Numbers]:
        """The stress just below and just above a depth, which are equal at the peak."""
        return stress(ks[designs], nus[designs], depth + _STEP), stress(ks[designs], nus[designs], depth - _STEP)

    peak = solve(sides, np.maximum(best - _DEPTHS[1], _STEP), best + _DEPTHS[1])
    return _where_valid(np.where(np.isnan(peak), best, peak).reshape(shape) + 0 * nu, k, 0)


def shear_peak_depth(k: Numbers, nu: Numbers) -> Numbers:
    """The depth of the largest shear stress."""
    return _peak_depth(shear, k, nu)


def mises_peak_depth(k: Numbers, nu: Numbers) -> Numbers:
    """The depth of the largest von Mises stress."""
    return _peak_depth(mises, k, nu)


def shear_fade_depth(k: Numbers, nu: Numbers, level: Numbers) -> Numbers:
    """The depth below which the shear stays under that level; 0 if it does so everywhere."""
    shape = np.broadcast(k, nu, level).shape
    ks, nus, levels = flattened(k, nu, level)
    depths = [shear_peak_depth(ks, nus), *_DEPTHS]
    last_above = np.max([np.where(shear(ks, nus, depth) > levels, depth, -1.0) for depth in depths], axis=0)

    def sides(depth: Array, designs: Designs) -> tuple[Numbers, Numbers]:
        """The shear at a depth, and the level that it must fall to."""
        return shear(ks[designs], nus[designs], depth), levels[designs]

    crossing = solve(sides, np.maximum(last_above, 0), 2 + 1 / levels)
    return np.where((last_above < 0) & np.isfinite(depths[0] + levels), 0.0, crossing).reshape(shape)[()]
