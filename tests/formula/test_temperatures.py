import pytest

from tribocheck.formula.evaluation import decide, evaluate
from tribocheck.formula.parser import parse
from tribocheck.formula.temperatures import settle_temperatures
from tribocheck.messages import Refusal
from tribocheck.units.kinds import KINDS

HOT, RISE, NUMBER = (KINDS[name] for name in ("temperature", "temperature_difference", "number"))
NAMES = {"T": HOT, "T_0": HOT, "dT": RISE, "k": NUMBER}
VALUES = {"T": 353.15, "T_0": 293.15, "dT": 60.0, "k": 0.25}


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("T_0 + 40 degC", HOT, 333.15),
        ("40 degC + T_0", HOT, 333.15),
        ("T_0 + 72 degF", HOT, 333.15),
        ("T - 20 degC", HOT, 333.15),
        ("T - 20 degC", RISE, 60),
        ("T - -20 degC", RISE, 100),
        ("20 degC + dT", HOT, 353.15),
        ("20 degC + 40 degC", HOT, 333.15),
        ("-40 degC", HOT, 233.15),
        ("-40 °F", HOT, 233.15),
        ("-(40 degC)", HOT, 233.15),
        ("-40 degC", RISE, -40),
        ("40 degC", RISE, 40),
        ("k * 40 degC", RISE, 10),
        ("T_0 + k * 40 degC", HOT, 303.15),
        ("T_0 + 2 * 10 degC", HOT, 313.15),
        ("(T + 20 degC) / 2", HOT, 323.15),
        ("(T + T_0) / 2 + 5 degC", HOT, 328.15),
        ("k * T + (1 - k) * T_0 + 10 degC", HOT, 318.15),
        ("min(T, 60 degC)", HOT, 333.15),
        ("min(dT, 50 degC)", RISE, 50),
        ("max(T - 60 degC, 0 degC) / 10 degC", NUMBER, 2),
        ("abs(T_0 - 25 degC)", RISE, 5),
        ("1 - 0.5 * (T - 20 degC) / (100 degC)", NUMBER, 0.7),
        ("(T - 20 degC) / (120 degC - 20 degC)", NUMBER, 0.6),
        ("(T - 32 degF) / 1 degF", NUMBER, 144),
        ("exp((T - 60 degC) / 20 degC)", NUMBER, 2.718281828),
        ("(T^4 - (20 degC)^4) / (1 K)^4", NUMBER, 353.15**4 - 293.15**4),
        ("T / T_0", NUMBER, 353.15 / 293.15),
        ("(T - 273.15 K) / 1 K", NUMBER, 80),
    ],
)
def test_a_literal_means_what_an_engineer_means(text, kind, expected):
    settled, doubt = settle_temperatures(parse(text), NAMES, kind)
    assert (evaluate(settled, VALUES.get), doubt) == (pytest.approx(expected), None)


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("dT <= 40 degC", False),
        ("dT <= 108 degF", True),
        ("T - T_0 <= 40 degC", False),
        ("T <= T_0 + 40 degC", False),
        ("T <= 90 degC", True),
        ("-40 degC <= T_0 <= 10 degC or dT > 70 degC", False),
        ("T_0 > 0", True),
    ],
)
def test_so_does_one_in_a_condition(text, holds):
    settled, doubt = settle_temperatures(parse(text), NAMES, None)
    assert (decide(settled, lambda part: evaluate(part, VALUES.get)).holds, doubt) == (holds, None)


@pytest.mark.parametrize(
    ("text", "kind", "doubt"),
    [
        ("1.1 * T", HOT, "scale"),
        ("60 degC / T", NUMBER, "scale"),
        ("T / 1 degC", NUMBER, "scale"),
        ("(T + 273 K) / 1 K", NUMBER, "scale"),
        ("T - T_0", HOT, "mixed"),
        ("T + T_0", HOT, "mixed"),
        ("T", RISE, "mixed"),
        ("dT <= T", None, "mixed"),
    ],
)
def test_what_depends_on_the_scale_is_doubted(text, kind, doubt):
    assert settle_temperatures(parse(text), NAMES, kind)[1] == doubt


def test_nothing_is_colder_than_absolute_zero():
    with pytest.raises(Refusal, match="absolute zero"):
        settle_temperatures(parse("T > -300 degC"), NAMES, None)
