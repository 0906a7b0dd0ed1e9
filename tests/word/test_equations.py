import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from tests.word.reader import M, W, calculate, linear
from tribocheck.formula.parser import parse
from tribocheck.note.blocks import Formula
from tribocheck.word.equations import equation_lines

VALUES = {"a": 1.7, "b": 0.6, "c": 2.3}
LONG = " + ".join(["a * b"] * 14)


def lines_of(text):
    lines = equation_lines([Formula(parse(text))], "en")
    return [etree.fromstring(f'<m:oMath xmlns:m="{M[1:-1]}" xmlns:w="{W[1:-1]}">{line}</m:oMath>') for line in lines]


def read_back(text):
    return calculate("".join(map(linear, lines_of(text))), **VALUES)


def by_python(text):
    return eval(text.replace("^", "**"), {"sqrt": lambda x: x**0.5}, VALUES)


@pytest.mark.parametrize(
    "text",
    [
        *("(a + b) * c", "a - (b - c)", "a / (b * c)", "(a^b)^c", "a^(b^c)", "2 - (-3)", "(-a)^2", "-a^2", "(a / b)^c"),
        *("a^(b / (a * c))", "a^(b / (a / c))", "a^sqrt(b + c)", "2e5^2", "sqrt(a)^c"),
        *(f"({LONG}) / (b * c)", f"c / ({LONG})", f"sqrt({LONG})", f"({LONG})^2", f"c - min({LONG}, 30 * c)"),
    ],
)
def test_an_equation_reads_as_its_formula(text):
    assert read_back(text) == pytest.approx(by_python(text))


@given(
    st.recursive(
        st.sampled_from([*VALUES, "2.5", f"({LONG})"]),
        lambda inner: (
            st.builds("({} {} {})".format, inner, st.sampled_from("+-*"), inner)
            | st.builds("({} / (1 + {}^2))".format, inner, inner)
            | st.builds("(-{})".format, inner)
        ),
        max_leaves=5,
    )
)
def test_no_bracket_is_lost(text):
    assert read_back(text) == pytest.approx(by_python(text), abs=1e-6)


def test_a_unit_is_raised_with_its_number():
    assert read_back("(5 mm)^2") == pytest.approx(25e-6)


def test_fractions_roots_and_scripts_are_structures():
    [line] = lines_of("sqrt(mu_1 / b^2)")
    assert line.find(f"{M}rad/{M}e/{M}f/{M}num/{M}sSub") is not None
    assert line.find(f"{M}rad/{M}e/{M}f/{M}den/{M}sSup") is not None


def test_a_long_formula_is_broken_into_lines():
    assert len(lines_of(f"sqrt({LONG}) / c")) > 1
