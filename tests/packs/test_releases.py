from tests.samples import ROOT
from tribocheck.packs.library import open_library
from tribocheck.packs.releases import release_of, released, unrecorded
from tribocheck.verification.note_file import open_note
from tribocheck.version import __version__


def test_todays_files_and_version_are_recorded():
    assert [file.name for file in unrecorded(open_library().files)] == [], "run `make digests`"
    assert __version__ in {version for version, *_ in released()}


def test_the_files_of_the_first_release_stay_recorded():
    notes = [open_note(path.read_bytes(), "") for path in (ROOT / "tests/fixtures").glob("*format-1/**/notes/*.pdf")]
    assert {release_of(file) for note in notes for file in note.files if not file.pack} == {"1.0.0"}
    assert sum(version == "1.0.0" for version, *_ in released()) == 31
