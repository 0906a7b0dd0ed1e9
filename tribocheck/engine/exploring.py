"""Tries the points within a design's tolerances, and records what it saw."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

from tribocheck.engine.notices import Notice
from tribocheck.engine.point import Point
from tribocheck.engine.point_warnings import point_warnings
from tribocheck.engine.questions import Goal, Question, answers, scores
from tribocheck.engine.searching import Places, highest, most_points
from tribocheck.formula.values import Floats, Mask, Value, choose
from tribocheck.kernels.work import limited
from tribocheck.model.design import Design

POINTS_AT_ONCE = 150_000
WIDE = 4  # a range whose ends are further apart than this factor is searched in even ratios, not even steps
Combination = Mapping[str, Value]  # a value for each input that has a tolerance
PointOf = Callable[[Design], Point]  # from the design that is searched, with no tolerances left
Key = TypeVar("Key")


@dataclass(frozen=True)
class Survey:
    """What was seen within the tolerances."""

    highest: Mapping[Goal, Combination]
    anywhere: Mapping[Question, Mask]
    witnesses: Mapping[Question, Combination]  # the first point at which the answer was yes
    warnings: tuple[Notice, ...]  # those that any point gave


def _between(design: Design, name: str, low: Value, high: Value, share: Value) -> Value:
    """The value at that share of an input's range."""
    with np.errstate(all="ignore"):
        value = choose((low > 0) & (high > WIDE * low), low * np.divide(high, low) ** share, low + share * (high - low))
    if design.rule.inputs[name].kind.name == "count":
        value = choose(share > 0, np.round(value), value)
    return choose(share == 1, high, value)


class _Explorer:
    """Looks at many points of many designs at once. Each design is one box of the search."""

    def __init__(self, design: Design, names: list[str], point_of: PointOf, corners_only: bool) -> None:
        self.design, self.names, self.point_of, self.corners_only = design, names, point_of, corners_only
        self.count = math.prod(design.shape)
        self.anywhere: dict[Question, NDArray[np.bool_]] = {}
        self.witnesses: dict[Question, Places] = {}
        self.warnings: dict[tuple[str, str], tuple[Notice, NDArray[np.bool_]]] = {}

    def _flat(self, boxes: slice, value: Value) -> Value:
        return np.broadcast_to(value, self.design.shape).reshape(-1)[boxes] if np.ndim(value) else value

    def look(self, boxes: slice, places: Places) -> Mapping[Goal, Floats]:
        flat, shape = partial(self._flat, boxes), places.shape[1:]
        combination = {
            name: _between(self.design, name, flat(low), flat(high), share)
            for name, share in zip(self.names, places, strict=True)
            for low, high in [self.design.ranges[name]]
        }
        point = self.point_of(self.design.with_arrays(flat).at(combination))
        for question, answer in answers(point):
            self._record(question, boxes, places, np.broadcast_to(answer, shape))
        for notice in () if self.corners_only else point_warnings(point, point.own_checks):
            _, where = self.warnings.setdefault(notice.key, (notice, np.zeros(self.count, dtype=bool)))
            where[boxes] |= np.broadcast_to(notice.where, shape).any(axis=0)
        return {goal: np.broadcast_to(score, shape) for goal, score in scores(point)}

    def _record(self, question: Question, boxes: slice, places: Places, answer: NDArray[np.bool_]) -> None:
        if question not in self.anywhere:
            self.anywhere[question] = np.zeros(self.count, dtype=bool)
            self.witnesses[question] = np.zeros((len(self.names), self.count))
        is_new = answer.any(axis=0) & ~self.anywhere[question][boxes]
        if is_new.any():
            first = places[:, answer.argmax(axis=0), np.arange(is_new.size)]
            self.witnesses[question][:, boxes] = np.where(is_new, first, self.witnesses[question][:, boxes])
            self.anywhere[question][boxes] |= is_new

    def combinations(self, places: Mapping[Key, Places]) -> dict[Key, Combination]:
        design = self.design
        return {
            key: {
                name: _between(design, name, *design.ranges[name], share.reshape(design.shape))
                for name, share in zip(self.names, place, strict=True)
            }
            for key, place in places.items()
        }


def explore(design: Design, names: list[str], point_of: PointOf, checks: int, corners_only: bool) -> Survey:
    """Searches the ranges of the named inputs. With `corners_only` it tries their ends alone, and gives no warnings."""
    explorer, axes = _Explorer(design, names, point_of, corners_only), len(names)
    points = 2**axes if corners_only else most_points(axes, checks)
    step = max(POINTS_AT_ONCE // points, 1)
    slices = [slice(start, min(start + step, explorer.count)) for start in range(0, explorer.count, step)]
    with limited(explorer.count * points, anew=True):
        tops = [highest(partial(explorer.look, part), axes, part.stop - part.start, corners_only) for part in slices]
    seen = {question: places for question, places in explorer.witnesses.items() if explorer.anywhere[question].any()}
    return Survey(
        explorer.combinations({goal: np.hstack([top[goal] for top in tops]) for goal in tops[0]}),
        {question: where.reshape(design.shape)[()] for question, where in explorer.anywhere.items()},
        explorer.combinations(seen),
        tuple(replace(notice, where=where.reshape(design.shape)[()]) for notice, where in explorer.warnings.values()),
    )
