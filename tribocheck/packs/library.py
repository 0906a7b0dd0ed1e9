"""The rules and materials of the built-in pack and of the packs laid over it."""

import difflib
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from tribocheck.files import packaged
from tribocheck.messages import Fault, InputError, Message, Refusal, Words, did_you_mean
from tribocheck.messages.faults import could_be_slip
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.material import Material, MaterialFile
from tribocheck.model.mechanism import parts_of
from tribocheck.model.quantity import Input
from tribocheck.model.rule import Rule
from tribocheck.model.rule_file import RuleFile
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import Amendment, SourceFile
from tribocheck.packs.in_force import FilesInForce
from tribocheck.packs.material_loader import load_material
from tribocheck.packs.nesting import included_blocks
from tribocheck.packs.pack_files import Stray, find_strays, read_pack
from tribocheck.packs.parsed import Parsed, fold_name
from tribocheck.packs.reach import Reach
from tribocheck.packs.rule_loader import Surroundings, load_rule
from tribocheck.reading.settings import Office, is_settings_file, read_settings

PACKS_VARIABLE = "TRIBOCHECK_RULES"
MOST_STRAYS_NAMED = 20
PackPaths = Iterable[str | os.PathLike[str]]


def packs_of_variable() -> list[Path]:
    return [Path(name) for name in os.environ.get(PACKS_VARIABLE, "").split(os.pathsep) if name]


def office_packs(office: Office, packs: PackPaths) -> tuple[Path, ...]:
    """The settings files first, so that a variable or an option can lay its own packs over theirs."""
    return (*office.files, *packs_of_variable(), *map(Path, packs))


def pack_folders(packs: Iterable[Path]) -> list[Path]:
    """The folders of the packs, with each settings file replaced by those that it names."""
    return [Path(name) for path in packs for name in (read_settings(path).rules if is_settings_file(path) else [path])]


def _pack_names(folders: Iterable[Path]) -> dict[Path, str]:
    """Files know their pack by its name, so two folders of one name are told apart."""
    names: dict[Path, str] = {}
    for folder in folders:
        namesakes = sum(other.name == folder.name for other in names)
        names[folder] = f"{folder.name} ({namesakes + 1})" if namesakes else folder.name
    return names


def open_library(packs: PackPaths = ()) -> "Library":
    """The built-in pack, then those of TRIBOCHECK_RULES, unless `packs` places them. Files are read anew.

    A settings file among `packs` stands for the packs that it names, and for what it demands of them.
    """
    paths = [Path(path) for path in packs]
    require_tested_rules = any(read_settings(path).require_tested_rules for path in paths if is_settings_file(path))
    built_in, named = packaged("rules"), {path.resolve(): path for path in pack_folders(paths)}
    folders = {path.resolve(): path for path in packs_of_variable() if path.resolve() not in named} | named
    folders.pop(built_in.resolve(), None)
    names = _pack_names(folders)
    contents = [read_pack(folder, names[resolved]) for resolved, folder in folders.items()]
    read = {Path(file.path).resolve() for files in contents for file in files}
    strays = [stray for resolved, folder in folders.items() for stray in find_strays(folder, names[resolved], read)]
    # A project may keep its own copy of the office's pack, which is then one pack.
    distinct = {tuple((file.name, file.digest) for file in files): files for files in contents}
    files = (*read_pack(built_in, ""), *(file for files in distinct.values() for file in files))
    return _library_of(files, tuple(strays), require_tested_rules)


@lru_cache(maxsize=8)
def _library_of(files: tuple[SourceFile, ...], strays: tuple[Stray, ...], require_tested_rules: bool) -> "Library":
    warnings = [("stray_file", stray.warning, "") for stray in strays if not stray.meant]
    library = Library(files, warnings=warnings[:MOST_STRAYS_NAMED], require_tested_rules=require_tested_rules)
    library.faults += [stray.fault for stray in strays if stray.meant]
    return library


