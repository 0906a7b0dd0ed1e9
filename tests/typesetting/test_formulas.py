import functools
import io
import itertools
import math
from dataclasses import dataclass

import pdfplumber
import pytest
from fontTools.ttLib import TTFont
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.formula.trees import trees
from tests.typesetting.calculator import calculate, read
from tribocheck.files import packaged
from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.parser import parse
from tribocheck.formula.tree import Node
from tribocheck.pdf.rendering import render_pdf
from tribocheck.typesetting.fonts import font_faces, font_path
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.typesetting.substitution import substituted
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import KINDS
from tribocheck.units.printing import Amount

numbers = st.fixed_dictionaries(dict.fromkeys("abc", st.sampled_from([-3.0, -0.25, 1.5, 7.0, 4e-5, -2e7])))


@settings(max_examples=400)
@given(trees, numbers, st.booleans(), st.sampled_from(["en", "ru"]), st.sampled_from(["number", "length"]))
def test_a_typeset_formula_read_back_means_what_was_computed(tree, values, stacked, language, kind):
    computed = evaluate(tree, values.get)
    assume(math.isfinite(computed))
    setter = Typesetter(language, stacked=stacked)
    amounts = {name: Amount(value, KINDS[kind], in_unit=KINDS[kind].coherent) for name, value in values.items()}
    for formula in (tree, substituted(tree, amounts, language)):
        again = calculate(read(setter.html(formula)), **values)
        # A real cube root set on the line is a power of 1/3, which Python takes into complex numbers.
        assume(not isinstance(again, complex))
        assert again == pytest.approx(computed, rel=1e-6, abs=1e-9)


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("(a + b) * c", "(5 mm +(−3 mm)) ·5 mm"),
        ("a - (b - c)", "5 mm −(−3 mm −5 mm)"),
        ("a^2", "(5 mm)^2"),
        ("(2^3)^2", "(2^3)^2"),
        ("2 - -3", "2 −(−3)"),
        ("a / (b * c)", "5 mm/(−3 mm ·5 mm)"),
        ("1 / a", "1/(5 mm)"),
    ],
)
def test_no_bracket_is_lost(formula, printed):
    amounts = {name: Amount(value, KINDS["length"]) for name, value in {"a": 0.005, "b": -0.003, "c": 0.005}.items()}
    html = Typesetter("en", stacked=False).html(substituted(parse(formula), amounts, "en"))
    assert read(html).text().replace("\u00a0", " ") == printed


def test_a_fraction_too_wide_for_the_page_is_set_where_it_can_wrap():
    wide = "(" + " + ".join(["123456.789"] * 12) + ") / 2"
    assert ["frac" in Typesetter("en").html(parse(text)) for text in ("(1 + 2) / 2", wide)] == [True, False]


@pytest.mark.parametrize(
    ("symbol", "text"), [("mu_1", "μ_1"), ("P_i_allow", "[P_i]"), ("f_prime", "f′"), ("E_star", "E*")]
)
def test_symbols(symbol, text):
    assert Symbol.of(symbol).text == text


@pytest.mark.parametrize(
    ("text", "unit", "language", "printed"),
    [
        ("-40", "degC", "en", "−40 °C"),
        ("-40.5", "degC", "ru", "−40,5 °C"),
        ("70", "degF", "en", "70 °F"),
        ("-1.5e-3", "", "en", "−1.5·10^−3"),
        ("-90", "deg", "en", "−90°"),
    ],
)
def test_a_literal_has_a_true_minus_and_a_degree_sign(text, unit, language, printed):
    html = Typesetter(language).html(Node("number", text=text, unit=unit))
    assert read(html).text().replace("\u00a0", " ") == printed


SQUARES = "(a+b)^2 + (a-b)^2 + (2*a+b)^2 + (a+2*b)^2 + (3*a+b)^2"
LONG = {
    "root": f"sqrt(({SQUARES}) / (1 + a/(a+b)))",
    "deep root": f"cbrt(({SQUARES}) / (1 + a/(a + b/(1 + c/(2 + a/b)))))",
    "tall power": f"(c*c + (a/b) / (1 + 1/(1 + a/b)) + c*a/b - c + {SQUARES} + c^2 - c^3)^3 - c",
    "fences": "abs(c/(1 + a/b) + a + b + c)^3 + floor(c/(1 + a/(b + a/c)) - a - b - c) + ceil(a/b) + max(a/b, c, a, b)",
    "towers": " + ".join(["c^(2^(3^(2^c)))", "(a/b)/c", "sqrt(1 + sqrt(a/b))"] * 3),
    "long exponent": f"(1 + a/b)^(({SQUARES}) / ({SQUARES} + a*b))",
    "wide base": "(((a+b)^2 + (a-b)^2 + a*b) / (a*b))^(a/b + c*c + a/b)",
}
OPERANDS = {"a": Amount(0.1255, KINDS["length"]), "b": Amount(0.3105, KINDS["length"]), "c": Amount(-5.0)}
WIDTHS = (300, 315, 335, 355)  # in points, around that of the note's column, so that lines end in different places
NARROW = (0,)  # where a line breaks wherever it may


