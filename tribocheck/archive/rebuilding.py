"""Makes a new register: from the old log if that is whole, or else from the PDFs."""

import os
import secrets
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tribocheck.archive import catalogue
from tribocheck.archive.audit import file_fault, stored_bytes, stray_files, waiting_files
from tribocheck.archive.filing import enter_note, enter_signatures, name_for
from tribocheck.archive.register import SCHEMA_VERSION, Register
from tribocheck.archive.store import (
    NOTES,
    PENDING,
    REGISTER,
    SET_ASIDE,
    DamagedRegister,
    Store,
    connect,
    is_own_pending,
    login,
    open_store,
    take_lock,
)
from tribocheck.files import sha256, write_atomically
from tribocheck.messages import Fault, InputError, Joined, Message, Place, Refusal, Words
from tribocheck.reading.text_files import read_bytes
from tribocheck.verification import keys
from tribocheck.verification.conclusion import unconfirmed
from tribocheck.verification.findings import Verification
from tribocheck.verification.note_file import LARGEST_NOTE
from tribocheck.verification.verifying import verify


@dataclass(frozen=True)
class Rebuilt:
    from_log: bool
    notes: int
    left_out: list[Fault]  # and files that disagree with the log
    warnings: list[Words]


def _whole_log(path: Path) -> list[dict[str, Any]]:
    version, events = SCHEMA_VERSION, []
    with suppress(DamagedRegister):
        if path.is_file():
            with connect(path) as old:
                version = old.version
                events = list(old.events()) if old.first_break() is None else []
    if version > SCHEMA_VERSION:
        raise InputError.of(Message("reading.unknown_format", found=version, known=SCHEMA_VERSION), path)
    return events


def _sound_notes(store: Store, left_out: list[Fault]) -> dict[str, tuple[Path, Verification]]:
    """By id. A file that waits in `pending/` may be the later copy of one in `notes/`."""
    waiting = [path for path in sorted((store.folder / PENDING).glob("*")) if is_own_pending(path) and not path.suffix]
    filed = [p for p in sorted((store.folder / NOTES).glob("*")) if p.suffix.lower() == ".pdf" and p.name[:2] != "._"]
    sound: dict[str, tuple[Path, Verification]] = {}
    for path in filed + waiting:
        try:
            verified = verify(read_bytes(path, LARGEST_NOTE), str(path), None, remake_pages=False)
        except InputError as error:
            left_out += error.faults
            continue
        left_out += [Fault(finding.message, Place(str(path))) for finding in verified.faults]
        if verified.note and not verified.faults:
            first, known = sound.setdefault(verified.note.id, (path, verified))
            if known.note and verified.note.content.startswith(known.note.content):
                sound[verified.note.id] = (first, verified)
    return sound


def _from_pdfs(store: Store, warnings: list[Words]) -> list[Fault]:
    """A note whose verdict is not confirmed may be an honest one that was approved, so it is kept, and marked."""
    left_out: list[Fault] = []
    notes = [
        (verified.note, path, verified) for path, verified in _sound_notes(store, left_out).values() if verified.note
    ]
    for note, path, verification in sorted(notes, key=lambda entry: (entry[0].manifest.date, entry[1])):
        assert note.claim is not None
        name, digest = path.name if path.suffix else name_for(note.id, note.claim), sha256(note.content)
        doubt = None if verification.verdict_confirmed else unconfirmed(verification)
        file = {"file": name, "sha256": digest, "remark": doubt.render("en") if doubt else "", "pages_proven": False}
        try:
            enter_note(store, note.id, note.claim, file)
            warnings += [Joined([path, doubt], ": ")] if doubt else []
            enter_signatures(store, note.id, verification.signatures, digest, pages_proven=False)
        except Refusal as refusal:
            left_out.append(Fault(refusal.message, Place(str(path))))
    return left_out


def _keep_unfiled(store: Store) -> list[Words]:
    """What waits in `pending/` and is not in the new register would be deleted by the next writer."""
    kept: list[Words] = []
    for staged in filter(is_own_pending, list((store.folder / PENDING).glob("*"))):
        if not staged.suffix and not store.register.rows("SELECT 1 FROM notes WHERE sha256 = ?", staged.name):
            (store.folder / SET_ASIDE).mkdir(exist_ok=True)
            path = staged.replace(store.folder / SET_ASIDE / f"unfiled-{staged.name[:16]}.pdf")
            kept.append(Message("archive.kept_unfiled", path=path))
    return kept


def _disagreements(store: Store, told: set[str]) -> list[Fault]:
    records = catalogue.list_notes(store, {})
    faults = [Fault(f.message) for record in records if (f := file_fault(store, record, stored_bytes(store, record)))]
    strays = [str(path) for path in stray_files(store, records) if str(path) not in told]
    return faults + [Fault(Message("archive.stray"), Place(path)) for path in strays]


@contextmanager
def _held(path: Path) -> Iterator[tuple[Register, bytes]]:
    """The register under the writers' lock, which here outlasts the transaction, and the bytes of its file."""
    # Closing any handle of a file drops this process's locks on it, so the plain one is closed last.
    with path.open("a+b") as plain, connect(path) as register:
        take_lock(register.connection)
        register.connection.execute("PRAGMA locking_mode = EXCLUSIVE")
        register.connection.rollback()
        plain.seek(0)
        yield register, plain.read()


def _take_over(path: Path, kept: Path, stack: ExitStack) -> tuple[Register, bytes]:
    """A register too damaged to be locked can have no writer either, and gives its place to an empty one."""
    seen = path.stat() if path.exists() else None
    with suppress(DamagedRegister):
        return stack.enter_context(_held(path))
    if seen and os.path.samestat(seen, path.stat()):  # or another rebuild came first
        with suppress(FileNotFoundError):  # its journal would be played back into the new one
            Path(f"{path}-journal").replace(f"{kept}-journal")
        path.replace(kept)
        path.touch()
        shutil.copymode(kept, path)  # colleagues must still be able to write
    return stack.enter_context(_held(path))


def rebuild(folder: Path) -> Rebuilt:
    """Writers wait meanwhile. The old register, and any file that was on its way in, are kept beside the new one."""
    path = folder / REGISTER
    kept = folder / f"{REGISTER}.{keys.now():%Y%m%d-%H%M%S}-{secrets.token_hex(2)}.old"
    if not (folder / NOTES).is_dir() and not path.is_file():
        raise InputError.of(Message("archive.no_archive"), folder)
    try:
        with ExitStack() as stack:
            live, old = _take_over(path, kept, stack)
            events, draft = _whole_log(path), stack.enter_context(connect(Path(":memory:")))
            store = Store(folder, draft)
            draft.create()
            for event in events:
                draft.replay(event)
            draft.record(login(), "rebuild", "", {"from": "log" if events else "files"})
            warnings: list[Words] = []
            left_out = [] if events else _from_pdfs(store, warnings)
            warnings += _keep_unfiled(store)
            if old:
                write_atomically(kept, old)
                shutil.copymode(path, kept)
            # Into the same file, in one transaction: a writer who waits has it open, and would write to a replaced one.
            draft.connection.backup(live.connection)
    except OSError as error:
        raise InputError.of(Message("reading.unwritable", reason=error.strerror), path) from error
    with open_store(folder) as store, store.locked():
        records = catalogue.list_notes(store, {})
        left_out += _disagreements(store, {fault.place.file for fault in left_out})
        return Rebuilt(bool(events), len(records), left_out, warnings + waiting_files(store, records))
