"""The schema of a rule file, and of a block that several rules share."""

from typing import Annotated, Any, Final, Literal

from pydantic import BeforeValidator, Field, PlainValidator, WithJsonSchema

from tribocheck.formula.tree import FALSE, TRUE, Node
from tribocheck.messages import Message, Refusal
from tribocheck.model.example import Example, Starter
from tribocheck.model.figures import Chart, Plot, Sketch
from tribocheck.model.include import Include
from tribocheck.model.material import MaterialKind
from tribocheck.model.parts import Condition, Method, Source
from tribocheck.model.quantity import Input, Quantity
from tribocheck.model.schema import (
    Equation,
    Filled,
    Format,
    Formula,
    Name,
    OneOrMany,
    Schema,
    Slug,
    Symbol,
    Wording,
    filled,
)
from tribocheck.model.table_file import TableSpec
from tribocheck.units.kinds import NUMBER
from tribocheck.units.reading import read_quantity

SINGLE: Final = "single"


def _units_by_symbol(value: Any) -> tuple[Node, ...]:
    """The units of `in_units`, as name nodes, so that they are renamed along with the formula."""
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


Share = Annotated[float, PlainValidator(_share), WithJsonSchema({"type": ["number", "string"]})]
InUnits = Annotated[tuple[Node, ...], PlainValidator(_units_by_symbol), WithJsonSchema({"type": "object"})]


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
