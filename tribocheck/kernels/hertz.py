"""The shape of the Hertz contact ellipse, from complete elliptic integrals."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import ellipe, ellipkm1

from tribocheck.kernels.arrays import Array, Numbers

CHUNK = 8192  # small enough to stay in the processor's cache
MOST_STEPS = 30
# Newton's error is below the square of its last step.
LAST_STEP = 1e-6
# Closer to A/B = 1, K − E cancels, while k = (A/B)^(2/3) holds to 10⁻¹².
NEARLY_CIRCULAR = 3e-4


def axis_ratio(curvature_ratio: ArrayLike) -> Numbers:
    """The ratio k = b/a of the ellipse's axes, for which B/A = (E/k² − K)/(K − E). NaN unless A/B is in (0, 1]."""
    ratio = np.asarray(curvature_ratio, dtype=float)
    flat = ratio.ravel()
    k = np.empty_like(flat)
    for start in range(0, flat.size, CHUNK):
        k[start : start + CHUNK] = _axis_ratios(flat[start : start + CHUNK])
    return k.reshape(ratio.shape)[()]


def _axis_ratios(ratio: Array) -> Array:
    """The k of one chunk: by Newton's method, but by its limit near a circle."""
    elongated = (ratio > 0) & (ratio < 1 - NEARLY_CIRCULAR)
    near_circle = np.where((ratio > 0) & (ratio <= 1), np.cbrt(ratio) ** 2, np.nan)
    return np.where(elongated, _by_newton(np.where(elongated, ratio, 0.5)), near_circle)


def _by_newton(ratio: Array) -> Array:
    """The root k, by Newton's method on x = ln k², against which ln(A/B) is almost a straight line."""
    log_ratio = np.log(ratio)
    # The start joins the two asymptotes; it decides only how many steps follow.
    x = log_ratio - np.log1p(-log_ratio * (0.56 - 0.227 / (1 - 0.25 * log_ratio)))
    for _ in range(MOST_STEPS):
        step = _newton_step(np.exp(x), ratio)
        x = x - step
        if not np.any(np.abs(step) > LAST_STEP):
            break
    return np.where(np.abs(step) <= LAST_STEP, np.exp(x / 2), np.nan)


def _newton_step(k2: Array, ratio: Array) -> Array:
    """The error in ln(A/B) at k², over its slope. With d = (K − E)/m and b = (E − k²K)/m, A/B = k²·d/b."""
    m = 1 - k2
    first, second = ellipkm1(k2), ellipe(m)
    d, b = (first - second) / m, (second - k2 * first) / m
    slope = 1 + (k2 * first / b - second / d) / (2 * m)
    step: Array = np.log(k2 * d / (b * ratio)) / slope
    return step
