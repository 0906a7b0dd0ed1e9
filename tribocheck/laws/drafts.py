"""Makes up cases of any rule from its own examples, with a seeded generator."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from tribocheck.cases.case_writer import as_yaml
from tribocheck.cases.inputs import find_input
from tribocheck.cases.lists import BadList, numbered, rule_for_keys
from tribocheck.engine.outcome import PartOutcome
from tribocheck.engine.worked_examples import example_case
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.example import Example
from tribocheck.model.parts import BASES, Basis
from tribocheck.model.rule import Rule

Random = np.random.Generator
Inputs = Mapping[str, object]  # as typed
DUTY_KINDS = ("force", "torque", "power", "speed", "rotational_speed", "frequency")  # what load cases differ in


@dataclass(frozen=True, eq=False)
class Draft:
    """A case as its file would have it."""

    rule: Rule
    inputs: Inputs
    material: str | None = None
    basis: Basis = "conservative"
    load_cases: Mapping[str, Inputs] = field(default_factory=dict)

    @cached_property
    def case(self) -> Case:
        parts = {"inputs": self.inputs, "material": self.material, "basis": self.basis, "load_cases": self.load_cases}
        return example_case(self.rule, Example.model_construct(**parts))  # type: ignore[arg-type]

    @cached_property
    def outcome(self) -> PartOutcome:
        return PartOutcome.of(self.case, ())

    @property
    def design(self) -> Design:
        return self.case.base

    @property
    def verdict(self) -> str:
        return "error" if self.case.faults or self.outcome.invalid else self.outcome.verdict

    def changed(self, inputs: Inputs, without: Iterable[str] = ()) -> "Draft":
        kept = {name: typed for name, typed in self.inputs.items() if name not in without}
        return replace(self, inputs=kept | dict(inputs))

    def alone_in_group(self, name: str) -> "Draft":
        """The draft with that input, at its sample value if it was left out, and no other optional one of its group."""
        inputs, group = self.rule.inputs, self.rule.inputs[name].group
        mates = [other for other, spec in inputs.items() if group and spec.group == group and spec.optional]
        return self.changed({name: self.inputs.get(name, inputs[name].example)}, without=mates)

    def numbers(self, *kinds: str) -> list[str]:
        """The stated inputs that can be scaled, of those kinds or of any."""
        specs = {name: self.rule.inputs[name].kind for name in self.design.stated}
        numeric = [name for name, kind in specs.items() if kind.numeric and self.design.stated[name].value]
        return [name for name in numeric if not kinds or specs[name].name in kinds]

    def scaled(self, name: str, factor: float) -> str:
        """An input at a multiple of its value, kept within its domain, as it would be typed."""
        value, kind = float(self.design.inputs[name].value) * factor, self.rule.inputs[name].kind
        for sign, bound in self.rule.bounds[name].items():
            inside = bound if "=" in sign else bound + abs(bound or value) * (1e-6 if ">" in sign else -1e-6)
            value = max(value, inside) if ">" in sign else min(value, inside)
        return f"{round(value) if kind.name == 'count' else value!r} {kind.coherent or kind.si}".strip()

    def render(self) -> str:
        """The case on one line, which a user can save and check."""
        parts = {"rule": self.rule.id, "material": self.material, "basis": self.basis, "inputs": dict(self.inputs)}
        parts |= {"load_cases": {label: dict(inputs) for label, inputs in self.load_cases.items()}}
        return as_yaml({key: value for key, value in parts.items() if value}, inline=True).strip()


def factor_within(random: Random, widest: float) -> float:
    """A factor between 1/widest and widest, with each decade as likely."""
    return float(widest ** random.uniform(-1, 1))


def some_of(random: Random, names: list[str], most: int) -> list[str]:
    return [names[index] for index in random.permutation(len(names))[: random.integers(1, most + 1)]]


def seeds(rule: Rule) -> list[Draft]:
    """The starter and the examples, without their load cases and tolerances, that are sound input."""
    examples = filter(None, (rule.spec.starter, *rule.spec.examples, *rule.provenance.examples))
    drafts = []
    for example in examples:
        try:
            inputs = {key: typed for key, (typed, _) in numbered(rule, example.inputs).items()}
        except BadList:
            continue
        draft = Draft(own := rule_for_keys(rule, inputs), inputs, example.material)
        if not draft.case.faults:
            # By the inputs' own names, since a diameter may have been typed for a radius; and with no tolerances.
            names = {key: find_input(own, key)[0] for key in inputs}
            retyped = {key: name for key, name in names.items() if key != name or name in draft.design.ranges}
            spelt = {name: draft.scaled(name, 1) for name in retyped.values() if own.inputs[name].kind.numeric}
            drafts.append(draft.changed(spelt, without=[key for key, name in retyped.items() if name in spelt]))
    return [draft for draft in drafts if draft.verdict != "error"]


def enriched(seed: Draft, random: Random, in_full: bool = False) -> Draft:
    """The seed on any basis, with some groups of optional inputs added at the rule's own sample values, or all."""
    rule = seed.rule
    of_groups, of_inputs = (1, 1) if in_full else (0.6, 0.85)  # the chance of each
    groups = {group for group in (None, *rule.spec.groups) if random.random() < of_groups}
    added: dict[str, object] = {
        name: spec.example
        for name, spec in rule.inputs.items()
        if spec.example and name not in seed.design.stated and spec.group in groups and random.random() < of_inputs
    }
    seed = replace(seed, basis=BASES[random.choice(3, p=[0.6, 0.2, 0.2])])
    while added:
        draft = seed.changed(added)
        faults = [*draft.case.faults, *(bad.fault for bad in draft.outcome.bad_inputs)]
        if not faults:
            return draft
        blamed = [fault.place.key for fault in faults if fault.place.key in added]
        # Where the seed's own input is blamed, the cause is most likely an alternative that stands beside it.
        near = {rule.inputs[fault.place.key].group for fault in faults if fault.place.key in rule.inputs}
        suspects = blamed or [name for name in added if rule.inputs[name].group in near] or list(added)
        del added[suspects[random.integers(len(suspects))]]
    return seed
