import datetime
import shutil
import subprocess

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import pkcs7, pkcs12

from tests.office import PASSWORD, audit_faults
from tribocheck.verification import keys

PEM, DER = serialization.Encoding.PEM, serialization.Encoding.DER


def certify(name, bits=2048, signs=True, issuer=None):
    key = rsa.generate_private_key(65537, bits)
    subject = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, name, _validate=False)])
    issuer_key, issuer_name = (issuer[0], issuer[1].subject) if issuer else (key, subject)
    day = datetime.timedelta(days=1)
    builder = x509.CertificateBuilder(issuer_name, subject, key.public_key(), 1, keys.now() - day, keys.now() + day)
    usage = x509.KeyUsage(signs, False, True, *[False] * 6)
    return key, builder.add_extension(usage, critical=True).sign(issuer_key, hashes.SHA256())


def save(path, key, certificate):
    locked = serialization.BestAvailableEncryption(PASSWORD.encode())
    path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, certificate, None, locked))


def trust_and_sign(run):
    assert run("archive", "trust", "own.p12").returncode == 0
    return run("archive", "sign", "TC-014", "--role", "prepared", "--key", "own.p12")


@pytest.mark.parametrize(
    ("options", "says"), [({"bits": 1024}, "too weak"), ({"signs": False}, "not meant for signing")]
)
def test_an_unfit_key_is_refused_for_its_true_cause(options, says, archive_at, run, tmp_path):
    archive_at("unsigned")
    save(tmp_path / "own.p12", *certify("Test Author", **options))
    assert says in trust_and_sign(run).stderr


@pytest.mark.skipif(not shutil.which("openssl"), reason="needs OpenSSL to make such a key")
def test_a_key_of_the_pss_type_signs(archive_at, run, tmp_path):
    folder = archive_at("unsigned")
    for line in (
        "req -x509 -newkey rsa-pss -pkeyopt rsa_keygen_bits:2048 -nodes -subj /CN=Author -keyout k.pem -out c.pem",
        "pkcs12 -export -inkey k.pem -in c.pem -out own.p12 -passout env:TRIBOCHECK_PASSWORD",
    ):
        subprocess.run(["openssl", *line.split()], cwd=tmp_path, check=True, capture_output=True)
    done = trust_and_sign(run)
    assert (done.returncode, audit_faults(folder)) == (0, []), done.stderr


@pytest.mark.filterwarnings("ignore:Attribute's length")
def test_a_long_name_from_an_authority_signs_without_a_raw_warning(archive_at, spawn, tmp_path):
    archive_at("unsigned")
    save(tmp_path / "own.p12", *certify("Тестовый Автор С Очень Длинным Полным Именем", issuer=certify("Test CA")))
    done = trust_and_sign(spawn)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("form", ["pem", "p7b in DER", "p7b in PEM"])
def test_of_a_chain_the_signers_own_is_taken_wherever_it_stands(form, tmp_path):
    authority = certify("Test CA")
    chain = [authority[1], certify("Test Author", issuer=authority)[1]]
    content = b"".join(each.public_bytes(PEM) for each in chain)
    (tmp_path / "chain").write_bytes(
        content if form == "pem" else pkcs7.serialize_certificates(chain, DER if "DER" in form else PEM)
    )
    assert keys.read_certificates(tmp_path / "chain") == chain[1:]


def test_a_withdrawn_key_is_not_invited_back(archive_at, office, run):
    archive_at("unsigned")
    certificates = [office.key(who).with_suffix(".pem") for who in ("prepared", "checked")]
    run("archive", "distrust", keys.fingerprint(*keys.read_certificates(certificates[0])))
    assert "stays so" in run("archive", "trust", *certificates).stderr
    refused = run("archive", "sign", "TC-014", "--role", "prepared", "--key", office.key("prepared")).stderr
    assert ("was withdrawn" in refused, "archive trust" in refused) == (True, False)
    assert "trusted again" in run("archive", "trust", certificates[0]).stderr
