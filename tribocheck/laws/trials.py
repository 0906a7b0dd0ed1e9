"""The six laws of a verdict, each tried on one made-up case. None knows a rule by name.

A trial yields each case in which it finds its law broken, with the input or check concerned.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from tribocheck.cases.cycles import SHARE, required_life
from tribocheck.engine.checks import CheckResult, for_ranking
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.notices import UNUSUAL
from tribocheck.engine.outcome import PartOutcome
from tribocheck.engine.plan import checked_name, limit_names
from tribocheck.engine.verdicts import ERROR, VERDICTS
from tribocheck.laws.drafts import DUTY_KINDS, Draft, Inputs, Random, factor_within, some_of
from tribocheck.model.ordering import behind
from tribocheck.packs.lowest_limits import lowest_temperature_limit

Breaches = Iterator[tuple[Draft, str]]
POINTS = 200
ANY_SIZE_IS_ORDINARY = ("rotational_speed", "speed", "frequency", "time", "count")  # speeds, lives and intervals


def _duty(draft: Draft) -> list[str]:
    """The stated loads and speeds, but for those that are limits."""
    limits = {name for check in draft.rule.spec.checks.values() for name in limit_names(check)}
    return [name for name in draft.numbers(*DUTY_KINDS) if name not in limits and name not in draft.rule.safe_ends]


def _steps(draft: Draft, random: Random) -> dict[str, dict[str, object]]:
    """A plain load case, and another with other loads and speeds."""
    duty = draft.numbers(*DUTY_KINDS) or draft.numbers()
    return {
        "plain": {},
        "other": {name: draft.scaled(name, 1.5 * factor_within(random, 3)) for name in some_of(random, duty, 2)},
    }


def _with_ranges(draft: Draft, random: Random) -> Draft:
    """The draft with ranges wide enough to leave a table, and mostly with a duty cycle whose short step has them."""
    ranges: dict[str, object] = {}
    for name in some_of(random, draft.numbers(), 3):
        widest = 1.5 if draft.rule.inputs[name].kind.name in ("length", "temperature", "angle") else 60
        low, high = sorted((factor_within(random, widest), factor_within(random, 1.5)))
        ranges[name] = {"min": draft.scaled(name, low), "max": draft.scaled(name, high)}
    if random.random() < 0.3 or SHARE in draft.rule.spellings:
        return draft.changed(ranges)
    steps = _steps(draft, random)
    in_step = {name: typed for name, typed in ranges.items() if not draft.rule.inputs[name].one_for_life}
    in_step = {name: typed for name, typed in in_step.items() if random.random() < 0.6}
    load_cases: dict[str, Inputs] = {"plain": {SHARE: "99 %"}, "other": steps["other"] | in_step | {SHARE: "1 %"}}
    return replace(
        draft.changed({name: ranges[name] for name in ranges.keys() - in_step.keys()}), load_cases=load_cases
    )


def _at_points(draft: Draft, random: Random) -> PartOutcome:
    """The outcome at random points within the ranges, many of them near an end."""
    shares = {name: random.beta(0.3, 0.3, POINTS) for name in draft.rule.inputs}
    designs = {}
    for label, design in draft.case.designs.items():
        point = {name: low + shares[name] * (high - low) for name, (low, high) in design.ranges.items()}
        counts = [name for name in point if draft.rule.inputs[name].kind.name == "count"]
        designs[label] = design.at(point | {name: np.round(point[name]) for name in counts})
    return PartOutcome.of(replace(draft.case, designs=designs), ())


def ranges_are_no_better(draft: Draft, random: Random) -> Breaches:
    """Law 1: a range is no better than any point in it, and a set of load cases no better than any one."""
    drawn = _with_ranges(draft, random)
    if drawn.verdict == "error":
        return
    codes = _at_points(drawn, random).codes
    if (codes == ERROR).any() or codes.max() > drawn.outcome.codes:
        yield drawn, ", ".join(dict.fromkeys(name for design in drawn.case.designs.values() for name in design.ranges))
    together = replace(draft, load_cases=_steps(draft, random))
    for label, inputs in together.load_cases.items() if together.verdict != "error" else ():
        alone = replace(draft, load_cases={label: inputs})
        if alone.verdict in VERDICTS and alone.outcome.codes > together.outcome.codes:
            yield together, label


def _limits(draft: Draft) -> list[str]:
    """The inputs with a value that serve as the limit of a check that would bind."""
    rule, names = draft.rule, set[str]()
    for check in (check for check in rule.spec.checks.values() if check.level != "advisory"):
        if not draft.outcome.governing.point.calculation.decide(check.method or "classical", check.when).fails:
            names |= behind(limit_names(check), rule.steps) - behind([checked_name(check)], rule.steps)
    return [name for name in draft.design.inputs if name in names and name in rule.safe_ends]


def _is_idle(check: CheckResult) -> bool:
    return bool(check.in_force and check.binds and check.utilisation == 0)


def _unjudged_limits(draft: Draft) -> Breaches:
    """Each stated limit that can be made absurdly strict to no effect, with the rest of its group or without."""
    rule, stated = draft.rule, draft.numbers()
    for name in (name for name in _limits(draft) if name in stated and rule.inputs[name].optional):
        alone = draft.alone_in_group(name)
        for sane in (draft,) if alone.inputs == draft.inputs else (draft, alone):
            absurd = sane.changed({name: sane.scaled(name, 1e-9 if rule.safe_ends[name] == "min" else 1e9)})
            both_pass = absurd.verdict == "pass" and sane.verdict == "pass"
            is_unmoved = both_pass and absurd.outcome.utilisation == sane.outcome.utilisation
            if is_unmoved and not any(map(_is_idle, absurd.outcome.governing.checks)):
                yield absurd, name


def _with_no_limit_of_heat(draft: Draft) -> Draft:
    """The draft with its other limits lifted far, so that only a temperature can stand in the way of a pass."""
    # A default that is typed in may be refused as unused.
    rule, limits = draft.rule, [name for name in _limits(draft) if draft.design.inputs[name].origin != "default"]
    of_heat = [name for name in limits if rule.inputs[name].kind.name == "temperature" and rule.inputs[name].optional]
    supplied = [name for name, entry in draft.design.inputs.items() if entry.origin == "material"]
    typed = {name: draft.scaled(name, 1) for name in supplied if rule.inputs[name].kind.numeric}
    typed |= {name: draft.scaled(name, 1e3 if rule.safe_ends[name] == "min" else 1e-3) for name in limits}
    return replace(draft.changed(typed), material=None).changed({}, without=of_heat)


def _unjudged_temperatures(draft: Draft) -> Breaches:
    """Each temperature that passes with no limit, though it is above the lowest of any shipped material."""
    rule = draft.rule
    for name, check in draft.outcome.governing.point.checks.items() if draft.verdict == "pass" else ():
        missing = [
            limit for limit in limit_names(check.spec) if limit in rule.inputs and limit not in draft.design.inputs
        ]
        if missing and rule.inputs[missing[0]].kind.name == "temperature" and check.spec.level == "optional":
            values = [check.terms(method)[0] for method, where in check.judges().items() if where]
            if any(value > lowest_temperature_limit(missing[0], rule.spec.material_kinds) + 1e-6 for value in values):
                yield draft, name


def what_is_computed_is_judged(draft: Draft, random: Random) -> Breaches:
    """Law 2: a stated limit binds or is bad input, and a temperature with no limit passes only if it is low."""
    yield from _unjudged_limits(draft)
    if any(draft.rule.inputs[name].kind.name == "temperature" for name in draft.rule.safe_ends):
        unlimited = _with_no_limit_of_heat(draft)
        for factor in (1, 3 * factor_within(random, 2)):
            yield from _unjudged_temperatures(unlimited.changed({n: draft.scaled(n, factor) for n in _duty(draft)}))


def _damage(draft: Draft, name: str) -> float:
    """The classical damage that a case does, or that of the check's own method."""
    _, check = draft.outcome.worst_checks.get(name, ("", None))
    return float(check.utilisation_by(check.methods[0])) if check else 0.0


