import pytest

import tribocheck
from tests.samples import result, statuses, trial_rule, utilisations, values, warning_ids, write_pack


def test_the_worst_load_case_governs():
    loads = {"service": {}, "lift": {"axial_load": "80 kN"}, "idle": {"axial_load": "1 kN"}}
    data = result("thrust-pivot", allowable_pressure="2 MPa", load_cases=loads)
    assert (data["verdict"], data["governing_load_case"]) == ("fail", "lift")
    assert data["inputs"]["axial_load"]["value"] == pytest.approx(80e3)
    assert [each["verdict"] for each in data["load_cases"].values()] == ["pass", "fail", "pass"]


def test_an_incomplete_load_case_outranks_a_nearly_failing_one():
    loads = {"limited": {"allowable_pressure": "1.9 MPa"}, "unlimited": {}}
    assert result("thrust-pivot", allowable_pressure=None, load_cases=loads)["verdict"] == "incomplete"


def test_a_geometry_check_that_ties_does_not_hide_the_heavier_load_case():
    loads = {"light": {"radial_load": "1 kN"}, "heavier": {"radial_load": "2 kN"}}
    assert result("ball-bearing", ball_count=19, load_cases=loads)["governing_load_case"] == "heavier"


def test_warnings_of_every_load_case_reach_the_top():
    loads = {"heavy": {"axial_load": "500 kN"}, "worn": {"condition": "run-in", "inner_radius": "0 mm"}}
    data = result("thrust-pivot", load_cases=loads)
    assert data["governing_load_case"] == "heavy"
    assert "peak_pressure" in warning_ids(data)
    assert data["warnings"][0]["message"].endswith("(Load case: worn.)")


def test_a_base_value_that_no_load_case_keeps_is_said_to_be_unchecked():
    assert warning_ids(result("thrust-pivot", load_cases={"light": {"axial_load": "40 kN"}})) == ["base_not_checked"]


def test_each_check_at_the_top_is_that_of_its_own_worst_load_case():
    # 6 kN on 3000 mm² is 2 MPa; 1 kN at 3000 rpm is 1/3 MPa at 7.854 m/s.
    loads = {"heavy": {"radial_load": "6 kN", "speed": "1 rpm"}, "fast": {"radial_load": "1 kN", "speed": "3000 rpm"}}
    data = result("journal-bearing", allowable_pressure="1.8 MPa", allowable_pv="1 MPa*m/s", load_cases=loads)
    assert (data["governing_load_case"], utilisations(data)["pv"]) == ("fast", pytest.approx(2.618, abs=1e-3))
    assert (statuses(data)["pressure"], utilisations(data)["pressure"]) == ("fail", pytest.approx(2 / 1.8))
    assert {check["id"]: check["load_case"] for check in data["checks"]}["pressure"] == "heavy"


@pytest.mark.parametrize(
    ("load_cases", "shown"),
    [
        ({"middle": {"b": "5 mm"}, "edge": {"b": "8.9 mm"}}, 8.9e-3),
        ({"middle": {"b": "5 mm"}, "edge": {"b": "1.1 mm"}}, 1.1e-3),
        ({"beyond": {"b": "10 mm"}, "far": {"b": "30 mm"}}, 30e-3),
        ({"range": {"b": "4..8.9 mm"}}, 8.9e-3),
    ],
)
def test_a_check_with_no_utilisation_is_shown_where_it_comes_nearest_to_failing(load_cases, shown, tmp_path):
    pack = write_pack(tmp_path, elements=trial_rule("b", "length", "1 mm <= x <= 9 mm", b="length"))
    data = tribocheck.check({"rule": "trial", "inputs": {}, "load_cases": load_cases}, rules=pack).to_dict()
    assert (data["utilisation"], values(data, "classical")["result"]) == (None, pytest.approx(shown))
