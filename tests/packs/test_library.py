import os

import pytest

import tribocheck
from tests.samples import BRONZE, PIN_RULE, case, refusal, write_pack
from tribocheck.packs.library import open_library

NYLON = BRONZE.replace("works-bronze", "nylon")


def limit(pack, material):
    data = tribocheck.check(case("thrust-pivot", material=material, allowable_pressure=None), rules=pack).to_dict()
    return data["inputs"]["allowable_pressure"]


@pytest.mark.parametrize(
    "name", ["15ХФ", "15хф", "15XФ", "15 x ф", "15KhF", "15khf", "Сталь 15ХФ", "сталь15хф", "Steel 15KhF"]
)
def test_look_up_ignores_case_spaces_and_look_alike_letters(name):
    assert open_library().material(name).spec.id == "15ХФ"


@pytest.mark.parametrize(("name", "near"), [("15ХГ", "15ХФ"), ("АЧС-1", "АЧС-1-slow"), ("bronze", "cast-bronze")])
def test_a_near_name_is_offered_but_not_taken(name, near):
    assert near in refusal("ball-groove" if "ХФ" in near else "journal-bearing", material=name)


def test_a_lining_is_refused_to_a_ball_bearing():
    assert "is a lining material" in refusal("ball-bearing", material="cermet")


def test_a_pack_adds_a_material(tmp_path):
    assert limit(write_pack(tmp_path, materials=BRONZE), "wb 1") == {"value": 12e6, "unit": "Pa", "origin": "material"}


def test_packs_come_from_the_environment_too(tmp_path, monkeypatch):
    packs = [write_pack(tmp_path / "a", materials=BRONZE), write_pack(tmp_path / "b", elements=PIN_RULE)]
    monkeypatch.setenv("TRIBOCHECK_RULES", os.pathsep.join(map(str, packs)))
    pin = {"rule": "pin", "material": "WB-1", "inputs": {"load": "1.3 kN", "width": "10 mm"}}
    assert tribocheck.check(pin, rules=packs[0]).verdict == "fail"


def test_an_edited_pack_is_read_anew(tmp_path):
    assert limit(write_pack(tmp_path, materials=BRONZE), "WB-1")["value"] == 12e6
    assert limit(write_pack(tmp_path, materials=BRONZE.replace("12 MPa", "11 MPa")), "WB-1")["value"] == 11e6


def test_a_pack_that_says_so_replaces_a_built_in_id(tmp_path):
    assert limit(write_pack(tmp_path, materials=NYLON + "overrides: true"), "nylon")["value"] == 12e6


@pytest.mark.parametrize(
    ("text", "says"),
    [
        (NYLON, r"own\.yaml:1: id: The id “nylon” is taken"),
        (BRONZE + "overrides: true", "nothing is replaced"),
        (BRONZE.replace("[WB-1]", "[WB-1, NYLON]"), "already means the material nylon"),
        (BRONZE.replace("source:", "#"), "source: This key is missing"),
        (BRONZE + "  alowable_speed: 1 m/s", r"own\.yaml:9: .*Did you mean allowable_speed"),
        (BRONZE.replace("12 MPa", "12 mm"), r"own\.yaml:7: .*measures a length"),
        (BRONZE.replace("12 MPa", "-12 MPa"), "above 0 MPa"),
        (BRONZE.replace("12 MPa", "{min: 5 MPa, max: 4 MPa}"), "min not above max"),
        (BRONZE + "  Allowable_Pressure: 99 MPa", "repeated"),
    ],
)
def test_a_faulty_material_stops_the_check(text, says, tmp_path):
    with pytest.raises(tribocheck.InputError, match=says):
        limit(write_pack(tmp_path, materials=text), "WB-1")


def test_a_folder_that_is_no_pack_is_refused(tmp_path):
    with pytest.raises(tribocheck.InputError, match="not a rule pack"):
        open_library([tmp_path])


def test_the_ids_read_without_parsing_are_the_files_own():
    for section, files in open_library().in_force.current.items():
        for parsed in files.values():
            assert parsed.id == parsed.spec.id and (section != "materials" or parsed.kind == parsed.spec.kind)


def test_the_built_in_names_do_not_clash_and_every_property_is_known():
    library = open_library()
    assert len(library.in_force.material_keys) > len(library.material_ids) and library.faults == []
    assert all(
        set(library.material(name).offers) == set(library.material(name).spec.properties)
        for name in library.material_ids
    )


def test_a_pack_keeps_a_name_that_a_later_release_took(tmp_path):
    pack = write_pack(tmp_path, materials=BRONZE.replace("[WB-1]", "[Б83, nylon-66]"))
    assert [open_library([pack]).material(name).spec.id for name in ("Б83", "nylon-66")] == ["works-bronze"] * 2
