"""A consistent copy of an archive, made while others go on writing."""

import os
import shutil
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from tribocheck.archive import catalogue
from tribocheck.archive.audit import file_fault, stored_bytes, stray_faults
from tribocheck.archive.store import NOTES, REGISTER, SET_ASIDE, Record, Store, sync
from tribocheck.files import sha256, write_atomically
from tribocheck.messages import InputError, Message
from tribocheck.verification.findings import Finding


@dataclass(frozen=True)
class Backup:
    notes: int
    head: str
    faults: list[Finding]  # of the archive: what could not be copied whole


def _copy(store: Store, record: Record, draft: Path, copied: dict[str, str]) -> Finding | None:
    if copied.get(record["id"]) == record["sha256"]:
        return None
    content = stored_bytes(store, record)
    if content is not None:
        write_atomically(draft / NOTES / store.final_path(record).name, content)
        copied[record["id"]] = sha256(content)
    return file_fault(store, record, content)


def _copy_set_aside(store: Store, draft: Path) -> None:
    """Each may be the only copy of what it holds. None is ever written twice, so one that is copied stays right."""
    for path in sorted((store.folder / SET_ASIDE).rglob("*")):
        copy = draft / path.relative_to(store.folder)
        if path.is_file() and not copy.exists():
            write_atomically(copy, path.read_bytes())


def back_up(store: Store, target: Path, progress: Callable[[int], object] = int) -> Backup:
    """The copy appears whole or not at all. Writers wait only while what they changed meanwhile is copied again."""
    target = target.resolve()
    if target.is_relative_to(store.folder.resolve()) or target.is_file() or any(target.glob("*")):
        raise InputError.of(Message("archive.backup_in_the_way"), target)
    draft = target.with_name(f".{target.name}.{os.urandom(4).hex()}.part")
    copied: dict[str, str] = {}
    try:
        for record in catalogue.list_notes(store, {}):
            _copy(store, record, draft, copied)
            progress(1)
        _copy_set_aside(store, draft)
        with store.steady():
            _copy_set_aside(store, draft)
            image, head = store.register.connection.serialize(), store.register.head[1]
            records = catalogue.list_notes(store, {})
            faults = [fault for record in records if (fault := _copy(store, record, draft, copied))]
            faults += stray_faults(store, records)
        write_atomically(draft / REGISTER, image)
        for folder in (draft / NOTES, draft / SET_ASIDE, draft):
            sync(folder)
        if target.is_dir():
            target.rmdir()  # it is empty, and Windows will not rename over it
        draft.replace(target)
        sync(target.parent)
    except OSError as error:
        raise InputError.of(Message("reading.unwritable", reason=error.strerror or error), target) from error
    finally:
        shutil.rmtree(draft, ignore_errors=True)
    return Backup(len(records), head, faults)
