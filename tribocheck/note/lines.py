"""One line of a calculation, and the terms that it is made of: formula = numbers = result."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from markupsafe import Markup

from tribocheck.formula.tree import Node
from tribocheck.messages import Language, Words
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.typesetting.sources import keeps_source, sourced
from tribocheck.typesetting.substitution import enough_digits, in_formula, substituted
from tribocheck.typesetting.symbols import with_scripts
from tribocheck.units.printing import DIGITS, Amount

INPUT_DIGITS = 6


@dataclass(frozen=True)
class Line:
    """One step. `terms` are joined by equals signs; a kernel or a root has `equations` and `arguments` before them."""

    label: Words
    terms: list[Markup]
    source: Words | None = None
    equations: tuple[Markup, ...] = ()
    arguments: tuple[Markup, ...] = ()
    condition: Markup | None = None
    absent: Words | None = None
    remark: Markup | None = None  # follows the terms
    excerpt: tuple[tuple[Markup, ...], ...] = ()  # of a table: its heading, and the rows that were used


@keeps_source
def printed(amount: Amount, language: Language) -> Markup:
    return Markup('<span class="n">{}</span>').format(with_scripts(amount.render(language)))


@keeps_source
def as_result(amount: Amount, language: Language) -> Markup:
    return Markup('<span class="result">{}</span>').format(printed(amount, language))


def whole_if_exact(amount: Amount, typed: bool) -> Amount:
    """What was typed is shown whole, unless a change of unit has made it endless."""
    whole = replace(amount, digits=INPUT_DIGITS)
    exact = math.isclose(in_formula(whole).as_printed, amount.value, rel_tol=1e-12)
    short = len(in_formula(whole).number.as_tuple().digits) <= DIGITS + 1 and amount.digits >= DIGITS
    return whole if exact and (typed or short) else amount


def worked(formula: Node, operands: Mapping[str, Amount], result: Amount, setter: Typesetter) -> list[Markup]:
    """The formula, the formula with its numbers, and the result; no term is repeated."""
    terms, language = [], setter.language
    units = {part.args[0].text: part.unit for part in formula.walk() if part.op == "in"}
    first = replace(result, in_unit=formula.unit) if formula.op == "as" else in_formula(result)
    if formula.op != "number":
        terms.append(setter.html(formula))
    if formula.names and formula.op != "name":
        shown = {n: replace(a, in_unit=units[n]) if n in units else in_formula(a) for n, a in operands.items()}
        numbers = substituted(formula, enough_digits(formula, shown, first), language)
        kind = "numbers bare" if formula.op == "as" else "numbers"
        terms.append(sourced(Markup('<span class="{}">{}</span>').format(kind, setter.html(numbers)), setter, numbers))
    terms.append(as_result(first, language))
    return [*terms, printed(result, language)] if first.unit != result.unit else terms
