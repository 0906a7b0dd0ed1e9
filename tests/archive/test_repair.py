"""Rebuilding and backing up lose nothing."""

import sqlite3
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.office import add, audit_faults, quick_note
from tribocheck.archive import catalogue, rebuilding
from tribocheck.archive.backup import back_up
from tribocheck.archive.store import open_store

# From another process, since one's own locks can be dropped without its other connections noticing.
TRY_LOCK = "import sqlite3, sys; sqlite3.connect(sys.argv[1], timeout=0).execute('BEGIN IMMEDIATE')"
HARMS = {
    "none": lambda path: None,
    "lost": lambda path: path.unlink(),
    "junk": lambda path: path.write_bytes(b"junk" * 2000),
    "cut short": lambda path: path.write_bytes(path.read_bytes()[:9000]),
    "pages spoilt": lambda path: path.write_bytes(path.read_bytes()[:4096].ljust(path.stat().st_size, b"\xff")),
}


def numbers(folder):
    with open_store(folder) as store:
        return sorted(record["number"] for record in catalogue.list_notes(store, {}))


def test_a_rebuild_waits_for_a_writer_and_keeps_what_it_wrote(archive_at):
    folder = archive_at("approved")
    with ThreadPoolExecutor() as pool, open_store(folder) as store:
        with store.locked():
            store.register.record("someone", "prove", "", {})
            rebuilt = pool.submit(rebuilding.rebuild, folder)
            with pytest.raises(TimeoutError):
                rebuilt.result(timeout=1)
            assert (folder / "register.sqlite-journal").exists()
        assert rebuilt.result().from_log
        assert [event["action"] for event in store.register.events()][-2:] == ["prove", "rebuild"]


@pytest.mark.parametrize("harm", HARMS)
def test_a_writer_waits_for_a_rebuild_and_writes_to_the_new_register(harm, archive_at, monkeypatch):
    folder, note, real = archive_at("unsigned"), quick_note(number="N-1"), rebuilding.write_atomically
    path, keep = folder / "register.sqlite", rebuilding._keep_unfiled
    HARMS[harm](path)
    before, refusals = path.read_bytes() if path.exists() else None, []

    def write():
        with open_store(folder) as store:
            add(store, note)

    def try_lock():
        refusals.append(subprocess.run([sys.executable, "-c", TRY_LOCK, path], capture_output=True).stderr)

    writer = threading.Thread(target=write)

    def meanwhile(store):
        if harm != "pages spoilt":  # there a writer stops at the damage, and does not wait
            writer.start()
        try_lock()
        return keep(store)

    monkeypatch.setattr(rebuilding, "_keep_unfiled", meanwhile)
    monkeypatch.setattr(rebuilding, "write_atomically", lambda *args: (real(*args), try_lock()))
    assert rebuilding.rebuild(folder).from_log == (harm == "none")
    writer.join() if writer.ident else write()
    assert all(b"locked" in each for each in refusals)
    assert (numbers(folder), audit_faults(folder)) == (["N-1", "TC-014"], [])
    assert [old.read_bytes() for old in folder.glob("*.old")] == ([before] if before else [])
    connection = sqlite3.connect(path)
    assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    connection.close()


def test_a_backup_holds_what_was_set_aside_even_meanwhile(archive_at, tmp_path):
    aside = archive_at("approved") / "set-aside"
    aside.mkdir()
    (aside / "early.pdf").write_bytes(b"early")
    with open_store(aside.parent) as store:
        assert back_up(store, tmp_path / "copy", lambda _: (aside / "late.pdf").write_bytes(b"late")).faults == []
    copied = {path.name: path.read_bytes() for path in (tmp_path / "copy/set-aside").iterdir()}
    assert (copied, audit_faults(tmp_path / "copy")) == ({"early.pdf": b"early", "late.pdf": b"late"}, [])
