"""Writes out what a rule file may say in short: a handbook's units, and arithmetic inside a check."""

from dataclasses import replace

from tribocheck.formula.dimensions import Scope
from tribocheck.formula.functions import ANGLE, Functions
from tribocheck.formula.tree import Node, Summed
from tribocheck.messages import Message, Refusal, Text
from tribocheck.model.expressions import kind_of_terms
from tribocheck.model.parts import Source
from tribocheck.model.quantity import Quantity
from tribocheck.model.rule_file import Check, RuleFile, Step, Variant
from tribocheck.packs.blocks import Assembly
from tribocheck.units.kinds import Kind
from tribocheck.units.unit_reader import plainly_spelt, read_unit


def _text(key: str, **blanks: object) -> Text:
    return Text(Message(key, **blanks).render("en"), Message(key, **blanks).render("ru"))


def _converted(op: str, node: Node, unit: str, kind: Kind) -> Node:
    scale = read_unit(unit, kind)
    numbers = (Node("number", value=scale.size), Node("number", value=scale.zero))
    return Node(op, (node, *numbers), unit=plainly_spelt(unit))


def _in_units(name: str, variant: Variant, kinds: dict[str, Kind]) -> Node:
    """Each operand is taken out of SI, and the result is put back."""
    formula, units = variant.formula, {symbol.text: symbol.unit for symbol in variant.in_units if symbol.op == "name"}
    if formula is None or len(units) < len(variant.in_units) or not set(units) <= {name, *formula.names} & set(kinds):
        raise Refusal(Message("rules.in_units_names"))

    def taken(node: Node) -> Node:
        takes_angle = node.op == "call" and node.text in ("sin", "cos", "tan")
        if takes_angle and any(part.op == "in" and kinds[part.args[0].text] == ANGLE for part in node.walk()):
            raise Refusal(Message("rules.in_units_angle"))
        has_unit = node.op == "name" and node.text in units
        return _converted("in", node, units[node.text], kinds[node.text]) if has_unit else node

    if formula.op == "root":
        return replace(formula, args=(formula.args[0].changed(taken), *formula.args[1:]))
    if name not in units and kinds[name].coherent:
        raise Refusal(Message("rules.in_units_result"))
    return (
        _converted("as", formula.changed(taken), units[name], kinds[name]) if name in units else formula.changed(taken)
    )


def _is_plain(term: Node) -> bool:
    is_one_term = term.op in ("name", "number") and not isinstance(term, Summed)
    return is_one_term or (term.op == "negate" and term.args[0].op == "number")


class Shorthands:
    def __init__(self, spec: RuleFile, functions: Functions, assembly: Assembly) -> None:
        self.assembly = assembly
        self.steps, self.checks = dict(spec.steps), dict(spec.checks)
        self.quantities: dict[str, Quantity] = {**spec.steps, **spec.inputs}
        self.kinds = {name: quantity.kind for name, quantity in self.quantities.items()}
        self.symbols = [quantity.symbol or name for name, quantity in self.quantities.items()]
        choices = {name: list(given.choices) for name, given in spec.inputs.items()}
        self.scope = Scope(self.kinds, functions, choices, list(spec.inputs), self.symbols)
        for name, step in spec.steps.items():
            self._write_out_units(name, step)
        for name, check in spec.checks.items():
            try:
                self._write_out_arithmetic(name, check)
            except Refusal as refusal:
                assembly.report(refusal.message, "checks", name, "that")
        self.spec = spec.model_copy(update={"steps": self.steps, "checks": self.checks})

    def _write_out_units(self, name: str, step: Step) -> None:
        variants = list(step.variants)
        for index, variant in enumerate(variants):
            try:
                if variant.in_units and not variant.absent:
                    variants[index] = variant.model_copy(update={"formula": _in_units(name, variant, self.kinds)})
            except Refusal as refusal:
                self.assembly.report(refusal.message, "steps", name, "variants", index, "in_units")
        self.steps[name] = step.model_copy(update={"variants": tuple(variants)})

    def _free(self, wanted: str, taken: list[str]) -> str:
        return next(name for name in (wanted, *(f"{wanted}_{n}" for n in range(2, 999))) if name not in taken)

    def _write_out_arithmetic(self, name: str, check: Check) -> None:
        """Each side that is more than a name or a number becomes a step, so that the note works it through."""
        terms = list(check.that.args)
        if check.that.op != "compare" or len(terms) > 3 or all(map(_is_plain, terms)) or not terms[-2].names:
            return
        self.scope.condition(check.that)
        kind, unit = kind_of_terms(check.that.args, self.quantities, self.scope.functions)
        value = self.quantities.get(terms[-2].text) if terms[-2].op == "name" else None
        letter = (value.symbol if value and value.symbol else "X").split("_")[0]
        source = check.source or Source.model_construct(note=_text("rules.by_the_check"))
        for position, role in zip(range(len(terms)), ("low", "value", "limit")[-len(terms) :], strict=True):
            if _is_plain(terms[position]):
                continue
            step_name = self._free(f"{name}_{role}", [*self.steps, *self.kinds])
            self.symbols.append(self._free(letter + {"low": "_min", "value": "", "limit": "_lim"}[role], self.symbols))
            label = check.label if role == "value" else _text("rules.limit_of", label=check.label)
            variant = Variant.model_construct(formula=terms[position], source=source, meant=check.meant)
            fields = {"symbol": self.symbols[-1], "kind": kind, "unit": unit, "label": label, "when": check.when}
            self.steps[step_name] = Step.model_construct(**fields, variants=(variant,))  # type: ignore[arg-type]
            self.assembly.origins["steps", step_name] = self.assembly.origins["checks", name]
            terms[position] = Node("name", text=step_name)
        self.checks[name] = check.model_copy(update={"that": replace(check.that, args=tuple(terms))})
