"""Runs a rule's worked examples, and says what stands against trusting it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import PurePath

from tribocheck.cases.load_cases import read_designs, spread_lists
from tribocheck.engine.notices import UNPROVEN, Notice
from tribocheck.engine.outcome import PartOutcome
from tribocheck.engine.untested import refusals, tests_nothing_checked
from tribocheck.kernels.work import TooMuchWork, limited
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Words, did_you_mean
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.example import Example, Starter
from tribocheck.model.material import Material
from tribocheck.model.parts import METHODS
from tribocheck.model.rule import Rule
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


def example_case(rule: Rule, example: Starter | Example, material: Material | None = None) -> Case:
    """An example or a starter, read as a case is. Its faults have the key of an input, or `load case.input`."""
    if example.material and material is None:
        material = next(iter(_materials(rule, example)), None)
        if material is None:
            unknown = Message("cases.unknown_material", name=example.material, remedy=Message("cases.list_materials"))
            raise InputError([Fault(unknown, Place(key="material"))])
    basis, load_cases = (example.basis, example.load_cases) if isinstance(example, Example) else ("conservative", {})
    spread = spread_lists(rule, example.inputs, load_cases, lambda _, key: Place(key=key))
    blank = Design(spread.rule, {}, material, basis)
    return Case.unwritten(*read_designs(blank, spread.inputs, load_cases, spread.place_of))


def check_example(rule: Rule, example: Starter | Example, material: Material | None = None) -> PartOutcome:
    """The outcome of an example or a starter. Bad input raises InputError."""
    outcome = PartOutcome.of(example_case(rule, example, material), ())
    outcome.raise_common_faults()
    return outcome


def _materials(rule: Rule, example: Starter | Example) -> tuple[Material, ...]:
    return (rule.provenance.example_materials or {}).get(example.material or "", ())


def _no_value(outcome: PartOutcome, name: str) -> Refusal:
    """That an expected value does not exist, and why."""
    causes = [notice.message for notice in outcome.warnings if notice.id == "not_computed"]
    return Refusal(
        Message("lookups.no_value_because", name=name, cause=causes[0])
        if causes
        else Message("rules.no_value", name=name)
    )


def compare_value(outcome: PartOutcome, key: str, expected: str) -> Comparison:
    """An expected value beside ours. A key with no method is held to whichever of the two is further off."""
    label, _, wanted = (part.strip() for part in key.rpartition(":"))
    if label and label not in outcome.assessments:
        raise Refusal(Message("rules.unknown_value", name=label, remedy=did_you_mean(label, outcome.assessments)))
    point = outcome.assessments[label or outcome.governing_name].point
    known = {f"{method}.{name}": (method, name) for method in METHODS for name in point.step_names(method)}
    places = [known[name] for name in (wanted, *(f"{method}.{wanted}" for method in METHODS)) if name in known]
    if not places:
        raise Refusal(Message("rules.unknown_value", name=key, remedy=did_you_mean(wanted, known)))
    kind, values = point.design.rule.steps[places[0][1]].kind, [float(point.value(*place)) for place in places]
    unit, published = None if kind.name == "scale" else split_quantity(expected)[1], read_quantity(expected, kind)
    if not all(map(math.isfinite, values)):
        raise _no_value(outcome, key)
    ours = max(values, key=lambda value: abs(value - published))
    return Comparison(key, Amount(published, kind, digits=8, in_unit=unit), Amount(ours, kind, digits=5, in_unit=unit))


def compare_utilisation(outcome: PartOutcome, name: str, expected: str) -> Comparison:
    """An expected utilisation beside ours."""
    if name not in outcome.worst_checks or not math.isfinite(ours := outcome.worst_checks[name][1].utilisation):
        raise _no_value(outcome, name)
    return Comparison(name, Amount(read_quantity(expected, NUMBER), digits=8), Amount(float(ours), digits=5))


def _unmet(outcome: PartOutcome, example: Example) -> Iterator[Miss]:
    for section, compared in (("expect", compare_value), ("utilisations", compare_utilisation)):
        for key, expected in getattr(example, section).items():
            try:
                comparison = compared(outcome, key, expected)
                if not abs(comparison.difference) <= read_quantity(example.tolerance, NUMBER):
                    raise Refusal(Message("rules.example_differs", expected=expected, computed=comparison.computed))
            except Refusal as refusal:
                yield refusal.message, (section, key)
    if example.verdict not in (None, outcome.verdict):
        yield Message("rules.example_differs", expected=example.verdict, computed=outcome.verdict), ("verdict",)
    statuses = {name: check.status for name, (_, check) in outcome.worst_checks.items()}
    for name, status in example.checks.items():
        if statuses.get(name) != status:
            yield Message("rules.example_differs", expected=status, computed=statuses.get(name, "—")), ("checks", name)


def _path_of(key: str) -> KeyPath:
    load_case, _, name = key.rpartition(".")
    return (key,) if key == "material" else ("load_cases", load_case, name) if load_case else ("inputs", key)


def _misses(rule: Rule, example: Starter | Example, material: Material | None) -> list[Miss]:
    try:
        outcome = check_example(rule, example, material)
    except TooMuchWork:
        raise
    except InputError as error:
        return [(fault.message, _path_of(fault.place.key)) for fault in error.faults]
    misses = list(_unmet(outcome, example)) if isinstance(example, Example) else []
    declared = isinstance(example, Example) and (example.verdict or "fail" in example.checks.values())
    # A check written backwards shows here, even if every value is right.
    failed = outcome.governing.governing_check if outcome.verdict == "fail" else None
    if failed and example is starter_of(rule) and not declared:
        misses.append((Message("rules.first_case_fails", label=failed.spec.label), ()))
    return misses


def failed_examples(rule: Rule) -> list[tuple[KeyPath, Starter | Example, list[Miss]]]:
    """An example holds if it does so with the material of any one pack."""
    cases: dict[KeyPath, Starter | Example] = {
        ("examples", n): example for n, example in enumerate(rule.provenance.examples)
    }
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
    if rule.general is not rule:
        return pack_warnings(rule.general)
    warnings = [Notice(name, message) for name, message in rule.provenance.pack_warnings]
    # The tests of the built-in rules have run their examples.
    of_packs = [version for version in (rule.provenance.unamended, rule) if version and not version.built_in]
    failed = [
        miss
        for version in of_packs
        if version.provenance.example_materials is not None
        for miss in failed_examples(version)
    ]
    for _, example, ((text, keys), *_) in failed[:MOST_NAMED]:
        fault = Message("results.starter_fails", text=text)
        if isinstance(example, Example):
            key = str(keys[-1]) if keys else "verdict"
            fault = Message("results.example_fails", name=example.name, key=key, text=text)
        warnings.append(Notice(UNPROVEN, Message("results.rule_unproven", fault=fault)))
    return tuple(warnings)


@lru_cache(maxsize=64)
def rule_warnings(rule: Rule) -> tuple[Notice, ...]:
    """All that stands against trusting a rule, which every result by it carries."""
    warnings = list(pack_warnings(rule))
    for fault in rule.provenance.suspects:
        # By the file's name alone, since a note must read the same wherever it is made again.
        placed = replace(fault, place=replace(fault.place, file=PurePath(fault.place.file).name))
        warnings.append(Notice(UNPROVEN, Message("results.rule_unproven", fault=placed)))
    warnings += [Notice(UNPROVEN, Message("results.rule_unproven", fault=why)) for why, _ in refusals(rule.general)]
    if not rule.spec.examples:
        warnings.append(Notice("rule_untested", Message("results.rule_untested")))
    elif tests_nothing_checked(rule.general):
        warnings.append(Notice("rule_untested", Message("rules.nothing_checked_is_tested")))
    return tuple(warnings)
