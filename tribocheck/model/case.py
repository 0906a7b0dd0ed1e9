"""A case as read: one design for each load case, with its inputs in SI."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

from tribocheck.messages import Fault, Place
from tribocheck.model.case_file import CaseFile
from tribocheck.model.material import Material
from tribocheck.model.parts import Basis
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import SourceFile

Origin = Literal["case", "material", "default"]


@dataclass(frozen=True)
class Entry:
    value: Any  # an SI float, an array of them, a choice, or an outline
    origin: Origin = "case"
    key: str = ""  # as the case spells it, which may be a diameter for a radius
    typed: str = ""
    place: Place = Place()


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
        for name, spec in self.rule.inputs.items():
            if name not in found and spec.same_as in found:
                found[name] = Entry(found[spec.same_as].value, "default")
        return {name: found[name] for name in self.rule.inputs if name in found}

    def _from_material(self, name: str) -> Entry | None:
        offered = self.material.properties.get(name) if self.material else None
        safe_end = self.rule.safe_ends.get(name)
        if offered is None or (offered.low != offered.high and safe_end is None):
            return None
        return Entry(offered.high if safe_end == "max" else offered.low, "material")

    def place_of(self, name: str) -> Place:
        entry = self.stated.get(name)
        return entry.place if entry and entry.place.key else replace(self.place, key=name)

    def varied(self, values: Mapping[str, Any], without: Iterable[str] = ()) -> "Design":
        kept = {name: entry for name, entry in self.stated.items() if name not in without}
        return replace(self, stated=kept | {name: Entry(value) for name, value in values.items()})


@dataclass(frozen=True, eq=False)
class Case:
    """A case file as read."""

    header: CaseFile
    designs: Mapping[str, Design]  # by load case; the only key is "" when there are none
    file: SourceFile
    faults: tuple[Fault, ...] = field(default=())  # found in reading; the engine adds its own and reports all

    @property
    def rule(self) -> Rule:
        return next(iter(self.designs.values())).rule

    @property
    def material(self) -> Material | None:
        return next(iter(self.designs.values())).material

    def overridden_in(self, name: str) -> list[str]:
        """The load cases that set this input themselves."""
        return [label for label, design in self.designs.items() if name in design.own]

    @property
    def always_overridden(self) -> list[str]:
        """Keys under `inputs` whose own value no load case is checked with."""
        names = {key: self.rule.spellings.get(fold_key(key), ("",))[0] for key in self.header.inputs}
        return [key for key, name in names.items() if len(self.overridden_in(name)) == len(self.designs)]

    def varied(self, values: Mapping[str, Any], **changes: Any) -> "Case":
        """As if `values` were typed under `inputs`: a load case that sets one itself keeps its own."""
        designs = {
            label: replace(design.varied({k: v for k, v in values.items() if k not in design.own}), **changes)
            for label, design in self.designs.items()
        }
        return replace(self, designs=designs)
