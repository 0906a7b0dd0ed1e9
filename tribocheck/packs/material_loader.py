"""Reads a material's properties as the inputs that they supply."""

from collections.abc import Mapping

from tribocheck.formula.evaluation import compare
from tribocheck.messages import InputError, Message, Refusal, Text, did_you_mean
from tribocheck.model.material import Material, MaterialFile, Property, PropertySpec
from tribocheck.model.rule_file import Input
from tribocheck.model.schema import fold_key
from tribocheck.packs.rule_loader import Parsed
from tribocheck.units.reading import read_quantity


def load_material(parsed: Parsed[MaterialFile], inputs: Mapping[str, Input], strict: bool = True) -> Material:
    """A property that no rule knows is an error, since a misspelt limit would silently drop its check."""
    properties: dict[str, Property] = {}
    faults = []
    for key, spec in parsed.spec.properties.items():
        name = fold_key(key)
        try:
            if name in properties:
                raise Refusal(Message("reading.repeated_key"))
            if name in inputs:
                properties[name] = _property(spec, inputs[name], parsed.spec.source)
            elif strict:
                raise Refusal(
                    Message("rules.unknown_property", kind=parsed.spec.kind, remedy=did_you_mean(name, inputs))
                )
        except Refusal as refusal:
            faults.append(parsed.document.fault(refusal.message, "properties", key))
    if faults:
        raise InputError(faults)
    return Material(parsed.spec, properties, parsed.file)


def _property(spec: PropertySpec, supplies: Input, source: Text) -> Property:
    low, high = (read_quantity(str(spec.value or end), supplies.kind) for end in (spec.min, spec.max))
    if low > high:
        raise Refusal(Message("rules.value_or_range"))
    for sign, bound in supplies.bounds.items():
        if not all(compare(end, sign, read_quantity(bound, supplies.kind)).holds for end in (low, high)):
            raise Refusal(Message("cases.out_of_domain", bound=Message(f"cases.{sign}", bound=bound)))
    return Property(supplies.kind, supplies.label, low, high, spec.source or source)
