"""Finds a handbook's n, which counts revolutions a second, where a formula takes it in radians: 2π too large."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass

from tribocheck.formula.conversions import SPEED, Products
from tribocheck.formula.functions import ELEMENTARY
from tribocheck.formula.tree import Node
from tribocheck.units.kinds import KINDS, LENGTH, Kind

_POWER, _TORQUE = KINDS["power"], KINDS["torque"]
_TURNING_UNIT = re.compile(r"rpm|rps|rev|rad|об|рад")


def counts_revolutions(symbol: str) -> bool:
    """True for the symbols by which handbooks mean revolutions: n and N, with any subscript."""
    return bool(re.fullmatch(r"[nN](_\w+|\d+)?", symbol))


@dataclass(frozen=True)
class RevolutionFinder:
    """Searches the formulas of one rule."""

    products: Products
    suspects: Collection[str]  # the rotational speeds that have such a symbol

    def find(self, node: Node, gives: Kind | None, result: str = "") -> str | None:
        """The speed that the formula may take, or give as the step `result`, in revolutions."""
        if any(part.op in ("in", "as") for part in node.walk()):
            return None
        if result in self.suspects and self._makes_a_speed(node):
            return result
        return self._in_operands(node, gives)

    def _in_operands(self, node: Node, gives: Kind | None) -> str | None:
        factors = list(self.products.factors(node))
        is_product = len(factors) > 1 or factors[0][1] != 1
        for factor, _ in factors:
            if is_product and self.products.power_of(SPEED, factor):
                suspect = next((name for name in factor.names if name in self.suspects), None)
                if suspect and not self._is_plainly_right(node, gives):
                    return suspect
                continue
            passes_on = not is_product and (factor.op in ("+", "-") or factor.text in ("min", "max", "abs"))
            for arg in factor.args:
                if suspect := self._in_operands(arg, gives if passes_on else None):
                    return suspect
        return None

    def _dimensional(self, node: Node) -> list[tuple[Kind | None, float]]:
        """The kind and power of each factor that is neither a rotational speed nor a bare number; None if unknown."""
        others = []
        for factor, power in self.products.factors(node):
            kind = self.products.kinds.get(factor.text) if factor.op == "name" else None
            is_bare = (factor.op == "number" and not factor.unit) or (kind is not None and not kind.coherent)
            if not is_bare and not self.products.power_of(SPEED, factor):
                others.append((kind, power))
        return others

    def _is_plainly_right(self, node: Node, gives: Kind | None) -> bool:
        """A ratio or a multiple of speeds, a power, a rim speed, or a product that itself turns radians into turns."""
        speeds, others = self.products.power_of(SPEED, node), self._dimensional(node)
        numbers = [(factor, power) for factor, power in self.products.factors(node) if factor.op == "number"]
        if not speeds or (speeds == 1 and not others) or any(_TURNING_UNIT.search(n.unit) for n, _ in numbers):
            return True
        if speeds == 1 and (gives == _POWER or (_TORQUE, 1) in others):
            return True
        if speeds == -1 and (_POWER, 1) in others:
            return True
        constant = math.prod(number.value**power for number, power in numbers if number.value > 0)
        if speeds == 1 and others == [(LENGTH, 1)] and constant == 0.5:
            return True
        per_speed = constant ** (1 / speeds)
        return any(math.isclose(per_speed, turns / math.tau, rel_tol=1e-3) for turns in (1, 60))

    def _makes_a_speed(self, node: Node) -> bool:
        """True for a product that makes a rotational speed of other quantities, unless it is power over torque."""
        if any(part.op == "call" and part.text not in ELEMENTARY for part in node.walk()):
            return False  # a table gives it in a unit of its own
        if any(self.products.kinds.get(name) == SPEED for name in node.names) or self.products.power_of(SPEED, node):
            return False
        others = self._dimensional(node)
        return bool(node.names and others) and set(others) != {(_POWER, 1), (_TORQUE, -1)}
