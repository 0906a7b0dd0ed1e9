import pytest

import tribocheck
from tests.samples import PIVOT_TEXT, refusal, result, values


def check_text(tmp_path, text, name="case.yaml"):
    (tmp_path / name).write_text(text, encoding="utf-8")
    return tribocheck.check(tmp_path / name)


def test_all_the_faults_of_a_file_come_in_one_run_with_their_lines(tmp_path):
    text = """\
rule: thrust-pivot
basis: safest
titel: A pivot
inputs:
  axial_load: 50
  outer_radius: 100 mm
  inner_radius: 120 mm
  colars: 2
  friction_coefficient: -1
  friction_coefficient: 0.1
  allowable_pv:
"""
    with pytest.raises(tribocheck.InputError) as error:
        check_text(tmp_path, text)
    found = [(fault.place.line, fault.place.key, fault.message.render("en")) for fault in error.value.faults]
    expected = [
        (2, "basis", "conservative, classical, refined"),
        (3, "titel", "Did you mean title?"),
        (4, "speed", "missing"),
        (5, "axial_load", "unit is missing"),
        (7, "inner_radius", "inner_radius = 120 mm; outer_radius = 100 mm"),
        (8, "colars", "Did you mean collars?"),
        (9, "friction_coefficient", "above 0"),
        (10, "friction_coefficient", "repeated"),
        (11, "allowable_pv", "empty"),
    ]
    assert [fault[:2] for fault in found] == [fault[:2] for fault in expected]
    assert all(wanted[2] in fault[2] for wanted, fault in zip(expected, found, strict=True))


def test_a_fault_in_toml_has_its_line(tmp_path):
    with pytest.raises(tribocheck.InputError, match=r"case\.toml:4: speed: The unit is missing"):
        check_text(tmp_path, 'rule = "thrust-pivot"\n[inputs]\naxial_load = "5 kN"\nspeed = 100\n', "case.toml")


def test_document_data_stays_as_typed(tmp_path):
    data = check_text(tmp_path, PIVOT_TEXT + "document: {number: 007, revision: 1.10, date: 21.12.2026}").to_dict()
    assert data["document"] == {"number": "007", "revision": "1.10", "date": "2026-12-21"}


def test_faults_are_told_in_the_language_of_the_case():
    assert "Не указана единица" in refusal("thrust-pivot", language="RU", axial_load=50)


def test_a_diameter_serves_for_a_radius_and_the_reverse():
    pivot = result("thrust-pivot", outer_radius=None, outer_diameter="200 mm")
    journal = result("journal-bearing", diameter=None, radius="25 mm")
    assert pivot["inputs"]["outer_radius"]["value"] == pytest.approx(0.1)
    assert journal["inputs"]["diameter"]["value"] == pytest.approx(0.05)


@pytest.mark.parametrize("typed", ["run-in", "Run-In", "run in", "RUN_IN", "приработанная"])
def test_a_choice_is_read_in_any_case_and_by_its_label(typed):
    assert values(result("thrust-pivot", condition=typed), "classical")["friction_radius"] == pytest.approx(0.07)


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        ({"outer_diameter": "200 mm"}, "already given as outer_radius"),
        ({"Speed": "5 rpm"}, "already given as speed"),
        ({"load_cases": {"lift": {"axial_load": "9 MN"}, "lift ": {}}}, "repeated"),
        ({"collars": 2.5}, "whole number"),
        ({"friction_coefficient": [0.1, 0.2]}, "One value is needed"),
        ({"condition": "worn"}, "Use one of: new, run-in"),
        ({"document": {"date": "12/11/2026"}}, "not a date"),
        ({"document": {"date": "31.02.2026"}}, "not a date"),
        ({"load_cases": {"lift": {"axial_lod": "1 kN"}}}, "lift.axial_lod: thrust-pivot has no such input"),
        ({"load_cases": {"a": {}, "b": {"outer_radius": "1 mm"}}}, "(Load case: b.)"),
        ({"load_cases": {f"case {n}": {} for n in range(201)}}, "more than 200"),
    ],
)
def test_refuses(changes, says):
    assert says in refusal("thrust-pivot", **changes)


def test_an_outline_has_a_limit_of_points():
    outline = {"unit": "mm", "polygons": [[[0, 1]] * 10_001]}
    assert "more than 10000 points" in refusal("disc-brake", pad_angle=None, pad_outline=outline)


def test_a_later_format_asks_for_an_upgrade(tmp_path):
    with pytest.raises(tribocheck.InputError, match="Upgrade"):
        check_text(tmp_path, "format: 2\n" + PIVOT_TEXT)


@pytest.mark.parametrize(
    ("old", "new", "says"),
    [
        ("axial_load: ", "axial_load:", ":4: Put a space after the colon"),
        ("speed: ", "speed:", ":7: Put a space after the colon"),
        ("axial_load", "load", "Did you mean axial_load"),
        ("axial_load", "Осевая нагрузка", "Did you mean axial_load"),
        ("title: Пята", "document: {project: Кран, цех 2}", "put the whole in quotes"),
        ("title: Пята", "language: ru\ntitle: Пята: вариант 2", ":2: Это не YAML"),
    ],
)
def test_an_ordinary_slip_gets_its_remedy(old, new, says, tmp_path):
    with pytest.raises(tribocheck.InputError, match=says):
        check_text(tmp_path, PIVOT_TEXT.replace(old, new, 1))
