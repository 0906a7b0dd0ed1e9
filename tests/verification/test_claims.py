"""A note that states another verdict than its files give, and blames an earlier release."""

import json
import shutil

import pytest

from tests.office import forged, quick_note, weaker_acetal, with_manifest
from tests.samples import ROOT
from tribocheck.verification.note_file import open_note
from tribocheck.verification.verifying import verify

LIE = {"results.json": lambda text: text.replace(b'"fail"', b'"pass"')}
OLD_NOTES = ROOT / "tests/fixtures/archive-format-1/notes"


def old_lie(**edits):
    """With the very files of release 1.0.0, so that nothing but the verdict gives it away."""
    [path] = OLD_NOTES.glob("TC-008*")
    return with_manifest(forged(open_note(path.read_bytes(), "").original, **LIE, **edits), program="1.0.0")


def test_files_of_a_later_release_refute_the_claim_of_an_earlier_one(run, tmp_path):
    content = with_manifest(forged(quick_note(load="99 kN"), **LIE), program="1.0.0", renderer="")
    found = verify(content, "", None)
    assert (found.answer, [fault.id for fault in found.faults]) == ("altered", ["release", "results"])
    (tmp_path / "archive/notes").mkdir(parents=True)
    (tmp_path / "archive/notes/a.pdf").write_bytes(content)
    done = run("archive", "rebuild", "--json")
    assert (done.returncode, json.loads(done.stdout)["notes"], "came only later" in done.stderr) == (1, 0, True)


@pytest.mark.parametrize(("edits", "verdict"), [({}, "fail"), ({"case.yaml": lambda text: b"["}, None)])
def test_a_verdict_that_the_files_do_not_give_is_never_repeated_as_sound(edits, verdict, run, tmp_path):
    (tmp_path / "a.pdf").write_bytes(old_lie(**edits))
    data = json.loads(run("verify", "a.pdf", "--json").stdout)
    assert (data["verdict"], data["stated_verdict"]) == (verdict, "pass")
    (tmp_path / "archive/notes").mkdir(parents=True)
    shutil.copy(tmp_path / "a.pdf", tmp_path / "archive/notes")
    assert "NOT CONFIRMED" in run("archive", "rebuild").stderr
    assert "NOT CONFIRMED" in run("archive", "show", "TC-008").stdout
    run("archive", "add", "a.pdf", "--archive", "other")
    for options in ((), ("--archive", "archive"), ("--archive", "other")):
        told = run("verify", "a.pdf", *options).stdout
        assert ("NOT CONFIRMED" in told, "no alteration" in told, "verdict is PASS" in told) == (True, False, False)


def test_accepting_other_rules_does_not_accept_another_verdict(run, tmp_path):
    [path] = (ROOT / "tests/fixtures/format-1/archive/notes").glob("TC-003_rev-A*")
    heavier = {"case.yaml": lambda text: text + b"load_cases: {jam: {load: 99 kN}}\n"}
    (tmp_path / "a.pdf").write_bytes(forged(open_note(path.read_bytes(), "").original, **heavier))
    done = run("archive", "add", "a.pdf", "--accept-other-rules", "--rules", weaker_acetal(tmp_path / "pack"))
    assert (done.returncode, "does not reach the verdict" in done.stderr) == (2, True)
