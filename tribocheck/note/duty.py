"""How the damage of a duty cycle adds up, as a checker redoes it."""

import math
from dataclasses import dataclass, replace

from markupsafe import Markup

from tribocheck.engine.duty import Accumulated
from tribocheck.formula.tree import Node
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.parts import Method
from tribocheck.note.lines import as_result, printed, whole_if_exact, worked
from tribocheck.typesetting.formulas import Typesetter
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.wording.summary import NOTHING


@dataclass(frozen=True)
class DamageRow:
    load_case: str
    share: Markup
    terms: list[Markup]  # the formula with its numbers, and the damage
    part: Markup | str  # of all the damage


@dataclass(frozen=True)
class DamageTable:
    title: Words
    formula: Markup
    rows: list[DamageRow]
    total: Markup | str


def _per_cent(value: float, digits: int, language: Language) -> Markup | str:
    return printed(Amount(value, in_unit="%", digits=digits), language) if math.isfinite(value) else NOTHING


def _table(check: Accumulated, method: Method, language: Language, system: UnitSystem) -> DamageTable:
    rule, total, rows = check.calculation.rule, float(check.utilisation_by(method)), []
    assert check.ratio_formula is not None
    formula = Node("*", (Node("name", text=" "), check.ratio_formula))
    setter = Typesetter(language, lambda name: "q_i" if name == " " else rule.symbol(name))
    for name in check.parts:
        part = check.part(name, method)
        damage, share = float(check.damage(name, method)), part.calculation.design.share or 0.0
        terms = [as_result(Amount(damage), language) if math.isfinite(damage) else Markup(NOTHING)]
        if damage > 0:
            own = method if part.applicable[method] else next(each for each in check.methods if part.applicable[each])
            operands = {
                each: whole_if_exact(rule.amount(each, part.calculation.value(own, each), system, DIGITS), typed=False)
                for each in check.ratio_formula.names
            }
            terms = worked(formula, operands | {" ": whole_if_exact(Amount(share), True)}, Amount(damage), setter)[1:]
        in_per_cent = printed(replace(Amount(share, in_unit="%"), digits=6), language)
        rows.append(DamageRow(name, in_per_cent, terms, _per_cent(damage / total if total else 0.0, 3, language)))
    title = Joined([check.spec.label, "" if check.shared or rule.single else Message(f"note.{method}_method")], ". ")
    whole = as_result(Amount(total), language) if math.isfinite(total) else NOTHING
    return DamageTable(title, setter.html(formula), rows, whole)


def damage_tables(check: Accumulated, language: Language, system: UnitSystem) -> list[DamageTable]:
    methods = [method for method in check.methods if check.applicable[method]]
    return [_table(check, method, language, system) for method in methods[: 1 if check.shared else None]]
