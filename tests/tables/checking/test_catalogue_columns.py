import pytest

from tests.tables.offices import FORMATS


@pytest.mark.parametrize("form", FORMATS)
@pytest.mark.parametrize(
    "sizes",
    [["d", "D", "B"], ["d, mm", "D, mm", "B, mm"], ["Bore [mm]", "Наружный диаметр, мм", "Ring width B, mm"]],
)
def test_sizes_must_be_those_of_the_designation(sizes, form, check_bearings):
    rows = [["same", 6010, 50, 80, 16], ["other", 6010, 10, 28, 8], ["wide", 6010, 50, 80, 20], ["bare", 6010]]
    rows += [["base", None, 40, 80, 18], ["not base", None, 10, 30, 9]]
    rows = [[name, 1000, *cells] for name, *cells in rows]
    done = check_bearings(FORMATS[form]([["Pos", "speed [rpm]", "designation", *sizes], *rows]))
    assert list(done.verdicts.values()) == ["pass", "error", "error", "pass", "pass", "error"], done.stderr
    assert "bore: For designation 6010 the catalogue has 50" in done.stderr


@pytest.mark.parametrize(("header", "cell"), [("# d, mm", 10), ("d, in", 1.575), ("Housing bore, mm", 80)])
def test_a_size_that_agrees_or_is_of_something_else_passes(header, cell, check_bearings):
    assert check_bearings(f'Pos,speed [rpm],"{header}"\nA,1000,{cell}').verdicts == {"A": "pass"}


@pytest.mark.parametrize(("cell", "verdict"), [("6208.0", "pass"), ("6200.00", "fail"), ("620.0", "error")])
def test_a_designation_may_be_exported_as_a_decimal(cell, verdict, check_bearings):
    assert check_bearings(f"Pos,designation\nA,{cell}").verdicts == {"A": verdict}
