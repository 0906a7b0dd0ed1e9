"""Puts numbers into a formula, with enough digits that the printed operands give the printed result."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.temperatures import on_offset_scale
from tribocheck.formula.tree import Node
from tribocheck.formula.values import compare
from tribocheck.messages import Language
from tribocheck.typesetting.formulas import Printed
from tribocheck.units.kinds import KINDS
from tribocheck.units.printing import DIGITS, MOST_DIGITS, Amount, print_number

LITERAL_DIGITS = 8


def in_formula(amount: Amount) -> Amount:
    """In a unit that may take part in arithmetic: radians and kelvins, not degrees."""
    if not amount.kind.coherent_in_formulas:
        return amount
    # Kelvins need two decimals to agree with the degrees printed beside them.
    digits = max(amount.digits, DIGITS + 1) if amount.kind.name == "temperature" else amount.digits
    return replace(amount, in_unit=amount.kind.coherent, digits=digits)


def enough_digits(formula: Node, operands: Mapping[str, Amount], result: Amount) -> dict[str, Amount]:
    """The operands, each with as few digits as let a calculator round to the result."""

    def at(digits: Mapping[str, int]) -> dict[str, Amount]:
        return {name: replace(amount, digits=digits[name]) for name, amount in operands.items()}

    def suffices(digits: Mapping[str, int]) -> bool:
        printed = {name: amount.as_printed for name, amount in at(digits).items()}
        again = float(evaluate(formula, printed.__getitem__))
        # Half a unit of the last digit; a result that is exact in fewer digits is held to the usual count.
        unit = 10.0 ** min(int(result.number.as_tuple().exponent), result.number.adjusted() - result.digits + 1)
        return bool(abs(result.in_own_unit(again) - float(result.number)) <= 0.5001 * unit)

    least = {name: amount.digits for name, amount in operands.items()}
    for count in range(DIGITS, MOST_DIGITS + 1):
        digits = {name: max(count, own) for name, own in least.items()}
        if suffices(digits):
            break
    return at(digits)


def substituted(formula: Node, operands: Mapping[str, Amount], language: Language) -> Node:
    def number(node: Node) -> Node:
        amount = operands[node.text]
        return Printed("number", text=amount.render(language), value=amount.as_printed, unit=amount.unit)

    def in_kelvins(node: Node) -> Node:
        if not on_offset_scale(node):
            return replace(node, args=tuple(map(in_kelvins, node.args))) if node.args else node
        kelvins = Amount(node.value, KINDS["temperature_difference"], digits=LITERAL_DIGITS)
        return Printed("number", text=kelvins.render(language), value=kelvins.as_printed, unit=kelvins.unit)

    def bare(node: Node) -> Node:
        """A handbook's formula takes plain numbers."""
        if node.op != "in":
            return node
        amount = operands[node.args[0].text]
        return Printed("number", text=print_number(amount.number, language), value=float(amount.number))

    return in_kelvins(formula.changed(bare)).substitute(number)


def telling_digits(terms: Sequence[Amount], signs: Sequence[str], least: int = DIGITS) -> int:
    """Digits at which each link of a comparison reads as it was judged, so that 10.0004 ≤ 10 is not 10 ≤ 10."""

    def links(values: Sequence[float]) -> list[bool]:
        return [bool(compare(a, sign, b).holds) for a, sign, b in zip(values, signs, values[1:], strict=False)]

    judged = links([term.value for term in terms])
    for digits in range(least, MOST_DIGITS):
        # Only the checked value is printed with fewer digits than usual.
        counts = [digits if position == len(terms) - 2 else max(digits, DIGITS) for position in range(len(terms))]
        if links([replace(term, digits=count).as_printed for term, count in zip(terms, counts, strict=True)]) == judged:
            return digits
    return MOST_DIGITS
