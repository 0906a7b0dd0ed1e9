"""Which part of a catalogue a case was judged as."""

import math

from tribocheck.engine.outcome import PartOutcome
from tribocheck.messages import Joined, Message, Text, Words
from tribocheck.model.designation import typed_of


def in_a_sentence(label: Words, whole: bool = False) -> Text:
    """A label with a small first letter, and unless `whole`, without any remark after its comma or colon."""

    def lowered(text: str) -> str:
        head = text if whole else text.partition(": ")[0].partition(", ")[0]
        return head[0].lower() + head[1:] if head[1:2].islower() and not head.partition(" ")[0].endswith("'s") else head

    return Text(lowered(label.render("en")), lowered(label.render("ru")))


def catalogue_parts(outcome: PartOutcome) -> list[Words]:
    """Each designation that was looked up, with the sizes that tell whether it is the part that was meant."""
    rule, parts = outcome.case.rule, dict[str, Words]()
    for point in (assessment.worst.nominal for assessment in outcome.assessments.values()):
        for name, entry in point.design.inputs.items():
            named = [size for size in rule.quantities if size in rule.inputs[name].sized_by]
            values = {size: float(point.calculation.value("classical", size)) for size in named}
            sizes = [
                Joined(
                    [in_a_sentence(rule.quantities[size].label), rule.amount(size, value, outcome.case.header.units)],
                    " ",
                )
                for size, value in values.items()
                if math.isfinite(value)
            ]
            if (rule.inputs[name].choices_from or rule.inputs[name].fits) and sizes:
                typed, about = str(typed_of(entry.value)), Joined(["(", Joined(sizes), ")"], "")
                taken = (
                    typed if typed.startswith(entry.value) else Message("note.taken_as", typed=typed, row=entry.value)
                )
                parts[typed] = Joined([taken, about], " ")
        parts |= {str(typed_of(entry.value)): Joined([typed_of(entry.value)]) for entry in point.design.names.values()}
    return list(parts.values())


def loads_passed_on(outcome: PartOutcome) -> Words:
    """The loads that a rule only works out, each at its largest over the load cases, at nominal values."""
    rule, loads = outcome.case.rule, list[Words]()
    for name in rule.passed_on:
        values = [float(own.worst.nominal.value("classical", name)) for own in outcome.assessments.values()]
        if largest := max(filter(math.isfinite, values), default=0):
            amount = rule.amount(name, largest, outcome.case.header.units)
            loads.append(Joined([in_a_sentence(rule.steps[name].label), amount], " "))
    key = "mechanisms.gives_nominal" if outcome.case.has_tolerances else "mechanisms.gives"
    return Message(key, loads=Joined(loads, "; ")) if loads else Joined([])
