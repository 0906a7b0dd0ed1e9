"""Stage 2: one load case, with the worst point of each check within its tolerances."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import partial

import numpy as np

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.exploring import Combination, Survey, explore
from tribocheck.engine.linkage import point_within
from tribocheck.engine.notices import Notice
from tribocheck.engine.point import Point
from tribocheck.engine.questions import IMPOSSIBLE, IN_DOUBT, NOTHING_REQUIRED, Goal, Question, answers
from tribocheck.engine.validation import BadInput
from tribocheck.formula.values import YES, Mask, all_of, choose, compare
from tribocheck.kernels.work import limited
from tribocheck.messages import Fault, Joined, Message
from tribocheck.model.design import Design
from tribocheck.model.parts import Method

MOST_TOLERANCES = 12


@dataclass(frozen=True, eq=False)
class WorstCase:
    """A design as drawn, and the points of it that matter. With no tolerances they are all the nominal one."""

    design: Design
    nominal: Point
    points: Mapping[Goal | Question, Point]  # the worst for each goal, and one that answers a question with yes
    anywhere: Mapping[Question, Mask]
    bad_inputs: tuple[BadInput, ...]
    warnings: tuple[Notice, ...] = ()  # of any point that was tried

    def point(self, key: Goal | Question) -> Point:
        return self.points.get(key, self.nominal)

    def check(self, name: str, method: Method | None = None) -> CheckResult:
        """A check at its own worst; with a method, where it does most damage by that method."""
        return self.point(Goal(name, method)).check(name)


def point_of(design: Design, exact: Design) -> Point:
    """The point of a design, from its `toleranced` one with no tolerances left."""
    return Point.of(exact) if design.toleranced is design else point_within(design, exact)


def worst_case(design: Design, corners_only: bool = False) -> WorstCase:
    """The worst of one load case. With `corners_only` it is quick, and may pass what the full search would not."""
    box = design.toleranced
    fixed = {name: low for name, (low, high) in box.ranges.items() if not np.any(low < high)}
    names = [name for name in box.ranges if name not in fixed]
    nominal, of_tolerances = point_of(design, box.at(fixed)), list(_bad_tolerances(box, names))
    of_tolerances += [*_lent_tolerances(design), *_fits_off_nominal(design)]
    if not names or design.unreadable or any(bad.where.all() for bad in of_tolerances) or 0 in design.shape:
        places = [bad.fault.place for bad in of_tolerances]
        others = [bad for bad in nominal.bad_inputs if bad.fault.place not in places]
        return WorstCase(design, nominal, {}, dict(answers(nominal)), (*of_tolerances, *others))
    checks, made = len(design.rule.spec.checks), dict[bytes, Point]()
    survey = explore(box.with_exact(fixed), names, partial(point_of, design), checks, corners_only)

    def point_at(combination: Combination) -> Point:
        key = b"".join(value.tobytes() for value in combination.values())
        if key not in made:
            made[key] = point_of(design, box.at(fixed | dict(combination)))
        return made[key]

    points: dict[Goal | Question, Point] = {}
    with limited(math.prod(design.shape) * len(survey.highest), anew=True):
        points |= {goal: _worst_point(goal, survey, point_at) for goal in survey.highest if goal.check}
    for question in {IMPOSSIBLE, IN_DOUBT, NOTHING_REQUIRED} & survey.witnesses.keys():
        points[question] = point_at(survey.witnesses[question])
    impossible = points[IMPOSSIBLE].bad_inputs if IMPOSSIBLE in points else ()
    placed = [_placed(bad, points[IMPOSSIBLE], nominal, names) for bad in impossible]
    return WorstCase(design, nominal, points, survey.anywhere, (*of_tolerances, *placed), survey.warnings)


def _worst_point(goal: Goal, survey: Survey, point_at: Callable[[Combination], Point]) -> Point:
    """The point nearest to failing; unless the check fails at another and not there, or else is unknown at another."""
    nearest = survey.highest[goal]
    if goal.method:
        return point_at(nearest)
    check, combination = point_at(nearest).check(goal.check), nearest
    unknown, fails = Question("unknown", goal.check), Question("fails", goal.check)
    is_better = {
        unknown: ~(check.judgement.fails | check.judgement.unknown & check.binds),
        fails: ~check.judgement.fails,
    }
    for question in (question for question in (unknown, fails) if question in survey.witnesses):
        where, witness = all_of(survey.anywhere[question], is_better[question]), survey.witnesses[question]
        combination = {name: choose(where, witness[name], value) for name, value in combination.items()}
    return point_at(combination)


def _bad_tolerances(design: Design, names: list[str]) -> Iterator[BadInput]:
    if len(names) > MOST_TOLERANCES:
        message = Message("tolerances.too_many", count=len(names), limit=MOST_TOLERANCES)
        yield BadInput(Fault(message, design.place_of(names[MOST_TOLERANCES])), YES)
    for name, (low, _) in design.ranges.items():
        tolerance = design.stated[name].tolerance
        sized_by = design.stated.get(design.rule.inputs[name].fit_of or "")
        if tolerance and tolerance.at_size and sized_by:
            words = {"size": design.rule.amount(name, tolerance.at_size), "name": design.rule.inputs[name].fit_of}
            if (differs := compare(sized_by.value, "!=", tolerance.at_size).holds).any():
                yield BadInput(Fault(Message("tolerances.fit_of_other_size", **words), design.place_of(name)), differs)
        zones = "/".join(tolerance.zones) if tolerance else ""
        for key, where in (("beyond_classes", np.isnan(low)), ("interference", np.less(low, 0) & ("/" in zones))):
            if zones and where.any():
                yield BadInput(Fault(Message(f"tolerances.{key}", name=zones), design.place_of(name)), where)


def _lent_tolerances(design: Design) -> Iterator[BadInput]:
    """A tolerance of one part that its twin would take at the same value, though the two scatter apart."""
    for name in (str(design.rule.inputs[name].twin) for name in design.given if name not in design.stated):
        if design.rests_on_tolerance(name):
            yield BadInput(Fault(Message("tolerances.of_twins"), design.place_of(name)), YES)


def _fits_off_nominal(design: Design) -> Iterator[BadInput]:
    """A tolerance on the diameter of a fit. At 50.04 mm the table would give the deviations of the next size."""
    for name, spec in design.rule.inputs.items():
        if spec.fits and spec.fit_of and name in design.inputs and design.rests_on_tolerance(spec.fit_of):
            yield BadInput(Fault(Message("tolerances.fit_at_nominal", name=name), design.place_of(spec.fit_of)), YES)


def _placed(bad: BadInput, point: Point, nominal: Point, names: list[str]) -> BadInput:
    """The same fault, naming the combination, unless the tolerances have nothing to do with it."""
    design = point.design.whole or point.design
    if design.shape or any(other.fault == bad.fault for other in nominal.bad_inputs):
        return bad
    values = [Joined([name, design.rule.amount(name, design.inputs[name].value, digits=6)], " = ") for name in names]
    message = Message("tolerances.in_part", text=bad.fault.message, values=Joined(values, "; "))
    return BadInput(Fault(message, bad.fault.place), bad.where)
