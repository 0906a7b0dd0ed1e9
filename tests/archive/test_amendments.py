"""Amendments and table files travel in a note, and are held against those in force."""

import json
import shutil

import pytest

from tests.office import add, note_case, quick_note
from tests.samples import BRONZE, write_pack
from tribocheck import check
from tribocheck.archive.store import open_store
from tribocheck.packs.library import open_library
from tribocheck.verification.verifying import verify

OF_RULE = "id: tight\namends: cylindrical-guide\nsource: Standard 12\nchecks: {pressure: {max_utilisation: 0.6}}\n"
OF_MATERIAL = """\
id: low
amends: Delrin
source: Standard 12
properties: {allowable_pressure: {value: 5 MPa, binding: true}}
"""
CAUTION = "id: damp\namends: acetal\nsource: Standard 12\ncaution: Keep it dry.\n"
TABLED = """\
id: NAME
amends: cylindrical-guide
source: Standard 12
tables:
  NAME_loads: {keys: {d: mm}, file: loads.csv}
steps:
  NAME_load: {symbol: SYMBOL, kind: force, label: Rated load, formula: NAME_loads.most(d)}
checks:
  NAME_rating: {that: load <= NAME_load, label: Rating}
"""


def tabled(folder, name, symbol, most):
    write_pack(folder, amendments=TABLED.replace("NAME", name).replace("SYMBOL", symbol))
    (folder / "tables").mkdir(exist_ok=True)
    (folder / "tables/loads.csv").write_text(f"d [mm],most [kN]\n10,{most}\n100,{most}\n", encoding="utf-8")
    return folder


def of_rules(content, *packs):
    found = verify(content, "", open_library(packs), remake_pages=False)
    return found.answer, [(f.status, f.message.render("en")) for f in found.findings if f.id == "rules"]


def test_a_note_with_amendments_and_tables_is_proven_with_and_without_its_packs(run, tmp_path):
    packs = [tabled(tmp_path / "works", "works", "W_1", 20), tabled(tmp_path / "shop", "shop", "W_2", 30)]
    (packs[0] / "amendments/rule.yaml").write_text(OF_RULE, encoding="utf-8")
    (packs[0] / "amendments/material.yaml").write_text(OF_MATERIAL, encoding="utf-8")
    check(note_case(), rules=packs).write_note(tmp_path / "a.pdf")
    for options, rules in ((("--rules", packs[0], "--rules", packs[1]), "ok"), ((), "unproven")):
        done = run("verify", "a.pdf", "--strict", "--json", *options)
        data = json.loads(done.stdout)
        assert (done.returncode, data["answer"], data["pages_proven"]) == (0, "intact", True)
        assert {finding["status"] for finding in data["findings"] if finding["id"] == "rules"} == {rules}


@pytest.mark.parametrize(
    ("amendment", "changes"),
    [(OF_RULE, {}), (OF_MATERIAL, {}), (OF_MATERIAL, {"allowable_pressure": "6 MPa"})],
    ids=["rule", "material", "case now refused"],
)
def test_a_note_made_without_an_amendment_in_force_is_not_taken_in_silence(amendment, changes, run, tmp_path):
    (tmp_path / "a.pdf").write_bytes(quick_note(**changes))
    rules = ("--rules", write_pack(tmp_path / "works", amendments=amendment))
    done = run("verify", "a.pdf", *rules)
    assert (done.returncode, "made without amendments/own.yaml" in done.stdout) == (1, True)
    assert ("OTHER RULES" in done.stdout, run("archive", "add", "a.pdf", *rules).returncode) == (True, 2)
    assert run("archive", "add", "a.pdf", *rules, "--accept-other-rules").returncode == 0
    assert "made without" in run("archive", "show", "TC-014").stdout
    assert run("verify", "a.pdf", *rules, "--archive", "archive").returncode == 1
    run("archive", "add", "a.pdf", "--archive", "earlier")
    done = run("verify", "a.pdf", *rules, "--archive", "earlier")
    assert (done.returncode, "made without" in done.stdout, "installed today" in done.stdout) == (0, True, True)


def test_an_amendment_of_something_else_is_no_fault_but_a_dropped_one_is(tmp_path):
    pack = write_pack(tmp_path / "works", amendments=OF_MATERIAL, materials=BRONZE)
    assert of_rules(quick_note(material="nylon"), pack)[0] == "intact"
    content = quick_note([pack])
    shutil.rmtree(pack / "amendments")
    assert of_rules(content, pack)[0] == "other-rules"


@pytest.mark.parametrize(
    ("before", "after", "said", "checks"),
    [
        (None, OF_RULE, "is new", ["pressure"]),
        (OF_MATERIAL, OF_MATERIAL.replace("5 MPa", "1 MPa"), "has changed", ["pressure"]),
        (OF_RULE, None, "is not installed", ["pressure"]),
        (None, CAUTION, "is new", []),
    ],
    ids=["added", "changed", "removed", "no number moves"],
)
def test_impact_sees_an_amendment(before, after, said, checks, archive_at, run, tmp_path):
    def changes(text):
        rules = ("--rules", write_pack(tmp_path / "works", amendments=text)) if text else ()
        assert (said in run("archive", "impact", *rules).stdout) == (text == after)
        return json.loads(run("archive", "impact", "--json", *rules).stdout)["changes"]

    with open_store(archive_at("empty")) as store:
        add(store, quick_note([write_pack(tmp_path / "works", amendments=before)] if before else []))
    assert changes(before) == []
    [today] = [change["today"] for change in changes(after)]
    assert (today["amendments"], today["checks"]) == ([f"works/amendments/own.yaml {said}"], checks)


def test_tables_of_one_name_are_each_held_against_their_own_pack(tmp_path):
    works, shop = tabled(tmp_path / "works", "works", "W_1", 20), tabled(tmp_path / "shop", "shop", "W_2", 30)
    content = quick_note([works, shop])
    renamed = shutil.copytree(works, tmp_path / "renamed")
    for packs in ((works, shop), (shop, works), (renamed, shop)):
        assert [status for status, _ in of_rules(content, *packs)[1]] == ["ok"]
    assert [status for status, _ in of_rules(content, works)[1]] == ["unproven"] * 2
    tabled(works, "works", "W_1", 30)  # now just like the other pack's
    answer, [(status, said)] = of_rules(content, works, shop)
    assert (answer, status, "in the note “10,20”" in said) == ("other-rules", "fault", True)
