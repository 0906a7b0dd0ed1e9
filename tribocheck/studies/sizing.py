"""The range of one input over which a case passes."""

import re
from dataclasses import dataclass, replace
from decimal import ROUND_CEILING, ROUND_FLOOR, Context, Decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from tribocheck.engine.assessment import FAIL, INCOMPLETE, PASS, UNPROVEN
from tribocheck.engine.export import omissions_data, quantity_data, warnings_data
from tribocheck.engine.notices import Notice, Omission
from tribocheck.engine.outcome import Outcome
from tribocheck.messages import Fault, InputError, Language, Message, Place, Refusal, Words
from tribocheck.model.case import Case
from tribocheck.model.parts import METHODS, Verdict
from tribocheck.model.schema import fold_key
from tribocheck.studies.sweep import held_by_load_cases, numeric_input
from tribocheck.units.printing import DIGITS, MOST_DIGITS, Amount
from tribocheck.units.unit_reader import read_unit

DECADES = 6  # searched on each side of the case's own value
PER_DECADE = 40
RESOLUTION = 1e-11
MOST_EDGES = 200
Array = NDArray[np.float64]


@dataclass(frozen=True)
class Bound:
    exact: float  # in SI, on the passing side
    safe: Amount  # rounded towards the passing side
    check: str | None  # None where the input's own domain, or another input, ends the range
    load_case: str
    reason: Words

    def render(self, language: Language) -> str:
        """The safe value as it can be typed back. 20,167 would be refused as ambiguous, so it gains a zero."""
        return re.sub(r"^(−?[1-9]\d{0,2},\d{3})(?!\d)", r"\g<1>0", " ".join(self.safe.render(language).split()))


@dataclass(frozen=True)
class Span:
    """An end is None where nothing bounds it within the search."""

    low: Bound | None
    high: Bound | None


@dataclass(frozen=True)
class Sizing:
    key: str
    spans: list[Span]  # the one nearest to the case's own value comes first
    verdict: Verdict  # the best that any value reaches
    notices: list[Notice]
    obstacles: list[Words]  # with no span: the checks that stand in the way
    omissions: list[Omission]


class _Search:
    def __init__(self, case: Case, key: str) -> None:
        self.case = case
        self.name, self.factor = numeric_input(case.rule, key)
        self.whole = case.rule.inputs[self.name].kind.name == "count"
        self.domain = case.rule.bounds[self.name]
        entries = [d.inputs.get(self.name) for d in case.designs.values() if self.name not in d.own]
        shown = case.rule.amount(self.name, 0.0)
        one_unit: float = read_unit(shown.unit, shown.kind).to_si(1.0)
        self.own = next((float(entry.value) for entry in entries if entry), one_unit)
        self.scale = abs(self.own) or one_unit

    def at(self, values: Any) -> Outcome:
        return Outcome.of(self.case.varied({self.name: values}))

    def grid(self) -> Array:
        wide = self.scale * np.logspace(-DECADES, DECADES, 2 * DECADES * PER_DECADE + 1)
        values = np.concatenate([wide, -wide, self.scale * np.linspace(0, 2, 101), [self.own, *self.domain.values()]])
        if self.whole:
            values = np.concatenate([np.round(values), np.arange(101.0)])
        low = max((bound for sign, bound in self.domain.items() if ">" in sign), default=-np.inf)
        high = min((bound for sign, bound in self.domain.items() if "<" in sign), default=np.inf)
        values = np.unique(values[(values >= low) & (values <= high)])
        return values[~np.isin(values, [bound for sign, bound in self.domain.items() if "=" not in sign])]

    def states(self, values: Array) -> NDArray[np.int8]:
        """For each value: the verdict, then how each check and method stands."""
        outcome = self.at(values)
        parts = [outcome.codes]
        for each in outcome.assessments.values():
            checks = [np.where(outcome.invalid, -1, check.rank) for check in each.checks if check.counts]
            parts += [*checks, *(each.applicable[method] & ~outcome.invalid for method in METHODS)]
        return np.column_stack([np.broadcast_to(part, values.shape) for part in parts]).astype(np.int8)

    def scan(self) -> tuple[Array, NDArray[np.int8]]:
        """Closes in on every change of any one check, so that a narrow window between two checks is not missed."""
        values = self.grid()
        self.at(values).raise_common_faults()
        states = self.states(values)
        while True:
            low, high = values[:-1], values[1:]
            finest = 1.0 if self.whole else RESOLUTION * np.maximum(np.maximum(-low, high), 1e-3 * self.scale)
            edges = np.flatnonzero((states[:-1] != states[1:]).any(axis=1) & (high - low > finest))[:MOST_EDGES]
            between = np.linspace(low[edges], high[edges], 9)[1:-1].ravel()
            between = np.setdiff1d(np.round(between) if self.whole else between, values)
            if not between.size or values.size > 100 * MOST_EDGES:
                return values, states
            values, states = np.concatenate([values, between]), np.vstack([states, self.states(between)])
            order = values.argsort()
            values, states = values[order], states[order]

    def bound(self, inside: float, outside: float | None, other_end: float) -> Bound | None:
        if outside is None and inside not in self.domain.values():
            return None
        check, load_case, reason = self._what_stops(outside)
        return Bound(inside / self.factor, self._rounded(inside, other_end), check, load_case, reason)

    def _what_stops(self, value: float | None) -> tuple[str | None, str, Words]:
        if value is None:
            return None, "", Message("tables.end_of_domain")
        outcome = self.at(float(value))
        if outcome.objections:
            return None, "", outcome.objections[0].fault.message
        check = outcome.governing.governing_check
        if check is None or check.status == "pass":
            return None, outcome.governing_name, Message("tables.end_of_method")
        return check.name, outcome.governing_name, check.spec.label

    def _rounded(self, inside: float, other_end: float) -> Amount:
        """With the fewest digits, from five up, at which the printed value itself passes."""
        exact = self.case.rule.amount(self.name, inside / self.factor, self.case.header.units)
        rounding = ROUND_CEILING if other_end > inside else ROUND_FLOOR
        number = Decimal(f"{exact.in_own_unit(exact.value):.14e}")
        for digits in range(DIGITS + 1, MOST_DIGITS + 1):
            value = read_unit(exact.unit, exact.kind).to_si(float(Context(digits, rounding).plus(number)))
            printed = replace(exact, value=value, digits=digits)
            within = abs(value * self.factor - inside) <= abs(other_end - inside) + RESOLUTION * abs(inside)
            if within and self.at(printed.as_printed * self.factor).codes == PASS:
                return printed
        return replace(exact, digits=17)


