import pytest

from tests.samples import case, result, warning_ids
from tribocheck.cases.case_loader import load_case_mapping
from tribocheck.engine.checking import check_case
from tribocheck.packs.library import open_library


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
    assert warning_ids(result("thrust-pivot", load_cases={"light": {"axial_load": "1 kN"}})) == ["base_not_checked"]


def test_each_value_has_its_own_worst_load_case():
    loads = {"start": {"axial_load": "100 kN", "speed": "1 rpm"}, "run": {}}
    outcome = check_case(load_case_mapping(case("thrust-pivot", load_cases=loads), open_library()))
    assert [int(outcome.worst_for(name)) for name in ("mean_pressure", "pv", "friction_power")] == [0, 1, 0]
