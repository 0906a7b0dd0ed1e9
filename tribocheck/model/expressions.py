"""The kind and unit in which to show an expression that is no step of its own."""

from collections.abc import Mapping, Sequence

from tribocheck.formula.dimensions import Scope
from tribocheck.formula.functions import Functions
from tribocheck.formula.temperatures import settle_temperatures
from tribocheck.formula.tree import Node
from tribocheck.model.quantity import Quantity
from tribocheck.units.kinds import KINDS, NUMBER, Kind
from tribocheck.units.registry import same_dimension
from tribocheck.units.unit_reader import dimension_of, kind_of_dimension


def kind_of_terms(
    terms: Sequence[Node], quantities: Mapping[str, Quantity], functions: Functions
) -> tuple[Kind, str | None]:
    """The kind and unit of a comparison: those of a side that is a name, or of a like operand, or its dimension's."""
    kinds = {name: quantity.kind for name, quantity in quantities.items()}
    choices = {name: list(getattr(quantity, "choices", ())) for name, quantity in quantities.items()}
    dimension = next(filter(None, map(Scope(kinds, functions, choices).dimension, terms)), dimension_of(NUMBER))
    named = [term.text for term in terms if term.op == "name"]
    if not named and same_dimension(dimension, dimension_of(KINDS["temperature"])):
        rise = KINDS["temperature_difference"]
        is_rise = not any(settle_temperatures(term, kinds, rise)[1] for term in terms)
        return rise if is_rise else KINDS["temperature"], None
    names = named or [name for term in terms for name in term.names if kinds[name].coherent and dimension]
    alike = [quantities[name] for name in names if same_dimension(dimension, dimension_of(kinds[name]))]
    if alike:
        return (NUMBER if alike[0].kind.name == "count" else alike[0].kind), alike[0].unit
    return kind_of_dimension(dimension), None
