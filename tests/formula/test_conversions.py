import pytest

from tribocheck.formula.conversions import find_conversion
from tribocheck.formula.parser import parse
from tribocheck.units.kinds import KINDS

NAMES = {"n": "rotational_speed", "m": "rotational_speed", "theta": "angle", "M": "torque", "P": "power"}


def found(text, gives="power"):
    kinds = {name: KINDS[kind] for name, kind in NAMES.items()}
    return find_conversion(parse(text), kinds, {"c": parse("2 * pi / 60"), "U": parse("d * n")}, KINDS[gives])


@pytest.mark.parametrize(
    ("text", "gives"),
    [
        ("2 * pi * M * n / 60", "power"),
        ("M * (pi * n / 30)", "power"),
        ("M * n / 9550", "power"),
        ("M * n / 9.549", "power"),
        ("M * n * 0.1047", "power"),
        ("M * n * c", "power"),
        ("P + M * (n - m) / 60", "power"),
        ("M * max(n, m) * (1 / 60)", "power"),
        ("9550 * P / n", "torque"),
        ("10^6 * L / (60 * n)", "time"),
        ("pi * d * n / 60000", "speed"),
        ("r * (2 * pi * n / 60)^2", "number"),
        ("sqrt(n / 60 * 1 s)", "number"),
        ("60 * v / (pi * d)", "rotational_speed"),
        ("30 * n / pi", "rotational_speed"),
        ("sin(theta * pi / 180 / 2)", "number"),
        ("theta / 57.3", "number"),
        ("0.01745 * theta * r", "length"),
        ("theta / 360", "number"),
        ("atan(x) * 180 / pi", "angle"),
    ],
)
def test_a_handbooks_factor_is_found(text, gives):
    assert found(text, gives).certain


@pytest.mark.parametrize(
    ("text", "gives"),
    [
        ("pi * d * n", "speed"),
        ("6.28 * M * n", "power"),
        ("v / (pi * d)", "rotational_speed"),
        ("0.105 * M * n", "power"),
        ("0.052 * d * n", "speed"),
        ("318 * v / d", "rotational_speed"),
        ("97400 * P / n", "torque"),
        ("pi * U / 60", "speed"),
        ("0.0175 * theta * r", "length"),
        ("theta * r / 57", "length"),
        ("d / sin(180 / z)", "length"),
    ],
)
def test_what_may_be_a_conversion_is_suspected(text, gives):
    assert found(text, gives).certain is False


@pytest.mark.parametrize(
    ("text", "gives"),
    [
        ("M * n", "power"),
        ("M * n / 7", "power"),
        ("n * t / (2 * pi)", "number"),
        ("2 * pi / t", "rotational_speed"),
        ("30 * n / pi * 1 s", "number"),
        ("10^6 * L / (60 * n / 1 rpm) * 1 h", "time"),
        ("60 * n / m", "number"),
        ("30 mm * n", "speed"),
        ("M * n + 60 * P", "power"),
        ("theta / 360 deg", "number"),
        ("theta * 180 / pi", "number"),
        ("x * pi / 180", "angle"),
        ("pi * r^2 * sin(theta) / 180", "area"),
    ],
)
def test_what_is_right_in_si_is_left_alone(text, gives):
    assert found(text, gives) is None
