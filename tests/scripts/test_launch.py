import importlib.util
import re

import pytest

from tests.samples import ROOT

spec = importlib.util.spec_from_file_location("launch", ROOT / "scripts/launch.py")
launch = importlib.util.module_from_spec(spec)
spec.loader.exec_module(launch)


@pytest.fixture
def installs(tmp_path, monkeypatch):
    """What pip is asked to install, in a clone where venv and pip only pretend."""
    asked = []

    def succeeds(*line, folder):
        pip = folder / ".venv/Scripts/pip.exe"
        if "venv" in line:
            pip.parent.mkdir(parents=True)
            pip.touch()
        if "pip" in line:
            asked.append(line[-1])
            return not (folder / "offline").exists()
        return pip.exists()

    (tmp_path / "rules/__pycache__").mkdir(parents=True)
    monkeypatch.setattr(launch, "succeeds", succeeds)
    monkeypatch.setattr(launch, "ROOT", tmp_path)
    return asked


def test_it_installs_again_only_when_the_source_or_constraints_changed(installs, tmp_path):
    counts = []
    for touched in ("a.txt", "case.yaml", "rules/__pycache__/a.pyc", "rules/a.yaml", "constraints.txt"):
        (tmp_path / touched).touch()
        assert launch.installed(tmp_path, for_tests=False) == tmp_path / ".venv/Scripts/python.exe"
        counts.append(len(installs))
    assert counts == [1, 1, 1, 2, 3]


def test_the_tests_tools_are_installed_only_for_them(installs, tmp_path):
    for for_tests in (False, True, False, True):
        launch.installed(tmp_path, for_tests)
    assert installs == [".", ".[dev]"]


def test_a_failed_install_is_told_in_both_languages_and_tried_again(installs, tmp_path, capsys):
    (tmp_path / "offline").touch()
    assert [launch.main("serve"), launch.main("serve"), len(installs)] == [2, 2, 2]
    assert re.search("(?s)was not installed.*не установлен", capsys.readouterr().err)


def test_the_page_works_in_documents_unless_a_folder_is_named(installs, tmp_path, monkeypatch):
    lines, folder = [], tmp_path / "Мои документы/tribocheck"
    monkeypatch.setattr(launch, "documents", lambda: folder.parent)
    monkeypatch.setattr(launch, "run", lambda line: lines.append(line[4:]) or 7)
    assert (launch.main("serve", "--folder=own"), folder.exists()) == (7, False)
    assert (launch.main("serve", "--port", "0"), folder.is_dir()) == (7, True)
    assert lines == [
        ["serve", "--port=0", "--folder=own"],
        ["serve", "--port=0", "--folder", str(folder), "--port", "0"],
    ]


def test_only_a_python_with_wheels_suits():
    assert [minor for minor in range(8, 17) if launch.suits((3, minor), "win-amd64", False)] == [11, 12, 13, 14]
    assert not launch.suits((3, 13), "win32", False)
    assert not launch.suits((3, 13), "win-amd64", True)


@pytest.mark.parametrize("name", ["start.cmd", "test.cmd", "scripts/find-python.cmd"])
def test_cmd_reads_a_script_alike_in_any_code_page(name):
    content = (ROOT / name).read_bytes()
    assert (content.isascii(), content.count(b"\n")) == (True, content.count(b"\r\n"))
