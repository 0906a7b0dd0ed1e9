"""Inputs that are possible, but more likely slips: 40 K for 40 °C, an energy for a torque, 60 for 60 %."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import lru_cache, reduce

import numpy as np

from tribocheck.engine.notices import UNUSUAL, Notice
from tribocheck.formula.evaluation import evaluate
from tribocheck.formula.values import NAN, Floats, Mask, Value, compare
from tribocheck.messages import Joined, Message
from tribocheck.model.design import Design, Entry
from tribocheck.model.material import Property
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.units.printing import Amount
from tribocheck.units.reading import split_quantity
from tribocheck.units.unit_reader import names_energy, read_unit

ValueOf = Callable[[str], Value]  # an input or a step by its name; NaN if it has no value
COLDEST = 213.15  # K
_SHARE = re.compile(r"(?i)(\b|_)(share|fraction|portion|efficiency|reliability|derating|доля|кпд|надёжность)(\b|_)")


@lru_cache(maxsize=64)
def _shares(rule: Rule) -> set[str]:
    """The plain numbers that the rule itself writes in per cent, or calls shares and does not divide by 100."""
    formulas = [variant.formula for step in rule.steps.values() for variant in step.variants if variant.formula]
    in_hundreds = {name for f in formulas if any(n.value in (100, 0.01) for n in f.walk()) for name in f.names}
    names = set()
    for name, spec in rule.inputs.items():
        written = [spec.unit, spec.default, spec.example, *spec.bounds.values()]
        written += [example.inputs.get(name) for example in rule.spec.examples]
        worded = _SHARE.search(f"{name} {spec.label.en} {spec.label.ru}") and name not in in_hundreds
        if spec.kind.name == "number" and (worded or any("%" in str(text) for text in written)):
            names.add(name)
    return names


def odd_unit(spec: Input, unit: str) -> Notice | None:
    if spec.kind.name == "torque" and names_energy(unit):
        return Notice(UNUSUAL, Message("results.unusual_energy", label=spec.label, unit=unit))
    return None


def unusual_values(design: Design, value_of: ValueOf, names: Iterable[str]) -> Iterator[Notice]:
    """The warnings about the size and unit of each of these inputs."""
    rule = design.rule
    for name in names:
        spec, entry = rule.inputs[name], design.inputs[name]
        if not spec.kind.numeric or (entry.origin == "default" and spec.same_as):
            continue
        is_default = entry.origin == "default" and spec.kind.name != "scale"
        unit = split_quantity(spec.default)[1] if is_default and spec.default else entry.unit
        slip = None if spec.usual else _likely_slip(rule, name, entry.value, unit)
        outside = _outside_usual(rule, name, entry, value_of) if entry.origin == "case" else None
        if slip and outside:
            outside = replace(outside, where=outside.where & ~slip.where)
        yield from (replace(notice, about=name) for notice in (odd_unit(spec, unit), slip, outside) if notice)


def _likely_slip(rule: Rule, name: str, value: Value, unit: str) -> Notice | None:
    """Kelvins for degrees Celsius, or a share with its sign of per cent left out."""
    spec = rule.inputs[name]
    if spec.kind.name == "temperature" and not (unit and read_unit(unit, spec.kind).zero):
        message = Message("results.unusual_cold", label=spec.label, limit=Amount(COLDEST, spec.kind))
        return Notice(UNUSUAL, message, np.less(value, COLDEST))
    if name in _shares(rule) and unit != "%":
        return Notice(UNUSUAL, Message("results.unusual_share", label=spec.label), np.greater(value, 1))
    return None


def _outside_usual(rule: Rule, name: str, entry: Entry, value_of: ValueOf) -> Notice | None:
    """Where a value other than zero is outside its usual range: the rule's own, or else that of its kind."""
    spec, value = rule.inputs[name], entry.value
    lows, highs = rule.usual.get(name, ([], []))
    least, largest = spec.kind.usual or (0.0, np.inf)
    low, below = _beyond(value, "<", [evaluate(end, value_of, guarded=bool(end.names)) for end in lows], least)
    high, above = _beyond(value, ">", [evaluate(end, value_of, guarded=bool(end.names)) for end in highs], largest)
    if entry.near_zero_is_meant:
        below = below & np.greater(np.abs(value), np.abs(low))
    outside = (below | above) & np.not_equal(value, 0)
    if not outside.any():
        return None
    lows_met, highs_met = _among(low, outside), _among(high, outside)
    if (lows_met != lows_met[0]).any() or (highs_met != highs_met[0]).any() or np.isinf(highs_met[0]):
        return Notice(UNUSUAL, Message("results.unusual_for_design", label=spec.label), outside)
    key = "results.unusual_relative" if any(end.names for end in (*lows, *highs)) else "results.unusual_range"
    ends = {"low": rule.amount(name, lows_met[0]), "high": rule.amount(name, highs_met[0])}
    return Notice(UNUSUAL, Message(key, label=spec.label, **ends), outside)


