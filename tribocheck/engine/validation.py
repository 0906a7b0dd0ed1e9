"""What makes a design bad input: a missing, impossible or ignored value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tribocheck.engine.calculation import Calculation
from tribocheck.engine.ignored_inputs import ignored_inputs
from tribocheck.formula.tree import Node
from tribocheck.formula.values import NO, YES, Mask, all_of, any_of, compare
from tribocheck.messages import Fault, Joined, Message, Words
from tribocheck.model.design import Design
from tribocheck.packs.closed_rows import objection_to
from tribocheck.units.printing import Amount

WIDEST_AT_A_MEASUREMENT = 2  # the ratio of the ends of a range
Finding = tuple[str, Words, Mask]  # the input to blame, the fault, and where
Faulty = dict[str, Mask]  # by input, where a fault has been found in it


@dataclass(frozen=True)
class BadInput:
    """A fault in the inputs, and the designs that have it."""

    fault: Fault
    where: Mask


def without_value(design: Design) -> Faulty:
    """Where each input that is a formula has no value. That is no fault of the case, but it cannot pass."""
    numbers = {
        name: e.value for name, e in design.stated.items() if e.formula and design.rule.inputs[name].kind.numeric
    }
    return {name: where for name, value in numbers.items() if (where := np.isnan(value)).any()}


def bad_inputs(calculation: Calculation) -> tuple[BadInput, ...]:
    """Each fault of a design once. What merely follows from an earlier one is left out."""
    design, faults = calculation.design, list[BadInput]()
    faulty: Faulty = dict.fromkeys(design.unreadable, YES) | without_value(design)

    def add(findings: Iterator[Finding]) -> None:
        for name, message, where in findings:
            faults.append(BadInput(Fault(message, design.place_of(name) if name else design.place), where))
            faulty[name] = any_of(faulty.get(name, NO), where)

    for source in (_missing, _without_row, _out_of_domain, _relaxed, _unplaced_measurements):
        add(source(design))
    for later_source in (_misplaced, _unmet):
        add(later_source(calculation, dict(faulty)))
    if not any(where.all() for where in faulty.values()):
        add((name, why, YES) for name, why in ignored_inputs(calculation))
    return tuple(faults)


def _missing(design: Design) -> Iterator[Finding]:
    if design.rule.material_required and design.material is None:
        yield "material", Message("cases.material_required"), YES
    for name, spec in design.rule.inputs.items():
        entry = design.inputs.get(name)
        if name in design.unreadable or name in design.rule.curves or (entry and entry.origin != "default"):
            continue
        # What the material offers was not taken, so it is a range with no safe end. It must not just drop out.
        if not spec.binding and (offered := next(iter(design.offers.get(name, ())), None)):
            low, high = Amount(offered.low, spec.kind), Amount(offered.high, spec.kind)
            yield name, Message("cases.range_needs_value", low=low, high=high), YES
        elif spec.required:
            yield name, Message("cases.missing_input", label=spec.label, kind=spec.kind.label), YES


def _without_row(design: Design) -> Iterator[Finding]:
    """A choice that its catalogue lacks, or whose row is closed. One that is only a name is no input."""
    for name, entry in design.inputs.items():
        spec = design.rule.inputs[name]
        if table := design.rule.tables.get(spec.choices_from or ""):
            # How it was typed is faulted only where it was typed, and not again in a twin.
            choice = entry.value if entry.origin == "case" else str(entry.value)
            if objection := objection_to(choice, spec, table):
                yield name, objection, YES


def _out_of_domain(design: Design) -> Iterator[Finding]:
    rule = design.rule
    for name, entry in design.inputs.items():
        kind = rule.inputs[name].kind
        if not kind.numeric or (entry.origin == "default" and rule.inputs[name].same_as):
            continue
        value = np.asarray(entry.value)
        extremes = np.array([value.min(), value.max()]) if value.size else value.ravel()
        if not np.isfinite(extremes).all() and not entry.formula:
            yield name, Message("cases.not_finite"), ~np.isfinite(value)
        if kind.name == "count" and (fractional := np.abs(value - np.round(value)) > 0).any():
            yield name, Message("cases.not_whole"), fractional
        bounds = {">": 0.0, **rule.bounds[name]} if kind.name == "temperature" else rule.bounds[name]
        scale = rule.spellings[entry.key][1] if entry.key else 1.0
        for sign, bound in bounds.items():
            if not compare(extremes, sign, bound).holds.all():
                limit = Message(f"cases.{sign}", bound=rule.amount(name, bound / scale, digits=6))
                message = Joined([Message("cases.out_of_domain", bound=limit), rule.inputs[name].otherwise or ""], " ")
                yield name, message, compare(value, sign, bound).fails


def _relaxed(design: Design) -> Iterator[Finding]:
    """The binding limits that the case relaxes. One with no safe end may not be left at all."""
    for name in design.stated:
        end = design.rule.safe_ends.get(name)
        offers = design.offers.get(name) or design.offers.get(design.rule.inputs[name].stands_for or "", ())
        limits = (name, design.rule.inputs[name].stands_for)
        caps = (own for prefix, each in design.suppliers for key, own in each.caps.items() if prefix + key in limits)
        offers = (*offers, *(cap for own in caps for cap in own))
        for offer in (offer for offer in offers if offer.binding and not (offer.curve and name in design.offers)):
            bounds = {"min": {"<=": offer.low}, "max": {">=": offer.high}, None: {">=": offer.low, "<=": offer.high}}
            for sign, bound in bounds[end].items():
                if (beyond := compare(design.stated[name].value, sign, bound).fails).any():
                    limit = Message(f"cases.{sign}", bound=design.rule.amount(name, bound, digits=6))
                    yield name, Message("cases.binding", source=offer.source, bound=limit), beyond


def _unplaced_measurements(design: Design) -> Iterator[Finding]:
    """A measurement that is to be carried over, and of which it is not known at what it was made."""
    for name in sorted(design.carried_over):
        beside = design.measurements[name]
        unknown = [other for other in design.inputs if other in design.rule.measured[name]]
        if unknown := [other for other in unknown if other not in beside.inputs or _is_wide(beside, other)]:
            yield name, Message("cases.measured_at_what", names=Joined(unknown)), YES


def _is_wide(design: Design, name: str) -> bool:
    """Whether a load, a speed or a size has a range so wide that its middle says nothing of a measurement."""
    if design.rule.inputs[name].kind.name in ("number", "temperature"):
        return False
    box = design.toleranced
    sources = box.sources(design.part.address(name)) if design.part and box is not design else [name]
    ends = [box.ranges[source] for source in sources if source in box.ranges]
    return any(np.any(high > WIDEST_AT_A_MEASUREMENT * low) for low, high in ends)


def _sound(calculation: Calculation, condition: Node, faulty: Faulty) -> Mask:
    """Where no input behind a condition has been faulted already."""
    named = [node.text for node in condition.walk() if node.op in ("name", "given")]
    return ~any_of(*(faulty[name] for name in calculation.plan.needs(named, "classical").names & set(faulty)))


def _misplaced(calculation: Calculation, faulty: Faulty) -> Iterator[Finding]:
    for name in (name for name in calculation.design.stated if name not in calculation.design.names):
        if only := calculation.rule.inputs[name].only:
            where = calculation.decide("classical", only.that).fails
            if where.any() and (where := all_of(where, _sound(calculation, only.that, faulty))).any():
                yield name, only.otherwise, where


def _unmet(calculation: Calculation, faulty: Faulty) -> Iterator[Finding]:
    design, plan = calculation.design, calculation.plan
    for requirement in calculation.rule.spec.requires:
        remaining = plan.settle(requirement.that)
        # A requirement on an optional input binds only once that input is given.
        applies = all(plan.has("classical", name) for name in remaining.names)
        # Beyond a binding curve there is no limit to relax, and the verdict is incomplete for that.
        applies = applies and calculation.rule.binding_curves.isdisjoint(remaining.names)
        truth = calculation.decide("classical", remaining)
        where = ~truth.holds if applies and not faulty else truth.fails
        if where.any() and (where := all_of(where, _sound(calculation, requirement.that, faulty))).any():
            stated = [name for name in remaining.names if name in design.stated]
            blamed = requirement.blames or next(iter(stated), "")
            typed = [f"{e.key} = {e.typed}" for name in stated if (e := design.stated[name]).typed]
            values = Message("cases.with_values", values=Joined(typed, "; ")) if typed else ""
            yield blamed, Joined([requirement.otherwise, values], " "), where
            faulty[blamed] = any_of(faulty.get(blamed, NO), where)
