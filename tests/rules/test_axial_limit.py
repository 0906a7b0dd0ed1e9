"""The axial load of a deep-groove bearing: SKF's shares of C₀, on the ratings of NSK's catalogue."""

import csv

import numpy as np
import pytest

import tribocheck
from tests.samples import ROOT, case, refusal, result, statuses, values, warning_ids, write_pack

RULE = "deep-groove-bearing"
THRUST_AT_REST = {"radial_load": "0 N", "speed": "0 rpm"}
BY_RATINGS = {"designation": None, "dynamic_load_rating": "29.1 kN", "static_load_rating": "17.9 kN"}
BY_GEOMETRY = {"designation": None, "ball_count": 9, "ball_diameter": "7.94 mm", "pitch_diameter": "39.04 mm"}


def test_each_row_of_the_catalogue_has_the_limit_of_its_series_and_bore():
    lines = (ROOT / "rules/tables/deep-groove-nsk.csv").read_text(encoding="utf-8").splitlines()
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        is_regular = row["designation"].startswith(("62", "63")) and float(row["bore [mm]"]) > 12
        limit = values(result(RULE, designation=row["designation"], axial_load="100 N"), "classical")
        expected = float(row["static_load_rating [N]"]) * (0.5 if is_regular else 0.25)
        assert limit["allowable_axial_load"] == pytest.approx(expected), row["designation"]


@pytest.mark.parametrize(("load", "verdict"), [("8.9 kN", "pass"), ("9 kN", "fail"), ("35 kN", "fail")])
def test_the_limit_binds_at_rest(load, verdict):
    data = result(RULE, **THRUST_AT_REST, axial_load=load)
    assert (data["verdict"], statuses(data)["axial_load"]) == (verdict, verdict)


def test_with_no_axial_load_there_is_no_such_check():
    assert "axial_load" not in statuses(result(RULE))


@pytest.mark.parametrize(("bearing", "load"), [(BY_RATINGS, "6 kN"), (BY_GEOMETRY, "3 kN")])
@pytest.mark.parametrize(("series", "verdict"), [(None, "fail"), ("thin", "fail"), ("regular", "pass")])
def test_a_bearing_of_unknown_series_has_the_lower_limit(bearing, load, series, verdict):
    data = result(RULE, **bearing, **THRUST_AT_REST, axial_load=load, bearing_series=series)
    assert (data["verdict"], "series_unknown" in warning_ids(data)) == (verdict, series is None)


def test_a_designation_leaves_no_choice_of_series():
    assert "bearing_series" in refusal(RULE, designation="6008", bearing_series="regular")


@pytest.mark.parametrize(
    ("sizes", "share"),
    [("40,80,18", 0.5), ("40,68,9", 0.25), ("40,52,7", 0.25), ("180,280,46", 0.25), ("130,230,40", 0.5)],
)
def test_a_packs_own_row_gets_the_limit_of_its_sizes(sizes, share, tmp_path):
    amendment = f"id: maker\namends: {RULE}\nsource: Maker X\ntables:\n  catalogue:\n"
    pack = write_pack(tmp_path, amendments=f"{amendment}    rows: [[X1,{sizes},30000,20000,14]]\n")
    data = tribocheck.check(case(RULE, designation="X1", axial_load="1 kN"), rules=pack).to_dict()
    assert values(data, "classical")["allowable_axial_load"] == pytest.approx(share * 20000)


@pytest.mark.parametrize("designation", ["6208", "6020", "6220"])
def test_more_thrust_never_mends_a_failure(designation):
    loads = tribocheck.Quantity(np.geomspace(8.5, 100, 400), "kN")
    inputs = case(RULE, designation=designation, radial_load="0 N", axial_load=loads, required_life="1e5 h")["inputs"]
    assert set(tribocheck.evaluate(RULE, **inputs).verdict) == {"fail"}


def test_beyond_the_table_of_factors_nothing_passes():
    assert result(RULE, radial_load="0 N", axial_load="8.9 kN", required_life="10 h")["verdict"] == "incomplete"


@pytest.mark.parametrize(("speed", "warns"), [("0 rpm", True), ("900 rpm", False)])
def test_a_service_factor_that_enters_no_check_says_so(speed, warns):
    assert ("service_factor_at_rest" in warning_ids(result(RULE, speed=speed, service_factor=3))) == warns
