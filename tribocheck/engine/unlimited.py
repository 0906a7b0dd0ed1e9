"""A temperature that is computed and has no limit. It passes only below the lowest limit of any shipped material."""

from dataclasses import replace

from tribocheck.engine.calculation import Calculation
from tribocheck.engine.checks import CheckResult, judge
from tribocheck.engine.plan import checked_name, limit_names
from tribocheck.formula.values import any_of
from tribocheck.model.design import Entry
from tribocheck.packs.lowest_limits import lowest_temperature_limit


def _missing_temperature_limit(check: CheckResult) -> str | None:
    """The one input that an optional check of a temperature lacks for its upper limit."""
    plan, spec = check.calculation.plan, check.spec
    if spec.level != "optional" or plan.rule.quantities[checked_name(spec)].kind.name != "temperature":
        return None
    upper = spec.that.args[-1 if "<" in spec.that.text else 0]
    missing = list(plan.needs(set(upper.names) & set(limit_names(spec)), *check.methods).missing_inputs)
    return missing[0] if len(missing) == 1 and plan.rule.inputs[missing[0]].kind.name == "temperature" else None


def held_to_lowest_limit(check: CheckResult) -> CheckResult:
    """The check, made to bind wherever it would not hold against that lowest limit. It is then unknown, not failed."""
    limit, design, plan = _missing_temperature_limit(check), check.calculation.design, check.calculation.plan
    if limit is None:
        return check
    is_computed = any(plan.has(method, checked_name(check.spec)) for method in check.methods)
    # With no data on heat, the surroundings alone may be too hot.
    if not is_computed and not plan.behind(proviso.that for proviso in check.spec.provided) & set(design.stated):
        return check
    lowest = Entry(lowest_temperature_limit(limit, design.rule.spec.material_kinds))
    presumed = judge(
        check.name, Calculation(replace(design, stated={**design.stated, limit: lowest})), check.applicable
    )
    beyond = ~presumed.judgement.holds if is_computed else presumed.judgement.fails
    return replace(check, in_force=any_of(check.in_force, beyond), binds=any_of(check.binds, beyond), presumed=presumed)
