"""The shares of time that make a duty cycle of a case's load cases."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from tribocheck.messages import Fault, Message, Refusal
from tribocheck.model.case import Design
from tribocheck.model.ordering import behind
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.reading.document import Document
from tribocheck.units.kinds import NUMBER
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_quantity

SHARE = "share"


def is_share(rule: Rule, key: str) -> bool:
    """A rule's own input of that name comes first."""
    return fold_key(key) == SHARE and SHARE not in rule.spellings


def without_share(rule: Rule, given: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in given.items() if not is_share(rule, key)}


def _read_share(typed: list[Any]) -> float:
    if typed[1:]:
        raise Refusal(Message("reading.repeated_key"))
    share = read_quantity(typed[0], NUMBER) if isinstance(typed[0], str) else math.nan
    if not 0 <= share <= 1:
        raise Refusal(Message("cases.bad_share"))
    return share


def _limits_of_the_cycle(rule: Rule) -> set[str]:
    limits = [name for check in rule.spec.checks.values() if check.accumulates for name in check.that.args[-1].names]
    return behind(limits, rule.steps)


def with_shares(
    designs: Mapping[str, Design], given: Mapping[str, Mapping[str, Any]], document: Document, faults: list[Fault]
) -> dict[str, Design]:
    rule, shares, found = next(iter(designs.values())).rule, dict[str, float](), list[Fault]()
    for label, overrides in given.items():
        if keys := [key for key in overrides if is_share(rule, key)]:
            place = document.place("load_cases", label, keys[0], key=f"{label}.{SHARE}")
            try:
                shares[label] = _read_share([overrides[key] for key in keys])
            except Refusal as refusal:
                found.append(Fault(refusal.message, place))
    if shares and not found and not math.isclose(total := sum(shares.values()), 1, abs_tol=1e-6):
        found.append(Fault(Message("cases.shares_total", total=Amount(total, in_unit="%", digits=7)), place))
    for design in designs.values() if shares else ():
        for name in sorted(design.own & _limits_of_the_cycle(rule)):
            found.append(Fault(Message("cases.limit_of_cycle"), design.place_of(name)))
    faults += found
    return {label: replace(design, share=shares.get(label)) for label, design in designs.items()}
