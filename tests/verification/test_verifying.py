import json
from dataclasses import replace

import pytest
from pyhanko.pdf_utils import generic

from tests.office import (
    PAINT,
    PASSWORD,
    appended,
    commented,
    forged,
    paint,
    quick_note,
    resaved,
    weaker_acetal,
    with_manifest,
)
from tests.samples import BRONZE, EXAMPLES, ROOT, write_case, write_pack
from tribocheck.cases.case_loader import load_case, load_case_file
from tribocheck.engine.checking import check_case
from tribocheck.messages import InputError
from tribocheck.model.manifest import SignatureBox
from tribocheck.note.content import NoteContent
from tribocheck.note.making import note_html
from tribocheck.packs.library import Library, open_library
from tribocheck.verification import keys
from tribocheck.verification.note_file import open_note
from tribocheck.verification.signatures import add_signature
from tribocheck.verification.verifying import differences, verify


def findings(content, status="fault", remake_pages=False, **options):
    found = verify(content, "note.pdf", open_library(), remake_pages=remake_pages, **options)
    return {finding.id: finding.message.render("en") for finding in found.findings if finding.status == status}


def swap_attachment(writer):
    names = writer.root["/Names"]["/EmbeddedFiles"]["/Names"]
    holder = names[1]["/EF"]
    holder["/F"] = holder["/UF"] = writer.add_object(generic.StreamObject(stream_data=b"rule: other"))
    writer.update_container(holder)


def signed(content, office, role, who=None, **manifest):
    note = open_note(content, "")
    note = replace(note, manifest=note.manifest.model_copy(update=manifest))
    return add_signature(note, keys.read_key(office.key(who or role), PASSWORD), role, "")


def test_an_unsigned_note_holds_and_says_what_it_cannot_prove(office):
    found = verify(office.content["unsigned"], "note.pdf", open_library())
    assert [(f.id, f.status) for f in found.findings] == [
        ("integrity", "ok"),
        ("results", "ok"),
        ("pages", "ok"),
        ("rules", "ok"),
        ("signature", "unproven"),
    ]
    assert "not who made it" in found.findings[-1].message.render("en")


def test_signatures_are_valid_but_prove_no_identity_until_trusted(office):
    content = office.content["approved"]
    assert (findings(content), list(findings(content, "unproven"))) == ({}, ["signature"])
    assert findings(content, "unproven", trusts=lambda signature: True) == {}
    assert "Test Checker" in findings(content, trusts=lambda signature: signature.role != "checked")["signature"]


