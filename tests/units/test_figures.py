from contextlib import suppress

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tribocheck.messages import Refusal
from tribocheck.units.figures import read_figure
from tribocheck.units.kinds import KINDS


def ends(typed, kind="length", mark=None, unit=""):
    figure = read_figure(typed, KINDS[kind], mark, unit)
    if isinstance(typed, str):
        assert read_figure(figure.spelling, KINDS[kind])[:2] == figure[:2]
    return figure.tolerance.ends(figure.value) if figure.tolerance else (figure.value, figure.value)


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
        *[
            (each, 50, 50.025)
            for each in (
                "50+0.025/0 mm",
                "Ø50+0,025 мм",
                "50 H7 (+0.025/0)",
                "Ø50H7(+0,025)",
                "50 H7 (+25/0)",
                "50.025/50 mm",
            )
        ],
        *[
            (each, 49.95, 49.975)
            for each in ("49.975/49.950 mm", "49.95 / 49.975 mm", "50-0.025/-0.050 mm", "50 f7 (-0.025/-0.050) mm")
        ],
        *[(each, 49.911, 49.95) for each in ("50e8", "Ø50e8 mm", "50 e8 mm", "Ø50е8")],
        ("1/2 +0.01 in", 12.7, 12.954),
        ("50-0.016 mm", 49.984, 50),
        ("50 µm +20/+10", 0.06, 0.07),
        ("50 ± 10 µm", 0.04, 0.06),
        ("50 t6 (+0.070/+0.054)", 50.054, 50.07),
        ("1.000 +.001/-.000 in", 25.4, 25.4254),
        ("Ø 50 mm", 50, 50),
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
    ("typed", "millimetres"),
    [
        ("6e1 mm", 60),
        ("1e+5 mm", 1e5),
        ("5e5 µm", 500),
        ("1 1/2 in", 38.1),
        ("1-1/2 in", 38.1),
        ("3/16 in", 4.7625),
        ("½ mm", 0.5),
    ],
)
def test_what_is_no_tolerance(typed, millimetres):
    assert ends(typed) == pytest.approx((millimetres / 1000,) * 2)


@pytest.mark.parametrize(
    ("typed", "hours"),
    [
        ("20000 hrs", 20000),
        ("25 kh", 25000),
        ("25 тыс. ч", 25000),
        ("10 years", 87660),
        ("5 лет", 43830),
        ("3 часа", 3),
        ("1 h 30 min", 1.5),
        ("1 ч 30 мин", 1.5),
        ("1/2 h", 0.5),
        ("2 weeks", 336),
    ],
)
def test_times_as_people_write_them(typed, hours):
    assert ends(typed, "time") == pytest.approx((3600 * hours,) * 2)


@pytest.mark.parametrize(
    ("typed", "kind", "says"),
    [
        *[(each, "length", "class or a power of ten") for each in ("50e8 mm", "50E9 мм", "50e8mm", "50e8 ± 1 mm")],
        *[(each, "force", "two values or a fraction") for each in ("500/600 kN", "5/8 kN", "1/2 kN")],
        *[(each, "force", "two figures") for each in ("500\n600 kN", "500\t600 kN", "500   600 kN", "1\n1/2 kN")],
        *[
            (each, "length", "0.28..0.35 mm")
            for each in ("40-50 mm", "40 - 50 mm", "40 -50 mm", "0.28-0.35 mm", "0.02/0.07 mm")
        ],
        ("50/51 mm", "length", "two values"),
        ("50 v6 (+97/+81)", "length", "or micrometres"),
        ("600 H7 (+7/0)", "length", "or micrometres"),
        ("500 mm +48/+23", "length", "or micrometres"),
        ("50 mm +42/+26", "length", "or micrometres"),
        *[(each, "length", "or micrometres") for each in ("50 cm +48/+23", "0.5 m -20/-83")],
        *[(each, "length", "deviations alone") for each in ("90 +22/0 µm", "Ø500 +48/+23 мкм", "90 -5 µm")],
        ("500-20 mm", "length", "not one finite number"),
        ("50 H7 (+0.039/0)", "length", "has the deviations [+]0.025/0"),
        ("±15°", "angle", "30 °"),
        ("1 h 90 min", "time", "not one finite number"),
        ("1:30 h", "time", "not one finite number"),
    ],
)
def test_what_has_two_readings_is_refused_with_the_remedy(typed, kind, says):
    with pytest.raises(Refusal, match=says):
        read_figure(typed, KINDS[kind])


PLAIN_FORMS = ["{a} mm", "{a}mm", "Ø{a} мм", "⌀ {a} mm", "+{a} mm", "{a}e0 mm", "{a}·10^0 mm"]
# Each with its ends, in deviations below and above the size.
DEVIATED_FORMS = {
    "{a} ± {d} mm": (1, 1),
    "({a} +/- {d}) mm": (1, 1),
    "{a} mm ±{d}": (1, 1),
    "{a}+{d}/0 mm": (0, 1),
    "Ø{a} +{d}/-{d} mm": (1, 1),
    "{a} 0/−{d} мм": (1, 0),
    "{a}-{d} mm": (1, 0),
    "{a} +{d} mm": (0, 1),
    "{a}(+{d}/0) mm": (0, 1),
    "{b}/{a} mm": (0, 1),
    "{a}..{b} mm": (0, 1),
    "от {a} до {b} мм": (0, 1),
}


