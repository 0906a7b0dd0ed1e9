"""What people decide in an archive: signing, rejecting, and whom to trust."""

from collections.abc import Iterator

from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12

from tribocheck.archive import catalogue
from tribocheck.archive.filing import about, enter_signatures, require_open, require_trusted
from tribocheck.archive.store import Record, Store, login
from tribocheck.messages import Fault, InputError, Message, Place, Refusal, Words
from tribocheck.model.manifest import Role
from tribocheck.note.templates import TemplateName
from tribocheck.packs.library import Library
from tribocheck.verification import keys
from tribocheck.verification.approval import check_next, doubts_about, waiver_ground
from tribocheck.verification.findings import Verification
from tribocheck.verification.note_file import Claim, NoteFile, open_note
from tribocheck.verification.signatures import Signature, add_signature, read_signatures
from tribocheck.verification.verifying import verify

Key = pkcs12.PKCS12KeyAndCertificates


def examine(store: Store, record: Record, library: Library, template: TemplateName | None = None) -> Verification:
    """The archive's copy, verified for whoever is about to sign it."""
    content, trusts, filings = store.content_of(record), catalogue.trust_of(store), catalogue.filings_of(store)
    return verify(
        content,
        record["file"],
        library,
        trusts,
        remake_pages=not record["pages_proven"],
        template=template,
        filings=filings,
    )


def _grounds_for_waiver(note: NoteFile, library: Library) -> Iterator[Words]:
    """A limit may have been lowered, or a fault of the program corrected, since the note was made."""
    for rules in (library, None):
        try:
            ground = waiver_ground(Claim.of(note.outcome(rules)))
        except InputError as error:
            ground = Message("archive.cannot_recompute", problem=error)
        if ground:
            yield Message("archive.ground_today", ground=ground)


def _fresh(store: Store, record: Record) -> Record:
    return catalogue.by_id(store, record["id"]) or record


def sign_note(
    store: Store, record: Record, examined: Verification, key: Key, role: Role, waiver: str, library: Library
) -> tuple[Record, list[Message]]:
    """Returns the new record, and what the signer should be warned of."""
    if altered := [fault for fault in examined.faults if fault.id in ("integrity", "release", "results", "pages")]:
        raise InputError(Fault(fault.message, Place(record["number"])) for fault in altered)
    certificate, waiver = keys.certificate_of(key), " ".join(waiver.split())
    with about(record["number"]), store.changing():
        record = _fresh(store, record)
        require_open(record)
        intended = Signature.by(certificate, role, keys.now(), waiver)
        require_trusted(store, intended.name, intended.fingerprint)
        keys.require_fit_to_sign(certificate, keys.now())
        note = open_note(store.content_of(record), record["file"])
        earlier, claim = read_signatures(note), note.claim
        assert claim is not None  # or its results would be at fault
        check_next(earlier, intended, claim)
        if role == "approved" and not waiver and (ground := next(_grounds_for_waiver(note, library), None)):
            raise Refusal(Message("archive.needs_waiver", ground=ground))
        signed = add_signature(note, key, role, waiver)
        # Read back, so that nothing is filed that a later audit would refuse.
        made = read_signatures(open_note(signed, record["file"]))[-1]
        enter_signatures(store, record["id"], [made], store.stage(signed), examined.pages_proven)
    return _fresh(store, record), list(doubts_about(earlier, intended, claim))


def reject_note(store: Store, record: Record, reason: str, name: str | None, key: Key | None = None) -> Record:
    """An approval is withdrawn only with a trusted key, whose holder the log then names."""
    with about(record["number"]), store.changing():
        if not reason.strip():
            raise Refusal(Message("archive.needs_reason"))
        record = _fresh(store, record)
        if not (record["in_force"] and record["stage"] == "approved"):
            require_open(record)
        who = {"name": name or login()}
        if key:
            certificate = keys.certificate_of(key)
            who = {"name": keys.holder(certificate), "fingerprint": keys.fingerprint(certificate)}
            require_trusted(store, who["name"], who["fingerprint"])
            keys.require_fit_to_sign(certificate, keys.now())
        elif record["stage"] == "approved":
            raise Refusal(Message("archive.rejection_needs_key"))
        store.register.record(login(), "reject", record["id"], who | {"reason": reason.strip()})
    return _fresh(store, record)


def trust(store: Store, certificate: x509.Certificate, reinstate: bool = False) -> Message | None:
    """Returns a warning if the certificate had been withdrawn."""
    facts = {"fingerprint": keys.fingerprint(certificate), "name": keys.holder(certificate)}
    facts |= {"expires": certificate.not_valid_after_utc.date().isoformat()}
    with store.changing():
        known = [each for each in catalogue.certificates(store) if each["fingerprint"] == facts["fingerprint"]]
        withdrawn = bool(known and known[0]["withdrawn"])
        if not known or (withdrawn and reinstate):
            pem = certificate.public_bytes(serialization.Encoding.PEM).decode()
            store.register.record(login(), "trust", "", facts | {"certificate": pem})
    key = "archive.reinstated" if reinstate else "archive.left_withdrawn"
    return Message(key, name=facts["name"]) if withdrawn else None


def distrust(store: Store, fingerprint: str) -> None:
    """By the start of its fingerprint, as `archive trust` lists it."""
    with about(fingerprint), store.changing():
        trusted = [c for c in catalogue.certificates(store) if not c["withdrawn"]]
        matches = [c for c in trusted if len(fingerprint) >= 8 and c["fingerprint"].startswith(fingerprint.lower())]
        if len(matches) != 1:
            raise Refusal(Message("archive.no_such_certificate"))
        store.register.record(login(), "distrust", "", {key: matches[0][key] for key in ("fingerprint", "name")})
