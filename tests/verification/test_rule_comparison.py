"""A note's files beside those in force."""

import json

from tests.office import forged, quick_note, weaker_acetal
from tests.samples import BRONZE, write_pack
from tribocheck.packs.library import open_library
from tribocheck.verification.verifying import verify


def answer(content, *packs):
    return verify(content, "", open_library(packs), remake_pages=False).answer


def test_an_honest_note_under_an_override_is_of_other_rules_and_not_altered(run, tmp_path):
    (tmp_path / "a.pdf").write_bytes(quick_note())
    pack = weaker_acetal(tmp_path / "works")
    done = run("verify", "a.pdf", "--rules", pack)
    assert (done.returncode, "OTHER RULES" in done.stdout, "altered" in done.stdout) == (1, True, False)
    assert "installed today: FAIL" in done.stdout
    data = json.loads(run("verify", "a.pdf", "--rules", pack, "--json").stdout)
    assert (data["answer"], data["verified"]) == ("other-rules", False)
    assert run("archive", "add", "a.pdf", "--rules", pack).returncode == 2


def test_a_changed_pack_is_other_rules_but_an_edited_built_in_file_is_an_alteration(tmp_path):
    content = quick_note([write_pack(tmp_path / "works", materials=BRONZE)], material="WB-1")
    assert answer(content, write_pack(tmp_path / "works", materials=BRONZE.replace("12 MPa", "1 MPa"))) == "other-rules"
    doctored = forged(quick_note(), **{"materials.acetal.yaml": lambda text: text + b"#"})
    assert answer(doctored, weaker_acetal(tmp_path / "weaker")) == "altered"
