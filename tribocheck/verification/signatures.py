"""Adds and reads the PAdES signatures of a note."""

import datetime
import io
import logging
import re
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfoNotFoundError

from cryptography import x509
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12

from tribocheck.messages import Message, Refusal
from tribocheck.model.manifest import ROLES, Role
from tribocheck.pdf.stamp import stamp_pdf
from tribocheck.verification import keys
from tribocheck.verification.note_file import NoteFile
from tribocheck.verification.page_comparison import only_signatures_added

# The signed reason starts with this, in any language, when a waiver follows.
WAIVER = "Waiver: "
MOST_STATES = 8

# pyHanko logs a traceback for each signature that fails; the findings say it better.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())
warnings.filterwarnings("ignore", "DSA is deprecated", module="pyhanko")  # it warns of its own imports


@dataclass(frozen=True)
class Signature:
    role: str
    name: str
    fingerprint: str
    time: str  # by the signer's own clock
    waiver: str

    @classmethod
    def by(cls, certificate: x509.Certificate, role: str, when: datetime.datetime, waiver: str) -> "Signature":
        time = when.astimezone(datetime.UTC).isoformat()
        return cls(role, keys.holder(certificate), keys.fingerprint(certificate), time, waiver)


def _signer(key: pkcs12.PKCS12KeyAndCertificates) -> Any:
    from asn1crypto.algos import SignedDigestAlgorithm  # type: ignore[import-untyped]
    from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
    from pyhanko.sign.general import optimal_pss_params
    from pyhanko.sign.signers import SimpleSigner
    from pyhanko_certvalidator.registry import SimpleCertificateStore

    pem, private = serialization.Encoding.PEM, key.key
    assert private is not None
    certificates = (keys.certificate_of(key), *(other.certificate for other in key.additional_certs))
    own, *chain = load_certs_from_pemder_data(b"".join(each.public_bytes(pem) for each in certificates))
    bare = private.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
    store, mechanism = SimpleCertificateStore(), None  # type: ignore[no-untyped-call]
    store.register_multiple(chain)
    if own.public_key.algorithm == "rsassa_pss":  # pyHanko picks a mechanism for every other type of key
        mechanism = SignedDigestAlgorithm({"algorithm": "rsassa_pss", "parameters": optimal_pss_params(own, "sha256")})
    return SimpleSigner(own, load_private_key_from_pemder_data(bare, None), store, mechanism)


def add_signature(note: NoteFile, key: pkcs12.PKCS12KeyAndCertificates, role: Role, waiver: str) -> bytes:
    """The note with one more revision appended, which leaves the earlier signatures valid."""
    from pyhanko.pdf_utils import layout
    from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
    from pyhanko.sign import fields, signers
    from pyhanko.stamp import StaticStampStyle

    signer = _signer(key)
    details = signers.PdfSignatureMetadata(
        field_name=role, reason=WAIVER + waiver if waiver else role, subfilter=fields.SigSeedSubFilter.PADES
    )
    place = note.manifest.signature_boxes.get(role)
    with tempfile.TemporaryDirectory() as folder:
        field, style = fields.SigFieldSpec(role), None
        if place:
            left, bottom, right, top = place.box
            stamp = Path(folder, "stamp.pdf")
            name = keys.holder(keys.certificate_of(key))
            # By the local clock, as the signature itself states its time.
            stamp.write_bytes(
                stamp_pdf(name, keys.now().astimezone(), waiver, right - left, top - bottom, note.manifest.language)
            )
            field = fields.SigFieldSpec(role, on_page=place.page, box=place.box)  # type: ignore[arg-type]
            whole_box = layout.SimpleBoxLayoutRule(layout.AxisAlignment.ALIGN_MID, layout.AxisAlignment.ALIGN_MID)
            style = StaticStampStyle.from_pdf_file(str(stamp), border_width=0, background_layout=whole_box)
        writer = IncrementalPdfFileWriter(io.BytesIO(note.content))
        try:
            signed = signers.PdfSigner(details, signer, stamp_style=style, new_field_spec=field).sign_pdf(writer)
        except ZoneInfoNotFoundError:
            raise Refusal(Message("archive.unknown_zone")) from None
    content: bytes = signed.getvalue()
    return content


