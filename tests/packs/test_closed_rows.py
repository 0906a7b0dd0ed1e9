import json

import pytest

import tribocheck
from tests.samples import case, write_case, write_pack

RULE = "deep-groove-bearing"


@pytest.fixture
def pack(tmp_path):
    rows = "tables: {catalogue: {rows: [[6208-2RS, 40, 80, 18, 22000, 17000, 14]]}}"
    return write_pack(tmp_path / "pack", amendments=f"id: works\namends: {RULE}\nsource: Works 12\n{rows}")


def test_size_does_not_offer_a_closed_row(pack, run, tmp_path):
    write_case(tmp_path / "c.yaml", RULE, designation="6308", seat_diameter="40 mm", radial_load="300 N")
    sized = json.loads(run("size", "c.yaml", "--for", "designation", "--json", "--rules", pack).stdout)
    assert "6208" in sized["others"]["error"]
    assert "6208-2RS" in [option["value"] for option in sized["passing"]]


def test_a_part_of_a_mechanism_cannot_have_a_closed_row(pack):
    with pytest.raises(tribocheck.InputError, match="Works 12 has its own row for “6208”, as 6208-2RS"):
        tribocheck.check({"parts": {"left": case(RULE, designation="6208")}}, rules=pack)


def test_evaluate_refuses_a_closed_row(pack):
    with pytest.raises(tribocheck.InputError, match="has its own row"):
        tribocheck.evaluate(RULE, rules=pack, **case(RULE, designation="6208")["inputs"])
