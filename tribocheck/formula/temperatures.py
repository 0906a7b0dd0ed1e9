"""Tells a temperature from a difference of temperatures, which have the same dimension.

The weight of an expression is how far it moves when the zero of the scale moves by one: 1 for a temperature, and 0 for
a difference or anything else. A literal in °C or °F takes the meaning that gives its expression the weight that is due.
"""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from tribocheck.formula.evaluation import constant_value
from tribocheck.formula.functions import Functions
from tribocheck.formula.tree import Node
from tribocheck.messages import Message, Refusal
from tribocheck.units.kinds import KINDS, Kind
from tribocheck.units.unit_reader import Unit, kind_of_unit, read_unit

TEMPERATURE = KINDS["temperature"]
MOST_READINGS = 16
_SCALE_ZEROS = (273.15, 255.37)  # 0 °C and 0 °F, in kelvins
_SAME_WEIGHT = ("min", "max")
# `mixed`: a temperature stands where a difference is due, or the reverse. `scale`: the value depends on the scale.
Doubt = Literal["mixed", "scale"]
Readings = dict[float, Node]  # by weight, the likelier first


def _scale(node: Node) -> Unit | None:
    is_temperature = node.op == "number" and node.unit and kind_of_unit(node.unit) == TEMPERATURE
    return read_unit(node.unit, TEMPERATURE) if is_temperature else None


def on_offset_scale(node: Node) -> bool:
    """True for a literal in °C or °F."""
    scale = _scale(node)
    return bool(scale and scale.zero)


def negated_literal(node: Node) -> Node:
    """The sign of −40 °C belongs to the reading on the scale, not to its value in kelvins."""
    text = node.text[1:] if node.text.startswith("-") else f"-{node.text}"
    return replace(node, text=text, value=read_unit(node.unit, TEMPERATURE).to_si(float(text)))


