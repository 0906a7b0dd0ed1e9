"""Text to tree. Nothing outside this grammar is accepted, and nothing in a formula is ever executed."""

import math
import re
from collections.abc import Callable
from functools import lru_cache

from tribocheck.formula.temperatures import negated_literal, on_offset_scale
from tribocheck.formula.tree import COMPARISONS, Node
from tribocheck.messages import Message, Refusal
from tribocheck.units.unit_reader import kind_of_unit, read_unit

LONGEST_FORMULA = 600
DEEPEST_FORMULA = 40
KEYWORDS = ("and", "or", "not", "given", "pi")
NAME = r"[^\W\d_]\w*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME})"
    r"""|(?P<word>"[^"]*"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^(),<>]))"""
)
_TYPOGRAPHIC = str.maketrans({"−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "²": "^2", "³": "^3", "°": " deg"})


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: list[tuple[str, str]] = []
        self.position = 0
        self.nesting = 0
        start = 0
        while start < len(text):
            token = _TOKEN.match(text, start)
            if not token:
                raise Refusal(Message("formula.unexpected", found=text[start:].lstrip()[:12]))
            group = str(token.lastgroup)
            self.tokens.append((group, "^" if token[group] == "**" else token[group]))
            start = token.end()
        self.tokens.append(("end", ""))

    def take(self, *texts: str) -> str:
        text = self.tokens[self.position][1]
        if text not in texts:
            return ""
        self.position += 1
        return text

    def expect(self, text: str) -> None:
        if not self.take(text):
            raise self.unexpected()

    def unexpected(self) -> Refusal:
        group, text = self.tokens[self.position]
        return Refusal(Message("formula.ends_early") if group == "end" else Message("formula.unexpected", found=text))

    def nested(self, parse: Callable[[], Node]) -> Node:
        self.nesting += 1
        if self.nesting > DEEPEST_FORMULA:
            raise Refusal(Message("formula.too_deep", limit=DEEPEST_FORMULA))
        node = parse()
        self.nesting -= 1
        return node

    def chain(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while operator := self.take(*operators):
            node = Node(operator, (node, operand()))
        return node

    def either(self) -> Node:
        return self.chain(lambda: self.chain(self.negation, "and"), "or")

    def negation(self) -> Node:
        if self.take("not"):
            return Node("not", (self.nested(self.negation),))
        operands, operators = [self.sum()], []
        while operator := self.take(*COMPARISONS):
            operators.append(operator)
            operands.append(self.sum())
        return Node("compare", tuple(operands), " ".join(operators)) if operators else operands[0]

    def sum(self) -> Node:
        return self.chain(lambda: self.chain(self.signed, "*", "/"), "+", "-")

    def signed(self) -> Node:
        if self.take("-"):
            operand = self.nested(self.signed)
            return negated_literal(operand) if on_offset_scale(operand) else Node("negate", (operand,))
        base = self.atom()
        if not self.take("^"):
            return base
        if base.unit and self.tokens[self.position - 2][1] != ")":
            raise Refusal(Message("formula.power_of_unit", number=base.text, unit=base.unit))
        return Node("^", (base, self.nested(self.signed)))

    def atom(self) -> Node:
        if self.take("("):
            node = self.nested(self.either)
            self.expect(")")
            return node
        group, text = self.tokens[self.position]
        if group in ("sign", "end") or text in ("and", "or", "not"):
            raise self.unexpected()
        self.position += 1
        if group == "number":
            return self.number(text)
        if group == "word":
            return Node("word", text=text[1:-1])
        if text in ("pi", "π"):
            return Node("number", text="π", value=math.pi)
        return self.call(text) if self.take("(") else Node("name", text=text)

    def number(self, text: str) -> Node:
        group, unit = self.tokens[self.position]
        value = float(text)
        if group == "name" and unit not in ("and", "or"):
            kind = kind_of_unit(unit)
            if kind is None:
                raise Refusal(Message("formula.no_operator", number=text, name=unit))
            self.position += 1
            value = read_unit(unit, kind).to_si(value)
        else:
            unit = ""
        if not math.isfinite(value):
            raise Refusal(Message("formula.unexpected", found=text))
        return Node("number", text=text, value=value, unit=unit)

    def call(self, name: str) -> Node:
        args = [self.nested(self.either)]
        while self.take(","):
            args.append(self.nested(self.either))
        self.expect(")")
        if name != "given":
            return Node("call", tuple(args), name)
        if len(args) != 1 or args[0].op != "name":
            raise Refusal(Message("formula.given_takes_a_name"))
        return Node("given", text=args[0].text)


def depth(node: Node) -> int:
    deepest, level = 0, [node]
    while level:
        deepest, level = deepest + 1, [arg for parent in level for arg in parent.args]
    return deepest


@lru_cache(maxsize=2048)
def parse(text: str) -> Node:
    if len(text) > LONGEST_FORMULA:
        raise Refusal(Message("formula.too_long", limit=LONGEST_FORMULA))
    parser = _Parser((text if text.isascii() else text.translate(_TYPOGRAPHIC)).strip())
    node = parser.either()
    if parser.tokens[parser.position][0] != "end":
        raise parser.unexpected()
    if depth(node) > DEEPEST_FORMULA:
        raise Refusal(Message("formula.too_deep", limit=DEEPEST_FORMULA))
    return node
