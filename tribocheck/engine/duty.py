"""Stage 3: a check that accumulates, judged once on the damage that all the load cases do, by each method."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import reduce
from itertools import combinations

import numpy as np

from tribocheck.cases.cycles import counted_life, counts_events, required_life
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.questions import Question, damage_rate
from tribocheck.engine.validation import BadInput
from tribocheck.engine.worst_case import WorstCase
from tribocheck.formula.values import NO, YES, Mask, Truth, Value, all_of, any_of, choose, compare
from tribocheck.messages import Fault, Joined, Message
from tribocheck.model.parts import METHODS, Method

LoadCases = Mapping[str, WorstCase]


@dataclass(frozen=True, eq=False)
class CycleStep:
    """One load case's part in a sum of damage."""

    name: str  # of the check
    worst: WorstCase
    weight: Value  # its share of the life; or 1, where it has a required life of its own

    def check(self, method: Method) -> CheckResult:
        """Its own check, at the point where it does most damage by that method."""
        return self.worst.check(self.name, method)

    def damage(self, method: Method) -> Value:
        return choose(self.weight > 0, self.weight * damage_rate(self.check(method), method), 0.0)


@dataclass(frozen=True, eq=False)
class CycleCheck(CheckResult):
    """The sum of a check over the load cases. It stands in each of them in place of that one's own result."""

    steps: Mapping[str, CycleStep] = field(default_factory=dict)  # by load case
    left_out: Mapping[str, CheckResult] = field(default_factory=dict)  # the load cases that take no part

    @property
    def by_shares(self) -> bool:
        """True if the load cases share one required life, and false if each has its own."""
        return self.calculation.design.share is not None

    @property
    def of_events(self) -> bool:
        """Whether its weights are shares of a count, and not of the time."""
        design = self.calculation.design
        return counts_events(design.rule, self.spec) or counted_life(design, self.spec) is not None

    @property
    def service(self) -> Message:
        """What it is the sum over, in the words that stand where a load case's name would."""
        if not self.by_shares:
            return Message("note.sum_of_lives", names=Joined(list(self.steps)))
        left_out = [label for label, check in self.left_out.items() if check.in_force.any()]
        return Message("note.cycle_without", names=Joined(left_out)) if left_out else Message("note.whole_cycle")

    @property
    def outlasted(self) -> Mask:
        """Where the shares are durations that add up to more than the required life, as if they were the service."""
        durations = sum(step.worst.design.duration for step in self.steps.values())
        if not durations or counts_events(self.calculation.rule, self.spec):
            return NO
        return all_of(self.in_force, compare(durations, ">", self.terms(self.methods[0])[-1]).holds)

    def utilisation_by(self, method: Method) -> Value:
        return _total([step.damage(method) for step in self.steps.values()])

    def terms(self, method: Method) -> list[Value]:
        """The life that the whole service leaves, and the life required of it."""
        limits = [step.check(method).terms(method)[-1] for step in self.steps.values()]
        is_minimum, used = ">" in self.spec.that.text, self.utilisation_by(method)
        strictest = np.fmax if is_minimum else np.fmin
        limit = strictest.reduce(np.broadcast_arrays(*limits))
        limits = [choose(np.isnan(limit), 0.0, limit) for limit in limits]  # a count has no time, at rest
        limit = _total(limits) if is_minimum and not self.by_shares else limit
        with np.errstate(all="ignore"):
            if is_minimum and self.by_shares and counted_life(self.calculation.design, self.spec):
                # The time that the count takes at the mean pace of the cycle.
                steps = list(self.steps.values())
                moving = sum((step.worst.design.share or 0.0) * (step.weight > 0) for step in steps)
                limit = sum(step.weight * its_limit for step, its_limit in zip(steps, limits, strict=True)) / moving
            return [limit / used if is_minimum else limit * used, limit]


def _total(values: list[Value]) -> Value:
    return sum(values[1:], values[0])


def _truth(steps: list[CycleStep], method: Method, sign: str) -> Truth:
    name, damages = steps[0].name, [step.damage(method) for step in steps]
    # The load cases that can be worked out may use up the whole life between them.
    known = compare(_total([np.nan_to_num(damage) for damage in damages]), sign, 1.0)
    unknown = any_of(*(step.worst.anywhere[Question("no damage", name, method)] for step in steps))
    unmet = any_of(*(step.worst.anywhere[Question("unmet", name)] for step in steps))
    return known & Truth.unknown_at(unknown) & ~Truth.of(unmet)


def _summed(name: str, steps: dict[str, CycleStep], left_out: dict[str, CheckResult]) -> CycleCheck:
    working = [step for step in steps.values() if step.weight.any()] or list(steps.values())
    checks = [step.worst.check(name) for step in working]
    first, sign = checks[0], "<=" if "=" in checks[0].spec.that.text else "<"
    return CycleCheck(
        name,
        first.spec,
        first.calculation,
        applicable={
            method: any_of(*(step.worst.anywhere.get(Question("applies", name, method), NO) for step in working))
            for method in METHODS
        },
        truth={method: _truth(working, method, sign) for method in first.methods},
        unmet=NO,
        in_force=any_of(*(check.in_force for step, check in zip(working, checks, strict=True) if step.weight.any())),
        binds=any_of(*(check.binds for check in checks)),
        shared=all(check.shared for check in checks),
        steps=steps,
        left_out=left_out,
    )


