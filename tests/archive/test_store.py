"""A kill at any step, a full disk, and many writers at once."""

import errno
import itertools
import multiprocessing
import os
import shutil
import signal
from pathlib import Path

import pytest

from tests.office import add, audit_faults, quick_note, sign
from tribocheck.archive import catalogue, decisions, filing
from tribocheck.archive.backup import back_up
from tribocheck.archive.rebuilding import rebuild
from tribocheck.archive.store import open_store
from tribocheck.messages import InputError

needs_fork = pytest.mark.skipif(not hasattr(os, "fork"), reason="kills a forked copy of the test")
pytestmark = pytest.mark.filterwarnings("ignore:.*use of fork.*:DeprecationWarning")


def status(folder):
    with open_store(folder) as store:
        return [record["status"] for record in catalogue.list_notes(store, {})]


def killed_at(step, folder, work):
    """Runs `work` in a process that is killed just before its nth write, rename or statement. False if it finished."""

    def doomed():
        steps = itertools.count()

        def tick(statement=""):
            if not statement.startswith(("SELECT", "PRAGMA")) and next(steps) == step:
                os.kill(os.getpid(), signal.SIGKILL)

        def ticking(real):
            return lambda *args: (tick(), real(*args))[1]

        os.fsync, Path.replace = ticking(os.fsync), ticking(Path.replace)
        with open_store(folder) as store:
            store.register.connection.set_trace_callback(tick)
            work(store)

    process = multiprocessing.get_context("fork").Process(target=doomed)
    process.start()
    process.join()
    assert process.exitcode in (0, -signal.SIGKILL)
    return process.exitcode != 0


@pytest.fixture
def operations(office, monkeypatch):
    """Name: the stage it starts from, the work, and the statuses before and after."""
    revision = quick_note(revision="B")
    # The signature is ready made: what is under test is how it is filed.
    monkeypatch.setattr(decisions, "add_signature", lambda *_: office.content["checked"])
    return {
        "add": ("prepared", lambda store: add(store, revision), ["prepared"], ["superseded", "unsigned"]),
        "sign": ("prepared", lambda store: sign(store, office, "checked"), ["prepared"], ["checked"]),
        "backup": ("prepared", lambda store: back_up(store, store.folder.with_suffix(".copy")), [], []),
    }


@needs_fork
@pytest.mark.parametrize("operation", ["add", "sign"])
def test_a_kill_at_each_step_leaves_a_clean_archive_before_or_after(operation, operations, office, tmp_path):
    stage, work, before, after = operations[operation]
    seen = []
    for step in itertools.count():
        folder = shutil.copytree(office.folder / stage, tmp_path / str(step))
        if not killed_at(step, folder, work):
            break
        assert audit_faults(folder) == [], step
        seen.append(status(folder))
        assert list(folder.glob("pending/*")) == []
    assert step >= 10
    assert [state for state, _ in itertools.groupby(seen)] == [before, after]


@needs_fork
def test_a_kill_at_each_step_of_a_backup_leaves_a_whole_copy_or_none(operations, office, tmp_path):
    seen = []
    for step in itertools.count():
        folder = shutil.copytree(office.folder / "prepared", tmp_path / str(step))
        killed, copy = killed_at(step, folder, operations["backup"][1]), folder.with_suffix(".copy")
        assert (status(folder), audit_faults(folder)) == (["prepared"], [])
        seen.append(copy.exists() and (status(copy), audit_faults(copy)))
        if not killed:
            break
    assert (step >= 8, [state for state, _ in itertools.groupby(seen)]) == (True, [False, (["prepared"], [])])


def test_a_backup_takes_in_what_is_written_while_it_is_made(operations, archive_at, tmp_path):
    def write_meanwhile(_):
        with open_store(folder) as other:
            operations["sign"][1](other)
            add(other, quick_note(number="TC-015"))

    with open_store(folder := archive_at("prepared")) as store:
        assert back_up(store, tmp_path / "copy", write_meanwhile).faults == []
    assert (status(tmp_path / "copy"), audit_faults(tmp_path / "copy")) == (["checked", "unsigned"], [])


