"""Elliptic integrals. scipy.special has them too, but importing it takes half as long as a whole verdict."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

MOST_MEANS = 16  # the smallest float needs 12
DUPLICATIONS = 12  # enough for arguments up to 10³⁰ apart


def complete(k2: Any) -> tuple[Any, Any]:
    """K and (K − E)/m by the arithmetic-geometric mean, in which nothing cancels as m → 0."""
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
    return np.where(k2 == 0, np.inf, complete(k2)[0])[()]


def second_kind(k: ArrayLike) -> Any:
    """E(m) at m = 1 − k²."""
    k2 = np.square(k)
    first, d = complete(k2)
    return np.where(k2 == 0, 1.0, first - (1 - k2) * d)[()]


def carlson_d(x: Any, y: Any, z: Any) -> Any:
    """R_D. Each duplication draws the arguments together, until a short series about their mean is exact."""
    total, weight = 0.0, 1.0
    for _ in range(DUPLICATIONS):
        root_x, root_y, root_z = np.sqrt(x), np.sqrt(y), np.sqrt(z)
        shift = root_x * (root_y + root_z) + root_y * root_z
        total = total + 3 * weight / (root_z * (z + shift))
        x, y, z, weight = (x + shift) / 4, (y + shift) / 4, (z + shift) / 4, weight / 4
    mean = (x + y + 3 * z) / 5
    second = (1 - x / mean) * (1 - y / mean) - 6 * np.square(1 - z / mean)
    return total + weight * (1 - 3 / 14 * second) / (mean * np.sqrt(mean))
