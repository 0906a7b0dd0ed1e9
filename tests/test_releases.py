"""What release 1.0.0 stored works today, and what is stored today works under a later release."""

import json
import os
import shutil
import subprocess
import sys

import pytest

import tribocheck
from tests.office import PAINT, PASSWORD, forged, with_manifest
from tests.samples import ROOT
from tribocheck.verification.note_file import open_note
from tribocheck.verification.verifying import differences

STORED = ROOT / "tests/fixtures/format-1"
NOTES = sorted((STORED / "archive/notes").iterdir())
PACK = ("--rules", STORED / "pack")


@pytest.fixture
def old_archive(tmp_path, monkeypatch):
    monkeypatch.setenv("TRIBOCHECK_PASSWORD", PASSWORD)
    return shutil.copytree(STORED / "archive", tmp_path / "archive")


def statuses(run):
    return {f"{r['number']} {r['revision']}": r["status"] for r in json.loads(run("archive", "list", "--json").stdout)}


@pytest.mark.parametrize("path", NOTES, ids=lambda path: path.name[:15])
def test_each_old_note_is_told_as_made_by_an_earlier_release(path, run):
    done = run("verify", path, *PACK, "--json")
    data = json.loads(done.stdout)
    assert (done.returncode, data["answer"], data["made_by"], data["stated_verdict"]) == (
        0,
        "earlier-release",
        "1.0.0",
        "pass",
    )
    assert data["verdict"] == data["today"]["verdict"] == ("fail" if path.name.startswith("TC-022") else "pass")


@pytest.mark.parametrize("path", [path for path in NOTES if "TC-022" not in path.name], ids=lambda path: path.name[:15])
def test_each_old_case_keeps_its_values_and_checks_under_todays_rules(path, tmp_path):
    note = open_note(path.read_bytes(), "")
    (tmp_path / "case.yaml").write_bytes(note.case)
    today = tribocheck.check(tmp_path / "case.yaml", rules=STORED / "pack").to_dict()
    for key in ("verdict", "governing_check", "utilisation", "inputs", "methods"):
        assert list(differences(note.results[key], today[key], key)) == []
    # With load cases the first checks are now each at its worst, and those of the governing one stand under its name.
    checks = (today["load_cases"][today["governing_load_case"]] if "load_cases" in today else today)["checks"]
    assert list(differences(note.results["checks"], checks[: len(note.results["checks"])], "checks")) == []


def test_a_corrected_false_pass_is_not_hidden(old_archive, run):
    [path] = old_archive.glob("notes/TC-022*")
    assert "installed today: FAIL" in run("verify", path, *PACK).stdout
    changes = json.loads(run("archive", "impact", *PACK, "--json").stdout)["changes"]
    assert [(change["number"], change["today"]["verdict"]) for change in changes] == [("TC-022", "fail")]
    path.write_bytes(open_note(path.read_bytes(), "").original)
    assert "does not reach the verdict" in run("archive", "add", path, "--archive", "other", *PACK).stderr


def test_the_old_archive_audits_takes_signatures_and_rebuilds(old_archive, run):
    before = statuses(run)
    assert [before[name] for name in ("KB-12-345 1", "KB-123-45 2", "TC-003 A", "TC-003 B")] == [
        "prepared",
        "unsigned",
        "approved",
        "rejected",
    ]
    assert run("archive", "audit").returncode == 0
    run("archive", "keygen", "--name", "Test Successor", "-o", "new.p12", "--trust")
    signed = {"TC-002 A": "approved", "KB-12-345 1": "checked", "KB-123-45 2": "prepared", "TC-021 A": "checked"}
    for name, role in signed.items():
        done = run("archive", "sign", name.split()[0], "--role", role, "--key", "new.p12", *PACK)
        assert (done.returncode, "earlier release, 1.0.0" in done.stdout) == (0, True), done.stderr
    assert "nothing lost" in run("archive", "rebuild").stdout
    assert (run("archive", "audit").returncode, statuses(run)) == (0, before | signed)
    (old_archive / "register.sqlite").unlink()
    assert run("archive", "rebuild").returncode == 0
    assert statuses(run) == before | signed | {"TC-003 B": "unsigned"}


