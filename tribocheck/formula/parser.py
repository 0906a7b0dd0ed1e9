"""Text to tree. Nothing outside this grammar is accepted, and nothing in a formula is ever executed."""

import math
import re
from collections.abc import Callable
from functools import lru_cache

from tribocheck.formula.temperatures import negated_literal, on_offset_scale
from tribocheck.formula.tree import COMPARISONS, FALSE, QUESTIONS, Bracketed, Has, Node
from tribocheck.messages import Message, Refusal
from tribocheck.units.unit_reader import any_kind_of, read_unit

LONGEST_FORMULA = 600
DEEPEST_FORMULA = 40
KEYWORDS = ("and", "or", "not", "given", "pi")
NAME = r"[^\W\d_]\w*"
_TOKEN = re.compile(
    rf"\s*(?:(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?)|(?P<name>{NAME}(?:\.{NAME}){{0,2}})"
    r"""|(?P<word>"[^"]*"|'[^']*')|(?P<sign>\*\*|<=|>=|==|!=|[-+*/^(),<>]))"""
)
_PLAIN_UNIT = re.compile(r"\s*(?:\[(?P<bracketed>[^\[\]]{1,60})\]|(?P<unit>%))")
_UNIT_RUN = re.compile(r"\s*((?:1/)?[^\W\d_](?:[\w*/()^]|(?<=\^)-){1,60})")
_TYPOGRAPHIC = str.maketrans({"−": "-", "·": "*", "×": "*", "≤": "<=", "≥": ">=", "²": "^2", "³": "^3", "°": " deg"})


def _compound_unit(text: str, start: int) -> tuple[str, int] | None:
    """The longest unit of several words, written without spaces, that starts here; and where it ends."""
    run = _UNIT_RUN.match(text, start)
    for end in range(run.end(), run.start(1), -1) if run else ():
        unit = text[start:end].strip()
        whole = unit.count("(") == unit.count(")") and not re.match(r"[\w.(^]", text[end:])
        if whole and re.search(r"[*/^]", unit) and any_kind_of(unit):
            return unit, end
    return None


class _Parser:
    def __init__(self, text: str, compound_units: bool) -> None:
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
            if group == "number" and (unit := _PLAIN_UNIT.match(text, start)):
                self.tokens.append((str(unit.lastgroup), unit[str(unit.lastgroup)].strip()))
                start = unit.end()
            elif group == "number" and compound_units and (compound := _compound_unit(text, start)):
                self.tokens.append(("unit", compound[0]))
                start = compound[1]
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
        if self.take("("):
            return self.call(text)
        return FALSE if text == "false" else Node("name", text=text)

    def number(self, text: str) -> Node:
        group, unit = self.tokens[self.position]
        value = float(text)
        if group in ("name", "unit", "bracketed") and unit not in ("and", "or"):
            kind = any_kind_of(unit)
            if kind is None:
                raise Refusal(Message("formula.no_operator", number=text, name=unit))
            self.position += 1
            value = read_unit(unit, kind).to_si(value)
        else:
            unit = ""
        if not math.isfinite(value):
            raise Refusal(Message("formula.unexpected", found=text))
        return (Bracketed if group == "bracketed" else Node)("number", text=text, value=value, unit=unit)

    def call(self, name: str) -> Node:
        args = [self.nested(self.either)]
        while self.take(","):
            args.append(self.nested(self.either))
        self.expect(")")
        if name not in QUESTIONS:
            return Node("call", tuple(args), name)
        if name == "has":
            # A rule's own table may bear that name, and takes no such pair.
            is_question = [arg.op for arg in args] == ["name", "word"]
            return (
                Has("given", text=args[0].text, unit=args[1].text) if is_question else Node("call", tuple(args), name)
            )
        if len(args) != 1 or args[0].op != "name":
            raise Refusal(Message("formula.given_takes_a_name"))
        return QUESTIONS[name]("given", text=args[0].text)


def depth(node: Node) -> int:
    deepest, level = 0, [node]
    while level:
        deepest, level = deepest + 1, [arg for parent in level for arg in parent.args]
    return deepest


def _parsed(text: str, compound_units: bool) -> Node:
    parser = _Parser(text, compound_units)
    node = parser.either()
    if parser.tokens[parser.position][0] != "end":
        raise parser.unexpected()
    if depth(node) > DEEPEST_FORMULA:
        raise Refusal(Message("formula.too_deep", limit=DEEPEST_FORMULA))
    return node


@lru_cache(maxsize=2048)
def parse(text: str) -> Node:
    if len(text) > LONGEST_FORMULA:
        raise Refusal(Message("formula.too_long", limit=LONGEST_FORMULA))
    if not text.isascii():
        text = re.sub(r"° ?[CС]\b", "degC", re.sub(r"° ?F\b", "degF", text)).translate(_TYPOGRAPHIC)
    readings: list[Node] = []
    refusal = None
    for compound_units in (False, True) if re.search(r"\d\s*(1/|[^\W\d_]+[*/^])", text) else (False,):
        try:
            readings.append(_parsed(text.strip(), compound_units))
        except Refusal as error:
            refusal = error
    if refusal and not readings:
        raise refusal
    return readings[0] if readings[0] == readings[-1] else Node("either", tuple(readings))
