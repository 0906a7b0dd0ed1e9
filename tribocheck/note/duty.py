"""How the damage of a duty cycle adds up, as a checker redoes it."""

import math
from dataclasses import dataclass, replace

from markupsafe import Markup

from tribocheck.cases.cycles import counts_events
from tribocheck.engine.duty import CycleCheck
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
    about: Words  # how the damage is added up
    share_heading: Words
    by_shares: bool  # or else each load case has a required life of its own
    formula: Markup
    rows: list[DamageRow]
    total: Markup | str


def _per_cent(value: float, digits: int, language: Language) -> Markup | str:
    return printed(Amount(value, in_unit="%", digits=digits), language) if math.isfinite(value) else NOTHING


def _table(check: CycleCheck, method: Method, language: Language, system: UnitSystem) -> DamageTable:
    rule, total, rows = check.calculation.rule, float(check.utilisation_by(method)), []
    assert check.ratio_formula is not None
    formula = Node("*", (Node("name", text=" "), check.ratio_formula)) if check.by_shares else check.ratio_formula
    setter = Typesetter(language, lambda name: "q_i" if name == " " else rule.symbol(name))
    for label, step in check.steps.items():
        part, damage = step.check(method), float(step.damage(method))
        terms = [as_result(Amount(damage), language) if math.isfinite(damage) else Markup(NOTHING)]
        if damage > 0:
            by = next((other for other in (method, *check.methods) if part.applicable[other]), method)
            operands = {
                name: whole_if_exact(rule.amount(name, part.calculation.value(by, name), system, DIGITS), typed=False)
                for name in check.ratio_formula.names
            }
            operands[" "] = whole_if_exact(Amount(float(step.weight)), typed=True)
            terms = worked(formula, {name: operands[name] for name in formula.names}, Amount(damage), setter)[1:]
        share = Amount(float(step.weight), in_unit="%", digits=6)
        if not check.by_shares:
            required = part.spec.that.args[-1]
            share = replace(
                rule.amount_like([required], system), value=float(part.calculation.evaluate(method, required))
            )
        part_of_all = _per_cent(damage / total if total else 0.0, 3, language)
        rows.append(DamageRow(label, printed(replace(share, digits=6), language), terms, part_of_all))
    title = Joined([check.spec.label, "" if check.shared or rule.single else Message(f"note.{method}_method")], ". ")
    whole = as_result(Amount(total), language) if math.isfinite(total) else NOTHING
    about, heading = Message("note.about_lives"), Message("note.required_of_it")
    if check.by_shares:
        heading = Message("note.share_of_events" if counts_events(rule, check.spec) else "note.share_of_time")
        about = Message("note.about_duty")
    return DamageTable(title, about, heading, check.by_shares, setter.html(formula), rows, whole)


def damage_tables(check: CycleCheck, language: Language, system: UnitSystem) -> list[DamageTable]:
    methods = [method for method in check.methods if check.applicable[method]]
    return [_table(check, method, language, system) for method in methods[: 1 if check.shared else None]]
