"""A design so far within its limits that a unit is probably wrong. The journal bears 1.667 MPa and 0.436 MPa·m/s."""

import numpy as np
import pytest

import tribocheck
from tests.samples import BRONZE, INPUTS, case, messages, result, write_pack

TIGHT = {"allowable_pressure": "2 MPa"}


def said(**changes):
    """The warnings of slack, apart from those on the usual range of an input."""
    return [
        text for text in messages(result("journal-bearing", **changes), "unusual_value") if "probably wrong" in text
    ]


@pytest.mark.parametrize(("limit", "warns"), [("215 MPa*m/s", False), ("220 MPa*m/s", True)])
def test_a_stated_limit_of_which_less_than_a_500th_is_used_is_named(limit, warns):
    assert ["Less than 0.2 %" in text and "pv" in text for text in said(**TIGHT, allowable_pv=limit)] == [True] * warns


@pytest.mark.parametrize(("limit", "warns"), [("165 MPa", False), ("168 MPa", True), ("900 MPa", True)])
def test_a_design_that_uses_no_limit_by_a_hundredth_is_warned_of_once(limit, warns):
    assert ["No check uses 1 %" in text for text in said(allowable_pressure=limit)] == [True] * warns


def test_a_light_load_case_among_others_draws_no_warning():
    light = {"light": {"radial_load": "100 N"}}
    assert (said(load_cases={"work": {}} | light), len(said(load_cases=light))) == ([], 1)


def test_a_limit_that_is_not_used_at_all_draws_no_warning():
    assert said(**TIGHT, speed="0 rpm") == []


def test_a_materials_generous_limit_draws_no_warning(tmp_path):
    pack = write_pack(tmp_path, materials=BRONZE.replace("8 MPa*m/s", "300 MPa*m/s"))
    data = tribocheck.check(case("journal-bearing", material="works-bronze", allowable_pv=None, **TIGHT), rules=pack)
    assert (data.verdict, messages(data.to_dict(), "unusual_value")) == ("pass", [])


def test_a_design_that_cannot_be_fully_checked_is_not_called_idle():
    assert said(allowable_pressure=None) == []


def test_each_design_of_an_array_is_warned_of_by_itself():
    loads = {"radial_load": tribocheck.Quantity(np.array([5.0, 2.0, 4.0]), "kN")}
    warnings = tribocheck.evaluate("journal-bearing", **INPUTS["journal-bearing"] | loads).warnings
    assert [w["where"].tolist() for w in warnings if w["id"] == "unusual_value"] == [[False, True, False]]
