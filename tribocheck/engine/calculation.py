"""The values of a design's steps under each method. NaN stands where a value does not exist."""

import math
from collections.abc import Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from copy import copy
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from tribocheck.engine.plan import Route, plan_for
from tribocheck.formula.evaluation import decide, evaluate, is_numeric
from tribocheck.formula.roots import Sides, outside, solve
from tribocheck.formula.tree import TRUE, Node
from tribocheck.formula.values import (
    HOLDS,
    NAN,
    NO,
    TOLERANCE,
    YES,
    Floats,
    Mask,
    Truth,
    Value,
    all_of,
    any_of,
    choose,
    is_finite,
    only,
)
from tribocheck.kernels.work import limited, spend
from tribocheck.messages import Text
from tribocheck.model.design import Design
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.rule_file import Variant

Taken = list[tuple[Route, Mask]]  # each route of a step, and the designs that took it


class Equation(NamedTuple):
    """The equation of a root, over a flat array of designs."""

    sides: Sides
    low: Floats
    high: Floats
    shape: tuple[int, ...]  # of the designs, before they were flattened


class Beyond(NamedTuple):
    """The designs whose root lies beyond one of its bounds, and what the rule says that this means."""

    meaning: Text
    where: Mask
    bound: Value
    way: int  # −1 below it, 1 above

    @property
    def span(self) -> tuple[Value, Value]:
        """From the nearest value that no comparison takes for the bound itself, to the farthest."""
        nearest = self.bound + self.way * (4 * TOLERANCE * np.abs(self.bound) + 1e-300)
        return nearest, np.float64(self.way * 1e300)


def allowance_for(*designs: Design, times: int = 1) -> AbstractContextManager[None]:
    """The work that these load cases may take together."""
    values = [entry.value for design in designs for entry in design.inputs.values()]
    count = math.prod(np.broadcast_shapes(*map(np.shape, values)))
    points = max((sum(map(len, value.polygons)) for value in values if hasattr(value, "polygons")), default=0)
    return limited(times * count * len(designs), points)


