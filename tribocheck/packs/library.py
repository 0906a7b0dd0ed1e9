"""The rules and materials of the built-in pack and of the packs laid over it."""

import difflib
import os
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from tribocheck.files import packaged
from tribocheck.messages import Fault, InputError, Message, Refusal, Words, did_you_mean
from tribocheck.messages.faults import could_be_slip
from tribocheck.model.material import Material, MaterialFile
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import BlockFile, Input, RuleFile
from tribocheck.model.schema import Schema, fold_key
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.material_loader import load_material
from tribocheck.packs.pack_files import Stray, find_strays, read_pack
from tribocheck.packs.rule_loader import Parsed, load_rule
from tribocheck.reading.formats import read_document
from tribocheck.units.spellings import latin_look

PACKS_VARIABLE = "TRIBOCHECK_RULES"
SCHEMAS: dict[str, type[Schema]] = {"elements": RuleFile, "blocks": BlockFile, "materials": MaterialFile}
MOST_STRAYS_NAMED = 20
PackPaths = Iterable[str | os.PathLike[str]]


def fold_name(name: str) -> str:
    """Blind to letter case, spaces, hyphens and look-alike letters."""
    return re.sub(r"[\s_-]+", "", latin_look(name.upper()))


def open_library(packs: PackPaths = ()) -> "Library":
    """The built-in pack, then those of TRIBOCHECK_RULES, then `packs`. Files are read anew at each call."""
    built_in = packaged("rules")
    named = [*filter(None, os.environ.get(PACKS_VARIABLE, "").split(os.pathsep)), *packs]
    folders = {Path(path).resolve(): Path(path) for path in named}
    folders.pop(built_in.resolve(), None)
    files = read_pack(built_in, "")
    for resolved, folder in folders.items():
        files += read_pack(folder, resolved.name)
    read = {Path(file.path).resolve() for file in files if file.pack}
    strays = [stray for resolved, folder in folders.items() for stray in find_strays(folder, resolved.name, read)]
    return _library_of(tuple(files), tuple(strays))


@lru_cache(maxsize=8)
def _library_of(files: tuple[SourceFile, ...], strays: tuple[Stray, ...]) -> "Library":
    warnings = [("stray_file", stray.warning) for stray in strays if not stray.meant]
    library = Library(files, warnings=warnings[:MOST_STRAYS_NAMED])
    library.faults += [stray.fault for stray in strays if stray.meant]
    return library


