"""The values of a design's steps under each method. NaN stands where a value does not exist."""

from functools import cached_property

import numpy as np

from tribocheck.engine.plan import Route, plan_for
from tribocheck.formula.evaluation import NO, YES, Mask, Truth, Value, both, decide, either, evaluate, is_numeric, only
from tribocheck.formula.tree import TRUE, Node
from tribocheck.kernels.registry import FUNCTIONS
from tribocheck.model.case import Design
from tribocheck.model.parts import METHODS, Method

NAN: Value = np.float64("nan")


class Calculation:
    """The numbers of one design: each step's value by each method."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.rule = design.rule
        self.plan = plan_for(design)
        self.values: dict[Method, dict[str, Value]] = {method: {} for method in METHODS}
        # Where a formula had all its operands and still gave no finite number.
        self.broken: dict[Method, dict[str, Mask]] = {method: {} for method in METHODS}
        self._with_gaps: dict[Method, set[str]] = {method: set() for method in METHODS}
        for name, entry in design.inputs.items():
            if not isinstance(entry.value, str):
                self._store(METHODS, name, entry.value)
        for name in self.rule.steps:
            for methods in (METHODS,) if name in self.plan.shared else (("classical",), ("refined",)):
                self._find(methods, name)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(np.shape(entry.value) for entry in self.design.inputs.values()))

    def value(self, method: Method, name: str) -> Value:
        return self.values[method].get(name, NAN)

    def exists(self, method: Method, name: str) -> Mask:
        if name not in self.values[method]:
            return NO
        return np.isfinite(self.values[method][name]) if name in self._with_gaps[method] else YES

    def evaluate(self, method: Method, formula: Node) -> Value:
        values, gaps = self.values[method], self._with_gaps[method]
        guarded = any(name in gaps or name not in values for name in formula.names)
        return evaluate(formula, lambda name: values.get(name, NAN), FUNCTIONS, guarded)

    def decide(self, method: Method, condition: Node) -> Truth:
        return decide(self.plan.settle(condition), lambda formula: self.evaluate(method, formula))

    def route_taken(self, method: Method, name: str) -> Route | None:
        """For a single design: the variant that applied."""
        for route in self.plan.routes[method][name]:
            holds, fails = self.decide(method, route.when)
            if not fails:
                return route if holds else None
        return None

    def _store(self, methods: tuple[Method, ...], name: str, value: Value) -> bool:
        """Keeps the value, and says whether it is finite throughout."""
        with np.errstate(all="ignore"):
            whole = not is_numeric(value) or bool(np.isfinite(np.sum(value)))
        kept = value if whole else only(value, np.isfinite(value))
        for method in methods:
            self.values[method][name] = kept
            if not whole:
                self._with_gaps[method].add(name)
        return whole

    def _find(self, methods: tuple[Method, ...], name: str) -> None:
        method = methods[0]
        routes = self.plan.routes[method][name]
        if not self.plan.has(method, name):
            for each in methods:
                self.values[each].pop(name, None)
            return
        if not routes:  # an input of the same name is given
            return
        value, undecided = NAN, YES
        taken: list[tuple[Mask, Node]] = []
        for route in routes:
            holds, fails = (YES, NO) if route.when == TRUE else self.decide(method, route.when)
            here, formula = both(undecided, holds), route.variant.formula
            if formula and here.any():
                found = self.evaluate(method, formula)
                value = found if here.all() else np.where(here, found, value)
                taken.append((here, formula))
            undecided = both(undecided, fails)
        if self.rule.steps[name].kind.name == "temperature":
            value = only(value, np.greater_equal(value, 0))
        if not self._store(methods, name, value):
            self._note_breakdown(methods, name, taken)

    def _note_breakdown(self, methods: tuple[Method, ...], name: str, taken: list[tuple[Mask, Node]]) -> None:
        due = NO
        for here, formula in taken:
            for operand in formula.names:
                here = both(here, self.exists(methods[0], operand))
            due = either(due, here)
        broken = both(due, ~self.exists(methods[0], name))
        if broken.any():
            for method in methods:
                self.broken[method][name] = broken
