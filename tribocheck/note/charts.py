"""The charts of a note: those that bear on its governing checks."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from markupsafe import Markup

from tribocheck.engine.checks import CheckResult
from tribocheck.engine.duty import CycleCheck
from tribocheck.engine.outcome import PartOutcome
from tribocheck.engine.plan import checked_name
from tribocheck.engine.point import Point
from tribocheck.figures.charts import point_chart
from tribocheck.figures.plots import draw_plot
from tribocheck.formula.tree import Node
from tribocheck.messages import Language, Message, Words
from tribocheck.model.figures import Chart, Panel
from tribocheck.note.comparison import by_severity, worst_point
from tribocheck.wording.parts import in_a_sentence

MOST_CHECKS = 2  # as many panels stand side by side


@dataclass(frozen=True)
class Governing:
    """A check that governs, or nearly does, where it is at its worst."""

    check: CheckResult
    load_case: str
    point: Point

    def rests_on(self, name: str) -> bool:
        """Whether the case states that input, and the checked value depends on it."""
        names = self.point.calculation.plan.needs([checked_name(self.check.spec)]).names
        return name in names and name in self.point.design.stated

    def panel(self, chart: Chart) -> Panel | None:
        """The chart's panel for this check, if the chart varies something that bears on it."""
        applies = self.point.calculation.decide("classical", chart.when).holds
        if not applies or not any(map(self.rests_on, (chart.vary, *chart.without))):
            return None
        return Panel.model_construct(value=checked_name(self.check.spec), limit=self.check.spec.that.args[-1])


def _against_load(governing: Governing) -> Chart | None:
    """The chart for a rule that has none that bears: from half the load to half as much again."""
    inputs = governing.point.design.rule.inputs
    loads = [
        name for name in inputs if inputs[name].kind.name in ("force", "torque", "power") and governing.rests_on(name)
    ]
    if not loads:
        return None
    load = Node("name", text=loads[0])
    start, stop = (Node("*", (Node("number", value=share), load)) for share in (0.5, 1.5))
    title = Message("note.effect_of", label=in_a_sentence(inputs[loads[0]].label))
    return Chart.model_construct(title=title, vary=loads[0], start=start, stop=stop, show=())


def note_charts(outcome: PartOutcome, language: Language) -> Iterator[tuple[Words, Words | str | None, Markup]]:
    """Each with its title and its load case: one chart of the severest checks, and the rule's plots of those."""
    made = [(label, c) for label, c in by_severity(outcome) if math.isfinite(c.utilisation) or c.judgement.fails]
    governing = [Governing(check, *worst_point(outcome, label, check)) for label, check in made[:MOST_CHECKS]]
    # One load case's own life, beside the life required of all, would mislead.
    alone = [worst for worst in governing if not isinstance(worst.check, CycleCheck)]
    declared = [chart for chart in outcome.case.rule.spec.charts if alone and alone[0].panel(chart)]
    if chart := next(iter(declared), None) or (alone and _against_load(alone[0])):
        panels = [(worst, panel) for worst in alone if (panel := worst.panel(chart))]
        shown = {panel.value for _, panel in panels}
        del panels[len(shown) :]  # two checks of one value would look alike
        panels += [(alone[0], panel) for panel in chart.show if panel.value not in shown][: MOST_CHECKS - len(panels)]
        load_cases = {worst.load_case for worst, _ in panels}
        if picture := point_chart(outcome.case, chart, [(worst.point, panel) for worst, panel in panels], language):
            yield chart.title, load_cases.pop() if len(load_cases) == 1 else Message("note.worst_load_cases"), picture
    for plot in outcome.case.rule.spec.plots:
        names = {name for line in plot.lines for name in line.x.names + line.y.names} | {plot.up.like, plot.across.like}
        marked = next((worst for worst in governing if names & set(worst.check.spec.that.names)), None)
        if marked and (picture := draw_plot(outcome, marked.point, plot, language)):
            is_of_cycle = isinstance(marked.check, CycleCheck)
            yield plot.title, Message("note.of_whole_cycle") if is_of_cycle else marked.load_case, picture
