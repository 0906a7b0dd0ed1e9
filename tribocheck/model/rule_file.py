"""The schema of a rule file, and of a block that several rules share."""

import re
from typing import Annotated, Any, Final, Literal, Self

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator, WithJsonSchema, model_validator

from tribocheck.formula.parser import parse
from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.messages import Message, Refusal, Text
from tribocheck.model.case_file import LoadCases
from tribocheck.model.designation import Traded
from tribocheck.model.figures import Chart, Plot, Sketch
from tribocheck.model.material import MaterialKind
from tribocheck.model.parts import Basis, CheckStatus, Condition, Method, Source, Verdict
from tribocheck.model.schema import (
    Equation,
    Filled,
    Format,
    Formula,
    KindField,
    Name,
    OneOrMany,
    Schema,
    Slug,
    Symbol,
    Wording,
    filled,
)
from tribocheck.model.table_file import TableSpec
from tribocheck.units.iso286 import read_fit
from tribocheck.units.kinds import KINDS, NUMBER, Kind, scale_kind
from tribocheck.units.reading import read_quantity
from tribocheck.units.unit_reader import any_kind_of, plainly_spelt

UNSTATED = Kind("unstated")
SINGLE: Final = "single"
ANY_NUMBER = "n_"  # stands for the number of an entry, in the names of a rule as loaded


def _kind_of(unit: str) -> Kind:
    kind = any_kind_of(unit)
    if kind is None:
        raise Refusal(Message("rules.unit_makes_no_kind", unit=unit))
    if kind.name == "temperature":
        raise Refusal(Message("rules.temperature_needs_kind"))
    return KINDS["frequency"] if unit in ("Hz", "Гц") else kind


def _units_by_symbol(value: Any) -> tuple[Node, ...]:
    """As names, so that they are renamed along with the formula."""
    if not isinstance(value, dict):
        raise Refusal(Message("reading.wants_mapping"))
    return tuple(Node("name", text=str(symbol).strip(), unit=filled(unit)) for symbol, unit in value.items())


def _methods(value: Any) -> Any:
    if isinstance(value, str) and value.strip().lower() != SINGLE:
        raise Refusal(Message("rules.methods_form"))
    return {SINGLE: {}} if isinstance(value, str) else value


def _share(value: Any) -> float:
    share = read_quantity(filled(value), NUMBER)
    if not 0 < share <= 1:
        raise Refusal(Message("rules.bad_share"))
    return share


def _figure_or_formula(value: Any) -> str | Node:
    """A formula starts with `=`. A figure stays a text until its kind is known."""
    text = filled(value)
    return parse(text[1:]) if text.startswith("=") else text


UsualEnd = OneOrMany[
    Annotated[str | Node, PlainValidator(_figure_or_formula), WithJsonSchema({"type": ["string", "number"]})]
]
Share = Annotated[float, PlainValidator(_share), WithJsonSchema({"type": ["number", "string"]})]
InUnits = Annotated[tuple[Node, ...], PlainValidator(_units_by_symbol), WithJsonSchema({"type": "object"})]


class Quantity(Schema):
    symbol: Symbol | None = None
    kind: KindField = Field(
        default_factory=lambda: UNSTATED, description="It follows from `unit` or `scale`, if left out."
    )
    label: Wording
    unit: Filled | None = Field(None, description="Shown in this unit, not the kind's own, when the note is in SI.")
    scale: Symbol | None = Field(None, description="A scale that converts to nothing, such as HRC.")
    digits: Annotated[int, Field(ge=1, le=8)] | None = Field(None, description="Printed to so many, in place of four.")

    @model_validator(mode="after")
    def _with_kind(self) -> Self:
        if (self.kind is UNSTATED and not (self.unit or self.scale)) or (
            self.scale and (self.unit or "kind" in self.model_fields_set)
        ):
            raise Refusal(Message("rules.no_kind"))
        if self.kind is UNSTATED:
            self.__dict__["kind"] = scale_kind(self.scale) if self.scale else _kind_of(str(self.unit))
        if self.unit:
            self.__dict__["unit"] = plainly_spelt(self.unit)
        return self


