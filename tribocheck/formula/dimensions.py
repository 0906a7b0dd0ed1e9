"""Checks that a tree makes sense, before any number goes in: names, dimensions, and conditions in their place."""

from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass, field

from tribocheck.formula.conditions import chosen_word
from tribocheck.formula.evaluation import constant_value
from tribocheck.formula.functions import Functions
from tribocheck.formula.tree import ARITHMETIC, Bracketed, Has, Node
from tribocheck.messages import Message, Refusal, did_you_mean
from tribocheck.units.kinds import KINDS, NUMBER, Kind
from tribocheck.units.registry import DIMENSIONLESS, Dimension, powers, raised_to, same_dimension
from tribocheck.units.unit_reader import any_kind_of, dimension_of

_BASE_UNITS = {"[mass]": "kg", "[length]": "m", "[time]": "s", "[temperature]": "K"}


def describe(dimension: Dimension) -> Message:
    units = [f"{_BASE_UNITS[base]}^{power:g}".removesuffix("^1") for base, power in powers(dimension).items()]
    for kind in KINDS.values():
        if same_dimension(dimension, dimension_of(kind)):
            return Message("formula.kind_in", kind=kind.label, unit=kind.coherent or "1")
    return Message("formula.quantity_in", unit="·".join(units))


def kind_of_number(node: Node) -> Kind:
    return (any_kind_of(node.unit) if node.unit else None) or NUMBER


