"""One check, judged by each method and then on a basis."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce

import numpy as np

from tribocheck.engine.calculation import NAN, Calculation
from tribocheck.formula.evaluation import NO, YES, Mask, Truth, Value, both, compare, either, only
from tribocheck.formula.tree import Node
from tribocheck.messages import Text
from tribocheck.model.parts import METHODS, Basis, CheckStatus, Method
from tribocheck.model.rule_file import Check

STATUSES: tuple[CheckStatus, ...] = ("pass", "warn", "not-checked", "fail")  # from best to worst


@dataclass(frozen=True)
class Judgement:
    """Where a check fails, and where it neither fails nor is shown to hold."""

    fails: Mask
    open: Mask


def standing(utilisation: Value) -> Value:
    """For ranking. Rounded, so that a tie goes the same way on every processor, and a note verifies on any."""
    return np.round(np.nan_to_num(utilisation, nan=-1.0, posinf=1e200, neginf=-1e200), 10)


def _number(value: float) -> Node:
    return Node("number", text=f"{value:.10g}", value=value)


class CheckResult:
    """One check of one design, by each method."""

    accumulated = False
    worst_by: Mapping[Method, "CheckResult"] = {}  # within tolerances, where each method's own worst matters

    def __init__(self, name: str, calculation: Calculation, applicable: Mapping[Method, Mask]) -> None:
        self.name = name
        self.calculation = calculation
        self.applicable = applicable
        plan = calculation.plan
        self.spec: Check = plan.checks[name]
        self.methods = plan.methods_of(self.spec)
        # A condition on a value may differ between the methods, and either one is enough to call for the check.
        self.in_force: Mask = reduce(either, (~calculation.decide(m, self.spec.when).fails for m in self.methods))
        trees = [self.spec.that, self.spec.utilisation or self.spec.that, *(p.that for p in self.spec.provided)]
        self.shared = all(set(plan.settle(tree).names) <= plan.shared for tree in trees)
        self.truth: dict[Method, Truth] = {}
        for method in self.methods:
            self.truth[method] = self.truth["classical"] if self.shared and self.truth else self._truth(method)
        if self.spec.level != "required" and not plan.has_limit(self.spec):
            self.in_force = both(self.in_force, self.on("conservative").fails)
        # A material's optional limit that the case gives no data for is listed, but does not count, unless it fails
        # whatever that data might be.
        self.binds: Mask = YES if self.spec.level == "required" else NO
        if self.spec.level == "optional":
            self.binds = YES if plan.can_make(self.spec) else self.judgement.fails
        self.counts = bool(self.binds.any())

    def _truth(self, method: Method) -> Truth:
        holds, fails = self.calculation.decide(method, self.spec.that)
        for proviso in self.spec.provided:
            met = self.calculation.decide(method, proviso.that)
            holds, fails = both(holds, met.holds), either(fails, met.fails)
        if self.spec.max_utilisation:
            within = compare(self.utilisation_by(method), "<=", 1.0)
            holds, fails = both(holds, within.holds), either(fails, within.fails)
        return Truth(holds, fails)

    def judges(self, basis: Basis) -> dict[Method, Mask]:
        """The methods that have a say on this basis, and where."""
        if self.spec.method:
            return {self.spec.method: YES}
        if basis == "conservative" or self.spec.every_basis:
            return {method: self.applicable[method] for method in METHODS}
        return {basis: self.applicable[basis]}

    def on(self, basis: Basis) -> Judgement:
        fails, unproven, judged = NO, NO, NO
        for method, where in self.judges(basis).items():
            fails = either(fails, both(where, self.truth[method].fails))
            unproven = either(unproven, both(where, ~self.truth[method].holds))
            judged = either(judged, where)
        unproven = either(unproven, ~judged)
        return Judgement(both(self.in_force, fails), both(self.in_force, both(unproven, ~fails)))

    @cached_property
    def judgement(self) -> Judgement:
        return self.on(self.calculation.design.basis)

    @cached_property
    def rank(self) -> Value:
        """An index into STATUSES."""
        failed = STATUSES.index("warn" if self.spec.level == "advisory" else "fail")
        return self.judgement.fails * np.int8(failed) + self.judgement.open * np.int8(STATUSES.index("not-checked"))

    @cached_property
    def ratio_formula(self) -> Node | None:
        """Against the tightened limit, if it is tightened, so that 1 always means "at the limit"."""
        formula, share = self.calculation.rule.ratio_of(self.spec), self.spec.max_utilisation
        if formula is None or share is None:
            return formula
        if self.spec.utilisation:
            return Node("/", (formula, _number(share)))
        return Node("/", (formula.args[0], Node("*", (_number(share), formula.args[1]))))

    @cached_property
    def condition(self) -> Node:
        """As it is judged: with its limit tightened, where the utilisation is a plain ratio."""
        that, share = self.spec.that, self.spec.max_utilisation
        if share is None or self.spec.utilisation:
            return that
        value, limit = that.args
        tightened = Node("*", (_number(share), limit)) if "<" in that.text else Node("/", (limit, _number(share)))
        return replace(that, args=(value, tightened))

    def utilisation_by(self, method: Method) -> Value:
        """NaN where a ratio means nothing."""
        formula, calculation = self.ratio_formula, self.calculation
        if formula is None:
            return NAN
        ratio = calculation.evaluate(method, formula)
        if not self.spec.utilisation:
            ratio = only(ratio, np.greater(calculation.evaluate(method, formula.args[1]), 0))
        for proviso in self.spec.provided:
            ratio = only(ratio, calculation.decide(method, proviso.that).holds)
        return ratio

    @cached_property
    def utilisation(self) -> Value:
        judges = self.judges(self.calculation.design.basis)
        ratios = [only(self.utilisation_by(method), where) for method, where in judges.items()]
        return only(ratios[0] if len(ratios) == 1 else np.fmax(*ratios), both(self.in_force, ~self.judgement.open))

    # What follows is for a single design.

    def terms(self, method: Method) -> list[float]:
        """The value and its limits, in the order of the condition."""
        return [float(self.calculation.evaluate(method, term)) for term in self.condition.args]

    @property
    def status(self) -> CheckStatus:
        return STATUSES[int(self.rank)]

    @property
    def explanation(self) -> Text | None:
        """The rule's words on why it does not hold."""
        if not self.judgement.fails:
            return None
        unmet = [p for p in self.spec.provided if self.calculation.decide(self.method or "classical", p.that).fails]
        return unmet[0].otherwise if unmet else self.spec.otherwise

    @property
    def method(self) -> Method | None:
        """The method that decided it; classical in a tie."""
        judges = [method for method, where in self.judges(self.calculation.design.basis).items() if where]
        if self.judgement.open or not judges:
            return None
        return max(judges, key=lambda m: (bool(self.truth[m].fails), standing(self.utilisation_by(m))))
