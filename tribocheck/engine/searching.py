"""Finds where in a box each of several scores is highest, for many boxes at once."""

import itertools
from collections.abc import Callable, Hashable, Iterator, Mapping
from typing import Generic, TypeVar

import numpy as np

from tribocheck.formula.values import Floats

Goal = TypeVar("Goal", bound=Hashable)
Places = Floats  # by axis, point and box, or by axis and box; each from 0 to 1
Scores = Callable[[Places], Mapping[Goal, Floats]]  # each by point and box
INSIDE_FOR_EACH_AXIS = 48
MOST_ROUNDS = 24
_EVEN = np.linspace(0, 1, 9)
# Beside an end a formula may differ from that at the end itself, as at a creeping speed beside rest.
_ACROSS = np.concatenate([_EVEN, [1e-2, 1e-4, 1 - 1e-2, 1 - 1e-4]])
_FINER = np.linspace(0, 1, 25)
_NEARBY = np.concatenate([sign * 3.0 ** -np.arange(2, 12) for sign in (1, -1)])


def most_points(axes: int, goals: int) -> int:
    """The most points of one box that one call of the scores is given."""
    return int(max(2**axes + INSIDE_FOR_EACH_AXIS * axes, goals * axes * (_ACROSS.size + _NEARBY.size)))


class _Best(Generic[Goal]):
    """The highest place that has been seen for each goal."""

    def __init__(self, scores: Scores[Goal]) -> None:
        self.scores = scores
        self.heights: dict[Goal, Floats] = {}
        self.places: dict[Goal, Places] = {}
        self.risen: set[Goal] = set()

    def look(self, points: Places) -> Mapping[Goal, Floats]:
        """The scores of these points. Every point counts for every goal."""
        scores, boxes = self.scores(points), np.arange(points.shape[2])
        for goal, score in scores.items():
            top = score.argmax(axis=0)
            height, place = score[top, boxes], points[:, top, boxes]
            higher = height > self.heights[goal] if goal in self.heights else np.ones(height.shape, bool)
            self.risen |= {goal} if (higher & np.isfinite(height)).any() else set()
            self.heights[goal] = np.where(higher, height, self.heights.get(goal, height))
            self.places[goal] = np.where(higher, place, self.places.get(goal, place))
        return scores


def _lines_through(place: Places) -> Iterator[Places]:
    for axis, share in enumerate(place):
        along = np.vstack([np.repeat(_ACROSS[:, None], share.size, axis=1), np.clip(share + _NEARBY[:, None], 0, 1)])
        yield _along(place, axis, along)


def _along(place: Places, axis: int, shares: Floats) -> Places:
    """A line through a place. `shares` is by point, or by point and box."""
    line = np.repeat(place[:, None], len(shares), axis=1)
    line[axis] = np.reshape(shares, (len(shares), -1))
    return line


def _climb(best: _Best[Goal], axes: int, boxes: int) -> None:
    """Goes along each axis from each goal's best, while it rises."""
    for _ in range(MOST_ROUNDS):
        starts = {goal: place for goal, place in best.places.items() if goal in best.risen}
        if not starts:
            break
        best.risen = set()
        distinct = {place.tobytes(): place for place in starts.values()}
        points = np.hstack([line for place in distinct.values() for line in _lines_through(place)])
        scores = best.look(points)
        # Each axis's best move, all made at once.
        moved, by_line = [], points.reshape(axes, len(distinct), axes, -1, boxes)
        for goal in (goal for goal in starts if goal in best.risen):
            start = list(distinct).index(starts[goal].tobytes())
            tops = scores[goal].reshape(len(distinct), axes, -1, boxes)[start].argmax(axis=1)
            moved.append([by_line[axis, start, axis, tops[axis], np.arange(boxes)] for axis in range(axes)])
        if moved and axes > 1:
            best.look(np.array(moved).transpose(1, 0, 2))


def _other_peaks(best: _Best[Goal], axes: int, boxes: int) -> Iterator[tuple[Goal, Places, int, Floats]]:
    """The highest inner peak on each line through each goal's best, that one aside: goal, place, axis and share."""
    places = dict(best.places)
    distinct = {place.tobytes(): place for place in places.values()}
    scores = best.look(np.hstack([_along(place, axis, _FINER) for place in distinct.values() for axis in range(axes)]))
    for goal, place in places.items():
        lines = scores[goal].reshape(len(distinct), axes, -1, boxes)[list(distinct).index(place.tobytes())]
        for axis, line in enumerate(lines):
            elsewhere = np.abs(_FINER[1:-1, None] - place[axis]) > _FINER[1]
            peaks = (line[1:-1] > line[:-2]) & (line[1:-1] > line[2:]) & elsewhere
            if peaks.any():
                top = _FINER[1 + np.where(peaks, line[1:-1], -np.inf).argmax(axis=0)]
                yield goal, place, axis, np.where(peaks.any(axis=0), top, place[axis])


def _close_in(best: _Best[Goal], goal: Goal, place: Places, axis: int, share: Floats) -> None:
    for reach in _FINER[1] * 4.0 ** -np.arange(8):
        shares = np.clip(share + reach * (2 * _EVEN[:, None] - 1), 0, 1)
        top = best.look(_along(place, axis, shares))[goal].argmax(axis=0)
        share = shares[top, np.arange(top.size)]


def highest(scores: Scores[Goal], axes: int, boxes: int, corners_only: bool = False) -> dict[Goal, Places]:
    """The highest place for each goal, the first of equals.

    It tries every corner and a seeded spread of inner points, then goes uphill from each goal's best, and from peaks
    beside it.
    """
    corners = np.array(list(itertools.product((0.0, 1.0), repeat=axes))).T
    inside = np.random.Generator(np.random.PCG64(0)).random((axes, 0 if corners_only else INSIDE_FOR_EACH_AXIS * axes))
    best = _Best(scores)
    best.look(np.repeat(np.hstack([corners, inside])[:, :, None], boxes, axis=2))
    if best.places and not corners_only:
        _climb(best, axes, boxes)
        for peak in list(_other_peaks(best, axes, boxes)):
            _close_in(best, *peak)
        _climb(best, axes, boxes)
    return best.places
