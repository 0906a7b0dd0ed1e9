import json

import pytest
from scipy.stats import norm

from tests.samples import trial_rule, write_case, write_pack

# The guide carries 30 kN.
GUIDE = "cylindrical-guide"


@pytest.fixture
def scatter(run, tmp_path):
    def command(*options, **changes):
        done = run("scatter", write_case(tmp_path / "a.yaml", GUIDE, **changes), "--json", *options)
        return done.returncode, json.loads(done.stdout or "{}")

    return command


@pytest.mark.parametrize(
    ("changes", "probability"),
    [
        ({"load": "22..32 kN"}, 0.2),
        ({"load": {"min": "20 kN", "max": "32 kN", "distribution": "normal"}}, norm.sf(2)),
        ({"load": "24..30 kN", "length": "54..66 mm"}, 1 / 8),
        ({"load": "20..40 kN", "load_cases": {"a": {}, "b": {}}}, 0.5),
        ({"load": "20..40 kN", "load_cases": {"a": {}, "b": {"load": "20..40 kN"}}}, 0.75),
    ],
)
def test_the_probability_against_its_closed_form(changes, probability, scatter):
    code, data = scatter(**changes)
    assert code == 1 and data["interval"][0] < probability < data["interval"][1]
    assert data["probability_of_failure"] == pytest.approx(probability, rel=0.01)


def test_the_shares_follow_the_variances(scatter):
    shares = scatter(load="20 kN ± 2 %", length="60 mm ± 1 %", friction_coefficient="0.1..0.2")[1]["sensitivity"]
    assert shares == pytest.approx({"load": 0.8, "length": 0.2, "friction_coefficient": 0}, abs=0.005)


def test_no_failure_is_a_bound(scatter):
    code, data = scatter("--samples", "1000", load="20 kN ± 2 %")
    assert (code, data["is_bound"], data["probability_of_failure"]) == (0, True, pytest.approx(1 - 0.025**0.001))


def test_it_does_not_clear_a_worst_case_that_fails(scatter):
    code, data = scatter("--samples", "64", load="20..30.001 kN")
    assert (code, data["failures"], data["worst_case"]) == (1, 0, "fail")


def test_it_is_seeded_and_draws_its_chart(scatter, tmp_path):
    assert scatter(load="22..32 kN") == scatter("-o", "chart.svg", load="22..32 kN")
    assert "Share of the scatter" in (tmp_path / "chart.svg").read_text(encoding="utf-8")


def test_without_tolerances_it_is_bad_input(scatter):
    assert scatter()[0] == 2


def test_samples_that_cannot_be_checked_are_no_survivors(scatter):
    code, data = scatter("--samples", "256", load="5..6 kN", allowable_pressure=None)
    assert (code, data["probability_of_failure"], data["is_bound"]) == (3, 1, False)


@pytest.mark.parametrize(("distribution", "expected"), [("normal", 0.04484), ("uniform", 0.18)])
def test_a_fit_scatters_as_two_parts(distribution, expected, run, tmp_path):
    """H7/f7 at 50 mm is 25…75 µm, of two zones of 25 µm. Above 60 µm lies 1.697 σ, or a triangle of ½·0.6²."""
    size, gap = {"kind": "length"}, {"kind": "length", "fit_of": "d"}
    pack = write_pack(tmp_path / "pack", elements=trial_rule("c * d / d", "length", "x <= 0.06 mm", d=size, c=gap))
    inputs = {"d": "50 mm", "c": {"value": "H7/f7", "distribution": distribution}}
    (tmp_path / "a.json").write_text(json.dumps({"rule": "trial", "inputs": inputs}))
    data = json.loads(run("scatter", "a.json", "--rules", pack, "--json").stdout)
    assert data["probability_of_failure"] == pytest.approx(expected, rel=0.005)
