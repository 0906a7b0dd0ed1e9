"""What release 1.1.0 stored works today, and its wrong passes are not hidden."""

import json
import shutil

import pytest

import tribocheck
from tests.samples import ROOT
from tribocheck.verification.verifying import differences

STORED = ROOT / "tests/fixtures/release-1.1.0"
CASES = sorted((STORED / "cases").iterdir())
NOTES = sorted((STORED / "archive/notes").iterdir())
PACK = ("--rules", STORED / "pack")
WRONG_PASSES = ("TC-130", "TC-131")
SUMMARY = ("verdict", "governing_check", "utilisation")


@pytest.fixture
def old_archive(tmp_path):
    return shutil.copytree(STORED / "archive", tmp_path / "archive")


def compared(result):
    """The results of one load case, with the checks by id, so that today may have more of them."""
    checks = {check["id"]: check for check in result["checks"]}
    return {key: result[key] for key in (*SUMMARY, "inputs", "methods")} | {"checks_by_id": checks}


def moved(stored, today, path):
    # `differences` needs today's list of checks to tell a tie for the governing one.
    return list(differences(compared(stored), compared(today) | {"checks": today["checks"]}, path))


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_each_stored_case_keeps_its_results(path):
    stored = json.loads((STORED / f"results/{path.stem}.json").read_bytes())
    today = tribocheck.check(path, rules=[STORED / "pack"] if path.stem.startswith("pack-") else []).to_dict()
    if "load_cases" not in stored:
        assert moved(stored, today, "case") == []
        return
    assert list(differences({key: stored[key] for key in SUMMARY}, today, "case")) == []
    assert list(today["load_cases"]) == list(stored["load_cases"])
    for name, load_case in stored["load_cases"].items():
        assert moved(load_case, today["load_cases"][name], name) == []


@pytest.mark.parametrize("path", NOTES, ids=lambda path: path.name[:6] if path.name.isascii() else "gost")
def test_each_note_is_told_as_made_by_that_release(path, run):
    done = run("verify", path, *PACK, "--json")
    data = json.loads(done.stdout)
    assert (done.returncode, data["made_by"], data["stated_verdict"]) == (0, "1.1.0", "pass")
    if path.name.startswith(WRONG_PASSES):
        assert (data["today"] or {}).get("verdict") != "pass"  # there is none if the case is now bad input
    else:
        assert [finding["status"] for finding in data["findings"] if finding["id"] == "results"] == ["ok"]
        assert data["verdict"] == data["today"]["verdict"] == "pass"
    assert data["answer"] == "earlier-release"


def test_the_archive_audits_and_keeps_its_signatures(old_archive, run):
    assert run("archive", "audit").returncode == 0
    statuses = {note["number"]: note["status"] for note in json.loads(run("archive", "list", "--json").stdout)}
    assert statuses == {
        **dict.fromkeys(("TC-009", "TC-103", "TC-121"), "unsigned"),
        **dict.fromkeys(("TC-120", "ТК.301318.010 РР"), "prepared"),
        "TC-102": "checked",
        **dict.fromkeys(("TC-101", *WRONG_PASSES), "approved"),
    }


def test_impact_lists_the_wrong_passes_and_no_other_note_as_no_longer_passing(old_archive, run):
    changes = json.loads(run("archive", "impact", *PACK, "--json").stdout)["changes"]
    no_longer_passing = [change["number"] for change in changes if change["today"]["verdict"] != "pass"]
    assert sorted(no_longer_passing) == list(WRONG_PASSES)


def test_the_examples_of_the_pack_hold(run):
    done = run("rules", "test", *PACK)
    assert done.returncode == 0, done.stdout + done.stderr
