"""One set of inputs to one rule, in SI, and where each comes from."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal

import numpy as np

from tribocheck.formula.tree import Node
from tribocheck.formula.values import Value, choose, compare
from tribocheck.messages import Place
from tribocheck.model.curves import Suppliers, with_curves
from tribocheck.model.designation import marks_of
from tribocheck.model.material import Material, Property
from tribocheck.model.mechanism import Mechanism, Part, Reference, parts_of
from tribocheck.model.parts import Basis
from tribocheck.model.rule import Rule
from tribocheck.units.reading import read_quantity
from tribocheck.units.tolerances import Tolerance

Origin = Literal["case", "material", "default", "twin"]


@dataclass(frozen=True)
class Entry:
    """One input of a design."""

    value: Any  # an SI float, an array of them, a choice, or an outline
    origin: Origin = "case"
    key: str = ""  # as the case spells it, which may be a diameter for a radius
    typed: str = ""
    place: Place = Place()
    unit: str = ""  # as typed
    tolerance: Tolerance | None = None  # `value` is then the nominal one
    near_zero_is_meant: bool = False  # it is a point of a range that takes in zero
    formula: Node | None = None  # over the case's quantities and parts; `value` is then worked out from it


@dataclass(frozen=True, eq=False)
class Design:
    """One set of inputs to one rule. Numbers may be arrays, which makes it many designs of the same build."""

    rule: Rule
    stated: Mapping[str, Entry]
    material: Material | None = None
    basis: Basis = "conservative"
    place: Place = Place()  # where a missing input belongs
    unreadable: frozenset[str] = frozenset()  # inputs whose fault is already reported
    overridden: frozenset[str] = frozenset()  # inputs that its load case sets
    required: frozenset[str] = frozenset()  # checks without which the case does not accept a pass
    share: float | None = None  # of a duty cycle
    duration: float = 0.0  # its share as it was typed, if that was a time
    summed: frozenset[str] = frozenset()  # checks to whose sum of damage its load case adds
    spared: frozenset[str] = frozenset()  # checks of a duty cycle in which it has no share
    measured_in: Mapping[str, "Design"] = field(default_factory=dict)  # by input, if that is another design than this
    share_place: Place = Place()
    # Of a part: the design of its mechanism, whose tolerances reach it through its formulas.
    whole: "Design | None" = None
    part: Part | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.rule, Mechanism):
            plain = self.rule.provenance.without_curves or self.rule
            object.__setattr__(self, "rule", with_curves(plain, self.suppliers))

    def is_formula(self, name: str) -> bool:
        return name in self.stated and self.stated[name].formula is not None

    def rests_on_tolerance(self, name: str) -> bool:
        """Whether an input has a tolerance or follows from one; of a part, from any in its mechanism."""
        box = self.toleranced
        sources = box.sources(self.part.address(name)) if self.part and box is not self else {name}
        return bool(sources & box.ranges.keys())

    def sources(self, name: str) -> set[str]:
        """An input, and those that its formula may rest on: for a value that a part computes, all of that part's."""
        reached, pending = set(), [name]
        while pending:
            if (source := pending.pop()) in reached:
                continue
            reached.add(source)
            formula = self.stated[source].formula if source in self.stated else None
            for operand in formula.names if formula else ():
                if (reference := Reference.of(operand)) is None:
                    pending.append(operand)
                    continue
                part = parts_of(self.rule)[reference.part]
                is_stated = part.address(reference.name) in self.stated
                pending += map(part.address, [reference.name] if is_stated else part.rule.inputs)
        return reached

    def names_in(self, addresses: Iterable[str]) -> Iterator[str]:
        """All that these formulas name, through any quantities."""
        seen, pending = set[str](), list(addresses)
        while pending:
            formula = self.stated[pending.pop()].formula
            for name in (name for name in (formula.names if formula else ()) if name not in seen):
                seen.add(name)
                pending += [] if Reference.of(name) else [name]
                yield name

    def aliases(self, name: str) -> list[str]:
        """An input, the one whose name is its whole formula, and so on."""
        chain = [name]
        while (entry := self.stated.get(chain[-1])) and entry.formula and entry.formula.op == "name":
            reference = Reference.of(entry.formula.text)
            other = parts_of(self.rule)[reference.part].address(reference.name) if reference else entry.formula.text
            if other in chain:
                break
            chain.append(other)
        return chain

    def measured_anew(self, changed: Iterable[str]) -> set[str]:
        """The measurements that are other ones once these inputs are set."""
        return {name for name in self.rule.measured if not set(self.aliases(name)).isdisjoint(changed)}

    @property
    def toleranced(self) -> "Design":
        """The design whose ranges are those that bear on this one: its mechanism's, or else itself."""
        return self.whole if self.whole and self.whole.ranges else self

    @cached_property
    def suppliers(self) -> Suppliers:
        """The case's material, and any that an input names."""
        suppliers, find = [("", self.material)] if self.material else [], self.rule.provenance.find_material
        for name, spec in self.rule.inputs.items():
            word = self.stated[name].value if name in self.stated else spec.default
            if spec.supplies and word and find:
                suppliers.append((spec.supplies, find(name, word)))
        return tuple(suppliers)

    @cached_property
    def offers(self) -> Mapping[str, tuple[Property, ...]]:
        """What the materials have for each input. The first is the one that stands."""
        pairs = (
            (prefix + name, offered) for prefix, material in self.suppliers for name, offered in material.offers.items()
        )
        return {name: offers for name, offers in pairs if name in self.rule.inputs}

    @cached_property
    def given(self) -> Mapping[str, Entry]:
        """What the case states; and for a second part of which it states nothing, what it states of the first."""
        twins = {name: spec.twin for name, spec in self.rule.inputs.items() if spec.twin}
        if not twins or not twins.keys().isdisjoint({*self.stated, *self.unreadable}):
            return self.stated
        taken = {name: Entry(self.stated[twin].value, "twin") for name, twin in twins.items() if twin in self.stated}
        return {**self.stated, **taken}

    @cached_property
    def names(self) -> Mapping[str, Entry]:
        """The designations that are only names, since the maker's figures stand beside them. They are no inputs."""
        beside = {*self.given, *self.unreadable}
        return {name: entry for name, entry in self.given.items() if self.rule.inputs[name].name_with in beside}

    @cached_property
    def marks(self) -> frozenset[tuple[str, str]]:
        """Each choice from a table, with the marks of its designation and the columns in which its row has figures."""
        marks: set[tuple[str, str]] = set()
        for name, entry in self.inputs.items():
            if table := self.rule.tables.get(self.rule.inputs[name].choices_from or ""):
                row = table.keys[0].locate(entry.value)
                columns = [key for key, grid in table.grids.items() if np.isfinite(grid[row.first] + row.share).all()]
                marks |= {(name, mark) for mark in (*marks_of(entry.value), *columns)}
        return frozenset(marks)

    @cached_property
    def inputs(self) -> Mapping[str, Entry]:
        """What the case states, then what the material supplies, then the defaults."""
        entries = {}
        for name in self.rule.inputs:
            if name in self.unreadable or name in self.names:
                continue
            if entry := self.given.get(name) or self._from_material(name):
                entries[name] = entry
            elif name in self.rule.defaults:
                entries[name] = Entry(self.rule.defaults[name], "default")
        for name, (low, high) in self.ranges.items():
            if self.rule.inputs[name].fit_of and (tolerance := entries[name].tolerance) and tolerance.is_fit:
                entries[name] = replace(entries[name], value=(low + high) / 2)
        for name, spec in self.rule.inputs.items():
            if name not in entries and spec.same_as in entries:
                entries[name] = Entry(entries[spec.same_as].value, "default")
            elif (
                spec.same_as_from and spec.same_as in entries and name in entries and entries[name].origin == "default"
            ):
                other = entries[spec.same_as].value
                is_taken = compare(other, ">=", read_quantity(spec.same_as_from, spec.kind)).holds
                entries[name] = Entry(choose(is_taken, other, entries[name].value), "default")
        return {name: entries[name] for name in self.rule.inputs if name in entries}

    @cached_property
    def ranges(self) -> Mapping[str, tuple[Any, Any]]:
        """The ends of each input that has a tolerance."""
        ends = {}
        for name, spec in self.rule.inputs.items():
            entry = self.stated.get(name)
            if entry and entry.tolerance and name not in self.unreadable:
                size = self.stated.get(spec.fit_of or "") if entry.tolerance.is_fit else entry
                ends[name] = entry.tolerance.ends(size.value if size else float("nan"))
        return ends

    @cached_property
    def shape(self) -> tuple[int, ...]:
        """That of the array of designs; () for a single one."""
        shapes = [
            np.shape(entry.value) for design in (self, *self.measured_in.values()) for entry in design.inputs.values()
        ]
        return np.broadcast_shapes(*set(shapes), () if self.toleranced is self else self.toleranced.shape)

    @property
    def measurements(self) -> Mapping[str, "Design"]:
        """For each measured input, the design in which it was measured. A tolerance there counts at its nominal."""
        return {name: self.measured_in.get(name, self) for name in self.rule.measured if name in self.stated}

    @cached_property
    def carried_over(self) -> frozenset[str]:
        """The measured inputs that were measured with another value of something on which they depend."""

        def differs(name: str, other: "Design") -> bool:
            here, there = self.inputs.get(name), other.inputs.get(name)
            return not np.array_equal(here.value, there.value) if here and there else here is not there

        measured = self.measurements.items()
        return frozenset(n for n, there in measured if any(differs(other, there) for other in self.rule.measured[n]))

    def with_exact(self, values: Mapping[str, Value]) -> "Design":
        """The design with these values in place of those inputs and their tolerances."""
        exact = {}
        for name, value in values.items():
            low, high = self.ranges[name]
            has_zero = bool(np.any((low <= 0) & (high >= 0)))
            exact[name] = replace(self.inputs[name], value=value, typed="", tolerance=None, near_zero_is_meant=has_zero)
        return replace(self, stated={**self.stated, **exact}, measured_in=self.measurements) if exact else self

    def at(self, point: Mapping[str, Value]) -> "Design":
        """The design with no tolerances: these values, and the nominal ones of the rest."""
        exact = self.with_exact({name: point.get(name, self.inputs[name].value) for name in self.ranges})
        return exact if self.toleranced is self else replace(exact, whole=self.toleranced.at({}))

    def with_arrays(self, change: Callable[[Value], Value]) -> "Design":
        """The design with each of its arrays passed through `change`."""
        if not self.shape:
            return self
        stated = {name: replace(entry, value=change(entry.value)) for name, entry in self.stated.items()}
        measured_in = {name: design.with_arrays(change) for name, design in self.measured_in.items()}
        return replace(self, stated=stated, measured_in=measured_in)

    def _from_material(self, name: str) -> Entry | None:
        offered, safe_end = next(iter(self.offers.get(name, ())), None), self.rule.safe_ends.get(name)
        if offered is None or offered.curve or (offered.low != offered.high and safe_end is None):
            return None
        if self.rule.inputs[name].binding and name in self.rule.defaults:
            default = float(self.rule.defaults[name])
            if safe_end is None or (default < offered.end(safe_end)) == (safe_end == "min"):
                return None
        return Entry(offered.end(safe_end), "material")

    def place_of(self, name: str) -> Place:
        entry = self.stated.get(name)
        return (
            entry.place
            if entry and entry.place.key
            else replace(self.place, key=self.part.prefix + name if self.part else name)
        )

    def varied(self, values: Mapping[str, Any], without: Iterable[str] = ()) -> "Design":
        """The design with other values. A bare value keeps the tolerance of the old one; an Entry brings its own."""
        stated = {name: entry for name, entry in self.stated.items() if name not in without}
        for name, value in values.items():
            stated[name] = value if isinstance(value, Entry) else Entry(value, tolerance=self.movable_tolerance(name))
        for name, entry in stated.items():
            # A study that moves a diameter takes the fit along, whatever size was typed with it.
            is_moved = (diameter := self.rule.inputs[name].fit_of) in values and not isinstance(
                values[str(diameter)], Entry
            )
            if entry.tolerance and is_moved:
                stated[name] = replace(entry, tolerance=replace(entry.tolerance, at_size=None))
        anew = self.measured_anew(values)
        measured_in = {name: design for name, design in self.measurements.items() if name not in anew}
        return replace(self, stated=stated, measured_in=measured_in)

    def movable_tolerance(self, name: str) -> Tolerance | None:
        """An input's tolerance as it goes along with another nominal value. A fit becomes a band of the same width."""
        tolerance = self.stated[name].tolerance if name in self.ranges else None
        if tolerance is None or not tolerance.is_fit:
            return tolerance
        half = float(np.max(self.ranges[name][1] - self.ranges[name][0])) / 2
        return Tolerance(-half, half, distribution=tolerance.distribution)
