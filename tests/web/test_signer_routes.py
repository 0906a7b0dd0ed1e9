import io

import pytest

from tests.web.forms import client_with_secret
from tests.web.signers import PASSWORD
from tribocheck.archive import catalogue
from tribocheck.archive.store import open_store
from tribocheck.verification import keys
from tribocheck.web.guards import SECRET_HEADER

KEY = {"name": "Иван Петров", "password": PASSWORD, "again": PASSWORD}


@pytest.fixture
def client(tmp_path):
    return client_with_secret(tmp_path)


def trusted(folder):
    with open_store(folder / "archive") as store:
        return [row["fingerprint"] for row in catalogue.certificates(store) if not row["withdrawn"]]


@pytest.mark.parametrize("path", ["archive", "key", "trust", "withdraw"])
def test_every_write_needs_the_secret(client, tmp_path, path):
    assert client.post(f"/signers/{path}", data=KEY, headers={SECRET_HEADER: "old"}).status_code == 403
    assert list(tmp_path.iterdir()) == []


def test_a_key_is_trusted_and_is_stored_nowhere(client, tmp_path):
    assert client.get("/approval").status_code == 404
    client.post("/signers/archive")
    key = keys.open_key(client.post("/signers/key", data=KEY).data, PASSWORD, "")
    assert trusted(tmp_path) == [keys.fingerprint(keys.certificate_of(key))]
    assert [path.name for path in tmp_path.rglob("*") if path.is_file()] == ["register.sqlite"]


@pytest.mark.parametrize("changes", [{"again": "another-one"}, {"password": "a", "again": "a"}, {"name": " "}])
def test_a_bad_request_makes_no_key(client, tmp_path, changes):
    client.post("/signers/archive")
    answer = client.post("/signers/key", data=KEY | changes)
    assert (answer.status_code, "--" in answer.text, trusted(tmp_path)) == (422, False, [])


def test_a_key_from_elsewhere_is_trusted_and_withdrawn(client, tmp_path, signers):
    path, certificate = signers["checked"]
    client.post("/signers/archive")
    client.post("/signers/trust", data={"file": (io.BytesIO(path.with_suffix(".pem").read_bytes()), "a.pem")})
    assert trusted(tmp_path) == [keys.fingerprint(certificate)]
    client.post("/signers/withdraw", data={"fingerprint": keys.fingerprint(certificate)})
    assert trusted(tmp_path) == []
