"""The schema of an amendment: a few lines that change a rule or a material, which is otherwise inherited."""

from pydantic import Field

from tribocheck.model.material import PropertySpec
from tribocheck.model.rule_file import Body, Check, Example
from tribocheck.model.schema import Filled, Formula, Name, Wording

CHANGEABLE = {"max_utilisation", "level", "every_basis"}  # in a check that exists already


class AmendedCheck(Check):
    """With `that` it is a new check; without, a change to one of the rule's."""

    label: Wording | None = None  # type: ignore[assignment]
    that: Formula | None = None  # type: ignore[assignment]


class AmendmentFile(Body):
    amends: Filled = Field(description="A rule or a material.")
    source: Wording
    checks: dict[Name, AmendedCheck] = Field({}, max_length=50)  # type: ignore[assignment]
    examples: tuple[Example, ...] = Field((), max_length=100)
    material_required: bool = Field(False, description="A case must name a material, and so meets its binding limits.")
    properties: dict[Filled, PropertySpec] = {}
    caution: Wording | None = None
