"""The schema of a material file, and the material made from it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from tribocheck.messages import Message, Place, Refusal, Text
from tribocheck.model.schema import AnyCase, Filled, Format, OneOrMany, Schema, Shorthand, Slug, Wording
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.units.kinds import Kind

MaterialKind = Annotated[Slug, AnyCase]


class PropertySpec(Shorthand):
    """One value, a range or a curve. A plain string is the value."""

    plain_types = ("string", "number")

    value: Filled | None = None
    min: Filled | None = None
    max: Filled | None = None
    by: Filled | None = Field(None, description="The input or value of the rule that it depends on.")
    points: tuple[tuple[Filled, Filled], ...] = Field((), max_length=200)
    below: Literal["none", "hold"] = "none"
    above: Literal["none", "hold"] = "none"
    binding: bool = Field(False, description="A case may tighten it, and may not relax it.")
    source: Wording | None = None

    @model_validator(mode="before")
    @classmethod
    def _plain_value(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"value": data}

    @property
    def forms(self) -> list[str]:
        return [key for key in ("value", "min", "max", "by", "points") if getattr(self, key)]

    @model_validator(mode="after")
    def _one_form(self) -> "PropertySpec":
        is_curve = self.forms == ["by", "points"] and len(self.points) > 1
        if not (is_curve or self.forms in (["value"], ["min", "max"]) or (self.binding and not self.forms)):
            raise Refusal(Message("rules.value_or_range"))
        return self


class MaterialFile(Schema):
    format: Format = 1
    id: Filled
    overrides: bool = Field(False, description="True if this file replaces one of the same id in an earlier pack.")
    name: Wording
    aliases: OneOrMany[Filled] = ()
    similar_to: OneOrMany[Filled] = Field((), description="Names for which it is offered, but never taken.")
    kind: MaterialKind
    source: Wording
    conditions: Wording | None = Field(None, description="The lubrication and duty for which the figures hold.")
    caution: Wording | None = Field(None, description="A warning on page one of every note that uses it.")
    properties: dict[Filled, PropertySpec] = Field(min_length=1)

    @property
    def names(self) -> tuple[str, ...]:
        return (self.id, *self.aliases, self.name.en, self.name.ru)


@dataclass(frozen=True)
class Curve:
    by: str
    points: tuple[tuple[str, float], ...]  # the first of each as typed, since only a rule knows its kind
    holds_below: bool
    holds_above: bool
    place: Place


@dataclass(frozen=True)
class Property:
    """One figure of a material, in SI. `low` equals `high` unless the source gives a range or a curve."""

    kind: Kind
    label: Text
    low: float
    high: float
    source: Text
    binding: bool = False
    curve: Curve | None = None

    def end(self, safe_end: str | None) -> float:
        return self.high if safe_end == "max" else self.low


@dataclass(frozen=True, eq=False)
class Material:
    spec: MaterialFile
    # By name, all that is in force: the material's own figure, or those of its amendments. The strictest stands.
    offers: Mapping[str, tuple[Property, ...]]
    file: SourceFile
    amendments: tuple[Amendment, ...] = ()
    cautions: tuple[Text, ...] = ()
    # Binding figures for every material, of limits that this one lacks. They hold a case's own, and supply none.
    caps: Mapping[str, tuple[Property, ...]] = field(default_factory=dict)

    @property
    def properties(self) -> dict[str, Property]:
        """The one that stands, or a curve if there is any."""
        return {name: offers[0] for name, offers in self.offers.items()}

    @property
    def files(self) -> tuple[SourceFile, ...]:
        return (self.file, *(amendment.file for amendment in self.amendments))
