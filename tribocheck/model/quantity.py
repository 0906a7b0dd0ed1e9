"""The schema of a rule's inputs, and of the symbol, kind and label that they share with its steps."""

from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, PlainValidator, WithJsonSchema, model_validator

from tribocheck.formula.parser import parse
from tribocheck.formula.tree import Node
from tribocheck.messages import Message, Refusal, Text
from tribocheck.model.designation import Traded
from tribocheck.model.material import MaterialKind
from tribocheck.model.parts import Condition
from tribocheck.model.schema import (
    Filled,
    KindField,
    Name,
    OneOrMany,
    Schema,
    Slug,
    Symbol,
    Wording,
    filled,
)
from tribocheck.units.iso286 import read_fit
from tribocheck.units.kinds import KINDS, Kind, scale_kind
from tribocheck.units.unit_reader import any_kind_of, plainly_spelt

UNSTATED = Kind("unstated")


def _kind_of(unit: str) -> Kind:
    kind = any_kind_of(unit)
    if kind is None:
        raise Refusal(Message("rules.unit_makes_no_kind", unit=unit))
    if kind.name == "temperature":
        raise Refusal(Message("rules.temperature_needs_kind"))
    return KINDS["frequency"] if unit in ("Hz", "Гц") else kind


def _figure_or_formula(value: Any) -> str | Node:
    """A formula starts with `=`. A figure stays a text until its kind is known."""
    text = filled(value)
    return parse(text[1:]) if text.startswith("=") else text


UsualEnd = OneOrMany[
    Annotated[str | Node, PlainValidator(_figure_or_formula), WithJsonSchema({"type": ["string", "number"]})]
]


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
