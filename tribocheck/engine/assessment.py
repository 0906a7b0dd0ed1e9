"""Stage 4: the verdict of one load case, from the worst of each check and the sums over the cycle."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tribocheck.engine.checks import CheckResult, for_ranking
from tribocheck.engine.crossings import SeveralRoots, several_roots
from tribocheck.engine.duty import CycleCheck, bad_steps
from tribocheck.engine.notices import METHODS_DISAGREE, UNPROVEN, Notice, Omission, without_repeats
from tribocheck.engine.point import Point
from tribocheck.engine.point_warnings import point_warnings
from tribocheck.engine.questions import IMPOSSIBLE, IN_DOUBT, NOTHING_REQUIRED, Goal
from tribocheck.engine.validation import BadInput
from tribocheck.engine.verdicts import INCOMPLETE, PASS, VERDICTS, nothing_required, rank_of, verdict_of
from tribocheck.engine.worst_case import WorstCase, point_of
from tribocheck.formula.values import NAN, Index, Mask, Value, all_of, any_of, choose, compare
from tribocheck.model.design import Design
from tribocheck.model.parts import Method, Verdict


@dataclass(frozen=True)
class Governing:
    """The check that decides, for each design."""

    position: Index  # among the assessment's checks; −1 if there is none
    status: Index  # into STATUSES
    utilisation: Value


@dataclass(frozen=True, eq=False)
class LoadCaseVerdict(ABC):
    """The checks and the verdict of one load case, be it of one element or of a mechanism."""

    checks: tuple[CheckResult, ...]  # each at its own worst, or summed over the cycle
    bad_inputs: tuple[BadInput, ...]

    @property
    @abstractmethod
    def design(self) -> Design:
        """The design as drawn, with its tolerances."""

    @cached_property
    @abstractmethod
    def rank(self) -> Index:
        """The verdict, as an index into VERDICTS."""

    @abstractmethod
    def value(self, method: Method, name: str) -> Value:
        """A step's value at the point that is shown."""

    @cached_property
    def invalid(self) -> Mask:
        """Where the inputs are impossible, at any point."""
        return any_of(*(bad.where for bad in self.bad_inputs))

    @cached_property
    def governing(self) -> Governing:
        """Of the checks that bind, the one with the worst status; then the highest utilisation; then the first."""
        position: Index = np.int16(-1)
        status: Index = np.int8(-1)
        utilisation, height = NAN, for_ranking(NAN)
        for index, check in enumerate(self.checks):
            if (counts := all_of(check.in_force, check.binds)).any():
                ranked = for_ranking(check.utilisation)
                worse = all_of(counts, (check.rank > status) | ((check.rank == status) & (ranked > height)))
                position, status = np.where(worse, np.int16(index), position), np.where(worse, check.rank, status)
                utilisation, height = choose(worse, check.utilisation, utilisation), choose(worse, ranked, height)
        return Governing(position, status, utilisation)

    # What follows is for a single design.

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.rank)]

    @property
    def listed_checks(self) -> list[CheckResult]:
        return [check for check in self.checks if check.in_force]

    @property
    def governing_check(self) -> CheckResult | None:
        position = int(self.governing.position)
        return self.checks[position] if position >= 0 else None


