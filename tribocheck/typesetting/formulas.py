"""Sets a formula in HTML and CSS. Each piece knows its height in em, so fractions and roots line up."""

import re
from dataclasses import dataclass, replace

from markupsafe import Markup, escape

from tribocheck.formula.tree import Node
from tribocheck.formula.writing import needs_brackets
from tribocheck.messages import Language
from tribocheck.typesetting.symbols import Symbol, with_scripts
from tribocheck.units.typography import UnitSymbol, raised

# A line of STIXGeneral at line-height 1.2, and the height of its minus sign.
ASCENT, DESCENT, AXIS = 0.9, 0.3, 0.25
GAP, BAR = 0.06, 0.05
SCRIPT = 0.7  # the size of an exponent
WIDEST = 28.0  # a fraction or root wider than this is set on the line, where it can wrap
UNBROKEN = 22.0  # a formula this narrow is kept on one line, which is far quicker to lay out
SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "<": "<", ">": ">", "+": "+", "-": "−", "*": "·"}
WORDS = {"and": "∧", "or": "∨"}
FUNCTIONS = {"asin": "arcsin", "acos": "arccos", "atan": "arctan"}
RUSSIAN_FUNCTIONS = FUNCTIONS | {"tan": "tg", "atan": "arctg"}
FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
# The foot and the top of each opening glyph, from the baseline.
_INK = {"(": (-0.177, 0.676), "|": (-0.014, 0.676), "⌊": (-0.213, 0.713), "⌈": (-0.213, 0.713)}


@dataclass(frozen=True)
class Box:
    """A line may break between `runs` and nowhere else, so a bracket or an exponent stays with its neighbour."""

    runs: tuple[str, ...]
    ascent: float = ASCENT
    descent: float = DESCENT

    @property
    def html(self) -> str:
        return " ".join(self.runs)


_SPACE = Box(("", ""))


def _whole(html: str, ascent: float = ASCENT, descent: float = DESCENT) -> Box:
    return Box((str(html),), ascent, descent)


def _text(text: str) -> Box:
    return _whole(escape(text))


def _row(*boxes: Box) -> Box:
    runs = [""]
    for box in boxes:
        runs[-1] += box.runs[0]
        runs += box.runs[1:]
    return Box(tuple(runs), max(box.ascent for box in boxes), max(box.descent for box in boxes))


def _operator(sign: str, tight: bool) -> Box:
    """A line may break before it. Only in an exponent is it an element of its own, which costs time to lay out."""
    return _row(_SPACE, _whole(f'<span class="tight">{escape(sign)}</span>' if tight else f"{escape(sign)}\u00a0"))


def _fenced(inner: Box, fences: str = "()") -> Box:
    height = inner.ascent + inner.descent
    if height < 1.3 * (ASCENT + DESCENT):
        return _row(_text(fences[0]), inner, _text(fences[1]))
    foot, top = _INK[fences[0]]
    scale = (height - 0.3) / (top - foot)
    # A transform takes no room, so padding claims it: the tall part of `inner` may be on another line.
    padding = f"{inner.ascent - ASCENT:.2f}em 0 {inner.descent - DESCENT:.2f}em"
    # The glyph is stretched about the middle of its box, which is not quite its own.
    shift = scale * ((top + foot) - (inner.ascent - inner.descent)) / 2 + 0.03
    style = f"padding:{padding};transform:translateY({shift:.2f}em) scale(1.2,{scale:.2f})"
    left, right = (_whole(f'<span class="fence" style="{style}">{fence}</span>') for fence in fences)
    return _row(left, inner, right)


def _fraction(above: Box, below: Box) -> Box:
    drop = below.ascent + GAP + BAR / 2 - AXIS
    html = (
        f'<span class="frac" style="vertical-align:{-drop:.2f}em">'
        f'<span class="above">{above.html}</span><span class="below">{below.html}</span></span>'
    )
    ascent = AXIS + BAR / 2 + GAP + above.descent + above.ascent
    return _whole(html, ascent, drop + below.descent)


