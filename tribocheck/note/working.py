"""The steps of one point, as a checker follows them."""

import math
from collections.abc import Sequence
from dataclasses import replace

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.plan import Route
from tribocheck.engine.point import Point
from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.lookup import LookupTable
from tribocheck.formula.tree import Node
from tribocheck.kernels.registry import calls_kernel
from tribocheck.messages import Language, Message, Text
from tribocheck.model.parts import Method
from tribocheck.note.blocks import Chain, Formula, Inline, Result, Step, Term, parted
from tribocheck.note.lines import in_symbols, whole_if_exact, worked
from tribocheck.note.lookups import LookupWorking
from tribocheck.note.smooth_lookups import SmoothLookupWorking
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.units.typography import UnitSymbol
from tribocheck.wording.citing import cite

LookedUp = dict[str, Amount]  # by the symbol, after a space, that stands for each in a formula


class Working:
    """Writes out any step of one point."""

    def __init__(self, point: Point, language: Language, system: UnitSystem, references: Sequence[Text] = ()) -> None:
        self.calculation = point.calculation
        self.rule = point.design.rule
        self.language = language
        self.system = system
        self.references = references

    def amount(self, method: Method, name: str) -> Amount:
        design, amount = (
            self.calculation.design,
            self.rule.amount(name, self.calculation.value(method, name), self.system),
        )
        return whole_if_exact(amount, typed=name in design.inputs and not design.is_formula(name))

    def symbol(self, name: str) -> Symbol:
        return Symbol.of(self.rule.symbol(name))

    def _symbol_of(self, name: str) -> str:
        return name.removeprefix(" ") if name[0] == " " else self.rule.symbol(name)

    def formula(self, tree: Node) -> Formula:
        return in_symbols(tree, self._symbol_of)

    def terms(self, method: Method, formula: Node, result: Amount, looked_up: LookedUp | None = None) -> list[Term]:
        """A formula, its numbers and its result."""
        operands = {name: (looked_up or {}).get(name) or self.amount(method, name) for name in formula.names}
        return worked(formula, operands, result, self._symbol_of, self.language)

    def steps(self, method: Method, name: str) -> list[Step]:
        """What it takes to find one value: its look-ups, and then itself."""
        spec, route = self.rule.steps[name], self.calculation.route_taken(method, name)
        if route is None or not spec.kind.numeric or not self.calculation.plan.has(method, name):
            return [Step(spec.label, absent=route.variant.absent)] if route and route.variant.absent else []
        formula = route.variant.formula
        if formula is None or not self.calculation.exists(method, name):
            broken = Message("note.no_finite_value") if name in self.calculation.broken[method] else None
            said = next((reason for reason, where in self.calculation.absent[method].get(name, ()) if where), None)
            return [Step(spec.label, absent=why)] if (why := route.variant.absent or said or broken) else []
        result = self.amount(method, name)
        step = Step(
            spec.label,
            (Chain((self.symbol(name), Result(result))),),
            cite(route.variant.source, self.rule, self.references),
        )
        if formula.op == "root":
            equation, *bounds = formula.args
            low, high = (
                replace(result, value=float(self.calculation.evaluate(method, end)), digits=DIGITS) for end in bounds
            )
            span, units = (low, " ≤ ", self.symbol(name), " ≤ ", high), self._units_of(formula, name)
            return [replace(step, equations=(self.formula(equation),), arguments=(span,), remark=units)]
        if calls_kernel(formula):
            numeric = [other for other in formula.names if self.rule.quantities[other].kind.numeric]
            arguments = tuple(Chain((self.symbol(other), self.amount(method, other))) for other in numeric)
            equations = tuple(map(Formula, route.variant.solves))
            return [replace(step, equations=equations, arguments=arguments) if equations else step]
        return self._by_formula(method, name, route, step)

    def _by_formula(self, method: Method, name: str, route: Route, step: Step) -> list[Step]:
        steps, looked_up, formula = list[Step](), LookedUp(), route.variant.formula
        assert formula is not None

        def named(call: Node, is_whole: bool = False) -> Node:
            """Adds the steps of a look-up, and gives a name to stand in its place. Any other node is left as it is."""
            if (table := self.rule.table_of(call)) is None:
                return call
            keys = self._keys(method, table, call, steps, looked_up)
            working = SmoothLookupWorking if table.is_smooth else LookupWorking
            lookup = working(table, table.column_called(call.text), keys, self.language)
            heading, value = lookup.column, float(table.look_up(lookup.column.name, *lookup.asked))
            letter = " " + heading.name + "_prime" * sum(taken.startswith(" " + heading.name) for taken in looked_up)
            looked_up[letter] = whole_if_exact(Amount(value, heading.kind, in_unit=heading.unit or None), typed=False)
            cited = cite(lookup.source or route.variant.source, self.rule, self.references)
            if is_whole:
                steps.extend(lookup.steps(step.label, self.symbol(name), self.amount(method, name), cited))
            else:
                steps.extend(lookup.steps(None, Symbol.of(letter[1:]), looked_up[letter], cited))
            return Node("name", text=letter)

        plain = named(replace(formula, args=tuple(arg.changed(named) for arg in formula.args)), is_whole=True)
        if not self.rule.table_of(formula):
            terms = self.terms(method, plain, self.amount(method, name), looked_up)
            steps.append(
                replace(step, chains=(Chain((self.symbol(name), *terms)),), remark=self._units_of(formula, name))
            )
        if route.when.op == "compare" and route.when.names:
            steps[-1] = replace(steps[-1], condition=self.formula(route.when))
        return steps

    def _keys(
        self, method: Method, table: LookupTable, call: Node, steps: list[Step], looked_up: LookedUp
    ) -> list[Amount | str]:
        """The keys of a look-up. One that has to be worked out adds its step."""
        keys: list[Amount | str] = []
        for key, arg in zip(table.keys, call.args, strict=True):
            if key.is_worded:
                choices = self.calculation.plan.facts.choices
                keys.append(choices.get(arg.text, arg.text) if arg.op == "name" else arg.text)
            elif arg.op == "name":
                keys.append(looked_up.get(arg.text) or self.amount(method, arg.text))
            else:
                value = float(evaluate(arg, lambda name: (looked_up.get(name) or self.amount(method, name)).value))
                keys.append(amount := Amount(value, key.heading.kind, in_unit=key.heading.unit or None))
                chain = Chain((Symbol.of(key.heading.name), *self.terms(method, arg, amount, looked_up)))
                steps.append(Step(Message("lookups.key"), (chain,)))
        return keys

    def _units_of(self, formula: Node, name: str) -> Inline:
        """The units in which a handbook's formula takes and gives its numbers."""
        parts = [part for part in formula.walk() if part.op in ("in", "as")]
        units = {name if part.op == "as" else part.args[0].text: part.unit for part in parts}
        words = [(self.symbol(of), " ", Message("note.in_unit", unit=UnitSymbol(unit))) for of, unit in units.items()]
        return ("(", parted(words, ", "), ")") if words else None

    def sides(self, method: Method, name: str) -> list[Step]:
        """For a root: each side of its equation at that root."""
        route = self.calculation.route_taken(method, name)
        formula = route.variant.formula if route and self.calculation.exists(method, name) else None
        if formula is None or formula.op != "root":
            return []
        like, steps = self.rule.amount_like(formula.args[0].args, self.system), []
        for side, key in zip(formula.args[0].args, ("left_side", "right_side"), strict=True):
            if side.names:
                value = replace(like, value=float(self.calculation.evaluate(method, side)))
                steps.append(Step(Message(f"note.{key}"), (Chain(tuple(self.terms(method, side, value))),)))
        return steps

    def utilisation(self, check: CheckResult) -> Step | None:
        """The utilisation of a check of this point, if it has one."""
        method, formula = check.method, check.ratio_formula
        if method is None or formula is None or not math.isfinite(check.utilisation):
            return None
        result = Amount(float(check.utilisation))
        while check.judgement.fails and result.as_printed <= 1 < result.value:
            result = replace(result, digits=result.digits + 1)
        source = None if check.shared else Message(f"note.{method}_method")
        return Step(check.spec.label, (Chain(tuple(self.terms(method, formula, result))),), source)
