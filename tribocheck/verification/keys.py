"""Signers' keys and certificates."""

import datetime
import warnings
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from cryptography import x509
from cryptography.exceptions import UnsupportedAlgorithm
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs7, pkcs12
from cryptography.x509.oid import NameOID

from tribocheck.files import atomic_file, write_atomically
from tribocheck.messages import InputError, Message, Refusal
from tribocheck.reading.text_files import read_bytes

SHORTEST_PASSWORD = 8
LEAST_RSA_BITS = 2048
LONGEST_NAME = 64  # bytes, by X.509


def now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC).replace(microsecond=0)


def fingerprint(certificate: x509.Certificate) -> str:
    return certificate.fingerprint(hashes.SHA256()).hex()


def holder(certificate: x509.Certificate) -> str:
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # authorities do issue names longer than X.509 allows
        names = certificate.subject.get_attributes_for_oid(NameOID.COMMON_NAME)
        return str(names[0].value) if names else certificate.subject.rfc4514_string()


def require_fit_to_sign(certificate: x509.Certificate, when: datetime.datetime | None) -> None:
    """Checked here because pyHanko skips both dates and key usage for a certificate that is trusted directly."""
    usages = [extension.value for extension in certificate.extensions if isinstance(extension.value, x509.KeyUsage)]
    if not all(usage.digital_signature or usage.content_commitment for usage in usages):
        raise Refusal(Message("archive.not_for_signing", name=holder(certificate)))
    if when is None or not certificate.not_valid_before_utc <= when <= certificate.not_valid_after_utc:
        raise Refusal(Message("archive.certificate_out_of_date", name=holder(certificate)))
    key = certificate.public_key()
    if isinstance(key, rsa.RSAPublicKey) and key.key_size < LEAST_RSA_BITS:
        raise Refusal(Message("archive.weak_key", name=holder(certificate), bits=key.key_size, least=LEAST_RSA_BITS))


def _certificates_in(content: bytes) -> list[x509.Certificate]:
    readers: tuple[Callable[[bytes], list[x509.Certificate]], ...] = (
        x509.load_pem_x509_certificates,
        lambda der: [x509.load_der_x509_certificate(der)],
        pkcs7.load_pem_pkcs7_certificates,
        pkcs7.load_der_pkcs7_certificates,
    )
    for read in readers:
        with suppress(ValueError, UnsupportedAlgorithm):
            return read(content)
    return []


def read_certificates(path: Path, password: Callable[[], str] | None = None) -> list[x509.Certificate]:
    return signers_in(read_bytes(path), str(path), password)


def signers_in(content: bytes, name: str, password: Callable[[], str] | None = None) -> list[x509.Certificate]:
    """The signers' own certificates in a PEM, DER, PKCS#7 or PKCS#12 file, without the authorities that issued them."""
    if password and name.lower().endswith((".p12", ".pfx")):
        return [certificate_of(open_key(content, password(), name))]
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        found = _certificates_in(content)
        issuers = {each.issuer for each in found if each.issuer != each.subject}
        own = [each for each in found if each.subject not in issuers]
    if not own:
        raise InputError.of(Message("archive.not_a_certificate"), name)
    return own


def certificate_of(key: pkcs12.PKCS12KeyAndCertificates) -> x509.Certificate:
    assert key.cert is not None  # read_key has seen to it
    return key.cert.certificate


def read_key(path: Path, password: str) -> pkcs12.PKCS12KeyAndCertificates:
    return open_key(read_bytes(path), password, str(path))


def open_key(content: bytes, password: str, name: str) -> pkcs12.PKCS12KeyAndCertificates:
    try:
        bundle = pkcs12.load_pkcs12(content, password.encode() or None)
    except (ValueError, UnsupportedAlgorithm):
        raise InputError.of(Message("archive.bad_key"), name) from None
    if bundle.key is None or bundle.cert is None:
        raise InputError.of(Message("archive.bad_key"), name)
    return bundle


def new_key(name: str, password: str, years: int) -> tuple[x509.Certificate, bytes]:
    """A signer's self-signed certificate, and the PKCS#12 file of its key."""
    name = " ".join(name.split())
    if not 0 < len(name.encode()) <= LONGEST_NAME:
        raise InputError.of(Message("archive.bad_name"))
    if len(password) < SHORTEST_PASSWORD:
        raise InputError.of(Message("archive.short_password", count=SHORTEST_PASSWORD))
    key = rsa.generate_private_key(public_exponent=65537, key_size=3072)
    subject = x509.Name([x509.NameAttribute(NameOID.COMMON_NAME, name)])
    start = now() - datetime.timedelta(hours=1)  # clocks differ
    certificate = (
        x509.CertificateBuilder(subject, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(start)
        .not_valid_after(start + datetime.timedelta(days=365.25 * years))
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(x509.KeyUsage(True, True, False, False, False, False, False, False, False), critical=True)
        .sign(key, hashes.SHA256())
    )
    locked = serialization.BestAvailableEncryption(password.encode())
    return certificate, pkcs12.serialize_key_and_certificates(name.encode(), key, certificate, None, locked)


def make_key(name: str, path: Path, password: str, years: int) -> x509.Certificate:
    """Writes a new key to `path` and its certificate beside it, as .pem."""
    (certificate, key), public_path = new_key(name, password, years), path.with_suffix(".pem")
    if path == public_path or path.exists() or public_path.exists():
        raise InputError.of(Message("archive.key_exists", other=public_path), path)
    with atomic_file(path) as stream:
        Path(stream.name).chmod(0o600)
        stream.write(key)
    write_atomically(public_path, certificate.public_bytes(serialization.Encoding.PEM))
    return certificate
