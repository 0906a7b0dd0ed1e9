"""Reads a material's properties, and its amendments', as the inputs that they supply."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tribocheck.formula.values import compare
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Text, did_you_mean
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.material import Curve, Material, MaterialFile, Property, PropertySpec
from tribocheck.model.quantity import Input
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import Amendment
from tribocheck.packs.parsed import Parsed
from tribocheck.units.printing import Amount
from tribocheck.units.reading import read_quantity

Inputs = Mapping[str, Sequence[Input]]  # by name: that of the rule in hand first, then those of other rules
_File = Parsed[MaterialFile] | Parsed[AmendmentFile]


def _property(spec: PropertySpec, supplies: Input, source: Text, place: Place) -> Property:
    typed = [value for _, value in spec.points] or [str(spec.value or end) for end in (spec.min, spec.max)]
    values = [read_quantity(text, supplies.kind) for text in typed]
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
    """A property as this rule takes it; None if it fits only another rule's input of that name."""
    refusals: list[Refusal] = []
    for supplies in inputs:
        try:
            offer = _property(spec, supplies, source, place)
            return None if refusals else offer
        except Refusal as refusal:
            refusals.append(refusal)
    raise refusals[0]


def _read(
    parsed: _File, inputs: Inputs, inherited: Mapping[str, Property], kind: str
) -> tuple[dict[str, Property], list[Fault]]:
    """A property that no rule knows is an error, since a misspelt limit would silently drop its check."""
    offers: dict[str, Property | None] = {}
    faults = []
    for key, spec in parsed.spec.properties.items():
        name, place = fold_key(key), parsed.document.place("properties", key)
        is_for_every = isinstance(parsed.spec, AmendmentFile) and parsed.spec.amends_every
        if is_for_every and name not in (inputs if spec.forms else inherited):
            continue  # it is for other materials, of which one is known to have it
        try:
            if name in offers:
                raise Refusal(Message("reading.repeated_key"))
            if name not in inputs:
                raise Refusal(Message("rules.unknown_property", kind=kind, remedy=did_you_mean(name, inputs)))
            if spec.forms:
                offers[name] = _for_this_rule(spec, inputs[name], parsed.spec.source, place)
            elif name in inherited:
                offers[name] = replace(inherited[name], binding=True, source=spec.source or parsed.spec.source)
            else:
                raise Refusal(Message("rules.value_or_range"))
        except Refusal as refusal:
            faults.append(Fault(refusal.message, place))
    return {name: offer for name, offer in offers.items() if offer}, faults


def _deadlock(bound: list[Property]) -> tuple[Property, ...]:
    """Where binding figures with no safe end disagree: a range, which supplies nothing, and its two ends.

    No value meets both ends, so only the cases that take this figure are refused, and each is told of a standard.
    """
    courses = {offer.curve and (offer.curve.by, offer.curve.points) for offer in bound}
    if not bound or (len(courses) == 1 and compare(max(b.low for b in bound), "<=", min(b.high for b in bound)).holds):
        return ()
    lowest, highest = min(bound, key=lambda offer: offer.low), max(bound, key=lambda offer: offer.high)
    return (
        replace(lowest, high=highest.high, curve=None),
        replace(lowest, high=lowest.low, curve=None),
        replace(highest, low=highest.high, curve=None),
    )


def _strictest_first(offers: list[Property], safe_end: str | None) -> tuple[Property, ...]:
    """The offers, the one that stands first. With no safe end that is a binding one, or else the last."""
    latest_first = offers[::-1]
    if safe_end is None:
        bound = [offer for offer in offers if offer.binding]
        return _deadlock(bound) or tuple(sorted(latest_first, key=lambda offer: not offer.binding))
    sign = -1 if safe_end == "max" else 1
    return tuple(sorted(latest_first, key=lambda offer: (not offer.curve, sign * offer.end(safe_end))))


def _bound(offers: Iterable[Property], by: Property) -> list[Property]:
    return [replace(offer, binding=True, source=by.source) for offer in offers]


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


def _names(parsed: _File, figures: bool = False) -> set[str]:
    """The properties that a file binds, or else those that it gives figures for."""
    properties = parsed.spec.properties
    return {fold_key(key) for key, spec in properties.items() if (spec.forms if figures else spec.binding)}


class _Given(NamedTuple):
    """A figure of an amendment that names the material."""

    pack: str
    name: str
    offer: Property


