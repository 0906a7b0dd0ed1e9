"""The points that a note works through, and what it wants of each."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.linkage import linkage_of
from tribocheck.engine.outcome import PartOutcome
from tribocheck.engine.point import Point
from tribocheck.engine.questions import Goal
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.mechanism import Part, Reference, quantities_of
from tribocheck.model.ordering import operands
from tribocheck.model.parts import Method
from tribocheck.note.comparison import compared_steps, places_of
from tribocheck.note.selection import Selection, shown_methods


@dataclass(frozen=True)
class Subject:
    """One point of one load case, and the goals for which it is the worst."""

    load_case: str
    selection: Selection
    goals: list[Goal] = field(default_factory=list)
    wanted_by: Part | None = None  # the part at whose worst point this one is worked through


def subjects(outcome: PartOutcome) -> list[Subject]:
    """The governing point first. Each has the steps behind the figures that page one takes from it, and no others."""
    by_point: dict[Point, Subject] = {}

    def at(label: str, point: Point) -> Subject:
        return by_point.get(point) or by_point.setdefault(point, Subject(label, Selection(point)))

    _add_page_one(at(outcome.governing_name, outcome.governing.point).selection)
    _add_checks(outcome, at)
    for name, label, point in places_of(outcome, _results(outcome)):
        selection = at(label, point).selection
        for method in selection.methods:
            selection.add([name], method)
    _add_warnings(outcome, at)
    for subject in by_point.values():
        for method in outcome.case.rule.methods:
            subject.selection.add_trees((c.that for c in outcome.case.rule.method(method).applies), method)
    return list(by_point.values())


def add_passed_values(by_part: Mapping[str, list[Subject]], whole: Case) -> None:
    """Calls for every value that a formula takes from a part, in that part and at that very point."""

    def call_for(label: str, design: Design, addresses: list[str], taker: Part | None) -> None:
        linkage = linkage_of(design)
        for reference in filter(None, map(Reference.of, design.names_in(addresses))):
            point, known = linkage.point(reference.part), by_part[reference.part]
            subject = next((own for own in known if own.load_case == label and _is_at(own, point)), None)
            if subject is None:
                known.append(subject := Subject(label, Selection(point), wanted_by=taker))
            subject.selection.add([reference.name], reference.method or "classical")

    for label, design in whole.designs.items() if quantities_of(whole.rule) else ():
        call_for(label, design, list(quantities_of(whole.rule)), None)
    done: set[tuple[Selection, str]] = set()
    while due := [
        (subject, name)
        for own in by_part.values()
        for subject in own
        for name in subject.selection.formulas
        if (subject.selection, name) not in done
    ]:
        for subject, name in due:
            done.add((subject.selection, name))
            design = subject.selection.point.design
            assert design.whole and design.part
            call_for(subject.load_case, design.whole, [design.part.address(name)], subject.wanted_by or design.part)


def _is_at(subject: Subject, point: Point) -> bool:
    ours, theirs = subject.selection.point.design.inputs, point.design.inputs
    return all(ours[name].value is entry.value or ours[name].value == entry.value for name, entry in theirs.items())


def _results(outcome: PartOutcome) -> list[str]:
    """The values that are there to be read: those compared; in a rule that marks none, those that nothing uses too."""
    steps = outcome.case.rule.steps
    if any(step.compare for step in steps.values()):
        return compared_steps(outcome)
    used, aside = (
        {name for step in steps.values() for name in operands(step)},
        outcome.governing.point.calculation.plan.aside,
    )
    return compared_steps(outcome) + [n for n, step in steps.items() if step.kind.numeric and n not in used | aside]


def _add_page_one(selection: Selection) -> None:
    """Calls for the figures that name the part, that the sketch is labelled with, and that the remarks use."""
    rule, calculation = selection.rule, selection.calculation
    names = [size for name in selection.point.design.inputs for size in rule.inputs[name].sized_by]
    for shape in rule.spec.sketch.shapes if rule.spec.sketch else ():
        names += [shape.label] if shape.label and not calculation.decide("classical", shape.when).fails else []
    for method in selection.methods:
        selection.add([name for name in names if calculation.exists(method, name)], method)
    for remark in rule.spec.remarks:
        if remark.printed and remark.instead_of and calculation.decide(remark.method, remark.when).holds:
            selection.add([remark.instead_of, *remark.printed.names], remark.method)


def _add_checks(outcome: PartOutcome, at: Callable[[str, Point], Subject]) -> None:
    """Each check at its worst; a life that adds up, in each of its steps."""
    for label, check in outcome.checks_by_level:
        goals: list[tuple[str, Goal, list[Method]]] = [(label, Goal(check.name), shown_methods(check))]
        if isinstance(check, CycleCheck):
            goals = [(step, Goal(check.name, m), [m]) for step in check.steps for m in shown_methods(check)]
        for step, goal, methods in goals:
            point = outcome.assessments[step].worst.point(goal)
            own_check = point.check(check.name)
            if own_check.in_force and (own_check.binds or check.spec.level == "advisory"):
                subject = at(step, point)
                subject.goals.append(goal)
                subject.selection.add_check(
                    own_check, [m for m in methods if m in shown_methods(own_check)] or subject.selection.methods
                )
                subject.selection.checks += [] if goal.method else [own_check]


def _add_warnings(outcome: PartOutcome, at: Callable[[str, Point], Subject]) -> None:
    """The figures that a warning quotes, and the steps that have no value."""
    for label, assessment in outcome.assessments.items():
        warned = {notice.id for notice in assessment.warnings}
        shown = [
            n.text for key, caution in outcome.case.rule.spec.warnings.items() if key in warned for n in caution.show
        ]
        if shown or assessment.point.gaps:
            selection = at(label, assessment.point).selection
            for method in selection.methods:
                selection.add([*shown, *(gap.name for gap in assessment.point.gaps if gap.method == method)], method)
