"""The schema of a use of a block."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from tribocheck.formula.tree import TRUE
from tribocheck.messages import Message, Refusal
from tribocheck.model.parts import Method
from tribocheck.model.schema import (
    Formula,
    Name,
    OneOrMany,
    Schema,
    Slug,
    Symbol,
    Wording,
)

ANY_NUMBER = "n_"  # stands for the number of an entry, in the names of a rule as loaded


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
