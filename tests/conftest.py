import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from tests.office import PASSWORD, SIGNERS, note_case, sign
from tribocheck import check
from tribocheck.archive import decisions, filing
from tribocheck.archive.store import open_store
from tribocheck.cli import common
from tribocheck.cli.main import tribocheck
from tribocheck.verification import keys
from tribocheck.verification.verifying import verify

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _own_environment(monkeypatch):
    for name in ("RULES", "LANG", "DEBUG", "ARCHIVE", "PASSWORD", "KEY", "TEMPLATE", "REQUIRE_PROVEN_PAGES"):
        monkeypatch.delenv(f"TRIBOCHECK_{name}", raising=False)
    monkeypatch.setattr(common, "windows_language", lambda: "en")


@pytest.fixture
def run(tmp_path, monkeypatch):
    """The command, in this process and in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def command(*args, **options):
        result = CliRunner().invoke(
            tribocheck, [str(arg) for arg in args], standalone_mode=False, catch_exceptions=False, **options
        )
        return subprocess.CompletedProcess(args, result.return_value or 0, result.stdout, result.stderr)

    return command


@pytest.fixture
def spawn(tmp_path):
    """The command as a process of its own."""

    def command(*args, **options):
        line = [sys.executable, "-m", "tribocheck", *map(str, args)]
        return subprocess.run(line, capture_output=True, cwd=tmp_path, timeout=300, **options)

    return command


@pytest.fixture(scope="session")
def office(tmp_path_factory):
    """Keys, a note, and an archive as it stood at each stage of that note's approval."""
    folder = tmp_path_factory.mktemp("office")
    certificates = {who: keys.make_key(name, folder / f"{who}.p12", PASSWORD, 5) for who, name in SIGNERS.items()}
    note = check(note_case()).write_note(folder / "note.pdf")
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
