"""A mechanism: the parts and quantities of a case as one rule, by whose names studies and tables address them."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple, TypeVar

from tribocheck.messages import Place, Text
from tribocheck.model.material import Material
from tribocheck.model.parts import METHODS, Method
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Provenance, Rule
from tribocheck.model.rule_file import RuleFile
from tribocheck.model.schema import fold_key

MECHANISM, MATERIAL = "mechanism", "material"
MOST_FORMULAS = 1000

Item = TypeVar("Item")


@dataclass(frozen=True, eq=False)
class Part:
    """One element of a case. The only one of a case without `parts` has no name."""

    name: str
    rule: Rule
    title: str = ""
    required: frozenset[str] = frozenset()
    material_input: Input | None = None  # its material, as an input of the mechanism
    find_material: Callable[[str], Material] | None = None
    shadowed: frozenset[str] = frozenset()  # of a part with no name: the inputs whose keys a quantity has taken
    place: Place = Place()  # where a missing input belongs

    @property
    def caption(self) -> str:
        return self.title or self.name

    @property
    def prefix(self) -> str:
        return f"{self.name}." if self.name else ""

    def address(self, name: str) -> str:
        """One of its inputs, as the mechanism names it."""
        return f"inputs.{name}" if name in self.shadowed else self.prefix + name

    def labelled(self, label: Text) -> Text:
        return Text(f"{self.caption}: {label.en}", f"{self.caption}: {label.ru}") if self.name else label


class Reference(NamedTuple):
    """An input or a value of a part, as a formula of the case names it."""

    part: str
    name: str
    method: Method | None = None

    @classmethod
    def of(cls, text: str) -> "Reference | None":
        """The reference that a name in a formula makes to a part; None for the name of a quantity."""
        part, *path = text.split(".")
        return cls(part, path[-1], next((m for m in METHODS if m in path[:-1]), None)) if path else None

    @property
    def text(self) -> str:
        return ".".join([self.part, *filter(None, [self.method]), self.name])


@dataclass(frozen=True, eq=False)
class Mechanism(Rule):
    """The rule of a case that has parts, quantities or formulas.

    Its inputs are the quantities and those of every part. Its steps and checks are there for their names, labels and
    units: each part is worked out by its own rule, so that it gets the result that it would get alone.
    """

    parts: Mapping[str, Part] = field(default_factory=dict)
    case_quantities: tuple[str, ...] = ()

    def _of_parts(self, entries: Callable[[Rule], Mapping[str, Item]]) -> dict[str, Item]:
        return {part.address(name): item for part in self.parts.values() for name, item in entries(part.rule).items()}

    @cached_property
    def single(self) -> bool:
        return all(part.rule.single for part in self.parts.values())

    @cached_property
    def defaults(self) -> Mapping[str, float | str]:
        return self._of_parts(lambda rule: rule.defaults)

    @cached_property
    def bounds(self) -> Mapping[str, Mapping[str, float]]:
        return {name: dict[str, float]() for name in self.inputs} | self._of_parts(lambda rule: rule.bounds)

    @cached_property
    def safe_ends(self) -> Mapping[str, str]:
        return self._of_parts(lambda rule: rule.safe_ends)

    @cached_property
    def measured(self) -> Mapping[str, frozenset[str]]:
        return {
            part.address(name): frozenset(map(part.address, others))
            for part in self.parts.values()
            for name, others in part.rule.measured.items()
        }

    @cached_property
    def spellings(self) -> Mapping[str, tuple[str, float]]:
        table = {fold_key(name): (name, 1.0) for name in self.inputs}
        for part in self.parts.values():
            for key, (name, factor) in part.rule.spellings.items():
                prefix = "inputs." if name in part.shadowed else part.prefix
                table.setdefault(fold_key(prefix + key), (part.address(name), factor))
        return table


def parts_of(rule: Rule) -> Mapping[str, Part]:
    """The parts of a mechanism; any other rule is its own only part."""
    return rule.parts if isinstance(rule, Mechanism) else {"": Part("", rule)}


def quantities_of(rule: Rule) -> tuple[str, ...]:
    """The names under a case's `quantities`."""
    return rule.case_quantities if isinstance(rule, Mechanism) else ()


def _inputs_of(part: Part) -> Iterator[tuple[str, Input]]:
    own = dict(part.rule.inputs) | ({MATERIAL: part.material_input} if part.material_input else {})
    for name, spec in own.items():
        changes: dict[str, Any] = {
            "label": part.labelled(spec.label),
            "same_as": spec.same_as and part.address(spec.same_as),
            "twin": None,
            "name_with": None,
            "fit_of": spec.fit_of and part.address(spec.fit_of),
            "choices_from": spec.choices_from and part.prefix + spec.choices_from,
            "sized_by": tuple(part.prefix + size for size in spec.sized_by),
            "supplies": part.prefix + (spec.supplies or "") if spec.kinds else None,
        }
        if part.name:  # a table's column that names no part is then refused, not passed over
            changes["synonyms"] = (*spec.synonyms, name.replace("_", " "), spec.label.en, spec.label.ru)
        yield part.address(name), spec.model_copy(update=changes)


def _material_finder(parts: Iterable[Part]) -> Callable[[str, str], Material]:
    owners = {part.address(name): (part, name) for part in parts for name in (*part.rule.inputs, MATERIAL)}

    def find(address: str, word: str) -> Material:
        part, name = owners[address]
        assert part.find_material and part.rule.provenance.find_material
        return part.find_material(word) if name == MATERIAL else part.rule.provenance.find_material(name, word)

    return find


def mechanism_of(parts: Mapping[str, Part], quantities: Mapping[str, Input], title: Text) -> Mechanism:
    """The one rule of these parts and quantities."""

    def gathered(section: str, **changes: Any) -> dict[str, Any]:
        return {
            part.prefix + name: item.model_copy(update={"label": part.labelled(item.label), **changes})
            for part in parts.values()
            for name, item in getattr(part.rule.spec, section).items()
        }

    rules, alone = [part.rule for part in parts.values()], parts.get("")
    spec = RuleFile.model_construct(
        id=alone.rule.id if alone else MECHANISM,
        version=alone.rule.spec.version if alone else "",
        title=alone.rule.spec.title if alone else title,
        material_kinds=alone.rule.spec.material_kinds if alone else (),
        inputs={**quantities, **{name: spec for part in parts.values() for name, spec in _inputs_of(part)}},
        steps=gathered("steps"),
        checks=gathered("checks", accumulates=False),
    )
    return Mechanism(
        spec,
        tuple(dict.fromkeys(file for rule in rules for file in rule.files)),
        Provenance(packs=rules[0].provenance.packs, find_material=_material_finder(parts.values())),
        {part.prefix + name: table for part in parts.values() for name, table in part.rule.tables.items()},
        amendments=tuple(dict.fromkeys(amendment for rule in rules for amendment in rule.amendments)),
        parts=parts,
        case_quantities=tuple(quantities),
    )
