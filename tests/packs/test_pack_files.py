import json

import pytest
import yaml

import tribocheck
from tests.samples import BRONZE, PIN_RULE, PIVOT_TEXT, case, warning_ids, write_pack

STEEL = BRONZE.replace("bronze", "steel").replace("WB", "WS").replace("бронза", "сталь")


def check_with(folder, name, content, **options):
    path = write_pack(folder, materials=BRONZE) / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return tribocheck.check(case("thrust-pivot"), rules=folder, **options)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("materials/steel.yaml.txt", STEEL),
        ("materials/steel.txt", STEEL.encode("utf-16")),
        ("materials/steel", STEEL + "  broken: [\n"),
        ("materials/steel.json", json.dumps(yaml.safe_load(STEEL))),
        ("material/steel.yaml", STEEL),
        ("Материалы/steel.yaml", STEEL),
        ("element/pin.yml", PIN_RULE),
        ("rules/pin.yaml", PIN_RULE),
    ],
)
def test_a_file_that_was_plainly_meant_to_be_read_stops_the_work(name, content, tmp_path):
    with pytest.raises(tribocheck.InputError, match="would not be read") as error:
        check_with(tmp_path, name, content)
    assert name.rpartition("/")[2] in str(error.value)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("steel.yaml", STEEL),
        ("drafts/2026/pin.yaml", PIN_RULE),
        ("materials/steel.yaml.bak", STEEL),
        ("materials/.steel.yaml", STEEL),
        ("materials/all.xlsx", b"PK"),
    ],
)
def test_any_other_that_looks_like_a_rule_or_material_is_named(name, content, tmp_path):
    [warning] = check_with(tmp_path, name, content).warnings
    assert (warning["id"], name in warning["message"]) == ("stray_file", True)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("README.md", STEEL),
        ("materials/readme.txt", STEEL),
        ("case.yaml", PIVOT_TEXT),
        ("cases/case.yaml", PIVOT_TEXT),
        ("materials/notes.txt", "Ask about the properties of steel."),
        ("materials/._own.yaml", b"\0\5\26\7"),
        (".git/steel.yaml", STEEL),
    ],
)
def test_a_readme_or_a_case_is_harmless(name, content, tmp_path):
    assert warning_ids(check_with(tmp_path, name, content).to_dict()) == []


def test_a_pack_inside_a_pack_is_no_stray_once_it_is_named(tmp_path):
    inner = write_pack(write_pack(tmp_path, materials=BRONZE) / "inner", materials=STEEL)
    assert tribocheck.check(case("thrust-pivot"), rules=[tmp_path, inner]).warnings == []