@settings(max_examples=400)
@given(
    st.decimals(10, 999, places=2),
    st.decimals("0.01", "0.99", places=2),
    st.sampled_from([*PLAIN_FORMS, *DEVIATED_FORMS]),
    st.sampled_from(".,"),
)
def test_a_value_in_each_form_comes_back(size, deviation, form, mark):
    a, b, d = (str(number).replace(".", mark) for number in (size, size + deviation, deviation))
    below, above = DEVIATED_FORMS.get(form, (0, 0))
    expected = (float(size - below * deviation) / 1000, float(size + above * deviation) / 1000)
    assert ends(form.format(a=a, b=b, d=d)) == pytest.approx(expected, rel=1e-12)


JOINS = [
    "/",
    " / ",
    "\\",
    "-",
    " - ",
    "–",
    "\n",
    "\r\n",
    "\t",
    "  ",
    " \u00a0",
    "; ",
    ", ",
    ";",
    ":",
    "|",
    "x",
    " x ",
    "*",
]
JOINS += [" or ", " или ", " and ", "..", "…", "÷", " (", "~", "→", "^", " {unit} ", " {unit}/", " {unit}\n"]


@settings(max_examples=1500)
@given(
    st.lists(st.one_of(st.integers(2, 20), st.integers(2, 9999), st.decimals(2, 99, places=1)), min_size=2, max_size=2),
    st.sampled_from(JOINS),
    st.sampled_from([("force", "kN", 1e3), ("length", "mm", 1e-3), ("torque", "N*m", 1), ("time", "h", 3600)]),
    st.booleans(),
)
def test_two_values_joined_never_give_a_third(values, join, measure, in_header):
    (kind, unit, size), (first, second) = measure, values
    # These are the forms of a power of ten, of a deviation on a drawing, and of a fraction of an hour.
    assume((first, join) != (10, "^") and not (join in "-–" and kind == "length" and second <= first / 10))
    assume((kind, join, second) not in [("time", "/", 3), ("time", "/", 4)])
    typed = f"{first}{join.format(unit=unit)}{second}" + ("" if in_header else f" {unit}")
    read = ()
    with suppress(Refusal):
        read = ends(typed, kind, unit=unit if in_header else "")
    assert read in ((), pytest.approx(sorted(float(value) * size for value in values))), typed


@pytest.mark.parametrize(
    ("typed", "kind"),
    [
        *[
            (each, "length")
            for each in ("62..58 mm", "60 ± 0.1", "60 ± -1 mm", "60 ± 1 kN", "60 y7", "60 H17", "600 H7")
        ],
        *[
            (each, "length")
            for each in ("60 H7/f7 (+1/0)", "f7/H7", "58 mm..62", "60 ± mm", "1,500 ± 1 mm", {"min": "1 mm"})
        ],
        ("20 degC ± 10 %", "temperature"),
        ("90 % ± 2 %", "number"),
        ({"min": "1", "max": "2", "distribution": "weibull"}, "number"),
    ],
)
def test_what_is_refused(typed, kind):
    with pytest.raises(Refusal):
        read_figure(typed, KINDS[kind])


@pytest.mark.parametrize(("typed", "column"), [("0.6 +20/-0 µm", ""), ("50 ± 30 мкм", "mm"), ("8 ± 1 mm", "m")])
def test_a_unit_that_may_belong_to_the_deviations_alone_is_refused(typed, column):
    with pytest.raises(Refusal) as error:
        ends(typed, unit=column)
    assert error.value.message.key == "tolerances.unit_of_nominal"


def test_a_cell_may_repeat_its_columns_unit_and_a_nominal_may_be_zero():
    assert ends("50 ± 1 мм", unit="mm") == pytest.approx((0.049, 0.051))
    assert ends("0 +20/-0 µm") == pytest.approx((0, 2e-5))
    assert ends("1e+1 ± 1 mm") == pytest.approx((0.009, 0.011))


@pytest.mark.parametrize("typed", ["1e5 h", "1E5h", "0.1e6 hours", "1e+5 ч"])
def test_a_time_with_an_exponent_is_one_time(typed):
    assert read_figure(typed, KINDS["time"]).value == pytest.approx(3.6e8)


@pytest.mark.parametrize("typed", ["50 t6 (+0.070/+0.054)", "50 t6 (+70/+54 µm)", "50 mm +70/+54 µm"])
def test_deviations_whose_unit_is_plain_are_taken(typed):
    assert ends(typed)[-2:] == pytest.approx((0.050054, 0.050070))
