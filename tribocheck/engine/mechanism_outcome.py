"""Stage 6: the verdict of a mechanism, which is the worst of its parts'."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from tribocheck.engine.assessment import Assessment, LoadCaseVerdict
from tribocheck.engine.checks import CheckResult
from tribocheck.engine.linkage import Linkage, linkage_of
from tribocheck.engine.notices import Notice, Omission
from tribocheck.engine.outcome import Outcome, PartOutcome
from tribocheck.engine.part_cases import idle_quantities, part_cases, with_sizes_of_fits
from tribocheck.engine.plausibility import unusual_values
from tribocheck.engine.validation import BadInput
from tribocheck.engine.verdicts import INCOMPLETE, PASS
from tribocheck.engine.worked_examples import rule_warnings
from tribocheck.formula.values import NAN, YES, Index, Mask, Value, all_of, any_of, compare
from tribocheck.messages import Fault, Joined, Message, Words
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.mechanism import Mechanism, Part, parts_of
from tribocheck.model.parts import Method


def _as_of_part(check: CheckResult, part: Part) -> CheckResult:
    """The check under the name and label that it has in the mechanism."""
    spec = check.spec.model_copy(update={"label": part.labelled(check.spec.label)})
    return replace(check, name=part.prefix + check.name, spec=spec) if part.name else check


@dataclass(frozen=True, eq=False)
class MechanismVerdict(LoadCaseVerdict):
    """One load case of all the parts."""

    linkage: Linkage
    parts: Mapping[str, Assessment]

    @property
    def design(self) -> Design:
        return self.linkage.whole

    @cached_property
    def rank(self) -> Index:
        """A part that only computes hinders no pass, so long as another has something checked."""
        ranks = [part.rank_among_parts for part in self.parts.values()]
        has_nothing = all_of(*(part.rests_on_nothing for part in self.parts.values()))
        # Whichever root its own checks allow, only one was passed on.
        is_unsure = any_of(*(several.notice.where for part in self.parts.values() for several in part.several_roots))
        doubt = np.where(any_of(self.invalid, has_nothing, is_unsure), INCOMPLETE, PASS)
        rank: Index = np.maximum.reduce(np.broadcast_arrays(doubt, *ranks))
        return rank

    def value(self, method: Method, name: str) -> Value:
        part, _, step = name.rpartition(".")
        return self.parts[part].value(method, step)


@dataclass(frozen=True, eq=False)
class MechanismOutcome(Outcome):
    """The outcomes of a mechanism's parts, each as a case of it alone would have it, and what they come to."""

    assessments: Mapping[str, MechanismVerdict]
    outcomes: Mapping[str, PartOutcome]

    @classmethod
    def of(cls, case: Case, corners_only: bool = False) -> "MechanismOutcome":
        case = with_sizes_of_fits(case)
        linkages = {label: Linkage(design) for label, design in case.designs.items()}
        cases, parts = part_cases(case, linkages), parts_of(case.rule)
        outcomes = {
            name: PartOutcome.of(part_case, rule_warnings(part_case.rule), corners_only)
            for name, part_case in cases.items()
        }
        verdicts, idle = {}, idle_quantities(linkages)
        for label, linkage in linkages.items():
            assessments = {name: outcome.assessments[label] for name, outcome in outcomes.items()}
            checks = [
                _as_of_part(check, parts[name])
                for name, assessment in assessments.items()
                for check in assessment.checks
            ]
            bad_inputs = [
                *_bad_formulas(linkage, idle),
                *(bad for assessment in assessments.values() for bad in assessment.bad_inputs),
            ]
            verdicts[label] = MechanismVerdict(tuple(checks), tuple(bad_inputs), linkage, assessments)
        faults = tuple(fault for part_case in cases.values() for fault in part_case.faults)
        return cls(replace(case, faults=case.faults + faults), verdicts, outcomes)

    @property
    def parts(self) -> Mapping[str, PartOutcome]:
        return self.outcomes

    @property
    def mechanism(self) -> Mechanism:
        assert isinstance(self.case.rule, Mechanism)
        return self.case.rule

    @property
    def governing(self) -> MechanismVerdict:
        return self.assessments[self.governing_name]

    @cached_property
    def nominal(self) -> "MechanismOutcome":
        designs = {label: design.at({}) for label, design in self.case.designs.items()}
        return MechanismOutcome.of(replace(self.case, designs=designs))

    @cached_property
    def warnings(self) -> list[Notice]:
        """Those on the quantities, then those of the parts. What several parts say alike is said once."""
        shares_are_used = any(
            design.summed for outcome in self.parts.values() for design in outcome.case.designs.values()
        )
        groups: dict[tuple[str, str, str, bytes], list[tuple[Part, Notice]]] = {}
        for name, outcome in self.parts.items():
            for notice in (n for n in outcome.warnings if not (n.id == "shares_not_used" and shares_are_used)):
                key = (*notice.key, notice.message.render("en"), notice.where.tobytes())
                groups.setdefault(key, []).append((self.mechanism.parts[name], notice))
        warnings = [*self._on_quantities(), *self._on_loads()]
        for (first, notice), *others in groups.values():
            parts = [first, *(part for part, _ in others)]
            message = Joined([Joined([part.caption for part in parts]), notice.message], ": ")
            about = notice.about and first.prefix + notice.about
            warnings.append(replace(notice, message=message, about=about, parts=tuple(p.name for p in parts if p.name)))
        return warnings

    def _on_quantities(self) -> Iterator[Notice]:
        quantities, designs = self.mechanism.case_quantities, self.case.designs
        said: list[tuple[str, tuple[str, str], Words, Mask]] = []
        for label, verdict in self.assessments.items():
            typed = [name for name in quantities if not designs[label].stated[name].formula]
            said += [(label, n.key, n.message, n.where) for n in unusual_values(designs[label], lambda _: NAN, typed)]
            for name in quantities:
                message = Message("mechanisms.quantity_has_no_value", name=name)
                said.append((label, ("not_computed", name), message, np.isnan(verdict.linkage.value(name))))
        for (warning, about), words, mask in self._merged([entry for entry in said if entry[-1].any()]):
            if (where := all_of(mask, ~self.invalid)).any():
                yield Notice(warning, words, where, about)
        idle = idle_quantities({label: verdict.linkage for label, verdict in self.assessments.items()})
        for key, text, names in (
            ("base_not_checked", "mechanisms.base_not_checked", self.case.always_overridden),
            ("tolerance_dropped", "mechanisms.tolerance_dropped", self.case.dropped_tolerances),
            (
                "quantity_not_used",
                "mechanisms.quantity_not_used",
                idle,
            ),
        ):
            if names := [name for name in names if name in quantities]:
                yield Notice(key, Message(text, names=Joined(names)))

    def _is_taken(self, part: Part, load: str) -> bool:
        """Whether another part takes that load, signed or not, in every load case that has it."""

        def is_taken(verdict: MechanismVerdict) -> bool:
            routes = verdict.parts[part.name].worst.nominal.calculation.plan.routes["classical"][load]
            formula = routes[0].variant.formula if len(routes) == 1 else None
            whole = formula.args[0] if formula and formula.op == "call" and formula.text == "abs" else formula
            names = (load, whole.text) if whole and whole.op == "name" else (load,)
            return any(
                reference.part == part.name and reference.name in names
                for reference in verdict.linkage.taken_by_others(part)
            )

        return all(
            is_taken(verdict)
            for verdict in self.assessments.values()
            if any(omission.id == load for omission in verdict.parts[part.name].not_checked)
        )

    def _on_loads(self) -> Iterator[Notice]:
        for omission in self.not_checked if len(self.parts) > 1 else ():
            part, load = omission.part, omission.id.rpartition(".")[2]
            if part and load in part.rule.passed_on:
                label = part.labelled(part.rule.steps[load].label)
                message = Message("mechanisms.load_not_taken", label=label, name=omission.id)
                yield Notice("load_not_taken", message, omission.where, omission.id, (part.name,))

    @cached_property
    def not_checked(self) -> list[Omission]:
        return [
            replace(omission, id=part.prefix + omission.id, part=part if part.name else None)
            for name, part in self.mechanism.parts.items()
            for omission in self.parts[name].not_checked
            if omission.id not in part.rule.passed_on or not self._is_taken(part, omission.id)
        ]


def _bad_formulas(linkage: Linkage, idle: list[str]) -> Iterator[BadInput]:
    """The formulas that cannot be followed, and a quantity that a load case sets to no effect."""
    whole = linkage.whole
    for name in linkage.mechanism.case_quantities:
        linkage.value(name)
    for name, why in linkage.faults.items():
        yield BadInput(Fault(why, whole.place_of(name)), YES)
    yield from _moved_measurements(linkage)
    for name in () if linkage.faults else (name for name in idle if name in whole.overridden):
        yield BadInput(Fault(Message("mechanisms.changes_nothing"), whole.place_of(name)), YES)


def _moved_measurements(linkage: Linkage) -> Iterator[BadInput]:
    """A measurement whose formula gives another value here than where it was stated. It may or may not be a new one."""
    whole = linkage.whole
    for name, there in whole.measured_in.items():
        drawn_from = (there.ranges.keys() - whole.ranges.keys() - whole.overridden) & whole.sources(
            name
        )  # as in a scatter
        if drawn_from or not whole.is_formula(name):
            continue
        if (moved := compare(linkage.value(name), "!=", linkage_of(there).value(name)).holds).any():
            yield BadInput(Fault(Message("mechanisms.measurement_moved"), whole.place_of(name)), moved)