def read_signatures(note: NoteFile) -> list[Signature]:
    """The signatures in order. Refusal if one does not hold, or if anything else was added to the note."""
    if note.original is None:
        raise Refusal(Message("archive.seal_broken"))
    if note.content == note.original:
        return []
    try:
        signatures = _validated(note.content)
        boxes = {s.role: note.manifest.signature_boxes.get(s.role) for s in signatures}  # type: ignore[call-overload]
        untouched = bool(signatures) and only_signatures_added(note.original, note.content, boxes)
    except Refusal:
        raise
    except Exception as error:  # damaged bytes raise all kinds of errors in the parsers
        raise Refusal(Message("archive.appended")) from error
    if not untouched:
        raise Refusal(Message("archive.appended"))
    if [signature.role for signature in signatures] != list(ROLES[: len(signatures)]):
        raise Refusal(Message("archive.roles_out_of_order"))
    return signatures


def earlier_states(content: bytes) -> Iterator[bytes]:
    """The file as it may have stood before each thing that was appended to it, the latest first."""
    marks = [mark.end() for mark in re.finditer(rb"%%EOF", content)]
    for end in sorted({*marks[:MOST_STATES], *marks[-MOST_STATES:]}, reverse=True):
        for line_end in (b"\r\n", b"\n", b""):
            if content.startswith(line_end, end) and end + len(line_end) < len(content):
                yield content[: end + len(line_end)]


def last_sound_state(note: NoteFile) -> tuple[NoteFile, list[Signature]] | None:
    """The note without whatever followed its last valid signature."""
    for content in earlier_states(note.content):
        if note.original and len(content) >= len(note.original):
            with suppress(Refusal):
                earlier = replace(note, content=content)
                return earlier, read_signatures(earlier)
    return None


def _validated(content: bytes) -> list[Signature]:
    from pyhanko.pdf_utils.reader import PdfFileReader
    from pyhanko.sign.validation import SignatureCoverageLevel, validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko_certvalidator import ValidationContext
    from pyhanko_certvalidator.policy_decl import DisallowWeakAlgorithmsPolicy

    # Stated here, since a library's later and stricter default would condemn what was soundly signed in its day.
    policy = DisallowWeakAlgorithmsPolicy(frozenset({"md2", "md5", "sha1"}), frozenset(), keys.LEAST_RSA_BITS, 3192)  # type: ignore[no-untyped-call]
    embedded = PdfFileReader(io.BytesIO(content)).embedded_signatures
    signatures = []
    for each in embedded:
        certificate = x509.load_der_x509_certificate(each.signer_cert.dump())
        when = each.self_reported_timestamp
        keys.require_fit_to_sign(certificate, when)
        assert when is not None
        # Whom to trust is the archive's question. Here the certificate only has to match its signature.
        context = ValidationContext(
            trust_roots=[each.signer_cert], moment=when, allow_fetching=False, algorithm_usage_policy=policy
        )
        status = validate_pdf_signature(each, context, key_usage_settings=KeyUsageConstraints())
        if not status.bottom_line:
            raise Refusal(Message("archive.signature_invalid", role=each.field_name, name=keys.holder(certificate)))
        # `bottom_line` stays true when junk follows the last signature.
        if each is embedded[-1] and status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
            raise Refusal(Message("archive.appended"))
        reason = str(each.sig_object.get("/Reason", ""))
        waiver = reason.removeprefix(WAIVER) if reason.startswith(WAIVER) else ""
        signatures.append(Signature.by(certificate, each.field_name, when, waiver))
    return signatures
