"""A rule ready to run: its blocks merged in, and every symbol in its formulas replaced by a name."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from tribocheck.files import digest
from tribocheck.messages import Fault, Words
from tribocheck.model.material import Material
from tribocheck.model.rule_file import Input, Quantity, RuleFile, Step
from tribocheck.model.source_file import SourceFile
from tribocheck.units.kinds import UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.units.reading import read_quantity

BASIS = "basis"  # the one name that every formula may use


@dataclass(frozen=True)
class Standing:
    """What is known for or against a rule and the packs that it came with."""

    suspects: tuple[Fault, ...] = ()  # formulas that look like slips of units
    # Every version of each material that its examples name. None where the examples are not to be run.
    example_materials: Mapping[str, tuple[Material, ...]] | None = None
    pack_warnings: tuple[tuple[str, Words], ...] = ()  # by id; they cannot be told from the rule's own files


@dataclass(frozen=True, eq=False)
class Rule:
    spec: RuleFile  # every step has variants here, and follows the steps that it needs
    files: tuple[SourceFile, ...]  # the rule's own first, then its blocks
    standing: Standing = Standing()

    @property
    def built_in(self) -> bool:
        return not any(file.pack for file in self.files)

    @property
    def id(self) -> str:
        return self.spec.id

    @property
    def inputs(self) -> Mapping[str, Input]:
        return self.spec.inputs

    @property
    def steps(self) -> Mapping[str, Step]:
        return self.spec.steps

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {**self.steps, **self.inputs}

    @cached_property
    def digest(self) -> str:
        own, *blocks = (file.digest for file in self.files)
        return digest("\n".join([own, *sorted(blocks)]).encode())

    @cached_property
    def defaults(self) -> Mapping[str, float | str]:
        return {
            name: spec.default if spec.choices else read_quantity(spec.default, spec.kind)
            for name, spec in self.inputs.items()
            if spec.default is not None
        }

    @cached_property
    def bounds(self) -> Mapping[str, Mapping[str, float]]:
        return {
            name: {sign: read_quantity(bound, spec.kind) for sign, bound in spec.bounds.items()}
            for name, spec in self.inputs.items()
        }

    @cached_property
    def usual(self) -> Mapping[str, tuple[float, ...]]:
        return {
            name: tuple(read_quantity(end, spec.kind) for end in spec.usual)
            for name, spec in self.inputs.items()
            if spec.usual
        }

    @cached_property
    def spellings(self) -> Mapping[str, tuple[str, float]]:
        """Each key that a case may use: the input, and the factor that turns a diameter into a radius or back."""
        table = {}
        for name, spec in self.inputs.items():
            stem, _, last = name.rpartition("_")
            if spec.kind.name == "length" and last in ("radius", "diameter"):
                twin, factor = ("diameter", 0.5) if last == "radius" else ("radius", 2.0)
                table[f"{stem}_{twin}" if stem else twin] = (name, factor)
        return {name: (name, 1.0) for name in self.inputs} | {k: v for k, v in table.items() if k not in self.inputs}

    @cached_property
    def safe_ends(self) -> Mapping[str, str]:
        """The end to take of a material's range: as declared, or else as follows for a limit that only checks use."""
        ends: dict[str, set[str]] = {}
        for that in (check.that for check in self.spec.checks.values()):
            for position, term in enumerate(that.args):
                is_upper = (position == len(that.args) - 1) == ("<" in that.text)
                end = "none" if position == len(that.args) - 2 else "min" if is_upper else "max"
                ends.setdefault(term.text, set()).add(end)
        in_steps = {name for step in self.steps.values() for v in step.variants for name in (v.formula or v.when).names}
        found = {name: min(end) for name, end in ends.items() if end in ({"min"}, {"max"}) and name not in in_steps}
        return found | {name: spec.safe_end for name, spec in self.inputs.items() if spec.safe_end}

    def symbol(self, name: str) -> str:
        return (self.quantities[name].symbol if name in self.quantities else None) or name

    def amount(self, name: str, value: float, system: UnitSystem = "si", digits: int = DIGITS) -> Amount:
        quantity = self.quantities[name]
        return Amount(float(value), quantity.kind, system, digits, quantity.unit if system == "si" else None)