class Library:
    """A broken file stops all work: it might be the one that lowers a limit."""

    def __init__(
        self, files: Iterable[SourceFile], complete: bool = True, warnings: Iterable[tuple[str, Words]] = ()
    ) -> None:
        """`complete` is false for the few files that a note carries."""
        self.files = tuple(files)
        self.complete = complete
        self.warnings = tuple(warnings)
        self.faults: list[Fault] = []
        self._replaced: dict[str, list[Parsed[MaterialFile]]] = {}
        self._parsed: dict[str, dict[str, Parsed[Any]]] = {section: {} for section in SCHEMAS}
        self._rules: dict[str, Rule] = {}
        self._materials: dict[tuple[str, str], Material] = {}
        for file in self.files:
            try:
                self._add(file)
            except InputError as error:
                self.faults += error.faults
        self._material_ids = self._index_materials()

    def _add(self, file: SourceFile) -> None:
        section = file.name.partition("/")[0]
        document = read_document(file.content, file.path or file.name)
        spec: Any = document.validate(SCHEMAS[section])
        earlier = self._parsed[section].get(fold_name(spec.id))
        if earlier and (not spec.overrides or earlier.file.pack == file.pack):
            raise InputError([document.fault(Message("rules.id_taken", id=spec.id, file=earlier.document.name), "id")])
        if spec.overrides and not earlier and self.complete:
            raise InputError([document.fault(Message("rules.overrides_nothing", id=spec.id), "overrides")])
        if earlier and section == "materials":
            self._replaced.setdefault(fold_name(spec.id), []).append(earlier)
        self._parsed[section][fold_name(spec.id)] = Parsed(spec, document, file)

    def _index_materials(self) -> dict[str, str]:
        """The material's key, by each way to name it, folded."""
        index: dict[str, str] = {}
        for key, parsed in self._parsed["materials"].items():
            for name in parsed.spec.names:
                owner = index.setdefault(fold_name(name), key)
                if owner != key:
                    other = self._parsed["materials"][owner]
                    taken = Message("rules.name_taken", name=name, id=other.spec.id, file=other.document.name)
                    self.faults.append(parsed.document.fault(taken, "name"))
        return index

    def files_by_id(self) -> dict[tuple[str, str], SourceFile]:
        """The files in force, by section and folded id."""
        return {(section, key): each.file for section, parsed in self._parsed.items() for key, each in parsed.items()}

    def require_sound(self) -> None:
        if self.faults:
            raise InputError(self.faults)

    @property
    def rule_ids(self) -> list[str]:
        return sorted(parsed.spec.id for parsed in self._parsed["elements"].values())

    @property
    def material_ids(self) -> list[str]:
        return [parsed.spec.id for parsed in self._parsed["materials"].values()]

    @cached_property
    def _blocks(self) -> Mapping[str, Parsed[BlockFile]]:
        return {parsed.spec.id: parsed for parsed in self._parsed["blocks"].values()}

    def rule_file(self, name: str) -> Parsed[RuleFile]:
        if fold_name(name) not in self._parsed["elements"]:
            remedy = did_you_mean(fold_key(name).replace("_", "-"), self.rule_ids)
            raise Refusal(Message("cases.unknown_rule", name=name, remedy=remedy))
        return self._parsed["elements"][fold_name(name)]

    def rule(self, name: str) -> Rule:
        parsed = self.rule_file(name)
        if parsed.spec.id not in self._rules:
            rule = load_rule(parsed, self._blocks)
            named = {each.material for each in (*rule.spec.examples, rule.spec.starter) if each and each.material}
            materials = {name: self._versions(name, rule) for name in named} if self.complete else None
            standing = replace(rule.standing, example_materials=materials, pack_warnings=self.warnings)
            self._rules[parsed.spec.id] = replace(rule, standing=standing)
        return self._rules[parsed.spec.id]

    def _versions(self, name: str, rule: Rule) -> tuple[Material, ...]:
        """The material as each pack has it, the latest first. A later pack's lower limit is no fault of the rule."""
        versions = [
            parsed
            for key, current in self._parsed["materials"].items()
            for parsed in (current, *reversed(self._replaced.get(key, ())))
            if parsed.spec.kind in rule.spec.material_kinds and not (rule.built_in and parsed.file.pack)
        ]
        loaded = []
        for parsed in versions:
            if fold_name(name) in map(fold_name, parsed.spec.names):
                with suppress(InputError):
                    loaded.append(self._load_material(parsed, rule))
        return tuple(loaded)

    def _unknown_material(self, name: str, rule: Rule | None) -> Message:
        specs = [parsed.spec for parsed in self._parsed["materials"].values()]
        specs = [spec for spec in specs if not rule or spec.kind in rule.spec.material_kinds]
        if similar := [spec.id for spec in specs if fold_name(name) in map(fold_name, spec.similar_to)]:
            return Message("cases.similar_material", names=", ".join(similar))
        spelt = {fold_name(each): each for spec in specs for each in reversed(spec.names)}
        near = difflib.get_close_matches(fold_name(name[:80]), spelt, n=4, cutoff=0.6)
        names = [spelt[key] for key in near if could_be_slip(name, spelt[key])]
        return Message("reading.did_you_mean", names=", ".join(names)) if names else Message("cases.list_materials")

    def material(self, name: str, rule: Rule | None = None) -> Material:
        """Near names are offered, but never taken."""
        if fold_name(name) not in self._material_ids:
            raise Refusal(Message("cases.unknown_material", name=name, remedy=self._unknown_material(name, rule)))
        parsed = self._parsed["materials"][self._material_ids[fold_name(name)]]
        if rule and parsed.spec.kind not in rule.spec.material_kinds:
            kinds = ", ".join(rule.spec.material_kinds) or "—"
            raise Refusal(Message("cases.wrong_material", name=name, kind=parsed.spec.kind, rule=rule.id, kinds=kinds))
        key = (parsed.spec.id, rule.id if rule else "")
        if key not in self._materials:
            self._materials[key] = self._load_material(parsed, rule)
        return self._materials[key]

    def _load_material(self, parsed: Parsed[MaterialFile], rule: Rule | None) -> Material:
        inputs = self._inputs_supplied_by(parsed.spec.kind) | dict(rule.inputs if rule else {})
        numeric = {name: spec for name, spec in inputs.items() if spec.kind.numeric}
        return load_material(parsed, numeric, strict=self.complete)

    def _inputs_supplied_by(self, kind: str) -> dict[str, Input]:
        inputs: dict[str, Input] = {}
        for parsed in self._parsed["elements"].values():
            if kind in parsed.spec.material_kinds:
                blocks = [self._blocks[use.block].spec for use in parsed.spec.include if use.block in self._blocks]
                for body in (parsed.spec, *blocks):
                    inputs = body.inputs | inputs
        return inputs
