"""Inputs that are possible, but more likely slips: 40 K for 40 °C, an energy for a torque, 60 for 60 %."""

import re
from collections.abc import Iterator
from functools import lru_cache

import numpy as np

from tribocheck.engine.notices import Notice
from tribocheck.formula.evaluation import compare, either
from tribocheck.messages import Joined, Message
from tribocheck.model.case import Design
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Input
from tribocheck.units.printing import Amount
from tribocheck.units.reading import split_quantity
from tribocheck.units.unit_reader import names_energy, read_unit

ID = "unusual_value"
COLDEST = 213.15  # K
_SHARE = re.compile(r"(?i)(\b|_)(share|fraction|portion|efficiency|reliability|derating|доля|кпд|надёжность)(\b|_)")


@lru_cache(maxsize=64)
def _shares(rule: Rule) -> set[str]:
    """The plain numbers that the rule itself writes in per cent, or calls shares and does not divide by 100."""
    formulas = [variant.formula for step in rule.steps.values() for variant in step.variants if variant.formula]
    in_hundreds = {name for f in formulas if any(n.value in (100, 0.01) for n in f.walk()) for name in f.names}
    found = set()
    for name, spec in rule.inputs.items():
        written = [spec.unit, spec.default, spec.example, *spec.bounds.values()]
        written += [example.inputs.get(name) for example in rule.spec.examples]
        worded = _SHARE.search(f"{name} {spec.label.en} {spec.label.ru}") and name not in in_hundreds
        if spec.kind.name == "number" and (worded or any("%" in str(text) for text in written)):
            found.add(name)
    return found


def odd_unit(spec: Input, unit: str) -> Notice | None:
    if spec.kind.name == "torque" and names_energy(unit):
        return Notice(ID, Message("results.unusual_energy", label=spec.label, unit=unit))
    return None


def unusual_values(design: Design) -> Iterator[Notice]:
    rule = design.rule
    for name, entry in design.inputs.items():
        spec = rule.inputs[name]
        if not spec.kind.numeric or (entry.origin == "default" and spec.same_as):
            continue
        typed = spec.default if entry.origin == "default" else entry.typed
        unit = split_quantity(typed)[1] if typed and spec.kind.name != "scale" else ""
        if notice := odd_unit(spec, unit):
            yield notice
        if name in rule.usual:
            low, high = rule.usual[name]
            outside = either(compare(entry.value, "<", low).holds, compare(entry.value, ">", high).holds)
            ends = {"low": rule.amount(name, low), "high": rule.amount(name, high)}
            yield Notice(ID, Message("results.unusual_range", label=spec.label, **ends), outside)
        elif spec.kind.name == "temperature" and not (unit and read_unit(unit, spec.kind).zero):
            message = Message("results.unusual_cold", label=spec.label, limit=Amount(COLDEST, spec.kind))
            yield Notice(ID, message, np.less(entry.value, COLDEST))
        elif name in _shares(rule) and unit != "%":
            yield Notice(ID, Message("results.unusual_share", label=spec.label), np.greater(entry.value, 1))


def material_notices(design: Design) -> Iterator[Notice]:
    """A material's cautions, and where the case departs from it."""
    for _, material in design.suppliers:
        for caution in material.cautions:
            yield Notice("material_caution", Joined([material.spec.name, caution], ": "))
    for name, (offered, *_) in design.offers.items():
        if name not in design.stated:
            continue
        value, label = design.stated[name].value, design.rule.inputs[name].label
        if offered.curve:
            yield Notice("material_override", Message("results.curve_override", label=label))
        elif offered.low == offered.high or name in design.rule.safe_ends:
            own = Amount(offered.end(design.rule.safe_ends.get(name)), offered.kind)
            message = Message("results.material_override", label=label, value=own)
            yield Notice("material_override", message, compare(value, "!=", own.value).holds)
        else:
            low, high = Amount(offered.low, offered.kind), Amount(offered.high, offered.kind)
            outside = either(compare(value, "<", offered.low).holds, compare(value, ">", offered.high).holds)
            yield Notice("material_range", Message("results.material_range", label=label, low=low, high=high), outside)
