"""What a chart plots: those that a rule declares for its note, and those of a sweep."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from markupsafe import Markup

from tribocheck.engine.assessment import Assessment, LoadCaseVerdict
from tribocheck.engine.calculation import allowance_for
from tribocheck.engine.checking import outcome_of
from tribocheck.engine.checks import CheckResult, for_ranking
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.outcome import Outcome, PartOutcome
from tribocheck.engine.part_cases import with_values
from tribocheck.engine.plan import checked_name
from tribocheck.engine.point import Point
from tribocheck.engine.questions import Goal
from tribocheck.engine.verdicts import PASS, ROW_VERDICTS
from tribocheck.figures.plotting import Curves, inline_svg, plot_curves, plot_map
from tribocheck.formula.tree import Node
from tribocheck.formula.values import NAN, Floats, Value, only
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.case import Case
from tribocheck.model.design import Design
from tribocheck.model.figures import Chart, Panel
from tribocheck.model.mechanism import parts_of
from tribocheck.model.parts import METHODS, Method
from tribocheck.studies.sweep import Axis
from tribocheck.units.typography import UnitSymbol

POINTS = 31
MOST_PANELS = 8


def _caption(label: object, unit: str, language: Language) -> str:
    return Joined([label, UnitSymbol(unit)]).render(language)


def _axis_caption(axis: Axis, outcome: Outcome, language: Language) -> str:
    rule = outcome.case.rule
    label = rule.inputs[axis.name].label if axis.key == axis.name else axis.key
    return _caption(label, axis.amount(rule, outcome.case.header.units).unit, language)


@dataclass(frozen=True)
class PanelValues:
    """What one panel shows, in SI."""

    by_method: dict[Method, Value]
    limit: Value


def _check_of(assessment: Assessment, panel: Panel) -> CheckResult | None:
    """The check whose value and limit the panel shows."""
    limit = panel.limit and assessment.worst.nominal.calculation.plan.plain(panel.limit, *METHODS)
    checks = [check for check in assessment.checks if checked_name(check.spec) == panel.value]
    return next((check for check in checks if limit in (None, check.spec.that.args[-1])), None)


def _point_of(assessment: Assessment, panel: Panel) -> Point:
    check = _check_of(assessment, panel)
    return assessment.worst.point(Goal(check.name)) if check and check.in_force.any() else assessment.point


def _values_in(assessment: Assessment, panel: Panel) -> PanelValues:
    check, point = _check_of(assessment, panel), _point_of(assessment, panel)
    values = {method: point.value(method, panel.value) for method in METHODS}
    if isinstance(check, CycleCheck):
        values |= {m: only(check.terms(m)[0], check.applicable[m] & check.in_force) for m in check.methods}
    limit = NAN
    if panel.limit:  # as it is judged, where an amendment has tightened it
        limit = check.terms(check.methods[0])[-1] if check else point.calculation.evaluate("classical", panel.limit)
    return PanelValues(values, limit)


def panel_values(outcome: PartOutcome, panel: Panel) -> PanelValues:
    """A panel's value and limit, in the load case and at the combination that are worst for that limit."""
    checks = [_check_of(assessment, panel) for assessment in outcome.assessments.values()]
    worst = outcome.worst_by(
        [
            [for_ranking(check.closeness if check else NAN), outcome.governing_index == index]
            for index, check in enumerate(checks)
        ]
    )
    by_load_case: dict[LoadCaseVerdict, PanelValues] = {
        own: _values_in(own, panel) for own in outcome.assessments.values()
    }

    def value(assessment: LoadCaseVerdict, method: Method) -> Value:
        return only(by_load_case[assessment].by_method[method], ~outcome.invalid)

    by_method = {method: outcome.pick(partial(value, method=method), worst) for method in METHODS}
    return PanelValues(by_method, outcome.pick(lambda assessment: by_load_case[assessment].limit, worst))


def _plotted(outcome: PartOutcome, panel: Panel) -> tuple[dict[str, Floats], Floats]:
    """The lines, by method, and the limit, in the unit shown."""
    unit, shown = outcome.case.rule.amount(panel.value, 0.0, outcome.case.header.units), panel_values(outcome, panel)
    values = {method: np.broadcast_to(value, outcome.shape) for method, value in shown.by_method.items()}
    limit = np.broadcast_to(unit.in_own_unit(shown.limit), outcome.shape)
    if not panel.difference:
        return {method: unit.in_own_unit(value) for method, value in values.items()}, limit
    with np.errstate(all="ignore"):
        return {"refined": 100 * (values["refined"] / values["classical"] - 1)}, limit


def _curves(
    design: PartOutcome, swept: PartOutcome, x: Floats, at: float, panel: Panel, language: Language
) -> Curves | None:
    """One panel; None if its value exists nowhere in the range. `x`, and the design's place `at`, are as shown."""
    rule, system = design.case.rule, design.case.header.units
    unit, (lines, limit) = rule.amount(panel.value, 0.0, system), _plotted(swept, panel)
    lines = {method: np.broadcast_to(line, x.shape) for method, line in lines.items() if np.isfinite(line).any()}
    if not lines:
        return None
    part, own_label = design.case.base.part, rule.quantities[panel.value].label
    label: Words = part.labelled(own_label) if part else own_label
    cycles = [check for own in swept.assessments.values() if isinstance(check := _check_of(own, panel), CycleCheck)]
    if swept.has_load_cases:
        label = Joined([label, cycles[0].service]) if cycles else Message("note.worst_load_case", label=label)
    title, shown_in = (Message("note.difference_in", label=label), "%") if panel.difference else (label, unit.unit)
    return Curves(
        title=_caption(title, shown_in, language),
        x=x,
        lines={"only": lines["classical"]} if rule.single and "classical" in lines else lines,
        limit=np.broadcast_to(limit, x.shape),
        design=[(at, float(y)) for y in _plotted(design, panel)[0].values()],
    )


