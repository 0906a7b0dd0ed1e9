"""Reads a case that has parts, quantities or formulas, as designs of one mechanism."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from tribocheck.cases.formulas import FormulaReader, RestsOnUnread, is_formula
from tribocheck.cases.lists import BadList, numbered, refuse_lists, rule_for_keys
from tribocheck.cases.load_cases import read_designs
from tribocheck.cases.part_keys import read_material, read_required
from tribocheck.cases.quantities import Takers, read_quantities
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Text
from tribocheck.model.case_file import CaseFile, PartFile
from tribocheck.model.design import Design, Entry
from tribocheck.model.material import Material
from tribocheck.model.mechanism import MATERIAL, MOST_FORMULAS, Mechanism, Part, mechanism_of
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.packs.library import Library
from tribocheck.reading.document import Document, KeyPath
from tribocheck.units.kinds import KINDS
from tribocheck.units.registry import same_dimension
from tribocheck.units.unit_reader import dimension_of

Section = dict[str, tuple[Any, KeyPath]]  # by key in the mechanism: what is typed, and where in the file


def _texts(value: Any) -> Iterator[Any]:
    if isinstance(value, Mapping | list):
        for item in value.values() if isinstance(value, Mapping) else value:
            yield from _texts(item)
    else:
        yield value


def is_mechanism(header: CaseFile) -> bool:
    return bool(header.parts or header.quantities) or any(map(is_formula, _texts([header.inputs, header.load_cases])))


class _Loader:
    """Reads one such case. It stops where a fault would only breed others."""

    def __init__(self, header: CaseFile, document: Document, library: Library, faults: list[Fault]) -> None:
        self.header, self.document, self.library, self.faults = header, document, library, faults
        self.sections: dict[str | None, Section] = {label: {} for label in (None, *header.load_cases)}
        self.material: Material | None = None  # of a part with no name

    def place_of(self, load_case: str | None, key: str) -> Place:
        path = self.sections[load_case][key][1] if key in self.sections[load_case] else ("load_cases", str(load_case))
        return self.document.place(*path, key=key if load_case is None else f"{load_case}.{key}")

    def _stop_on_faults(self) -> None:
        if self.faults:
            raise InputError(sorted(self.faults, key=lambda fault: fault.place.line or 0), self.header.language)

    def read(self) -> tuple[Design, dict[str, Design]]:
        header = self.header
        for label, given in header.load_cases.items():
            self.sections[label] = {key: (typed, ("load_cases", label, key)) for key, typed in given.items()}
        alone = PartFile.model_construct(
            **{key: getattr(header, key) for key in ("rule", "material", "require", "inputs")}
        )
        read = {name: self._part(name, spec) for name, spec in (header.parts or {"": alone}).items()}
        self._stop_on_faults()
        if (
            sum(is_formula(typed) for section in self.sections.values() for typed, _ in section.values())
            > MOST_FORMULAS
        ):
            self.faults.append(self.document.fault(Message("mechanisms.too_many_formulas", limit=MOST_FORMULAS)))
            self._stop_on_faults()
        parts = {name: part for name, part in read.items() if part}
        reader = FormulaReader(parts, list(header.quantities))
        self.faults += read_quantities(
            header.quantities, reader, self._takers(parts, reader), lambda name: self.document.place("quantities", name)
        )
        if "" in parts:
            parts[""] = self._shadowed(parts[""], reader)
        self._stop_on_faults()
        self.sections[None] = {
            **{name: (spec.value, ("quantities", name)) for name, spec in header.quantities.items()},
            **self.sections[None],
        }
        title = Text(*(Message("mechanisms.title").render(language) for language in ("en", "ru")))
        return self._designs(mechanism_of(parts, {n: reader.quantities[n] for n in header.quantities}, title), reader)

    def _part(self, name: str, spec: PartFile) -> Part | None:
        """The part, whose inputs are entered in the sections."""
        path: KeyPath = ("parts", name) if name else ()
        prefix = f"{name}." if name else ""
        try:
            rule = self.library.rule(spec.rule)
        except Refusal as refusal:
            self.faults.append(self.document.fault(refusal.message, *path, "rule"))
            return None
        keys = self._enter(None, rule, prefix, spec.inputs, (*path, "inputs"))
        for label, given in self.header.load_cases.items():
            of_part = {key: typed for key, typed in given.items() if fold_key(key).startswith(fold_key(prefix))}
            for key in of_part:
                del self.sections[label][key]
            of_part = {key.partition(".")[2] if name else key: typed for key, typed in of_part.items()}
            keys += self._enter(label, rule, prefix, of_part, ("load_cases", label))
        rule = rule_for_keys(rule, keys)
        material = read_material(spec.material, rule, self.library, self.document, path, self.faults)[0]
        if not name:
            self.material = material
        elif material:
            self.sections[None][prefix + MATERIAL] = (material.spec.id, (*path, MATERIAL))
        return Part(
            name,
            rule,
            spec.title,
            read_required(spec.require, rule, self.document, path, self.faults),
            self._material_input(rule) if name and rule.spec.material_kinds else None,
            partial(self.library.material, rule=rule),
            place=self.document.place(*path, "inputs", key=name),
        )

    def _enter(self, label: str | None, rule: Rule, prefix: str, given: Mapping[str, Any], path: KeyPath) -> list[str]:
        """Enters a part's inputs, with each list spread out, and returns their keys."""
        in_file = prefix if label is not None else ""  # a load case names the part in each key
        try:
            refuse_lists(rule, given if label is not None else {})
            spread = numbered(rule, given)
        except BadList as refusal:
            first, *inner = refusal.path
            self.faults.append(self.document.fault(refusal.message, *path, f"{in_file}{first}", *inner))
            return []
        for key, (typed, (first, *inner)) in spread.items():
            place = (*path, f"{in_file}{first}", *inner)
            if prefix and fold_key(key) == MATERIAL:
                self.faults.append(self.document.fault(Message("mechanisms.material_of_a_part"), *place))
            elif prefix + key in self.sections[label]:
                self.faults.append(self.document.fault(Message("reading.repeated_key"), *place))
            self.sections[label][prefix + key] = (typed, place)
        return list(spread)

    def _material_input(self, rule: Rule) -> Input:
        materials = self.library.in_force.current["materials"].values()
        taken = [material.spec for material in materials if material.kind in rule.spec.material_kinds]
        return Input.model_construct(
            kind=KINDS["material"],
            label=Text(*(Message("note.material").render(language) for language in ("en", "ru"))),
            optional=True,
            kinds=rule.spec.material_kinds,
            choices={spec.id: spec.name for spec in taken},
            aliases={spec.id: spec.names for spec in taken},
        )

    def _takers(self, parts: Mapping[str, Part], reader: FormulaReader) -> Takers:
        specs = {
            fold_key(part.prefix + key): part.rule.inputs[name]
            for part in parts.values()
            for key, (name, _) in part.rule.spellings.items()
        }
        takers: Takers = {}
        for key, (typed, _) in (entry for section in self.sections.values() for entry in section.items()):
            name = reader.names.get(fold_key(typed.strip()[1:])) if is_formula(typed) else None
            if name and (spec := specs.get(fold_key(key))) and spec.kind.numeric:
                takers.setdefault(name, {})[fold_key(key).rpartition(".")[2]] = spec
        return takers

    def _shadowed(self, part: Part, reader: FormulaReader) -> Part:
        """The only part of a case, whose inputs give way to quantities of their names if they are formulas of those."""
        common, shadowed = self.sections[None], set()
        keys = {part.rule.spellings.get(fold_key(key), ("",))[0]: key for key in common}
        for name, quantity in reader.quantities.items():
            input_name, step = part.rule.spellings.get(fold_key(name), ("",))[0], part.rule.steps.get(fold_key(name))
            typed, is_free = common[keys[input_name]][0] if input_name and input_name in keys else None, False
            with suppress(Refusal):
                is_free = is_formula(typed) and name in reader.tree(str(typed)).names
            if is_free and input_name not in shadowed:
                shadowed.add(input_name)
                common[f"inputs.{keys[input_name]}"] = common.pop(keys[input_name])
            elif input_name or (step and not same_dimension(dimension_of(step.kind), dimension_of(quantity.kind))):
                self.faults.append(self.document.fault(Message("mechanisms.name_of_the_rule"), "quantities", name))
        return replace(part, shadowed=frozenset(shadowed))

    def _designs(self, mechanism: Mechanism, reader: FormulaReader) -> tuple[Design, dict[str, Design]]:
        def read(label: str | None, key: str, typed: Any) -> Any:
            if not is_formula(typed) or fold_key(key) not in mechanism.spellings:
                return typed
            try:
                return reader.entry(typed, mechanism.inputs[mechanism.spellings[fold_key(key)][0]])
            except Refusal as refusal:
                self.faults.append(Fault(refusal.message, self.place_of(label, key)))
            except RestsOnUnread:
                pass
            return Entry(float("nan"))

        given = {
            label: {key: read(label, key, typed) for key, (typed, _) in section.items()}
            for label, section in self.sections.items()
        }
        blank = Design(mechanism, {}, self.material, self.header.basis, self.document.place("parts"))
        common = given.pop(None)
        base, designs, faults = read_designs(
            blank, common, {str(k): section for k, section in given.items()}, self.place_of
        )
        self.faults += faults
        self._stop_on_faults()
        for label, design in designs.items():
            anew = design.measured_anew(design.overridden)
            designs[label] = replace(design, measured_in={n: base for n in design.measured_in if n not in anew})
        return base, designs


def read_mechanism(
    header: CaseFile, document: Document, library: Library, faults: list[Fault]
) -> tuple[Design, dict[str, Design]]:
    """The design that the case describes, and that of each load case. Any fault raises InputError."""
    return _Loader(header, document, library, faults).read()
