"""Stresses on the axis below a frictionless Hertz contact, over its peak pressure.

`k` is the ratio of the ellipse's axes, and 0 for a line. A depth is over the minor semi-axis, or the half-width.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from tribocheck.formula.roots import solve
from tribocheck.kernels.work import spend

Stress = Callable[[Any, Any, Any], Any]
_DEPTHS = np.linspace(0, 1.2, 25)  # every peak lies among these
_STEP = 1e-4


def principal_stresses(k: Any, nu: Any, depth: Any) -> tuple[Any, Any, Any]:
    """Along the major axis, along the minor one, and normal to the surface. Compression is negative."""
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

    def along(own: Any, first: Any, second: Any) -> Any:
        spreading = (1 - 2 * nu) / (np.sqrt(own) * (np.sqrt(major) + np.sqrt(minor)))
        return axis * (2 * depth * (first + nu * second) - spreading) + 2 * nu * normal

    ellipse = (along(major, on_major, on_minor), along(minor, on_minor, on_major), normal)
    first, second, third = (np.where(k > 0, own, limit) for own, limit in zip(ellipse, line, strict=True))
    return first, second, third


def _where_valid(stress: Any, k: Any, depth: Any) -> Any:
    return np.where((k >= 0) & (k <= 1) & (depth >= 0), stress, np.nan)[()]


def shear(k: Any, nu: Any, depth: Any) -> Any:
    a, b, c = principal_stresses(k, nu, depth)
    return _where_valid((np.maximum(np.maximum(a, b), c) - np.minimum(np.minimum(a, b), c)) / 2, k, depth)


def mises(k: Any, nu: Any, depth: Any) -> Any:
    a, b, c = principal_stresses(k, nu, depth)
    return _where_valid(np.sqrt(((a - b) ** 2 + (b - c) ** 2 + (c - a) ** 2) / 2), k, depth)


def _peak_depth(stress: Stress, k: Any, nu: Any) -> Any:
    """The best of a grid first: with a small ν there is a second hump, at or near the surface."""
    shape = np.broadcast(k, nu).shape
    k, nu = (np.broadcast_to(each, shape).ravel() for each in (k, nu))
    best = _DEPTHS[np.argmax([stress(k, nu, depth) for depth in _DEPTHS], axis=0)]

    def sides(depth: Any, designs: Any) -> tuple[Any, Any]:
        return stress(k[designs], nu[designs], depth + _STEP), stress(k[designs], nu[designs], depth - _STEP)

    found = solve(sides, np.maximum(best - _DEPTHS[1], _STEP), best + _DEPTHS[1])
    return _where_valid(np.where(np.isnan(found), best, found) + 0 * nu, k, 0).reshape(shape)[()]


def shear_peak_depth(k: Any, nu: Any) -> Any:
    return _peak_depth(shear, k, nu)


def mises_peak_depth(k: Any, nu: Any) -> Any:
    return _peak_depth(mises, k, nu)


def shear_fade_depth(k: Any, nu: Any, level: Any) -> Any:
    """Below it the shear stays under that level; 0 if it does so everywhere."""
    shape = np.broadcast(k, nu, level).shape
    k, nu, level = (np.broadcast_to(each, shape).ravel() for each in (k, nu, level))
    depths = [shear_peak_depth(k, nu), *_DEPTHS]
    last_above = np.max([np.where(shear(k, nu, depth) > level, depth, -1.0) for depth in depths], axis=0)

    def sides(depth: Any, designs: Any) -> tuple[Any, Any]:
        return shear(k[designs], nu[designs], depth), level[designs]

    found = solve(sides, np.maximum(last_above, 0), 2 + 1 / level)
    return np.where((last_above < 0) & np.isfinite(depths[0] + level), 0.0, found).reshape(shape)[()]
