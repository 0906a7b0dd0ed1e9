"""Bracketed roots, for many designs at once. No change of sign, or a jump in place of a root, is no value."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Designs = NDArray[np.intp]  # the positions of those for which a root is sought
# The two sides of an equation, from trial values and the designs that they are for.
Sides = Callable[[Array, Designs], tuple[Array | float, Array | float]]
CHUNK = 8192  # small enough to stay in the processor's cache
MOST_STEPS = 300
PRECISION = 1e-13
CLOSURE = 1e-8  # how closely the two sides must meet, beside their own size or their gap at the bounds
MOST_CROSSINGS = 6
# Where the sides are compared, as shares of the way between the bounds: closer together near the first, often a zero.
_SCAN = np.concatenate([[0], 2.0 ** np.arange(-20, -5, 2), np.arange(1, 41) / 40])[:, np.newaxis]


def crossings(sides: Sides, low: Array, high: Array) -> tuple[list[Array], NDArray[np.bool_]]:
    """Where a scan shows several roots: the first of each design, the second and so on, with NaN for none.

    Also the designs that have more than are returned.
    """
    roots = np.full((MOST_CROSSINGS, low.size), np.nan)
    too_many, size = np.zeros(low.size, dtype=bool), CHUNK // 4
    with np.errstate(all="ignore"):
        for start in range(0, low.size, size):
            designs = np.arange(start, min(start + size, low.size))
            first, last = low[designs], high[designs]
            if (first == first[0]).all() and (last == last[0]).all():
                first, last = first[:1], last[:1]  # so that what depends on the trial alone is found once
            trials = first * (1 - _SCAN) + last * _SCAN
            left, right = sides(trials, designs)
            shape = (len(_SCAN), designs.size)
            above, below, starts = (
                np.broadcast_to(mask, shape) for mask in (left > right, left < right, left == right)
            )
            starts = starts.copy()
            starts[:-1] |= (above[:-1] & below[1:]) | (below[:-1] & above[1:])
            counts = starts.sum(axis=0, dtype=np.int8)
            too_many[designs] = counts > MOST_CROSSINGS
            for index in range(min(counts.max(), MOST_CROSSINGS)) if counts.max() > 1 else ():
                columns = np.flatnonzero(counts > max(index, 1))
                rows = (starts[:, columns].cumsum(axis=0) > index).argmax(axis=0)
                ends = (
                    np.broadcast_to(trials, shape)[at, columns] for at in (rows, np.minimum(rows + 1, shape[0] - 1))
                )
                roots[index, designs[columns]] = _solve(sides, next(ends), next(ends), designs[columns])
    return [nth for nth in roots if not np.isnan(nth).all()], too_many


def solve(sides: Sides, low: Array, high: Array) -> Array:
    roots = np.full(low.shape, np.nan)
    with np.errstate(all="ignore"):
        for start in range(0, low.size, CHUNK):
            designs = np.arange(start, min(start + CHUNK, low.size))
            roots[designs] = _solve(sides, low[designs], high[designs], designs)
    return roots


def outside(sides: Sides, low: Array, high: Array, roots: Array) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """The designs with no root whose sides draw steadily together towards the lower bound; and towards the upper."""
    below, above = np.zeros((2, low.size), dtype=bool)
    rootless = np.flatnonzero(np.isnan(roots) & (low < high))
    with np.errstate(all="ignore"):
        for start in range(0, rootless.size, CHUNK):
            designs = rootless[start : start + CHUNK]
            trials = low[designs] * (1 - _SCAN) + high[designs] * _SCAN
            gaps = np.broadcast_to(np.subtract(*sides(trials, designs)), trials.shape)
            is_apart, growth = (gaps > 0).all(axis=0) | (gaps < 0).all(axis=0), np.diff(np.abs(gaps), axis=0)
            rises, falls = (growth > 0).any(axis=0), (growth < 0).any(axis=0)
            below[designs], above[designs] = is_apart & rises & ~falls, is_apart & falls & ~rises
    return below, above


def _solve(sides: Sides, low: Array, high: Array, designs: Designs) -> Array:
    def gap(trial: Array, which: Designs) -> Array:
        left, right = sides(trial, which)
        return np.broadcast_to(left - right, trial.shape)

    at_low, at_high = gap(low, designs), gap(high, designs)
    roots = np.where(at_low == 0, low, np.where(at_high == 0, high, np.nan))
    seeking = np.flatnonzero(np.sign(at_low) * np.sign(at_high) < 0)
    if seeking.size:
        ends = (low[seeking], high[seeking], at_low[seeking], at_high[seeking])
        roots[seeking] = _close_in(gap, designs[seeking], *ends)
    left, right = sides(np.where(np.isnan(roots), low, roots), designs)
    scale = np.maximum(np.maximum(np.abs(left), np.abs(right)), np.minimum(np.abs(at_low), np.abs(at_high)))
    return np.where(np.abs(left - right) <= CLOSURE * scale, roots, np.nan)


def _close_in(
    gap: Callable[[Array, Designs], Array], designs: Designs, a: Array, b: Array, fa: Array, fb: Array
) -> Array:
    """Chandrupatla's method. scipy's `find_root` has it too, but takes three times as long and 0.4 s to import."""
    roots, places, share = np.full(a.shape, np.nan), np.arange(a.size), np.full(a.shape, 0.5)
    floor = 1e-30 * np.abs(b - a)
    for _ in range(MOST_STEPS):
        x = a + share * (b - a)
        fx = gap(x, designs)
        same_side = (fx > 0) == (fa > 0)
        c, fc = np.where(same_side, a, b), np.where(same_side, fa, fb)
        b, fb = np.where(same_side, b, a), np.where(same_side, fb, fa)
        a, fa = x, fx
        span = b - a
        least = (PRECISION * np.abs(a) + floor) / np.abs(span)
        going = (least < 0.5) & (np.abs(fa) > 0)
        if not going.all():
            done = ~going
            roots[places[done]] = np.where(np.abs(fb[done]) < np.abs(fa[done]), b[done], a[done] + 0 * fa[done])
            if not going.any():
                break
            kept = np.flatnonzero(going)
            a, b, c, fa, fb, fc = a[kept], b[kept], c[kept], fa[kept], fb[kept], fc[kept]
            span, least, floor, places, designs = span[kept], least[kept], floor[kept], places[kept], designs[kept]
        rise, run = fa - fb, fc - fb
        along, phi = span / (b - c), rise / run
        smooth = (phi * phi < along) & ((1 - phi) * (1 - phi) < 1 - along)
        quadratic = fa / run * (fc / rise + (c - a) / span * fb / (fc - fa))
        share = np.minimum(np.maximum(np.where(smooth, quadratic, 0.5), least), 1 - least)
    return roots
