"""The schema of a material file, and the material made from it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from tribocheck.messages import Message, Refusal, Text
from tribocheck.model.schema import AnyCase, Filled, Format, OneOrMany, Schema, Shorthand, Wording
from tribocheck.model.source_file import SourceFile
from tribocheck.units.kinds import Kind

MaterialKind = Annotated[Literal["bearing", "lining", "contact"], AnyCase]


class PropertySpec(Shorthand):
    """One value, or a range. A plain string is the value."""

    plain_types = ("string", "number")

    value: Filled | None = None
    min: Filled | None = None
    max: Filled | None = None
    source: Wording | None = None

    @model_validator(mode="before")
    @classmethod
    def _plain_value(cls, data: Any) -> Any:
        return data if isinstance(data, dict) else {"value": data}

    @model_validator(mode="after")
    def _value_or_range(self) -> "PropertySpec":
        if (self.value is None, self.min is None, self.max is None) not in ((False, True, True), (True, False, False)):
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
class Property:
    """In SI. `low` equals `high` unless the source gives a range."""

    kind: Kind
    label: Text
    low: float
    high: float
    source: Text


@dataclass(frozen=True, eq=False)
class Material:
    spec: MaterialFile
    properties: Mapping[str, Property]
    file: SourceFile
