"""The values of a design's steps under each method. NaN stands where a value does not exist."""

import math
from collections.abc import Sequence
from contextlib import AbstractContextManager
from copy import copy
from functools import cached_property
from typing import Any

import numpy as np

from tribocheck.engine.plan import Route, plan_for
from tribocheck.formula.evaluation import NO, YES, Mask, Truth, Value, both, decide, either, evaluate, is_numeric, only
from tribocheck.formula.roots import solve
from tribocheck.formula.tree import TRUE, Node
from tribocheck.kernels.work import limited, spend
from tribocheck.messages import Text
from tribocheck.model.case import Design
from tribocheck.model.parts import METHODS, Method

NAN: Value = np.float64("nan")


def allowance_for(*designs: Design, times: int = 1) -> AbstractContextManager[None]:
    """The work that these load cases may take together."""
    values = [entry.value for design in designs for entry in design.inputs.values()]
    count = math.prod(np.broadcast_shapes(*map(np.shape, values)))
    points = max((sum(map(len, value.polygons)) for value in values if hasattr(value, "polygons")), default=0)
    return limited(times * count * len(designs), points)


class Calculation:
    """The numbers of one design: each step's value by each method."""

    def __init__(self, design: Design) -> None:
        self.design = design
        self.rule = design.rule
        self.plan = plan_for(design)
        self.values: dict[Method, dict[str, Value]] = {method: {} for method in METHODS}
        # Where a formula had all its operands and still gave no finite number.
        self.broken: dict[Method, dict[str, Mask]] = {method: {} for method in METHODS}
        # Where the rule itself says why there is no value.
        self.absent: dict[Method, list[tuple[str, Text, Mask]]] = {method: [] for method in METHODS}
        self._with_gaps: dict[Method, set[str]] = {method: set() for method in METHODS}
        for name, entry in design.inputs.items():
            if not isinstance(entry.value, str):
                self._store(METHODS, name, entry.value)
        self._pending = self.plan.idle
        self._find_all(set(self.rule.steps) - self._pending)

    def _find_all(self, names: set[str]) -> None:
        for name in (name for name in self.rule.steps if name in names):
            for methods in (METHODS,) if name in self.plan.shared else (("classical",), ("refined",)):
                self._find(methods, name)

    def complete(self) -> None:
        """Finds the idle steps too. No verdict rests on them."""
        pending, self._pending = self._pending, set()
        self._find_all(pending)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(np.shape(entry.value) for entry in self.design.inputs.values()))

    def value(self, method: Method, name: str) -> Value:
        return self.values[method].get(name, NAN)

    def exists(self, method: Method, name: str) -> Mask:
        if name not in self.values[method]:
            return np.bool_(name in self.plan.choices)
        return np.isfinite(self.values[method][name]) if name in self._with_gaps[method] else YES

    def evaluate(self, method: Method, formula: Node) -> Value:
        values, gaps = self.values[method], self._with_gaps[method]
        guarded = any(name in gaps or name not in values for name in formula.names)
        # A table gives NaN without a floating-point error, and x^0 or the like would hide it.
        guarded = guarded or (
            bool(self.rule.tables) and any(self.rule.table_of(part) for arg in formula.args for part in arg.walk())
        )
        spend(3 * formula.size)
        return evaluate(
            formula, lambda name: values.get(name, self.plan.choices.get(name, NAN)), self.rule.functions, guarded
        )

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
        value, taken = self._follow(method, name, routes)
        for route, here in taken:
            if route.variant.absent:
                for each in methods:
                    self.absent[each].append((name, route.variant.absent, here))
        if not self._store(methods, name, value) and name not in self.plan.idle:
            self._note_breakdown(methods, name, taken)

    def _follow(self, method: Method, name: str, routes: Sequence[Route]) -> tuple[Value, list[tuple[Route, Mask]]]:
        """The value by the first route that fits each design, and where each was taken."""
        value, undecided, taken = NAN, YES, []
        for route in routes:
            holds, fails = (YES, NO) if route.when == TRUE else self.decide(method, route.when)
            here, formula = both(undecided, holds), route.variant.formula
            if here.any():
                taken.append((route, here))
            if formula and here.any():
                found = (
                    self._root(method, name, route, here) if formula.op == "root" else self.evaluate(method, formula)
                )
                value = found if here.all() else np.where(here, found, value)
            undecided = both(undecided, fails)
        if self.rule.steps[name].kind.name == "temperature":
            value = only(value, np.greater_equal(value, 0))
        return value, taken

    def _root(self, method: Method, name: str, route: Route, here: Mask) -> Value:
        assert route.variant.formula is not None
        equation, *bounds = route.variant.formula.args
        known = {other: self.values[method][other] for other in route.names if other in self.values[method]}
        shape = np.broadcast_shapes(here.shape, *map(np.shape, known.values()))
        flat = {other: np.broadcast_to(v, shape).ravel() if np.ndim(v) else v for other, v in known.items()}
        low, high = (np.broadcast_to(only(self.evaluate(method, bound), here), shape).ravel() for bound in bounds)
        trial = copy(self)

        def sides(guess: Any, designs: Any) -> tuple[Value, Value]:
            own = {other: value[designs] if np.ndim(value) else value for other, value in flat.items()}
            trial.values, trial._with_gaps = {method: own}, {method: self._with_gaps[method] & set(own)}
            trial._store((method,), name, guess)
            for other, routes in route.inner:
                trial._store((method,), other, trial._follow(method, other, routes)[0])
            return trial.evaluate(method, equation.args[0]), trial.evaluate(method, equation.args[1])

        return solve(sides, low, high).reshape(shape)[()]

    def _note_breakdown(self, methods: tuple[Method, ...], name: str, taken: list[tuple[Route, Mask]]) -> None:
        due = NO
        for route, here in taken:
            if formula := route.variant.formula:
                for operand in route.names if formula.op == "root" else formula.names:
                    here = both(here, self.exists(methods[0], operand))
                due = either(due, here)
        broken = both(due, ~self.exists(methods[0], name))
        if broken.any():
            for method in methods:
                self.broken[method][name] = broken
