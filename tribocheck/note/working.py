"""The calculation as a checker follows it, step after step."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from tribocheck.engine.assessment import Assessment
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.point import Point
from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.tree import TRUE, Node
from tribocheck.kernels.registry import calls_kernel
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.parts import METHODS, Method
from tribocheck.note.lines import Line, as_result, printed, whole_if_exact, worked
from tribocheck.note.lookups import LookupWorking
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.units.typography import UnitSymbol
from tribocheck.wording.citing import cite


@dataclass(frozen=True)
class Section:
    title: Words | None
    lines: list[Line]
    remark: Words | None = None


class Working:
    """The lines of one point's calculation."""

    def __init__(
        self,
        assessment: Assessment,
        language: Language,
        system: UnitSystem,
        point: Point | None = None,
        only: Collection[str] = (),
    ) -> None:
        """By default it is all of the point that the assessment shows. `only` names the checks to work through."""
        self.assessment = assessment
        self.point = point or assessment.point
        self.only = only
        self.calculation = self.point.calculation
        self.rule = self.calculation.rule
        self.language = language
        self.system = system
        self.setter = Typesetter(language, self.rule.symbol)

    def amount(self, method: Method, name: str) -> Amount:
        amount = self.rule.amount(name, self.calculation.value(method, name), self.system)
        return whole_if_exact(amount, typed=name in self.point.design.inputs)

    def printed(self, amount: Amount) -> Markup:
        return printed(amount, self.language)

    def symbol(self, name: str) -> Markup:
        return Symbol.of(self.rule.symbol(name)).html

    def terms(
        self, method: Method, formula: Node, result: Amount, found: dict[str, Amount] | None = None
    ) -> list[Markup]:
        """`found` holds what was looked up, by the symbol that stands for it in the formula."""
        operands = {name: (found or {}).get(name) or self.amount(method, name) for name in formula.names}
        symbols = Typesetter(
            self.language, lambda name: name.removeprefix(" ") if name[0] == " " else self.rule.symbol(name)
        )
        return worked(formula, operands, result, symbols)

    def lines(self, method: Method, name: str) -> list[Line]:
        step, route = self.rule.steps[name], self.calculation.route_taken(method, name)
        if route is None or not step.kind.numeric or not self.calculation.plan.has(method, name):
            return [Line(step.label, [], absent=route.variant.absent)] if route and route.variant.absent else []
        formula = route.variant.formula
        if formula is None or not self.calculation.exists(method, name):
            broken = Message("note.no_finite_value") if name in self.calculation.broken[method] else None
            return [Line(step.label, [], absent=why)] if (why := route.variant.absent or broken) else []
        result, source = self.amount(method, name), cite(route.variant.source, self.rule)
        if step.as_measured:
            return [Line(step.label, [self.symbol(name), as_result(result, self.language)], source)]
        if formula.op == "root":
            return self._root(method, name, formula, result, source)
        if calls_kernel(formula):
            numeric = [other for other in formula.names if self.rule.quantities[other].kind.numeric]
            equations = tuple(Typesetter(self.language).html(equation) for equation in route.variant.solves)
            arguments = tuple(self.symbol(n) + " = " + self.printed(self.amount(method, n)) for n in numeric)
            return [
                Line(step.label, [self.symbol(name), as_result(result, self.language)], source, equations, arguments)
            ]
        lines, found = list[Line](), dict[str, Amount]()
        inner = replace(
            formula,
            args=tuple(
                arg.changed(lambda part: self._looked_up(method, name, part, False, lines, found))
                for arg in formula.args
            ),
        )
        plain = self._looked_up(method, name, inner, True, lines, found)
        if not self.rule.table_of(formula):
            terms = [self.symbol(name), *self.terms(method, plain, result, found)]
            lines.append(Line(step.label, terms, source, remark=self._units_of(formula, name)))
        if route.when.op == "compare" and route.when.names:
            lines[-1] = replace(lines[-1], condition=self.setter.html(route.when))
        return lines

    def _units_of(self, formula: Node, name: str) -> Markup | None:
        units = {
            name if part.op == "as" else part.args[0].text: part.unit
            for part in formula.walk()
            if part.op in ("in", "as")
        }
        words = [
            Markup(Message("note.in_unit", symbol="{}", unit="{}").render(self.language)).format(
                self.symbol(own), UnitSymbol(unit).render(self.language)
            )
            for own, unit in units.items()
        ]
        return Markup("({})").format(Markup(", ").join(words)) if words else None

    def _looked_up(
        self, method: Method, name: str, call: Node, is_whole: bool, lines: list[Line], found: dict[str, Amount]
    ) -> Node:
        """Adds the lines of a look-up, and gives a name to stand in its place. Any other node is left as it is."""
        table = self.rule.table_of(call)
        if table is None:
            return call
        step, heading, values = (
            self.rule.steps[name],
            table.columns[table.column_called(call.text)],
            list[Amount | str](),
        )
        for key, arg in zip(table.keys, call.args, strict=True):
            if key.is_worded:
                values.append(
                    self.calculation.plan.facts.choices.get(arg.text, arg.text) if arg.op == "name" else arg.text
                )
            elif arg.op == "name":
                values.append(found.get(arg.text) or self.amount(method, arg.text))
            else:
                value = float(evaluate(arg, lambda own: (found.get(own) or self.amount(method, own)).value))
                values.append(amount := Amount(value, key.heading.kind, in_unit=key.heading.unit or None))
                lines.append(
                    Line(
                        Message("lookups.key"),
                        [Symbol.of(key.heading.name).html, *self.terms(method, arg, amount, found)],
                    )
                )
        lookup = LookupWorking(table, heading.name, values, self.language)
        own = next(each for n in range(len(found) + 1) if (each := " " + heading.name + "_prime" * n) not in found)
        value = float(table.look_up(heading.name, *lookup.asked))
        found[own] = whole_if_exact(Amount(value, heading.kind, in_unit=heading.unit or None), typed=False)
        result, symbol = (
            (self.amount(method, name), self.symbol(name)) if is_whole else (found[own], Symbol.of(own[1:]).html)
        )
        route = self.calculation.route_taken(method, name)
        source = lookup.source or (route.variant.source if route else None)
        lines += lookup.lines(step.label, symbol, result, cite(source, self.rule))
        return Node("name", text=own)

    def _root(self, method: Method, name: str, root: Node, result: Amount, source: Words | None) -> list[Line]:
        """The equation and its root, then each side at that root."""
        equation, *bounds = root.args
        low, high = (
            self.printed(replace(result, value=float(self.calculation.evaluate(method, end)), digits=DIGITS))
            for end in bounds
        )
        span = low + " ≤ " + self.symbol(name) + " ≤ " + high
        terms = [self.symbol(name), as_result(result, self.language)]
        lines = [
            Line(
                self.rule.steps[name].label,
                terms,
                source,
                (self.setter.html(equation),),
                (span,),
                remark=self._units_of(root, name),
            )
        ]
        like = self.rule.amount_like(equation.args, self.system)
        for side, key in zip(equation.args, ("left_side", "right_side"), strict=True):
            if side.names:
                value = replace(like, value=float(self.calculation.evaluate(method, side)))
                lines.append(Line(Message(f"note.{key}"), self.terms(method, side, value)))
        return lines

    def sections(self) -> Iterator[Section]:
        shared = self.calculation.plan.shared
        if self.rule.single:
            title, excluded = self.rule.method("classical").title, self.point.domains["classical"].exclusions
            remark = Message("note.not_applicable", reason=excluded[0][0]) if excluded else None
            yield Section(title, self._lines("classical", set(self.rule.steps)), remark)
        else:
            yield Section(Message("note.common_steps"), self._lines("classical", set(shared)))
            yield from (self._section_of(method, set(self.rule.steps) - shared) for method in METHODS)
        checks = [self.point.check(name) for name in self.only] or self.assessment.listed_checks
        lines = filter(None, (self._utilisation(check) for check in checks if check.calculation is self.calculation))
        yield Section(Message("note.utilisations"), list(lines))

    def measurement(self) -> Iterator[Section]:
        """The steps behind each value as measured, with the inputs of the measurement."""
        names = [name for name in self.rule.steps if self.rule.steps[name].as_measured and name in self.rests_on]
        for name, design in self.point.design.measurements.items():
            if own := [step for step in names if self.rule.steps[step].as_measured == name]:
                point = Point.of(design.at({}))
                working = Working(self.assessment, self.language, self.system, point)
                yield from (working._measured(own, method) for method in self.rule.methods)

    def _measured(self, names: list[str], method: Method) -> Section:
        plan = self.calculation.plan
        formulas = {name: plan.plain(self.rule.steps[name].variants[0].formula or TRUE, method) for name in names}
        behind = plan.behind(formulas.values(), method)
        lines = [line for name in self.rule.steps if name in behind for line in self.lines(method, name)]
        for name, formula in formulas.items():
            result = self.rule.amount(name, self.calculation.evaluate(method, formula), self.system)
            lines.append(Line(self.rule.steps[name].label, [self.symbol(name), *self.terms(method, formula, result)]))
        return Section(None if self.rule.single else Message(f"note.{method}_method"), lines)

    def _section_of(self, method: Method, names: set[str]) -> Section:
        spec, plan, remark = self.rule.method(method), self.calculation.plan, None
        if not self.point.domains[method].applies:
            # Only what shows why the method does not apply.
            names = names & plan.behind((condition.that for condition in spec.applies), method)
            remark = Message("note.not_applicable", reason=self.point.domains[method].exclusions[0][0])
        title = Joined([Message(f"note.{method}_method"), spec.title or ""], ": ")
        return Section(title, self._lines(method, names), remark)

    def _lines(self, method: Method, names: set[str]) -> list[Line]:
        shown = [name for name in self.rule.steps if name in names and name not in self.set_aside]
        return [line for name in shown for line in self.lines(method, name)]

    @cached_property
    def rests_on(self) -> set[str]:
        """The inputs and steps behind the checks that were made, the warnings given, and the steps always shown."""
        plan, spec, given = self.calculation.plan, self.rule.spec, {n.id for n in self.assessment.warnings}
        checks = [
            check.spec for check in self.assessment.listed_checks if check.presumed or not check.judgement.unknown
        ]
        trees = [tree for check in checks for tree in check.trees]
        trees += [tree for name, w in spec.warnings.items() if name in given for tree in (w.when, *w.show)]
        trees += [condition.that for method in spec.methods.values() for condition in method.applies]
        steps = [name for name in self.rule.steps if name not in plan.aside]
        always = (plan.needs((name for name in steps if plan.has(method, name)), method).names for method in METHODS)
        return set(plan.behind(trees).union(*always))

    @cached_property
    def set_aside(self) -> set[str]:
        plan = self.calculation.plan
        if not self.only:
            return plan.aside - self.rests_on
        return set(self.rule.steps) - plan.behind(tree for name in self.only for tree in plan.checks[name].trees)

    @property
    def worked_through(self) -> list[str]:
        shown = (name for name in self.rule.steps if name not in self.set_aside)
        return [name for name in shown if any(self.calculation.exists(method, name) for method in METHODS)]

    def _utilisation(self, check: CheckResult) -> Line | None:
        method, formula = check.method, check.ratio_formula
        is_summed = check.name in [own.name for own in self.assessment.checks if isinstance(own, CycleCheck)]
        if method is None or formula is None or is_summed or not math.isfinite(check.utilisation):
            return None
        result = Amount(float(check.utilisation))
        while check.judgement.fails and result.as_printed <= 1 < result.value:
            result = replace(result, digits=result.digits + 1)
        source = None if check.shared else Message(f"note.{method}_method")
        return Line(check.spec.label, self.terms(method, formula, result), source)
