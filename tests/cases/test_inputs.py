import json

import pytest

from tests.samples import refusal, result, values, write_case

WEAR = {"wear_factor": "2e-6 mm^3/(N*m)", "allowable_wear": "0.2 mm", "required_life": "1 h"}
SWING = {"speed": None, "swing_frequency": "30 1/min"}


def test_the_sign_of_a_size_must_suit_its_key():
    assert result("thrust-pivot", outer_radius=None, outer_diameter="Ø200 mm")["inputs"]["outer_radius"]["value"] == 0.1
    assert result("thrust-pivot", outer_radius="R100 mm")["inputs"]["outer_radius"]["value"] == 0.1
    assert "marks a diameter" in refusal("thrust-pivot", outer_radius="Ø200 H7")
    assert "marks a radius" in refusal("journal-bearing", diameter="R25 mm")


def test_a_fit_may_carry_its_size_if_that_is_the_diameter():
    clearance = result("journal-bearing", **WEAR, diametral_clearance="Ø50 H7/f7")["inputs"]["diametral_clearance"]
    assert (clearance["min"], clearance["max"]) == pytest.approx((25e-6, 75e-6))
    assert "written at 60" in refusal("journal-bearing", **WEAR, diametral_clearance="Ø60 H7/f7")
    assert "Give the size here" in refusal("journal-bearing", diameter="Ø50 H7/f7")


def test_a_sized_diameter_takes_its_fit_along(run, tmp_path):
    write_case(
        tmp_path / "a.yaml", "journal-bearing", **WEAR, diametral_clearance="Ø50 H7/f7", allowable_pressure="2 MPa"
    )
    least = json.loads(run("size", "a.yaml", "--for", "diameter", "--json").stdout)["min"]
    assert least["value"] == pytest.approx(5e3 / 0.06 / 2e6)


@pytest.mark.parametrize("typed", ["±15°", "20 ± 15 deg", "10..40 deg"])
def test_a_swing_written_by_its_ends_is_told_its_extent(typed):
    assert "30" in refusal("journal-bearing", **SWING, swing_angle=typed)


@pytest.mark.parametrize("typed", ["38 ± 2 deg", {"min": "10 deg", "max": "40 deg"}])
def test_a_swing_may_still_have_a_tolerance(typed):
    assert result("journal-bearing", **SWING, swing_angle=typed)["inputs"]["swing_angle"]["max"] == pytest.approx(
        0.698132
    )


def test_a_negative_radius_is_pointed_to_the_concave_shape():
    assert "counter_shape: concave" in refusal("line-contact", counter_radius="-80 mm")


@pytest.mark.parametrize("typed", ["6298", "6207.5", "W 6205", "NU205", "601-2Z", "620-2Z", "620 2RS", "62-05"])
def test_a_part_number_gets_no_hint_and_loses_no_hyphen(typed):
    said = refusal("deep-groove-bearing", designation=typed)
    assert "dynamic_load_rating" in said and "Did you mean" not in said


@pytest.mark.parametrize("typed", ["6202-2Z", "6202 2RS", "6202Z", "62022RS", "6202-2RS/C3", "6202 zz"])
def test_a_suffix_comes_off_however_it_is_joined(typed):
    assert values(result("deep-groove-bearing", designation=typed), "classical")["bore"] == pytest.approx(0.015)
