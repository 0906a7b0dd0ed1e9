"""The values of a mechanism that an input may be linked to."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from tribocheck.engine.linkage import Linkage
from tribocheck.engine.point import Point
from tribocheck.messages import Joined, Message, Words
from tribocheck.model.case import Case
from tribocheck.model.mechanism import Mechanism, Part, Reference
from tribocheck.model.parts import METHODS, Method
from tribocheck.units.kinds import Kind


@dataclass(frozen=True)
class Link:
    """A value, as a formula names it. `shown` is its nominal figure, before any load case."""

    address: str
    label: Words
    shown: Words | str


def _links_of(part: Part, point: Point, kind: Kind, case: Case) -> Iterator[Link]:
    """The loads that a part is there to pass on come first, then its other values, then its inputs."""
    rule, plan = part.rule, point.calculation.plan
    steps = [name for name in rule.steps if name not in plan.aside]
    for name in dict.fromkeys([*rule.passed_on, *steps, *(name for name in rule.inputs if name in plan.facts.given)]):
        if rule.quantities[name].kind != kind:
            continue
        methods: tuple[Method | None, ...] = (None,) if plan.needs_no_method(name) else METHODS
        for method in methods:
            if math.isfinite(value := float(point.value(method or "classical", name))):
                label = Joined([rule.quantities[name].label, Message(f"results.{method}") if method else ""])
                yield Link(Reference(part.name, name, method).text, label, rule.amount(name, value, case.header.units))


def links_for(case: Case, taker: str, kind: Kind) -> dict[Words | str, list[Link]]:
    """By the quantities and by each part but `taker`, the values of that kind."""
    if not isinstance(mechanism := case.rule, Mechanism):
        return {}
    linkage, links = Linkage(case.base.at({})), dict[Words | str, list[Link]]()
    links[Message("mechanisms.quantities")] = [
        Link(name, mechanism.inputs[name].label, mechanism.amount(name, value, case.header.units))
        for name in mechanism.case_quantities
        if mechanism.inputs[name].kind == kind and math.isfinite(value := float(linkage.value(name)))
    ]
    for part in (part for part in mechanism.parts.values() if part.name != taker):
        own = list(_links_of(part, Point.of(linkage.design(part.name)), kind, case))
        links.setdefault(part.caption, []).extend(own)
    return {source: own for source, own in links.items() if own}