@dataclass(frozen=True)
class Scope:
    """The names that a formula may use."""

    kinds: Mapping[str, Kind]
    functions: Functions
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    inputs: Sequence[str] = ()
    symbols: Sequence[str] = ()  # offered for a misspelt name
    elsewhere: Container[str] = ()  # tables that may not be looked up here
    marks: Mapping[str, Sequence[str]] = field(default_factory=dict)  # by choice, what `has` may ask
    fits: Container[str] = ()  # the choices that are fits of ISO 286

    def kind(self, name: str) -> Kind:
        if name not in self.kinds:
            remedy = Message("formula.use_exp") if name == "e" else did_you_mean(name, self.symbols)
            raise Refusal(Message("formula.unknown_symbol", name=name, remedy=remedy))
        return self.kinds[name]

    def expect(self, node: Node, kind: Kind) -> None:
        if kind.name == "outline":
            if self._named_kind(node) != kind:
                raise Refusal(Message("formula.mismatch_with_kind", found=NUMBER.label, wanted=kind.label))
            if node.op == "call":
                self._call(node)
            return
        if kind.name == "choice":  # of the kernels, only those of a fit take one
            if node.op != "name" or node.text not in self.fits:
                raise Refusal(Message("formula.wants_fit"))
            return
        actual, wanted = self.dimension(node), dimension_of(kind)
        if actual is not None and not same_dimension(actual, wanted):
            raise Refusal(Message("formula.mismatch_with_kind", found=describe(actual), wanted=describe(wanted)))
        named = self._named_kind(node)
        if named and named.name == kind.name == "scale" and named != kind:
            raise Refusal(Message("formula.mismatch_with_kind", found=named.label, wanted=kind.label))
        if kind.name == "angle" and _is_bare(node):
            raise Refusal(Message("formula.bare_angle", number=node.text))

    def condition(self, node: Node) -> None:
        if node.op in ("and", "or", "not"):
            for arg in node.args:
                self.condition(arg)
        elif isinstance(node, Has):
            if node.unit not in (known := self.marks.get(node.text, ())):
                raise Refusal(Message("formula.has_form", known=did_you_mean(node.unit, known) if known else ""))
        elif node.op == "given":
            if node.text not in (*self.inputs, "material"):
                raise Refusal(Message("formula.given_takes_a_name"))
        elif choice := chosen_word(node):
            name, word = choice
            self.kind(name)
            if name not in self.choices or self.kind(name).numeric or node.text not in ("==", "!="):
                raise Refusal(Message("formula.not_a_number", text=word))
            if word not in self.choices[name]:
                raise Refusal(Message("reading.unknown_choice", word=word, choices=", ".join(self.choices[name])))
        elif node.op == "compare":
            self._common(node.args)
        elif node.op != "truth":
            raise Refusal(Message("formula.not_a_condition"))

    def dimension(self, node: Node) -> Dimension | None:
        """The dimension of a formula; None for a bare zero, which suits any."""
        if node.op == "number" and node.unit in self.symbols and not isinstance(node, Bracketed):
            raise Refusal(Message("formula.unit_or_symbol", number=node.text, name=node.unit))
        if node.op == "number":
            return None if node.value == 0 and not node.unit else dimension_of(kind_of_number(node))
        if node.op in ("name", "call"):
            kind = self._named_kind(node)
            if kind and not kind.numeric:
                raise Refusal(Message("formula.not_a_number", text=node.text))
            return self._call(node) if node.op == "call" else dimension_of(self.kind(node.text))
        if node.op in ("+", "-", "negate"):
            return self._common(node.args)
        if node.op == "as":  # its unit was read for the kind that is due
            self.expect(node.args[0], NUMBER)
        if node.op in ("in", "as"):
            return DIMENSIONLESS if node.op == "in" else None
        if node.op not in ARITHMETIC:
            raise Refusal(Message("formula.not_a_number", text=node.text or node.op))
        left, right = (self.dimension(arg) or DIMENSIONLESS for arg in node.args)
        if node.op == "^":
            return self._power(left, node.args[1])
        product: Dimension = left * right if node.op == "*" else left / right
        return product

    def _named_kind(self, node: Node) -> Kind | None:
        if node.op == "name":
            return self.kind(node.text)
        function = self.functions.get(node.text) if node.op == "call" else None
        return function.gives if function and function.power is None else None

    def _common(self, nodes: Sequence[Node]) -> Dimension | None:
        known = [dimension for node in nodes if (dimension := self.dimension(node)) is not None]
        for other in known[1:]:
            if not same_dimension(known[0], other):
                raise Refusal(Message("formula.mismatch", left=describe(known[0]), right=describe(other)))
        kinds = [kind_of_number(node) if node.op == "number" else self._named_kind(node) for node in nodes]
        if len(scales := list({kind.si: kind for kind in kinds if kind and kind.name == "scale"}.values())) > 1:
            raise Refusal(Message("formula.mismatch", left=scales[0].label, right=scales[1].label))
        if KINDS["angle"] in map(self._named_kind, nodes) and (bare := next(filter(_is_bare, nodes), None)):
            raise Refusal(Message("formula.bare_angle", number=bare.text))
        return known[0] if known else None

    def _power(self, base: Dimension, exponent: Node) -> Dimension:
        self.expect(exponent, NUMBER)
        if same_dimension(base, DIMENSIONLESS):
            return DIMENSIONLESS
        power = constant_value(exponent)
        if power is None or not abs(power) <= 100:
            raise Refusal(Message("formula.variable_power"))
        return raised_to(base, power)

    def _word(self, node: Node, known: Sequence[str]) -> None:
        if node.op != "word" and (node.op != "name" or not self.choices.get(node.text)):
            raise Refusal(Message("formula.key_is_a_choice", choices=", ".join(known[:12])))
        if absent := [word for word in self.choices.get(node.text, [node.text]) if word not in known]:
            raise Refusal(Message("formula.word_not_in_table", word=absent[0]))

    def _call(self, node: Node) -> Dimension | None:
        function = self.functions.get(node.text)
        if function is None and node.text.partition(".")[0] in self.elsewhere:
            raise Refusal(Message("lookups.only_in_steps"))
        if function is None:
            remedy = did_you_mean(node.text, self.functions)
            raise Refusal(Message("formula.unknown_function", name=node.text, remedy=remedy))
        count = 2 if function.variadic else len(function.takes) or 1
        if len(node.args) < count or (len(node.args) > count and not function.variadic):
            raise Refusal(Message("formula.argument_count", name=node.text, count=count))
        if function.power is not None:
            common = self._common(node.args)
            return None if common is None else raised_to(common, function.power)
        for position, (arg, kind) in enumerate(zip(node.args, function.takes, strict=True)):
            if position in function.words:
                self._word(arg, function.words[position])
            else:
                self.expect(arg, kind)
        return dimension_of(function.gives)


def _is_bare(node: Node) -> bool:
    """A number that could have been meant in degrees."""
    return node.op == "number" and not node.unit and node.value != 0 and node.text != "π"
