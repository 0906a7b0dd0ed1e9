"""A note's inputs: the table of them, and the few that name the part on page one."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from tribocheck.cases.lists import entry_key
from tribocheck.engine.linkage import linkage_of
from tribocheck.engine.outcome import PartOutcome
from tribocheck.formula.tree import Node
from tribocheck.messages import Joined, Language, Message, Words, render
from tribocheck.model.case import Case
from tribocheck.model.design import Design, Entry
from tribocheck.model.designation import typed_of
from tribocheck.model.mechanism import Reference, parts_of, quantities_of
from tribocheck.note.lines import INPUT_DIGITS
from tribocheck.note.passing import origin_of
from tribocheck.typesetting.substitution import in_formula
from tribocheck.typesetting.symbols import Symbol
from tribocheck.units.kinds import LENGTH, UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.units.typography import UnitSymbol
from tribocheck.units.unit_reader import read_unit
from tribocheck.wording.materials import property_text
from tribocheck.wording.parts import catalogue_parts, in_a_sentence
from tribocheck.wording.summary import NOTHING

MOST_POINTS_LISTED, MOST_QUANTITIES_NAMED = 40, 12
SIZE_KINDS = ("length", "angle", "count")
LOAD_KINDS = ("force", "torque", "power", "speed", "rotational_speed", "frequency")


@dataclass(frozen=True)
class InputRow:
    label: Words
    symbol: Symbol | None
    value: str
    origin: Words


def input_row(design: Design, name: str, language: Language, system: UnitSystem) -> InputRow:
    """One input, with how it was typed where that is not how it is shown."""
    rule, spec, entry = design.rule, design.rule.inputs[name], design.names.get(name) or design.inputs[name]
    origin: list[object] = [Message(f"note.origin_{entry.origin}")]
    if entry.origin == "default" and spec.same_as and entry.value == design.inputs[spec.same_as].value:
        origin = [Message("note.origin_same_as", label=rule.inputs[spec.same_as].label)]
    if entry.origin == "twin":
        origin = [Message("note.origin_same_as", label=rule.inputs[str(spec.twin)].label)]
    if entry.formula:
        linkage = linkage_of(design.whole or design)
        origin = [origin_of(linkage, entry.formula)]
        if spec.kind.numeric:
            value = float(entry.value if design.whole else linkage.value(name))
            text = rule.amount(name, value, system).render(language) if math.isfinite(value) else NOTHING
            origin += [Message("mechanisms.nominal_values")] if design.toleranced.ranges else []
            return InputRow(spec.label, Symbol.of(rule.symbol(name)), text, Joined(origin))
    if name in design.names:
        return InputRow(spec.label, None, str(typed_of(entry.value)), Joined([*origin, Message("note.only_a_name")]))
    if spec.choices:
        typed = typed_of(entry.value) if spec.traded else entry.typed if spec.suffixes and not entry.formula else ""
        chosen = render(spec.choices.get(entry.value, entry.value), language)
        return InputRow(spec.label, None, chosen, Joined([*origin, typed if typed != entry.value else ""]))
    if not spec.kind.numeric:
        return InputRow(spec.label, None, _outline_text(entry, language, system), Joined(origin))
    amount, symbol = rule.amount(name, entry.value, system, INPUT_DIGITS), Symbol.of(rule.symbol(name))
    other_unit = entry.typed and read_unit(entry.unit or spec.kind.coherent, spec.kind) != read_unit(
        amount.unit, spec.kind
    )
    if entry.typed and rule.spellings[entry.key][1] != 1:
        origin.append(Message(f"note.as_{entry.key.rpartition('_')[2]}", typed=entry.typed))
    elif other_unit or name in design.ranges:
        origin.append(entry.typed)
    if entry.origin == "case" and (offered := next(iter(design.offers.get(name, ())), None)):
        origin.append(Message("note.origin_overrides", value=property_text(offered, language, system)))
    if name in design.ranges:
        ends = " … ".join(replace(amount, value=float(end)).render(language) for end in design.ranges[name])
        return InputRow(spec.label, symbol, f"{amount.render(language)} ({ends})", Joined(origin, "; "))
    forms = (amount,) if spec.kind.name == "scale" else (amount, in_formula(amount))
    return InputRow(
        spec.label, symbol, " = ".join(dict.fromkeys(f.render(language) for f in forms)), Joined(origin, "; ")
    )


def _outline_text(entry: Entry, language: Language, system: UnitSystem) -> str:
    polygons = entry.value.polygons
    count = sum(map(len, polygons))
    if count > MOST_POINTS_LISTED:
        return Message("note.long_outline", pieces=len(polygons), points=count).render(language)

    def number(value: float) -> str:
        return Amount(value, LENGTH, system, INPUT_DIGITS).render(language).rpartition("\u00a0")[0]

    pieces = (" ".join(f"({number(x)};\u00a0{number(y)})" for x, y in points) for points in polygons)
    return f"{' | '.join(pieces)} {UnitSymbol(LENGTH.display_unit(system)).render(language)}"


def varying_inputs(case: Case) -> list[str]:
    """The inputs in which the load cases differ."""

    def as_given(design: Design, name: str) -> object:
        entry = design.inputs.get(name)
        return entry and (entry.formula or (typed_of(entry.value), entry.tolerance))

    return [name for name in case.rule.inputs if len({as_given(design, name) for design in case.designs.values()}) > 1]


def _spans(case: Case, names: list[str], worst: Sequence[Design] = ()) -> Iterator[Words]:
    """Each input with its value, or with the least and the largest over all load cases and tolerances.

    A formula has no range of its own, so its values at the `worst` points count instead.
    """
    short = [in_a_sentence(case.rule.inputs[name].label) for name in names]
    for name, label in zip(names, short, strict=True):
        if short.count(label) > 1:  # what tells them apart follows the comma
            label = in_a_sentence(case.rule.inputs[name].label, whole=True)
        designs = [design for design in (*case.designs.values(), *worst) if name in design.inputs]
        values = [float(end) for d in designs for end in d.ranges.get(name, [d.inputs[name].value])]
        formulas = [entry.formula for design in designs if (entry := design.inputs[name]).formula]
        values, digits = list(filter(math.isfinite, values)), DIGITS if formulas else INPUT_DIGITS
        ends = [case.rule.amount(name, end, case.header.units, digits) for end in sorted(set(values))]
        span = Joined([ends[0], ends[-1]] if ends[1:] else ends or [NOTHING], "\u00a0… ")
        yield Joined([label, span, _from_parts(case, formulas)], " ")


def _from_parts(case: Case, formulas: list[Node]) -> Words | str:
    """Names the parts whose values these formulas take."""
    whole, references = case.base.whole, [Reference.of(name) for formula in formulas for name in formula.names]
    parts = [parts_of(whole.rule)[own.part].caption for own in references if whole and own and own.part]
    return (
        Joined(["(", Message("mechanisms.from", source=Joined(list(dict.fromkeys(parts)))), ")"], "") if parts else ""
    )


def typed_quantities(case: Case) -> list[Words]:
    """The first of a mechanism's quantities that are figures."""
    names = quantities_of(case.rule)
    typed = [name for name in names if not any(design.is_formula(name) for design in case.designs.values())]
    more = [Joined(["…"])] if typed[MOST_QUANTITIES_NAMED:] else []
    return [*_spans(case, typed[:MOST_QUANTITIES_NAMED]), *more]


