"""Sums over the rolling elements that carry a radial load."""

import numpy as np
from numpy.typing import ArrayLike

from tribocheck.formula.roots import Designs, solve
from tribocheck.kernels.arrays import Array, Numbers, flattened
from tribocheck.kernels.work import spend

MOST_ELEMENTS = 10_000


def cosine_sum(count: ArrayLike, power: Numbers) -> Numbers:
    """The sum Σ cosⁿ ψ over the evenly spaced elements with |ψ| < 90°, one of them on the load line."""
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


def most_loaded_share(count: Numbers, play: Numbers) -> Numbers:
    """The share of a radial load on the ball that lies on its line.

    `play` is half the clearance, over the approach of the rings with the whole load on one ball.
    """
    shape = np.broadcast(count, play).shape
    counts, plays = flattened(count, play)
    valid = (counts >= 1) & (counts <= MOST_ELEMENTS) & (counts == np.round(counts)) & (plays >= 0)
    counts = np.where(valid, counts, 1.0)

    def sides(share: Array, designs: Designs) -> tuple[Array, float]:
        """The load that all the balls carry when the first has that share, and the whole load."""
        balls, gap = counts[designs], plays[designs]
        shift, carried = share ** (2 / 3) + gap, share
        for index in range(1, int(balls.max(initial=1)) // 4 + 1):
            spend(10 + 0.05 * share.size)
            cosine = np.where(4 * index < balls, np.cos(2 * np.pi * index / balls), 0.0)
            carried = carried + 2 * np.maximum(shift * cosine - gap, 0) ** 1.5 * cosine
        return carried, 1.0

    return np.where(valid, solve(sides, 0.5 / counts, np.ones(counts.shape)), np.nan).reshape(shape)[()]
