"""Evaluates a tree on SI floats or arrays. Whatever goes wrong inside comes out as NaN, never as a number."""

import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from tribocheck.formula.functions import ELEMENTARY, Functions
from tribocheck.formula.tree import Node

TOLERANCE = 1e-9
# A sum this small beside its largest term is what rounding left of zero. It allows for terms that are sums themselves.
NOISE = 1e-11
_WAVES = ("sin", "cos", "tan")
Value = Any  # a float, an array of floats, or an outline
Mask = Any  # a numpy boolean, or an array of them
Lookup = Callable[[str], Value]
YES: Mask = np.True_
NO: Mask = np.False_


def _power(base: Value, exponent: Value) -> Value:
    if np.ndim(exponent) == 0 and exponent in (2, 3):
        return base * base if exponent == 2 else base * base * base
    return np.power(base, exponent)


_OPERATORS: dict[str, Callable[..., Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": _power,
    "negate": operator.neg,
    "in": lambda value, size, zero: (value - zero) / size if zero else value / size,
    "as": lambda number, size, zero: number * size + zero,
}


def is_numeric(value: Value) -> bool:
    return isinstance(value, float) or (isinstance(value, np.ndarray) and value.dtype != object)


def _span(value: Value) -> tuple[float, float]:
    if np.ndim(value) == 0:
        return value, value
    return (np.fmin.reduce(value, axis=None), np.fmax.reduce(value, axis=None)) if value.size else (0.0, 0.0)


def _without_noise(result: Value, terms: list[Value], noise: float) -> Value:
    low, high = _span(result)
    if max(low, -high) > noise * max(abs(end) for term in terms for end in _span(term)):
        return result
    return np.where(np.abs(result) < noise * reduce(np.maximum, map(np.abs, terms)), 0.0, result)[()]


def _walk(node: Node, lookup: Lookup, functions: Functions, guarded: bool, terms: list[Value] | None = None) -> Value:
    """`terms` gathers those of the sum that this node is part of."""
    if node.op == "number":
        return np.float64(node.value)
    if node.op == "word":
        return node.text
    if node.op == "name":
        value = lookup(node.text)
        return np.float64(value) if isinstance(value, float) else value
    is_sum, own_terms = node.op in ("+", "-"), [] if terms is None else terms
    args = [_walk(arg, lookup, functions, guarded, own_terms if is_sum else None) for arg in node.args]
    result = (functions[node.text].compute if node.op == "call" else _OPERATORS[node.op])(*args)
    if is_sum:
        own_terms += args
        result = _without_noise(result, own_terms, NOISE) if terms is None else result
    elif node.op == "call" and node.text in _WAVES:
        result = _without_noise(result, args, 1e-15)
    if guarded and is_numeric(result):
        sound = np.isfinite(result)
        for arg in filter(is_numeric, args):
            sound = sound & np.isfinite(arg)
        return only(result, sound)
    return result


def evaluate(node: Node, lookup: Lookup, functions: Functions = ELEMENTARY, guarded: bool = False) -> Value:
    """`guarded` says that an operand may hold NaN. Unguarded work is faster, and is redone if it trips."""
    if not guarded:
        try:
            with np.errstate(divide="raise", invalid="raise", over="raise", under="ignore"):
                return _walk(node, lookup, functions, guarded=False)
        except FloatingPointError:
            pass
    with np.errstate(all="ignore"):
        return _walk(node, lookup, functions, guarded=True)


def constant_value(node: Node) -> float | None:
    """The value of a formula that needs no names and no kernels."""
    return float(evaluate(node, lambda _: np.nan)) if all(map(_needs_nothing, node.walk())) else None


def _needs_nothing(node: Node) -> bool:
    """A formula may arrive here before it is known to be sound."""
    if node.op == "call":
        return node.text in ELEMENTARY and (len(node.args) == 1 or ELEMENTARY[node.text].variadic)
    return node.op == "number" or node.op in _OPERATORS


class Truth(NamedTuple):
    """Where a condition holds and where it fails. Where an operand is NaN, it does neither."""

    holds: Mask
    fails: Mask


def both(left: Mask, right: Mask) -> Mask:
    """`left & right`, without a pass over an array when one side is a single value."""
    if left.ndim == 0:
        return right if left else NO
    return left & right if right.ndim else both(right, left)


def either(left: Mask, right: Mask) -> Mask:
    if left.ndim == 0:
        return YES if left else right
    return left | right if right.ndim else either(right, left)


def only(value: Value, where: Mask) -> Value:
    """The value where the mask holds, and NaN elsewhere."""
    return value if where.all() else np.where(where, value, np.nan)[()]


def compare(left: Value, sign: str, right: Value) -> Truth:
    """Values within a relative 1e-9 count as equal, so that 10 cm and 100 mm behave alike."""
    left, right = np.asarray(left), np.asarray(right)
    with np.errstate(all="ignore"):
        slack = TOLERANCE * np.abs(right)
        if sign in ("<=", ">"):
            bound = right + slack
            truth = Truth(left <= bound, left > bound)
        elif sign in (">=", "<"):
            bound = right - slack
            truth = Truth(left >= bound, left < bound)
        else:
            gap = np.abs(left - right)
            truth = Truth(gap <= slack, gap > slack)
    return truth if sign in ("<=", ">=", "==") else Truth(truth.fails, truth.holds)


def decide(node: Node, value_of: Callable[[Node], Value]) -> Truth:
    """A condition on numbers, in three-valued logic."""
    if node.op == "truth":
        return Truth(YES, NO) if node.value else Truth(NO, YES)
    if node.op == "not":
        holds, fails = decide(node.args[0], value_of)
        return Truth(fails, holds)
    if node.op == "compare":
        parts = [compare(value_of(left), sign, value_of(right)) for left, sign, right in node.pairs()]
    else:
        parts = [decide(arg, value_of) for arg in node.args]
    joins = (either, both) if node.op == "or" else (both, either)
    holds, fails = parts[0]
    for part in parts[1:]:
        holds, fails = joins[0](holds, part.holds), joins[1](fails, part.fails)
    return Truth(holds, fails)