def _root(inner: Box, cube: bool) -> Box:
    height = inner.ascent + inner.descent + GAP + BAR
    knee, foot = height - min(0.55 * height, 0.8), height - 0.08
    sign = (
        f'<svg viewBox="0 0 0.7 {height:.2f}" style="width:0.7em;height:{height:.2f}em;'
        f'vertical-align:{-inner.descent:.2f}em" fill="none" stroke="black" stroke-width="{BAR}">'
        f'<path d="M0.03 {knee + 0.1:.2f}L0.16 {knee:.2f}L0.36 {foot:.2f}L0.66 {BAR / 2}H0.7"/></svg>'
    )
    rise = (height - knee - inner.descent + 0.1) / 0.6
    index = f'<span class="index" style="vertical-align:{rise:.2f}em">3</span>' if cube else ""
    html = f'<span class="root">{index}{sign}<span class="radicand">{inner.html}</span></span>'
    return _whole(html, inner.ascent + GAP + BAR, inner.descent)


def _power(base: Box, exponent: Box, wraps: bool = False) -> Box:
    rise = base.ascent - 0.5
    # An exponent takes no room. A plain one fits under the top of its base; one with powers of its own needs a strut.
    ascent = rise + SCRIPT * exponent.ascent if "<sup" in exponent.html else base.ascent
    strut = f'<span class="strut" style="height:{ascent:.2f}em"></span>' if wraps or ascent > base.ascent else ""
    runs = tuple(
        f'<sup class="power{" continued" * bool(position)}" style="vertical-align:{rise / SCRIPT:.2f}em">{run}</sup>'
        + strut
        for position, run in enumerate(exponent.runs if wraps else [exponent.html])
    )
    return _row(base, Box(runs, ascent))


