import shutil
from types import SimpleNamespace

import pytest

import tribocheck
from tests.archive.office import PASSWORD, SIGNERS, note_case, sign
from tribocheck.archive import decisions, filing, keys
from tribocheck.archive.store import open_store
from tribocheck.archive.verification import verify


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """Keys, a note, and an archive as it stood at each stage of that note's approval."""
    folder = tmp_path_factory.mktemp("office")
    certificates = {who: keys.make_key(name, folder / f"{who}.p12", PASSWORD, 5) for who, name in SIGNERS.items()}
    note = tribocheck.check(note_case()).write_note(folder / "note.pdf")
    made = SimpleNamespace(folder=folder, note=note, key=lambda who: folder / f"{who}.p12", content={})
    with open_store(folder / "working", create=True) as store:
        for who in ("prepared", "checked", "approved"):
            decisions.trust(store, certificates[who])
        shutil.copytree(store.folder, folder / "empty")
        record, _ = filing.add_note(store, verify(note.read_bytes(), "", None, remake_pages=False), "")
        for stage in ("unsigned", "prepared", "checked", "approved"):
            record = record if stage == "unsigned" else sign(store, made, stage)
            made.content[stage] = store.content_of(record)
            shutil.copytree(store.folder, folder / stage)
    return made


@pytest.fixture
def archive_at(office, tmp_path, monkeypatch):
    """A copy of the archive at that stage, as ./archive."""
    monkeypatch.setenv("TRIBOCHECK_PASSWORD", PASSWORD)
    return lambda stage: shutil.copytree(office.folder / stage, tmp_path / "archive")
