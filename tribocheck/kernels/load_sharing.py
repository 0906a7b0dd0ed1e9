"""Sums over the rolling elements that carry a radial load."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tribocheck.kernels.work import spend

MOST_ELEMENTS = 10_000


def cosine_sum(count: ArrayLike, power: ArrayLike) -> Any:
    """Σ cosⁿ ψ over the evenly spaced elements with |ψ| < 90°, one of them on the load line."""
    counts = np.asarray(count, dtype=float)
    valid = (counts >= 1) & (counts <= MOST_ELEMENTS) & (counts == np.round(counts))
    counts = np.where(valid, counts, 1.0)
    total = np.ones(np.broadcast_shapes(counts.shape, np.shape(power)))
    for index in range(1, int(counts.max(initial=1)) // 4 + 1):
        spend(10 + 0.03 * total.size)
        loaded = 4 * index < counts
        cosine = np.where(loaded, np.cos(2 * np.pi * index / counts), 1.0)
        total += 2 * loaded * np.power(cosine, power)
    return np.where(valid, total, np.nan)[()]
