"""A case as read: one design for each load case, with its inputs in SI."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from tribocheck.messages import Fault, Place
from tribocheck.model.case_file import CaseFile
from tribocheck.model.curves import Suppliers, with_curves
from tribocheck.model.material import Material, Property
from tribocheck.model.parts import Basis
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.units.tolerances import Tolerance

Origin = Literal["case", "material", "default"]


@dataclass(frozen=True)
class Entry:
    value: Any  # an SI float, an array of them, a choice, or an outline
    origin: Origin = "case"
    key: str = ""  # as the case spells it, which may be a diameter for a radius
    typed: str = ""
    place: Place = Place()
    tolerance: Tolerance | None = None  # `value` is then the nominal one
    near_zero_is_meant: bool = False  # it is a point of a range that takes in zero


@dataclass(frozen=True, eq=False)
class Design:
    """One set of inputs to one rule. Numbers may be arrays, which makes it many designs of the same build."""

    rule: Rule
    stated: Mapping[str, Entry]
    material: Material | None = None
    basis: Basis = "conservative"
    place: Place = Place()  # where a missing input belongs
    unreadable: frozenset[str] = frozenset()  # inputs whose fault is already reported
    own: frozenset[str] = frozenset()  # inputs that its load case sets
    required: frozenset[str] = frozenset()  # checks without which the case does not accept a pass
    share: float | None = None  # of the time of a duty cycle

    def __post_init__(self) -> None:
        object.__setattr__(self, "rule", with_curves(self.rule.standing.without_curves or self.rule, self.suppliers))

    @cached_property
    def suppliers(self) -> Suppliers:
        """The case's material, and any that an input names."""
        found, find = [("", self.material)] if self.material else [], self.rule.standing.find_material
        for name, spec in self.rule.inputs.items():
            word = self.stated[name].value if name in self.stated else spec.default
            if spec.supplies and word and find:
                found.append((spec.supplies, find(name, word)))
        return tuple(found)

    @cached_property
    def offers(self) -> Mapping[str, tuple[Property, ...]]:
        """What the materials have for each input. The first is the one that stands."""
        pairs = ((prefix + name, own) for prefix, each in self.suppliers for name, own in each.offers.items())
        return {name: offers for name, offers in pairs if name in self.rule.inputs}

    @cached_property
    def inputs(self) -> Mapping[str, Entry]:
        """What the case states, then what the material supplies, then the defaults."""
        found = {}
        for name in self.rule.inputs:
            if name in self.unreadable:
                continue
            if entry := self.stated.get(name) or self._from_material(name):
                found[name] = entry
            elif name in self.rule.defaults:
                found[name] = Entry(self.rule.defaults[name], "default")
        for name, (low, high) in self.ranges.items():
            if self.rule.inputs[name].fit_of and (tolerance := found[name].tolerance) and tolerance.is_fit:
                found[name] = replace(found[name], value=(low + high) / 2)
        for name, spec in self.rule.inputs.items():
            if name not in found and spec.same_as in found:
                found[name] = Entry(found[spec.same_as].value, "default")
        return {name: found[name] for name in self.rule.inputs if name in found}

    @cached_property
    def ranges(self) -> Mapping[str, tuple[Any, Any]]:
        """The ends of each input that has a tolerance."""
        found = {}
        for name, spec in self.rule.inputs.items():
            entry = self.stated.get(name)
            if entry and entry.tolerance and name not in self.unreadable:
                size = self.stated.get(spec.fit_of or "") if entry.tolerance.is_fit else entry
                found[name] = entry.tolerance.ends(size.value if size else float("nan"))
        return found

    def at(self, point: Mapping[str, Any]) -> "Design":
        """With no tolerances: these values, and the nominal ones of the rest."""
        fixed = {
            name: replace(
                self.inputs[name],
                value=point.get(name, self.inputs[name].value),
                typed="",
                tolerance=None,
                near_zero_is_meant=bool(np.any((low <= 0) & (high >= 0))),
            )
            for name, (low, high) in self.ranges.items()
        }
        return replace(self, stated={**self.stated, **fixed})

    def _from_material(self, name: str) -> Entry | None:
        offered, safe_end = next(iter(self.offers.get(name, ())), None), self.rule.safe_ends.get(name)
        if offered is None or offered.curve or (offered.low != offered.high and safe_end is None):
            return None
        return Entry(offered.end(safe_end), "material")

    def place_of(self, name: str) -> Place:
        entry = self.stated.get(name)
        return entry.place if entry and entry.place.key else replace(self.place, key=name)

    def varied(self, values: Mapping[str, Any], without: Iterable[str] = ()) -> "Design":
        """A bare value keeps the tolerance of the one that it replaces; an Entry brings its own."""
        stated = {name: entry for name, entry in self.stated.items() if name not in without}
        for name, value in values.items():
            kept = stated[name].tolerance if name in stated else None
            stated[name] = (
                value if isinstance(value, Entry) else Entry(value, tolerance=None if kept and kept.is_fit else kept)
            )
        return replace(self, stated=stated)


@dataclass(frozen=True, eq=False)
class Case:
    """A case file as read."""

    header: CaseFile
    designs: Mapping[str, Design]  # by load case; the only key is "" when there are none
    file: SourceFile
    faults: tuple[Fault, ...] = field(default=())  # found in reading; the engine adds its own and reports all
    dropped_tolerances: tuple[str, ...] = ()  # inputs that have one, and that a load case sets without it

    @property
    def rule(self) -> Rule:
        return next(iter(self.designs.values())).rule

    @property
    def material(self) -> Material | None:
        return next(iter(self.designs.values())).material

    @property
    def materials(self) -> list[Material]:
        """Of all its load cases, its own first."""
        found: dict[str, Material] = {}
        for _, material in (supplier for design in self.designs.values() for supplier in design.suppliers):
            found.setdefault(material.spec.id, material)
        return list(found.values())

    @property
    def amendments(self) -> list[Amendment]:
        return [*self.rule.amendments, *(each for material in self.materials for each in material.amendments)]

    @property
    def files(self) -> list[SourceFile]:
        """All that its results rest on."""
        return [*self.rule.files, *(file for material in self.materials for file in material.files)]

    def overridden_in(self, name: str) -> list[str]:
        """The load cases that set this input themselves."""
        return [label for label, design in self.designs.items() if name in design.own]

    @property
    def has_tolerances(self) -> bool:
        return any(design.ranges for design in self.designs.values())

    @property
    def always_overridden(self) -> list[str]:
        """Keys under `inputs` whose own value no load case is checked with."""
        names = {key: self.rule.spellings.get(fold_key(key), ("",))[0] for key in self.header.inputs}
        return [key for key, name in names.items() if len(self.overridden_in(name)) == len(self.designs)]

    @property
    def changed_within_cycle(self) -> list[str]:
        """The main sizes, and catalogue entries, that a step of a duty cycle has of its own."""
        own = {name for design in self.designs.values() if design.share is not None for name in design.own}
        inputs = self.rule.inputs.items()
        return [
            n
            for n, spec in inputs
            if n in own and (spec.choices_from or (spec.required and spec.kind.name == "length"))
        ]

    def varied(self, values: Mapping[str, Any], **changes: Any) -> "Case":
        """As if `values` were typed under `inputs`: a load case that sets one itself keeps its own."""
        designs = {
            label: replace(design.varied({k: v for k, v in values.items() if k not in design.own}), **changes)
            for label, design in self.designs.items()
        }
        return replace(self, designs=designs)
