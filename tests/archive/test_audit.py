import shutil
import sqlite3
import unicodedata
from contextlib import closing

import pytest

from tests.office import add, audit_faults, quick_note
from tests.samples import ROOT
from tribocheck.archive import catalogue
from tribocheck.archive.audit import audit
from tribocheck.archive.impact import impact
from tribocheck.archive.rebuilding import rebuild
from tribocheck.archive.store import open_store
from tribocheck.files import sha256
from tribocheck.messages import InputError
from tribocheck.packs.library import open_library
from tribocheck.verification.verifying import verify

UNLOCK = "DROP TRIGGER log_no_update; DROP TRIGGER log_no_delete;"


def edit(folder, script):
    with closing(sqlite3.connect(folder / "register.sqlite")) as connection:
        connection.executescript(script)


def the_note(folder):
    [path] = (folder / "notes").iterdir()
    return path


def listed(folder):
    with open_store(folder) as store:
        return [(r["number"], r["revision"], r["verdict"], r["status"]) for r in catalogue.list_notes(store, {})]


def test_a_changed_a_missing_and_a_stray_file(archive_at):
    note = the_note(folder := archive_at("approved"))
    assert audit_faults(folder) == []
    note.write_bytes(note.read_bytes() + b" ")
    assert audit_faults(folder) == ["changed", "integrity"]
    note.rename(folder / "notes" / "other.pdf")
    assert audit_faults(folder) == ["stray", "missing"]


def test_the_last_signature_cut_off(archive_at, office):
    the_note(folder := archive_at("approved")).write_bytes(office.content["checked"])
    assert audit_faults(folder) == ["changed", "signature"]


@pytest.mark.parametrize(
    ("script", "subject"),
    [
        ("UPDATE notes SET verdict = 'fail'", "register"),
        ("UPDATE signatures SET waiver = 'none' WHERE role = 'checked'", "register"),
        ("INSERT INTO certificates VALUES ('00', 'Test Stranger', '2099-01-01', NULL)", "register"),
        (UNLOCK + "UPDATE log SET actor = 'other' WHERE sequence = 5", "log"),
        (UNLOCK + "DELETE FROM log WHERE sequence = 2", "log"),
        (UNLOCK + "DELETE FROM log WHERE sequence = 7", "register"),
    ],
)
def test_an_edited_register(script, subject, archive_at):
    edit(folder := archive_at("approved"), script)
    assert subject in audit_faults(folder)


def test_the_log_refuses_an_ordinary_edit(archive_at):
    with pytest.raises(sqlite3.IntegrityError, match="append-only"):
        edit(archive_at("approved"), "DELETE FROM log")


def test_a_whole_archive_rolled_back_shows_against_a_kept_head(office):
    heads = {}
    for stage in ("prepared", "approved"):
        with open_store(office.folder / stage) as store:
            heads[stage] = audit(store).head
    assert audit_faults(office.folder / "checked", kept_head=heads["prepared"]) == []
    assert audit_faults(office.folder / "checked", kept_head=heads["approved"]) == ["log"]


def test_edited_rows_are_restored_from_the_log(archive_at):
    before = listed(folder := archive_at("approved"))
    edit(folder, "UPDATE notes SET verdict = 'fail'")
    assert (rebuild(folder).from_log, listed(folder), audit_faults(folder)) == (True, before, [])


@pytest.mark.parametrize("left", [None, b"", b"not a database" * 100])
def test_a_lost_register_is_rebuilt_from_the_pdfs_and_trusts_no_one(left, archive_at):
    with open_store(folder := archive_at("approved")) as store:
        add(store, quick_note(revision="B"))
    before = listed(folder)
    (folder / "register.sqlite").unlink()
    if left is not None:
        (folder / "register.sqlite").write_bytes(left)
    with pytest.raises(InputError, match="archive rebuild"), open_store(folder, create=True):
        pass
    assert (rebuild(folder).from_log, sorted(listed(folder))) == (False, sorted(before))
    assert audit_faults(folder) == ["signature"] * 3


def test_a_later_schema_is_left_alone(archive_at):
    edit(folder := archive_at("unsigned"), "PRAGMA user_version = 2")
    for action in (listed, rebuild):
        with pytest.raises(InputError, match="Upgrade"):
            action(folder)


def test_an_archive_of_format_1_opens_whole(tmp_path):
    """The fixture stands for what users have stored. It is never made anew."""
    folder = shutil.copytree(ROOT / "tests/fixtures/archive-format-1", tmp_path / "archive")
    assert audit_faults(folder) == []
    assert listed(folder) == [("TC-008", "A", "fail", "approved"), ("ТК.301318.010 РР", "1", "pass", "approved")]
    with open_store(folder) as store:
        record = catalogue.find_note(store, "TC-008")
        found = verify(store.content_of(record), "", None, catalogue.trust_of(store))
        assert (found.faults, sha256(found.note.original)) == ([], record["id"])
        assert [change for change in impact(store, open_library())[1] if change.problem] == []


def test_a_register_that_is_only_busy_is_not_replaced(archive_at, monkeypatch):
    monkeypatch.setattr("tribocheck.archive.store.WAIT_FOR_COMMIT", 0)
    with closing(sqlite3.connect((folder := archive_at("approved")) / "register.sqlite")) as other:
        other.execute("BEGIN EXCLUSIVE")
        with pytest.raises(InputError, match="cannot be used now"):
            rebuild(folder)
    assert audit_faults(folder) == []


def test_litter_and_decomposed_names_are_no_faults(archive_at):
    with open_store(folder := archive_at("empty")) as store:
        path = store.path_of(add(store, quick_note(title="Подпятник двойной"))[0])
    path.rename(path.with_name(unicodedata.normalize("NFD", path.name)))
    path.with_name("._" + path.name).write_bytes(b"\0")
    assert (audit_faults(folder), rebuild(folder).left_out) == ([], [])


def test_a_file_put_into_pending_is_reported_and_kept(archive_at):
    (tray := (folder := archive_at("unsigned")) / "pending/for-signing.pdf").write_bytes(b"%PDF")
    assert audit_faults(folder) == ["stray"]
    (folder / "register.sqlite").unlink()
    assert (len(rebuild(folder).left_out), tray.read_bytes()) == (1, b"%PDF")
