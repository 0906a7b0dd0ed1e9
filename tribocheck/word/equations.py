"""Sets a formula's tree in Office Math (OMML). Each piece knows its rough width, as LibreOffice wraps no equation."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from xml.sax.saxutils import escape

from tribocheck.formula.tree import Node
from tribocheck.formula.writing import needs_brackets
from tribocheck.messages import Language
from tribocheck.note.blocks import Formula, Result, Term
from tribocheck.typesetting.formulas import FENCES, Typesetter, is_bare, is_compound, signs_of, without_conversions
from tribocheck.typesetting.symbols import Symbol
from tribocheck.word.text import writable

LINE = 37.5  # in em of the 12 pt at which LibreOffice sets every equation
WIDEST = 34.0  # a wider fraction, root or bracket is set on the line, where it can be broken
SCRIPT = 0.65
LONGEST_SYMBOL = 4.0
_FONT = '<w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/>'
_DIGITS = re.compile(r"[0-9]+([.,][0-9]+)?(?![0-9.,]|\u00a0[0-9])")
_POWER = re.compile(r"(10|[^\W\d¹²³⁰⁴-⁹]+|.)([⁰¹²³⁴-⁹⁻]+)")


@dataclass(frozen=True)
class Piece:
    """What stays on one line."""

    xml: str
    width: float
    sign: str = ""  # the operator before it


Row = list[Piece]


def _width(letter: str) -> float:
    """In DejaVu Serif, the widest likely stand-in for a missing font: LibreOffice cuts off what overruns its cell."""
    if letter in " \u00a0.,;·/()":
        return 0.35
    return 1.0 if letter in "mwMWМжмфшщю%" else 0.85 if letter.isupper() or letter == "−" else 0.65


def _text(text: str, look: str = "") -> Piece:
    """Literal text, in which neither program looks for operators or keywords."""
    # LibreOffice puts it between straight quotes, and takes a backslash for an escape.
    shown = escape(writable(text).replace('"', "″").replace("\\", "∖"))
    run = f'<m:r><m:rPr><m:nor/></m:rPr><w:rPr>{_FONT}{look}</w:rPr><m:t xml:space="preserve">{shown}</m:t></m:r>'
    return Piece(run, sum(map(_width, text)) + 0.1)


def _math(text: str) -> str:
    return f"<m:r><w:rPr>{_FONT}</w:rPr><m:t>{escape(text)}</m:t></m:r>"


def _whole(row: Sequence[Piece]) -> Piece:
    xml = "".join((_math(piece.sign) if piece.sign else "") + piece.xml for piece in row)
    return Piece(xml, sum(piece.width + (0.6 if piece.sign == "⋅" else 1.2) * bool(piece.sign) for piece in row))


def _signed(sign: str, row: Row) -> Row:
    return [replace(row[0], sign="⋅" if sign == "·" else sign), *row[1:]]


def _after(start: Piece, row: Row) -> Row:
    return [_whole([start, row[0]]), *row[1:]]


def _before(row: Row, end: Piece) -> Row:
    return [*row[:-1], replace(row[-1], xml=row[-1].xml + end.xml, width=row[-1].width + end.width)]


def _script(base: Piece, script: Piece, place: str = "sup") -> Piece:
    tag = f"m:s{place.title()}"
    xml = f"<{tag}><m:e>{base.xml}</m:e><m:{place}>{script.xml}</m:{place}></{tag}>"
    return Piece(xml, base.width + SCRIPT * script.width)


def _delimited(inner: Piece, fences: str = "()") -> Piece:
    marks = f'<m:dPr><m:begChr m:val="{fences[0]}"/><m:endChr m:val="{fences[1]}"/></m:dPr>'
    return Piece(f"<m:d>{marks}<m:e>{inner.xml}</m:e></m:d>", inner.width + 1)


def _fenced(row: Row, fences: str = "()", power: Piece | None = None) -> Row:
    """Brackets that grow with what they hold cannot span lines, so a long row gets plain ones."""
    if _whole(row).width + (SCRIPT * power.width if power else 0) <= WIDEST or len(row) == 1:
        closed = _delimited(_whole(row), fences)
        return [_script(closed, power) if power else closed]
    end = _text(fences[1])
    return _before(_after(_text(fences[0]), row), _script(end, power) if power else end)


def _symbol(symbol: Symbol) -> Piece:
    # A longer name could be one of LibreOffice's keywords, such as `in`.
    single = len(symbol.letter) == 1 and symbol.letter.isalpha()
    core = Piece(_math(symbol.letter), 0.75) if single else _text(symbol.letter, "<w:i/>")
    core = _whole([core, _text(symbol.mark)]) if symbol.mark else core
    core = _script(core, _text(symbol.subscript), "sub") if symbol.subscript else core
    return _delimited(core, "[]") if symbol.allowable else core


def _quantity(text: str, look: str = "") -> Piece:
    """A printed number and its unit, with real powers."""
    first, *rest = _POWER.split(text)
    # LibreOffice centres a numerator that starts with a number, but not one that starts with text.
    digits = found[0] if not look and (found := _DIGITS.match(first)) else ""
    pieces = [Piece(_math(digits), _text(digits).width)] if digits else []
    pieces += [_text(first[len(digits) :], look)] if first != digits else []
    for base, power, tail in zip(rest[::3], rest[1::3], rest[2::3], strict=True):
        pieces.append(_script(_text(base, look), _text(unicodedata.normalize("NFKC", power), look)))
        pieces += [_text(tail, look)] if tail else []
    return _whole(pieces)


@dataclass(frozen=True)
class _Setter:
    """Takes its symbols and numbers from the typesetter that set the same tree for the PDF."""

    printer: Typesetter
    stacked: bool = True

    def row(self, node: Node) -> Row:
        match node.op:
            case "number":
                return [_quantity(self.printer.number_text(node))]
            case "name":
                return [_symbol(Symbol.of(node.text))]
            case "/":
                return self._quotient(node)
            case "^":
                return self._raised(node)
            case "call":
                return self._call(node)
            case "negate" | "not":
                return _after(_text("−" if node.op == "negate" else "¬"), self._operand(node, 0))
            case "word" | "given":
                return [_text(node.text)]
        row = self._operand(node, 0)
        for position, sign in enumerate(signs_of(node), 1):
            row += _signed(sign, self._operand(node, position))
        return row

    def _operand(self, parent: Node, position: int) -> Row:
        child = parent.args[position]
        row = self.row(child)
        barred = child.op == "/" and len(row) == 1 and self.stacked
        return _fenced(row) if needs_brackets(parent, position) and not barred else row

    def _quotient(self, node: Node) -> Row:
        top, divisor = node.args
        rows = self.row(top), self.row(divisor)
        above, below = map(_whole, rows)
        if self.stacked and (width := max(above.width, below.width)) <= WIDEST:
            return [Piece(f"<m:f><m:num>{above.xml}</m:num><m:den>{below.xml}</m:den></m:f>", width + 0.4)]
        first = _fenced(rows[0]) if needs_brackets(node, 0) else rows[0]
        # As text: LibreOffice would turn the operator into a fraction of its own.
        return first + _after(_text("/"), rows[1] if is_bare(divisor) else _fenced(rows[1]))

    def _raised(self, node: Node) -> Row:
        base = node.args[0]
        row, power = self.row(base), _whole(replace(self, stacked=False).row(node.args[1]))
        if is_compound(base) or needs_brackets(node, 0):
            return _fenced(row, power=power)
        return [_script(_whole(row), power)]

    def _call(self, node: Node) -> Row:
        inner = Row()
        for arg in node.args:
            inner = (_before(inner, _text("; ")) if inner else []) + self.row(arg)
        whole = _whole(inner)
        if node.text in ("sqrt", "cbrt"):
            cube = node.text == "cbrt"
            if not self.stacked or whole.width > WIDEST:
                return _fenced(inner, power=_text("1/3" if cube else "1/2"))
            degree = f"<m:deg>{_math('3')}</m:deg>" if cube else '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return [Piece(f"<m:rad>{degree}<m:e>{whole.xml}</m:e></m:rad>", whole.width + 1.2)]
        if node.text in FENCES:
            return _fenced(inner, FENCES[node.text])
        if node.text in ("integral", "sum"):
            return [self._over_all(node, whole)]
        name = _text(self.printer.function_name(node))
        if len(row := _fenced(inner)) > 1:
            return _after(name, row)
        xml = f"<m:func><m:fName>{name.xml}</m:fName><m:e>{row[0].xml}</m:e></m:func>"
        return [Piece(xml, name.width + row[0].width)]

    def _over_all(self, node: Node, inner: Piece) -> Piece:
        inner = _delimited(inner) if node.args[0].op in ("+", "-") else inner
        if node.text == "integral":
            inner = _whole([*([] if node.args[0].text == "1" else [inner]), _text(" d"), _symbol(Symbol.of("S"))])
        sign = "∫" if node.text == "integral" else "∑"
        look = f'<m:naryPr><m:chr m:val="{sign}"/><m:subHide m:val="1"/><m:supHide m:val="1"/></m:naryPr>'
        return Piece(f"<m:nary>{look}<m:sub/><m:sup/><m:e>{inner.xml}</m:e></m:nary>", inner.width + 1.2)


def _term(term: Term, language: Language) -> Row:
    if isinstance(term, Formula):
        return _Setter(Typesetter(language)).row(without_conversions(term.tree))
    if isinstance(term, Symbol):
        return [_symbol(term)]
    if isinstance(term, Result):
        return [_quantity(term.amount.render(language), "<w:b/>")]
    return [_quantity(term.render(language))]


def equation_lines(terms: Sequence[Term], language: Language, room: float = LINE) -> list[str]:
    """The terms joined by equals signs, as the content of one `m:oMath` for each line."""
    lines: list[Row] = [[]]
    for position, term in enumerate(terms):
        row = _term(term, language)
        row = _signed("=", row) if position else row
        fits = _whole(row).width <= room
        for index, piece in enumerate([row] if fits else [[each] for each in row]):
            # At the end of a line, the first number of a long term would be read as the result.
            afresh = not fits and index == 0 and _whole(lines[-1]).width > LONGEST_SYMBOL
            if lines[-1] and (afresh or _whole(lines[-1] + piece).width > room):
                # LibreOffice takes an operator with nothing before it for an error.
                first = replace(piece[0], sign="")
                lines.append(_after(_text(f"{piece[0].sign} "), [first, *piece[1:]]) if piece[0].sign else piece)
            else:
                lines[-1] += piece
    return [_whole(line).xml for line in lines]
