import math

import lxml.html
import numpy as np
import pytest

import tribocheck
from tests.samples import case, refusal, result, statuses, values, warning_ids

RULE = "interference-fit"
BY_LIMITS = {"fit": None, "min_interference": "60 um", "max_interference": "90 um"}
ALUMINIUM_HUB = {"hub_elastic_modulus": "70 GPa", "hub_poisson_ratio": 0.33, "hub_density": "2700 kg/m^3"}


def ring(inner, outer, modulus, poisson, density, speed, inside, outside):
    """Of a spinning ring under pressures: its growth and hoop stress at a radius, from u = A·r + B/r − k·r³."""
    k, stiffness = (1 - poisson**2) * density * speed**2 / (8 * modulus), modulus / (1 - poisson**2)
    edges = [[1 + poisson, (poisson - 1) / r**2] for r in (inner, outer)]
    loads = [-p / stiffness + (3 + poisson) * k * r**2 for r, p in ((inner, inside), (outer, outside))]
    a, b = np.linalg.solve(edges, loads)
    return lambda r: (
        a * r + b / r - k * r**3,
        stiffness * ((1 + poisson) * a + (1 - poisson) * b / r**2 - (1 + 3 * poisson) * k * r**2),
    )


def contact(interference, speed):
    def parts(pressure):
        hub = ring(0.025, 0.045, 70e9, 0.33, 2700, speed, pressure, 0)
        return hub(0.025), ring(0.01, 0.025, 210e9, 0.3, 7850, speed, 0, pressure)(0.025)

    gaps = [2 * (hub[0] - shaft[0]) for hub, shaft in map(parts, (0, 1e6))]
    pressure = 1e6 * (interference - gaps[0]) / (gaps[1] - gaps[0])
    return pressure, parts(pressure)[0][1]


def test_pressures_and_stresses_agree_with_two_spinning_rings():
    data = result(RULE, **BY_LIMITS, **ALUMINIUM_HUB, shaft_inner_diameter="20 mm", speed="3000 rad/s")
    found, smoothed = values(data, "refined"), 0.4 * 12.6e-6
    assert values(data, "classical")["min_pressure"] == pytest.approx(contact(60e-6, 0)[0])
    assert found["min_pressure"] == pytest.approx(contact(60e-6 - smoothed, 3000)[0])
    assert found["hub_hoop_stress"] == pytest.approx(max(contact(90e-6 - smoothed, speed)[1] for speed in (0, 3000)))
    assert contact(60e-6 - smoothed, found["loosening_speed"])[0] == pytest.approx(0, abs=1)


@pytest.mark.parametrize(("celsius", "least", "greatest"), [(80, 60 - 34.5, 90), (-40, 60, 90 + 34.5)])
def test_no_gain_from_a_temperature_is_counted(celsius, least, greatest):
    warm = {"hub_expansion": "23e-6 1/K", "shaft_expansion": "11.5e-6 1/K", "hub_temperature": f"{celsius} degC"}
    found = values(
        result(RULE, **BY_LIMITS, **ALUMINIUM_HUB, **warm, shaft_inner_diameter="20 mm", smoothing_factor=0), "refined"
    )
    expected = [contact(interference * 1e-6, 0)[0] for interference in (least, greatest)]
    assert [found["min_pressure"], found["max_pressure"]] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("fit", "size", "limits"),
    [
        ("H7/s6", 50, (18, 59)),
        ("Н7 / р6", 50, (1, 42)),
        ("h7/u6", 100, (89, 146)),
        ("S7/h6", 50, (18, 59)),
        ("H8/x8", 12, (13, 67)),
    ],
)
def test_a_fit_fills_both_limits(fit, size, limits):
    found = values(result(RULE, fit=fit, diameter=f"{size} mm", hub_outer_diameter="200 mm"), "classical")
    assert [found["min_interference"], found["max_interference"]] == pytest.approx(np.array(limits) / 1e6)


def test_a_transition_fit_fails_even_with_no_load():
    assert statuses(result(RULE, fit="H7/k6", torque="0 N*m"))["slip"] == "fail"


def test_with_no_load_stated_it_cannot_pass():
    assert result(RULE, torque=None)["verdict"] == "incomplete"