def test_the_old_pack_and_template_still_make_notes(run):
    done = run("check", STORED / "cases/cone.yaml", *PACK, "--template", STORED / "template", "-o", "cone.pdf")
    assert (done.returncode, run("rules", "test", *PACK).returncode) == (0, 0)


def later_release(folder, *edits):
    """Runs the command of an edited copy of this program."""
    for part in ("tribocheck", "rules", "report_templates"):
        shutil.copytree(ROOT / part, folder / part, ignore=shutil.ignore_patterns("__pycache__"))
    (folder / "report_templates/default/.DS_Store").write_bytes(b"litter")
    (folder / "report_templates/default/drafts").mkdir()
    for name, old, new in (("tribocheck/version.py", tribocheck.__version__, "9.0.0"), *edits):
        text = (folder / name).read_text(encoding="utf-8")
        assert old in text
        (folder / name).write_text(text.replace(old, new), encoding="utf-8")

    def command(*args, module="tribocheck"):
        line = [sys.executable, "-P", "-m", module, *map(str, args)]
        return subprocess.run(line, env=os.environ | {"PYTHONPATH": str(folder)}, capture_output=True, text=True)

    assert command(module="tribocheck.packs.releases").returncode == 0
    return command


def test_a_new_version_number_alone_leaves_the_pages_proven(run, tmp_path):
    run("check", ROOT / "examples/cylindrical-guide.yaml", "-o", "a.pdf")
    data = json.loads(later_release(tmp_path / "later")("verify", "a.pdf", "--json").stdout)
    assert (data["answer"], data["pages_proven"]) == ("earlier-release", True)


def test_a_later_release_faults_no_honest_note_and_passes_no_altered_one(old_archive, run, tmp_path):
    run("check", ROOT / "examples/disc-brake-outline.yaml", "-o", "honest.pdf")
    run("archive", "add", "honest.pdf", "--archive", "recent")
    later = later_release(
        tmp_path / "later",
        ("rules/elements/disc-brake.yaml", "id: disc-brake", "# Reworded.\nid: disc-brake"),
        ("tribocheck/messages/catalogue/note.yaml", "Calculation note", "Design note"),
        ("tribocheck/kernels/pads.py", "area = for_each(lambda region: ", "area = for_each(lambda region: 1.00001 * "),
    )

    def answer(content, *options):
        (tmp_path / "copy.pdf").write_bytes(content)
        data = json.loads(later("verify", "copy.pdf", "--json", *options).stdout)
        return data["answer"], data["pages_proven"]

    honest = (tmp_path / "honest.pdf").read_bytes()
    assert answer(honest) == ("earlier-release", False)
    assert answer(honest, "--archive", "recent") == ("earlier-release", True)
    assert answer(forged(honest, lambda pdf: pdf.pages[0].contents_add(PAINT))) == ("earlier-release", False)
    assert answer(forged(honest, **{"elements.disc-brake.yaml": lambda text: text + b"#"}))[0] == "altered"
    assert (
        answer(with_manifest(honest, signature_boxes={"prepared": {"page": 0, "box": [40, 430, 570, 720]}}))[0]
        == "altered"
    )
    assert answer(honest + b"%")[0] == "altered"
    for folder in ("recent", "archive"):
        assert later("archive", "audit", "--archive", folder).returncode == 0
    assert json.loads(later("archive", "impact", "--archive", "recent", "--json").stdout)["changes"] != []
    (tmp_path / "recent/register.sqlite").unlink()
    assert json.loads(later("archive", "rebuild", "--archive", "recent", "--json").stdout)["notes"] == 1
