"""A case as read: one design for each load case."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from tribocheck.messages import Fault
from tribocheck.model.case_file import CaseFile
from tribocheck.model.design import Design
from tribocheck.model.material import Material
from tribocheck.model.rule import Rule
from tribocheck.model.source_file import Amendment, SourceFile


@dataclass(frozen=True, eq=False)
class Case:
    """A case file as read."""

    header: CaseFile
    base: Design  # what `inputs` give, which need not be complete
    designs: Mapping[str, Design]  # by load case; the only key is "" when there are none
    file: SourceFile
    faults: tuple[Fault, ...] = field(default=())  # found in reading; the engine adds its own and reports all

    @classmethod
    def unwritten(cls, base: Design, designs: Mapping[str, Design], faults: Iterable[Fault] = ()) -> "Case":
        """A case that no file stands behind."""
        return cls(CaseFile.model_construct(rule=base.rule.id), base, designs, SourceFile("", b""), tuple(faults))

    @property
    def rule(self) -> Rule:
        return next(iter(self.designs.values())).rule

    @property
    def material(self) -> Material | None:
        return next(iter(self.designs.values())).material

    @property
    def materials(self) -> list[Material]:
        """The materials of all its load cases, the case's own first."""
        by_id: dict[str, Material] = {}
        for _, material in (supplier for design in self.designs.values() for supplier in design.suppliers):
            by_id.setdefault(material.spec.id, material)
        return list(by_id.values())

    @property
    def amendments(self) -> list[Amendment]:
        return [*self.rule.amendments, *(amendment for material in self.materials for amendment in material.amendments)]

    @property
    def files(self) -> list[SourceFile]:
        """All that its results rest on."""
        return [*self.rule.files, *(file for material in self.materials for file in material.files)]

    def overridden_in(self, name: str) -> list[str]:
        """The load cases that set this input themselves."""
        return [label for label, design in self.designs.items() if name in design.overridden]

    @property
    def has_tolerances(self) -> bool:
        return any(design.toleranced.ranges for design in self.designs.values())

    @property
    def always_overridden(self) -> list[str]:
        """Keys under `inputs` whose own value no load case is checked with."""
        designs = self.designs.values()
        return [
            entry.key or name
            for name, entry in self.base.stated.items()
            if all(
                name in design.overridden and design.place_of(name) != self.base.place_of(name) for design in designs
            )
        ]

    @property
    def dropped_tolerances(self) -> list[str]:
        """The inputs that have a tolerance, and that a load case sets without one."""
        designs = self.designs.values()
        return [
            name for name in self.base.ranges if any(name in d.overridden and name not in d.ranges for d in designs)
        ]

    @property
    def changed_within_cycle(self) -> list[str]:
        """The main sizes, and catalogue entries, that a step of a duty cycle has of its own."""
        of_steps = {name for design in self.designs.values() if design.summed for name in design.overridden}
        inputs = self.rule.inputs.items()
        return [
            n
            for n, spec in inputs
            if n in of_steps and (spec.choices_from or (spec.required and spec.kind.name == "length"))
        ]

    @property
    def unused_shares(self) -> list[str]:
        """The load cases that have a share, though nothing in the rule accumulates."""
        return [label for label, design in self.designs.items() if design.share is not None and not design.summed]

    def varied(self, values: Mapping[str, Any], **changes: Any) -> "Case":
        """The case as if `values` were typed under `inputs`: a load case that sets one itself keeps its own.

        A measurement stays that of the case as written, unless it is itself among the values.
        """
        base, designs = replace(self.base.varied(values), **changes), {}
        for label, design in self.designs.items():
            taken = {name: value for name, value in values.items() if name not in design.overridden}
            varied, of_inputs = (
                design.varied(taken),
                design.measured_anew(taken) - design.measured_anew(design.overridden),
            )
            measured_anew = dict.fromkeys(of_inputs, base)
            designs[label] = replace(varied, measured_in={**varied.measured_in, **measured_anew}, **changes)
        return replace(self, base=base, designs=designs)
