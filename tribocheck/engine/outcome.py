"""The verdict on a whole case: every load case assessed, and the worst governing."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, reduce
from typing import Any

import numpy as np

from tribocheck.engine.assessment import VERDICTS, Assessment
from tribocheck.engine.calculation import allowance_for
from tribocheck.engine.checks import CheckResult, standing
from tribocheck.engine.duty import Accumulated, accumulated
from tribocheck.engine.notices import Notice, Omission
from tribocheck.engine.plan import checked_name
from tribocheck.engine.validation import Objection
from tribocheck.engine.worked_examples import reservations
from tribocheck.engine.worst_case import assess
from tribocheck.formula.evaluation import Mask, Value, either
from tribocheck.formula.tree import Node
from tribocheck.messages import Fault, InputError, Joined, Message, Words
from tribocheck.model.case import Case
from tribocheck.model.parts import METHODS, Verdict

ROW_VERDICTS = (*VERDICTS, "error")


@dataclass(frozen=True, eq=False)
class Outcome:
    """The assessments of all of a case's load cases."""

    case: Case
    assessments: Mapping[str, Assessment]

    @classmethod
    def of(cls, case: Case) -> "Outcome":
        against = reservations(case.rule)
        with allowance_for(*case.designs.values()):
            assessments = {name: assess(design, against) for name, design in case.designs.items()}
            for check in list(accumulated(assessments)):
                for name, assessment in assessments.items():
                    if name in check.left_out and (objection := check.objection(name)).where.any():
                        assessment.object_to([*assessment.objections, objection])
                    assessment.adopt(check)
        return cls(case, assessments)

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return np.broadcast_shapes(*(each.calculation.shape for each in self.assessments.values()))

    @cached_property
    def invalid(self) -> Mask:
        return reduce(either, (each.invalid for each in self.assessments.values()))

    @cached_property
    def governing_index(self) -> Value:
        """The worst verdict governs; then the highest utilisation, then the next highest; then the first listed."""
        if len(self.assessments) == 1:
            return np.intp(0)
        keys = np.full((len(self.case.rule.spec.checks) + 1, len(self.assessments), *self.shape), np.inf)
        for index, assessment in enumerate(self.assessments.values()):
            for position, check in enumerate(check for check in assessment.checks if check.counts):
                keys[position + 1, index] = np.where(np.isnan(check.utilisation), np.inf, -standing(check.utilisation))
            keys[0, index] = -assessment.rank
        keys[1:].sort(axis=0)
        return np.lexsort(keys[::-1], axis=0)[0]

    def worst_for(self, name: str, limit: Node | None = None) -> Value:
        """For each design, the load case that uses up most of that limit on the value, or else the governing one."""
        ratios = np.full((len(self.assessments), *self.shape), -np.inf)
        for index, assessment in enumerate(self.assessments.values()):
            for check in assessment.checks:
                own = limit and check.calculation.plan.plain(limit, *METHODS)
                if checked_name(check.spec) == name and own in (None, check.spec.that.args[-1]):
                    ratios[index] = np.fmax(ratios[index], check.utilisation)
        return np.where(np.isfinite(ratios).any(axis=0), ratios.argmax(axis=0), self.governing_index)

    def pick(self, part: Callable[[Assessment], Value], chosen: Value = None) -> Value:
        """For each design, that part of its governing load case, or of the one `chosen`."""
        chosen = self.governing_index if chosen is None else chosen
        first, *others = self.assessments.values()
        picked = part(first)
        for index, assessment in enumerate(others, 1):
            picked = np.where(chosen == index, part(assessment), picked)
        return picked

    @cached_property
    def codes(self) -> Value:
        """An index into ROW_VERDICTS for each design."""
        return np.broadcast_to(np.where(self.invalid, len(VERDICTS), self.pick(lambda each: each.rank)), self.shape)

    @cached_property
    def notices(self) -> list[Notice]:
        """The warnings of every load case, not only of the governing one."""
        found = [
            (name, (n.id, n.about), n.message, n.where) for name, each in self.assessments.items() for n in each.notices
        ]
        notices = [Notice(key, message, where, about) for (key, about), message, where in self._merged(found)]
        if shadowed := self.case.always_overridden:
            notices.append(Notice("base_not_checked", Message("results.base_not_checked", names=Joined(shadowed))))
        if dropped := self.case.dropped_tolerances:
            notices.append(Notice("tolerance_dropped", Message("tolerances.dropped", names=Joined(dropped))))
        if changed := self.case.changed_within_cycle:
            notices.append(Notice("part_changes", Message("results.part_changes", names=Joined(changed))))
        return notices

    @cached_property
    def omissions(self) -> list[Omission]:
        """What any one load case leaves out."""
        merged: dict[str, Omission] = {}
        for own in (omission for each in self.assessments.values() for omission in each.omissions):
            other = merged.get(own.id, own)
            needs = tuple(dict.fromkeys(other.needs + own.needs))
            merged[own.id] = Omission(own.id, own.label, needs, either(other.where, own.where))
        return [merged[name] for name in self.case.rule.spec.not_checked if name in merged]

    @cached_property
    def objections(self) -> list[Objection]:
        found = [
            (name, o.fault.place, o.fault.message, o.where)
            for name, each in self.assessments.items()
            for o in each.objections
        ]
        return [Objection(Fault(message, place), where) for place, message, where in self._merged(found)]

    def _merged(self, found: list[tuple[str, Any, Words, Mask]]) -> Iterator[tuple[Any, Words, Mask]]:
        """What several load cases say alike is said once, naming them unless it is all of them."""
        groups: dict[tuple[Any, str], list[tuple[str, Words, Mask]]] = {}
        for name, key, message, where in found:
            groups.setdefault((key, message.render("en")), []).append((name, message, where))
        for (key, _), group in groups.items():
            names, messages, masks = zip(*group, strict=True)
            named = Message("results.in_load_cases", names=Joined(names), text=messages[0])
            yield key, messages[0] if set(names) == set(self.assessments) else named, reduce(either, masks)

    def raise_common_faults(self) -> None:
        """Those of reading, and those that no design escapes, in the order of the file."""
        faults = [*self.case.faults, *(o.fault for o in self.objections if o.where.size and o.where.all())]
        if faults:
            raise InputError(sorted(faults, key=lambda fault: fault.place.line or 0), self.case.header.language)

    # What follows is for a single design.

    @property
    def governing_name(self) -> str:
        return list(self.assessments)[int(self.governing_index)]

    @property
    def governing(self) -> Assessment:
        return self.assessments[self.governing_name]

    @property
    def verdict(self) -> Verdict:
        return self.governing.verdict

    @property
    def has_load_cases(self) -> bool:
        return "" not in self.assessments

    @cached_property
    def nominal(self) -> "Outcome":
        """With every tolerance left aside."""
        return Outcome.of(replace(self.case, designs={name: each.at({}) for name, each in self.case.designs.items()}))

    @property
    def duty(self) -> list[Accumulated]:
        return [check for check in self.governing.listed_checks if isinstance(check, Accumulated)]

    @cached_property
    def worst_checks(self) -> list[tuple[str, CheckResult]]:
        """Each check in the load case that is worst for it, which need not be the governing one."""
        by_check: dict[str, list[tuple[str, CheckResult]]] = {name: [] for name in self.case.rule.spec.checks}
        for name in dict.fromkeys([self.governing_name, *self.assessments]):
            for check in self.assessments[name].listed_checks:
                by_check[check.name].append((name, check))

        def severity(entry: tuple[str, CheckResult]) -> tuple[int, float]:
            return int(entry[1].rank), float(standing(entry[1].utilisation))

        worst = [max(entries, key=severity) for entries in by_check.values() if entries]
        return sorted(worst, key=lambda entry: ("required", "optional", "advisory").index(entry[1].spec.level))


def check_case(case: Case) -> Outcome:
    outcome = Outcome.of(case)
    outcome.raise_common_faults()
    return outcome
