"""Settles the parts of a condition that depend on choices and on what is given, not on numbers."""

from collections.abc import Container, Mapping

from tribocheck.formula.tree import FALSE, TRUE, FromMaterial, Node


def chosen_word(node: Node) -> tuple[str, str] | None:
    """The name and the word of a comparison such as `condition == "new"`."""
    if node.op == "compare" and len(node.args) == 2:
        by_role = {arg.op: arg.text for arg in node.args}
        if set(by_role) == {"name", "word"}:
            return by_role["name"], by_role["word"]
    return None


def settle(node: Node, given: Container[str], choices: Mapping[str, str], from_material: Container[str] = ()) -> Node:
    """TRUE, FALSE, or the condition on numbers that remains."""
    if node.op == "given":
        return TRUE if node.text in (from_material if isinstance(node, FromMaterial) else given) else FALSE
    if choice := chosen_word(node):
        name, word = choice
        return TRUE if (choices.get(name) == word) == (node.text == "==") else FALSE
    if node.op not in ("and", "or", "not"):
        return node
    args = [settle(arg, given, choices, from_material) for arg in node.args]
    if node.op == "not":
        return FALSE if args[0] == TRUE else TRUE if args[0] == FALSE else Node("not", tuple(args))
    decisive, neutral = (FALSE, TRUE) if node.op == "and" else (TRUE, FALSE)
    if decisive in args:
        return decisive
    remaining = [arg for arg in args if arg != neutral]
    return neutral if not remaining else remaining[0] if len(remaining) == 1 else Node(node.op, tuple(remaining))