class Calculation:
    """The numbers of one design: each step's value by each method, found when it is first asked for."""

    def __init__(self, design: Design, other_roots: Mapping[tuple[Method, str], Value] | None = None) -> None:
        """`other_roots` stand in place of those that would be found, wherever they are not NaN."""
        self.design = design
        self._other_roots = other_roots or {}
        self.equations: dict[tuple[Method, str], list[Equation]] = {}  # of a pack's roots, once sought
        self.rule = design.rule
        self.plan = plan_for(design)
        self._values: dict[Method, dict[str, Value]] = {method: {} for method in METHODS}
        # Where a formula had all its operands and still gave no finite number.
        self.broken: dict[Method, dict[str, Mask]] = {method: {} for method in METHODS}
        # Where the rule itself says why there is no value.
        self.absent: dict[Method, dict[str, list[tuple[Text, Mask]]]] = {method: {} for method in METHODS}
        self._beyond: dict[Method, dict[str, list[Beyond]]] = {method: {} for method in METHODS}
        self._with_gaps: dict[Method, set[str]] = {method: set() for method in METHODS}
        for name, entry in design.inputs.items():
            if not isinstance(entry.value, str):
                self._store(METHODS, name, entry.value)
        self._pending = set(self.rule.steps)

    def find(self, names: Iterable[str]) -> None:
        """Finds these steps, and all that they rest on, unless that is done."""
        wanted = self._pending.intersection(names)
        if not wanted:
            return
        while further := self._pending & self.plan.needs(wanted).names - wanted:
            wanted |= further
        self._pending -= wanted
        for name in (name for name in self.rule.steps if name in wanted):
            for methods in (METHODS,) if name in self.plan.shared else (("classical",), ("refined",)):
                self._find(methods, name)

    def value(self, method: Method, name: str) -> Value:
        self.find([name])
        return self._values[method].get(name, NAN)

    def exists(self, method: Method, name: str) -> Mask:
        """Where an input or a step has a value."""
        self.find([name])
        if name not in self._values[method]:
            return np.bool_(name in self.plan.facts.choices)
        return np.isfinite(self._values[method][name]) if name in self._with_gaps[method] else YES

    def evaluate(self, method: Method, formula: Node) -> Value:
        """The value of any formula over this design's inputs and steps."""
        self.find(formula.names)
        values, gaps, choices = self._values[method], self._with_gaps[method], self.plan.facts.choices
        guarded = any(name in gaps or name not in values for name in formula.names)
        # A table gives NaN without a floating-point error, and x^0 or the like would hide it.
        guarded = guarded or any(map(self.rule.table_of, formula.inner_calls))
        spend(3 * formula.size)
        return evaluate(formula, lambda name: values.get(name, choices.get(name, NAN)), self.rule.functions, guarded)

    def decide(self, method: Method, condition: Node) -> Truth:
        """The truth of any condition over this design's inputs and steps."""
        settled = self.plan.settle(condition)
        self.find(settled.names)
        spans = {name: _span_of(beyonds) for name, beyonds in self._beyond[method].items() if name in settled.names}
        return decide(settled, lambda formula: self.evaluate(method, formula), spans)

    def route_taken(self, method: Method, name: str) -> Route | None:
        """The variant that applied, for a single design."""
        for route in self.plan.routes[method][name]:
            applies = self.decide(method, route.when)
            if not applies.fails:
                return route if applies.holds else None
        return None

    def source_of(self, name: str) -> "Calculation":
        """The calculation whose values a step's formula takes: this one, or that of a measurement."""
        measured = self.rule.steps[name].as_measured
        return _measurement(self.design.measurements[measured]) if measured in self.design.carried_over else self

    def _store(self, methods: tuple[Method, ...], name: str, value: Value) -> bool:
        """Keeps the value, and says whether it is finite throughout."""
        whole = not is_numeric(value) or is_finite(value)
        kept = value if whole else only(value, np.isfinite(value))
        for method in methods:
            self._values[method][name] = kept
            if not whole:
                self._with_gaps[method].add(name)
        return whole

    def _find(self, methods: tuple[Method, ...], name: str) -> None:
        """Finds a step, once for all the methods in which it is the same."""
        routes = self.plan.routes[methods[0]][name]
        if not self.plan.has(methods[0], name):
            for method in methods:
                self._values[method].pop(name, None)
            return
        if not routes:  # an input of the same name is given
            return
        value, taken = self._follow(methods[0], name, routes)
        beyond = self._beyond[methods[0]].get(name, [])
        for method in methods:
            self.absent[method][name] = [(route.variant.absent, here) for route, here in taken if route.variant.absent]
            self.absent[method][name] += [(edge.meaning, edge.where) for edge in beyond]
            self._beyond[method] |= {name: beyond} if beyond else {}
        if not self._store(methods, name, value):
            self._note_breakdown(methods, name, taken)

    def _follow(self, method: Method, name: str, routes: Sequence[Route]) -> tuple[Value, Taken]:
        """The value by the first route that fits each design, and where each was taken."""
        value, undecided, taken = NAN, YES, []
        for route in routes:
            applies = HOLDS if route.when == TRUE else self.decide(method, route.when)
            here, formula = all_of(undecided, applies.holds), route.variant.formula
            if here.any():
                taken.append((route, here))
            if formula and here.any():
                is_root, source = formula.op == "root", self.source_of(name)
                result = self._root(method, name, route, here) if is_root else source.evaluate(method, formula)
                value = result if here.all() else choose(here, result, value)
            undecided = all_of(undecided, applies.fails)
        if self.rule.steps[name].kind.name == "temperature":
            value = only(value, np.greater_equal(value, 0))
        return value, taken

    def _root(self, method: Method, name: str, route: Route, here: Mask) -> Value:
        assert route.variant.formula is not None
        equation, *bounds = route.variant.formula.args
        known = {other: self._values[method][other] for other in route.names if other in self._values[method]}
        shape = np.broadcast_shapes(here.shape, *map(np.shape, known.values()))
        arrays = {other: np.broadcast_to(value, shape).ravel() for other, value in known.items() if np.ndim(value)}
        low, high = (np.broadcast_to(only(self.evaluate(method, bound), here), shape).ravel() for bound in bounds)
        # The equation is kept, and must not lead back here, or its arrays would wait for the garbage collector.
        trial, gaps = copy(self), self._with_gaps[method] & set(known)
        trial.equations, trial._beyond = {}, {method: {}}

        def sides(guess: Floats, designs: NDArray[np.intp]) -> tuple[Value, Value]:
            trial._values = {method: known | {other: array[designs] for other, array in arrays.items()}}
            trial._with_gaps = {method: set(gaps)}
            trial._store((method,), name, guess)
            for other, routes in route.inner:
                trial._store((method,), other, trial._follow(method, other, routes)[0])
            return trial.evaluate(method, equation.args[0]), trial.evaluate(method, equation.args[1])

        if ("steps", name) in self.rule.provenance.pack_parts:
            self.equations.setdefault((method, name), []).append(Equation(sides, low, high, shape))
        roots = solve(sides, low, high)
        self._note_beyond(method, name, route.variant, Equation(sides, low, high, shape), roots)
        root: Value = roots.reshape(shape)[()]
        other = self._other_roots.get((method, name))
        return root if other is None else choose(np.isnan(other), root, other)

    def _note_beyond(self, method: Method, name: str, variant: Variant, equation: Equation, roots: Floats) -> None:
        if not (variant.below or variant.above):
            return
        sides, low, high, shape = equation
        ends = zip((variant.below, variant.above), outside(sides, low, high, roots), (low, high), (-1, 1), strict=True)
        for meaning, where, bound, way in ends:
            if meaning and where.any():
                beyond = Beyond(meaning, where.reshape(shape)[()], bound.reshape(shape)[()], way)
                self._beyond[method].setdefault(name, []).append(beyond)

    def _note_breakdown(self, methods: tuple[Method, ...], name: str, taken: Taken) -> None:
        due = NO
        for route, here in taken:
            if route.variant.formula:
                operands = [other for other in route.names if other in route.variant.formula.names or route.inner]
                due = any_of(due, all_of(here, *(self.exists(methods[0], operand) for operand in operands)))
        explained = any_of(*(edge.where for edge in self._beyond[methods[0]].get(name, ())))
        broken = all_of(due, ~self.exists(methods[0], name), ~explained)
        for method in methods if broken.any() else ():
            self.broken[method][name] = broken


def _span_of(beyonds: Sequence[Beyond]) -> tuple[Value, Value]:
    """The two ends between which a root lies, where that is beyond a bound."""
    near, far = NAN, NAN
    for beyond in beyonds:
        near, far = (choose(beyond.where, its_end, end) for its_end, end in zip(beyond.span, (near, far), strict=True))
    return near, far


@lru_cache(maxsize=4)
def _measurement(design: Design) -> Calculation:
    """The calculation of a measurement, which every point of a search shares."""
    return Calculation(design)
