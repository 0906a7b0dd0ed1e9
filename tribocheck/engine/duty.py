"""A check that accumulates over a duty cycle: judged once, on Σ share × utilisation, by each method."""

from collections.abc import Iterator, Mapping
from functools import reduce

import numpy as np

from tribocheck.engine.assessment import Assessment
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.validation import Objection
from tribocheck.formula.evaluation import NO, Truth, Value, both, compare, either
from tribocheck.messages import Fault, Message
from tribocheck.model.parts import METHODS, Method


class Accumulated(CheckResult):
    """It stands in every load case in place of that case's own result."""

    accumulated = True

    def __init__(self, parts: Mapping[str, CheckResult], left_out: Mapping[str, CheckResult]) -> None:
        self.parts, self.left_out = parts, left_out  # by load case: those with a share, and those without
        first = next(iter(parts.values()))
        self.name, self.spec, self.methods, self.calculation = first.name, first.spec, first.methods, first.calculation
        self.in_force = reduce(either, (part.in_force for part in parts.values()))
        self.binds = reduce(either, (part.binds for part in parts.values()))
        self.counts = bool(self.binds.any())
        self.shared = all(part.shared for part in parts.values())
        self.applicable = {
            method: reduce(either, (both(part.in_force, part.applicable[method]) for part in parts.values()))
            for method in METHODS
        }
        self.truth = {method: self._truth(method) for method in self.methods}

    def objection(self, load_case: str) -> Objection:
        """To a load case with no share that calls for the check where no step does, since it would then drop out."""
        own = self.left_out[load_case]
        fault = Fault(Message("cases.cycle_at_rest", label=self.spec.label), own.calculation.design.place)
        return Objection(fault, both(both(own.in_force, own.binds), ~self.in_force))

    def part(self, load_case: str, method: Method) -> CheckResult:
        return self.parts[load_case].worst_by.get(method, self.parts[load_case])

    def damage(self, load_case: str, method: Method) -> Value:
        """Where this method does not apply to the load case, the other's stands in: no wear may drop out."""
        part = self.part(load_case, method)
        other = next((each for each in self.methods if each != method), method)
        ratio: Value = np.where(part.applicable[method], part.utilisation_by(method), part.utilisation_by(other))
        share = part.calculation.design.share or 0.0
        return np.where(part.in_force & (share > 0), share * ratio, 0.0)[()]

    def utilisation_by(self, method: Method) -> Value:
        return sum(self.damage(name, method) for name in self.parts)

    def _truth(self, method: Method) -> Truth:
        sign = "<=" if "=" in self.spec.that.text else "<"
        # The load cases that can be worked out may use up the whole life between them.
        known = sum(np.nan_to_num(self.damage(name, method)) for name in self.parts)
        unmet = (
            both(part.in_force, part.calculation.decide(method, proviso.that).fails)
            for part in self.parts.values()
            for proviso in self.spec.provided
        )
        fails = reduce(either, unmet, NO)
        return Truth(compare(self.utilisation_by(method), sign, 1.0).holds, fails | compare(known, sign, 1.0).fails)

    def terms(self, method: Method) -> list[float]:
        """The value that would use as much, if it held all the time."""
        limit, used = super().terms(method)[-1], np.float64(self.utilisation_by(method))
        with np.errstate(all="ignore"):
            return [float(limit * used if "<" in self.spec.that.text else limit / used), limit]


def accumulated(assessments: Mapping[str, Assessment]) -> Iterator[Accumulated]:
    checks = next(iter(assessments.values())).rule.spec.checks
    for name in (name for name, check in checks.items() if check.accumulates):
        own = {label: check for label, each in assessments.items() for check in each.checks if check.name == name}
        if parts := {label: check for label, check in own.items() if assessments[label].design.share is not None}:
            yield Accumulated(parts, {label: check for label, check in own.items() if label not in parts})