@dataclass(frozen=True)
class Ink:
    text: str
    left: float
    right: float
    foot: float
    top: float


@functools.cache
def _outline(character):
    font = TTFont(font_path("STIXGeneral.ttf"), lazy=True)
    glyph = font["glyf"][font.getBestCmap()[ord(character)]]
    return glyph.xMin / 1000, glyph.xMax / 1000, glyph.yMin / 1000, glyph.yMax / 1000


def _ink(char):
    """Where a glyph is black, stretched or not. The box that pdfplumber gives is one em tall."""
    left, right, foot, top = _outline(char["text"])
    wide, _, _, tall, x, y = char["matrix"]
    em = char["height"]
    across = em * abs(wide / tall)
    return Ink(char["text"], x + left * across, x + right * across, y + foot * em, y + top * em)


@functools.cache
def typeset(formula, language, widths=WIDTHS):
    """The glyphs of a formula with its numbers, at each of the widths."""
    html = Typesetter(language).html(substituted(parse(formula), OPERANDS, language))
    style = font_faces(embedded=False) + (packaged("report_templates") / "default/formulas.css").read_text("utf-8")
    style += "@page { size: 600pt 2000pt; margin: 0 } body { margin: 50pt 0; font: 10pt TribocheckText }"
    body = "".join(
        f'<div class="formula" style="width:{width}pt;break-after:page"><span class="term">{html}</span></div>'
        for width in widths
    )
    rendered = render_pdf(f'<html lang="{language}"><style>{style}</style><body>{body}</body></html>')
    with pdfplumber.open(io.BytesIO(rendered.pdf)) as pdf:
        return [[_ink(char) for char in page.chars if char["text"].strip()] for page in pdf.pages]


def beside(glyph, glyphs, side):
    """Whether something stands next to the glyph on its line: to the left at -1, to the right at 1."""
    gaps = (
        other.left - glyph.right if side > 0 else glyph.left - other.right
        for other in glyphs
        if other is not glyph and other.foot < glyph.top + 3 and glyph.foot - 3 < other.top
    )
    return any(-1 < gap < 40 for gap in gaps)


@pytest.mark.parametrize("language", ["en", "ru"])
@pytest.mark.parametrize("name", LONG)
def test_nothing_in_a_wrapped_formula_is_struck_through_or_leaves_the_column(name, language):
    for width, glyphs in zip(WIDTHS, typeset(LONG[name], language), strict=True):
        assert max(glyph.right for glyph in glyphs) <= width
        for one, other in itertools.combinations(glyphs, 2):
            across = min(one.right, other.right) - max(one.left, other.left)
            down = min(one.top, other.top) - max(one.foot, other.foot)
            assert across < 0.3 or down < -0.5, (width, one, other)


@pytest.mark.parametrize("name", LONG)
def test_a_bracket_stays_with_what_it_encloses(name):
    for glyphs in typeset(LONG[name], "en", NARROW):
        for glyph in glyphs:
            if glyph.text in "(⌊⌈)⌋⌉":
                assert beside(glyph, glyphs, 1 if glyph.text in "(⌊⌈" else -1), glyph


@pytest.mark.parametrize("formula", [LONG["root"], LONG["deep root"], f"(a/b + {SQUARES})^7"])
def test_an_exponent_stays_at_the_top_of_its_bracket(formula):
    (glyphs,) = typeset(formula, "en", NARROW)
    bracket = min((glyph for glyph in glyphs if glyph.text == ")"), key=lambda glyph: (round(glyph.foot), -glyph.left))
    exponent = [glyph for glyph in glyphs if glyph.left > bracket.right and abs(glyph.top - bracket.top) < 3]
    assert "".join(glyph.text for glyph in exponent) in ("1/2", "1/3", "7")


def test_the_lines_of_a_long_formula_are_further_apart_than_the_halves_of_a_fraction():
    (glyphs,) = typeset(" + ".join(["111111/111111"] * 12), "en", (335,))
    feet = sorted({round(glyph.foot, 1) for glyph in glyphs if glyph.text == "1"}, reverse=True)
    assert feet[1] - feet[2] > feet[0] - feet[1] + 1


def test_an_exponent_that_wraps_reads_back_whole():
    tree, values = parse(LONG["long exponent"]), {"a": 2.0, "b": 3.0}
    html = Typesetter("en").html(tree)
    assert "continued" in html
    assert calculate(read(html), **values) == pytest.approx(evaluate(tree, values.get))