@dataclass
class _Offers:
    """A material's figures, as amendments are laid over them. Those for every material come last."""

    unamended: dict[str, Property]
    safe_end: Callable[[str], str | None]
    amended: dict[str, list[Property]] = field(default_factory=dict)
    caps: dict[str, list[Property]] = field(default_factory=dict)  # of limits that the material lacks
    given: list[_Given] = field(default_factory=list)

    @property
    def in_force(self) -> dict[str, list[Property]]:
        return {name: [offer] for name, offer in self.unamended.items()} | self.amended

    def _given_by(self, packs: set[str], name: str) -> list[Property]:
        return [given.offer for given in self.given if given.pack in packs and given.name == name]

    def inherited(self, amendment: Parsed[AmendmentFile]) -> dict[str, Property]:
        """What `{binding: true}` alone binds. Of a figure with no safe end, a pack's own is the one that it means."""
        if not amendment.spec.amends_every:
            return self.unamended
        of_pack = (given for given in self.given if given.pack == amendment.file.pack)
        meant = {given.name: given.offer for given in of_pack if self.safe_end(given.name) is None}
        return {name: offers[-1] for name, offers in self.amended.items()} | self.unamended | meant

    def give(self, name: str, offer: Property, pack: str) -> None:
        """A figure for this very material takes the place of its own, unless that is binding."""
        kept = [self.unamended[name]] if name in self.unamended and self.unamended[name].binding else []
        self.amended.setdefault(name, kept).append(offer)
        self.given.append(_Given(pack, name, offer))

    def cap(self, name: str, offer: Property, pack: str) -> None:
        """A figure for every material raises none. A binding one binds the weaker, which no other pack may raise."""
        earlier = self.in_force.get(name)
        if earlier is None:
            self.caps.setdefault(name, []).append(offer)
            return
        if offer.binding and self.safe_end(name):
            keeps_own = name in self.unamended and not self._given_by({pack}, name)
            earlier = _bound([self.unamended[name], *earlier] if keeps_own else earlier, offer)
        self.amended[name] = list(dict.fromkeys([*earlier, offer]))

    def held_by(self, name: str, replaced: str, files: Sequence[_File]) -> list[Property]:
        """What else holds a limit, if the one that it stands for is binding."""
        offers = self.in_force.get(replaced) or self.caps.get(replaced, [])
        bound = next((offer for offer in offers if offer.binding), None)
        if bound is None:
            return []
        if name in self.unamended:
            return _bound([self.unamended[name]], bound)
        # The standard that binds a limit may itself give another in its place, but no other standard may.
        binders = {file.file.pack for file in files if replaced in _names(file)}
        givers = [file for file in files if name in _names(file, figures=True)]
        is_waived = all(self._given_by({pack}, name) for pack in binders) and all(replaced in _names(g) for g in givers)
        return [*_bound(self._given_by(binders, name), bound), *([] if is_waived else offers)]


def load_material(
    parsed: Parsed[MaterialFile],
    amendments: Sequence[Parsed[AmendmentFile]],
    inputs: Inputs,
    safe_end: Callable[[str], str | None],
    strict: bool = True,
) -> Material:
    """`strict` is false for a note's few files, which lack the other rules that a property may be for."""
    unamended, faults = _read(parsed, inputs, {}, parsed.spec.kind)
    offers = _Offers(unamended, safe_end)
    for amendment in amendments:
        stated, more = _read(amendment, inputs, offers.inherited(amendment), parsed.spec.kind)
        faults += more
        lay = offers.cap if amendment.spec.amends_every else offers.give
        for name, offer in stated.items():
            lay(name, offer, amendment.file.pack)
    if faults and strict:
        raise InputError(faults)
    in_force = offers.in_force
    stand_ins = {name: replaced for name in in_force if (replaced := inputs[name][0].stands_for)}
    for name, replaced in stand_ins.items():
        in_force[name] = list(dict.fromkeys([*in_force[name], *offers.held_by(name, replaced, [parsed, *amendments])]))
    standing = {name: _strictest_first(rivals, safe_end(name)) for name, rivals in in_force.items()}
    # A limit that is added in place of another relaxes that one.
    before = {name: standing[replaced][0] for name, replaced in stand_ins.items() if replaced in standing} | unamended
    relaxed = [_relaxation(before[n], standing[n][0], safe_end(n)) for n in offers.amended if n in before]
    return Material(
        parsed.spec,
        standing,
        parsed.file,
        tuple(Amendment(change.spec.id, parsed.spec.id, change.spec.source, change.file) for change in amendments),
        tuple(filter(None, (parsed.spec.caution, *(change.spec.caution for change in amendments), *relaxed))),
        {name: tuple(replace(offer, curve=None) for offer in caps) for name, caps in offers.caps.items()},
    )
