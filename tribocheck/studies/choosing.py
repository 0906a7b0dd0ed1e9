"""The choices of one input, or the materials, with which a case passes."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from tribocheck.engine.export import finite_or_none, omissions_data, quantity_data, warnings_data
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import InputError, Language, Words
from tribocheck.model.case import Case
from tribocheck.model.parts import Verdict
from tribocheck.model.schema import fold_key
from tribocheck.packs.library import Library
from tribocheck.studies.sweep import held_by_load_cases
from tribocheck.units.printing import Amount

MATERIAL = "material"


@dataclass(frozen=True)
class Option:
    word: str
    outcome: Outcome
    measures: dict[str, Amount]  # those by which the rule orders its choices


@dataclass(frozen=True)
class Choosing:
    key: str
    passing: list[Option]  # the smallest first
    others: dict[str, list[str]]  # the words that do not pass, by their verdict or `error`
    warnings: list[Words]

    @property
    def verdict(self) -> Verdict:
        return "pass" if self.passing else "incomplete" if "incomplete" in self.others else "fail"


def is_choice(case: Case, key: str) -> bool:
    name = fold_key(key)
    return name == MATERIAL or (name in case.rule.inputs and bool(case.rule.inputs[name].choices))


def _variants(case: Case, name: str, library: Library) -> Iterator[tuple[str, Case]]:
    if name != MATERIAL:
        yield from ((word, case.varied({name: word})) for word in case.rule.inputs[name].choices)
        return
    for word in library.material_ids:
        if library.material(word).spec.kind in case.rule.spec.material_kinds:
            yield word, case.varied({}, material=library.material(word, case.rule))


def choose(case: Case, key: str, library: Library) -> Choosing:
    name = fold_key(key)
    if case.faults:
        raise InputError(case.faults, case.header.language)
    warnings = [notice.message for notice in held_by_load_cases(case, [name])]
    sized_by = case.rule.inputs[name].sized_by if name != MATERIAL else ()
    passing, others, outcomes = list[Option](), dict[str, list[str]](), list[Outcome]()
    for word, variant in _variants(case, name, library):
        outcomes.append(outcome := Outcome.of(variant))
        if outcome.invalid or outcome.verdict != "pass":
            others.setdefault("error" if outcome.invalid else outcome.verdict, []).append(word)
            continue
        values = {each: float(outcome.governing.value("classical", each)) for each in sized_by}
        measures = {n: case.rule.amount(n, v, case.header.units) for n, v in values.items() if math.isfinite(v)}
        passing.append(Option(word, outcome, measures))
    if outcomes and all(outcome.invalid for outcome in outcomes):
        outcomes[0].raise_common_faults()
    passing.sort(key=lambda option: [amount.value for amount in option.measures.values()])
    return Choosing(name, passing, others, warnings)


def choosing_data(found: Choosing, language: Language) -> dict[str, Any]:
    def option_data(option: Option) -> dict[str, Any]:
        outcome, check = option.outcome, option.outcome.governing.governing_check
        return {
            "value": option.word,
            "check": check.name if check else None,
            "utilisation": finite_or_none(outcome.governing.governing[1]),
            "sizes": {name: quantity_data(amount.value, amount.kind) for name, amount in option.measures.items()},
            "warnings": warnings_data(outcome.notices, language),
            "not_checked": omissions_data(outcome.omissions, language),
        }

    return {
        "input": found.key,
        "verdict": found.verdict,
        "passing": [option_data(option) for option in found.passing],
        "others": found.others,
        "warnings": [{"id": "held_by_load_case", "message": each.render(language)} for each in found.warnings],
    }
