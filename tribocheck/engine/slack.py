"""A design so far within its limits that a unit is probably wrong."""

from collections.abc import Iterator, Sequence
from functools import reduce

import numpy as np

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.notices import UNUSUAL, Notice
from tribocheck.engine.plan import checked_name, limit_names
from tribocheck.formula.values import NAN, NO, Value, all_of, any_of
from tribocheck.messages import Message
from tribocheck.units.printing import Amount

LEAST_USE_OF_A_LIMIT = 0.002
LEAST_USE_OF_ANY = 0.01


def stated_limits(check: CheckResult) -> list[str]:
    """The inputs that the case states and that serve this check as its limit alone."""
    plan = check.calculation.plan
    names = plan.needs(limit_names(check.spec)).names - plan.needs([checked_name(check.spec)]).names
    return [name for name in plan.rule.safe_ends if name in names and plan.origins.get(name) == "case"]


def _highest(checks: Sequence[CheckResult]) -> Value:
    return reduce(np.fmax, (check.utilisation for check in checks), NAN)


def slack_warnings(checks: Sequence[CheckResult]) -> Iterator[Notice]:
    """Warnings on the checks of all the load cases together, so that a light one among them draws none."""
    checks = [check for check in checks if check.binds.any()]
    unsettled = any_of(NO, *(all_of(check.binds, ~check.judgement.holds) for check in checks))
    most = _highest(checks)
    idle = all_of(most > 0, most < LEAST_USE_OF_ANY, ~unsettled)
    yield Notice(UNUSUAL, Message("results.nothing_used", share=Amount(LEAST_USE_OF_ANY, in_unit="%")), idle)
    limits = [(check, stated_limits(check)) for check in checks]
    for name in dict.fromkeys(name for _, names in limits for name in names):
        users = [check for check, names in limits if name in names]
        used, label = _highest(users), users[0].calculation.rule.inputs[name].label
        words = {"label": label, "share": Amount(LEAST_USE_OF_A_LIMIT, in_unit="%")}
        where = all_of(used > 0, used < LEAST_USE_OF_A_LIMIT, ~idle, *(check.judgement.holds for check in users))
        yield Notice(UNUSUAL, Message("results.limit_unused", **words), where, about=name)
