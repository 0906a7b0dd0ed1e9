import pytest

from tribocheck.messages import Refusal
from tribocheck.units.kinds import KINDS
from tribocheck.units.tolerances import read_in_column, read_toleranced


def ends(typed, kind="length", mark=None, unit=""):
    nominal, tolerance, spelling = read_in_column(typed, KINDS[kind], mark, unit)
    if isinstance(typed, str):
        assert read_toleranced(spelling, KINDS[kind]) == (nominal, tolerance)
    return tolerance.ends(nominal)


@pytest.mark.parametrize(
    ("typed", "low", "high"),
    [
        *[
            (each, 59.9, 60.1)
            for each in ("60 ± 0.1 mm", "60±0,1 мм", "(60 ± 0.1) mm", "6 cm +/- 100 um", "60 mm +- 0.1")
        ],
        *[(each, 59.4, 60.6) for each in ("60 mm ± 1 %", "60 ± 1% mm")],
        *[
            (each, 60, 60.03)
            for each in (
                "60 +0.03/-0 mm",
                "60 mm +0,03/0",
                "60 +0,03 мм",
                "60+0.03 mm",
                "60 mm +30/-0 µm",
                "60 H7",
                "Ø60Н7",
                "60 mm H7",
            )
        ],
        *[(each, 59.94, 59.97) for each in ("60 -0.03/-0.06 mm", "60 −0,03 −0,06 мм", "60f7", "60 (-0.03/-0.06) mm")],
        *[(each, 58, 62) for each in ("58..62 mm", "58…62 мм", "58÷62 мм", "5.8 cm .. 62 mm", "от 58 до 62 мм")],
        ("60 0/-0.2 mm", 59.8, 60),
        ("60 -0.2 mm", 59.8, 60),
        ("60 e8", 59.894, 59.94),
        ("1 1/2 ± 0.01 in", 37.846, 38.354),
        ({"min": "58 mm", "max": "62 mm", "distribution": "normal"}, 58, 62),
        ({"value": "60 H7", "distribution": "Normal"}, 60, 60.03),
    ],
)
def test_as_drawings_write_it(typed, low, high):
    assert ends(typed) == pytest.approx((low / 1000, high / 1000), rel=1e-12)


@pytest.mark.parametrize(
    ("typed", "kind", "expected"),
    [
        ("20 ± 5 °C", "temperature", (288.15, 298.15)),
        ("68 ± 9 degF", "temperature", (288.15, 298.15)),
        ("-10..30 degC", "temperature", (263.15, 303.15)),
        ("0.3 ± 10 %", "number", (0.27, 0.33)),
        ("88..92 %", "number", (0.88, 0.92)),
        ("0,29..0,33", "number", (0.29, 0.33)),
        ("-5 ± 10 % 1/m", "per_length", (-5.5, -4.5)),
    ],
)
def test_other_kinds(typed, kind, expected):
    assert ends(typed, kind) == pytest.approx(expected)


def test_a_cell_takes_its_columns_unit():
    assert ends("6 ± 0,1", mark=",", unit="cm") == pytest.approx((0.059, 0.061))


@pytest.mark.parametrize(
    "typed", ["60 mm", "40-50 mm", "40 - 50 mm", "40 -50 mm", "6e1 mm", "1 1/2 in", "1-1/2 in", "5 m"]
)
def test_what_is_no_tolerance(typed):
    assert read_toleranced(typed, KINDS["length"]) is None


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        *[
            (each, "length")
            for each in ("62..58 mm", "60 ± 0.1", "60 ± -1 mm", "60 ± 1 kN", "60 z7", "60 H17", "600 H7")
        ],
        *[(each, "length") for each in ("60 H7/f7", "f7/H7", "58 mm..62", "60 ± mm", "1,500 ± 1 mm", {"min": "1 mm"})],
        ("20 degC ± 10 %", "temperature"),
        ("90 % ± 2 %", "number"),
        ({"min": "1", "max": "2", "distribution": "weibull"}, "number"),
    ],
)
def test_what_is_refused(typed, kind):
    with pytest.raises(Refusal):
        read_toleranced(typed, KINDS[kind])


@pytest.mark.parametrize(("typed", "column"), [("0.6 +20/-0 µm", ""), ("50 ± 30 мкм", "mm"), ("8 ± 1 mm", "m")])
def test_a_unit_that_may_belong_to_the_deviations_alone_is_refused(typed, column):
    with pytest.raises(Refusal) as error:
        ends(typed, unit=column)
    assert error.value.message.key == "tolerances.unit_of_nominal"


def test_a_cell_may_repeat_its_columns_unit_and_a_nominal_may_be_zero():
    assert ends("50 ± 1 мм", unit="mm") == pytest.approx((0.049, 0.051))
    assert ends("0 +20/-0 µm") == pytest.approx((0, 2e-5))
    assert ends("1e+1 ± 1 mm") == pytest.approx((0.009, 0.011))
    assert read_toleranced("1e+1 mm", KINDS["length"]) is None
