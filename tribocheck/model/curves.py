"""A material's curves, as steps of the rule: so they are ordered, computed and shown like any other look-up."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from tribocheck.formula.lookup import Heading, Key, LookupTable
from tribocheck.formula.tree import TRUE, Node
from tribocheck.messages import Fault, InputError, Message, Refusal, Text
from tribocheck.model.material import Curve, Material, Property
from tribocheck.model.ordering import in_order
from tribocheck.model.parts import Source
from tribocheck.model.quantity import Quantity
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Requirement, Step, Variant
from tribocheck.model.schema import fold_key
from tribocheck.units.reading import read_quantity, split_quantity
from tribocheck.units.unit_reader import plainly_spelt

Suppliers = tuple[tuple[str, Material], ...]  # each with the prefix of the inputs that it supplies


def _text(message: Message) -> Text:
    return Text(message.render("en"), message.render("ru"))


def _table(rule: Rule, name: str, title: str, by: str, offer: Property, curve: Curve) -> LookupTable:
    kind = rule.quantities[by].kind
    try:
        keys = np.array([read_quantity(typed, kind) for typed, _ in curve.points])
        if not ((np.diff(keys) > 0).all() or (np.diff(keys) < 0).all()):
            raise Refusal(Message("lookups.not_monotonic", name=curve.by))
    except Refusal as refusal:
        raise InputError([Fault(refusal.message, curve.place)]) from None
    heading, order = (
        Heading(rule.symbol(by), kind, plainly_spelt(split_quantity(curve.points[0][0])[1])),
        keys.argsort(),
    )
    key = Key(heading, keys[order], "linear", curve.holds_below, curve.holds_above)
    column = Heading(rule.symbol(name), offer.kind, rule.amount(name, 0.0).unit)
    grid = np.array([value for _, value in curve.points])[order]
    return LookupTable(title, (key,), {column.name: column}, {column.name: grid}, Message("lookups.curve"))


def _variant(rule: Rule, name: str, offers: list[Property], tables: dict[str, LookupTable]) -> Variant:
    terms = []
    for offer in offers:
        if offer.curve is None:
            amount = rule.amount(name, offer.end(rule.safe_ends.get(name)), digits=8)
            terms.append(Node("number", text=f"{amount.number:f}", value=amount.value, unit=amount.unit))
            continue
        names = {rule.symbol(each): each for each in rule.quantities} | {each: each for each in rule.quantities}
        by = names.get(offer.curve.by) or names.get(fold_key(offer.curve.by))
        if by is None or not rule.quantities[by].kind.numeric:
            return Variant.model_construct(absent=_text(Message("lookups.no_such_key", name=offer.curve.by)))
        title = f"curve {len(tables)}"
        tables[title] = _table(rule, name, title, by, offer, offer.curve)
        terms.append(Node("call", (Node("name", text=by),), title))
    formula = Node("call", tuple(terms), rule.safe_ends[name]) if terms[1:] else terms[0]
    return Variant.model_construct(formula=formula, source=Source.model_construct(note=offers[0].source))


def _step(quantity: Quantity, variant: Variant, **changes: object) -> Step:
    fields: dict[str, Any] = {key: getattr(quantity, key) for key in Quantity.model_fields} | changes
    return Step.model_construct(**fields, when=TRUE, variants=(variant,))


def _curved(rule: Rule, suppliers: Suppliers) -> Iterator[tuple[str, list[Property]]]:
    for prefix, material in suppliers:
        for name, offers in material.offers.items():
            if offers[0].curve and prefix + name in rule.inputs:
                yield prefix + name, list(offers if prefix + name in rule.safe_ends else offers[:1])


@lru_cache(maxsize=128)
def with_curves(rule: Rule, suppliers: Suppliers) -> Rule:
    curved = dict(_curved(rule, suppliers))
    if not curved:
        return rule
    tables, steps, requires = dict(rule.tables), {}, list(rule.spec.requires)
    for name, offers in curved.items():
        spec = rule.inputs[name]
        steps[name] = _step(spec, _variant(rule, name, offers, tables))
        if binding := [offer for offer in offers if offer.binding]:
            bound, sign = f"{name} (binding)", {"min": "<=", "max": ">="}.get(rule.safe_ends.get(name, ""), "==")
            steps[bound] = _step(spec, _variant(rule, name, binding, tables), aside=True)
            that = Node("compare", (Node("name", text=name), Node("name", text=bound)), sign)
            why = _text(Message("cases.binding_curve", source=binding[0].source))
            requires.append(Requirement.model_construct(that=that, otherwise=why, blames=name))
    for name, spec in rule.inputs.items():
        if spec.same_as in curved and name not in steps:
            steps[name] = _step(spec, Variant.model_construct(formula=Node("name", text=str(spec.same_as))))
    opened = {"optional": True, "default": None, "same_as": None}
    inputs = {name: spec.model_copy(update=opened) if name in steps else spec for name, spec in rule.inputs.items()}
    try:
        ordered, loops = in_order(steps | {name: step for name, step in rule.steps.items() if name not in steps})
    except Refusal as refusal:
        places = (offer.curve.place for offers in curved.values() for offer in offers if offer.curve)
        raise InputError([Fault(refusal.message, next(places))]) from None
    changed = rule.spec.model_copy(update={"inputs": inputs, "steps": ordered, "requires": tuple(requires)})
    provenance = replace(rule.provenance, without_curves=rule)
    bounds = frozenset(steps) - set(rule.inputs)
    return replace(
        rule,
        spec=changed,
        binding_curves=bounds,
        tables=tables,
        loops=loops,
        provenance=provenance,
        curves=frozenset(curved),
    )
