"""From a case file, or a mapping with the same keys, to a case. It reads on past a fault to find the rest."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path, PurePath
from typing import Any

from pydantic import ValidationError

from tribocheck.cases.case_writer import case_as_yaml
from tribocheck.cases.load_cases import read_designs, spread_lists
from tribocheck.cases.mechanism_loader import is_mechanism, read_mechanism
from tribocheck.cases.part_keys import read_material, read_required
from tribocheck.messages import Fault, InputError, Message, Refusal
from tribocheck.model.case import Case
from tribocheck.model.case_file import CaseFile
from tribocheck.model.design import Design
from tribocheck.model.schema import fold_key
from tribocheck.model.source_file import SourceFile
from tribocheck.packs.library import Library
from tribocheck.reading.document import Document
from tribocheck.reading.formats import read_document
from tribocheck.reading.text_files import garbling, read_bytes


def load_case_file(path: Path, library: Library) -> Case:
    return load_case(read_bytes(path), str(path), library)


def load_case_mapping(case: Mapping[str, Any], library: Library) -> Case:
    """The mapping is written out first, so that a note carries the very text that was checked."""
    return load_case(case_as_yaml(case, library).encode(), "", library)


def load_case(content: bytes, name: str, library: Library) -> Case:
    """Garbled text is told only beside the faults that it may have caused: filed notes carry such cases."""
    library.require_sound()
    try:
        case = _read_case(content, name, library)
    except InputError as error:
        raise InputError([*garbling(content, name), *error.faults], error.language) from None
    return replace(case, faults=(*garbling(content, name), *case.faults)) if case.faults else case


def _read_case(content: bytes, name: str, library: Library) -> Case:
    try:
        document = read_document(content, name)
        faults = list(document.faults)
        header = _read_header(document, faults)
    except InputError as error:
        # Too broken to be read, but it may still say what language its author reads.
        in_russian = re.search(rb"(?im)^\W*language\W+ru\b", content.replace(b"\0", b""))
        raise InputError(error.faults, "ru" if in_russian else None) from None
    suffix = PurePath(name).suffix.lower()
    file = SourceFile("case" + (suffix if suffix in (".json", ".toml") else ".yaml"), content, path=name)
    if is_mechanism(header):
        return Case(header, *read_mechanism(header, document, library, faults), file)
    try:
        rule = library.rule(header.rule)
    except Refusal as refusal:
        raise InputError([*faults, document.fault(refusal.message, "rule")], header.language) from None
    try:
        spread = spread_lists(rule, header.inputs, header.load_cases, lambda path, key: document.place(*path, key=key))
    except InputError as error:
        raise InputError([*faults, *error.faults], header.language) from None
    rule, header = spread.rule, header.model_copy(update={"inputs": spread.inputs})
    material, unknown = read_material(header.material, rule, library, document, (), faults)
    required = read_required(header.require, rule, document, (), faults)
    blank = Design(rule, {}, material, header.basis, document.place("inputs"), frozenset(unknown), required=required)
    base, designs, of_inputs = read_designs(blank, header.inputs, header.load_cases, spread.place_of)
    return Case(header, base, designs, file, (*faults, *of_inputs))


def _read_header(document: Document, faults: list[Fault]) -> CaseFile:
    """The keys of the case. A fault in one that the inputs do not rest on goes to `faults`, and the rest is read."""
    keys = {fold_key(key) for key in document.data} if isinstance(document.data, dict) else {"rule"}
    if "parts" in keys:
        misplaced = [key for key in ("rule", "inputs", "material", "require") if key in keys]
        faults += [document.fault(Message("mechanisms.rule_or_parts", key=key), key) for key in misplaced]
    elif "rule" not in keys:
        faults.append(document.fault(Message("reading.missing_key"), "rule"))
    try:
        header = CaseFile.model_validate(document.data)
    except ValidationError as error:
        faults += document.faults_of(error)
        faulty = {fold_key(detail["loc"][0]) for detail in error.errors()}
        sound = {key: value for key, value in document.data.items() if fold_key(key) not in faulty}
        if faulty & {"rule", "format", "inputs", "load_cases", "quantities", "parts"} or not keys & {"inputs", "parts"}:
            raise InputError(faults) from None
        header = CaseFile.model_validate(sound)
    if bool(header.rule) == bool(header.parts):
        raise InputError(faults or [document.fault(Message("reading.empty_value"), "parts")])
    return header
