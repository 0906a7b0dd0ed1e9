import json
import os
import shutil

import pytest

from tests.samples import EXAMPLES, PIVOT_TEXT, ROOT, write_case

CHANGES = {0: {}, 1: {"allowable_pressure": "1 MPa"}, 2: {"axial_load": "50"}, 3: {"allowable_pv": None}}


@pytest.mark.parametrize(("codes", "worst"), [([0], 0), ([0, 3], 3), ([3, 1, 0], 1), ([2, 1, 3], 2)])
def test_the_exit_code_is_the_worst_and_a_bad_file_stops_no_other(codes, worst, run, tmp_path):
    for index, code in enumerate(codes):
        write_case(tmp_path / f"{index}.yaml", "thrust-pivot", **CHANGES[code])
    done = run("check", ".", "--json", "--no-pdf")
    verdicts = [{0: "pass", 1: "fail", 3: "incomplete"}[code] for code in codes if code != 2]
    assert (done.returncode, [json.loads(line)["verdict"] for line in done.stdout.splitlines()]) == (worst, verdicts)
    assert ("0.yaml:3: axial_load: The unit is missing" in done.stderr) == (2 in codes)


def test_only_the_failing_example_fails(run):
    verdicts = [
        json.loads(line)["verdict"] for line in run("check", *EXAMPLES, "--json", "--no-pdf").stdout.splitlines()
    ]
    assert verdicts == ["fail" if path.stem == "failing" else "pass" for path in EXAMPLES]


def test_a_failing_case_gets_its_note_beside_it(run, tmp_path):
    (tmp_path / "мои расчёты").mkdir()
    done = run("check", write_case(tmp_path / "мои расчёты" / "пята 1.2.yaml", "thrust-pivot", **CHANGES[1]))
    assert (done.returncode, "FAIL. Governing check: Mean pressure, utilisation 1.895" in done.stdout) == (1, True)
    assert (tmp_path / "мои расчёты" / "пята 1.2.pdf").read_bytes().startswith(b"%PDF")


def test_bad_input_overwrites_nothing(run, tmp_path):
    (tmp_path / "a.pdf").write_text("earlier")
    assert run("check", write_case(tmp_path / "a.yaml", "thrust-pivot", **CHANGES[2])).returncode == 2
    assert (tmp_path / "a.pdf").read_text() == "earlier"


def test_two_cases_never_share_a_note(run, tmp_path):
    shutil.copy(write_case(tmp_path / "a.yaml", "cylindrical-guide"), tmp_path / "a.yml")
    assert "Name a folder" in run("check", ".", "-o", "one.pdf").stderr
    done = run("check", ".", "-o", "notes")
    assert (done.returncode, "would overwrite" in done.stderr, [p.name for p in (tmp_path / "notes").iterdir()]) == (
        2,
        True,
        ["a.pdf"],
    )


def test_the_case_itself_cannot_be_the_output(run, tmp_path):
    (tmp_path / "a.yaml").write_text(PIVOT_TEXT, encoding="utf-8")
    assert run("check", "a.yaml", "-o", "a.yaml").returncode == 2
    assert (tmp_path / "a.yaml").read_text(encoding="utf-8") == PIVOT_TEXT


def test_russian_output_has_its_own_units_and_commas(run, tmp_path):
    shown = run("check", write_case(tmp_path / "a.yaml", "thrust-pivot"), "--no-pdf", "--lang", "ru").stdout
    assert "1,895 МПа" in shown
    assert "СООТВЕТСТВУЕТ" in shown


@pytest.mark.parametrize("encoding", ["cp866", "cp1251"])
def test_a_console_that_is_not_utf_8(encoding, spawn):
    case = ROOT / "examples/russian.yaml"
    done = spawn("check", case, "--no-pdf", env=os.environ | {"PYTHONIOENCODING": encoding})
    shown = done.stdout.decode(encoding)
    assert (done.returncode, "<= 142,8 кгс/см^2" in shown, "\\" in shown.replace(str(case), "")) == (0, True, False)


def test_without_pango_the_remedy_is_told_and_the_rest_works(spawn, tmp_path):
    (tmp_path / "weasyprint.py").write_text("print('advice')\nraise OSError('cannot load library')")
    write_case(tmp_path / "a.yaml", "thrust-pivot")
    done = spawn("check", "a.yaml", "--json")
    assert (done.returncode, b"Pango" in done.stderr, json.loads(done.stdout)["verdict"]) == (2, True, "pass")
    assert spawn("check", "a.yaml", "-o", "a.html").returncode == 0
    variables = os.environ | {"TRIBOCHECK_DEBUG": "1", "PYTHONIOENCODING": "utf-8"}
    told = spawn("check", ROOT / "examples/russian.yaml", "-o", "a.pdf", env=variables).stderr.decode()
    assert [words in told for words in ("нужна библиотека Pango", "note.docx", "cannot load library")] == [True] * 3


def test_a_fault_in_the_program_is_neither_a_pass_nor_a_fail(spawn, tmp_path):
    (tmp_path / "jinja2.py").write_text("raise RuntimeError('broken install')")
    done = spawn("check", write_case(tmp_path / "a.yaml", "thrust-pivot"))
    assert (done.returncode, b"broken install" in done.stderr, b"Traceback" in done.stderr) == (2, True, False)


def test_a_pattern_is_matched_where_the_shell_has_not_done_it(run, tmp_path):
    for name in ("a[1].yaml", "a1.yaml"):
        write_case(tmp_path / name, "thrust-pivot")
    for typed, count in (("*.yaml", 2), ("a[1]*", 1), ("a[1].yaml", 1)):
        assert run("check", typed, "--json", "--no-pdf").stdout.count("\n") == count