def _beyond(value: Value, sign: str, rule_ends: list[Value], kind_end: float) -> tuple[Value, Mask]:
    """The end in force, and where the value is past it. A kind's end bounds the size, whatever the sign."""
    narrowest = reduce(np.fmax if sign == "<" else np.fmin, rule_ends, NAN)
    unknown = np.isnan(narrowest)
    if not unknown.any():
        return narrowest, compare(value, sign, narrowest).holds
    end = np.where(unknown, kind_end, narrowest)
    return end, compare(np.where(unknown, np.abs(value), value), sign, end).holds


def _among(value: Value, where: Mask) -> Floats:
    """Its figures in the designs where the mask holds, as a flat array."""
    figures, mask = np.broadcast_arrays(value, where)
    return np.asarray(figures[mask])


def material_notices(design: Design, value_of: ValueOf) -> Iterator[Notice]:
    """A material's cautions, where the case departs from it, and where it relaxes the rule."""
    for _, material in design.suppliers:
        for caution in material.cautions:
            yield Notice("material_caution", Joined([material.spec.name, caution], ": "))
    for name, (offered, *_) in design.offers.items():
        if name in design.stated:
            yield replace(_departure(design, name, offered), about=name)
        elif notice := _relaxed_default(design.rule, name, value_of):
            yield replace(notice, about=name)
    for name in design.stated:
        replaced = design.rule.inputs[name].stands_for or ""
        if replaced in design.offers and name not in design.offers:
            yield replace(_departure(design, name, design.offers[replaced][0]), about=name)


def _departure(design: Design, name: str, offered: Property) -> Notice:
    """Where an input that the case states differs from what the material has for it."""
    value, label = design.stated[name].value, design.rule.inputs[name].label
    if offered.curve:
        return Notice("material_override", Message("results.curve_override", label=label))
    if offered.low == offered.high or name in design.rule.safe_ends:
        figure = Amount(offered.end(design.rule.safe_ends.get(name)), offered.kind)
        message = Message("results.material_override", label=label, value=figure)
        return Notice("material_override", message, compare(value, "!=", figure.value).holds)
    low, high = Amount(offered.low, offered.kind), Amount(offered.high, offered.kind)
    outside = compare(value, "<", offered.low).holds | compare(value, ">", offered.high).holds
    return Notice("material_range", Message("results.material_range", label=label, low=low, high=high), outside)


def _relaxed_default(rule: Rule, name: str, value_of: ValueOf) -> Notice | None:
    """Where a material's figure or curve is laxer than the default that it replaces."""
    default, safe_end = (rule.provenance.without_curves or rule).defaults.get(name), rule.safe_ends.get(name)
    if not isinstance(default, float) or safe_end is None:
        return None
    value = value_of(name)
    laxer = compare(value, ">" if safe_end == "min" else "<", default).holds
    if not laxer.any():
        return None
    laxest = _among(value, laxer).max() if safe_end == "min" else _among(value, laxer).min()
    figures = {"value": rule.amount(name, laxest), "default": rule.amount(name, default)}
    return Notice(
        "default_relaxed", Message("results.default_relaxed", label=rule.inputs[name].label, **figures), laxer
    )
