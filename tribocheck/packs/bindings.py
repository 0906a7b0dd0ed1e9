"""A block's inputs that the rule binds to formulas of its own. Each becomes a step, and keeps its domain."""

from collections.abc import Iterator, Mapping, Set
from typing import Any

from tribocheck.formula.conditions import all_hold, any_holds, negated
from tribocheck.formula.tree import FALSE, TRUE, Bracketed, Node
from tribocheck.messages import Message
from tribocheck.model.lists import as_text
from tribocheck.model.parts import Source
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.rule_file import BlockFile, Requirement, RuleFile, Step
from tribocheck.units.reading import read_quantity


def _step(spec: Input, formula: Node) -> Step:
    fields: dict[str, Any] = {key: getattr(spec, key) for key in Quantity.model_fields}
    source = Source.model_construct(note=as_text(Message("blocks.bound")))
    return Step.model_construct(**fields, formula=formula, source=source, aside=True)


def _domain(name: str, spec: Input) -> Iterator[Requirement]:
    for sign, typed in spec.bounds.items():
        value = read_quantity(typed, spec.kind)
        bound = (Bracketed if spec.kind.coherent else Node)("number", (), f"{value:g}", value, spec.kind.coherent)
        why = Message("blocks.out_of_domain", label=spec.label, bound=Message(f"cases.{sign}", bound=typed))
        that = Node("compare", (Node("name", text=name), bound), sign)
        yield Requirement.model_construct(that=that, otherwise=as_text(why))
    if spec.only:
        that = any_holds(negated(Node("given", text=name)), spec.only.that)
        yield Requirement.model_construct(that=that, otherwise=spec.only.otherwise)


def with_bindings(block: BlockFile, formulas: Mapping[str, Node]) -> BlockFile:
    """The block with steps in place of these inputs. A choice just goes, as its word or name stands in for it."""
    bound = {name: spec for name, spec in block.inputs.items() if name in formulas and spec.kind.name != "choice"}
    steps = {name: _step(spec, formulas[name]) for name, spec in bound.items()}
    inputs = {name: spec for name, spec in block.inputs.items() if name not in formulas}
    for name, spec in inputs.items():
        # Only an input can lend its value, so one that borrows from a step gets a step of its own name.
        if spec.same_as in formulas and not spec.same_as_from:
            steps[name] = _step(spec, Node("name", text=str(spec.same_as)))
            inputs[name] = spec.model_copy(update={"same_as": None, "optional": True})
        if spec.fit_of in formulas:  # a fit is read before any step is found
            inputs[name] = inputs[name].model_copy(update={"fit_of": None})
    requires = [
        each.model_copy(update={"blames": None}) if each.blames in formulas else each for each in block.requires
    ]
    requires += [requirement for name, spec in bound.items() for requirement in _domain(name, spec)]
    steps |= {name: step for name, step in block.steps.items() if name not in steps}
    return block.model_copy(update={"inputs": inputs, "steps": steps, "requires": tuple(requires)})


def answered(node: Node, rule: RuleFile, bound: Set[str]) -> Node:
    """A question about a bound input, in the rule's terms: it is given if the optional inputs of its formula are."""

    def is_given(name: str, unasked: Set[str]) -> Node:
        if name in unasked:
            formula = rule.steps[name].variants[0].formula or TRUE
            return all_hold(*(is_given(other, unasked - {name}) for other in formula.names))
        is_optional = name in rule.inputs and rule.inputs[name].optional and name not in rule.steps
        return Node("given", text=name) if is_optional else TRUE

    if node.op != "given" or node.text not in bound:
        return node
    return is_given(node.text, bound) if type(node) is Node else FALSE
