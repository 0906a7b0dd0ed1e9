import os
import sys

import pytest

import tribocheck
from tests.samples import write_case
from tribocheck.pdf import worker


@pytest.fixture
def running(monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 2)
    with monkeypatch.context() as briefly:
        briefly.delitem(sys.modules, "weasyprint", raising=False)
        started = worker.started()
        started.__enter__()
    yield
    started.__exit__(None, None, None)


def test_it_works_apart_and_an_error_comes_home(running):
    assert worker.call(os.getpid) != os.getpid()
    with pytest.raises(ValueError, match="five"):
        worker.call(int, "five")
    assert worker.call(os.getpid) == os.getpid()


def test_this_process_works_while_it_waits(running):
    done = []
    assert worker.call(abs, -2, meanwhile=lambda: done.append(os.getpid())) == 2
    assert done == [os.getpid()]


def test_the_command_writes_the_same_bytes_as_one_process(spawn, tmp_path):
    path = write_case(tmp_path / "a.yaml", "thrust-pivot", document={"date": "2026-12-21"})
    assert spawn("check", path).returncode == 0
    assert (tmp_path / "a.pdf").read_bytes() == tribocheck.check(path).write_note(tmp_path / "b.pdf").read_bytes()


def test_the_command_leaves_nothing_in_the_temporary_folder(spawn, tmp_path):
    (scratch := tmp_path / "temp").mkdir()
    path = write_case(tmp_path / "a.yaml", "thrust-pivot")
    assert spawn("check", path, env=os.environ | {"TMPDIR": str(scratch)}).returncode == 0
    assert list(scratch.iterdir()) == []
