import datetime
import json
import shutil
from pathlib import Path

import pytest

from tests.office import (
    PASSWORD,
    add,
    appended,
    audit_faults,
    commented,
    paint,
    quick_note,
    sign,
    weaker_acetal,
)
from tribocheck.archive import catalogue, decisions
from tribocheck.archive.store import open_store
from tribocheck.messages import InputError
from tribocheck.packs.library import open_library
from tribocheck.pdf.stamp import stamp_pdf
from tribocheck.verification import keys, signatures


def statuses(store):
    return {record["revision"]: record["status"] for record in catalogue.list_notes(store, {})}


def test_adding_again_changes_nothing_even_after_signing(archive_at, office):
    with open_store(archive_at("checked")) as store:
        head = store.register.head
        assert [add(store, office.content[stage])[1] for stage in ("unsigned", "checked")] == [False, False]
        assert store.register.head == head


def test_a_note_signed_elsewhere_brings_its_signatures(archive_at, office):
    with open_store(folder := archive_at("prepared")) as store:
        assert add(store, office.content["approved"])[0]["status"] == "approved"
    assert audit_faults(folder) == []


def test_a_note_of_an_untrusted_signer_is_not_added(office, tmp_path):
    with open_store(tmp_path, create=True) as store, pytest.raises(InputError, match="not trusted"):
        add(store, office.content["prepared"])


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"load": "6 kN"}, "already filed with other content"),
        ({"number": "тс-014", "revision": "а"}, "already filed with other content"),
        ({"number": ""}, "no document number"),
    ],
)
def test_refuses_to_add(changes, says, archive_at):
    with open_store(folder := archive_at("unsigned")) as store, pytest.raises(InputError, match=says):
        add(store, quick_note(**changes))
    assert audit_faults(folder) == []


def test_a_note_made_by_other_rules_is_not_added(archive_at, tmp_path):
    with open_store(archive_at("empty")) as store, pytest.raises(InputError, match="not the installed one"):
        add(store, quick_note([weaker_acetal(tmp_path / "pack")]), open_library())


@pytest.mark.parametrize(
    ("revisions", "current"),
    [("A B", "B"), ("B A", "B"), ("1.10 1.9", "1.10"), ("В Б", "В"), ("AA Z", "AA"), ("C 0", "0")],
)
def test_the_latest_revision_supersedes_and_the_others_stay(revisions, current, archive_at):
    with open_store(archive_at("empty")) as store:
        for revision in revisions.split():
            add(store, quick_note(revision=revision))
        assert statuses(store) == {each: "unsigned" if each == current else "superseded" for each in revisions.split()}


def test_a_hostile_number_stays_a_name_inside_the_archive(archive_at):
    with open_store(folder := archive_at("empty")) as store:
        record, _ = add(store, quick_note(number="../../x'; DROP TABLE notes; --", title="CON"))
        assert store.path_of(record).parent == folder / "notes"
    assert audit_faults(folder) == []


@pytest.mark.parametrize(
    ("stage", "role", "who", "waiver", "says"),
    [
        ("unsigned", "checked", None, "", "next signature is --role prepared"),
        ("prepared", "prepared", "checked", "", "next signature is --role checked"),
        ("prepared", "checked", "prepared", "", "is the author"),
        ("checked", "approved", "prepared", "", "is the author"),
        ("unsigned", "prepared", "stranger", "", "not trusted"),
        ("prepared", "checked", None, "because", "only on approval"),
        ("approved", "approved", None, "", "already approved"),
    ],
)
def test_refuses_to_sign(stage, role, who, waiver, says, archive_at, office):
    with open_store(archive_at(stage)) as store:
        with pytest.raises(InputError, match=says):
            sign(store, office, role, who, waiver)
        assert store.content_of(catalogue.find_note(store, "TC-014")) == office.content[stage]


def test_the_author_is_known_by_name_too(archive_at, office):
    with open_store(archive_at("empty")) as store:
        add(store, quick_note(document={"author": "checker, test"}))
        sign(store, office, "prepared")
        with pytest.raises(InputError, match="is the author"):
            sign(store, office, "checked")


@pytest.mark.parametrize("changes", [{"load": "99 kN"}, {"material": None}, {"load": "30 kN", "basis": "refined"}])
def test_what_does_not_plainly_pass_needs_a_signed_waiver(changes, archive_at, office):
    with open_store(folder := archive_at("empty")) as store:
        add(store, quick_note(**changes))
        sign(store, office, "prepared")
        sign(store, office, "checked")
        with pytest.raises(InputError, match="only with --waiver"):
            sign(store, office, "approved", waiver="  ")
        record = sign(store, office, "approved", waiver="Опытный образец")
        assert catalogue.signatures_of(store, record["id"])[-1].waiver == "Опытный образец"
    assert audit_faults(folder) == []


