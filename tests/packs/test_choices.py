import csv
import json

import pytest

import tribocheck
from tests.samples import case, refusal, result, values, warning_ids, write_case, write_pack
from tribocheck.packs.choices import read_choice
from tribocheck.packs.library import open_library

RULE = "deep-groove-bearing"
MAKERS = {"dynamic_load_rating": "32.5 kN", "static_load_rating": "19 kN"}


def read(typed):
    return read_choice(open_library().rule(RULE).inputs["designation"], typed)


@pytest.mark.parametrize(
    ("typed", "row", "marks"),
    [
        ("205", "6205", ""),
        ("6-205", "6205", ""),
        ("80205", "6205", ""),
        ("180205", "6205", "sealed"),
        ("76-180205 АС17", "6205", "sealed unknown_suffix"),
        ("1000805", "6805", ""),
        ("7000105", "16005", ""),
        ("61805-2RS1", "6805", "sealed"),
        ("608ZZ", "608", ""),
        ("6205NR", "6205", ""),
        ("6205/P6", "6205", ""),
        ("62052RS", "6205", "sealed"),
        ("6205.2RSR.C3", "6205", "sealed"),
        ("6205-2RS1/C3GJN", "6205", "sealed unknown_suffix"),
        ("NSK6205DDU", "6205", "sealed"),
        ("skf 6205", "6205", "other_maker"),
        ("6205-2RSH/C3 (SKF)", "6205", "sealed other_maker"),
    ],
)
def test_a_designation_is_read_as_it_is_traded(typed, row, marks):
    assert (read(typed), read(typed).marks) == (row, set(marks.split()))


@pytest.mark.parametrize(
    "typed",
    [
        "601-2Z",
        "620-2Z",
        "628/8",
        "630/8",
        "6203-5/8",
        "W 6205",
        "6205 SS",
        "6205 inox",
        "205Ю",
        "6208ЮТ",
        "180-208",
        "7205",
        "NU205",
        "62205",
    ],
)
def test_a_number_that_may_be_another_part_is_refused_with_no_hint(typed):
    text = refusal(RULE, designation=typed)
    assert "not in the catalogue" in text and "dynamic_load_rating" in text and "Did you mean" not in text


@pytest.mark.parametrize("name", ["UC208", "6200"])
def test_beside_the_makers_ratings_it_is_only_a_name(name, tmp_path):
    checked = tribocheck.check(case(RULE, designation=name, **MAKERS))
    data = checked.to_dict()
    assert values(data, "classical")["basic_life"] == pytest.approx((32500 / 2500) ** 3)
    assert data["inputs"]["designation"]["value"] == name
    assert name in checked.write_note(tmp_path / "note.html").read_text(encoding="utf-8").partition("verdict pass")[0]


def test_a_name_needs_both_ratings():
    assert "static_load_rating" in refusal(RULE, dynamic_load_rating="32.5 kN")


def test_an_axial_load_with_no_factor_takes_the_least_and_says_so():
    data = result(RULE, designation=None, axial_load="1 kN", **MAKERS)
    assert values(data, "classical")["relative_axial_load"] == pytest.approx(9.4 * 1000 / 19000)
    assert "least_rating_factor" in warning_ids(data)
    known = result(RULE, designation=None, axial_load="1 kN", static_rating_factor=14, **MAKERS)
    assert values(known, "classical")["rating_life"] > values(data, "classical")["rating_life"]


def test_every_output_says_which_bearing_was_taken(run, tmp_path):
    write_case(tmp_path / "c.yaml", RULE, designation="180208")
    assert "180208, taken as 6208 (bore 40 mm" in run("check", "c.yaml", "--no-pdf").stdout
    assert result(RULE, designation="180208")["inputs"]["designation"]["typed"] == "180208"


def test_size_is_held_to_a_bore_and_keeps_the_seals(run, tmp_path):
    def passing(**changes):
        write_case(tmp_path / "c.yaml", RULE, seat_diameter="40 mm", radial_load="300 N", **changes)
        return [
            own["value"]
            for own in json.loads(run("size", "c.yaml", "--for", "designation", "--json").stdout)["passing"]
        ]

    assert passing() == ["6808", "6908", "16008", "6008", "6208", "6308"]
    # NSK allows a 6208 10 000 rpm in oil, and 5600 with contact seals.
    assert "6208" in passing(speed="6500 rpm")
    assert "6208" not in passing(speed="6500 rpm", designation="6208-2RS")


def test_size_refuses_to_vary_a_mere_name(run, tmp_path):
    write_case(tmp_path / "c.yaml", RULE, **MAKERS)
    assert "only a name" in run("size", "c.yaml", "--for", "designation").stderr


def test_a_table_keeps_each_rows_seals_and_names(run, tmp_path):
    write_case(tmp_path / "c.yaml", RULE, radial_load="300 N", speed="6500 rpm")
    rows = [
        "designation,dynamic_load_rating [kN],static_load_rating [kN]",
        "208,,",
        "180208,,",
        "UC208,29,17",
        "UC208,,",
    ]
    (tmp_path / "t.csv").write_text("\n".join(rows), encoding="utf-8")
    run("batch", "t.csv", "--base", "c.yaml", "-o", "out.csv")
    written = csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines())
    assert [row["verdict"] for row in written] == ["pass", "fail", "pass", "error"]


