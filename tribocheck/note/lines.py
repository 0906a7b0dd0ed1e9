"""The terms that one line of a calculation is made of: formula = numbers = result."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from tribocheck.formula.tree import Node
from tribocheck.messages import Language
from tribocheck.note.blocks import Formula, Result, Term
from tribocheck.typesetting.substitution import enough_digits, in_formula, substituted
from tribocheck.units.printing import DIGITS, Amount

INPUT_DIGITS = 6
SymbolOf = Callable[[str], str]


def in_symbols(formula: Node, symbol_of: SymbolOf) -> Formula:
    """A formula as it is printed."""
    return Formula(formula.substitute(lambda name: replace(name, text=symbol_of(name.text))))


def whole_if_exact(amount: Amount, typed: bool) -> Amount:
    """The amount with all its digits, if it was typed or is short, unless a change of unit has made it endless."""
    whole = replace(amount, digits=INPUT_DIGITS)
    exact = math.isclose(in_formula(whole).as_printed, amount.value, rel_tol=1e-12)
    short = len(in_formula(whole).number.as_tuple().digits) <= DIGITS + 1 and amount.digits >= DIGITS
    return whole if exact and (typed or short) else amount


def worked(
    formula: Node, operands: Mapping[str, Amount], result: Amount, symbol_of: SymbolOf, language: Language
) -> list[Term]:
    """The formula, the formula with its numbers, and the result; no term is repeated."""
    terms: list[Term] = [] if formula.op == "number" else [in_symbols(formula, symbol_of)]
    units = {part.args[0].text: part.unit for part in formula.walk() if part.op == "in"}
    first = replace(result, in_unit=formula.unit) if formula.op == "as" else in_formula(result)
    if formula.names and formula.op != "name":
        shown = {n: replace(a, in_unit=units[n]) if n in units else in_formula(a) for n, a in operands.items()}
        numbers = substituted(formula, enough_digits(formula, shown, first), language)
        terms.append(Formula(numbers, "numbers bare" if formula.op == "as" else "numbers"))
    return [*terms, Result(first), result] if first.unit != result.unit else [*terms, Result(first)]
