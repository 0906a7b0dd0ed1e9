import csv
import json
import shutil
import subprocess

import pikepdf
import pytest

from tests.office import quick_note, weaker_acetal
from tests.samples import write_case


@pytest.mark.parametrize("template", ["default", "gost"])
def test_add_prepared_checked_approved_new_revision(template, run, tmp_path, monkeypatch):
    def archive(*args):
        done = run("archive", *args, "--json")
        assert done.returncode == 0, done.stderr
        return json.loads(done.stdout)

    def file(revision):
        write_case(
            tmp_path / "a.yaml", "cylindrical-guide", language="ru", document={"number": "007", "revision": revision}
        )
        run("check", "a.yaml", "--template", template)
        return archive("add", "a.pdf")

    monkeypatch.setenv("TRIBOCHECK_PASSWORD", "long enough")
    assert file("A")["status"] == "unsigned"
    for role, name in (
        ("prepared", "Тестовый Автор"),
        ("checked", "Тестовый Проверяющий"),
        ("approved", "Test Approver"),
    ):
        assert run("archive", "keygen", "--name", name, "-o", f"{role}.p12", "--trust").returncode == 0
        record = archive("sign", "007", "--role", role, "--key", f"{role}.p12")
        assert record["status"] == role

    with pikepdf.open(record["file"]) as pdf:
        fonts = [
            item
            for item in pdf.objects
            if isinstance(item, pikepdf.Dictionary) and item.get("/Type") == "/FontDescriptor"
        ]
        assert all("/FontFile2" in font for font in fonts)
    assert run("verify", record["file"], "--archive", "archive").returncode == 0
    assert run("verify", record["file"], "--trust", "prepared.pem").returncode == 1
    cut_off = run("verify", "a.pdf", "--archive", "archive")
    assert (cut_off.returncode, "in the register, but not in the file" in cut_off.stdout) == (1, True)

    file("B")
    shown = archive("show", "007", "--revision", "A")
    assert [event["action"] for event in shown["history"]] == ["add", "sign", "sign", "sign", "supersede"]
    told = run("archive", "show", "007", "--revision", "A").stdout
    assert ("approved, in force" in told, "uperseded" in told) == (True, False)
    assert "Revision A is approved, and stays in force" in run("archive", "show", "007").stdout
    assert [(each["revision"], each["in_force"]) for each in archive("list", "--status", "approved")] == [("A", True)]
    assert archive("list", "--status", "superseded") == []
    assert [(each["revision"], each["status"]) for each in shown["revisions"]] == [
        ("B", "unsigned"),
        ("A", "approved"),
    ]
    assert archive("audit")["clean"]
    assert archive("impact") == {"notes": 2, "changes": []}

    if not (shutil.which("pdfsig") and shutil.which("pdftotext")):
        pytest.skip("all held, but there is no Poppler to read the signatures independently")
    read = {"capture_output": True, "encoding": "utf-8", "errors": "replace"}
    report = subprocess.run(["pdfsig", record["file"]], **read).stdout
    assert (report.count("Signature is Valid"), report.count("- Total document signed")) == (3, 1)
    assert "Тестовый Проверяющий" in subprocess.run(["pdftotext", "-l", "1", record["file"], "-"], **read).stdout


def test_list_filters_and_exports_text_as_text(run, tmp_path):
    notes = {
        "1": {"title": "=1+1"},
        "2": {"material": "nylon", "load": "99 kN"},
        "3": {"document": {"project": "Hoist"}},
    }
    for number, changes in notes.items():
        (tmp_path / f"{number}.pdf").write_bytes(quick_note(number=number, **changes))
    assert run("archive", "add", "1.pdf", "missing.pdf", "2.pdf", "3.pdf").returncode == 2
    run("archive", "reject", "3", "--reason", "Wrong project")
    filters = {
        "--project crane": "12",
        "--material Delrin": "13",
        "--verdict fail": "2",
        "--status rejected": "3",
        "--rule cylindrical-guide --status unsigned --verdict pass": "1",
    }
    for options, numbers in filters.items():
        assert (
            "".join(r["number"] for r in json.loads(run("archive", "list", *options.split(), "--json").stdout))
            == numbers
        )
    run("archive", "list", "-o", "list.csv")
    with (tmp_path / "list.csv").open(encoding="utf-8-sig", newline="") as stream:
        assert next(csv.DictReader(stream))["title"] == "'=1+1"


def test_passwords_and_keys_are_guarded(run, tmp_path, monkeypatch):
    keygen = ("archive", "keygen", "--name", "Test Author", "-o", "a.p12")
    assert "Set TRIBOCHECK_PASSWORD" in run(*keygen).stderr
    monkeypatch.setenv("TRIBOCHECK_PASSWORD", "long enough")
    assert [run(*keygen).returncode for _ in range(2)] == [0, 2]
    (tmp_path / "a.pdf").write_bytes(quick_note())
    run("archive", "add", "a.pdf")
    monkeypatch.setenv("TRIBOCHECK_PASSWORD", "another one")
    assert "password is wrong" in run("archive", "sign", "TC-014", "--role", "prepared", "--key", "a.p12").stderr


def test_reading_does_not_start_an_archive(run, tmp_path):
    assert (run("archive", "audit").returncode, list(tmp_path.iterdir())) == (2, [])


def test_impact_names_the_note_and_the_check_that_moves(run, tmp_path):
    (tmp_path / "a.pdf").write_bytes(quick_note(title="Slide"))
    run("archive", "add", "a.pdf")
    done = run("archive", "impact", "--rules", weaker_acetal(tmp_path / "pack"))
    assert done.returncode == 1
    assert (
        " ".join(done.stdout.splitlines()[1].split())
        == "TC-014 A Slide Crane unsigned PASS 0.242 FAIL 2.417 Mean pressure"
    )
