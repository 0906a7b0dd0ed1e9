"""A verdict as a truth: a pass holds, a fail fails, and an incomplete one is unknown. `&` gives the worse of two."""

from collections.abc import Iterable

import numpy as np

from tribocheck.engine.checks import CheckResult
from tribocheck.formula.values import Index, Mask, Truth, any_of
from tribocheck.model.parts import Basis, Verdict

VERDICTS: tuple[Verdict, ...] = ("pass", "incomplete", "fail")  # from best to worst
ROW_VERDICTS = (*VERDICTS, "error")
PASS, INCOMPLETE, FAIL, ERROR = map(np.int8, range(4))


def rank_of(verdict: Truth) -> Index:
    """An index into VERDICTS."""
    return verdict.fails * FAIL + verdict.unknown * INCOMPLETE


def nothing_required(checks: Iterable[CheckResult]) -> Mask:
    """Where none of these is a required check in force, so that a pass would rest on nothing."""
    return ~any_of(*(check.in_force for check in checks if check.spec.level == "required"))


def verdict_of(checks: Iterable[CheckResult], in_doubt: Mask, basis: Basis) -> Truth:
    """A pass needs every check that binds to hold, and no doubt."""
    verdict = Truth.unknown_at(in_doubt)
    for check in (check for check in checks if check.binds.any()):
        judgement = check.judgement if basis == check.calculation.design.basis else check.on(basis)
        verdict &= judgement.within(check.binds)
    return verdict
