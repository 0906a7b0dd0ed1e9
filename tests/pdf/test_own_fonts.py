import json

import pytest

import tribocheck
from tests.samples import write_case
from tribocheck.pdf import rendering, scratch


@pytest.fixture(params=["no font", "no bold", "no folder"])
def spoil_fonts(request, monkeypatch):
    def spoil():
        if request.param == "no folder":
            return monkeypatch.setattr(scratch, "_places", tuple)
        configuration = rendering._weasyprint().text.fonts.FontConfiguration
        real = configuration.add_font_face

        def add(self, face, fetcher):
            if request.param == "no bold" and face["font_weight"] == 400:
                real(self, face, fetcher)

        return monkeypatch.setattr(configuration, "add_font_face", add)

    return spoil


def test_a_note_in_other_fonts_is_never_written(spoil_fonts, tmp_path):
    result = tribocheck.check(write_case(tmp_path / "a.yaml", "thrust-pivot"))
    spoil_fonts()
    with pytest.raises(tribocheck.InputError, match=r"own fonts could not be loaded.*Set TEMP"):
        result.write_note(tmp_path / "a.pdf")
    assert not (tmp_path / "a.pdf").exists()


def test_a_verifier_without_the_fonts_calls_no_note_altered(office, spoil_fonts, run):
    spoil_fonts()
    done = run("verify", office.note, "--json")
    found = json.loads(done.stdout)
    assert (done.returncode, found["answer"], found["pages_proven"]) == (0, "intact", False)
    assert "fonts cannot be loaded" in done.stdout
