"""Settles the parts of a condition that depend on choices and on what is given, not on numbers."""

from collections.abc import Mapping, Set
from dataclasses import dataclass

from tribocheck.formula.tree import FALSE, TRUE, CarriedOver, FromMaterial, Node


@dataclass(frozen=True)
class Facts:
    """What a condition can ask of a design without a number."""

    given: Set[str]
    from_material: Set[str]
    carried_over: Set[str]
    choices: Mapping[str, str]

    def answer(self, question: Node) -> bool:
        names = {FromMaterial: self.from_material, CarriedOver: self.carried_over, Node: self.given}
        return question.text in names[type(question)]


def chosen_word(node: Node) -> tuple[str, str] | None:
    """The name and the word of a comparison such as `condition == "new"`."""
    if node.op == "compare" and len(node.args) == 2:
        by_role = {arg.op: arg.text for arg in node.args}
        if set(by_role) == {"name", "word"}:
            return by_role["name"], by_role["word"]
    return None


def settle(node: Node, facts: Facts) -> Node:
    """TRUE, FALSE, or the condition on numbers that remains."""
    if node.op == "given":
        return TRUE if facts.answer(node) else FALSE
    if choice := chosen_word(node):
        name, word = choice
        return TRUE if (facts.choices.get(name) == word) == (node.text == "==") else FALSE
    if node.op not in ("and", "or", "not"):
        return node
    args = [settle(arg, facts) for arg in node.args]
    if node.op == "not":
        return FALSE if args[0] == TRUE else TRUE if args[0] == FALSE else Node("not", tuple(args))
    decisive, neutral = (FALSE, TRUE) if node.op == "and" else (TRUE, FALSE)
    if decisive in args:
        return decisive
    remaining = [arg for arg in args if arg != neutral]
    return neutral if not remaining else remaining[0] if len(remaining) == 1 else Node(node.op, tuple(remaining))


def inputs_asked_for(condition: Node, facts: Facts) -> frozenset[str]:
    """The inputs that a false condition asks to be given; of alternatives, the first."""
    if settle(condition, facts) != FALSE:
        return frozenset()
    if condition.op == "given":
        return frozenset([condition.text])
    asked = [inputs_asked_for(part, facts) for part in condition.args if condition.op in ("and", "or")]
    return frozenset().union(*asked) if condition.op == "and" else next(filter(None, asked), frozenset())