def size(case: Case, key: str) -> Sizing:
    try:
        search = _Search(case, key)
    except Refusal as refusal:
        raise InputError([*case.faults, Fault(refusal.message, Place(key=key))], case.header.language) from None
    notices = held_by_load_cases(case, [search.name])
    values, states = search.scan()
    codes = states[:, 0]
    turns = np.flatnonzero(np.diff(np.concatenate([[False], codes == PASS, [False]])))
    runs = sorted(
        turns.reshape(-1, 2), key=lambda run: max(values[run[0]] - search.own, search.own - values[run[1] - 1])
    )
    spans = []
    for start, stop in runs:
        first, last = float(values[start]), float(values[stop - 1])
        low = search.bound(first, values[start - 1] if start else None, last)
        high = search.bound(last, values[stop] if stop < len(values) else None, first)
        spans.append(Span(low, high))
    if not spans:
        outcome = search.at(values[codes <= FAIL])
        notices += [notice for notice in outcome.notices if notice.id in ("not_checked", UNPROVEN)]
        for fault in (objection.fault for objection in search.at(values).objections):
            notices.append(Notice("excluded", Message("tables.excluded", name=fault.place.key, text=fault.message)))
        verdict: Verdict = "incomplete" if (codes == INCOMPLETE).any() else "fail"
        return Sizing(fold_key(key), [], verdict, notices, _obstacles(outcome), [])
    # The warnings that a design at either end, or anywhere between, would carry.
    passing = search.at(values[slice(*runs[0])])
    return Sizing(fold_key(key), spans, "pass", notices + passing.notices, [], passing.omissions)


def _obstacles(outcome: Outcome) -> list[Words]:
    """The checks that hold at no value; if each holds somewhere, those that fail somewhere."""
    checks = [check for each in outcome.assessments.values() for check in each.checks if check.counts]
    never = [check for check in checks if np.all(check.rank > 0)]
    return list(dict.fromkeys(check.spec.label for check in never or [c for c in checks if np.any(c.rank > 0)]))


def _bound_data(bound: Bound | None, language: Language) -> dict[str, Any] | None:
    if bound is None:
        return None
    return quantity_data(bound.exact, bound.safe.kind) | {
        "text": bound.render(language),
        "check": bound.check,
        "load_case": bound.load_case or None,
        "reason": bound.reason.render(language),
    }


def sizing_data(sizing: Sizing, language: Language) -> dict[str, Any]:
    ranges = [{"min": _bound_data(s.low, language), "max": _bound_data(s.high, language)} for s in sizing.spans]
    return {
        "input": sizing.key,
        **(ranges[0] if ranges else {"min": None, "max": None}),
        "verdict": sizing.verdict,
        "ranges": ranges,
        "warnings": warnings_data(sizing.notices, language),
        "not_checked": omissions_data(sizing.omissions, language),
    }