def test_torque_and_thrust_share_one_friction_force():
    found = values(result(RULE, torque="-75 N*m", axial_load="4 kN", service_factor=2), "classical")
    assert found["slip_safety"] == pytest.approx(0.12 * found["min_pressure"] * math.pi * 0.05 * 0.06 / 10e3)


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "incomplete"),
        ({"fit": "H6/r5"}, "pass"),
        ({"allowable_heating_temperature": "200 degC"}, "fail"),
        ({"allowable_heating_temperature": "250 degC"}, "pass"),
        ({"max_press_force": "200 kN"}, "pass"),
    ],
)
def test_shrinking_above_what_any_hub_bears_needs_a_limit(changes, verdict):
    """H7/s6 needs 20 + 109/0.575 = 210 °C, and H6/r5 185 °C."""
    assert result(RULE, hub_expansion="11.5e-6 1/K", **changes)["verdict"] == verdict


def test_what_is_left_out_warns():
    assert "roughness_defaulted" in warning_ids(result(RULE, hub_roughness=None))
    assert "losses_ignored" in warning_ids(result(RULE, basis="classical"))


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"diameter": "50 s6"}, "nominal size alone"),
        ({"diameter": "20 mm", "fit": "H7/t6"}, "no such fit"),
        ({"diameter": "600 mm", "hub_outer_diameter": "900 mm"}, "no such fit"),
        ({"fit": "s6/H7"}, "hole first"),
        ({"fit": "60 H7/s6"}, "no size"),
        ({"fit": "H7/zc6"}, "zc6"),
        ({"min_interference": "5 um"}, "or else both"),
        ({"hub_temperature": "80 degC"}, "shaft_expansion"),
    ],
)
def test_bad_input(changes, said):
    assert said in refusal(RULE, **changes)


def test_a_tolerance_that_reaches_the_diameter_through_a_formula_is_refused():
    drawn = case(RULE, diameter="= seat") | {"quantities": {"seat": "50 s6"}}
    with pytest.raises(tribocheck.InputError, match="nominal size alone"):
        tribocheck.check(drawn)


def test_a_temperature_at_work_cannot_hide_in_the_datum():
    warm = {"hub_expansion": "23e-6 1/K", "ambient_temperature": "-10..50 degC"}
    assert "hub_temperature" in refusal(RULE, **ALUMINIUM_HUB, **warm)


def test_warmth_and_speed_are_not_covered_until_they_are_given():
    warm = {"hub_expansion": "11e-6 1/K", "shaft_expansion": "11e-6 1/K", "hub_temperature": "60 degC"}
    plain, full = result(RULE, **ALUMINIUM_HUB), result(RULE, **warm, speed="100 rpm")
    listed = [
        {"working_temperature", "rotation"} & {own["id"] for own in data["not_checked"]} for data in (plain, full)
    ]
    assert list(map(len, listed)) == [2, 0] and "unlike_parts" in warning_ids(plain)


def test_a_light_shaft_at_speed_needs_its_density():
    assert "shaft_density" in refusal(RULE, shaft_elastic_modulus="70 GPa", speed="20000 rpm")


def test_page_one_names_the_fit_and_the_sizes(tmp_path):
    note = tribocheck.check(case(RULE)).write_note(tmp_path / "note.html")
    line = lxml.html.fromstring(note.read_text(encoding="utf-8")).xpath('//p[@class="part"]')[0].text_content()
    assert "H7/s6" in line and "nominal diameter 50 mm" in " ".join(line.split())


@pytest.mark.parametrize("modulus", ["85 GPa", "100 GPa", "600 GPa"])
def test_a_hub_that_may_be_heavier_than_steel_needs_its_density_at_speed(modulus):
    assert "hub_density" in refusal(RULE, hub_elastic_modulus=modulus, speed="20000 rpm")


@pytest.mark.parametrize("shop", ["0 degC", "30 degC"])
def test_a_fit_of_unlike_parts_holds_only_at_20_degrees(shop):
    warm = {"hub_expansion": "17e-6 1/K", "shaft_expansion": "11.5e-6 1/K", "hub_temperature": "45 degC"}
    assert "A fit holds at 20" in refusal(RULE, **warm, ambient_temperature=shop)
    assert result(RULE, **warm | {"hub_expansion": "11.5e-6 1/K"}, ambient_temperature=shop)["verdict"] == "pass"


def test_on_the_classical_basis_a_temperature_is_not_covered():
    warm = {"hub_expansion": "23e-6 1/K", "shaft_expansion": "11.5e-6 1/K", "hub_temperature": "45 degC"}
    classical = result(RULE, **warm, basis="classical", require=["working_temperature"])
    assert classical["verdict"] == "incomplete"
