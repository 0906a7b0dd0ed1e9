"""Reads the inputs of a case against its rule."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from tribocheck.cases.lists import unknown_key_hint
from tribocheck.messages import Fault, Message, Place, Refusal, did_you_mean
from tribocheck.model.design import Entry
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.packs.choices import read_choice_or_name
from tribocheck.units.figures import Figure, read_figure
from tribocheck.units.kinds import LENGTH, NUMBER
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_value
from tribocheck.units.tolerances import Tolerance
from tribocheck.units.unit_reader import read_unit

MOST_OUTLINE_POINTS = 10_000
FARTHEST_POINT = 1000.0  # metres


@dataclass
class ReadInputs:
    entries: dict[str, Entry] = field(default_factory=dict)
    unreadable: set[str] = field(default_factory=set)
    faults: list[Fault] = field(default_factory=list)


def _hint(rule: Rule, key: str) -> Message:
    if of_list := unknown_key_hint(rule, key):
        return of_list
    if key in rule.spec.not_checked and key not in rule.spec.checks:
        return Message("cases.not_covered", label=rule.spec.not_checked[key])
    known = [*rule.spellings, *rule.lists]
    worded = [
        name
        for name, spec in rule.inputs.items()
        if key in map(fold_key, (spec.label.en, spec.label.ru, *spec.synonyms))
    ]
    return Message("reading.did_you_mean", names=", ".join(worded)) if worded else did_you_mean(key, known)


def find_input(rule: Rule, key: object) -> tuple[str, float]:
    """The input that a key stands for, and the factor between them."""
    name = fold_key(key)
    if name not in rule.spellings:
        raise Refusal(Message("cases.unknown_input", rule=rule.id, remedy=_hint(rule, name)))
    return rule.spellings[name]


def read_inputs(rule: Rule, given: Mapping[str, Any], place_of: Callable[[str], Place]) -> ReadInputs:
    read = ReadInputs()
    keys: dict[str, str] = {}
    for key, typed in given.items():
        name = ""
        try:
            name, factor = find_input(rule, key)
            if keys.setdefault(name, key) != key:
                raise Refusal(Message("cases.given_twice", other=keys[name]))
            entry = read_entry(rule.inputs[name], typed, fold_key(key), factor)
            read.entries[name] = replace(entry, place=place_of(key))
        except Refusal as refusal:
            read.faults.append(Fault(refusal.message, place_of(key)))
            read.unreadable.add(name)
            read.entries.pop(name, None)
    return read


def read_entry(spec: Input, typed: Any, key: str, factor: float) -> Entry:
    """One input as given under that key. `factor` turns it into the input, as a diameter into a radius."""
    if isinstance(typed, Entry):  # a formula, which is read already
        return replace(typed, key=key)
    text = typed.strip() if isinstance(typed, str) else ""
    if spec.kind.numeric and (text or isinstance(typed, Mapping)):
        figure = read_figure(typed, spec.kind)
        tolerance = suited(figure, spec, key, factor, is_text=bool(text))
        return Entry(figure.value * factor, "case", key, text, unit=figure.unit, tolerance=tolerance)
    value = read_input(spec, typed)
    return Entry(value if factor == 1 else value * factor, "case", key, text)


def suited(figure: Figure, spec: Input, key: str, factor: float, is_text: bool = True) -> Tolerance | None:
    """A figure's tolerance as it bears on an input. A figure that does not suit the input, or its key, is refused."""
    tolerance, is_radius = figure.tolerance, "radius" in key.split("_")
    suits = {"": True, "radius": is_radius, "diameter": not is_radius, "grade": spec.iso_vg}
    if not suits[figure.sign]:
        raise Refusal(Message(f"units.sign_of_{figure.sign}"))
    if tolerance and tolerance.is_fit and not spec.fit_of:
        raise Refusal(Message("tolerances.fit_of_a_size" if tolerance.at_size else "tolerances.no_fit_here"))
    if tolerance and spec.end_to_end and is_text and not (tolerance.relative or tolerance.zones):
        low, high = tolerance.ends(figure.value)
        if high > 2 * low:
            whole = Amount(high - low, spec.kind, digits=6, in_unit=figure.unit or None)
            raise Refusal(Message("units.ends_of_a_motion", whole=whole))
    return tolerance and replace(tolerance, factor=factor)


def read_single_inputs(rule: Rule, given: Mapping[str, Any], place_of: Callable[[str], Place]) -> ReadInputs:
    """Reads the inputs of a file. An array is for `evaluate` only; in a file, `[50, 5]` is more likely a slip."""
    single = {key: value if isinstance(value, str | dict | Entry) else object() for key, value in given.items()}
    return read_inputs(rule, single, place_of)


def read_input(spec: Input, typed: Any) -> Any:
    if typed is None or (isinstance(typed, str) and not typed.strip()):
        raise Refusal(Message("reading.empty_value"))
    if spec.kind.name in ("choice", "material"):
        return read_choice_or_name(spec, typed)
    if spec.kind.name == "outline":
        return _read_outline(typed)
    return read_value(typed, spec.kind)


def _read_outline(typed: Any) -> Any:
    from tribocheck.kernels.outline import Outline

    parts = {fold_key(key): value for key, value in typed.items()} if isinstance(typed, Mapping) else {}
    polygons = parts.get("polygons")
    if set(parts) != {"unit", "polygons"} or len(typed) != 2 or not _is_list(polygons) or not polygons:
        raise Refusal(Message("outline.shape"))
    if not all(_is_list(points) and all(_is_list(p) and len(p) == 2 for p in points) for points in polygons):
        raise Refusal(Message("outline.shape"))
    if sum(map(len, polygons)) > MOST_OUTLINE_POINTS:
        raise Refusal(Message("outline.too_many_points", limit=MOST_OUTLINE_POINTS))
    unit = read_unit(str(parts["unit"])[:40], LENGTH)

    def coordinate(number: object) -> float:
        value = read_value(number, NUMBER)
        if not isinstance(value, float) or not abs(unit.to_si(value)) <= FARTHEST_POINT:
            raise Refusal(Message("outline.too_large", limit=f"{FARTHEST_POINT:g} m"))
        return float(unit.to_si(value))

    return Outline([[[coordinate(number) for number in point] for point in points] for points in polygons])


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple)