def damage_adds_up(draft: Draft, random: Random) -> Breaches:
    """Law 3: damage adds up, however the service is divided or written."""
    rule, steps = draft.rule, _steps(draft, random)
    for name, check in rule.spec.checks.items() if SHARE not in rule.spellings else ():
        life = check.that.args[-1].text
        if not check.accumulates or life not in required_life(rule, check) & set(draft.numbers()):
            continue
        steps["other"].pop(life, None)
        alone = {label: draft.changed(inputs) for label, inputs in steps.items()}
        if any(case.verdict == "error" or not math.isfinite(_damage(case, name)) for case in alone.values()):
            continue
        expected = 0.75 * _damage(alone["plain"], name) + 0.25 * _damage(alone["other"], name)
        plain, other = steps.values()
        ways: list[dict[str, Inputs]] = [
            {"plain": plain | {SHARE: "75 %"}, "other": other | {SHARE: "0.25"}},
            {"plain": plain | {SHARE: "45 min"}, "other": other | {SHARE: "0.25 h"}},
            {"a": plain | {SHARE: "50 %"}, "other": other | {SHARE: "25 %"}, "b": plain | {SHARE: "25 %"}},
            {"plain": plain | {life: draft.scaled(life, 0.75)}, "other": other | {life: draft.scaled(life, 0.25)}},
        ]
        for cycle in (replace(draft, load_cases=way) for way in ways):
            if cycle.verdict != "error" and not math.isclose(_damage(cycle, name), expected, rel_tol=1e-3):
                yield cycle, name


