"""What page one says, in plain text, so that the terminal and the page say the same."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.notices import UNPROVEN, Omission
from tribocheck.engine.outcome import Outcome
from tribocheck.formula.tree import Node
from tribocheck.messages import Joined, Language, Message, Words, render
from tribocheck.model.parts import METHODS, CheckStatus, Method, Verdict
from tribocheck.typesetting.formulas import SIGNS
from tribocheck.typesetting.substitution import telling_digits
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount, print_utilisation
from tribocheck.wording.standards import standards_line

NOTHING = "—"


@dataclass(frozen=True)
class CheckRow:
    id: str
    label: str
    condition: Node
    values: dict[Method, str]
    limit: str
    decided_by: Method | None
    utilisation: float | None
    utilisation_text: str
    status: CheckStatus
    status_text: str
    level: str
    load_case: str
    explanation: str
    nominal_text: str = ""  # the utilisation with every tolerance left aside


@dataclass(frozen=True)
class Summary:
    title: str
    verdict: Verdict
    verdict_text: str
    reason: str
    basis_text: str
    checks: list[CheckRow]
    warnings: list[str]
    not_covered: str
    amendments: str  # the packs and amendments in force; companies' templates know it by this name
    toleranced: str  # says that the checks are at their worst, if they are
    single: bool  # one column, and no word of a second method


def _terms(check: CheckResult, method: Method, system: UnitSystem) -> list[Amount]:
    """The terms of the comparison, all in the unit of the checked value."""
    checked = check.calculation.rule.amount(check.condition.args[-2].text, 0.0, system)
    return [replace(checked, value=float(term)) for term in check.terms(method)]


def _label(check: CheckResult) -> Words:
    share = check.spec.max_utilisation
    if share:
        return Message("note.tightened", label=check.spec.label, share=Amount(share, in_unit="%"))
    return check.spec.label


def check_row(check: CheckResult, load_case: str, language: Language, system: UnitSystem) -> CheckRow:
    signs = check.spec.that.text.split()
    shown = [m for m in check.methods if check.applicable[m] or check.spec.method]
    terms = {method: _terms(check, method, system) for method in check.methods}
    whole = [each for each in terms.values() if all(math.isfinite(term.value) for term in each)]
    few = next(iter(terms.values()))[0].digits
    digits = max((telling_digits(each, signs, few) for each in whole), default=few)

    def printed(amount: Amount, least: int = 0) -> str:
        return replace(amount, digits=max(digits, least)).render(language) if math.isfinite(amount.value) else NOTHING

    def limit(method: Method) -> str:
        *low, _, high = (printed(term, DIGITS) for term in terms[method])
        return f"{low[0]} … {high}" if low else high if high == NOTHING else f"{SIGNS[signs[0]]}\u00a0{high}"

    columns = METHODS[:1] if check.calculation.rule.single else METHODS
    limits = list(dict.fromkeys(map(limit, shown or check.methods)))
    ratio = float(check.utilisation) + 0.0  # no sign on a zero
    return CheckRow(
        id=check.name,
        label=_label(check).render(language),
        condition=check.condition,
        values={method: printed(terms[method][-2]) if method in shown else NOTHING for method in columns},
        limit=" / ".join(limits),
        decided_by=None if check.shared else check.method,
        utilisation=ratio if math.isfinite(ratio) else None,
        utilisation_text=utilisation_text(check, language),
        status=check.status,
        status_text=Message(f"results.status_{check.status}").render(language),
        level=check.spec.level,
        load_case=check.service.render(language) if isinstance(check, CycleCheck) else load_case,
        explanation=render(check.explanation or "", language) if check.spec.level != "advisory" else "",
    )


def utilisation_text(check: CheckResult, language: Language) -> str:
    ratio = float(check.utilisation) + 0.0  # no sign on a zero
    return print_utilisation(ratio, not check.judgement.fails, language) if math.isfinite(ratio) else NOTHING


def _reason(outcome: Outcome, language: Language) -> Message:
    check = outcome.governing.governing_check
    if check is None or (outcome.verdict == "incomplete" and check.status == "pass"):
        if any(notice.id == UNPROVEN for notice in outcome.warnings):
            return Message("note.reason_unproven")
        is_bare = check is None and not any(part.governing.point.gaps for part in outcome.parts.values())
        return Message("mechanisms.reason_nothing_checked" if is_bare else "note.reason_in_doubt")
    if check.status == "not-checked":
        reason = Message("note.reason_not_checked", label=check.spec.label)
    elif math.isfinite(check.utilisation):
        reason = Message("note.reason_governs", label=check.spec.label, utilisation=utilisation_text(check, language))
    else:
        reason = Message("note.reason_governs_plainly", label=check.spec.label)
    name = check.service if isinstance(check, CycleCheck) else outcome.governing_name
    return Message("note.in_load_case", text=reason, name=name) if outcome.has_load_cases else reason


def omissions_line(omissions: Sequence[Omission]) -> Words:
    """One line, or nothing."""
    by_parts: dict[tuple[str, ...], list[Words]] = {}  # what several parts leave out alike is said once
    for label, needs in dict.fromkeys((omission.label, omission.needs) for omission in omissions):
        alike = [omission for omission in omissions if (omission.label, omission.needs) == (label, needs)]
        item = Message("note.needs", label=label, names=Joined(needs)) if needs else label
        by_parts.setdefault(tuple(omission.part.caption for omission in alike if omission.part), []).append(item)
    lists = [Joined([Joined([Joined(parts), Joined(items, "; ")], ": "), "."], "") for parts, items in by_parts.items()]
    return Joined([Message("note.not_covered"), *lists] if lists else [], " ")


def nominal_check(outcome: Outcome, load_case: str, name: str) -> CheckResult | None:
    """None where the nominal sizes, which may lie outside their own tolerances, are impossible."""
    nominal = outcome.nominal.assessments[load_case]
    return None if nominal.invalid else next((check for check in nominal.listed_checks if check.name == name), None)


def _check_rows(outcome: Outcome, language: Language) -> Iterator[CheckRow]:
    for name, check in outcome.checks_by_level:
        row = check_row(check, name, language, outcome.case.header.units)
        if outcome.case.has_tolerances:
            nominal = nominal_check(outcome, name, check.name)
            row = replace(row, nominal_text=utilisation_text(nominal, language) if nominal else NOTHING)
        yield row


def summarise(outcome: Outcome, language: Language) -> Summary:
    header = outcome.case.header
    # What the line under the verdict says is not said again as a warning.
    said = {omission.id for omission in outcome.not_checked}
    return Summary(
        title=header.title or outcome.case.rule.spec.title.render(language),
        verdict=outcome.verdict,
        verdict_text=Message(f"results.{outcome.verdict}").render(language),
        reason=_reason(outcome, language).render(language),
        basis_text="" if outcome.case.rule.single else Message(f"note.basis_{header.basis}").render(language),
        checks=list(_check_rows(outcome, language)),
        toleranced=Message("tolerances.worst_case").render(language) if outcome.case.has_tolerances else "",
        warnings=[notice.message.render(language) for notice in outcome.warnings if notice.unmade_check not in said],
        not_covered=omissions_line(outcome.not_checked).render(language),
        amendments=standards_line(outcome.case).render(language),
        single=outcome.case.rule.single,
    )
