"""Finds whatever has been changed in an archive other than by its own commands."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from dataclasses import dataclass
from pathlib import Path

from tribocheck.archive import catalogue
from tribocheck.archive.register import TABLES, Register
from tribocheck.archive.store import NOTES, PENDING, REGISTER, SET_ASIDE, Record, Store, is_own_pending, same_name
from tribocheck.files import sha256
from tribocheck.messages import InputError, Joined, Message, Words
from tribocheck.reading.text_files import read_bytes
from tribocheck.verification.findings import Finding, Verification
from tribocheck.verification.note_file import LARGEST_NOTE
from tribocheck.verification.verifying import verify

# What file managers leave behind.
_HARMLESS = ("thumbs.db", "desktop.ini", ".ds_store")


@dataclass(frozen=True)
class Audit:
    findings: list[Finding]
    notes: int
    entries: int
    head: str
    warnings: list[Words]


def _fault(subject: str, where: object, message: Words) -> Finding:
    return Finding(subject, "fault", Joined([where, message], ": "))


def _log_faults(register: Register, kept_head: str | None) -> Iterator[Finding]:
    if (broken := register.first_break()) is not None:
        yield _fault("log", REGISTER, Message("archive.log_edited", entry=broken))
        return
    if kept_head and not register.rows("SELECT 1 FROM log WHERE hash = ?", kept_head.strip().lower()):
        yield _fault("log", REGISTER, Message("archive.head_missing"))
    with closing(sqlite3.connect(":memory:")) as connection:
        implied = Register(connection)
        implied.create()
        for event in register.events():
            implied.replay(event)
        for table in TABLES:
            stored, due = (
                {tuple(row.items()) for row in database.rows(f"SELECT * FROM {table}")}
                for database in (register, implied)
            )
            for name in sorted({str(dict(row).get("number") or dict(row).get("name")) for row in stored ^ due}):
                yield _fault("register", REGISTER, Message("archive.row_edited", table=table, name=name))


def stray_files(store: Store, records: list[Record]) -> Iterator[Path]:
    known = {same_name(record["file"]) for record in records}
    for path in sorted(store.folder.rglob("*")):
        top, *below = path.relative_to(store.folder).parts
        own = {
            NOTES: len(below) == 1 and same_name(path.name) in known,
            PENDING: len(below) == 1 and is_own_pending(path),
            SET_ASIDE: True,
        }.get(top, not below and top.startswith(REGISTER))
        if not (own or path.is_dir() or path.name.lower() in _HARMLESS or path.name.startswith("._")):
            yield path


def stray_faults(store: Store, records: list[Record]) -> Iterator[Finding]:
    for path in stray_files(store, records):
        yield _fault("stray", path.relative_to(store.folder), Message("archive.stray"))


def _removed_signatures(store: Store, record: Record, verification: Verification) -> list[Finding]:
    absent = [s for s in catalogue.signatures_of(store, record["id"]) if s not in verification.signatures]
    roles = Joined([Joined([Message(f"note.{s.role}"), f"({s.name})"], " ") for s in absent])
    return [Finding("signature", "fault", Message("archive.signature_removed", roles=roles))] if absent else []


def against_register(store: Store, verification: Verification) -> list[Finding]:
    """A copy of a note compared with the archive's, which alone shows a signature cut off."""
    record = catalogue.by_id(store, verification.note.id) if verification.note else None
    if record is None:
        return [Finding("register", "fault", Message("archive.not_registered"))]
    status, current = Message(f"archive.status_{record['status']}"), catalogue.revisions_of(store, record["number"])[0]
    standing = Message("archive.registered_as", status=status, path=store.path_of(record))
    if record["in_force"] and record["superseded"]:
        standing = Message("archive.still_in_force", revision=current["revision"] or "—", path=store.path_of(record))
    closed = [Finding("register", "ok" if record["in_force"] else "fault", standing)]
    return _removed_signatures(store, record, verification) + closed


def file_fault(store: Store, record: Record, content: bytes | None) -> Finding | None:
    name = f"{NOTES}/{record['file']}"
    if content is None:
        return _fault("missing", name, Message("archive.file_missing"))
    return _fault("changed", name, Message("archive.file_changed")) if sha256(content) != record["sha256"] else None


def stored_bytes(store: Store, record: Record) -> bytes | None:
    try:
        return read_bytes(store.path_of(record), LARGEST_NOTE)
    except InputError:
        return None


def _note_faults(store: Store, record: Record) -> Iterator[Finding]:
    name, content = f"{NOTES}/{record['file']}", stored_bytes(store, record)
    if fault := file_fault(store, record, content):
        yield fault
    if content is None:
        return
    try:
        trusts, filings = catalogue.trust_of(store), catalogue.filings_of(store)
        verification = verify(content, name, None, trusts, remake_pages=False, filings=filings)
    except InputError as error:
        yield Finding("changed", "fault", error)
        return
    removed = [] if verification.faults else _removed_signatures(store, record, verification)
    comments = [finding for finding in verification.findings if finding.id == "comments" and finding.status != "fault"]
    yield from (_fault(finding.id, name, finding.message) for finding in verification.faults + comments + removed)


def waiting_files(store: Store, records: list[Record]) -> list[Words]:
    return [
        Message("archive.file_waits", path=store.path_of(record), final=store.final_path(record))
        for record in records
        if store.is_waiting(record)
    ]


def audit(store: Store, kept_head: str | None = None, progress: Callable[[int], object] = int) -> Audit:
    with store.steady():
        records = catalogue.list_notes(store, {})
        findings = [*_log_faults(store.register, kept_head), *stray_faults(store, records)]
        warnings = waiting_files(store, records)
        entries, head = store.register.head
    for record in records:
        # The lock is not held for the slow part, so a note may be signed meanwhile. A fault is confirmed under it.
        if any(_note_faults(store, record)):
            with store.steady():
                findings += _note_faults(store, catalogue.by_id(store, record["id"]) or record)
        progress(1)
    if unproven := sum(record["in_force"] and not record["pages_proven"] for record in records):
        warnings.append(Message("archive.some_pages_unproven", count=unproven))
    return Audit(findings, len(records), entries, head, warnings)
