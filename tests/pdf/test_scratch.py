import tempfile

import pytest

from tribocheck.pdf import scratch
from tribocheck.pdf.rendering import render_pdf


@pytest.fixture
def russian_temp(tmp_path, monkeypatch):
    """As on a volume with no short names."""
    (temp := tmp_path / "Иван Петров").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(temp))
    monkeypatch.setattr(scratch, "_short_name", str)
    return temp


def test_a_cyrillic_temp_gives_the_same_page_and_stays_empty(request):
    page = '<p style="font-family: TribocheckText">Пята'
    usual, temp = render_pdf(page), request.getfixturevalue("russian_temp")
    assert (render_pdf(page), list(temp.iterdir())) == (usual, [])


def test_on_windows_the_first_ascii_folder_that_can_be_written_is_taken(request, monkeypatch):
    with scratch.scratch_folder() as public:
        request.getfixturevalue("russian_temp")
        monkeypatch.setattr(scratch, "ASCII_ONLY", True)
        monkeypatch.setenv("PROGRAMDATA", str(public / "absent"))
        monkeypatch.setenv("PUBLIC", str(public))
        with scratch.scratch_folder() as folder:
            (folder / "font").touch()
            assert folder.parent == public
        assert list(public.iterdir()) == []
