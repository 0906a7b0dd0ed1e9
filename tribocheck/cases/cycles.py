"""How load cases make up one service: by shares of one required life, or each with a required life of its own."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from tribocheck.messages import Fault, Message, Place, Refusal
from tribocheck.model.design import Design
from tribocheck.model.ordering import behind
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Check
from tribocheck.model.schema import fold_key
from tribocheck.units.figures import read_figure
from tribocheck.units.kinds import KINDS, NUMBER
from tribocheck.units.printing import Amount

SHARE = "share"
ROUNDING = 0.005  # by which percentages may miss 100, as three of 33.3 do


class Share(NamedTuple):
    size: float
    is_duration: bool
    place: Place


def is_share(rule: Rule, key: str) -> bool:
    """Whether a key of a load case is its share. A rule's own input of that name comes first."""
    return fold_key(key) == SHARE and SHARE not in rule.spellings


def without_share(rule: Rule, given: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in given.items() if not is_share(rule, key)}


def _read_share(typed: list[Any], place: Place) -> Share:
    if typed[1:]:
        raise Refusal(Message("reading.repeated_key"))
    for kind in (NUMBER, KINDS["time"]) if isinstance(typed[0], str) else ():
        with suppress(Refusal):
            size, tolerance, *_ = read_figure(typed[0], kind)
            if size >= 0 and (size <= 1 or kind is not NUMBER) and not tolerance:
                return Share(size, kind is not NUMBER, place)
    raise Refusal(Message("cases.bad_share"))


def _proportions(shares: Mapping[str, Share]) -> dict[str, float]:
    total, forms = sum(share.size for share in shares.values()), {share.is_duration for share in shares.values()}
    if len(forms) > 1:
        raise Refusal(Message("cases.shares_mixed"))
    if not total or (forms == {False} and abs(total - 1) > ROUNDING + 1e-9):
        raise Refusal(Message("cases.shares_total", total=Amount(total, in_unit="%", digits=7)))
    return {label: share.size / (1 if abs(total - 1) < 1e-12 else total) for label, share in shares.items()}


def required_life(rule: Rule, check: Check) -> set[str]:
    """The inputs by which a case says how much service it asks for, on whichever side of the check they stand."""

    def limit_alone(check: Check) -> set[str]:
        value, limit = (behind(term.names, rule.steps) for term in check.that.args[-2:])
        return (limit - value) & rule.inputs.keys()

    needed = behind(check.that.names, rule.steps) & rule.inputs.keys()
    plain = [check for check in rule.spec.checks.values() if check.accumulates and ">" in check.that.text]
    lives = needed & {name for check in plain for name in limit_alone(check)}
    return lives or {name for name in needed if rule.inputs[name].kind.name == "time"} or limit_alone(check)


def counts_events(rule: Rule, check: Check) -> bool:
    """Whether a life is a plain number, as of stops, and so its shares are of that number."""
    return rule.quantities[check.that.args[-2].text].kind.name in ("number", "count")


def counted_life(design: Design, check: Check) -> str | None:
    """The step that turns a required count, as of revolutions, into the time that it takes at this design's pace."""
    rule = design.rule
    lives = required_life(rule, check)
    counts = {name for name in lives & design.inputs.keys() if rule.inputs[name].kind.name in ("number", "count")}
    worked_out = sorted((lives & rule.steps.keys()) - design.inputs.keys())
    times = (name for name in worked_out if rule.steps[name].kind.name == "time")
    return next((name for name in times if counts & behind([name], rule.steps)), None)


def _misfits(designs: Mapping[str, Design], checks: list[Check]) -> list[Fault]:
    """What a load case may not have of its own, where there are shares."""
    rule, faults = next(iter(designs.values())).rule, []
    lives = {name for check in checks for name in required_life(rule, check)}
    of_events = any(counts_events(rule, check) for check in checks)
    for design in designs.values():
        faults += [
            Fault(Message("cases.limit_of_cycle"), design.place_of(name)) for name in sorted(design.overridden & lives)
        ]
        paces = sorted(name for name in design.overridden if rule.inputs[name].kind.name in ("time", "frequency"))
        if of_events and paces and design.duration:
            faults.append(Fault(Message("cases.durations_of_events", name=paces[0]), design.share_place))
    return faults


def _unsummable(designs: Mapping[str, Design], lives: set[str]) -> list[Fault]:
    """The checks of a required life that would be misjudged, where each load case has its own part of that life."""
    rule, faults = next(iter(designs.values())).rule, []
    for check in (check for check in rule.spec.checks.values() if check.level != "advisory"):
        needed = behind(check.that.names, rule.steps)
        formulas = [v.formula for name in needed & rule.steps.keys() for v in rule.steps[name].variants if v.formula]
        # Utilisations add up only if each is in proportion to its life.
        bent = [node for tree in formulas for node in tree.walk() if node.op in ("+", "-", "^", "call", "root")]
        for life in sorted(needed & lives):
            if not check.accumulates or life in behind({name for node in bent for name in node.names}, rule.steps):
                place = next(design.place_of(life) for design in designs.values() if life in design.overridden)
                faults.append(Fault(Message("cases.not_summable", check=check.label), place))
    return faults


def in_service(
    designs: Mapping[str, Design], given: Mapping[str, Mapping[str, Any]], place_of: Callable[[str, str], Place]
) -> tuple[dict[str, Design], list[Fault]]:
    """The load cases, each knowing its part in the sums of damage; and what is wrong with their shares."""
    rule, shares, faults = next(iter(designs.values())).rule, dict[str, Share](), list[Fault]()
    for label, overrides in given.items():
        if keys := [key for key in overrides if is_share(rule, key)]:
            try:
                shares[label] = _read_share([overrides[key] for key in keys], place_of(label, keys[0]))
            except Refusal as refusal:
                faults.append(Fault(refusal.message, place_of(label, keys[0])))
    if shares and not faults:
        try:
            proportions = _proportions(shares)
        except Refusal as refusal:
            proportions, faults = dict.fromkeys(shares, 1.0), [Fault(refusal.message, list(shares.values())[-1].place)]
        designs = dict(designs) | {
            label: replace(designs[label], share=proportions[label], duration=size * is_duration, share_place=place)
            for label, (size, is_duration, place) in shares.items()
        }
    designs, misfits = in_one_service(designs)
    return designs, faults + misfits


def in_one_service(designs: Mapping[str, Design]) -> tuple[dict[str, Design], list[Fault]]:
    """The same, for load cases whose shares are read already."""
    rule = next(iter(designs.values())).rule
    checks = {name: check for name, check in rule.spec.checks.items() if check.accumulates}
    if any(design.share is not None for design in designs.values()):
        steps = {
            label: replace(design, spared=frozenset(checks))
            if design.share is None
            else replace(design, summed=frozenset(checks))
            for label, design in designs.items()
        }
        return steps, _misfits(designs, list(checks.values()))
    stated = {name for design in designs.values() for name in design.overridden}
    summed = frozenset(name for name, check in checks.items() if stated and stated & required_life(rule, check))
    lives = stated & {name for key in summed for name in required_life(rule, checks[key])}
    faults = _unsummable(designs, lives) if lives and len(designs) > 1 else []
    return {label: replace(design, summed=summed) for label, design in designs.items()}, faults
