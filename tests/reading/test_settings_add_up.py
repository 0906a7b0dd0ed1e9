"""A works standard applies wherever a case is kept, and every output names it."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import docx
import pytest

import tribocheck
from tests.samples import INPUTS, case, write_case, write_pack
from tribocheck.reading.settings import find_office

# 50 kN on a ring of 100 and 40 mm is 1.895 MPa: within 2.5 MPa, and beyond 60 % of it.
MARGIN = "id: margin\namends: thrust-pivot\nsource: Standard 12\nchecks:\n  pressure: {max_utilisation: 0.6}\n"
NAMED = "Works standards in force: standard-12. Amendments in force: margin, to thrust-pivot (Standard 12)."


@pytest.fixture
def works(tmp_path):
    write_pack(tmp_path / "works/standard-12", amendments=MARGIN)
    (tmp_path / "works/tribocheck.toml").write_text("rules = ['standard-12']\ntemplate = 'gost'")
    for folder in (tmp_path / "works/crane", tmp_path / "desktop"):
        folder.mkdir()
        write_case(folder / "a.yaml", "thrust-pivot", allowable_pressure="2.5 MPa", axial_load="50 ± 1 kN")
        (folder / "t.csv").write_text("axial_load [kN]\n50\n")
    return tmp_path / "works"


def test_a_nearer_file_hides_no_pack_and_wins_only_its_own_keys(works):
    (works / "crane/tribocheck.toml").write_text("language = 'ru'\nrules = []")
    office = find_office(works / "crane/a.yaml")
    assert (tribocheck.check(works / "crane/a.yaml").verdict, office.language, office.template) == (
        "fail",
        "ru",
        "gost",
    )


@pytest.mark.parametrize("name", ["Tribocheck.toml", "TRIBOCHECK.TOML", "Tribocheck.toml.TXT"])
def test_the_name_may_be_in_any_letter_case(name, works, run):
    write_case(works / "b.yaml", "thrust-pivot", allowable_pressure="2.5 MPa")
    (works / "tribocheck.toml").rename(works / name)
    assert run("check", works, "--no-pdf").returncode == 1


def test_the_current_folder_binds_a_case_kept_elsewhere(works, monkeypatch):
    desktop = works.parent / "desktop/a.yaml"
    assert tribocheck.check(desktop).verdict == "pass"
    monkeypatch.chdir(works / "crane")
    assert tribocheck.check(desktop).verdict == "fail"
    inputs = INPUTS["thrust-pivot"] | {"allowable_pressure": "2.5 MPa"}
    assert tribocheck.evaluate("thrust-pivot", **inputs).verdict == "fail"


def test_a_folder_linked_into_the_office_is_in_it(works):
    if sys.platform == "win32":  # where any account may make a junction, and few a link
        subprocess.run(["cmd", "/c", "mklink", "/J", works / "linked", works.parent / "desktop"], check=True)
        if not (works / "linked/a.yaml").exists():
            pytest.skip("this system makes no junctions, as Wine 8 does not")
    else:
        (works / "linked").symlink_to(works.parent / "desktop")
    assert tribocheck.check(works / "linked/a.yaml").verdict == "fail"


@pytest.mark.parametrize(("table", "base"), [("works/crane", "desktop"), ("desktop", "works/crane")])
def test_both_a_table_and_its_base_bring_their_settings(table, base, works, run):
    done = run("batch", f"{table}/t.csv", "--base", f"{base}/a.yaml", "-o", "out.csv")
    assert (done.returncode, NAMED in done.stdout) == (1, True)


def test_a_projects_own_copy_of_the_pack_is_no_clash(works):
    shutil.copytree(works / "standard-12", works / "crane/standard-12")
    (works / "crane/tribocheck.toml").write_text("rules = ['standard-12']")
    assert tribocheck.check(works / "crane/a.yaml").verdict == "fail"


def test_each_of_several_cases_says_its_own_settings(works, run):
    lines = run("check", "works/crane/a.yaml", "desktop/a.yaml", "--no-pdf").stderr.splitlines()
    assert lines == [f"Settings: {works / 'tribocheck.toml'}", f"Settings: none for {Path('desktop/a.yaml')}"]


@pytest.mark.parametrize(
    "command",
    [
        ("check", "--no-pdf"),
        ("size", "--for", "speed"),
        ("scatter", "--samples", "16"),
        ("sweep", "--vary", "speed=1 rpm..2 rpm", "--points", "2", "-o", "out.csv"),
    ],
)
def test_every_command_names_the_standards_and_is_silent_without(command, works, run):
    assert NAMED in run(*command, "works/crane/a.yaml").stdout
    if command[0] != "sweep":
        assert json.loads(run(*command, "works/crane/a.yaml", "--json").stdout)["works_standards"] == ["standard-12"]
    done = run(*command, "desktop/a.yaml")
    assert "standard" not in done.stdout + done.stderr


def test_the_note_says_so_if_there_was_none(works, tmp_path):
    for folder, is_free in (("works/crane", False), ("desktop", True)):
        result = tribocheck.check(tmp_path / folder / "a.yaml")
        page = result.write_note(tmp_path / "a.html").read_text(encoding="utf-8")
        copy = " ".join(line.text for line in docx.Document(result.write_note(tmp_path / "a.docx")).paragraphs)
        for text in (page, copy):
            assert ("No works standard was in force." in text, NAMED in text) == (is_free, not is_free)


def test_a_note_names_a_pack_that_it_does_not_carry_and_is_proven_anywhere(works, run, tmp_path):
    result = tribocheck.check(case("cylindrical-guide"), rules=works / "tribocheck.toml")
    result.write_note(tmp_path / "a.pdf")
    shutil.rmtree(works)
    assert result.to_dict()["works_standards"] == ["standard-12"]
    assert json.loads(run("verify", "a.pdf", "--json").stdout)["pages_proven"] is True


def test_an_amendment_in_the_top_folder_of_a_pack_stops_the_work(works):
    (works / "standard-12/amendments/own.yaml").rename(works / "standard-12/own.yaml")
    with pytest.raises(tribocheck.InputError, match=r"own\.yaml.*would not be read.*amendments/"):
        tribocheck.check(works / "crane/a.yaml")