class Input(Quantity):
    group: Name | None = Field(None, description="One of the rule's `groups`.")
    choices: dict[Slug, Wording] = {}
    choices_from: Name | None = Field(None, description="A table, whose first key lists the choices.")
    aliases: dict[Filled, OneOrMany[Filled]] = Field({}, description="Other ways to type each choice.")
    suffixes: OneOrMany[Filled] = Field((), description="Endings that a choice may carry, and that change nothing.")
    traded: Traded | None = Field(None, description="Of a choice from a catalogue: how its rows are written in trade.")
    name_with: Name | None = Field(None, description="Of such a choice: the input beside which it is only a name.")
    twin: Name | None = Field(None, description="Taken from this input, if the case gives none that has a `twin`.")
    sized_by: OneOrMany[Name] = Field((), description="Steps by which `size` lists the choices, the smallest first.")
    kinds: OneOrMany[MaterialKind] = Field((), description="Of an input of kind material: those that it takes.")
    supplies: Annotated[str, Field(pattern=r"^[a-z][a-z0-9_]{0,29}$")] | None = Field(
        None, description="Of an input of kind material: the prefix of the inputs that its properties supply."
    )
    default: Filled | None = None
    same_as: Name | None = Field(None, description="Takes the value of this other input unless given.")
    same_as_from: Filled | None = Field(None, description="The least value that `same_as` lends; below it, `default`.")
    optional: bool = False
    only: Condition | None = Field(None, description="Giving the input is an error unless this holds.")
    above: Filled | None = None
    at_least: Filled | None = None
    below: Filled | None = None
    at_most: Filled | None = None
    safe_end: Literal["min", "max"] | None = Field(None, description="The end to take of a material's range.")
    fit_of: Name | None = Field(
        None, description="Of a clearance or a fit: the diameter at which its classes are taken."
    )
    fits: OneOrMany[Annotated[Filled, AfterValidator(read_fit)]] = Field(
        (), description="Makes a choice any fit of ISO 286. These are the ones that `size` tries."
    )
    iso_vg: bool = Field(False, description="It is an oil's viscosity at 40 °C, and so may be given as ISO VG 32.")
    stands_for: Name | None = Field(None, description="A limit that it may replace, and whose binding figure binds it.")
    binding: bool = Field(False, description="Its default stands where a material's figure is laxer.")
    end_to_end: bool = Field(False, description="The extent of a motion, for which a wide range may be its two ends.")
    otherwise: Wording | None = Field(
        None, alias="else", description="Follows the error for a value that it cannot take."
    )
    one_for_life: bool = Field(False, description="Load cases whose damage is summed may not differ in it.")
    usual: tuple[UsualEnd, UsualEnd] | None = Field(
        None,
        description="A value outside these two is taken, with a warning. "
        "Each is a figure, a formula after `=`, or a list of them, of which the narrowest holds.",
    )
    example: Filled | None = Field(None, description="Shown, commented out, in a new case.")
    synonyms: OneOrMany[Filled] = Field((), description="Other words for it. They are pointed out, never taken for it.")

    @model_validator(mode="after")
    def _with_fits(self) -> Self:
        if self.fits:
            self.__dict__["choices"] = {fit: Text(fit, fit) for fit in self.fits}
        return self

    @property
    def required(self) -> bool:
        return not self.optional and self.default is None and self.same_as is None

    @property
    def bounds(self) -> dict[str, str]:
        stated = {">": self.above, ">=": self.at_least, "<": self.below, "<=": self.at_most}
        return {sign: bound for sign, bound in stated.items() if bound is not None}


class Variant(Schema):
    """One way to find a step. The first whose method and condition fit is used."""

    method: Method | None = None
    when: Formula = TRUE
    formula: Formula | None = None
    absent: Wording | None = Field(None, description="In place of a formula: why the value does not exist.")
    root_of: Formula | None = Field(None, description="In place of a formula: the equation that the value satisfies.")
    between: tuple[Formula, Formula] | None = Field(None, description="The bounds of that root.")
    below: Wording | None = Field(None, description="What it means that the root lies below its bounds.")
    above: Wording | None = Field(None, description="What it means that the root lies above its bounds.")
    in_units: InUnits = Field((), description="The units in which a handbook's formula takes and gives its numbers.")
    solves: OneOrMany[Equation] = Field((), description="The equations that a kernel solves, for the note.")
    source: Source | None = None
    meant: Wording | None = Field(None, description="Why a formula that looks like a slip of units is right.")