@dataclass(frozen=True)
class Typesetter:
    """Sets trees whose names are symbols."""

    language: Language
    stacked: bool = True
    room: float = WIDEST  # in em, for what cannot wrap
    marks_numbers: bool = True

    def runs(self, node: Node) -> list[tuple[str, str]]:
        """The pieces between which a line may break, each with its class."""
        node = without_conversions(node)
        runs = self.box(node).runs
        if len(runs) == 1 or _rough_width(node) <= UNBROKEN:
            return [("run", " ".join(runs))]
        return [("run spaced" if _rough_width(node) > WIDEST else "run", run) for run in runs]

    def html(self, node: Node) -> Markup:
        return Markup(" ".join(f'<span class="{style}">{run}</span>' for style, run in self.runs(node)))

    def box(self, node: Node) -> Box:
        match node.op:
            case "number":
                return self._number(node)
            case "name":
                return _whole(Symbol.of(node.text).html)
            case "/":
                return self._quotient(node)
            case "^":
                return self._raised(node)
            case "call":
                return self._call(node)
            case "negate" | "not":
                return _row(_text("−" if node.op == "negate" else "¬"), self._operand(node, 0))
            case "word" | "given":
                return _text(node.text)
        parts = [self._operand(node, 0)]
        for position, sign in enumerate(signs_of(node), 1):
            parts += [_operator(sign, not self.stacked), self._operand(node, position)]
        return _row(*parts)

    def number_text(self, node: Node) -> str:
        """A substituted value arrives printed already, with its unit; a constant of the formula as it was written."""
        text = node.text
        if not isinstance(node, Printed):
            mantissa, _, exponent = text.lower().partition("e")
            text = mantissa.replace("-", "−").replace(".", "," if self.language == "ru" else ".")
            text += "·10" + raised(str(int(exponent))) if exponent else ""
            unit = "°" if node.unit == "deg" else f"\u00a0{node.unit}" if node.unit else ""
            text += UnitSymbol(re.sub(r"\bdeg(?=[CF]\b)", "°", unit)).render(self.language)
        return text

    def function_name(self, call: Node) -> str:
        return (RUSSIAN_FUNCTIONS if self.language == "ru" else FUNCTIONS).get(call.text, call.text)

    def _number(self, node: Node) -> Box:
        html = with_scripts(self.number_text(node))
        return _whole(f'<span class="n">{html}</span>' if self.marks_numbers else html)

    def _raised(self, node: Node) -> Box:
        width = SCRIPT * _rough_width(node.args[1], stacked=False)
        wraps = width > WIDEST / 2
        # The exponent cannot leave the line of its base, so a fraction there has that much less room.
        base = replace(self, room=self.room - min(width, WIDEST / 2))._operand(node, 0)
        return _power(base, replace(self, stacked=False, room=WIDEST / 2).box(node.args[1]), wraps)

    def _bracketed(self, node: Node, inner: Box, fences: str = "()") -> Box:
        """A short bracket moves to the next line whole."""
        box = _fenced(inner, fences)
        short = _rough_width(node, self.stacked) <= 0.75 * self.room
        return replace(box, runs=(box.html,)) if short else box

    def _operand(self, parent: Node, position: int) -> Box:
        child, box = parent.args[position], self.box(parent.args[position])
        if parent.op == "^":
            return self._bracketed(child, box) if is_compound(child) or needs_brackets(parent, position) else box
        barred = child.op == "/" and self._stacks(child)
        return self._bracketed(child, box) if needs_brackets(parent, position) and not barred else box

    def _stacks(self, node: Node) -> bool:
        return self.stacked and max(map(_rough_width, node.args)) <= self.room

    def _quotient(self, node: Node) -> Box:
        if self._stacks(node):
            return _fraction(*map(self.box, node.args))
        divisor, below = node.args[1], self.box(node.args[1])
        below = below if is_bare(divisor) else self._bracketed(divisor, below)
        return _row(self._operand(node, 0), _operator("/", False) if self.stacked else _text("/"), below)

    def _call(self, node: Node) -> Box:
        args = [self.box(arg) for arg in node.args]
        inner = _row(*[box for arg in args for box in (_text(";"), _SPACE, arg)][2:])
        if node.text in ("sqrt", "cbrt"):
            if self.stacked and _rough_width(node) <= self.room:
                return _root(inner, cube=node.text == "cbrt")
            return _power(self._bracketed(node, inner), _text("1/3" if node.text == "cbrt" else "1/2"))
        if node.text in FENCES:
            return self._bracketed(node, inner, FENCES[node.text])
        if node.text == "integral":
            integrand = [] if node.args[0].text == "1" else [_fenced(inner) if node.args[0].op in "+-" else inner]
            return _row(_text("∫\u00a0"), *integrand, _whole("\u00a0d<i>S</i>"))
        if node.text == "sum":
            return _row(_text("∑\u00a0"), inner)
        return _row(_text(self.function_name(node)), self._bracketed(node, inner))


def signs_of(node: Node) -> list[str]:
    """The printed signs between a node's operands. A chain of comparisons has several."""
    return [(SIGNS | WORDS)[sign] for sign in (node.text.split() if node.op == "compare" else [node.op])]


def is_compound(base: Node) -> bool:
    """Whether a power's base needs brackets in print: sin(x)² could be read as the sine of x², 2·10⁵² as anything."""
    return base.op == "call" or (base.op == "number" and ("·" in base.text or "e" in base.text.lower()))


def is_bare(divisor: Node) -> bool:
    """Whether a divisor may follow a slash with no brackets."""
    is_plain_number = divisor.op == "number" and divisor.text.replace(".", "").isdigit()
    return (divisor.op == "name" or is_plain_number) and not divisor.unit


def without_conversions(node: Node) -> Node:
    """A handbook's formula as the handbook prints it."""
    return node.changed(lambda part: part.args[0] if part.op in ("in", "as") else part)


class Printed(Node):
    """A number node whose text is final: the digits and unit that the reader sees."""


def _rough_width(node: Node, stacked: bool = True) -> float:
    """In em."""
    widths = [_rough_width(arg, stacked) for arg in node.args]
    if node.op == "/":
        return max(widths) + 0.5 if stacked and max(widths) <= WIDEST else sum(widths) + 2
    if not widths:
        return 0.48 * len(node.text + node.unit * (not isinstance(node, Printed))) if node.op == "number" else 1.2
    return sum(widths) + {"*": 0.7, "+": 1.6, "-": 1.6, "^": 0.5}.get(node.op, 1.8)
