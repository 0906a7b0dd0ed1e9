"""A clean table, dressed in random mixtures of the habits of offices."""

from dataclasses import dataclass

from hypothesis import Phase, given, note, settings
from hypothesis import strategies as st

from tests.tables.offices import FORMATS, Formatted, Formula, Merged


@dataclass(frozen=True)
class Quantity:
    labels: tuple[str, ...]
    symbols: tuple[str, ...]
    units: dict[str, float]  # in the first of them
    synonym: str


QUANTITIES = [
    Quantity(("Radial load", "Радиальная нагрузка"), ("Q", "Fr"), {"kN": 1, "Н": 0.001, "MN": 1000}, "Force"),
    Quantity(("Diameter", "Диаметр"), ("d", "D"), {"mm": 1, "см": 10, "m": 1000}, "Bore"),
    Quantity(("Length", "Длина"), ("l", "B"), {"mm": 1, "in": 25.4}, "Ширина"),
    Quantity(("Speed", "Частота вращения"), ("n", "ω"), {"rpm": 1, "мин⁻¹": 1}, "Обороты"),
]
# Far enough from the limits that a change of unit cannot tip them.
DESIGNS = st.lists(
    st.tuples(*map(st.sampled_from, ([2, 9, 200], [20, 60], [30, 70], [60, 30_000]))), min_size=1, max_size=6
)
QUICK = settings(max_examples=70, phases=[Phase.generate])  # shrinking a workbook takes minutes
NAMES = ["B-{}", "Total-{}", "Втулка {}", "*{}a"]
COVER = [["Title", "Bushings"], ["Material", "nylon"], ["Speed, rpm", 1500]]
TITLES = [[], [["Bushings of line 2"]], [[Merged("Ведомость втулок", 5)], []], [["Project", "Conveyor"]]]
BETWEEN = [[], [[]], [["Drive side"]], [[Merged("2. Холостая ветвь", 5)]], [["Subtotal", 7]], [["Итого:", 900]]]
BELOW = [
    [],
    [["Total", Formula("SUM(B2:B9)", 900)]],
    [[], ["* loads include a factor of 1.2"], ["Approved", "A. Smith"]],
    [[], ["Item", "Quantity", "Price"], ["Bolt", 900, 4]],
]


def header_rows(draw, quantities, units, tricky):
    names = [draw(st.sampled_from(each.labels + (each.synonym,) * tricky)) for each in quantities]
    symbols = [draw(st.sampled_from(each.symbols)) for each in quantities]
    forms = st.sampled_from(["{0}, {2}", "{0} [{2}]", "{0} {1}, {2}", "{0}*\n{1} ({2})", "{0},\n{2}"])
    whole = [draw(forms).format(*parts) for parts in zip(names, symbols, units, strict=True)]
    shapes = [
        [["Part", *whole]],
        [["Part", *names], [None, *units]],
        [["Part", *names], [None, *symbols], [None, *units]],
        [[Merged(cell, down=2) for cell in ("Part", *whole)], []],
        [[Merged("Part", down=2), Merged("Input data", 4)], [None, *whole]],
    ]
    return draw(st.sampled_from(shapes)) + draw(st.sampled_from([[], [[1, 2, 3, 4, 5]]]))


def dressed_cell(draw, value, unit, form, tricky):
    """Each of them shows `value` in `unit`, or else shows nothing that can be trusted."""
    cells = [value, f"{value:.9f}", Formatted(value, "#,##0.000"), Formatted(value, f'0.000" {unit}"')]
    cells.append(Formula("Z1*2", value))
    if tricky and form != "csv":
        cells += [Formatted(value * 1000, "0.000,"), Formatted(value / 10, f'0.0"0 {unit}"'), Formatted(1, ";;;")]
    if tricky:
        cells += [Formula("Z1", "")] * (form == "xlsx") + ["#N/A", True]
    return draw(st.sampled_from(cells))


@st.composite
def dressed(draw, designs, tricky):
    """The file, and the names of its designs."""
    form, rows, names = draw(st.sampled_from(list(FORMATS))), list(draw(st.sampled_from(TITLES))), []
    for position, design in enumerate(designs):
        if position == 0 or draw(st.integers(0, 3)) == 0:
            order = draw(st.permutations(range(4)))
            units = [draw(st.sampled_from(list(QUANTITIES[index].units))) for index in order]
            rows += header_rows(draw, [QUANTITIES[i] for i in order], units, tricky and draw(st.integers(0, 5)) == 0)
        rows += draw(st.sampled_from(BETWEEN))
        values = [design[index] / QUANTITIES[index].units[unit] for index, unit in zip(order, units, strict=True)]
        spoilt = tricky and draw(st.booleans())
        cells = [dressed_cell(draw, value, unit, form, spoilt) for value, unit in zip(values, units, strict=True)]
        if tricky and draw(st.integers(0, 4)) == 0:
            rows.append([f"Radial load {design[0]} kN"])
            cells[order.index(0)] = None
        names.append(draw(st.sampled_from(NAMES)).format(position))
        rows.append([names[-1], *cells])
    rows += draw(st.sampled_from(BELOW))
    note(f"{form}: {rows}")
    with_cover = form != "csv" and draw(st.booleans())
    return FORMATS[form]({"Cover": COVER, "Data": rows} if with_cover else rows), names


def verdicts(check_bushings, data, tricky):
    """Those of the dressed table, and those of the clean one under the same names."""
    designs = data.draw(DESIGNS)
    content, names = data.draw(dressed(designs, tricky))
    header = ["part", "radial_load [kN]", "diameter [mm]", "length [mm]", "speed [rpm]"]
    clean = FORMATS["csv"]([header, *([f"d{index}", *design] for index, design in enumerate(designs))])
    expected = check_bushings(clean, allowable_pv="9 MPa*m/s").verdicts
    return check_bushings(content, allowable_pv="9 MPa*m/s"), dict(zip(names, expected.values(), strict=True))


@QUICK
@given(data=st.data())
def test_ordinary_habits_change_no_verdict(data, check_bushings):
    done, expected = verdicts(check_bushings, data, tricky=False)
    assert done.verdicts == expected, done.stderr


@QUICK
@given(data=st.data())
def test_a_design_gets_its_own_verdict_or_an_error_and_nothing_else_gets_any(data, check_bushings):
    done, expected = verdicts(check_bushings, data, tricky=True)
    if done.rows is None:
        assert (done.returncode, "looks like" in done.stderr) == (2, True), done.stderr
    else:
        assert list(done.verdicts) == list(expected)
        assert all(done.verdicts[name] in (verdict, "error") for name, verdict in expected.items())