def _steps(name: str, load_cases: LoadCases) -> dict[str, CycleStep]:
    """The load cases with their weights. A share of events, such as stops, goes only to those that have any."""
    weights: dict[str, Value] = {
        label: np.float64(1 if worst.design.share is None else worst.design.share)
        for label, worst in load_cases.items()
    }
    design = next(iter(load_cases.values())).design
    if design.share is not None and counts_events(design.rule, design.rule.spec.checks[name]):
        weights = {label: weights[label] * worst.check(name).in_force for label, worst in load_cases.items()}
        # One that is idle at some point of its tolerances leaves its share to the others there.
        sure = _total([weights[label] * ~worst.anywhere[Question("idle", name)] for label, worst in load_cases.items()])
        least = reduce(np.fmin, (choose(weight > 0, weight, 1.0) for weight in weights.values()))
        weights = {label: weight / np.fmax(sure, least) for label, weight in weights.items()}
    elif design.share is not None and (life := counted_life(design, design.rule.spec.checks[name])):
        # Each does a part of the count in proportion to its time and its pace, under load or not.
        shares = weights
        times = {label: worst.nominal.calculation.value("classical", life) for label, worst in load_cases.items()}
        weights = {label: np.nan_to_num(weight / times[label]) for label, weight in weights.items()}
        total = _total(list(weights.values()))
        # Where all are nominally at rest, a tolerance may still turn them, and alike.
        weights = {
            label: choose(total > 0, weight / choose(total > 0, total, 1.0), shares[label])
            for label, weight in weights.items()
        }
    return {label: CycleStep(name, worst, weights[label]) for label, worst in load_cases.items()}


def cycle_checks(load_cases: LoadCases) -> Iterator[CycleCheck]:
    """The sum of each check that accumulates over these load cases."""
    rule = next(iter(load_cases.values())).design.rule
    for name in (name for name, spec in rule.spec.checks.items() if spec.accumulates):
        steps, left_out = dict[str, WorstCase](), dict[str, CheckResult]()
        for label, worst in load_cases.items():
            plan = worst.nominal.calculation.plan
            if name not in plan.checks:
                continue
            if name in worst.design.summed and (worst.design.share is not None or plan.has_limit(plan.checks[name])):
                steps[label] = worst
            else:
                left_out[label] = worst.check(name)
        if len(steps) > 1 or any(worst.design.share is not None for worst in steps.values()):
            yield _summed(name, _steps(name, steps), left_out)


def _uncertain_paces(cycle: CycleCheck, worst: WorstCase) -> list[str]:
    """The inputs whose tolerances would shift a required count from one load case to another."""
    design, box = worst.design, worst.design.toleranced
    if not (box.ranges and cycle.by_shares and (life := counted_life(design, cycle.spec))):
        return []
    paces = worst.nominal.calculation.plan.needs([life]).names - required_life(design.rule, cycle.spec)
    if not any(paces & step.worst.design.overridden for step in cycle.steps.values()):
        return []
    return [name for name in design.stated if name in paces and design.rests_on_tolerance(name)]


def bad_steps(cycle: CycleCheck, label: str, worst: WorstCase) -> Iterator[BadInput]:
    """What makes one load case no part of a sound cycle."""
    design, step = worst.design, cycle.steps.get(label)
    if cycle.by_shares and cycle.name in worst.nominal.calculation.plan.checks and not design.share:
        # It calls for the check where no step does, so the check would drop out.
        check, message = worst.check(cycle.name), Message("cases.cycle_at_rest", label=cycle.spec.label)
        yield BadInput(Fault(message, design.place), all_of(check.in_force, check.binds, ~cycle.in_force))
    for name in _uncertain_paces(cycle, worst) if step else ():
        yield BadInput(Fault(Message("cases.pace_in_tolerance"), design.place_of(name)), YES)
    if step and not cycle.by_shares and (life := counted_life(design, cycle.spec)):
        at_rest = ~worst.nominal.calculation.exists("classical", life)
        for name in sorted(design.overridden & required_life(design.rule, cycle.spec)):
            yield BadInput(Fault(Message("cases.count_at_rest"), design.place_of(name)), at_rest)
    needed = worst.nominal.calculation.plan.behind([cycle.spec.that]) if step else frozenset()
    for name in sorted(name for name in design.overridden & needed if design.rule.inputs[name].one_for_life):
        entries = [other.worst.design.inputs.get(name) for other in cycle.steps.values()]
        differs = any_of(
            *(compare(a.value, "!=", b.value).holds if a and b else YES for a, b in combinations(entries, 2))
        )
        message = Message("cases.one_for_life", names=Joined(list(cycle.steps)))
        yield BadInput(Fault(message, design.place_of(name)), differs)
