import pytest

from tribocheck.tables.sheets.number_formats import as_shown

ACCOUNTING = '_-* #,##0.00_-;\\-* #,##0.00_-;_-* "-"??_-;_-@_-'


@pytest.mark.parametrize(
    ("value", "code"),
    [
        *((1234.5, code) for code in ("0", "0.00", "#,##0.0", "# ##0", "0.00E+00", "# ?/?", "# ??/16", "@", "[Red]0")),
        *((value, ACCOUNTING) for value in (5, -5, 0, "5 kN")),
        (5, "[$-419]General"),
        (5, "#,##0.00\\ _₽;\\-#,##0.00\\ _₽"),
        (-5, "#,##0_);[Red](#,##0)"),
        (-5, "[Blue]0"),
        (5, '[>=1000]0.0,"k";0'),
        (5, "0;;"),
    ],
)
def test_a_format_that_only_rounds_changes_nothing(value, code):
    assert as_shown(value, code) is value


@pytest.mark.parametrize(
    ("value", "code", "cause"),
    [
        (5e6, "0.0,,", "scaled_by_format"),
        (5e3, "#,##0,_)", "scaled_by_format"),
        (5e3, "0,.0", "scaled_by_format"),
        (5e6, '0.0,," MPa"', "scaled_by_format"),
        (5e3, '[>=1000]0.0,"k";0', "scaled_by_format"),
        (5, '0"000"', "scaled_by_format"),
        (50, "0\\.0", "scaled_by_format"),
        (5, ";;;", "hidden_by_format"),
        ("5", ";;;", "hidden_by_format"),
        (5, '"OK"', "hidden_by_format"),
        (5, "[White]0", "hidden_by_format"),
        (0, "0;-0;", "hidden_by_format"),
        (500, '[<100]0;"high"', "hidden_by_format"),
        (-5, "0;[Red]0", "sign_hidden"),
    ],
)
def test_a_format_that_changes_the_number_is_not_trusted(value, code, cause):
    assert as_shown(value, code).cause == f"cells.{cause}"


@pytest.mark.parametrize(
    ("value", "code", "words"),
    [
        (5, '0" т.с."', "т.с."),
        (5, "0\\ \\k\\N", "kN"),
        (5, 'General" tons"', "tons"),
        (5, "[$kN-409] 0", "kN"),
        (-5, '0" a;b";-0" °C"', "°C"),
        (5, "-0", "-"),
        (5, '0"%"', "%"),
    ],
)
def test_words_beside_the_number_are_kept(value, code, words):
    assert (as_shown(value, code), as_shown(value, code).words) == (value, words)


def test_a_percentage_and_text_with_a_unit_are_the_text_that_is_seen():
    assert (as_shown(0.125, "0.0%"), as_shown("5", '@" t"')) == ("12.5 %", "5 t")