def test_a_pass_that_todays_limits_fail_needs_a_waiver(archive_at, office, tmp_path):
    with open_store(archive_at("checked")) as store, pytest.raises(InputError, match=r"installed today.*FAIL"):
        sign(store, office, "approved", packs=[weaker_acetal(tmp_path / "pack")])


def test_a_rejected_note_keeps_its_reason_and_is_signed_no_further(archive_at, office):
    with open_store(archive_at("prepared")) as store:
        record = decisions.reject_note(store, catalogue.find_note(store, "TC-014"), "Wrong load", "Test Checker")
        assert catalogue.history(store, record)[-1]["data"] == {"name": "Test Checker", "reason": "Wrong load"}
        with pytest.raises(InputError, match="is rejected"):
            sign(store, office, "checked")


def test_an_expired_certificate_signs_no_more_but_its_signatures_stand(archive_at, office, monkeypatch):
    later = keys.now() + datetime.timedelta(days=20 * 365)
    monkeypatch.setattr(keys, "now", lambda: later)
    with (
        open_store(folder := archive_at("prepared")) as store,
        pytest.raises(InputError, match="not valid for signing"),
    ):
        sign(store, office, "checked")
    assert audit_faults(folder) == []


def test_a_withdrawn_certificate_brings_no_new_signature_but_its_old_ones_stand(archive_at, office):
    with open_store(folder := archive_at("prepared")) as store:
        for who in ("prepared", "checked"):
            decisions.distrust(store, keys.fingerprint(keys.read_key(office.key(who), PASSWORD).cert.certificate)[:16])
        with pytest.raises(InputError, match="not trusted"):
            add(store, office.content["checked"])
    assert audit_faults(folder) == []


def test_numbers_that_differ_in_where_their_digits_part_are_two_documents(archive_at):
    with open_store(archive_at("empty")) as store:
        for number, revision in (("KB-12-345", "1"), ("KB-123-45", "2"), ("kb 12_345", "3")):
            add(store, quick_note(number=number, revision=revision))
        assert statuses(store) == {"1": "superseded", "2": "unsigned", "3": "unsigned"}
        assert catalogue.find_note(store, "KB123-45")["revision"] == "2"
        with pytest.raises(InputError, match="no note"):
            catalogue.find_note(store, "KB-1-2345")


def test_a_rejected_revision_supersedes_nothing(archive_at, office, run):
    with open_store(archive_at("approved")) as store:
        add(store, quick_note(revision="Z"))
        approved = store.path_of(catalogue.find_note(store, "TC-014", "A"))
        assert "stays in force" in run("verify", approved, "--archive", "archive").stdout
        assert (
            "rev. A (PASS, approved) is the current" in run("archive", "reject", "TC-014", "--reason", "A slip").stdout
        )
        assert statuses(store) == {"A": "approved", "Z": "rejected"}
        add(store, quick_note(revision="B"))
        for role in ("prepared", "checked", "approved"):
            sign(store, office, role)
        assert statuses(store) == {"A": "superseded", "Z": "rejected", "B": "approved"}
    done = run("verify", approved, "--archive", "archive")
    assert (done.returncode, "no alteration" in done.stdout) == (1, True)


def test_an_approved_note_is_rejected_only_with_a_trusted_key_whose_holder_is_logged(archive_at, office, run):
    archive_at("approved")
    reject = ("archive", "reject", "TC-014", "--reason", "Recalled", "--by", "Someone Else")
    assert "--key" in run(*reject).stderr
    assert "not trusted" in run(*reject, "--key", office.key("stranger")).stderr
    assert run(*reject, "--key", office.key("checked")).returncode == 0
    assert "Rejected by Test Checker: Recalled (With the key" in run("archive", "show", "TC-014").stdout


@pytest.mark.parametrize(("checker", "warnings"), [("Checker T.", 1), ("First Name", 2)])
def test_a_signer_who_is_not_the_one_named_or_signs_twice_is_warned(checker, warnings, archive_at, office, run):
    with open_store(archive_at("empty")) as store:
        add(store, quick_note(document={"checker": checker}))
        sign(store, office, "prepared")
    told = "".join(
        run("archive", "sign", "TC-014", "--role", role, "--key", office.key("checked")).stderr
        for role in ("checked", "approved")
    )
    assert (told.count("Warning"), "both checked and approved" in told) == (warnings, True)


