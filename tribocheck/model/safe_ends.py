"""Which end of a limit's range is the safe one, as far as the rule's formulas show it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from tribocheck.formula.evaluation import constant_value
from tribocheck.formula.tree import Node
from tribocheck.model.rule_file import RuleFile

Trend = frozenset[int]  # the ways in which a value may move as an input rises: none, 1, −1, or both if unknown
_UNKNOWN = frozenset((1, -1))


def _flipped(trend: Trend) -> Trend:
    return frozenset(-way for way in trend)


@dataclass
class _Tracer:
    spec: RuleFile
    positive: set[str]
    name: str
    known: dict[str, Trend] = field(default_factory=dict)

    def is_positive(self, node: Node) -> bool:
        if node.op in ("number", "name"):
            return node.value > 0 if node.op == "number" else node.text in self.positive
        keeps = node.op in ("+", "*", "/", "^") or node.text in ("min", "max", "sqrt", "cbrt")
        return keeps and all(map(self.is_positive, node.args))

    def trend(self, node: Node) -> Trend:
        if node.op == "name":
            return self._of_name(node.text)
        parts = [self.trend(arg) for arg in node.args]
        if not any(parts):
            return frozenset()
        if node.op in ("-", "negate") or (node.op == "/" and all(map(self.is_positive, node.args))):
            return frozenset().union(*parts[:-1], _flipped(parts[-1]))
        if node.op in ("*", "/"):
            plain = all(self.is_positive(other) for own, other in zip(parts, node.args[::-1], strict=True) if own)
            return parts[0] | parts[1] if plain and (node.op == "*" or not parts[1]) else _UNKNOWN
        if node.op == "^" and self.is_positive(node.args[0]) and (power := constant_value(node.args[1])):
            return parts[0] if power > 0 else _flipped(parts[0])
        rises = node.op == "+" or (node.op == "call" and node.text in ("min", "max", "sqrt", "cbrt"))
        return frozenset().union(*parts) if rises else _UNKNOWN

    def _of_name(self, name: str) -> Trend:
        if name == self.name:
            return frozenset([1])
        if name in self.spec.steps and name not in self.known:
            self.known[name] = frozenset()  # a root's equation names the root itself
            step = self.spec.steps[name]
            trees = [
                step.when,
                *(tree for variant in step.variants for tree in (variant.when, variant.formula) if tree),
            ]
            self.known[name] = frozenset().union(*map(self.trend, trees))
        return self.known.get(name, frozenset())


def safe_ends(spec: RuleFile, bounds: Mapping[str, Mapping[str, float]]) -> dict[str, str]:
    """The safe end of each input: as declared, or else of one that is only a limit, and always the same way."""
    positive = {
        name
        for name, its_bounds in bounds.items()
        if any(">" in sign and bound >= 0 for sign, bound in its_bounds.items())
    }
    ends: dict[str, str] = {}
    for name, given in spec.inputs.items():
        if given.safe_end or not given.kind.numeric:
            ends |= {name: given.safe_end} if given.safe_end else {}
            continue
        tracer, loosens = _Tracer(spec, positive, name), set[int]()
        for that in (check.that for check in spec.checks.values()):
            for position, trend in enumerate(map(tracer.trend, that.args)):
                is_upper = (position == len(that.args) - 1) == ("<" in that.text)
                is_value = position == len(that.args) - 2
                loosens |= _UNKNOWN if is_value and trend else trend if is_upper else _flipped(trend)
        if len(loosens) == 1:
            ends[name] = "min" if loosens == {1} else "max"
    return ends