def part_and_loads(outcome: PartOutcome) -> tuple[list[Words], list[Words]]:
    """What names the part, which is its designation or its main sizes; and its loads and speeds."""
    case, inputs = outcome.case, outcome.case.rule.inputs
    checked = {name for check in case.rule.spec.checks.values() for name in check.that.args[-1].names}
    limits = {name for name in (*case.rule.safe_ends, *checked) if name in inputs and inputs[name].optional}
    stated = [name for name in inputs if name not in limits and any(name in d.stated for d in case.designs.values())]
    sizes = [name for name in stated if inputs[name].kind.name in SIZE_KINDS and not inputs[name].end_to_end]
    sizes = [name for name in sizes if not entry_key(case.rule, name)]  # those of a list's entries are in the sketch
    motions = [name for name in stated if inputs[name].end_to_end or inputs[name].kind.name in LOAD_KINDS]
    # A further speed, as that to which a law of friction refers, is no motion of the part.
    speeds = [name for name in motions if inputs[name].kind.name in ("speed", "rotational_speed")]
    motions = [name for name in motions if name not in speeds[1:]]
    # A force in a group of its own, as a bearing's rating is, describes the part.
    ratings = [name for name in motions if inputs[name].kind.name == "force" and inputs[name].group]
    worst = [point.design for own in outcome.assessments.values() for point in own.worst.points.values()]
    part = catalogue_parts(outcome)
    if not part or any(inputs[name].fits for name in stated):  # a fit, unlike a designation, tells no size
        part += _spans(case, [name for name in sizes if not inputs[name].group] or ratings + sizes, worst)
    return part, list(_spans(case, [name for name in motions if name not in ratings], worst))
