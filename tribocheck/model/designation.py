"""A part's designation as it is traded: the schema by which one is read, and what is read from it."""

from typing import Annotated

from pydantic import Field

from tribocheck.messages import Words
from tribocheck.model.schema import Filled, Name, OneOrMany, Schema

OTHER_MAKER, UNKNOWN_SUFFIX = "other_maker", "unknown_suffix"


class Traded(Schema):
    """The ways in which the rows of a catalogue are written in trade. With it, any suffix is taken."""

    maker: OneOrMany[Filled] = Field((), description="The names of the catalogue's own maker.")
    other_makers: OneOrMany[Filled] = Field((), description="Names that give the mark other_maker.")
    forms: Annotated[dict[Filled, Filled], Field(max_length=100)] = Field(
        {}, description="Another system's numbers, and what each stands for. A # is a digit that carries over."
    )
    marks: dict[Name, OneOrMany[Filled]] = Field({}, description="Each with the letters in a suffix that give it.")
    other_parts: OneOrMany[Filled] = Field(
        (), description="Suffixes that make it a part with other ratings. A * is any letters."
    )


class Designation(str):
    """A choice from a catalogue. It equals its row's key, and knows what else was typed."""

    typed: str
    marks: frozenset[str]
    objection: Words | None  # why it gives no row; it can then be only a name

    def __new__(
        cls, row: str, typed: str, marks: frozenset[str] = frozenset(), objection: Words | None = None
    ) -> "Designation":
        designation = super().__new__(cls, row)
        designation.typed, designation.marks, designation.objection = typed, marks, objection
        return designation

    def __getnewargs__(self) -> tuple[str, str, frozenset[str], Words | None]:  # type: ignore[override]
        return str(self), self.typed, self.marks, self.objection


def marks_of(choice: object) -> frozenset[str]:
    return choice.marks if isinstance(choice, Designation) else frozenset()


def typed_of(choice: object) -> object:
    """A choice with all that was typed of it."""
    return choice.typed if isinstance(choice, Designation) else choice
