"""Reads the formulas of a case: what each name in one stands for, and whether it gives what is due."""

from collections.abc import Mapping
from dataclasses import replace

from tribocheck.formula.case_slips import without_slips
from tribocheck.formula.conversions import ANGLE, FREQUENCY, SPEED, Products
from tribocheck.formula.dimensions import Scope
from tribocheck.formula.functions import ELEMENTARY
from tribocheck.formula.parser import parse
from tribocheck.formula.tree import Node
from tribocheck.formula.values import NAN
from tribocheck.messages import Message, Refusal, did_you_mean
from tribocheck.model.design import Entry
from tribocheck.model.expressions import kind_of_terms
from tribocheck.model.mechanism import Part, Reference
from tribocheck.model.parts import METHODS
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.schema import fold_key
from tribocheck.units.kinds import KINDS, NUMBER, Kind
from tribocheck.units.registry import same_dimension
from tribocheck.units.unit_reader import dimension_of


def is_formula(typed: object) -> bool:
    return isinstance(typed, str) and typed.lstrip().startswith("=")


class RestsOnUnread(Exception):
    """A formula names a quantity whose own fault has been reported."""


class FormulaReader:
    """Reads formulas over the parts of one case and its quantities, which are entered as they become known."""

    def __init__(self, parts: Mapping[str, Part], quantity_names: list[str]) -> None:
        self.parts = {fold_key(name): part for name, part in parts.items()}
        self.names = {fold_key(name): name for name in quantity_names}
        self.quantities: dict[str, Input] = {}
        self.written: dict[str, str | Node] = {}  # of each quantity, the unit that gave it its kind, or its formula

    def tree(self, typed: str) -> Node:
        """The formula, with each name as the mechanism spells it."""

        def chosen(node: Node) -> Node:
            # In `2 mm*h`, h is hours unless the case has a quantity of that very name.
            if node.op != "either":
                return node
            return node.args[not all(name in self.names.values() or "." in name for name in node.args[0].names)]

        return parse(typed.strip()[1:]).changed(chosen).substitute(self._named)

    def _named(self, node: Node) -> Node:
        path = [fold_key(word) for word in node.text.split(".")]
        if node.op == "given":
            raise Refusal(Message("formula.not_a_number", text=node.text))
        if len(path) == 1 and path[0] in self.names:
            return replace(node, text=self.names[path[0]])
        part = self.parts.get("") or (self.parts.get(path.pop(0)) if path[1:] else None)
        method = next((method for method in METHODS if [method] == path[:-1]), None)
        if part is None or (path[1:] and method is None):
            raise self._unknown(node.text, part)
        name, factor = (
            (path[-1], 1.0) if path[-1] in part.rule.quantities else part.rule.spellings.get(path[-1], ("", 1))
        )
        if not name:
            raise self._unknown(node.text, part)
        named = Node("name", text=Reference(part.name, name, method).text)
        two = Node("number", text="2", value=2.0)
        return named if factor == 1 else Node("*", (two, named)) if factor < 1 else Node("/", (named, two))

    def _unknown(self, text: str, part: Part | None) -> Refusal:
        head, last = text.partition(".")[0], fold_key(text.rpartition(".")[2])
        if part and part.name:
            remedy = did_you_mean(last, part.rule.quantities)
            remedy = Message("mechanisms.methods_are") if last in part.rule.quantities else remedy
            return Refusal(Message("mechanisms.unknown_value", part=part.name, name=text, remedy=remedy))
        if "." in text and not part:
            remedy = did_you_mean(head, [known.name for known in self.parts.values()])
            return Refusal(Message("mechanisms.unknown_part", name=head, remedy=remedy))
        owners = [known.prefix + last for known in self.parts.values() if last in known.rule.quantities]
        known = [*self.names.values(), *(part.rule.quantities if part else ())]
        remedy = did_you_mean(text, known) if known else Message("mechanisms.no_quantities")
        remedy = Message("reading.did_you_mean", names=", ".join(owners[:3])) if owners else remedy
        return Refusal(Message("mechanisms.unknown_name", name=text, remedy=remedy))

    def _operands(self, tree: Node) -> dict[str, Quantity]:
        operands: dict[str, Quantity] = {}
        for name in tree.names:
            if reference := Reference.of(name):
                operands[name] = self.parts[fold_key(reference.part)].rule.quantities[reference.name]
            elif name in self.quantities:
                operands[name] = self.quantities[name]
            else:
                raise RestsOnUnread
        return operands

    def kind_of(self, tree: Node, like: Quantity | None) -> tuple[Kind, str | None]:
        """The kind and unit of a quantity that is a formula; `like` is an input that takes it as it is."""
        operands = self._operands(tree)
        kind, unit = kind_of_terms([tree], operands, ELEMENTARY)
        products = Products({name: operand.kind for name, operand in operands.items()}, {})
        if like and tree.op != "name" and same_dimension(dimension_of(kind), dimension_of(like.kind)):
            return like.kind, like.unit
        if kind == NUMBER and products.power_of(ANGLE, tree) + products.power_of(SPEED, tree) == 1:
            return ANGLE, None
        only_times = all(own in (NUMBER, KINDS["count"], KINDS["time"]) for own in products.kinds.values())
        if kind == SPEED and only_times and not products.power_of(SPEED, tree) + products.power_of(ANGLE, tree):
            return FREQUENCY, None
        return kind, unit

    def entry(self, typed: str, spec: Quantity) -> Entry:
        """An input or a quantity that is a formula. Its value is found when the case is checked."""
        tree = self.tree(typed)
        kinds = {name: operand.kind for name, operand in self._operands(tree).items()}
        if not spec.kind.numeric:
            if tree.op != "name" or kinds[tree.text] != spec.kind:
                raise Refusal(Message("mechanisms.choice_takes_a_choice"))
            return Entry("", typed=typed.strip(), formula=tree)
        Scope(kinds, ELEMENTARY, symbols=list(self.names.values())).expect(tree, spec.kind)
        return Entry(NAN, typed=typed.strip(), formula=without_slips(tree, kinds, spec.kind, self.written))
