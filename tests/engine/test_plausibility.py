import pytest

from tests.samples import refusal, result, trial_rule, try_rule, warning_ids

COOLED = {"heat_transfer_coefficient": "20 W/(m^2*K)", "cooling_area": "1 m^2", "allowable_temperature": "80 degC"}


@pytest.mark.parametrize(
    ("rule", "changes", "warns"),
    [
        ("journal-bearing", COOLED | {"ambient_temperature": "40 K"}, True),
        ("journal-bearing", COOLED | {"ambient_temperature": "-70 degC"}, False),
        ("journal-bearing", COOLED | {"ambient_temperature": "293 K"}, False),
        ("journal-bearing", COOLED | {"cooling_area": "200 m^2"}, True),
        ("disc-brake", {"required_torque": "280 J"}, True),
        ("disc-brake", {"required_torque": "0,07 Вт·ч"}, True),
        ("disc-brake", {"required_torque": "28 кгс·м"}, False),
        ("ball-groove", {"elastic_modulus": "210 MPa"}, True),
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
    data = try_rule(tmp_path, trial_rule(formula, "number", k={"kind": "number"} | spec), k=typed)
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
