"""The parsed files of all packs, with each later one laid over the earlier."""

import re
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from tribocheck.messages import Fault, InputError, Message, Words
from tribocheck.model.amendment import AmendmentFile
from tribocheck.model.material import MaterialFile
from tribocheck.model.rule_file import BlockFile, RuleFile
from tribocheck.model.schema import Schema
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.parsed import Parsed, fold_name
from tribocheck.packs.releases import came_later

SCHEMAS: dict[str, type[Schema]] = {
    "elements": RuleFile,
    "blocks": BlockFile,
    "materials": MaterialFile,
    "amendments": AmendmentFile,
}


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d{1,9}", version)]


def _with_later_keys(block: Parsed[BlockFile], replaced: BlockFile) -> Parsed[BlockFile]:
    """A pack's copy of a block, with the columns and marks that the rules ask for and it may be too old to have."""
    tables, inputs = dict(block.spec.tables), dict(block.spec.inputs)
    for name, table in replaced.tables.items():
        if name in tables and not tables[name].optional_columns:
            lacking = tuple(
                heading for heading in table.optional_columns if heading[0] not in dict(tables[name].columns)
            )
            tables[name] = tables[name].model_copy(update={"optional_columns": lacking})
    for name, spec in replaced.inputs.items():
        if name in inputs and inputs[name].choices_from and not inputs[name].traded:
            inputs[name] = inputs[name].model_copy(update={"traded": spec.traded})
    return block.narrowed(tables=tables, inputs=inputs)


class FilesInForce:
    """The files of all packs, and for each id the one that stands."""

    def __init__(self, files: Iterable[SourceFile], complete: bool) -> None:
        self.complete = complete
        self.faults: list[Fault] = []
        self.current: dict[str, dict[str, Parsed[Any]]] = {section: {} for section in SCHEMAS}
        self.replaced: dict[tuple[str, str], list[Parsed[Any]]] = {}  # by section and key, the earliest first
        self.tables: list[SourceFile] = []
        for file in files:
            try:
                self._add(file)
            except InputError as error:
                self.faults += error.faults
        # The built-in names are known not to clash, so alone they are indexed only for a name that is no id.
        self._has_own_materials = not complete or any(parsed.file.pack for parsed in self.current["materials"].values())
        if self._has_own_materials:
            self.material_key("")

    def _add(self, file: SourceFile) -> None:
        section = file.name.partition("/")[0]
        if section == "tables":
            self.tables.append(file)
            return
        parsed: Parsed[Any] = Parsed(file, SCHEMAS[section], trusted=self.complete and not file.pack)
        if self.complete and not file.pack and fold_name(parsed.id) not in self.current[section]:
            self.current[section][fold_name(parsed.id)] = parsed
            return
        document, spec = parsed.document, parsed.spec
        key = fold_name(spec.id) + (
            "".join(f" {name}" for name in sorted(map(fold_name, spec.amends))) if section == "amendments" else ""
        )
        earlier = self.current[section].get(key)
        # A pack may have had this id before any release did.
        yields = earlier and file.pack and came_later(earlier.file)
        if earlier and not yields and (not spec.overrides or earlier.file.pack == file.pack):
            raise InputError([document.fault(Message("rules.id_taken", id=spec.id, file=earlier.document.name), "id")])
        if spec.overrides and not earlier and self.complete:
            raise InputError([document.fault(Message("rules.overrides_nothing", id=spec.id), "overrides")])
        if earlier:
            self.replaced.setdefault((section, key), []).append(earlier)
        self.current[section][key] = parsed

    def material_key(self, name: str) -> str | None:
        is_id = not self._has_own_materials and fold_name(name) in self.current["materials"]
        return fold_name(name) if is_id else self.material_keys.get(fold_name(name))

    @cached_property
    def material_keys(self) -> dict[str, str]:
        """The material's key, by each way to name it, folded."""
        index: dict[str, str] = {}
        materials = self.current["materials"]
        for key, parsed in materials.items():
            for name in parsed.spec.names:
                other = materials[index.setdefault(fold_name(name), key)]
                if other is not parsed and bool(parsed.file.pack) != bool(other.file.pack):
                    of_pack, built_in = (parsed, other) if parsed.file.pack else (other, parsed)
                    if came_later(built_in.file):
                        index[fold_name(name)] = fold_name(of_pack.spec.id)
                        continue
                if other is not parsed:
                    taken = Message("rules.name_taken", name=name, id=other.spec.id, file=other.document.name)
                    self.faults.append(parsed.document.fault(taken, "name"))
        return index

    def blocks_for(self, rule: Parsed[RuleFile]) -> dict[str, Parsed[BlockFile]]:
        """A built-in rule takes a pack's block only if that says `overrides`."""
        blocks = {}
        for key, current in self.current["blocks"].items():
            earlier = self.replaced.get(("blocks", key))
            if earlier and current.spec.overrides:
                current = _with_later_keys(current, earlier[0].spec)
            blocks[current.id] = earlier[0] if earlier and not (rule.file.pack or current.spec.overrides) else current
        return blocks

    def table_file(self, asking: SourceFile, name: str) -> SourceFile | None:
        """That of the same pack, or else a built-in one."""
        wanted = "tables/" + name.replace("\\", "/").removeprefix("../").removeprefix("tables/")
        named = [file for file in self.tables if file.name.casefold() == wanted.casefold()]
        return next((file for pack in (asking.pack, "") for file in named if file.pack == pack), None)

    def outdated(self, rule: Parsed[RuleFile]) -> list[Words]:
        """A copy of a whole rule hides every later correction to its original."""
        spec, earlier = rule.spec, self.replaced.get(("elements", fold_name(rule.spec.id)), [])
        return [
            Message("rules.override_outdated", id=spec.id, pack=rule.file.pack, version=replaced.spec.version)
            for replaced in earlier[-1:]
            if spec.overrides and _numbers(replaced.spec.version) > _numbers(spec.based_on or spec.version)
        ]
