"""The calculation as a checker follows it: formula = numbers = result, step after step."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from tribocheck.engine.assessment import Assessment
from tribocheck.engine.checks import CheckResult
from tribocheck.formula.tree import TRUE, Node
from tribocheck.kernels.registry import calls_kernel
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.parts import METHODS, Method
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.typesetting.substitution import enough_digits, in_formula, substituted
from tribocheck.typesetting.symbols import Symbol, with_scripts
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.wording.citing import cite

INPUT_DIGITS = 6


@dataclass(frozen=True)
class Line:
    """One step. `terms` are joined by equals signs; a kernel has `equations` and `arguments` before them."""

    label: Words
    terms: list[Markup]
    source: Words | None = None
    equations: tuple[Markup, ...] = ()
    arguments: tuple[Markup, ...] = ()
    condition: Markup | None = None
    absent: Words | None = None


@dataclass(frozen=True)
class Section:
    title: Words
    lines: list[Line]
    remark: Words | None = None


class Working:
    def __init__(self, assessment: Assessment, language: Language, system: UnitSystem) -> None:
        self.assessment = assessment
        self.calculation = assessment.calculation
        self.rule = assessment.rule
        self.language = language
        self.system = system
        self.setter = Typesetter(language, self.rule.symbol)

    def amount(self, method: Method, name: str) -> Amount:
        entry = self.assessment.design.inputs.get(name)
        amount = self.rule.amount(name, self.calculation.value(method, name), self.system)
        # What was typed is shown whole, unless a change of unit has made it endless.
        whole = replace(amount, digits=INPUT_DIGITS)
        exact = math.isclose(in_formula(whole).as_printed, amount.value, rel_tol=1e-12)
        return whole if exact and (entry or len(in_formula(whole).number.as_tuple().digits) <= DIGITS + 1) else amount

    def printed(self, amount: Amount) -> Markup:
        return Markup('<span class="n">{}</span>').format(with_scripts(amount.render(self.language)))

    def symbol(self, name: str) -> Markup:
        return Symbol.of(self.rule.symbol(name)).html

    def terms(self, method: Method, formula: Node, result: Amount) -> list[Markup]:
        """The formula, the formula with its numbers, and the result; no term is repeated."""
        terms = []
        if formula.op != "number":
            terms.append(self.setter.html(formula))
        if formula.names and formula.op != "name":
            operands = {name: in_formula(self.amount(method, name)) for name in formula.names}
            numbers = substituted(formula, enough_digits(formula, operands, in_formula(result)), self.language)
            terms.append(Markup('<span class="numbers">{}</span>').format(self.setter.html(numbers)))
        terms.append(Markup('<span class="result">{}</span>').format(self.printed(in_formula(result))))
        return [*terms, self.printed(result)] if in_formula(result).unit != result.unit else terms

    def line(self, method: Method, name: str) -> Line | None:
        step, route = self.rule.steps[name], self.calculation.route_taken(method, name)
        if route is None or not step.kind.numeric or not self.calculation.plan.has(method, name):
            absent = route.variant.absent if route else None
            return Line(step.label, [], absent=absent) if absent else None
        formula = route.variant.formula
        if formula is None or not self.calculation.exists(method, name):
            broken = Message("note.no_finite_value") if name in self.calculation.broken[method] else None
            return Line(step.label, [], absent=why) if (why := route.variant.absent or broken) else None
        result, source = self.amount(method, name), cite(route.variant.source, self.rule)
        condition = self.setter.html(route.when) if route.when != TRUE and route.when.op == "compare" else None
        if not calls_kernel(formula):
            return Line(
                step.label, [self.symbol(name), *self.terms(method, formula, result)], source, condition=condition
            )
        numeric = [other for other in formula.names if self.rule.quantities[other].kind.numeric]
        return Line(
            step.label,
            [self.symbol(name), Markup('<span class="result">{}</span>').format(self.printed(result))],
            source,
            equations=tuple(Typesetter(self.language).html(equation) for equation in route.variant.solves),
            arguments=tuple(self.symbol(n) + " = " + self.printed(self.amount(method, n)) for n in numeric),
        )

    def sections(self) -> Iterator[Section]:
        shared = self.calculation.plan.shared
        yield Section(Message("note.common_steps"), self._lines("classical", set(shared)))
        for method in METHODS:
            names = set(self.rule.steps) - shared
            spec, remark = self.rule.spec.methods.get(method), None
            if not self.assessment.applicable[method]:
                # Only what shows why the method does not apply.
                plan = self.calculation.plan
                reasons = [
                    name for condition in (spec.applies if spec else ()) for name in plan.settle(condition.that).names
                ]
                names &= plan.needs(method, reasons)
                remark = Message("note.not_applicable", reason=self.assessment.exclusions[method][0][0])
            title = Joined([Message(f"note.{method}_method"), spec.title or "" if spec else ""], ": ")
            yield Section(title, self._lines(method, names), remark)
        yield Section(
            Message("note.utilisations"), list(filter(None, map(self._utilisation, self.assessment.listed_checks)))
        )

    def _lines(self, method: Method, names: set[str]) -> list[Line]:
        shown = [name for name in self.rule.steps if name in names and name not in self.set_aside]
        return [line for name in shown if (line := self.line(method, name))]

    @cached_property
    def rests_on(self) -> set[str]:
        """The inputs and steps behind the checks that were made, the warnings given, and the steps always shown."""
        plan, spec, given = self.calculation.plan, self.rule.spec, {n.id for n in self.assessment.notices}
        checks = [check.spec for check in self.assessment.listed_checks if not check.judgement.open]
        trees = [tree for check in checks for tree in check.trees]
        trees += [tree for name, w in spec.warnings.items() if name in given for tree in (w.when, *w.show)]
        trees += [condition.that for method in spec.methods.values() for condition in method.applies]
        names = {name for tree in trees for name in plan.settle(tree).names}
        steps = [name for name, step in self.rule.steps.items() if not step.aside]
        return {name for m in METHODS for name in plan.needs(m, [*names, *(s for s in steps if plan.has(m, s))])}

    @cached_property
    def set_aside(self) -> set[str]:
        return {name for name, step in self.rule.steps.items() if step.aside and name not in self.rests_on}

    def _utilisation(self, check: CheckResult) -> Line | None:
        method, formula = check.method, check.ratio_formula
        if method is None or formula is None or not math.isfinite(check.utilisation):
            return None
        result = Amount(float(check.utilisation))
        while check.judgement.fails and result.as_printed <= 1 < result.value:
            result = replace(result, digits=result.digits + 1)
        source = None if check.shared else Message(f"note.{method}_method")
        return Line(check.spec.label, self.terms(method, formula, result), source)
