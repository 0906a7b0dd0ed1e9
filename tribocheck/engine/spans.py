"""What a table covers, for the warning about a design that lies beyond it."""

import math
from collections.abc import Iterator
from dataclasses import replace

from tribocheck.engine.calculation import Calculation
from tribocheck.messages import Message
from tribocheck.model.parts import Method
from tribocheck.units.printing import Amount


def table_spans(calculation: Calculation, method: Method, name: str) -> Iterator[Message]:
    """For a single design: each key of that step's look-ups that is out of its range."""
    route = None if calculation.shape else calculation.route_taken(method, name)
    for call in route.variant.formula.walk() if route and route.variant.formula else ():
        table = calculation.rule.table_of(call)
        for key, arg in zip(table.keys, call.args, strict=True) if table else ():
            value = math.nan if key.is_worded else float(calculation.evaluate(method, arg))
            if math.isfinite(value) and math.isnan(key.locate(value).share):
                asked = Amount(value, key.heading.kind, in_unit=key.heading.unit or None)
                low, high = (replace(asked, value=float(key.entries[end])) for end in (0, -1))
                yield Message("lookups.span", name=key.heading.name, value=asked, low=low, high=high)
