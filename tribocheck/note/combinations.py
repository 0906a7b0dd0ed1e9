"""Each check at the nominal values and at its worst, with the combination that governs it."""

from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import Language
from tribocheck.note.lines import INPUT_DIGITS, printed
from tribocheck.typesetting.symbols import Symbol
from tribocheck.wording.summary import NOTHING, check_row, nominal_check


@dataclass(frozen=True)
class CombinationRow:
    label: str
    load_case: str
    nominal: tuple[str, str]  # the value, and the utilisation
    worst: tuple[str, str]
    combination: list[Markup]


def _figures(check: CheckResult | None, outcome: Outcome, language: Language) -> tuple[str, str]:
    if check is None:
        return NOTHING, ""
    row = check_row(check, "", language, outcome.case.header.units)
    return row.values.get(check.method or "classical", NOTHING), row.utilisation_text


def _combination(outcome: Outcome, load_case: str, check: CheckResult, language: Language) -> Iterator[Markup]:
    plan, rule, inputs = check.calculation.plan, check.calculation.rule, check.calculation.design.inputs
    needed = plan.behind(check.spec.trees, *check.methods)
    needed |= {rule.inputs[name].same_as or name for name in (needed & set(inputs)) - plan.facts.given}
    for name in (name for name in outcome.case.designs[load_case].ranges if name in needed):
        amount = rule.amount(name, inputs[name].value, outcome.case.header.units, INPUT_DIGITS)
        yield Symbol.of(rule.symbol(name)).html + " = " + printed(amount, language)


def combination_rows(outcome: Outcome, language: Language) -> Iterator[CombinationRow]:
    for name, check in outcome.checks_by_level if outcome.case.has_tolerances else ():
        row = check_row(check, name, language, outcome.case.header.units)
        parts = list(_combination(outcome, name, check, language))
        if isinstance(check, CycleCheck):
            own = {label: step.check(check.method or check.methods[0]) for label, step in check.steps.items()}
            texts = {n: Markup("; ").join(_combination(outcome, n, c, language)) for n, c in own.items() if c.in_force}
            parts = [Markup("{}: {}").format(label, text) for label, text in texts.items() if text]
        nominal, worst = (_figures(c, outcome, language) for c in (nominal_check(outcome, name, check.name), check))
        yield CombinationRow(row.label, row.load_case, nominal, worst, parts or [Markup(NOTHING)])
