"""Roots whose sides cross more than once between their bounds, and whether a pass rests on which was found."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from tribocheck.engine.calculation import Calculation, Equation
from tribocheck.engine.notices import Notice
from tribocheck.engine.point import Point
from tribocheck.engine.verdicts import nothing_required, verdict_of
from tribocheck.formula.roots import crossings
from tribocheck.formula.values import Mask, Value, all_of, any_of, only
from tribocheck.kernels.work import limited
from tribocheck.messages import Joined, Message
from tribocheck.model.parts import Method

SEVERAL_ROOTS = "several_roots"


@dataclass(frozen=True)
class SeveralRoots:
    """The warning on one root, and the designs that may not pass for it."""

    notice: Notice
    in_doubt: Mask


def several_roots(point: Point) -> Iterator[SeveralRoots]:
    """The equations of a pack that have several roots here. The built-in ones are known to have one each."""
    rule, calculation = point.design.rule, point.calculation
    names = [name for name in rule.loops if ("steps", name) in rule.provenance.pack_parts]
    calculation.find(name for name in names if name not in calculation.plan.idle)
    for (method, name), equations in list(calculation.equations.items()):
        for equation in equations:
            with limited(equation.low.size, anew=True):
                several = _judged(point, method, name, equation)
            if several:
                yield several


def _judged(point: Point, method: Method, name: str, equation: Equation) -> SeveralRoots | None:
    flat, is_crowded = crossings(equation.sides, equation.low, equation.high)
    if not flat:
        return None
    roots = [root.reshape(equation.shape)[()] for root in flat]
    taken, too_many = point.value(method, name), is_crowded.reshape(equation.shape)[()]
    others = [only(root, np.isfinite(taken) & ~np.isclose(root, taken, rtol=1e-6, atol=0)) for root in roots]
    where = any_of(*(np.isfinite(root) for root in others))
    if not where.any():
        return None
    in_doubt = all_of(where, any_of(too_many, *(_would_not_pass(point, method, name, root) for root in others)))
    rule = point.design.rule
    values = [] if point.design.shape else [rule.amount(name, root) for root in roots if np.isfinite(root)]
    words = [
        Message("lookups.several_roots", label=rule.steps[name].label),
        Message("lookups.roots_are", values=Joined(values, "; "), taken=rule.amount(name, taken)) if values else "",
        Message("lookups.roots_decide") if in_doubt.any() else "",
        Message("lookups.narrow_bounds"),
    ]
    return SeveralRoots(Notice(SEVERAL_ROOTS, Joined(words, " "), where, about=name), in_doubt)


def _would_not_pass(point: Point, method: Method, name: str, root: Value) -> Mask:
    """Where there is such a root, and with it a check does not hold or a cycle takes more damage."""
    other, basis = Point(Calculation(point.design, {(method, name): root})), point.design.basis
    verdict = verdict_of(other.own_checks, other.in_doubt(basis) | nothing_required(other.checks.values()), basis)
    summed = [check for check in other.checks.values() if check.name in point.design.summed]
    worse = [check.in_force & ~(check.utilisation <= point.check(check.name).utilisation) for check in summed]
    return all_of(np.isfinite(root), any_of(~verdict.holds, *worse))
