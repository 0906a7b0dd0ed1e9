import pytest

from tribocheck import files
from tribocheck.files import atomic_file, refuse_forbidden_name, write_atomically
from tribocheck.messages import InputError


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    target = tmp_path / "note.pdf"
    target.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), atomic_file(target) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert list(tmp_path.iterdir()) == [target]
    assert target.read_bytes() == b"old"


def test_a_place_that_cannot_be_written_is_named(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match=r"note\.pdf: The file cannot be written"):
        write_atomically(tmp_path / "file" / "note.pdf", b"new")


@pytest.mark.parametrize(
    ("name", "says"),
    [("what?.html", r"sign \?"), ("вал 1:2.html", "sign :"), ("a|b/c.pdf", r"sign \|"), ("Con.tar.html", "name CON")],
)
def test_a_name_that_windows_forbids_is_refused_there(name, says, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "WINDOWS_NAMES", True)
    with pytest.raises(InputError, match=says):
        write_atomically(tmp_path / name, b"new")
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("name", [r"C:\a\cone.pdf", "D:a.pdf", r"\\?\C:\a.pdf", r"\\server\aux\a.pdf", "../a.con", ""])
def test_drives_and_shares_are_no_forbidden_names(name, monkeypatch):
    monkeypatch.setattr(files, "WINDOWS_NAMES", True)
    assert refuse_forbidden_name(name) is None
