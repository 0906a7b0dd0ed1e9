"""Reads the `quantities` of a case as inputs of its mechanism, each of the kind that its unit or formula gives."""

import graphlib
import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import Any

from tribocheck.cases.formulas import FormulaReader, RestsOnUnread, is_formula
from tribocheck.cases.inputs import suited
from tribocheck.messages import Fault, Message, Place, Refusal, Text
from tribocheck.model.case_file import QuantityFile
from tribocheck.model.quantity import Input
from tribocheck.units.figures import Figure, read_figure
from tribocheck.units.kinds import KINDS, Kind
from tribocheck.units.unit_reader import any_kind_of, plainly_spelt

Takers = dict[str, dict[str, Input]]  # by quantity and key, the inputs whose formula is just its name

_UNIT = re.compile(r"(?<![^\W\d_]|/)(?:°|1/(?!\d)|[^\W\d_])[\w*/^()·²³⁻-]*")
_SHOWN_IN_OWN_UNIT = ("angle", "temperature", "temperature_difference", "rotational_speed", "frequency", "scale")


def _likely_kinds(typed: Any, like: Input | None) -> Iterator[Kind]:
    """Those that a figure may be of, the likeliest first."""
    yield from [like.kind] if like else []
    for unit in _UNIT.findall(" ".join(map(str, typed.values())) if isinstance(typed, Mapping) else str(typed))[:4]:
        if unit in ("Hz", "Гц"):
            raise Refusal(Message("mechanisms.hertz_needs_kind"))
        with suppress(Refusal):
            yield from filter(None, [KINDS["temperature_difference"] if unit in ("K", "К") else any_kind_of(unit)])
    yield from (kind for kind in KINDS.values() if kind.numeric)


def _figure(spec: QuantityFile, like: Input | None) -> tuple[Kind, Figure]:
    """A typed quantity, read as the first kind that suits it."""
    if not isinstance(spec.value, str | Mapping) or not spec.value:
        raise Refusal(Message("reading.wants_text" if spec.value else "reading.empty_value"))
    refusals = []
    for kind in [spec.kind] if spec.kind else _likely_kinds(spec.value, like):
        try:
            return kind, read_figure(spec.value, kind)
        except Refusal as refusal:
            refusals.append(refusal)
    # With no likelier kind than all in turn, the first one's complaint would mislead.
    is_a_guess = len(refusals) == sum(kind.numeric for kind in KINDS.values())
    raise Refusal(Message("mechanisms.bad_quantity")) if is_a_guess else refusals[0]


def _as_input(name: str, spec: QuantityFile, kind: Kind, unit: str | None) -> Input:
    words = name.replace("_", " ")
    letter, _, subscript = name.partition("_")
    is_symbol = len(letter) < 3 or 0 < len(subscript) < 3  # as d_out and omega_1 are, and shaft_speed is not
    label = name if is_symbol else words[0].upper() + words[1:]
    return Input.model_construct(
        kind=kind,
        unit=unit,
        label=spec.label or Text(label, label),
        symbol=spec.symbol or (name if is_symbol else words.replace(" ", "\u00a0")),
    )


def read_quantities(
    given: Mapping[str, QuantityFile],
    reader: FormulaReader,
    takers: Takers,
    place_of: Callable[[str], Place],
) -> list[Fault]:
    """Enters in the reader each quantity that can be read."""
    faults, trees = [], {}
    for name, spec in given.items():
        try:
            trees[name] = reader.tree(spec.value) if is_formula(spec.value) else None
        except Refusal as refusal:
            faults.append(Fault(refusal.message, place_of(name)))
    needs = {name: [other for other in tree.names if other in trees] if tree else [] for name, tree in trees.items()}
    try:
        order = list(graphlib.TopologicalSorter(needs).static_order())
    except graphlib.CycleError as error:
        circle = error.args[1][::-1]
        faults.append(Fault(Message("mechanisms.circle", names=" → ".join(circle)), place_of(circle[0])))
        order = [name for name, tree in trees.items() if tree is None]
    for name in order:
        spec, like, tree = given[name], next(iter(takers.get(name, {}).values()), None), trees[name]
        try:
            if tree is None:
                kind, figure = _figure(spec, like)
                for key, taker in takers.get(name, {}).items():
                    suited(figure, taker, key, 1.0, is_text=isinstance(spec.value, str))
                reader.written[name] = figure.unit if spec.kind is None else ""
                is_printable = figure.unit and kind.name not in _SHOWN_IN_OWN_UNIT and any_kind_of(figure.unit)
                unit = plainly_spelt(figure.unit) if is_printable else None
            else:
                kind, unit = (spec.kind, None) if spec.kind else reader.kind_of(tree, like)
                reader.written[name] = tree
            if not kind.numeric:
                raise Refusal(Message("mechanisms.bad_quantity"))
            reader.quantities[name] = _as_input(name, spec, kind, unit)
        except Refusal as refusal:
            faults.append(Fault(refusal.message, place_of(name)))
        except RestsOnUnread:
            continue
    return faults