class Step(Quantity, Variant):
    """`when` and `method` say where the step exists at all. It has a formula of its own, or variants."""

    variants: tuple[Variant, ...] = Field((), max_length=40)
    compare: bool = Field(False, description="Listed in the table of classical against refined.")
    aside: bool = Field(False, description="Worked through in the note only where a check or a warning rests on it.")
    aside_unless: Formula = Field(
        default_factory=lambda: FALSE, description="With `aside`: the inputs that ask for it, as given(…)."
    )
    values_of: Literal["classical"] | None = Field(
        None, description="The same in both methods, found from the values of this one."
    )
    as_measured: Name | None = Field(
        None, description="A measured input. The formula takes the values at which that was measured."
    )
    assumes: Wording | None = Field(None, description="Listed among the assumptions of a note that works it through.")


class Requirement(Condition):
    blames: Name | None = Field(None, alias="input", description="The input that the error points at.")


class Reduction(Schema):
    """Where the refined method gives some of the classical figures again, and why."""

    when: Formula
    text: Wording


class MethodSpec(Schema):
    reduces: Reduction | None = None
    title: Wording | None = None
    applies: OneOrMany[Condition] = ()


class Check(Schema):
    label: Wording
    that: Formula = Field(description="The value on the left, its limit on the right; or low <= value <= high.")
    level: Literal["required", "optional", "advisory"] = "required"
    when: Formula = TRUE
    provided: OneOrMany[Condition] = Field((), description="The check fails where one of these does not hold.")
    utilisation: Formula | None = None
    max_utilisation: Share | None = Field(None, description="Only this share of the limit may be used.")
    ratio: bool = Field(True, description="False where value over limit means nothing.")
    accumulates: bool = Field(False, description="Over a duty cycle it is judged once, on Σ share × utilisation.")
    every_basis: bool = Field(False, description="Judged by both methods, whatever the basis of the case.")
    method: Method | None = Field(None, description="Judged on every basis by the values of this method.")
    otherwise: Wording | None = Field(None, alias="else")
    source: Source | None = None
    meant: Wording | None = Field(None, description="Why a condition that looks like a slip of units is right.")

    @property
    def trees(self) -> tuple[Node, ...]:
        return (self.that, self.when, self.utilisation or TRUE, *(proviso.that for proviso in self.provided))


class Caution(Schema):
    when: Formula
    text: Wording
    show: OneOrMany[Formula] = Field((), description="Inputs and steps whose values follow the text.")


class Remark(Schema):
    """A remark on the source. A misprint is computed as printed, and never enters a check."""

    text: Wording
    source: Source | None = None
    when: Formula = TRUE
    printed: Formula | None = None
    instead_of: Name | None = None
    method: Method = "classical"


class Example(Schema):
    name: Wording
    source: Wording
    material: Filled | None = None
    basis: Basis = "conservative"
    inputs: dict[str, Any]
    load_cases: LoadCases = {}
    expect: dict[str, Filled] = Field(
        description="`method.step` or a step, after `load case: ` if need be, and its value.", min_length=1
    )
    tolerance: Filled = "0.1 %"
    verdict: Verdict | None = None
    checks: dict[Name, CheckStatus] = {}
    utilisations: dict[Name, Filled] = Field({}, description="Of checks, each at its worst or summed over the cycle.")

    @property
    def expected_steps(self) -> set[str]:
        """The steps that it expects, by any method and in any load case. One entry's stands for that of all."""
        names = {key.rpartition(":")[2].rpartition(".")[2].strip() for key in self.expect}
        return names | {re.sub(r"(?<=_)\d+_", ANY_NUMBER, name, count=1) for name in names}


class Starter(Schema):
    """The passing case that `tribocheck new` prints."""

    material: Filled | None = None
    inputs: dict[str, Any]


