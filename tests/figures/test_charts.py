import math

import numpy as np
import pytest

from tests.samples import HOT_BUSH, ROOT, case
from tribocheck.cases.case_loader import load_case_file, load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.figures.charts import panel_values, sweep_curves
from tribocheck.model.figures import Panel
from tribocheck.packs.library import open_library
from tribocheck.studies.sweep import read_axis, sweep


def loaded(rule, **changes):
    return load_case_mapping(case(rule, **changes), open_library())


def curves(drawn, vary, points, *shown):
    axis = read_axis(drawn.rule, vary, points)
    return sweep_curves(check_case(drawn), sweep(drawn, axis), axis, shown, "en")


@pytest.fixture(scope="module")
def brake():
    drawn = load_case_file(ROOT / "examples/toleranced-brake.yaml", open_library())
    return curves(drawn, "clamp_force=8..12 kN", 9, "braking_torque")


# Two faces at the mean radius, in N·m for each kN, with every tolerance at one end and then at the other.
LEAST, MOST = 2 * 0.29 * 0.95 * (169.5 + 309.45) / 2, 2 * 0.33 * 1.05 * (170.5 + 310) / 2


def test_each_value_has_its_own_worst_load_case():
    loads = {"start": {"axial_load": "100 kN", "speed": "1 rpm"}, "run": {}}
    outcome = check_case(loaded("thrust-pivot", load_cases=loads))
    alone = {label: assessment.point for label, assessment in outcome.assessments.items()}
    assert alone["start"].value("classical", "mean_pressure") == pytest.approx(100e3 / (math.pi * 0.0084))
    # A value that no check limits is that of the governing load case.
    for name, label in {"mean_pressure": "start", "pv": "run", "friction_power": "start"}.items():
        shown = panel_values(outcome, Panel.model_construct(value=name, limit=None))
        assert shown.by_method["classical"] == alone[label].value("classical", name), name


@pytest.mark.parametrize(("panel", "slope", "limit"), [(0, LEAST, 1300), (1, MOST, 1700)])
def test_each_panel_plots_the_combination_that_is_worst_for_its_own_limit(panel, slope, limit, brake):
    assert brake[panel].lines["refined"] == pytest.approx(slope * np.linspace(8, 12, 9))
    assert brake[panel].limit == pytest.approx(limit)


@pytest.mark.parametrize(("panel", "slope"), [(0, LEAST), (1, MOST)])
def test_the_design_stands_on_the_curve_at_its_nominal_value(panel, slope, brake):
    assert brake[panel].design[-1] == pytest.approx((10, 10 * slope))


def test_the_design_that_passes_is_not_in_the_shade(brake):
    assert brake[-1].x[~brake[-1].shaded] == pytest.approx([10])


def test_the_temperature_of_a_cycle_crosses_its_limit_where_the_case_starts_to_fail():
    heat, verdict = curves(loaded("journal-bearing", **HOT_BUSH), "speed=5..16 rpm", 12, "temperature")
    assert heat.lines["classical"] == pytest.approx(20 + 188.2 * heat.x / 13, abs=0.1)
    assert (heat.lines["classical"] > heat.limit).tolist() == verdict.shaded.tolist() == (heat.x > 8.9).tolist()


def test_a_life_is_plotted_for_the_whole_duty_cycle():
    # At 5 kN and 100 rpm the bush lasts 50 hours of running.
    wear = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "40 h"}
    cycle = {"idle": {"share": "75 %", "speed": "0 rpm"}, "run": {"share": "25 %"}}
    life, _ = curves(loaded("journal-bearing", load_cases=cycle, **wear), "radial_load=5..10 kN", 2, "wear_life")
    assert (life.lines["classical"], life.limit) == (pytest.approx([200, 100]), pytest.approx(40))
    assert "the whole duty cycle" in life.title