def _own_value(point: Point, formula: Node) -> float:
    values = [float(point.calculation.evaluate(method, formula)) for method in METHODS]
    return next(filter(math.isfinite, values), math.nan)


def point_chart(case: Case, chart: Chart, panels: Sequence[tuple[Point, Panel]], language: Language) -> Markup | None:
    """A chart whose panels each vary its input about a point of their own. None if there is nothing to draw."""

    def alone(design: Design) -> PartOutcome:
        designs = {"": replace(design, share=None, summed=frozenset())}
        return outcome_of(replace(case, base=replace(case.base, part=None), designs=designs)).parts[""]

    curves, outcomes = list[Curves](), dict[Point, tuple[Axis, PartOutcome, PartOutcome]]()
    for point, panel in panels:
        start, stop = (_own_value(point, end) for end in (chart.start, chart.stop))
        if not start < stop:
            continue
        with allowance_for(point.design, times=POINTS):
            if point not in outcomes:
                axis = Axis.spanning(case.rule, chart.vary, start, stop, POINTS)
                outcomes[point] = (
                    axis,
                    alone(point.design),
                    alone(point.design.varied({axis.name: axis.values}, chart.without)),
                )
            axis, design, swept = outcomes[point]
            at = _own_value(point, chart.at or Node("name", text=chart.vary))
            shown = axis.amount(case.rule, case.header.units).in_own_unit
            curves += filter(None, [_curves(design, swept, shown(axis.values), shown(at), panel, language)])
    return inline_svg(plot_curves(curves, _axis_caption(axis, design, language), language)) if curves else None


def _panels(design: PartOutcome, axis: Axis, shown: Sequence[str]) -> list[Panel]:
    """Those asked for, or of the rule's own chart for this input, or else every check. Each limit has its own panel."""
    for chart in () if shown else design.case.rule.spec.charts:
        if chart.vary == axis.name and design.governing.point.calculation.decide("classical", chart.when).holds:
            return list(chart.show)
    limits: dict[str, list[Node | None]] = {}
    for check in (check.spec for check in design.governing.checks if check.binds):
        limits.setdefault(checked_name(check), []).append(check.that.args[-1])
    return [
        Panel.model_construct(value=name, limit=limit) for name in shown or limits for limit in limits.get(name, [None])
    ]


def _nominal_step(design: Outcome, load_case: str, name: str) -> float:
    """The value of an input that the case leaves to be worked out."""
    part, _, step = name.rpartition(".")
    return _own_value(design.parts[part].assessments[load_case].worst.nominal, Node("name", text=step))


def sweep_curves(design: Outcome, swept: Outcome, axis: Axis, shown: Sequence[str], language: Language) -> list[Curves]:
    """The panels of a sweep's chart. The design stands at its nominal value, which is what the sweep moves."""
    case = design.case
    label = next(label for label, load_case in case.designs.items() if axis.name not in load_case.overridden)
    entry = with_values(case, [axis.name]).designs[label].inputs.get(axis.name)
    at = float(entry.value) if entry else _nominal_step(design, label, axis.name)
    in_unit, panels = axis.amount(case.rule, case.header.units).in_own_unit, list[tuple[str, Panel]]()
    for name, part in parts_of(case.rule).items():
        own = [value.removeprefix(part.prefix) for value in shown if value.startswith(part.prefix)]
        # Unless it is asked for, a part that the input does not reach has nothing to show.
        if own or (not shown and swept.parts[name].shape):
            panels += [(name, panel) for panel in _panels(design.parts[name], axis, own)]
    x, curves = in_unit(axis.values), list[Curves]()
    for name, panel in panels[: MOST_PANELS - 1]:
        drawn = _curves(design.parts[name], swept.parts[name], x, in_unit(at / axis.factor), panel, language)
        curves += filter(None, [drawn])
    # The panels may leave out the check that decides, so the governing utilisation is always drawn.
    title, used = Message("tables.governing_utilisation").render(language), np.broadcast_to(swept.utilisation, x.shape)
    return [*curves, Curves(title, x, {"verdict": used}, np.ones_like(x), [], shaded=swept.codes != PASS)]


def sweep_chart(
    design: Outcome, swept: Outcome, axis: Axis, shown: Sequence[str], language: Language, form: str
) -> bytes:
    curves = sweep_curves(design, swept, axis, shown, language)
    return plot_curves(curves, _axis_caption(axis, design, language), language, form)


def sweep_map(swept: Outcome, axes: Sequence[Axis], language: Language, form: str) -> bytes:
    case = swept.case
    values = [axis.amount(case.rule, case.header.units).in_own_unit(axis.values) for axis in axes]
    regions = {
        Message(f"results.{name}").render(language): swept.codes == code for code, name in enumerate(ROW_VERDICTS)
    }
    return plot_map(values, [_axis_caption(axis, swept, language) for axis in axes], regions, language, form)
