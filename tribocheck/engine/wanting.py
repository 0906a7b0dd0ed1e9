"""Which further inputs would allow a check: one set of them that is enough."""

from collections.abc import Mapping

from tribocheck.formula.conditions import settle
from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.model.parts import Method
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Check


class Wanting:
    def __init__(
        self, rule: Rule, present: set[str], given: set[str], choices: Mapping[str, str], from_material: set[str]
    ) -> None:
        self.rule, self.choices = rule, choices
        self.present, self.given = set(present), set(given)
        self.from_material = from_material
        self.added: set[str] = set()

    def of(self, check: Check, method: Method) -> list[str]:
        """In the rule's order."""
        self._allow(check.when)
        for name in check.that.names:
            self._supply(name, method)
        return [name for name in self.rule.inputs if name in self.added]

    def _settled(self, condition: Node) -> Node:
        return settle(condition, self.given | self.added, self.choices, self.from_material)

    def _allow(self, condition: Node) -> None:
        """Adds what a condition asks to be given; of alternatives, the first."""
        if self._settled(condition) == FALSE:
            self.added |= {condition.text} if condition.op == "given" else set()
            for part in condition.args if condition.op in ("and", "or") else ():
                if self._settled(condition) == FALSE:
                    self._allow(part)

    def _supply(self, name: str, method: Method) -> None:
        if name in self.present or name in self.added:
            return
        self.present.add(name)
        step = self.rule.steps.get(name)
        if step is None or (name in self.rule.inputs and self._settled(step.when) == FALSE):
            self.added.add(name)
            return
        self._allow(step.when)
        source = step.values_of or method
        for variant in (each for each in step.variants if each.method in (None, source)):
            when = self._settled(variant.when)
            for other in when.names + variant.formula.names if variant.formula and when != FALSE else ():
                self._supply(other, source)
            if when == TRUE:
                break
