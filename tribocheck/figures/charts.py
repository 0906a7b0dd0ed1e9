"""What a chart plots: those that a rule declares for its note, and those of a sweep."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
from markupsafe import Markup

from tribocheck.engine.assessment import Assessment
from tribocheck.engine.calculation import allowance_for
from tribocheck.engine.outcome import ROW_VERDICTS, Outcome
from tribocheck.engine.plan import checked_name
from tribocheck.figures.plotting import Curves, inline_svg, plot_curves, plot_map
from tribocheck.formula.evaluation import Value, only
from tribocheck.formula.tree import Node
from tribocheck.messages import Joined, Language, Message, Words
from tribocheck.model.figures import Panel
from tribocheck.model.parts import METHODS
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


def _plotted(outcome: Outcome, panel: Panel) -> dict[str, np.ndarray]:
    """By method, in the unit shown."""
    unit = outcome.case.rule.amount(panel.value, 0.0, outcome.case.header.units)
    worst = outcome.worst_for(panel.value, panel.limit)
    values: dict[str, np.ndarray] = {
        method: np.broadcast_to(
            outcome.pick(partial(Assessment.value, method=method, name=panel.value), worst), outcome.shape
        )
        for method in METHODS
    }
    if not panel.difference:
        return {method: unit.in_own_unit(each) for method, each in values.items()}
    with np.errstate(all="ignore"):
        return {"refined": 100 * (values["refined"] / values["classical"] - 1)}


def _limit(assessment: Assessment, value: str, bound: Node) -> Value:
    """As it is judged, where an amendment has tightened it."""
    bound = assessment.calculation.plan.plain(bound, *METHODS)
    own = (
        check for check in assessment.checks if (checked_name(check.spec), check.spec.that.args[-1]) == (value, bound)
    )
    return assessment.calculation.evaluate("classical", next((check.condition.args[-1] for check in own), bound))


def _curves(own: Outcome, swept: Outcome, axis: Axis, at: float, panel: Panel, language: Language) -> Curves | None:
    """None if the value exists nowhere in the range. `at` is the design's own place on the axis."""
    rule, system = own.case.rule, own.case.header.units
    unit, x_unit = rule.amount(panel.value, 0.0, system), axis.amount(rule, system)
    lines = {method: line for method, line in _plotted(swept, panel).items() if np.isfinite(line).any()}
    if not lines:
        return None
    lines = {"only": lines["classical"]} if rule.single and "classical" in lines else lines
    label: Words = rule.quantities[panel.value].label
    label, bound = Message("note.worst_load_case", label=label) if swept.has_load_cases else label, panel.limit
    limit = math.nan
    if bound:
        limit = swept.pick(partial(_limit, value=panel.value, bound=bound), swept.worst_for(panel.value, bound))
    title, shown_in = (Message("note.difference_in", label=label), "%") if panel.difference else (label, unit.unit)
    return Curves(
        title=_caption(title, shown_in, language),
        x=x_unit.in_own_unit(axis.values),
        lines=lines,
        limit=np.broadcast_to(unit.in_own_unit(limit), axis.values.shape),
        design=[(x_unit.in_own_unit(at), float(y)) for y in _plotted(own, panel).values()],
    )


def _own_value(assessment: Assessment, formula: Node) -> float:
    values = [float(assessment.calculation.evaluate(method, formula)) for method in METHODS]
    return next(filter(math.isfinite, values), math.nan)


def rule_charts(outcome: Outcome, language: Language) -> list[tuple[Words, Markup]]:
    """For the governing load case."""
    with allowance_for(outcome.governing.design, times=POINTS * len(outcome.case.rule.spec.charts)):
        return _rule_charts(outcome, language)


def _rule_charts(outcome: Outcome, language: Language) -> list[tuple[Words, Markup]]:
    assessment, case = outcome.governing, outcome.case
    assessment.calculation.complete()
    own = Outcome(case, {"": assessment})
    drawn: list[tuple[Words, Markup]] = []
    for chart in case.rule.spec.charts:
        start, stop = (_own_value(assessment, end) for end in (chart.start, chart.stop))
        if not assessment.calculation.decide("classical", chart.when).holds or not start < stop:
            continue
        axis = Axis.spanning(case.rule, chart.vary, start, stop, POINTS)
        design = assessment.design.varied({axis.name: axis.values}, chart.without)
        swept = Outcome.of(replace(case, designs={"": design}))
        at = _own_value(assessment, chart.at or Node("name", text=chart.vary))
        if curves := [c for panel in chart.show if (c := _curves(own, swept, axis, at, panel, language))]:
            drawn.append((chart.title, inline_svg(plot_curves(curves, _axis_caption(axis, own, language), language))))
    return drawn


def _panels(own: Outcome, axis: Axis, shown: Sequence[str]) -> list[Panel]:
    """Those asked for, or of the rule's own chart for this input, or else every check. Each limit has its own panel."""
    assessment = own.governing
    for chart in () if shown else own.case.rule.spec.charts:
        if chart.vary == axis.name and assessment.calculation.decide("classical", chart.when).holds:
            return list(chart.show)
    limits: dict[str, list[Node | None]] = {}
    for check in (check.spec for check in assessment.checks if check.counts):
        limits.setdefault(checked_name(check), []).append(check.that.args[-1])
    return [
        Panel.model_construct(value=name, limit=limit) for name in shown or limits for limit in limits.get(name, [None])
    ]


def sweep_chart(own: Outcome, swept: Outcome, axis: Axis, shown: Sequence[str], language: Language, form: str) -> bytes:
    panels = _panels(own, axis, shown)
    at = _own_value(own.governing, Node("name", text=axis.name)) / axis.factor
    curves = [c for panel in panels[: MOST_PANELS - 1] if (c := _curves(own, swept, axis, at, panel, language))]
    # The panels may leave out the check that decides, so the governing utilisation is always drawn.
    x = axis.amount(own.case.rule, own.case.header.units).in_own_unit(axis.values)
    utilisation = np.broadcast_to(only(swept.pick(lambda each: each.governing[1]), ~swept.invalid), x.shape)
    title = Message("tables.governing_utilisation").render(language)
    curves.append(Curves(title, x, {"verdict": utilisation}, np.ones_like(x), [], shaded=swept.codes != 0))
    return plot_curves(curves, _axis_caption(axis, own, language), language, form)


def sweep_map(swept: Outcome, axes: Sequence[Axis], language: Language, form: str) -> bytes:
    case = swept.case
    values = [axis.amount(case.rule, case.header.units).in_own_unit(axis.values) for axis in axes]
    regions = {
        Message(f"results.{name}").render(language): swept.codes == code for code, name in enumerate(ROW_VERDICTS)
    }
    return plot_map(values, [_axis_caption(axis, swept, language) for axis in axes], regions, language, form)