@dataclass(frozen=True, eq=False)
class Assessment(LoadCaseVerdict):
    """One load case of one element, with its warnings and the point that is shown."""

    worst: WorstCase
    rule_warnings: tuple[Notice, ...]  # about the rule itself

    @classmethod
    def of(
        cls, label: str, worst: WorstCase, cycles: Sequence[CycleCheck], rule_warnings: tuple[Notice, ...]
    ) -> "Assessment":
        checks = {name: worst.check(name) for name in worst.nominal.calculation.plan.checks}
        checks |= {cycle.name: cycle for cycle in cycles if cycle.by_shares or label in cycle.steps}
        of_cycles = [bad for cycle in cycles for bad in bad_steps(cycle, label, worst) if bad.where.any()]
        return cls(tuple(checks.values()), (*worst.bad_inputs, *of_cycles), worst, rule_warnings)

    @property
    def design(self) -> Design:
        return self.worst.design

    def value(self, method: Method, name: str) -> Value:
        return self.point.value(method, name)

    @cached_property
    def several_roots(self) -> list[SeveralRoots]:
        """At the worst points. They are sought only once a verdict or a warning is asked for."""
        points = dict.fromkeys(self.worst.points.values()) or [self.worst.nominal]
        return [several for point in points for several in several_roots(point)]

    @cached_property
    def rests_on_nothing(self) -> Mask:
        """Where, at some point, no check is in force that could carry a pass."""
        cycles = [check for check in self.checks if isinstance(check, CycleCheck)]
        return all_of(self.worst.anywhere[NOTHING_REQUIRED], nothing_required(cycles))

    @property
    def only_computes(self) -> bool:
        """True if the rule has no required check for this build."""
        return not any(check.spec.level == "required" for check in self.checks)

    def _rank(self, *doubts: Mask) -> Index:
        in_doubt = any_of(
            *doubts,
            self.invalid,
            self.worst.anywhere[IN_DOUBT],
            *(several.in_doubt for several in self.several_roots),
            np.bool_(any(notice.id == UNPROVEN for notice in self.rule_warnings)),
        )
        return rank_of(verdict_of(self.checks, in_doubt, self.design.basis))

    @cached_property
    def rank(self) -> Index:
        return self._rank(self.rests_on_nothing)

    @property
    def rank_among_parts(self) -> Index:
        """Its rank as a part of a mechanism, where one that only computes needs no check."""
        return self._rank() if self.only_computes else self.rank

    @cached_property
    def point(self) -> Point:
        """The point whose values are shown: the worst of the governing check, or else one that bars the verdict."""
        worst, governing = self.worst, self.governing
        if not worst.points:
            return worst.nominal
        points = [worst.point(Goal(check.name)) for check in self.checks]
        points += [worst.point(IMPOSSIBLE), worst.point(IN_DOUBT)]
        points.append(worst.nominal if self.only_computes else worst.point(NOTHING_REQUIRED))
        unexplained = (self.rank == INCOMPLETE) & (governing.status <= 0)
        reasons = [worst.anywhere[IMPOSSIBLE], *(unexplained & worst.anywhere[q] for q in (IN_DOUBT, NOTHING_REQUIRED))]
        chosen = np.select(reasons, list(range(len(points)))[-3:], governing.position)
        if not chosen.ndim:
            return points[int(chosen)]
        box, exact = self.design.toleranced, [point.design.whole or point.design for point in points]
        combination = {
            name: np.select([chosen == n for n in range(len(points))], [own.inputs[name].value for own in exact])
            for name in box.ranges
        }
        return point_of(self.design, box.at(combination))

    @cached_property
    def warnings(self) -> list[Notice]:
        """Those of the point that is shown, then any other that a point within the tolerances gives."""
        warnings = [*self.rule_warnings, *point_warnings(self.point, self.checks, self.rank)]
        others = [point for point in dict.fromkeys(self.worst.points.values()) if point is not self.point]
        elsewhere = [notice for point in others for notice in point_warnings(point, point.own_checks)]
        # One point at which the methods disagree matters only where the whole passes.
        elsewhere = [
            replace(notice, where=all_of(notice.where, self.rank == PASS)) if notice.id == METHODS_DISAGREE else notice
            for notice in (*elsewhere, *self.worst.warnings)
        ]
        deciding_first = sorted(self.several_roots, key=lambda several: not several.in_doubt.any())
        warnings += without_repeats([*elsewhere, *(several.notice for several in deciding_first)], warnings)
        return [replace(n, where=where) for n in warnings if (where := all_of(n.where, ~self.invalid)).any()]

    @cached_property
    def not_checked(self) -> list[Omission]:
        """The ways of failing that the verdict does not cover."""
        plan, spec, omissions = self.worst.nominal.calculation.plan, self.design.rule.spec, []
        checks = {check.name: check for check in self.checks}
        for name, label in spec.not_checked.items():
            where = ~self.invalid
            if check := checks.get(name):
                is_made = check.calculation.plan.can_make(check.spec)
                where = all_of(where, check.judgement.unknown if is_made else ~check.judgement.fails)
            if name in self.design.rule.passed_on:
                where = all_of(where, ~compare(self.value("classical", name), "==", 0.0).holds)
            if where.any():
                needs = plan.missing_inputs(spec.checks[name]) if name in spec.checks else ()
                omissions.append(Omission(name, label, tuple(needs), where))
        return omissions
