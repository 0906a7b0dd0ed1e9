import math

import pytest

import tribocheck
from tests.mechanisms import JOURNAL, checked, geared, journal, refused, used

BUSHES = """\
title: Two bushes
quantities:
  mass: 1200 kg
parts:
  left:
    rule: journal-bearing
    inputs:
      radial_load: = mass * 9.81 m/s^2 / 2
      diameter: 50 mm
      length: 60 mm
      speed: 10 rpm
  right:
    rule: journal-bearing
    inputs:
      radial_load: = left.radial_load
      diameter: 50 mm
      length: = 1.2 * left.diameter
      speed: 10 rpm
"""


@pytest.mark.parametrize(
    ("right", "wrong", "said"),
    [
        ("left.radial_load", "left.radial_lod", [":15: right.radial_load", "radial_load?"]),
        ("left.radial_load", "lef.radial_load", [":15: right.radial_load", "no part", "left"]),
        ("left.radial_load", "radial_load", [":15: right.radial_load", "left.radial_load"]),
        ("left.radial_load", "mass", [":15: right.radial_load", "mass", "force"]),
        ("= mass *", "= mas *", [":8: left.radial_load", "mass"]),
        ("1200 kg", "heavy", [":3: quantities.mass", "number with its unit"]),
        ("      length: 60 mm\n", "", [":7: left.length"]),
        ("length: 60 mm", "lenght: 60 mm", [":10: left.lenght", "left.length"]),
        ("right:\n    rule: journal-bearing", "right:\n    rule: journal", [":13: parts.right.rule"]),
        ("title: Two bushes", "rule: journal-bearing", [":1: rule", "each part has its own"]),
        ("  mass: 1200 kg", "  mass: 1200 kg\n  Mass: 1 kg", ["Mass"]),
        ("  right:", "  right-hand:", ["right-hand", "cannot stand in a formula"]),
    ],
)
def test_bad_input_names_the_part_the_line_and_the_cause(tmp_path, right, wrong, said):
    (path := tmp_path / "case.yaml").write_text(BUSHES.replace(right, wrong, 1), encoding="utf-8")
    text = refused(path)
    assert [words for words in said if words not in text] == [], text


def test_a_case_of_one_element_may_have_formulas():
    case = journal({"mass": "1200 kg", "gravity": "9.81 m/s^2"}, {"radial_load": "= mass * gravity / 2"})
    data = checked(case)
    assert (data["rule"]["id"], data["governing_check"], "parts" in data) == ("journal-bearing", "pressure", False)
    assert used(data, "pressure") == pytest.approx(5886 / (0.05 * 0.06) / 10e6)
    assert checked(journal(inputs={"length": "= 1.5 * diameter"}))["inputs"]["length"]["value"] == pytest.approx(0.075)


def test_a_diameter_and_a_radius_stand_for_each_other_in_formulas():
    inputs = {"diameter": None, "radius": "= r", "length": "= 3 * radius"}
    data = checked(journal({"r": "20 mm"}, inputs))["inputs"]
    assert (data["diameter"]["value"], data["length"]["value"]) == pytest.approx((0.04, 0.06))


def test_a_quantity_may_bear_the_name_of_an_input_only_if_that_follows_it():
    case = journal({"speed": "10 rpm"}, {"speed": "= speed"}, load_cases={"fast": {"speed": "20 rpm"}})
    assert checked(case)["inputs"]["speed"]["value"] == pytest.approx(20 * math.tau / 60)
    assert "Rename the quantity" in refused(journal({"speed": "10 rpm"}))


@pytest.mark.parametrize(
    ("typed", "name", "value"),
    [
        ("2 Hz", "speed", 2 * math.tau),
        ("30 об/мин", "speed", math.pi),
        ("1,5 тс", "radial_load", 1500 * 9.80665),
        ("5 KN", "radial_load", 5000),
        ({"value": "5 kN", "symbol": "F_0", "label": {"en": "Weight", "ru": "Вес"}}, "radial_load", 5000),
        ({"min": "4 kN", "max": "6 kN", "label": "Weight"}, "radial_load", 6000),
    ],
)
def test_a_quantity_is_read_as_the_input_that_takes_it_would_be(typed, name, value):
    assert checked(journal({"Вес": typed}, {name: "= Вес"}))["inputs"][name]["value"] == pytest.approx(value)


def test_a_pint_quantity_may_stand_in_a_mechanism():
    case = geared({"power": tribocheck.Quantity(11, "kW")}, {"shaft": {"span": tribocheck.Quantity(0.2, "m")}})
    assert checked(case)["utilisation"] == pytest.approx(checked(geared())["utilisation"])


def test_a_part_has_its_own_material():
    bush = {"rule": "journal-bearing", "inputs": JOURNAL | {"allowable_pressure": None, "allowable_pv": None}}
    data = checked({"parts": {"a": bush | {"material": "cast-bronze"}, "b": bush | {"material": "acetal"}}})
    assert [part["material"]["id"] for part in data["parts"].values()] == ["cast-bronze", "acetal"]
    assert used(data, "b.pressure") == used(checked(bush | {"material": "acetal"}), "pressure")


def test_the_limits_on_parts_and_formulas():
    bush = {"rule": "journal-bearing", "inputs": JOURNAL}
    assert "30" in refused({"parts": {f"p{n}": bush for n in range(31)}})
    assert "200" in refused(journal({f"q{n}": "1 mm" for n in range(201)}))
    load_cases = {f"c{n}": {key: f"= {typed}" for key, typed in JOURNAL.items()} for n in range(170)}
    assert "1000 formulas" in refused(journal(load_cases=load_cases))


def test_a_long_chain_of_quantities_is_followed():
    chain = {"q0": "1 N"} | {f"q{n}": f"= q{n - 1} + 1 N" for n in range(1, 200)}
    data = checked(journal(dict(reversed(chain.items())), {"radial_load": "= q199"}))
    assert data["inputs"]["radial_load"]["value"] == pytest.approx(200)
