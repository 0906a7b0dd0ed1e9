import pytest

import tribocheck
from tests.samples import trial_rule, try_rule, values

VISCOSITY = {"in_units": {"n": "rpm", "D": "mm", "x": "mm^2/s"}}


@pytest.mark.parametrize(("speed", "size"), [("1500 rpm", "40 mm"), ("25 Hz", "4 см")])
def test_an_empirical_formula_takes_its_own_units(speed, size, tmp_path):
    formula = "4500 * n^(-0.5) * D^(-0.5)"
    rule = trial_rule(formula, "kinematic_viscosity", "x <= 20 cSt", step=VISCOSITY, n="rotational_speed", D="length")
    data = try_rule(tmp_path, rule, n=speed, d=size)
    assert (data["verdict"], values(data, "classical")["result"]) == ("pass", pytest.approx(18.3712e-6, rel=1e-5))


def test_an_operand_left_out_of_its_units_is_refused(tmp_path):
    step = {"in_units": {"n": "rpm", "x": "mm^2/s"}}
    rule = trial_rule("4500 / n / D", "kinematic_viscosity", "x <= 20 cSt", step=step, n="rotational_speed", D="length")
    with pytest.raises(tribocheck.InputError, match=r"own\.yaml"):
        try_rule(tmp_path, rule, n="1 rpm", d="1 mm")


def test_celsius_in_a_handbooks_formula(tmp_path):
    step = {"in_units": {"t": "degC", "x": "MPa"}}
    rule = trial_rule("10 * (1 - (t - 20) / 150)", "pressure", "x >= 5 MPa", step=step, t="temperature")
    assert values(try_rule(tmp_path, rule, t="176 degF"), "classical")["result"] == pytest.approx(6e6)


@pytest.mark.parametrize(("load", "verdict"), [("2.9 kN", "pass"), ("3.1 kN", "fail")])
def test_arithmetic_on_both_sides_of_a_check(load, verdict, tmp_path):
    rule = trial_rule("F", "force", "2 * x <= min(C, 60 % * C)", F="force", C="force")
    assert try_rule(tmp_path, rule, f=load, c="10 kN")["verdict"] == verdict


@pytest.mark.parametrize(
    ("spec", "typed", "si"),
    [
        ({"unit": "mm^3/(N*m)"}, "2e-6 мм³/(Н·м)", 2e-15),
        ({"kind": "wear_factor"}, "1 in^3*min/(lbf*ft*h)", 2.014413e-7),
        ({"unit": "mm^2/s"}, "46 сСт", 46e-6),
        ({"unit": "kg*m^2"}, "4 кг·м²", 4),
        ({"unit": "Hz"}, "30 1/min", 0.5),
        ({"unit": "N*s/mm"}, "3 кН·с/м", 3000),
        ({"scale": "HRC"}, "58 HRC", 58),
    ],
)
def test_any_unit_makes_a_kind(spec, typed, si, tmp_path):
    data = try_rule(tmp_path, trial_rule("k / k", "number", k=spec), k=typed)
    assert data["inputs"]["k"]["value"] == pytest.approx(si, rel=1e-6)


@pytest.mark.parametrize(("spec", "typed"), [({"unit": "mm^3/(N*m)"}, "1e-6"), ({"scale": "HRC"}, "580 HB")])
def test_a_missing_unit_or_another_scale_is_refused(spec, typed, tmp_path):
    with pytest.raises(tribocheck.InputError, match=r"^k: "):
        try_rule(tmp_path, trial_rule("k / k", "number", k=spec), k=typed)