def test_a_backup_overwrites_nothing_and_does_not_hide_a_fault(archive_at, run):
    folder = archive_at("prepared")
    assert [run("archive", "backup", name).returncode for name in ("copy", "copy", "archive/inside")] == [0, 2, 2]
    next(folder.glob("notes/*")).unlink()
    done = run("archive", "backup", "second")
    assert (done.returncode, "Keep your earlier backups" in done.stdout) == (1, True)


@needs_fork
@pytest.mark.parametrize("umask", [0o002, 0o022])
def test_a_groups_folder_stays_writable_for_the_group(umask, tmp_path):
    (folder := tmp_path / "shared").mkdir()
    folder.chmod(0o2775)
    before = os.umask(umask)
    try:
        with open_store(folder, create=True) as store:
            add(store, quick_note())
        rebuild(folder)
    finally:
        os.umask(before)
    assert [path.name for path in folder.rglob("*") if not path.stat().st_mode & 0o020] == []


def test_a_signed_file_that_is_stuck_in_pending_is_told_of_and_survives_a_rebuild(
    operations, archive_at, office, run, monkeypatch
):
    real, folder = Path.replace, archive_at("prepared")

    def unwritable(source, target):
        if target.parent.name == "notes":
            raise PermissionError
        return real(source, target)

    monkeypatch.setattr(Path, "replace", unwritable)
    told = [
        run("archive", "sign", "TC-014", "--role", "checked", "--key", office.key("checked")),
        run("archive", "audit"),
    ]
    (folder / "register.sqlite").unlink()
    told.append(run("archive", "rebuild"))
    assert ["could not be moved" in done.stdout + done.stderr for done in told] == [True] * 3
    assert status(folder) == ["checked"]


@pytest.mark.parametrize("full_at", ["file", "register"])
@pytest.mark.parametrize("operation", ["add", "sign"])
def test_a_full_disk_loses_nothing_and_the_work_can_be_repeated(
    operation, full_at, operations, archive_at, monkeypatch
):
    stage, work, before, after = operations[operation]
    folder = archive_at(stage)

    def no_space(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch, pytest.raises(InputError, match="space"), open_store(folder) as store:
        if full_at == "file":
            patch.setattr(os, "fsync", no_space)
        else:
            # SQLite's own "disk is full": the register may not grow, and each entry needs more than it has spare.
            store.register.connection.execute("PRAGMA max_page_count = 1")
            patch.setattr(filing, "login", lambda: "x" * 100_000)
        work(store)
    assert (status(folder), audit_faults(folder)) == (before, [])
    with open_store(folder) as store:
        work(store)
    assert (status(folder), audit_faults(folder)) == (after, [])


def test_a_file_that_cannot_be_replaced_yet_is_read_where_it_waits(operations, archive_at, office, monkeypatch):
    real = Path.replace

    def held_open(source, target):
        if target.parent.name == "notes":
            raise PermissionError
        return real(source, target)

    with monkeypatch.context() as patch, open_store(folder := archive_at("prepared")) as store:
        patch.setattr(Path, "replace", held_open)
        assert store.content_of(operations["sign"][1](store)) == office.content["checked"]
    assert (audit_faults(folder), list(folder.glob("pending/*"))) == ([], [])


def at_once(works):
    context = multiprocessing.get_context("fork")
    start = context.Barrier(len(works))

    def run(work):
        start.wait()
        try:
            work()
        except InputError:
            os._exit(2)

    processes = [context.Process(target=run, args=(work,)) for work in works]
    for action in ("start", "join"):
        for process in processes:
            getattr(process, action)()
    return sorted(process.exitcode for process in processes)


@needs_fork
def test_eight_writers_start_one_archive_at_once(tmp_path):
    shared = quick_note(number="shared")

    def writer(own):
        with open_store(tmp_path / "new", create=True) as store:
            add(store, own)
            add(store, shared)

    notes = [quick_note(number=f"N-{index}") for index in range(8)]
    assert at_once([lambda own=own: writer(own) for own in notes]) == [0] * 8
    assert (len(status(tmp_path / "new")), audit_faults(tmp_path / "new")) == (9, [])


@needs_fork
def test_of_eight_who_sign_one_role_at_once_one_does(operations, archive_at):
    def signer():
        with open_store(folder) as store:
            operations["sign"][1](store)

    folder = archive_at("prepared")
    assert at_once([signer] * 8) == [0] + [2] * 7
    assert (status(folder), audit_faults(folder)) == (["checked"], [])
