"""Reads a material's properties, and its amendments', as the inputs that they supply."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace

from tribocheck.formula.values import compare
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Text, did_you_mean
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.material import Curve, Material, MaterialFile, Property, PropertySpec
from tribocheck.model.rule_file import Input
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import Amendment
from tribocheck.packs.parsed import Parsed
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_quantity

Inputs = Mapping[str, Sequence[Input]]  # by name: that of the rule in hand first, then those of other rules


def _property(spec: PropertySpec, supplies: Input, source: Text, place: Place) -> Property:
    typed = [value for _, value in spec.points] or [str(spec.value or end) for end in (spec.min, spec.max)]
    values = [read_quantity(each, supplies.kind) for each in typed]
    if not spec.points and values[0] > values[1]:
        raise Refusal(Message("rules.value_or_range"))
    for sign, bound in supplies.bounds.items():
        if not all(compare(value, sign, read_quantity(bound, supplies.kind)).holds for value in values):
            raise Refusal(Message("cases.out_of_domain", bound=Message(f"cases.{sign}", bound=bound)))
    curve = None
    if spec.by:
        points = tuple((key, value) for (key, _), value in zip(spec.points, values, strict=True))
        curve = Curve(spec.by, points, spec.below == "hold", spec.above == "hold", place)
    return Property(supplies.kind, supplies.label, min(values), max(values), spec.source or source, spec.binding, curve)


def _for_this_rule(spec: PropertySpec, inputs: Sequence[Input], source: Text, place: Place) -> Property | None:
    """None if it fits only another rule's input of that name."""
    refusals: list[Refusal] = []
    for supplies in inputs:
        try:
            found = _property(spec, supplies, source, place)
            return None if refusals else found
        except Refusal as refusal:
            refusals.append(refusal)
    raise refusals[0]


def _read(
    parsed: Parsed[MaterialFile] | Parsed[AmendmentFile], inputs: Inputs, inherited: Mapping[str, Property], kind: str
) -> tuple[dict[str, Property], list[Fault]]:
    """A property that no rule knows is an error, since a misspelt limit would silently drop its check."""
    found: dict[str, Property | None] = {}
    faults = []
    for key, spec in parsed.spec.properties.items():
        name, place = fold_key(key), parsed.document.place("properties", key)
        is_for_every = isinstance(parsed.spec, AmendmentFile) and parsed.spec.amends_every
        if is_for_every and name not in (inputs if spec.forms else inherited):
            continue  # it is for other materials, of which one is known to have it
        try:
            if name in found:
                raise Refusal(Message("reading.repeated_key"))
            if name not in inputs:
                raise Refusal(Message("rules.unknown_property", kind=kind, remedy=did_you_mean(name, inputs)))
            if spec.forms:
                found[name] = _for_this_rule(spec, inputs[name], parsed.spec.source, place)
            elif name in inherited:
                found[name] = replace(inherited[name], binding=True, source=spec.source or parsed.spec.source)
            else:
                raise Refusal(Message("rules.value_or_range"))
        except Refusal as refusal:
            faults.append(Fault(refusal.message, place))
    return {name: offer for name, offer in found.items() if offer}, faults


def _strictest_first(offers: list[Property], safe_end: str | None) -> tuple[Property, ...]:
    """With no safe end, a binding one stands, or else the last."""
    latest_first = offers[::-1]
    if safe_end is None:
        return tuple(sorted(latest_first, key=lambda offer: not offer.binding))
    sign = -1 if safe_end == "max" else 1
    return tuple(sorted(latest_first, key=lambda offer: (not offer.curve, sign * offer.end(safe_end))))


def _capped(earlier: list[Property], offer: Property) -> list[Property]:
    """A figure for every material never raises a weaker one's, and binds whichever stands."""
    bound = [replace(other, binding=True, source=offer.source) if offer.binding else other for other in earlier]
    return list(dict.fromkeys([*bound, offer]))


def _relaxation(inherited: Property, amended: Property, safe_end: str | None) -> Text | None:
    """An amendment may raise a limit, but a slip of the pen would look the same."""
    if safe_end is None or amended == replace(inherited, binding=amended.binding, source=amended.source):
        return None
    lax_end = "max" if safe_end == "min" else "min"  # of a curve, which counts at each of its points
    before = Amount(inherited.end(lax_end if inherited.curve and amended.curve else safe_end), inherited.kind)
    after = Amount(amended.end(lax_end if amended.curve else safe_end), amended.kind)
    message = Message("materials.relaxed", label=amended.label, before=before, after=after)
    loosens = compare(after.value, ">" if safe_end == "min" else "<", before.value).holds
    return Text(message.render("en"), message.render("ru")) if loosens else None


def _names(amendment: Parsed[AmendmentFile], figures: bool = False) -> set[str]:
    """The properties that an amendment binds, or else those that it gives figures for."""
    properties = amendment.spec.properties
    return {fold_key(key) for key, spec in properties.items() if (spec.forms if figures else spec.binding)}


def load_material(
    parsed: Parsed[MaterialFile],
    amendments: Sequence[Parsed[AmendmentFile]],
    inputs: Inputs,
    safe_end: Callable[[str], str | None],
    strict: bool = True,
) -> Material:
    """`strict` is false for a note's few files, which lack the other rules that a property may be for."""
    own, faults = _read(parsed, inputs, {}, parsed.spec.kind)
    amended: dict[str, list[Property]] = {}
    caps: dict[str, list[Property]] = {}
    for amendment in amendments:
        so_far = {name: [offer] for name, offer in own.items()} | amended
        inherited = {name: offers[-1] for name, offers in so_far.items()} | own if amendment.spec.amends_every else own
        offers, more = _read(amendment, inputs, inherited, parsed.spec.kind)
        faults += more
        for name, offer in offers.items():
            if amendment.spec.amends_every and name not in so_far:
                caps.setdefault(name, []).append(offer)
            elif amendment.spec.amends_every:
                amended[name] = _capped(so_far[name], offer)
            else:
                amended.setdefault(name, [own[name]] if name in own and own[name].binding else []).append(offer)
    if faults and strict:
        raise InputError(faults)
    in_force = {name: [offer] for name, offer in own.items()} | amended
    for name in in_force:
        if replaced := inputs[name][0].stands_for:
            bounds = [offer for offer in (*in_force.get(replaced, ()), *caps.get(replaced, ())) if offer.binding]
            if bounds and name in own:
                in_force[name] = [*in_force[name], replace(own[name], binding=True, source=bounds[0].source)]
            # The standard that binds a limit may itself give another in its place, but no other standard may.
            elif not all(replaced in _names(each) for each in amendments if name in _names(each, figures=True)):
                in_force[name] = [*in_force[name], *bounds]
    standing = {name: _strictest_first(offers, safe_end(name)) for name, offers in in_force.items()}
    relaxed = [_relaxation(own[name], standing[name][0], safe_end(name)) for name in amended if name in own]
    return Material(
        parsed.spec,
        standing,
        parsed.file,
        tuple(Amendment(each.spec.id, parsed.spec.id, each.spec.source, each.file) for each in amendments),
        tuple(filter(None, (parsed.spec.caution, *(each.spec.caution for each in amendments), *relaxed))),
        {name: tuple(replace(offer, curve=None) for offer in offers) for name, offers in caps.items()},
    )
