"""What makes a design bad input: a missing, impossible or ignored value."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tribocheck.engine.calculation import Calculation
from tribocheck.engine.plan import checked_name
from tribocheck.formula.evaluation import NO, YES, Mask, both, compare, either
from tribocheck.formula.tree import Node
from tribocheck.messages import Fault, Joined, Message, Words
from tribocheck.model.case import Design
from tribocheck.units.printing import Amount


@dataclass(frozen=True)
class Objection:
    fault: Fault
    where: Mask


def objections(calculation: Calculation) -> list[Objection]:
    """Each fault once. What merely follows from an earlier one is left out."""
    design = calculation.design
    found: list[Objection] = []
    spoilt: dict[str, Mask] = dict.fromkeys(design.unreadable, YES)
    for name, message, where in (*_missing(design), *_out_of_domain(calculation), *_relaxed(design)):
        found.append(Objection(Fault(message, design.place_of(name)), where))
        spoilt[name] = either(spoilt.get(name, NO), where)
    for source in (_misplaced, _unmet):
        for name, message, where in source(calculation, dict(spoilt)):
            found.append(Objection(Fault(message, design.place_of(name) if name else design.place), where))
            spoilt[name] = either(spoilt.get(name, NO), where)
    if not any(where.all() for where in spoilt.values()):
        found += [Objection(Fault(why, design.place_of(name)), YES) for name, why in _ignored(calculation)]
    return found


Finding = tuple[str, Words, Mask]


def _missing(design: Design) -> Iterator[Finding]:
    if design.rule.material_required and design.material is None:
        yield "material", Message("cases.material_required"), YES
    for name, spec in design.rule.inputs.items():
        entry = design.inputs.get(name)
        if name in design.unreadable or name in design.rule.curves or (entry and entry.origin != "default"):
            continue
        # What the material offers was not taken, so it is a range with no safe end. It must not just drop out.
        if offered := next(iter(design.offers.get(name, ())), None):
            low, high = Amount(offered.low, spec.kind), Amount(offered.high, spec.kind)
            yield name, Message("cases.range_needs_value", low=low, high=high), YES
        elif spec.required:
            yield name, Message("cases.missing_input", label=spec.label, kind=spec.kind.label), YES


def _out_of_domain(calculation: Calculation) -> Iterator[Finding]:
    rule = calculation.rule
    for name, entry in calculation.design.inputs.items():
        kind = rule.inputs[name].kind
        if not kind.numeric or (entry.origin == "default" and rule.inputs[name].same_as):
            continue
        value = np.asarray(entry.value)
        extremes = np.array([value.min(), value.max()]) if value.size else value.ravel()
        if not np.isfinite(extremes).all():
            yield name, Message("cases.not_finite"), ~np.isfinite(value)
        if kind.name == "count" and (fractional := value != np.round(value)).any():
            yield name, Message("cases.not_whole"), fractional
        bounds = {">": 0.0, **rule.bounds[name]} if kind.name == "temperature" else rule.bounds[name]
        scale = rule.spellings[entry.key][1] if entry.key else 1.0
        for sign, bound in bounds.items():
            if not compare(extremes, sign, bound).holds.all():
                limit = Message(f"cases.{sign}", bound=rule.amount(name, bound / scale, digits=6))
                yield name, Message("cases.out_of_domain", bound=limit), compare(value, sign, bound).fails


def _relaxed(design: Design) -> Iterator[Finding]:
    """Binding limits. One with no safe end may not be left at all."""
    for name in design.stated:
        end = design.rule.safe_ends.get(name)
        offers = design.offers.get(name) or design.offers.get(design.rule.inputs[name].stands_for or "", ())
        for offer in (each for each in offers if each.binding and not (each.curve and name in design.offers)):
            bounds = {"min": {"<=": offer.low}, "max": {">=": offer.high}, None: {">=": offer.low, "<=": offer.high}}
            for sign, bound in bounds[end].items():
                if (beyond := compare(design.stated[name].value, sign, bound).fails).any():
                    limit = Message(f"cases.{sign}", bound=design.rule.amount(name, bound, digits=6))
                    yield name, Message("cases.binding", source=offer.source, bound=limit), beyond


def _unspoilt(calculation: Calculation, condition_names: set[str], where: Mask, spoilt: dict[str, Mask]) -> Mask:
    for name in calculation.plan.needs("classical", condition_names) & set(spoilt):
        where = both(where, ~spoilt[name])
    return where


def _mentioned(condition: Node) -> set[str]:
    return {node.text for node in condition.walk() if node.op in ("name", "given")}


def _misplaced(calculation: Calculation, spoilt: dict[str, Mask]) -> Iterator[Finding]:
    for name in calculation.design.stated:
        if only := calculation.rule.inputs[name].only:
            where = _unspoilt(
                calculation, _mentioned(only.that), calculation.decide("classical", only.that).fails, spoilt
            )
            if where.any():
                yield name, only.otherwise, where


def _unmet(calculation: Calculation, spoilt: dict[str, Mask]) -> Iterator[Finding]:
    design, plan = calculation.design, calculation.plan
    for requirement in calculation.rule.spec.requires:
        remaining = plan.settle(requirement.that)
        # A requirement on an optional input binds only once that input is given.
        applies = plan.lack("classical", remaining.names) is None
        holds, fails = calculation.decide("classical", remaining)
        where = ~holds if applies and not spoilt else fails
        where = _unspoilt(calculation, _mentioned(requirement.that), where, spoilt)
        if where.any():
            stated = [name for name in remaining.names if name in design.stated]
            blamed = requirement.blames or next(iter(stated), "")
            typed = [f"{e.key} = {e.typed}" for name in stated if (e := design.stated[name]).typed]
            values = Message("cases.with_values", values=Joined(typed, "; ")) if typed else ""
            yield blamed, Joined([requirement.otherwise, values], " "), where
            spoilt[blamed] = either(spoilt.get(blamed, NO), where)


def _ignored(calculation: Calculation) -> Iterator[tuple[str, Words]]:
    """Inputs that the case states but nothing would use. Silence about one could hide a check that was meant."""
    plan, stranded, heeded = calculation.plan, set(), set()
    for name, check in plan.checks.items():
        if check.level != "advisory" and not plan.can_make(check) and plan.has_limit(check):
            limits = set(check.that.names) - {checked_name(check)}
            # A check that the case requires, or that fails already, shows in the verdict.
            if name in plan.required or any(
                calculation.decide("classical", p.that).fails.all() for p in check.provided
            ):
                heeded |= limits | {other for proviso in check.provided for other in proviso.that.names}
            else:
                stranded |= limits
    for name, origin in plan.origins.items():
        if origin != "case" or ((name in plan.used or name in heeded) and name not in stranded):
            continue
        lacks = [plan.lack(method, names) or () for method, names in plan.operand_groups if name in names]
        nearest = min(filter(None, lacks), key=len, default=())
        if absent := [other for other in plan.rule.inputs if other in nearest]:
            yield name, Message("cases.needs_more", names=Joined(absent))
        elif name not in plan.used:
            yield name, Message("cases.not_used")
