import click
import pytest

from tests.samples import write_case
from tribocheck import files
from tribocheck.cli import common
from tribocheck.reading.settings import Office


def test_a_pattern_is_matched_in_folders_and_where_one_file_is_wanted(run, tmp_path):
    (tmp_path / "examples").mkdir()
    write_case(tmp_path / "examples/a1.yaml", "thrust-pivot")
    assert run("check", tmp_path / "exam*/a1.yaml", "--no-pdf").returncode == 0
    assert run("size", "exam**/a?.yaml", "--for", "axial_load").returncode == 0
    assert "no such file" in run("verify", "b?.pdf").stderr
    write_case(tmp_path / "examples/a2.yaml", "thrust-pivot")
    done = run("verify", "exam*/a?.yaml")
    assert (done.returncode, "matches 2 files" in done.stderr) == (2, True)


def test_a_forbidden_name_is_refused_before_any_work(run, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "WINDOWS_NAMES", True)
    done = run("check", write_case(tmp_path / "a.yaml", "thrust-pivot"), "-o", "con.html")
    assert (done.returncode, done.stdout, "for a device" in done.stderr) == (2, "", True)


@pytest.mark.parametrize(
    ("command", "variable", "office", "language"),
    [("serve", "", None, "ru"), ("serve", "en", None, "en"), ("serve", "", "en", "en"), ("check", "", None, "en")],
)
def test_only_the_page_follows_a_russian_windows(command, variable, office, language, monkeypatch):
    monkeypatch.setattr(common, "windows_language", lambda: "ru")
    monkeypatch.setenv("TRIBOCHECK_LANG", variable)
    with click.Context(click.Command(command)) as context:
        context.meta["office"] = Office(language=office)
        assert common.default_language() == language