class Include(Schema):
    """One use of a block; or, with `list`, one use for each entry that a case gives."""

    block: Slug
    prefix: Annotated[str, Field(pattern=r"^([a-z][a-z0-9_]{0,19})?$")] = ""
    subscript: Annotated[str, Field(pattern=r"^\w{0,8}$")] = ""
    qualifier: Wording | None = Field(None, description="Added to each label.")
    method: Method | None = None
    last: bool = Field(False, description="Its steps and checks follow the rule's own.")
    arguments: dict[Symbol, Formula] = Field({}, alias="with")
    when: Formula = Field(default_factory=lambda: TRUE, description="Its steps, checks and warnings exist only here.")
    separate: bool = Field(False, description="Its inputs, groups and warnings take the prefix too.")
    shared: OneOrMany[Symbol] = Field((), description="With `separate` or `list`: the inputs that do not.")
    bind: dict[Symbol, Formula] = Field({}, description="Its inputs that the case does not give, and their formulas.")
    like: Annotated[str, Field(pattern=r"^([a-z][a-z0-9_]{0,19})?$")] = Field(
        "", description="With `separate`: the prefix of the use whose inputs it takes, if it is given none of its own."
    )
    listed_as: Name | None = Field(None, alias="list", description="The key under which a case lists its entries.")

    @model_validator(mode="after")
    def _with_reach(self) -> Self:
        if self.listed_as:
            if not self.prefix.endswith("_") or not self.subscript:
                raise Refusal(Message("lists.form"))
            self.__dict__.update(separate=True, prefix=self.prefix + ANY_NUMBER)
        if (self.separate and not self.prefix) or ((self.shared or self.like) and not self.separate):
            raise Refusal(Message("blocks.separate_form"))
        return self

    @property
    def stem(self) -> str:
        """Of a list: its prefix as written, which the number of an entry follows."""
        return self.prefix.removesuffix(ANY_NUMBER)

    def numbered(self, number: int, member: str) -> str:
        """Of a list: the name of that input or step in one entry."""
        return f"{self.stem}{number}_{member}"


class Body(Schema):
    format: Format = 1
    id: Slug
    overrides: bool = Field(False, description="True if this file replaces one of the same id in an earlier pack.")
    references: dict[Name, Wording] = {}
    groups: dict[Name, Wording] = Field({}, max_length=20, description="Headings for inputs that belong together.")
    tables: dict[Name, TableSpec] = Field({}, max_length=30)
    inputs: dict[Name, Input] = Field({}, max_length=100)
    requires: tuple[Requirement, ...] = Field((), max_length=100)
    steps: dict[Name, Step] = Field({}, max_length=150)
    checks: dict[Name, Check] = Field({}, max_length=50)
    warnings: dict[Name, Caution] = Field({}, max_length=50)
    not_checked: dict[Name, Wording] = Field(
        {}, max_length=50, description="The ways in which it fails. One named as a check is listed until that is made."
    )
    assumptions: tuple[Wording, ...] = Field((), max_length=50)
    remarks: tuple[Remark, ...] = Field((), max_length=50)
    plots: tuple[Plot, ...] = Field((), max_length=4)


class BlockFile(Body):
    parameters: tuple[Symbol, ...] = ()
    defaults: dict[Symbol, Formula] = Field({}, description="Further parameters, which an include may leave out.")
    reads: tuple[Symbol, ...] = Field((), description="All that it takes from the rule by the rule's own names.")
    include: tuple[Include, ...] = Field((), max_length=12)

    @property
    def declares_reads(self) -> bool:
        """True if it is held to reading nothing but its parameters and `reads`."""
        return bool(self.include) or "reads" in self.model_fields_set


class RuleFile(Body):
    version: Filled
    later_names: tuple[Name, ...] = Field(
        (), description="Added after its first release; amendments may have them too."
    )
    based_on: Filled | None = Field(None, description="The version of the rule that this one overrides.")
    title: Wording
    summary: Wording | None = None
    family: Wording | None = Field(None, description="The heading under which the page lists it.")
    material_kinds: OneOrMany[MaterialKind] = ()
    only_computes: bool = Field(False, description="It needs no required check. With no check made, it cannot pass.")
    include: tuple[Include, ...] = Field((), max_length=12)
    methods: Annotated[
        dict[Method | Literal["single"], MethodSpec],
        BeforeValidator(
            _methods, json_schema_input_type=Literal["single"] | dict[Method | Literal["single"], MethodSpec]
        ),
    ] = {}
    sketch: Sketch | None = None
    charts: tuple[Chart, ...] = Field((), max_length=4)
    starter: Starter | None = None
    examples: tuple[Example, ...] = Field((), max_length=100)
