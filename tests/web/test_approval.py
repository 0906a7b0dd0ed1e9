import io
import logging
import tempfile

import pytest

import tribocheck
from tests.samples import ROOT, case
from tests.web.signers import PASSWORD, trust_all
from tribocheck.packs.library import open_library
from tribocheck.web.app import create_app
from tribocheck.web.form import Form
from tribocheck.web.guards import SECRET_HEADER
from tribocheck.web.pages import Settings


@pytest.fixture
def settings(tmp_path, signers):
    trust_all(tmp_path / "archive", signers)
    return Settings(archive=tmp_path / "archive")


def client_of(settings):
    client = create_app(settings).test_client()
    client.environ_base["HTTP_X_TRIBOCHECK_SECRET"] = settings.secret
    return client


def file_case(client, **changes):
    library = open_library()
    form = Form.starting(library.rule("cylindrical-guide"), library, "en")
    fields = form.fields | {"rule": form.alone.rule.id, "document.number": "N-1", "document.revision": "A"} | changes
    return client.post("/approval/file-case", data=fields).json["location"].partition("?")[0]


def test_a_write_without_the_secret_is_refused(settings):
    app = create_app(settings)
    writes = [r.rule for r in app.url_map.iter_rules() if r.rule.startswith("/approval") and "POST" in r.methods]
    assert len(writes) == 4
    for path in (each.replace("<note_id>", "0") for each in writes):
        for headers in ({}, {SECRET_HEADER: "é"}, {SECRET_HEADER: Settings().secret}):
            answer = app.test_client().post(path, headers=headers)
            assert (answer.status_code, "with its secret" in answer.text) == (403, True)
        assert client_of(settings).post(path, headers={"Origin": "http://foreign.invalid"}).status_code == 403
    for path in ("/", "/archive", "/approval", "/approval/impact"):
        answer = app.test_client().get(path)
        assert (answer.status_code, settings.secret in answer.text) == (200, False)


def test_waiver_revision_and_rejection_leave_no_trace_of_a_password(settings, signers, caplog, capfd, monkeypatch):
    caplog.set_level(logging.DEBUG)
    monkeypatch.setattr(tempfile.SpooledTemporaryFile, "__init__", lambda *_, **__: pytest.fail("spooled"))
    client, seen = client_of(settings), []

    def post(path, signer, password=PASSWORD, **fields):
        # Encoded here, since the test client itself may use a temporary file.
        body = [
            f'--b\r\nContent-Disposition: form-data; name="{name}"\r\n\r\n{text}\r\n'.encode()
            for name, text in (fields | {"password": password}).items()
        ]
        body += [
            b'--b\r\nContent-Disposition: form-data; name="key"; filename="key.p12"\r\n\r\n',
            signers[signer][0].read_bytes(),
            b"\r\n--b--\r\n",
        ]
        answer = client.post(path, data=b"".join(body), content_type="multipart/form-data; boundary=b")
        seen.append(answer.text + str(answer.headers))
        return answer.text

    first = file_case(client, **{"input.load": "900 kN"})
    sign = first + "/sign"
    assert "password is wrong" in post(sign, "prepared", PASSWORD + "x", role="prepared")
    assert "is now prepared" in post(sign, "prepared", role="prepared")
    assert "is the author" in post(sign, "prepared", role="checked")
    assert "is now checked" in post(sign, "checked", role="checked")
    assert "reason for the waiver" in post(sign, "checked", role="approved")
    assert "both checked and approved" in post(sign, "checked", role="approved", waiver="<b>Tested</b>")
    seen.append(page := client.get(first).text)
    assert 'class="verdict fail"' in page
    assert "&lt;b&gt;Tested" in page

    second = file_case(client, **{"input.load": "1 kN", "document.revision": "B", "title": "Pos.; left"})
    changes = client.get(second).text.partition("Changes since revision A (approved)")[2]
    assert "<td>900\u00a0kN" in changes
    assert "<td>Pos.; left" in changes
    assert "trusted key" in client.post(first + "/reject", data={"reason": "Wrong"}).text
    assert "current revision again" in post(second + "/reject", "approved", reason="Wrong load")

    stored = [path.read_bytes().decode("latin-1") for path in settings.archive.rglob("*") if path.is_file()]
    assert not any(PASSWORD in text for text in (*seen, *stored, caplog.text, *capfd.readouterr()))


def test_unproven_pages_are_said_or_refused(settings):
    note = next((ROOT / "tests/fixtures/format-1/archive/notes").glob("KB-123-45*"))

    def upload(client):
        return client.post("/approval/file", data={"file": (io.BytesIO(note.read_bytes()), note.name)})

    strict = client_of(Settings(archive=settings.archive, require_proven_pages=True))
    assert "Only notes with proven pages" in upload(strict).text
    client = client_of(settings)
    page = client.get(upload(client).json["location"]).text
    assert "ITS PAGES ARE NOT PROVEN" in page
    assert 'class="verdict pass"' not in page


def test_a_note_of_other_rules_is_filed_only_with_the_tick(settings, tmp_path):
    note = tribocheck.check(case("thrust-pivot", document={"number": "N-2"})).write_note(tmp_path / "note.pdf")
    (tmp_path / "pack/amendments").mkdir(parents=True)
    amendment = "{id: works, amends: thrust-pivot, source: Works standard, checks: {pressure: {max_utilisation: 0.9}}}"
    (tmp_path / "pack/amendments/works.yaml").write_text(amendment)
    client = client_of(Settings(packs=(tmp_path / "pack",), archive=settings.archive))

    def upload(**tick):
        return client.post("/approval/file", data={"file": (io.BytesIO(note.read_bytes()), note.name), **tick})

    refused = upload()
    assert refused.status_code >= 400
    assert "--accept" not in refused.text
    assert "works" in " ".join(upload(accept_other_rules="on").json["warnings"])
