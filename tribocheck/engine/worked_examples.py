"""Runs a rule's worked examples, and says what stands against trusting it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import PurePath

from tribocheck.cases.inputs import read_single_inputs
from tribocheck.engine.assessment import UNPROVEN, Assessment
from tribocheck.engine.notices import Notice
from tribocheck.engine.worst_case import assess
from tribocheck.kernels.work import TooMuchWork, limited
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Words, did_you_mean
from tribocheck.model.case import Design
from tribocheck.model.material import Material
from tribocheck.model.parts import METHODS
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import Example, Starter
from tribocheck.reading.document import KeyPath
from tribocheck.units.kinds import NUMBER
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_quantity, split_quantity

MOST_NAMED = 3  # failed examples, in a note
Miss = tuple[Words, KeyPath]  # what does not hold, and where within the example


@dataclass(frozen=True)
class Comparison:
    key: str
    expected: Amount
    computed: Amount

    @property
    def difference(self) -> float:
        expected, computed = self.expected.value, self.computed.value
        return computed / expected - 1 if expected else computed


def starter_of(rule: Rule) -> Starter | Example | None:
    return rule.spec.starter or next(iter(rule.spec.examples), None)


def assess_example(rule: Rule, example: Starter | Example, material: Material | None = None) -> Assessment:
    if example.material and material is None:
        material = next(iter(_materials(rule, example)), None)
        if material is None:
            unknown = Message("cases.unknown_material", name=example.material, remedy=Message("cases.list_materials"))
            raise InputError([Fault(unknown, Place(key="material"))])
    read = read_single_inputs(rule, example.inputs, lambda key: Place(key=key))
    basis = example.basis if isinstance(example, Example) else "conservative"
    assessment = assess(Design(rule, read.entries, material, basis, unreadable=frozenset(read.unreadable - {""})), ())
    if faults := [*read.faults, *(objection.fault for objection in assessment.objections)]:
        raise InputError(faults)
    return assessment


def _materials(rule: Rule, example: Starter | Example) -> tuple[Material, ...]:
    return (rule.standing.example_materials or {}).get(example.material or "", ())


def compare_value(assessment: Assessment, key: str, expected: str) -> Comparison:
    """A key with no method is held to whichever of the two is further off."""
    known = {f"{method}.{name}": (method, name) for method in METHODS for name in assessment.step_names(method)}
    if own := [f"{method}.{key}" for method in METHODS if f"{method}.{key}" in known]:
        return max((compare_value(assessment, each, expected) for each in own), key=lambda found: abs(found.difference))
    if key not in known:
        raise Refusal(Message("rules.unknown_value", name=key, remedy=did_you_mean(key, known)))
    kind = assessment.rule.steps[known[key][1]].kind
    unit = None if kind.name == "scale" else split_quantity(expected)[1]
    published, ours = read_quantity(expected, kind), float(assessment.value(*known[key]))
    if not math.isfinite(ours):
        raise Refusal(Message("rules.no_value", name=key))
    return Comparison(key, Amount(published, kind, digits=8, in_unit=unit), Amount(ours, kind, digits=5, in_unit=unit))


def _unmet(assessment: Assessment, example: Example) -> Iterator[Miss]:
    for key, expected in example.expect.items():
        try:
            comparison = compare_value(assessment, key, expected)
            if not abs(comparison.difference) <= read_quantity(example.tolerance, NUMBER):
                raise Refusal(Message("rules.example_differs", expected=expected, computed=comparison.computed))
        except Refusal as refusal:
            yield refusal.message, ("expect", key)
    if example.verdict not in (None, assessment.verdict):
        yield Message("rules.example_differs", expected=example.verdict, computed=assessment.verdict), ("verdict",)
    statuses = {check.name: check.status for check in assessment.listed_checks}
    for name, status in example.checks.items():
        if statuses.get(name) != status:
            yield Message("rules.example_differs", expected=status, computed=statuses.get(name, "—")), ("checks", name)


def _misses(rule: Rule, example: Starter | Example, material: Material | None) -> list[Miss]:
    try:
        assessment = assess_example(rule, example, material)
    except TooMuchWork:
        raise
    except InputError as error:
        keys = [(fault.message, fault.place.key) for fault in error.faults]
        return [(message, (key,) if key == "material" else ("inputs", key)) for message, key in keys]
    found = list(_unmet(assessment, example)) if isinstance(example, Example) else []
    declared = isinstance(example, Example) and (example.verdict or "fail" in example.checks.values())
    # A check written backwards shows here, even if every value is right.
    failed = assessment.governing_check if assessment.verdict == "fail" else None
    if failed and example is starter_of(rule) and not declared:
        found.append((Message("rules.first_case_fails", label=failed.spec.label), ()))
    return found


def failed_examples(rule: Rule) -> list[tuple[KeyPath, Starter | Example, list[Miss]]]:
    """An example holds if it does so with the material of any one pack."""
    cases: dict[KeyPath, Starter | Example] = {("examples", n): each for n, each in enumerate(rule.standing.examples)}
    if rule.spec.starter and not rule.amendments:
        cases["starter",] = rule.spec.starter
    with limited():
        tried = {
            path: [_misses(rule, example, material) for material in _materials(rule, example) or (None,)]
            for path, example in cases.items()
        }
    return [(path, cases[path], misses[0]) for path, misses in tried.items() if all(misses)]


@lru_cache(maxsize=64)
def pack_warnings(rule: Rule) -> tuple[Notice, ...]:
    """Those that rest on other files than the rule's own, so that a note has to record them."""
    if rule.standing.without_curves:
        return pack_warnings(rule.standing.without_curves)
    found = [Notice(name, message) for name, message in rule.standing.pack_warnings]
    # The tests of the built-in rules have run their examples.
    own = [each for each in (rule.standing.unamended, rule) if each and not each.built_in]
    failed = [miss for each in own if each.standing.example_materials is not None for miss in failed_examples(each)]
    for _, example, ((text, keys), *_) in failed[:MOST_NAMED]:
        fault = Message("results.starter_fails", text=text)
        if isinstance(example, Example):
            key = str(keys[-1]) if keys else "verdict"
            fault = Message("results.example_fails", name=example.name, key=key, text=text)
        found.append(Notice(UNPROVEN, Message("results.rule_unproven", fault=fault)))
    return tuple(found)


@lru_cache(maxsize=64)
def reservations(rule: Rule) -> tuple[Notice, ...]:
    found = list(pack_warnings(rule))
    for fault in rule.standing.suspects:
        # By the file's name alone, since a note must read the same wherever it is made again.
        placed = replace(fault, place=replace(fault.place, file=PurePath(fault.place.file).name))
        found.append(Notice(UNPROVEN, Message("results.rule_unproven", fault=placed)))
    if not rule.spec.examples:
        found.append(Notice("rule_untested", Message("results.rule_untested")))
    return tuple(found)
