import numpy as np
import pytest

import tribocheck
from tests.samples import INPUTS, case, messages, refusal, result, trial_rule, try_rule, warning_ids, write_pack
from tribocheck.units.kinds import KINDS

COOLED = {"heat_transfer_coefficient": "20 W/(m^2*K)", "cooling_area": "1 m^2", "allowable_temperature": "80 degC"}
DISC = {"speed": "730 rpm", "inertia": "25 kg*m^2", "disc_material": "grey-iron", "disc_thickness": "20 mm"}


@pytest.mark.parametrize(
    ("rule", "changes", "warns"),
    [
        ("journal-bearing", COOLED | {"ambient_temperature": "40 K"}, True),
        ("journal-bearing", COOLED | {"ambient_temperature": "-70 degC"}, False),
        ("journal-bearing", COOLED | {"ambient_temperature": "293 K"}, False),
        ("journal-bearing", COOLED | {"cooling_area": "200 m^2", "heat_transfer_coefficient": "2 W/(m^2*K)"}, True),
        ("disc-brake", {"required_torque": "280 J"}, True),
        ("disc-brake", {"required_torque": "0,07 Вт·ч"}, True),
        ("disc-brake", {"required_torque": "28 кгс·м"}, False),
        ("ball-groove", {"ball_elastic_modulus": "210 MPa"}, True),
        ("deep-groove-bearing", {"speed": "200000 rpm"}, True),
        ("deep-groove-bearing", {"speed": "12000 rpm"}, False),
        ("deep-groove-bearing", {"operating_temperature": "250 degC"}, True),
        ("deep-groove-bearing", {"operating_temperature": "-150 degC"}, True),
        ("disc-brake", DISC | {"disc_mass": "3000 kg"}, True),
        ("disc-brake", DISC | {"disc_mass": "3000 kg", "disc_thickness": None}, True),
        ("disc-brake", DISC | {"disc_mass": "43.5 kg"}, False),
    ],
)
def test_a_likely_slip_warns(rule, changes, warns):
    assert warning_ids(result(rule, **changes)).count("unusual_value") == warns


@pytest.mark.parametrize(
    ("formula", "spec", "typed", "warns"),
    [
        ("k", {"unit": "%"}, "60", True),
        ("k", {"unit": "%"}, "160 %", False),
        ("k", {"default": "90 %"}, "60", True),
        ("k", {"default": "90 %"}, "0.6", False),
        ("k", {"label": "Share of the limit", "default": 60}, None, True),
        ("k / 100", {"label": "Share of the limit"}, "60", False),
        ("k", {}, "60", False),
    ],
)
def test_sixty_for_sixty_per_cent_warns(formula, spec, typed, warns, tmp_path):
    data = try_rule(tmp_path, trial_rule(formula, "number", "x <= 1", k={"kind": "number"} | spec), k=typed)
    assert ("unusual_value" in warning_ids(data)) == warns


@pytest.mark.parametrize(
    ("rule", "changes", "says", "not_says"),
    [
        ("ball-bearing", {"axial_load": "1 kN"}, "does not cover", "Did you mean"),
        ("journal-bearing", {"axial_load": "1 kN"}, "no such input", "Did you mean"),
        ("disc-brake", {"mean_radius": "1 m"}, "no such input", "Did you mean"),
        ("journal-bearing", {"radail_load": "1 kN"}, "Did you mean radial_load", "Use one of"),
        ("journal-bearing", {"force": "1 kN"}, "Did you mean radial_load", "Use one of"),
        ("journal-bearing", {"material": "sintered bronze"}, "porous-bronze", "sintered-"),
        ("journal-bearing", {"material": "sintered-brass"}, "materials list", "sintered-dry"),
        ("journal-bearing", {"material": "POM"}, "acetal", "Did you mean"),
        ("journal-bearing", {"material": "cast bronse"}, "Did you mean cast-bronze", "porous"),
    ],
)
def test_a_hint_does_not_mislead(rule, changes, says, not_says):
    message = refusal(rule, **changes)
    assert (says in message, not_says in message) == (True, False), message


def test_every_numeric_kind_has_a_usual_range():
    assert [name for name, kind in KINDS.items() if kind.numeric and not kind.usual] == []


