"""The schema of an amendment: a few lines that change a rule or a material, which is otherwise inherited."""

from pydantic import Field

from tribocheck.model.example import Example
from tribocheck.model.material import PropertySpec
from tribocheck.model.rule_file import Body, Check
from tribocheck.model.schema import Filled, Formula, Name, OneOrMany, Wording
from tribocheck.model.table_file import TableSpec

EVERY = "*"
CHANGEABLE = {"max_utilisation", "level", "every_basis"}  # in a check that exists already


class AmendedCheck(Check):
    """With `that` it is a new check; without, a change to one of the rule's."""

    label: Wording | None = None  # type: ignore[assignment]
    that: Formula | None = None  # type: ignore[assignment]


class AmendedTable(TableSpec):
    """With `keys` it is a new table; without, rows for one of the rule's."""

    replace_rows: bool = Field(False, description="The rule's own rows are dropped, so that only the works' remain.")


class AmendmentFile(Body):
    amends: OneOrMany[Filled] = Field(
        min_length=1, description='A rule or a material, a list of them, or "*" for all that have what is named below.'
    )
    tables: dict[Name, AmendedTable] = Field({}, max_length=30)  # type: ignore[assignment]
    source: Wording
    checks: dict[Name, AmendedCheck] = Field({}, max_length=50)  # type: ignore[assignment]
    examples: tuple[Example, ...] = Field((), max_length=100)
    material_required: bool = Field(False, description="A case must name a material, and so meets its binding limits.")
    properties: dict[Filled, PropertySpec] = {}
    caution: Wording | None = None

    @property
    def amends_every(self) -> bool:
        return self.amends == (EVERY,)

    @property
    def is_shared(self) -> bool:
        """True if it is for several rules or materials, each of which takes the part that fits it."""
        return self.amends_every or len(self.amends) > 1
