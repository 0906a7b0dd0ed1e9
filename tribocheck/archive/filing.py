"""Takes a note into the archive: a new one, more signatures on a known one, or a lost file."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict

from tribocheck.archive import catalogue
from tribocheck.archive.store import Record, Store, login
from tribocheck.files import file_name, sha256
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Words
from tribocheck.packs.parsed import fold_name
from tribocheck.verification.findings import Verification
from tribocheck.verification.note_file import Claim, NoteFile
from tribocheck.verification.signatures import Signature, earlier_states

LONGEST_NAME = 70  # characters, which leaves a folder room under the 260 of Windows


@contextmanager
def about(name: str) -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise InputError.of(refusal.message, name) from None


def enter_note(store: Store, note_id: str, claim: Claim, file: Record) -> None:
    """The register's side of adding. `file` holds its name, its digest, and what else the log keeps about it."""
    number, revision = claim.document.get("number", ""), claim.document.get("revision", "")
    if not fold_name(number):
        raise Refusal(Message("archive.no_number"))
    before = catalogue.revisions_of(store, number)
    if any(catalogue.same_revision(other["revision"], revision) for other in before):
        raise Refusal(Message("archive.revision_taken", number=number, revision=revision or "—"))
    facts = {
        "number": number,
        "number_key": fold_name(number),
        "revision": revision,
        "title": claim.title,
        "project": claim.document.get("project", ""),
        "rule": claim.ids("rule"),
        "material": claim.ids("material"),
        "verdict": claim.verdict,
        "utilisation": claim.utilisation,
    }
    store.register.record(login(), "add", note_id, facts | file)
    after, were = catalogue.revisions_of(store, number), {other["id"] for other in before if other["superseded"]}
    for record in after:
        if record["superseded"] and record["id"] not in were:
            store.register.record(login(), "supersede", record["id"], {"by": after[0]["revision"]})


def enter_signatures(store: Store, note_id: str, signatures: list[Signature], digest: str, pages_proven: bool) -> None:
    for signature in signatures:
        facts = asdict(signature) | {"sha256": digest, "pages_proven": pages_proven}
        store.register.record(login(), "sign", note_id, facts)


def name_for(note_id: str, claim: Claim) -> str:
    """The id keeps apart names that differ only in case or punctuation."""
    number, revision = claim.document.get("number", ""), claim.document.get("revision", "")
    return f"{file_name(number, revision and f'rev-{revision}', claim.title)[:LONGEST_NAME]}_{note_id[:8]}.pdf"


def require_open(record: Record) -> None:
    if record["status"] in ("rejected", "superseded"):
        raise Refusal(Message("archive.closed", status=Message(f"archive.status_{record['status']}")))


def require_trusted(store: Store, name: str, fingerprint: str) -> None:
    known = [certificate for certificate in catalogue.certificates(store) if certificate["fingerprint"] == fingerprint]
    if not known or known[0]["withdrawn"]:
        key = "archive.signer_withdrawn" if known else "archive.signer_untrusted"
        raise Refusal(Message(key, name=name, fingerprint=fingerprint[:16]))


def _objections(verification: Verification, is_new: bool, accept_other_rules: bool, strict: bool) -> Iterator[Words]:
    yield from (f.message for f in verification.faults if not (f.id == "rules" and (accept_other_rules or not is_new)))
    if is_new and verification.statuses("results") == {"unproven"} and not verification.verdict_confirmed:
        yield Message("archive.verdict_moved")
    if is_new and strict and verification.statuses("pages") != {"ok"}:
        yield from (finding.message for finding in verification.findings if finding.id == "pages")
        yield Message("archive.proven_pages_only")


def _take_copy(store: Store, record: Record, verification: Verification, note: NoteFile) -> bool:
    """Restores the file if it is lost, and enters the signatures that the copy has gained. False if neither is due."""
    held = None
    with suppress(InputError):
        held = store.content_of(record)
    proven = verification.statuses("pages") == {"ok"}
    if held is not None and held.startswith(note.content):
        if proven and not record["pages_proven"]:
            store.register.record(login(), "prove", note.id, {"pages_proven": True})
        return False
    if not any(sha256(state) == record["sha256"] for state in (note.content, *earlier_states(note.content))):
        raise Refusal(Message("archive.other_signatures" if held else "archive.copy_too_old"))
    new = verification.signatures[len(catalogue.signatures_of(store, note.id)) :]
    if new and held is not None:
        require_open(record)
    for signature in new:
        require_trusted(store, signature.name, signature.fingerprint)
    digest = store.stage(note.content)
    if held is None:
        store.register.record(login(), "restore", note.id, {"sha256": digest})
    enter_signatures(store, note.id, new, digest, proven)
    return True


def add_note(
    store: Store, verification: Verification, name: str, accept_other_rules: bool = False, strict: bool = False
) -> tuple[Record, bool]:
    """Takes a verified note. Returns its record, and whether the archive's file changed."""
    note = verification.note
    with about(name), store.changing():
        record = catalogue.by_id(store, note.id) if note else None
        # The very file that was filed is intact, whatever is said of it today.
        exact = note is not None and record is not None and sha256(note.content) == record["sha256"]
        objections = [] if exact else list(_objections(verification, record is None, accept_other_rules, strict))
        if objections or note is None or note.claim is None:
            raise InputError(Fault(Message("archive.not_added", reason=why), Place(name)) for why in objections)
        changed = record is None or _take_copy(store, record, verification, note)
        if record is None:
            for signature in verification.signatures:
                require_trusted(store, signature.name, signature.fingerprint)
            digest, proven = store.stage(note.content), verification.statuses("pages") == {"ok"}
            remark = " ".join(fault.message.render("en") for fault in verification.faults)
            file = {"file": name_for(note.id, note.claim), "sha256": digest, "remark": remark, "pages_proven": proven}
            enter_note(store, note.id, note.claim, file)
            enter_signatures(store, note.id, verification.signatures, digest, proven)
        record = catalogue.by_id(store, note.id)
    assert record is not None
    return record, changed