def _steady_temperatures(draft: Draft) -> Breaches:
    """Each checked temperature that depends on the loads and speeds, and stays put when they are doubled."""
    rule, duty = draft.rule, _duty(draft)
    values = {name: checked_name(check) for name, check in rule.spec.checks.items()}
    harder = replace(draft, load_cases={"as written": {}, "harder": {name: draft.scaled(name, 2) for name in duty}})
    for name, value in values.items():
        is_temperature = value in rule.steps and rule.steps[value].kind.name == "temperature"
        if is_temperature and behind([value], rule.steps) & set(duty) and harder.verdict != "error":
            before, after = (own.point.value("classical", value) for own in harder.outcome.assessments.values())
            if before == after:
                yield harder, name


def figures_hold_where_true(draft: Draft, random: Random) -> Breaches:
    """Law 4: a temperature does not stay put as its load and speed grow; a borrowed default is not the kind one."""
    rule = draft.rule
    yield from _steady_temperatures(draft)
    # A measured temperature stands in place of the data from which it would be worked out.
    for name, spec in rule.inputs.items():
        if spec.kind.name == "temperature" and spec.optional and spec.example and name not in rule.safe_ends:
            yield from _steady_temperatures(draft.alone_in_group(name))
    for name, spec in rule.inputs.items():
        if spec.same_as in draft.numbers() and spec.example and spec.safe_end and name not in draft.design.stated:
            left_out = draft.changed({spec.same_as: draft.scaled(spec.same_as, 1 / (10 * factor_within(random, 5)))})
            named = left_out.changed({name: spec.example})
            if (
                "error" not in (left_out.verdict, named.verdict)
                and named.outcome.utilisation > 1.05 * left_out.outcome.utilisation
            ):
                yield left_out, name


def _shown_off_its_worst(draft: Draft) -> Breaches:
    """The governing check, if the load case and the point whose values are shown are not its worst."""
    governing = draft.outcome.governing.governing_check if draft.verdict in ("pass", "fail") else None
    if governing and not isinstance(governing, CycleCheck):
        worst = draft.outcome.worst_checks[governing.name][1]
        shown = draft.outcome.governing.point.checks[governing.name]
        if (shown.rank, for_ranking(shown.closeness)) != (worst.rank, for_ranking(worst.closeness)):
            yield draft, governing.name


def what_is_shown_governs(draft: Draft, random: Random) -> Breaches:
    """Law 5: the values that are shown are those of the governing check, and each check is shown at its worst."""
    drawn = _with_ranges(draft, random)
    yield from _shown_off_its_worst(replace(draft, load_cases=_steps(draft, random)))
    yield from _shown_off_its_worst(drawn)
    if drawn.verdict != "pass":
        return
    outcome, sampled = drawn.outcome, _at_points(drawn, random)
    for name, (_, check) in outcome.worst_checks.items():
        at_points = [
            own.closeness
            for assessment in sampled.assessments.values()
            for own in assessment.checks
            if own.name == name
        ]
        # The search may miss a small jump between two formulas.
        if check.status == "pass" and any(
            (value > check.closeness + 0.02 * np.abs(check.closeness) + 1e-9).any() for value in at_points
        ):
            yield drawn, name


def nothing_absurd_is_silent(draft: Draft, random: Random) -> Breaches:
    """Law 6: no input passes without a warning at a thousand times its value."""
    for name in draft.numbers() if draft.verdict == "pass" else ():
        absurd = draft.changed({name: draft.scaled(name, 1000)})
        grown = absurd.design.inputs[name].value > 999 * draft.design.inputs[name].value > 0
        is_absurd = grown and draft.rule.inputs[name].kind.name not in ANY_SIZE_IS_ORDINARY
        if is_absurd and absurd.verdict == "pass" and all(notice.id != UNUSUAL for notice in absurd.outcome.warnings):
            yield absurd, name


@dataclass(frozen=True)
class Law:
    """A law of a verdict. A breach of one that rests on judgement, as what is usual does, is only advised against."""

    number: int
    trial: Callable[[Draft, Random], Breaches]
    is_strict: bool


LAWS = (
    Law(1, ranges_are_no_better, is_strict=True),
    Law(2, what_is_computed_is_judged, is_strict=True),
    Law(3, damage_adds_up, is_strict=True),
    Law(4, figures_hold_where_true, is_strict=False),
    Law(5, what_is_shown_governs, is_strict=True),
    Law(6, nothing_absurd_is_silent, is_strict=False),
)
