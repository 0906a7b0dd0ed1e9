"""The schema of the cases that a rule file carries: its worked examples, and the one that starts a new case."""

import re
from typing import Any

from pydantic import Field

from tribocheck.model.case_file import LoadCases
from tribocheck.model.include import ANY_NUMBER
from tribocheck.model.parts import Basis, CheckStatus, Verdict
from tribocheck.model.schema import (
    Filled,
    Name,
    Schema,
    Wording,
)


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
