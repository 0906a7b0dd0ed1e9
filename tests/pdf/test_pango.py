import os
from pathlib import Path

import pytest

from tribocheck.pdf import pango


@pytest.fixture
def folders(tmp_path, monkeypatch):
    """Folders by what they hold. Only the one named broken fails to load."""
    held = {"wheel": "pangoft2-1.0-0", "own": "libpangoft2-1.0-0", "broken": "libpangoft2-1.0-0"}
    for name, library in (held | {"other": "libgobject-2.0-0", "plain": "zlib"}).items():
        (tmp_path / name).mkdir()
        (tmp_path / name / f"{library}.dll").touch()

    def load(path):
        if Path(path).parent.name == "broken":
            raise OSError
        return True

    monkeypatch.setattr(pango.ctypes, "CDLL", load)
    monkeypatch.setattr(pango, "_bundled", lambda: [str(tmp_path / "wheel")])
    return lambda names: os.pathsep.join(str(tmp_path / name) for name in names.split())


@pytest.mark.parametrize(
    ("variable", "path", "taken"),
    [
        ("", "other plain", "wheel"),
        ("own", "plain wheel", "own"),
        ("", "plain own", "own"),
        ("", "broken plain", "wheel"),
        ("gone", "plain", "wheel"),
    ],
)
def test_the_users_own_wins_and_no_two_builds_are_mixed(variable, path, taken, folders):
    found = pango.loader_variables({pango.OWN_FOLDERS: folders(variable), "PATH": folders(path)})
    assert found == {pango.OWN_FOLDERS: folders(taken), "PATH": folders(f"{taken} plain")}


def test_the_variables_are_set_only_for_the_import(folders, monkeypatch):
    monkeypatch.delenv(pango.OWN_FOLDERS, raising=False)
    monkeypatch.setenv("PATH", folders("other"))
    with pango.findable():
        assert os.environ["PATH"] == os.environ[pango.OWN_FOLDERS] == folders("wheel")
    assert (os.environ["PATH"], os.environ.get(pango.OWN_FOLDERS)) == (folders("other"), None)