@pytest.mark.parametrize("alter", [lambda content: appended(content, paint), commented])
def test_nobody_signs_by_an_altered_copy(alter, archive_at, office, run, tmp_path):
    archive_at("prepared")
    (tmp_path / "copy.pdf").write_bytes(alter(office.content["prepared"]))
    done = run("archive", "sign", "copy.pdf", "--role", "checked", "--key", office.key("checked"))
    assert (done.returncode, "This copy holds something" in done.stderr) == (2, True)


def test_unproven_pages_are_told_at_every_step_and_an_office_can_refuse_them(archive_at, office, run, tmp_path):
    archive_at("empty")
    (tmp_path / "a.pdf").write_bytes(quick_note())
    assert "Only notes with proven pages" in run("archive", "add", "a.pdf", "--strict").stderr
    assert json.loads(run("archive", "add", "a.pdf", "--json").stdout)["pages_proven"] is False
    signing = run("archive", "sign", "TC-014", "--role", "prepared", "--key", office.key("prepared")).stdout
    assert (
        signing.index("5 kN") < signing.index("PASS.") < signing.index("NOT PROVEN") < signing.index("is now prepared")
    )
    shown = run("archive", "show", "TC-014").stdout
    assert (shown.count("Pages not proven."), "NOT PROVEN" in shown) == (2, True)
    assert "not proven: 1" in run("archive", "audit").stdout


def test_pages_that_were_proven_when_filed_are_logged_so(archive_at, office, run):
    archive_at("empty")
    assert json.loads(run("archive", "add", office.note, "--strict", "--json").stdout)["pages_proven"] is True
    assert "NOT PROVEN" not in run("archive", "show", "TC-014").stdout


def test_the_stamp_shows_the_signers_own_date(archive_at, office, monkeypatch):
    class InLosAngeles(datetime.datetime):
        def astimezone(self, tz=None):
            return super().astimezone(tz or datetime.timezone(datetime.timedelta(hours=-8)))

    moment, dates = keys.now().replace(hour=4), []
    tomorrow = InLosAngeles.combine(moment.date() + datetime.timedelta(days=1), moment.timetz())
    monkeypatch.setattr(keys, "now", lambda: tomorrow)
    monkeypatch.setattr(
        signatures, "stamp_pdf", lambda name, when, *rest: dates.append(when) or stamp_pdf(name, when, *rest)
    )
    with open_store(archive_at("unsigned")) as store:
        sign(store, office, "prepared")
    assert dates[0].date() == moment.date()


@pytest.mark.parametrize(
    "harm",
    [
        Path.unlink,
        lambda path: path.write_bytes(b"spoilt"),
        lambda path: path.write_bytes(commented(path.read_bytes())),
    ],
)
def test_a_lost_or_changed_file_is_restored_from_a_copy_and_nothing_is_deleted(harm, archive_at, office):
    [path] = (folder := archive_at("approved")).glob("notes/*")
    harm(path)
    harmed = [path.read_bytes()] if path.exists() else []
    with open_store(folder) as store:
        with pytest.raises(InputError, match="Add a later copy"):
            add(store, office.content["checked"])
        add(store, office.content["approved"])
    assert (audit_faults(folder), [kept.read_bytes() for kept in folder.glob("set-aside/*")]) == ([], harmed)


def test_yesterdays_register_catches_up_with_todays_files(archive_at, office, run):
    with open_store(folder := archive_at("approved")) as store:
        add(store, quick_note(number="TC-015"))
    shutil.copy(office.folder / "prepared/register.sqlite", folder)
    done = run("archive", "rebuild")
    assert (done.returncode, "nothing lost" in done.stdout, done.stderr.count("archive add")) == (1, False, 2)
    assert run("archive", "add", *folder.glob("notes/*")).returncode == 0
    with open_store(folder) as store:
        assert (catalogue.find_note(store, "TC-014")["status"], audit_faults(folder)) == ("approved", [])
    assert not (folder / "set-aside").exists()


def test_a_name_leaves_room_for_its_folder(archive_at):
    with open_store(archive_at("empty")) as store:
        assert len(add(store, quick_note(number="Я" * 90, revision="Ю" * 90, title="Э" * 90))[0]["file"]) <= 83
