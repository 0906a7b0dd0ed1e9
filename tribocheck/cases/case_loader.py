"""From a case file, or a mapping with the same keys, to a case. It reads on past a fault to find the rest."""

import re
from collections.abc import Mapping
from pathlib import Path, PurePath
from typing import Any

from pydantic import ValidationError

from tribocheck.cases.case_writer import case_as_yaml
from tribocheck.cases.inputs import ReadInputs, read_single_inputs
from tribocheck.cases.shares import with_shares, without_share
from tribocheck.messages import Fault, InputError, Message, Refusal, did_you_mean
from tribocheck.model.case import Case, Design
from tribocheck.model.case_file import CaseFile
from tribocheck.model.material import Material
from tribocheck.model.rule import Rule
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.library import Library
from tribocheck.reading.document import Document
from tribocheck.reading.formats import read_document
from tribocheck.reading.text_files import read_bytes


def load_case_file(path: Path, library: Library) -> Case:
    return load_case(read_bytes(path), str(path), library)


def load_case_mapping(case: Mapping[str, Any], library: Library) -> Case:
    """The mapping is written out first, so that a note carries the very text that was checked."""
    return load_case(case_as_yaml(case, library).encode(), "", library)


def load_case(content: bytes, name: str, library: Library) -> Case:
    library.require_sound()
    try:
        document = read_document(content, name)
        faults = list(document.faults)
        header = _read_header(document, faults)
    except InputError as error:
        # Too broken to be read, but it may still say what language its author reads.
        in_russian = re.search(rb"(?im)^\W*language\W+ru\b", content.replace(b"\0", b""))
        raise InputError(error.faults, "ru" if in_russian else None) from None
    try:
        rule = library.rule(header.rule)
    except Refusal as refusal:
        raise InputError([*faults, document.fault(refusal.message, "rule")], header.language) from None
    material, unknown = _read_material(header, rule, library, document, faults)
    base = _read_section(rule, header.inputs, document, "inputs")
    faults += base.faults
    required = _read_required(header, rule, document, faults)
    designs = {}
    for label, overrides in (header.load_cases or {"": {}}).items():
        own = _read_section(rule, without_share(rule, overrides), document, "load_cases", label)
        faults += own.faults
        stated = base.entries | own.entries
        unreadable = frozenset((base.unreadable | own.unreadable | (unknown - set(stated))) - {""})
        designs[label] = Design(
            rule, stated, material, header.basis, document.place("inputs"), unreadable, frozenset(own.entries), required
        )
    designs = with_shares(designs, header.load_cases, document, faults)
    suffix = PurePath(name).suffix.lower()
    file = SourceFile("case" + (suffix if suffix in (".json", ".toml") else ".yaml"), content, path=name)
    toleranced = [name for name, entry in base.entries.items() if entry.tolerance]
    dropped = [name for name in toleranced if any(name in d.own and name not in d.ranges for d in designs.values())]
    return Case(header, designs, file, tuple(faults), tuple(dropped))


def _read_header(document: Document, faults: list[Fault]) -> CaseFile:
    try:
        return CaseFile.model_validate(document.data)
    except ValidationError as error:
        faults += document.faults_of(error)
        spoilt = {fold_key(detail["loc"][0]) for detail in error.errors()}
    sound = {key: value for key, value in document.data.items() if fold_key(key) not in spoilt}
    if spoilt & {"rule", "format", "inputs", "load_cases"} or "inputs" not in map(fold_key, sound):
        raise InputError(faults)
    return CaseFile.model_validate(sound)


def _read_material(
    header: CaseFile, rule: Rule, library: Library, document: Document, faults: list[Fault]
) -> tuple[Material | None, set[str]]:
    """The material, and the inputs that cannot be called missing because it could not be found."""
    try:
        return (library.material(header.material, rule) if header.material else None), set()
    except Refusal as refusal:
        faults.append(document.fault(refusal.message, "material"))
        return None, {name for name, spec in rule.inputs.items() if spec.required}


def _read_required(header: CaseFile, rule: Rule, document: Document, faults: list[Fault]) -> frozenset[str]:
    known = list(dict.fromkeys([*rule.spec.checks, *rule.spec.not_checked]))
    for index, typed in enumerate(header.require):
        if fold_key(typed) not in known:
            unknown = Message("cases.unknown_check", name=typed, remedy=did_you_mean(fold_key(typed), known))
            faults.append(document.fault(unknown, "require", index))
    return frozenset(map(fold_key, header.require)) & set(known)


def _read_section(rule: Rule, given: Mapping[str, Any], document: Document, *path: str) -> ReadInputs:
    read = read_single_inputs(rule, given, lambda key: document.place(*path, key, key=".".join([*path[1:], key])))
    for fault in list(read.faults):
        if ":" in fault.place.key.rpartition(".")[2]:
            read.faults[read.faults.index(fault)] = Fault(Message("reading.space_after_colon"), fault.place)
    return read