class Library:
    """A broken file stops all work: it might be the one that lowers a limit."""

    def __init__(
        self,
        files: Iterable[SourceFile],
        complete: bool = True,
        warnings: Iterable[tuple[str, Words, str]] = (),  # each with its id, and the rule that it is about if not all
        packs: Iterable[str] = (),
        require_tested_rules: bool = False,
    ) -> None:
        """`complete` is false for the few files that a note carries, and `packs` then names all that were in force."""
        self.files = tuple(files)
        self.packs = tuple(dict.fromkeys((*packs, *(file.pack for file in self.files if file.pack))))
        self.require_tested_rules = require_tested_rules
        self.complete = complete
        self.warnings = tuple(warnings)
        self.in_force = FilesInForce(self.files, complete)
        self.reach = Reach(self.in_force)
        self.faults: list[Fault] = self.in_force.faults
        self.faults += self.reach.faults
        self._elements: dict[str, Parsed[RuleFile]] = self.in_force.current["elements"]
        self._materials: dict[str, Parsed[MaterialFile]] = self.in_force.current["materials"]
        self._all_built_in = complete and not any(file.pack for file in self.files)
        self._rule = cache(self._load_rule)
        self._material = cache(self._load_current_material)

    def files_by_id(self) -> dict[tuple[str, str], SourceFile]:
        """The files in force, by section and folded id."""
        files = {
            (section, key): parsed.file
            for section, by_id in self.in_force.current.items()
            for key, parsed in by_id.items()
        }
        return files | {("tables", file.name): file for file in self.in_force.tables}

    def require_sound(self) -> None:
        if self.faults:
            raise InputError(self.faults)

    @property
    def rule_ids(self) -> list[str]:
        return sorted(parsed.id for parsed in self._elements.values())

    @property
    def material_ids(self) -> list[str]:
        return [parsed.id for parsed in self._materials.values()]

    @property
    def material_kinds(self) -> list[str]:
        """Those that any rule takes."""
        bodies = [
            parsed.spec for section in ("elements", "blocks") for parsed in self.in_force.current[section].values()
        ]
        kinds = [kind for parsed in self._elements.values() for kind in parsed.spec.material_kinds]
        return list(
            dict.fromkeys(kinds + [kind for body in bodies for spec in body.inputs.values() for kind in spec.kinds])
        )

    def rule_file(self, name: str) -> Parsed[RuleFile]:
        if fold_name(name) not in self._elements:
            remedy = did_you_mean(fold_key(name).replace("_", "-"), self.rule_ids)
            raise Refusal(Message("cases.unknown_rule", name=name, remedy=remedy))
        return self._elements[fold_name(name)]

    def rule(self, name: str) -> Rule:
        return self._rule(fold_name(self.rule_file(name).spec.id), True)

    def _load_rule(self, key: str, amended: bool) -> Rule:
        parsed, in_force = self._elements[key], self.in_force
        amendments = self.reach.amendments.get(("elements", key), []) if amended else []
        materials = list(self._materials.values())
        rule = load_rule(parsed, Surroundings(in_force.blocks_for(parsed), amendments, materials, in_force.table_file))
        named = {
            example.material
            for example in (*rule.spec.examples, *rule.provenance.examples, rule.spec.starter)
            if example
        }
        # A built-in rule's examples are held to the built-in materials, whatever a pack makes of them.
        plainly = rule.built_in and not amended
        warnings = [(name, words) for name, words, about in self.warnings if about in ("", rule.id)]
        warnings += [("override_outdated", words) for words in in_force.outdated(parsed)]
        bypassed = self.reach.bypassed(key) if amended and self.complete else ()
        warnings += [("rule_unproven", Message("results.rule_unproven", fault=cause)) for cause in bypassed]
        provenance = replace(
            rule.provenance,
            packs=self.packs,
            must_be_tested=self.require_tested_rules,
            example_materials={name: self._versions(name, rule) for name in named if name} if self.complete else None,
            pack_warnings=tuple(warnings),
            unamended=self._rule(key, False) if amendments and self.complete else None,
            find_material=lambda name, word: self._material(
                fold_name(word), rule, rule.inputs[name].supplies or "", not plainly
            ),
        )
        return replace(rule, provenance=provenance)

    def amendments_for(self, rule: Rule) -> list[Amendment]:
        """Those of a rule, and of every material that it can take."""
        kinds = {*rule.spec.material_kinds, *(kind for spec in rule.inputs.values() for kind in spec.kinds)}
        of_materials = [
            Amendment(parsed.spec.id, material.id, parsed.spec.source, parsed.file)
            for key, material in self._materials.items()
            for parsed in self.reach.amendments.get(("materials", key), [])
            if material.kind in kinds
        ]
        return [*rule.amendments, *of_materials]

    def _versions(self, name: str, rule: Rule) -> tuple[Material, ...]:
        """The material as amended, and as each pack has it. A later pack's lower limit is no fault of the rule."""
        loaded = []
        for key, current in self._materials.items():
            if self._all_built_in and key != self.in_force.material_key(name):
                continue
            amendments = self.reach.amendments.get(("materials", key), [])
            versions = [(current, amendments)] * bool(amendments and not rule.built_in)
            versions += [
                (version, []) for version in (current, *self.in_force.replaced.get(("materials", key), [])[::-1])
            ]
            for parsed, its_amendments in versions:
                suits = parsed.spec.kind in rule.spec.material_kinds and not (rule.built_in and parsed.file.pack)
                if suits and fold_name(name) in map(fold_name, parsed.spec.names):
                    with suppress(InputError):
                        loaded.append(self._load_material(parsed, its_amendments, rule, ""))
        return tuple(loaded)

    def _unknown_material(self, name: str, rule: Rule | None) -> Message:
        specs = [parsed.spec for parsed in self._materials.values()]
        specs = [spec for spec in specs if not rule or spec.kind in rule.spec.material_kinds]
        if similar := [spec.id for spec in specs if fold_name(name) in map(fold_name, spec.similar_to)]:
            return Message("cases.similar_material", names=", ".join(similar))
        spelt = {fold_name(spelling): spelling for spec in specs for spelling in reversed(spec.names)}
        near = difflib.get_close_matches(fold_name(name[:80]), spelt, n=4, cutoff=0.6)
        names = [spelt[key] for key in near if could_be_slip(name, spelt[key])]
        return Message("reading.did_you_mean", names=", ".join(names)) if names else Message("cases.list_materials")

    def material(self, name: str, rule: Rule | None = None) -> Material:
        """Near names are offered, but never taken."""
        key = self.in_force.material_key(name)
        if key is None:
            raise Refusal(Message("cases.unknown_material", name=name, remedy=self._unknown_material(name, rule)))
        kind = self._materials[key].spec.kind
        if rule and "" not in parts_of(rule):
            raise Refusal(Message("mechanisms.whose_material", part=next(iter(parts_of(rule)))))
        if rule and kind not in rule.spec.material_kinds:
            kinds = ", ".join(rule.spec.material_kinds) or "—"
            raise Refusal(Message("cases.wrong_material", name=name, kind=kind, rule=rule.id, kinds=kinds))
        return self._material(key, rule and (rule.provenance.without_curves or rule), "", True)

    def _load_current_material(self, key: str, rule: Rule | None, prefix: str, amended: bool) -> Material:
        amendments = self.reach.amendments.get(("materials", key), []) if amended else []
        return self._load_material(self._materials[key], amendments, rule, prefix)

    def _load_material(
        self, parsed: Parsed[MaterialFile], amendments: list[Parsed[AmendmentFile]], rule: Rule | None, prefix: str
    ) -> Material:
        inputs: dict[str, list[Input]] = {}
        own = (
            [(name.removeprefix(prefix), spec) for name, spec in rule.inputs.items() if name.startswith(prefix)]
            if rule
            else []
        )
        # Other rules' inputs only tell a misspelt property, which a built-in material has not.
        alone = rule is not None and self._all_built_in
        for name, spec in (*own, *(() if alone else self.inputs_supplied_by(parsed.spec.kind))):
            if spec.kind.numeric:
                inputs.setdefault(name, []).append(spec)

        def safe_end(name: str) -> str | None:
            if rule and prefix + name in rule.inputs:
                return rule.safe_ends.get(prefix + name)
            return "min" if name.startswith("allowable_") else None

        return load_material(parsed, amendments, inputs, safe_end, strict=self.complete and not alone)

    def inputs_supplied_by(self, kind: str) -> Iterator[tuple[str, Input]]:
        """By the names that a material of this kind would use, those of the packs' own rules first."""
        for key, parsed in reversed(self._elements.items()):
            blocks = self.in_force.blocks_for(parsed)
            bodies: list[Parsed[Any]] = [parsed, *self.reach.amendments.get(("elements", key), [])]
            bodies += [block for _, block in included_blocks(parsed, blocks)]
            inputs = {name: spec for body in bodies for name, spec in body.spec.inputs.items()}
            prefixes = [""] * (kind in parsed.spec.material_kinds)
            for prefix in prefixes + [
                spec.supplies for spec in inputs.values() if spec.supplies and kind in spec.kinds
            ]:
                yield from (
                    (name.removeprefix(prefix), spec) for name, spec in inputs.items() if name.startswith(prefix)
                )
