"""The shape of the Hertz contact ellipse, from complete elliptic integrals."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from tribocheck.kernels.elliptic import complete

CHUNK = 8192  # small enough to stay in the processor's cache
# Newton's error is below the square of its last step.
LAST_STEP = 1e-6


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
    first, d = complete(k2)
    second = first - m * d
    b = first - d
    slope = 1 + (k2 * first / b - second / d) / (2 * m)
    slope[m < 1e-7] = 0.75
    return np.log(k2 * d / (b * ratio)) / slope