def test_a_works_row_may_lack_the_speeds_and_serves_every_spelling(tmp_path):
    rows = "tables: {catalogue: {rows: [[6208, 40, 80, 18, 22000, 17000, 14]]}}"
    pack = write_pack(tmp_path, amendments=f"id: works\namends: {RULE}\nsource: Works 12\n{rows}")
    for typed in ("6208", "180208", "SKF 6208-2Z/C3GJN"):
        data = tribocheck.check(case(RULE, designation=typed), rules=pack).to_dict()
        assert values(data, "classical")["dynamic_load_rating"] == 22000
        assert "limiting_speed" in [gap["id"] for gap in data["not_checked"]]


@pytest.mark.parametrize("typed", ["6208 2РС", "6208 с уплотнениями", "608D", "6208 LLE"])
def test_seals_are_known_by_other_names(typed):
    assert "sealed" in read(typed).marks


def _with_works_row(tmp_path, row, typed, **changes):
    rows = f"tables: {{catalogue: {{rows: [[{row}, 40, 80, 18, 22000, 17000, 14, 4000, 7000, 9000]]}}}}"
    pack = write_pack(tmp_path, amendments=f"id: works\namends: {RULE}\nsource: Works 12\n{rows}")
    return tribocheck.check(case(RULE, designation=typed, **changes), rules=pack).to_dict()


@pytest.mark.parametrize(
    ("row", "typed"),
    [
        ("208", "6-208"),
        ("180208", "76-180208"),
        ("SKF 6208", "6208 ETN9 SKF"),
        ("6208 SKF", "6208 SKF"),
        ("SKF 6208", "6208 (SKF) 2RS"),
        ("SKF 6208", "6208/SKF"),
        ("6208 (ГПЗ)", "гпз 6208"),
        ("ГПЗ 208", "ГПЗ 6-208"),
    ],
)
def test_a_works_row_is_not_escaped_by_another_spelling(row, typed, tmp_path):
    assert values(_with_works_row(tmp_path, row, typed), "classical")["dynamic_load_rating"] == 22000


def test_a_works_row_in_another_system_closes_the_catalogues_and_keeps_its_seals(tmp_path):
    with pytest.raises(tribocheck.InputError, match="as 208, so the row 6208 is not taken for “80208”"):
        _with_works_row(tmp_path / "a", "208", "80208")
    data = _with_works_row(tmp_path / "b", "180208", "180208", speed="8500 rpm", radial_load="300 N")
    assert (data["governing_check"], data["utilisation"]) == ("limiting_speed", pytest.approx(8500 / 4000))


def test_a_closed_designation_is_still_a_name_beside_the_makers_ratings(tmp_path):
    assert _with_works_row(tmp_path, "208", "80208", **MAKERS)["inputs"]["designation"]["value"] == "80208"


@pytest.mark.parametrize("row", ["76-180208", "ГПЗ 180208"])
def test_a_works_row_keeps_its_seals_behind_a_class_or_a_maker(row, tmp_path):
    data = _with_works_row(tmp_path, row, row, speed="6500 rpm", radial_load="300 N")
    assert (data["governing_check"], data["utilisation"]) == ("limiting_speed", pytest.approx(6500 / 4000))


@pytest.mark.parametrize(
    ("row", "typed"),
    [
        ("180208С17", "180208"),
        ("76-180208", "180208"),
        ("208А", "208"),
        ("61808 MA", "61808"),
        ("SKF 6208-2RS", "SKF 6208"),
        ("SKF 6208-2RS", "SKF 6208-2RS1"),
    ],
)
def test_a_fuller_works_row_closes_the_catalogues(row, typed, tmp_path):
    with pytest.raises(tribocheck.InputError, match=f"has its own row for .*, as {row},"):
        _with_works_row(tmp_path, row, typed)


@pytest.mark.parametrize(
    ("keys", "typed"),
    [
        (("SKF 6208", "6208 SKF"), "SKF 6208"),
        (("ГПЗ 6208", "180208"), "ГПЗ 180208"),
        (("6208 SKF", "6208-2RS"), "6208-2RS SKF"),
    ],
)
def test_a_designation_that_two_works_rows_claim_is_refused(keys, typed, tmp_path):
    rows = [
        [key, 40, 80, 18, rating, 17000, 14, 4000, 7000, 9000] for key, rating in zip(keys, (32000, 12000), strict=True)
    ]
    amendment = {"id": "works", "amends": RULE, "source": "Works 12", "tables": {"catalogue": {"rows": rows}}}
    pack = write_pack(tmp_path, amendments=json.dumps(amendment, ensure_ascii=False))
    with pytest.raises(tribocheck.InputError, match=f"More than one row claims “{typed}”: {', '.join(keys)}") as error:
        tribocheck.check(case(RULE, designation=typed), rules=pack)
    assert f"несколько строк: {', '.join(keys)}" in error.value.render("ru")


PAIR = {
    "bearing_type": "tapered",
    "arrangement": "X",
    "a_radial_load": "8 kN",
    "b_radial_load": "6 kN",
    "speed": "600 rpm",
}


@pytest.mark.parametrize("typed", ["30308DJR", "30308DU", "32308BA", "30308CR", "32308 BJ2/Q", "32008 X/QDF"])
def test_a_steep_or_matched_bearing_is_not_taken_for_the_plain_one(typed):
    with pytest.raises(tribocheck.InputError, match="not in the catalogue"):
        tribocheck.check({"rule": "bearing-pair", "inputs": PAIR | {"a_designation": typed}})


def test_a_twin_does_not_share_a_tolerance():
    given = {"a_dynamic_load_rating": "63.5 kN", "a_static_load_rating": "70 kN", "a_axial_factor": "1.6 ± 15 %"}
    with pytest.raises(tribocheck.InputError, match="Describe the second"):
        tribocheck.check({"rule": "bearing-pair", "inputs": PAIR | given})
