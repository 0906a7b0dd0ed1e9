"""Finds a handbook's conversion of rpm or degrees. Values are in SI already, so it would convert them twice."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from tribocheck.formula.dimensions import kind_of_number
from tribocheck.formula.evaluation import constant_value
from tribocheck.formula.functions import ELEMENTARY
from tribocheck.formula.tree import Node
from tribocheck.formula.writing import write
from tribocheck.units.kinds import KINDS, Kind

SPEED, ANGLE, FREQUENCY = KINDS["rotational_speed"], KINDS["angle"], KINDS["frequency"]
_PI = (math.pi, 2 * math.pi)
_MINUTES = (60, 30, 1 / 60)
# Minutes, π and a unit of power or length in one number: kW, hp and PS against N·m, lbf·in and kgf·m; mm; 10⁶ turns.
_FOLDED = (9550, 955, 63025, 5252, 974, 716.2, 7162, 71620, 7127, 19100, 0.1047, 0.05236, 0.2618, 16667)
# The same, roughly rounded. They may be something else, so an example that expects the value clears them.
_ROUNDED = (0.105, 0.052, 0.0523, 318, 3.82, 0.0167, 0.017, 120, 97400, 97500, 975, 9.5, 9.6, 0.26, 0.262, 19)
_ROUNDED_DEGREES = (57, 114.6, 1 / 0.0175, 1 / 0.017, 1 / 0.0174, 1 / 0.0087)
_DEGREES = (180, 360, 90, 180 / math.pi)


@dataclass(frozen=True)
class Conversion:
    kind: Kind  # of what it converts
    factor: str
    certain: bool  # π alone may belong to the geometry instead


def _is(value: float, known: tuple[float, ...], thousands: bool = False) -> bool:
    scales = (1.0, 1e3, 1e6, 1e-3) if thousands else (1.0,)
    return any(math.isclose(abs(value), each * scale, rel_tol=1.2e-3) for each in known for scale in scales)


@dataclass(frozen=True)
class Products:
    """Reads expressions as products of factors."""

    kinds: Mapping[str, Kind]
    formulas: Mapping[str, Node]

    def factors(self, node: Node, power: float = 1) -> Iterator[tuple[Node, float]]:
        if node.op in ("*", "/", "negate"):
            for position, arg in enumerate(node.args):
                yield from self.factors(arg, -power if node.op == "/" and position else power)
        elif node.op == "^" and (exponent := constant_value(node.args[1])):
            yield from self.factors(node.args[0], power * exponent)
        elif node.op == "name" and node.text in self.formulas and not self.formulas[node.text].names:
            yield from self.factors(self.formulas[node.text], power)
        else:
            yield node, power

    def power_of(self, kind: Kind, node: Node) -> float:
        """How many times that kind enters the expression as a factor."""
        return sum(power * self._power_in_factor(kind, factor) for factor, power in self.factors(node))

    def _power_in_factor(self, kind: Kind, node: Node) -> float:
        if node.op in ("name", "number"):
            return float((self.kinds.get(node.text) if node.op == "name" else kind_of_number(node)) == kind)
        function = ELEMENTARY.get(node.text) if node.op == "call" else None
        if function and function.power is None:
            return float(function.gives == kind)
        inner = next(filter(None, (self.power_of(kind, arg) for arg in node.args)), 0.0)
        return inner * (function.power or 1 if function else node.op in ("+", "-"))


@dataclass(frozen=True)
class _Finder(Products):
    def in_product(self, node: Node, gives: Kind | None) -> Iterator[Conversion]:
        numbers = [(n, power) for n, power in self.factors(node) if n.op == "number" and not n.unit]
        for kind, judge in ((SPEED, _of_speed), (ANGLE, _of_angle)):
            # A result of that kind counts as a factor on the other side of the equation.
            for side in (self.power_of(kind, node), -float(gives == kind)):
                if side and (found := judge([(number, power * side > 0) for number, power in numbers])):
                    yield found
        if self.power_of(FREQUENCY, node) and (found := _of_speed([(number, False) for number, _ in numbers])):
            yield found
        if self._speed_behind(node) and any(_is(number.value, (*_MINUTES, 6e4)) for number, _ in numbers):
            yield Conversion(SPEED, "60", certain=False)
        # Cycles and radians a second have one dimension, and differ by 2π.
        terms = node.args if node.op in ("+", "-", "compare") else (node,)
        rates = {self._rate(term) for term in terms} | {gives}
        if {SPEED, FREQUENCY} <= rates:
            yield Conversion(FREQUENCY, "2π", certain=True)

    def _speed_behind(self, node: Node) -> bool:
        """True if a factor is a step that is itself a multiple of a rotational speed."""
        steps = [self.formulas.get(factor.text) for factor, _ in self.factors(node) if factor.op == "name"]
        return any(self.power_of(SPEED, step) for step in steps if step)

    def _rate(self, node: Node) -> Kind | None:
        """The kind of which the expression is a plain multiple."""
        if any(factor.text == "π" for factor, _ in self.factors(node)) or not node.names:
            return None
        return {(1.0, 0.0): SPEED, (0.0, 1.0): FREQUENCY}.get(
            (self.power_of(SPEED, node), self.power_of(FREQUENCY, node))
        )

    def search(self, node: Node, gives: Kind | None) -> Iterator[Conversion]:
        yield from self.in_product(node, gives)
        parts = list(self.factors(node))
        for factor, _ in parts:
            passes_on = len(parts) == 1 and (factor.op in ("+", "-") or factor.text in ("min", "max", "abs"))
            if factor.op == "call" and factor.text in ("sin", "cos", "tan"):
                numbers = [(n, power) for n, power in self.factors(factor.args[0]) if n.op == "number"]
                if len(numbers) == 1 and not numbers[0][0].unit and numbers[0][0].value in (90, 180, 360):
                    yield Conversion(ANGLE, write(numbers[0][0]), certain=False)
            for arg in factor.args:
                yield from self.search(arg, gives if passes_on else None)


Numbers = list[tuple[Node, bool]]  # each with whether it stands on the same side of the bar as what it converts


def _of_speed(numbers: Numbers) -> Conversion | None:
    with_pi = {beside for number, beside in numbers if _is(number.value, _PI)}
    for number, beside in numbers:
        # 30·ω/π is the true way from rad/s to a count of revolutions in a minute.
        is_minutes = _is(number.value, _MINUTES) or _is(number.value, (6e4, 3e4))
        if (is_minutes and not (beside and with_pi == {False})) or _is(number.value, _FOLDED, thousands=True):
            return Conversion(SPEED, write(number), certain=True)
    for number, _ in numbers:
        if _is(number.value, _ROUNDED, thousands=True):
            return Conversion(SPEED, write(number), certain=False)
    return Conversion(SPEED, "π", certain=False) if with_pi == {True} else None


def _of_angle(numbers: Numbers) -> Conversion | None:
    for number, beside in numbers:
        if _is(number.value, (math.pi / 180,) if beside else _DEGREES):
            return Conversion(ANGLE, write(number), certain=True)
    for number, beside in numbers:
        if number.value and _is(1 / number.value if beside else number.value, _ROUNDED_DEGREES):
            return Conversion(ANGLE, write(number), certain=False)
    return None


def counting_cycles(node: Node, kinds: Mapping[str, Kind], gives: Kind | None) -> Node:
    """Beside a frequency, `50 Hz` is 50 cycles a second; elsewhere it is 50 turns, in radians."""
    beside = {gives, *map(kinds.get, node.names)}

    def in_cycles(part: Node) -> Node:
        is_turns = part.op == "number" and kind_of_number(part) == SPEED and not re.search("rad|deg|рад", part.unit)
        return replace(part, value=part.value / math.tau) if is_turns else part

    if node.op in ("and", "or", "not"):
        return replace(node, args=tuple(counting_cycles(arg, kinds, None) for arg in node.args))
    return node.changed(in_cycles) if FREQUENCY in beside and SPEED not in beside else node


def find_conversion(
    node: Node, kinds: Mapping[str, Kind], formulas: Mapping[str, Node], gives: Kind | None
) -> Conversion | None:
    """`formulas` are those of the other steps, which could hide a factor or a speed."""
    return max(_Finder(kinds, formulas).search(node, gives), key=lambda found: found.certain, default=None)
