"""Finds where in a box each of several scores is highest, for many boxes at once."""

import itertools
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]  # by axis, point and box; each from 0 to 1
Scores = Callable[[Points], Mapping[Hashable, Any]]  # each by point and box
INSIDE_FOR_EACH_AXIS = 48
MOST_ROUNDS = 24
_ACROSS = np.linspace(0, 1, 9)
_FINER = np.linspace(0, 1, 25)
_NEARBY = np.concatenate([sign * 3.0 ** -np.arange(2, 12) for sign in (1, -1)])


def most_points(axes: int, goals: int) -> int:
    """For one box, in one call of the scores."""
    return int(max(2**axes + INSIDE_FOR_EACH_AXIS * axes, goals * axes * (_ACROSS.size + _NEARBY.size)))


class _Best:
    def __init__(self, scores: Scores) -> None:
        self.scores = scores
        self.heights: dict[Hashable, Any] = {}
        self.places: dict[Hashable, Points] = {}
        self.risen: set[Hashable] = set()

    def look(self, points: Points) -> Mapping[Hashable, Any]:
        """Every point counts for every goal."""
        # Rounded, so that a tie goes the same way on every machine, and a note verifies on any.
        found: dict[Hashable, Any] = {goal: np.round(score, 10) for goal, score in self.scores(points).items()}
        boxes = np.arange(points.shape[2])
        for goal, score in found.items():
            top = score.argmax(axis=0)
            height, place = score[top, boxes], points[:, top, boxes]
            higher = height > self.heights[goal] if goal in self.heights else np.ones(height.shape, bool)
            self.risen |= {goal} if (higher & np.isfinite(height)).any() else set()
            self.heights[goal] = np.where(higher, height, self.heights.get(goal, height))
            self.places[goal] = np.where(higher, place, self.places.get(goal, place))
        return found


def _lines_through(place: Points) -> Iterator[Points]:
    for axis, own in enumerate(place):
        along = np.vstack([np.repeat(_ACROSS[:, None], own.size, axis=1), np.clip(own + _NEARBY[:, None], 0, 1)])
        yield _along(place, axis, along)


def _along(place: Points, axis: int, shares: Any) -> Points:
    """`shares` is by point, or by point and box."""
    line = np.repeat(place[:, None], len(shares), axis=1)
    line[axis] = np.reshape(shares, (len(shares), -1))
    return line


def _climb(best: _Best, axes: int, boxes: int) -> None:
    """Along each axis from each goal's best, while it rises."""
    for _ in range(MOST_ROUNDS):
        starts = {goal: place for goal, place in best.places.items() if goal in best.risen}
        if not starts:
            break
        best.risen = set()
        distinct = {place.tobytes(): place for place in starts.values()}
        points = np.hstack([line for place in distinct.values() for line in _lines_through(place)])
        found = best.look(points)
        # Each axis's best move, all made at once.
        moved, by_line = [], points.reshape(axes, len(distinct), axes, -1, boxes)
        for goal in (goal for goal in starts if goal in best.risen):
            own = list(distinct).index(starts[goal].tobytes())
            tops = found[goal].reshape(len(distinct), axes, -1, boxes)[own].argmax(axis=1)
            moved.append([by_line[axis, own, axis, tops[axis], np.arange(boxes)] for axis in range(axes)])
        if moved and axes > 1:
            best.look(np.array(moved).transpose(1, 0, 2))


def _other_peaks(best: _Best, axes: int, boxes: int) -> Iterator[tuple[Hashable, Points, int, Any]]:
    """The highest inner peak on each line through each goal's best, that one aside: goal, place, axis and share."""
    places = dict(best.places)
    distinct = {place.tobytes(): place for place in places.values()}
    found = best.look(np.hstack([_along(place, axis, _FINER) for place in distinct.values() for axis in range(axes)]))
    for goal, place in places.items():
        lines = found[goal].reshape(len(distinct), axes, -1, boxes)[list(distinct).index(place.tobytes())]
        for axis, line in enumerate(lines):
            elsewhere = np.abs(_FINER[1:-1, None] - place[axis]) > _FINER[1]
            peaks = (line[1:-1] > line[:-2]) & (line[1:-1] > line[2:]) & elsewhere
            if peaks.any():
                top = _FINER[1 + np.where(peaks, line[1:-1], -np.inf).argmax(axis=0)]
                yield goal, place, axis, np.where(peaks.any(axis=0), top, place[axis])


def _close_in(best: _Best, goal: Hashable, place: Points, axis: int, share: Any) -> None:
    for reach in _FINER[1] * 4.0 ** -np.arange(8):
        shares = np.clip(share + reach * (2 * _ACROSS[:, None] - 1), 0, 1)
        top = best.look(_along(place, axis, shares))[goal].argmax(axis=0)
        share = shares[top, np.arange(top.size)]


def highest(scores: Scores, axes: int, boxes: int) -> dict[Hashable, Points]:
    """Every corner and a seeded spread of inner points; then uphill from each goal's best, and from peaks beside it."""
    corners = np.array(list(itertools.product((0.0, 1.0), repeat=axes))).T
    inside = np.random.Generator(np.random.PCG64(0)).random((axes, INSIDE_FOR_EACH_AXIS * axes))
    best = _Best(scores)
    best.look(np.repeat(np.hstack([corners, inside])[:, :, None], boxes, axis=2))
    _climb(best, axes, boxes)
    for peak in list(_other_peaks(best, axes, boxes)):
        _close_in(best, *peak)
    _climb(best, axes, boxes)
    return best.places
