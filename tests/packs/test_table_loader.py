import re

import pytest
import yaml

import tribocheck
from tests.samples import trial_rule, try_rule, values, warning_ids, write_pack

INLINE = {"keys": {"d": "mm"}, "columns": {"y": "kN"}, "rows": [[10, 1], [20, 3], [40, 4]], "source": "by definition"}


@pytest.fixture
def look_up(tmp_path):
    def check(size="15 mm", csv=None, **changes):
        if csv:
            (tmp_path / "tables").mkdir()
            (tmp_path / "tables/t.csv").write_bytes(csv)
            changes |= {"rows": [], "file": "t.csv"}
        rule = yaml.safe_load(trial_rule("t(d)", "force", "x <= 9 kN", d="length"))
        return try_rule(tmp_path, yaml.safe_dump(rule | {"tables": {"t": INLINE | changes}}), d=size)

    return check


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"rows": [[40, 4], [20, 3], [10, 1]]},
        {"csv": b"# A comment\nd [cm],y [N]\n1,1000\n2,3000\n"},
        {"csv": "d, мм;y, кН;# примечание\r\n10;1,0;а\r\n20;3,0;б\r\n".encode("cp1251")},
        {"csv": b"sep=;\nD [mm];Y\n10;1\n20;3\n"},
        {"csv": "d\ty\n10\t1\n20\t3\n".encode("utf-16")},
    ],
)
def test_each_form_of_a_table(changes, look_up):
    assert values(look_up(**changes), "classical")["result"] == pytest.approx(2000)


def test_beyond_the_table_nothing_passes(look_up):
    data = look_up("41 mm")
    assert data["verdict"] == "incomplete" and "not_computed" in warning_ids(data)
    assert re.search(r"d = 41.*covers 10.*40", str(data["warnings"]))


@pytest.mark.parametrize(
    ("changes", "place"),
    [
        ({"rows": [[10, 1], [200, 3], [40, 4]]}, "rows"),
        ({"rows": [[10, 1], [10, 3]]}, "rows"),
        ({"rows": [[10, 1], [20]]}, "rows"),
        ({"rows": [[0, 1], [20, 3]], "between": "log"}, "tables.t"),
        ({"rows": [], "file": "../../secret.csv"}, "file"),
        ({"csv": b"d,y\n10,1\n20,3,5\n"}, "t.csv:3"),
        ({"csv": b"d,y\n10,1\n20,many\n"}, "t.csv:3"),
        ({"csv": b"d,z\n10,1\n20,3\n"}, "t.csv:1"),
    ],
)
def test_a_faulty_table_is_refused_at_its_place(changes, place, look_up):
    with pytest.raises(tribocheck.InputError, match=place):
        look_up(**changes)


def test_packs_of_one_name_keep_their_own_tables(tmp_path):
    for office, cell in (("a", 20), ("b", 1)):
        rule = yaml.safe_load(trial_rule("t(d)", "force", "x >= 5 kN", d="length"))
        rule |= {"id": office, "tables": {"t": INLINE | {"rows": [], "file": "t.csv"}}}
        pack = write_pack(tmp_path / office / "pack", elements=yaml.safe_dump(rule))
        (pack / "tables").mkdir()
        (pack / "tables/t.csv").write_text(f"d,y\n10,{cell}\n20,{cell}\n", encoding="utf-8")
    packs = [tmp_path / "a/pack", tmp_path / "b/pack"]
    verdicts = [tribocheck.check({"rule": name, "inputs": {"d": "15 mm"}}, rules=packs).verdict for name in "ab"]
    assert verdicts == ["pass", "fail"]