@dataclass
class _Reader:
    kinds: Mapping[str, Kind]
    tables: Functions
    in_kelvins: bool = False  # a temperature enters a product or a power, as in a law of gases or of radiation
    doubt: Doubt | None = None

    def is_temperature(self, node: Node) -> bool:
        if node.op == "call":
            return node.text in self.tables and self.tables[node.text].gives == TEMPERATURE
        return node.op == "name" and self.kinds.get(node.text) == TEMPERATURE

    def _look_up(self, node: Node) -> Readings:
        keys = dict(enumerate(self.tables[node.text].takes))
        args = [
            self.settled(arg, 1.0) if keys.get(position) == TEMPERATURE else next(iter(self.readings(arg).values()))
            for position, arg in enumerate(node.args)
        ]
        return {float(self.is_temperature(node)): replace(node, args=tuple(args))}

    def settled(self, node: Node, weight: float) -> Node:
        readings = self.readings(node)
        nearest = min(readings, key=lambda reading: abs(reading - weight))
        if not math.isclose(nearest, weight, abs_tol=1e-6) and not self.in_kelvins:
            plain = nearest.is_integer() and any(map(self.is_temperature, node.walk()))
            self.doubt = "mixed" if plain else self.doubt or "scale"
        return readings[nearest]

    def readings(self, node: Node) -> Readings:
        if scale := _scale(node):
            return {1.0: node, 0.0: replace(node, value=float(node.text) * scale.size)}
        if node.op == "as" or (node.op == "number" and not node.value):
            return {0.0: node, 1.0: node}
        if node.op == "in":
            return {0.0: node}
        if node.op == "call" and node.text in self.tables:
            return self._look_up(node)
        if node.op in ("+", "-"):
            return self._sum(node)
        if node.op == "negate":
            return {0.0 - weight: replace(node, args=(arg,)) for weight, arg in self.readings(node.args[0]).items()}
        if node.op == "compare" or (node.op == "call" and node.text in _SAME_WEIGHT):
            return self._alike(node)
        if node.op in ("and", "or", "not"):
            return {0.0: replace(node, args=tuple(next(iter(self.readings(arg).values())) for arg in node.args))}
        return self._product(node) if node.args else {float(self.is_temperature(node)): node}

    def _sum(self, node: Node) -> Readings:
        sign, sums = 1 if node.op == "+" else -1, Readings()
        lefts, rights = map(self.readings, node.args)
        for term, other in ((node.args[0], rights), (node.args[1], lefts)):
            # T + 273 K, as a handbook turns °C into kelvins.
            converts = _scale(term) and any(abs(float(term.text) - zero) < 0.5 for zero in _SCALE_ZEROS)
            if converts and sign > 0 and 0.0 not in other:
                self.doubt = self.doubt or "scale"
        for first, left in lefts.items():
            for second, right in rights.items():
                if len(sums) < MOST_READINGS:
                    sums.setdefault(round(first + sign * second, 9), replace(node, args=(left, right)))
        return sums

    def _alike(self, node: Node) -> Readings:
        parts = [self.readings(arg) for arg in node.args]
        common = [weight for weight in parts[0] if all(weight in part for part in parts)]
        if common:
            return {weight: replace(node, args=tuple(part[weight] for part in parts)) for weight in common}
        weight = next(iter(parts[0]))
        if not self.in_kelvins:
            whole = all(reading.is_integer() for part in parts for reading in part)
            named = all(any(name in self.kinds for name in arg.names) for arg in node.args)
            self.doubt = "mixed" if whole and named else self.doubt or "scale"
        nearest = (part[min(part, key=lambda reading: abs(reading - weight))] for part in parts)
        return {weight: replace(node, args=tuple(nearest))}

    def _product(self, node: Node) -> Readings:
        for position in {"*": (0, 1), "/": (0,)}.get(node.op, ()):
            if factor := self._plain_factor(node.args[1 - position]):
                factor = 1 / factor if node.op == "/" else factor
                return {
                    round(weight * factor, 9): replace(
                        node, args=(*node.args[:position], arg, *node.args[position + 1 :])
                    )
                    for weight, arg in self.readings(node.args[position]).items()
                }
        radiates = node.op == "^" and constant_value(node.args[1]) == 4
        weights, args = zip(*(self._operand(arg, radiates) for arg in node.args), strict=True)
        net = weights[0] + weights[1] * (1 if node.op == "*" else -1) if node.op in ("*", "/") else 0
        return {float(net == 1): replace(node, args=args)}

    def _plain_factor(self, node: Node) -> float | None:
        factor = None if any(part.unit not in ("", "%") for part in node.walk()) else constant_value(node)
        return factor if factor and 1e-6 < abs(factor) < 1e6 else None

    def _operand(self, node: Node, radiates: bool) -> tuple[bool, Node]:
        """A factor, a base or an argument is a difference wherever it can be. The flag says that it is not."""
        readings = self.readings(node)
        if not node.names and any(map(on_offset_scale, node.walk())) and 1.0 in readings:
            if radiates:
                self.in_kelvins = True
                return True, readings[1.0]
            if self.in_kelvins:  # T / 60 °C could be meant on either scale
                self.doubt = self.doubt or "scale"
                return True, readings[1.0]
        if 0.0 in readings and not (radiates and 1.0 in readings and node.names):
            return False, readings[0.0]
        self.in_kelvins = True
        return True, readings.get(1.0) or next(iter(readings.values()))


def settle_temperatures(
    node: Node, kinds: Mapping[str, Kind], gives: Kind | None, tables: Functions | None = None
) -> tuple[Node, Doubt | None]:
    """The formula with each °C and °F literal as an engineer means it. `gives` is None for a condition."""
    first = _Reader(kinds, tables or {})
    concerned = (_scale(part) or first.is_temperature(part) or part.text in first.tables for part in node.walk())
    if gives != TEMPERATURE and not any(concerned):
        return node, None
    first.readings(node)  # whether it works in kelvins is known only once all of it is read
    reader = _Reader(kinds, first.tables, first.in_kelvins)
    settled = reader.settled(node, float(gives == TEMPERATURE)) if gives else next(iter(reader.readings(node).values()))
    for part in filter(on_offset_scale, settled.walk()):
        if part.value < 0 and not math.isclose(part.value, float(part.text) * read_unit(part.unit, TEMPERATURE).size):
            raise Refusal(Message("formula.below_absolute_zero", number=part.text, unit=part.unit))
    return settled, reader.doubt
