"""A rule ready to run: its blocks merged in, and every symbol in its formulas replaced by a name."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from tribocheck.files import digest
from tribocheck.formula.functions import Functions
from tribocheck.formula.lookup import LookupTable
from tribocheck.formula.tree import Node
from tribocheck.formula.values import Value
from tribocheck.kernels.registry import FUNCTIONS
from tribocheck.messages import Fault, Text, Words
from tribocheck.model.designation import OTHER_MAKER, UNKNOWN_SUFFIX
from tribocheck.model.example import Example
from tribocheck.model.expressions import kind_of_terms
from tribocheck.model.include import Include
from tribocheck.model.material import Material
from tribocheck.model.ordering import behind, operands
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.rule_file import SINGLE, Check, MethodSpec, RuleFile, Step
from tribocheck.model.safe_ends import safe_ends
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.units.kinds import Kind, UnitSystem
from tribocheck.units.printing import DIGITS, Amount
from tribocheck.units.reading import read_quantity

BASIS = "basis"  # the one name that every formula may use


@dataclass(frozen=True)
class Provenance:
    """The packs that a rule came with, and what they say for or against it."""

    packs: tuple[str, ...] = ()  # the names of all that are in force, whether or not they bear on this rule
    pack_parts: frozenset[tuple[str, str]] = frozenset()  # the steps and checks that a pack answers for
    must_be_tested: bool = False  # the office refuses a rule whose examples leave a required check untested
    fault_at: Callable[..., Fault] | None = None  # a message and a path of keys, placed in the file that has that part
    suspects: tuple[Fault, ...] = ()  # formulas that look like slips of units
    # Every version of each material that its examples name. None where the examples are not to be run.
    example_materials: Mapping[str, tuple[Material, ...]] | None = None
    pack_warnings: tuple[tuple[str, Words], ...] = ()  # by id; they cannot be told from the rule's own files
    examples: tuple[Example, ...] = ()  # those that are run on it: its own, or else its amendments'
    unamended: "Rule | None" = None
    without_curves: "Rule | None" = None
    general: "Rule | None" = None  # as loaded, before its lists were written out for a case
    find_material: Callable[[str, str], Material] | None = None  # by an input of kind material, and its choice


@dataclass(frozen=True, eq=False)
class Rule:
    spec: RuleFile  # every step has variants here, and follows the steps that it needs
    files: tuple[SourceFile, ...]  # the rule's own first, then its blocks, tables and amendments
    provenance: Provenance = Provenance()
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    loops: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # by root, the later steps in its equation
    amendments: tuple[Amendment, ...] = ()
    material_required: bool = False
    curves: frozenset[str] = frozenset()  # the inputs that a material gives as curves
    binding_curves: frozenset[str] = frozenset()  # the steps that bound them, even where the case gives its own figure

    @cached_property
    def functions(self) -> Functions:
        return {**FUNCTIONS, **{name: call for table in self.tables.values() for name, call in table.functions()}}

    def table_of(self, node: Node) -> LookupTable | None:
        return self.tables.get(node.text.partition(".")[0]) if node.op == "call" else None

    @cached_property
    def single(self) -> bool:
        """True if it has one method, whether it says so or never tells two apart."""
        methods = [variant.method for step in self.steps.values() for variant in step.variants]
        methods += [check.method for check in self.spec.checks.values()]
        return SINGLE in self.spec.methods or not (self.spec.methods or any(methods))

    @property
    def methods(self) -> tuple[Method, ...]:
        """Those that results are given for."""
        return METHODS[:1] if SINGLE in self.spec.methods else METHODS

    def method(self, name: Method) -> MethodSpec:
        return self.spec.methods.get(SINGLE) or self.spec.methods.get(name) or MethodSpec.model_construct()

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
    def lists(self) -> Mapping[str, Include]:
        """The blocks that it repeats, by the key under which a case lists their entries."""
        return {use.listed_as: use for use in self.spec.include if use.listed_as}

    @property
    def general(self) -> "Rule":
        """The rule as loaded: with no material's curves, and one general entry of each list, as `gear_n_torque`."""
        return self.provenance.general or self.provenance.without_curves or self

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
    def usual(self) -> Mapping[str, tuple[list[Node], list[Node]]]:
        """The low and the high ends of each input that has a usual range of its own, all as formulas."""

        def formulas(ends: Iterable[str | Node], kind: Kind) -> list[Node]:
            return [Node("number", value=read_quantity(end, kind)) if isinstance(end, str) else end for end in ends]

        return {
            name: (formulas(spec.usual[0], spec.kind), formulas(spec.usual[1], spec.kind))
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
        """The end to take of a material's range."""
        if self.general is self:
            return safe_ends(self.spec, self.bounds)
        ends = {name: self.general.safe_ends.get(self._general_name(name)) for name in self.inputs}
        return {name: end for name, end in ends.items() if end}

    def _general_name(self, name: str) -> str:
        for use in self.lists.values():
            name = re.sub(rf"^{use.stem}\d+_", use.prefix, name)
        return name

    @cached_property
    def measured(self) -> Mapping[str, frozenset[str]]:
        """Each input that is a measurement, and the inputs at whose values alone it is true."""
        depends_on: dict[str, frozenset[str]] = {}
        for step in self.steps.values():
            if name := step.as_measured:
                inputs = behind(operands(step), self.steps) & set(self.inputs)
                depends_on[name] = depends_on.get(name, frozenset()) | inputs
        return depends_on

    @cached_property
    def passed_on(self) -> list[str]:
        """The loads that it only works out, for something else to carry."""
        names = self.spec.not_checked if self.spec.only_computes else ()
        return [name for name in names if name in self.steps and name not in self.spec.checks]

    def marks(self, name: str) -> list[str]:
        """All that `has` may ask about a choice from a table."""
        spec = self.inputs[name]
        of_trade = [OTHER_MAKER, UNKNOWN_SUFFIX, *spec.traded.marks] if spec.traded else []
        return [*of_trade, *self.tables[str(spec.choices_from)].columns]

    def ratio_of(self, check: Check) -> Node | None:
        """The check's own formula of the utilisation, or else demand over capacity where that means something."""
        kind = self.quantities[check.that.args[-2].text].kind
        if check.utilisation or not check.ratio or len(check.that.args) > 2 or kind.name == "temperature":
            return check.utilisation
        return Node("/", check.that.args[:: 1 if "<" in check.that.text else -1])

    def amount_like(self, terms: Sequence[Node], system: UnitSystem) -> Amount:
        kind, unit = kind_of_terms(terms, self.quantities, self.functions)
        return Amount(0.0, kind, system, in_unit=unit if system == "si" else None)

    def grouped(self, names: Iterable[str]) -> list[tuple[Text | None, list[str]]]:
        """These inputs under their headings, those of no group first."""
        own = list(names)
        groups = [
            (title, [n for n in own if self.inputs[n].group == key])
            for key, title in [(None, None), *self.spec.groups.items()]
        ]
        return [(title, members) for title, members in groups if members]

    def symbol(self, name: str) -> str:
        return (self.quantities[name].symbol if name in self.quantities else None) or name

    def amount(self, name: str, value: Value | float, system: UnitSystem = "si", digits: int | None = None) -> Amount:
        quantity = self.quantities[name]
        # A kind with no unit of its own for that system keeps the one that the rule names.
        unit = quantity.unit if system == "si" or not getattr(quantity.kind, system) else None
        return Amount(float(value), quantity.kind, system, digits or quantity.digits or DIGITS, unit)