@pytest.mark.parametrize("stage", ["unsigned", "approved"])
def test_any_flipped_byte_is_caught(stage, office):
    content = office.content[stage]
    # The last signature's own value, and the padding after it, are the only bytes that it cannot cover.
    value = content.rindex(b"/Contents <") if stage == "approved" else len(content)
    for position in [*range(20, value - 300, len(content) // 25), len(content) - 3]:
        damaged = bytearray(content)
        damaged[position] ^= 1
        assert "integrity" in findings(bytes(damaged)), position


ALTERATIONS = {
    "junk": lambda content: content + b"\n% junk\n",
    "painted over": lambda content: appended(content, paint),
    "attachment swapped": lambda content: appended(content, swap_attachment),
    "painted and saved": lambda content: resaved(content, lambda pdf: pdf.pages[0].contents_add(PAINT)),
}


@pytest.mark.parametrize("stage", ["unsigned", "prepared", "approved"])
@pytest.mark.parametrize("alteration", ALTERATIONS)
def test_each_alteration_is_caught(alteration, stage, office):
    assert "integrity" in findings(ALTERATIONS[alteration](office.content[stage]))


@pytest.mark.parametrize("change", [paint, swap_attachment])
def test_an_edit_is_not_made_good_by_signing_over_it(change, office):
    assert "integrity" in findings(signed(appended(office.content["unsigned"], change), office, "prepared"))


def test_a_signature_that_covers_the_verdict_is_caught(office):
    boxes = {"prepared": SignatureBox(page=0, box=(0, 600, 595, 800))}
    assert "integrity" in findings(signed(office.content["unsigned"], office, "prepared", signature_boxes=boxes))


def test_signatures_made_outside_the_rules_of_approval_are_caught(office):
    assert "in that order" in findings(signed(office.content["unsigned"], office, "approved"))["integrity"]
    assert "is the author" in findings(signed(office.content["prepared"], office, "checked", "prepared"))["approval"]


def test_painted_pages_under_a_forged_seal_are_caught_by_making_them_again(office):
    content = office.content["unsigned"]
    assert findings(forged(content), remake_pages=True) == {}
    assert list(findings(forged(content, lambda pdf: pdf.pages[0].contents_add(PAINT)), remake_pages=True)) == ["pages"]


def test_forged_results_are_caught():
    lie = {"results.json": lambda text: text.replace(b'"fail"', b'"pass"')}
    assert "the verdict is FAIL" in findings(forged(quick_note(load="99 kN"), **lie))["results"]


def test_a_doctored_limit_shows(tmp_path):
    doctored = (ROOT / "rules/materials/acetal.yaml").read_text(encoding="utf-8").replace("1000 psi", "9000 psi")
    pack = write_pack(tmp_path, materials=doctored + "overrides: true\n")
    message = findings(quick_note([pack]))["rules"]
    assert "installed “allowable_pressure: 1000 psi”; in the note “allowable_pressure: 9000 psi”" in message


def test_a_note_of_a_pack_that_is_not_here_recomputes_but_is_not_vouched_for(tmp_path):
    content = quick_note([write_pack(tmp_path / "works", materials=BRONZE)], material="WB-1")
    assert (findings(content), "of the pack works" in findings(content, "unproven")["rules"]) == ({}, True)


@pytest.mark.parametrize(
    ("name", "edit"),
    [
        ("case.yaml", lambda text: b"rule: !!python/object/apply:os.getcwd []"),
        ("elements.cylindrical-guide.yaml", lambda text: text.replace(b"f_prime * Q", b"__import__('os')")),
        ("blocks.bedding-in.yaml", lambda text: b"x\x9c\x98" + text),
        ("results.json", lambda text: b"[1]"),
    ],
)
def test_what_a_note_carries_is_only_data(name, edit):
    assert "results" in findings(forged(quick_note(), **{name: edit}))


def test_an_attachment_that_swells_is_not_unpacked():
    assert "integrity" in findings(forged(quick_note(), **{"case.yaml": lambda text: b" " * 50_000_000}))


def test_a_file_that_is_no_note_or_is_of_a_later_format_is_bad_input():
    for content in (b"%PDF-1.7 and nothing", quick_note()[:-300]):
        with pytest.raises(InputError, match="not a PDF note"):
            findings(content)
    with pytest.raises(InputError, match="Upgrade"):
        findings(
            forged(quick_note(), **{"note.json": lambda text: json.dumps(json.loads(text) | {"format": 2}).encode()})
        )


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_a_notes_pages_depend_on_nothing_that_it_does_not_carry(example):
    installed = check_case(load_case_file(example, open_library()))
    carried = [replace(file, path="") for file in NoteContent(installed, "en").files]
    alone = check_case(load_case(example.read_bytes(), "case.yaml", Library(carried, complete=False)))
    assert note_html(alone, "en") == note_html(installed, "en")


def test_a_doctored_file_cannot_pose_as_an_earlier_releases():
    doctored = {"materials.acetal.yaml": lambda text: text + b"# 1.0.0\n"}
    assert "rules" in findings(with_manifest(forged(quick_note(), **doctored), program="1.0.0"))
    renamed = {"materials.acetal.yaml": lambda text: text.replace(b"id: acetal", b"id: other #")}
    assert "rules" in findings(forged(quick_note(), **renamed))
    broken = {"materials.acetal.yaml": lambda text: b"["}
    assert "rules" in findings(with_manifest(forged(quick_note(), **broken), program="1.0.0"))


def test_a_file_of_an_earlier_release_does_not_excuse_leaving_out_the_offices_own(tmp_path):
    [path] = (ROOT / "tests/fixtures/format-1/archive/notes").glob("TC-003_rev-A*")
    found = verify(path.read_bytes(), "", open_library([weaker_acetal(tmp_path)]))
    assert ([fault.id for fault in found.faults], found.today.verdict) == (["rules"], "fail")


@pytest.mark.parametrize("box", [(40, 430, 570, 720), (40, 650, 190, 690)], ids=["large", "over the verdict"])
def test_a_signature_box_that_was_moved_is_caught(box, office):
    boxes = {"prepared": {"page": 0, "box": box}}
    content = with_manifest(office.content["unsigned"], signature_boxes=boxes)
    assert "could hide text" in findings(content, remake_pages=True)["pages"]


@pytest.mark.parametrize("excuse", [{"template": None}, {"renderer": "other"}])
def test_painted_pages_with_an_excuse_are_plainly_unproven(excuse, office, run, tmp_path):
    content = with_manifest(office.content["unsigned"], lambda pdf: pdf.pages[0].contents_add(PAINT), **excuse)
    (tmp_path / "a.pdf").write_bytes(content)
    done = run("verify", "a.pdf")
    assert (done.returncode, "PAGES ARE NOT PROVEN" in done.stdout.splitlines()[-1], "5 kN" in done.stdout) == (
        0,
        True,
        True,
    )
    strict = run("verify", "a.pdf", "--strict", "--json")
    assert (strict.returncode, json.loads(strict.stdout)["pages_proven"]) == (1, False)


def test_a_companys_pages_are_proven_with_its_template_and_with_no_other(run, tmp_path):
    for name, text in (("works", "{{ super() }}"), ("lying", "PASS")):
        (tmp_path / name).mkdir()
        page = f'{{% extends "default/note.html.j2" %}}{{% block verdict %}}{text}{{% endblock %}}'
        (tmp_path / name / "note.html.j2").write_text(page, encoding="utf-8")
    write_case(tmp_path / "a.yaml", "cylindrical-guide", load="99 kN")
    run("check", "a.yaml", "--template", "works", "-o", "honest.pdf")
    run("check", "a.yaml", "--template", "lying", "-o", "lying.pdf")
    (tmp_path / "works/.DS_Store").write_bytes(b"litter")
    digest = open_note((tmp_path / "honest.pdf").read_bytes(), "").manifest.template_digest
    (tmp_path / "posing.pdf").write_bytes(with_manifest((tmp_path / "lying.pdf").read_bytes(), template_digest=digest))

    def pages(*args):
        return next(
            f["status"] for f in json.loads(run("verify", *args, "--json").stdout)["findings"] if f["id"] == "pages"
        )

    assert (pages("honest.pdf"), pages("lying.pdf", "--template", "lying")) == ("unproven", "unproven")
    assert [pages(f"{name}.pdf", "--template", "works") for name in ("honest", "lying", "posing")] == [
        "ok",
        "unproven",
        "fault",
    ]


@pytest.mark.parametrize("stage", ["unsigned", "approved"])
def test_a_comment_is_called_a_comment_and_can_be_cut_off(stage, office, run, tmp_path):
    (tmp_path / "a.pdf").write_bytes(commented(office.content[stage]))
    done = run("verify", "a.pdf", "--archive", office.folder / stage, "--without-comments", "clean.pdf")
    assert (done.returncode, "added comments" in done.stdout, "FAULT" in done.stdout) == (0, True, False)
    assert (tmp_path / "clean.pdf").read_bytes() == office.content[stage]
    assert run("verify", "a.pdf", "--strict").returncode == 1


@pytest.mark.parametrize(("kind", "box"), [("/FreeText", (50, 700, 150, 730)), ("/Text", (0, 0, 595, 842))])
def test_a_comment_that_covers_the_page_does_not_verify(kind, box, office):
    assert list(findings(commented(office.content["approved"], kind, box))) == ["comments"]


def test_a_comment_does_not_cloak_an_edit(office):
    assert "integrity" in findings(commented(appended(office.content["approved"], paint)))


@pytest.mark.parametrize(("other", "found"), [(0.5 + 1e-16, []), (0.6, [".governing_check"])])
def test_a_tie_that_went_the_other_way_is_no_difference(other, found):
    def results(governing, method):
        checks = [
            {"id": name, "status": "pass", "utilisation": used, "method": method}
            for name, used in (("a", 0.5), ("b", other))
        ]
        return {"governing_check": governing, "checks": checks}

    assert list(differences(results("a", "refined"), results("b", "classical"), "")) == found
