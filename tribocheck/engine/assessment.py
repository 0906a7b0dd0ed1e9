"""The verdict on a design, or on an array of them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np

from tribocheck.engine.calculation import Calculation
from tribocheck.engine.checks import CheckResult, standing
from tribocheck.engine.notices import Notice, Omission, unsaid
from tribocheck.engine.plausibility import material_notices, unusual_values
from tribocheck.engine.spans import table_spans
from tribocheck.engine.validation import Objection, objections
from tribocheck.formula.evaluation import NO, YES, Mask, Value, both, either, only
from tribocheck.formula.tree import TRUE
from tribocheck.messages import Joined, Message, Words
from tribocheck.model.case import Design
from tribocheck.model.parts import METHODS, Basis, Method, Verdict
from tribocheck.model.rule_file import Caution

VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete", "fail")  # from best to worst
PASS, INCOMPLETE, FAIL = map(np.int8, range(3))
UNPROVEN = "rule_unproven"


def method_name(method: str) -> Message:
    return Message(f"results.{method}")


@dataclass(frozen=True)
class Spread:
    """What stands behind the assessment of a design with tolerances."""

    design: Design  # as drawn
    nominal: "Assessment"
    notices: Sequence[Notice]  # of other combinations than the governing one
    others: Sequence["Assessment"] = ()  # at the combinations that are worst for some check

    def behind(self, check: CheckResult) -> "Assessment | None":
        """None for a check whose worst is the governing combination."""
        return next((each for each in self.others if each.calculation is check.calculation), None)


class Assessment:
    """The checks, warnings and verdict of one design."""

    def __init__(self, design: Design, reservations: Sequence[Notice]) -> None:
        """`reservations` are the warnings about the rule itself."""
        self.design = design
        self.reservations = reservations
        self.rule = design.rule
        self.calculation = calculation = Calculation(design)
        self.spread: Spread | None = None
        self.object_to(objections(calculation))
        # Each reason for which a method does not apply, and where.
        self.exclusions: dict[Method, list[tuple[Words, Mask]]] = {method: [] for method in METHODS}
        self.applicable: dict[Method, Mask] = {}
        self._in_doubt: dict[Method, Mask] = {}
        for method in METHODS:
            self._decide_domain(method)
        self.checks = [CheckResult(name, calculation, self.applicable) for name in calculation.plan.checks]
        self.rank = self.rank_on(design.basis)

    def object_to(self, found: list[Objection]) -> None:
        self.objections, self.invalid = found, NO
        for objection in found:
            self.invalid = either(self.invalid, objection.where)

    def adopt(self, check: CheckResult) -> None:
        """Takes a result of the whole duty cycle, or of another combination, in place of its own."""
        self.checks = list(({own.name: own for own in self.checks} | {check.name: check}).values())
        self.rank = self.rank_on(self.design.basis)

    def _decide_domain(self, method: Method) -> None:
        """A condition that cannot be decided excludes nothing: it leaves the verdict in doubt."""
        excluded, doubt = NO, NO
        for condition in self.rule.method(method).applies:
            holds, fails = self.calculation.decide(method, condition.that)
            if (first := both(fails, ~excluded)).any():
                self.exclusions[method].append((condition.otherwise, first))
            excluded, doubt = either(excluded, fails), either(doubt, ~holds)
        for broken in self.calculation.broken[method].values():
            doubt = either(doubt, broken)
        for name in (
            self.rule.curves | self.rule.binding_curves
        ):  # a limit that a curve does not give must not just drop out
            doubt = either(doubt, ~self.calculation.exists(method, name))
        self.applicable[method] = ~excluded
        self._in_doubt[method] = both(doubt, ~excluded)

    def rank_on(self, basis: Basis) -> Value:
        """An index into VERDICTS. A pass needs a required check that holds, and no doubt anywhere."""
        fails, proven = NO, NO
        unsettled = self.invalid if basis == "conservative" else either(self.invalid, ~self.applicable[basis])
        for method in METHODS:
            unsettled = either(unsettled, self._in_doubt[method])
        if self._beyond_reach or any(notice.id == UNPROVEN for notice in self.reservations):
            unsettled = YES
        for check in self.checks:
            if check.counts:
                judgement = check.judgement if basis == self.design.basis else check.on(basis)
                fails, unsettled = either(fails, judgement.fails), either(unsettled, both(check.binds, judgement.open))
                proven = either(proven, check.in_force if check.spec.level == "required" else NO)
        return np.maximum(fails * FAIL, either(unsettled, ~proven) * INCOMPLETE)

    @property
    def _beyond_reach(self) -> list[str]:
        """What the case requires, and the rule has no check of for this build."""
        return sorted(self.design.required - {check.name for check in self.checks})

    def value(self, method: Method, name: str) -> Value:
        """NaN where the value does not exist, the method does not apply, or the input is bad."""
        if name in self.calculation.plan.idle:
            self.calculation.complete()
        return only(self.calculation.value(method, name), both(self.applicable[method], ~self.invalid))

    def step_names(self, method: Method) -> list[str]:
        plan, steps = self.calculation.plan, self.rule.steps
        return [name for name, step in steps.items() if step.kind.numeric and plan.has(method, name)]

    @cached_property
    def governing(self) -> tuple[Value, Value]:
        """The index in `checks` of the check that decides (-1 if none), and its utilisation."""
        start: tuple[Value, ...] = (np.int16(-1), np.float64("nan"), np.int8(-1), np.float64(-np.inf))
        index, utilisation, rank, height = start
        for position, check in enumerate(self.checks):
            if check.counts:
                own = standing(check.utilisation)
                worse = both(check.in_force, check.binds) & (
                    (check.rank > rank) | ((check.rank == rank) & (own > height))
                )
                index, rank = np.where(worse, np.int16(position), index), np.where(worse, check.rank, rank)
                utilisation, height = np.where(worse, check.utilisation, utilisation), np.where(worse, own, height)
        return index[()], utilisation[()]

    @cached_property
    def notices(self) -> list[Notice]:
        value_of = partial(self.value, "classical")
        found = [*self.reservations, *unusual_values(self.design, value_of)]
        found += [*self._on_methods(), *self._on_gaps(), *self._on_checks(), *material_notices(self.design, value_of)]
        found += [self._on_caution(name, caution) for name, caution in self.rule.spec.warnings.items()]
        if self.spread:
            found += unsaid(self.spread.notices, found)
        return [replace(n, where=where) for n in found if (where := both(n.where, ~self.invalid)).any()]

    @cached_property
    def omissions(self) -> list[Omission]:
        plan, spec, found = self.calculation.plan, self.rule.spec, []
        results = {check.name: check for check in self.checks}
        for name, label in spec.not_checked.items():
            where = ~self.invalid
            if check := results.get(name):
                made = check.calculation.plan.can_make(check.spec)
                where = both(where, check.judgement.open if made else ~check.judgement.fails)
            if where.any():
                needs = plan.wanting(spec.checks[name]) if name in spec.checks else ()
                found.append(Omission(name, label, tuple(needs), where))
        return found

    def _on_caution(self, name: str, caution: Caution) -> Notice:
        holds = {method: self.calculation.decide(method, caution.when).holds for method in METHODS}
        figures = []
        if not self.calculation.shape:
            method = max(METHODS, key=lambda each: bool(holds[each]))
            for shown in (node.text for node in caution.show if self.calculation.exists(method, node.text)):
                amount = self.rule.amount(shown, self.calculation.value(method, shown))
                figures.append(Message("results.figure", label=self.rule.quantities[shown].label, value=amount))
        return Notice(name, Joined([caution.text, *figures], " "), either(*holds.values()))

    def _on_methods(self) -> Iterator[Notice]:
        basis = self.design.basis
        if basis != "conservative":
            other: Method = "refined" if basis == "classical" else "classical"
            rank = self.rank_on(other)
            for index, verdict in enumerate(VERDICTS):
                where = both(self.applicable[other], (rank == index) & (self.rank != index))
                words = {"other": method_name(other), "verdict": Message(f"results.{verdict}")}
                yield Notice("methods_disagree", Message("results.methods_disagree", **words), where)
        for method in self.rule.methods:
            for reason, where in self.exclusions[method]:
                key = "results.rule_not_applicable" if self.rule.single else "results.not_applicable"
                yield Notice("method_not_applicable", Message(key, method=method_name(method), reason=reason), where)

    def _on_gaps(self) -> Iterator[Notice]:
        """Why a value does not exist: the first cause in each design."""
        calculation, told = self.calculation, NO
        for method in METHODS:
            for name, why, where in self._gaps(method):
                where = both(both(where, self.applicable[method]), ~told)
                spans = {each.render("en"): each for each in table_spans(calculation, method, name)}.values()
                yield Notice(
                    "not_computed", Joined([Message(why, label=self.rule.steps[name].label), *spans], " "), where
                )
                told = either(told, where)
        for check in (check for check in self.checks if check.counts and check.judgement.open.any()):
            for method in check.methods:
                needed = calculation.plan.needs(method, check.spec.that.names)
                for name, reason, where in (each for each in calculation.absent[method] if each[0] in needed):
                    where = both(both(where, check.judgement.open), ~told)
                    yield Notice("not_computed", Joined([self.rule.steps[name].label, reason], ": "), where)
                    told = either(told, where)

    def _gaps(self, method: Method) -> Iterator[tuple[str, str, Mask]]:
        for name, where in self.calculation.broken[method].items():
            formulas = [route.variant.formula or TRUE for route in self.calculation.plan.routes[method][name]]
            parts = [part for formula in formulas for part in formula.walk()]
            why = "no_root" if any(part.op == "root" for part in parts) else "not_computed"
            yield name, "results.beyond_table" if any(map(self.rule.table_of, parts)) else f"results.{why}", where
        for name in sorted(self.rule.curves | self.rule.binding_curves):
            yield name, "results.no_curve_value", ~self.calculation.exists(method, name)

    def _on_checks(self) -> Iterator[Notice]:
        plan = self.calculation.plan
        for check in self.checks:
            spec = check.spec
            if spec.level == "advisory":
                remaining = check.judgement.fails
                for proviso in spec.provided:
                    unmet = both(remaining, self.calculation.decide(check.methods[0], proviso.that).fails)
                    remaining = both(remaining, ~unmet)
                    yield Notice(check.name, proviso.otherwise, unmet)
                yield Notice(check.name, spec.otherwise or Message("results.advisory", label=spec.label), remaining)
            elif wanting := check.calculation.plan.wanting(spec):
                message = Message("results.not_checked", label=spec.label, names=Joined(wanting))
                yield Notice("not_checked", message, check.judgement.open, about=check.name)
        for name in self._beyond_reach:
            unmade = self.rule.spec.checks.get(name)
            label = unmade.label if unmade else self.rule.spec.not_checked[name]
            wanting = plan.wanting(unmade) if unmade else []
            key = "results.not_checked" if wanting else "results.cannot_be_checked"
            yield Notice("not_checked", Message(key, label=label, names=Joined(wanting)))

    # What follows is for a single design.

    @property
    def verdict(self) -> Verdict:
        return VERDICTS[int(self.rank)]

    @property
    def listed_checks(self) -> list[CheckResult]:
        return [check for check in self.checks if check.in_force]

    @property
    def governing_check(self) -> CheckResult | None:
        index = int(self.governing[0])
        return self.checks[index] if index >= 0 else None
