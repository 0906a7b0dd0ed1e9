"""The shape of the Hertz contact ellipse, from complete elliptic integrals."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

CHUNK = 8192  # small enough to stay in the processor's cache
# Newton's error is below the square of its last step.
LAST_STEP = 1e-6
MOST_MEANS = 16  # the smallest float needs 12


def _integrals(k2: Any) -> tuple[Any, Any]:
    """K and (K − E)/m by the arithmetic-geometric mean, in which nothing cancels as m → 0.

    scipy.special has them too, but importing it takes a third as long as a whole verdict.
    """
    m, mean, other = 1 - k2, 1.0, np.sqrt(k2)
    term, weight, total = 1.0, 0.5, 0.5
    for _ in range(MOST_MEANS):
        mean, other = (mean + other) / 2, np.sqrt(mean * other)
        term, weight = m * np.square(term / (4 * mean)), 2 * weight
        total = total + weight * term
        if not np.any(np.abs(term) > 1e-16):
            break
    first = np.pi / (mean + other)
    return first, first * total


def first_kind(k: ArrayLike) -> Any:
    """K(m) at m = 1 − k²."""
    k2 = np.square(k)
    return np.where(k2 == 0, np.inf, _integrals(k2)[0])[()]


def second_kind(k: ArrayLike) -> Any:
    """E(m) at m = 1 − k²."""
    k2 = np.square(k)
    first, d = _integrals(k2)
    return np.where(k2 == 0, 1.0, first - (1 - k2) * d)[()]


def axis_ratio(curvature_ratio: ArrayLike) -> Any:
    """The k = b/a for which B/A = (E/k² − K)/(K − E), given A/B in (0, 1]; NaN for any other."""
    ratio = np.asarray(curvature_ratio, dtype=float)
    flat = ratio.ravel()
    k = np.empty_like(flat)
    for start in range(0, flat.size, CHUNK):
        k[start : start + CHUNK] = _solve(flat[start : start + CHUNK])
    return k.reshape(ratio.shape)[()]


def _solve(ratio: NDArray[np.float64]) -> Any:
    """Newton's method on x = ln k², against which ln(A/B) is almost a straight line."""
    valid = (ratio > 0) & (ratio <= 1)
    ratio = np.where(valid, ratio, 0.5)
    log_ratio = np.log(ratio)
    # The start joins the two asymptotes; it decides only how many steps follow.
    x = log_ratio - np.log1p(-log_ratio * (0.56 - 0.227 / (1 - 0.25 * log_ratio)))
    for _ in range(30):
        step = _newton_step(np.exp(x), ratio)
        x = np.minimum(x - step, 0.0)
        if not np.abs(step).max() > LAST_STEP:
            break
    return np.where(valid & (np.abs(step) <= LAST_STEP), np.exp(x / 2), np.nan)


def _newton_step(k2: NDArray[np.float64], ratio: NDArray[np.float64]) -> Any:
    m = np.maximum(1 - k2, 1e-30)
    first, d = _integrals(k2)
    second = first - m * d
    b = first - d
    slope = 1 + (k2 * first / b - second / d) / (2 * m)
    slope[m < 1e-7] = 0.75
    return np.log(k2 * d / (b * ratio)) / slope