@pytest.mark.parametrize(
    ("usual", "typed", "says"),
    [
        (None, "50 m", "to 20 000 mm"),
        (None, "-50 m", "to 20 000 mm"),
        (None, "-50 mm", None),
        (["1 m", "100 m"], "50 m", None),
        (["1,5 мм", "1/2 in"], "20 mm", "1.5 mm to 12.7 mm"),
        (["1 mm", "2 mm"], "0 mm", None),
        (["1 mm", "2 mm"], "0..2 mm", None),
        (["1 mm", "2 mm"], "0..3 mm", "1 mm to 2 mm"),
        (["1 mm", "2 mm"], "0.1..2 mm", "1 mm to 2 mm"),
        (["= d / 10", "= 3 * d"], "29 mm", None),
        (["= d / 10", "= 3 * d"], "31 mm", "1 mm to 30 mm"),
        (["= x / 10", ["25 mm", "= x", "= 9 * d"]], "22 mm", "2 mm to 20 mm"),
        (["1 mm", "= 3 * w"], "5 m", None),
        (["1 mm", "= 3 * w"], "50 m", "1 mm to 20 000 mm"),
        (["1 mm", ["= 3 * w", "2 m"]], "5 m", "1 mm to 2000 mm"),
    ],
)
def test_the_range_is_the_rules_own_or_else_the_kinds(usual, typed, says, tmp_path):
    length = {"kind": "length"} | ({"usual": usual} if usual else {})
    check = "x <= min(abs(b) + 0.5 m, 1 m)"
    rule = trial_rule("2 * d", "length", check, d="length", b=length, w={"unit": "mm", "optional": True})
    warned = messages(try_rule(tmp_path, rule, d="10 mm", b=typed), "unusual_value")
    assert [says in text for text in warned] == ([True] if says else []), warned


def test_an_end_may_be_a_rise_above_a_temperature(tmp_path):
    hot = {"kind": "temperature", "usual": ["= T_0", "= T_0 + 100 degC"]}
    rule = trial_rule("T - T_0", "temperature_difference", "x <= 900 K", T=hot, T_0="temperature")
    [message] = messages(try_rule(tmp_path, rule, t="130 degC", t_0="20 degC"), "unusual_value")
    assert "120" in message


@pytest.mark.parametrize("end", ["= d^2", "= nothing", "= d +", "3 * d", "= elliptic_k(0.5) * d"])
def test_a_faulty_end_stops_the_rule_from_loading(end, tmp_path):
    rule = trial_rule("d", "length", "x <= 1 m", d={"kind": "length", "usual": ["1 mm", end]})
    with pytest.raises(tribocheck.InputError, match=r"inputs\.d"):
        try_rule(tmp_path, rule, d="10 mm")


def test_a_default_is_not_held_to_the_range(tmp_path):
    rule = trial_rule("k", "number", "x <= 10", k={"kind": "number", "default": 9, "usual": [1, 2]})
    assert messages(try_rule(tmp_path, rule), "unusual_value") == []


def test_each_design_of_an_array_has_its_own_range():
    sizes = {"diameter": [1.0, 50, 2, 50], "length": [300.0, 300, 300, 60]}
    inputs = INPUTS["cylindrical-guide"] | {name: tribocheck.Quantity(np.array(mm), "mm") for name, mm in sizes.items()}
    [warning] = [w for w in tribocheck.evaluate("cylindrical-guide", **inputs).warnings if w["id"] == "unusual_value"]
    assert (warning["where"].tolist(), "mm" in warning["message"]) == ([True, False, True, False], False)


CURVE = "{by: ambient_temperature, points: [[0 degC, %s], [40 degC, %s]]}"
PLASTIC = "id: pa\nname: PA\nkind: bearing\nsource: Trial\nproperties:\n  %s: %s\n"


@pytest.mark.parametrize("limit", ["7 MPa", CURVE % ("9 MPa", "5 MPa")])
def test_a_limit_that_stands_for_a_materials_overrides_it(limit, tmp_path):
    pack = write_pack(tmp_path, materials=PLASTIC % ("allowable_pressure", limit))
    parked = case("journal-bearing", material="pa", allowable_pressure=None, allowable_static_pressure="50 MPa")
    [message] = messages(tribocheck.check(parked, rules=pack).to_dict(), "material_override")
    assert "at rest" in message


@pytest.mark.parametrize(
    ("offered", "stated", "warns"),
    [
        ("163 degC", {}, True),
        (CURVE % ("173 degC", "153 degC"), {}, True),
        ("100 degC", {}, False),
        ("163 degC", {"allowable_temperature": "163 degC"}, False),
    ],
)
def test_a_material_that_relaxes_the_rules_own_limit_says_so(offered, stated, warns, tmp_path):
    inputs = {
        "ambient_temperature": "temperature",
        "allowable_temperature": {"kind": "temperature", "default": "121 degC"},
    }
    rule = trial_rule("ambient_temperature + 9 K", "temperature", "x <= allowable_temperature", **inputs)
    material = PLASTIC % ("allowable_temperature", offered)
    pack = write_pack(tmp_path, elements=rule + "material_kinds: [bearing]\n", materials=material)
    fan = {"rule": "trial", "material": "pa", "inputs": {"ambient_temperature": "20 degC"} | stated}
    warned = messages(tribocheck.check(fan, rules=pack).to_dict(), "default_relaxed")
    assert ["163" in text and "121" in text for text in warned] == [True] * warns
