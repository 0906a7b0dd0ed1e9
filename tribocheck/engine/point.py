"""Stage 1: one design with no tolerances, or an array of them, with its values and its checks."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tribocheck.engine.calculation import Calculation
from tribocheck.engine.checks import Applicable, CheckResult, judge
from tribocheck.engine.unlimited import held_to_lowest_limit
from tribocheck.engine.validation import BadInput, bad_inputs, without_value
from tribocheck.formula.values import HOLDS, NO, YES, Mask, Value, all_of, any_of, only
from tribocheck.messages import Words
from tribocheck.model.design import Design
from tribocheck.model.parts import METHODS, Basis, Method


@dataclass(frozen=True)
class Domain:
    """Where a method applies. A condition that cannot be decided excludes nothing: it leaves the verdict in doubt."""

    applies: Mask
    undecided: Mask
    exclusions: tuple[tuple[Words, Mask], ...]  # each reason for which it does not apply, and where


@dataclass(frozen=True)
class Gap:
    """A value that should exist and does not."""

    method: Method
    name: str
    where: Mask


@dataclass(frozen=True, eq=False)
class Point:
    """What follows from one set of numbers, before any tolerance or other load case is looked at."""

    calculation: Calculation
    divisors: Sequence[Value] = ()  # of the case's own formulas
    _judged: dict[str, CheckResult] = field(default_factory=dict)

    @classmethod
    def of(cls, design: Design) -> "Point":
        return cls(Calculation(design))

    @cached_property
    def domains(self) -> Mapping[Method, Domain]:
        return {method: _domain(self.calculation, method) for method in METHODS}

    @property
    def applicable(self) -> Applicable:
        return {method: domain.applies for method, domain in self.domains.items()}

    def check(self, name: str) -> CheckResult:
        """One check, for which no more is worked out than it needs."""
        if name not in self._judged:
            self._judged[name] = held_to_lowest_limit(judge(name, self.calculation, self.applicable))
        return self._judged[name]

    @property
    def checks(self) -> Mapping[str, CheckResult]:
        return {name: self.check(name) for name in self.calculation.plan.checks}

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(_gaps(self.calculation, self.applicable))

    @cached_property
    def bad_inputs(self) -> tuple[BadInput, ...]:
        return bad_inputs(self.calculation)

    @property
    def design(self) -> Design:
        return self.calculation.design

    @cached_property
    def invalid(self) -> Mask:
        """Where the inputs are impossible."""
        return any_of(*(bad.where for bad in self.bad_inputs))

    @property
    def own_checks(self) -> list[CheckResult]:
        """The checks that are not judged over a whole duty cycle."""
        return [check for name, check in self.checks.items() if name not in self.design.summed | self.design.spared]

    @property
    def beyond_reach(self) -> list[str]:
        """The checks that the case requires, and that the rule does not have for this build."""
        return sorted(self.design.required - set(self.calculation.plan.checks))

    @property
    def _has_required_check(self) -> bool:
        """Such a check is unknown where no method applies. Without one, that must bar a pass by itself."""
        return any(check.level == "required" for check in self.calculation.plan.checks.values())

    def in_doubt(self, basis: Basis) -> Mask:
        """Where no pass is possible on that basis, whatever the checks say."""
        return any_of(
            self.invalid,
            YES if self.beyond_reach else NO,
            NO if self._has_required_check else ~any_of(*self.applicable.values()),
            NO if basis == "conservative" else ~self.domains[basis].applies,
            *(domain.undecided for domain in self.domains.values()),
            *(gap.where for gap in self.gaps),
            *without_value(self.design).values(),
        )

    def value(self, method: Method, name: str) -> Value:
        """A step's value; NaN where it does not exist, the method does not apply, or the input is bad."""
        return only(self.calculation.value(method, name), all_of(self.domains[method].applies, ~self.invalid))

    def step_names(self, method: Method) -> list[str]:
        """The numeric steps that this build has by that method."""
        plan = self.calculation.plan
        return [name for name, step in plan.rule.steps.items() if step.kind.numeric and plan.has(method, name)]


def _domain(calculation: Calculation, method: Method) -> Domain:
    applies, exclusions = HOLDS, []
    for condition in calculation.rule.method(method).applies:
        truth = calculation.decide(method, condition.that)
        if (first := all_of(truth.fails, ~applies.fails)).any():
            exclusions.append((condition.otherwise, first))
        applies &= truth
    return Domain(~applies.fails, applies.unknown, tuple(exclusions))


def _gaps(calculation: Calculation, applicable: Applicable) -> Iterator[Gap]:
    """The values that broke down, even if no check uses them; but for those of a life that it takes no part in."""
    plan, rule, spared = calculation.plan, calculation.rule, calculation.design.spared
    of_life = plan.behind(tree for name, check in plan.checks.items() if name in spared for tree in check.trees)
    if of_life:
        of_life -= plan.behind(
            tree for name, check in plan.checks.items() if name not in spared for tree in check.trees
        )
    calculation.find(due := [name for name in rule.steps if name not in plan.idle and name not in of_life])
    for method in METHODS:
        missing = {name: calculation.broken[method][name] for name in due if name in calculation.broken[method]}
        # A limit that a curve does not give must not just drop out.
        missing |= {name: ~calculation.exists(method, name) for name in sorted(rule.curves | rule.binding_curves)}
        for name, where in missing.items():
            if (where := all_of(where, applicable[method])).any():
                yield Gap(method, name, where)
